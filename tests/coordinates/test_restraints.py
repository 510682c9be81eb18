"""Position restraints, walls and funnels, against their formulas and exact averages."""

import numpy as np
import openmm
import pytest

from benchmarks import site
from benchmarks.models import KT, field, simulation_of, system_of
from openmm_awh import (
    AWHSampler,
    AWHWarning,
    Distance,
    Expression,
    Funnel,
    InputError,
    PositionRestraint,
    RadiusOfGyration,
    States,
    Torsion,
    Umbrella,
    Wall,
)
from openmm_awh.coordinates.base import Setup
from openmm_awh.results.funnel import FunnelShape
from tests.checks import assert_agrees, assert_mean_agrees
from tests.coordinates.test_states import SPRINGS

SLANTED = np.array([[4.0, 0, 0], [1.0, 4.5, 0], [-1.5, 2.0, 5.0]])
PLACES = np.array([[3.9, 4.0, 4.9], [4.1, 4.2, 5.1], [0.5, 2.0, 1.0], [9.0, -3.0, 7.0]])
IDLE = 36  # particles more, since OpenMM on PoCL crashes on a tiny System


def periodic_system(*forces, box=SLANTED):
    """Atoms 0 and 1 are a molecule across the box's corner."""
    bond = openmm.HarmonicBondForce()
    bond.addBond(0, 1, 0.3, 0.0)
    bond.setUsesPeriodicBoundaryConditions(True)
    return system_of([12.0] * (4 + IDLE), bond, *forces, box=box)


def energy_of(restraint, system, positions, platform="Reference", box=None, start=None):
    padding = np.zeros((system.getNumParticles() - len(positions), 3))
    setup = Setup(simulation_of(system, np.vstack([positions if start is None else start, padding]), 1).context, 300.0)
    force = restraint.resolve(setup).force
    force.setForceGroup(1)
    system.addForce(force)
    context = simulation_of(system, np.vstack([positions, padding]), 1, platform).context
    if box is not None:
        context.setPeriodicBoxVectors(*box)
    return context.getState(energy=True, groups={1}).getPotentialEnergy()._value


def test_places_move_with_the_box_as_their_molecules_do(platform):
    stretch, nudge = np.array([1.1, 0.93, 1.05]), np.array([0.01, -0.02, 0.03])
    centers = np.vstack([[PLACES[:2].mean(axis=0)] * 2, PLACES[2:]])
    moved = PLACES + (stretch - 1) * centers + nudge
    moved[2] += (SLANTED * stretch)[2] - (SLANTED * stretch)[0]
    system = periodic_system(openmm.MonteCarloAnisotropicBarostat((1, 1, 1), 300))
    energy = energy_of(PositionRestraint(range(4), PLACES), system, moved, platform, SLANTED * stretch, PLACES)
    assert energy == pytest.approx(4 * 500 * nudge @ nudge, abs=0.01)


def test_only_the_named_axes_are_held():
    restraint, moved = PositionRestraint([2, 3], PLACES, axes="z"), PLACES + [2.1, 1.0, 0.1 + 5]
    assert energy_of(restraint, periodic_system(box=5.0), moved) == pytest.approx(2 * 500 * 0.1**2)
    with pytest.raises(InputError, match="slanted box"):
        energy_of(restraint, periodic_system(), PLACES)


def test_held_atoms_exert_no_pressure(seed):
    """OpenMM's barostat gives an ideal gas of N molecules ⟨V⟩ = (N + 1) kT/p. A held one no longer counts."""
    pressure, barostat = 10.0, openmm.MonteCarloBarostat(10.0, 300, 2)
    exact = (3 + IDLE + 1 - 3) * KT / (pressure * 0.0602214)
    side = exact ** (1 / 3)
    system = periodic_system(barostat, field("k * 0 * x", k=50.0), box=side)
    system.getForce(0).setBondParameters(0, 0, 1, 0.3, 5000.0)
    positions = np.vstack([PLACES, np.random.default_rng(seed).random((IDLE, 3)) * side])
    context = simulation_of(system, positions, seed).context
    sampler = AWHSampler(context, SPRINGS, restraints=PositionRestraint(range(4), PLACES), interval=10, seed=seed)
    assert_agrees(sampler.run(16_000).average("volume", 0), exact, 0.015 * exact)


