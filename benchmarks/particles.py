"""Many runs of one particle at once: OpenMM's Langevin step in NumPy, under the real algorithm's convolved bias.

A run costs a tenth of what it does in OpenMM. The umbrella is on x, from −0.5 to 0.5 nm, and y is not biased.
"""

import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from openmm_awh.core.algorithm import take_sample
from openmm_awh.core.grid import Axis
from openmm_awh.results.run_data import RunInfo

from .models import KT, TEMPERATURE
from .threads import Table, ThreadTeam
from .walks import new_engine, result_of

SAMPLES_PER_UPDATE = 100
_PLACES = np.linspace(-0.64, 0.64, 1025)  # at which the bias force is tabulated
_DIFFERENCE = 1e-5  # nm


@dataclass(frozen=True)
class Dynamics:
    mass: float = 4.0
    friction: float = 100.0
    time_step: float = 0.004
    interval: int = 20
    windows: int = 64

    @property
    def diffusion(self):
        return KT / (self.mass * self.friction)


class Run:
    """The engines of one run's walkers."""

    def __init__(self, dynamics, seed, walkers, observes_y):
        spacing = 1 / dynamics.windows
        axes = [Axis("x", dynamics.windows + 1, -0.5, spacing, spacing**-2, unit="nm")]
        table, self.dynamics, self.steps = Table(walkers), dynamics, 0
        teams = [ThreadTeam(table, rank) for rank in range(walkers)] if walkers > 1 else [None]
        options = {"per_update": SAMPLES_PER_UPDATE, "observables": ("y",) if observes_y else ()}
        self.engines = [new_engine(axes, [seed, rank], team=team, **options) for rank, team in enumerate(teams)]

    @property
    def round_trips(self):
        """In the final stage."""
        counts = sum(engine.walker.crossings.counts[0] for engine in self.engines)
        return 0 if self.engines[0].shared.stage.initial else counts / 2

    def result(self, tolerance=None):
        interval, time_step = self.dynamics.interval, self.dynamics.time_step
        info = RunInfo(TEMPERATURE, interval, time_step, self.steps, len(self.engines), tolerance)
        return result_of(self.engines, info)


class Swarm:
    """`runs` holds one `Run` for each seed. Those that are taken out of `active` stay as they are."""

    def __init__(self, well, dynamics, seeds, walkers=1, observes_y=False, either_side=False):
        """With `either_side`, each walker's y starts with a sign of its own."""
        self.runs = [Run(dynamics, seed, walkers, observes_y) for seed in seeds]
        self.active = list(range(len(self.runs)))
        self._energy, self._dynamics = compile(well.energy, "energy", "eval"), dynamics
        self._rng, self._walkers = np.random.default_rng(list(seeds)), walkers
        self._threads = ThreadPoolExecutor(walkers)
        self._positions = np.ones((2, len(seeds), walkers)) * np.reshape(well.start[:2], (2, 1, 1))
        if either_side:
            self._positions[1] *= self._rng.choice([-1, 1], size=(len(seeds), walkers))
        self._velocities = self._rng.normal(size=self._positions.shape) * math.sqrt(KT / dynamics.mass)

    def advance(self):
        """By one update of the bias."""
        samples = self._move()
        for row, number in enumerate(self.active):
            run = self.runs[number]
            each = [samples[:, :, row, rank].tolist() for rank in range(self._walkers)]
            list((self._threads.map if self._walkers > 1 else map)(_feed, [run] * self._walkers, run.engines, each))
            run.steps += SAMPLES_PER_UPDATE * self._dynamics.interval

    def _move(self):
        """Returns the positions as [sample, x or y, active run, walker]."""
        dynamics, states = self._dynamics, np.zeros(len(_PLACES), int)
        splines = [self.runs[number].engines[0].bias.spline for number in self.active]
        table = np.concatenate([spline.slopes(_PLACES[:, None], states)[:, 0] for spline in splines])
        offsets = len(_PLACES) * np.arange(len(splines))[:, None]
        positions, velocities = self._positions[:, self.active], self._velocities[:, self.active]
        kick, memory = dynamics.time_step * KT / dynamics.mass, math.exp(-dynamics.friction * dynamics.time_step)
        spread, samples = math.sqrt((1 - memory**2) * KT / dynamics.mass), []
        for _ in range(SAMPLES_PER_UPDATE):
            for noise in spread * self._rng.normal(size=(dynamics.interval, *positions.shape)):
                place = (positions[0] - _PLACES[0]) / (_PLACES[1] - _PLACES[0]) + 0.5
                velocities -= kick * self._gradient(*positions)
                velocities[0] += kick * table[offsets + place.astype(int).clip(0, len(_PLACES) - 1)]
                after = memory * velocities + noise
                positions += dynamics.time_step / 2 * (velocities + after)
                velocities = after
            samples.append(positions.copy())
        self._positions[:, self.active], self._velocities[:, self.active] = positions, velocities
        return np.array(samples)

    def _gradient(self, x, y):
        names = {"exp": np.exp, "sin": np.sin}
        names |= {"x": np.array([x, x + _DIFFERENCE, x]), "y": np.array([y, y, y + _DIFFERENCE])}
        energies = eval(self._energy, names)
        return (energies[1:] - energies[0]) / _DIFFERENCE


def _feed(run, engine, samples):
    no_energies, observes_y = np.zeros(1), bool(engine.rules.observables)
    for number, (x, y) in enumerate(samples, start=1):
        take_sample(engine, run.steps + number * run.dynamics.interval, (x,), no_energies, (y,) if observes_y else ())
