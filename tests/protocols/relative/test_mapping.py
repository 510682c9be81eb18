"""Which atoms are shared. An atom's name is its element and its place in the SMILES."""

import dataclasses
from xml.etree import ElementTree

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from openmm_awh import InputError
from openmm_awh.protocols.relative.drawing import as_svg
from openmm_awh.protocols.relative.mapping import find_map, given_map

from .ligands import hybrid_of, read


def own_heavy_atoms(hybrid, index):
    ligand = hybrid.ligands[index]
    return [ligand.atom_names[atom] for atom in hybrid.own_atoms(index) if atom in ligand.heavy_atoms]


@pytest.mark.parametrize(
    ("first", "second", "own", "others"),
    [
        ("Cc1ccccc1", "Nc1ccccc1", ["C0"], ["N0"]),
        ("CCC", "COC", [], []),
        ("Cc1ccccc1", "n1ccccc1", ["C0"], []),
        ("Cc1ccccc1", "C", ["C1", "C2", "C3", "C4", "C5", "C6"], []),
        ("Fc1ccccc1", "Clc1ccccc1", ["F0"], ["Cl0"]),  # the bond would stretch too far
        ("COc1ccccc1", "N#Cc1ccccc1", ["C0", "O1"], ["N0", "C1"]),  # from bent to linear
        ("OCc1ccccc1", "OCc1ccc2ccccc2c1", [f"C{n}" for n in range(2, 8)], [f"C{n}" for n in range(2, 12)]),
        ("CC/C=C/F", "CC/C=C\\F", ["C3", "F4"], ["C3", "F4"]),
    ],
)
def test_the_core(first, second, own, others):
    hybrid = hybrid_of(first, second)
    assert [own_heavy_atoms(hybrid, index) for index in (0, 1)] == [own, others]
    assert "ellipse" in as_svg(hybrid, [0, 1]) and ElementTree.fromstring(as_svg(hybrid, [1, 0])) is not None


def test_a_molecule_shares_all_with_a_turned_copy_of_itself():
    ligand = read("CC(C)[C@H](O)C(=O)Nc1ccccc1").ligand
    turned = dataclasses.replace(ligand, positions=Rotation.from_rotvec([1, 2, 0.5]).apply(ligand.positions) + 3)
    assert find_map(ligand, turned, is_posed=False) == {atom: atom for atom in range(len(ligand))}


def test_the_poses_choose_between_the_sides_of_a_ring():
    plain, substituted = read("c1ccccc1").ligand, read("Fc1ccccc1").ligand
    for shift in range(6):
        here, there = np.roll(plain.positions[:6], -shift, axis=0), substituted.positions[1:7]
        turn = Rotation.align_vectors(here - here.mean(0), there - there.mean(0))[0]
        posed = dataclasses.replace(
            substituted, positions=turn.apply(substituted.positions - there.mean(0)) + here.mean(0)
        )
        assert find_map(plain, posed, is_posed=True)[shift] == 1


def test_hydrogens_are_shared_only_with_the_same_constraint_and_parent():
    hybrid = hybrid_of("CC", "CN")
    first, second = hybrid.ligands
    shared = [(i, j) for i, j in zip(*hybrid.cores) if first.elements[i] == 1]
    assert len(shared) == 3 and {second.atom_names[second.neighbours[j][0]] for _, j in shared} == {"C0"}


def test_an_atom_that_changes_its_hybridisation_shares_two_neighbours_at_most():
    hybrid = hybrid_of("CCS(=O)(=O)NC", "CCC(=O)NC")
    sulfur = hybrid.ligands[0].neighbours[2]
    assert len(set(sulfur) & set(hybrid.cores[0])) <= 2


@pytest.mark.parametrize(("first", "second"), [("c1ccccc1", "c1ccc2ccccc2c1"), ("C1CCCCC1", "CCCCCC")])
def test_a_ring_that_would_break_is_refused(first, second):
    with pytest.raises(InputError, match="no common core.*ring cannot break"):
        hybrid_of(first, second)


def test_a_given_map_gets_its_hydrogens():
    pairs = given_map(read("CCO").ligand, read("CCN").ligand, (("C0", "C0"), (1, 1)))
    assert len(pairs) == 7 and 2 not in pairs


@pytest.mark.parametrize(
    ("first", "second", "pairs", "reason"),
    [
        ("CCO", "CCN", [(0, 0), (2, 2)], "not joined"),
        ("CCO", "CCN", [(0, 1), (1, 0), (2, 2)], "not bonded alike"),
        ("CCO", "CCN", [(0, 0), (1, 0)], "only once"),
        ("CCO", "CCN", [("C7", 0)], "no atom 'C7'"),
        ("CCO", "CCN", [(2, 2), ("H8", "H8")], "do not both have Lennard-Jones"),
        ("CC", "CN", [(0, 0), (1, 1), ("H5", "H5")], "different lengths"),
        ("C1CCCCC1", "CCCCCC", [(0, 0), (1, 1)], "ring would break"),
        ("C[C@H](N)O", "C[C@@H](N)O", [(n, n) for n in range(4)], "mirror image"),
        ("CC/C=C/F", "CC/C=C\\F", [(n, n) for n in range(5)], "cis in one"),
        ("CC/C=C/F", "CC/C=C\\F", [(n, n) for n in range(4)] + [("H5", "H5")], "does not rotate"),
    ],
)
def test_a_given_map_is_checked(first, second, pairs, reason):
    with pytest.raises(InputError, match=reason):
        given_map(read(first).ligand, read(second).ligand, tuple(pairs))
