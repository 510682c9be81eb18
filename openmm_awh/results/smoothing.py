"""Taking the counting noise out of a surface, whose many bins hold few samples each.

The smooth surface is built up by a Gaussian filter that is applied again and again to the ratio of the counts to
those that the surface so far predicts (Tukey's twicing). The filter's width is the one with the least estimated
error (Stein's unbiased risk), and may be zero. What then remains between the counts and the surface is searched for
ridges, valleys and spikes. Those that stand out of the noise are put back, and the rest widens the error bars.
"""

import itertools
from collections.abc import Iterator

import numpy as np

from ..core.logspace import Array
from .jackknife import even_groups
from .stretches import Solution

_WIDTHS = 0.7 * 1.25 ** np.arange(9)  # bins
_ROUNDS = 8
_EMPTY = 0.01  # counts added to both sides of a ratio, so that it stays near one far from all samples
_GROUPS = 16  # for the noise that enters the choice of the width
_LINE = np.arange(-5, 6)  # the bins along which a ridge is looked for
_REAL = 3.0  # standard errors, above which a misfit is put back
_SUSPECT = 1.3  # standard errors, above which the misfit of a line counts towards the error


class Smoother:
    """Of a table of bins. `rings` says of each axis whether it closes on itself."""

    def __init__(self, shape: tuple[int, ...], rings: list[bool]) -> None:
        self._shape, self._rings = shape, rings

    def __call__(self, raw: Solution, log_exposure: Array) -> tuple[Solution, Array]:
        """The smooth surface, and the variance that stands for what it may hide.

        A bin of free energy F is expected to hold exp(log_exposure − F) samples.
        """
        is_known = np.isfinite(raw.values)
        log_exposure = log_exposure.reshape(self._shape)
        counts = np.nan_to_num(np.exp(log_exposure - raw.values.reshape(self._shape)))
        noise = counts * raw.pulls.reshape(-1, *self._shape)
        width = self._best_width(counts, log_exposure, noise, raw.samples)
        if width is None:
            return raw, np.zeros(len(raw.values))
        values, expected = self.fit(counts, log_exposure, width)
        pulls = self._response(noise, expected, width)
        hidden = np.zeros(self._shape)
        for direction in self._directions():
            seen, predicted = (self._along(table, direction) + _EMPTY for table in (counts, expected))
            misfit, its_pulls = np.log(predicted / seen), self._along(noise - expected * pulls, direction) / seen
            variance = np.maximum((its_pulls**2).sum(axis=0), 1 / (seen + predicted))
            real = np.maximum(0, 1 - _REAL**2 * variance / np.maximum(misfit**2, 1e-12)) * (seen > 1)
            values, pulls = values + real * misfit, pulls + np.sqrt(real) * its_pulls
            expected = expected * np.exp(-real * misfit)
            if direction.any():
                hidden = np.maximum(hidden, (misfit**2 - _SUSPECT**2 * variance) * (1 - real))
        smooth = raw.derived(np.where(is_known, values.ravel(), np.nan), pulls.reshape(len(pulls), -1))
        return smooth, hidden.ravel()

    def fit(self, counts: Array, log_exposure: Array, width: float) -> tuple[Array, Array]:
        """The smooth free energy, and the counts that it predicts."""
        filters = self._filters(width)
        seen = _filtered(counts, filters) + _EMPTY
        values = _filtered(log_exposure - np.log(seen), self._filters(width, keeps_slopes=True))
        for _ in range(_ROUNDS):
            values = values + np.log((_filtered(_expected(log_exposure, values), filters) + _EMPTY) / seen)
        return values, _expected(log_exposure, values)

    def _response(self, noise: Array, expected: Array, width: float) -> Array:
        """How the fit follows small changes of the counts, to first order."""
        filters = self._filters(width)
        scale, response = _filtered(expected, filters) + _EMPTY, np.zeros_like(noise)
        for _ in range(_ROUNDS + 1):
            response += _filtered(noise - expected * response, filters) / scale
        return response

    def _best_width(self, counts: Array, log_exposure: Array, noise: Array, samples: Array) -> float | None:
        """The misfit of the counts, plus twice the covariance of the fit with them, estimates the fit's error."""
        noise = np.add.reduceat(noise, np.flatnonzero(np.diff(even_groups(samples, _GROUPS), prepend=-1)))
        weight = 1 / (_filtered(counts, self._filters(_WIDTHS[0])) + _filtered(counts, self._filters(2.0)) + 1)
        best, least = None, 2 * float((weight * noise**2).sum())
        for width in _WIDTHS[max(self._shape) >= 6 * _WIDTHS]:
            expected = self.fit(counts, log_exposure, width)[1]
            covariance = (noise * expected * self._response(noise, expected, width)).sum(axis=0)
            risk = float((weight * ((counts - expected) ** 2 + 2 * covariance)).sum())
            if risk > least and best is not None:
                break
            if risk < least:
                best, least = width, risk
        return best

    def _filters(self, width: float, keeps_slopes: bool = False) -> list[Array]:
        """A matrix for each axis. With `keeps_slopes` a straight line passes unchanged, also at the ends."""
        filters = []
        for size, is_ring in zip(self._shape, self._rings):
            offsets = np.arange(size) - np.arange(size)[:, None]
            if is_ring:
                offsets = (offsets + size // 2) % size - size // 2
            kernel = np.exp(-0.5 * (offsets / width) ** 2) * (np.abs(offsets) <= 4 * width + 1)
            if keeps_slopes and not is_ring and size > 1:
                first, second = ((kernel * offsets**power).sum(axis=1, keepdims=True) for power in (1, 2))
                kernel = kernel * (second - first * offsets)
            filters.append(kernel / kernel.sum(axis=1, keepdims=True))
        return filters

    def _directions(self) -> Iterator[Array]:
        """Along each axis, along the diagonals of each pair of axes, and last none at all, for a single bin."""
        steps = np.eye(len(self._shape), dtype=int)
        yield from steps
        for one, other in itertools.combinations(steps, 2):
            yield from (one + other, one - other)
        yield 0 * steps[0]

    def _along(self, table: Array, direction: Array) -> Array:
        """Sums over a line of bins through each bin. The table may have more axes in front."""
        if not direction.any():
            return table
        margins = _LINE.max() * np.abs(direction)
        for dim, (margin, is_ring) in enumerate(zip(margins, self._rings), start=table.ndim - len(direction)):
            widths = [(margin, margin) if d == dim else (0, 0) for d in range(table.ndim)]
            table = np.pad(table, widths, mode="wrap" if is_ring else "constant")
        total = np.zeros((*table.shape[: -len(direction)], *self._shape))
        for corner in margins + np.outer(_LINE, direction):
            window: tuple = (..., *(slice(first, first + size) for first, size in zip(corner, self._shape)))
            total += table[window]
        return total


def _expected(log_exposure: Array, values: Array) -> Array:
    return np.exp(np.minimum(log_exposure - values, 50.0))


def _filtered(table: Array, filters: list[Array]) -> Array:
    """The filters act on the table's last axes."""
    for dim, matrix in enumerate(filters, start=table.ndim - len(filters)):
        table = (table.swapaxes(dim, -1) @ matrix.T).swapaxes(dim, -1)
    return table
