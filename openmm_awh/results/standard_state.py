"""The standard binding free energy from the PMF of a distance, and checks of what that formula assumes."""

import math
from typing import Any

import numpy as np

from ..errors import InputError
from ..units import to_number
from .reweighting import Reweighting, read_region, region_free_energies
from .run_data import RunData
from .states import StateEstimator
from .stretches import Solution
from .support import doubts_about_region

STANDARD_VOLUME = 1.66053907  # nm³ for each molecule at 1 M

_SHELLS = 12
_LEAST_TAIL, _CLEAR_TAIL = 0.15, 2.5  # kT, and standard errors
_RESTRAINING_FORCES = ("CustomExternalForce", "CustomCentroidBondForce", "CustomCompoundBondForce", "CustomCVForce")


def standard_binding(states: StateEstimator, bound: Any, unbound: Any) -> tuple[Solution, list[str]]:
    """−ln[ P(bound) / P(shell) × V(shell) / V° ], and the doubts about it."""
    run_data = states.run_data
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
    # A tail is too flat to show within the unbound region alone, so it is looked for from further in.
    edges = np.linspace(min(outer[0], (2 * inner[1] + outer[1]) / 3), outer[1], _SHELLS + 1)
    regions = [read_region(run_data, ends) for ends in (outer, inner, *zip(edges, edges[1:]))]
    reweighting = Reweighting(grid, None)
    found = region_free_energies(states.bias, reweighting, regions)
    doubts = [
        f"The {name} region {doubt}"
        for name, region, value in zip(("unbound", "bound"), regions, found.values)
        for doubt in doubts_about_region(states, reweighting, region, value)
    ]
    shells = found.derived(found.values[2:] + np.log(np.diff(edges**3)), found.pulls[:, 2:])
    doubts += _tail(shells, (edges[1:] + edges[:-1]) / 2, sum(outer) / 2, run_data.n_groups) + _restraints(run_data)
    change, volume = found.difference(0, 1), 4 / 3 * math.pi * (outer[1] ** 3 - outer[0] ** 3)
    return change.derived(change.values - math.log(volume / STANDARD_VOLUME), change.pulls), doubts


def _tail(shells: Solution, distances: np.ndarray, unbound: float, groups: int) -> list[str]:
    """Fits a + b / r to the free energy per volume. Then b / r is how far the unbound region is from free."""
    row = np.linalg.pinv(np.column_stack([np.ones(_SHELLS), unbound / distances]))[1:]
    offset = shells.derived(row @ shells.values, shells.pulls @ row.T).with_floor(groups)
    value, error = float(offset.values[0]), float(offset.errors[0])
    if not abs(value) > max(_LEAST_TAIL, _CLEAR_TAIL * error):
        return []
    return [
        "The PMF is not flat towards the unbound region, so the partners are not free there. If it goes on as 1/r, "
        f"as between charges, ΔG° is off by about {abs(value):.1f} kT. Extend the umbrella's range. A funnel or "
        "another restraint on the ligand does this too, and then needs a correction that is not made here."
    ]


def _restraints(run_data: RunData) -> list[str]:
    """A restraint on the ligand's direction, such as a cone, leaves no trace in the PMF."""
    described = " ".join(run_data.info.identity.system)
    found = [kind for kind in _RESTRAINING_FORCES if kind in described]
    if not found:
        return []
    return [
        f"The System has a {' and a '.join(found)}. This ΔG° takes the unbound ligand to be free over a whole "
        "spherical shell, so it is wrong if that force is a restraint that acts on the ligand there."
    ]


def _range(ends: Any, what: str) -> tuple[float, float]:
    if not isinstance(ends, tuple | list) or len(ends) != 2:
        raise InputError(f"{what} is a range of distances, (low, high), not {ends!r}.")
    return to_number(ends[0], "nm", what), to_number(ends[1], "nm", what)
