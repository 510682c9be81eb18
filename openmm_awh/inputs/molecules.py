"""What the readers of all formats give: a System, where it starts, and what the files call its atoms."""

import warnings
from dataclasses import dataclass, field

import numpy as np
import openmm
from openmm import app

from ..core.logspace import Array
from ..errors import AWHWarning

MOLECULE = "molecule"  # begins the key, among `sources`, of each molecule that was parameterised here


@dataclass
class Labels:
    """What the files say of the atoms, and a Topology has no place for. Each list has an entry for each residue."""

    chains: list[str] = field(default_factory=list)
    segments: list[str] = field(default_factory=list)
    other_numbers: list[int] = field(default_factory=list)  # where topology and coordinates number them differently
    groups: list[tuple[str, list[int]]] = field(default_factory=list)  # of an index file


@dataclass(frozen=True)
class PartnerType:
    """An atom type of the force field that may be water's, with the pairs that override the mixing rule."""

    name: str
    sigma: float  # nm
    epsilon: float  # kJ/mol
    is_water: bool  # as far as its name and its use tell
    pairs: dict[int, tuple[float, float]]  # from an atom to A and B of A/r¹² − B/r⁶


@dataclass
class Molecules:
    """A System to simulate, and where it starts. The Topology has the names and numbers of the files."""

    system: openmm.System
    topology: app.Topology
    positions: Array  # nm
    sources: dict[str, str]
    labels: Labels = field(default_factory=Labels)
    guesses: dict[str, str] = field(default_factory=dict)  # from a label of `what_will_run` to the reason
    mixing: str | None = None  # "arithmetic" or "geometric"; a serialized System does not say
    partner_types: list[PartnerType] = field(default_factory=list)  # only of a solute that is read alone

    @property
    def box(self) -> Array:
        return np.array([vector._value for vector in self.system.getDefaultPeriodicBoxVectors()])


@dataclass(frozen=True)
class Start:
    """Another configuration of some molecules."""

    positions: Array
    box: Array


def is_water(residue: app.Residue) -> bool:
    """By its atoms, since every program has its own name for it."""
    if not 3 <= len(residue) <= 6:
        return False
    return sorted(atom.element.atomic_number for atom in residue.atoms() if atom.element is not None) == [1, 1, 8]


def warn(message: str) -> None:
    warnings.warn(message, AWHWarning, stacklevel=2)
