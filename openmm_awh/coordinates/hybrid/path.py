"""The states of a hybrid, along the edges of a graph whose nodes are its ligands."""

import math
from dataclasses import dataclass

import numpy as np

from ...core.logspace import Array
from ...errors import InputError
from .molecule import Hybrid

_STRETCH = 0.003  # nm: a bond whose length changes by this much adds about one standard deviation to the path
_STEPS_FOR_A_CHARGE = 24


@dataclass(frozen=True)
class Stretch:
    """The states from `start` to `end`, in which one thing changes."""

    what: str
    what_in_reverse: str
    start: int
    end: int

    def reversed(self) -> "Stretch":
        return Stretch(self.what_in_reverse, self.what, self.end, self.start)


@dataclass(frozen=True)
class Path:
    edges: list[tuple[int, int]]
    weights: Array  # [state, ligand]
    scales: Array  # [state, ligand]
    progress: Array  # [state, edge]: how far along each edge the weights have come from the first state
    stretches: list[Stretch]

    @classmethod
    def along(cls, hybrid: Hybrid, edges: list[tuple[int, int]], count: int | None = None) -> "Path":
        """Each edge begins where the one before it ends.

        On an edge the new ligand's own atoms come on, the weight passes to it, and the old one's own atoms go off.
        So a charge always sits inside a whole Lennard-Jones core.
        """
        steps = _shared_out(np.array([_steps(hybrid, *edge) for edge in edges]), count)
        names, unit = [ligand.name for ligand in hybrid.ligands], np.eye(len(hybrid.ligands))
        rows, stretches = [(unit[edges[0][0]], unit[edges[0][0]], np.zeros(len(edges)))], []
        for number, ((old, new), (on, across, off)) in enumerate(zip(edges, steps)):
            mixing = [(step / across, 1.0, 1.0) for step in range(1, across + 1)]
            parts = [
                ("{new}'s own atoms on", "{new}'s own atoms off", [(0.0, 1.0, s) for s in _soft_scales(on)[1:]]),
                ("charges and core, {old} → {new}", "charges and core, {new} → {old}", mixing),
                ("{old}'s own atoms off", "{old}'s own atoms on", [(1.0, s, 1.0) for s in _soft_scales(off)[-2::-1]]),
            ]
            for there, back, states in parts:
                labels = [text.format(old=names[old], new=names[new]) for text in (there, back)]
                if states:
                    stretches.append(Stretch(labels[0], labels[1], len(rows) - 1, len(rows) - 1 + len(states)))
                for share, old_scale, new_scale in states:
                    weights = (1 - share) * unit[old] + share * unit[new]
                    progress = (number + share - np.arange(len(edges))).clip(0, 1)
                    rows.append((weights, old_scale * unit[old] + new_scale * unit[new], progress))
        weights, scales, progress = (np.array(column).round(9) for column in zip(*rows))
        return cls(edges, weights, scales, progress, stretches)


def _steps(hybrid: Hybrid, old: int, new: int) -> list[int]:
    """For each of an edge's three stretches, so that neighbouring states overlap well."""
    first, second = hybrid.ligands[old], hybrid.ligands[new]
    partner = dict(zip(hybrid.cores[old], hybrid.cores[new]))
    changes = [
        length - second.bond_lengths[frozenset(partner[atom] for atom in bond)]
        for bond, length in first.bond_lengths.items()
        if bond <= partner.keys()
    ]
    charge = abs(second.charges.sum() - first.charges.sum())
    across = 6 + round(math.hypot(*changes) / _STRETCH + _STEPS_FOR_A_CHARGE * charge)
    return [_steps_for_own_atoms(hybrid, new), across, _steps_for_own_atoms(hybrid, old)]


def _steps_for_own_atoms(hybrid: Hybrid, index: int) -> int:
    own = set(hybrid.own_atoms(index))
    return 5 + round(6 * math.sqrt(len(own.intersection(hybrid.ligands[index].heavy_atoms)))) if own else 0


def _shared_out(steps: Array, count: int | None) -> Array:
    """In the same proportions, for `count` states in all."""
    if count is None:
        return steps
    least = (steps > 0).astype(int)
    if count <= least.sum():
        raise InputError(f"states must be at least {least.sum() + 1} for these ligands. The default suits most.")
    ends = np.round(np.cumsum(steps) / steps.sum() * (count - 1 - least.sum())).astype(int)
    return least + np.diff(ends, prepend=0).reshape(steps.shape)


def _soft_scales(steps: int) -> Array:
    """From 0 to 1, closest where a cavity opens."""
    progress = np.linspace(0, 1, steps + 1)
    return progress * (0.8 - 0.7 * progress + 0.9 * progress**2)
