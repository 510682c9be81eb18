"""What people publish from a PMF: its basins, its symmetric form, the diffusion constant and the permeability."""

import dataclasses
import math
import warnings
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import AWHWarning, InputError, RunError
from ..units import BOLTZMANN
from . import profiles, support, symmetry
from .analysis import Analysis
from .basins import Basins, find_basins
from .estimate import GridValues
from .passages import Passages, obstacle_to_counting
from .permeation import Permeation, PositiveEstimate, kinetic_changes, obstacle_to_permeation
from .transport import transport_profile

_TOO_FAST = "the variable is too fast, so D is too low"
_FAST, _FAST_FOR_A_SPRING = 1.0, 0.05  # D × the interval / the window width², where the metric is a tenth off


class Answers:
    """The public `Result` documents what each of them means."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self._run_data, self._grid = analysis, analysis.run_data, analysis.grid

    @cached_property
    def basins(self) -> Basins:
        """None are found until there are errors, by which to tell a basin from noise."""
        analysis = self.analysis
        if not self._is_plain_pmf:
            return Basins([], [])
        return find_basins(
            analysis.binned_pmf, self._grid, self._run_data.n_groups, lambda single: analysis._estimate(single, True)
        )

    @cached_property
    def asymmetry(self) -> symmetry.Asymmetry | None:
        """Only of a position whose range lies alike on both sides of zero."""
        axis = self._grid.axes[0]
        if not (self._is_plain_pmf and len(self._grid.axes) == 1 and axis.unit == "nm"):
            return None
        if not symmetry.is_centred(axis.points):
            return None
        return symmetry.asymmetry(self.analysis.binned_pmf, self._grid, self._run_data.n_groups)

    def symmetric_pmf(self, bins: Any, unit: str, jacobian: bool) -> GridValues:
        analysis = self.analysis
        raw = profiles.umbrella_pmf(analysis.states.bias, bins, jacobian, denoise=False)
        profile = analysis._profile(symmetry.symmetrized(raw, self._grid), analysis._weights_give_errors)
        found = symmetry.asymmetry(raw, self._grid, self._run_data.n_groups)
        if found.is_clear and analysis._weights_give_errors:
            text = f"{found} So the system is not symmetric, or the run has not converged. Their mean hides that."
            warnings.warn(text, AWHWarning, stacklevel=3)
            profile = dataclasses.replace(profile, caveat=profile.caveat or support.WARNED)
        return analysis._in_unit(profile, unit)

    @cached_property
    def permeation(self) -> Permeation:
        obstacle = obstacle_to_permeation(self._run_data) or self._passages.obstacle
        if obstacle:
            raise InputError(f"This run gives no permeability. {obstacle}")
        return Permeation(self.analysis.states, self._passages)

    @cached_property
    def permeability(self) -> PositiveEstimate:
        logarithm = self.analysis._estimate(self.permeation.logarithm, self.analysis._weights_give_errors)
        value, caveat = (
            math.exp(logarithm.value),
            logarithm.caveat or (support.WARNED if self.permeation.doubts else ""),
        )
        return PositiveEstimate(value, value * logarithm.error, "cm/s", logarithm.degrees_of_freedom, caveat)

    def transport(self, name: str | None, diffusion: bool) -> GridValues:
        """From passages where they can be counted, and else from the friction metric."""
        metric, info = transport_profile(self._run_data, name, diffusion), self._run_data.info
        if kinetic_changes(self._run_data):
            metric = dataclasses.replace(metric, caveat="its samples come from different dynamics")
        kt = BOLTZMANN * info.temperature if info.temperature else 1.0
        duration = info.interval * (info.time_step or 1.0)
        can_count = not obstacle_to_counting(self._run_data)
        if not can_count or self._passages.obstacle:
            per_sample = duration * (metric.values if diffusion else kt / np.maximum(metric.values, 1e-300))
            is_fast = can_count or self._is_fast(name, per_sample)
            return dataclasses.replace(metric, caveat=_TOO_FAST) if is_fast else metric
        inverse = self._passages.at_windows().with_floor(self._run_data.n_groups)
        values = np.where(inverse.values > 0, inverse.values, np.nan)
        relative_errors = inverse.errors / values if self._run_data.blocks_give_errors else np.nan
        values = 1 / (values * duration) if diffusion else kt * values * duration
        return dataclasses.replace(
            metric, values=values, errors=values * relative_errors, degrees_of_freedom=inverse.degrees_of_freedom
        )

    def _is_fast(self, name: str | None, per_sample: np.ndarray) -> bool:
        axis = next(axis for axis in self._grid.axes if name in (None, "", axis.name))
        known = per_sample[np.isfinite(per_sample)]
        limit = _FAST if self._run_data.rules.convolved else _FAST_FOR_A_SPRING
        return len(known) > 0 and np.percentile(known, 75) * axis.stiffness > limit

    @cached_property
    def _passages(self) -> Passages:
        return Passages(self.analysis.states.bias.stretches)

    @property
    def _is_plain_pmf(self) -> bool:
        has_only_umbrellas = len(self._grid.umbrellas) == len(self._grid.axes)
        if not (has_only_umbrellas and self._run_data.has_records and self.analysis._weights_give_errors):
            return False
        try:
            return self.analysis.binned_pmf is not None
        except RunError:  # a result can outlive its folder
            return False
