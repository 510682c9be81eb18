"""Parameters for small molecules: right, repeatable, made once, and kept with the run."""

import dataclasses
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from openmm import app, unit
from rdkit import Chem

from openmm_awh import InputError, hydration, relative
from openmm_awh.inputs.parameters import amber_tools as programs
from openmm_awh.inputs.parameters.molecule import small_molecule
from openmm_awh.inputs.parameters.standard_form import standard_molecule
from openmm_awh.inputs.parameters.store import ensure_parameterised, parameters_of
from openmm_awh.inputs.settings import Md, SystemFiles
from openmm_awh.inputs.small_molecules import entry_of_smiles, read_entries
from openmm_awh.protocols.hydration import Hydration
from tests.inputs.test_small_molecules import MOL2, entry_of, in_space
from tests.job_files import calculation_of
from tests.molecules import SYSTEMS, energy_and_forces

GAFF2 = SystemFiles()
SHORT = {"equilibration": 20, "minimize": False, "cutoff": 0.6, "walkers": 1, "platform": "CPU", "progress": False}


def without_amber_tools(monkeypatch, folder):
    monkeypatch.setenv("PATH", str(folder))
    monkeypatch.setenv("OPENMM_AWH_CACHE", str(folder / "another cache"))
    monkeypatch.delenv("AMBERHOME", raising=False)


def test_missing_programs_say_how_to_get_them(monkeypatch, tmp_path):
    without_amber_tools(monkeypatch, tmp_path)
    with pytest.raises(programs.MissingProgram, match="AmberTools.*conda-forge"):
        hydration(smiles="CO", output=tmp_path / "run")
    monkeypatch.setitem(sys.modules, "openff.toolkit", None)
    with pytest.raises(programs.MissingProgram, match="conda-forge openff-toolkit"):
        hydration(smiles="CO", molecule_forcefield="openff-2.2.1", output=tmp_path / "run")
    assert not (tmp_path / "run").exists()


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"smiles": "CO", "forcefield": "gaff"}, "with molecule_forcefield"),
        ({"smiles": "CO", "molecule_forcefield": "sage"}, "needs the version"),
        ({"smiles": "CO", "charges": "file"}, "does not have a partial charge"),
        ({"smiles": "CO", "salt": 0.1}, "salt would be ignored"),
        ({"topology": SYSTEMS / "methanol.pdb", "charges": "file"}, "charges would be ignored"),
    ],
)
def test_bad_settings(keywords, message):
    with pytest.raises(InputError, match=message):
        hydration(**keywords, output="unused")


def test_ethanol_has_the_published_charges(amber_tools):
    """Those of FreeSolv 0.52, which come from another program."""
    charges = small_molecule(entry_of_smiles("CCO"), GAFF2).terms.charges
    assert charges == pytest.approx([-0.097, 0.130, -0.600, *[0.045] * 3, *[0.017] * 2, 0.398], abs=0.004)


@pytest.mark.parametrize("forcefield", ["gaff", "gaff2"])
def test_the_system_is_that_of_ambers_own_route(forcefield, amber_tools, tmp_path):
    molecule = Chem.RenumberAtoms(in_space("CCO"), [8, 2, 5, 0, 7, 1, 3, 6, 4])
    ours = small_molecule(entry_of(molecule, tmp_path), SystemFiles(molecule_forcefield=forcefield))
    np.savetxt(tmp_path / "q", ours.terms.charges, fmt="%.6f")
    (tmp_path / "in").write_text(f"source leaprc.{forcefield}\nm = loadmol2 m.mol2\nsaveamberparm m top crd\nquit\n")
    for line in (f"antechamber -i one.sdf -fi sdf -o m.mol2 -fo mol2 -c rc -cf q -at {forcefield}", "tleap -f in"):
        subprocess.run(line.split(), cwd=tmp_path, check=True, capture_output=True)
    theirs = app.AmberPrmtopFile(str(tmp_path / "top")).createSystem(constraints=app.HBonds, hydrogenMass=3 * unit.amu)
    system = ours.alone(Md(hydrogen_mass=3.0)).system
    (energy, forces), expected = (energy_and_forces(each, ours.positions) for each in (system, theirs))
    assert energy == pytest.approx(expected[0], abs=0.002)
    np.testing.assert_allclose(forces, expected[1], atol=0.02)
    masses = [[each.getParticleMass(i)._value for i in range(9)] for each in (system, theirs)]
    assert masses[0] == pytest.approx(masses[1], abs=0.002) and system.getNumConstraints() == 6


