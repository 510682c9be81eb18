"""The convolved bias b(ξ) = ln Σ_λ exp(θ(λ) − Q(ξ, λ)) of each discrete state, as a cubic B-spline.

The force evaluates this very spline, and samples are reweighted with it. So the distance between the
spline and the exact sum costs a little flatness, but never correctness.

Beyond a non-periodic axis b is the spline, which levels off, minus a harmonic wall.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np

from .grid import Axis
from .logspace import Array, log_sum
from .windows import Windows, neighbours, row_products, spring_factors

_MARGIN = 10  # knots on either side of a non-periodic axis


@dataclass(frozen=True)
class Knots:
    """Knot i lies at origin + i·spacing; the coefficients run from i = −1 to intervals + 2."""

    origin: float
    spacing: float
    intervals: int

    @classmethod
    def along(cls, axis: Axis) -> "Knots":
        if axis.period is None:
            return cls(axis.start - _MARGIN * axis.spacing, axis.spacing, axis.size - 1 + 2 * _MARGIN)
        intervals = math.ceil(axis.period / axis.spacing - 1e-9)
        return cls(axis.start, axis.period / intervals, intervals)

    @property
    def size(self) -> int:
        return self.intervals + 4

    @property
    def places(self) -> Array:
        """At which the exact sum is taken: one more on either side."""
        return self.origin + self.spacing * np.arange(-2, self.intervals + 4)


class Spline:
    def __init__(self, windows: Windows) -> None:
        grid = windows.grid
        self._axes = grid.umbrellas
        self._knots = [Knots.along(axis) for axis in self._axes]
        table = windows.theta[grid.by_state]
        for u, (axis, knots) in enumerate(zip(self._axes, self._knots)):
            table = _convolve(table.swapaxes(u + 1, -1), axis, knots, windows, u).swapaxes(u + 1, -1)
        # A discrete state that is masked everywhere is never applied, but must not spread NaN.
        self._masked = np.isinf(table).reshape(len(table), -1).any(axis=1)
        table[self._masked] = 0.0
        for u, axis in enumerate(self._axes):
            table = _coefficients(table.swapaxes(u + 1, -1), axis).swapaxes(u + 1, -1)
        self.coefficients = np.ascontiguousarray(table)  # [discrete state, knot, knot, ...]

    def __call__(self, values: Array) -> Array:
        """b as [sample, discrete state]."""
        cells, _, bases = self._locate(values)
        weights = row_products(list(bases))
        walls = sum(_wall(axis, value) for axis, value in zip(self._axes, values.T) if axis.period is None)
        flat = self.coefficients.reshape(len(self.coefficients), -1)
        bias = ((flat[:, cells] * weights).sum(axis=2) - walls).T
        bias[:, self._masked] = -np.inf
        return bias

    def slopes(self, values: Array, discrete_states: Array) -> Array:
        """∂b/∂ξ as [sample, umbrella], each sample in its own discrete state."""
        cells, fractions, bases = self._locate(values)
        near = self.coefficients.reshape(len(self.coefficients), -1)[discrete_states[:, None], cells]
        rises, slopes = _basis_slope(fractions), np.empty(values.shape)
        for u, (axis, knots, value) in enumerate(zip(self._axes, self._knots, values.T)):
            weights = row_products([*bases[:u], rises[u], *bases[u + 1 :]])
            slopes[:, u] = np.einsum("ij,ij->i", near, weights) / knots.spacing
            if axis.period is None:
                slopes[:, u] -= axis.stiffness * (value - value.clip(axis.start, axis.stop))
        return slopes

    def _locate(self, values: Array) -> tuple[Array, Array, Array]:
        """The coefficients that act on each sample; and along each axis, its place in its interval and the basis."""
        cells, fractions = np.zeros((len(values), 1), np.intp), []
        for axis, knots, value in zip(self._axes, self._knots, values.T):
            position = (value - knots.origin) / knots.spacing
            position = position % knots.intervals if axis.period else position.clip(0, knots.intervals)
            cell = np.floor(position)
            around = cell.astype(np.intp)[:, None] + np.arange(4)
            cells = (cells[:, :, None] * knots.size + around[:, None, :]).reshape(len(values), -1)
            fractions.append(position - cell)
        places = np.array(fractions)
        return cells, places, _basis(places)


def _convolve(table: Array, axis: Axis, knots: Knots, windows: Windows, u: int) -> Array:
    if windows.is_gentle:
        factors, offsets = _kernel(knots, axis.size, axis.start, axis.spacing, axis.stiffness, axis.period)
        top = table.max(axis=-1, keepdims=True)
        return np.log(np.exp(table - top) @ factors.T) + top + offsets
    places = knots.places
    near, springs = neighbours(axis, places, windows.widths[u])
    rows = table.reshape(-1, axis.size)
    batch = max(1, 2_000_000 // near.size)
    parts = [log_sum(rows[i : i + batch, near.T] - springs.T, axis=1) for i in range(0, len(rows), batch)]
    return (np.concatenate(parts) + _wall(axis, places)).reshape(*table.shape[:-1], -1)


@lru_cache(maxsize=8)
def _kernel(knots: Knots, *windows: Any) -> tuple[Array, Array]:
    """It is the same at every update. An Axis cannot be a key, so `windows` are its fields."""
    axis = Axis("", *windows)
    factors, least = spring_factors(axis, knots.places)
    return factors, _wall(axis, knots.places) - least


def _coefficients(table: Array, axis: Axis) -> Array:
    """Local coefficients with which the spline is exact for cubics."""
    coefficients = (8 * table[..., 1:-1] - table[..., :-2] - table[..., 2:]) / 6
    if axis.period is None:  # level ends, so that the force is continuous where the table stops
        coefficients[..., :2] = coefficients[..., 2:3]
        coefficients[..., -3:] = coefficients[..., -4:-3]
    return coefficients


def _basis(t: Array) -> Array:
    rest = 1 - t
    return np.stack([rest**3, 4 - 3 * t**2 * (2 - t), 4 - 3 * rest**2 * (2 - rest), t**3], axis=-1) / 6


def _basis_slope(t: Array) -> Array:
    rest = 1 - t
    return np.stack([-(rest**2), t * (3 * t - 4), rest * (4 - 3 * rest), t**2], axis=-1) / 2


def _wall(axis: Axis, values: Array) -> Array:
    if axis.period is not None:
        return np.zeros_like(values)
    return axis.energy(values, values.clip(axis.start, axis.stop))
