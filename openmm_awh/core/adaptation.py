"""What all walkers share: θ, ρ and the histogram size, and their update."""

from dataclasses import dataclass

import numpy as np

from .covering import resembles_target
from .grid import Grid
from .logspace import Array, log, log_sum, normalised
from .stage import Stage
from .target import Target


@dataclass(frozen=True)
class Rules:
    """The settings that stay the same for a whole run."""

    grid: Grid
    target: Target
    samples_per_update: int
    convolved: bool = False
    bounds: tuple[Array, Array] | None = None
    observables: tuple[str, ...] = ()


@dataclass
class Adaptation:
    free_energy: Array  # θ − ln ρ
    log_target: Array
    log_metric: Array
    stage: Stage
    visited: Array  # Σ ω over the whole run
    checked: Array  # Σ ω and Σ ρ for the histogram check
    updates: int = 0
    metric_due: float = 0.0  # the histogram size at which the metric is measured next

    @classmethod
    def start(cls, rules: Rules, stage: Stage, free_energy: Array) -> "Adaptation":
        zeros = np.zeros(rules.grid.size)
        log_target = rules.target.log_density(rules.grid, free_energy, zeros)
        return cls(free_energy, log_target, zeros, stage, zeros, np.zeros((2, rules.grid.size)))

    @property
    def theta(self) -> Array:
        return self.free_energy + self.log_target

    def required(self, rules: Rules) -> Array:
        return rules.target.required(rules.grid, self.free_energy)

    def to_cover(self, rules: Rules) -> Array:
        """A target with a floor looks everywhere once, in case a basin lies beyond a high barrier."""
        explores = rules.target.floor > 0 and not self.stage.explored
        return rules.target.allowed(rules.grid) if explores else self.required(rules)

    def update(self, rules: Rules, log_weight: Array, samples: int, covered: bool) -> bool:
        """Take in the weight that all walkers gathered. Returns whether a covering was used up."""
        weight = np.exp(log_weight)
        self.updates += 1
        self.visited = self.visited + weight
        self._move_free_energy(rules, log_weight)
        flat = False
        if self.stage.checking and self.stage.explored:
            self.checked = self.checked + [weight, samples * np.exp(self.log_target)]
            flat = covered and resembles_target(self.checked[0], self.checked[1], self.required(rules))
        gained = float(samples)
        if rules.target.kind == "local_boltzmann":
            scaling = rules.target.scaling or 1.0
            histogram = np.logaddexp(log(self.stage.size) + self.log_target, log(scaling) + log_weight)
            self.log_target = normalised(histogram)
            gained *= scaling
        elif rules.target.cutoff or rules.target.scaling:
            self.retarget(rules)
        return self.stage.advance(gained, covered, flat, self.updates)

    def retarget(self, rules: Rules) -> None:
        self.log_target = rules.target.log_density(rules.grid, self.free_energy, self.log_metric)

    def _move_free_energy(self, rules: Rules, log_weight: Array) -> None:
        """θ −= ln[(Nρ + w) / ((N + ΔN) ρ)], and the projection onto H."""
        log_size = log(self.stage.size)
        allowed = np.isfinite(self.log_target)
        log_target = np.where(allowed, self.log_target, 0.0)
        excess = np.logaddexp(log_size, log_weight - log_target) - np.logaddexp(log_size, log_sum(log_weight))
        moved = self.free_energy - excess
        if rules.bounds is not None:
            moved = np.clip(moved + log_target, *rules.bounds) - log_target
        # With W = 0 and no box, a state of no weight would go to infinity. It waits for weight instead.
        self.free_energy = np.where(allowed & np.isfinite(moved), moved, self.free_energy)
