"""What each walker keeps to itself."""

from dataclasses import dataclass, field

import numpy as np

from .block_sums import BlockSums
from .covering import Crossings
from .grid import Grid
from .logspace import Array

# step, state, umbrella values, discrete energies, observables
Sample = tuple[int, int, tuple[float, ...], Array, tuple[float, ...]]


@dataclass
class Walker:
    rng: np.random.Generator
    sums: BlockSums
    crossings: Crossings
    covering: Array  # Σ ω since the last covering
    state: int = 0
    recorded: int = 0
    final_from: int | None = None  # the first record of the final stage
    pending: list[Sample] = field(default_factory=list)  # since the last update

    @classmethod
    def start(cls, grid: Grid, rng: np.random.Generator) -> "Walker":
        return cls(rng, BlockSums.empty(grid.size, 0), Crossings.none(grid), np.zeros(grid.size))

    def start_over(self, grid: Grid) -> None:
        """Leave the samples so far out of the sums: θ moved too fast for them to be at equilibrium."""
        self.sums = BlockSums.empty(grid.size, self.recorded)
        self.crossings = Crossings.none(grid)
