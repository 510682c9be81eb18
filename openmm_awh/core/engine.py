"""One walker's run of the algorithm: samples in, Gibbs moves out, and an update every so often."""

import copy

import numpy as np

from . import friction
from .adaptation import Adaptation, Rules
from .covering import covered_slices, crossing_zones
from .logspace import Array, log
from .records import Records
from .team import Team
from .walker import Walker
from .weighing import Landscape, Weighed

_METRIC_GROWTH = 1.25  # of the histogram size, between two measurements of the metric


class Engine:
    def __init__(self, rules: Rules, shared: Adaptation, walker: Walker, team: Team, records: Records | None) -> None:
        self.rules, self.shared, self.walker, self.team, self.records = rules, shared, walker, team, records
        self._moves = not rules.convolved or rules.grid.n_discrete > 1
        self._cover_every = max(1, max(rules.grid.shape) // rules.samples_per_update)
        if not shared.stage.initial and walker.final_from is None:
            walker.final_from = walker.recorded
        self._zones = crossing_zones(rules.grid, shared.required(rules))
        self.landscape = Landscape(rules, shared.theta)

    def sample(self, step: int, values: tuple[float, ...], energies: Array, observed: tuple[float, ...] = ()) -> bool:
        """Take in one valid sample and move `walker.state`. Returns whether θ was updated."""
        walker = self.walker
        walker.pending.append((step, walker.state, values, energies, observed))
        if self._moves:
            walker.state = self.landscape.draw(values, energies, walker.rng.random())
        if len(walker.pending) < self.rules.samples_per_update:
            return False
        self._update()
        return True

    def settled(self, walker: Walker) -> tuple[Walker, Array | None]:
        """A copy of `walker` with its pending samples counted, and their records. The run is not disturbed."""
        twin = copy.copy(walker)
        twin.rng, twin.crossings = copy.deepcopy((walker.rng, walker.crossings))
        twin.tally = copy.copy(walker.tally)
        twin.tally.blocks = list(walker.tally.blocks)
        return twin, self._take_pending(twin).records if twin.pending else None

    def _take_pending(self, walker: Walker) -> Weighed:
        weighed = self.landscape.weigh(walker.pending, walker.rng)
        walker.pending = []
        walker.recorded += len(weighed.records)
        walker.tally.add(weighed.block, weighed.squared, np.exp(self.shared.log_target))
        walker.crossings.follow(self.rules.grid, self._zones, weighed.records["state"])
        return weighed

    def _update(self) -> None:
        rules, shared, walker = self.rules, self.shared, self.walker
        weighed = self._take_pending(walker)
        if self.records is not None:
            self.records.append(weighed.records)
        log_weight = weighed.log_weight if self.team.size == 1 else log(self.team.sum(weighed.block.weight))
        covered = shared.stage.initial and self._covered(weighed.block.weight)
        if shared.update(rules, log_weight, self.team.size * rules.samples_per_update, covered):
            walker.covering = np.zeros(rules.grid.size)
            if shared.stage.initial:
                walker.start_over(rules.grid)
            else:
                walker.final_from = walker.recorded
        if rules.target.metric and not shared.stage.initial and shared.stage.size >= shared.metric_due:
            self._measure_metric()
        if rules.target.cutoff or rules.target.scaling:
            self._zones = crossing_zones(rules.grid, shared.required(rules))
        self.landscape = Landscape(rules, shared.theta)

    def _covered(self, weight: Array) -> bool:
        self.walker.covering = self.walker.covering + weight
        if (self.shared.updates + 1) % self._cover_every:
            return False
        flags = covered_slices(self.rules.grid, self.walker.covering, self.shared.to_cover(self.rules))
        return bool(self.team.sum(flags.astype(float)).all())

    def _measure_metric(self) -> None:
        grid, shared = self.rules.grid, self.shared
        tally = self.walker.tally
        sums = self.team.sum(friction.moments(grid, tally.blocks, tally.squared, shared.free_energy))
        plain = self.rules.target.log_density(grid, shared.free_energy, np.zeros(grid.size))
        shared.log_metric = friction.log_metric(grid, sums, np.exp(plain))
        shared.metric_due = _METRIC_GROWTH * shared.stage.size
        shared.retarget(self.rules)
