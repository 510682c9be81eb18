"""One order of atoms and one conformer for each molecule, so that its parameters depend on nothing else."""

import numpy as np
from rdkit import Chem, rdBase
from rdkit.Chem import rdDistGeom, rdForceFieldHelpers

from ...core.logspace import Array
from ...errors import InputError

_CONFORMERS = 30
_SAME_ENERGY = 2  # decimals of kcal/mol: rounding errors must not decide between equal conformers


def standard_smiles(smiles: str) -> str:
    """That of the molecule or of its mirror image, since the two must have the same parameters."""
    mirrored = Chem.MolFromSmiles(smiles)
    for atom in mirrored.GetAtoms():
        atom.InvertChirality()
    return min(smiles, Chem.CanonSmiles(Chem.MolToSmiles(mirrored)))


def standard_molecule(smiles: str, positions: Array | None = None) -> Chem.Mol:
    """`positions` are in nm."""
    with rdBase.BlockLogs():
        molecule = Chem.AddHs(Chem.MolFromSmiles(smiles))
    if positions is not None:
        conformer = Chem.Conformer(len(positions))
        for index, point in enumerate(10 * np.asarray(positions)):
            conformer.SetAtomPosition(index, point.tolist())
        molecule.AddConformer(conformer)
    return molecule


def standard_conformer(smiles: str) -> Array:
    """The lowest in MMFF without its electrostatics, which would fold the molecule and so polarise its charges."""
    molecule, options = standard_molecule(smiles), rdDistGeom.ETKDGv3()
    options.randomSeed = 1
    with rdBase.BlockLogs():
        found = list(rdDistGeom.EmbedMultipleConfs(molecule, _CONFORMERS, options))
        if not found:
            options.useRandomCoords = True
            found = list(rdDistGeom.EmbedMultipleConfs(molecule, _CONFORMERS, options))
        if not found:
            raise InputError("No structure in space has these rings and stereocentres. Check its stereochemistry.")
        best = min(found, key=lambda index: round(_minimised(molecule, index), _SAME_ENERGY))
    return np.round(molecule.GetConformer(best).GetPositions() / 10, 5)


def places_in(molecule: Chem.Mol, standard: Chem.Mol) -> list[int]:
    """For each atom of the standard form, its index in the molecule."""
    places = _skeleton(molecule).GetSubstructMatch(_skeleton(standard))
    if len(places) != molecule.GetNumAtoms():
        raise InputError("Its atoms and bonds cannot be written as a SMILES. Check them, or export it again.")
    return list(places)


def symmetrised(charges: Array, molecule: Chem.Mol) -> Array:
    """Equal on atoms that only resonance or a rotation tells apart, and with the molecule's whole charge."""
    ranks = np.array(list(Chem.CanonicalRankAtoms(_skeleton(molecule), breakTies=False)))
    means = np.array([charges[ranks == rank].mean() for rank in ranks])
    return means + (Chem.GetFormalCharge(molecule) - means.sum()) / len(means)


def _minimised(molecule: Chem.Mol, conformer: int) -> float:
    molecule_copy = Chem.Mol(molecule)  # MMFF has its own idea of aromaticity, and writes it into the molecule
    properties = rdForceFieldHelpers.MMFFGetMoleculeProperties(molecule_copy, "MMFF94s")
    if properties is None:
        field = rdForceFieldHelpers.UFFGetMoleculeForceField(molecule, confId=conformer)
    else:
        properties.SetMMFFEleTerm(False)
        field = rdForceFieldHelpers.MMFFGetMoleculeForceField(molecule, properties, confId=conformer)
    field.Minimize(maxIts=1000)
    return field.CalcEnergy()


def _skeleton(molecule: Chem.Mol) -> Chem.Mol:
    """Elements and who is bonded to whom. With every hydrogen there, that is all but the resonance form."""
    skeleton = Chem.RWMol()
    for atom in molecule.GetAtoms():
        bare = Chem.Atom(atom.GetAtomicNum())
        bare.SetNoImplicit(True)
        skeleton.AddAtom(bare)
    for bond in molecule.GetBonds():
        skeleton.AddBond(bond.GetBeginAtomIdx(), bond.GetEndAtomIdx(), Chem.BondType.SINGLE)
    skeleton.UpdatePropertyCache(strict=False)
    Chem.FastFindRings(skeleton)
    return skeleton.GetMol()
