"""One small molecule's text as an RDKit molecule, or the reason why it cannot be simulated."""

import itertools
import re

import numpy as np
from rdkit import Chem, rdBase
from rdkit.Chem import rdDetermineBonds, rdDistGeom

from ..errors import InputError

ELEMENTS = ("H", "C", "N", "O", "F", "P", "S", "Cl", "Br", "I")
FILE_CHARGE = "file_charge"  # a property of each atom, if the file gives partial charges
NUMBER = "number_in_file"
_ADD_HYDROGENS = "Add them in the protonation state that you mean, as with `obabel -h` or RDKit's AddHs."
_OWN_FILES = "Parameterise it yourself, and give its Amber, GROMACS or CHARMM files."
_BOND_LENGTHS = (0.7, 2.6)  # Å
_MOST_ATOMS = 300


def parse_smiles(text: str) -> Chem.Mol:
    options = Chem.SmilesParserParams()
    options.sanitize, options.removeHs, options.parseName = False, False, False
    with rdBase.BlockLogs():
        molecule = Chem.MolFromSmiles(text, options) if text.isascii() else None
    if molecule is None or not molecule.GetNumAtoms():
        raise InputError(f"'{text[:80]}' is not a SMILES. Check its brackets, ring numbers and letter case.")
    molecule.RemoveAllConformers()
    _sanitize(molecule)
    Chem.AssignStereochemistry(molecule, cleanIt=True, force=True)
    return molecule


def parse_molfile(text: str) -> Chem.Mol:
    """A drawing loses its coordinates, so a molecule has a conformer only if that is a structure in space."""
    with rdBase.BlockLogs():
        molecule = Chem.MolFromMolBlock(text, sanitize=False, removeHs=False)
    if molecule is None or not molecule.GetNumAtoms():
        raise InputError("Its table of atoms and bonds is empty, cut short or out of its columns. Export it again.")
    _sanitize(molecule)
    has_hydrogens = not any(atom.GetTotalNumHs() for atom in molecule.GetAtoms())
    can_be_flat = has_hydrogens and all(atom.GetDegree() < 4 for atom in molecule.GetAtoms())
    positions = molecule.GetConformer().GetPositions()
    if np.ptp(positions[:, 2]) > 1e-3 or (can_be_flat and positions.any() and "3D" in text.split("\n")[1]):
        return _in_space(molecule)
    with rdBase.BlockLogs():
        molecule = Chem.MolFromMolBlock(text, removeHs=False)  # which reads the wedges
    molecule.RemoveAllConformers()
    return molecule


def parse_mol2(text: str) -> Chem.Mol:
    """The format has no formal charges, so they follow from the atoms' types and hydrogens."""
    try:
        atoms, bonds = _section(text, "ATOM"), _section(text, "BOND")
        types, charges = [row[5] for row in atoms], [float(row[8]) for row in atoms if len(row) > 8]
        has_charges = len(charges) == len(atoms) and any(charges)
        with rdBase.BlockLogs():
            if all(kind.islower() for kind in types):
                molecule = _from_gaff_types(atoms, bonds, round(sum(charges)))
            else:
                molecule = Chem.MolFromMol2Block(text, sanitize=False, removeHs=False)
    except (ValueError, IndexError, KeyError, RuntimeError):
        molecule = None
    if molecule is None or not atoms or molecule.GetNumAtoms() != len(atoms):
        raise InputError("Its atoms, their types or its bonds cannot be read as MOL2. Convert it to an SDF.")
    _sanitize(molecule)
    _mend_nitro_groups(molecule)
    for atom, charge in zip(molecule.GetAtoms(), charges if has_charges else []):
        atom.SetDoubleProp(FILE_CHARGE, charge)
    bare = [a for a in molecule.GetAtoms() if a.GetNumRadicalElectrons() or a.GetSymbol() == "C" and _lacks_bonds(a)]
    if bare:
        raise InputError(f"It lacks hydrogens on {_listed(bare)}, or is a radical. {_ADD_HYDROGENS}")
    molecule, net = _in_space(molecule), Chem.GetFormalCharge(molecule)
    if has_charges and "GASTEIGER" not in text.upper() and abs(sum(charges) - net) > 0.5:
        raise InputError(
            f"Its partial charges add up to {sum(charges):+.2f}, but its atoms and bonds give {net:+d}. Check its "
            "hydrogens, or give it as an SDF, which states the formal charges."
        )
    return molecule


def canonical_smiles(molecule: Chem.Mol) -> str:
    with rdBase.BlockLogs():
        written = Chem.MolToSmiles(Chem.RemoveHs(_plain(molecule)))
        again = Chem.MolFromSmiles(written)  # which forgets all that a SMILES cannot say
    return written if again is None else Chem.MolToSmiles(again)


