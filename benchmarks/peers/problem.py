"""What the samplers of collective variables need to know about a system."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from .simulations import thermal_energy


@dataclass(frozen=True)
class Problem:
    """One run's system and variables. Periodic variables are angles in radians."""

    system: object  # without a bias: the sampler adds its own
    start: Callable  # (system) -> a ready Simulation
    variable_force: Callable  # (axis, expression in `cv`) -> a Force with that energy
    measure: Callable  # (positions as [frame, atom, 3]) -> the variables as [frame, axis]
    edges: list  # evenly spaced bin edges of the estimate, per axis
    periodic: bool
    temperature: float
    seed: int

    @property
    def kt(self):
        return thermal_energy(self.temperature)

    def unsampled_profile(self):
        return np.full([len(edges) - 1 for edges in self.edges], np.nan)
