"""Has the run converged? If not: why, where, what to change, and how much longer it needs."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from . import support
from .run_data import RunData
from .slow_variables import SlowVariables
from .states import StateEstimator

ROUND_TRIPS = 10
LARGEST_V = 0.25
DEFAULT_TOLERANCE = 0.5  # kT
_LARGEST_UNEXPLORED = 1 / 3  # of the grid
_LARGEST_START = 0.25  # of the samples, if it disagrees with the rest
_TRAPPED = 8  # the others' mean number of crossings, at which a walker without any counts as trapped


@dataclass(frozen=True)
class Condition:
    holds: bool
    finding: str
    advice: str = ""
    longer: float = 1.0  # the factor on the run's length at which it should hold; 1 if time alone will not do


class Verdict:
    def __init__(self, run_data: RunData, states: StateEstimator) -> None:
        self._run_data, self._grid, self._states = run_data, run_data.rules.grid, states
        self._slow = SlowVariables(states)

    @property
    def converged(self) -> bool:
        return all(condition.holds for condition in self.conditions)

    @cached_property
    def conditions(self) -> list[Condition]:
        return self._of_sampling + ([self._error()] if self._states.has_errors else [])

    @property
    def longer(self) -> float:
        return max(condition.longer for condition in self.conditions if not condition.holds)

    @property
    def caveat(self) -> str:
        """For every estimate. An error that is only above the tolerance speaks for itself."""
        if self._run_data.is_early:
            return support.EARLY
        return "" if all(condition.holds for condition in self._of_sampling) else support.UNSETTLED

    @property
    def warnings(self) -> list[str]:
        found = []
        if self._states.start_differs:
            found.append(
                "The start of the run disagrees with the rest, and was left out. That is harmless if the structure "
                "was relaxing. But a slow variable may have changed once and never back, so repeat the run to be sure."
            )
        if self._run_data.is_early:
            return found
        if self._unexplored.any() and self._exploration().holds:
            found.append(f"{self._unexplored_text()} The result says nothing about a basin there.")
        return found + self._slow.warnings()

    @cached_property
    def error(self) -> float:
        """What the tolerance applies to: that of `delta_f()` along one axis of states, or else the largest."""
        estimate, judged = self._states.free_energy, self._states.judged
        if len(self._grid.axes) == 1 and not self._grid.umbrellas:
            first, last = np.flatnonzero(self._run_data.rules.target.allowed(self._grid))[[0, -1]]
            difference = estimate.difference(first, last)
            return float(difference.errors) if np.isfinite(difference.values) else math.inf
        return float(estimate.about_mean(judged).errors[judged].max()) if judged.any() else math.nan

    @cached_property
    def lyapunov(self) -> float:
        """The paper's V = Σ ρ (1 − p/ρ)², over the states that must be sampled."""
        required = self._run_data.required
        weight, expected = self._run_data.total.weight[required], self._run_data.expected[required]
        if not weight.sum() > 0:
            return math.nan
        p, rho = weight / weight.sum(), np.maximum(expected / expected.sum(), 1e-300)
        return float(((rho - p) ** 2 / rho).sum())

    @cached_property
    def _of_sampling(self) -> list[Condition]:
        run_data = self._run_data
        failures = [
            Condition(False, text, "Bias the variable in which they differ.") for text in run_data.info.failures
        ]
        if run_data.shared.stage.initial:
            return [*failures, self._initial_stage()]
        conditions = [*failures, self._round_trips(), self._distribution(), *self._trapped_walkers()]
        if len(self._grid.umbrellas) > 1:
            conditions.append(self._exploration())
        if not self._states.has_errors:
            return [*conditions, Condition(False, "There are too few samples for an error bar.", "", 2.0)]
        return conditions if run_data.is_early else conditions + self._after_the_start() + self._agreements()

    def _after_the_start(self) -> list[Condition]:
        """What took so long to change at first may take as long again."""
        left_out = 1 - self._states.solution.samples.sum() / self._run_data.samples
        if not self._states.start_differs or left_out <= _LARGEST_START:
            return []
        finding = f"The first {left_out:.0%} of the run disagrees with the rest, which is too short to show it stable."
        return [Condition(False, finding, "", 1.2 * left_out / _LARGEST_START)]

    def _initial_stage(self) -> Condition:
        stage = self._run_data.shared.stage
        progress = "has covered its range, but not yet evenly" if stage.explored else "has not yet covered its range"
        finding = f"The run is in its initial stage, in which the bias is still being built. It {progress}."
        if self._run_data.shared.has_started_again:
            finding += (
                " This stage has begun a second time, since the system changed and left some states out of reach."
            )
        return Condition(False, finding, self._whereabouts())

    def _round_trips(self) -> Condition:
        trips, slowest = self._run_data.round_trips, int(np.argmin(self._run_data.crossings))
        finding = (
            f"Since the bias settled, the run has crossed its range and come back {trips:g} times. "
            f"It needs {ROUND_TRIPS} such round trips."
        )
        way = f"'{self._grid.axes[slowest].name}'" if slowest < len(self._grid.axes) else "the way through the mask"
        advice = f"More walkers would help, and so would a shorter range of {way}."
        return Condition(trips >= ROUND_TRIPS, finding, advice, ROUND_TRIPS / max(trips, 1.0))

    def _distribution(self) -> Condition:
        run_data, v = self._run_data, self.lyapunov
        if math.isnan(v):
            return Condition(False, "There are no samples yet.", "", 2.0)
        missed = run_data.required & ~run_data.sampled
        finding = (
            f"The samples {'are' if v <= LARGEST_V else 'are not'} spread as planned. They differ from the target "
            f"distribution by {math.sqrt(v):.0%}, and {math.sqrt(LARGEST_V):.0%} is allowed."
        )
        if v <= LARGEST_V and missed.any():
            finding = f"{missed.sum()} states that the target asks for have no samples."
        longer = min(max(v / LARGEST_V, 1.5), 10)
        return Condition(v <= LARGEST_V and not missed.any(), finding, self._whereabouts(), longer)

    def _trapped_walkers(self) -> list[Condition]:
        """A walker that was retired early has had no time to cross, so each is judged by its own samples."""
        walkers = [history.walker for history in self._run_data.histories]
        crossings = np.array([min(walker.crossings.counts) for walker in walkers])
        samples = np.array([walker.sums.samples for walker in walkers])
        expected = samples * crossings.sum() / np.maximum(samples.sum() - samples, 1)
        trapped = np.flatnonzero((crossings == 0) & (expected >= _TRAPPED))
        if not len(trapped):
            return []
        finding = (
            f"Walker {', '.join(map(str, trapped))} never crossed the range, in a time in which the others crossed it "
            f"about {expected[trapped].max():.0f} times each. It is trapped, and its samples distort the result."
        )
        return [Condition(False, finding, "Look at its structure, and bias the variable that holds it back.")]

    @cached_property
    def _unexplored(self) -> np.ndarray:
        return self._states.unexplored & self._run_data.rules.target.allowed(self._grid)

    def _unexplored_text(self) -> str:
        place = self._grid.describe(self._states.most_remote(self._unexplored))
        return f"The run never came near {max(self._unexplored.mean(), 0.01):.0%} of its range, such as {place}."

    def _exploration(self) -> Condition:
        """Only the default target looks everywhere. Any other is the user's own choice of what to leave out."""
        if not self._unexplored.any():
            return Condition(True, "No gap between the samples is wide enough to hide a basin.")
        if self._unexplored.mean() <= _LARGEST_UNEXPLORED or not self._run_data.rules.target.floor:
            return Condition(True, "The run has explored the low ground around its start.")
        advice = (
            "High ground bars the way, and a deeper basin could lie behind it. Raise target_cutoff or start a repeat "
            'there. If that part does not matter, narrow the ranges, or say so with target = "cutoff".'
        )
        return Condition(False, self._unexplored_text(), advice)

    def _agreements(self) -> list[Condition]:
        suspect = self._slow.suspect()
        advice = f"A slow variable is at work that is not biased{f', probably {suspect!r}' if suspect else ''}. "
        advice += "Adding it as a coordinate is surer than running longer."
        return [Condition(each.agrees, each.finding, advice, 2.0) for each in self._slow.comparisons]

    def _error(self) -> Condition:
        tolerance = self._run_data.info.tolerance or DEFAULT_TOLERANCE
        if math.isinf(self.error):
            advice = "If the target keeps the run away from it, choose one that does not."
            return Condition(False, "The first or the last state has no samples, so ΔF is unknown.", advice, 2.0)
        kind = "The error of ΔF" if len(self._grid.axes) == 1 and not self._grid.umbrellas else "The largest error"
        finding = f"{kind} is {self.error:.2g} kT, and the tolerance is {tolerance:.2g} kT."
        longer = (self.error / tolerance) ** 2 if math.isfinite(self.error) else 2.0
        return Condition(self.error <= tolerance, finding, "", longer)

    def _whereabouts(self) -> str:
        run_data, grid = self._run_data, self._grid
        weight = run_data.total.weight + (run_data.shared.visited if run_data.shared.stage.initial else 0.0)
        if not weight.any():
            return ""
        never = np.flatnonzero(run_data.required & ~run_data.sampled)
        excess = weight - weight.sum() * np.exp(run_data.shared.log_target)
        text = f"The walker lingers most at {grid.describe(int(excess.argmax()))}"
        if len(never):
            stretch = max(np.split(never, np.flatnonzero(np.diff(never) > 1) + 1), key=len)
            ends = dict.fromkeys(grid.describe(int(point)) for point in stretch[[0, -1]])
            text += f", and has never been to {len(never)} of {grid.size} states, such as {' up to '.join(ends)}"
        if grid.umbrellas:
            return f"{text}. If more time does not help, narrow the range, or bias the variable that holds it back."
        return f"{text}. If more time does not help, add states where it turns back."