def test_charges_depend_on_neither_pose_nor_order_nor_cache(amber_tools, monkeypatch, tmp_path):
    found, order = [], [8, 2, 5, 0, 7, 1, 3, 6, 4]
    for seed, molecule in ((1, in_space("CCO", 1)), (2, Chem.RenumberAtoms(in_space("CCO", 2), order))):
        monkeypatch.setenv("OPENMM_AWH_CACHE", str(tmp_path / str(seed)))
        found.append(np.array(small_molecule(entry_of(molecule, tmp_path), GAFF2).terms.charges))
    np.testing.assert_array_equal(found[0][order], found[1])


def test_an_ion_has_its_whole_charge_and_equal_oxygens(amber_tools):
    formate = small_molecule(entry_of_smiles("[O-]C=O"), GAFF2)
    charges = formate.terms.charges
    assert sum(charges) == pytest.approx(-1, abs=1e-12) and charges[0] == charges[2]
    assert "of charge -1" in formate.sources["molecule [O-]C=O"]


def test_mirror_images_share_their_parameters_and_keep_their_hands(amber_tools):
    for smiles in ("F[C@H](Cl)Br", "F[C@@H](Cl)Br"):
        entry = entry_of_smiles(smiles)
        built = standard_molecule(entry.smiles, small_molecule(entry, GAFF2).positions)
        Chem.AssignStereochemistryFrom3D(built)
        assert Chem.MolToSmiles(Chem.RemoveHs(built)) == Chem.CanonSmiles(smiles)
        assert parameters_of(entry, GAFF2) == parameters_of(entry_of_smiles("F[C@H](Cl)Br"), GAFF2)


def test_the_files_charges_are_kept_on_request(amber_tools, tmp_path):
    (tmp_path / "one.mol2").write_text(MOL2)
    entry = read_entries(tmp_path / "one.mol2")[0]
    kept = small_molecule(entry, SystemFiles(charges="file")).terms.charges
    assert kept == pytest.approx(np.array([-0.6, 0.11, 0.4, 0.03, 0.03, 0.0306]) - 0.0001)
    assert "in place of the file's own" in small_molecule(entry, GAFF2).sources["molecule wood spirit"]


@pytest.mark.parametrize(("smiles", "message"), [("[H][H]", "no parameters for ha-ha"), ("FS(F)(F)(F)(F)F", "its S")])
def test_what_gaff_lacks_is_named(smiles, message, amber_tools):
    with pytest.raises(InputError, match=message):
        parameters_of(entry_of_smiles(smiles), GAFF2)


def test_no_ring_gets_a_straight_angle(amber_tools):
    """Some releases of AmberTools type tetrazolide well."""
    try:
        angles = parameters_of(entry_of_smiles("c1nn[n-]n1"), SystemFiles(charges="file")).terms.angles
    except InputError as error:
        assert "a bent N of it for a straight one" in str(error)
    else:
        assert max(row[3] for row in angles) < 2.5


def test_a_conformer_is_kept_where_am1_would_break_it(amber_tools, monkeypatch, tmp_path):
    monkeypatch.setenv("OPENMM_AWH_CACHE", str(tmp_path))
    monkeypatch.setattr(programs, "_BROKEN", 0.9)  # so that every bond counts as broken
    found = parameters_of(entry_of_smiles("CO"), GAFF2)
    assert "without AM1's own optimisation" in found.source and found.terms.charges[1] == pytest.approx(-0.6, abs=0.02)


