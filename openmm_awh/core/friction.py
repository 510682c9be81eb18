"""The friction metric: the time integral of the autocorrelation of the force on λ.

Lindahl, Lidmar and Hess (Phys. Rev. E 98, 023312) estimate it from block sums of ω ∂E/∂λ. Those sums are
the λ derivative of the block's partition function, so here they are differences between neighbouring
states. That needs no derivative from the force field, and measures each step as large as it really is.
"""

import numpy as np

from .block_sums import Block
from .grid import Grid
from .logspace import Array

_LEAST_WEIGHT = 8.0  # peak weights, below which a step has no estimate
_TARGET_RANGE = (0.3, 5.0)  # relative to the mean: the metric can neither starve a state nor run away


def moments(grid: Grid, blocks: list[Block], squared: Array, free_energy: Array) -> Array:
    """Sums over blocks, which can be added over walkers."""
    sums = np.zeros((4 + len(grid.axes), *grid.shape))
    sums[0] = squared.reshape(grid.shape)
    for block in blocks:
        z = np.exp(np.minimum(block.log_z + free_energy, 200)).reshape(grid.shape)
        products = [z * np.roll(z, -1, d) for d in range(z.ndim)]
        sums[1:] += [block.weight.reshape(grid.shape), z, z * z, *products]
    return sums


def step_friction(grid: Grid, sums: Array) -> list[Array]:
    """For each axis, the friction of the step from each point to the next, in kT × samples per step²."""
    squared, weight, z, zz, *products = sums
    frictions = []
    with np.errstate(divide="ignore", invalid="ignore", over="ignore"):
        effective = np.where(weight > _LEAST_WEIGHT * grid.peak_weight, weight**2 / squared, np.nan)
        own = zz / z**2
        for d, axis in enumerate(grid.axes):
            variance = own + np.roll(own, -1, d) - 2 * products[d] / (z * np.roll(z, -1, d))
            friction = 0.5 * np.maximum(variance, 0) * np.sqrt(effective * np.roll(effective, -1, d))
            if not axis.is_ring:
                friction.swapaxes(0, d)[-1] = np.nan
            frictions.append(friction)
    return frictions


def at_points(steps: Array, dim: int) -> Array:
    """The mean of the steps on either side of each point."""
    return _known_mean([steps, np.roll(steps, 1, dim)])


def log_metric(grid: Grid, sums: Array, target: Array) -> Array:
    """ln of the factor √det(friction) on the target, which evens out the error made per sample."""
    volume = np.ones(grid.shape)
    for dim, steps in enumerate(step_friction(grid, sums)):
        friction = at_points(steps, dim)
        for d in grid.umbrella_dims:  # neighbouring windows share their physics, but not their noise
            friction = _known_mean([friction, *(_shifted(friction, grid, d, by) for by in (-1, 1))])
        volume *= np.sqrt(friction)
    flat = volume.ravel()
    known = np.isfinite(flat) & (target > 0)
    if not flat[known].any():
        return np.zeros(grid.size)
    relative = np.where(known, flat / np.average(flat[known], weights=target[known]), 1.0)
    return np.log(relative.clip(*_TARGET_RANGE))


def _shifted(values: Array, grid: Grid, dim: int, by: int) -> Array:
    mode = "wrap" if grid.axes[dim].is_ring else "clip"
    return np.take(values, np.arange(grid.shape[dim]) + by, axis=dim, mode=mode)  # type: ignore[call-overload]


def _known_mean(arrays: list[Array]) -> Array:
    known = np.isfinite(arrays)
    with np.errstate(invalid="ignore"):
        return np.where(known, arrays, 0).sum(axis=0) / known.sum(axis=0)
