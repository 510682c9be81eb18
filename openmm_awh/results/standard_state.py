"""The standard binding free energy from the PMF of a distance."""

import math
import warnings
from typing import Any

import numpy as np

from ..errors import AWHWarning, InputError
from ..units import to_number
from .jackknife import Jackknife
from .reweighting import Reweighting, region_log_z
from .run_data import RunData

STANDARD_VOLUME = 1.66053907  # nm³ for each molecule at 1 M


def standard_binding(run_data: RunData, bound: Any, unbound: Any) -> Jackknife:
    """−ln[ P(bound) / P(shell) × V(shell) / V° ]."""
    grid = run_data.rules.grid
    axis = grid.axes[0]
    if len(grid.axes) > 1 or axis.jacobian != "distance":
        raise InputError("binding_free_energy needs a run with one coordinate: an Umbrella on a Distance.")
    inner = _range(bound if isinstance(bound, tuple | list) else (0.0, bound), "bound")
    outer = _range((axis.stop - (axis.stop - axis.start) / 5, axis.stop) if unbound is None else unbound, "unbound")
    if not (axis.start < inner[1] <= outer[0] and outer[1] <= axis.edges[-1]):
        raise InputError(
            f"The bound region {inner} must end before the unbound one {outer} begins, and both within the "
            f"umbrella's range, {axis.start:.4g} to {axis.stop:.4g} nm."
        )
    middle = sum(outer) / 2
    regions = [outer, inner, (outer[0], middle), (middle, outer[1]), (axis.edges[0], axis.edges[1])]
    estimate = Jackknife.of_free_energy(region_log_z(run_data, Reweighting(grid, None), regions))
    volumes = [4 / 3 * math.pi * (high**3 - low**3) for low, high in regions]
    slope = estimate.difference(2, 3)
    if abs(slope.values + math.log(volumes[3] / volumes[2])) > max(0.15, 4 * float(slope.errors)):
        message = "The PMF is not flat in the unbound region. Extend the umbrella's range."
        warnings.warn(message, AWHWarning, stacklevel=4)
    if inner[0] < axis.edges[0] and estimate.values[4] - estimate.values[1] < math.log(100):
        message = "The bound state reaches below the umbrella's start, and that part is left out. Lower it."
        warnings.warn(message, AWHWarning, stacklevel=4)
    change = estimate.difference(0, 1)
    return Jackknife(change.values - np.log(volumes[0] / STANDARD_VOLUME), change.shifts)


def _range(ends: Any, what: str) -> tuple[float, float]:
    if not isinstance(ends, tuple | list) or len(ends) != 2:
        raise InputError(f"{what} is a range of distances, (low, high), not {ends!r}.")
    return to_number(ends[0], "nm", what), to_number(ends[1], "nm", what)
