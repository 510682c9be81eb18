"""A Metropolis walk under the real algorithm, on any grid of umbrellas and states. Energies are in kT."""

import copy
import math

import numpy as np
from scipy.special import logsumexp

from openmm_awh import Result
from openmm_awh.core.adaptation import Adaptation, Rules
from openmm_awh.core.algorithm import take_sample
from openmm_awh.core.engine import Engine
from openmm_awh.core.grid import Axis, Grid
from openmm_awh.core.records import MemoryRecords
from openmm_awh.core.stage import first_stage
from openmm_awh.core.target import make_target
from openmm_awh.core.team import Alone
from openmm_awh.core.walker import Walker
from openmm_awh.results.analysis import Analysis
from openmm_awh.results.run_data import RunData, RunInfo, WalkerHistory

_TRIALS = 16  # in one move


def umbrella(name, windows, ring=False, **more):
    """From 0 to 1."""
    start, size, period = (0.5 / windows, windows, 1.0) if ring else (0.0, windows + 1, None)
    return Axis(name, size, start, 1 / windows, windows**2, period, **more)


def new_engine(axes, seed, convolved=True, per_update=100, observables=(), team=None, target="auto", cutoff=None):
    """With the sampler's defaults."""
    grid = Grid(axes)
    rules = Rules(grid, make_target(grid, target, cutoff, None, None), per_update, convolved, None, observables)
    shared = Adaptation.start(rules, first_stage(grid, np.ones(grid.size, bool), True, None), np.zeros(grid.size))
    return Engine(rules, shared, Walker.start(grid, np.random.default_rng(seed)), team or Alone(), MemoryRecords())


def result_of(engines, info):
    histories = [WalkerHistory.of(engine, engine.walker, engine.records) for engine in engines]
    return Result(Analysis(RunData(engines[0].rules, copy.deepcopy(engines[0].shared), histories, info)))


class Walk:
    """`energy` takes an array for each umbrella, and returns one for each discrete state, or a single one."""

    def __init__(self, axes, energy, seed, start=0.5, stride=1.5, **options):
        self.engine, self.energy = new_engine(axes, [seed, 0], **options), energy
        self.grid, self.rng, self.samples = self.engine.rules.grid, np.random.default_rng([seed, 1]), 0
        self.strides = np.array([stride * axis.spacing for axis in self.grid.umbrellas])
        self.place = start + 0 * self.strides
        self.engine.walker.state = self.engine.bias.draw(tuple(self.place), self._energies(self.place[None])[0], 0.5)

    def run(self, samples):
        for _ in range(samples):
            # The trials scatter about a common centre just as the present place does, so any of them may replace it.
            offsets = self.strides / math.sqrt(2) * self.rng.normal(size=(_TRIALS, len(self.place)))
            trials = self.place - offsets[0] + offsets
            energies, state = self._energies(trials), self.engine.walker.state
            logs = self._bias(trials, state) - energies[:, self.grid.discrete_of[state]]
            chosen = int(np.argmax(logs + self.rng.gumbel(size=_TRIALS)))
            self.place, self.samples = trials[chosen], self.samples + 1
            take_sample(self.engine, self.samples, tuple(self.place), energies[chosen])
        return self

    def result(self):
        return result_of([self.engine], RunInfo(steps=self.samples))

    def exact_pmf(self, bins, parts=6):
        """As [discrete state, bin, ...], without the first axis if there are no states."""
        count = len(self.place)
        middles = (np.arange(bins * parts) + 0.5) / (bins * parts)
        places = np.stack(np.meshgrid(*[middles] * count, indexing="ij"), axis=-1).reshape(-1, count)
        logs = -self._energies(places).T.reshape(-1, *[bins, parts] * count)
        return -logsumexp(logs, axis=tuple(range(2, logs.ndim, 2))).squeeze()

    def _energies(self, places):
        return np.atleast_2d(self.energy(*places.T)).T

    def _bias(self, places, state):
        if self.engine.rules.convolved:
            return self.engine.bias.spline(places)[:, self.grid.discrete_of[state]]
        indices = np.unravel_index(state, self.grid.shape)
        each = zip(self.grid.umbrellas, self.grid.umbrella_dims, places.T)
        return -sum(axis.energy(values, axis.points[indices[dim]]) for axis, dim, values in each)


def wave(x):
    return 3 * np.sin(2 * np.pi * x)


# For each kind of grid: its axes, its energy, and whether the bias is convolved.
KINDS = {
    "a ring": ([umbrella("x", 24, ring=True)], wave, True),
    "a moved umbrella": ([umbrella("x", 16)], lambda x: 12 * x + wave(x), False),
    "a ring by a range": ([umbrella("x", 12, True), umbrella("y", 10)], lambda x, y: wave(x) * y + 4 * y, True),
    "states by an umbrella": (
        [Axis("s", 3), umbrella("x", 12)],
        lambda x: [wave(x), 2 * x + 5, 3 * (x - 0.5) ** 2 - 4],
        True,
    ),
    "states by a moved umbrella": ([Axis("s", 2), umbrella("x", 10)], lambda x: [wave(x), 2 * x + 5], False),
    "three moved umbrellas": (
        [umbrella(name, 6, ring=name == "y") for name in "xyz"],
        lambda x, y, z: 4 * x * z + wave(y) / 3 - 3 * z,
        False,
    ),
}
