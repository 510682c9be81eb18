"""An entry of a file with its parameters, in the file's order of atoms."""

from collections import Counter
from dataclasses import dataclass

import numpy as np
import openmm
from openmm import app
from rdkit import Chem

from ...core.logspace import Array
from ...errors import InputError
from ..chemistry import FILE_CHARGE
from ..molecules import MOLECULE, Molecules
from ..settings import FROM_FILE, Md, SystemFiles
from ..small_molecules import CHARGE_FIELD, Entry, molecule_of
from .standard_form import places_in, standard_molecule
from .store import parameters_of
from .terms import Terms

RESIDUE = "LIG"
_ROUNDING = 0.002  # of an elementary charge, for each atom


@dataclass(frozen=True)
class SmallMolecule:
    topology: app.Topology
    positions: Array  # nm; the file's if it is in 3D
    terms: Terms
    sources: dict[str, str]

    def add_to(self, system: openmm.System, md: Md) -> None:
        self.terms.add_to(system, [atom.element for atom in self.topology.atoms()], md)

    def alone(self, md: Md) -> Molecules:
        system = openmm.System()
        self.add_to(system, md)
        system.addForce(openmm.CMMotionRemover())
        return Molecules(system, self.topology, self.positions, dict(self.sources), mixing="arithmetic")


def small_molecule(entry: Entry, files: SystemFiles, residue: str = RESIDUE) -> SmallMolecule:
    molecule = molecule_of(entry)
    own = _kept_charges(entry, molecule) if files.charges == FROM_FILE else None
    parameters = parameters_of(entry, files)
    places = places_in(molecule, standard_molecule(parameters.smiles))
    terms = parameters.terms.moved_to(places)
    if molecule.GetNumConformers():
        positions = molecule.GetConformer().GetPositions() / 10
    else:
        is_mirrored = Chem.CanonSmiles(parameters.smiles) != entry.smiles
        positions = np.array(parameters.positions)[np.argsort(places)] * (-1 if is_mirrored else 1)
    charge = Chem.GetFormalCharge(molecule)
    said = (
        f"{entry.smiles}, {f'of charge {charge:+d}' if charge else 'neutral'}, protonated as given; {parameters.source}"
    )
    if own is None and has_charges(entry):
        said += ", in place of the file's own"
    terms = terms if own is None else terms.with_charges(own)
    return SmallMolecule(_topology(molecule, residue), positions, terms, {f"{MOLECULE} {entry.name}": said})


def has_charges(entry: Entry) -> bool:
    return CHARGE_FIELD in entry.properties or bool(molecule_of(entry).GetAtomWithIdx(0).HasProp(FILE_CHARGE))


def _kept_charges(entry: Entry, molecule: Chem.Mol) -> list[float]:
    """What the file's rounding leaves over is spread evenly."""
    listed = [atom.GetDoubleProp(FILE_CHARGE) for atom in molecule.GetAtoms() if atom.HasProp(FILE_CHARGE)]
    try:
        charges = np.array(listed or entry.properties.get(CHARGE_FIELD, "").split(), float)
    except ValueError:
        charges = np.array([])
    if len(charges) != molecule.GetNumAtoms() or not np.isfinite(charges).all():
        raise InputError(
            f'{entry.name}: charges is "file", but it does not have a partial charge for each of its '
            f"{molecule.GetNumAtoms()} atoms. Give a MOL2, or an SDF with the field {CHARGE_FIELD}; or leave "
            "out charges."
        )
    rest = (Chem.GetFormalCharge(molecule) - charges.sum()) / len(charges)
    if abs(rest) > _ROUNDING:
        raise InputError(
            f"{entry.name}: Its partial charges add up to {charges.sum():+.3f}, but its formal charge is "
            f"{Chem.GetFormalCharge(molecule):+d}. Mend them, or leave out charges."
        )
    return (charges + rest).tolist()


def _topology(molecule: Chem.Mol, name: str) -> app.Topology:
    """The atoms of each element are numbered in the file's order: C1, C2, O1, H1."""
    topology, seen, atoms = app.Topology(), Counter[str](), []
    residue = topology.addResidue(name, topology.addChain())
    for symbol in (atom.GetSymbol() for atom in molecule.GetAtoms()):
        seen[symbol] += 1
        atoms.append(topology.addAtom(f"{symbol}{seen[symbol]}", app.Element.getBySymbol(symbol), residue))
    for bond in molecule.GetBonds():
        topology.addBond(atoms[bond.GetBeginAtomIdx()], atoms[bond.GetEndAtomIdx()])
    return topology
