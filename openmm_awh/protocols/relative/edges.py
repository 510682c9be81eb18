"""The ligands of a series, and how hard the edge between two of them would be."""

import dataclasses
from collections.abc import Sequence
from functools import cached_property

import numpy as np
import openmm
from rdkit import Chem, DataStructs
from rdkit.Chem import rdFingerprintGenerator
from scipy.spatial.distance import cdist

from ...building.co_ions import NEUTRAL
from ...building.complexes import check_pose
from ...core.logspace import Array
from ...errors import InputError
from ...inputs.files import read_molecules
from ...inputs.molecules import Molecules, is_water
from ...inputs.parameters.store import ensure_parameterised, parameters_of
from ...inputs.protein import read_protein
from ...inputs.small_molecules import molecule_of
from ...results.identity import digest
from ...results.series import Outcome
from ..description import Description
from ..series.molecule_list import Link, MoleculeList
from .drawing import with_bond_orders
from .legs import Pair, direction
from .ligands import ReadLigand, copies_in, read_ligands
from .settings import LigandFiles, RelativeSettings

_TOUCHING = 0.6  # nm between two poses
# The variance of an edge grows about as the square of the length of its path. These are lengths, in own heavy atoms.
_LEAST, _CHANGED_ELEMENT, _CHANGED_CHARGE = 1.5, 0.7, 6.0


class LigandList(MoleculeList):
    per_run = 2

    def __init__(self, description: Description, settings: RelativeSettings) -> None:
        super().__init__(description, [files.entry for files in settings.ligands])
        self._settings, self.names = settings, [str(files) for files in settings.ligands]
        self._has_complex = "topology" in description.system.given
        self._is_built = settings.builds_complex(description.system)
        self._read: dict[int, ReadLigand] = {}
        self._depictions: dict[int, tuple[str, list[int]]] = {}

    def member(self, indices: Sequence[int]) -> Description:
        pair = dataclasses.replace(self._settings, ligands=tuple(map(self._files, indices)))
        return dataclasses.replace(self.description, protocol=pair)

    def check_shared(self) -> None:
        if self._settings.map is not None:
            raise InputError("map names the atoms of one pair, and a series has many. Leave it out.")
        if self._is_built:
            read_protein(self.description.system)
        _ = self._complex

    def check(self, index: int) -> None:
        files = self._files(index).within(self.description.system)
        if self._is_built:
            check_pose(self.entry(index), self.description.system)
        if files.entry:
            parameters_of(files.entry, files)

    def read(self, index: int) -> None:
        description, rest = self.description, [self._complex] if self._complex else []
        self._read[index] = read_ligands((self._files(index),), description.system, description.md, rest)[0]
        self._depictions[index] = _depiction(self._read[index])

    def store(self, index: int) -> None:
        files = self._files(index).within(self.description.system)
        if files.entry:
            ensure_parameterised(files.entry, files)

    def smiles(self, index: int) -> str:
        return self._depictions[index][0] if index in self._depictions else super().smiles(index)

    def digest(self, index: int) -> str:
        if self.entries[index]:
            return super().digest(index)
        ligand = self._read[index].ligand
        parameters = openmm.XmlSerializer.serialize(self._read[index].molecules.system).partition("<Particles>")[2]
        return digest([parameters, ligand.positions.round(4).tolist()])

    def could_be(self, indices: Sequence[int], outcome: Outcome) -> bool:
        return outcome.convention.startswith(direction(*(self.names[index] for index in indices)))

    def similarity(self, indices: Sequence[int]) -> Array:
        """By fingerprints. A pair that cannot be run comes last."""
        generator = rdFingerprintGenerator.GetMorganGenerator(radius=2)
        molecules = [Chem.MolFromSmiles(self.smiles(index)) or Chem.Mol() for index in indices]
        prints = [generator.GetSparseCountFingerprint(molecule) for molecule in molecules]
        alike = np.array([DataStructs.BulkTanimotoSimilarity(each, prints) for each in prints])
        charges = np.array([self._read[index].ligand.charges.sum() for index in indices])
        is_resident = np.array([index in self._residents for index in indices], dtype=bool)
        penalty = np.abs(charges[:, None] - charges) > NEUTRAL
        return (alike.reshape(penalty.shape) + ~penalty + 2 * (is_resident[:, None] | is_resident)) / 4

    def link(self, first: int, second: int) -> Link:
        ligands = [self._read[first], self._read[second]]
        one, other = (read.ligand for read in ligands)
        if self._is_star and self._residents.isdisjoint((first, second)):
            raise InputError(f"[system] holds neither {one.name} nor {other.name}. It must be the complex of one.")
        is_posed = self._has_complex and all(read.files.posed for read in ligands)
        is_posed = is_posed and (self._is_built or bool(cdist(one.positions, other.positions).min() < _TOUCHING))
        pair = Pair(ligands, self._settings, "binding" if self._has_complex else "hydration", is_posed)
        change = abs(float(other.charges.sum() - one.charges.sum()))
        if change > NEUTRAL and not (self._has_complex or self._settings.allow_net_charge):
            raise InputError(f"The charges of {one.name} and {other.name} differ. Set allow_net_charge to have it.")
        heavy = [(i, j) for i, j in zip(*pair.hybrid.cores) if i in one.heavy_atoms and j in other.heavy_atoms]
        own = len(one.heavy_atoms) + len(other.heavy_atoms) - 2 * len(heavy)
        changed = sum(one.elements[i] != other.elements[j] for i, j in heavy)
        length = _LEAST + own + _CHANGED_ELEMENT * changed + _CHANGED_CHARGE * round(change)
        orders = self._depictions[first][1], self._depictions[second][1]
        return Link([[orders[0].index(i), orders[1].index(j)] for i, j in heavy], length**2)

    def _files(self, index: int) -> LigandFiles:
        return dataclasses.replace(self._settings.ligands[index], name=self.names[index])

    @cached_property
    def _complex(self) -> Molecules | None:
        """Where the user has parameterised it."""
        is_given = self._has_complex and not self._is_built
        return read_molecules(self.description.system, self.description.md) if is_given else None

    @cached_property
    def _is_star(self) -> bool:
        """Unless [system] is a bare receptor, there is room only for an edge that starts from its own ligand."""
        is_wet = self._complex is not None and any(map(is_water, self._complex.topology.residues()))
        return is_wet or bool(self._residents)

    @cached_property
    def _residents(self) -> set[int]:
        complex = self._complex
        return {i for i, read in self._read.items() if complex and copies_in(complex, read.ligand.charges)}


def _depiction(read: ReadLigand) -> tuple[str, list[int]]:
    """Its SMILES, and which of the ligand's atoms each of the heavy atoms there is."""
    ligand, entry = read.ligand, read.files.entry
    atoms = [atom for atom, element in enumerate(ligand.elements) if element]
    molecule = molecule_of(entry) if entry else None
    if molecule is None or [atom.GetAtomicNum() for atom in molecule.GetAtoms()] != ligand.elements:
        molecule = with_bond_orders(ligand, atoms)
    for atom, drawn in zip(atoms, molecule.GetAtoms()):
        drawn.SetIntProp("place", atom)
    bare = Chem.RemoveAllHs(molecule, sanitize=False)
    Chem.SanitizeMol(bare, catchErrors=True)
    smiles = Chem.MolToSmiles(bare)
    order = bare.GetPropsAsDict(True, True)["_smilesAtomOutputOrder"]
    return smiles, [bare.GetAtomWithIdx(index).GetIntProp("place") for index in order]
