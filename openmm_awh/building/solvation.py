"""A solute in the smallest cube of water that is safe."""

import itertools
import math

import numpy as np
from scipy.spatial import KDTree
from scipy.spatial.transform import Rotation

from ..core.logspace import Array
from ..inputs.molecules import Molecules
from .assembly import assemble, assemble_topology
from .barostat import make_isotropic

_WATERS_PER_NM3 = 33.3
_BOX_MARGIN = 1.05  # over twice the cutoff: many times what the box's length fluctuates by
_PADDING = 0.5  # nm between the solute and its image, beyond the cutoff
_CLEARANCE = 0.27  # nm from a water's oxygen to the solute
_ATOM_VOLUME = 0.011  # nm³


def solvate(
    source: Molecules,
    solute: list[int],
    water: list[int],
    cutoff: float,
    ion: list[int] | None = None,
    least_side: float = 0.0,
) -> Molecules:
    """From the solute and one water of `source`, with its forces and their settings. The solute comes first,
    then any counter-ion, which goes to the corner of the box. The same input always gives the same box."""
    points = source.positions[solute] - source.positions[solute].mean(axis=0)
    empty_side = max(safe_side(source.positions[solute], cutoff), least_side)  # once the solute is decoupled
    count = math.ceil(_WATERS_PER_NM3 * empty_side**3)
    side = (empty_side**3 + _ATOM_VOLUME * len(solute)) ** (1 / 3)
    points = points + side / 2
    if ion:
        points = np.vstack([points, source.positions[ion] - source.positions[ion].mean(axis=0)])
    rng = np.random.default_rng(0)
    oxygens = rng.permutation(_free_sites(points, side, count))[:count]
    shape = source.positions[water] - source.positions[water[0]]
    waters = oxygens[:, None] + shape @ Rotation.from_quat(rng.normal(size=(count, 4))).as_matrix()
    pieces = [solute + (ion or []), *[water] * count]
    system = assemble(source.system, pieces)
    make_isotropic(system)
    system.setDefaultPeriodicBoxVectors(*np.eye(3) * side)
    topology = assemble_topology([(source.topology, piece) for piece in pieces])
    topology.setPeriodicBoxVectors(system.getDefaultPeriodicBoxVectors())
    sources = {key: text for key, text in source.sources.items() if key != "protein"}
    sources |= {"solvent": f"{count} waters in a cube of {side:.3f} nm"}
    guesses = {label: reason for label, reason in source.guesses.items() if label == "mixing rule"}
    positions = np.vstack([points, waters.reshape(-1, 3)])
    return Molecules(system, topology, positions, sources, guesses=guesses, mixing=source.mixing)


def safe_side(points: Array, cutoff: float) -> float:
    size = 2 * np.linalg.norm(points - points.mean(axis=0), axis=1).max()
    return max(2 * cutoff * _BOX_MARGIN, size + cutoff + _PADDING)


def _free_sites(solute: Array, side: float, count: int) -> Array:
    """Of the coarsest lattice that has enough. It melts in the first picoseconds."""
    tree = KDTree(solute % side % side, boxsize=side)
    for per_side in itertools.count(math.ceil(count ** (1 / 3))):
        sites = (np.indices((per_side,) * 3).reshape(3, -1).T + 0.5) * side / per_side
        sites = sites[tree.query(sites)[0] > _CLEARANCE]
        if len(sites) >= count:
            break
    return sites
