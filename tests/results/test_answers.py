import dataclasses
import json
import math
from unittest import mock

import mdtraj
import numpy as np
import openmm
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy.integrate import quad

from benchmarks.models import KT, SURFACE, Well, field, simulation_of, system_of
from benchmarks.particles import Dynamics
from benchmarks.permeation import MODELS, Membrane
from openmm_awh import AWHSampler, AWHWarning, Bias, InputError, Projection, Result, Umbrella, merge
from openmm_awh.cli.main import main
from openmm_awh.core.grid import Axis, Grid
from openmm_awh.reporting.summary import as_dict
from openmm_awh.results.analysis import Analysis
from openmm_awh.results.basins import find_basins
from openmm_awh.results.estimate import Estimate
from openmm_awh.results.passages import Passages, _completed_passages
from openmm_awh.results.permeation import PositiveEstimate
from openmm_awh.results.profiles import Binned
from openmm_awh.results.stretches import Solution
from tests.checks import assert_agrees, assert_mean_agrees, assert_profile_agrees

BARRIER = "5 * exp(-(x / 0.15)**2)"
DIFFUSION = 0.02  # nm²/ps


def permeant(seed, energy=BARRIER, steps=150_000, low=-0.5, friction=100.0, interval=15, **options):
    """A Brownian particle that moves by three window widths between two samples."""
    mass = KT / (DIFFUSION * 100.0)
    system = system_of([0.0, mass], field(f"{KT} * ({energy.replace('**', '^')} + y^2 + z^2)", [1]))
    integrator = openmm.BrownianIntegrator(300.0, friction, 0.002)
    context = simulation_of(system, [[0, 0, 0], [0.4, 0, 0]], seed, integrator=integrator).context
    umbrella = Umbrella(Projection(0, 1, "x"), low, 0.5, force_constant=4000, name="z")
    return AWHSampler(context, umbrella, interval=interval, seed=seed, **options).run(steps)


@pytest.fixture(scope="module")
def membrane(seed):
    return permeant(seed)


def with_info(result, **changes):
    run_data = result._analysis.run_data
    return Result(Analysis(dataclasses.replace(run_data, info=dataclasses.replace(run_data.info, **changes))))


@given(st.lists(st.integers(-12, 12), min_size=1, max_size=40), st.integers(1, 6))
def test_passages_are_counted_as_for_each_pair_of_levels_alone(path, separation):
    expected = []
    for level in range(-20, 14):
        is_above = level <= path[0] - separation // 2
        for when, place in enumerate(path):
            if place < level if is_above else place >= level + separation:
                expected.append((when, level))
                is_above = not is_above
    assert sorted(zip(*_completed_passages(np.array(path), separation))) == sorted(expected)


def test_permeability_and_diffusion_of_a_fast_variable(membrane):
    exact = 1e5 * DIFFUSION / quad(lambda x: math.exp(5 * math.exp(-((x / 0.15) ** 2))), -0.5, 0.5)[0]
    permeability, diffusion = membrane.permeability(), membrane.diffusion()
    assert permeability.unit == "cm/s"
    assert_agrees(permeability, exact, largest_error=exact)
    assert_mean_agrees(DIFFUSION / diffusion.values[3:-3:4], 1.0, largest_error=0.15)
    assert membrane.friction().values * diffusion.values == pytest.approx(KT)
    data = json.loads(json.dumps(as_dict(membrane._analysis), allow_nan=False))
    assert data["permeability"]["value"] == permeability.value and f"Permeability: {permeability}" in str(membrane)


def test_a_permeability_is_printed_and_bounded_on_a_log_scale():
    estimate = PositiveEstimate(2.5e-12, 1.5e-12, "cm/s")
    assert str(estimate) == "(2.5 ± 1.5)e-12 cm/s"
    assert np.array(estimate.interval()) * 1e12 == pytest.approx(2.5 * np.exp([-1.96 * 0.6, 1.96 * 0.6]), rel=1e-4)


def test_the_symmetric_pmf_is_the_mean_of_both_sides(membrane):
    raw, symmetric = membrane.pmf(40, "kJ/mol"), membrane.pmf(40, "kJ/mol", symmetric=True)
    assert np.ptp(symmetric.values - (raw.values + raw.values[::-1]) / 2) < 1e-9
    assert np.mean(symmetric.errors**2) < np.mean(raw.errors**2)
    assert_profile_agrees(symmetric, KT * Well(BARRIER).pmf(40), largest_error=0.3 * KT)
    gaps = membrane.pmf().values - membrane.pmf().values[::-1]
    assert as_dict(membrane._analysis)["asymmetry_kt"] == pytest.approx(np.sqrt(np.mean(gaps**2)))


