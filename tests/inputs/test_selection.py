"""Selections: MDTraj's language, the files' own labels, and no guessing."""

import functools

import mdtraj
import numpy as np
import openmm
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openmm import app

from openmm_awh import AWHWarning, InputError
from openmm_awh.inputs.selection import describe, select
from tests.inputs.samples import POSITIONS, read, write_chain, write_gro
from tests.molecules import SYSTEMS

# The name, residue, chain, number, insertion code, segment and element of each atom.
ATOMS = [
    ("CA", "HID", "A", 52, " ", "PROA", "C"),
    ("HN", "HID", "A", 52, " ", "PROA", "H"),
    ("CA", "ARG", "A", 52, "A", "PROA", "C"),
    ("NE", "ARG", "A", 52, "A", "PROA", "N"),
    ("CA", "CYS", "A", 53, " ", "PROA", "C"),
    ("CA", "CYX", "B", 53, " ", "PROB", "C"),
    ("C1'", "DA", "C", -1, " ", "DNA", "C"),
    ("H5''", "DA", "C", -1, " ", "DNA", "H"),
    ("Na+", "Na+", "D", 900, " ", "IONS", "Na"),
    ("OW", "SOL", "D", 901, " ", "WAT", "O"),
]
GROUPS = "[ Protein ]\n1 2\n[ C-alpha_&_r_52 ]\n1\n3 ; two\n[ Twice ]\n1\n[ Twice ]\n2\n"


@pytest.fixture(scope="module")
def labelled(tmp_path_factory):
    folder, system = tmp_path_factory.mktemp("labelled"), openmm.System()
    with open(folder / "a.pdb", "w") as file:
        for i, (name, residue, chain, number, code, segment, element) in enumerate(ATOMS):
            system.addParticle(1.0)
            file.write(f"ATOM  {i + 1:5d} {name:<4} {residue:>3} {chain}{number:4d}{code}   {i:8.3f}{0:8.3f}{0:8.3f}")
            file.write(f"  1.00  0.00      {segment:<4}{element:>2}\n")
    (folder / "a.xml").write_text(openmm.XmlSerializer.serialize(system))
    (folder / "a.ndx").write_text(GROUPS)
    return read(folder / "a.pdb", system=folder / "a.xml", index=folder / "a.ndx")


@pytest.mark.parametrize(
    ("text", "atoms"),
    [
        ("resname Na+", [8]),
        ("name C1' H5''", [6, 7]),
        ("name \"C1'\" or name 'CA' and resSeq 52A", [2, 6]),
        ("resSeq -1", [6, 7]),
        ("resSeq 52 and icode ''", [0, 1]),
        ("chain A and resSeq 52 to 53 and name CA", [0, 2, 4]),
        ("resSeq 53 and chain A B", [4, 5]),
        ("resSeq 53 and segname PROB", [5]),
        ("resname HID and name HN", [1]),
        ("resname HIS and name H", [1]),
        ("resname HOH and name O", [9]),
        ("not resname HOH and not protein and not nucleic", [8]),
        ("NAME NE AND RESNAME ARG", [3]),
        ("resname arg and name ca", [2]),
        ("group Protein and not name CA", [1]),
        ("C-alpha_&_r_52", [0, 2]),
        ("group C-alpha_&_r_52 and resname ARG", [2]),
        ("protein", [0, 1, 2, 3, 4, 5]),
        ("7", [7]),
    ],
)
def test_labels_are_those_of_the_file(text, atoms, labelled):
    assert select(text, labelled, "atoms") == atoms


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("resSeq 52 name CA", '"and" or an "or" is missing before name'),
        ("resname ARG protein", "missing before protein"),
        ("protein not name CA", "missing before not"),
        ("resSeq 53 and name CA", "ambiguous.* number 53"),
        ("chain A and resSeq 52", "ambiguous.* icode"),
        ("Protein", 'ambiguous. Write "group Protein"'),
        ("group Twice", "2 different groups"),
        ("group Protien", "Did you mean 'Protein'"),
        ("resSeq 1-5", "1 to 5"),
        ("(name CA", "not closed"),
        ("CA", "Names need keywords"),
        ("segname PROC", "segments are named PROA, PROB"),
    ],
)
def test_a_doubtful_selection_is_refused(text, message, labelled):
    with pytest.raises(InputError, match=message):
        select(text, labelled, "atoms")


