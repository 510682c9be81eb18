"""The table of reduced energies that alchemlyb calls u_nk."""

import math
from typing import Any

import numpy as np

from ..core.grid import Axis, Grid
from ..core.logspace import Array
from ..errors import InputError
from ..results.run_data import RunData, WalkerHistory

_MOST_CELLS = 250_000_000
# alchemlyb sorts states, so its components must rise along the path.
_CONVENTIONAL = {
    "awh_restraint": ("restraint-lambda", 0),
    "awh_torsions": ("bonded-lambda", 0),
    "awh_electrostatics": ("coul-lambda", 1),
    "awh_sterics": ("vdw-lambda", 1),
}


def u_nk(run_data: RunData, decorrelate: bool, walker: int | None) -> Any:
    try:
        import pandas
    except ImportError:
        raise InputError('u_nk needs pandas. Install it with pip install "openmm-awh[export]".') from None
    grid, info = run_data.rules.grid, run_data.info
    histories = run_data.histories if walker is None else [run_data.histories[walker]]
    parts = [records for history in histories if len(records := _final_records(history, grid, decorrelate))]
    if not parts:
        raise InputError("The run has no samples past its initial stage yet, so there is nothing to export.")
    if sum(map(len, parts)) * grid.size > _MOST_CELLS:
        raise InputError(f"The table would have over {_MOST_CELLS:,} cells. Decorrelate it, or take one walker.")
    starts = np.cumsum([0] + [records["step"][-1] for records in parts[:-1]])  # alchemlyb drops repeated times
    times = np.concatenate([records["step"] + start for records, start in zip(parts, starts)])
    records, levels = np.concatenate(parts), _levels(grid)
    sampled = [values[records["state"]] for values in levels.values()]
    index = pandas.MultiIndex.from_arrays([times * (info.time_step or 1.0), *sampled], names=["time", *levels])
    labels = list(zip(*(values.tolist() for values in levels.values())))
    columns = pandas.Index([label if len(levels) > 1 else label[0] for label in labels], tupleize_cols=False)
    table = pandas.DataFrame(grid.energies(records["values"], records["energies"]), index, columns)
    tempered = [axis.components["temperature"][0] for axis in grid.axes if "temperature" in axis.components]
    table.attrs = {"temperature": info.temperature or (*tempered, 300.0)[0], "energy_unit": "kT"}
    return table


def _levels(grid: Grid) -> dict[str, Array]:
    levels: dict[str, Array] = {}
    for axis, index in zip(grid.axes, np.unravel_index(np.arange(grid.size), grid.shape)):
        levels |= {name: values[index] for name, values in _labels(axis, len(grid.axes) == 1).items()}
    return levels


def _labels(axis: Axis, is_alone: bool) -> dict[str, Array]:
    if is_alone and axis.components and axis.components.keys() <= _CONVENTIONAL.keys():
        known = [(*_CONVENTIONAL[key], axis.components[key]) for key in _CONVENTIONAL if key in axis.components]
        return {name: np.abs(start - np.array(values)).round(9) for name, start, values in known}
    name = "fep-lambda" if is_alone else f"{axis.name}-lambda"
    return {name: (axis.points if axis.is_umbrella else np.linspace(0, 1, axis.size)).round(9)}


def _final_records(history: WalkerHistory, grid: Grid, decorrelate: bool) -> Array:
    parts = [] if history.walker.final_from is None else list(history.read(history.walker.final_from))
    records = np.concatenate(parts) if parts else np.zeros(0)
    return records[:: math.ceil(_inefficiency(records, grid))] if decorrelate and len(records) > 2 else records


def _inefficiency(records: Array, grid: Grid) -> float:
    """Of the force on λ along the slowest axis, standardised within each state."""
    states, rows = records["state"], np.arange(len(records))
    indices, slowest = np.array(np.unravel_index(states, grid.shape)), 1.0
    for dim, axis in enumerate(grid.axes):
        if axis.is_umbrella:
            force = axis.shortest(records["values"][:, grid.umbrella_dims.index(dim)] - axis.points[indices[dim]])
        else:
            sides = [indices + by * (np.arange(len(indices)) == dim)[:, None] for by in (1, -1)]
            up, down = (grid.discrete_of[np.ravel_multi_index(tuple(s), grid.shape, mode="clip")] for s in sides)
            force = records["energies"][rows, up].clip(max=1e3) - records["energies"][rows, down].clip(max=1e3)
        counts = np.maximum(np.bincount(states), 1)
        force = force - (np.bincount(states, force) / counts)[states]
        force /= np.sqrt(np.bincount(states, force**2) / counts + 1e-300)[states]
        correlation = np.fft.irfft(np.abs(np.fft.rfft(force, 2 * len(force))) ** 2)[: len(force)]
        if correlation[0] > 0:
            slowest = max(slowest, 2 * correlation[: np.argmax(correlation <= 0)].sum() / correlation[0] - 1)
    return slowest
