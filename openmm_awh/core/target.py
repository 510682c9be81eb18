"""The target distribution ρ: where the samples should go."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..errors import InputError, suggestion
from .grid import Grid
from .logspace import Array, log, normalised

KINDS = ("auto", "uniform", "cutoff", "boltzmann", "local_boltzmann")

_AUTO_CUTOFF = 14.0  # kT
_AUTO_FLOOR = 0.03  # the relative weight that "auto" leaves to points above its cutoff
_BOLTZMANN_REACH = 4.0  # points whose Boltzmann target is below exp(−this) need not be visited


@dataclass(frozen=True)
class Target:
    kind: str = "uniform"
    cutoff: float | None = None  # kT
    scaling: float | None = None
    floor: float = 0.0
    metric: bool = False
    weights: Array | None = None

    def log_density(self, grid: Grid, free_energy: Array, log_metric: Array) -> Array:
        """ln ρ. The local Boltzmann target starts here, and then follows the samples instead."""
        logs = log_metric + (0.0 if self.weights is None else log(self.weights))
        if self.cutoff is not None:
            below = -np.logaddexp(0, self._heights(grid, free_energy) - self.cutoff)
            logs = logs + np.logaddexp(below, log(self.floor))
        elif self.kind == "boltzmann" and self.scaling is not None:
            logs = logs - self.scaling * free_energy
        return normalised(logs)

    def required(self, grid: Grid, free_energy: Array) -> Array:
        """The points that a converged run must have sampled."""
        if self.cutoff is None and self.scaling is None:
            return self.allowed(grid)
        limit = self.cutoff or _BOLTZMANN_REACH / (self.scaling or 1.0)
        return self.allowed(grid) & (self._heights(grid, free_energy) < limit)

    def allowed(self, grid: Grid) -> Array:
        return np.ones(grid.size, bool) if self.weights is None else self.weights > 0

    def _heights(self, grid: Grid, free_energy: Array) -> Array:
        """Above the lowest point; beside umbrellas, the lowest one of the same discrete state."""
        open_points = np.where(self.allowed(grid), free_energy, np.finfo(float).max).reshape(grid.shape)
        dims = grid.umbrella_dims if grid.umbrellas and self.cutoff is not None else None
        return (free_energy.reshape(grid.shape) - open_points.min(axis=dims, keepdims=True)).ravel()


def make_target(grid: Grid, target: Any, cutoff: float | None, scaling: float | None, metric: bool | None) -> Target:
    """From the user's `target`, `target_cutoff`, `target_scaling` and `target_metric`."""
    named = isinstance(target, str)
    kind = target.lower().replace("-", "_").replace(" ", "_") if named else "uniform"
    if kind not in KINDS:
        raise InputError(f"There is no target '{target}'. {suggestion(kind, KINDS)}")
    if (cutoff is None and kind == "cutoff") or (cutoff is not None and kind not in ("cutoff", "auto")):
        raise InputError('target="cutoff" and target_cutoff go together. Give both or neither.')
    if cutoff is not None and not cutoff > 0:
        raise InputError(f"target_cutoff must be greater than zero, not {cutoff}.")
    if (scaling is not None) != kind.endswith("boltzmann") or (scaling is not None and not 0 < scaling <= 1):
        raise InputError("The two Boltzmann targets, and no others, take a target_scaling between 0 and 1.")
    if metric and scaling is not None:
        raise InputError("target_metric and a Boltzmann target feed back on each other. Choose one.")
    if kind == "auto":
        # Most of a surface is too high to matter; along one axis, a barrier is what the user came for.
        cutoff = _AUTO_CUTOFF if cutoff is None and len(grid.umbrellas) > 1 else cutoff
        return Target(kind, cutoff, floor=_AUTO_FLOOR, metric=metric is not False)
    weights = None if named else checked_weights(grid, target)
    return Target(kind, cutoff, scaling, metric=bool(metric), weights=weights)


def checked_weights(grid: Grid, given: Any) -> Array:
    weights = per_point(grid, given, "target")
    if not (np.isfinite(weights).all() and (weights >= 0).all() and np.count_nonzero(weights) > 1):
        raise InputError("Target weights must be finite and not negative, and at least two must be positive.")
    return weights


def per_point(grid: Grid, given: Any, what: str) -> Array:
    values = np.array(given, dtype=float)
    if values.shape not in (grid.shape, (grid.size,)):
        raise InputError(f"{what} has shape {values.shape}, but needs a value for each state: {grid.shape}.")
    return values.ravel()
