"""What one walker holds while it runs Algorithm 1, and our additions to that: walkers, initial stage and targets."""

import copy

import numpy as np

from . import friction
from .adaptation import Adaptation, Rules
from .covering import covered_slices, resembles_target
from .logspace import Array, log, normalised
from .records import Records
from .team import Team
from .walker import Walker
from .weighing import CurrentBias, Weighed

_METRIC_GROWTH = 1.25  # of the histogram size, between two measurements of the metric


class Engine:
    def __init__(self, rules: Rules, shared: Adaptation, walker: Walker, team: Team, records: Records | None) -> None:
        self.rules, self.shared, self.walker, self.team, self.records = rules, shared, walker, team, records
        self.moves_lambda = not rules.convolved or rules.grid.n_discrete > 1
        self._cover_every = max(1, max(rules.grid.shape) // rules.samples_per_update)
        if not shared.stage.initial and walker.final_from is None:
            walker.final_from = walker.recorded
        self._zones = shared.zones(rules)
        self._is_covered = self._is_flat = False
        self.bias = CurrentBias(rules, shared.theta)

    @property
    def weight_per_sample(self) -> float:
        """What the histogram gains when each walker takes one sample."""
        target = self.rules.target
        return self.team.size * ((target.scaling or 1.0) if target.kind == "local_boltzmann" else 1.0)

    def gather(self, batch: Weighed) -> Array:
        """Keep a batch of this walker's samples. Returns ln of the weight that all walkers have given each state."""
        self._count(self.walker, batch)
        if self.records is not None:
            self.records.append(batch.records)
        log_weight = batch.log_weight if self.team.size == 1 else log(self.team.sum(batch.block.weight))
        self._is_covered = self.shared.stage.initial and self._covered(batch.block.weight)
        return log_weight

    def follow_mean_forces(self, log_weight: Array) -> None:
        """Algorithm 1 goes on beside them, and drives the walker on where they are wrong."""
        shared, grid, forces = self.shared, self.rules.grid, self.shared.mean_forces
        if forces is not None:
            before = forces.free_energy(grid)
            forces.add(log_weight, self.bias.theta)
            shared.free_energy = shared.free_energy + (forces.free_energy(grid) - before)

    def follow_target(self, log_weight: Array) -> None:
        """Compare the weight with the target that it was gathered under, and then move that target."""
        rules, shared, weight = self.rules, self.shared, np.exp(log_weight)
        shared.visited = shared.visited + weight
        self._is_flat = False
        if (shared.stage.checking and shared.stage.explored) or shared.watch_due:
            samples = self.team.size * rules.samples_per_update
            shared.checked = shared.checked + [weight, samples * np.exp(shared.log_target)]
            seen, expected = shared.checked
            self._is_flat = self._is_covered and resembles_target(seen, expected, shared.required(rules))
        if rules.target.kind == "local_boltzmann":
            gained = log(rules.target.scaling) + log_weight
            shared.log_target = normalised(np.logaddexp(log(shared.stage.size) + shared.log_target, gained))
        elif rules.target.cutoff or rules.target.scaling:
            shared.retarget(rules)
        if rules.target.cutoff or rules.target.scaling:
            self._zones = shared.zones(rules)

    def advance_initial_stage(self) -> None:
        shared, walker, grid = self.shared, self.walker, self.rules.grid
        gained = self.rules.samples_per_update * self.weight_per_sample
        if not shared.stage.advance(gained, self._is_covered, self._is_flat, shared.updates):
            return
        walker.covering = np.zeros(grid.size)
        if shared.mean_forces is not None:  # take the filling out again, but for steps that have hardly been seen
            shared.free_energy = shared.mean_forces.with_guess(shared.free_energy).free_energy(grid)
            shared.mean_forces = None
        if shared.stage.initial:
            walker.start_over(grid)
        else:
            walker.final_from = walker.recorded
            shared.watch(self.rules)

    def watch_final_stage(self) -> None:
        """If the system relaxes only now, θ can be further off than the shrinking updates will ever mend."""
        shared, walker, grid = self.shared, self.walker, self.rules.grid
        if shared.has_lost_states(self.rules):
            shared.start_again(self.rules)
            walker.covering, walker.final_from = np.zeros(grid.size), None
            walker.start_over(grid)

    def follow_metric(self) -> None:
        stage = self.shared.stage
        if self.rules.target.metric and not stage.initial and stage.size >= self.shared.metric_due:
            self._measure_metric()

    def settled(self, walker: Walker) -> tuple[Walker, Array | None]:
        """A copy of `walker` with its pending samples counted, and their records. The run is not disturbed."""
        twin = copy.copy(walker)
        twin.rng, twin.crossings = copy.deepcopy((walker.rng, walker.crossings))
        twin.sums = copy.copy(walker.sums)
        twin.sums.blocks = list(walker.sums.blocks)
        if not twin.pending:
            return twin, None
        batch = self.bias.weigh(twin.pending, twin.rng)
        self._count(twin, batch)
        return twin, batch.records

    def _count(self, walker: Walker, batch: Weighed) -> None:
        walker.pending = []
        walker.recorded += len(batch.records)
        walker.sums.add(batch.block, batch.squared, np.exp(self.shared.log_target))
        walker.crossings.follow(self.rules.grid, self._zones, batch.records["state"])

    def _covered(self, weight: Array) -> bool:
        self.walker.covering = self.walker.covering + weight
        if (self.shared.updates + 1) % self._cover_every:
            return False
        flags = covered_slices(self.rules.grid, self.walker.covering, self.shared.to_cover(self.rules))
        return bool(self.team.sum(flags.astype(float)).all())

    def _measure_metric(self) -> None:
        grid, shared = self.rules.grid, self.shared
        own = self.walker.sums
        sums = self.team.sum(friction.moments(grid, own.blocks, own.squared, shared.free_energy))
        plain = self.rules.target.log_density(grid, shared.free_energy, np.zeros(grid.size))
        shared.log_metric = friction.log_metric(grid, sums, np.exp(plain))
        shared.metric_due = _METRIC_GROWTH * shared.stage.size
        shared.retarget(self.rules)
