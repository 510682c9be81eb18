"""The algorithm on its own, for any sampler."""

import copy
import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from .core.adaptation import Adaptation, Rules
from .core.algorithm import take_sample
from .core.engine import Engine
from .core.grid import Axis, Grid
from .core.logspace import Array
from .core.records import MemoryRecords
from .core.stage import first_stage
from .core.target import make_target, per_point
from .core.team import Alone
from .core.walker import Walker
from .errors import InputError, whole_number
from .reporting.result import Result
from .results.analysis import Analysis
from .results.run_data import RunData, RunInfo, WalkerHistory


class Bias:
    """AWH over a finite set of states, with all energies in kT and no OpenMM.

    Move your configuration at the current state by any method that keeps its Boltzmann distribution, then hand its
    energy E(λ) in every state to `sample`, and go on in the state that comes back. That state is drawn with
    probability ω(λ) ∝ exp(θ(λ) − E(λ)). After each `samples_per_update` samples the bias moves towards the target
    distribution ρ, by θ ← θ − ln[(N ρ + Σ ω) / ((N + samples_per_update) ρ)], where N is the histogram size.
    With `initial_stage=False, initial_weight=0` this is Algorithm 1 of Hult and Wu, to the letter.

    Parameters
    ----------
    n_states
        A count, or the shape of a grid of up to four axes. States are flat indices, last axis fastest.
    samples_per_update
        The paper's N_I.
    seed
        Of the moves between states.
    target
        Weights (zero masks a state), "uniform", "cutoff", "boltzmann", "local_boltzmann" or "auto".
        The default is "auto", which follows the friction metric; without an initial stage it is "uniform".
    theta
        The starting θ; zero by default.
    bounds
        (low, high), each a number or one for each state: the box H that θ is clipped to.
    initial_stage
        Whether N is held until the states have been covered, so that large differences are climbed quickly.
        Along one axis θ then also follows the steps in free energy, unless `bounds` or `initial_weight` is given.
    initial_weight
        The starting histogram size, in samples. The larger it is, the more the starting θ is trusted.
    periodic
        Whether the last state of an axis neighbours the first; one flag, or one for each axis.
    target_cutoff, target_scaling, target_metric
        The cutoff in kT; the factor on F of a Boltzmann target; whether the friction metric scales the target.
    tolerance
        The standard error, in kT, below which the result can count as converged.
    keep_samples
        False keeps memory constant, at the price of MBAR's smaller error, of `u_nk` and of weights for frames.

    Examples
    --------
    Three springs. The last is four times as stiff as the first, so ΔF = ln(4) / 2.

    >>> import numpy as np
    >>> from openmm_awh import Bias
    >>> rng, stiffness = np.random.default_rng(1), np.array([1.0, 2.0, 4.0])
    >>> bias, state = Bias(3, seed=1), 0
    >>> for _ in range(5000):
    ...     x = rng.normal() / np.sqrt(stiffness[state])
    ...     state = bias.sample(stiffness * x**2 / 2)
    >>> round(bias.result().delta_f().value, 1)
    0.7
    """

    def __init__(
        self,
        n_states: int | Sequence[int],
        *,
        samples_per_update: int = 10,
        target: Any = None,
        theta: Any = None,
        bounds: tuple[Any, Any] | None = None,
        initial_stage: bool = True,
        initial_weight: float | None = None,
        seed: Any = None,
        periodic: bool | Sequence[bool] = False,
        target_cutoff: float | None = None,
        target_scaling: float | None = None,
        target_metric: bool | None = None,
        tolerance: float | None = None,
        keep_samples: bool = True,
    ) -> None:
        grid = _grid(n_states, periodic)
        if target is None:
            target = "auto" if initial_stage else "uniform"
        rules = Rules(
            grid,
            make_target(grid, target, target_cutoff, target_scaling, target_metric),
            whole_number(samples_per_update, "samples_per_update"),
            bounds=_box(grid, bounds),
        )
        stage = first_stage(grid, rules.target.allowed(grid), initial_stage, initial_weight)
        log_target = rules.target.log_density(grid, np.zeros(grid.size), np.zeros(grid.size))
        shared = Adaptation.start(rules, stage, _starting_free_energy(rules, theta, log_target))
        shared.log_target = log_target
        walker = Walker.start(grid, _own_stream(seed))
        self._engine = Engine(rules, shared, walker, Alone(), MemoryRecords() if keep_samples else None)
        self._tolerance = tolerance
        self._samples = 0

    @property
    def theta(self) -> Array:
        """θ of every state, by flat index; minus infinity where the target masks it."""
        return self._engine.shared.theta

    def sample(self, energies: Any, observables: Mapping[str, float] | None = None) -> int:
        """Take the configuration's reduced energy in every state, and return the next state.

        An infinite energy is a weight of zero. A sample that is refused changes nothing.
        """
        engine = self._engine
        energies = per_point(engine.rules.grid, energies, "energies")
        if not (math.isfinite(energies.min()) and (engine.bias.theta - energies).max() > -np.inf):
            raise InputError(
                "The energies hold NaN or minus infinity, or are infinite in every state that the target "
                "allows. Check the configuration; pass +inf only for states that it cannot be in."
            )
        observed = self._observed(observables or {})
        if not self._samples:  # nobody has said which state the first configuration came from
            engine.walker.state = int(np.argmax(engine.bias.theta - energies))
        self._samples += 1
        take_sample(engine, self._samples, (), energies, observed)
        return engine.walker.state

    def result(self) -> Result:
        engine = self._engine
        history = WalkerHistory.of(engine, engine.walker, engine.records)
        info = RunInfo(steps=self._samples, tolerance=self._tolerance)
        return Result(Analysis(RunData(engine.rules, copy.deepcopy(engine.shared), [history], info)))

    def _observed(self, observables: Mapping[str, float]) -> tuple[float, ...]:
        engine = self._engine
        names = engine.rules.observables if self._samples else tuple(observables)
        if observables.keys() != set(names):
            raise InputError(f"Every sample needs the observables of the first, which are {list(names)}.")
        observed = tuple(float(observables[name]) for name in names)
        if not math.isfinite(sum(observed)):
            raise InputError(f"Observables must be finite, not {dict(observables)}.")
        if not self._samples:
            engine.rules = engine.bias.rules = replace(engine.rules, observables=names)
        return observed


