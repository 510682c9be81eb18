"""Runs that version 0.1.0 began go on with the physics that they had, as long as that was not wrong.

It had two other defaults, and it read GROMACS files with OpenMM's reader, which writes the same terms in other forces.
"""

import copy
import dataclasses
import math
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import openmm

from ..coordinates.probe import has_tail
from ..core.logspace import Array
from ..errors import InputError
from ..inputs.lennard_jones import set_dispersion_correction
from ..inputs.molecules import Molecules, warn
from ..inputs.serialized import deserialize
from ..inputs.settings import Md
from ..inputs.summary import host_context
from .barostat import barostats_of, make_isotropic
from .preparation import lighten_water

_SAME_LENGTH = 5e-5  # nm: [ settles ] rounds the distance that a water's bonds and angle give


def keep_earlier_defaults(legs: dict[Path, Molecules], md: Md) -> None:
    """Changes the Systems of a resumed calculation. Each is under the file where its leg stores it, once begun."""
    for path, molecules in legs.items():
        stored = _stored(path) if "barostat" in molecules.guesses else None
        if stored and [type(force) for force in barostats_of(stored)] == [openmm.MonteCarloBarostat]:
            make_isotropic(molecules.system)
            del molecules.guesses["barostat"]
            warn("The run keeps the isotropic barostat that it began with. A new run would get one for its membrane.")
    corrected = [each for each in legs.values() if _is_from(each, ".psf") and _has_dispersion_correction(each.system)]
    if corrected and md.dispersion_correction is None:
        begun = [system for system in map(_stored, legs) if system]
        if begun and not any(map(_has_dispersion_correction, begun)):
            for molecules in corrected:  # also in a leg that has not begun, so that the cycle closes
                set_dispersion_correction(molecules.system, False)
                molecules.guesses.pop("dispersion correction", None)
            warn("The run began without a dispersion correction, and goes on without. A new run would have one.")


def with_stored_system(molecules: Molecules, md: Md, path: Path) -> Molecules:
    """A run that began with OpenMM's GROMACS reader keeps its System, if the files give the same physics today."""
    stored = _stored(path) if _is_from(molecules, ".top") else None
    if stored is None:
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


def _stored(path: Path) -> openmm.System | None:
    try:
        return deserialize(path, openmm.System)
    except (OSError, InputError, ElementTree.ParseError):  # then the run's digests alone decide whether it resumes
        return None


def _is_from(molecules: Molecules, suffix: str) -> bool:
    return molecules.sources.get("topology", "").lower().endswith(suffix)


def _has_dispersion_correction(system: openmm.System) -> bool:
    return any(map(has_tail, system.getForces()))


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
