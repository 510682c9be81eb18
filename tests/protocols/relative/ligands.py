"""Ligands from SMILES, with a made-up force field, in the files that `relative` reads."""

import functools
import itertools
import math
import tempfile
from pathlib import Path

import numpy as np
from openmm import app
from rdkit import Chem
from rdkit.Chem import AllChem

from openmm_awh.coordinates.hybrid.molecule import Hybrid
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.relative import Relative
from openmm_awh.protocols.relative.ligands import read_ligands
from openmm_awh.protocols.relative.mapping import find_map
from systems import build

FOLDER = tempfile.TemporaryDirectory()
PAIRS = {"H": (0.25, 0.07), "C": (0.34, 0.4), "N": (0.32, 0.7), "O": (0.3, 0.8), "F": (0.31, 0.25), "S": (0.36, 1.0)}
PAIRS["Cl"] = (0.35, 1.1)
AMIDE = Chem.MolFromSmarts("[NX3]C=O")


def molecule_of(smiles):
    molecule = Chem.AddHs(Chem.MolFromSmiles(smiles))
    AllChem.EmbedMolecule(molecule, randomSeed=1)
    AllChem.MMFFOptimizeMolecule(molecule)
    AllChem.ComputeGasteigerCharges(molecule)
    positions, atoms = molecule.GetConformer().GetPositions() / 10, []
    charges = np.round([atom.GetDoubleProp("_GasteigerCharge") for atom in molecule.GetAtoms()], 3)
    charges[0] += Chem.GetFormalCharge(molecule) - charges.sum()
    for atom, charge in zip(molecule.GetAtoms(), charges):
        symbol, is_hydroxyl = atom.GetSymbol(), atom.GetAtomicNum() == 1 and atom.GetNeighbors()[0].GetSymbol() == "O"
        sigma, epsilon = (0.1, 0.0) if is_hydroxyl else PAIRS[symbol]
        atoms.append(build.Atom(f"{symbol}{atom.GetIdx()}", symbol, atom.GetMass(), charge, sigma, epsilon))
    bonds, torsions, amides = {}, {}, [set(match[:2]) for match in molecule.GetSubstructMatches(AMIDE)]
    for bond in molecule.GetBonds():
        i, j = bond.GetBeginAtomIdx(), bond.GetEndAtomIdx()
        to_hydrogen = {"C": 0.109, "N": 0.101, "O": 0.096}[atoms[i].element] if atoms[j].element == "H" else None
        bonds[i, j] = (to_hydrogen or round(np.linalg.norm(positions[i] - positions[j]), 3), 250_000)
        is_stiff = bond.GetBondTypeAsDouble() in (1.5, 2) or {i, j} in amides
        is_straight = any(str(molecule.GetAtomWithIdx(end).GetHybridization()) == "SP" for end in (i, j))
        ends = (
            [n.GetIdx() for n in molecule.GetAtomWithIdx(a).GetNeighbors() if n.GetIdx() != b]
            for a, b in ((i, j), (j, i))
        )
        for first, last in itertools.product(*ends):
            torsions[first, i, j, last] = (2, -15.0) if is_stiff else (3, 0.0 if is_straight else 0.7)
    angles = {}
    for triple in build.bonded_triples(bonds):
        one, other = (build.normalised(positions[end] - positions[triple[1]]) for end in triple[::2])
        angles[triple] = (round(math.degrees(math.acos(np.clip(one @ other, -1, 1)))), 400)
    return build.Molecule("LIG", atoms, positions, bonds, angles, torsions)


def written(name, *molecules):
    stem = Path(tempfile.mkdtemp(dir=FOLDER.name)) / "ligand"
    build.write_force_field(stem.with_suffix(".xml"), molecules)
    with open(stem.with_suffix(".pdb"), "w") as file:
        app.PDBFile.writeFile(build.topology_of(molecules), 10 * np.vstack([m.positions for m in molecules]), file)
    return {"name": name, "topology": stem.with_suffix(".pdb"), "forcefield": [stem.with_suffix(".xml")]}


@functools.cache
def files(smiles):
    return written(smiles, molecule_of(smiles))


def description_of(first, second, **settings):
    """Each ligand is SMILES or its table."""
    tables = [files(each) if isinstance(each, str) else each for each in (first, second)]
    tables[1] = tables[1] | {"name": "the same"} if tables[0]["name"] == tables[1]["name"] else tables[1]
    return Description.of(Relative, {"ligands": tables, "output": "unused", "cutoff": 0.6} | settings)


def legs_of(first, second, **settings):
    description = description_of(first, second, **settings)
    return description.protocol.legs(description)


@functools.cache
def read(smiles):
    description = description_of(smiles, smiles)
    return read_ligands(description.protocol.ligands[:1], description.system, description.md, [])[0]


def hybrid_of(first, second):
    ligands = [read(first).ligand, read(second).ligand]
    pairs = find_map(*ligands, is_posed=False)
    return Hybrid(ligands, [list(pairs), list(pairs.values())])
