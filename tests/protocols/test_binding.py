"""Binding free energies: the restraints, their release, the cycle and its two legs."""

import json
import math
import warnings
from types import SimpleNamespace

import numpy as np
import pytest
from openmm import Vec3, XmlSerializer, app

from benchmarks import site
from benchmarks.models import KT, field
from openmm_awh import AWHWarning, Estimate, InputError, binding, load, merge
from openmm_awh.protocols import runner
from openmm_awh.protocols.binding import Binding
from openmm_awh.protocols.binding.restraints import ANGLE_CONSTANT, DISTANCE_CONSTANT, Restraint
from openmm_awh.protocols.leg_run import LegRun
from tests.checks import assert_agrees, assert_mean_agrees, command
from tests.job_files import calculation_of
from tests.molecules import SYSTEMS, forcefield

HOST_GUEST = {"topology": SYSTEMS / "host_guest.pdb", "forcefield": [SYSTEMS / "host_guest.xml"]}
CENTERS = [0.5, 1.2, 1.9, 0.3, -2.0, 3.0]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("restraint", "stiffness"), [("distance", 1), ("boresch", 1), pytest.param("distance", 10, marks=pytest.mark.long)]
)
def test_decoupling_against_quadrature(restraint, stiffness, seed, tmp_path):
    cycle = site.by_decoupling(tmp_path, restraint, 120_000, seed, stiffness=stiffness)
    assert_agrees(cycle.delta_g(), site.exact(), 0.4)
    assert sum(term.value for term in cycle.terms().values()) == pytest.approx(cycle.delta_g().value)
    assert cycle.terms()["complex: charges on"].value == 0


@pytest.mark.slow
@pytest.mark.long
def test_repeats_are_pooled_and_compared(seed, tmp_path):
    def repeat(number):
        (tmp_path / str(number)).mkdir()
        return site.by_decoupling(tmp_path / str(number), "distance", 80_000, seed + 1000 * number)

    first, second = repeat(1), repeat(2)
    with warnings.catch_warnings(action="ignore"):
        pooled = merge([first, second])
    assert_agrees(pooled.delta_g(), site.exact(), max(first.delta_g().error, second.delta_g().error))
    assert sum(term.value for term in pooled.terms().values()) == pytest.approx(pooled.delta_g().value)
    assert "(run 2)" in command("report", *tmp_path.glob("*/run"), "--output", tmp_path / "both.html").stdout
    second.legs["complex"]._analysis.info.leg.constants["restraint on, from 1 M"] += 10
    with pytest.warns(AWHWarning, match="disagree"):
        assert not merge([first, second]).converged


def test_a_position_restraint_on_the_ligand_is_refused(tmp_path, monkeypatch):
    system = site.system()
    system.addForce(field("250 * x^2", [4]))
    monkeypatch.setattr(site, "system", lambda: system)
    with pytest.raises(InputError, match="acts on atom 4"):
        site.by_decoupling(tmp_path, "distance", 100, 1)


def test_pmf_route_against_quadrature(seed):
    assert_agrees(site.by_pmf(800_000, seed), site.exact(), 0.3)


def boresch(stiffness):
    return Restraint("boresch", [3, 4, 5], [0], 1.0, stiffness, CENTERS, list(range(6)))


def test_release_of_stiff_springs_is_the_formula_of_boresch():
    constants = 1000 * DISTANCE_CONSTANT * (1000 * ANGLE_CONSTANT) ** 5
    volume = 0.25 * math.sin(1.2) * math.sin(1.9) * (2 * math.pi * KT) ** 3 / math.sqrt(constants)
    assert boresch(1000).confinement(KT) == pytest.approx(-math.log(volume / (8 * math.pi**2 * 1.660539)), abs=1e-3)


def test_release_of_soft_springs_against_random_placements(seed):
    restraint, rng, count = boresch(0.03), np.random.default_rng(seed), 200_000
    draws = [1.5 * rng.random(count) ** (1 / 3), *np.arccos(rng.uniform(-1, 1, (2, count)))]
    draws += list(rng.uniform(-np.pi, np.pi, (3, count)))
    energies = sum(np.vectorize(spring.energy)(values) for spring, values in zip(restraint.springs, draws))
    volumes = np.exp(-energies / KT) * 4 / 3 * np.pi * 1.5**3 / 1.660539
    assert_mean_agrees(volumes / np.exp(-restraint.confinement(KT)), 1, 0.04)


def test_a_narrow_angle_is_held_well_away_from_a_line():
    restraint = Restraint("boresch", [3, 4, 5], [0], 1.0, 1.0, [0.5, 0.5, 2.6, 0, 0, 0], list(range(6)))
    assert min(spring.energy(end) for spring in restraint.springs[1:3] for end in (0, np.pi)) > 10 * KT
    assert all(angles == 1 for angles, torsions in restraint.scales if torsions > 0)


def test_a_restraint_too_stiff_for_the_time_step_is_refused(tmp_path):
    with pytest.raises(InputError, match="too stiff"):
        site.by_decoupling(tmp_path, "boresch", 100, 1, stiffness=300)


def test_anchors_in_line_are_refused_by_name(tmp_path, monkeypatch):
    monkeypatch.setattr(site, "POSITIONS", [[-0.15, 0, 0], *site.POSITIONS[1:]])
    with pytest.raises(InputError, match=r"0 \(REC1 C0\), 1 \(REC1 C1\), 4 .* nearly in line"):
        site.by_decoupling(tmp_path, "boresch", 100, 1)


def test_a_ligand_that_leaves_draws_a_warning(tmp_path, monkeypatch):
    monkeypatch.setattr(site, "EPSILON", 0.5 * KT)
    assert "left the site" in " ".join(site.by_decoupling(tmp_path, "distance", 20_000, 1).warnings)


