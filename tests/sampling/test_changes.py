"""Whatever a script changes is honoured and recorded, or stops the run by its name."""

import dataclasses
import json
import warnings

import openmm
import pytest

from benchmarks.models import field, simulation_of, system_of
from openmm_awh import (
    Alchemical,
    AWHReporter,
    AWHSampler,
    AWHWarning,
    Distance,
    InputError,
    RunError,
    load,
    merge,
)
from openmm_awh.sampling import changes
from openmm_awh.sampling.identity import of_settings
from openmm_awh.settings import Settings, setting
from tests.coordinates.test_states import SPRINGS, TEMPERING, custom_langevin

pytestmark = pytest.mark.filterwarnings("error::openmm_awh.AWHWarning")


def gas(seed=1, barostat_frequency=None, integrator=None):
    bonds = openmm.HarmonicBondForce()
    bonds.addBond(0, 1, 0.0, 100.0)
    bonds.setUsesPeriodicBoundaryConditions(True)
    forces = [bonds, field("k * (x^2 + y^2 + z^2) / 2 + tilt * x", k=50.0, tilt=0.0)]
    if barostat_frequency is not None:
        forces.append(openmm.MonteCarloBarostat(1.0, 300, barostat_frequency))
    return simulation_of(system_of([4.0, 4.0], *forces, box=5.0), [[0, 0, 0], [0.1, 0, 0]], seed, integrator=integrator)


def add_barostat(simulation):
    simulation.system.addForce(openmm.MonteCarloBarostat(1.0, 300, 2))
    simulation.context.reinitialize(preserveState=True)


def stiffen_bond(simulation):
    simulation.system.getForce(0).setBondParameters(0, 0, 1, 0.0, 200.0)
    simulation.system.getForce(0).updateParametersInContext(simulation.context)


def constrain(simulation):
    simulation.system.addConstraint(0, 1, 0.1)
    simulation.context.reinitialize(preserveState=True)


CHANGES = {
    "MonteCarloBarostat number 2 is new": add_barostat,
    "MonteCarloBarostat differs": lambda simulation: simulation.system.getForce(2).setFrequency(2),
    "HarmonicBondForce differs": stiffen_bond,
    "constraints differs": constrain,
    "tilt was 0.0 and is now 3.0": lambda simulation: simulation.context.setParameter("tilt", 3.0),
    "MonteCarloPressure was 1.0": lambda simulation: simulation.context.setParameter("MonteCarloPressure", 9.0),
    "MonteCarloTemperature was 300": lambda simulation: simulation.context.setParameter("MonteCarloTemperature", 9.0),
    "k, which AWH moves": lambda simulation: simulation.context.setParameter("k", 77.0),
    "temperature is no longer 300 K": lambda simulation: simulation.integrator.setTemperature(310),
    "time step was 0.01": lambda simulation: simulation.integrator.setStepSize(0.02),
    "integrated force groups": lambda simulation: simulation.integrator.setIntegrationForceGroups({1}),
}


@pytest.mark.parametrize("named", CHANGES)
def test_a_change_between_two_calls_stops_the_run_before_its_next_sample(named, tmp_path):
    simulation, awh = gas(barostat_frequency=0), AWHReporter(SPRINGS, output=tmp_path)
    simulation.reporters.append(awh)
    simulation.step(240)
    samples = awh.result().samples
    CHANGES[named](simulation)
    with pytest.raises(RunError, match=f"{named}.*at step 260.*intact up to its checkpoint at step 240"):
        simulation.step(200)
    assert awh.result().samples == samples


@pytest.mark.parametrize("named", CHANGES)
def test_a_change_after_the_last_sample_spoils_nothing(named, tmp_path):
    simulation, awh = gas(barostat_frequency=0), AWHReporter(SPRINGS, output=tmp_path)
    simulation.reporters.append(awh)
    simulation.step(250)
    CHANGES[named](simulation)
    assert awh.result().samples == 12
    awh.close()
    context = gas(barostat_frequency=0).context
    assert AWHSampler(context, SPRINGS, output=tmp_path, resume=True).run(400).samples == 20
    assert (context.getParameter("tilt"), context.getParameter("MonteCarloPressure")) == (0, 1)


def test_a_change_that_only_a_full_comparison_sees_never_reaches_a_checkpoint(tmp_path, monkeypatch):
    monkeypatch.setattr(changes.ChangeWatch, "can_afford_to_compare", False)  # as for a large System
    simulation = gas()
    sampler = AWHSampler(simulation.context, SPRINGS, output=tmp_path)
    sampler.run(200)
    stiffen_bond(simulation)
    with pytest.raises(RunError, match="HarmonicBondForce differs"):
        sampler.run(400)
    sampler.close()
    assert load(tmp_path).steps == 200


def test_a_temperature_set_within_a_call_is_seen_by_the_next_update():
    simulation = gas()

    def heat(state):
        if state.getStepCount() == 100:
            simulation.integrator.setTemperature(400)
        return 0.0

    sampler = AWHSampler(simulation.context, SPRINGS, observables={"heater": heat})
    with pytest.raises(RunError, match="no longer 300 K, at step 200"):
        sampler.step(1000)
    assert "no longer 300 K" in str(sampler.result()).replace("\n      ", " ")


