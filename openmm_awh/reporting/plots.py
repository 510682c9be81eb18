"""Drawing a profile."""

import itertools
from typing import Any

import numpy as np
from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator
from scipy.ndimage import convolve, maximum_filter

from ..core.logspace import Array, log_sum
from ..errors import InputError
from ..results.estimate import GridValues

COLOUR = "#1f5fa8"
_HIGH_GROUND = "#dcdcdc"
_FEWEST_FOR_CONTOURS, _HIGH_GAP = 12, 9  # bins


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
    if profile.caveat:
        panels[0].set_title(f"Do not rely on this yet ({profile.caveat})", color="#b3402a", fontsize="medium")
    if path is not None:
        figure.savefig(path, dpi=150)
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
    top = np.nanmax(values)
    if profile.kt is not None:  # a few very high bins would otherwise take all the colours
        top = min(top, profile.sampled_up_to or max(16 * profile.kt, np.nanpercentile(values, 60)))
    colours = colormaps["viridis"].with_extremes(over=_HIGH_GROUND)
    extend: Any = "max" if top < np.nanmax(values) else "neither"
    if profile.sampled_up_to is None or min(values.shape) < _FEWEST_FOR_CONTOURS or top == 0:
        image = ax.pcolormesh(x, y, values, cmap=colours, vmax=top, shading="nearest", rasterized=True)
    else:
        levels = np.asarray(MaxNLocator(16).tick_values(0, top))
        levels = levels[levels <= top * 1.05] if extend == "max" else levels
        surface = (_with_borders(x), _with_borders(y), np.pad(_high_gaps_closed(values, levels[-1]), 1, mode="edge"))
        image = ax.contourf(*surface, levels=levels, cmap=colours, extend=extend)
        ax.contour(*surface, levels=levels[2::2], colors="black", linewidths=0.4, alpha=0.6)
    for dim, axis in zip(pair, (ax.xaxis, ax.yaxis)):
        if profile.center_units[dim] == "rad":
            axis.set_major_locator(MaxNLocator(6, steps=[1, 1.5, 3, 6, 10]))
    ax.figure.colorbar(image, ax=ax, label=plain(f"{profile.quantity} ({profile.unit})"), extend=extend)


def _with_borders(centers: Array) -> Array:
    return np.concatenate([[1.5 * centers[0] - centers[1] / 2], centers, [1.5 * centers[-1] - centers[-2] / 2]])


def _high_gaps_closed(values: Array, top: float) -> Array:
    """An empty bin is drawn as high ground if its sampled neighbours are that on average. Any other stays white."""
    is_sampled = np.isfinite(values)
    sums, counts = (convolve(each, np.ones((3, 3))) for each in (np.where(is_sampled, values, 0), 1.0 * is_sampled))
    beside = np.where(counts > 0, sums / np.maximum(counts, 1), np.nanmax(values))
    is_high = np.isnan(values) & (beside > top) & maximum_filter(is_sampled, _HIGH_GAP)
    return np.where(is_high, beside, values)


def _projected(profile: GridValues, pair: tuple[int, int]) -> Array:
    if profile.values.ndim == 2:
        return profile.values
    values = np.moveaxis(profile.values, pair, (0, 1))
    values = values.reshape(*values.shape[:2], -1)
    if profile.kt is None:
        return np.ma.masked_invalid(values).mean(axis=2).filled(np.nan)
    summed = -profile.kt * log_sum(np.nan_to_num(-values / profile.kt, nan=-np.inf, neginf=-np.inf), axis=2)
    return np.where(np.isfinite(summed), summed - summed.min(), np.nan) if np.isfinite(summed).any() else summed
