"""The PMF from every sample."""

import dataclasses

import numpy as np
import pytest
from numpy.lib.recfunctions import repack_fields

from benchmarks.walks import KINDS, Walk, umbrella, wave
from openmm_awh.core.grid import Axis, Grid
from openmm_awh.core.records import MemoryRecords
from openmm_awh.core.spline import Spline
from openmm_awh.core.windows import Windows
from openmm_awh.results import mean_bias
from openmm_awh.results.analysis import Analysis
from openmm_awh.results.histogram import FeltBias
from openmm_awh.results.mean_bias import MeanBias
from openmm_awh.results.profiles import umbrella_pmf
from openmm_awh.results.stretches import Stretches
from tests.checks import assert_mean_agrees, assert_profile_agrees
from tests.job_files import records_of

MIXED = Grid([umbrella("x", 9), Axis("s", 2), umbrella("y", 8, ring=True)])


def walk_of(kind, seed):
    axes, energy, convolved = KINDS[kind]
    return Walk(axes, energy, seed, convolved=convolved)


def with_records(result, records):
    run_data, kept = result._analysis.run_data, MemoryRecords()
    kept.append(records)
    history = run_data.histories[0]
    walker = dataclasses.replace(history.walker, recorded=len(records))
    return dataclasses.replace(run_data, histories=[dataclasses.replace(history, walker=walker, records=kept)])


def test_slopes_are_those_of_the_spline_also_beyond_the_range():
    rng = np.random.default_rng(0)
    spline = Spline(Windows(MIXED, 2 * rng.normal(size=MIXED.size)))
    values, states = rng.uniform(-1.5, 2.5, (200, 2)), rng.integers(2, size=200)
    for u, step in enumerate(1e-6 * np.eye(2)):
        difference = (spline(values + step) - spline(values - step))[np.arange(200), states] / 2e-6
        np.testing.assert_allclose(spline.slopes(values, states)[:, u], difference, atol=1e-4)


@pytest.mark.parametrize("offset", [0, 300], ids=["matrix products", "log space"])
def test_the_partition_function_of_each_window_is_the_plain_sum(offset):
    rng = np.random.default_rng(0)
    windows = Windows(MIXED, rng.normal(size=MIXED.size) + offset * MIXED.discrete_of)
    values, energies = rng.uniform(0, 1, (300, 2)), rng.normal(size=(300, 2)) + [0, offset]
    log_z = rng.normal(size=300)
    plain = np.log(np.exp(-MIXED.energies(values, energies) - log_z[:, None]).sum(axis=0))
    assert windows.is_gentle == (offset == 0)
    np.testing.assert_allclose(windows.log_partition(values, energies, log_z), plain, atol=1e-4)


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_grid_gives_the_exact_pmf(kind, seed):
    walk = walk_of(kind, seed).run(3000)
    bins = 10 if len(walk.place) < 3 else 3
    assert_profile_agrees(walk.result().pmf(bins), walk.exact_pmf(bins), 0.5)


def test_a_coarse_mesh_gives_the_same_pmf(seed, monkeypatch):
    walk = walk_of("a ring by a range", seed).run(3000)
    fine = walk.result().pmf(5)
    monkeypatch.setitem(mean_bias._MOST_UNKNOWNS, 2, 50)
    assert 0 < np.std(walk.result().pmf(5).values - fine.values) < fine.errors.mean()


def covered_once(seed):
    walk = Walk([umbrella("x", 32)], lambda x: 25 * x + wave(x), seed, start=0.0, stride=1.0).run(100)
    assert np.isnan(walk.result().pmf(8).errors).all() and np.isnan(walk.result().pmf(8).values[-1])
    while not walk.engine.shared.stage.explored:
        walk.run(100)
    return walk.result(), walk.exact_pmf(8)


def test_the_first_covering_gives_an_estimate_that_is_marked_as_early(seed):
    result, truth = covered_once(seed)
    assert_profile_agrees(result.pmf(8), truth, 2.0)
    assert result.pmf(8).caveat == result.delta_f().caveat == "early estimate" and not result.delta_f().supported
    assert "early estimate" in str(result.delta_f()) and "early estimate" in str(result)


@pytest.mark.slow
def test_the_mean_bias_beats_the_felt_one_while_wells_are_filled(seed):
    squares = []
    for result, truth in (covered_once(100 * seed + run) for run in range(16)):
        felt = umbrella_pmf(FeltBias(Stretches(result._analysis.run_data, [0], 16)), 8, False, False).solution
        squares.append([np.var(felt.values - truth), np.var(result.pmf(8).values - truth)])
    felt_error, mean_error = np.sqrt(np.mean(squares, axis=0))
    assert felt_error > 1.5 * mean_error


def test_records_without_slopes_give_the_same_pmf(seed):
    """As format 1 has them."""
    result = walk_of("a ring", seed).run(3000).result()
    records = records_of(result)
    old = Analysis(with_records(result, repack_fields(records[list(records.dtype.names[:-1])]))).pmf(10)
    assert records.dtype.names[-1] == "slopes"
    assert 0 < np.std(old.values - result.pmf(10).values) < 2.5 * old.errors.mean() < 1


@pytest.mark.parametrize("kind", ["a ring", "states by an umbrella"])
def test_the_pulls_predict_the_pmf_without_a_group(kind, seed):
    result = walk_of(kind, seed).run(3200).result()
    records = records_of(result)

    def solved(records):
        return umbrella_pmf(MeanBias(Stretches(with_records(result, records), [0], 16)), 6, False, False).solution

    whole = solved(records)
    found = np.array([solved(np.delete(records, part)).values for part in np.split(np.arange(3200), 16)[2::4]])
    actual, predicted = (
        shifts - shifts.mean(axis=1, keepdims=True)
        for shifts in (found - whole.values, whole.jackknife(16).shifts[2::4])
    )
    assert np.std(actual - predicted) < 0.3 * np.std(actual)


@pytest.mark.parametrize("runs", [1, pytest.param(24, marks=[pytest.mark.slow, pytest.mark.long])])
def test_a_start_that_relaxes_does_not_spoil_the_later_answer(runs, seed):
    """A hidden variable tilts the profile by 12 kT, until some time after the initial stage."""

    def relaxing(run):
        walk = Walk([umbrella("x", 12)], wave, 100 * seed + run, stride=4, per_update=20)
        walk.energy = lambda x: wave(x) + 12 * x * np.exp(-((walk.samples / 600) ** 4))
        return walk.run(7000).result()

    results = [relaxing(run) for run in range(runs)]
    assert_profile_agrees(results[0].pmf(8), Walk([umbrella("x", 12)], wave, 0).exact_pmf(8), 0.2)
    assert "start of the run" in " ".join(results[0].warnings)
    if runs > 1:
        assert_mean_agrees([result.region_delta_f((0, 0.25), (0.25, 0.5)).value for result in results], 0, 0.03)
