"""How often a run samples, updates its bias and writes a frame."""

import math

import openmm

from ..coordinates.hamiltonian import Hamiltonian
from ..coordinates.probe import runs_on_host
from ..errors import InputError
from ..settings import Duration

_SMALL_SYSTEM = 200  # particles
_FILLS_A_GPU = 35_000  # particles
_SHORTEST_ON_GPU = 100
_STEPS_PER_FRAME = 1000


def default_interval(context: openmm.Context, hamiltonian: Hamiltonian, frames: Duration | None = None) -> int:
    """Fixed by rule and not by timing, so that a seeded run repeats."""
    particles = context.getSystem().getNumParticles()
    if not runs_on_host(context):
        return interval_on_gpu(particles, hamiltonian, frames, context.getIntegrator().getStepSize()._value)
    if hamiltonian.grid.umbrellas and not hamiltonian.convolved:
        return 10
    has_cheap_states = hamiltonian.ladders and all(ladder.energies for ladder in hamiltonian.ladders)
    return 20 if particles <= _SMALL_SYSTEM or has_cheap_states else 50


def interval_on_gpu(particles: int, hamiltonian: Hamiltonian, frames: Duration | None, time_step: float) -> int:
    """A GPU waits at every sample. By the model of benchmarks/devices.py, these keep that under 5% of its time."""
    if hamiltonian.grid.umbrellas and not hamiltonian.convolved:
        return 25  # the springs travel about one width for each move, so fewer moves would cost more than they save
    small, large = (800, 400) if hamiltonian.ladders else (250, 100)
    interval = small if particles < _FILLS_A_GPU else large
    if frames is None:
        return interval
    # Each frame of a trajectory must be a sample.
    dividing = [steps for steps in range(_SHORTEST_ON_GPU, interval + 1) if frames.in_steps(time_step) % steps == 0]
    return max(dividing, default=interval)


def default_samples_per_update(hamiltonian: Hamiltonian) -> int:
    return 100 if hamiltonian.grid.umbrellas else 10


def frame_interval(given: Duration | None, interval: int, integrator: openmm.Integrator) -> int:
    if given is None:
        return interval * max(1, _STEPS_PER_FRAME // interval)
    steps = whole_steps(given, integrator, "trajectory_interval")
    if steps % interval:
        raise InputError(
            f"trajectory_interval ({steps} steps) must be a multiple of interval ({interval} steps), so that every "
            "frame is a sample and has a weight."
        )
    return steps


def has_fixed_step(integrator: openmm.Integrator) -> bool:
    return "Variable" not in type(integrator).__name__


def in_steps(length: Duration, integrator: openmm.Integrator, name: str) -> int:
    if length.steps is None and not has_fixed_step(integrator):
        raise InputError(f"The steps of a {type(integrator).__name__} vary in length. Give {name} in steps.")
    return length.in_steps(integrator.getStepSize()._value)


def whole_steps(length: Duration, integrator: openmm.Integrator, name: str) -> int:
    steps, time_step = in_steps(length, integrator, name), integrator.getStepSize()._value
    if length.steps is None and not math.isclose(steps * time_step, length.time, rel_tol=1e-6):
        raise InputError(
            f"{name} is {length}, which is not a whole number of steps of {1000 * time_step:g} fs. "
            f'Write "{max(1, steps) * time_step:g} ps".'
        )
    return steps
