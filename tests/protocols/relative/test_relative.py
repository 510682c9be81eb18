"""Relative free energies against exact answers; the job, the command and the report; what is refused."""

import base64
import dataclasses
import json
import math
import re

import numpy as np
import pytest
from scipy.integrate import quad

from benchmarks import relative_site
from benchmarks.models import KT, TEMPERATURE
from openmm_awh import InputError, load, relative
from openmm_awh.cli.main import main
from openmm_awh.coordinates.frame import Frame
from openmm_awh.inputs.molecules import is_water
from openmm_awh.inputs.summary import _net_charge
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.leg_run import LegRun
from openmm_awh.protocols.relative import Relative
from openmm_awh.protocols.runner import Calculation
from systems import build
from tests.checks import ROOT, assert_agrees

from .ligands import description_of, files, legs_of, molecule_of, written

QUIETLY = {"walkers": 1, "platform": "Reference", "progress": False, "temperature": TEMPERATURE}


def in_vacuum(first, second, folder, steps, seed, **settings):
    """The vacuum leg of a hydration alone, which goes from the second ligand to the first."""
    settings = (
        QUIETLY | {"output": folder, "steps": steps, "seed": seed, "equilibration": 100, "friction": 10} | settings
    )
    description = description_of(first, second, **settings)
    LegRun(description.protocol.legs(description)[1], description).run()
    return load(folder)


def calculation(**keywords):
    return Calculation(Description.of(Relative, {"output": "unused"} | QUIETLY | keywords))


def test_a_bond_that_changes_against_quadrature(seed, tmp_path):
    bonds = {"A": (0.14, 20_000), "B": (0.155, 90_000)}
    atoms = [build.Atom(name, "C", 14.0, 0.0, 0.3, 0.5) for name in ("C1", "C2")]
    tables = [
        written(name, build.Molecule("LIG", atoms, np.array([[0, 0, 0], [bond[0], 0, 0]]), {(0, 1): bond}, {}, {}))
        for name, bond in bonds.items()
    ]
    first, second = (
        quad(lambda r, r0, k: r**2 * math.exp(-k / 2 * (r - r0) ** 2 / KT), 0, 0.3, bond, points=bond[:1])[0]
        for bond in bonds.values()
    )
    assert_agrees(in_vacuum(*tables, tmp_path, 40_000, seed).delta_g(), -math.log(first / second), 0.08)


def test_a_ligand_that_becomes_itself_with_a_methyl_group_unshared(seed, tmp_path):
    result = in_vacuum("CCO", "CCO", tmp_path, 40_000, seed, map=[[1, 1], [2, 2]])
    assert_agrees(result.delta_g(), 0, 0.4)
    assert abs(result.terms()["vacuum: CCO's own atoms on"].value) > 1


@pytest.mark.slow
@pytest.mark.parametrize("is_swapped", [False, True])
def test_binding_against_quadrature(is_swapped, seed, tmp_path):
    """The complex may hold either ligand. In vacuum a change of charge needs no ion."""
    keywords = relative_site.write(tmp_path, charge=int(is_swapped))
    keywords["ligands"] = keywords["ligands"][:: -1 if is_swapped else 1]
    cycle = relative(
        **keywords, **QUIETLY, output=tmp_path / "run", steps=25_000, seed=seed, friction=10, equilibration=100
    )
    assert_agrees(cycle.delta_g(), relative_site.exact(False) * (-1 if is_swapped else 1), 0.3)
    assert sum(term.value for term in cycle.terms().values()) == pytest.approx(cycle.delta_g().value)
    assert f"complex: charges and core, {'B → A' if is_swapped else 'A → B'}" in cycle.terms()


def test_the_command_checks_draws_runs_resumes_and_reports(tmp_path, capsys):
    job, output = str(ROOT / "examples" / "relative.toml"), tmp_path / "run"
    flags = ["--output", str(output), "--walkers", "1", "--platform", "Reference"]
    assert main(["relative", job, *flags, "--check"]) == 0
    assert "O→O, C→C, N→N" in capsys.readouterr().out and not output.exists()
    assert main(["relative", job, *flags, "--steps", "200"]) == 0
    assert main(["relative", job, *flags, "--steps", "2000", "--resume"]) == 0
    capsys.readouterr()
    assert main(["report", str(output), "--json"]) == 0
    report = json.loads(capsys.readouterr().out)
    assert report["steps"] == 2000 and report["delta_g"] == pytest.approx(load(output).delta_g("kJ/mol").value)
    assert main(["report", str(output), "--output", str(tmp_path / "page.html")]) == 0
    (drawn,) = re.findall(r"svg\+xml;base64,([^\"]+)", (tmp_path / "page.html").read_text(encoding="utf-8"))
    assert base64.b64decode(drawn).decode() == (tmp_path / "run-map.svg").read_text(encoding="utf-8")


def test_hydration_needs_no_system_and_resumes_only_with_the_same_hybrid(tmp_path):
    settings = {"output": tmp_path, "cutoff": 0.6, "equilibration": 20, "resume": True, "progress": False, "walkers": 1}
    cycle = relative([files("C"), files("CO")], steps=40, **settings)
    assert list(cycle.legs) == ["water", "vacuum"] and "ΔΔG of hydration" in str(cycle)
    with pytest.raises(InputError, match="Cannot resume"):
        relative([files("C"), files("CN") | {"name": "CO"}], steps=80, **settings)


