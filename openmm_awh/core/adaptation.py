"""What all walkers share: θ, ρ and the histogram size."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .covering import crossing_zones, tip_zones
from .grid import Grid
from .logspace import Array
from .mean_forces import MeanForces
from .records import record_type
from .stage import Stage, first_stage
from .target import Target

_FIRST_LOOK = 8.0  # times the histogram size at which the initial stage ended, which is several coverings later
_LOST = 0.02  # of a state's share of the target


@dataclass(frozen=True)
class Rules:
    """The settings that stay the same for a whole run."""

    grid: Grid
    target: Target
    samples_per_update: int
    convolved: bool = False
    bounds: tuple[Array, Array] | None = None
    observables: tuple[str, ...] = ()
    keeps_slopes: bool = True  # False for a run that began in format 1, whose records have no room for them

    @cached_property
    def tip_zones(self) -> list[Array]:
        return tip_zones(self.grid, self.target.allowed(self.grid))

    @property
    def suits_mean_forces(self) -> bool:
        """On a surface they gain nothing measurable. A local Boltzmann target is made by the filling itself."""
        return len(self.grid.axes) == 1 and self.bounds is None and self.target.kind != "local_boltzmann"

    @cached_property
    def record_type(self) -> np.dtype:
        """A moved umbrella needs no slopes, since its window and the variable give its force."""
        return record_type(self.grid, len(self.observables), self.convolved and self.keeps_slopes)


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
    mean_forces: MeanForces | None = None  # while they guide the bias
    watch_due: float = 0.0  # the histogram size at which lost states are looked for next; 0 for never
    has_started_again: bool = False

    @classmethod
    def start(cls, rules: Rules, stage: Stage, free_energy: Array) -> "Adaptation":
        zeros = np.zeros(rules.grid.size)
        log_target = rules.target.log_density(rules.grid, free_energy, zeros)
        shared = cls(free_energy, log_target, zeros, stage, zeros, np.zeros((2, rules.grid.size)))
        if stage.checking and rules.suits_mean_forces:  # a θ that the user trusts is not checked
            shared.mean_forces = MeanForces.start(rules.grid, free_energy)
        return shared

    @property
    def theta(self) -> Array:
        return self.free_energy + self.log_target

    def required(self, rules: Rules) -> Array:
        return rules.target.required(rules.grid, self.free_energy)

    def zones(self, rules: Rules) -> list[Array]:
        """What a walker must pass between for a round trip."""
        return crossing_zones(rules.grid, self.required(rules)) + rules.tip_zones

    def to_cover(self, rules: Rules) -> Array:
        """A target with a floor looks everywhere once, in case a basin lies beyond a high barrier."""
        explores = rules.target.floor > 0 and not self.stage.explored
        return rules.target.allowed(rules.grid) if explores else self.required(rules)

    def retarget(self, rules: Rules) -> None:
        self.log_target = rules.target.log_density(rules.grid, self.free_energy, self.log_metric)

    def watch(self, rules: Rules) -> None:
        """Only once, or a slow variable could have sample after sample left out as the start."""
        if self.stage.smallest and rules.suits_mean_forces and not self.has_started_again:
            self.watch_due, self.checked = _FIRST_LOOK * self.stage.size, np.zeros_like(self.checked)

    def has_lost_states(self, rules: Rules) -> bool:
        """Whether some state has had next to no weight since the last look. It looks each time N has doubled."""
        if not 0 < self.watch_due <= self.stage.size:
            return False
        seen, expected = self.checked
        self.watch_due, self.checked = 2 * self.stage.size, np.zeros_like(self.checked)
        return bool((seen < _LOST * expected)[self.required(rules)].any())

    def start_again(self, rules: Rules) -> None:
        coverings = self.stage.coverings
        self.stage = first_stage(rules.grid, rules.target.allowed(rules.grid), True, None)
        self.stage.coverings, self.mean_forces = coverings, MeanForces.start(rules.grid, self.free_energy)
        self.log_metric, self.metric_due = np.zeros(rules.grid.size), 0.0
        self.watch_due, self.has_started_again = 0.0, True
        self.retarget(rules)
