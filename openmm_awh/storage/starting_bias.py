"""The free energies and target weights that a run can start from."""

import math
import re
from pathlib import Path

import numpy as np

from ..core.grid import Axis, Grid
from ..core.logspace import Array, log_sum
from ..errors import InputError
from ..units import BOLTZMANN, to_number
from .loading import find
from .text import Table, read_table

_UNIT = re.compile(r"[(\[]([^()\[\]]+)[)\]]\s*$")


def read_start(path: Path, grid: Grid, temperature: float | None) -> tuple[Array, Array | None]:
    """F of every state in kT, and the target weights if the source has any."""
    if path.is_dir():
        checkpoint = find(path).checkpoint
        return _from_run(checkpoint.rules.grid, checkpoint.shared.free_energy, grid, path), None
    table, count = read_table(path), len(grid.axes)
    columns = table.rows.shape[1]
    if columns <= count or (columns in (count + 3, count + 4) and not table.header):
        raise InputError(
            f"{path} has {columns} columns. It needs {count} for the coordinates, then the PMF, then the "
            "target weight if any; or the columns of gmx awh -more."
        )
    points = [table.rows[:, d] * _coordinate_scale(table, d, axis, path) for d, axis in enumerate(grid.axes)]
    rows = _nearest_rows(points, grid, path)
    pmf = table.rows[rows, count] * _energy_scale(table, count, temperature, path)
    if not np.isfinite(pmf).any():
        raise InputError(f"{path} has no finite PMF within this run's range.")
    pmf = np.where(np.isfinite(pmf), pmf, pmf[np.isfinite(pmf)].max())
    column = _weight_column(table, count)
    weights = None if column is None else table.rows[rows, column]
    if weights is not None and (weights > 0).any():  # GROMACS prints a PMF of zero where it has no target
        pmf = np.where(weights > 0, pmf, pmf[weights > 0].max())
    return _smoothed(pmf, grid), weights


def _from_run(old: Grid, free_energy: Array, grid: Grid, path: Path) -> Array:
    def kinds(of: Grid) -> list[object]:
        return [(a.unit, a.period) if a.is_umbrella else a.components for a in of.axes]

    if kinds(old) != kinds(grid):
        raise InputError(f"The run in {path} has other coordinates or states than this one, so its bias is of no use.")
    indices = [a.nearest(b.points) if a.is_umbrella else np.arange(a.size) for a, b in zip(old.axes, grid.axes)]
    return free_energy.reshape(old.shape)[np.ix_(*indices)].ravel()


def _stated_unit(table: Table, column: int) -> str | None:
    match = _UNIT.search(table.header[column]) if table.header else None
    return match[1] if match else None


def _coordinate_scale(table: Table, column: int, axis: Axis, path: Path) -> float:
    stated = _stated_unit(table, column)
    if stated and axis.unit:
        return to_number(f"1 {stated}", axis.unit, f"{path}, column {column + 1}")
    return math.pi / 180 if axis.unit == "rad" else 1.0  # as GROMACS has it


def _energy_scale(table: Table, column: int, temperature: float | None, path: Path) -> float:
    label = re.search(r'^@\s*yaxis\s+label\s+".*\((k(?:J|cal)/mol)\)', table.preamble, re.MULTILINE | re.IGNORECASE)
    stated = label[1] if label else _stated_unit(table, column)
    if not stated or stated.lower() == "kt":
        return 1.0
    if temperature is None:
        raise InputError(f"{path}: with several temperatures, free energies must be in kT.")
    return to_number(f"1 {stated}", "kJ/mol", f"{path}, the PMF", temperature) / (BOLTZMANN * temperature)


def _weight_column(table: Table, count: int) -> int | None:
    columns = table.rows.shape[1]
    if columns >= count + 5:
        return count + 4
    names = [name.lower() for name in table.header]
    if any("err" in name for name in names[count + 1 :]):
        return next((i for i in range(count + 1, columns) if re.search("target|weight", names[i])), None)
    return count + 1 if columns > count + 1 else None


def _nearest_rows(points: list[Array], grid: Grid, path: Path) -> Array:
    if not np.isfinite(points).all():
        raise InputError(f"{path} has a row without its coordinates.")
    levels, positions = zip(*(np.unique(column, return_inverse=True) for column in points))
    shape = tuple(map(len, levels))
    if math.prod(shape) != len(points[0]) or len(set(zip(*positions))) != len(points[0]):
        raise InputError(f"The rows of {path} are not a complete grid with each point once.")
    rows = np.zeros(shape, int)
    rows[positions] = np.arange(len(points[0]))
    nearest = []
    for axis, level in zip(grid.axes, levels):
        gaps = np.abs(axis.shortest(axis.points[:, None] - level))
        allowed = max(np.diff(level).max(initial=0), axis.spacing) if axis.is_umbrella else 1e-6
        if gaps.min(axis=1).max() > 1.001 * allowed:
            raise InputError(
                f"{path} does not span '{axis.name}'. Without units in a header, its coordinates are read "
                "as nm, degrees or state numbers."
            )
        nearest.append(gaps.argmin(axis=1))
    return rows[np.ix_(*nearest)].ravel()


def _smoothed(pmf: Array, grid: Grid) -> Array:
    """The free energy of each window, given the PMF."""
    table = -pmf.reshape(grid.shape)
    for d in grid.umbrella_dims:
        axis, rows = grid.axes[d], table.swapaxes(d, -1)
        springs = (axis.energy(axis.points, center) for center in axis.points)
        table = np.stack([log_sum(rows - spring, axis=-1) for spring in springs], axis=-1).swapaxes(d, -1)
    return -table.ravel()