@pytest.mark.slow
def test_walkers_share_a_hybrid(tmp_path):
    keywords = relative_site.write(tmp_path) | QUIETLY | {"walkers": 2, "equilibration": 20}
    assert relative(**keywords, output=tmp_path / "run", steps=200).legs["complex"].samples == 20


def test_a_ligands_own_atoms_are_never_taken_for_a_water():
    topology = legs_of("CF", "CO", map=[[0, 0], [2, 2], [3, 3]])[1].molecules.topology
    assert topology.getNumAtoms() == 8 and not any(map(is_water, topology.residues()))


def test_a_job_file_without_a_system(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    relative_site.write(tmp_path)
    tables = ", ".join(f'{{ topology = "{name}.top", coordinates = "{name}.inpcrd" }}' for name in "AB")
    (tmp_path / "job.toml").write_text(f'platform = "CPU"\n[md]\ncutoff = 0.6\n[relative]\nligands = [{tables}]\n')
    assert main(["relative", "job.toml", "--check"]) == 0 and (tmp_path / "job-run-map.svg").exists()


def test_the_hydration_of_a_lone_ion_must_be_asked_for():
    with pytest.raises(InputError, match="lone ion"):
        legs_of("CC(=O)O", "CC(=O)[O-]")
    assert "intrinsic" in " ".join(legs_of("CC(=O)O", "CC(=O)[O-]", allow_net_charge=True)[0].notes)


def test_the_summarys_net_charge_counts_the_hybrid():
    assert _net_charge(legs_of("CC(=O)[O-]", "CCC(=O)[O-]")[1].molecules.system) == "-1 e"


def beside_wall(smiles, turned=False):
    """A ligand along x, and a receptor of one atom beside it."""
    molecule = molecule_of(smiles)
    positions = molecule.positions - molecule.positions[:6].mean(axis=0)
    positions = positions @ np.linalg.svd(positions[:6])[2].T
    positions[:, 2] *= np.sign(np.linalg.det(np.linalg.svd(molecule.positions[:6] - molecule.positions[:6].mean(0))[2]))
    return dataclasses.replace(molecule, positions=positions + [0.45 * turned, 0, 0])


WALL = build.Molecule(
    "REC",
    [build.Atom(f"C{n}", "C", 12.0, 0, 0.3, 0.4) for n in (1, 2)],
    np.array([[0, 0, 0.45], [0.15, 0, 0.45]]),
    {(0, 1): (0.15, 1e5)},
    {},
    {},
)


def complex_of(*molecules):
    return {key: value for key, value in written("", WALL, *molecules).items() if key != "name"}


def test_a_distant_pose_is_refused_and_no_pose_is_built_onto_the_core():
    first, second = beside_wall("c1ccccc1"), beside_wall("c1ccccc1F", turned=True)
    tables = [written("A", first), written("B", second)]
    with pytest.raises(InputError, match="apart in the poses"):
        calculation(ligands=tables, **complex_of(first))
    leg = calculation(ligands=[tables[0], tables[1] | {"posed": False}], **complex_of(first)).legs[0].leg
    distances = np.linalg.norm(leg.molecules.positions[2:8] - leg.molecules.positions[-1], axis=1)
    assert distances.min() == pytest.approx(0.134, abs=0.005) and "no pose" in leg.setup["pose"]


def test_a_receptor_alone_gets_the_posed_ligand():
    first = beside_wall("c1ccccc1")
    tables = [written("A", first), files("c1ccccc1F") | {"posed": False}]
    energies = []
    for system in (complex_of(first), complex_of()):
        run = calculation(ligands=tables, **system).legs[0]
        energies.append(run.definition.hamiltonian.ladders[0].energies(Frame(run.definition.hamiltonian._context)))
    assert energies[0] - energies[0][0] == pytest.approx(energies[1] - energies[1][0], abs=1e-6)


def test_the_complex_must_hold_the_ligand_of_the_files():
    ligand = beside_wall("C[C@H](N)O")
    changes = {
        "holds neither": {"atoms": [dataclasses.replace(atom, charge=-atom.charge) for atom in ligand.atoms]},
        "bonded or 1-4": {"torsions": dict.fromkeys(ligand.torsions, (2, 3.0))},
        "hand of a stereocentre": {"positions": ligand.positions * [-1, 1, 1]},
        "Lennard-Jones between": {"atoms": [dataclasses.replace(ligand.atoms[0], epsilon=0.43), *ligand.atoms[1:]]},
    }
    tables = [written("A", ligand), files("CCO")]
    tables[0]["topology"] = written("A", dataclasses.replace(ligand, positions=ligand.positions + 4))["topology"]
    for message, change in changes.items():
        with pytest.raises(InputError, match=message):
            calculation(ligands=tables, **complex_of(dataclasses.replace(ligand, **change)))


@pytest.mark.parametrize(
    ("change", "message"),
    [
        ({"ligands": "ligands.sdf"}, "there is no file ligands.sdf"),
        ({"ligands": [{}]}, "takes two ligands"),
        ({"ligands": [{"topolgy": "a"}, {}]}, "ligand 1: There is no option 'topolgy'"),
        ({"map": ["C0", "C0"]}, "list of pairs"),
        ({"states": 2}, "states must be at least"),
        ({"box": 3}, "box would be ignored"),
        ({"ligand": "resname LIG"}, "ligand would be ignored"),
    ],
)
def test_bad_input(change, message):
    with pytest.raises(InputError, match=message):
        calculation(**{"ligands": [files("CO"), files("CN")], "cutoff": 0.6} | change)
