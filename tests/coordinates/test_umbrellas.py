"""Umbrellas: their variables, their forces and the PMFs that they give."""

import copy

import numpy as np
import openmm
import pytest
from openmm import app, unit

from benchmarks.models import DOUBLE_WELL, KT, SURFACE, Well, field, simulation_of, system_of
from openmm_awh import Angle, AWHSampler, Distance, InputError, Projection, Torsion, Umbrella
from openmm_awh.coordinates import umbrella_force
from openmm_awh.coordinates.frame import Frame
from tests.checks import assert_agrees, assert_profile_agrees
from tests.molecules import alanine, measured, phi_psi, positions_of

TRICLINIC = np.array([[3.0, 0, 0], [1.0, 3.0, 0], [-0.8, 1.2, 3.0]])
POINTS = np.array([[0, 0.3, 0], [0, 0, 0], [0, 0, 0.4], [0.3, 0, 0.4], [0.1, 0, 0.7], [0, 0.2, 0.7]])
MASSES = [12.0, 12.0, 12.0, 12.0, 10.0, 30.0]
CENTER = np.array([0.025, 0.15, 0.7])


def periodic_nothing():
    force = openmm.HarmonicBondForce()
    force.setUsesPeriodicBoundaryConditions(True)
    return force


def free_points(platform="Reference", positions=POINTS):
    return simulation_of(system_of(MASSES, periodic_nothing(), box=TRICLINIC), positions, 1, platform).context


def values_in(sampler):
    return np.array(sampler._run.hamiltonian.values(Frame(sampler._run.context)))


@pytest.fixture(params=["cv force", "direct force"])
def route(request, monkeypatch):
    """The direct force is what a GPU gets."""
    monkeypatch.setattr(umbrella_force, "runs_on_host", lambda _: request.param == "cv force")
    return request.param


@pytest.mark.parametrize("potential", ["convolved", "umbrella"])
def test_pmf_of_a_double_well(potential, seed):
    context = DOUBLE_WELL.simulation(seed).context
    umbrellas = DOUBLE_WELL.umbrellas(force_constant=1500)
    result = AWHSampler(context, umbrellas, potential=potential, seed=seed).run(500_000)
    assert_profile_agrees(result.pmf(DOUBLE_WELL.edges(20)), DOUBLE_WELL.pmf(20), 0.15)
    assert np.isnan(result.pmf([np.linspace(2, 3, 5)]).values).all()


def test_pmf_of_a_surface(seed):
    result = AWHSampler(SURFACE.simulation(seed).context, SURFACE.umbrellas(), seed=seed).run(600_000)
    truth = SURFACE.pmf(10)
    assert_profile_agrees(result.pmf(SURFACE.edges(10)), truth, 0.2, truth < truth.min() + 8)


def test_a_well_of_100_kt(seed):
    slope = Well("100 * x + 20 * y**2", start=(-0.5, 0, 0))
    sampler = AWHSampler(slope.simulation(seed).context, slope.umbrellas(), seed=seed)
    assert_profile_agrees(sampler.run(600_000).pmf(slope.edges(20)), slope.pmf(20), 0.3)


def test_every_platform_samples_the_same_pmf(platform, seed):
    anchor = field(f"{KT} * (6 * x + 20 * (y^2 + z^2))", [1])
    context = simulation_of(system_of([0.0, 12.0], anchor), [[0, 0, 0], [0.1, 0, 0]], seed, platform).context
    result = AWHSampler(context, Umbrella(Projection(0, 1, "x"), -0.2, 0.2), interval=10, seed=seed).run(40_000)
    profile = result.pmf(8)
    assert_profile_agrees(profile, 6 * profile.centers[0], 0.2)


