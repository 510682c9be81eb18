"""The free energy of every state of the grid: by MBAR where that applies, and else from the sums of ω exp(−θ)."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..core.covering import crossing_zones
from ..core.logspace import Array
from ..errors import RunError
from .jackknife import Jackknife, disagreement, even_groups
from .mbar import Solution, solve
from .run_data import RunData, WalkerHistory, add_by_group

_MOST_MBAR_STATES = 500  # its cost goes with their square
_STRETCHES = 192  # over all walkers
_FINER = 4  # short groups in each long one
_LEAST_EARLY_SHARE = 0.02  # of the samples, below which the initial stage is not worth a second solution
_LARGEST_EARLY_PULL = 2.5  # standard deviations


class StateEstimator:
    def __init__(self, run_data: RunData) -> None:
        self._run_data = run_data
        self._judged = run_data.required & run_data.sampled

    @cached_property
    def free_energy(self) -> Jackknife:
        run_data = self._run_data
        if self._mbar:
            return self._with_floor(self._mbar).only(run_data.sampled)
        shifts = Jackknife.of_free_energy(np.array([group.log_z for group in run_data.groups])).shifts
        return Jackknife(self._rough, shifts).only(run_data.sampled)

    def halves(self) -> list[Jackknife]:
        """From the earlier and the later half of each walker's samples, with the scatter within that half."""
        run_data = self._run_data
        count = max(2, len(run_data.groups) // 2)
        if self._mbar:
            stretches = len(self._mbar.samples)
            half_of = np.arange(stretches) * 2 * len(run_data.histories) // stretches % 2
            return [self._mbar.jackknife(count, half_of == half).only(self._judged) for half in (0, 1)]
        parts: list[list] = [[], []]
        blocks = iter(run_data.blocks)
        for history in run_data.histories:
            own = [next(blocks) for _ in history.walker.sums.blocks]
            for block, half in zip(own, even_groups([block.samples for block in own], 2)):
                parts[half].append(block)
        groups = [add_by_group(part, even_groups([block.samples for block in part], count)) for part in parts if part]
        return [Jackknife.of_free_energy(np.array([g.log_z for g in half])).only(self._judged) for half in groups]

    @cached_property
    def _rough(self) -> Array:
        """While θ moves fast it is itself the better estimate; after that, the sums are."""
        run_data = self._run_data
        if run_data.shared.stage.initial or not run_data.sampled.any():
            return run_data.shared.free_energy
        from_sums, from_theta = -run_data.total.log_z, run_data.shared.free_energy
        return np.where(run_data.sampled, from_sums, from_theta + np.mean((from_sums - from_theta)[run_data.sampled]))

    @cached_property
    def _mbar(self) -> Solution | None:
        """None along umbrellas, without the samples, and while those do not tie the sampled states together."""
        grid, histories = self._run_data.rules.grid, self._run_data.histories
        if grid.umbrellas or grid.size > _MOST_MBAR_STATES or any(history.records is None for history in histories):
            return None
        try:
            return self._solve_from_the_best_start()
        except RunError:  # the folder is gone, but the sums are still here
            return None

    def _solve_from_the_best_start(self) -> Solution | None:
        """The initial stage may hold a poor starting structure, so it counts only if it agrees with the rest."""
        histories = self._run_data.histories
        early, late = [self._first_passage(history) for history in histories], [t.walker.sums.first for t in histories]
        share = (sum(late) - sum(early)) / max(1, sum(history.walker.recorded for history in histories) - sum(early))
        if share < _LEAST_EARLY_SHARE:
            return self._solve(late)
        whole = self._solve(early)
        if not self._run_data.has_errors:
            return whole
        rest = self._solve(late)
        if not (whole and rest):
            return rest
        without_scatter = Jackknife(whole.free_energy, np.zeros((1, len(whole.free_energy))))
        ratio = disagreement(self._with_floor(rest).only(self._judged), without_scatter)[1]
        return whole if ratio <= _LARGEST_EARLY_PULL * math.sqrt(share) else rest

    def _first_passage(self, history: WalkerHistory) -> int:
        """A walker's samples until it had been to both ends of every axis; at most those before its block sums."""
        grid, latest = self._run_data.rules.grid, history.walker.sums.first
        zones = crossing_zones(grid, self._run_data.required)
        every, seen, done = [[np.bitwise_or.reduce(zone)] for zone in zones], np.zeros((len(zones), 1), int), 0
        for records in history.read():
            touched = [zone[index] for zone, index in zip(zones, np.unravel_index(records["state"], grid.shape))]
            seen = np.bitwise_or.accumulate(touched, axis=1) | seen[:, -1:]
            is_through = (seen == every).all(axis=0)
            done += int((~is_through).sum())
            if is_through.any() or done >= latest:
                break
        return min(done, latest)

    def _solve(self, starts: list[int]) -> Solution | None:
        run_data = self._run_data
        each = 2 * math.ceil(_STRETCHES / 2 / len(starts))  # even, so that a walker's samples have two halves

        def read() -> Iterator[tuple[Array, Array]]:
            for number, (history, start) in enumerate(zip(run_data.histories, starts)):
                done, length = 0, history.walker.recorded - start
                for records in history.read(start):
                    yield records, number * each + (done + np.arange(len(records))) * each // length
                    done += len(records)

        solution = solve(read, each * len(starts), self._rough, run_data.sampled)
        return solution if solution and np.isfinite(solution.free_energy[run_data.sampled]).all() else None

    def _with_floor(self, solution: Solution) -> Jackknife:
        long, short = (solution.jackknife(parts * len(self._run_data.groups)) for parts in (1, _FINER))
        return Jackknife(long.values, long.shifts, short.shifts)
