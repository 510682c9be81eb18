"""A lone solute in a cube of any small molecule. The same input always gives the same box."""

import itertools
import math

import numpy as np
from openmm import app
from scipy.spatial import KDTree
from scipy.spatial.transform import Rotation

from ..coordinates.alchemy.screening import screen
from ..core.logspace import Array
from ..errors import InputError
from ..inputs.lennard_jones import pair_forces
from ..inputs.molecules import Molecules
from ..inputs.parameters.molecule import SmallMolecule
from ..inputs.settings import Md
from .assembly import assemble, assemble_topology
from .barostat import with_barostat
from .solvation import safe_side
from .water import make_periodic

# Bondi's radii in nm. The spheres fill about half of a thin liquid such as pentane, and 0.7 of glycerol.
_RADII = {"H": 0.12, "C": 0.17, "N": 0.155, "O": 0.152, "F": 0.147, "Cl": 0.175, "Br": 0.185, "I": 0.198}
_OTHER_RADIUS = 0.18
_DENSEST, _AT_FIRST, THINNEST = 0.72, 0.5, 0.42
_HEAVY, _LIGHT = 0.135, 0.07  # nm: radii that may not overlap at the start, so no chain threads a ring
_TRIES, _AT_ONCE = 200, 100
_GRID = 0.02  # nm


def in_liquid(solute: Molecules, solvent: SmallMolecule, name: str, md: Md) -> tuple[Molecules, float]:
    """The solute comes first. Also returns the volume in nm³ that the molecules' own spheres take up.

    The box starts a little thinner than the liquid, and stays wide enough for the cutoff however dense that is.
    """
    if md.pressure is None:
        raise InputError(f"The density of {name} is found by the barostat. Give a pressure.")
    if solute.mixing != "arithmetic" or len(pair_forces(solute.system)) != 1:
        raise InputError(
            f"{name} gets GAFF or OpenFF, and the solute's force field mixes Lennard-Jones in another way. Give the "
            "solute as a SMILES, an SDF or Amber files, or solvate it yourself and use an alchemical job."
        )
    count, size = len(solute.positions), len(solvent.positions)
    force = screen(solute.system, set(range(count)), ())
    solvent.add_to(solute.system, md)
    make_periodic(force, md)
    each = _volume(solvent.topology, solvent.positions)
    least_side = max(safe_side(part.positions, md.cutoff) for part in (solute, solvent))
    copies = math.ceil(_DENSEST * least_side**3 / each)
    filled = copies * each + _volume(solute.topology, solute.positions)
    sides = ((filled / _AT_FIRST * 1.08**attempt) ** (1 / 3) for attempt in itertools.count())
    side, positions = next((side, found) for side in sides if (found := _packed(solute, solvent, copies, side)).size)
    system = assemble(solute.system, [list(range(count)), *[list(range(count, count + size))] * copies])
    system.setDefaultPeriodicBoxVectors(*np.eye(3) * side)
    topology = assemble_topology(
        [(solute.topology, list(range(count))), *[(solvent.topology, list(range(size)))] * copies]
    )
    topology.setPeriodicBoxVectors(system.getDefaultPeriodicBoxVectors())
    sources = solvent.sources | solute.sources | {"solvent": f"{copies} molecules of {name}"}
    molecules = Molecules(system, topology, positions, sources, guesses=solute.guesses, mixing=solute.mixing)
    with_barostat(molecules, md, required=True)
    return molecules, filled


def _volume(topology: app.Topology, positions: Array) -> float:
    """Of the atoms' overlapping spheres, counted on a grid."""
    cells = []
    for atom in (atom for atom in topology.atoms() if atom.element is not None):
        radius, reach = _RADII.get(atom.element.symbol, _OTHER_RADIUS), round(max(_RADII.values()) / _GRID) + 1
        near = np.indices((2 * reach + 1,) * 3).reshape(3, -1).T - reach + np.rint(positions[atom.index] / _GRID)
        cells.append(near[np.linalg.norm(near * _GRID - positions[atom.index], axis=1) < radius])
    return len(np.unique(np.vstack(cells), axis=0)) * _GRID**3


def _packed(solute: Molecules, solvent: SmallMolecule, copies: int, side: float) -> Array:
    """Each copy goes to the first random place that has room. It is empty if one finds none."""
    rng, shape = np.random.default_rng(0), solvent.positions - solvent.positions.mean(axis=0)
    placed, radii = solute.positions - solute.positions.mean(axis=0) + side / 2, _radii(solute.topology)
    own = _radii(solvent.topology)
    for _ in range(copies):
        trees = {radius: KDTree(placed[radii == radius] % side % side, boxsize=side) for radius in set(radii)}
        for _ in range(_TRIES):
            turns = Rotation.from_quat(rng.normal(size=(_AT_ONCE, 4))).as_matrix()
            tried = shape @ turns + rng.uniform(0, side, (_AT_ONCE, 1, 3))
            for radius, tree in trees.items():
                distances = tree.query(tried % side % side, distance_upper_bound=2 * _HEAVY)[0]
                tried = tried[(distances >= radius + own).all(axis=1)]
            if len(tried):
                break
        else:
            return np.empty(0)
        placed, radii = np.vstack([placed, tried[0]]), np.concatenate([radii, own])
    return placed


def _radii(topology: app.Topology) -> Array:
    return np.array([_LIGHT if atom.element in (None, app.element.hydrogen) else _HEAVY for atom in topology.atoms()])
