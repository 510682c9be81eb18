"""Reference structures, as positions of some of the System's atoms."""

from collections import defaultdict
from pathlib import Path

import numpy as np
from openmm import app
from scipy.sparse import coo_array, csgraph

from ..coordinates.geometry import imaged, length
from ..core.logspace import Array
from ..errors import InputError
from .molecules import Molecules
from .positions import Snapshot, made_whole, read_snapshot
from .reader import explained
from .selection import describe

_LONGEST_BOND = 0.6  # nm


def input_reference(atoms: list[int], molecules: Molecules) -> Array:
    return _gathered(molecules.positions[atoms], atoms, molecules, _box_of(molecules))


def read_references(path: Path, atoms: list[int], molecules: Molecules) -> list[Array]:
    """One for each model in the file. It may hold the whole System or, as a PDB file, just a part of it."""
    if path.suffix.lower() not in (".pdb", ".ent", ".cif", ".pdbx"):
        return [_of_whole_system(read_snapshot(path), atoms, molecules)]
    with explained(f"Cannot read a structure from {path.name}"):
        structure = (app.PDBxFile if path.suffix.lower() in (".cif", ".pdbx") else app.PDBFile)(str(path))
    models = [structure.getPositions(asNumpy=True, frame=model)._value for model in range(structure.getNumFrames())]
    if structure.topology.getNumAtoms() == molecules.topology.getNumAtoms():
        vectors = structure.topology.getPeriodicBoxVectors()
        box = None if vectors is None else np.array(vectors._value)
        _check_elements(list(structure.topology.atoms()), list(molecules.topology.atoms()), path, molecules)
        return [_of_whole_system(Snapshot(path, model, box), atoms, molecules) for model in models]
    rows = _matching_rows(structure.topology, atoms, molecules, path)
    return [_checked_for_splits(model[rows], atoms, molecules, path) for model in models]


def _box_of(molecules: Molecules) -> Array | None:
    return molecules.box if molecules.system.usesPeriodicBoundaryConditions() else None


def _of_whole_system(snapshot: Snapshot, atoms: list[int], molecules: Molecules) -> Array:
    if len(snapshot.positions) != len(molecules.positions):
        raise InputError(
            f"{snapshot.path.name} has {len(snapshot.positions)} atoms, and the System {len(molecules.positions)}. "
            "A reference of only some atoms must be a PDB file, so that they can be matched by name."
        )
    box = None if _box_of(molecules) is None else molecules.box if snapshot.box is None else snapshot.box
    return _gathered(made_whole(snapshot, box, molecules.topology, molecules.system)[atoms], atoms, molecules, box)


def _gathered(points: Array, atoms: list[int], molecules: Molecules, box: Array | None) -> Array:
    """Each molecule goes to its periodic image that is nearest to the largest one."""
    if box is None:
        return points
    bonds = _bonds(molecules)
    graph = coo_array((np.ones(len(bonds)), bonds.T), shape=(len(molecules.positions),) * 2)
    labels = csgraph.connected_components(graph, directed=False)[1][atoms]
    _, molecule_of, sizes = np.unique(labels, return_inverse=True, return_counts=True)
    centers = np.column_stack([np.bincount(molecule_of, column) for column in points.T]) / sizes[:, None]
    offsets = centers - centers[sizes.argmax()]
    return points + (imaged(offsets, box) - offsets)[molecule_of]


def _bonds(molecules: Molecules) -> Array:
    return np.array([(first.index, second.index) for first, second in molecules.topology.bonds()], int).reshape(-1, 2)


def _matching_rows(reference: app.Topology, atoms: list[int], molecules: Molecules, path: Path) -> list[int]:
    """By residue number and atom name; in the order of the chains where those repeat."""
    every, candidates, taken = list(molecules.topology.atoms()), defaultdict(list), defaultdict(list)
    for atom in reference.atoms():
        candidates[_label(atom)].append(atom)
    for index in sorted(atoms):
        taken[_label(every[index])].append(index)
    matches: dict[int, app.topology.Atom] = {}
    for label, indices in taken.items():
        found = candidates[label]
        if len(found) != len(indices):  # then the chain has to tell
            found = [atom for i in indices for atom in found if atom.residue.chain.id == every[i].residue.chain.id]
        if len(found) != len(indices):
            raise InputError(
                f"{path.name} has {'no' if not candidates[label] else 'no single'} match for the atom "
                f"{describe(indices[:1], molecules)}. A reference needs the System's residue numbers and atom names, "
                "or else all of its atoms in order."
            )
        matches |= dict(zip(indices, found))
    _check_elements([matches[index] for index in atoms], [every[index] for index in atoms], path, molecules)
    for index, atom in matches.items():
        if _standard_names(every[index].residue.name)[0] != atom.residue.name and _is_amino_acid(atom.residue):
            raise InputError(
                f"Residue {atom.residue.id} is {atom.residue.name} in {path.name}, but {every[index].residue.name} in "
                "the System. Number the reference's residues as the System's are."
            )
    return [matches[index].index for index in atoms]


def _label(atom: app.topology.Atom) -> tuple[str, str, str]:
    name = _standard_names(atom.residue.name)[1].get(atom.name, atom.name)
    return atom.residue.id.strip(), atom.residue.insertionCode.strip(), name


def _standard_names(residue: str) -> tuple[str, dict[str, str]]:
    """As OpenMM's PDB reader changes them: of the residue, and of its atoms."""
    app.PDBFile._loadNameReplacementTables()
    name = app.PDBFile._residueNameReplacements.get(residue, residue)
    return name, app.PDBFile._atomNameReplacements.get(name, {})


def _is_amino_acid(residue: app.Residue) -> bool:
    """Of those that have one name in every force field."""
    return residue.name in ("ALA", "GLY", "ILE", "LEU", "MET", "PHE", "PRO", "SER", "THR", "TRP", "VAL", "ASN", "GLN")


def _check_elements(
    found: list[app.topology.Atom], own: list[app.topology.Atom], path: Path, molecules: Molecules
) -> None:
    """Only hydrogen against the rest, since a PDB file's other elements are often guessed from names."""
    for theirs, ours in zip(found, own):
        if ours.element and theirs.element and (ours.element.symbol == "H") != (theirs.element.symbol == "H"):
            raise InputError(
                f"The atom {theirs.name} of {path.name} stands where the System has "
                f"{describe([ours.index], molecules)}. Give the reference the System's order of atoms."
            )


def _checked_for_splits(points: Array, atoms: list[int], molecules: Molecules, path: Path) -> Array:
    row_of = np.full(len(molecules.positions), -1)
    row_of[atoms] = np.arange(len(atoms))
    pairs = row_of[_bonds(molecules)]
    pairs = pairs[(pairs >= 0).all(axis=1)]
    lengths = length(points[pairs[:, 0]] - points[pairs[:, 1]])
    if lengths.max(initial=0) > _LONGEST_BOND:
        ends = describe([atoms[row] for row in pairs[lengths.argmax()]], molecules)
        raise InputError(f"In {path.name} the bonded atoms {ends} are {lengths.max():.2f} nm apart. Make it whole.")
    return points
