"""Complexes from a protein's PDB and posed ligands. Alanine dipeptide stands in for the protein."""

import re

import numpy as np
import openmm
import pytest
from rdkit import Chem

from openmm_awh import AWHWarning, InputError, binding, relative
from openmm_awh.building.complexes import built_complex, check_pose
from openmm_awh.coordinates import geometry
from openmm_awh.inputs.lennard_jones import charges_of
from openmm_awh.inputs.molecules import is_water
from openmm_awh.inputs.protein import read_protein
from openmm_awh.inputs.settings import Md, SystemFiles
from openmm_awh.inputs.small_molecules import entry_of_smiles, molecule_of, read_entries
from tests.inputs.test_small_molecules import entry_of, in_space
from tests.molecules import SYSTEMS

PEPTIDE, LIGANDS = SYSTEMS / "alanine_dipeptide.pdb", SYSTEMS / "fragments.sdf"
ATOMS = [line for line in PEPTIDE.read_text().split("\n") if line.startswith(("ATOM", "HETATM"))]
METHANOL = read_entries(LIGANDS)[0]
POSE = molecule_of(METHANOL).GetConformer().GetPositions()
MD = Md(cutoff=0.6)


def record(name, residue, number, point, element):
    x, y, z = point
    return f"HETATM{number:5} {name:<4} {residue:>3} B{number:4}    {x:8.3f}{y:8.3f}{z:8.3f}  1.00  0.00{element:>12}"


def protein(folder, lines, **keys):
    (folder / "protein.pdb").write_text("\n".join(lines))
    return SystemFiles.read({"topology": folder / "protein.pdb"} | keys)


def moved(molecule, shift, folder):
    for index, point in enumerate(molecule.GetConformer().GetPositions() + shift):
        molecule.GetConformer().SetAtomPosition(index, point.tolist())
    return entry_of(molecule, folder)


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([line for line in ATOMS if " CB " not in line], "ALA 2 of chain A lacks CB.*pdbfixer"),
        ([line.replace("ALA", "LYS") for line in ATOMS], "LYS 2 of chain A lacks CG CD CE NZ"),
        ([line for line in ATOMS if line[77] != "H"], "missing hydrogens, in ACE 1.*pdbfixer"),
        ([line for line in ATOMS if " HA " not in line], "missing or surplus atoms in ALA 2"),
        ([line[:30] + "  20.000" + line[38:] if "NME" in line else line for line in ATOMS], "gap in a chain: ALA 2"),
        ([*ATOMS, "TER", record("S", "SO4", 50, (9, 9, 9), "S")], "does not know: SO4 50 of chain B"),
        ([*ATOMS, "TER", record("P", "POP", 50, (9, 9, 9), "P")], "has lipids"),
        ([*ATOMS, "TER", *(record("O", "HOH", n, (n, 0, 0), "O") for n in range(30, 90))], "solvated already"),
    ],
)
def test_a_protein_that_needs_mending_is_refused_by_name(lines, message, tmp_path):
    with pytest.raises(InputError, match=message):
        read_protein(protein(tmp_path, lines, forcefield=["amber14/protein.ff14SB.xml", "amber14/tip3p.xml"]))


def test_a_bad_pose_is_refused_by_name(tmp_path):
    files = SystemFiles.read({"topology": PEPTIDE})
    np.testing.assert_allclose(check_pose(METHANOL, files), POSE[:2] / 10)
    for entry, message in (
        (entry_of_smiles("CO", "flat"), "flat: It has no 3D pose"),
        (moved(molecule_of(METHANOL), -POSE[0], tmp_path), "methanol: It clashes.*CH3 of ACE 1"),
        (moved(molecule_of(METHANOL), 20, tmp_path), "methanol: It lies outside the protein"),
    ):
        with pytest.raises(InputError, match=message):
            check_pose(entry, files)


