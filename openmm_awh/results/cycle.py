"""A thermodynamic cycle: several runs whose free energies add up to one answer."""

import html
import math
from typing import Any

from . import summary
from .estimate import Estimate, independent_sum, scaled
from .result import Result


class Cycle:
    """The result of a binding calculation. `legs` maps "complex" and "solvent" to their `Result`."""

    def __init__(self, legs: dict[str, Result], waiting: list[str]) -> None:
        self.legs, self._waiting = legs, waiting

    @property
    def converged(self) -> bool:
        return not self._waiting and all(leg.converged for leg in self.legs.values())

    @property
    def warnings(self) -> list[str]:
        return [text for leg in self.legs.values() for text in leg.warnings]

    def delta_g(self, unit: str = "kT") -> Estimate:
        """The standard free energy of binding; negative for a ligand that binds."""
        if self._waiting:
            return Estimate(math.nan, math.nan, unit)
        return independent_sum([leg.delta_g(unit) for leg in self.legs.values()])

    def terms(self, unit: str = "kT") -> dict[str, Estimate]:
        """Every step from the free ligand at 1 M to the complex."""
        return {name: term for leg in reversed(self.legs.values()) for name, term in leg.terms(unit).items()}

    def __str__(self) -> str:
        lines = self._table() + [f"The {name} leg has not begun." for name in self._waiting]
        lines.append("Converged." if self.converged else "Not converged.")
        for name, leg in self.legs.items():
            lines += ["", f"The {name} leg", *summary.overview(leg), *summary.verdict_lines(leg)]
        return summary.wrapped(lines)

    __repr__ = __str__

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"

    def _table(self) -> list[str]:
        wording = next(iter(self.legs.values()))._evidence.info.protocol["cycle"]
        return summary.table_of_terms(wording, self.terms("kJ/mol"), self.delta_g("kJ/mol"))

    def _as_dict(self) -> dict[str, Any]:
        legs = {name: summary.as_dict(leg) for name, leg in self.legs.items()}
        totals = {
            "steps": max(leg.steps for leg in self.legs.values()),
            "samples": sum(leg.samples for leg in self.legs.values()),
            "walkers": max(leg.walkers for leg in self.legs.values()),
            "converged": self.converged,
            "warnings": self.warnings,
        }
        return totals | summary.protocol_dict(self) | {"legs": legs}


class Repeats(Cycle):
    """The mean of independent cycles, each weighted by the samples of its complex leg."""

    def __init__(self, cycles: list[Cycle], failures: list[str]) -> None:
        numbered = enumerate(cycles, start=1)
        super().__init__({f"{name} (run {n})": leg for n, cycle in numbered for name, leg in cycle.legs.items()}, [])
        self._cycles, self._failures = cycles, failures

    @property
    def converged(self) -> bool:
        return super().converged and not self._failures

    @property
    def warnings(self) -> list[str]:
        return self._failures + super().warnings

    def delta_g(self, unit: str = "kT") -> Estimate:
        return self._mean([cycle.delta_g(unit) for cycle in self._cycles])

    def terms(self, unit: str = "kT") -> dict[str, Estimate]:
        tables = [cycle.terms(unit) for cycle in self._cycles]
        return {name: self._mean([table[name] for table in tables]) for name in tables[0]}

    def _mean(self, estimates: list[Estimate]) -> Estimate:
        counts = [cycle.legs["complex"].samples for cycle in self._cycles]
        return independent_sum([scaled(one, n / sum(counts), one.unit) for one, n in zip(estimates, counts)])

    def _table(self) -> list[str]:
        return super()._table() + self._failures
