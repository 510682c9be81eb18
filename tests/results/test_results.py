"""Errors, the verdict, averages and weights."""

import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app
from scipy.stats import binom

from benchmarks.models import DOUBLE_WELL, KT, Chain, Well, field, hidden_variable, simulation_of, system_of
from openmm_awh import AWHReporter, AWHSampler, AWHWarning, Bias, InputError, Projection, States, Umbrella, load, merge
from tests.checks import FALSE_ALARMS, assert_agrees, assert_mean_agrees, assert_profile_agrees
from tests.coordinates.test_states import SPRINGS, oscillators
from tests.job_files import records_of


@pytest.fixture(scope="module")
def folder(seed, tmp_path_factory):
    path, simulation = tmp_path_factory.mktemp("well"), DOUBLE_WELL.simulation(seed)
    options = {"observables": {"y": field("y"), "x2": lambda state: state.getPositions()[0].x ** 2}}
    options |= {"trajectory": "dcd", "trajectory_interval": 100}
    awh = AWHReporter(DOUBLE_WELL.umbrellas(), output=path, seed=seed, **options)
    simulation.reporters += [awh, app.DCDReporter(str(path / "own.dcd"), 200)]
    simulation.step(300_000)
    awh.close()
    return path


def exact_average(function, bias=lambda x: 0.0):
    x, y, density = DOUBLE_WELL.density()
    return np.average(function(x, y), weights=density * np.exp(-bias(x)))


def test_unbiased_averages(folder):
    assert_agrees(load(folder).average("y"), exact_average(lambda x, y: y), 0.02)
    assert_agrees(load(folder).average("x"), exact_average(lambda x, y: x), 0.03)


def test_average_in_a_window(folder):
    result = load(folder)
    axis = result._analysis.run_data.rules.grid.axes[0]
    truth = exact_average(lambda x, y: x**2, lambda x: axis.energy(x, axis.points[20]))
    assert_agrees(result.average("x2", 20), truth, 0.001)


def test_free_energy_between_regions(folder):
    right = exact_average(lambda x, y: x > 0)
    assert_agrees(load(folder).region_delta_f((-0.5, 0), (0, 0.5)), np.log((1 - right) / right), 0.2)


def test_pmf_along_a_variable_that_was_not_biased(folder):
    _, y, density = DOUBLE_WELL.density()
    edges = np.linspace(-0.4, 0.3, 8)
    truth = -np.log(np.histogram(y, edges, weights=density)[0])
    assert_profile_agrees(load(folder).pmf([edges], along="y"), truth, 0.15)


@pytest.mark.parametrize(("name", "options"), [("trajectory-0.dcd", {}), ("own.dcd", {"every": 200})])
def test_frame_weights_belong_to_their_frames(folder, name, options):
    with mdtraj.formats.DCDTrajectoryFile(str(folder / name)) as file:
        x = file.read()[0][:, 0, 0] / 10
    result = load(folder)
    records = records_of(result)
    stride = options.get("every", 100) // 20
    np.testing.assert_allclose(x, records["values"][stride - 1 :: stride, 0], atol=1e-6)
    weights = result.frame_weights(**options)
    assert weights.sum() == pytest.approx(1)
    parts = np.array_split(np.flatnonzero(weights), 12)
    truth = exact_average(lambda x, y: x**2)
    assert_mean_agrees([12 * weights[part] @ (x[part] ** 2 - truth) for part in parts], 0, 0.005)


def test_units_of_a_result(folder):
    result = load(folder)
    assert result.delta_f(unit="kcal/mol").error == pytest.approx(result.delta_f().error * KT / 4.184)
    np.testing.assert_allclose(result.pmf(unit="kJ/mol").values, KT * result.pmf().values)


@pytest.mark.slow
def test_intervals_hold_the_truth_as_often_as_they_claim(seed):
    chain, runs = Chain(states=5, span=3), 120
    estimates = [chain.run(2000, 1000 * seed + run).result().delta_f() for run in range(runs)]
    hits = sum(low < chain.delta_f < high for low, high in (estimate.interval(0.7) for estimate in estimates))
    least, most = binom.interval(1 - FALSE_ALARMS, runs, 0.7)
    assert least <= hits <= most


def test_a_short_run_has_no_error_bar_and_says_why(seed):
    result = Chain(states=40).run(50, seed).result()
    text = " ".join(str(result).split())
    assert not result.converged and np.isnan(result.free_energy().errors).all()
    for phrase in ("initial stage", "no error bar yet", "lingers most at state", "never been to", "times as long"):
        assert phrase in text


