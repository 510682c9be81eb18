"""The histogram size N, whose inverse is the size of the updates.

In the initial stage N is held, and multiplied by `growth` at each covering of the grid. That ends, by the
rule of Lindahl, Lidmar and Hess as GROMACS states it, once it would be faster than the paper's linear growth.
"""

import math
from dataclasses import dataclass, field

from ..errors import InputError
from .grid import Grid
from .logspace import Array

_PATIENCE = 8.0  # kT of filling without a first covering, after which N is halved


@dataclass
class Stage:
    size: float
    initial: bool = True
    growth: float = 2.0
    smallest: float = 0.0  # N may shrink to this until the first covering; 0 holds it
    checking: bool = False  # whether growth still waits for the histogram to resemble the target
    explored: bool = False
    waited: float = 0.0
    log_weight: float = 0.0  # of a new sample, relative to the first
    peak: float = 0.0
    coverings: list[int] = field(default_factory=list)  # in updates

    def advance(self, gained: float, covered: bool, flat: bool, update: int) -> bool:
        """Move on by one update that gained this much weight. Returns whether a covering was used up."""
        held = math.log1p(gained / self.size)
        was_explored, self.explored = self.explored, self.explored or covered
        if covered and was_explored and flat:
            self.checking = False
        if covered and not self.checking and self.log_weight >= self.peak:
            self._grow_or_finish(held)
            self.coverings.append(update)
            return True
        self.log_weight += held
        if not self.explored:
            self._hurry(gained)
        return covered and not was_explored

    def _grow_or_finish(self, held: float) -> None:
        after_growth = self.log_weight + held - math.log(self.growth)
        self.initial = after_growth > self.peak
        self.peak = self.log_weight
        if self.initial:
            self.size *= self.growth
            self.log_weight = after_growth

    def _hurry(self, gained: float) -> None:
        """Deep wells need larger updates, or filling them would take the whole run."""
        self.waited += gained
        if self.waited > _PATIENCE * self.size and self.size / 2 >= self.smallest > 0:
            self.size /= 2
            self.waited = 0.0


def first_stage(grid: Grid, allowed: Array, initial_stage: bool, initial_weight: float | None) -> Stage:
    """A size given by the user is a statement of trust in θ, so it is neither shrunk nor checked."""
    if initial_weight is None:
        size = (8.0 if grid.umbrellas else 2.0) * max(int(slices.sum()) for slices in grid.projections(allowed))
        return Stage(size, initial_stage, smallest=size / 16, checking=initial_stage)
    if not 0 <= initial_weight < math.inf or (initial_weight == 0 and initial_stage):
        raise InputError(f"initial_weight must be positive, or zero with initial_stage=False, not {initial_weight}.")
    return Stage(float(initial_weight), initial_stage)
