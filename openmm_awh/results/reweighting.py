"""Estimates from the samples themselves: each one weighs exp(bias), with the bias that it felt."""

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from ..core.grid import Grid
from ..core.logspace import Array, log
from ..errors import InputError, suggestion
from ..units import has_unit, to_number
from .run_data import RunData

# Which bin each record falls in (negative for none), and its log weights as [record, column].
Binning = Callable[[Array], tuple[Array, Array]]


def log_histogram(run_data: RunData, binning: Binning, bins: int, columns: int = 1) -> Array:
    """ln of the weight in each bin, as [group, bin, column]. Each cell has a scale of its own."""
    size = len(run_data.groups) * bins * columns
    top, total = np.full(size, -1e300), np.zeros(size)
    for records, groups, log_scale in run_data.used_records():
        index, logs = binning(records)
        inside = index >= 0
        cells = (((groups * bins + index) * columns)[inside, None] + np.arange(columns)).ravel()
        logs = logs[inside].ravel() + log_scale
        before = top.copy()
        np.maximum.at(top, cells, logs)
        total = total * np.exp(before - top) + np.bincount(cells, np.exp(logs - top[cells]), size)
    return (log(total) + top).reshape(-1, bins, columns)


def bin_index(values: Array, edges: Array, period: float | None) -> Array:
    if period is not None:
        values = edges[0] + (values - edges[0]) % period
    index = edges.searchsorted(values, side="right") - 1
    return np.where(index < len(edges) - 1, index, -1)


def checked_edges(edges: Any, unit: str | None, period: float | None, name: str) -> Array:
    if hasattr(edges, "value_in_unit"):
        edges = np.asarray(edges._value) * to_number(1 * edges.unit, unit, f"The bins of '{name}'")
    edges = np.array([to_number(edge, unit, f"A bin edge of '{name}'") for edge in np.ravel(edges).tolist()])
    if len(edges) < 2 or not (np.diff(edges) > 0).all():
        raise InputError(f"The bins of '{name}' need at least two edges, in rising order.")
    if period is not None and edges[-1] - edges[0] > period * 1.001:
        raise InputError(f"The bins of '{name}' span more than its period, {period:.4g}. Are they in degrees?")
    return edges


class Reweighting:
    """The distribution to reweight to: one state of each axis, or no bias at all along an umbrella."""

    def __init__(self, grid: Grid, state: Any) -> None:
        self._grid = grid
        if state is None:
            state = (None,) * len(grid.axes)
        if not isinstance(state, tuple | list):
            state = np.unravel_index(grid.flat_index(state), grid.shape)
        if len(state) != len(grid.axes) or any(state[d] is None for d in grid.discrete_dims):
            example = tuple(None if axis.is_umbrella else 0 for axis in grid.axes)
            raise InputError(f"Say which state is meant, such as state={example if len(example) > 1 else 0}.")
        self.point = grid.flat_index(tuple(0 if index is None else index for index in state))
        self._windows = [state[d] for d in grid.umbrella_dims]

    @property
    def is_grid_point(self) -> bool:
        return all(window is not None for window in self._windows)

    def unwrapped(self, name: str, values: Array) -> Array:
        """An umbrella's periodic variable, without a jump near its window, or else within its range."""
        for axis, window in zip(self._grid.umbrellas, self._windows):
            if axis.name == name and window is not None:
                return axis.points[window] + axis.shortest(values - axis.points[window])
            if axis.name == name:
                return axis.unwrapped(values)
        return values

    def log_weights(self, records: Array, within_range: bool = True) -> Array:
        """The few samples beyond the range have weights too large to be of use, so they count as zero."""
        logs = -records["log_z"] - records["energies"][:, self._grid.discrete_of[self.point]]
        for axis, window, values in zip(self._grid.umbrellas, self._windows, records["values"].T):
            if window is not None:
                logs -= axis.energy(values, axis.points[window])
            elif within_range:
                logs[~axis.contains(values)] = -np.inf
        return logs


