"""A PMF that is the same at ξ and −ξ, as in a bilayer whose leaflets are alike."""

import dataclasses
import math
from dataclasses import dataclass

import numpy as np
from scipy.special import stdtrit

from ..core.grid import Grid
from ..core.logspace import Array
from ..errors import InputError
from .profiles import Binned

_FALSE_ALARMS = 0.01


@dataclass(frozen=True)
class Asymmetry:
    """Root mean squares of F(ξ) − F(−ξ) over the bins, in kT."""

    size: float
    allowed: float  # by the errors
    is_clear: bool

    def __str__(self) -> str:
        return f"The two sides of the PMF differ by {self.size:.2f} kT, where their errors allow {self.allowed:.2f}."


def is_centred(centers: Array) -> bool:
    return np.allclose(centers, -centers[::-1], rtol=0, atol=1e-3 * np.ptp(centers) / len(centers))


def symmetrized(binned: Binned, grid: Grid) -> Binned:
    """The mean of the two sides, or the one side that was sampled."""
    solution, mirror = binned.solution, _mirror(binned, grid)
    known = np.isfinite(solution.values)
    own, other = np.where(known, np.arange(len(known)), mirror), np.where(known[mirror], mirror, np.arange(len(known)))
    values, pulls = ((each[..., own] + each[..., other]) / 2 for each in (solution.values, solution.pulls))
    return dataclasses.replace(
        binned, solution=solution.derived(values, pulls), quantity=f"symmetric {binned.quantity}"
    )


def asymmetry(binned: Binned, grid: Grid, groups: int) -> Asymmetry:
    solution, mirror = binned.solution, _mirror(binned, grid)
    gaps = solution.derived(solution.values - solution.values[mirror], solution.pulls - solution.pulls[:, mirror])
    known, jackknife = np.isfinite(gaps.values), gaps.with_floor(groups)
    if not known.any():
        return Asymmetry(math.nan, math.nan, False)
    size, allowed = (math.sqrt(np.mean(each[known] ** 2)) for each in (gaps.values, jackknife.errors))
    return Asymmetry(size, allowed, bool(size > stdtrit(jackknife.degrees_of_freedom, 1 - _FALSE_ALARMS / 2) * allowed))


def _mirror(binned: Binned, grid: Grid) -> Array:
    """For each bin, that of its mirror image."""
    if len(grid.umbrellas) > 1:
        raise InputError("symmetric=True needs a run with one umbrella. Only you know how the others mirror.")
    name, unit, centers = binned.axes[grid.umbrella_dims[0]]
    if not is_centred(centers):
        raise InputError(
            f"symmetric=True mirrors '{name}' about zero, but the centres of its bins run from {centers[0]:.4g} to "
            f"{centers[-1]:.4g} {unit}. Give bins that lie alike on both sides of zero."
        )
    cells = np.arange(len(binned.solution.values)).reshape([len(axis[2]) for axis in binned.axes])
    return np.flip(cells, grid.umbrella_dims[0]).ravel()
