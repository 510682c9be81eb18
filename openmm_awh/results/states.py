"""The free energy of every state of the grid: by MBAR where that applies, and else from the sums of ω exp(−θ)."""

import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from ..core.covering import crossing_zones
from ..core.logspace import Array
from ..errors import RunError
from .evidence import Evidence, Track, add_by_group
from .jackknife import Jackknife, disagreement, even_groups
from .mbar import Solution, solve

_MOST_MBAR_STATES = 500  # its cost goes with their square
_STRETCHES = 192  # over all walkers
_FINER = 4  # short groups in each long one
_LEAST_EARLY_SHARE = 0.02  # of the samples, below which the initial stage is not worth a second solution
_LARGEST_EARLY_PULL = 2.5  # standard deviations


class StateEstimator:
    def __init__(self, evidence: Evidence) -> None:
        self._evidence = evidence
        self._judged = evidence.required & evidence.sampled

    @cached_property
    def free_energy(self) -> Jackknife:
        evidence = self._evidence
        if self._mbar:
            return self._with_floor(self._mbar).only(evidence.sampled)
        shifts = Jackknife.of_free_energy(np.array([group.log_z for group in evidence.groups])).shifts
        return Jackknife(self._rough, shifts).only(evidence.sampled)

    def halves(self) -> list[Jackknife]:
        """From the earlier and the later half of each walker's samples, with the scatter within that half."""
        evidence = self._evidence
        count = max(2, len(evidence.groups) // 2)
        if self._mbar:
            stretches = len(self._mbar.samples)
            half_of = np.arange(stretches) * 2 * len(evidence.tracks) // stretches % 2
            return [self._mbar.jackknife(count, half_of == half).only(self._judged) for half in (0, 1)]
        parts: list[list] = [[], []]
        blocks = iter(evidence.blocks)
        for track in evidence.tracks:
            own = [next(blocks) for _ in track.walker.tally.blocks]
            for block, half in zip(own, even_groups([block.samples for block in own], 2)):
                parts[half].append(block)
        groups = [add_by_group(part, even_groups([block.samples for block in part], count)) for part in parts if part]
        return [Jackknife.of_free_energy(np.array([g.log_z for g in half])).only(self._judged) for half in groups]

    @cached_property
    def _rough(self) -> Array:
        """While θ moves fast it is itself the better estimate; after that, the sums are."""
        evidence = self._evidence
        if evidence.shared.stage.initial or not evidence.sampled.any():
            return evidence.shared.free_energy
        from_sums, from_theta = -evidence.total.log_z, evidence.shared.free_energy
        return np.where(evidence.sampled, from_sums, from_theta + np.mean((from_sums - from_theta)[evidence.sampled]))

    @cached_property
    def _mbar(self) -> Solution | None:
        """None along umbrellas, without the samples, and while those do not tie the sampled states together."""
        grid, tracks = self._evidence.rules.grid, self._evidence.tracks
        if grid.umbrellas or grid.size > _MOST_MBAR_STATES or any(track.records is None for track in tracks):
            return None
        try:
            return self._solve_from_the_best_start()
        except RunError:  # the folder is gone, but the sums are still here
            return None

    def _solve_from_the_best_start(self) -> Solution | None:
        """The initial stage may hold a poor starting structure, so it counts only if it agrees with the rest."""
        tracks = self._evidence.tracks
        early, late = [self._first_passage(track) for track in tracks], [t.walker.tally.first for t in tracks]
        share = (sum(late) - sum(early)) / max(1, sum(track.walker.recorded for track in tracks) - sum(early))
        if share < _LEAST_EARLY_SHARE:
            return self._solve(late)
        whole = self._solve(early)
        if not self._evidence.has_errors:
            return whole
        rest = self._solve(late)
        if not (whole and rest):
            return rest
        without_scatter = Jackknife(whole.free_energy, np.zeros((1, len(whole.free_energy))))
        ratio = disagreement(self._with_floor(rest).only(self._judged), without_scatter)[1]
        return whole if ratio <= _LARGEST_EARLY_PULL * math.sqrt(share) else rest

    def _first_passage(self, track: Track) -> int:
        """The samples that a walker took until it had been to both ends of every axis; at most the tally's first."""
        grid, latest = self._evidence.rules.grid, track.walker.tally.first
        zones = crossing_zones(grid, self._evidence.required)
        every, seen, done = [[np.bitwise_or.reduce(zone)] for zone in zones], np.zeros((len(zones), 1), int), 0
        for records in track.read():
            touched = [zone[index] for zone, index in zip(zones, np.unravel_index(records["state"], grid.shape))]
            seen = np.bitwise_or.accumulate(touched, axis=1) | seen[:, -1:]
            is_through = (seen == every).all(axis=0)
            done += int((~is_through).sum())
            if is_through.any() or done >= latest:
                break
        return min(done, latest)

    def _solve(self, starts: list[int]) -> Solution | None:
        evidence = self._evidence
        each = 2 * math.ceil(_STRETCHES / 2 / len(starts))  # even, so that a walker's samples have two halves

        def read() -> Iterator[tuple[Array, Array]]:
            for number, (track, start) in enumerate(zip(evidence.tracks, starts)):
                done, length = 0, track.walker.recorded - start
                for records in track.read(start):
                    yield records, number * each + (done + np.arange(len(records))) * each // length
                    done += len(records)

        solution = solve(read, each * len(starts), self._rough, evidence.sampled)
        return solution if solution and np.isfinite(solution.free_energy[evidence.sampled]).all() else None

    def _with_floor(self, solution: Solution) -> Jackknife:
        long, short = (solution.jackknife(parts * len(self._evidence.groups)) for parts in (1, _FINER))
        return Jackknife(long.values, long.shifts, short.shifts)
