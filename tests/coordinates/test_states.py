"""States of Context parameters and of temperature."""

import numpy as np
import openmm
import pytest

from benchmarks.models import KT, Well, field, simulation_of, system_of
from openmm_awh import AWHSampler, InputError, Ladder, RunError, States
from tests.checks import assert_agrees, assert_profile_agrees
from tests.molecules import energy_and_forces

BOLTZMANN = KT / 300
STIFFNESS = [50.0, 100.0, 200.0, 400.0]
TEMPERATURES = [300, 400, 530, 700]
SPRINGS, TEMPERING = States([{"k": k} for k in STIFFNESS]), States([{"temperature": t} for t in TEMPERATURES])


def oscillators(seed, count=1, platform="Reference", integrator=None, extra=(), idle=0):
    spring = field("k * (x^2 + y^2 + z^2) / 2", range(count), k=50.0)
    system = system_of([4.0] * (count + idle), spring, *extra)
    return simulation_of(system, np.zeros((count + idle, 3)), seed, platform, integrator).context


def custom_langevin(variable="kT"):
    integrator = openmm.CustomIntegrator(0.01)
    integrator.addGlobalVariable(variable, KT)
    integrator.addComputePerDof("v", "v + dt * f / m")
    integrator.addComputePerDof("x", "x + dt * v / 2")
    integrator.addComputePerDof("v", f"0.95 * v + sqrt((1 - 0.95^2) * {variable} / m) * gaussian")
    integrator.addComputePerDof("x", "x + dt * v / 2")
    return integrator


def test_parameter_states_on_every_platform(platform, seed):
    observables = {"x2": field("x^2")}
    context = oscillators(seed, 1, platform, idle=39)  # OpenMM on PoCL crashes on a System of one particle
    sampler = AWHSampler(context, SPRINGS, interval=10, observables=observables, seed=seed)
    result = sampler.run(20_000)
    assert_agrees(result.delta_f(), 1.5 * np.log(8), 0.2)
    assert_agrees(result.average("x2", 2), KT / 200, 0.002)


@pytest.mark.parametrize(
    "make",
    [
        lambda: openmm.LangevinMiddleIntegrator(300, 5, 0.01),
        lambda: openmm.BrownianIntegrator(300, 20, 0.004),
        custom_langevin,
    ],
)
def test_tempering(make, seed):
    result = AWHSampler(oscillators(seed, 2, integrator=make()), TEMPERING, seed=seed).run(200_000)
    assert_profile_agrees(result.free_energy(), -3 * np.log(TEMPERATURES), 0.1)
    with pytest.raises(InputError, match="no single temperature"):
        result.delta_f(unit="kJ/mol")


def test_velocities_follow_the_temperature(seed):
    """The friction is too low to mend the velocities within a visit."""
    context = oscillators(seed, 3, integrator=openmm.LangevinMiddleIntegrator(300, 0.5, 0.02))
    sampler = AWHSampler(context, TEMPERING, interval=10, seed=seed)
    before = context.getState(velocities=True).getVelocities(asNumpy=True)._value
    sampler.state = 3
    after = context.getState(velocities=True).getVelocities(asNumpy=True)._value
    np.testing.assert_allclose(after, before * np.sqrt(700 / 300))
    assert context.getIntegrator().getTemperature()._value == 700
    assert_agrees(sampler.run(200_000).delta_f(), -4.5 * np.log(700 / 300), 0.15)


def ideal_gas(seed):
    nothing = openmm.HarmonicBondForce()
    nothing.setUsesPeriodicBoundaryConditions(True)
    system = system_of([20.0] * 59, nothing, openmm.MonteCarloBarostat(200, 300, 1), box=2.3)
    return simulation_of(system, np.random.default_rng(0).random((59, 3)), seed).context


def test_tempering_at_constant_pressure(seed):
    """The mean volume of N free particles is (N + 1) kT / p."""
    states = States([{"temperature": t} for t in (300, 330, 365, 400)])
    result = AWHSampler(ideal_gas(seed), states, interval=10, seed=seed).run(30_000)
    for state, temperature in ((0, 300), (3, 400)):
        assert_agrees(result.average("volume", state), 60 * BOLTZMANN * temperature / 12.0443, 0.15)
    assert_agrees(result.delta_f(), -60 * np.log(400 / 300), 0.15)


def test_pressure_states(seed):
    states = States([{"MonteCarloPressure": p} for p in ("200 bar", "225 bar", "250 bar")])
    result = AWHSampler(ideal_gas(seed), states, interval=10, seed=seed).run(30_000)
    assert_agrees(result.delta_f(), 60 * np.log(1.25), 0.1)


@pytest.mark.parametrize("potential", ["convolved", "umbrella"])
@pytest.mark.slow
def test_states_by_umbrella(potential, seed):
    well = Well("tilt * x + 3 * (x / 0.4)**4 + 20 * y**2 * (1 + tilt**2 / 16)", reach=0.4)
    tilts, context = (-4.0, 0.0, 4.0), well.simulation(seed, tilt=0.0).context
    coordinates = [States([{"tilt": tilt} for tilt in tilts]), *well.umbrellas(force_constant=600)]
    result = AWHSampler(context, coordinates, potential=potential, interval=10, seed=seed).run(150_000)
    assert_profile_agrees(result.pmf(well.edges(8)), [well.pmf(8, tilt=tilt) for tilt in tilts], 0.15)


