"""The diffusion constant along one umbrella, from how often the variable passes between two levels.

If it passes N times between a and b, in either direction, during n samples that are Δt apart, then

    2 n Δt / N = ∫ dξ / (p D) + e(a) + e(b),

with p its density under the bias. The end terms e hold all that happens too fast to be diffusion: what falls between
two samples, and inertia. Moving one level by a bin, while the other stays far away, adds that bin's 1 / (p D) and the
change of e. That change has opposite signs for an upper and a lower level, so the mean of the two is free of it.
"""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.grid import Axis
from ..core.logspace import Array
from .run_data import RunData
from .stretches import Solution, Stretches

_FEWEST_BINS, _MOST_BINS = 64, 256
_SEPARATION = 1 / 8  # of the range, between the two levels
_LONGEST_STEP = 0.7  # of the separation: the root mean square move between two samples, where that is largest
_LONGEST_SLIP = 1.5  # of the separation: the length that the end terms stand for
_FEWEST_PASSAGES = 8  # between two levels; fewer can look like flight by chance
_WALL = 2.0  # window widths, over which the bias pushes back at an end
_NUDGE = 1e-5


@dataclass(frozen=True)
class _Counts:
    """Each is [stretch, bin], or its sum over the stretches. A pair of levels is counted at its lower one."""

    visits: Array
    near: Array  # passages between levels that are the separation apart
    far: Array  # and one bin further


def obstacle_to_counting(run_data: RunData) -> str:
    """Why passages say nothing of this run's diffusion, if they do not."""
    if len(run_data.rules.grid.axes) > 1 or not run_data.rules.grid.umbrellas:
        return "It needs a run with one coordinate, an umbrella."
    if not run_data.rules.convolved:
        return 'The spring of potential = "umbrella" holds the variable back. Run with potential = "convolved".'
    return "" if run_data.has_records else "It needs the samples themselves, which were not kept or are damaged."


