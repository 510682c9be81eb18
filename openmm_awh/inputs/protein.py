"""A protein's PDB file as it comes from a preparation tool: whole, with hydrogens, and not yet in a box of water."""

import functools
import itertools
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from openmm import app, unit
from scipy.spatial import KDTree

from ..core.logspace import Array
from ..errors import InputError
from . import structures
from .lennard_jones import charges_of, pair_forces
from .positions import snapshot_of
from .reader import explained
from .settings import SystemFiles
from .structures import StructureReader, read_forcefield

DEFAULT_FORCEFIELD = ("amber14-all.xml", "amber14/tip3p.xml")
_LONGEST_BOND = 0.3  # nm
_BULK, _MOST_IN_BULK = 0.8, 50  # nm from the protein, and the waters that a crystal may have beyond that
_NOT_AMBER = (
    "GAFF and OpenFF go with Amber's force fields in explicit water, and forcefield is of another kind. Leave it "
    "out, or build the complex yourself."
)
_LIPIDS = ("POP", "DOP", "DPP", "DMP", "DLP", "CHL")
_SIDE_CHAINS = {
    "GLY": "",
    "ALA": "CB",
    "SER": "CB OG",
    "CYS": "CB SG",
    "THR": "CB OG1 CG2",
    "VAL": "CB CG1 CG2",
    "PRO": "CB CG CD",
    "LEU": "CB CG CD1 CD2",
    "ILE": "CB CG1 CG2 CD1",
    "MET": "CB CG SD CE",
    "ASP": "CB CG OD1 OD2",
    "ASN": "CB CG OD1 ND2",
    "GLU": "CB CG CD OE1 OE2",
    "GLN": "CB CG CD OE1 NE2",
    "LYS": "CB CG CD CE NZ",
    "ARG": "CB CG CD NE CZ NH1 NH2",
    "HIS": "CB CG ND1 CD2 CE1 NE2",
    "PHE": "CB CG CD1 CD2 CE1 CE2 CZ",
    "TYR": "CB CG CD1 CD2 CE1 CE2 CZ OH",
    "TRP": "CB CG CD1 CD2 NE1 CE2 CE3 CZ2 CZ3 CH2",
}
_STANDARD = {*_SIDE_CHAINS, "ACE", "NME", "NH2", *"ACGU", "DA", "DC", "DG", "DT"}


@dataclass(frozen=True)
class CrystalWater:
    number: str
    chain: str
    positions: Array  # the oxygen, and the hydrogens if the file has both


@dataclass(frozen=True, eq=False)
class Protein:
    """It is shared by all who read the file, so nobody changes it."""

    name: str  # of the file
    forcefield: app.ForceField
    forcefield_files: tuple[Any, ...]
    topology: app.Topology  # all but the waters, with the file's names
    positions: Array
    segments: list[str]  # of each residue, if the format has them
    charge: float
    waters: list[CrystalWater]

    @functools.cached_property
    def heavy_atoms(self) -> list[app.Atom]:
        return [atom for atom in self.topology.atoms() if atom.element not in (None, app.element.hydrogen)]

    @functools.cached_property
    def tree(self) -> KDTree:
        """Of the heavy atoms."""
        return KDTree(self.positions[[atom.index for atom in self.heavy_atoms]])


def read_protein(files: SystemFiles) -> Protein:
    path = files.topology
    if files.entry or path.suffix.lower() not in structures.SUFFIXES:
        raise InputError(
            "A complex with a ligand from an SDF or MOL2 is built from the protein's .pdb or .cif file, and [system] "
            f"is {files.entry or path.name}. Give that, or give the ligands as parameterised files too."
        )
    if unused := sorted(files.given & {"coordinates", "system", "box", "include", "defines", "index"}):
        raise InputError(f"{unused[0]} would be ignored, since the complex is built from {path.name}. Leave it out.")
    forcefield = files.forcefield or DEFAULT_FORCEFIELD
    stamps = tuple(Path(file).stat().st_mtime_ns for file in (path, *forcefield) if Path(file).exists())
    with explained(f"Cannot build a complex from {path.name}"):
        return _read(path.resolve(), forcefield, (Path.cwd(), stamps))


def residue_in_words(residue: app.Residue) -> str:
    chain = f" of chain {residue.chain.id}" if residue.chain.id.strip() else ""
    return f"{residue.name} {residue.id}{residue.insertionCode.strip()}{chain}"


@functools.lru_cache(maxsize=2)
def _read(path: Path, forcefield_files: tuple[Any, ...], version: object) -> Protein:
    reader, forcefield = StructureReader(path, forcefield_files), read_forcefield(forcefield_files)
    is_charmm = any(Path(file).name.lower().startswith("charmm") for file in forcefield_files)
    if is_charmm or reader.has_implicit_solvent:
        raise InputError(_NOT_AMBER)
    positions, residues = snapshot_of(reader).positions, list(reader.topology.residues())
    wet = [residue for residue in residues if residue.name == "HOH"]
    if len(wet) == len(residues):
        raise InputError(f"{path.name} holds only water. Give the protein's file.")
    dry = _without(wet, reader.topology, positions)
    _check_is_whole(path.name, dry.topology, np.array(dry.positions._value))
    _check_templates(path.name, dry.topology, forcefield)
    system = forcefield.createSystem(dry.topology)
    if len(pair_forces(system)) != 1:
        raise InputError(_NOT_AMBER)
    waters = [_water(path.name, residue, positions) for residue in wet]
    is_dry = [residue.name != "HOH" for residue in residues]
    segments = list(itertools.compress(reader.restore_labels().segments, is_dry))
    dry = _without(wet, reader.topology, positions)
    charge = float(charges_of(system).sum())
    protein = Protein(
        path.name, forcefield, forcefield_files, dry.topology, np.array(dry.positions._value), segments, charge, waters
    )
    _check_is_unsolvated(protein)
    return protein