def test_symmetry_is_a_term_of_the_cycle(tmp_path):
    cycle = site.by_decoupling(tmp_path, "boresch", 100, 1, symmetry=2)
    assert cycle.terms()["symmetry number 2"].value == pytest.approx(-math.log(2)) and "symmetry number 2" in str(cycle)


@pytest.fixture(scope="module")
def wet(tmp_path_factory):
    """With one sodium and one chloride ion."""
    path, pdb = tmp_path_factory.mktemp("wet") / "complex.pdb", app.PDBFile(str(HOST_GUEST["topology"]))
    files, modeller = [str(SYSTEMS / "host_guest.xml"), "amber14/tip3p.xml"], app.Modeller(pdb.topology, pdb.positions)
    modeller.addSolvent(forcefield(*files), boxSize=Vec3(1.9, 1.9, 1.9), ionicStrength=0.3 * app.modeller.molar)
    with open(path, "w") as file:
        app.PDBFile.writeFile(modeller.topology, modeller.positions, file)
    return {"topology": path, "forcefield": files, "cutoff": 0.6, "progress": False}


@pytest.mark.slow
def test_both_legs_run_resume_and_report(wet, tmp_path):
    options = wet | {"ligand": "resname GST", "output": tmp_path, "equilibration": 80, "resume": True, "seed": 1}
    first = binding(steps=100, walkers=1, **options)
    cycle = binding(steps=200, walkers=2, **options)
    assert [leg.samples for leg in cycle.legs.values()] == [15, 15] and not cycle.converged
    assert cycle.terms()["restraint on, from 1 M"] == first.terms()["restraint on, from 1 M"]
    assert "solvent: charges off" in command("report", tmp_path).stdout
    assert json.loads(command("report", tmp_path, "--json").stdout)["steps"] == 200
    with pytest.raises(InputError, match="restraint was boresch"):
        binding(steps=300, restraint="distance", **options)
    assert load(tmp_path).legs["complex"].steps == 200


def test_a_named_counter_ion_is_in_both_legs(wet, tmp_path):
    options = wet | {"ligand": "resname NA", "output": tmp_path, "restraint": "distance", "radius": 0.5, "site": [0]}
    for run in calculation_of(Binding, **options, counter_ion="resname CL").legs:
        assert "CL" in [residue.name for residue in run.leg.molecules.topology.residues()]


def test_a_ligand_of_two_molecules_is_refused(wet, tmp_path):
    with pytest.raises(InputError, match="selects 2 molecules"):
        calculation_of(Binding, **wet, ligand="resname GST or resname NA", output=tmp_path)


def test_a_given_solvent_leg_must_have_the_same_physics(wet, tmp_path):
    options = wet | {"ligand": "resname GST", "output": tmp_path, "solvent_topology": wet["topology"]}
    runs = calculation_of(Binding, **options).legs
    (tmp_path / "system.xml").write_text(XmlSerializer.serialize(runs[0].leg.molecules.system))
    assert calculation_of(Binding, **options, system=tmp_path / "system.xml").description.md.time_step == 0.002
    for change, difference in [
        ({"cutoff": 0.7}, "cutoff .* would be ignored"),
        ({"forcefield": [SYSTEMS / "host_guest.xml", "amber14/spce.xml"]}, "legs differ in the water's"),
    ]:
        with pytest.raises(InputError, match=difference):
            calculation_of(Binding, **options | change, system=tmp_path / "system.xml")


def test_a_few_waters_in_a_large_cell_are_no_solvent(wet, tmp_path):
    pdb = app.PDBFile(str(wet["topology"]))
    pdb.topology.setUnitCellDimensions(Vec3(5, 5, 5))
    with open(tmp_path / "crystal.pdb", "w") as file:
        app.PDBFile.writeFile(pdb.topology, pdb.positions, file)
    with pytest.raises(InputError, match="Solvate the complex first"):
        calculation_of(Binding, **wet | {"topology": tmp_path / "crystal.pdb"}, ligand="resname GST", output=tmp_path)


def test_a_tolerance_is_shared_so_that_the_total_is_cheapest(wet, tmp_path, monkeypatch):
    """The legs are scripted: each has met the whole tolerance, and its variance falls as one over its cost."""
    errors, samples = {"complex": 0.4, "solvent": 0.3}, {"complex": 9000, "solvent": 1000}

    def scripted(folder):
        estimate = Estimate(0.0, errors[folder.name])
        return SimpleNamespace(delta_g=lambda: estimate, converged=True, samples=samples[folder.name])

    def run(leg, deadline, tolerance=None):
        if tolerance:
            tolerances[leg.leg.name] = tolerance.in_kt(300)
        return 0

    tolerances = {}
    monkeypatch.setattr(runner, "load_run", scripted)
    monkeypatch.setattr(LegRun, "run", run)
    monkeypatch.setattr(LegRun, "settle_choice", lambda leg, is_first: None)
    calculation = calculation_of(Binding, **wet, ligand="resname GST", output=tmp_path, tolerance="0.4 kT")
    assert calculation.run()
    asked = np.array([tolerances[name] for name in errors])
    sizes = {run.leg.name: len(run.leg.molecules.positions) for run in calculation.legs}
    spent = np.array([errors[name] ** 2 * samples[name] * sizes[name] for name in errors])
    angles = np.linspace(0.01, 1.56, 1000)
    others = 0.4 * np.column_stack([np.cos(angles), np.sin(angles)])
    assert math.hypot(*asked) == pytest.approx(0.4)
    assert (spent / asked**2).sum() == pytest.approx((spent / others**2).sum(axis=1).min(), rel=1e-4)
