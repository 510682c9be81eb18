"""Turning an ordinary System into one whose solute can be decoupled.

Charges are scaled by parameter offsets, which is exact under PME. The solute's Lennard-Jones interactions move
to a soft-core force (Beutler et al., Chem. Phys. Lett. 222, 529). Pairs within one molecule of the solute
become bonds, so that the decoupled state is that molecule in vacuum.
"""

import itertools

import numpy as np
import openmm

from ..base import FORCE_PREFIX
from ..probe import tail_coefficients
from .pairs import PairTable, remove_solute
from .solute import COULOMB, ELECTROSTATICS, STERICS, Solute, exceptions_of


def make_alchemical(system: openmm.System, solute: Solute) -> None:
    for table in solute.tables:
        whole = tail_coefficients(table.force, [{}])[0]
        remove_solute(table.force, solute.atoms)
        solute.tail += whole - tail_coefficients(table.force, [{}])[0]
    _except_inner_pairs(system, solute)
    _offset_charges(solute)
    exclusions = exceptions_of(solute.nonbonded)
    for table in solute.tables:
        # In the group of the force that it comes from, a GPU refreshes both pair lists together.
        _add(system, _soft_core(solute, table, exclusions), "soft core", table.force)
        if len(solute.inner_pairs):
            _add(system, _inner_sterics(solute, table), "inner Lennard-Jones", table.force)
    if len(solute.inner_pairs) and solute.cutoff and not solute.uses_pme:
        _add(system, _inner_reaction_field(solute), "inner reaction field", solute.nonbonded)
    if solute.tail:
        _add(system, _tail(solute, exclusions), "dispersion correction", solute.tables[0].force)


def _add(system: openmm.System, force: openmm.Force, name: str, beside: openmm.Force) -> None:
    force.setName(FORCE_PREFIX + name)
    force.setForceGroup(beside.getForceGroup())
    system.addForce(force)


def _except_inner_pairs(system: openmm.System, solute: Solute) -> None:
    pairs = solute.inner_pairs.tolist()
    for i, j in pairs:
        solute.nonbonded.addException(i, j, solute.charges[i] * solute.charges[j], 1.0, 0.0)
    for force in system.getForces():
        if isinstance(force, openmm.CustomNonbondedForce):  # the CPU platform has one list for all
            present = {frozenset(force.getExclusionParticles(i)) for i in range(force.getNumExclusions())}
            for pair in pairs:
                if frozenset(pair) not in present:
                    force.addExclusion(*pair)


def _offset_charges(solute: Solute) -> None:
    force = solute.nonbonded
    force.addGlobalParameter(ELECTROSTATICS, 1.0)
    force.addGlobalParameter(STERICS, 1.0)  # so that it exists for a solute without Lennard-Jones
    for i in solute.atoms:
        force.setParticleParameters(i, 0.0, *force.getParticleParameters(i)[1:])
        force.addParticleParameterOffset(ELECTROSTATICS, i, solute.charges[i], 0.0, 0.0)


def _pair_force(energy: str, table: PairTable, exclusions: list[tuple[int, int]]) -> openmm.Force:
    force = openmm.CustomNonbondedForce(energy)
    force.addGlobalParameter(STERICS, 1.0)
    if table.cutoff:
        periodic = table.force.usesPeriodicBoundaryConditions()
        force.setNonbondedMethod(force.CutoffPeriodic if periodic else force.CutoffNonPeriodic)
        force.setCutoffDistance(table.cutoff)
    for pair in exclusions:
        force.addExclusion(*pair)
    return force


def _soft_core(solute: Solute, table: PairTable, exclusions: list[tuple[int, int]]) -> openmm.Force:
    # The solute's types are the lowest, so the lower of a pair's types always has a row in the tables.
    energy = (
        f"{STERICS} * (a(own, other) / s - b(own, other)) / s;"
        f"s = r^6 + {solute.soft_core!r} * (1 - {STERICS}) * sigma6(own, other);"
        f"own = min({len(table.a) - 1}, min(type1, type2)); other = max(type1, type2)"
    )
    force = _pair_force(energy, table, exclusions)
    for name, values in (("a", table.a), ("b", table.b), ("sigma6", table.sigma6)):
        force.addTabulatedFunction(name, openmm.Discrete2DFunction(*values.shape, values.T.ravel().tolist()))
    force.addPerParticleParameter("type")
    for kind in table.types.tolist():
        force.addParticle([kind])
    if table.switch is not None:
        force.setUseSwitchingFunction(True)
        force.setSwitchingDistance(table.switch)
    felt = set(np.flatnonzero(table.interacting).tolist())
    feels = ((table.a != 0) | (table.b != 0)).any(axis=1)
    molecules = [[i for i in molecule if feels[table.types[i]]] for molecule in solute.molecules]
    force.addInteractionGroup(list(itertools.chain(*molecules)), felt - set(solute.atoms))
    for index in range(1, len(molecules)):
        force.addInteractionGroup(molecules[index], list(itertools.chain(*molecules[:index])))
    return force


def _bonds(energy: str, solute: Solute, parameter: str, **columns: np.ndarray) -> openmm.Force:
    force = openmm.CustomBondForce(energy)
    force.addGlobalParameter(parameter, 1.0)
    force.setUsesPeriodicBoundaryConditions(solute.nonbonded.getExceptionsUsePeriodicBoundaryConditions())
    for name in columns:
        force.addPerBondParameter(name)
    for pair, *values in zip(solute.inner_pairs.tolist(), *columns.values()):
        force.addBond(*pair, values)
    return force


def _inner_sterics(solute: Solute, table: PairTable) -> openmm.Force:
    """Cut off as in the user's System when coupled, and whole as in vacuum when decoupled."""
    a, b = solute.inner_coefficients(table)
    energy = f"(a / r^12 - b / r^6) * (1 + {STERICS} * (kept - 1)); kept = {table.switching_expression()}"
    return _bonds(energy, solute, STERICS, a=a, b=b)


def _inner_reaction_field(solute: Solute) -> openmm.Force:
    k, c = solute.reaction_field
    energy = f"{ELECTROSTATICS} * q * select(step({solute.cutoff} - r), {k!r} * r^2 - {c!r}, -1 / r)"
    return _bonds(energy, solute, ELECTROSTATICS, q=COULOMB * solute.charges[solute.inner_pairs].prod(axis=1))


def _tail(solute: Solute, exclusions: list[tuple[int, int]]) -> openmm.Force:
    """A force that is nothing but a long-range correction, so that the barostat sees it.

    It has one class of particles, and so only one integral to redo when λ moves. A CustomVolumeForce would
    make a GPU download the positions at every step.
    """
    table = solute.tables[0]
    shape = f"{STERICS} * step(r - {table.cutoff}) / max(r, {table.cutoff})^6"
    force = _pair_force(shape, table, exclusions)
    for _ in table.types:
        force.addParticle([])
    force.addInteractionGroup([solute.atoms[0]], [(solute.atoms[0] + 1) % len(table.types)])
    force.setUseLongRangeCorrection(True)
    force.setEnergyFunction(f"{float(solute.tail / tail_coefficients(force, [{}])[0])!r} * {shape}")
    return force
