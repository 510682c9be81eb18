"""The estimates of one run and its verdict. Energies are in kT unless a unit is asked for."""

import dataclasses
import math
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import InputError
from ..units import per_kt
from . import profiles
from .cautions import cautions
from .estimate import Estimate, GridValues, scaled
from .jackknife import Jackknife
from .reweighting import Reweighting, region_log_z, weighted_sums
from .run_data import RunData
from .standard_state import standard_binding
from .states import StateEstimator
from .terms import LegTerms
from .verdict import Verdict


class Analysis:
    """The public `Result` documents what each estimate means."""

    def __init__(self, run_data: RunData) -> None:
        self.run_data, self.states = run_data, StateEstimator(run_data)
        self.grid, self.info = run_data.rules.grid, run_data.info
        if not self.grid.umbrellas:
            _ = self.states.free_energy  # now, while the folder is sure to hold these samples

    @property
    def samples(self) -> int:
        return sum(history.walker.recorded for history in self.run_data.histories)

    @cached_property
    def verdict(self) -> Verdict:
        return Verdict(self.run_data, self.states)

    @property
    def converged(self) -> bool:
        return self.verdict.converged

    @cached_property
    def warnings(self) -> list[str]:
        return cautions(self.run_data, self.states.free_energy.values)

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
        return self._in_unit(profiles.as_profile(self.run_data, self.states.free_energy, axes, "free energy"), unit)

    def pmf(self, bins: Any = None, unit: str = "kT", jacobian: bool = False, denoise: bool = True) -> GridValues:
        return self._in_unit(profiles.umbrella_pmf(self.run_data, bins, jacobian, denoise), unit)

    def pmf_along(self, names: list[str], bins: Any, unit: str, state: Any) -> GridValues:
        return self._in_unit(profiles.observable_pmf(self.run_data, names, bins, Reweighting(self.grid, state)), unit)

    def main_profile(self, unit: str) -> GridValues:
        has_pmf = self.grid.umbrellas and self.run_data.has_records
        return self.pmf(unit=unit) if has_pmf else self.free_energy(unit)

    def delta_f(self, i: Any = 0, j: Any = -1, unit: str = "kT") -> Estimate:
        return self._energy(self.states.free_energy.difference(self.grid.flat_index(i), self.grid.flat_index(j)), unit)

    def region_delta_f(self, a: Any, b: Any, unit: str, state: Any) -> Estimate:
        log_z = region_log_z(self.run_data, Reweighting(self.grid, state), [a, b])
        return self._energy(Jackknife.of_free_energy(log_z).difference(0, 1), unit)

    def binding_free_energy(self, bound: Any, unbound: Any, unit: str) -> Estimate:
        return self._energy(standard_binding(self.run_data, bound, unbound), unit)

    def average(self, name: str, state: Any) -> Estimate:
        run_data, reweighting = self.run_data, Reweighting(self.grid, state)
        if reweighting.is_grid_point and name in run_data.rules.observables:
            row, point = run_data.rules.observables.index(name), reweighting.point
            sums = np.array([(group.observed[row, point], group.weight[point]) for group in run_data.groups]).T
        else:
            sums = np.array(weighted_sums(run_data, reweighting, name))
        estimate = self._estimate(Jackknife.of_ratio(*sums))
        is_known = not reweighting.is_grid_point or run_data.sampled[reweighting.point]
        return estimate if is_known else Estimate(math.nan, math.nan)

    def delta_g(self, unit: str = "kT") -> Estimate:
        change = self.delta_f(self.leg.terms[0].start, self.leg.terms[-1].end, unit)
        constant = per_kt(unit, self.info.temperature) * sum(self.leg.constants.values())
        return dataclasses.replace(change, value=change.value + constant)

    def terms(self, unit: str = "kT") -> dict[str, Estimate]:
        size = per_kt(unit, self.info.temperature)
        constants = {name: Estimate(value * size, 0.0, unit) for name, value in self.leg.constants.items()}
        return constants | {term.name: self.delta_f(term.start, term.end, unit) for term in self.leg.terms}

    def _estimate(self, estimate: Jackknife) -> Estimate:
        value = float(estimate.values)
        error = float(estimate.errors) if self.run_data.has_errors and math.isfinite(value) else math.nan
        return Estimate(value, error, degrees_of_freedom=estimate.degrees_of_freedom)

    def _energy(self, estimate: Jackknife, unit: str) -> Estimate:
        return scaled(self._estimate(estimate), per_kt(unit, self.info.temperature), unit)

    def _in_unit(self, profile: GridValues, unit: str) -> GridValues:
        size = per_kt(unit, self.info.temperature)
        return dataclasses.replace(
            profile, values=profile.values * size, errors=profile.errors * size, unit=unit, kt=size
        )