def test_a_held_atom_does_not_tie_the_rest_by_the_centre_of_mass(seed):
    system = system_of([12.0, 12.0], field("k * x^2 / 2", [1], k=50.0), openmm.CMMotionRemover())
    context = simulation_of(system, np.zeros((2, 3)), seed).context
    options = {"restraints": [PositionRestraint(0, [[0, 0, 0]])], "observables": {"x2": field("x^2", [1])}}
    assert_agrees(AWHSampler(context, SPRINGS, seed=seed, **options).run(120_000).average("x2", 0), KT / 50, 0.006)


def test_a_restraint_is_tempered_with_the_rest(seed):
    """Three harmonic degrees of freedom: f(T) = −(3/2) ln T."""
    context = simulation_of(system_of([12.0], field("0")), [[0, 0, 0]], seed).context
    heat = States([{"temperature": t} for t in (300, 420, 600)])
    result = AWHSampler(context, heat, restraints=[PositionRestraint(0, [[0, 0, 0]])], seed=seed).run(30_000)
    assert_agrees(result.delta_f(), -1.5 * np.log(2), 0.05)


SQUARE = np.array([[0, 0, 0], [0.4, 0, 0], [0.4, 0.3, 0], [0.8, 0.3, 0.02]])
TURN = np.pi - np.arctan2(0.02, 0.4)


@pytest.mark.parametrize(
    ("wall", "energy"),
    [
        (Wall(Distance(0, 1), above=0.3), 500 * 0.1**2),
        (Wall(Distance(0, 1), below="6 A", force_constant=100), 50 * 0.2**2),
        (Wall(Distance(0, 1), below=0.3, above=0.5), 0),
        (Wall(Distance(0, 1), below=0.45, above=0.45), 500 * 0.05**2),
        (Wall(Torsion(0, 1, 2, 3), below="170 deg", above="-170 deg"), 0),
        (Wall(Torsion(0, 1, 2, 3), below=-3.0, above=-2.0, force_constant=10), 5 * (2 * np.pi - 3 - TURN) ** 2),
        (Wall(RadiusOfGyration([0, 1]), above=0.1), 500 * 0.1**2),
        (Wall(Expression("2 * d", {"d": Distance(0, 1)}), above=0.5, force_constant=20), 10 * 0.3**2),
        (Wall(field("x", [1]), below=0.5, force_constant=20), 10 * 0.1**2),
    ],
    ids=repr,
)
def test_walls(wall, energy):
    assert energy_of(wall, system_of([40.0] * 4, field("0")), SQUARE) == pytest.approx(energy, abs=1e-6)


@pytest.mark.parametrize("direction", [{"base": 0}, {"axis": (0, 3, 4)}], ids=["turning", "fixed"])
def test_the_funnel_is_the_shape_that_is_integrated(direction, platform, seed):
    funnel = Funnel(1, 2, radius=0.2, site_radius=0.5, length=0.8, force_constant=200, **direction)
    axis, site, rng = np.array([0, 0.6, 0.8]), np.array([3.9, 0.1, 4.9]), np.random.default_rng(seed)
    system, positions = periodic_system(), np.zeros((4 + IDLE, 3))
    system.getForce(0).setBondParameters(0, 0, 3, 0.3, 0.0)
    positions[:3] = site - 0.5 * axis, site, site + 0.1 * axis
    system.addForce(funnel.resolve(Setup(simulation_of(system, positions, 1).context, 300.0)).force)
    context = simulation_of(system, positions, 1, platform).context
    for offset in [*rng.uniform(-1, 1, (30, 3)), axis]:
        positions[2] = site + offset - SLANTED[2]
        context.setPositions(positions)
        state, height = context.getState(energy=True, forces=True), offset @ axis
        expected = funnel.shape.energy(height, np.linalg.norm(offset - height * axis))
        assert state.getPotentialEnergy()._value == pytest.approx(expected, rel=1e-3, abs=0.02)
        assert np.isfinite(state.getForces(asNumpy=True)._value).all()


