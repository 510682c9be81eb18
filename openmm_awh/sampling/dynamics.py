"""Saving, restoring and reseeding a Context."""

import math
import warnings

import numpy as np
import openmm

from ..coordinates.probe import platform_properties
from ..core.team import Team
from ..errors import AWHWarning
from ..storage.checkpoint import Dynamics

_EXPLODED = 100.0  # kT of kinetic energy per particle
_LONGEST_NAME = 40


def machine(context: openmm.Context) -> dict[str, str]:
    properties = platform_properties(context)
    kept = {name: properties[name] for name in ("Threads", "Precision") if name in properties}
    return {"platform": context.getPlatform().getName(), "OpenMM": openmm.__version__} | kept


def say_if_machines_differ(context: openmm.Context, team: Team) -> None:
    """The samples are as good on any platform and precision, but all walkers wait for the slowest."""
    if team.size == 1:
        return
    own = machine(context)
    name = own["platform"] + (f" in {own['Precision']} precision" if "Precision" in own else "")
    letters = np.zeros((team.size, _LONGEST_NAME))
    letters[team.rank] = list(name.encode().ljust(_LONGEST_NAME)[:_LONGEST_NAME])
    names = [row.astype(np.uint8).tobytes().decode().strip() for row in team.sum(letters)]
    if team.rank == 0 and len(set(names)) > 1:
        listed = "; ".join(f"walker {names.index(name)} on {name}" for name in dict.fromkeys(names))
        message = f"The walkers do not all run alike ({listed}). The slowest will hold up the others."
        warnings.warn(message, AWHWarning, stacklevel=2)


def is_sound(context: openmm.Context, kt: float) -> bool:
    try:
        state = context.getState(
            positions=True, energy=True, groups=context.getIntegrator().getIntegrationForceGroups()
        )
    except openmm.OpenMMException:
        return False
    positions = state.getPositions(asNumpy=True)._value
    finite = np.isfinite(positions).all() and math.isfinite(state.getPotentialEnergy()._value)
    return bool(finite and state.getKineticEnergy()._value < _EXPLODED * kt * (len(positions) + 10))


def capture(context: openmm.Context) -> Dynamics:
    portable = openmm.XmlSerializer.serialize(_full_state(context))
    return Dynamics(machine(context), context.createCheckpoint(), portable.encode())


def restore_exactly(context: openmm.Context, dynamics: Dynamics) -> bool:
    if dynamics.machine != machine(context):
        return False
    try:
        context.loadCheckpoint(dynamics.exact)
    except openmm.OpenMMException:  # the same platform on other hardware
        return False
    return True


def fill_if_empty(context: openmm.Context, dynamics: Dynamics) -> None:
    """A script that resumes need not set positions, but the coordinates want some to look at."""
    try:
        context.getState(positions=True)
    except openmm.OpenMMException:
        state = openmm.XmlSerializer.deserialize(dynamics.portable.decode())
        context.setPeriodicBoxVectors(*state.getPeriodicBoxVectors())
        if len(state.getPositions()) == context.getSystem().getNumParticles():
            context.setPositions(state.getPositions())


def rebuild(context: openmm.Context, seeds: np.random.Generator, dynamics: Dynamics | None = None) -> None:
    """With new random streams. A checkpoint would bring the old ones back, so this goes through a State."""
    state = openmm.XmlSerializer.deserialize(dynamics.portable.decode()) if dynamics else _full_state(context)
    integrator = context.getIntegrator()
    integrators = [integrator]
    if isinstance(integrator, openmm.CompoundIntegrator):
        integrators = [integrator.getIntegrator(i) for i in range(integrator.getNumIntegrators())]
    for source in (*integrators, *context.getSystem().getForces()):
        if hasattr(source, "setRandomNumberSeed"):
            source.setRandomNumberSeed(int(seeds.integers(1, 2**31)))
    context.reinitialize()
    context.setState(state)


def _full_state(context: openmm.Context) -> openmm.State:
    return context.getState(positions=True, velocities=True, parameters=True, integratorParameters=True)
