"""Has the run converged? If not: why, where, what to change, and how much longer it needs."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import stdtrit

from .jackknife import disagreement
from .run_data import RunData
from .states import StateEstimator

ROUND_TRIPS = 10
LARGEST_V = 0.25
DEFAULT_TOLERANCE = 0.5  # kT
_FALSE_ALARMS = 0.005  # of the test that the two halves agree


@dataclass(frozen=True)
class Condition:
    holds: bool
    finding: str
    advice: str = ""
    longer: float = 1.0  # the factor on the run's length at which it should hold


class Verdict:
    def __init__(self, run_data: RunData, states: StateEstimator) -> None:
        self._run_data, self._grid = run_data, run_data.rules.grid
        self._states, self._estimate = states, states.free_energy

    @property
    def converged(self) -> bool:
        return all(condition.holds for condition in self.conditions)

    @cached_property
    def conditions(self) -> list[Condition]:
        conditions = [self._stage(), self._round_trips(), self._distribution()]
        if self._run_data.has_errors:
            conditions += [self._halves(), self._error()]
        elif all(condition.holds for condition in conditions):
            conditions.append(Condition(False, "There are too few updates for an error bar.", "Run longer.", 2.0))
        return conditions + [Condition(False, text) for text in self._run_data.info.failures]

    @property
    def longer(self) -> float:
        return max(condition.longer for condition in self.conditions if not condition.holds)

    @cached_property
    def error(self) -> float:
        """What the tolerance applies to: that of `delta_f()` along one axis of states, or else the largest."""
        if len(self._grid.axes) == 1 and not self._grid.umbrellas:
            first, last = np.flatnonzero(self._run_data.required)[[0, -1]]
            return float(self._estimate.difference(first, last).errors)
        judged = self._run_data.required & self._run_data.sampled
        return float(self._estimate.about_mean(judged).errors[judged].max()) if judged.any() else math.nan

    @cached_property
    def lyapunov(self) -> float:
        """The paper's V = Σ ρ (1 − p/ρ)², over the states that must be sampled."""
        required = self._run_data.required
        weight, expected = self._run_data.total.weight[required], self._run_data.expected[required]
        if not weight.sum() > 0:
            return math.nan
        p, rho = weight / weight.sum(), np.maximum(expected / expected.sum(), 1e-300)
        return float(((rho - p) ** 2 / rho).sum())

    def _stage(self) -> Condition:
        stage = self._run_data.shared.stage
        if not stage.initial:
            return Condition(True, "The initial stage is over.")
        finding = f"The run is still in the initial stage, after {len(stage.coverings)} coverings."
        return Condition(False, finding, self._whereabouts())

    def _round_trips(self) -> Condition:
        trips = self._run_data.round_trips
        finding = f"Round trips: {trips:g}, of at least {ROUND_TRIPS} needed."
        if trips >= ROUND_TRIPS or self._run_data.shared.stage.initial:
            return Condition(trips >= ROUND_TRIPS, finding)
        counts = np.sum([history.walker.crossings.counts for history in self._run_data.histories], axis=0)
        slowest = self._grid.axes[int(counts.argmin())].name
        advice = f"Run longer, add walkers, or narrow the range of '{slowest}'."
        return Condition(False, finding, advice, ROUND_TRIPS / max(trips, 1.0))

    def _distribution(self) -> Condition:
        run_data, v = self._run_data, self.lyapunov
        if math.isnan(v):
            return Condition(False, "There are no samples to compare with the target yet.")
        missed = run_data.required & ~run_data.sampled
        finding = f"Distance from the target distribution: V = {v:.2g}, of at most {LARGEST_V} allowed."
        if v <= LARGEST_V and missed.any():
            finding = f"{missed.sum()} states that the target asks for have no samples."
        advice = "" if run_data.shared.stage.initial else self._whereabouts()
        return Condition(v <= LARGEST_V and not missed.any(), finding, advice, min(max(v / LARGEST_V, 1.5), 10))

    def _halves(self) -> Condition:
        """Each half's scatter is measured within it, since a drift would swell that of the whole run."""
        parts = self._states.halves()
        if len(parts) < 2 or min(part.degrees_of_freedom for part in parts) < 1:
            return Condition(False, "The run is too short to compare its two halves.", longer=2.0)
        gap, ratio = disagreement(*parts)
        agree = ratio <= stdtrit(sum(part.degrees_of_freedom for part in parts), 1 - _FALSE_ALARMS / 2)
        finding = f"The two halves of the run differ by {gap:.2g} kT, which is {ratio:.1f} times their error."
        advice = "Something slow is still changing. Run longer, or bias that variable too."
        return Condition(bool(agree), finding, advice, 2.0)

    def _error(self) -> Condition:
        tolerance = self._run_data.info.tolerance or DEFAULT_TOLERANCE
        finding = f"The error is {self.error:.2g} kT, and the tolerance is {tolerance:.2g} kT."
        longer = (self.error / tolerance) ** 2 if math.isfinite(self.error) else 2.0
        return Condition(self.error <= tolerance, finding, "Run longer, or add walkers.", longer)

    def _whereabouts(self) -> str:
        run_data, grid = self._run_data, self._grid
        weight = (
            run_data.shared.visited + run_data.total.weight if run_data.shared.stage.initial else run_data.total.weight
        )
        if not weight.any():
            return ""
        never = np.flatnonzero(run_data.required & ~run_data.sampled)
        excess = weight - weight.sum() * np.exp(run_data.shared.log_target)
        text = f"The walker lingers most at {grid.describe(int(excess.argmax()))}"
        if len(never):
            stretch = max(np.split(never, np.flatnonzero(np.diff(never) > 1) + 1), key=len)
            ends = dict.fromkeys(grid.describe(int(point)) for point in stretch[[0, -1]])
            text += f", and has never been to {len(never)} of {grid.size} states, such as {' up to '.join(ends)}"
        change = (
            "narrow the range, or bias the variable that holds it back"
            if grid.umbrellas
            else "add states where it turns back"
        )
        return f"{text}. If more time does not help, {change}."
