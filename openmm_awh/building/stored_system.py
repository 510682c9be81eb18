"""Version 0.1.0 read GROMACS files with OpenMM's reader, which writes the same physics in other forces."""

import copy
import dataclasses
import math
from pathlib import Path

import numpy as np
import openmm

from ..core.logspace import Array
from ..errors import InputError
from ..inputs.molecules import Molecules
from ..inputs.serialized import deserialize
from ..inputs.settings import Md
from ..inputs.summary import host_context
from .barostat import barostats_of
from .preparation import lighten_water

_SAME_LENGTH = 5e-5  # nm: [ settles ] rounds the distance that a water's bonds and angle give


def with_stored_system(molecules: Molecules, md: Md, path: Path) -> Molecules:
    """A run that began with that reader goes on with its own System, if the files give the same physics today."""
    if not molecules.sources.get("topology", "").lower().endswith(".top") or not path.exists():
        return molecules
    try:
        stored = deserialize(path, openmm.System)
    except InputError:  # of a script, and so no System of that reader's
        return molecules
    names, stored_names = ({force.getName() for force in each.getForces()} for each in (molecules.system, stored))
    if names == stored_names or any("restraints" in name for name in names | stored_names):
        return molecules
    today = copy.deepcopy(molecules.system)
    if md.light_water:
        lighten_water(today, molecules)
    stored.setDefaultPeriodicBoxVectors(*molecules.box)
    is_same = _same_but_for_forces(today, stored) and _same_forces(today, stored, molecules.positions)
    return dataclasses.replace(molecules, system=stored) if is_same else molecules


def _same_but_for_forces(first: openmm.System, second: openmm.System) -> bool:
    masses, lengths, barostats = [], [], []
    for system in (first, second):
        masses.append([round(system.getParticleMass(i)._value, 6) for i in range(system.getNumParticles())])
        constraints = map(system.getConstraintParameters, range(system.getNumConstraints()))
        lengths.append({frozenset((i, j)): length._value for i, j, length in constraints})
        barostats.append([type(force) for force in barostats_of(system)])
    if masses[0] != masses[1] or barostats[0] != barostats[1] or lengths[0].keys() != lengths[1].keys():
        return False
    return all(abs(length - lengths[1][pair]) < _SAME_LENGTH for pair, length in lengths[0].items())


def _same_forces(first: openmm.System, second: openmm.System, positions: Array) -> bool:
    states = [host_context(system, positions).getState(energy=True, forces=True) for system in (first, second)]
    energies = [state.getPotentialEnergy()._value for state in states]
    forces = [state.getForces(asNumpy=True)._value for state in states]
    is_same_energy = math.isclose(energies[0], energies[1], rel_tol=1e-5, abs_tol=1e-3)
    return is_same_energy and np.allclose(forces[0], forces[1], rtol=1e-4, atol=0.1)
