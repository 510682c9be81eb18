"""Numbers and profiles with their errors."""

import math
from dataclasses import dataclass

from ..core.logspace import Array
from ..errors import InputError


@dataclass(frozen=True)
class Estimate:
    """A value and one standard error. The error is NaN where the run is too short to have one."""

    value: float
    error: float
    unit: str = ""
    degrees_of_freedom: float = math.inf

    def interval(self, confidence: float = 0.95) -> tuple[float, float]:
        """By Student's t, since the error is itself an estimate."""
        from scipy.special import stdtrit

        if not 0 < confidence < 1:
            raise InputError(f"confidence lies between 0 and 1, such as 0.95, not {confidence}.")
        half = float(stdtrit(min(self.degrees_of_freedom, 1e9), (1 + confidence) / 2)) * self.error
        return self.value - half, self.value + half

    def __str__(self) -> str:
        if math.isnan(self.value):
            return "not sampled yet"
        if math.isnan(self.error):
            return f"{self.value:.4g} {self.unit}".strip() + " (no error bar yet)"
        digits = max(0, 1 - math.floor(math.log10(max(self.error, 1e-9)))) if self.error else 3
        return f"{self.value:.{digits}f} ± {self.error:.{digits}f} {self.unit}".strip()


def scaled(estimate: Estimate, factor: float, unit: str) -> Estimate:
    return Estimate(estimate.value * factor, estimate.error * abs(factor), unit, estimate.degrees_of_freedom)


def independent_sum(terms: list[Estimate]) -> Estimate:
    """With Welch and Satterthwaite's degrees of freedom."""
    variance = sum(term.error**2 for term in terms)
    spread = sum(term.error**4 / term.degrees_of_freedom for term in terms if term.error > 0)
    freedom = variance**2 / spread if spread > 0 else math.inf
    return Estimate(sum(term.value for term in terms), math.sqrt(variance), terms[0].unit, freedom)


@dataclass(frozen=True)
class GridValues:
    """What the public `Profile` holds."""

    centers: list[Array]
    values: Array
    errors: Array
    names: list[str]
    center_units: list[str]
    unit: str = "kT"
    quantity: str = "free energy"
    degrees_of_freedom: float = math.inf
    kt: float | None = None  # in `unit`; None unless this is a free energy
