"""The free energy of every state of the grid, and the choice of the samples that all estimates rest on.

Along umbrellas the samples are weighed by their `MeanBias`, and over discrete states alone by MBAR. Both need
equilibrium only among neighbouring states, so both can use the initial stage. Without the samples, or with too many
discrete states, the block sums of ω exp(−θ) give the answer.
"""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.ndimage import maximum_filter

from ..core.logspace import Array, log_sum
from ..errors import RunError
from . import mbar
from .histogram import FeltBias, SampleBias
from .jackknife import Jackknife, disagreement
from .mean_bias import MOST_DISCRETE_STATES, MeanBias
from .run_data import RunData, WalkerHistory
from .stretches import Solution, Stretches

_MOST_MBAR_STATES = 500  # its cost goes with their square
_STRETCHES, _MBAR_STRETCHES, _FEWEST_STRETCHES = 64, 192, 16  # over all walkers
_LARGE_GRID = 100_000  # points
_REACH = 2  # windows. A gap that is nowhere further than this from a sample is too narrow to hold a basin.
_LONGEST_START = 8  # the fraction of a run that may be left out beyond its initial stage
_LEAST_EARLY_SHARE = 0.02  # of the samples, below which the initial stage is not worth a second solution
_LARGEST_EARLY_PULL, _CLEAR_EARLY_PULL = 2.0, 3.5  # standard deviations


@dataclass(frozen=True)
class _Fit:
    solution: Solution
    walker: Array  # of each stretch
    stretches: Stretches | None = None  # None for the block sums
    bias: MeanBias | None = None
    start_differs: bool = False


