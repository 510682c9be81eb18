"""Coordinate files, and molecules that they split over the box."""

import re
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
import openmm
from openmm import app
from scipy.sparse import coo_array, csgraph

from ..coordinates.geometry import imaged, length
from ..core.logspace import Array
from ..errors import InputError
from . import structures
from .molecules import warn
from .reader import Line, explained, numbered_lines
from .serialized import deserialize
from .settings import cell_vectors
from .structures import StructureReader

_LONGEST_BOND = 0.6  # nm
_GRO_FIELDS = 20  # columns before the positions


@dataclass
class Snapshot:
    path: Path
    positions: Array  # nm
    box: Array | None
    is_crystal: bool = False  # the box is the cell of an experiment
    is_state: bool = False  # which has a box even in vacuum
    # For each atom, where the file has them:
    names: list[str] = field(default_factory=list)
    residue_numbers: list[int] = field(default_factory=list)
    chains: list[str] = field(default_factory=list)


def read_snapshot(path: Path) -> Snapshot:
    suffix = path.suffix.lower()
    with explained(f"Cannot read coordinates from {path.name}"):
        if suffix == ".xml":
            state = deserialize(path, openmm.State)
            box = state.getPeriodicBoxVectors(asNumpy=True)._value
            snapshot = Snapshot(path, state.getPositions(asNumpy=True)._value, box, is_state=True)
        elif suffix in structures.SUFFIXES:
            snapshot = snapshot_of(StructureReader(path))
        else:
            snapshot = _read_gro(path) if suffix == ".gro" else _read_with_parmed(path)
    if not np.isfinite(snapshot.positions).all():
        raise InputError(f"{path.name} holds positions that are not numbers.")
    return snapshot


def snapshot_of(structure: StructureReader) -> Snapshot:
    if structure.frames > 1:
        warn(f"{structure.path.name} holds {structure.frames} models. The first is used.")
    residues = [atom.residue for atom in structure.topology.atoms()]
    return Snapshot(
        structure.path,
        structure.positions,
        structure.box,
        structure.is_crystal,
        residue_numbers=[int(residue.id) if residue.id.lstrip("-").isdigit() else 0 for residue in residues],
        chains=[residue.chain.id.strip() for residue in residues],
    )


def made_whole(snapshot: Snapshot, box: Array | None, topology: app.Topology, system: openmm.System) -> Array:
    """Each molecule's first atom stays where it is, and the others follow along the bonds."""
    bonds = np.array([(first.index, second.index) for first, second in topology.bonds()], int).reshape(-1, 2)
    held = [system.getConstraintParameters(i)[:2] for i in range(system.getNumConstraints())]
    pairs = np.vstack([bonds, np.array(held, int).reshape(-1, 2)])
    positions = np.array(snapshot.positions)
    steps = positions[pairs[:, 1]] - positions[pairs[:, 0]]
    if box is not None and (length(steps) > length(imaged(steps, box)) + 1e-6).any():
        _unwrap(positions, pairs, box)
    lengths = length(positions[bonds[:, 1]] - positions[bonds[:, 0]])
    if len(bonds) and lengths.max() > _LONGEST_BOND:
        first, second = bonds[lengths.argmax()]
        cause = "the molecule is split over a box that is not given: set box in [system]"
        if box is not None:
            cause = "the box is wrong, or the molecule is bonded to its own periodic image, which is not supported"
        raise InputError(
            f"In {snapshot.path.name} the bonded atoms {first} and {second} are {lengths.max():.2f} nm apart. Either "
            f"it does not match the topology, or {cause}."
        )
    return positions


def _unwrap(positions: Array, pairs: Array, box: Array) -> None:
    count = len(positions)
    graph = coo_array((np.ones(len(pairs)), pairs.T), shape=(count, count))
    firsts = np.unique(csgraph.connected_components(graph, directed=False)[1], return_index=True)[1]
    # One more node, joined to each molecule, lets a single search visit them all.
    edges = np.vstack([pairs, np.column_stack([np.full(len(firsts), count), firsts])])
    graph = coo_array((np.ones(len(edges)), edges.T), shape=(count + 1, count + 1))
    order, parents = csgraph.breadth_first_order(graph.tocsr(), count, directed=False)
    followers = order[1:][parents[order[1:]] != count]
    steps = imaged(positions[followers] - positions[parents[followers]], box)
    for atom, step in zip(followers, steps):
        positions[atom] = positions[parents[atom]] + step


def _read_gro(path: Path) -> Snapshot:
    lines = list(numbered_lines(path))
    if len(lines) < 4 or not lines[1].text.strip().isdigit():
        raise InputError(f"{path.name}, line 2: a .gro file has a title, and then the number of its atoms.")
    count = int(lines[1].text)
    if len(lines) < count + 3 or not lines[count + 2].text.strip():
        raise InputError(f"{path.name} is cut short: it needs a line for each of its {count} atoms, and one for a box.")
    atoms = lines[2 : count + 2]
    points = [match.start() for match in re.finditer(r"\.", atoms[0].text[_GRO_FIELDS:])]
    width = points[1] - points[0] if len(points) > 1 else 8  # which sets the precision
    positions, numbers = [], []
    for line in atoms:
        try:
            cells = [line.text[_GRO_FIELDS + k * width :][:width] for k in range(3)]
            if not all("." in cell for cell in cells):
                raise ValueError
            positions.append([float(cell) for cell in cells])
            numbers.append(int(line.text[:5]))
        except ValueError:
            raise line.error("this is not an atom in the fixed columns of a .gro file.") from None
    if any(line.text.strip() for line in lines[count + 3 :]):
        warn(f"{path.name} goes on after its box, on line {count + 4}. Only its first frame is used.")
    names = [line.text[10:15].strip() for line in atoms]
    return Snapshot(path, np.array(positions), _gro_box(lines[count + 2]), names=names, residue_numbers=numbers)


def _gro_box(line: Line) -> Array | None:
    try:
        values = [float(word) for word in line.text.split()]
    except ValueError:
        values = []
    if len(values) not in (3, 9):
        raise line.error("the box of a .gro file is three or nine numbers. Check the number of atoms on line 2.")
    box = np.array([*values, *[0.0] * 6])[[[0, 3, 4], [5, 1, 6], [7, 8, 2]]]
    if not np.diag(box).all():
        return None
    return np.array(app.internal.unitcell.reducePeriodicBoxVectors([openmm.Vec3(*row) for row in box])._value)


def _read_with_parmed(path: Path) -> Snapshot:
    import parmed

    loaded = parmed.load_file(str(path.resolve()), skip_bonds=True)
    positions = np.asarray(loaded.coordinates, dtype=float).reshape(-1, 3) / 10
    cell = None if loaded.box is None or not np.all(loaded.box) else np.ravel(loaded.box)
    return Snapshot(path, positions, None if cell is None else cell_vectors(cell[:3] / 10, np.radians(cell[3:6])))
