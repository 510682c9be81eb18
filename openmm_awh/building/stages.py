"""The first half of a fresh protein's or bilayer's equilibration, in which restraints are released step by step."""

import numpy as np
import openmm
from openmm import app
from scipy.sparse import coo_array, csgraph

from ..coordinates.base import Setup
from ..coordinates.restraints.positions import PositionRestraint
from ..errors import InputError
from ..inputs.molecules import Molecules, is_water
from ..inputs.settings import Md
from .barostat import barostats_of, find_membrane, lipid_atoms

FORCE_CONSTANTS = (1000.0, 1000.0, 300.0, 100.0, 30.0, 10.0)  # kJ/mol/nm², in each stage
_STRENGTH = "awh_stage_constant"
_SHORTEST_CHAIN = 10  # residues


def held_atoms(molecules: Molecules, md: Md) -> dict[str, list[int]]:
    """By the axes along which they are held. It is empty if the equilibration has no stages."""
    if md.staged is False or not md.equilibration_steps or (md.staged is None and not md.minimize):
        return {}
    topology, is_periodic = molecules.topology, molecules.system.usesPeriodicBoundaryConditions()
    normal = find_membrane(molecules)[0] if is_periodic else None
    if not (md.staged or normal or (is_periodic and _has_long_chain(topology))):
        return {}
    lipids = set(lipid_atoms(topology)[0].tolist()) if normal else set()
    solutes = (residue for residue in topology.residues() if len(residue) > 1 and not is_water(residue))
    heavy = [
        atom for residue in solutes for atom in residue.atoms() if atom.element not in (None, app.element.hydrogen)
    ]
    held = {"xyz": [atom.index for atom in heavy if atom.index not in lipids]}
    if normal and np.count_nonzero(molecules.box["xyz".index(normal)]) == 1:  # the tails melt, and the heads diffuse
        held[normal] = [atom.index for atom in heavy if atom.index in lipids and atom.element is not app.element.carbon]
    if md.staged and not any(held.values()):
        raise InputError("staged would be ignored, since the system has only water and ions to hold. Leave it out.")
    return {axes: atoms for axes, atoms in held.items() if atoms}


class Stages:
    """The first of them also has a constant volume and half the time step."""

    def __init__(self, held: dict[str, list[int]], setup: Setup, md: Md) -> None:
        self.steps, self._time_step = md.equilibration_steps // 2, md.time_step
        self._barostats = [(force, force.getFrequency()) for force in barostats_of(setup.system)]
        self.forces = []
        for axes, atoms in held.items():
            self.forces.append(
                PositionRestraint(atoms, setup.frame.positions[atoms], axes=axes).force(setup, _STRENGTH)
            )
            self.forces[-1].addGlobalParameter(_STRENGTH, FORCE_CONSTANTS[0])

    def guide(self, context: openmm.Context, step: int, chunk: int) -> bool:
        """Before each chunk of steps. It never needs more of them than are planned."""
        stage = step * len(FORCE_CONSTANTS) // max(1, self.steps)
        context.setParameter(_STRENGTH, FORCE_CONSTANTS[stage] if stage < len(FORCE_CONSTANTS) else 0.0)
        context.getIntegrator().setStepSize(self._time_step if stage else self._time_step / 2)
        for barostat, frequency in self._barostats:
            barostat.setFrequency(frequency if stage else 0)
        return False


def _has_long_chain(topology: app.Topology) -> bool:
    """A protein or a nucleic acid, by the bonds between its residues."""
    pairs = np.array([(first.residue.index, second.residue.index) for first, second in topology.bonds()], int)
    graph = coo_array((np.ones(len(pairs)), pairs.reshape(-1, 2).T), shape=(topology.getNumResidues(),) * 2)
    return bool(np.bincount(csgraph.connected_components(graph, directed=False)[1]).max() >= _SHORTEST_CHAIN)