def test_open_share_against_random_points(seed):
    shape, rng = FunnelShape(0.2, 0.6, 1.5, 300.0), np.random.default_rng(seed)
    points = rng.uniform(-1.3, 1.3, (1_000_000, 3))
    points = points[np.abs(np.linalg.norm(points, axis=1) - 1.0) < 0.3]
    factors = np.exp(-shape.energy(points[:, 2], np.linalg.norm(points[:, :2], axis=1)) / KT)
    assert_mean_agrees(factors, shape.open_share(0.7, 1.3, KT), 0.001)


def test_a_restraint_that_comes_goes_or_changes_is_refused_on_resume(tmp_path):
    def begin(*restraints):
        context = simulation_of(system_of([40.0] * 4, field("k * x^2", k=50.0)), SQUARE, 1).context
        return AWHSampler(context, SPRINGS, restraints=restraints, output=tmp_path, resume=True).run(40)

    wall = Wall(Distance(0, 1), above=0.5)
    begin(wall)
    assert "distance is pushed back above 0.5 nm" in (tmp_path / "run.json").read_text()
    for others, message in [
        ((), "1 is gone"),
        ((wall, wall), "2 is new"),
        ((Wall(Distance(0, 1), above=0.6),), "1 was"),
    ]:
        with pytest.raises(InputError, match=f"restraint {message}"):
            begin(*others)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: Wall(Distance(0, 1)), "below or above"),
        (lambda: Wall(Torsion(0, 1, 2, 3), above=1), "below and above"),
        (lambda: Wall(Torsion(0, 1, 2, 3), below=-60, above=60), "looks like degrees"),
        (lambda: Wall(Distance(0, 1), below=2, above=1), "Swap"),
        (lambda: Wall(field("x"), above=1), "force_constant"),
        (lambda: Wall(Distance(0, 1), below=3), "starts at 0.4 nm"),
        (lambda: Wall(Distance(0, 1), above=3, force_constant=1e9), "too stiff"),
        (lambda: PositionRestraint(range(4), 10 * SQUARE), "must be in nm"),
        (lambda: PositionRestraint(range(4), SQUARE, axes="xw"), "letters"),
        (lambda: Funnel(0, 3), "needs its direction"),
        (lambda: Funnel(0, 3, axis=(-1, 0, 0)), "starts outside"),
        (lambda: Funnel(0, 3, axis="x", site_radius=0.1), "wide end"),
        (lambda: field("x"), "Add a Force to the System"),
    ],
)
def test_bad_restraints(make, message):
    context = simulation_of(system_of([40.0] * 4, field("k * x^2", k=50.0)), SQUARE, 1).context
    with pytest.raises(InputError, match=message):
        AWHSampler(context, SPRINGS, restraints=[make()])


@pytest.mark.parametrize("radius", [0.1, pytest.param(0.3, marks=pytest.mark.slow)])
def test_binding_through_a_funnel(radius, seed):
    assert_agrees(site.through_funnel(radius, 450_000, seed), site.exact_pocket(), 0.3)


def test_a_funnel_that_squeezes_the_bound_state_is_corrected_for_and_named(seed):
    with pytest.warns(AWHWarning, match="presses on the funnel's wall"):
        estimate = site.through_funnel(0.02, 60_000, seed, site_radius=0.02)
    assert_agrees(estimate, site.exact_pocket(), 0.8)


def test_a_restraint_on_both_partners_is_not_taken_for_freedom():
    def unaccounted(*restraints):
        context = simulation_of(system_of([40.0] * 4, field("0")), SQUARE, 1).context
        return AWHSampler(
            context, Umbrella(Distance(0, 1), 0.1, 1), restraints=restraints
        )._run.info.unaccounted_restraints

    receptor, ligand = (PositionRestraint(atoms, SQUARE) for atoms in ([0, 2], [1]))
    assert not unaccounted(receptor, Funnel(0, 1, axis="x"))
    assert len(unaccounted(receptor, ligand)) == 2 and unaccounted(Funnel(3, 1, base=2, site_radius=2))
