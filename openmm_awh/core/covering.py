"""Has the grid been crossed? By weight for the initial stage, and by visits for the round trips."""

from dataclasses import dataclass

import numpy as np

from .grid import Axis, Grid
from .logspace import Array

_RING_ZONES = 8
_HISTOGRAM_TOLERANCE = 0.5
_HISTOGRAM_SHARE = 0.8


def covered_slices(grid: Grid, weight: Array, required: Array) -> Array:
    """One flag for each slice of each axis: has this walker sampled a quarter of the axis either side of it?

    The grid is covered when every flag is set by some walker. Walkers that sit still set none.
    """
    flags = []
    visits = grid.projections(weight > grid.peak_weight)
    for axis, visited, needed in zip(grid.axes, visits, grid.projections(required)):
        missing = needed & ~visited
        reach = -(-axis.size // 4)
        padded = np.pad(missing, reach, mode="wrap" if axis.is_ring else "constant")
        running = np.concatenate([[0], np.cumsum(padded)])
        flags.append(running[2 * reach + 1 :] == running[: axis.size])
    return np.concatenate(flags)


def resembles_target(weight: Array, expected: Array, required: Array) -> bool:
    close = np.abs(weight - expected) <= _HISTOGRAM_TOLERANCE * expected
    return bool(expected[close & required].sum() > _HISTOGRAM_SHARE * expected[required].sum())


@dataclass
class Crossings:
    """One walker's passages of each axis: from end to end, or through every part of a ring."""

    counts: list[int]
    seen: list[int]  # a bit for each zone that the passage under way has touched

    @classmethod
    def none(cls, grid: Grid) -> "Crossings":
        return cls([0] * len(grid.axes), [0] * len(grid.axes))

    def follow(self, grid: Grid, zones: list[Array], states: Array) -> None:
        for d, indices in enumerate(np.unravel_index(states, grid.shape)):
            every = int(np.bitwise_or.reduce(zones[d]))
            seen = self.seen[d]
            for zone in zones[d][indices].tolist():
                seen |= zone
                if seen & every == every:
                    self.counts[d] += 1
                    seen = zone
            self.seen[d] = seen


def crossing_zones(grid: Grid, required: Array) -> list[Array]:
    return [_zones(axis, needed) for axis, needed in zip(grid.axes, grid.projections(required))]


def _zones(axis: Axis, needed: Array) -> Array:
    index = np.arange(axis.size)
    if axis.is_ring:
        return np.where(needed, 1 << (index * _RING_ZONES // axis.size), 0)
    first, last = np.flatnonzero(needed)[[0, -1]]
    return (index <= first) * 1 + (index >= last) * 2
