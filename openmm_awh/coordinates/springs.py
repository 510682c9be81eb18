"""How stiff a spring on a variable the time step can bear."""

import math

import openmm

from ..core.logspace import Array
from ..errors import InputError
from .base import Setup

_USUAL_PHASE = 0.35  # radians that the spring's vibration may advance in one step, by default
_LARGEST_PHASE = 1.0


def mobility(gradient: Array, masses: Array) -> float:
    """Σ |∇ξ|²/m: one over the mass that a spring on ξ has to move."""
    moving = masses > 0
    return float(((gradient[moving] ** 2).sum(axis=1) / masses[moving]).sum())


def default_force_constant(wanted: float, name: str, mobility: float, setup: Setup) -> float:
    return setup.agree(f"force constant of {name}", min(wanted, _USUAL_PHASE**2 * _stiffest(mobility, setup)))


def checked_force_constant(given: float, name: str, mobility: float, setup: Setup) -> float:
    largest = setup.agree(f"stiffest spring on {name}", min(_LARGEST_PHASE**2 * _stiffest(mobility, setup), 1e300))
    if given > largest:
        raise InputError(
            f"The force constant of '{name}', {given:.4g}, is too stiff for this time step and these "
            f"masses. Use at most {largest:.3g}, shorten the time step, or leave it out."
        )
    return given


def _stiffest(mobility: float, setup: Setup) -> float:
    """The force constant whose vibration advances by one radian in a step."""
    integrator = setup.context.getIntegrator()
    step = integrator.getStepSize()._value
    if isinstance(integrator, openmm.BrownianIntegrator):  # it relaxes by k dt / (m friction) per step
        step = math.sqrt(2 * step / integrator.getFriction()._value)
    return 1 / (mobility * step**2) if mobility * step > 0 else math.inf