@pytest.mark.slow
def test_uneven_ends_and_sides_are_not_passed_over(seed):
    result = permeant(seed, f"{BARRIER} + 5 * x", steps=300_000)
    with pytest.warns(AWHWarning) as caught:
        assert not result.permeability().supported
    assert "between the two ends" in str(caught[0].message)
    with pytest.warns(AWHWarning, match="not symmetric"):
        assert result.pmf(symmetric=True).caveat
    assert "not symmetric" in str(result) and "Permeability" not in str(result)


def test_a_half_range_is_mirrored_only_onto_bins_that_are_given(seed):
    result = permeant(seed, low=0.0, steps=10_000)
    with pytest.raises(InputError, match="both sides of zero"):
        result.pmf(symmetric=True)
    bins = np.linspace(-0.5, 0.5, 11)
    raw, mirrored = result.pmf(bins).values, result.pmf(bins, symmetric=True).values
    assert np.isnan(raw[:3]).all() and np.ptp(mirrored[:3] - raw[:-4:-1]) < 1e-9


@pytest.mark.parametrize(
    ("options", "message"),
    [({"interval": 300, "steps": 150_000}, "an interval of at most"), ({"potential": "umbrella"}, "convolved")],
)
def test_what_would_give_too_low_a_diffusion_constant_is_refused(seed, options, message):
    result = permeant(seed, "0", **({"steps": 30_000, "samples_per_update": 10} | options))
    with pytest.raises(InputError, match=message):
        result.permeability()
    with pytest.warns(AWHWarning, match="too low"):
        assert result.diffusion().caveat


def test_a_particle_in_flight_and_a_ladder_have_no_permeability(seed):
    (result,) = Membrane(Dynamics(friction=2, interval=5), 80).results([seed])
    with pytest.raises(InputError, match="flies rather than diffuses"):
        result.permeability()
    with pytest.raises(InputError, match="one coordinate, an umbrella"):
        Bias(2).result().permeability()


def test_a_run_that_has_hardly_begun_is_not_said_to_fly(seed):
    (result,) = Membrane(Dynamics(), 4).results([seed])
    with mock.patch.object(Passages, "_slip", np.inf), pytest.raises(InputError, match="too short to tell"):
        result.permeability()


def test_settings_that_change_the_kinetics_are_named(membrane, seed):
    with pytest.warns(AWHWarning, match="light_water"):
        assert with_info(membrane, settings={"md: light_water": "True"}).permeability().caveat
    with pytest.warns(AWHWarning, match="hydrogen_mass"):
        with_info(membrane, settings={"md: hydrogen_mass": "3.0 amu"}).permeability()
    merged = merge([membrane, permeant(seed + 1, steps=75_000, friction=50.0)])
    with pytest.warns(AWHWarning, match="different dynamics.*friction was 100"):
        assert merged.permeability().caveat


def test_diffusion_around_a_ring(seed):
    integrator = openmm.BrownianIntegrator(300.0, 100.0, 0.002)
    system = system_of([KT / (DIFFUSION * 100.0)], field(f"{KT} * cos({2 * math.pi} * x)"))
    context = simulation_of(system, np.zeros((1, 3)), seed, integrator=integrator).context
    ring = Umbrella(field("x - floor(x + 0.5)"), period=1.0, force_constant=4000)
    profile = AWHSampler(context, ring, interval=15, seed=seed).run(60_000).diffusion()
    assert_mean_agrees(DIFFUSION / profile.values[::4], 1.0, largest_error=0.15)


@pytest.mark.slow
def test_permeability_with_a_varying_diffusion_constant_is_unbiased_and_its_error_is_right(seed):
    model = dataclasses.replace(MODELS["varying"], updates=250)
    estimates = [result._answers.permeability for result in model.results(range(100 * seed, 100 * seed + 20))]
    logs = np.log([estimate.value / model.permeability for estimate in estimates])
    assert_mean_agrees(logs, 0.0, largest_error=0.12)
    assert 0.5 < logs.std() / np.sqrt(np.mean([(each.error / each.value) ** 2 for each in estimates])) < 1.6


def basins_of(values, period=None, noise=0.01):
    """On a grid from −1 to 1 along each axis."""
    spacing = 2 / len(values)
    axes = [Axis(name, len(values), spacing / 2 - 1, spacing, 1.0, period) for name in "xy"[: values.ndim]]
    pulls = np.random.default_rng(0).normal(size=(64, values.size)) * noise / 8
    solution = Solution(values.ravel(), pulls, np.ones(64)).centred()
    binned = Binned(solution, [(axis.name, "", axis.points) for axis in axes], "PMF")
    return find_basins(binned, Grid(axes), 16, lambda one: Estimate(one.values[0], one.with_floor(16).errors[0]))