def test_a_name_that_openmm_gives_to_more_residues_than_the_file_does(labelled):
    with pytest.warns(AWHWarning, match="it would take 2"):
        assert select("resname CYS", labelled, "atoms") == [4]


def test_a_selection_is_echoed_with_its_count_and_first_residues(labelled):
    assert describe([2], labelled) == "2 (ARG52A CA)"
    assert describe(list(range(10)), labelled).endswith(
        "10 atoms in all, of 7 residues: HID52, ARG52A, CYS53, CYX53 … SOL901"
    )


def test_residue_numbers_of_a_topology_and_its_coordinates(tmp_path):
    top, gro = write_chain(tmp_path)
    assert select("resSeq 8 and segname M", read(top, gro), "atoms") == [3, 4]
    molecules = read(top, write_gro(gro, POSITIONS, numbers=(8, 8, 8, 9, 9)))
    assert select("resSeq 9", molecules, "atoms") == [3, 4]
    with pytest.raises(InputError, match="in two ways"):
        select("resSeq 8", molecules, "atoms")


def test_an_index_file_of_another_system(tmp_path):
    (tmp_path / "a.ndx").write_text("[ A ]\n1 2\n3 6\n")
    with pytest.raises(InputError, match="a.ndx, line 3: there is no atom 6"):
        read(*write_chain(tmp_path), index=tmp_path / "a.ndx")


def test_a_cif_file_keeps_its_names(tmp_path):
    pdb = app.PDBFile(str(SYSTEMS / "alanine_dipeptide.pdb"))
    next(atom for atom in pdb.topology.atoms() if atom.name == "H").name = "HN"
    with open(tmp_path / "a.cif", "w") as file:
        app.PDBxFile.writeFile(pdb.topology, pdb.positions, file)
    assert describe([7], read(tmp_path / "a.cif", forcefield="amber99sb.xml")) == "7 (ALA2 HN)"


@functools.cache
def alanine():
    molecules = read(SYSTEMS / "alanine_dipeptide.pdb", forcefield="amber99sb.xml")
    return molecules, mdtraj.Topology.from_openmm(molecules.topology)


CONDITIONS = (
    "protein, backbone, sidechain, water, all, name CA C N, resname ALA, resid 1 to 2, resSeq 1, index < 9, "
    "4 <= index, element H, type != C, mass > 13, name =~ 'H.*', n_bonds 4, chainid 0, rescode A"
)
SELECTIONS = st.recursive(
    st.sampled_from(CONDITIONS.split(", ")).map("({})".format),
    lambda inner: st.one_of(
        inner.map("(not {})".format),
        st.tuples(inner, st.sampled_from(["and", "or"]), inner, st.sampled_from(["and", "or"]), inner).map(" ".join),
    ),
    max_leaves=4,
)


@pytest.mark.slow
@given(SELECTIONS)
def test_the_language_is_that_of_mdtraj(text):
    molecules, theirs = alanine()
    try:
        found = select(text, molecules, "atoms")
    except InputError as error:
        assert "matches no atoms" in str(error)
        found = []
    np.testing.assert_array_equal(found, theirs.select(text))


@given(
    st.lists(
        st.sampled_from(
            ["name", "resSeq", "group", "to", "and", "not", "(", ")", "<", "=~", "CA", "1", "'", "*", "[", "mass"]
        ),
        max_size=6,
    )
)
def test_any_words_select_atoms_or_are_explained(words):
    try:
        assert select(" ".join(words), alanine()[0], "atoms")
    except InputError as error:
        assert str(error).startswith("atoms: ")
