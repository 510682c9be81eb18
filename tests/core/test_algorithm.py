"""Scripted inputs, with no sampling: the paper's Algorithm 1, and the initial stage."""

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from openmm_awh import Bias, InputError
from openmm_awh.core.adaptation import Adaptation, Rules
from openmm_awh.core.algorithm import take_sample
from openmm_awh.core.covering import covered_slices
from openmm_awh.core.engine import Engine
from openmm_awh.core.grid import Axis, Grid
from openmm_awh.core.spline import Spline
from openmm_awh.core.stage import Stage
from openmm_awh.core.target import Target
from openmm_awh.core.team import Alone
from openmm_awh.core.walker import Walker
from openmm_awh.core.weighing import CurrentBias
from openmm_awh.core.windows import Windows


def algorithm_one(energies, values, rho, theta, low, high, per_update):
    """As the paper prints it, in plain arithmetic. Returns every θ, and the ergodic averages."""
    theta, weight, history, omegas = np.array(theta), np.zeros(len(rho)), [], []
    for n, batch in enumerate(energies.reshape(-1, per_update, len(rho))):
        for energy in batch:
            omegas.append(np.exp(theta - energy) / np.exp(theta - energy).sum())
            weight = weight + omegas[-1]
        theta = np.clip(theta - np.log(weight / ((n + 1) * per_update * rho)), low, high)
        weight = (n + 1) * per_update * rho
        history.append(theta)
    return history, values @ np.array(omegas) / np.sum(omegas, axis=0), np.mean(omegas, axis=0)


@given(st.integers(0, 10**6), st.integers(2, 7), st.integers(1, 5), st.sampled_from([0.7, 50.0]))
def test_algorithm_one_to_the_letter(script, states, per_update, limit):
    rng = np.random.default_rng(script)
    energies, values = 2 * rng.normal(size=(12 * per_update, states)), rng.normal(size=12 * per_update)
    rho, theta = rng.dirichlet(np.full(states, 3)), rng.uniform(-0.5, 0.5, states)
    history, averages, p = algorithm_one(energies, values, rho, theta, -limit, limit, per_update)
    settings = {"target": rho, "theta": theta, "bounds": (-limit, limit), "samples_per_update": per_update}
    bias = Bias(states, initial_stage=False, initial_weight=0, **settings)
    for t, (energy, value) in enumerate(zip(energies, values), start=1):
        bias.sample(energy, {"psi": value})
        if t % per_update == 0:
            np.testing.assert_allclose(bias.theta, history[t // per_update - 1], atol=1e-10)
    result = bias.result()
    assert result.lyapunov == pytest.approx((rho * (1 - p / rho) ** 2).sum())
    for state in np.flatnonzero(p * len(values) > 0.1):
        assert result.average("psi", state).value == pytest.approx(averages[state])


def scripted_coverings(axis, size, sample):
    grid = Grid([axis])
    rules = Rules(grid, Target(), 10)
    shared = Adaptation.start(rules, Stage(size, growth=3.0), np.zeros(grid.size))
    engine = Engine(rules, shared, Walker.start(grid, np.random.default_rng(0)), Alone(), None)
    for step in range(1, 500):
        take_sample(engine, step, *sample(0.1 * step))
    assert not shared.stage.initial
    return [10 * update for update in shared.stage.coverings]


def test_known_answer_of_gromacs_on_an_umbrella():
    def sample(t):
        return (1 + 0.25 * np.sin(t) + 0.275 * np.sin(1.5 * t),), np.zeros(1)

    assert scripted_coverings(Axis("x", 21, 0.5, 0.05, stiffness=400), 57.651846, sample) == [120, 300]


def test_known_answer_of_gromacs_on_states():
    energies = 0.4 * 12 * np.sin(0.1 * np.arange(16))
    assert scripted_coverings(Axis("lambda", 16), 12927.243, lambda t: ((), energies)) == [320]


def test_walkers_that_sit_still_do_not_cover():
    grid, required = Grid([Axis("x", 16)]), np.ones(16, bool)

    def is_covered(stretches):
        weights = [10.0 * np.isin(np.arange(16), stretch) for stretch in stretches]
        return np.any([covered_slices(grid, weight, required) for weight in weights], axis=0).all()

    assert not is_covered([range(first, first + 3) for first in range(14)])
    assert is_covered([range(12), range(4, 16)])


def test_covering_of_a_large_grid_is_seen_within_one_check():
    bias = Bias((30, 30), initial_weight=1e9, target="uniform")
    for point in np.repeat(31 * np.arange(30), 2):
        assert not bias._engine.shared.stage.coverings
        bias.sample(np.where(np.arange(900) == point, 0, np.inf))
    assert bias._engine.shared.stage.coverings == [6]


@pytest.mark.parametrize("period", [None, 2.0, 3.0])
def test_spline_is_the_convolved_bias_and_pushes_back(period):
    axis = Axis("x", 40, 0.0, 0.05, stiffness=400, period=period)
    theta, x = 6 * np.sin(np.pi * axis.points), np.linspace(-0.3, 2.2, 501)
    exact = np.log(np.exp(theta - axis.energy(x[:, None], axis.points)).sum(axis=1))
    # Where a wall begins, the curvature of the splined part jumps by k, which costs k h² / 27.
    at_wall = (period is None) & (np.minimum(abs(x - axis.start), abs(x - axis.stop)) < 2 * axis.spacing)
    assert (abs(Spline(Windows(Grid([axis]), theta))(x[:, None])[:, 0] - exact) < 0.02 + at_wall / 27).all()


@pytest.mark.parametrize("bad", [[0, np.nan, 0], [0, -np.inf, 0], [np.inf] * 3, [0, 0]])
def test_a_refused_sample_changes_nothing(bad):
    disturbed, calm = Bias(3, seed=1, samples_per_update=2), Bias(3, seed=1, samples_per_update=2)
    for energies in np.random.default_rng(0).normal(size=(10, 3)):
        with pytest.raises(InputError):
            disturbed.sample(bad)
        assert disturbed.sample(energies) == calm.sample(energies)
    np.testing.assert_array_equal(disturbed.theta, calm.theta)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"n_states": 1}, "at least 2"),
        ({"n_states": (2,) * 5}, "1 to 4"),
        ({"n_states": (10**5, 10**5)}, "limit"),
        ({"samples_per_update": 0}, "samples_per_update"),
        ({"target": [1, -1, 1]}, "negative"),
        ({"target": [1, 1]}, "each state"),
        ({"target": "unifrom"}, "Did you mean 'uniform'"),
        ({"target": "cutoff"}, "target_cutoff"),
        ({"target": "boltzmann", "target_scaling": 2}, "between 0 and 1"),
        ({"bounds": (1, -1)}, "low"),
        ({"theta": [0, np.nan, 0]}, "finite"),
        ({"initial_weight": 0}, "initial_stage=False"),
    ],
)
def test_bad_settings_are_named(arguments, message):
    with pytest.raises(InputError, match=message):
        Bias(**{"n_states": 3} | arguments)


