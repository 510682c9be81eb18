"""Choosing a restraint from the frames of a short equilibration."""

import math
from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from openmm import app

from ...coordinates import geometry
from ...core.logspace import Array
from ...errors import InputError
from ...inputs.molecules import Molecules
from ...inputs.selection import describe

_STRAIGHT = math.radians(25)  # from 0 or π, within which a torsion's force is too near to diverging
_ANCHOR_DISTANCES = (0.3, 1.5)  # nm
_SITE_REACH = 0.6  # nm
_MOST_TRIPLES = 40, 400  # of the ligand, and of the receptor


@dataclass
class Frames:
    positions: Array  # [frame, atom, 3]
    box: Array | None

    def step(self, start: Array | int, end: Array | int) -> Array:
        return geometry.imaged(self.positions[:, end] - self.positions[:, start], self.box)

    def boresch(self, anchors: Array) -> tuple[Array, Array]:
        """For anchors as [6, candidate]: the six coordinates, and all four angles, as [which, frame, candidate]."""
        steps = [self.step(anchors[i], anchors[i + 1]) for i in range(5)]
        angles = [geometry.angle(-steps[i], steps[i + 1]) for i in range(4)]
        torsions = [geometry.torsion(*steps[i : i + 3]) for i in range(3)]
        return np.array([geometry.length(steps[2]), angles[1], angles[2], *torsions]), np.array(angles)


def heavy(atoms: list[int], topology: app.Topology) -> list[int]:
    elements = [atom.element for atom in topology.atoms()]
    return [i for i in atoms if elements[i] is not None and elements[i].atomic_number > 1] or atoms


def site_atoms(frames: Frames, ligand: list[int], receptor: list[int]) -> list[int]:
    """Those of the receptor that line the pocket."""
    last = Frames(frames.positions[-1:], frames.box)
    nearest = np.min([geometry.length(last.step(np.array([atom]), np.array(receptor)))[0] for atom in ligand], axis=0)
    if nearest.min() > _SITE_REACH:
        raise InputError(f"The ligand is {nearest.min():.2f} nm from the receptor, so it is not bound. Check the pose.")
    return np.array(receptor)[nearest <= _SITE_REACH].tolist()


def choose_anchors(frames: Frames, topology: app.Topology, ligand: list[int], receptor: list[int]) -> list[int]:
    """The bonded triples whose six coordinates vary least, among those that stay well away from a line."""
    last = frames.positions[-1]
    center = last[ligand].mean(axis=0)
    backbone = [a.index for a in topology.atoms() if a.name in ("N", "CA", "C") and len(a.residue) > 3]
    is_protein = sum(atom.name == "CA" for atom in topology.atoms()) >= 10
    receptor = sorted(set(receptor) & set(backbone)) or receptor if is_protein else receptor
    sides = []
    for atoms, most, name in zip((ligand, receptor), _MOST_TRIPLES, ("ligand", "receptor")):
        triples = _bonded_triples(topology, set(atoms))
        if not len(triples):
            raise InputError(f'The {name} has no three bonded heavy atoms to anchor on. Use restraint = "distance".')
        sides.append(
            triples[np.argsort(geometry.length(geometry.imaged(last[triples[:, 0]] - center, frames.box)))[:most]]
        )
    pairs = np.indices((len(sides[0]), len(sides[1]))).reshape(2, -1)
    anchors = np.hstack([sides[1][pairs[1], ::-1], sides[0][pairs[0]]]).T
    values, angles = frames.boresch(anchors)
    margin = (np.pi / 2 - np.abs(angles.mean(axis=1) - np.pi / 2) - 2 * angles.std(axis=1)).min(axis=0)
    distance = values[0].mean(axis=0)
    longest = min(_ANCHOR_DISTANCES[1], np.inf if frames.box is None else np.diag(frames.box).min() / 2 - 0.3)
    usable = (margin > _STRAIGHT) & (distance > _ANCHOR_DISTANCES[0]) & (distance < longest)
    if not usable.any():
        raise InputError('No anchors stay far from a straight line. Give anchors, or use restraint = "distance".')
    spread = 50 * values[0].var(axis=0) + (2 - 2 * np.abs(np.exp(1j * values[1:]).mean(axis=1))).sum(axis=0)
    return anchors[:, np.where(usable, (spread + 0.02) / np.sin(margin.clip(0.1)) ** 2, np.inf).argmin()].tolist()


def check_not_straight(frames: Frames, anchors: list[int], molecules: Molecules) -> None:
    for index, angle in enumerate(frames.boresch(np.array(anchors)[:, None])[1].mean(axis=1).ravel()):
        if not _STRAIGHT < angle < math.pi - _STRAIGHT:
            raise InputError(
                f"The anchors {describe(anchors[index : index + 3], molecules)} are nearly in line "
                f"({math.degrees(angle):.0f} deg), where the restraint's force diverges. Choose others."
            )


def mean_coordinates(frames: Frames, anchors: list[int]) -> list[float]:
    values = frames.boresch(np.array(anchors)[:, None])[0][:, :, 0]
    return np.concatenate([values[:3].mean(axis=1), np.angle(np.exp(1j * values[3:]).mean(axis=1))]).round(6).tolist()


def _bonded_triples(topology: app.Topology, atoms: set[int]) -> Array:
    partners = defaultdict(list)
    for first, second in topology.bonds():
        if first.index in atoms and second.index in atoms:
            partners[first.index].append(second.index)
            partners[second.index].append(first.index)
    return np.array([(a, b, c) for b, ends in partners.items() for a in ends for c in ends if a != c], int)
