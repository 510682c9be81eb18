"""Signs, within one run, of a slow variable that is not biased.

Such a variable makes parts of the run disagree by more than the scatter within them allows: its halves, its walkers,
or any long stretches. It can also make the passes up an axis differ from those down it, which at equilibrium are each
other's mirror images in time. A variable that never moved in any walker leaves none of these signs.
"""

import contextlib
import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy.special import fdtrc, stdtr

from ..core.logspace import Array
from ..errors import RunError
from .jackknife import even_groups
from .run_data import RunData, WalkerHistory
from .states import StateEstimator
from .stretches import Stretches

_FALSE_ALARMS = 0.002  # of each comparison
_SHORT_GROUPS = (16, 64)  # between these limits each is about a round trip long
_SHORT_IN_LONG = 4
_MOST_MODES = 4.0  # independent ways in which a profile is taken to scatter
_TRIPS_TO_COMPARE = 2  # of each walker, on average
_FEWEST_PASSES, _LEAST_LAG = 5, 0.05  # each way; of the range


@dataclass(frozen=True)
class Comparison:
    agrees: bool
    finding: str


@dataclass(frozen=True)
class _Division:
    """Each stretch's part of the run, and its short group within that part."""

    parts: Array
    groups: Array

    @classmethod
    def of(cls, parts: Array, samples: Array, groups_in_part: int) -> "_Division":
        groups = np.zeros(len(parts), int)
        for part in np.unique(parts):
            groups[parts == part] = groups.max() + 1 + even_groups(samples[parts == part], groups_in_part)
        return cls(np.unique(parts, return_inverse=True)[1], groups - 1)

    def compare(self, pulls: Array, samples: Array) -> tuple[float, float]:
        """By an analysis of variance: the widest gap between a part and the rest, and the chance of such scatter."""
        shares = samples / samples.sum()
        part_pulls, part_shares = _added(pulls, self.parts), _added(shares, self.parts)[:, None]
        within = pulls - (part_pulls / part_shares)[self.parts] * shares[:, None]
        residuals = _added(within, self.groups) / np.sqrt(_added(shares, self.groups))[:, None]
        between_freedom, within_freedom = len(part_pulls) - 1, len(residuals) - len(part_pulls)
        if min(between_freedom, within_freedom) < 1:
            return 0.0, 1.0
        gap = float(np.sqrt(((part_pulls / (part_shares * (1 - part_shares))) ** 2).mean(axis=1)).max())
        products = residuals @ residuals.T
        if products.trace() < 1e-16:
            return gap, float(gap < 1e-6)
        modes = min(_MOST_MODES, products.trace() ** 2 / (products**2).sum())
        ratio = (part_pulls**2 / part_shares).sum() / between_freedom / (products.trace() / within_freedom)
        return gap, float(fdtrc(modes * between_freedom, modes * within_freedom, ratio))