@pytest.mark.parametrize("initial_stage", [True, False])
def test_result_before_any_sample(initial_stage):
    result = Bias(4, initial_stage=initial_stage).result()
    assert not result.converged and "Not converged" in str(result)
    assert np.isnan(result.delta_f().value)


@pytest.mark.parametrize("slope", [1.0, 100.0], ids=["matrix products", "log space"])
def test_weights_on_a_surface_are_the_plain_formula(slope):
    grid = Grid([Axis("x", 12, 0.0, 0.1, 100.0), Axis("y", 9, 0.0, 0.2, 25.0, period=1.8)])
    rng, rules = np.random.default_rng(0), Rules(grid, Target(), 10, convolved=True, observables=("psi",))
    theta = np.add.outer(slope * grid.axes[0].points * 2, np.sin(np.arange(9))).ravel()
    values, psi = rng.uniform(-0.2, 1.6, (50, 2)), rng.normal(size=50)
    landscape = CurrentBias(rules, theta)
    assert landscape.windows.is_gentle == (slope == 1)
    weighed = landscape.weigh([(0, 0, tuple(v), np.zeros(1), (p,)) for v, p in zip(values, psi)], rng)
    omega = np.exp(theta - grid.energies(values, np.zeros((50, 1))) - landscape.spline(values))
    for found, expected in ((weighed.block.weight, omega.sum(axis=0)), (weighed.squared, (omega**2).sum(axis=0))):
        np.testing.assert_allclose(found, expected, atol=1e-3)
    np.testing.assert_allclose(weighed.block.observed[0], psi @ omega, atol=1e-3)
    assert (omega[np.arange(50), weighed.records["state"]] > 1e-5).all()
