"""The picture of a PMF with its basins, its barriers and its lowest path."""

import numpy as np
from matplotlib.figure import Figure

from ..results.answers import Answers
from .plots import plot_profile, shown

_LABEL = {"ha": "center", "va": "center", "fontsize": 9, "bbox": {"boxstyle": "circle,pad=0.2", "facecolor": "white"}}
_MARK = "#e8590c"


def basin_figure(answers: Answers) -> Figure:
    """For one or two umbrellas."""
    profile, found = answers.analysis.main_profile("kT"), answers.basins
    figure = Figure(figsize=(6, 4.4), layout="constrained")
    ax = figure.subplots()
    plot_profile(profile, None, ax)

    def drawn(places: np.ndarray) -> list[np.ndarray]:
        columns = [shown(*axis)[1] for axis in zip(profile.names, profile.center_units, places.T)]
        return columns if len(columns) > 1 else [*columns, np.interp(places[:, 0], profile.centers[0], profile.values)]

    if found.path is not None:
        bins = np.abs(np.diff(found.path.places, axis=0)) / [centers[1] - centers[0] for centers in profile.centers]
        for piece in np.split(found.path.places, 1 + np.flatnonzero(bins.max(axis=1) > 1.5)):  # at a period's seam
            ax.plot(*drawn(piece), color=_MARK, linewidth=2)
    ax.plot(
        *drawn(np.array([barrier.place for barrier in found.barriers])), "X", color=_MARK, markeredgecolor="white", ms=9
    )
    for number, (x, y) in enumerate(zip(*drawn(np.array([basin.place for basin in found.basins]))), start=1):
        ax.text(x, y, str(number), _LABEL)
    return figure
