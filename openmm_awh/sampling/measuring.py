"""What one sample reads from the Context."""

import math
from collections.abc import Callable

import numpy as np
import openmm

from ..coordinates.frame import Frame
from ..coordinates.hamiltonian import Hamiltonian
from ..core.engine import Engine
from ..core.logspace import Array


class BadSample(Exception):
    """The simulation has gone wrong, and this sample must not be used."""


def measure_sample(
    context: openmm.Context, hamiltonian: Hamiltonian, readers: list[Callable[[Frame], float]], engine: Engine
) -> tuple[tuple[float, ...], Array, tuple[float, ...], bool]:
    """The umbrellas' values, the states' energies, the observables, and whether an energy could not be had."""
    frame = Frame(context)
    try:
        values, energies = hamiltonian.values(frame), hamiltonian.energies(frame)
        observed = tuple([read(frame) for read in readers]) if readers else ()
    except openmm.OpenMMException as error:
        raise BadSample(f"OpenMM could not evaluate the sample: {error}") from None
    if not math.isfinite(sum(values) + sum(observed)):
        names = [axis.name for axis in engine.rules.grid.umbrellas] + list(engine.rules.observables)
        bad = next(name for name, value in zip(names, values + observed) if not math.isfinite(value))
        raise BadSample(f"'{bad}' is NaN or infinite")
    if len(energies) == 1 or math.isfinite(energies.sum()):
        return values, energies, observed, False
    # Another state's energy may overflow, which is a weight of zero. The current one's may not.
    if not math.isfinite(energies[engine.rules.grid.discrete_of[engine.walker.state]]):
        raise BadSample("The energy of the current state is NaN or infinite")
    failed = np.isnan(energies) | np.isneginf(energies)
    return values, np.where(failed, np.inf, energies), observed, bool(failed.any())