@pytest.mark.parametrize("salt", ["150 mM", "0.15 M", 0.15, 150 * openmm.unit.millimolar])
def test_salt_in_any_spelling(salt):
    assert SystemFiles.read({"topology": PEPTIDE, "salt": salt}).salt == pytest.approx(0.15)


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"salt": 150}, "150 mM"),
        ({"forcefield": ["amber14/protein.ff14SB.xml", "implicit/obc2.xml"]}, "go with Amber's"),
        ({"box": 3}, "box would be ignored"),
        ({"padding": 0.5}, "at least the cutoff"),
        ({"forcefield": "amber14/protein.ff14SB.xml"}, "has no water"),
    ],
)
def test_bad_settings(keywords, message, amber_tools):
    with pytest.raises(InputError, match=message):
        binding(PEPTIDE, ligand=METHANOL, output="unused", **keywords)


@pytest.mark.slow
@pytest.mark.parametrize("water", ["tip3p", "opc"])
def test_the_box_is_neutral_and_salty_and_keeps_the_crystal(water, amber_tools, tmp_path):
    crystal = [record("O", "HOH", 40, (-6, 4, 4), "O"), record("O", "HOH", 41, POSE[0], "O")]
    lines = [*ATOMS, "TER", *crystal, record("MG", "MG", 42, (-6, -4, -4), "Mg")]
    files = protein(tmp_path, lines, salt=0.5, padding=1.8, forcefield=["amber14-all.xml", f"amber14/{water}.xml"])
    formate = in_space("[O-]C=O")
    ligand = moved(formate, POSE[0] - formate.GetConformer().GetPositions()[1], tmp_path)
    with pytest.warns(AWHWarning, match="left out: 41"):
        (built, atoms), (again, _) = (built_complex(files, MD, (ligand, files)) for _ in range(2))
    assert openmm.XmlSerializer.serialize(built.system) == openmm.XmlSerializer.serialize(again.system)
    np.testing.assert_array_equal(built.positions, again.positions)
    charges, residues = charges_of(built.system), list(built.topology.residues())
    assert [charges.sum(), charges[atoms].sum()] == pytest.approx([0, -1], abs=1e-4)
    names, waters = [residue.name for residue in residues], list(filter(is_water, residues))
    assert names.count("MG") == 1 and names.count("CL") - 1 == names.count("NA") == pytest.approx(
        len(waters) / 111, abs=1
    )
    oxygens = built.positions[[next(water.atoms()).index for water in waters]]
    assert waters[0].id == "40" and oxygens[0] == pytest.approx([-0.6, 0.4, 0.4])
    np.testing.assert_allclose(built.positions[atoms], molecule_of(ligand).GetConformer().GetPositions() / 10)
    others = built.positions[[atom.index for atom in built.topology.atoms() if len(atom.residue) == 1] + atoms[:3]]
    assert geometry.length(geometry.imaged(oxygens[1:, None] - np.vstack([others, oxygens[:1]]), built.box)).min() > 0.2


@pytest.mark.slow
def test_binding_and_relative_run_and_resume_from_a_pdb_and_an_sdf(amber_tools, tmp_path):
    short = {"equilibration": 50, "cutoff": 0.6, "walkers": 1, "platform": "CPU", "progress": False, "resume": True}
    short["padding"] = 1.6
    (tmp_path / "one.sdf").write_text(Chem.MolToMolBlock(molecule_of(METHANOL)))
    for steps in (40, 80):
        pair = relative(LIGANDS, PEPTIDE, output=tmp_path / "pair", steps=steps, **short)
        one = binding(
            PEPTIDE,
            ligand=tmp_path / "one.sdf",
            restraint="distance",
            radius=0.45,
            output=tmp_path / "one",
            steps=steps,
            **short,
        )
    for cycle in (pair, one):
        assert {name: leg.steps for name, leg in cycle.legs.items()} == {"complex": 80, "solvent": 80}
        assert not cycle.converged and len(re.findall("protein: alanine_dipeptide.pdb, 3 residues", str(cycle))) == 1
