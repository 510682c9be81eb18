"""The drop-in, among a script's own reporters and force groups."""

import io
import itertools

import numpy as np
import openmm
import pytest
from openmm import app

from benchmarks.models import DOUBLE_WELL, KT, field, simulation_of, system_of
from openmm_awh import AWHReporter, AWHSampler, InputError, RunError, States, Umbrella, load
from tests.checks import assert_profile_agrees
from tests.coordinates.test_states import SPRINGS, STIFFNESS, oscillators
from tests.job_files import records_of
from tests.molecules import alanine, phi_psi, positions_of


class Watcher:
    def __init__(self, interval, periodic):
        self.interval, self.periodic, self.seen = interval, periodic, []

    def describeNextReport(self, simulation):
        steps = self.interval - simulation.currentStep % self.interval
        return {"steps": steps, "include": ["positions", "energy"], "periodic": self.periodic}

    def report(self, simulation, state):
        x = state.getPositions(asNumpy=True)._value[0]
        self.seen.append((state.getStepCount(), state.getParameters()["k"], (x**2).sum()))


def test_appended_in_the_middle_of_a_run(seed, tmp_path):
    simulation, log = DOUBLE_WELL.simulation(seed), io.StringIO()
    simulation.reporters.append(app.StateDataReporter(log, 7001, step=True))
    simulation.step(1234)
    before = positions_of(simulation)
    awh = AWHReporter(DOUBLE_WELL.umbrellas(), output=tmp_path, seed=seed)
    simulation.reporters.append(awh)
    awh.attach(simulation)
    np.testing.assert_array_equal(positions_of(simulation), before)
    simulation.step(300_000)
    assert simulation.currentStep == 301_234 and len(log.getvalue().splitlines()) == 44
    assert_profile_agrees(awh.result().pmf(DOUBLE_WELL.edges(20)), DOUBLE_WELL.pmf(20), 0.2)
    assert load(tmp_path).steps == 300_000


def test_reporter_and_sampler_are_the_same_run():
    first = alanine(1)
    first.reporters.append(AWHReporter(phi_psi(), seed=1, samples_per_update=5))
    first.step(507)
    end = positions_of(first)
    second = alanine(1)
    AWHSampler(second.context, phi_psi(), seed=1, samples_per_update=5).step(507)
    np.testing.assert_array_equal(positions_of(second), end)


def test_labels_belong_to_the_frames_in_any_order_of_reporters():
    runs = []
    for order in itertools.permutations(range(3)):
        system = system_of([4.0], field("k * (x^2 + y^2 + z^2) / 2", k=50.0))
        simulation = simulation_of(system, [[0, 0, 0]], 1)
        reporters = [AWHReporter(SPRINGS, interval=10, seed=1), Watcher(10, False), Watcher(15, None)]
        simulation.reporters += [reporters[i] for i in order]
        simulation.step(600)
        records = records_of(reporters[0].result())
        steps, k, squares = np.transpose(reporters[1].seen)
        np.testing.assert_array_equal(records["step"], steps)
        np.testing.assert_array_equal(np.take(STIFFNESS, records["state"]), k)
        np.testing.assert_allclose(records["energies"][:, 1] - records["energies"][:, 0], 25 * squares / KT)
        runs.append(records.tobytes())
    assert len(set(runs)) == 1


@pytest.mark.parametrize("groups", [{30, 31}, {3}, set(range(32))], ids=["high", "masked", "all"])
def test_force_groups_are_respected(groups):
    """The last force is one that the integrator leaves out, unless every group is taken."""
    forces = [field("0") for _ in groups] + [field("-1000 * x" if len(groups) == 1 else "0")]
    for force, group in zip(forces, [*groups, 7]):
        force.setForceGroup(group)
    integrator = openmm.LangevinMiddleIntegrator(300, 5, 0.01)
    if len(groups) == 1:
        integrator.setIntegrationForceGroups(groups)
    simulation = simulation_of(system_of([12.0], *forces), [[0, 0, 0]], 1, integrator=integrator)
    result = AWHSampler(simulation.context, Umbrella(field("x"), -0.1, 0.1), seed=1).run(5000)
    assert np.abs(records_of(result)["values"]).max() < 0.2
    assert [force.getForceGroup() for force in simulation.system.getForces()[:-1]] == [*groups, 7]


def test_multiple_time_steps(seed):
    integrator = openmm.MTSLangevinIntegrator(300 * openmm.unit.kelvin, 5.0, 0.01, [(0, 1), (1, 2)])
    context = DOUBLE_WELL.simulation(seed, integrator=integrator).context
    result = AWHSampler(context, DOUBLE_WELL.umbrellas(), seed=seed).run(200_000)
    assert_profile_agrees(result.pmf(DOUBLE_WELL.edges(10)), DOUBLE_WELL.pmf(10), 0.25)


@pytest.mark.parametrize("when", ["start", "later"])
def test_nan_in_the_current_state_never_reaches_the_bias(when, tmp_path):
    context = oscillators(1)
    if when == "start":
        context.setPositions([[np.nan, 0, 0]])
        with pytest.raises((InputError, RunError), match="NaN"):
            AWHSampler(context, SPRINGS)
        return
    sampler = AWHSampler(context, SPRINGS, output=tmp_path)
    before = sampler.run(2000)
    context.setVelocities([[np.nan, 0, 0]])
    with pytest.raises(RunError, match="NaN.*intact up to its checkpoint at step 2000"):
        sampler.step(100)
    sampler.close()
    np.testing.assert_array_equal(load(tmp_path).free_energy().values, before.free_energy().values)


def test_nan_in_another_state_is_counted_and_never_drawn():
    context = oscillators(1, extra=[field("sqrt(root) * x^2", root=1.0)])
    result = AWHSampler(context, States([{"root": r} for r in (1, 2, -1)]), seed=1).run(2000)
    assert records_of(result)["state"].max() == 1
    assert "In 100 samples another state's energy was NaN" in " ".join(result.warnings)


def test_one_system_takes_one_run():
    simulation = alanine(1)
    AWHSampler(simulation.context, phi_psi())
    with pytest.raises(InputError, match="already holds"):
        AWHSampler(simulation.context, phi_psi())


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"intervall": 5}, "Did you mean 'interval'"),
        ({"interval": 0}, "at least 1"),
        ({"resume": True}, "Give output"),
        ({"tolerance": "1 nm"}, "wrong dimension"),
        ({"potential": "convoluted"}, "Did you mean 'convolved'"),
    ],
)
def test_bad_options_are_refused_when_the_reporter_is_made(options, message):
    with pytest.raises(InputError, match=message):
        AWHReporter(SPRINGS, **options)