class StateEstimator:
    def __init__(self, run_data: RunData) -> None:
        self.run_data, self._grid = run_data, run_data.rules.grid

    @cached_property
    def free_energy(self) -> Jackknife:
        return self.solution.with_floor(self.run_data.n_groups)

    @property
    def solution(self) -> Solution:
        return self._fit.solution

    @property
    def walker_of_stretch(self) -> Array:
        return self._fit.walker

    @property
    def stretches(self) -> Stretches | None:
        return self._fit.stretches

    @property
    def start_differs(self) -> bool:
        """Whether the start was left out because it clearly disagrees with the rest."""
        return self._fit.start_differs

    @property
    def has_errors(self) -> bool:
        run_data = self.run_data
        if self.stretches is None:
            return run_data.blocks_give_errors
        return run_data.was_covered and int(np.count_nonzero(self.solution.samples)) >= _FEWEST_STRETCHES

    @cached_property
    def known(self) -> Array:
        return np.isfinite(self.solution.values)

    @cached_property
    def judged(self) -> Array:
        return self.run_data.required & self.known

    def running_estimates(self) -> dict[float, Array]:
        """To first order, the free energy from each walker's samples up to some share of them."""
        samples, walker = self.solution.samples, self.walker_of_stretch
        progress = np.zeros(len(samples))
        for own in walker == np.unique(walker)[:, None]:
            progress[own] = samples[own].cumsum() / max(1, samples[own].sum())
        shares = np.linspace(0, 1, _FEWEST_STRETCHES + 1)[2:].tolist()
        return {share: self.solution.jackknife(1, progress <= share + 1e-9).values for share in shares}

    @cached_property
    def unexplored(self) -> Array:
        """The points that lie well away from every sample."""
        return ~self._widened(self.known, _REACH)

    def most_remote(self, among: Array) -> int:
        """The one of these points that is furthest from the samples."""
        remote, near = among, self.known
        while (among & ~near).any():
            remote, wider = among & ~near, self._widened(near, 1)
            if (wider == near).all():
                break
            near = wider
        return int(np.flatnonzero(remote)[remote.sum() // 2])

    def _widened(self, flags: Array, windows: int) -> Array:
        sizes = [2 * windows + 1 if axis.is_umbrella else 1 for axis in self._grid.axes]
        modes = ["wrap" if axis.is_ring else "constant" for axis in self._grid.axes]
        return maximum_filter(flags.reshape(self._grid.shape), sizes, mode=modes).ravel()

    @cached_property
    def bias(self) -> SampleBias:
        """What gives each sample its weight."""
        run_data = self.run_data
        starts = [run_data.first_settled(history) for history in run_data.histories]
        return self._fit.bias or FeltBias(Stretches(run_data, starts, _STRETCHES))

    @cached_property
    def _fit(self) -> _Fit:
        grid, run_data = self._grid, self.run_data
        most = MOST_DISCRETE_STATES if grid.umbrellas else _MOST_MBAR_STATES
        if grid.n_discrete > most or not run_data.has_records or not run_data.reached.any():
            return self._from_block_sums()
        try:
            return self._from_the_best_start() or self._from_block_sums()
        except RunError:
            return self._from_block_sums()  # the folder is gone, but the sums are still here

    def _from_the_best_start(self) -> _Fit | None:
        """The start may still be relaxing, so it counts only if it agrees with the rest.

        No more is left out than the initial stage or the first eighth. A change that comes later may as well be a
        slow variable, which the verdict must see.
        """
        run_data = self.run_data
        early = [self._earliest(history) for history in run_data.histories]
        if run_data.is_early:
            return self._solve(early, run_data.reached)
        late = [history.walker.sums.first for history in run_data.histories]
        latest = [max(first, each.walker.recorded // _LONGEST_START) for first, each in zip(late, run_data.histories)]
        rest = self._solve(late, run_data.sampled)
        if rest is None or rest.stretches is None:
            return None
        later = rest.solution.with_floor(run_data.n_groups, rest.stretches.share_before(latest) < 0.5)
        if self._pull(rest, later, late, latest) > _CLEAR_EARLY_PULL:
            return replace(self._solve(latest, run_data.sampled) or rest, start_differs=True)
        whole = self._solve(early, run_data.reached) if self._share(early, late) >= _LEAST_EARLY_SHARE else None
        if whole is None:
            return rest
        pull = self._pull(whole, rest.solution.with_floor(run_data.n_groups), early, late)
        return whole if pull <= _LARGEST_EARLY_PULL else replace(rest, start_differs=pull > _CLEAR_EARLY_PULL)

    def _share(self, starts: list[int], later_starts: list[int]) -> float:
        return (sum(later_starts) - sum(starts)) / max(1, self.run_data.samples - sum(starts))

    def _pull(self, longer: _Fit, shorter: Jackknife, starts: list[int], later_starts: list[int]) -> float:
        """How far the samples between two starts move the free energy, in standard deviations of that."""
        share = self._share(starts, later_starts)
        without_scatter = Jackknife(longer.solution.values, np.zeros((1, self._grid.size)))
        return disagreement(shorter.only(self.run_data.required), without_scatter)[1] / math.sqrt(max(share, 0.01))

    def _earliest(self, history: WalkerHistory) -> int:
        """A strained start may be released only in a far state. So over discrete states, once there are samples
        enough to do without it, a walker's first passage to both ends of every axis is left out."""
        run_data, stage = self.run_data, self.run_data.shared.stage
        if self._grid.umbrellas or (stage.initial and not stage.coverings):
            return 0
        latest, zones = history.walker.sums.first, run_data.zones
        every = [[np.bitwise_or.reduce(zone.ravel())] for zone in zones]
        seen, done = np.zeros((len(zones), 1), int), 0
        for records in history.read():
            indices = np.unravel_index(records["state"], self._grid.shape)
            touched = [np.broadcast_to(zone, self._grid.shape)[indices] for zone in zones]
            seen = np.bitwise_or.accumulate(touched, axis=1) | seen[:, -1:]
            is_through = (seen == every).all(axis=0)
            done += int((~is_through).sum())
            if is_through.any() or done >= latest:
                break
        return min(done, latest)

    def _solve(self, starts: list[int], wanted: Array) -> _Fit | None:
        """None while the samples do not tie the wanted states together."""
        if self._grid.umbrellas:
            count = _STRETCHES if self._grid.size <= _LARGE_GRID else _FEWEST_STRETCHES
            bias = MeanBias(Stretches(self.run_data, starts, count))
            return _Fit(_of_windows(bias, wanted), bias.stretches.walker, bias.stretches, bias)
        stretches = Stretches(self.run_data, starts, _MBAR_STRETCHES)
        solution = mbar.solve(stretches.read, stretches.count, self._rough, wanted)
        if solution is None or not np.isfinite(solution.values[wanted]).all():
            return None
        return _Fit(replace(solution, initial=stretches.initial), stretches.walker, stretches)

    def _from_block_sums(self) -> _Fit:
        run_data = self.run_data
        log_z = np.array([block.log_z for block in run_data.blocks]).reshape(-1, self._grid.size)
        shares = np.exp(log_z - np.nan_to_num(run_data.total.log_z, neginf=0.0))
        samples = np.array([block.samples for block in run_data.blocks], float)
        values = np.where(run_data.sampled, self._rough, np.nan)
        counts = [len(history.walker.sums.blocks) for history in run_data.histories]
        return _Fit(Solution(values, -shares, samples).centred(), np.repeat(np.arange(len(counts)), counts))

    @cached_property
    def _rough(self) -> Array:
        """While θ moves fast it is itself the better guess; after that, the block sums are."""
        run_data = self.run_data
        if run_data.shared.stage.initial or not run_data.sampled.any():
            return run_data.shared.free_energy
        from_sums, from_theta = -run_data.total.log_z, run_data.shared.free_energy
        return np.where(run_data.sampled, from_sums, from_theta + np.mean((from_sums - from_theta)[run_data.sampled]))


def _of_windows(bias: MeanBias, wanted: Array) -> Solution:
    """F(λ) = −ln Σ_t exp(−E(x_t, λ)) / z_t. The error of the mean bias acts on a window as on its own samples."""
    stretches, grid = bias.stretches, bias.windows.grid
    log_sums = np.full((stretches.count, grid.size), -np.inf)
    sensitivity = bias.at_windows()  # as one more sample, for the windows that have none of their own
    counts = np.ones(grid.size)
    for records, stretch in stretches.read(bias.samples_at_once):
        log_z, derivative = bias.log_z(records, stretch)
        firsts = np.flatnonzero(np.diff(stretch, prepend=-1))
        for first, stop in zip(firsts, [*firsts[1:], len(records)]):
            part = records[first:stop]
            more = bias.windows.log_partition(part["values"], part["energies"], log_z[first:stop])
            log_sums[stretch[first]] = np.logaddexp(log_sums[stretch[first]], more)
        rows = np.arange(len(records))
        sensitivity += (
            sparse.csr_array((np.ones(len(rows)), (records["state"], rows)), (grid.size, len(rows))) @ derivative
        )
        counts += np.bincount(records["state"], minlength=grid.size)
    total = log_sum(log_sums, axis=0)
    pulls = (sensitivity @ bias.pulls.T).T / counts - np.exp(log_sums - np.nan_to_num(total, neginf=0.0))
    values = np.where(wanted & np.isfinite(total), -total, np.nan)
    return Solution(values, pulls, stretches.samples, stretches.initial).centred()
