"""`Bias` with real sampling, against exact answers."""

import itertools

import numpy as np
import pytest
from scipy.special import logsumexp

from benchmarks.models import Chain
from openmm_awh import Bias
from tests.checks import assert_agrees, assert_mean_agrees, assert_profile_agrees


class Finite:
    """Metropolis moves among finitely many configurations, each with a row of energies and a value."""

    def __init__(self, energies, neighbours, values):
        self.energies, self.neighbours, self.values = energies, neighbours, values
        self.free_energy = -logsumexp(-energies, axis=0)
        self.averages = values @ np.exp(self.free_energy - energies)

    def errors(self, marks, seed):
        """Of θ and of the averages, after each number of samples."""
        rng, count = np.random.default_rng([seed, 1]), self.energies.shape[1]
        rho = np.linspace(1, 2, count) / (1.5 * count)
        bias = Bias(count, target=rho, bounds=(-30, 30), initial_stage=False, initial_weight=0, seed=seed)
        table, state, x, found = self.energies.tolist(), 0, 0, []
        picks = rng.integers(len(self.neighbours[0]), size=(marks[-1], 12)).tolist()
        for n, (row, limits) in enumerate(zip(picks, rng.exponential(size=(marks[-1], 12)).tolist()), 1):
            for pick, limit in zip(row, limits):
                y = self.neighbours[x][pick]
                x = y if table[y][state] - table[x][state] < limit else x
            state = bias.sample(self.energies[x], {"psi": self.values[x]})
            if n in marks:
                averages = [bias.result().average("psi", s).value for s in range(count)]
                gaps = bias.theta - np.log(rho) - self.free_energy
                found.append([gaps[-1] - gaps[0], averages[-1] - self.averages[-1]])
        return found


def markov_chain():
    x = np.arange(7)
    energies = np.column_stack([tilt * np.cos(x) + 0.3 * tilt for tilt in (-1, 0, 0.5, 1.5)])
    return Finite(energies, [[(i + by) % 7 for by in (-1, 0, 1)] for i in x], x.astype(float))


def ising():
    spins = np.array(list(itertools.product((-1, 1), repeat=9))).reshape(-1, 3, 3)
    energy = -sum((spins * np.roll(spins, 1, axis)).sum(axis=(1, 2)) for axis in (1, 2))
    flips = [[x ^ (1 << bit) for bit in range(9)] for x in range(512)]
    return Finite(np.outer(energy, [0.05, 0.1, 0.15, 0.2]), flips, energy.astype(float))


@pytest.mark.parametrize("make", [markov_chain, ising])
@pytest.mark.slow
def test_theta_and_averages_converge_as_one_over_root_n(make, seed):
    runs, model = 40, make()
    errors = np.array([model.errors([200, 3200], 100 * seed + run) for run in range(runs)])
    for which, largest in enumerate((0.02, 0.08)):
        assert_mean_agrees(errors[:, 1, which], 0, largest)
        early, late = np.log(np.sqrt((errors[:, :, which] ** 2).mean(axis=0)))
        # The log of a root mean square has a variance of 1 / (2 runs).
        assert (late - early) / np.log(16) == pytest.approx(-0.5, abs=4 / np.sqrt(runs) / np.log(16))


@pytest.mark.parametrize("span", [2, 100, 2000])
def test_defaults_cope_with_any_range(span, seed):
    chain = Chain(span=span)
    result = chain.run(30_000, seed).result()
    assert result.converged or "halves" in str(result)
    assert_agrees(result.delta_f(), chain.delta_f, 0.3)
    assert_agrees(result.average("x", 5), chain.centers[5], 0.05)