def _without(residues: list[app.Residue], topology: app.Topology, positions: Array) -> app.Modeller:
    modeller = app.Modeller(topology, positions * unit.nanometer)
    modeller.delete(residues)
    modeller.topology.setPeriodicBoxVectors(None)  # a crystal's cell says nothing of the box
    return modeller


def _water(file: str, residue: app.Residue, positions: Array) -> CrystalWater:
    oxygens, hydrogens = (
        [atom.index for atom in residue.atoms() if atom.element is element]
        for element in (app.element.oxygen, app.element.hydrogen)
    )
    if len(oxygens) != 1:
        raise InputError(
            f"{file}: the water {residue_in_words(residue)} has {len(oxygens)} oxygens. Mend or delete it."
        )
    return CrystalWater(residue.id, residue.chain.id, positions[oxygens + (hydrogens if len(hydrogens) == 2 else [])])


def _check_is_whole(file: str, topology: app.Topology, positions: Array) -> None:
    """OpenMM would take a lysine without its side chain for an alanine, and would join the two ends of a gap."""
    lacking = []
    for residue in (residue for residue in topology.residues() if residue.name in _SIDE_CHAINS):
        expected = ["N", "CA", "C", "O", *_SIDE_CHAINS[residue.name].split()]
        heavy = [
            atom.name for atom in residue.atoms() if atom.element is not app.element.hydrogen and atom.name != "OXT"
        ]
        if len(heavy) < len(expected):
            lacking.append(f"{residue_in_words(residue)} lacks {' '.join(n for n in expected if n not in heavy)}")
    if lacking:
        raise InputError(
            f"{file} has missing atoms: {_some(lacking)}. Add them, as with PDBFixer: "
            "`pdbfixer IN.pdb --add-atoms=all --output=OUT.pdb`."
        )
    gaps = [
        f"{residue_in_words(a.residue)} and {residue_in_words(b.residue)} are {10 * length:.1f} Å apart"
        for a, b in topology.bonds()
        if (length := np.linalg.norm(positions[a.index] - positions[b.index])) > _LONGEST_BOND
    ]
    if gaps:
        raise InputError(
            f"{file} has a gap in a chain: {_some(gaps)}. Build the missing residues, as with PDBFixer's "
            "--add-residues, or cap both ends and put a TER between them."
        )


def _check_templates(file: str, topology: app.Topology, forcefield: app.ForceField) -> None:
    if lipid := next((each for each in topology.residues() if each.name.startswith(_LIPIDS)), None):
        raise InputError(
            f"{file} has lipids, such as {residue_in_words(lipid)}, and only water is built around a protein here. "
            "Build the membrane system with CHARMM-GUI or packmol-memgen, and give its files."
        )
    unmatched = forcefield.getUnmatchedResidues(topology)
    if unknown := [residue for residue in unmatched if residue.name not in _STANDARD]:
        raise InputError(
            f"{file} has residues that the force field does not know: {_some(list(map(residue_in_words, unknown)))}. "
            "Delete a ligand or a buffer molecule. PDBFixer's --replace-nonstandard mends a modified amino acid. For "
            "a cofactor, add its XML file to forcefield; openmmforcefields can make one."
        )
    if bare := [each for each in unmatched if not any(atom.element is app.element.hydrogen for atom in each.atoms())]:
        raise InputError(
            f"{file} has missing hydrogens, in {_some(list(map(residue_in_words, bare)))}. Add them for the pH that "
            "you mean, as with PDBFixer: `pdbfixer IN.pdb --add-atoms=all --ph=7 --output=OUT.pdb`."
        )
    if unmatched:
        raise InputError(
            f"{file} has missing or surplus atoms in {_some(list(map(residue_in_words, unmatched)))}. Most often it "
            "is a hydrogen, or a chain's end without its OXT or cap. Mend them, as with PDBFixer: "
            "`pdbfixer IN.pdb --add-atoms=all --output=OUT.pdb`."
        )


def _check_is_unsolvated(protein: Protein) -> None:
    oxygens = np.array([water.positions[0] for water in protein.waters]).reshape(-1, 3)
    solutes = [atom.index for atom in protein.heavy_atoms if len(atom.residue) > 1]
    far = int((KDTree(protein.positions[solutes]).query(oxygens)[0] > _BULK).sum())
    if far > _MOST_IN_BULK:
        raise InputError(
            f"{protein.name} is solvated already: {far} waters are over {_BULK} nm from the protein. Delete the bulk "
            "water and its ions, as with cpptraj's `strip` or PyMOL's `remove`; the box is built here."
        )


def _some(items: list[str]) -> str:
    return "; ".join(items[:5]) + (f"; and {len(items) - 5} more" if len(items) > 5 else "")
