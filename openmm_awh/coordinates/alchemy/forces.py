"""Turning an ordinary System into one whose solute can be decoupled.

Charges are scaled by parameter offsets, which is exact under PME. The solute's Lennard-Jones interactions move
to a soft-core force. Pairs within one molecule of the solute become bonds, so that the decoupled state is that
molecule in vacuum.
"""

import numpy as np
import openmm

from ..base import FORCE_PREFIX, Setup
from ..probe import tail_coefficients
from .kept_pairs import as_bonds
from .pairs import PairTable, remove_solute
from .soft_core import soft_core_force
from .solute import COULOMB, ELECTROSTATICS, STERICS, Solute
from .tail import Tail


def make_alchemical(setup: Setup, solute: Solute) -> Tail | None:
    """Returns the solute's share of the dispersion correction, if it has one."""
    system, coefficient = setup.system, 0.0
    for table in solute.tables:
        whole = tail_coefficients(table.force, [{}])[0]
        remove_solute(table.force, solute.atoms)
        coefficient += float(whole - tail_coefficients(table.force, [{}])[0])
    _except_inner_pairs(system, solute)
    _offset_charges(solute)
    for table in solute.tables:
        _add(system, soft_core_force(setup.context, solute, table), "soft core", table.force)
        if len(solute.inner_pairs):
            _add(system, _inner_sterics(solute, table), "inner Lennard-Jones", table.force)
    if len(solute.inner_pairs) and solute.cutoff and not solute.pme:
        _add(system, _inner_reaction_field(solute), "inner reaction field", solute.nonbonded)
    for force, pairs in solute.kept_pairs:
        if pairs:
            _add(system, as_bonds(force, pairs), f"inner pairs of {force.getName()}", force)
    if not coefficient:
        return None
    tail = Tail(solute.atoms[0], {STERICS: coefficient}, {STERICS: 1.0}, setup.frame)
    _add(system, tail.force, "dispersion correction", solute.tables[0].force)
    return tail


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
