"""The pictures of a report that show how a run went."""

import numpy as np
from matplotlib.figure import Figure

from ..results.analysis import Analysis
from ..results.answers import Answers
from ..results.cautions import overlap, thinned
from ..results.run_data import RunData
from .plots import COLOUR, plain, shown

_MOST_POINTS = 4000
_MOST_WALKERS = 4


def _panels(count: int) -> tuple[Figure, np.ndarray]:
    figure = Figure(figsize=(6, 4.4 if count < 3 else 1.9 * count), layout="constrained")
    return figure, figure.subplots(count, 1, squeeze=False).ravel()


def _clock(run_data: RunData) -> tuple[str, float]:
    """A label, and the time between samples."""
    info = run_data.info
    return ("time (ps)", info.time_step * info.interval) if info.time_step else ("sample", 1.0)


def path_in_time(analysis: Analysis) -> Figure:
    run_data = analysis.run_data
    grid, (label, tick) = run_data.rules.grid, _clock(run_data)
    figure, panels = _panels(len(grid.axes))
    for number, history in enumerate(run_data.histories[:_MOST_WALKERS]):
        stride = max(1, history.walker.recorded // _MOST_POINTS)
        parts = [records[["step", "state"]][::stride].copy() for records in history.read()]
        for records in parts:
            times = records["step"] / run_data.info.interval * tick
            for ax, axis, index in zip(panels, grid.axes, np.unravel_index(records["state"], grid.shape)):
                ax.plot(times, shown(axis.name, axis.unit, axis.points[index])[1], ".", ms=1.5, color=f"C{number}")
    first = next(iter(run_data.histories[0].read()), None)
    start = 0.0 if first is None else (first["step"][0] / run_data.info.interval - 1) * tick
    coverings = start + np.array(run_data.shared.stage.coverings) * run_data.rules.samples_per_update * tick
    for ax, axis in zip(panels, grid.axes):
        ax.set_ylabel(shown(axis.name, axis.unit, axis.points)[0])
        for time in coverings:
            ax.axvline(time, color="black", linewidth=0.8, linestyle="--")
    panels[-1].set_xlabel(label)
    return figure


def distribution(analysis: Analysis) -> Figure:
    run_data = analysis.run_data
    grid = run_data.rules.grid
    figure, panels = _panels(len(grid.axes))
    for dim, (ax, axis) in enumerate(zip(panels, grid.axes)):
        label, x = shown(axis.name, axis.unit, axis.points)
        for name, weight, style in (
            ("sampled", run_data.total.weight, "-"),
            ("target", run_data.expected, "--"),
        ):
            along = weight.reshape(grid.shape).swapaxes(0, dim).reshape(axis.size, -1).sum(axis=1)
            ax.plot(x, along / (along.mean() or 1.0), style, color=COLOUR if style == "-" else "black", label=name)
        ax.set(xlabel=label, ylabel="relative weight", ylim=(0, None))
    panels[0].legend(frameon=False)
    return figure


def estimate_in_time(analysis: Analysis) -> Figure:
    states, grid = analysis.states, analysis.grid
    figure, (ax,) = _panels(1)
    estimates = states.running_estimates() if states.judged.any() else {}
    is_chain = len(grid.axes) == 1 and not grid.umbrellas
    if is_chain:
        curve = [values[-1] - values[0] for values in estimates.values()]
    else:
        curve = [(values - states.solution.values)[states.judged].std() for values in estimates.values()]
    ax.plot([100 * share for share in estimates], curve, ".-", color=COLOUR)
    if is_chain and np.isfinite((final := analysis.delta_f()).error):
        ax.axhspan(*final.interval(), color=COLOUR, alpha=0.15, linewidth=0, label="final 95% interval")
        ax.legend(frameon=False)
    ax.set_xlabel("share of the run (%)")
    ax.set_ylabel("F(last) − F(first) (kT)" if is_chain else "mean distance from the final estimate (kT)")
    return figure


def state_overlap(analysis: Analysis) -> Figure:
    run_data = analysis.run_data
    grid = run_data.rules.grid
    if grid.n_discrete == 1:
        return _window_overlap(analysis)
    figure, (ax,) = _panels(1)
    records = thinned(run_data)
    if len(records):
        image = ax.imshow(overlap(run_data, records), origin="lower", cmap="Blues", vmin=0)
        figure.colorbar(image, ax=ax, label="chance of the move")
    ax.set(xlabel="to state", ylabel="from state")
    return figure


def _window_overlap(analysis: Analysis) -> Figure:
    run_data = analysis.run_data
    grid, records = run_data.rules.grid, thinned(run_data)
    figure, panels = _panels(len(grid.axes))
    for dim, (ax, axis) in enumerate(zip(panels, grid.axes)):
        label, x = shown(axis.name, axis.unit, axis.points)
        ax.set(xlabel=label, ylabel="overlap with next", ylim=(0, 1))
        if len(records):
            windows = np.unravel_index(records["state"], grid.shape)[dim]
            lag = axis.shortest(records["values"][:, dim] - axis.points[windows])
            ratio = np.exp((axis.stiffness * axis.spacing * (lag - axis.spacing / 2)).clip(-300, 300))
            counts, half, whole = (np.bincount(windows, ratio**power, axis.size) for power in (0, 0.5, 1))
            with np.errstate(invalid="ignore"):  # Bhattacharyya's coefficient
                ax.plot(x, np.where(counts >= 20, half / np.sqrt(counts * whole), np.nan), color=COLOUR)
    return figure


def diffusion(analysis: Analysis) -> Figure:
    axes = analysis.run_data.rules.grid.axes
    figure, panels = _panels(len(axes))
    for dim, (ax, axis) in enumerate(zip(panels, axes)):
        profile = Answers(analysis).transport(axis.name, diffusion=True)
        along = np.ma.masked_invalid(profile.values).swapaxes(0, dim).reshape(axis.size, -1)
        label, x = shown(axis.name, axis.unit, axis.points)
        medians = np.ma.median(along, axis=1).filled(np.nan)
        ax.plot(x, medians, color=COLOUR)
        ax.set_title(profile.caveat and f"Note: {profile.caveat}", fontsize="medium")
        ax.set(
            xlabel=label,
            ylabel=plain(f"D ({profile.unit})"),
            yscale="log" if (medians > 0).any() else "linear",
        )
    return figure
