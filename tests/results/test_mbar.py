"""The estimator of discrete states, and the floor on its error."""

import shutil

import numpy as np
import pymbar
import pytest

from benchmarks.models import DOUBLE_WELL, Chain, field
from openmm_awh import AWHSampler, Bias, RunError, load
from openmm_awh.results.mbar import solve
from tests.checks import assert_agrees, assert_mean_agrees, assert_profile_agrees
from tests.coordinates.test_states import SPRINGS, oscillators
from tests.job_files import records_of


def solved(records, stretches=1, piece=10**6):
    labels = np.arange(len(records)) * stretches // len(records)
    pieces = [(records[i : i + piece], labels[i : i + piece]) for i in range(0, len(records), piece)]
    return solve(lambda: pieces, stretches, np.zeros(6), np.ones(6, bool))


@pytest.fixture(scope="module")
def records(seed):
    return records_of(Chain(states=6, span=3).run(20_000, seed).result())


@pytest.mark.parametrize("unvisited", [[], [2, 5]])
def test_the_solution_is_pymbars(records, unvisited):
    records = records[~np.isin(records["state"], unvisited)]
    ordered = np.sort(records, order="state")
    theirs = pymbar.MBAR(ordered["energies"].T, np.bincount(ordered["state"], minlength=6)).f_k
    ours = solved(records, stretches=7, piece=999).values
    np.testing.assert_allclose(ours - ours[0], theirs, atol=1e-4)


@pytest.mark.parametrize("unvisited", [[], [0]])
def test_the_jackknife_predicts_the_solution_without_a_group(records, unvisited):
    records = records[~np.isin(records["state"], unvisited)][:12_000]
    change = solved(records, stretches=10).jackknife(10).difference(0, -1)
    others = [solved(np.delete(records, part)).values for part in np.split(np.arange(len(records)), 10)]
    shifts = np.array([f[-1] - f[0] for f in others]) - change.values
    assert np.std(change.shifts - shifts) < 0.2 * np.std(shifts)


def test_states_that_no_sample_ties_together_have_no_solution(records):
    apart = records[np.isin(records["state"], (0, 5))].copy()
    apart["energies"] = 1000 * (np.arange(6) != apart["state"][:, None])
    assert solved(apart) is None


@pytest.mark.slow
def test_a_short_run_gains_from_its_initial_stage(seed):
    """The sums, which are all that a run without samples has, begin only at the last doubling."""
    chain, runs = Chain(states=12, span=60), 60

    def squared_error(run, **options):
        return (chain.run(900, 1000 * seed + run, **options).result().delta_f().value - chain.delta_f) ** 2

    gains = [squared_error(run, keep_samples=False) - squared_error(run) for run in range(runs)]
    assert np.mean(gains) > 0 and np.median(gains) > 0


@pytest.mark.parametrize(("slope", "escape"), [(4, 1.0), (60, 0.2)])
@pytest.mark.slow
def test_a_poor_starting_structure_does_not_bias_the_answer(slope, escape, seed):
    """The start has no weight at equilibrium, and can be left only in the last state."""
    chain, strain = Chain(states=8, span=100), 20 + slope * np.arange(8) / 7

    def answer(run):
        rng, bias, state, x, is_strained = np.random.default_rng([seed, run]), Bias(8, seed=[run, seed]), 0, 0.0, True
        for noise, uniform in zip(rng.normal(size=2500).tolist(), rng.random(2500).tolist()):
            x, is_strained = chain.move(x, state, noise), is_strained and not (state == 7 and uniform < escape)
            state = bias.sample(chain.energies(x) + is_strained * strain)
        return bias.result().delta_f()

    past_early = [estimate.value for estimate in map(answer, range(30)) if estimate.caveat != "early estimate"]
    assert_mean_agrees(past_early, chain.delta_f, 0.09)


def test_a_run_without_an_error_bar_has_not_converged(seed):
    result = (
        Chain(states=2, span=0)
        .run(1499, seed, initial_stage=False, samples_per_update=1000, keep_samples=False)
        .result()
    )
    assert np.isnan(result.delta_f().error) and not result.converged


@pytest.mark.slow
def test_the_floor_steadies_the_error(seed):
    """With f degrees of freedom, the log of an error scatters by 1/√(2f). The long groups alone give 0.28."""
    chain = Chain(states=8, span=3)
    results = (chain.run(1200, 1000 * seed + run).result() for run in range(100))
    estimates = [result.delta_f() for result in results if not result._analysis.run_data.is_early]
    claimed = np.sqrt(np.mean([0.5 / estimate.degrees_of_freedom for estimate in estimates]))
    scatter = np.std(np.log([estimate.error for estimate in estimates]))
    assert scatter < claimed * (1 + 3 / np.sqrt(2 * len(estimates))) < 0.27


def test_without_samples_the_sums_give_the_answer(seed):
    chain = Chain(states=6)
    result = chain.run(10_000, seed, keep_samples=False).result()
    assert_profile_agrees(result.free_energy(), chain.free_energy, 0.12)
    assert result.converged or "NO  The two halves" in str(result)


def test_a_result_outlives_its_folder(seed, tmp_path):
    before = AWHSampler(oscillators(seed), SPRINGS, output=tmp_path / "run", seed=seed).run(60_000).delta_f()
    result = load(tmp_path / "run")
    shutil.rmtree(tmp_path / "run")
    assert result.delta_f() == before
    assert_agrees(before, 1.5 * np.log(8), 0.15)


def test_a_pmf_run_that_has_lost_its_folder_still_gives_its_verdict(seed, tmp_path):
    options = {"output": tmp_path / "run", "seed": seed, "observables": {"y": field("y")}}
    AWHSampler(DOUBLE_WELL.simulation(seed).context, DOUBLE_WELL.umbrellas(), **options).run(120_000)
    result = load(tmp_path / "run")
    shutil.rmtree(tmp_path / "run")
    assert "Checks" in str(result) and np.isfinite(result.free_energy().values).any()


def test_a_result_refuses_the_samples_of_a_run_that_replaced_its_own(seed, tmp_path):
    def run(seed):
        options = {"output": tmp_path, "overwrite": True, "seed": seed}
        AWHSampler(DOUBLE_WELL.simulation(seed).context, DOUBLE_WELL.umbrellas(), **options).run(4000)
        return load(tmp_path)

    first, _ = run(seed), run(seed + 1)
    with pytest.raises(RunError, match="has changed or gone"):
        first.pmf()