@pytest.mark.parametrize(
    ("variable", "ends", "value"),
    [
        (Distance(1, [4, 5]), (0.3, 1.2), np.linalg.norm(CENTER)),
        (Angle(0, 1, [4, 5]), (), np.arccos(CENTER[1] / np.linalg.norm(CENTER))),
        (Torsion(0, 1, 2, 3), (), -np.pi / 2),
        (Projection([4, 5], 1, (0, 1, 1)), (-0.9, 0.9), -0.85 / np.sqrt(2)),
    ],
    ids=repr,
)
def test_variables_across_a_triclinic_box(variable, ends, value, platform, route):
    """The force must be the gradient of the energy that the samples are weighed with."""
    shifted = POINTS + np.array([[1, 0, 0], [0, 0, 0], [0, -1, 1], [0, 0, 0], [0, 2, -1], [0, 2, -1]]) @ TRICLINIC
    context = free_points(platform, shifted)
    sampler = AWHSampler(context, Umbrella(variable, *ends, force_constant=200), potential="umbrella")
    assert values_in(sampler) == pytest.approx([value], abs=1e-4)
    sampler.state = 0
    energy, forces = measured(context)
    assert energy / KT == pytest.approx(sampler.reduced_energies()[0], rel=2e-3)
    push = np.random.default_rng(0).normal(size=shifted.shape) * 2e-3
    energies = []
    for sign in (1, -1):
        context.setPositions(shifted + sign * push)
        energies.append(KT * sampler.reduced_energies()[0])
    assert (energies[1] - energies[0]) / 2 == pytest.approx((forces * push).sum(), rel=0.02)


def test_convolved_force_is_the_reweighted_bias_everywhere(platform, route):
    """A torsion by a distance, at the seam and beyond the range, after many updates."""
    context = free_points(platform)
    umbrellas = [Umbrella(Torsion(0, 1, 2, 3), force_constant=50), Umbrella(Distance(1, 4), 0.5, 0.8)]
    per_update = 100 if route == "direct force" else 1  # on the host, a direct force compiles again each time
    sampler = AWHSampler(context, umbrellas, interval=2, samples_per_update=per_update, initial_weight=3000, seed=1)
    sampler.step(400)
    spline = sampler._run.engine.bias.spline

    def probe(torsion, distance):
        positions = POINTS.copy()
        positions[3], positions[4] = [-0.3 * np.sin(torsion), 0.3 * np.cos(torsion), 0.4], [0, 0, -distance]
        context.setPositions(positions)
        energy, forces = measured(context)
        return energy / KT + spline(values_in(sampler)[None])[0, 0], forces

    places = [(t, d) for t in (-np.pi + 1e-4, -1.0, 2.0, np.pi - 1e-4) for d in (0.44, 0.5, 0.63, 0.8, 0.86)]
    assert np.ptp([probe(*place)[0] for place in places]) < 2e-3
    np.testing.assert_allclose(probe(-np.pi + 1e-4, 0.6)[1], probe(np.pi - 1e-4, 0.6)[1], atol=0.5)
    assert probe(0, 0.9)[1][4, 2] > 100 and probe(0, 0.4)[1][4, 2] < -100


def test_torsion_difference_is_wrapped():
    """On a range that crosses the seam."""
    positions = POINTS.copy()
    positions[3] = [-0.3 * np.sin(np.radians(-179)), 0.3 * np.cos(np.radians(-179)), 0.4]
    context = free_points(positions=positions)
    umbrella = Umbrella(Torsion(0, 1, 2, 3), "179 deg", -120 * unit.degree, force_constant=100)
    sampler = AWHSampler(context, umbrella, potential="umbrella")
    sampler.state = 0
    assert measured(context)[0] == pytest.approx(50 * np.radians(2) ** 2)
    assert KT * sampler.reduced_energies()[0] == pytest.approx(50 * np.radians(2) ** 2)


@pytest.mark.parametrize("kind", ["distance", "angle"])
def test_jacobian_is_removed_once_and_only_on_request(kind, seed):
    bond = openmm.HarmonicBondForce()
    if kind == "angle":
        bond.addBond(1, 2, 0.2, 5000)
    system = system_of([0.0, 0.0, 12.0], bond)
    context = simulation_of(system, [[0, 0, 0.2], [0, 0, 0], [0.2, 0, 0]], seed).context
    umbrella = Umbrella(Distance(1, 2), 0.1, 0.5) if kind == "distance" else Umbrella(Angle(0, 1, 2))
    result = AWHSampler(context, umbrella, seed=seed).run(200_000)
    edges = np.linspace(umbrella.start, umbrella.stop, 11)
    sizes = np.diff(edges**3 if kind == "distance" else -np.cos(edges))
    assert_profile_agrees(result.pmf([edges]), -np.log(sizes), 0.1)
    assert_profile_agrees(result.pmf([edges], jacobian=True), np.zeros(10), 0.1)


