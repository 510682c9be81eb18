"""The hybrid's nonbonded pairs: within each ligand, and towards everything else."""

import itertools
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import openmm
from scipy.integrate import quad

from ...core.logspace import Array
from ..alchemy.pairs import PairTable, sigma6
from ..alchemy.solute import COULOMB
from .molecule import Hybrid, sterics, weight

SOFT_CORE = 0.5
_SAME = 1e-5  # relative, of Lennard-Jones coefficients that were written by different routes


@dataclass(frozen=True)
class Surroundings:
    """The Lennard-Jones between each ligand and the rest of a System."""

    kinds: Array  # of every particle. It is −1 for those of the hybrid.
    coefficients: list[Array]  # for each ligand, A and B of A/r¹² − B/r⁶ as [2, its atom, kind]
    cutoff: float | None
    switch: float | None
    has_tail: bool


@dataclass(frozen=True)
class InnerPairs:
    """Those of one ligand that interact. Each field has an entry for each pair."""

    first: Array  # in the hybrid
    second: Array
    charges: Array  # Coulomb's constant times both charges
    a: Array
    b: Array
    is_own: Array  # with an atom outside the core
    is_plain: Array  # no exception, so that a cutoff acts on it

    @classmethod
    def of(cls, hybrid: Hybrid, index: int) -> "InnerPairs":
        ligand, places, core = hybrid.ligands[index], hybrid.places[index], set(hybrid.cores[index])
        rows = []
        for i, j in itertools.combinations(range(len(ligand)), 2):
            exception = ligand.exceptions.get(frozenset((i, j)))
            product, a, b = exception or (ligand.charges[i] * ligand.charges[j], *ligand.lennard_jones[:, i, j])
            if product or a or b:
                rows.append((places[i], places[j], COULOMB * product, a, b, not {i, j} <= core, exception is None))
        first, second, *others = np.array(rows, float).reshape(-1, 7).T
        return cls(first.astype(int), second.astype(int), *others)

    @cached_property
    def softness(self) -> Array:
        """What is added to r⁶ when the own atoms are off."""
        return SOFT_CORE * self.is_own * sigma6(self.a, self.b)


@dataclass(frozen=True, eq=False)
class Placement:
    """A hybrid among the particles of a System."""

    hybrid: Hybrid
    atoms: list[int]  # the particle of each of its atoms
    surroundings: Surroundings
    n_ordinary: int  # how many of its first atoms have their Lennard-Jones in the System's own forces at first
    ions: list[list[int]]  # the particles of other molecules whose charges follow the weights
    ion_charges: Array  # [ligand, particle of the ions]

    @property
    def charged_molecules(self) -> list[list[int]]:
        return [self.atoms, *self.ions]

    @property
    def charged_atoms(self) -> list[int]:
        return list(itertools.chain(*self.charged_molecules))

    @cached_property
    def charges(self) -> Array:
        """[ligand, each of `charged_atoms`]"""
        return np.hstack([self.hybrid.charges, self.ion_charges])

    @cached_property
    def unchanged(self) -> list[int]:
        """The atoms of the core whose Lennard-Jones is the same in all ligands, and stays where it is."""
        rows = np.array([table[:, core] for table, core in zip(self.surroundings.coefficients, self.hybrid.cores)])
        same = np.isclose(rows, rows[0], rtol=_SAME, atol=0).all(axis=(0, 1, 3))
        return [atom for atom, is_same in zip(self.hybrid.cores[0], same) if is_same and atom < self.n_ordinary]

    def changing(self, index: int) -> tuple[list[int], list[int]]:
        """A ligand's other atoms, as it counts them: those of the core, and its own."""
        core = [atom for atom in self.hybrid.cores[index] if self.hybrid.places[index][atom] not in self.unchanged]
        return core, self.hybrid.own_atoms(index)

    def particles(self, index: int, atoms: list[int]) -> list[int]:
        return [self.atoms[self.hybrid.places[index][atom]] for atom in atoms]

    def table(self, index: int, nonbonded: openmm.NonbondedForce) -> PairTable:
        """With a row and a type for each changing atom of this ligand. The hybrid's other atoms feel nothing."""
        outer, atoms = self.surroundings, list(itertools.chain(*self.changing(index)))
        types = outer.kinds + 1 + len(atoms)
        types[self.particles(index, atoms)] = np.arange(len(atoms))
        a, b = np.pad(outer.coefficients[index][:, atoms], ((0, 0), (0, 0), (len(atoms) + 1, 0)))
        return PairTable(nonbonded, types, a, b, outer.cutoff, outer.switch)

    def tail_coefficients(self, nonbonded: openmm.NonbondedForce) -> dict[str, float]:
        """For each parameter, its factor in C of the dispersion correction C/V."""
        outer = self.surroundings
        if not (outer.has_tail and outer.cutoff):
            return {}
        switching, start = self.table(0, nonbonded).switching, outer.switch or outer.cutoff

        def left_out(power: int) -> float:
            switched = quad(lambda r: (1 - switching(np.array(r))) * r ** (2 - power), start, outer.cutoff)[0]
            return 4 * math.pi * (switched + float(outer.cutoff or 0) ** (3 - power) / (power - 3))

        integrals, counts = np.array([left_out(12), -left_out(6)]), np.bincount(outer.kinds[outer.kinds >= 0])
        found = {}
        for index, ligand in enumerate(self.hybrid.ligands):
            core, own = self.changing(index)
            towards_others = integrals @ (outer.coefficients[index] @ counts)
            # OpenMM counts the pairs of a molecule with its images too, and still does so for the unchanged atoms.
            images = np.tensordot(integrals, ligand.lennard_jones, 1) / 2
            ordinary = sorted(set(range(len(ligand))) - {*core, *own})
            found[weight(index)] = float(
                towards_others[core].sum() + images.sum() - images[ordinary][:, ordinary].sum()
            )
            found[sterics(index)] = float(towards_others[own].sum())
        return found