class Passages:
    """Only the samples since the last doubling count. Before it, the moving bias drives the variable along."""

    def __init__(self, stretches: Stretches) -> None:
        self._stretches, self._run_data = stretches, stretches.run_data
        self.axis = axis = self._run_data.rules.grid.axes[0]
        bins = min(max(axis.size - (not axis.is_ring), _FEWEST_BINS), _MOST_BINS)
        low, high = (axis.edges[0], axis.edges[-1]) if axis.is_ring else (axis.start, axis.stop)
        self.edges = np.linspace(low, high, bins + 1)
        self.width = float(self.edges[1] - self.edges[0])
        self._separation = round(_SEPARATION * bins)
        self._count([self._separation, self._separation + 1, 2 * self._separation, 2 * self._separation + 1])

    def inverse_diffusion(self, doubled: bool = False) -> Solution:
        """1 / D of each bin, in samples per unit². `doubled` takes the levels twice as far apart."""
        separation = self._separation * (2 if doubled else 1)
        parts = (self._visits, self._passages[separation], self._passages[separation + 1])
        values = self._of_counts(_Counts(*(part.sum(axis=0) for part in parts)), separation)
        nudged = self._of_counts(_Counts(*(part.sum(axis=0) + _NUDGE * part for part in parts)), separation)
        return Solution(values, np.nan_to_num(nudged - values) / _NUDGE, self._stretches.samples)

    def at_windows(self) -> Solution:
        """1 / D as a mean over about the width of each window."""
        inverse, width = self.inverse_diffusion(), max(self.axis.spacing, self.width)
        distances = self.axis.shortest(self.axis.points[:, None] - (self.edges[:-1] + self.width / 2))
        weights = (
            np.exp(-((distances / width) ** 2) / 2) * (np.abs(distances) < 3 * width) * np.isfinite(inverse.values)
        )
        with np.errstate(invalid="ignore"):
            weights /= weights.sum(axis=1, keepdims=True)
        return inverse.derived(weights @ np.nan_to_num(inverse.values), inverse.pulls @ weights.T)

    @cached_property
    def obstacle(self) -> str:
        """Why the variable is too fast to have a diffusion constant here, if it is."""
        separation, interval = self._separation * self.width, self._run_data.info.interval
        if self._step > _LONGEST_STEP * separation:
            shorter = math.floor(interval * (_LONGEST_STEP * separation / self._step) ** 2 / 4)
            return (
                f"'{self.axis.name}' moves by up to {self._step:.2g} {self.axis.unit} between two samples, too far "
                f"to follow its diffusion. Run with an interval of at most {max(1, shorter)} steps, not {interval}."
            )
        if self._slip > _LONGEST_SLIP * separation:
            if np.median(self._passages[self._separation].sum(axis=0)) < _FEWEST_PASSAGES:
                return f"The run is too short to tell whether '{self.axis.name}' diffuses. Run it for longer."
            return (
                f"'{self.axis.name}' flies rather than diffuses: it keeps its direction over much of its range, so it "
                "has no local diffusion constant. That takes a solvent, more friction or a longer range."
            )
        return ""

    @cached_property
    def _step(self) -> float:
        """In the fastest eighth of the range."""
        squares, visits = (_window_sums(part, self._separation) for part in (self._squares, self._visits.sum(axis=0)))
        return math.sqrt((squares / np.maximum(visits, 1)).max())

    @property
    def _slip(self) -> float:
        """By how much the levels seem further apart than they are."""
        separation, visits = self._separation, self._visits.sum(axis=0)
        with np.errstate(divide="ignore", invalid="ignore"):
            within = _window_sums(self.inverse_diffusion().values * self.width**2 / visits, separation)
            whole = 2 / self._passages[separation].sum(axis=0)[: len(within)]
            known = np.isfinite(within + whole)
            return separation * self.width * float(whole[known].sum() / within[known].sum() - 1)

    def _of_counts(self, counts: _Counts, separation: int) -> Array:
        near, far = (2 / np.where(passages > 0.5, passages, np.nan) for passages in (counts.near, counts.far))
        as_upper, as_lower = np.roll(far - near, separation, axis=-1), far - np.roll(near, -1, axis=-1)
        if not self.axis.is_ring:  # near an end, the other level would lie outside the range
            as_upper[..., :separation] = as_lower[..., :separation]
            as_lower[..., -separation:] = as_upper[..., -separation:]
        values = counts.visits * (as_upper + as_lower) / 2 / self.width**2
        if not self.axis.is_ring:  # the wall there would pass for a change of D
            wall = min(
                math.ceil(max(_WALL / math.sqrt(self.axis.stiffness), self._step) / self.width), self._separation
            )
            values[..., :wall] = values[..., wall : 2 * wall].mean(axis=-1, keepdims=True)
            values[..., -wall:] = values[..., -2 * wall : -wall].mean(axis=-1, keepdims=True)
        return values

    def _count(self, separations: list[int]) -> None:
        stretches, bins = self._stretches, len(self.edges) - 1
        self._visits, self._squares = np.zeros((stretches.count, bins)), np.zeros(bins)
        self._passages = {separation: np.zeros((stretches.count, bins)) for separation in separations}
        for walker, (history, start) in enumerate(zip(self._run_data.histories, stretches.starts)):
            first = max(start, self._run_data.first_settled(history))
            pieces = [records["values"][:, 0].copy() for records in history.read(first)]
            if sum(map(len, pieces)) < 2:
                continue
            path = _continuous(self.axis, np.concatenate(pieces))
            length = history.walker.recorded - start
            stretch = walker * stretches.each + (first - start + np.arange(len(path))) * stretches.each // length
            index = np.floor((path - self.edges[0]) / self.width).astype(int)
            self._visits += self._tally(stretch, index)
            self._squares += self._tally(stretch[1:], index[1:], np.diff(path) ** 2).sum(axis=0)
            moves = np.flatnonzero(np.diff(index, prepend=index[0] - 1))
            for separation, passages in self._passages.items():
                when, levels = _completed_passages(index[moves], separation)
                passages += self._tally(stretch[moves[when]], levels)

    def _tally(self, stretch: Array, index: Array, amounts: Array | None = None) -> Array:
        rows, bins = self._visits.shape
        inside = self.axis.is_ring | ((index >= 0) & (index < bins))
        cells = stretch * bins + index % bins
        return np.bincount(cells, inside if amounts is None else inside * amounts, rows * bins).reshape(rows, bins)


def _continuous(axis: Axis, values: Array) -> Array:
    return np.unwrap(values, period=axis.period) if axis.is_ring and axis.period else axis.unwrapped(values)


def _completed_passages(index: Array, separation: int) -> tuple[Array, Array]:
    """For each passage of a path of bins between two levels: where in the path it ends, and the lower level."""
    # The path was last above every pair up to `highest`, and last below every other.
    highest, trail = int(index[0]) - separation // 2, []
    for place in index.tolist():
        if place < highest:
            highest = place
        elif place - separation > highest:
            highest = place - separation
        trail.append(highest)
    lengths, lowest = np.abs(np.diff(trail)), np.minimum(trail[1:], trail[:-1]).astype(int) + 1
    move = np.repeat(np.arange(len(lengths)), lengths)
    within_move = np.arange(len(move)) - (np.cumsum(lengths) - lengths)[move]
    return move + 1, lowest[move] + within_move


def _window_sums(values: Array, length: int) -> Array:
    return np.convolve(values, np.ones(length), "valid")
