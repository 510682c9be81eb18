"""The permeability from the PMF and the diffusion constant, and checks of what that formula assumes."""

import math
import re
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from . import profiles
from .estimate import Estimate
from .identity import differences
from .passages import Passages, obstacle_to_counting
from .run_data import RunData
from .states import StateEstimator
from .stretches import Solution

_KINETIC = re.compile("friction|time.step|potential", re.IGNORECASE)  # settings that leave free energies as they are
_CM_PER_S = 1e5  # in 1 nm/ps
_END = 1 / 16  # of the range
_CLEAR = 3.0  # standard errors
_LEAST_STEP, _LEAST_RISE = 1.0, 0.5  # kT: between the two ends, and along one
_LEAST_MEMORY = 0.2  # in ln P


@dataclass(frozen=True)
class PositiveEstimate(Estimate):
    """One whose logarithm has a normal error. `error` is the value times that error."""

    def interval(self, confidence: float = 0.95) -> tuple[float, float]:
        """value × exp(± t × error / value)"""
        low, high = Estimate(0.0, self.error / self.value, "", self.degrees_of_freedom).interval(confidence)
        return self.value * math.exp(low), self.value * math.exp(high)

    def __str__(self) -> str:
        if not math.isfinite(self.value + self.error):
            return super().__str__()
        power = math.floor(math.log10(self.value))
        digits = str(Estimate(self.value / 10.0**power, self.error / 10.0**power))
        text = f"({digits})e{power} {self.unit}" if power else f"{digits} {self.unit}"
        return f"{text} ({self.caveat})" if self.caveat else text


def obstacle_to_permeation(run_data: RunData) -> str:
    axis = run_data.rules.grid.axes[0]
    if obstacle := obstacle_to_counting(run_data):
        return obstacle
    if axis.unit not in ("nm", "") or axis.jacobian == "distance":
        return (
            f"It needs a position along the membrane's normal, such as a Depth or a Projection. '{axis.name}' is none."
        )
    return "" if run_data.info.time_step else "It needs an integrator whose steps have one length."


def kinetic_changes(run_data: RunData) -> list[str]:
    return [text for text in run_data.info.changes if _KINETIC.search(text)]


def differing_kinetics(repeats: list[RunData]) -> list[str]:
    """What lets repeats share a PMF, but not a diffusion constant."""
    first, *others = (
        {key: value for key, value in each.info.settings.items() if _KINETIC.search(key)} for each in repeats
    )
    found = [text for other in others for text in differences(first, other)]
    earlier = [text for each in repeats for text in kinetic_changes(each)]
    return [f"Among the repeats, {text.rstrip('.')}." for text in dict.fromkeys(found + earlier)]


class Permeation:
    """1 / P = ∫ exp(F − F₀) / D dξ over the umbrella's range, with F₀ the mean of the PMF at its two ends."""

    def __init__(self, states: StateEstimator, passages: Passages) -> None:
        self._run_data, self._passages = states.run_data, passages
        self._pmf = profiles.umbrella_pmf(states.bias, [passages.edges], jacobian=False, denoise=False).solution
        self._end = round(_END * len(self._pmf.values))  # bins
        self.logarithm = self._logarithm(passages.inverse_diffusion())  # of P in cm/s

    @property
    def uneven_ends(self) -> list[str]:
        first, last, end = self._at_end(0), self._at_end(-1), self._end
        doubts = []
        if step := self._clear(last - first, _LEAST_STEP):
            doubts.append(
                f"The PMF differs by {step:.1f} kT between the two ends of the range, and the permeability is taken "
                "against their mean. Both ends should lie in the same solvent, on the two sides of the membrane."
            )
        inner = np.zeros(len(first))
        inner[end : 2 * end] = 1 / end
        if rise := max(self._clear(first - inner, _LEAST_RISE), self._clear(last - inner[::-1], _LEAST_RISE)):
            doubts.append(
                f"The PMF still changes by {rise:.1f} kT over the last tenth of the range, so that end is not yet in "
                "the bulk solvent. Widen the range."
            )
        return doubts

    @cached_property
    def doubts(self) -> list[str]:
        """Each of them may make the number wrong by more than its error."""
        doubts, info = self.uneven_ends, self._run_data.info
        further = self._logarithm(self._passages.inverse_diffusion(doubled=True))
        change = further.derived(further.values - self.logarithm.values, further.pulls - self.logarithm.pulls)
        if memory := self._size_if_clear(change, _LEAST_MEMORY):
            doubts.append(
                f"The permeability changes by a factor of {math.exp(memory):.1f} when D is measured over a quarter of "
                "the range and not an eighth. So the motion is no simple diffusion: some other variable is as slow."
            )
        if info.settings.get("md: light_water") == "True":
            doubts.append(
                "light_water makes water less viscous, so D and the permeability are too high. Run without it."
            )
        if changes := kinetic_changes(self._run_data):
            doubts.append(f"The samples come from different dynamics, and so have no one D: {changes[0]}")
        return doubts

    @property
    def remarks(self) -> list[str]:
        """What the user chose, or alone can know."""
        axis, settings, remarks = self._passages.axis, self._run_data.info.settings, []
        if not axis.unit or axis.jacobian:
            remarks.append(f"The permeability takes '{axis.name}' to be a position in nm along the membrane's normal.")
        if "md: hydrogen_mass" in settings:
            remarks.append("hydrogen_mass changes how fast molecules turn, and with that D and the permeability.")
        return remarks

    def _logarithm(self, inverse_diffusion: Solution) -> Solution:
        pmf, info = self._pmf, self._run_data.info
        reference = (self._at_end(0) + self._at_end(-1)) / 2
        # A bin holds the mean of exp(−F), and the integral needs that of exp(F).
        half_rise = np.abs(np.gradient(pmf.values)) / 2 + 1e-9
        factors = np.exp(pmf.values - pmf.values.max()) * (np.sinh(half_rise) / half_rise) ** 2
        total = factors @ inverse_diffusion.values
        if not total > 0:
            return pmf.derived(np.array([math.nan]), np.zeros((len(pmf.pulls), 1)))
        resistance = total * self._passages.width * info.interval * (info.time_step or math.nan)
        value = math.log(_CM_PER_S / resistance) + reference @ pmf.values - pmf.values.max()
        pulls = pmf.pulls @ (reference - factors * inverse_diffusion.values / total)
        return pmf.derived(np.array([value]), (pulls - inverse_diffusion.pulls @ factors / total)[:, None])

    def _at_end(self, which: int) -> np.ndarray:
        """Weights on the bins that give the PMF at the first or the last edge, by a line through those near it."""
        weights = np.zeros(len(self._pmf.values))
        weights[: self._end] = np.linalg.pinv(np.vander(np.arange(self._end) + 0.5, 2))[1]
        return weights if which == 0 else weights[::-1]

    def _clear(self, weights: np.ndarray, least: float) -> float:
        pmf = self._pmf
        return self._size_if_clear(pmf.derived(np.array([weights @ pmf.values]), pmf.pulls @ weights[:, None]), least)

    def _size_if_clear(self, single: Solution, least: float) -> float:
        size, error = abs(single.values[0]), single.with_floor(self._run_data.n_groups).errors[0]
        return float(size) if size > max(least, _CLEAR * error) else 0.0
