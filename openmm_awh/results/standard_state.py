"""The standard binding free energy from the PMF of a distance, and checks of what that formula assumes."""

import math
from typing import Any

import numpy as np

from ..core.logspace import Array
from ..errors import InputError
from ..units import BOLTZMANN, to_number
from .funnel import ENERGY_OBSERVABLE
from .histogram import log_histogram
from .reweighting import Limits, Reweighting, column, read_region, region_free_energies
from .run_data import RunData
from .states import StateEstimator
from .stretches import Solution
from .support import doubts_about_region

STANDARD_VOLUME = 1.66053907  # nm³ for each molecule at 1 M

_SHELLS = 12
_LEAST_TAIL, _CLEAR_TAIL = 0.15, 2.5  # kT, and standard errors
_MOST_SQUEEZE = 0.1  # kT
_RESTRAINING_FORCES = ("CustomExternalForce", "CustomCentroidBondForce", "CustomCompoundBondForce", "CustomCVForce")


def standard_binding(states: StateEstimator, bound: Any, unbound: Any) -> tuple[Solution, list[str]]:
    """−ln[ P(bound) / P(shell) × V(shell) / V° ], and the doubts about it.

    In a funnel, V(shell) is the integral of the funnel's Boltzmann factor, and P(bound) is without the funnel.
    """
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
    volumes = [_volume(run_data, low, high) for low, high in zip(edges, edges[1:])]
    shells = found.derived(found.values[2:] + np.log(volumes), found.pulls[:, 2:])
    doubts += _tail(shells, (edges[1:] + edges[:-1]) / 2, sum(outer) / 2, run_data.n_groups) + _restraints(run_data)
    change = found.difference(0, 1)
    if run_data.info.funnel:
        within, change = change, _without_funnel_when_bound(states, reweighting, *regions[:2]).difference(0, 1)
        if (lost := float(within.values[0] - change.values[0])) > _MOST_SQUEEZE:
            doubts.append(
                f"The bound ligand presses on the funnel's wall, which changes ΔG° by {lost:.2f} kT. That is corrected "
                "for, but poses farther outside are missed. Raise site_radius, or end the bound region sooner."
            )
    return change.derived(change.values - math.log(_volume(run_data, *outer) / STANDARD_VOLUME), change.pulls), doubts


def _volume(run_data: RunData, low: float, high: float) -> float:
    """That a free ligand has between two distances."""
    funnel, kt = run_data.info.funnel, BOLTZMANN * (run_data.info.temperature or math.nan)
    return 4 / 3 * math.pi * (high**3 - low**3) * (funnel.open_share(low, high, kt) if funnel else 1.0)


def _without_funnel_when_bound(
    states: StateEstimator, reweighting: Reweighting, unbound: list[Limits], bound: list[Limits]
) -> Solution:
    run_data = states.run_data
    read_energy, kt = column(run_data, ENERGY_OBSERVABLE)[0], BOLTZMANN * (run_data.info.temperature or math.nan)

    def binning(records: Array) -> tuple[Array, Array]:
        logs = reweighting.log_factors(records)
        is_unbound, is_bound = (limits.hold(limits.read(records)) for (limits,) in (unbound, bound))
        columns = [np.where(is_unbound, logs, -np.inf), np.where(is_bound, logs + read_energy(records) / kt, -np.inf)]
        return np.zeros(len(records), int), np.column_stack(columns)

    return log_histogram(states.bias, binning, 1, 2)


def _tail(shells: Solution, distances: np.ndarray, unbound: float, groups: int) -> list[str]:
    """Fits a + b / r to the free energy per volume. Then b / r is how far the unbound region is from free."""
    row = np.linalg.pinv(np.column_stack([np.ones(_SHELLS), unbound / distances]))[1:]
    offset = shells.derived(row @ shells.values, shells.pulls @ row.T).with_floor(groups)
    value, error = float(offset.values[0]), float(offset.errors[0])
    if not abs(value) > max(_LEAST_TAIL, _CLEAR_TAIL * error):
        return []
    return [
        "The PMF is not flat towards the unbound region, so the partners are not free there. If it goes on as 1/r, "
        f"as between charges, ΔG° is off by about {abs(value):.1f} kT. Extend the umbrella's range. A restraint "
        "of your own on the ligand does this too; only a Funnel is accounted for."
    ]


def _restraints(run_data: RunData) -> list[str]:
    """A restraint on the ligand's direction, such as a cone, leaves no trace in the PMF."""
    described = " ".join(run_data.info.identity.system)
    found = [kind for kind in _RESTRAINING_FORCES if kind in described]
    restraints = [f"the System's {kind}" for kind in found] + run_data.info.unaccounted_restraints
    if not restraints:
        return []
    return [
        "This ΔG° takes the unbound ligand to be free, except for a Funnel around the umbrella's own distance. It is "
        f"wrong if another restraint acts on the ligand there, as these may: {'; '.join(restraints)}."
    ]


def _range(ends: Any, what: str) -> tuple[float, float]:
    if not isinstance(ends, tuple | list) or len(ends) != 2:
        raise InputError(f"{what} is a range of distances, (low, high), not {ends!r}.")
    return to_number(ends[0], "nm", what), to_number(ends[1], "nm", what)