def test_many_threads_assign_charges_once_and_names_stay_text(amber_tools, monkeypatch, tmp_path):
    calls, run = [], subprocess.run
    monkeypatch.setattr(subprocess, "run", lambda words, **options: calls.append(words) or run(words, **options))
    monkeypatch.setenv("OPENMM_AWH_CACHE", str(tmp_path / "cache"))
    entry, files = entry_of_smiles("C", "../marsh gas; 50%"), SystemFiles(parameters=tmp_path / "store")
    with ThreadPoolExecutor(4) as pool:
        found = list(pool.map(lambda _: ensure_parameterised(entry, files), range(4)))
    assert found == [found[0]] * 4 and sum("bcc" in words for words in calls) == 1
    assert "marsh" not in str(calls) + str(list(tmp_path.rglob("*")))


def test_a_damaged_cache_is_made_again_and_a_damaged_store_is_named(amber_tools, monkeypatch, tmp_path):
    monkeypatch.setenv("OPENMM_AWH_CACHE", str(tmp_path / "cache"))
    entry, files = entry_of_smiles("C"), SystemFiles(parameters=tmp_path / "store")
    first = ensure_parameterised(entry, files)
    for path in tmp_path.rglob("*.json"):
        path.write_text(path.read_text()[:20])
    assert parameters_of(entry, GAFF2) == first
    with pytest.raises(InputError, match="is damaged"):
        parameters_of(entry, files)


def test_the_store_is_found_under_another_spelling_of_the_smiles(amber_tools, monkeypatch, tmp_path):
    entry, files = entry_of_smiles("CO"), SystemFiles(parameters=tmp_path)
    first, (path,) = ensure_parameterised(entry, files), tmp_path.glob("*.json")
    path.rename(path.with_name(f"other{path.name}"))
    without_amber_tools(monkeypatch, tmp_path)
    assert parameters_of(entry, files) == first


def test_a_check_leaves_no_folder(amber_tools, tmp_path):
    text = calculation_of(Hydration, None, smiles="OC", output=tmp_path / "run", **SHORT).preview()
    assert "molecule OC: CO, neutral, protonated as given; GAFF 2" in text and not (tmp_path / "run").exists()


@pytest.mark.slow
def test_a_resume_needs_no_amber_tools_and_refuses_other_parameters(amber_tools, monkeypatch, tmp_path):
    (tmp_path / "pair.smi").write_text("CO methanol\nCCO ethanol\n")
    one, pair = ({"output": tmp_path / name, "resume": True} | SHORT for name in ("one", "pair"))
    hydration(smiles="CO", steps=40, **one)
    relative(tmp_path / "pair.smi", steps=40, **pair)
    with pytest.raises(InputError, match="resume"):
        hydration(smiles="CO", molecule_forcefield="gaff", steps=80, **one)
    without_amber_tools(monkeypatch, tmp_path)
    assert hydration(smiles="CO", steps=80, **one).steps == 80
    assert [leg.steps for leg in relative(tmp_path / "pair.smi", steps=80, **pair).legs.values()] == [80, 80]


@pytest.mark.slow
def test_openff_gives_the_energies_of_its_own_toolkit(amber_tools, missing, tmp_path):
    try:
        from openff import toolkit
    except ImportError:
        missing("OpenFF")
    molecule = Chem.RenumberAtoms(in_space("CC(N)=O"), [8, 2, 5, 0, 7, 1, 3, 6, 4])
    ours = small_molecule(entry_of(molecule, tmp_path), dataclasses.replace(GAFF2, molecule_forcefield="openff-2.2.1"))
    theirs = toolkit.Molecule.from_rdkit(molecule)
    theirs.partial_charges = toolkit.Quantity(ours.terms.charges, "elementary_charge")
    field = toolkit.ForceField("openff_unconstrained-2.2.1.offxml")
    expected = field.create_openmm_system(theirs.to_topology(), charge_from_molecules=[theirs])
    energies = [energy_and_forces(s, ours.positions)[0] for s in (ours.alone(Md(constraints="none")).system, expected)]
    assert energies[0] == pytest.approx(energies[1], abs=1e-3)
