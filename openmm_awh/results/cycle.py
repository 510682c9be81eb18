"""A thermodynamic cycle: several runs whose free energies add up to one answer."""

import math

from .analysis import Analysis
from .estimate import Estimate, independent_sum, scaled
from .terms import Answer


class CycleAnalysis:
    def __init__(self, legs: dict[str, Analysis], waiting: list[str]) -> None:
        """`waiting` names the legs that have not begun."""
        self.legs, self.waiting = legs, waiting
        self.failures: list[str] = []

    @property
    def main_leg(self) -> Analysis:
        return next(iter(self.legs.values()))

    @property
    def answer(self) -> Answer:
        return self.main_leg.leg.cycle or self.main_leg.leg.answer

    @property
    def converged(self) -> bool:
        return not self.waiting and not self.failures and all(leg.converged for leg in self.legs.values())

    @property
    def warnings(self) -> list[str]:
        return self.failures + [text for leg in self.legs.values() for text in leg.warnings]

    def delta_g(self, unit: str = "kT") -> Estimate:
        if self.waiting:
            return Estimate(math.nan, math.nan, unit)
        return independent_sum([leg.delta_g(unit) for leg in self.legs.values()])

    def terms(self, unit: str = "kT") -> dict[str, Estimate]:
        return {name: term for leg in reversed(self.legs.values()) for name, term in leg.terms(unit).items()}


class Repeats(CycleAnalysis):
    """The mean of independent cycles, each weighted by the samples of its main leg."""

    def __init__(self, cycles: list[CycleAnalysis], failures: list[str]) -> None:
        numbered = enumerate(cycles, start=1)
        super().__init__({f"{name} (run {n})": leg for n, cycle in numbered for name, leg in cycle.legs.items()}, [])
        self._cycles, self.failures = cycles, failures

    def delta_g(self, unit: str = "kT") -> Estimate:
        return self._mean([cycle.delta_g(unit) for cycle in self._cycles])

    def terms(self, unit: str = "kT") -> dict[str, Estimate]:
        tables = [cycle.terms(unit) for cycle in self._cycles]
        return {name: self._mean([table[name] for table in tables]) for name in tables[0]}

    def _mean(self, estimates: list[Estimate]) -> Estimate:
        counts = [cycle.main_leg.samples for cycle in self._cycles]
        return independent_sum([scaled(one, n / sum(counts), one.unit) for one, n in zip(estimates, counts)])
