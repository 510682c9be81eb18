"""Periodic images and internal coordinates in NumPy, by OpenMM's conventions."""

from typing import Any

import numpy as np

from ..core.logspace import Array
from ..errors import InputError

_NEXT, _LAST = np.array([1, 2, 0]), np.array([2, 0, 1])


def imaged(vectors: Array, box: Array | None) -> Array:
    if box is None:
        return vectors
    for d in (2, 1, 0):
        vectors = vectors - np.rint(vectors[..., d, None] / box[d, d]) * box[d]
    return vectors


def is_triclinic(box: Array | None) -> bool:
    return box is not None and bool(np.tril(box, -1).any())


def length(vectors: Array) -> Array:
    return np.sqrt(np.einsum("...i,...i", vectors, vectors))


def _cross(first: Array, second: Array) -> Array:
    """NumPy's own spends most of its time on its arguments."""
    return first[..., _NEXT] * second[..., _LAST] - first[..., _LAST] * second[..., _NEXT]


def angle(first: Array, second: Array) -> Array:
    """Between two vectors that leave the same point."""
    return np.arctan2(length(_cross(first, second)), (first * second).sum(axis=-1))


def torsion(first: Array, middle: Array, last: Array) -> Array:
    """Of three vectors, head to tail."""
    normal = _cross(middle, last)
    sine = length(middle) * (first * normal).sum(axis=-1)
    return np.arctan2(sine, (_cross(first, middle) * normal).sum(axis=-1))


def atom_indices(atoms: Any, what: str) -> list[int]:
    """From one index, or from a collection of indices or of a Topology's atoms."""
    is_many = hasattr(atoms, "__iter__") and not isinstance(atoms, str)
    items = [atom.index if hasattr(atom, "residue") else atom for atom in (atoms if is_many else [atoms])]
    if not items:
        raise InputError(f"{what} holds no atoms. Check the selection.")
    for item in items:
        if isinstance(item, bool) or not isinstance(item, int | np.integer) or item < 0:
            raise InputError(f"{what} takes atom indices counted from 0, not {item!r}.")
    if len(set(items)) < len(items):
        raise InputError(f"{what} names an atom twice. List each atom once.")
    return [int(item) for item in items]


def check_in_range(atoms: list[int], count: int, what: str) -> None:
    if max(atoms) >= count:
        raise InputError(f"{what}: there is no atom {max(atoms)}. The indices run from 0 to {count - 1}.")
