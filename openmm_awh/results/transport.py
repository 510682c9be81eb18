"""The friction along an axis, and the diffusion constant that it implies, with units."""

import numpy as np

from ..core import friction
from ..core.grid import Axis
from ..core.logspace import Array
from ..errors import InputError, suggestion
from ..units import BOLTZMANN
from .estimate import GridValues
from .run_data import RunData


def friction_moments(run_data: RunData) -> Array:
    """As [group, moment, ...]."""
    grid = run_data.rules.grid
    free_energy = -np.nan_to_num(run_data.total.log_z, neginf=0.0)  # only keeps the sums in range
    squared = sum(history.walker.sums.squared for history in run_data.histories)
    sums = np.zeros((len(run_data.groups), 4 + len(grid.axes), *grid.shape))
    for block, group in zip(run_data.blocks, run_data.group_of_block):
        share = squared * block.weight / np.maximum(run_data.total.weight, 1e-300)
        sums[group] += friction.moments(grid, [block], share, free_energy)
    return sums


def transport_profile(run_data: RunData, name: str | None, diffusion: bool) -> GridValues:
    grid, info = run_data.rules.grid, run_data.info
    names = [axis.name for axis in grid.axes]
    if name not in names and (name or len(names) > 1):
        raise InputError(f"Name the axis to measure along. {suggestion(str(name), names)}")
    dim = names.index(name) if name else 0
    axis = grid.axes[dim]
    duration = info.interval * (info.time_step or 1.0)
    scale = (duration / _step_lengths(axis) ** 2).reshape([-1 if d == dim else 1 for d in range(len(names))])
    kt = BOLTZMANN * info.temperature if info.temperature else 1.0

    def value(sums: Array) -> Array:
        reduced = friction.at_points(friction.step_friction(grid, sums)[dim] * scale, dim)
        with np.errstate(divide="ignore"):
            return 1 / reduced if diffusion else kt * reduced

    sums = friction_moments(run_data)
    total = sums.sum(axis=0)
    with np.errstate(invalid="ignore"):
        spread = np.var([value(total - part) for part in sums], axis=0)
    errors = np.sqrt((len(sums) - 1) * spread) if run_data.blocks_give_errors else np.full(grid.shape, np.nan)
    length, time = axis.unit or ("cv" if axis.is_umbrella else "λ"), "ps" if info.time_step else "samples"
    energy = "kJ/mol" if info.temperature else "kT"
    unit = f"{length}^2/{time}" if diffusion else f"{energy} {time}/{length}^2"
    quantity = f"{'diffusion constant' if diffusion else 'friction'} along {axis.name}"
    centers, units = [a.points for a in grid.axes], [a.unit for a in grid.axes]
    return GridValues(centers, value(total), errors, names, units, unit, quantity, len(sums) - 1)


def _step_lengths(axis: Axis) -> Array:
    """From each state to the next. States need not be evenly spaced in their parameters."""
    if not axis.components:
        return np.full(axis.size, axis.spacing)
    steps = np.linalg.norm(np.diff(list(axis.components.values()), axis=1), axis=0)
    return np.append(np.where(steps > 0, steps, np.nan), np.nan)
