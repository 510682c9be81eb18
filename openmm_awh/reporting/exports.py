"""A result in the formats of other programs."""

import csv
import io
import math
import re
from pathlib import Path
from typing import Any

import numpy as np

from ..core import friction
from ..core.logspace import Array, log_sum
from ..errors import InputError, suggestion
from ..results.analysis import Analysis
from ..results.estimate import GridValues
from ..results.transport import friction_moments
from ..units import per_kt
from .alchemlyb_table import u_nk

FILE_NAMES = {"csv": "profile.csv", "xvg": "awh.xvg", "plumed": "fes.dat", "alchemlyb": "u_nk.parquet"}


def export(analysis: Analysis, path: Any, format: str, unit: str | None) -> None:
    format = format.lower()
    if format not in FILE_NAMES:
        raise InputError(f"There is no format '{format}'. {suggestion(format, FILE_NAMES)}")
    if format == "alchemlyb":
        write_parquet(u_nk(analysis.run_data, decorrelate=False, walker=None), path)
        return
    unit = unit or (analysis.usual_unit)
    text = {"csv": _csv, "xvg": _xvg, "plumed": _plumed}[format](analysis, unit)
    Path(path).write_text(text, encoding="utf-8")


def write_parquet(table: Any, path: Any) -> None:
    try:
        table.to_parquet(path, index=True)
    except ImportError:
        raise InputError('Parquet needs pyarrow. Install it with pip install "openmm-awh[export]".') from None


def _columns(centers: list[Array]) -> list[Array]:
    return [column.ravel() for column in np.meshgrid(*centers, indexing="ij")]


def _csv(analysis: Analysis, unit: str) -> str:
    profile = analysis.main_profile(unit)
    # A spreadsheet would run a cell that starts like a formula.
    names = [re.sub(r"^(?=\s*[=+\-@])", "'", re.sub(r"\s+", " ", name)) for name in profile.names]
    header = [f"{name} ({u})" if u else name for name, u in zip(names, profile.center_units)]
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow([*header, f"{profile.quantity} ({unit})", f"error ({unit})"])
    rows = zip(*_columns(profile.centers), profile.values.ravel(), profile.errors.ravel())
    writer.writerows([f"{cell:.8g}" for cell in row] for row in rows)
    return text.getvalue()


def _on_grid_points(analysis: Analysis, unit: str) -> GridValues:
    """These formats have one row for each point of the grid."""
    umbrellas = analysis.run_data.rules.grid.umbrellas
    return analysis.pmf([axis.edges for axis in umbrellas], unit) if umbrellas else analysis.free_energy(unit)


def _xvg(analysis: Analysis, unit: str) -> str:
    run_data = analysis.run_data
    grid, shared, profile = run_data.rules.grid, run_data.shared, _on_grid_points(analysis, unit)
    target = np.exp(shared.log_target)
    bias = _bias_at_points(analysis) * per_kt(unit, run_data.info.temperature)
    sums = friction_moments(run_data).sum(axis=0)
    steps = friction.step_friction(grid, sums)
    metric = np.sqrt(np.prod([friction.at_points(step, d) for d, step in enumerate(steps)], axis=0))
    weights = [_visits(analysis), run_data.total.weight, target, np.nan_to_num(metric.ravel())]
    centers = [np.degrees(c) if u == "rad" else c for c, u in zip(profile.centers, profile.center_units)]
    columns = [*_columns(centers), profile.values.ravel(), bias, *(w / (w.mean() or 1.0) for w in weights)]
    legends = [f"awh-dim{d + 1}" for d in range(1, len(centers))] + ["PMF", "Coord bias", "Coord distr"]
    legends += ["Ref value distr", "Target ref value distr", "sqrt(friction metric)"]
    first_unit = {"rad": "deg", "": "state" if not grid.axes[0].is_umbrella else "cv"}.get(grid.axes[0].unit, "nm")
    lines = [
        f"# Written by openmm_awh. Coordinates: {', '.join(map(_word, profile.names))}. nan was never sampled.",
        '@    title "AWH"',
        f'@    xaxis  label "{_word(profile.names[0])} ({first_unit})"',
        f'@    yaxis  label "({unit})"',
        "@TYPE xy",
        *(f'@ s{index} legend "{legend}"' for index, legend in enumerate(legends)),
    ]
    return "\n".join(lines + [" ".join(f"{cell:.7g}" for cell in row) for row in zip(*columns)]) + "\n"


def _bias_at_points(analysis: Analysis) -> Array:
    grid, theta = analysis.run_data.rules.grid, analysis.run_data.shared.theta
    table = theta.reshape(grid.shape)
    for dim in grid.umbrella_dims:
        axis, rows = grid.axes[dim], table.swapaxes(dim, -1)
        sums = [log_sum(rows - axis.energy(axis.points, place), axis=-1) for place in axis.points]
        table = np.stack(sums, axis=-1).swapaxes(dim, -1)
    finite = np.isfinite(table)
    return np.where(finite, table - table[finite].min(), np.nan).ravel()


def _visits(analysis: Analysis) -> Array:
    """Of the variables themselves, rather than of the windows."""
    run_data, grid = analysis.run_data, analysis.grid
    visits = np.zeros(grid.size)
    for history in run_data.histories:
        for records in history.read(run_data.first_settled(history)):
            pairs = list(zip(grid.umbrellas, records["values"].T))
            points = grid.by_state[(grid.discrete_of[records["state"]], *(a.nearest(v) for a, v in pairs))]
            inside = np.all([np.ones(len(records), bool), *(a.contains(v) for a, v in pairs)], axis=0)
            visits += np.bincount(points[inside], minlength=grid.size)
    return visits


def _plumed(analysis: Analysis, unit: str) -> str:
    axes = analysis.run_data.rules.grid.axes
    # PLUMED's periodic grids have a point on the seam.
    shifts = [axis.spacing / 2 if axis.is_ring and axis.is_umbrella else 0.0 for axis in axes]
    bins = [axis.edges - shift for axis, shift in zip(axes, shifts) if axis.is_umbrella]
    profile = analysis.pmf(bins, unit) if bins else analysis.free_energy(unit)
    lines = [f"#! FIELDS {' '.join(map(_word, profile.names))} file.free"]
    for axis, centers in zip(axes, profile.centers):
        high = centers[0] + axis.size * axis.spacing if axis.is_ring else centers[-1]
        constants = {"min": _bound(centers[0]), "max": _bound(high), "nbins": axis.size}
        constants["periodic"] = str(axis.is_ring).lower()
        lines += [f"#! SET {key}_{_word(axis.name)} {value}" for key, value in constants.items()]
    columns = [column.ravel() for column in np.meshgrid(*profile.centers[::-1], indexing="ij")][::-1]
    values = np.nan_to_num(profile.values.T.ravel(), nan=np.inf)  # as PLUMED writes an empty bin
    for index, row in enumerate(zip(*columns, values)):
        if len(axes) > 1 and index > 0 and index % axes[0].size == 0:
            lines.append("")
        lines.append(" ".join(f"{cell:.9f}" for cell in row))
    return "\n".join(lines) + "\n"


def _bound(value: float) -> str:
    return {-1: "-pi", 1: "pi"}.get(round(value / math.pi, 9), f"{value:.9g}")  # type: ignore[call-overload]


def _word(name: str) -> str:
    return re.sub(r"\W", "_", name)
