"""The basins of a PMF, the barriers between them, and the lowest path from the first to the second."""

import bisect
import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import dijkstra

from ..core.grid import Grid
from ..core.logspace import Array
from .estimate import Estimate
from .profiles import Binned
from .stretches import Solution

_LEAST_DEPTH, _CLEAR_DEPTH = 1.0, 3.5  # kT, and standard errors: a shallower dip is part of its neighbour
_MOST_BASINS = 8
_HIGHEST_BASIN = 14.0  # kT above the lowest bin


@dataclass(frozen=True)
class Basin:
    place: list[float]  # of its lowest bin
    free_energy: Estimate  # of all its bins together, against the first basin
    is_at_edge: bool  # of the range, which may cut it off


@dataclass(frozen=True)
class Barrier:
    basins: tuple[int, int]
    place: list[float]  # of the lowest pass between them
    heights: tuple[Estimate, Estimate]  # above the lowest bin of each


@dataclass(frozen=True)
class LowestPath:
    places: Array  # [point, umbrella]
    values: Array  # against the first point
    errors: Array


@dataclass(frozen=True)
class Basins:
    """Energies are in kT, and the basins are in the order of their free energy."""

    basins: list[Basin]
    barriers: list[Barrier]
    path: LowestPath | None = None


def find_basins(binned: Binned, grid: Grid, groups: int, estimate: Callable[[Solution], Estimate]) -> Basins:
    """For a grid of umbrellas alone."""
    surface = _Surface(binned, grid, groups)
    labels = surface.basin_of_bins()
    bottoms = np.unique(labels[labels >= 0])
    bottoms = bottoms[surface.values[bottoms] < surface.values.min() + _HIGHEST_BASIN]
    if not len(bottoms):
        return Basins([], [])
    whole = surface.free_energies([labels == bottom for bottom in bottoms])
    order = np.argsort(whole.values)[:_MOST_BASINS]
    basins = [
        Basin(surface.place(bottoms[k]), estimate(whole.difference(order[0], k)), surface.is_at_edge(bottoms[k]))
        for k in order
    ]
    numbers, barriers = {int(bottoms[k]): number for number, k in enumerate(order)}, []
    for one, other, top in surface.passes(labels):
        if one in numbers and other in numbers:
            one, other = sorted((one, other), key=numbers.__getitem__)
            forth, back = (estimate(binned.solution.difference(bottom, top)) for bottom in (one, other))
            barriers.append(Barrier((numbers[one], numbers[other]), surface.place(top), (forth, back)))
    path = surface.lowest_path(*list(numbers)[:2]) if len(basins) > 1 and len(grid.axes) > 1 else None
    return Basins(basins, sorted(barriers, key=lambda barrier: barrier.basins), path)