def checked(molecule: Chem.Mol) -> Chem.Mol:
    """With all its hydrogens, after the atoms that it has."""
    parts = Chem.GetMolFrags(molecule, asMols=True)
    if len(parts) > 1:
        listed = ", ".join(map(canonical_smiles, parts[:4]))
        raise InputError(f"It is a salt or a mixture, of {len(parts)} parts: {listed}. Keep the one that you mean.")
    foreign = sorted({atom.GetSymbol() for atom in molecule.GetAtoms()} - set(ELEMENTS))
    if any(atom.GetAtomicNum() == 0 or atom.HasQuery() for atom in molecule.GetAtoms()):
        raise InputError("It has a placeholder (*, R or a query) in place of an atom. Draw the whole molecule.")
    if foreign:
        raise InputError(
            f"There are no parameters for the element {', '.join(foreign)}, only for {', '.join(ELEMENTS)}. "
            + _OWN_FILES
        )
    if radicals := [atom for atom in molecule.GetAtoms() if atom.GetNumRadicalElectrons()]:
        raise InputError(
            f"It is a radical, at {_listed(radicals)}, and the force fields are for closed shells. If a hydrogen or "
            "a charge is missing there, add it."
        )
    if molecule.GetNumConformers() and (bare := [atom for atom in molecule.GetAtoms() if atom.GetTotalNumHs()]):
        raise InputError(f"It is a 3D structure with missing hydrogens, on {_listed(bare)}. {_ADD_HYDROGENS}")
    whole = Chem.AddHs(_plain(molecule))
    if whole.GetNumAtoms() == 1 or whole.GetNumAtoms() > _MOST_ATOMS:
        raise InputError(f"A small molecule has 2 to {_MOST_ATOMS} atoms, and this {whole.GetNumAtoms()}. {_OWN_FILES}")
    if not molecule.GetNumConformers():
        _check_stereochemistry(molecule)
    return whole


def _sanitize(molecule: Chem.Mol) -> None:
    with rdBase.BlockLogs():
        try:
            Chem.SanitizeMol(molecule)
        except Chem.AtomValenceException as error:
            atom = _listed([molecule.GetAtomWithIdx(error.cause.GetAtomIdx())])
            raise InputError(f"It has too many bonds at {atom}. Mend the bonds, or give the atom its charge.") from None
        except (Chem.MolSanitizeException, RuntimeError):
            raise InputError(
                "Its aromatic bonds cannot be written as single and double ones. Most often a ring nitrogen lacks "
                "its hydrogen, as in [nH], or its charge."
            ) from None


def _in_space(molecule: Chem.Mol) -> Chem.Mol:
    positions = molecule.GetConformer().GetPositions()
    for bond in molecule.GetBonds():
        length = np.linalg.norm(positions[bond.GetBeginAtomIdx()] - positions[bond.GetEndAtomIdx()])
        if not _BOND_LENGTHS[0] < length < _BOND_LENGTHS[1]:
            ends = _listed([bond.GetBeginAtom(), bond.GetEndAtom()])
            raise InputError(f"The bond between {ends} is {length:.2f} Å long. Mend the coordinates, which are in Å.")
        bond.SetStereo(Chem.BondStereo.STEREONONE)
        bond.SetBondDir(Chem.BondDir.NONE)
    molecule.GetConformer().Set3D(True)
    Chem.AssignStereochemistryFrom3D(molecule)
    flat = Chem.RWMol(molecule)
    flat.SetStereoGroups([])  # the coordinates say which isomer it is
    return flat.GetMol()


def _plain(molecule: Chem.Mol) -> Chem.Mol:
    """Without what has no bearing on a classical free energy."""
    molecule = Chem.Mol(molecule)
    for atom in molecule.GetAtoms():
        atom.SetIsotope(0)
        atom.SetAtomMapNum(0)
        if _has_equal_oxygens(atom):
            atom.SetChiralTag(Chem.ChiralType.CHI_UNSPECIFIED)
    return molecule


def _has_equal_oxygens(atom: Chem.Atom) -> bool:
    """As a phosphate has, which is a stereocentre only on paper."""
    ends = (each for each in atom.GetNeighbors() if each.GetSymbol() == "O")
    return sum(sum(other.GetAtomicNum() > 1 for other in end.GetNeighbors()) == 1 for end in ends) > 1


