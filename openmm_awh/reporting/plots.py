"""Drawing a profile."""

import itertools
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from ..core.logspace import Array, log_sum
from ..errors import InputError
from ..results.estimate import GridValues

COLOUR = "#1f5fa8"


def plain(text: str) -> str:
    """Matplotlib reads what stands between two dollar signs as mathematics."""
    return text.replace("$", r"\$")


def shown(name: str, unit: str, values: Array) -> tuple[str, Array]:
    """An axis label and the values to draw, with angles in degrees."""
    if unit == "rad":
        return f"{plain(name)} (deg)", np.degrees(values)
    return plain(f"{name} ({unit})" if unit else name), values


def plot_profile(profile: GridValues, path: Any, ax: Any) -> Figure:
    pairs = list(itertools.combinations(range(len(profile.centers)), 2))
    if ax is not None and len(pairs) > 1:
        raise InputError("A profile of over two axes is drawn as several projections. Leave out ax.")
    if ax is None:
        size = (min(3, len(pairs)) * 4.4, 3.6 * -(-len(pairs) // 3)) if len(pairs) > 1 else (6, 4.4)
        if path is None:
            from matplotlib import pyplot

            figure = pyplot.figure(figsize=size, layout="constrained")
        else:
            figure = Figure(figsize=size, layout="constrained")
        panels = figure.subplots(max(1, len(pairs) // 3), min(3, max(1, len(pairs))), squeeze=False).ravel()
    else:
        figure, panels = ax.figure, np.array([ax])
    if not pairs:
        _line(profile, panels[0])
    for panel, pair in zip(panels, pairs):
        _map(profile, pair, panel)
    if path is not None:
        figure.savefig(path, dpi=130)
    return figure


def _line(profile: GridValues, ax: Any) -> None:
    label, x = shown(profile.names[0], profile.center_units[0], profile.centers[0])
    ax.plot(x, profile.values, color=COLOUR, marker="." if len(x) <= 40 else None)
    if np.isfinite(profile.errors).any():
        low, high = profile.values - 2 * profile.errors, profile.values + 2 * profile.errors
        ax.fill_between(x, low, high, color=COLOUR, alpha=0.25, linewidth=0, label="± 2 standard errors")
        ax.legend(frameon=False)
    ax.set(xlabel=label, ylabel=plain(f"{profile.quantity} ({profile.unit})"))


def _map(profile: GridValues, pair: tuple[int, int], ax: Any) -> None:
    (x_label, x), (y_label, y) = (shown(profile.names[d], profile.center_units[d], profile.centers[d]) for d in pair)
    values = _projected(profile, pair).T
    ax.set(xlabel=x_label, ylabel=y_label)
    if not np.isfinite(values).any() or min(values.shape) < 2:
        return
    # A few very high bins would otherwise take all the colours.
    top = (
        np.nanmax(values)
        if profile.kt is None
        else min(np.nanmax(values), max(16 * profile.kt, np.nanpercentile(values, 60)))
    )
    mesh = ax.pcolormesh(x, y, values, cmap="viridis", vmax=top, shading="nearest", rasterized=True)
    if profile.kt is not None and top > 0:
        ax.contour(x, y, values, levels=np.linspace(0, top, 9)[1:-2], colors="white", linewidths=0.5, alpha=0.7)
    extend = "max" if top < np.nanmax(values) else "neither"
    ax.figure.colorbar(mesh, ax=ax, label=plain(f"{profile.quantity} ({profile.unit})"), extend=extend)


def _projected(profile: GridValues, pair: tuple[int, int]) -> Array:
    if profile.values.ndim == 2:
        return profile.values
    values = np.moveaxis(profile.values, pair, (0, 1))
    values = values.reshape(*values.shape[:2], -1)
    if profile.kt is None:
        return np.ma.masked_invalid(values).mean(axis=2).filled(np.nan)
    summed = -profile.kt * log_sum(np.nan_to_num(-values / profile.kt, nan=-np.inf, neginf=-np.inf), axis=2)
    return np.where(np.isfinite(summed), summed - summed.min(), np.nan) if np.isfinite(summed).any() else summed
