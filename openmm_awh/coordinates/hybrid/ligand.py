"""One ligand's parameters as plain data, and what its bonds and shape say about it."""

import itertools
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.spatial.transform import Rotation

from ...core.logspace import Array
from .. import geometry
from ..probe import Probe
from .terms import HARMONIC_BOND, BondedTerm, forces_of

HYDROGEN, NITROGEN = 1, 7
_STRAIGHT = np.radians(150)
_PYRAMIDAL = 0.4  # the triple product of three bonds' directions: 0 in a plane, and 0.77 in a tetrahedron
_STIFF = 50.0  # kJ/mol. No run crosses such a barrier, so its two sides are isomers.

Bond = frozenset[int]


@dataclass(frozen=True, eq=False)
class Ligand:
    name: str
    atom_names: list[str]
    elements: list[int]  # atomic numbers; 0 for a virtual site
    bonds: list[Bond]
    positions: Array
    masses: Array
    charges: Array
    constraints: dict[Bond, float]
    virtual_sites: dict[int, int]  # each with the first atom that it is built from
    terms: list[BondedTerm]
    lennard_jones: Array  # A and B of A/r¹² − B/r⁶ between its atoms' types, as [2, atom, atom]
    exceptions: dict[Bond, tuple[float, float, float]]  # the product of charges, A and B

    def __len__(self) -> int:
        return len(self.elements)

    @property
    def heavy_atoms(self) -> list[int]:
        return [atom for atom, element in enumerate(self.elements) if element > HYDROGEN]

    @cached_property
    def neighbours(self) -> list[list[int]]:
        """Of each atom, with the hydrogens last."""
        found: list[list[int]] = [[] for _ in self.elements]
        for first, second in self.bonds:
            found[first].append(second)
            found[second].append(first)
        return [sorted(atoms, key=lambda atom: (self.elements[atom] == HYDROGEN, atom)) for atoms in found]

    def reached_from(self, start: int, among: set[int]) -> set[int]:
        """Along bonds, without leaving these atoms."""
        reached, waiting = {start}, [start]
        while waiting:
            new = among.intersection(self.neighbours[waiting.pop()]) - reached
            reached |= new
            waiting += new
        return reached

    def branch(self, root: int, first: int) -> set[int]:
        """The atoms that are reached from `first` without passing its neighbour `root`."""
        return self.reached_from(first, set(range(len(self))) - {root})

    @cached_property
    def ring_bonds(self) -> set[Bond]:
        return {
            frozenset((root, first))
            for root, first in self.bonds
            if len(self.branch(root, first).intersection(self.neighbours[root])) > 1
        }

    @cached_property
    def ring_systems(self) -> list[frozenset[int]]:
        """For each atom, all that are joined to it by rings. It is empty for an atom in no ring."""
        systems: list[frozenset[int]] = [frozenset()] * len(self)
        for bond in self.ring_bonds:
            joined = bond.union(*(systems[atom] for atom in bond))
            for atom in joined:
                systems[atom] = joined
        return systems

    @cached_property
    def stiff_bonds(self) -> set[Bond]:
        """Those outside rings that do not rotate, such as double and amide bonds. The files hold no bond orders."""
        torsions = [term for term in self.terms if len(term.atoms) == 4]
        axes = {frozenset(term.atoms[1:3]) for term in torsions}.intersection(self.bonds) - self.ring_bonds
        probe = Probe(forces_of(torsions, {}), [1.0] * len(self), np.eye(3))
        return {axis for axis in axes if np.ptp(self._energies_around(axis, probe)) > _STIFF}

    def is_rotatable(self, bond: Bond) -> bool:
        return bond not in self.ring_bonds and bond not in self.stiff_bonds

    def is_chain(self, atoms: tuple[int, ...]) -> bool:
        return all(second in self.neighbours[first] for first, second in itertools.pairwise(atoms))

    @cached_property
    def straight_atoms(self) -> set[int]:
        """Those with two bonds in line."""
        return {
            atom
            for atom, neighbours in enumerate(self.neighbours)
            for ends in itertools.combinations(neighbours, 2)
            if geometry.angle(*(self.positions[list(ends)] - self.positions[atom])) > _STRAIGHT
        }

    @cached_property
    def handed_atoms(self) -> set[int]:
        """Those whose neighbours cannot turn inside out. An amine's can."""
        return {
            atom
            for atom, neighbours in enumerate(self.neighbours)
            if len(neighbours) > 3
            or (
                len(neighbours) == 3
                and self.elements[atom] != NITROGEN
                and abs(self.chiral_volume(atom, neighbours)) > _PYRAMIDAL
            )
        }

    def chiral_volume(self, center: int, neighbours: list[int]) -> float:
        """Of the directions to the first three."""
        offsets = self.positions[neighbours[:3]] - self.positions[center]
        return float(np.linalg.det(offsets) / geometry.length(offsets).prod())

    def torsion(self, *atoms: int) -> float:
        return float(geometry.torsion(*np.diff(self.positions[list(atoms)], axis=0)))

    @cached_property
    def bond_lengths(self) -> dict[Bond, float]:
        """At rest, where the force field says so plainly; otherwise as in the positions."""
        lengths = {bond: float(np.linalg.norm(np.subtract(*self.positions[list(bond)]))) for bond in self.bonds}
        at_rest = {frozenset(term.atoms): term.values[0] for term in self.terms if term.form == HARMONIC_BOND}
        return {bond: self.constraints.get(bond, at_rest.get(bond, length)) for bond, length in lengths.items()}

    def _energies_around(self, bond: Bond, probe: Probe) -> Array:
        root, first = bond
        turning, origin = list(self.branch(root, first)), self.positions[root]
        axis = (self.positions[first] - origin) / np.linalg.norm(self.positions[first] - origin)
        energies, positions = [], self.positions.copy()
        for angle in np.linspace(0, 2 * np.pi, 24, endpoint=False):
            positions[turning] = origin + Rotation.from_rotvec(angle * axis).apply(self.positions[turning] - origin)
            probe.context.setPositions(positions)
            energies.append(probe.energy())
        return np.array(energies)
