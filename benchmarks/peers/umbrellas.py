"""The peers that use a grid of harmonic windows: fixed windows and OpenMM's expanded ensemble."""

import math
import random

import numpy as np
from openmm import app

from .fixed_windows import DISCARDED_FRACTION, FixedWindows
from .profiles import profile_from_samples
from .simulations import read_positions
from .snapshots import chunks, take_snapshots
from .wham import merge_close_samples, unbiased_log_weights

UMBRELLA_GROUP = 31


class WindowGrid:
    """`count` windows along each axis, in an order in which each is next to the one before."""

    def __init__(self, problem, count, force_constant):
        self._problem = problem
        self._force_constant = force_constant
        axes = [np.linspace(e[0], e[-1], count, endpoint=not problem.periodic) for e in problem.edges]
        self.centers = np.array(snake_through(axes))
        self.states = [{f"center{axis}": float(c) for axis, c in enumerate(row)} for row in self.centers]

    def start(self):
        """Add the umbrellas to the System and start a Simulation in the first window."""
        for axis, center in enumerate(self.centers[0]):
            offset = f"abs(cv - center{axis})"
            distance = f"min({offset}, {math.tau} - {offset})" if self._problem.periodic else offset
            force = self._problem.variable_force(axis, f"{self._force_constant / 2} * {distance}^2")
            force.addGlobalParameter(f"center{axis}", center)
            force.setForceGroup(UMBRELLA_GROUP)
            self._problem.system.addForce(force)
        return self._problem.start(self._problem.system)

    def profile(self, frames, frames_per_window):
        values, counts = merge_close_samples(self._problem.measure(np.array(frames)), self._problem.edges)
        log_weights = unbiased_log_weights(self._reduced_energies(values), counts, np.array(frames_per_window))
        return profile_from_samples(values, log_weights, self._problem.edges)

    def _reduced_energies(self, values):
        offsets = np.abs(values - self.centers[:, None])
        if self._problem.periodic:
            offsets = np.minimum(offsets, math.tau - offsets)
        return self._force_constant / 2 * np.sum(offsets**2, axis=-1) / self._problem.kt


def snake_through(axes):
    if not axes:
        return [()]
    rest = snake_through(axes[1:])
    return [(value, *tail) for row, value in enumerate(axes[0]) for tail in (rest[::-1] if row % 2 else rest)]


def run_umbrella_windows(problem, marks, *, count, force_constant, sample_interval):
    grid = WindowGrid(problem, count, force_constant)
    simulation = grid.start()
    windows = FixedWindows(simulation, grid.states, sample_interval, lambda: read_positions(simulation.context))

    def estimate():
        samples = windows.equilibrated_samples()
        return grid.profile([frame for window in samples for frame in window], [len(w) for w in samples])

    return take_snapshots(windows.advance, estimate, marks)


def run_expanded_ensemble(problem, marks, *, count, force_constant, move_interval, sample_interval):
    grid = WindowGrid(problem, count, force_constant)
    simulation = grid.start()
    # The states differ only in the umbrellas, so the sampler need not evaluate any other force.
    shared = {"groups": {UMBRELLA_GROUP}}
    if not hasattr(simulation.integrator, "getTemperature"):
        shared["temperature"] = problem.temperature
    random.seed(problem.seed)  # the sampler draws from Python's global generator
    sampler = app.ExpandedEnsembleSampler([state | shared for state in grid.states], simulation, move_interval)
    frames, visited = [], []

    def advance(steps):
        for length in chunks(steps, sample_interval):
            visited.append(sampler.currentStateIndex)
            sampler.step(length)
            frames.append(read_positions(simulation.context))

    def estimate():
        first = int(DISCARDED_FRACTION * len(frames))
        return grid.profile(frames[first:], np.bincount(visited[first:], minlength=len(grid.states)))

    return take_snapshots(advance, estimate, marks)
