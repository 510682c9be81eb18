"""The solute's Lennard-Jones with a soft core (Beutler et al., Chem. Phys. Lett. 222, 529), in the force that suits.

On a GPU an interaction group keeps a pair list of its own. That costs two kernels at every step, and the list
goes stale when the energy of another group's pair force is asked for. A CustomHbondForce keeps no list, but can
miss pairs in a triclinic box. A force on all pairs has neither fault, and slows the main kernel.
"""

import numpy as np
import openmm

from ..geometry import is_triclinic
from ..probe import runs_on_host, uses_main_pair_list
from .pairs import PairTable
from .solute import STERICS, Solute, exceptions_of


def soft_core_force(context: openmm.Context, solute: Solute, table: PairTable) -> openmm.Force:
    definitions = (
        f"pair = {STERICS} * (a(own, other) / s - b(own, other)) / s;"
        f"s = r^6 + {solute.soft_core!r} * (1 - {STERICS}) * sigma6(own, other)"
    )
    force = pair_force(context.getSystem(), runs_on_host(context), solute, table, definitions)
    force.addGlobalParameter(STERICS, 1.0)
    return force


def pair_force(
    system: openmm.System, on_host: bool, solute: Solute, table: PairTable, definitions: str
) -> openmm.Force:
    """`definitions` gives the energy `pair` from r, the types `own` and `other`, and the tables a, b and sigma6."""
    pair_groups = {force.getForceGroup() for force in system.getForces() if uses_main_pair_list(force)}
    if not on_host and not (solute.periodic and _is_triclinic(system)):
        force = _as_donors_and_acceptors(solute, table, definitions)
    elif on_host or len(pair_groups) == 1:
        force = _as_interaction_groups(solute, table, definitions)
    else:
        force = _on_all_pairs(solute, table, definitions)
    for name, values in (("a", table.a), ("b", table.b), ("sigma6", table.sigma6)):
        force.addTabulatedFunction(name, openmm.Discrete2DFunction(*values.shape, values.T.ravel().tolist()))
    if table.cutoff:
        periodic = table.force.usesPeriodicBoundaryConditions()
        force.setNonbondedMethod(force.CutoffPeriodic if periodic else force.CutoffNonPeriodic)
        force.setCutoffDistance(table.cutoff)
    return force


def _is_triclinic(system: openmm.System) -> bool:
    box = np.array([vector._value for vector in system.getDefaultPeriodicBoxVectors()])
    can_shear = any(isinstance(force, openmm.MonteCarloFlexibleBarostat) for force in system.getForces())
    return can_shear or is_triclinic(box)


def _as_donors_and_acceptors(solute: Solute, table: PairTable, definitions: str) -> openmm.Force:
    """A donor meets the surroundings, whose molecule is −1, and the solute's molecules before its own."""
    force = openmm.CustomHbondForce(
        f"select(step(own_molecule - other_molecule - 0.5), switch * pair, 0); {definitions};"
        f"switch = {table.switching_expression()}; r = distance(d1, a1)"
    )
    force.addPerDonorParameter("own")
    force.addPerDonorParameter("own_molecule")
    force.addPerAcceptorParameter("other")
    force.addPerAcceptorParameter("other_molecule")
    parameters = np.column_stack([table.types, solute.molecule_of]).tolist()
    donors = {atom: force.addDonor(atom, -1, -1, parameters[atom]) for atom in table.feeling(solute.atoms)}
    for atom in np.flatnonzero(table.interacting & (solute.molecule_of < len(solute.molecules) - 1)).tolist():
        acceptor = force.addAcceptor(atom, -1, -1, parameters[atom])
        if atom in donors:
            force.addExclusion(donors[atom], acceptor)
    return force


def _as_interaction_groups(solute: Solute, table: PairTable, definitions: str) -> openmm.Force:
    force = _nonbonded_force(f"pair; {definitions}", solute, table, type=table.types)
    molecules = [table.feeling(molecule) for molecule in solute.molecules]
    surroundings = np.flatnonzero(table.interacting & (solute.molecule_of < 0)).tolist()
    force.addInteractionGroup([atom for molecule in molecules for atom in molecule], surroundings)
    for index in range(1, len(molecules)):
        force.addInteractionGroup(molecules[index], [atom for molecule in molecules[:index] for atom in molecule])
    return force


def _on_all_pairs(solute: Solute, table: PairTable, definitions: str) -> openmm.Force:
    energy = f"select(molecule1 - molecule2, pair, 0); {definitions}"
    return _nonbonded_force(energy, solute, table, type=table.types, molecule=solute.molecule_of)


def _nonbonded_force(
    energy: str, solute: Solute, table: PairTable, **columns: np.ndarray
) -> openmm.CustomNonbondedForce:
    # The solute's types are the lowest, so the lower of a pair's types always has a row in the tables.
    types = f"own = min({len(table.a) - 1}, min(type1, type2)); other = max(type1, type2)"
    force = openmm.CustomNonbondedForce(f"{energy}; {types}")
    for name in columns:
        force.addPerParticleParameter(name)
    for parameters in np.column_stack(list(columns.values())).tolist():
        force.addParticle(parameters)
    for pair in exceptions_of(solute.nonbonded):
        force.addExclusion(*pair)
    if table.switch is not None:
        force.setUseSwitchingFunction(True)
        force.setSwitchingDistance(table.switch)
    return force
