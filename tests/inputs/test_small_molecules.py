"""Reading SMILES, SDF and MOL2, which needs no AmberTools."""

import pytest
from rdkit import Chem
from rdkit.Chem import rdDepictor, rdDistGeom

from openmm_awh import InputError
from openmm_awh.inputs.settings import SystemFiles
from openmm_awh.inputs.small_molecules import entry_of_smiles, molecule_of, read_entries
from tests.molecules import SYSTEMS

MOL2 = """@<TRIPOS>MOLECULE
wood spirit
 6 5 1 0 0
SMALL
USER_CHARGES

@<TRIPOS>ATOM
 1 O1  0.740  0.000  0.000 O.3 1 MOL -0.6000
 2 C1 -0.680  0.000  0.000 C.3 1 MOL  0.1100
 3 H1  1.050  0.910  0.000 H   1 MOL  0.4000
 4 H2 -1.030 -1.030  0.000 H   1 MOL  0.0300
 5 H3 -1.080  0.490  0.890 H   1 MOL  0.0300
 6 H4 -1.080  0.490 -0.890 H   1 MOL  0.0306
@<TRIPOS>BOND
 1 1 2 1
 2 1 3 1
 3 2 4 1
 4 2 5 1
 5 2 6 1
"""


def in_space(smiles, seed=1):
    molecule = Chem.AddHs(Chem.MolFromSmiles(smiles))
    rdDistGeom.EmbedMolecule(molecule, randomSeed=seed)
    return molecule


def entry_of(molecule, folder):
    (folder / "one.sdf").write_text(Chem.MolToMolBlock(molecule))
    return read_entries(folder / "one.sdf")[0]


@pytest.mark.parametrize(
    ("smiles", "fault"),
    [
        ("CC(O)CC", r"stereochemistry is undefined at atom 2 \(C\)"),
        ("C1CCC2CCCCC2C1", "stereochemistry is undefined"),
        ("CC=CC", "stereochemistry is undefined at atoms 2"),
        ("CC(=O)[O-].[Na+]", "salt or a mixture"),
        ("[CH2]C", r"radical, at atom 1 \(C\)"),
        ("CB(O)O", "element B"),
        ("C*", "placeholder"),
        ("c1ccnc1", r"\[nH\]"),
        ("C(C)(C)(C)(C)C", "too many bonds"),
        ("ethanol", "not a SMILES"),
    ],
)
def test_what_cannot_be_simulated_is_named(smiles, fault):
    with pytest.raises(InputError, match=fault):
        molecule_of(entry_of_smiles(smiles))


@pytest.mark.parametrize("smiles", ["C[C@H](O)CC", "C/C=C/C", "C1CC2CCC1C2", "COP(=O)([O-])OCC", "C[NH3+]"])
def test_what_leaves_no_choice_is_taken(smiles):
    assert entry_of_smiles(smiles).fault is None


def test_a_structure_needs_its_hydrogens_and_a_drawing_does_not(tmp_path):
    bare = Chem.RemoveHs(in_space("CC(C)CO"))
    assert "missing hydrogens" in entry_of(bare, tmp_path).fault
    rdDepictor.Compute2DCoords(bare)
    drawn = molecule_of(entry_of(bare, tmp_path))
    assert (drawn.GetNumAtoms(), drawn.GetNumConformers()) == (15, 0)


def test_a_structure_gives_its_own_isomer(tmp_path):
    for smiles in ("CC[C@H](C)O", "CC[C@@H](C)O"):
        assert entry_of(in_space(smiles), tmp_path).smiles == Chem.CanonSmiles(smiles)


@pytest.mark.parametrize(
    "text",
    [
        "CO wood spirit\nCCO ethanol\n",
        "\ufeff# two alcohols\r\n\r\nOC\twood spirit\r\nOCC\tethanol",
        'Name;SMILES\n"wood spirit";CO\nethanol;CCO\n;\n',
    ],
)
def test_lists_of_smiles(text, tmp_path):
    (tmp_path / "list.smi").write_bytes(text.encode())
    found = [(entry.name, entry.smiles) for entry in read_entries(tmp_path / "list.smi")]
    assert found == [("wood spirit", "CO"), ("ethanol", "CCO")]


def test_a_bad_record_does_not_hide_the_others(tmp_path):
    first, second, _ = (SYSTEMS / "fragments.sdf").read_text().split("$$$$\n")
    (tmp_path / "three.sdf").write_text("$$$$\n".join([first, second[:200] + "\n", second]))
    found = [(entry.smiles, bool(entry.fault)) for entry in read_entries(tmp_path / "three.sdf")]
    assert found == [("CO", False), ("", True), ("CCO", False)]


def test_a_file_of_one_molecule_is_an_entry(tmp_path):
    (tmp_path / "one.mol2").write_text(MOL2)
    entry = SystemFiles.read({"topology": tmp_path / "one.mol2"}).entry
    assert (entry.name, entry.smiles) == ("wood spirit", "CO")
    with pytest.raises(InputError, match="Give only one"):
        SystemFiles.read({"topology": tmp_path / "one.mol2", "smiles": "CO"})
