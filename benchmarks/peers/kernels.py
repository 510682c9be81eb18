"""The peers that build a bias from Gaussian kernels: metadynamics and OPES."""

import numpy as np
from openmm import app, unit

from .profiles import profile_from_grid, profile_from_samples
from .simulations import read_positions
from .snapshots import chunks, take_snapshots

# The bias changes fastest at the start, where reweighting by its current value is least accurate.
OPES_DISCARDED_FRACTION = 0.1


def bias_variables(problem, limits, width, grid_points=None):
    return [
        app.BiasVariable(problem.variable_force(axis, "cv"), *limits, width, problem.periodic, grid_points)
        for axis in range(len(problem.edges))
    ]


def profile_from_table(problem, variables, free_energy):
    # OpenMM's tables list the last variable first, and repeat the first point of a periodic axis.
    values = free_energy.value_in_unit(unit.kilojoule_per_mole).T / problem.kt
    if not np.isfinite(values).any():
        return problem.unsampled_profile()
    kept = slice(-1 if problem.periodic else None)
    axes = [np.linspace(v.minValue, v.maxValue, v.gridWidth)[kept] for v in variables]
    return profile_from_grid(values[(kept,) * values.ndim], axes, problem.edges, problem.periodic)


def run_metadynamics(problem, marks, *, limits, width, height, interval, bias_factor):
    variables = bias_variables(problem, limits, width)
    sampler = app.Metadynamics(problem.system, variables, problem.temperature, bias_factor, height, interval)
    simulation = problem.start(problem.system)
    return take_snapshots(
        lambda steps: sampler.step(simulation, steps),
        lambda: profile_from_table(problem, variables, sampler.getFreeEnergy()),
        marks,
    )


def start_opes(problem, *, limits, width, grid_points, barrier, interval, bias_factor):
    from openmm_opes import OPES  # here, so that the other peers run without it

    variables = bias_variables(problem, limits, width, grid_points)
    sampler = OPES(problem.system, variables, problem.temperature, barrier, interval, None, bias_factor)
    return sampler, problem.start(problem.system)


def run_opes(problem, marks, **settings):
    """OPES with its own estimate: the reweighted kernel density, corrected for smoothing."""
    sampler, simulation = start_opes(problem, **settings)

    def estimate():
        if sampler.getNumKernels() == 0:
            return problem.unsampled_profile()
        return profile_from_table(problem, sampler.variables, sampler.getFreeEnergy(correctSmoothing=True))

    return take_snapshots(lambda steps: sampler.step(simulation, steps), estimate, marks)


def run_reweighted_opes(problem, marks, *, sample_interval, **settings):
    """OPES with a histogram of frames, each weighted by exp(V/kT) for the bias V that acted on it."""
    sampler, simulation = start_opes(problem, **settings)
    frames, biases = [], []

    def advance(steps):
        for length in chunks(steps, sample_interval):
            sampler.step(simulation, length)
            frames.append(read_positions(simulation.context))
            biases.append(sampler.getBiasEnergy(simulation.context).value_in_unit(unit.kilojoule_per_mole))

    def estimate():
        first = int(OPES_DISCARDED_FRACTION * len(frames))
        values = problem.measure(np.array(frames[first:]))
        return profile_from_samples(values, np.array(biases[first:]) / problem.kt, problem.edges)

    return take_snapshots(advance, estimate, marks)