def test_forces_cvpack_and_bias_variables_are_the_same_torsion():
    import cvpack

    force = openmm.CustomTorsionForce("theta")
    force.addTorsion(4, 6, 8, 14)
    umbrellas = [
        Umbrella(Torsion(4, 6, 8, 14)),
        Umbrella(force, period=2 * np.pi),
        Umbrella(cvpack.Torsion(4, 6, 8, 14)),
        Umbrella(app.BiasVariable(copy.deepcopy(force), -np.pi, np.pi, 0.35, True)),
    ]
    ends = []
    for umbrella in umbrellas:
        simulation = alanine(1)
        AWHSampler(simulation.context, umbrella, seed=1, samples_per_update=2).step(200)
        ends.append(positions_of(simulation))
    for end in ends[1:]:
        np.testing.assert_allclose(end, ends[0], atol=1e-5)


@pytest.mark.parametrize("count", [3, 4])
@pytest.mark.slow
def test_three_and_four_umbrellas(count, seed):
    slopes = np.array([4.0, -3.0, 2.0, 1.0])
    pull = [field(f"{KT} * ({slope} * x + 20 * (y^2 + z^2))", [i]) for i, slope in enumerate(slopes[:count])]
    context = simulation_of(system_of([12.0] * count, *pull), np.zeros((count, 3)), seed).context
    umbrellas = [Umbrella(field("x", [i]), -0.2, 0.2, force_constant=250, name=f"x{i}") for i in range(count)]
    result = AWHSampler(context, umbrellas, seed=seed).run(100_000)
    assert_agrees(result.region_delta_f({"x0": (-0.2, 0)}, {"x0": (0, 0.2)}), 0.8, 0.2)
    assert result.pmf(2).values.shape == (2,) * count


def test_default_force_constant_suits_the_time_step():
    def stiffness(step):
        integrator = openmm.LangevinMiddleIntegrator(300, 1, step)
        context = simulation_of(system_of([1.0, 1.0]), POINTS[:2], 1, integrator=integrator).context
        return AWHSampler(context, Umbrella(Distance(0, 1), 0.2, 0.4))._run.engine.rules.grid.axes[0].stiffness

    assert stiffness(0.008) == pytest.approx(stiffness(0.004) / 4)
    assert np.sqrt(stiffness(0.004) * KT / 0.5) * 0.004 < 0.5


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Umbrella(Distance(0, 1), 1.0, 1.4), "starts at 0.3 nm, far outside"),
        (lambda: Umbrella(Distance(0, 1), 0.2, 1.6), "half the box"),
        (lambda: Umbrella(Distance(0, 1), 0.2, 0.6, force_constant=1e6), "too stiff"),
        (lambda: Umbrella(Distance(0, 9), 0.2, 0.6), "no atom 9"),
        (lambda: Umbrella(Distance(0, 0), 0.2, 0.6), "same point"),
        (lambda: Umbrella(Distance(0, 1)), "needs a range"),
        (lambda: Umbrella(Distance(0, 1), 0.6, 0.2), "below its stop"),
        (lambda: Umbrella(Distance(0, 1), "2 ps", 0.6), "wrong dimension"),
        (lambda: Umbrella(Distance(0, []), 0.2, 0.6), "no atoms"),
        (lambda: Umbrella(Torsion(0, 1, 2, 3), -60, 60), "looks like degrees"),
        (lambda: Umbrella(Projection(0, 1, "w"), 0, 1), "axis"),
        (lambda: [Umbrella(Torsion(0, 1, 2, 3))] * 2, "Two coordinates are named"),
    ],
)
def test_bad_umbrellas_are_refused_and_leave_the_system_alone(make, message):
    context = free_points()
    with pytest.raises(InputError, match=message):
        AWHSampler(context, make())
    assert context.getSystem().getNumForces() == 1


def test_alanine_runs_on_every_platform(platform):
    result = AWHSampler(alanine(1, platform).context, phi_psi(), interval=10, samples_per_update=10).run(1000)
    assert result.samples == 100 and 5 < np.isfinite(result.pmf().values).sum() <= 100
