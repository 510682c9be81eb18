"""Weighted histograms of the samples, with each stretch's part in their error."""

from collections.abc import Callable

import numpy as np
from scipy import sparse

from ..core.logspace import Array, log
from .jackknife import even_groups
from .mean_bias import MeanBias
from .stretches import Solution, Stretches

# Which bin each record falls in (negative for none), and ln of a factor on its weight as [record, column].
Binning = Callable[[Array], tuple[Array, Array]]

_MOST_PULLS = 20_000_000


class FeltBias:
    """The bias that each sample felt. Its weights are right only where the whole grid was at equilibrium."""

    samples_at_once = 100_000

    def __init__(self, stretches: Stretches) -> None:
        self.stretches = stretches
        self.pulls = np.zeros((stretches.count, 0))
        self._log_scales = np.array([history.log_scale for history in stretches.run_data.histories])

    def log_z(self, records: Array, stretch: Array) -> tuple[Array, sparse.csr_array]:
        return records["log_z"] - self._log_scales[self.stretches.walker[stretch]], sparse.csr_array((len(records), 0))


SampleBias = MeanBias | FeltBias


def log_histogram(bias: SampleBias, binning: Binning, bins: int, columns: int = 1) -> Solution:
    """−ln of the unbiased weight in each cell, flattened from [bin, column]. Each cell has a scale of its own."""
    size, samples = bins * columns, bias.stretches.samples
    row_of = np.arange(len(samples))
    if size * len(samples) > _MOST_PULLS:
        row_of = even_groups(samples, max(4, _MOST_PULLS // size))
    top, sums = np.full(size, -1e300), np.zeros((row_of[-1] + 1, size))
    sensitivity = sparse.csr_array((size, bias.pulls.shape[1]))
    for records, stretch in bias.stretches.read(bias.samples_at_once):
        (index, logs), (log_z, derivative) = binning(records), bias.log_z(records, stretch)
        inside = np.flatnonzero(index >= 0)
        cells = (index[inside, None] * columns + np.arange(columns)).ravel()
        logs, origins = (logs[inside] - log_z[inside, None]).ravel(), inside.repeat(columns)
        before = top.copy()
        np.maximum.at(top, cells, logs)
        weights, rescale = np.exp(logs - top[cells]), np.exp(before - top)
        sums *= rescale
        np.add.at(sums, (row_of[stretch[origins]], cells), weights)
        in_cells = sparse.csr_array((weights, (cells, origins)), shape=(size, len(records)))
        sensitivity = sparse.diags_array(rescale) @ sensitivity + in_cells @ derivative
    total = sums.sum(axis=0)
    through_bias = sensitivity @ np.add.reduceat(bias.pulls, np.flatnonzero(np.diff(row_of, prepend=-1))).T
    pulls = (through_bias.T - sums) / np.where(total > 0, total, 1.0)
    in_rows = np.bincount(row_of, samples)
    initial = np.bincount(row_of, samples * bias.stretches.initial) / np.maximum(in_rows, 1)
    return Solution(np.where(total > 0, -log(total) - top, np.nan), pulls, in_rows, initial).centred()
