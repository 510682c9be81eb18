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

_MARGIN = 4  # windows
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
    levels, rows = _as_grid(points, path)
    nearest = np.ix_(*(_nearest(axis, level, path) for axis, level in zip(grid.axes, levels)))
    pmf = table.rows[rows, count] * _energy_scale(table, count, temperature, path)
    column = _weight_column(table, count)
    weights = None if column is None else table.rows[rows, column]
    known = np.isfinite(pmf)
    if weights is not None:  # GROMACS prints a PMF of zero where it has no target
        known &= (weights > 0) | (pmf != 0)
    if not known[nearest].any():
        raise InputError(f"{path} has no finite PMF within this run's range.")
    free_energy = np.where(known, pmf, pmf[known].max())
    for dim, (axis, level) in enumerate(zip(grid.axes, levels)):
        lines = free_energy.swapaxes(dim, -1)
        lines = _of_windows(lines, level, axis) if axis.is_umbrella else lines[..., nearest[dim].ravel()]
        free_energy = lines.swapaxes(dim, -1)
    return free_energy.ravel(), None if weights is None else weights[nearest].ravel()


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


def _as_grid(points: list[Array], path: Path) -> tuple[tuple[Array, ...], Array]:
    """The table's values of each coordinate, and the row of each of their combinations."""
    if not np.isfinite(points).all():
        raise InputError(f"{path} has a row without its coordinates.")
    levels, positions = zip(*(np.unique(column, return_inverse=True) for column in points))
    shape = tuple(map(len, levels))
    if math.prod(shape) != len(points[0]) or len(set(zip(*positions))) != len(points[0]):
        raise InputError(f"The rows of {path} are not a complete grid with each point once. Put the coordinates first.")
    rows = np.zeros(shape, int)
    rows[positions] = np.arange(len(points[0]))
    return levels, rows


def _nearest(axis: Axis, level: Array, path: Path) -> Array:
    gaps = np.abs(axis.shortest(axis.points[:, None] - level))
    allowed = max(np.diff(level).max(initial=0), axis.spacing) if axis.is_umbrella else 1e-6
    if len(level) < 2 or gaps.min(axis=1).max() > 1.001 * allowed:
        raise InputError(
            f"{path} does not span '{axis.name}'. Without units in a header, its coordinates are read "
            "as nm, degrees or state numbers."
        )
    return gaps.argmin(axis=1)


def _of_windows(pmf: Array, level: Array, axis: Axis) -> Array:
    """The free energy of each window, from the PMF along the last dimension. The end windows reach past the range."""
    level, order = np.unique(axis.unwrapped(level).round(9), return_index=True)
    pmf, margin = pmf[..., order], 0 if axis.is_ring else _MARGIN
    places = axis.start + axis.spacing * np.arange(-margin, axis.size + margin)
    right = level.searchsorted(places).clip(1, len(level) - 1)
    share = (places - level[right - 1]) / (level[right] - level[right - 1])
    pmf = pmf[..., right - 1] * (1 - share) + pmf[..., right] * share
    return np.stack([-log_sum(-pmf - axis.energy(places, center), axis=-1) for center in axis.points], axis=-1)
