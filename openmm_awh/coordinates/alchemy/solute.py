"""All that the alchemical forces and the fast energies need to know about a solute."""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import openmm

from ...core.logspace import Array
from ...errors import InputError
from .. import geometry
from ..base import Setup
from .kept_pairs import lost_pairs
from .pairs import PairTable, pair_table
from .screening import label, molecules_of, screen

COULOMB = 138.93545764438198  # kJ/mol nm per elementary charge squared
ELECTROSTATICS, STERICS = "awh_electrostatics", "awh_sterics"


@dataclass
class Solute:
    atoms: list[int]
    molecules: list[list[int]]
    nonbonded: openmm.NonbondedForce
    charges: Array  # of every particle
    tables: list[PairTable]
    inner_pairs: Array  # within one molecule, and not yet exceptions
    excepted_pairs: Array  # the other pairs within one molecule
    cutoff: float | None
    periodic: bool
    pme: tuple[float, int, int, int] | None  # α in 1/nm, and the mesh
    soft_core: float
    kept_pairs: list[tuple[openmm.Force, list[list[int]]]]  # the inner pairs on which a kept pair force acts

    @classmethod
    def read(cls, setup: Setup, atoms: list[int], kept: Sequence[str], soft_core: float) -> "Solute":
        system = setup.system
        nonbonded = screen(system, set(atoms), kept)
        molecules = molecules_of(system, set(atoms), kept)
        charges = np.array([nonbonded.getParticleParameters(i)[0]._value for i in range(len(setup.masses))])
        customs = [f for f in system.getForces() if isinstance(f, openmm.CustomNonbondedForce)]
        parameters = dict(setup.context.getParameters())
        candidates = [nonbonded, *(force for force in customs if force.getName() not in kept)]
        tables = [table for force in candidates if (table := pair_table(force, atoms, parameters))]
        excepted = {frozenset(pair) for pair in exceptions_of(nonbonded)}
        for table in tables:
            _check_exclusions(table.force, excepted, set(atoms))
        within = [pair for molecule in molecules for pair in itertools.combinations(molecule, 2)]
        is_excepted = np.array([frozenset(pair) in excepted for pair in within], bool)
        pairs = np.array(within, int).reshape(-1, 2)
        inner = pairs[~is_excepted]
        method, periodic = nonbonded.getNonbondedMethod(), nonbonded.usesPeriodicBoundaryConditions()
        solute = cls(
            atoms=atoms,
            molecules=molecules,
            nonbonded=nonbonded,
            charges=charges,
            tables=tables,
            inner_pairs=inner,
            excepted_pairs=pairs[is_excepted],
            cutoff=None if method == nonbonded.NoCutoff else nonbonded.getCutoffDistance()._value,
            periodic=periodic,
            pme=mesh_of(nonbonded, setup.frame.context) if method == nonbonded.PME else None,
            soft_core=soft_core,
            kept_pairs=[(force, lost_pairs(force, inner.tolist())) for force in customs if force.getName() in kept],
        )
        if periodic:
            solute._check_fits(setup)
        return solute

    @cached_property
    def molecule_of(self) -> Array:
        """For each particle, its place in `molecules`, or −1."""
        molecule_of = np.full(len(self.charges), -1)
        for index, molecule in enumerate(self.molecules):
            molecule_of[molecule] = index
        return molecule_of

    @property
    def reaction_field(self) -> tuple[float, float]:
        """k and c of the pair energy 1/r + k r² − c."""
        if self.cutoff is None or self.pme:
            return 0.0, 0.0
        dielectric = self.nonbonded.getReactionFieldDielectric()
        k = (dielectric - 1) / (2 * dielectric + 1) / self.cutoff**3
        return k, 1 / self.cutoff + k * self.cutoff**2

    def inner_coefficients(self, table: PairTable) -> tuple[Array, Array]:
        first, second = table.types[self.inner_pairs.T]
        return table.a[first, second], table.b[first, second]

    def _check_fits(self, setup: Setup) -> None:
        """An exception hides a pair's periodic images too, so none may come within the cutoff."""
        for molecule in self.molecules:
            offsets = setup.frame.positions[molecule][:, None] - setup.frame.positions[molecule]
            if self.nonbonded.getExceptionsUsePeriodicBoundaryConditions():
                offsets = geometry.imaged(offsets, setup.frame.box)
            size, width = geometry.length(offsets).max(), np.diag(setup.frame.box).min()
            if size + (self.cutoff or 0) > width:
                raise InputError(
                    f"The solute is {size:.2f} nm long, and would meet its own image in a box of {width:.2f} "
                    f"nm with a cutoff of {self.cutoff:g} nm. Make the molecule whole, or the box larger."
                )


def exceptions_of(force: openmm.NonbondedForce) -> list[tuple[int, int]]:
    return [tuple(force.getExceptionParameters(i)[:2]) for i in range(force.getNumExceptions())]


def mesh_of(force: openmm.NonbondedForce, context: openmm.Context) -> tuple[float, int, int, int]:
    if context.getPlatform().getName() == "CPU":  # until its first evaluation, it reads a flag that is not yet set
        context.getState(energy=True, groups={force.getForceGroup()})
    alpha, *mesh = force.getPMEParametersInContext(context)
    return getattr(alpha, "_value", alpha), *mesh


def _check_exclusions(force: openmm.Force, excepted: set[frozenset[int]], solute: set[int]) -> None:
    if isinstance(force, openmm.CustomNonbondedForce):
        excluded = {frozenset(force.getExclusionParticles(i)) for i in range(force.getNumExclusions())}
        if any(pair & solute for pair in excluded ^ excepted):
            raise InputError(
                f"The {label(force)} excludes other pairs of the solute than the NonbondedForce does. "
                "Give both the same exclusions."
            )