class SlowVariables:
    def __init__(self, states: StateEstimator) -> None:
        self._states, self._run_data = states, states.run_data

    @cached_property
    def comparisons(self) -> list[Comparison]:
        solution, judged = self._states.solution, self._states.judged
        found = []
        if judged.any():
            pulls = solution.pulls[self._used][:, judged]
            pulls = pulls - pulls.mean(axis=1, keepdims=True)
            for subject, division in self._divisions.items():
                gap, chance = division.compare(pulls, solution.samples[self._used])
                agrees = chance >= _FALSE_ALARMS
                ending = "as chance allows" if agrees else "which is more than chance allows"
                found.append(Comparison(agrees, f"{subject} differ by {gap:.2g} kT, {ending}."))
        with contextlib.suppress(RunError):  # a result can outlive its folder
            found += _compare_passes(self._run_data) if self._run_data.has_records else []
        return found

    def suspect(self) -> str:
        """The observable that is most clearly slow, if any is."""
        return min(self._slow_observables, key=self._slow_observables.__getitem__, default="")

    def warnings(self) -> list[str]:
        if not all(comparison.agrees for comparison in self.comparisons):
            return []
        return [
            f"The observable '{name}' changes too slowly for this run to average over it. The free energy shows no "
            "sign of that yet. If it could depend on it, add it as a coordinate, or repeat the run from other starts."
            for name in self._slow_observables
        ]

    @cached_property
    def _used(self) -> Array:
        return self._states.solution.samples > 0

    @cached_property
    def _divisions(self) -> dict[str, _Division]:
        samples, walker = self._states.solution.samples[self._used], self._states.walker_of_stretch[self._used]
        trips, walkers = self._run_data.round_trips, len(np.unique(walker))
        count = int(np.clip(trips, *_SHORT_GROUPS))
        is_later = np.concatenate([even_groups(samples[walker == each], 2) for each in np.unique(walker)])
        divisions = {"The two halves of the run": _Division.of(is_later, samples, count // 2)}
        if walkers > 1 and trips >= _TRIPS_TO_COMPARE * walkers:
            divisions["The walkers"] = _Division.of(walker, samples, max(2, count // walkers))
        long_groups = even_groups(samples, count // _SHORT_IN_LONG)
        return divisions | {"Long stretches of the run": _Division.of(long_groups, samples, _SHORT_IN_LONG)}

    @cached_property
    def _slow_observables(self) -> dict[str, float]:
        """Each with the chance of so much scatter between the parts of the run."""
        names, stretches = self._run_data.rules.observables, self._states.stretches
        if not names or stretches is None:
            return {}
        try:
            excess = _excess_in_stretches(stretches)[self._used]
        except RunError:
            return {}
        samples, slow = stretches.samples[self._used], {}
        for name, pulls in zip(names, excess.T):
            chance = min(division.compare(pulls[:, None], samples)[1] for division in self._divisions.values())
            if chance < _FALSE_ALARMS / len(names) / len(self._divisions):
                slow[name] = chance
        return slow


def _added(rows: Array, labels: Array) -> Array:
    return (labels == np.arange(labels.max() + 1)[:, None]) @ rows


def _excess_in_stretches(stretches: Stretches) -> Array:
    """How far each observable lay above its mean in the sample's state, in standard deviations; summed by stretch."""
    size, count = stretches.run_data.rules.grid.size, len(stretches.run_data.rules.observables)
    visits, totals = np.zeros((size, 1)), np.zeros((size, count))
    for records, _ in stretches.read():
        np.add.at(visits, records["state"], 1)
        np.add.at(totals, records["state"], records["observed"])
    means, sums, squares = totals / np.maximum(visits, 1), np.zeros((stretches.count, count)), np.zeros(count)
    for records, stretch in stretches.read():
        excess = records["observed"] - means[records["state"]]
        np.add.at(sums, stretch, excess)
        squares += (excess**2).sum(axis=0)
    spread = np.sqrt(squares / visits.sum())
    varies = spread > 1e-9 * np.abs(means).max(axis=0)  # by more than rounding
    return np.where(varies, sums / visits.sum() / np.where(varies, spread, 1.0), 0.0)


def _compare_passes(run_data: RunData) -> list[Comparison]:
    """A variable that lags holds the walker back on the near side of its barrier, whichever way the walker goes."""
    grid, lags = run_data.rules.grid, []
    for dim, needed in enumerate(grid.projections(run_data.required)):
        first, last = np.flatnonzero(needed)[[0, -1]]
        if grid.axes[dim].is_ring or last - first < 2:  # a ring has no ends to pass between
            continue
        progress = ((np.arange(len(needed)) - first) / (last - first)).clip(0, 1)
        passes = np.concatenate([_passes(run_data, history, dim, progress) for history in run_data.histories])
        up, down = (passes[passes[:, 0] == end, 1] for end in (1, 0))
        if min(len(up), len(down)) >= _FEWEST_PASSES:
            lag, error = (
                abs(up.mean() - down.mean()),
                math.sqrt(up.var(ddof=1) / len(up) + down.var(ddof=1) / len(down)),
            )
            chance = 2 * stdtr(len(passes) - 2, -lag / max(error, 1e-12))
            lags.append((bool(chance < _FALSE_ALARMS / len(grid.axes) and lag > _LEAST_LAG), lag, grid.axes[dim].name))
    if not lags:
        return []
    differs, lag, name = max(lags)
    if not differs:
        return [Comparison(True, "The passes up the range are like those down it.")]
    return [Comparison(False, f"The passes up and down '{name}' linger in places {lag:.0%} of its range apart.")]


def _passes(run_data: RunData, history: WalkerHistory, dim: int, progress: Array) -> Array:
    """A row for each pass, from leaving one end to reaching the other: the end that it reached, and its mean place."""
    rows = [np.zeros((0, 2))]
    latest, elapsed = np.zeros((0, 3)), np.zeros(2)  # the latest sample at an end; the samples, and their places added
    for records in history.read(history.walker.final_from or 0):
        places = progress[np.unravel_index(records["state"], run_data.rules.grid.shape)[dim]]
        running = elapsed + np.column_stack([np.arange(1, len(places) + 1), places.cumsum()])
        at_ends = np.vstack([latest, np.column_stack([places, running])[(places == 0) | (places == 1)]])
        changes = np.diff(at_ends, axis=0)
        direction, samples, total = changes[changes[:, 0] != 0].T
        is_up = direction > 0
        rows.append(np.column_stack([is_up, (total + ~is_up) / (samples + 1)]))  # a pass down began at 1
        latest, elapsed = at_ends[-1:], running[-1]
    return np.concatenate(rows)