X = np.linspace(-1, 1, 80, endpoint=False) + 1 / 80


def test_a_basin_counts_by_its_whole_weight_and_ripples_are_none():
    narrow, wide = (np.exp(-(((X - at) / width) ** 2) / 2) / width for at, width in ((-0.6, 0.05), (0.4, 0.2)))
    values = -np.log(narrow + 2 * wide + 0.01)
    found = basins_of(values)
    assert [basin.place[0] for basin in found.basins] == pytest.approx([0.4, -0.6], abs=0.02)
    assert found.basins[1].free_energy.value == pytest.approx(math.log(2), abs=0.01)
    top = values[(X > -0.6) & (X < 0.4)].max()
    heights = [height.value for height in found.barriers[0].heights]
    assert heights == pytest.approx([top - values[X > 0].min(), top - values.min()])
    assert len(basins_of(values + 0.3 * np.sin(60 * X)).basins) == 2
    assert len(basins_of(values, noise=3.0).basins) == 1


def test_a_basin_and_a_barrier_may_lie_across_the_seam_of_a_ring():
    found = basins_of(-3 * np.cos(2 * np.pi * X) + np.cos(np.pi * X) + np.sin(np.pi * X), period=2.0)
    assert [abs(basin.place[0]) for basin in found.basins] == pytest.approx([1, 0], abs=0.05)
    assert found.barriers[0].place[0] == pytest.approx(-0.5, abs=0.05) and not found.basins[0].is_at_edge


def test_the_lowest_path_goes_round_a_hill_and_round_unsampled_ground():
    x, y = np.meshgrid(X, X, indexing="ij")
    radius, angle = np.hypot(x, y), np.arctan2(y, x)
    values = 200 * (radius - 0.6) ** 2 + 4 * np.sin(angle) ** 2 - np.sin(angle) ** 3 + 0.5 * np.cos(angle)
    values[(np.abs(radius - 0.6) > 0.25) & (x + y < 1.9)] = np.nan  # which leaves an island in a corner
    values[-1, -1] = 5
    found = basins_of(values)
    assert np.array([basin.place for basin in found.basins]) == pytest.approx(np.array([[-0.6, 0], [0.6, 0]]), abs=0.03)
    assert found.barriers[0].heights[0].value == pytest.approx(3.525, abs=0.05)
    assert found.path.values.max() == pytest.approx(found.barriers[0].heights[0].value)
    assert np.hypot(*found.path.places.T) == pytest.approx(0.6, abs=0.04) and found.path.places[:, 1].min() > -0.02


@pytest.mark.parametrize("trajectory", ["xtc", pytest.param("dcd", marks=pytest.mark.slow)])
def test_the_report_of_a_surface_has_its_basins_and_their_structures(tmp_path, capsys, seed, trajectory):
    options = {"output": tmp_path, "trajectory": trajectory, "trajectory_interval": 100, "interval": 10, "seed": seed}
    AWHSampler(SURFACE.simulation(seed).context, SURFACE.umbrellas(force_constant=1000), **options).run(60_000)
    assert main(["report", str(tmp_path), "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    (first, second), (barrier,) = data["basins"], data["barriers"]
    x, _, density = SURFACE.density()
    exact = -math.log(density[x > 0.02].sum() / density[x < 0.02].sum())
    assert_agrees(Estimate(second["free_energy_kt"], second["free_energy_error_kt"], "", 15), exact, largest_error=0.4)
    assert_agrees(Estimate(barrier["forward_kt"], barrier["forward_error_kt"], "", 15), 3.72, largest_error=0.5)
    assert max(point["free_energy_kt"] for point in data["lowest_path"]) == pytest.approx(barrier["forward_kt"])
    (tmp_path / "basin-3.pdb").touch()
    assert main(["report", str(tmp_path)]) == 0
    assert "1 → 2 over x = " in capsys.readouterr().out and not (tmp_path / "basin-3.pdb").exists()
    assert "The basins by number" in (tmp_path / "report.html").read_text(encoding="utf-8")
    for number, basin in enumerate((first, second), start=1):
        position = mdtraj.load(tmp_path / f"basin-{number}.pdb").xyz[0, 0, :2]
        assert position == pytest.approx(list(basin["at"].values()), abs=0.08)