def column(run_data: RunData, name: str) -> tuple[Callable[[Array], Array], str | None, float | None]:
    """How to read an umbrella's variable or an observable from records; its unit and its period."""
    umbrellas, observables = run_data.rules.grid.umbrellas, run_data.rules.observables
    for u, axis in enumerate(umbrellas):
        if axis.name == name:
            return (lambda records: records["values"][:, u]), axis.unit or None, axis.period  # noqa: B023
    if name not in observables:
        known = [*observables, *(axis.name for axis in umbrellas)]
        raise InputError(f"The run has no observable '{name}'. {suggestion(name, known)}")
    unit, period = run_data.info.observable_units.get(name, (None, None))
    return (lambda records: records["observed"][:, observables.index(name)]), unit, period


def region_test(run_data: RunData, region: Any) -> Callable[[Array], Array]:
    """A region maps names to (low, high); with a single umbrella the pair alone will do."""
    umbrellas = run_data.rules.grid.umbrellas
    if not isinstance(region, Mapping):
        if len(umbrellas) != 1:
            raise InputError('A region is a dict from names to ranges, such as {"phi": ("0 deg", "120 deg")}.')
        region = {umbrellas[0].name: region}
    tests = []
    for name, ends in region.items():
        read, unit, period = column(run_data, name)
        if np.shape([str(end) for end in ends]) != (2,):
            raise InputError(f"The region of '{name}' needs two ends, (low, high), not {ends!r}.")
        low, high = (to_number(end, unit, f"An end of the region of '{name}'") for end in ends)
        if unit == "rad" and max(abs(low), abs(high)) > 7 and not has_unit(ends[0]):
            raise InputError(f"The region of '{name}' looks like degrees. Write its ends as \"{ends[0]} deg\".")
        high += period if period and high < low else 0.0
        tests.append((read, checked_edges([low, high], None, period, name), period))
    return lambda records: np.all(
        [bin_index(read(records), edges, period) == 0 for read, edges, period in tests], axis=0
    )


def region_log_z(run_data: RunData, reweighting: Reweighting, regions: list[Any]) -> Array:
    """As [group, region]."""
    tests = [region_test(run_data, region) for region in regions]

    def binning(records: Array) -> tuple[Array, Array]:
        inside = np.column_stack([test(records) for test in tests])
        return np.zeros(len(records), int), np.where(inside, reweighting.log_weights(records)[:, None], -np.inf)

    return log_histogram(run_data, binning, 1, len(tests))[:, 0]


def weighted_sums(run_data: RunData, reweighting: Reweighting, name: str) -> tuple[Array, Array]:
    """Σ wψ and Σ w of each group."""
    read = column(run_data, name)[0]
    count = len(run_data.groups)
    top, sums = -1e300, np.zeros((2, count))
    for records, groups, log_scale in run_data.used_records():
        logs = reweighting.log_weights(records) + log_scale
        before, top = top, max(top, logs.max())
        weights = np.exp(logs - top)
        values = reweighting.unwrapped(name, read(records))
        sums = sums * np.exp(before - top) + [np.bincount(groups, w, count) for w in (weights * values, weights)]
    return sums[0], sums[1]


def frame_weights(run_data: RunData, reweighting: Reweighting, steps: Array | None, every: int | None) -> list[Array]:
    """For each walker; normalised over all of them."""
    interval, logs = run_data.info.interval, []
    off_grid = (every or 0) % interval if steps is None else (steps % interval).any()
    if off_grid:
        raise InputError(f"Only frames at multiples of {interval} steps, the run's interval, have weights.")
    for history in run_data.histories:
        found_steps, found_logs, position = [np.zeros(0, int)], [np.zeros(0)], 0
        for records in history.read():
            wanted = np.isin(records["step"], steps) if steps is not None else records["step"] % every == 0
            is_used = (position + np.arange(len(records)) >= run_data.first_used(history))[wanted]
            position += len(records)
            found_steps.append(records["step"][wanted])
            found_logs.append(np.where(is_used, reweighting.log_weights(records[wanted]) + history.log_scale, -np.inf))
        at, values = np.concatenate(found_steps), np.concatenate(found_logs)
        if steps is not None:
            values = np.where(np.isin(steps, at), np.append(values, 0)[at.searchsorted(steps)], -np.inf)
        logs.append(values)
    top = max(values.max(initial=-np.inf) for values in logs)
    if top == -np.inf:
        raise InputError("None of these frames has any weight in that state yet. Run for longer.")
    total = sum(np.exp(values - top).sum() for values in logs)
    return [np.exp(values - top) / total for values in logs]
