"""When a tolerance ends a run, and when a run that has gone wrong ends itself."""

from types import SimpleNamespace

import numpy as np
import pytest

from openmm_awh import AWHSampler, AWHWarning, RunError, load
from openmm_awh.results.cycle import CycleAnalysis
from openmm_awh.results.run_data import RunInfo
from openmm_awh.sampling import dynamics
from openmm_awh.sampling.stopping import ToleranceWatch, is_enough
from openmm_awh.storage.checkpoint import Progress
from tests.coordinates.test_states import SPRINGS, oscillators


def test_a_tolerance_needs_three_good_verdicts_in_a_row_and_far_apart():
    watch, asked = ToleranceWatch(Progress(0, 0), RunInfo(tolerance=0.1), None), []
    verdicts = iter([True, True, False, True, True, True])
    for updates in range(100, 1000):
        shared = SimpleNamespace(updates=updates, stage=SimpleNamespace(initial=False))
        if watch.is_due(shared):
            asked.append(updates)
            watch.judge(shared, lambda: next(verdicts))
    assert watch.is_done and asked == [100, 120, 144, 173, 208, 250]


@pytest.mark.parametrize(("walkers", "least"), [(1, 10), (2, 20), (64, 20)])
def test_a_team_stops_only_when_each_half_has_the_round_trips_of_a_lone_run(walkers, least):
    def stops(round_trips, converged=True):
        run_data = SimpleNamespace(round_trips=round_trips)
        return is_enough(SimpleNamespace(info=RunInfo(walkers=walkers), run_data=run_data, converged=converged))

    assert stops(least) and not stops(least - 0.5) and not stops(100, converged=False)


def test_a_cycle_has_converged_only_if_every_leg_has():
    def converged(*legs, waiting=()):
        return CycleAnalysis({n: SimpleNamespace(converged=leg) for n, leg in enumerate(legs)}, list(waiting)).converged

    assert converged(True, True) and not converged(True, False) and not converged(True, waiting=["complex"])


def test_a_simulation_that_has_blown_up_is_never_saved(tmp_path):
    context = oscillators(1)
    sampler = AWHSampler(context, SPRINGS, output=tmp_path)
    sampler.run(100)
    context.setVelocities([[1e4, 0, 0]])
    with pytest.raises(RunError, match="blown up.*checkpoint at step 100"):
        sampler.run(101)
    sampler.close()
    assert load(tmp_path).steps == 100


def test_each_resume_from_the_portable_state_has_new_random_numbers(tmp_path, monkeypatch):
    AWHSampler(oscillators(1), SPRINGS, output=tmp_path, seed=1).close()
    monkeypatch.setattr(dynamics, "restore_exactly", lambda context, saved: False)
    seeds = []
    for _ in range(3):
        context = oscillators(1)
        with pytest.warns(AWHWarning, match="portable state"):
            AWHSampler(context, SPRINGS, output=tmp_path, seed=1, resume=True).close()
        seeds.append(context.getIntegrator().getRandomNumberSeed())
    assert len(np.unique(seeds)) == 3
