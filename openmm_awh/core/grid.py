"""The states λ: a product of axes, with the last axis running fastest."""

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..errors import InputError
from .logspace import Array

MAX_AXES = 4
MAX_POINTS = 1_000_000


@dataclass(frozen=True)
class Axis:
    """Evenly spaced harmonic windows on a variable or, with no stiffness, a list of states."""

    name: str
    size: int
    start: float = 0.0
    spacing: float = 1.0
    stiffness: float = 0.0  # force constant over kT
    period: float | None = None  # of the variable; the windows may cover only a part of it
    unit: str = field(default="", compare=False)
    jacobian: str = field(default="", compare=False)  # "distance", "angle", "unknown", or none if it is constant
    components: dict[str, list[float]] = field(default_factory=dict)  # what each state sets

    @property
    def is_umbrella(self) -> bool:
        return self.stiffness > 0

    @property
    def stop(self) -> float:
        return self.start + (self.size - 1) * self.spacing

    @cached_property
    def points(self) -> Array:
        return self.start + self.spacing * np.arange(self.size)

    @cached_property
    def edges(self) -> Array:
        return self.start + self.spacing * (np.arange(self.size + 1) - 0.5)

    @property
    def is_ring(self) -> bool:
        return self.period is not None and math.isclose(self.size * self.spacing, self.period)

    def shortest(self, difference: Array) -> Array:
        if self.period is None:
            return difference
        return difference - self.period * np.rint(difference / self.period)

    def unwrapped(self, values: Array) -> Array:
        """The images of `values` that lie nearest to the middle of the axis."""
        middle = (self.start + self.stop) / 2
        return values if self.period is None else middle + self.shortest(values - middle)

    def nearest(self, values: Array) -> Array:
        position = np.rint((self.unwrapped(values) - self.start) / self.spacing)
        return np.minimum(np.maximum(position, 0), self.size - 1).astype(np.intp)

    def contains(self, values: Array) -> Array:
        values = self.unwrapped(values)
        return self.is_ring | ((values >= self.edges[0]) & (values <= self.edges[-1]))

    def energy(self, values: Array, centers: Array) -> Array:
        return 0.5 * self.stiffness * self.shortest(values - centers) ** 2


class Grid:
    """A point's energy is that of its discrete state, plus one harmonic term for each umbrella axis."""

    def __init__(self, axes: list[Axis]) -> None:
        self.axes = axes
        self.shape = tuple(axis.size for axis in axes)
        self.size = math.prod(self.shape)
        _check(self)
        strides = [math.prod(self.shape[d + 1 :]) for d in range(len(axes))]
        self.umbrella_dims = tuple(d for d, axis in enumerate(axes) if axis.is_umbrella)
        self.discrete_dims = tuple(d for d, axis in enumerate(axes) if not axis.is_umbrella)
        self.umbrellas = [axes[d] for d in self.umbrella_dims]
        self.umbrella_strides = [strides[d] for d in self.umbrella_dims]
        self.discrete_shape = tuple(self.shape[d] for d in self.discrete_dims)
        # The flat index of every point, as [discrete state, window, window, ...].
        self.by_state = (
            np.arange(self.size)
            .reshape(self.shape)
            .transpose(self.discrete_dims + self.umbrella_dims)
            .reshape(-1, *(axis.size for axis in self.umbrellas))
        )
        self.n_discrete = len(self.by_state)
        self.offsets = self.by_state.reshape(self.n_discrete, -1)[:, 0]
        self.discrete_of = np.argsort(self.by_state.ravel()) // (self.size // self.n_discrete)

    def energies(self, values: Array, discrete_energies: Array) -> Array:
        """The reduced energy of every point for each of several samples."""
        total = discrete_energies[:, self.discrete_of]
        indices = np.unravel_index(np.arange(self.size), self.shape)
        for u, d in enumerate(self.umbrella_dims):
            total += self.axes[d].energy(values[:, u, None], self.axes[d].points)[:, indices[d]]
        return total

    def flat_index(self, state: int | tuple[int, ...]) -> int:
        """From a flat index or one index per axis; negative ones count from the end."""
        indices = np.asarray(state)
        shape = self.shape if indices.ndim else (self.size,)
        indices = np.atleast_1d(indices)
        fits = indices.dtype.kind in "iu" and len(indices) == len(shape)
        if not fits or any(not -size <= index < size for index, size in zip(indices, shape)):
            raise InputError(f"There is no state {state!r} in a grid of shape {self.shape}.")
        return int(np.ravel_multi_index(tuple(indices), shape, mode="wrap"))

    def projections(self, flags: Array) -> list[Array]:
        """For each axis, which of its slices hold a flagged point."""
        flags = flags.reshape(self.shape)
        dims = range(len(self.axes))
        return [np.asarray(flags.any(axis=tuple(o for o in dims if o != d))) for d in dims]

    def describe(self, point: int) -> str:
        parts = []
        for axis, index in zip(self.axes, np.unravel_index(point, self.shape)):
            value = axis.points[index]
            text = f"{math.degrees(value):.0f} deg" if axis.unit == "rad" else f"{value:.4g} {axis.unit}"
            parts.append(f"{axis.name} = {text}".strip())
        return ", ".join(parts)

    @cached_property
    def peak_weight(self) -> float:
        """The weight that one sample gives to the window that it sits in."""
        return math.prod(a.spacing * math.sqrt(a.stiffness / (2 * math.pi)) for a in self.umbrellas)


def _check(grid: Grid) -> None:
    if not 1 <= len(grid.axes) <= MAX_AXES:
        raise InputError(f"A grid takes 1 to {MAX_AXES} coordinates, not {len(grid.axes)}.")
    if grid.size > MAX_POINTS:
        raise InputError(
            f"The grid would have {grid.size:,} points {grid.shape}; the limit is {MAX_POINTS:,}. "
            "Lower the force constants, narrow the ranges or use fewer states."
        )
    names = [axis.name for axis in grid.axes]
    for axis in grid.axes:
        if axis.size < 2:
            raise InputError(f"'{axis.name}' needs at least 2 states, but has {axis.size}.")
        if names.count(axis.name) > 1:
            raise InputError(f"Two coordinates are named '{axis.name}'. Give each its own name.")