def test_our_own_moves_of_a_barostat_are_no_change():
    """Over hundreds of moves, OpenMM's step in volume would outgrow the box of a single molecule."""
    assert AWHSampler(gas(barostat_frequency=25).context, [SPRINGS, TEMPERING]).run(2000).samples == 100


def test_harmless_changes_are_stated_and_kept(tmp_path):
    simulation = gas()
    sampler = AWHSampler(simulation.context, SPRINGS, output=tmp_path, seed=1)
    sampler.step(100)
    simulation.integrator.setFriction(2.0)
    with pytest.warns(AWHWarning, match="friction was 5.0 and is now 2.0"):
        sampler.step(100)
    sampler.close()
    with pytest.warns(AWHWarning, match="By step 200, .*friction was 2.0 and is now 5.0; seed was 1 and is now 2"):
        result = AWHSampler(gas().context, SPRINGS, output=tmp_path, seed=2, resume=True).run(300)
    assert len(json.loads((tmp_path / "run.json").read_text())["changes"]) == 2
    assert "seed was 1" in " ".join(str(result).split())


def run_with_tilt(folder, tilt, seed=1, **options):
    context = gas(seed).context
    if tilt is not None:
        context.setParameter("tilt", tilt)
    sampler = AWHSampler(context, SPRINGS, output=folder, resume=True, seed=seed, **options)
    result = sampler.run(sampler.steps + 4000)
    sampler.close()
    return result, context


def test_a_parameter_set_otherwise_is_refused_on_resume_and_by_merge(tmp_path):
    first, _ = run_with_tilt(tmp_path / "a", 2.0, initial_stage=False)
    with pytest.raises(InputError, match="parameter tilt was 2.0 and is now 3.0"):
        run_with_tilt(tmp_path / "a", 3.0, initial_stage=False)
    with pytest.raises(InputError, match="parameter tilt was 2.0 and is now 3.0"):
        merge([first, run_with_tilt(tmp_path / "b", 3.0, seed=2, initial_stage=False)[0]])


def test_a_parameter_left_at_its_default_keeps_the_value_of_the_run(tmp_path):
    run_with_tilt(tmp_path, 1 / 3)
    with pytest.warns(AWHWarning, match="tilt keeps the run's value"):
        _, context = run_with_tilt(tmp_path, None)
    assert context.getParameter("tilt") == 1 / 3
    assert json.loads((tmp_path / "run.json").read_text())["settings"]["parameter tilt"] == pytest.approx(1 / 3)


@pytest.mark.parametrize(
    ("first", "second", "message"),
    [
        ({"observables": {"x": field("x")}}, {"observables": {"x": field("y")}}, "observable 'x' differs"),
        ({"observables": {"x": field("x")}}, {"observables": {"x": Distance(0, 1)}}, "observable 'x' differs"),
        ({}, {"initial_stage": False}, "initial_stage was True"),
        ({}, {"start_from": "elsewhere"}, "start_from would be ignored"),
        ({"target": [1, 1, 1, 2]}, {"target": [1, 1, 2, 1]}, "target was"),
    ],
)
def test_an_option_that_a_resume_cannot_honour_is_refused(first, second, message, tmp_path):
    run_with_tilt(tmp_path, None, **first)
    with pytest.raises(InputError, match=message):
        run_with_tilt(tmp_path, None, **second)


def test_another_program_in_a_custom_integrator_is_refused(tmp_path):
    AWHSampler(gas(integrator=custom_langevin()).context, SPRINGS, output=tmp_path).close()
    other = custom_langevin()
    other.addComputePerDof("v", "0.5 * v")
    with pytest.raises(InputError, match="integrator's program differs"):
        AWHSampler(gas(integrator=other).context, SPRINGS, output=tmp_path, resume=True)


def test_other_kept_forces_are_refused(tmp_path):
    def begin(kept):
        pairs, extra = openmm.NonbondedForce(), openmm.CustomNonbondedForce("40 * ((0.3 / r)^12 - (0.3 / r)^6)")
        extra.setName("extra")
        for _ in range(2):
            pairs.addParticle(0, 0.3, 2.0)
            extra.addParticle([])
        context = simulation_of(system_of([12.0, 12.0], pairs, extra), [[0, 0, 0], [0.35, 0, 0]], 1).context
        AWHSampler(context, Alchemical([1], states=4, keep_forces=kept), output=tmp_path, resume=True).close()

    begin([])
    with pytest.raises(InputError, match="keep_forces of coordinate 1"):
        begin(["extra"])


def test_a_new_setting_is_part_of_the_identity_unless_it_says_otherwise():
    @dataclasses.dataclass(frozen=True, kw_only=True)
    class New(Settings):
        depth: float = setting(1.0, "Nobody has listed it anywhere.")

    assert of_settings(New()).obstacles_to_merging(of_settings(New(depth=2.0))) == ["depth was 1.0 and is now 2.0"]


def test_repeats_may_differ_in_their_method(tmp_path):
    first = run_with_tilt(tmp_path / "a", None, initial_stage=False)[0]
    second = run_with_tilt(tmp_path / "b", None, seed=2, initial_stage=False, target="uniform", samples_per_update=5)[0]
    with warnings.catch_warnings(action="ignore"):  # runs so short may well disagree
        assert merge([first, second]).samples == 400
