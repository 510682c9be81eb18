"""Signs of a poor set-up, which do not by themselves make a result wrong."""

import math

import numpy as np

from ..core.logspace import Array, log_sum
from .run_data import RunData

_POOR_OVERLAP = 0.03
_LARGEST_LAG = 4.0  # window widths between a window's centre and where it holds the variable
_LARGEST_SPREAD = 5.0  # of the variable in a window, relative to the variance that the spring alone gives
_LOOKED_AT = 20_000  # records
_LEFT_SITE = 0.02


def cautions(run_data: RunData, free_energy: Array) -> list[str]:
    found = [*run_data.info.notes, *_soft_umbrellas(run_data, free_energy)]
    if run_data.info.failed_energies:
        found.append(
            f"In {run_data.info.failed_energies} samples another state's energy was NaN, and counted as a weight "
            "of zero. That is right for overlapping atoms; for any other cause, mend the force."
        )
    if run_data.has_records and run_data.rules.grid.n_discrete > 1:
        records = thinned(run_data)
        found += _neighbours(run_data, records) + _left_site(run_data, records) if len(records) else []
    return found


def thinned(run_data: RunData, most: int = _LOOKED_AT) -> Array:
    """Records since the last doubling, at even intervals."""
    starts = [run_data.first_settled(history) for history in run_data.histories]
    stride = max(1, (run_data.samples - sum(starts)) // most)
    each = zip(run_data.histories, starts)
    parts = [records[::stride].copy() for history, start in each for records in history.read(start)]
    return np.concatenate(parts) if parts else np.zeros(0)


def overlap(run_data: RunData, records: Array) -> Array:
    """The chance of each move between discrete states, were all equally likely."""
    logs = -records["energies"] - records["log_z"][:, None]
    logs = logs - np.nan_to_num(log_sum(logs, axis=0), neginf=0.0)
    omega = np.exp(logs - log_sum(logs, axis=1)[:, None])
    return omega.T @ omega / np.maximum(omega.sum(axis=0), 1e-300)[:, None]


def _neighbours(run_data: RunData, records: Array) -> list[str]:
    grid = run_data.rules.grid
    chances, energies = overlap(run_data, records), records["energies"]
    visited = np.bincount(grid.discrete_of[records["state"]], minlength=grid.n_discrete) > 0
    states, found = np.arange(grid.n_discrete).reshape(grid.discrete_shape), []
    for position, dim in enumerate(grid.discrete_dims):
        rows = states.swapaxes(0, position).reshape(grid.shape[dim], -1)
        alike, apart = [], []
        for index, (these, next_ones) in enumerate(zip(rows, rows[1:])):
            if np.allclose(energies[:, these], energies[:, next_ones], rtol=0, atol=1e-9):
                alike.append(f"{index} and {index + 1}")
            before, after = rows[: index + 1].ravel(), rows[index + 1 :].ravel()
            flow = chances[np.ix_(before, after)].sum() / rows.shape[1]
            if visited[before].any() and visited[after].any() and flow < _POOR_OVERLAP:
                apart.append(f"{index} and {index + 1}")
        name = grid.axes[dim].name
        if alike:
            found.append(f"States {_some(alike)} of '{name}' have identical energies. Check that they differ.")
        if apart:
            found.append(f"States {_some(apart)} of '{name}' hardly overlap. Add states between them.")
    return found


def _some(items: list[str]) -> str:
    return ", ".join(items[:4]) + (f" (and {len(items) - 4} more pairs)" if len(items) > 4 else "")


def _soft_umbrellas(run_data: RunData, free_energy: Array) -> list[str]:
    grid, found = run_data.rules.grid, []
    known = np.where(run_data.required, free_energy, np.nan).reshape(grid.shape)
    for dim in grid.umbrella_dims:
        axis = grid.axes[dim]
        step = axis.spacing * math.sqrt(axis.stiffness)  # in widths
        lag = np.abs(np.diff(known, axis=dim, append=np.nan)) / step
        spread = 1 - np.diff(known, 2, axis=dim, prepend=np.nan, append=np.nan) / step**2
        excess = np.nan_to_num(np.fmax(lag / _LARGEST_LAG, spread / _LARGEST_SPREAD))
        if excess.max() > 1 and (excess > 1).sum() > 0.02 * np.isfinite(known).sum() * (len(grid.axes) > 1):
            found.append(
                f"The umbrella on '{axis.name}' is too soft for the slope near {grid.describe(int(excess.argmax()))}, "
                f"so the PMF is poorly sampled there. Make force_constant {math.ceil(2 * excess.max())} times larger."
            )
    return found


def _left_site(run_data: RunData, records: Array) -> list[str]:
    site = run_data.info.leg.site if run_data.info.leg else None
    if not site:
        return []
    coupled = records[records["state"] == 0]
    away = coupled["observed"][:, run_data.rules.observables.index(site.observable)] > site.largest
    if away.sum() <= _LEFT_SITE * len(away):
        return []
    return [
        f"The ligand had left the site (by over {site.largest:.2f} nm) in {away.mean():.0%} of the samples of "
        "the coupled, unrestrained state. Those count as bound, so ΔG is too favourable. Check the pose."
    ]
