"""The steps in F that guide the bias up to the first covering."""

import numpy as np
import pytest

from benchmarks.models import Chain
from benchmarks.walks import Walk, umbrella
from openmm_awh import Bias
from openmm_awh.core.grid import Axis, Grid
from openmm_awh.core.mean_forces import MeanForces
from openmm_awh.storage.archive import read_archive, write_archive
from tests.checks import assert_agrees, assert_mean_agrees, assert_profile_agrees


@pytest.mark.parametrize("period", [None, 6])
def test_exact_weights_give_the_free_energy_whatever_the_bias(period, seed):
    rng, grid = np.random.default_rng(seed), Grid([Axis("s", 6, period=period)])
    free_energy, forces = 3 * rng.normal(size=6), MeanForces.start(grid, rng.normal(size=6))
    for theta in rng.normal(size=(3, 6)):
        forces.add(theta - free_energy + 30, theta)
    np.testing.assert_allclose(forces.free_energy(grid), free_energy - free_energy[0], atol=1e-6)


def test_steps_without_samples_keep_their_guess_and_a_ring_closes_across_them():
    log_weight = np.array([30.0, 28.0, 26.0, -np.inf, -np.inf])
    found = []
    for period in (None, 5):
        grid = Grid([Axis("s", 5, period=period)])
        forces = MeanForces.start(grid, np.array([0.0, 0.0, 0.0, 1.0, 0.0]))
        forces.add(log_weight, np.zeros(5))
        found.append(forces.free_energy(grid))
    np.testing.assert_allclose(found, [[0, 2, 4, 5, 4], [0, 2, 4, 5 - 4 / 3, 4 - 8 / 3]], atol=1e-6)


def test_a_clash_in_a_far_state_is_not_biased_away():
    """A bias that made up for the clash would send the walker into it."""
    bias = Bias(3, seed=1)
    assert 2 not in [bias.sample([0, 1, 1e4]) for _ in range(200)]


def samples_to_cover(chain, seed, **options):
    bias, state, x, rng = Bias(len(chain.centers), seed=seed, **options), 0, 0.0, np.random.default_rng([seed, 1])
    while not bias._engine.shared.stage.explored:
        x = chain.move(x, state, rng.normal())
        state = bias.sample(chain.energies(x))
    return bias._samples


def test_a_charge_of_250_kt_is_crossed_in_under_half_the_samples(seed):
    chain = Chain(states=40, span=250, spacing=0.7)
    guided, filled = (
        np.log([samples_to_cover(chain, 10 * seed + run, **options) for run in range(6)])
        for options in ({}, {"bounds": (-1e6, 1e6)})
    )
    assert (filled - guided).mean() > np.log(2)


def test_the_first_covering_leaves_the_bias_at_the_free_energy(seed):
    def error(seed):
        walk = Walk([umbrella("x", 30)], lambda x: 60 * x, seed, start=0.1, per_update=20)
        while not walk.engine.shared.stage.explored:
            walk.run(20)
        free_energy = walk.engine.shared.free_energy
        return free_energy[25] - free_energy[5]

    assert_mean_agrees([error(10 * seed + run) for run in range(8)], 40, 1.5)


def test_states_in_any_order_and_a_ring_still_converge(seed):
    chain, order = Chain(span=30), np.random.default_rng(seed).permutation(12)
    chain.centers, chain.free_energy = chain.centers[order], chain.free_energy[order]
    assert_agrees(chain.run(15_000, seed).result().delta_f(), chain.free_energy[-1] - chain.free_energy[0], 0.3)
    walk = Walk([umbrella("x", 24, ring=True)], lambda x: 12 * np.sin(2 * np.pi * x), seed).run(4000)
    assert_profile_agrees(walk.result().pmf([np.linspace(0, 1, 25)]), walk.exact_pmf(24), 0.4)


def test_hard_walls_whose_steps_come_out_too_small_do_not_hold_up_the_initial_stage(seed):
    walls, rng, bias, state = np.arange(12), np.random.default_rng(seed), Bias(12, seed=seed, samples_per_update=1), 0
    for height in rng.exponential(size=6000):
        state = bias.sample(np.where(walls[state] + height >= walls, 0, np.inf))
    assert not bias._engine.shared.stage.initial
    assert_agrees(bias.result().delta_f(), 11, 0.6)


def test_they_are_stored_and_end_with_the_first_covering(seed, tmp_path):
    chain = Chain(span=100)
    bias = chain.run(50, seed)
    shared = bias._engine.shared
    write_archive(tmp_path / "shared.zip", shared)
    stored, grid = read_archive(tmp_path / "shared.zip").mean_forces, bias._engine.rules.grid
    assert np.ptp(stored.free_energy(grid)) > 1
    np.testing.assert_array_equal(stored.free_energy(grid), shared.mean_forces.free_energy(grid))
    chain.walk(bias, 5000, seed)
    assert shared.stage.explored and shared.mean_forces is None
