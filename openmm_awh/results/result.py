"""Everything that can be asked of a run."""

import dataclasses
import math
from functools import cached_property
from typing import Any

import numpy as np

from ..core.logspace import Array
from ..errors import InputError, whole_number
from ..units import per_kt
from . import profiles, reweighting, summary
from .cautions import cautions
from .estimate import Estimate, Profile, scaled
from .evidence import Evidence
from .jackknife import Jackknife
from .reweighting import Ensemble
from .standard_state import standard_binding
from .states import StateEstimator
from .transport import transport_profile
from .verdict import Verdict


class Result:
    """A run as it stood at one moment. `print(result)` gives the verdict and its reasons.

    Energies are in kT unless `unit` is "kJ/mol" or "kcal/mol". Errors are one standard error, from a jackknife
    over stretches of the run, and are NaN while the run has fewer than four round trips.

    A `state` is a flat index, or a tuple with an index for each axis. In a tuple, None on an umbrella's axis
    means without that umbrella's bias, within its range; None alone means that for all of them.
    """

    def __init__(self, evidence: Evidence) -> None:
        self._evidence, self._states = evidence, StateEstimator(evidence)
        if not evidence.rules.grid.umbrellas:
            _ = self._free_energy  # now, while the folder is sure to hold these samples

    @property
    def steps(self) -> int:
        """Of each walker."""
        return self._evidence.info.steps

    @property
    def samples(self) -> int:
        """Of all walkers."""
        return sum(track.walker.recorded for track in self._evidence.tracks)

    @property
    def walkers(self) -> int:
        return self._evidence.info.walkers

    @property
    def round_trips(self) -> float:
        """Along the slowest axis, since the histogram last doubled."""
        return self._evidence.round_trips

    @property
    def lyapunov(self) -> float:
        """Hult and Wu's V = Σ ρ (1 − p/ρ)², which is 0 when the sampled distribution p is the target ρ."""
        return self._verdict.lyapunov

    @property
    def converged(self) -> bool:
        return self._verdict.converged

    @cached_property
    def warnings(self) -> list[str]:
        return cautions(self._evidence, self._free_energy.values)

    def free_energy(self, unit: str = "kT") -> Profile:
        """Of each state of the grid. Along an umbrella that is the PMF smoothed by the spring."""
        axes = [(axis.name, axis.unit, axis.points) for axis in self._evidence.rules.grid.axes]
        return self._in_unit(profiles.as_profile(self._evidence, self._free_energy, axes, "free energy"), unit)

    def pmf(
        self,
        bins: Any = None,
        unit: str = "kT",
        *,
        jacobian: bool = False,
        denoise: bool = True,
        along: Any = None,
        state: Any = None,
    ) -> Profile:
        """Minus the log of the unbiased probability density in each bin.

        `bins` has an array of edges, or a count, for each umbrella; axes of states are kept as they are.
        `jacobian=True` removes the r² of a Distance and the sin θ of an Angle. `along` names observables or
        umbrellas to bin instead, in the given `state`. Over two or more umbrellas, neighbouring bins even out
        each other's counting noise; `denoise=False` gives the plain histogram.
        """
        if along is None and state is None:
            return self._in_unit(profiles.umbrella_pmf(self._evidence, bins, jacobian, denoise), unit)
        if jacobian or along is None:
            raise InputError("state goes with along, and jacobian goes with neither.")
        names = [along] if isinstance(along, str) else list(along)
        return self._in_unit(profiles.observable_pmf(self._evidence, names, bins, self._ensemble(state)), unit)

    def delta_f(self, i: Any = 0, j: Any = -1, unit: str = "kT") -> Estimate:
        """F(j) − F(i)."""
        grid = self._evidence.rules.grid
        return self._energy(self._free_energy.difference(grid.flat_index(i), grid.flat_index(j)), unit)

    def region_delta_f(self, a: Any, b: Any, unit: str = "kT", *, state: Any = None) -> Estimate:
        """F(b) − F(a) without the bias. A region maps names of umbrellas or observables to (low, high)."""
        log_z = reweighting.region_log_z(self._evidence, self._ensemble(state), [a, b])
        return self._energy(Jackknife.of_free_energy(log_z).difference(0, 1), unit)

    def binding_free_energy(self, bound: Any, unbound: Any = None, unit: str = "kT") -> Estimate:
        """The standard (1 M) free energy of binding, from one umbrella on a Distance.

        `bound` is the largest bound distance, or (low, high). `unbound` is a range in which the partners no
        longer feel each other; by default the last fifth of the umbrella's.
        """
        return self._energy(standard_binding(self._evidence, bound, unbound), unit)

    def average(self, name: str, state: Any = None) -> Estimate:
        """Of an observable or an umbrella's variable. At a state of the grid it is the paper's Σ ψ ω / Σ ω."""
        evidence, ensemble = self._evidence, self._ensemble(state)
        if ensemble.is_grid_point and name in evidence.rules.observables:
            row, point = evidence.rules.observables.index(name), ensemble.point
            sums = np.array([(group.observed[row, point], group.weight[point]) for group in evidence.groups]).T
        else:
            sums = np.array(reweighting.weighted_sums(evidence, ensemble, name))
        estimate = self._estimate(Jackknife.of_ratio(*sums))
        is_known = not ensemble.is_grid_point or evidence.sampled[ensemble.point]
        return estimate if is_known else Estimate(math.nan, math.nan)

    def frame_weights(
        self, state: Any = None, *, every: int | None = None, steps: Any = None, walker: int | None = None
    ) -> Array:
        """A weight for each frame of the run's own trajectory, adding up to one over all walkers.

        For a trajectory of your own, give its interval as `every` if it began with AWH, or else the step of
        each frame as `steps`. Frames from before the last doubling weigh zero. The walkers' frames follow one
        another, unless `walker` picks one.
        """
        every = whole_number(every, "every") if every is not None else self._evidence.info.trajectory_interval
        if steps is None and every is None:
            raise InputError("This run wrote no trajectory. Describe your own with every= or steps=.")
        steps = None if steps is None else np.asarray(steps, dtype=int)
        weights = reweighting.frame_weights(self._evidence, self._ensemble(state), steps, every)
        return np.concatenate(weights) if walker is None else weights[self._walker(walker)]

    def friction(self, axis: str | None = None) -> Profile:
        """β times the time integral of the autocorrelation of the force on λ, along the named axis."""
        return transport_profile(self._evidence, axis, diffusion=False)

    def diffusion(self, axis: str | None = None) -> Profile:
        """kT over the friction."""
        return transport_profile(self._evidence, axis, diffusion=True)

    def delta_g(self, unit: str = "kT") -> Estimate:
        """The answer of a protocol, with the sign that `print(result)` states."""
        protocol = self._protocol()
        start, end = protocol["terms"][0][1], protocol["terms"][-1][2]
        change, size = self.delta_f(start, end, unit), per_kt(unit, self._evidence.info.temperature)
        return dataclasses.replace(change, value=change.value + size * sum(protocol["constants"].values()))

    def terms(self, unit: str = "kT") -> dict[str, Estimate]:
        """The parts that add up to `delta_g`."""
        protocol, size = self._protocol(), per_kt(unit, self._evidence.info.temperature)
        constants = {name: Estimate(value * size, 0.0, unit) for name, value in protocol["constants"].items()}
        return constants | {name: self.delta_f(start, end, unit) for name, start, end in protocol["terms"]}

    def u_nk(self, *, decorrelate: bool = False, walker: int | None = None) -> Any:
        """The pandas table that alchemlyb reads, without the initial stage. The walkers' times follow on."""
        from .alchemlyb_table import u_nk

        return u_nk(self._evidence, decorrelate, None if walker is None else self._walker(walker))

    def export(self, path: Any, format: str = "csv", unit: str | None = None) -> None:
        """Write the PMF, or the free energy of the states, as "csv", "xvg" or "plumed"; or `u_nk` as Parquet
        for "alchemlyb"."""
        from .exports import export

        export(self, path, format, unit)

    def __str__(self) -> str:
        protocol = self._evidence.info.protocol
        table = summary.table_of_terms(protocol, self.terms("kJ/mol"), self.delta_g("kJ/mol")) if protocol else []
        return summary.wrapped(summary.overview(self) + table + summary.verdict_lines(self))

    __repr__ = __str__

    def _repr_html_(self) -> str:
        from .page import notebook_view

        return notebook_view(self)

    @cached_property
    def _verdict(self) -> Verdict:
        return Verdict(self._evidence, self._states)

    @property
    def _free_energy(self) -> Jackknife:
        return self._states.free_energy

    def _main_profile(self, unit: str = "kT") -> Profile:
        evidence = self._evidence
        has_pmf = evidence.rules.grid.umbrellas and all(track.records for track in evidence.tracks)
        return self.pmf(unit=unit) if has_pmf else self.free_energy(unit)

    def _ensemble(self, state: Any) -> Ensemble:
        return Ensemble(self._evidence.rules.grid, state)

    def _walker(self, walker: int) -> int:
        if whole_number(walker, "walker", least=0) >= len(self._evidence.tracks):
            raise InputError(f"There is no walker {walker}; this run has {len(self._evidence.tracks)}.")
        return walker

    def _protocol(self) -> dict[str, Any]:
        if not self._evidence.info.protocol:
            raise InputError("Only hydration and binding runs have a delta_g. Use delta_f for this one.")
        return self._evidence.info.protocol

    def _estimate(self, estimate: Jackknife) -> Estimate:
        value = float(estimate.values)
        error = float(estimate.errors) if self._evidence.has_errors and math.isfinite(value) else math.nan
        return Estimate(value, error, degrees_of_freedom=estimate.degrees_of_freedom)

    def _energy(self, estimate: Jackknife, unit: str) -> Estimate:
        return scaled(self._estimate(estimate), per_kt(unit, self._evidence.info.temperature), unit)

    def _in_unit(self, profile: Profile, unit: str) -> Profile:
        size = per_kt(unit, self._evidence.info.temperature)
        return dataclasses.replace(
            profile, values=profile.values * size, errors=profile.errors * size, unit=unit, kt=size
        )
