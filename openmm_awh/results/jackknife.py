"""Errors from leaving out one group of samples at a time."""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..core.logspace import Array


@dataclass(frozen=True)
class Jackknife:
    values: Array
    shifts: Array  # [group, ...]: how the values change without that group
    finer: Array | None = None  # the same for shorter groups, whose error is a floor
    drift: Array | None = None  # [1, ...]: a change of the values that counts in full towards their error

    @classmethod
    def of_ratio(cls, numerators: Array, weights: Array) -> "Jackknife":
        total = weights.sum(axis=0)
        with np.errstate(divide="ignore", invalid="ignore"):
            values = numerators.sum(axis=0) / total
            return cls(values, (values * weights - numerators) / (total - weights))

    def difference(self, i: int, j: int) -> "Jackknife":
        return self._derived(self.values[j] - self.values[i], lambda shifts: shifts[:, j] - shifts[:, i])

    def about_mean(self, among: Array) -> "Jackknife":
        """With the errors of each value minus the mean of the chosen ones."""
        if not among.any():
            return self
        return self._derived(self.values, lambda shifts: shifts - shifts[:, among].mean(axis=1, keepdims=True))

    def only(self, among: Array) -> "Jackknife":
        return replace(self, values=np.where(among, self.values, np.nan))

    @property
    def errors(self) -> Array:
        """A few long groups can agree by chance. Many short ones err on the low side, but never by much."""
        levels = [self.shifts] if self.finer is None else [self.shifts, self.finer]
        variance = np.max([(len(shifts) - 1) * shifts.var(axis=0) for shifts in levels], axis=0)
        return np.sqrt(variance if self.drift is None else variance + self.drift[0] ** 2)

    @property
    def degrees_of_freedom(self) -> int:
        """With its floor, the error scatters as little as that from twice as many groups."""
        return (len(self.shifts) - 1) * (1 if self.finer is None else 2)

    def _derived(self, values: Array, change: Callable[[Array], Array]) -> "Jackknife":
        finer, drift = (None if part is None else change(part) for part in (self.finer, self.drift))
        return Jackknife(values, change(self.shifts), finer, drift)


def even_groups(lengths: Any, wanted: int) -> Array:
    """Labels that cut stretches of these lengths into consecutive groups of about equal length."""
    lengths = np.asarray(lengths, dtype=float)
    middles = (np.cumsum(lengths) - lengths / 2) / max(1.0, lengths.sum())
    return np.unique((middles * wanted).astype(int), return_inverse=True)[1]


def disagreement(first: Jackknife, second: Jackknife) -> tuple[float, float]:
    """The root mean square difference of two profiles, and its ratio to what their errors allow."""
    both: Array = np.isfinite(first.values + second.values)
    if both.sum() < 2:
        return math.inf, math.inf
    gap = float((first.values - second.values)[both].std())
    allowed = math.sqrt(sum(np.mean(part.about_mean(both).errors[both] ** 2) for part in (first, second)))
    return gap, gap / max(allowed, 1e-9)