class _Surface:
    """Bins go by their flat index, and a basin by that of its lowest bin."""

    def __init__(self, binned: Binned, grid: Grid, groups: int) -> None:
        self._solution, self._grid, self._groups = binned.solution, grid, groups
        self._centers = [centers.round(12) + 0.0 for _, _, centers in binned.axes]  # so that zero prints as 0
        self._shape = tuple(map(len, self._centers))
        self.values = np.where(np.isfinite(binned.solution.values), binned.solution.values, np.inf)
        self._from, self._to, self._lengths = self._links()

    def place(self, cell: int) -> list[float]:
        return [float(centers[i]) for centers, i in zip(self._centers, np.unravel_index(cell, self._shape))]

    def is_at_edge(self, cell: int) -> bool:
        indices = zip(self._grid.axes, np.unravel_index(cell, self._shape), self._shape)
        return any(not axis.is_ring and i in (0, size - 1) for axis, i, size in indices)

    def basin_of_bins(self) -> Array:
        """Water that rises joins each shallow dip to its neighbour. Bins that are cut off from the rest get −1."""
        labels = self._lowest_reached()
        pool = {int(bottom): int(bottom) for bottom in np.unique(labels)}  # the lowest bin that its water touches
        joins, deep = dict(pool), {int(self.values.argmin())}
        for one, other, top in self.passes(labels):
            if _last(pool, one) == _last(pool, other):
                continue
            lower, higher = sorted((one, other), key=lambda bottom: self.values[_last(pool, bottom)])
            dip = _last(pool, higher)
            pool[dip] = _last(pool, lower)
            if self._is_deep(dip, top):
                deep.add(dip)
            else:
                joins[dip] = lower
        final = np.full(len(labels), -1)
        for bottom in joins:
            final[bottom] = _last(joins, bottom) if _last(joins, bottom) in deep else -1
        return np.where(np.isfinite(self.values), final[labels], -1)

    def passes(self, labels: Array) -> list[tuple[int, int, int]]:
        """Each pair of labels that touch, with the lowest bin that leads from one to the other. The lowest is first."""
        across = labels[self._from] < labels[self._to]
        first, second = self._from[across], self._to[across]
        tops = np.where(self.values[first] > self.values[second], first, second)
        rows = np.column_stack([labels[first], labels[second], tops])[np.argsort(self.values[tops], kind="stable")]
        return list(map(tuple, rows[np.sort(np.unique(rows[:, :2], axis=0, return_index=True)[1])].tolist()))

    def free_energies(self, regions: list[Array]) -> Solution:
        weights = np.array(regions) * np.exp(self.values.min() - self.values)
        totals = weights.sum(axis=1)
        return self._solution.derived(-np.log(totals), np.nan_to_num(self._solution.pulls) @ weights.T / totals)

    def lowest_path(self, start: int, stop: int) -> LowestPath:
        """Of the paths over the lowest pass, the one with the least ∫ exp(F) ds."""
        tops, size = np.maximum(self.values[self._from], self.values[self._to]), len(self.values)

        def search(ceiling: float) -> Array:
            under = tops <= ceiling
            costs = self._lengths[under] * np.exp(np.maximum(self.values[self._to[under]] - ceiling, -30))
            graph = sparse.csr_matrix((costs, (self._from[under], self._to[under])), (size, size))
            return dijkstra(graph, indices=start, return_predecessors=True)[1]

        ceilings = np.unique(tops)
        before = search(ceilings[bisect.bisect(ceilings, False, key=lambda ceiling: bool(search(ceiling)[stop] >= 0))])
        cells = [stop]
        while cells[0] != start:
            cells.insert(0, int(before[cells[0]]))
        solution = self._solution
        along = solution.derived(
            self.values[cells] - self.values[start], solution.pulls[:, cells] - solution.pulls[:, [start]]
        )
        return LowestPath(
            np.array([self.place(cell) for cell in cells]), along.values, along.with_floor(self._groups).errors
        )

    def _is_deep(self, bottom: int, top: int) -> bool:
        depth = self.values[top] - self.values[bottom]
        if depth < _LEAST_DEPTH:
            return False
        return bool(depth > _CLEAR_DEPTH * self._solution.difference(bottom, top).with_floor(self._groups).errors[0])

    def _lowest_reached(self) -> Array:
        """Where the steepest way down from each bin ends."""
        slopes = (self.values[self._to] - self.values[self._from]) / self._lengths
        down = np.flatnonzero(slopes < 0)
        down = down[np.argsort(slopes[down], kind="stable")]
        sources, steepest = np.unique(self._from[down], return_index=True)
        following = np.arange(len(self.values))
        following[sources] = self._to[down[steepest]]
        while (following != following[following]).any():
            following = following[following]
        return following

    def _links(self) -> tuple[Array, Array, Array]:
        """From each sampled bin to each sampled neighbour, diagonal ones too, with the distance in bins."""
        cells = np.flatnonzero(np.isfinite(self.values))
        indices, sizes = np.array(np.unravel_index(cells, self._shape)), np.array(self._shape)[:, None]
        is_ring, links = np.array([[axis.is_ring] for axis in self._grid.axes]), []
        for offset in filter(any, itertools.product((-1, 0, 1), repeat=len(self._shape))):
            moved = indices + np.array(offset)[:, None]
            neighbours = np.ravel_multi_index(tuple(moved % sizes), self._shape)
            exists = (is_ring | (moved == moved % sizes)).all(axis=0) & np.isfinite(self.values[neighbours])
            links.append((cells[exists], neighbours[exists], np.full(exists.sum(), math.hypot(*offset))))
        first, second, lengths = map(np.concatenate, zip(*links))
        return first, second, lengths


def _last(following: dict[int, int], start: int) -> int:
    while following[start] != start:
        start = following[start]
    return start
