"""The samples that an estimate rests on, cut into stretches of time, and each stretch's part in the error."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..core.logspace import Array
from .jackknife import Jackknife, even_groups
from .run_data import RunData

_FINER = 4  # short groups in each long one


class Stretches:
    """Each walker's samples from its start on, in equal stretches. They are numbered walker by walker."""

    def __init__(self, run_data: RunData, starts: list[int], wanted: int) -> None:
        self.run_data, self.starts = run_data, starts
        self.each = 2 * math.ceil(wanted / 2 / len(starts))  # even, so that a walker's samples have two halves
        self.count = self.each * len(starts)
        self.walker = np.arange(self.count) // self.each

    @cached_property
    def samples(self) -> Array:
        lengths = [history.walker.recorded - start for history, start in zip(self.run_data.histories, self.starts)]
        return np.diff(np.ceil(np.outer(lengths, np.arange(self.each + 1)) / self.each)).ravel()

    @cached_property
    def initial(self) -> Array:
        """The share of each stretch that lies before the last doubling. In an early run there is no later part."""
        if self.run_data.is_early:
            return np.zeros(self.count)
        return self.share_before([history.walker.sums.first for history in self.run_data.histories])

    def share_before(self, positions: list[int]) -> Array:
        """Of each stretch, given a position in each walker's records."""
        samples, before = self.samples.reshape(-1, self.each), np.subtract(positions, self.starts)[:, None]
        return ((before - samples.cumsum(axis=1) + samples) / np.maximum(samples, 1)).clip(0, 1).ravel()

    def read(self, most: int = 100_000) -> Iterator[tuple[Array, Array]]:
        """Pieces of at most so many records of one walker, with the stretch of each record."""
        for number, (history, start) in enumerate(zip(self.run_data.histories, self.starts)):
            done, length = 0, history.walker.recorded - start
            for records in history.read(start, most):
                yield records, number * self.each + (done + np.arange(len(records))) * self.each // length
                done += len(records)


@dataclass(frozen=True)
class Solution:
    """Values that all stretches give together. To first order, their error is a sum of one pull from each."""

    values: Array  # NaN where the samples say nothing
    pulls: Array  # [stretch, value]; they add up to zero
    samples: Array  # of each stretch
    initial: Array | None = None  # see `Stretches.initial`

    def centred(self) -> "Solution":
        """For pulls that hold the stretches' whole weights, rather than their departures from the mean."""
        shares = self.samples / max(1, self.samples.sum())
        return self.derived(self.values, self.pulls - np.outer(shares, self.pulls.sum(axis=0)))

    def derived(self, values: Array, pulls: Array) -> "Solution":
        return Solution(values, pulls, self.samples, self.initial)

    def difference(self, i: int, j: int) -> "Solution":
        return self.derived(self.values[[j]] - self.values[[i]], self.pulls[:, [j]] - self.pulls[:, [i]])

    def jackknife(self, groups: int, among: Array | slice = slice(None)) -> Jackknife:
        """What the chosen stretches alone give, to first order."""
        taken = self.samples[among] > 0
        if not taken.any():
            return Jackknife(np.full_like(self.values, np.nan), np.zeros((1, len(self.values))))
        pulls, samples = self.pulls[among][taken], self.samples[among][taken]
        firsts = np.flatnonzero(np.diff(even_groups(samples, groups), prepend=-1))
        shares = samples / self.samples.sum()
        whole = pulls.sum(axis=0) / shares.sum()
        other_pulls, other_shares = (part.sum(axis=0) - np.add.reduceat(part, firsts) for part in (pulls, shares))
        return Jackknife(self.values + whole, other_pulls / np.maximum(other_shares, 1e-9)[:, None] - whole)

    def with_floor(self, groups: int, among: Array | slice = slice(None)) -> Jackknife:
        """A start that still relaxes may be too faint to detect, so the initial stage's pull adds to the error."""
        long, short = (self.jackknife(parts * groups, among) for parts in (1, _FINER))
        drift = None if self.initial is None else (self.initial @ self.pulls)[None]
        return Jackknife(long.values, long.shifts, short.shifts, drift)
