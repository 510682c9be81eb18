"""The free energy from its steps between neighbouring states, which guides the bias up to the first covering.

Algorithm 1 fills a valley as sand would, so the time grows with its depth times its width. A step in F needs samples
only at that step, and shifts the bias of everything beyond it at once. Where states clash the steps come out too
small, however long the run, so Algorithm 1 has the last word.
"""

from dataclasses import dataclass

import numpy as np

from .grid import Grid
from .logspace import Array

_TRUST_IN_GUESS = 0.2  # samples. It keeps the bias from following a step that has only been seen from afar.


@dataclass
class MeanForces:
    """Each array has an entry for the step from each state to the next."""

    guessed_rise: Array
    weight: Array  # Σ √(ω ω'): how well the samples cover the middle of the step
    weighted_rise: Array

    @classmethod
    def start(cls, grid: Grid, free_energy: Array) -> "MeanForces":
        return cls(_rises(free_energy), np.zeros(grid.size), np.zeros(grid.size))

    def with_guess(self, free_energy: Array) -> "MeanForces":
        return MeanForces(_rises(free_energy), self.weight, self.weighted_rise)

    def add(self, log_weight: Array, theta: Array) -> None:
        """One update's ln Σ ω, and the θ that it was gathered under."""
        weight = np.exp((log_weight + np.roll(log_weight, -1)) / 2)
        with np.errstate(invalid="ignore"):
            rise = np.where(weight > 0, _rises(theta - log_weight), 0.0)
        self.weight = self.weight + weight
        self.weighted_rise = self.weighted_rise + weight * rise

    def free_energy(self, grid: Grid) -> Array:
        trust = _TRUST_IN_GUESS * grid.peak_weight
        weight = self.weight + trust
        rises = (self.weighted_rise + trust * self.guessed_rise) / weight
        if grid.axes[0].is_ring:  # the steps must add up to zero, and the least known ones give most
            rises -= rises.sum() / weight / (1 / weight).sum()
        return np.concatenate([[0.0], rises[:-1].cumsum()])


def _rises(values: Array) -> Array:
    return np.roll(values, -1) - values