def _own_stream(seed: Any) -> np.random.Generator:
    """The caller's sampler may well use the same seed, and moves that share its numbers would be biased."""
    if seed is None or isinstance(seed, np.random.Generator):
        return np.random.default_rng(seed)
    return np.random.default_rng(np.random.SeedSequence(seed, spawn_key=(int.from_bytes(b"AWH"),)))


def _grid(n_states: Any, periodic: Any) -> Grid:
    shape = [whole_number(size, "n_states", least=2) for size in np.atleast_1d(n_states).tolist()]
    if np.ndim(periodic) and len(periodic) != len(shape):
        raise InputError(f"periodic needs one flag for each of the {len(shape)} axes.")
    rings = np.broadcast_to(periodic, len(shape))
    names = ["state"] if len(shape) == 1 else [f"state_{d}" for d in range(len(shape))]
    return Grid([Axis(name, n, period=n if ring else None) for name, n, ring in zip(names, shape, rings)])


def _box(grid: Grid, bounds: tuple[Any, Any] | None) -> tuple[Array, Array] | None:
    if bounds is None:
        return None
    low, high = (per_point(grid, b, "bounds") if np.ndim(b) else np.full(grid.size, float(b)) for b in bounds)
    if not (low <= high).all():
        raise InputError("bounds is (low, high), and low must not be above high.")
    return low, high


def _starting_free_energy(rules: Rules, theta: Any, log_target: Array) -> Array:
    theta = np.zeros(rules.grid.size) if theta is None else per_point(rules.grid, theta, "theta")
    allowed = np.isfinite(log_target)
    if not np.isfinite(theta[allowed]).all():
        raise InputError("theta must be finite. To leave a state out, give it a target weight of zero.")
    if rules.bounds is not None:
        theta = np.clip(theta, *rules.bounds)
    return np.where(allowed, theta, 0.0) - np.where(allowed, log_target, 0.0)
