"""The forces of a hybrid.

Its charges are Σ wₖ qₖ, by parameter offsets. All pairs within it are excluded, and each ligand's come back as bonds.
Its own atoms' Lennard-Jones has the soft core of `Alchemical`, also towards the core.
"""

import itertools

import numpy as np
import openmm

from ..alchemy.pairs import remove_solute, switching_expression
from ..alchemy.soft_core import pair_force
from ..alchemy.solute import Solute
from .molecule import sterics, weight
from .pairs import SOFT_CORE, InnerPairs, Placement
from .terms import forces_of

OUTER_PAIRS = "the ligands' Lennard-Jones"


def add_hybrid(system: openmm.System, placement: Placement) -> None:
    """The System has the hybrid's particles, and none of their bonded terms or constraints."""
    hybrid, atoms, nonbonded = placement.hybrid, placement.atoms, nonbonded_in(system)
    for atom, mass in zip(atoms, hybrid.masses.tolist()):
        system.setParticleMass(atom, mass)
    for bond, length in hybrid.constraints.items():
        system.addConstraint(*sorted(atoms[atom] for atom in bond), length)
    for force in forces_of([term.moved(atoms) for term in hybrid.terms], hybrid.first_state):
        system.addForce(force)
    _take_out_of_pair_forces(system, placement)
    for name, value in hybrid.first_state.items():
        nonbonded.addGlobalParameter(name, value)
    for atom, charges in zip(placement.charged_atoms, placement.charges.T.tolist()):
        nonbonded.setParticleParameters(atom, 0.0, *nonbonded.getParticleParameters(atom)[1:])
        for index in np.flatnonzero(charges).tolist():
            nonbonded.addParticleParameterOffset(weight(index), atom, charges[index], 0.0, 0.0)
    for index in range(len(hybrid.ligands)):
        system.addForce(_inner_pairs(placement, index, solute_of(placement, index, nonbonded)))
    add_outer_pairs(system, placement, on_host=True)


def add_outer_pairs(system: openmm.System, placement: Placement, on_host: bool) -> None:
    nonbonded = nonbonded_in(system)
    for index in range(len(placement.hybrid.ligands)):
        solute = solute_of(placement, index, nonbonded)
        table = solute.tables[0]
        if table.feeling(solute.atoms):
            definitions = (
                f"pair = select(is_own, {sterics(index)}, {weight(index)}) * (a(own, other) / s - b(own, other)) / s;"
                f"s = r^6 + is_own * {SOFT_CORE} * (1 - {sterics(index)}) * sigma6(own, other);"
                f"is_own = step(own + 0.5 - {len(placement.changing(index)[0])})"
            )
            force = pair_force(system, on_host, solute, table, definitions)
            _declare(force, placement, index)
            force.setName(OUTER_PAIRS)
            force.setForceGroup(nonbonded.getForceGroup())
            system.addForce(force)


def nonbonded_in(system: openmm.System) -> openmm.NonbondedForce:
    return next(force for force in system.getForces() if isinstance(force, openmm.NonbondedForce))


def solute_of(placement: Placement, index: int, nonbonded: openmm.NonbondedForce) -> Solute:
    """One ligand's changing atoms, as the soft-core forces take them."""
    atoms = placement.particles(index, list(itertools.chain(*placement.changing(index))))
    method, no_pairs = nonbonded.getNonbondedMethod(), np.zeros((0, 2), int)
    return Solute(
        atoms=atoms,
        molecules=[atoms],
        nonbonded=nonbonded,
        charges=np.zeros(nonbonded.getNumParticles()),
        tables=[placement.table(index, nonbonded)],
        inner_pairs=no_pairs,
        excepted_pairs=no_pairs,
        cutoff=None if method == nonbonded.NoCutoff else nonbonded.getCutoffDistance()._value,
        periodic=nonbonded.usesPeriodicBoundaryConditions(),
        pme=None,
        soft_core=SOFT_CORE,
        kept_pairs=[],
    )


def _take_out_of_pair_forces(system: openmm.System, placement: Placement) -> None:
    changing = [particle for atom, particle in enumerate(placement.atoms) if atom not in placement.unchanged]
    pairs, nonbonded = list(itertools.combinations(placement.atoms, 2)), nonbonded_in(system)
    for pair in pairs:
        nonbonded.addException(*pair, 0.0, 1.0, 0.0)
    remove_solute(nonbonded, changing)
    for force in system.getForces():
        if isinstance(force, openmm.CustomNonbondedForce):
            for pair in pairs:
                force.addExclusion(*pair)
            if not force.getNumInteractionGroups():
                remove_solute(force, changing)


def _inner_pairs(placement: Placement, index: int, solute: Solute) -> openmm.Force:
    """Each as in the ligand's own System. Under PME a pair that is excluded has no other share."""
    pairs, outer, coulomb = InnerPairs.of(placement.hybrid, index), placement.surroundings, "1 / r"
    if has_reaction_field(solute.nonbonded):
        k, c = solute.reaction_field
        coulomb = f"select(is_plain, step({solute.cutoff} - r) * (1 / r + {k!r} * r^2 - {c!r}), 1 / r)"
    force = openmm.CustomBondForce(
        f"{weight(index)} * charges * {coulomb} + scale * select(is_plain, kept, 1) * (a / s - b) / s;"
        f"scale = select(is_own, {sterics(index)}, {weight(index)}); s = r^6 + (1 - {sterics(index)}) * softness;"
        f"kept = {switching_expression(outer.cutoff, outer.switch)}"
    )
    force.setName("the ligands' inner pairs")
    _declare(force, placement, index)
    names = ("charges", "a", "b", "is_own", "is_plain", "softness")
    for name in names:
        force.addPerBondParameter(name)
    for first, second, *values in zip(pairs.first, pairs.second, *(getattr(pairs, name) for name in names)):
        force.addBond(placement.atoms[first], placement.atoms[second], values)
    return force


def has_reaction_field(nonbonded: openmm.NonbondedForce) -> bool:
    return nonbonded.getNonbondedMethod() in (nonbonded.CutoffNonPeriodic, nonbonded.CutoffPeriodic)


def _declare(force: openmm.Force, placement: Placement, index: int) -> None:
    for name in (weight(index), sterics(index)):
        force.addGlobalParameter(name, placement.hybrid.first_state[name])