def _check_stereochemistry(given: Chem.Mol) -> None:
    mend = "Say which isomer you mean, with @, / and \\ in a SMILES or with wedges in a drawing, or give it in 3D."
    groups = [each for each in given.GetStereoGroups() if each.GetGroupType() != Chem.StereoGroupType.STEREO_ABSOLUTE]
    if groups:
        atoms = _listed([atom for group in groups for atom in group.GetAtoms()])
        raise InputError(f"Its stereochemistry is marked as racemic or undefined at {atoms}. {mend}")
    molecule = _plain(given)
    for atom in molecule.GetAtoms():
        atom.SetIntProp(NUMBER, atom.GetIdx())
    with rdBase.BlockLogs():
        molecule = Chem.RemoveHs(molecule)
    centres, ends = [], []
    for found in Chem.FindPotentialStereo(molecule):
        if found.specified == Chem.StereoSpecified.Specified:
            continue
        if found.type == Chem.StereoType.Bond_Double:
            bond = molecule.GetBondWithIdx(found.centeredOn)
            ends += [bond.GetBeginAtom(), bond.GetEndAtom()]
        elif found.type == Chem.StereoType.Atom_Tetrahedral:
            centres.append(molecule.GetAtomWithIdx(found.centeredOn))
    centres = [atom for atom in centres if not _has_equal_oxygens(atom)]
    is_cage = all(sum(bond.IsInRing() for bond in atom.GetBonds()) > 2 for atom in centres) and len(centres) <= 4
    if ends or (centres and not (is_cage and _has_one_isomer(molecule, centres))):
        atoms = _listed([given.GetAtomWithIdx(atom.GetIntProp(NUMBER)) for atom in centres + ends])
        raise InputError(f"Its stereochemistry is undefined at {atoms}. {mend}")


def _has_one_isomer(molecule: Chem.Mol, centres: list[Chem.Atom]) -> bool:
    """The bridgeheads of norbornane or adamantane leave no choice."""
    hands, written = (Chem.ChiralType.CHI_TETRAHEDRAL_CW, Chem.ChiralType.CHI_TETRAHEDRAL_CCW), set()
    for tags in itertools.product(hands, repeat=len(centres)):
        isomer = Chem.Mol(molecule)
        for atom, tag in zip(centres, tags):
            isomer.GetAtomWithIdx(atom.GetIdx()).SetChiralTag(tag)
        written.add(Chem.CanonSmiles(Chem.MolToSmiles(isomer)))
    with rdBase.BlockLogs():
        isomers = (Chem.AddHs(Chem.MolFromSmiles(smiles)) for smiles in written)
        return sum(rdDistGeom.EmbedMolecule(each, maxAttempts=5, randomSeed=1) == 0 for each in isomers) == 1


def _mend_nitro_groups(molecule: Chem.Mol) -> None:
    """Some programs write two single bonds, which would read as a dianion."""
    for nitrogen, oxygen, _ in molecule.GetSubstructMatches(Chem.MolFromSmarts("[NX3+0]([OX1-])[OX1-]")):
        molecule.GetAtomWithIdx(nitrogen).SetFormalCharge(1)
        molecule.GetAtomWithIdx(oxygen).SetFormalCharge(0)
        molecule.GetBondBetweenAtoms(nitrogen, oxygen).SetBondType(Chem.BondType.DOUBLE)
    _sanitize(molecule)


def _lacks_bonds(carbon: Chem.Atom) -> bool:
    return carbon.GetTotalValence() < 4


def _listed(atoms: list[Chem.Atom]) -> str:
    """Counted from 1, in the order of the file."""
    names = [f"{atom.GetIdx() + 1} ({atom.GetSymbol()})" for atom in atoms]
    more = f" and {len(names) - 6} more" if len(names) > 6 else ""
    return f"atom{'s' if len(names) > 1 else ''} {', '.join(names[:6])}{more}"


def _section(text: str, name: str) -> list[list[str]]:
    found = re.search(rf"^@<TRIPOS>{name}\s*?$(.*?)(?=^@|\Z)", text, re.MULTILINE | re.DOTALL)
    return [line.split() for line in found[1].split("\n") if line.strip()] if found else []


def _from_gaff_types(atoms: list[list[str]], bonds: list[list[str]], charge: int) -> Chem.Mol:
    """As antechamber writes them. RDKit would take the type ca for calcium."""
    molecule, conformer = Chem.RWMol(), Chem.Conformer(len(atoms))
    places = {}
    for row in atoms:
        atom = Chem.Atom(row[5].capitalize() if row[5] in ("cl", "br") else row[5][0].upper())
        atom.SetNoImplicit(True)
        places[row[0]] = molecule.AddAtom(atom)
        conformer.SetAtomPosition(places[row[0]], [float(x) for x in row[2:5]])
    for row in bonds:
        molecule.AddBond(places[row[1]], places[row[2]], Chem.BondType.SINGLE)
    molecule.AddConformer(conformer)
    rdDetermineBonds.DetermineBondOrders(molecule, charge=charge)
    return molecule.GetMol()