def test_a_start_that_relaxes_after_the_initial_stage_begins_it_again_but_only_once(seed):
    chain, bias, rng = Chain(span=0), Bias(12, seed=seed), np.random.default_rng([seed, 1])
    shared = bias._engine.shared

    def walk(tilt, until):
        state = bias._engine.walker.state
        while not until() and bias._samples < 100_000:
            state = bias.sample(chain.energies(state + rng.normal()) + np.linspace(0, tilt, 12))

    walk(25, lambda: not shared.stage.initial)
    walk(0, lambda: shared.stage.initial)
    assert "begun a second time" in " ".join(str(bias.result()).split())
    end = 4 * bias._samples
    walk(0, lambda: bias._samples >= end)
    assert not shared.stage.initial and not shared.watch_due
    assert_agrees(bias.result().delta_f(), 0, 0.4)


def test_a_steady_run_seldom_begins_its_initial_stage_again(seed):
    assert sum(Chain().run(4000, 10 * seed + run)._engine.shared.has_started_again for run in range(6)) <= 2


def test_the_check_catches_a_sampler_that_is_wrong(seed):
    chain = Chain(states=4)
    chain.energies = lambda x: (x - chain.centers) ** 2 / 2 + chain.free_energy + [0, 0, 0, 0.5]
    with pytest.raises(AssertionError, match="against"):
        assert_agrees(chain.run(20_000, seed).result().delta_f(), chain.delta_f, 0.1)


F = Chain(states=8, span=6).free_energy


@pytest.mark.parametrize(
    ("options", "density"),
    [
        ({"target": "uniform"}, np.ones(8)),
        ({"target": np.arange(1, 9)}, np.arange(1, 9)),
        ({"target": [1, 1, 1, 0, 1, 1, 1, 1]}, np.arange(8) != 3),
        ({"target": "cutoff", "target_cutoff": 5}, 1 / (1 + np.exp(F - 5))),
        ({"target": "boltzmann", "target_scaling": 0.3}, np.exp(-0.3 * F)),
        ({"target": "local_boltzmann", "target_scaling": 0.3}, None),
    ],
)
def test_targets(options, density, seed):
    result = Chain(states=8, span=6).run(30_000, seed, **options).result()
    allowed = np.ones(8, bool) if density is None else density > 0
    profile = result.free_energy()
    assert_profile_agrees(profile, F, 0.12, allowed)
    assert np.isnan(profile.values[~allowed]).all()
    shares = np.array([group.weight / group.samples for group in result._analysis.run_data.groups])
    if density is None:
        assert shares[:, 0].mean() > 1.5 * shares[:, 5].mean()
    else:
        assert_mean_agrees(shares[:, 0], density[0] / density.sum(), 0.02)


def test_four_axes_one_of_them_periodic(seed):
    shape, rng = (4, 2, 3, 2), np.random.default_rng(seed)
    stiffness, offsets = rng.uniform(0.5, 2, shape).ravel(), rng.uniform(0, 8, shape).ravel()
    bias, state = Bias(shape, periodic=[True, False, False, False], seed=seed), 0
    for noise in rng.normal(size=6000):
        state = bias.sample(stiffness / stiffness[state] * noise**2 / 2 + offsets)
    assert_profile_agrees(bias.result().free_energy(), (offsets + np.log(stiffness) / 2).reshape(shape), 0.01)


def test_infinite_energy_is_zero_weight(seed):
    widths, rng = np.array([1.0, 2.0, 4.0]), np.random.default_rng(seed)
    bias, state = Bias(3, seed=seed), 0
    for uniform in rng.random(8000):
        x = uniform * widths[state]
        state = bias.sample(np.where(x < widths, 0, np.inf))
        assert x < widths[state]
    assert_agrees(bias.result().delta_f(), -np.log(4), 0.06)


def test_metric_target_favours_the_slow_stretch_within_bounds(seed):
    chain = Chain(slow=True)
    result = chain.run(60_000, seed).result()
    target = 12 * np.exp(result._analysis.run_data.shared.log_target)
    assert target[5:7].mean() > 1.4 * target[[0, 1, 10, 11]].mean()
    assert target.min() > 0.25 and target.max() < 5.5
    assert_agrees(result.delta_f(), chain.delta_f, 0.3)
