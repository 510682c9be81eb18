"""Everything that can be asked of a run."""

import warnings
from typing import Any

import numpy as np

from ..core.logspace import Array
from ..errors import AWHWarning, InputError, whole_number
from ..results.analysis import Analysis
from ..results.answers import Answers
from ..results.estimate import Estimate
from .profile import Profile
from .summary import as_text


class Result:
    """A run as it stood at one moment. `print(result)` gives the verdict, what to do next, and the reasons.

    You get one from `load`, `merge`, or the `result()` of a sampler. Along umbrellas, sample t has the weight
    exp(−B(ξ_t)), where ∇B is the mean slope of the biases that the samples at ξ felt. The free energies of
    discrete states come from MBAR.

    Energies are in kT unless `unit` is "kJ/mol" or "kcal/mol". Errors are one standard error, from a jackknife
    over stretches of the run, and are NaN until the run has covered its range once. Each estimate has a `caveat`,
    which is empty if the samples support it.

    A `state` is a flat index, or a tuple with an index for each axis. In a tuple, None on an umbrella's axis
    means without that umbrella's bias, within its range; None alone means that for all of them.

    Parameters
    ----------
    analysis
        The run's data and estimators. The functions named above supply it.

    Examples
    --------
    Three springs whose centres lie one width apart, and whose free energies are 0, 1 and 2 kT:

    >>> import numpy as np
    >>> from openmm_awh import Bias
    >>> rng, bias, state = np.random.default_rng(1), Bias(3, seed=1), 0
    >>> for _ in range(4000):
    ...     state = bias.sample((state + rng.normal() - np.arange(3)) ** 2 / 2 + np.arange(3))
    >>> result = bias.result()
    >>> low, high = result.delta_f(0, 2).interval(0.99)
    >>> result.converged, low < 2 < high
    (True, True)
    """

    def __init__(self, analysis: Analysis) -> None:
        self._analysis, self._answers = analysis, Answers(analysis)

    @property
    def steps(self) -> int:
        """Of each walker."""
        return self._analysis.info.steps

    @property
    def samples(self) -> int:
        """Of all walkers."""
        return self._analysis.samples

    @property
    def walkers(self) -> int:
        return self._analysis.info.walkers

    @property
    def round_trips(self) -> float:
        """How often the walkers have crossed the slowest axis and come back, since the bias settled."""
        return self._analysis.run_data.round_trips

    @property
    def lyapunov(self) -> float:
        """Hult and Wu's V = Σ ρ (1 − p/ρ)², which is 0 when the sampled distribution p is the target ρ."""
        return self._analysis.verdict.lyapunov

    @property
    def converged(self) -> bool:
        """Whether the run has passed every check that `print(result)` lists."""
        return self._analysis.verdict.converged

    @property
    def warnings(self) -> list[str]:
        """What you should know even if the run has converged."""
        return self._analysis.warnings

    def free_energy(self, unit: str = "kT") -> Profile:
        """Of each state of the grid. Along an umbrella that is the PMF smoothed by the spring."""
        return Profile(**vars(self._analysis.free_energy(unit)))

    def pmf(
        self,
        bins: Any = None,
        unit: str = "kT",
        *,
        jacobian: bool = False,
        denoise: bool = True,
        along: Any = None,
        state: Any = None,
        symmetric: bool = False,
    ) -> Profile:
        """Minus the log of the unbiased probability density in each bin.

        `bins` has an array of edges, or a count, for each umbrella; axes of states are kept as they are.
        `jacobian=True` removes the r² of a Distance and the sin θ of an Angle. `along` names observables or
        umbrellas to bin instead, in the given `state`. Over two or more umbrellas, even bins are smoothed as
        far as the data support, and the errors include what that can hide; `denoise=False` leaves them as counted.
        `symmetric=True` gives [F(ξ) + F(−ξ)] / 2, and warns if the two differ by more than their errors allow.
        """
        if symmetric and not (along is None and state is None):
            raise InputError("symmetric goes with neither along nor state.")
        if symmetric:
            return Profile(**vars(self._answers.symmetric_pmf(bins, unit, jacobian)))
        if along is None and state is None:
            return Profile(**vars(self._analysis.pmf(bins, unit, jacobian, denoise)))
        if jacobian or along is None:
            raise InputError("state goes with along, and jacobian goes with neither.")
        names = [along] if isinstance(along, str) else list(along)
        return Profile(**vars(self._analysis.pmf_along(names, bins, unit, state)))

    def delta_f(self, i: Any = 0, j: Any = -1, unit: str = "kT") -> Estimate:
        """F(j) − F(i)."""
        return self._analysis.delta_f(i, j, unit)

    def region_delta_f(self, a: Any, b: Any, unit: str = "kT", *, state: Any = None) -> Estimate:
        """−ln[P(b) / P(a)] without the bias. A region maps names of umbrellas or observables to (low, high).

        It warns of a region that the run has sampled only in part.
        """
        return self._analysis.region_delta_f(a, b, unit, state)

    def binding_free_energy(self, bound: Any, unbound: Any = None, unit: str = "kT") -> Estimate:
        """The standard (1 M) free energy of binding, from one umbrella on a Distance.

        `bound` is the largest bound distance, or (low, high). `unbound` is a range in which the partners no
        longer feel each other; by default the last fifth of the umbrella's. The answer is
        −ln[P(bound) / P(unbound) × V(unbound) / V°]. It warns of signs that the unbound partners are not free.
        """
        return self._analysis.binding_free_energy(bound, unbound, unit)

    def average(self, name: str, state: Any = None) -> Estimate:
        """Of an observable or an umbrella's variable. At a state of the grid it is the paper's Σ ψ ω / Σ ω."""
        return self._analysis.average(name, state)

    def frame_weights(
        self, state: Any = None, *, every: int | None = None, steps: Any = None, walker: int | None = None
    ) -> Array:
        """A weight for each frame of the run's own trajectory, adding up to one over all walkers.

        For a trajectory of your own, give its interval as `every` if it began with AWH, or else the step of
        each frame as `steps`. Frames from a start that the estimate leaves out weigh zero. The walkers' frames
        follow one another, unless `walker` picks one.
        """
        every = whole_number(every, "every") if every is not None else self._analysis.info.trajectory_interval
        if steps is None and every is None:
            raise InputError("This run wrote no trajectory. Describe your own with every= or steps=.")
        steps = None if steps is None else np.asarray(steps, dtype=int)
        weights = self._analysis.frame_weights(state, steps, every)
        return np.concatenate(weights) if walker is None else weights[self._walker(walker)]

    def friction(self, axis: str | None = None) -> Profile:
        """kT over `diffusion`."""
        return self._transport(axis, diffusion=False)

    def diffusion(self, axis: str | None = None) -> Profile:
        """The diffusion constant along the named axis.

        Along a single umbrella it comes from how often the variable passes between two levels. Otherwise 1 / D is
        β² times the time integral of the autocorrelation of the force on λ. It warns where that makes D too low.
        """
        return self._transport(axis, diffusion=True)

    def permeability(self) -> Estimate:
        """In cm/s, from one umbrella on a position z across a membrane: 1 / P = ∫ exp[(F − F₀) / kT] / D dz.

        The integral is over the umbrella's range, and F₀ is the mean of the PMF at its two ends. The error is that
        of ln P times P, and `interval()` is symmetric in ln P. It warns if the ends are not level, and refuses a
        variable that is too fast to have a diffusion constant. D depends on the thermostat's friction and the masses.
        """
        permeation = self._answers.permeation
        for text in permeation.doubts + permeation.remarks:
            warnings.warn(text, AWHWarning, stacklevel=2)
        return self._answers.permeability

    def delta_g(self, unit: str = "kT") -> Estimate:
        """The answer of a protocol, with the sign that `print(result)` states."""
        return self._analysis.delta_g(unit)

    def terms(self, unit: str = "kT") -> dict[str, Estimate]:
        """The parts that add up to `delta_g`."""
        return self._analysis.terms(unit)

    def u_nk(self, *, decorrelate: bool = False, walker: int | None = None) -> Any:
        """The pandas table that alchemlyb reads, without the initial stage. The walkers' times follow on."""
        from .alchemlyb_table import u_nk

        return u_nk(self._analysis.run_data, decorrelate, None if walker is None else self._walker(walker))

    def export(self, path: Any, format: str = "csv", unit: str | None = None) -> None:
        """Write the PMF, or the free energy of the states, as "csv", "xvg" or "plumed"; or `u_nk` as Parquet
        for "alchemlyb"."""
        from .exports import export

        export(self._analysis, path, format, unit)

    def __str__(self) -> str:
        return as_text(self._analysis)

    __repr__ = __str__

    def _repr_html_(self) -> str:
        from .page import notebook_view

        return notebook_view(self._analysis)

    def _transport(self, axis: str | None, diffusion: bool) -> Profile:
        profile = Profile(**vars(self._answers.transport(axis, diffusion)))
        if profile.caveat:
            warnings.warn(f"Do not rely on the {profile.quantity}: {profile.caveat}.", AWHWarning, stacklevel=3)
        return profile

    def _walker(self, walker: int) -> int:
        if whole_number(walker, "walker", least=0) >= len(self._analysis.run_data.histories):
            raise InputError(f"There is no walker {walker}; this run has {len(self._analysis.run_data.histories)}.")
        return walker
