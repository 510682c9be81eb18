"""Has the grid been crossed? By weight for the initial stage, and by visits for the round trips."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import maximum_filter

from .grid import Axis, Grid
from .logspace import Array

_RING_ZONES = 8
_TIP_SHARE = 16  # a tip is this fraction of the path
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
        before, after = (missing[-reach:], missing[:reach]) if axis.is_ring else np.zeros((2, reach), bool)
        running = np.concatenate([[0], before, missing, after]).cumsum()
        flags.append(running[2 * reach + 1 :] == running[: axis.size])
    return np.concatenate(flags)


def resembles_target(weight: Array, expected: Array, required: Array) -> bool:
    close = np.abs(weight - expected) <= _HISTOGRAM_TOLERANCE * expected
    return bool(expected[close & required].sum() > _HISTOGRAM_SHARE * expected[required].sum())


@dataclass
class Crossings:
    """One walker's passages of each axis, from end to end or through every part of a ring; then those of a mask."""

    counts: list[int]
    seen: list[int]  # a bit for each zone that the passage under way has touched

    @classmethod
    def none(cls, grid: Grid) -> "Crossings":
        return cls([0] * len(grid.axes), [0] * len(grid.axes))

    def follow(self, grid: Grid, zones: list[Array], states: Array) -> None:
        if len(zones) > len(self.counts) and not any(self.counts):  # a count that is under way cannot gain a route
            self.counts.append(0)
            self.seen.append(0)
        indices = np.unravel_index(states, grid.shape)
        for d, seen in enumerate(self.seen[: len(zones)]):
            every = int(np.bitwise_or.reduce(zones[d].ravel()))
            at = tuple(index if size > 1 else 0 for index, size in zip(indices, zones[d].shape))
            for zone in zones[d][at].tolist():
                seen |= zone
                if seen & every == every:
                    self.counts[d] += 1
                    seen = zone
            self.seen[d] = seen


def crossing_zones(grid: Grid, required: Array) -> list[Array]:
    """For each axis, a bit for the zone that each of its slices lies in. They broadcast to the grid's shape."""
    return list(np.ix_(*(_zones(axis, needed) for axis, needed in zip(grid.axes, grid.projections(required)))))


def tip_zones(grid: Grid, allowed: Array) -> list[Array]:
    """A mask can bend the grid into a path whose tips are not the ends of any axis. Empty without a mask."""
    if allowed.all() or len(grid.axes) == 1:
        return []
    from_anywhere = _steps_from(int(allowed.argmax()), grid, allowed)
    from_one_tip = _steps_from(int(from_anywhere.argmax()), grid, allowed)
    length = from_one_tip.max()
    zones = (from_one_tip <= length // _TIP_SHARE) * 1 + (from_one_tip >= length - length // _TIP_SHARE) * 2
    return [(zones * (from_one_tip >= 0)).reshape(grid.shape)]


def _steps_from(point: int, grid: Grid, allowed: Array) -> Array:
    """The length of the shortest way to each point over allowed neighbours, or −1 where there is none."""
    modes = ["wrap" if axis.is_ring else "constant" for axis in grid.axes]
    steps = np.full(grid.size, -1)
    front, distance = np.arange(grid.size) == point, 0
    while front.any():
        steps[front] = distance
        front = maximum_filter(front.reshape(grid.shape), 3, mode=modes).ravel() & allowed & (steps < 0)
        distance += 1
    return steps


def _zones(axis: Axis, needed: Array) -> Array:
    index = np.arange(axis.size)
    if axis.is_ring:
        return np.where(needed, 1 << (index * _RING_ZONES // axis.size), 0)
    first, last = np.flatnonzero(needed)[[0, -1]]
    return (index <= first) * 1 + (index >= last) * 2
