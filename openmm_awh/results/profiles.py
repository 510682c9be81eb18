"""Profiles, and PMFs over bins."""

import math
from typing import Any

import numpy as np

from ..core.grid import Axis
from ..core.logspace import Array, log
from ..errors import InputError, whole_number
from .denoising import denoised
from .estimate import GridValues
from .jackknife import Jackknife
from .reweighting import Reweighting, bin_index, checked_edges, column, log_histogram
from .run_data import RunData

_MOST_BINS, _MOST_DENOISED = 4_000_000, 250_000


def as_profile(run_data: RunData, estimate: Jackknife, axes: list[tuple[str, str, Array]], quantity: str) -> GridValues:
    """`axes` holds the name, the unit and the centres of each."""
    names, units, centers = map(list, zip(*axes))
    known, shape = np.isfinite(estimate.values), tuple(map(len, centers))
    values = estimate.values - (estimate.values[known].min() if known.any() else 0.0)
    errors = np.where(known & run_data.has_errors, estimate.about_mean(known).errors, np.nan)
    freedom = estimate.degrees_of_freedom
    return GridValues(centers, values.reshape(shape), errors.reshape(shape), names, units, "kT", quantity, freedom, 1.0)


def umbrella_pmf(run_data: RunData, bins: Any, jacobian: bool, denoise: bool) -> GridValues:
    grid = run_data.rules.grid
    if not grid.umbrellas:
        raise InputError("This run has no umbrella. Use free_energy(), or pmf(along=an observable, state=...).")
    edges = _umbrella_edges(grid.umbrellas, bins)
    shape = tuple(len(e) - 1 for e in edges)
    if math.prod(shape) * grid.n_discrete > _MOST_BINS:
        raise InputError(f"These are {math.prod(shape) * grid.n_discrete:,} bins; the limit is {_MOST_BINS:,}.")
    counts = np.zeros(math.prod(shape) * grid.n_discrete)

    def binning(records: Array) -> tuple[Array, Array]:
        indices = [bin_index(v, e, a.period) for v, e, a in zip(records["values"].T, edges, grid.umbrellas)]
        flat = np.where(np.min(indices, axis=0) >= 0, np.ravel_multi_index(indices, shape, mode="clip"), -1)
        cells = flat * grid.n_discrete + grid.discrete_of[records["state"]]
        counts[:] += np.bincount(cells[flat >= 0], minlength=len(counts))
        return flat, -records["log_z"][:, None] - records["energies"]

    logs = log_histogram(run_data, binning, math.prod(shape), grid.n_discrete)
    sizes = np.ix_(*(_log_sizes(axis, e, jacobian) for axis, e in zip(grid.umbrellas, edges)))
    with np.errstate(invalid="ignore"):
        logs = logs - np.ravel(sum(sizes))[:, None]
    order = 1 + np.argsort(grid.umbrella_dims + grid.discrete_dims)
    logs = logs.reshape(-1, *shape, *grid.discrete_shape).transpose(0, *order).reshape(len(logs), -1)
    middles = {axis.name: (e[1:] + e[:-1]) / 2 for axis, e in zip(grid.umbrellas, edges)}
    axes = [(axis.name, axis.unit, middles.get(axis.name, axis.points)) for axis in grid.axes]
    estimate = Jackknife.of_free_energy(np.where(np.isnan(logs), -np.inf, logs))
    if denoise and len(shape) > 1 and run_data.has_errors and len(counts) <= _MOST_DENOISED:
        along = {dim: middles[grid.axes[dim].name] for dim in grid.umbrella_dims}
        rings = [dim for dim, e in zip(along, edges) if _closes(e, grid.axes[dim].period)]
        estimate = denoised(estimate, counts.reshape(*shape, *grid.discrete_shape).transpose(order - 1), along, rings)
    return as_profile(run_data, estimate, axes, "PMF without the Jacobian" if jacobian else "PMF")


def observable_pmf(run_data: RunData, names: list[str], bins: Any, reweighting: Reweighting) -> GridValues:
    columns = [column(run_data, name) for name in names]
    edges = []
    for name, (read, unit, period), given in zip(names, columns, _one_each(40 if bins is None else bins, len(names))):
        if _is_count(given):
            ends = [f(read(records)) for records, _, _ in run_data.used_records() for f in (np.min, np.max)] or [0]
            given = np.linspace(min(ends), max(ends) + 1e-9 * (1 + abs(max(ends))), whole_number(given, "bins") + 1)
        edges.append(checked_edges(given, unit, period, name))
    shape = tuple(len(e) - 1 for e in edges)

    def binning(records: Array) -> tuple[Array, Array]:
        indices = [bin_index(read(records), e, period) for (read, _, period), e in zip(columns, edges)]
        flat = np.where(np.min(indices, axis=0) >= 0, np.ravel_multi_index(indices, shape, mode="clip"), -1)
        return flat, reweighting.log_weights(records)[:, None]

    logs = log_histogram(run_data, binning, math.prod(shape))[:, :, 0]
    logs -= np.ravel(sum(np.ix_(*(np.log(np.diff(e)) for e in edges))))
    axes = [(name, unit or "", (e[1:] + e[:-1]) / 2) for name, (_, unit, _), e in zip(names, columns, edges)]
    return as_profile(run_data, Jackknife.of_free_energy(logs), axes, "PMF")


def _closes(edges: Array, period: float | None) -> bool:
    return period is not None and np.allclose(np.diff(edges), period / (len(edges) - 1))


def _is_count(bins: Any) -> bool:
    return isinstance(bins, int | np.integer)


def _one_each(bins: Any, count: int) -> list[Any]:
    if bins is None or _is_count(bins):
        return [bins] * count
    if count == 1 and len(bins) > 1 and not np.ndim(getattr(bins[0], "_value", bins[0])):
        return [bins]
    if len(bins) != count:
        raise InputError(f"bins is a list with an array of edges, or a count, for each of the {count} variables.")
    return list(bins)


def _umbrella_edges(axes: list[Axis], bins: Any) -> list[Array]:
    edges = []
    for axis, given in zip(axes, _one_each(bins, len(axes))):
        low, high = (axis.edges[0], axis.edges[-1]) if axis.is_ring else (axis.start, axis.stop)
        if given is None:
            given = axis.size - (not axis.is_ring)
        if _is_count(given):
            given = np.linspace(low, high, whole_number(given, "bins") + 1)
        edges.append(checked_edges(given, axis.unit or None, axis.period, axis.name))
    return edges


def _log_sizes(axis: Axis, edges: Array, jacobian: bool) -> Array:
    if jacobian and axis.jacobian == "distance":
        return log(np.diff(edges.clip(0) ** 3) / 3)
    if jacobian and axis.jacobian == "angle":
        return log(-np.diff(np.cos(edges.clip(0, math.pi))))
    if jacobian and not axis.unit:
        raise InputError(f"The Jacobian of '{axis.name}' is not known, since it is a Force of your own.")
    return np.log(np.diff(edges))