def test_a_drift_between_the_halves_is_caught(seed):
    rng, bias, state = np.random.default_rng(seed), Bias(3, seed=seed), 0
    for t in range(8000):
        state = bias.sample((state + rng.normal() - np.arange(3)) ** 2 / 2 + np.arange(3) * 0.4 * (t > 4000))
    assert "NO  The two halves" in str(bias.result())


def test_tolerance_ends_the_run_and_a_tighter_one_extends_it(seed, tmp_path):
    def run(tolerance):
        options = {"output": tmp_path, "resume": True, "tolerance": tolerance, "seed": seed}
        return AWHSampler(oscillators(seed), SPRINGS, **options).run(10**7)

    loose, tight = run("0.2 kT"), run("0.04 kT")
    assert loose.converged and tight.converged and loose.steps < tight.steps < 10**6
    assert_agrees(tight.delta_f(), 1.5 * np.log(8), 0.04)


def test_tolerance_returns_from_the_scripts_own_step_call(seed):
    simulation, awh = DOUBLE_WELL.simulation(seed), AWHReporter(DOUBLE_WELL.umbrellas(), tolerance="0.5 kT", seed=seed)
    simulation.reporters.append(awh)
    simulation.step(10**7)
    assert awh.result().converged and simulation.currentStep == awh.result().steps < 10**6


def test_warning_of_a_soft_umbrella(seed):
    slope = Well("60 * x + 20 * y**2")
    result = AWHSampler(slope.simulation(seed).context, slope.umbrellas(force_constant=250), seed=seed).run(300_000)
    assert "too soft" in " ".join(result.warnings)


def test_warnings_of_twin_states_and_of_gaps(seed):
    states = States([{"k": k} for k in (50, 50, 15_000)])
    warnings = " ".join(AWHSampler(oscillators(seed), states, seed=seed).run(200_000).warnings)
    assert "States 0 and 1 of 'k' have identical energies" in warnings
    assert "States 1 and 2 of 'k' hardly overlap" in warnings


@pytest.mark.slow
def test_diffusion_constant_of_brownian_motion_that_depends_on_the_position(seed):
    integrator = openmm.CustomIntegrator(0.002)
    integrator.addGlobalVariable("kT", KT)
    integrator.addComputePerDof("x", "x + D * dt * (f / kT + 3) + sqrt(2 * D * dt) * gaussian; D = 0.04 * exp(3 * x)")
    system = system_of([0.0, 100.0], field("2 * x + 100 * (y^2 + z^2)", [1]))
    context = simulation_of(system, np.zeros((2, 3)), seed, integrator=integrator).context
    umbrella = Umbrella(Projection(0, 1, "x"), -0.4, 0.4, force_constant=1500)
    profile = AWHSampler(context, umbrella, interval=4, seed=seed).run(600_000).diffusion()
    logs, errors = np.log(profile.values / 0.04) - 3 * profile.centers[0], profile.errors / profile.values
    assert profile.unit == "nm^2/ps" and errors.mean() < 0.35
    for windows in (logs[2:10:2], logs[-10:-2:2]):  # two widths apart, and so nearly independent
        assert abs(windows.mean()) < 4 * errors.mean() / 2


@pytest.mark.slow
def test_friction_allows_for_uneven_spacing(seed):
    """A spring that is moved along a free Brownian particle feels its friction, however far each move is."""
    centers = np.cumsum([0] + [0.02] * 8 + [0.06] * 8)
    context = oscillators(seed, extra=[field("250 * (x - center)^2 - k * x^2 / 2", center=0.0, k=50.0)])
    context.getIntegrator().setFriction(20)
    profile = (
        AWHSampler(context, States([{"center": c} for c in centers]), interval=2, seed=seed).run(60_000).friction()
    )
    for stretch in (slice(3, 7), slice(10, 14)):
        error = np.mean(profile.errors[stretch] / profile.values[stretch])
        assert error < 0.25 and abs(np.log(profile.values[stretch] / (4.0 * 20)).mean()) < 4 * error


def test_repeats_merge_into_a_smaller_error(seed):
    chain = Chain(states=6)
    results = [chain.run(6000, 10 * seed + run).result() for run in range(6)]
    merged = merge(results)
    assert merged.samples == 36_000
    assert_agrees(merged.delta_f(), chain.delta_f, 0.75 * np.mean([r.delta_f().error for r in results]))
    with pytest.raises(InputError, match="are the same"):
        merge(results[:1] * 2)


def test_repeats_find_the_hidden_variable_that_one_run_misses(seed):
    model, results = hidden_variable(25), []
    for run, y in enumerate((-0.3, 0.3)):
        model.start = (0, y, 0)
        results.append(AWHSampler(model.simulation(seed + run).context, model.umbrellas(), seed=seed).run(150_000))
    with pytest.warns(AWHWarning, match="disagree"):
        assert not merge(results).converged
