"""The estimates of one run and its verdict. Energies are in kT unless a unit is asked for."""

import dataclasses
import math
import warnings
from functools import cached_property
from typing import Any

import numpy as np

from ..core.logspace import Array
from ..errors import AWHWarning, InputError
from ..units import per_kt
from . import profiles, support
from .cautions import cautions
from .estimate import Estimate, GridValues, scaled
from .jackknife import Jackknife
from .mean_bias import MeanBias
from .profiles import Binned
from .reweighting import Reweighting, frame_weights, read_region, region_free_energies, weighted_mean
from .run_data import RunData
from .standard_state import standard_binding
from .states import StateEstimator
from .stretches import Solution
from .terms import LegTerms
from .verdict import Verdict


class Analysis:
    """The public `Result` documents what each estimate means."""

    def __init__(self, run_data: RunData) -> None:
        self.run_data, self.states = run_data, StateEstimator(run_data)
        self.grid, self.info = run_data.rules.grid, run_data.info
        self._main_profile: GridValues | None = None
        if not self.grid.umbrellas:
            _ = self.states.free_energy  # now, while the folder is sure to hold these samples

    @property
    def samples(self) -> int:
        return self.run_data.samples

    @cached_property
    def verdict(self) -> Verdict:
        return Verdict(self.run_data, self.states)

    @property
    def converged(self) -> bool:
        return self.verdict.converged

    @cached_property
    def warnings(self) -> list[str]:
        return cautions(self.run_data, self.states.free_energy.values) + self.verdict.warnings

    @property
    def usual_unit(self) -> str:
        return "kJ/mol" if self.info.temperature else "kT"

    @property
    def leg(self) -> LegTerms:
        if self.info.leg is None:
            raise InputError("Only hydration and binding runs have a delta_g. Use delta_f for this one.")
        return self.info.leg

    def free_energy(self, unit: str = "kT") -> GridValues:
        axes = [(axis.name, axis.unit, axis.points) for axis in self.grid.axes]
        profile = self._profile(Binned(self.states.solution, axes, "free energy"), self.states.has_errors)
        return self._in_unit(profile, unit)

    @cached_property
    def binned_pmf(self) -> Binned:
        return profiles.umbrella_pmf(self.states.bias, None, jacobian=False, denoise=True)

    def pmf(self, bins: Any = None, unit: str = "kT", jacobian: bool = False, denoise: bool = True) -> GridValues:
        is_usual = bins is None and denoise and not jacobian
        binned = self.binned_pmf if is_usual else profiles.umbrella_pmf(self.states.bias, bins, jacobian, denoise)
        profile = self._profile(binned, self._weights_give_errors)
        return self._in_unit(dataclasses.replace(profile, sampled_up_to=self.run_data.rules.target.cutoff), unit)

    def pmf_along(self, names: list[str], bins: Any, unit: str, state: Any) -> GridValues:
        reweighting = Reweighting(self.grid, state)
        binned = profiles.observable_pmf(self.states.bias, names, bins, reweighting)
        profile = self._profile(binned, self._weights_give_errors)
        return self._in_unit(dataclasses.replace(profile, caveat=self._caveat_over(reweighting)), unit)

    def main_profile(self, unit: str) -> GridValues:
        if self._main_profile is None:
            self._main_profile = self.pmf() if self.grid.umbrellas and self.run_data.has_records else self.free_energy()
        return self._in_unit(self._main_profile, unit)

    def delta_f(self, i: Any = 0, j: Any = -1, unit: str = "kT") -> Estimate:
        difference = self.states.solution.difference(self.grid.flat_index(i), self.grid.flat_index(j))
        return self._energy(self._estimate(difference, self.states.has_errors), unit)

    def region_delta_f(self, a: Any, b: Any, unit: str, state: Any) -> Estimate:
        reweighting, regions = Reweighting(self.grid, state), [read_region(self.run_data, region) for region in (a, b)]
        solution = region_free_energies(self.states.bias, reweighting, regions)
        doubts = [
            f"The {which} region {doubt}"
            for which, region, value in zip(("first", "second"), regions, solution.values)
            for doubt in support.doubts_about_region(self.states, reweighting, region, value)
        ]
        return self._energy(self._doubted(solution.difference(0, 1), doubts), unit)

    def binding_free_energy(self, bound: Any, unbound: Any, unit: str) -> Estimate:
        return self._energy(self._doubted(*standard_binding(self.states, bound, unbound)), unit)

    def average(self, name: str, state: Any) -> Estimate:
        run_data, reweighting = self.run_data, Reweighting(self.grid, state)
        if reweighting.is_grid_point and not run_data.sampled[reweighting.point]:
            return Estimate(math.nan, math.nan)
        if reweighting.is_grid_point and name in run_data.rules.observables:
            row, point = run_data.rules.observables.index(name), reweighting.point
            sums = np.array([(group.observed[row, point], group.weight[point]) for group in run_data.groups]).T
            ratio = Jackknife.of_ratio(*sums)
            error = float(ratio.errors) if run_data.blocks_give_errors else math.nan
            return Estimate(float(ratio.values), error, "", ratio.degrees_of_freedom, self.verdict.caveat)
        estimate = self._estimate(weighted_mean(self.states.bias, reweighting, name), self._weights_give_errors)
        return dataclasses.replace(estimate, caveat=self._caveat_over(reweighting))

    def frame_weights(self, state: Any, steps: Array | None, every: int | None) -> list[Array]:
        return frame_weights(self.states.bias, Reweighting(self.grid, state), steps, every)

    def delta_g(self, unit: str = "kT") -> Estimate:
        change = self.delta_f(self.leg.terms[0].start, self.leg.terms[-1].end, unit)
        constant = per_kt(unit, self.info.temperature) * sum(self.leg.constants.values())
        return dataclasses.replace(change, value=change.value + constant)

    def terms(self, unit: str = "kT") -> dict[str, Estimate]:
        size = per_kt(unit, self.info.temperature)
        constants = {name: Estimate(value * size, 0.0, unit) for name, value in self.leg.constants.items()}
        return constants | {term.name: self.delta_f(term.start, term.end, unit) for term in self.leg.terms}

    @property
    def _weights_give_errors(self) -> bool:
        return self.states.has_errors if isinstance(self.states.bias, MeanBias) else self.run_data.blocks_give_errors

    def _caveat_over(self, reweighting: Reweighting) -> str:
        """For what sums over a whole distribution, to which an unseen basin could add any weight."""
        has_gap = (self.states.unexplored & reweighting.points()).any()
        return self.verdict.caveat or (support.UNEXPLORED if has_gap else "")

    def _estimate(self, single: Solution, has_errors: bool) -> Estimate:
        jackknife = single.with_floor(self.run_data.n_groups)
        value = float(single.values[0])
        error = float(jackknife.errors[0]) if has_errors and math.isfinite(value) else math.nan
        caveat = self.verdict.caveat or (support.ONE_VISIT if support.rests_on_one_visit(single.pulls) else "")
        return Estimate(value, error, "", jackknife.degrees_of_freedom, caveat)

    def _doubted(self, single: Solution, doubts: list[str]) -> Estimate:
        for text in doubts:
            warnings.warn(text, AWHWarning, stacklevel=4)
        estimate = self._estimate(single, self._weights_give_errors)
        return dataclasses.replace(estimate, caveat=estimate.caveat or (support.WARNED if doubts else ""))

    def _energy(self, estimate: Estimate, unit: str) -> Estimate:
        return scaled(estimate, per_kt(unit, self.info.temperature), unit)

    def _profile(self, binned: Binned, has_errors: bool) -> GridValues:
        names, units, centers = map(list, zip(*binned.axes))
        values, shape = binned.solution.values, tuple(map(len, centers))
        known = np.isfinite(values)
        jackknife = binned.solution.with_floor(self.run_data.n_groups).about_mean(known)
        errors = np.where(known & has_errors, np.sqrt(jackknife.errors**2 + binned.hidden), np.nan)
        values = values - (values[known].min() if known.any() else 0.0)
        return GridValues(
            centers,
            values.reshape(shape),
            errors.reshape(shape),
            names,
            units,
            quantity=binned.quantity,
            degrees_of_freedom=jackknife.degrees_of_freedom,
            caveat=self.verdict.caveat,
        )

    def _in_unit(self, profile: GridValues, unit: str) -> GridValues:
        size = per_kt(unit, self.info.temperature)
        values, errors, top = profile.values * size, profile.errors * size, profile.sampled_up_to
        return dataclasses.replace(
            profile, values=values, errors=errors, unit=unit, kt=size, sampled_up_to=top and top * size
        )