def test_umbrella_by_temperature(seed):
    well = Well("6 * x + 20 * y**2", reach=0.3)
    coordinates = [*well.umbrellas(force_constant=600), TEMPERING]
    result = AWHSampler(well.simulation(seed).context, coordinates, seed=seed).run(200_000)
    edges, scale = well.edges(6)[0][:, None], 300 / np.array(TEMPERATURES)
    truth = -np.log(-np.diff(np.exp(-6 * scale * edges), axis=0) / scale**2)
    assert_profile_agrees(result.pmf(well.edges(6)), truth, 0.12)


def test_energies_include_a_long_range_correction_that_moves(platform):
    pairs = openmm.CustomNonbondedForce("scale * 4 * ((0.3 / r)^12 - (0.3 / r)^6)")
    pairs.addGlobalParameter("scale", 1.0)
    pairs.setNonbondedMethod(pairs.CutoffPeriodic)
    pairs.setCutoffDistance(0.5)
    pairs.setUseLongRangeCorrection(True)
    positions = 0.4 * np.indices((3, 3, 3)).reshape(3, -1).T
    for _ in positions:
        pairs.addParticle([])
    system = system_of([20.0] * 27, pairs, box=1.2)
    direct = [energy_and_forces(system, positions, scale=s)[0] / KT for s in (1, 0.6, 0.2)]
    context = simulation_of(system, positions, 1, platform).context
    energies = AWHSampler(context, States([{"scale": s} for s in (1, 0.6, 0.2)])).reduced_energies()
    assert np.ptp(energies - direct) < 1e-3


@pytest.mark.skipif(not hasattr(openmm, "PythonForce"), reason="this OpenMM has no PythonForce")
def test_only_forces_that_change_are_evaluated():
    calls = []

    def costly(state):
        calls.append(1)
        return 0.0, np.zeros((1, 3))

    sampler = AWHSampler(oscillators(1, extra=[openmm.PythonForce(costly)]), SPRINGS)
    calls.clear()
    assert len(sampler.reduced_energies()) == 4 and not calls


class OwnSprings:
    def __init__(self, factor):
        self.factor = factor

    def build(self, setup):
        def energies(frame):
            return self.factor * np.array(STIFFNESS) * (frame.positions**2).sum()

        return Ladder("springs", [{"k": k} for k in STIFFNESS], energies=energies)


def test_a_coordinate_of_ones_own(seed):
    result = AWHSampler(oscillators(seed), OwnSprings(0.5), seed=seed).run(60_000)
    assert_agrees(result.delta_f(), 1.5 * np.log(8), 0.12)


def test_wrong_fast_energies_stop_the_run_at_once():
    context = oscillators(1)
    context.setPositions([[0.1, 0.1, 0]])
    with pytest.raises(RunError, match="fast state energies differ"):
        AWHSampler(context, OwnSprings(1.0))


def test_custom_integrator_that_hides_its_temperature(seed):
    with pytest.raises(InputError, match="pass temperature="):
        AWHSampler(oscillators(seed, integrator=custom_langevin("heat")), SPRINGS)
    with pytest.raises(InputError, match="cannot be set"):
        AWHSampler(oscillators(seed, integrator=custom_langevin("heat")), TEMPERING, temperature=300)
    sampler = AWHSampler(oscillators(seed, integrator=custom_langevin("heat")), SPRINGS, temperature=300, seed=seed)
    assert_agrees(sampler.run(60_000).delta_f(), 1.5 * np.log(8), 0.12)


@pytest.mark.parametrize(
    ("states", "message"),
    [
        ([{"kk": 1}, {"kk": 2}], "no parameter 'kk'. Did you mean 'k'"),
        ([{"k": 1}, {"k": 1}], "all alike"),
        ([{"k": 1}], "at least two"),
        ([{"k": 1}, {"temperature": 300}], "same keys"),
        ([{"unused": 1}, {"unused": 2}], "No force .* uses 'unused'"),
        ([{"temperature": 0}, {"temperature": 300}], "greater than zero"),
    ],
)
def test_bad_states_are_refused(states, message):
    with pytest.raises(InputError, match=message):
        AWHSampler(oscillators(1, extra=[field("0", unused=1.0)]), States(states))


def test_an_integrator_without_temperature_is_refused():
    with pytest.raises(InputError, match="VerletIntegrator has no temperature"):
        AWHSampler(oscillators(1, integrator=openmm.VerletIntegrator(0.01)), SPRINGS)


def test_a_temperature_set_from_outside_stops_the_run():
    context = oscillators(1)
    sampler = AWHSampler(context, SPRINGS)
    context.getIntegrator().setTemperature(350)
    with pytest.raises(RunError, match="temperature is no longer 300 K"):
        sampler.step(1000)
