"""Numbers and profiles with their errors."""

import math
from dataclasses import dataclass, replace

from ..core.logspace import Array
from ..errors import InputError


@dataclass(frozen=True)
class Estimate:
    """A value and one standard error.

    Parameters
    ----------
    value
        NaN if no sample bears on it.
    error
        One standard error. It is NaN until the run has covered its range once.
    unit
        Of the value and the error.
    degrees_of_freedom
        Of the error, which is itself an estimate.
    caveat
        Why the samples do not yet support the value, such as "early estimate". It is empty if they do.

    Examples
    --------
    >>> from openmm_awh import Estimate
    >>> estimate = Estimate(-3.41, 0.12, "kcal/mol", degrees_of_freedom=15)
    >>> print(estimate)
    -3.41 ± 0.12 kcal/mol
    >>> [round(end, 2) for end in estimate.interval(0.95)]
    [-3.67, -3.15]
    """

    value: float
    error: float
    unit: str = ""
    degrees_of_freedom: float = math.inf
    caveat: str = ""

    @property
    def supported(self) -> bool:
        """Whether the samples support both the value and its error."""
        return math.isfinite(self.value + self.error) and not self.caveat

    def interval(self, confidence: float = 0.95) -> tuple[float, float]:
        """value ± t × error, with Student's t for this confidence and these degrees of freedom."""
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
        text = f"{self.value:.{digits}f} ± {self.error:.{digits}f} {self.unit}".strip()
        return f"{text} ({self.caveat})" if self.caveat else text


def scaled(estimate: Estimate, factor: float, unit: str) -> Estimate:
    return replace(estimate, value=estimate.value * factor, error=estimate.error * abs(factor), unit=unit)


def independent_sum(terms: list[Estimate]) -> Estimate:
    """With Welch and Satterthwaite's degrees of freedom."""
    variance = sum(term.error**2 for term in terms)
    spread = sum(term.error**4 / term.degrees_of_freedom for term in terms if term.error > 0)
    freedom = variance**2 / spread if spread > 0 else math.inf
    caveat = next((term.caveat for term in terms if term.caveat), "")
    return Estimate(sum(term.value for term in terms), math.sqrt(variance), terms[0].unit, freedom, caveat)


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
    caveat: str = ""
    sampled_up_to: float | None = None  # in `unit`: the height above which the run was told to spend little time
