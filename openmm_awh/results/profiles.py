"""Profiles, and PMFs over bins."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..core.grid import Axis
from ..core.logspace import Array, log
from ..errors import InputError, whole_number
from .histogram import SampleBias, log_histogram
from .mean_bias import MeanBias
from .reweighting import Reweighting, bin_index, checked_edges, column
from .smoothing import Smoother
from .stretches import Solution

_MOST_BINS, _MOST_SMOOTHED = 4_000_000, 250_000
_FEWEST_SMOOTHED, _LONGEST_SMOOTHED = 8, 1000  # bins along an axis


@dataclass(frozen=True)
class Binned:
    """A free energy over a table, flattened."""

    solution: Solution
    axes: list[tuple[str, str, Array]]  # the name, the unit and the centres of each
    quantity: str
    hidden: Array | float = 0.0  # the variance that stands for what smoothing may have hidden


def umbrella_pmf(bias: SampleBias, bins: Any, jacobian: bool, denoise: bool) -> Binned:
    grid = bias.stretches.run_data.rules.grid
    if not grid.umbrellas:
        raise InputError("This run has no umbrella. Use free_energy(), or pmf(along=an observable, state=...).")
    edges = _umbrella_edges(grid.umbrellas, bins)
    shape = tuple(len(e) - 1 for e in edges)
    if math.prod(shape) * grid.n_discrete > _MOST_BINS:
        raise InputError(f"These are {math.prod(shape) * grid.n_discrete:,} bins; the limit is {_MOST_BINS:,}.")
    log_sizes = sum(np.ix_(*(_log_sizes(axis, e, jacobian) for axis, e in zip(grid.umbrellas, edges))))

    def binning(records: Array) -> tuple[Array, Array]:
        indices = [bin_index(v, e, a.period) for v, e, a in zip(records["values"].T, edges, grid.umbrellas)]
        return _flat(indices, shape), -records["energies"]

    solution = log_histogram(bias, binning, math.prod(shape), grid.n_discrete)
    hidden = np.zeros(len(solution.values))
    if denoise and isinstance(bias, MeanBias) and _can_be_smoothed(edges, len(hidden)):
        solution, hidden = _smoothed(solution, bias, edges)
    values = solution.values + np.repeat(np.where(np.isfinite(log_sizes), log_sizes, np.nan), grid.n_discrete)
    cells = np.arange(len(values)).reshape(*shape, *grid.discrete_shape)
    order = cells.transpose(np.argsort(grid.umbrella_dims + grid.discrete_dims)).ravel()
    middles = {axis.name: _middles(e) for axis, e in zip(grid.umbrellas, edges)}
    return Binned(
        solution.derived(values[order], solution.pulls[:, order]),
        [(axis.name, axis.unit, middles.get(axis.name, axis.points)) for axis in grid.axes],
        "PMF without the Jacobian" if jacobian else "PMF",
        hidden[order],
    )


def observable_pmf(bias: SampleBias, names: list[str], bins: Any, reweighting: Reweighting) -> Binned:
    columns = [column(bias.stretches.run_data, name) for name in names]
    edges = []
    for name, (read, unit, period), given in zip(names, columns, _one_each(40 if bins is None else bins, len(names))):
        if _is_count(given):
            ends = [f(read(records)) for records, _ in bias.stretches.read() for f in (np.min, np.max)] or [0]
            given = np.linspace(min(ends), max(ends) + 1e-9 * (1 + abs(max(ends))), whole_number(given, "bins") + 1)
        edges.append(checked_edges(given, unit, period, name))
    shape = tuple(len(e) - 1 for e in edges)

    def binning(records: Array) -> tuple[Array, Array]:
        indices = [bin_index(read(records), e, period) for (read, _, period), e in zip(columns, edges)]
        return _flat(indices, shape), reweighting.log_factors(records)[:, None]

    solution = log_histogram(bias, binning, math.prod(shape))
    values = solution.values + np.ravel(sum(np.ix_(*(np.log(np.diff(e)) for e in edges))))
    axes = [(name, unit or "", _middles(e)) for name, (_, unit, _), e in zip(names, columns, edges)]
    return Binned(solution.derived(values, solution.pulls), axes, "PMF")


def _can_be_smoothed(edges: list[Array], cells: int) -> bool:
    """Along a single umbrella the noise is nearly all in long waves, which smoothing cannot tell from the PMF."""
    is_even = all(np.allclose(np.diff(e), e[1] - e[0], rtol=1e-3, atol=0) for e in edges)
    has_room = all(_FEWEST_SMOOTHED < len(e) <= _LONGEST_SMOOTHED for e in edges)
    return len(edges) > 1 and is_even and has_room and cells <= _MOST_SMOOTHED


def _smoothed(raw: Solution, bias: MeanBias, edges: list[Array]) -> tuple[Solution, Array]:
    """Each discrete state has a surface of its own."""
    grid = bias.windows.grid
    rings = [_closes(e, axis.period) for e, axis in zip(edges, grid.umbrellas)]
    smoother = Smoother(tuple(len(e) - 1 for e in edges), rings)
    centers = np.stack(np.meshgrid(*map(_middles, edges), indexing="ij"), axis=-1).reshape(-1, len(edges))
    log_exposures = np.concatenate(
        [bias(part) for part in np.array_split(centers, 1 + len(centers) // bias.samples_at_once)]
    )
    values, pulls, hidden = raw.values.copy(), raw.pulls.copy(), np.zeros(len(raw.values))
    for state, log_exposure in enumerate(log_exposures.T):
        own = slice(state, None, grid.n_discrete)
        if np.isfinite(log_exposure).all() and np.isfinite(values[own]).any():
            smooth, hidden[own] = smoother(raw.derived(values[own], pulls[:, own]), log_exposure)
            values[own], pulls[:, own] = smooth.values, smooth.pulls
    return raw.derived(values, pulls), hidden


def _flat(indices: list[Array], shape: tuple[int, ...]) -> Array:
    return np.where(np.min(indices, axis=0) >= 0, np.ravel_multi_index(indices, shape, mode="clip"), -1)


def _middles(edges: Array) -> Array:
    return (edges[1:] + edges[:-1]) / 2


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
    is_torsion = axis.unit == "rad" and axis.period is not None
    if jacobian and (axis.jacobian or not axis.unit) and not is_torsion:
        raise InputError(
            f"The Jacobian of '{axis.name}' is not known. Only that of the built-in Distance, Angle, Torsion and "
            "Projection is. Leave out jacobian=True, and take the Jacobian out of the values yourself."
        )
    return np.log(np.diff(edges))
