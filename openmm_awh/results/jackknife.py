"""Errors from leaving out one group of samples at a time."""

from dataclasses import dataclass

import numpy as np

from ..core.logspace import Array, log_sum

# A bin that one group alone has visited gets an error of about 1.3 kT: the scatter of the log of one visit's length.
_LARGEST_SHARE = 0.75


@dataclass(frozen=True)
class Jackknife:
    values: Array
    shifts: Array  # [group, ...]: how the values change without that group

    @classmethod
    def of_free_energy(cls, log_z: Array) -> "Jackknife":
        """From each group's ln of a partition function. NaN where all of them are zero."""
        total = log_sum(log_z, axis=0)
        total = np.where(np.isfinite(total), total, np.nan)
        return cls(-total, -np.log1p(-np.minimum(np.exp(log_z - total), _LARGEST_SHARE)))

    @classmethod
    def of_ratio(cls, numerators: Array, weights: Array) -> "Jackknife":
        total = weights.sum(axis=0)
        with np.errstate(divide="ignore", invalid="ignore"):
            values = numerators.sum(axis=0) / total
            return cls(values, (values * weights - numerators) / (total - weights))

    def difference(self, i: int, j: int) -> "Jackknife":
        return Jackknife(self.values[j] - self.values[i], self.shifts[:, j] - self.shifts[:, i])

    def about_mean(self, among: Array) -> "Jackknife":
        """With the errors of each value minus the mean of the chosen ones."""
        if not among.any():
            return self
        return Jackknife(self.values, self.shifts - self.shifts[:, among].mean(axis=1, keepdims=True))

    @property
    def errors(self) -> Array:
        return np.sqrt((len(self.shifts) - 1) * self.shifts.var(axis=0))
