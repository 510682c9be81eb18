"""Estimates from the samples themselves, each weighted so as to undo the bias."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.grid import Grid
from ..core.logspace import Array, log
from ..errors import InputError, suggestion
from ..units import has_unit, to_number
from .histogram import SampleBias, log_histogram
from .run_data import RunData
from .stretches import Solution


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
        self.grid = grid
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
        for axis, window in zip(self.grid.umbrellas, self._windows):
            if axis.name == name and window is not None:
                return axis.points[window] + axis.shortest(values - axis.points[window])
            if axis.name == name:
                return axis.unwrapped(values)
        return values

    def log_factors(self, records: Array) -> Array:
        """Minus the energy in this state. The few samples beyond the range would weigh too much to be of use."""
        logs = -records["energies"][:, self.grid.discrete_of[self.point]]
        for axis, window, values in zip(self.grid.umbrellas, self._windows, records["values"].T):
            if window is not None:
                logs -= axis.energy(values, axis.points[window])
            else:
                logs[~axis.contains(values)] = -np.inf
        return logs

    def points(self) -> Array:
        """Which points of the grid the distribution spreads over."""
        grid = self.grid
        inside = grid.discrete_of == grid.discrete_of[self.point]
        indices, chosen = np.unravel_index(np.arange(grid.size), grid.shape), np.unravel_index(self.point, grid.shape)
        for dim, window in zip(grid.umbrella_dims, self._windows):
            if window is not None:
                inside &= indices[dim] == chosen[dim]
        return inside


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


@dataclass(frozen=True)
class Limits:
    """The two ends of a region along one variable."""

    name: str
    read: Callable[[Array], Array]
    edges: Array
    period: float | None

    def hold(self, values: Array) -> Array:
        return bin_index(values, self.edges, self.period) == 0


def read_region(run_data: RunData, region: Any) -> list[Limits]:
    """A region maps names to (low, high); with a single umbrella the pair alone will do."""
    umbrellas = run_data.rules.grid.umbrellas
    if not isinstance(region, Mapping):
        if len(umbrellas) != 1:
            raise InputError('A region is a dict from names to ranges, such as {"phi": ("0 deg", "120 deg")}.')
        region = {umbrellas[0].name: region}
    limits = []
    for name, ends in region.items():
        read, unit, period = column(run_data, name)
        if np.shape([str(end) for end in ends]) != (2,):
            raise InputError(f"The region of '{name}' needs two ends, (low, high), not {ends!r}.")
        low, high = (to_number(end, unit, f"An end of the region of '{name}'") for end in ends)
        if unit == "rad" and max(abs(low), abs(high)) > 7 and not has_unit(ends[0]):
            raise InputError(f"The region of '{name}' looks like degrees. Write its ends as \"{ends[0]} deg\".")
        high += period if period and high < low else 0.0
        limits.append(Limits(name, read, checked_edges([low, high], None, period, name), period))
    return limits


def points_in(grid: Grid, region: list[Limits]) -> Array:
    """The points of the grid whose windows lie in a region, as far as its umbrellas say."""
    inside = np.ones(grid.shape, bool)
    for axis, centers in zip(grid.axes, np.ix_(*(axis.points for axis in grid.axes))):
        for limits in region:
            if limits.name == axis.name:
                inside &= limits.hold(centers)
    return inside.ravel()


def region_free_energies(bias: SampleBias, reweighting: Reweighting, regions: list[list[Limits]]) -> Solution:
    def binning(records: Array) -> tuple[Array, Array]:
        logs = np.repeat(reweighting.log_factors(records)[:, None], len(regions), axis=1)
        for number, region in enumerate(regions):
            for limits in region:
                logs[~limits.hold(limits.read(records)), number] = -np.inf
        return np.zeros(len(records), int), logs

    return log_histogram(bias, binning, 1, len(regions))


def weighted_mean(bias: SampleBias, reweighting: Reweighting, name: str) -> Solution:
    """Σ wψ / Σ w. The histogram holds logarithms, so the positive and the negative part of ψ go in apart."""
    read = column(bias.stretches.run_data, name)[0]

    def binning(records: Array) -> tuple[Array, Array]:
        values = reweighting.unwrapped(name, read(records))
        parts = np.column_stack([np.ones(len(records)), values.clip(min=0), (-values).clip(min=0)])
        return np.zeros(len(records), int), reweighting.log_factors(records)[:, None] + log(parts)

    sums = log_histogram(bias, binning, 1, 3)
    parts = np.nan_to_num(np.exp(sums.values[0] - sums.values[1:])) * [1, -1]
    mean = parts.sum(keepdims=True) if np.isfinite(sums.values[0]) else np.full(1, np.nan)
    return sums.derived(mean, (sums.pulls[:, :1] - sums.pulls[:, 1:]) @ parts[:, None])


def frame_weights(bias: SampleBias, reweighting: Reweighting, steps: Array | None, every: int | None) -> list[Array]:
    """For each walker; normalised over all of them."""
    stretches, logs = bias.stretches, []
    interval = stretches.run_data.info.interval
    off_grid = (every or 0) % interval if steps is None else (steps % interval).any()
    if off_grid:
        raise InputError(f"Only frames at multiples of {interval} steps, the run's interval, have weights.")
    for number, (history, start) in enumerate(zip(stretches.run_data.histories, stretches.starts)):
        found_steps, found_logs, position = [np.zeros(0, int)], [np.zeros(0)], 0
        for records in history.read(most=bias.samples_at_once):
            wanted = np.isin(records["step"], steps) if steps is not None else records["step"] % every == 0
            is_used = (position + np.arange(len(records)) >= start)[wanted]
            position += len(records)
            if wanted.any():
                frames = records[wanted]
                log_z = bias.log_z(frames, np.full(len(frames), number * stretches.each))[0]
                found_steps.append(frames["step"])
                found_logs.append(np.where(is_used, reweighting.log_factors(frames) - log_z, -np.inf))
        at, values = np.concatenate(found_steps), np.concatenate(found_logs)
        if steps is not None:
            values = np.where(np.isin(steps, at), np.append(values, 0)[at.searchsorted(steps)], -np.inf)
        logs.append(values)
    top = max(values.max(initial=-np.inf) for values in logs)
    if top == -np.inf:
        raise InputError("None of these frames has any weight in that state yet. Run for longer.")
    total = sum(np.exp(values - top).sum() for values in logs)
    return [np.exp(values - top) / total for values in logs]
