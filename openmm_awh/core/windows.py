"""The weights ω(λ) = exp(θ(λ) − E(x, λ)) / Z of samples, over the grid points that are near enough to count."""

import math
from functools import cached_property

import numpy as np

from .grid import Axis, Grid
from .logspace import Array, log

WEIGHTS_AT_ONCE = 1_000_000
_NEGLECTED = 11.0  # windows whose weight is this many kT below the nearest one's are left out
_SHORT_AXIS, _GENTLE = 256, 120.0  # windows, and kT


class Windows:
    """The grid under one θ."""

    def __init__(self, grid: Grid, theta: Array) -> None:
        self.grid = grid
        self.theta = theta

    @cached_property
    def widths(self) -> list[int]:
        return [self._width(d) for d in self.grid.umbrella_dims]

    @cached_property
    def is_gentle(self) -> bool:
        """Whether exp(θ) is in range and the axes are short, so that matrix products can do the sums."""
        return max(self.grid.shape) <= _SHORT_AXIS and bool(np.ptp(self.theta) < _GENTLE)

    def _width(self, dim: int) -> int:
        """A steep θ can outweigh the spring, so the reach grows with the steepest step."""
        axis = self.grid.axes[dim]
        if not np.isfinite(self.theta).all():
            return axis.size  # the nearest unmasked window can be anywhere
        theta = self.theta.reshape(self.grid.shape)
        steps = theta - np.roll(theta, 1, dim) if axis.period else np.diff(theta, axis=dim)
        slope, curvature = np.abs(steps).max(), axis.stiffness * axis.spacing**2
        reach = (slope + math.sqrt(slope**2 + 2 * _NEGLECTED * curvature)) / curvature
        return min(axis.size, 2 * math.ceil(reach) + 1)

    @property
    def points_per_sample(self) -> int:
        return self.grid.n_discrete * math.prod(self.widths)

    def log_weights(self, values: Array, energies: Array) -> tuple[Array, Array]:
        """Flat grid indices and θ − E there, each as [sample, discrete state, window]."""
        count = len(energies)
        offsets, springs = np.zeros((count, 1), np.intp), np.zeros((count, 1))
        for u, axis in enumerate(self.grid.umbrellas):
            near, energy = neighbours(axis, values[:, u], self.widths[u])
            near = near * self.grid.umbrella_strides[u]
            offsets = (offsets[:, :, None] + near[:, None, :]).reshape(count, -1)
            springs = (springs[:, :, None] + energy[:, None, :]).reshape(count, -1)
        points = self.grid.offsets[:, None] + offsets[:, None, :]
        logs = self.theta[points]
        logs -= springs[:, None, :]
        logs -= energies[:, :, None]
        return points, logs

    def log_partition(self, values: Array, energies: Array, log_z: Array) -> Array:
        """ln Σ exp(−E − log_z) over these samples, for every point. `log_z` must be near the one that θ gives."""
        grid = self.grid
        if len(grid.umbrellas) > 1 and self.is_gentle:  # the weight is a product of one factor for each axis
            top = self.theta.max()
            springs, least = zip(*map(spring_factors, grid.umbrellas, values.T))
            factors = [np.exp(top - energies - (sum(least) + log_z)[:, None]), *springs]
            middle = (len(factors) + 1) // 2
            sums = np.empty(grid.size)
            sums[grid.by_state.ravel()] = (row_products(factors[:middle]).T @ row_products(factors[middle:])).ravel()
            return log(sums) - top
        total, batch = np.zeros(grid.size), max(1, WEIGHTS_AT_ONCE // self.points_per_sample)
        for first in range(0, len(values), batch):
            part = slice(first, first + batch)
            points, logs = self.log_weights(values[part], energies[part])
            total += np.bincount(points.ravel(), np.exp(logs - log_z[part, None, None]).ravel(), grid.size)
        return log(total) - np.where(np.isfinite(self.theta), self.theta, 0.0)


def row_products(factors: list[Array]) -> Array:
    """For each row, every product of one entry from each factor, with the last factor running fastest."""
    products = factors[0]
    for factor in factors[1:]:
        products = (products[:, :, None] * factor[:, None, :]).reshape(len(factor), -1)
    return products


def neighbours(axis: Axis, values: Array, width: int) -> tuple[Array, Array]:
    """For each value, `width` windows around it and their spring energies."""
    first = axis.nearest(values)[:, None] - width // 2
    if axis.period is None:
        near = np.minimum(np.maximum(first, 0), axis.size - width) + np.arange(width)
    else:
        near = (first + np.arange(width)) % axis.size
    return near, axis.energy(values[:, None], axis.points[near])


def spring_factors(axis: Axis, values: Array) -> tuple[Array, Array]:
    """exp(least − energy) as [value, window], and the least spring energy of each value."""
    energy = axis.energy(values[:, None], axis.points)
    least = energy.min(axis=1)
    return np.exp(np.maximum(least[:, None] - energy, -1.4 * _GENTLE)), least  # the floor avoids slow denormals
