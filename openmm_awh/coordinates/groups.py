"""Keeping the groups of atoms whose centres of mass are used in one piece.

OpenMM averages positions as they are, so the centre of a group that lies on two sides of the box is false. The
molecules of a group leave a gap along each box vector, such as the water above a bilayer. The group is whole when
that gap is on its outside. Whole molecules are looked at: head groups alone would not show where the water is.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import openmm

from ..core.logspace import Array
from ..errors import InputError, RunError
from .frame import Frame

_NARROWEST_GAP = 0.5  # nm; narrower ones open between any atoms
_SAME_ENERGY = 1.0  # kJ/mol


@dataclass
class _Extent:
    """The molecules of one group along one box vector, in units of that vector."""

    low: Array
    high: Array
    width: float  # of the box, in nm

    @property
    def span_of_centers(self) -> float:
        return float(np.ptp((self.low + self.high) / 2))

    def gaps(self) -> tuple[float, float, Array]:
        """The widest and the next widest gap in nm, and the shifts that put the widest on the outside."""
        cells = np.floor(self.low)
        order = np.argsort(self.low - cells)
        starts, ends = (self.low - cells)[order], (self.high - cells)[order]
        reached = np.maximum(np.maximum.accumulate(ends), ends.max() - 1)
        gaps = self.width * np.maximum(0, np.append(starts[1:], starts[0] + 1) - reached)
        shifts = -cells
        shifts[order[: gaps.argmax() + 1]] += 1
        next_widest, widest = np.sort(gaps)[-2:]
        values, counts = np.unique(shifts, return_counts=True)
        return widest, next_widest, shifts - values[counts.argmax()]  # most molecules stay


class _Group:
    def __init__(self, atoms: list[int], molecule_of: Array, direction: Array | None) -> None:
        self._direction = direction
        self.name = f"The group of {len(atoms)} atoms from {min(atoms)} to {max(atoms)}"
        self.atoms = np.flatnonzero(np.isin(molecule_of, molecule_of[atoms]))  # of its molecules
        self._is_member = np.isin(self.atoms, atoms)
        _, firsts, self.molecules = np.unique(molecule_of[self.atoms], return_index=True, return_inverse=True)
        self._first_atoms, self.n_molecules = self.atoms[firsts], len(firsts)
        self._last_places: Array | None = None

    def vectors(self, box: Array) -> Array:
        """The box vectors along which a shift would change the variable."""
        return np.arange(3) if self._direction is None else np.flatnonzero(np.abs(box @ self._direction) > 1e-6)

    def extent(self, positions: Array, box: Array, vector: int) -> _Extent:
        normal = np.linalg.inv(box)[:, vector]
        places = positions[self.atoms] @ normal
        low, high = np.full(self.n_molecules, np.inf), np.full(self.n_molecules, -np.inf)
        np.minimum.at(low, self.molecules, places)
        np.maximum.at(high, self.molecules, places)
        return _Extent(low, high, float(1 / np.linalg.norm(normal)))

    def has_split_molecule(self, positions: Array, box: Array, vector: int) -> bool:
        """With a wider gap inside it than outside, and with atoms of the group on both sides."""
        extent = self.extent(positions, box, vector)
        places = positions[self.atoms] @ np.linalg.inv(box)[:, vector]
        for molecule in np.flatnonzero(extent.high - extent.low > 0.5):
            own = np.sort(places[self.molecules == molecule])
            widest = np.diff(own).argmax()
            outside = max(1 - (own[-1] - own[0]), _NARROWEST_GAP / extent.width)
            below = places[(self.molecules == molecule) & self._is_member] <= own[widest]
            if own[widest + 1] - own[widest] > outside and below.any() and not below.all():
                return True
        return False

    def is_whole(self, positions: Array, box: Array) -> bool:
        for vector in self.vectors(box):
            extent = self.extent(positions, box, vector)
            widest, _, shifts = extent.gaps()
            if extent.span_of_centers > 0.8 if widest < _NARROWEST_GAP else shifts.any():
                return False
        return True

    def has_jumped(self, positions: Array, box: Array) -> bool:
        """Since the last call. Dynamics never does that, but `setPositions` with wrapped positions does."""
        offsets = positions[self._first_atoms] - positions[self._first_atoms[0]]
        before, self._last_places = self._last_places, offsets @ np.linalg.inv(box)[:, self.vectors(box)]
        return before is not None and bool(np.abs(self._last_places - before).max() > 0.5)


class Groups:
    """Those of one periodic simulation."""

    def __init__(self, context: openmm.Context) -> None:
        self._context = context
        self._of_many_molecules: list[_Group] = []

    @cached_property
    def _molecule_of(self) -> Array:
        molecule_of = np.zeros(self._context.getSystem().getNumParticles(), int)
        for index, atoms in enumerate(self._context.getMolecules()):
            molecule_of[list(atoms)] = index
        return molecule_of

    def add(self, atoms: list[int], direction: Array | None, frame: Frame | None) -> bool:
        """Makes the group whole in the frame's Context, and returns whether molecules had to move.

        With a `direction`, only the centre's component along it matters. Without a frame, nothing is moved.
        """
        group = _Group(atoms, self._molecule_of, direction)
        if group.n_molecules > 1:
            self._of_many_molecules.append(group)
        if frame is None:
            return False
        positions = _gathered(group, frame)
        if np.array_equal(positions, frame.positions):
            return False
        if not all(other.is_whole(positions, frame.box) for other in self._of_many_molecules):
            raise InputError(
                f"{group.name} is split over the periodic boundary, and making it whole would split another group. "
                "Choose groups that do not share molecules, or smaller ones."
            )
        self._move(frame, positions, group)
        return True

    def check(self, frame: Frame) -> None:
        for group in self._of_many_molecules:
            if not group.is_whole(frame.positions, frame.box):
                raise RunError(
                    f"{group.name} is no longer whole, so its centre of mass is wrong. Its molecules have drifted "
                    "apart, or wrapped positions were set. Restrain them, or take a group that stays together."
                )

    def follow(self, frame: Frame) -> None:
        """Cheap enough for every sample."""
        for group in self._of_many_molecules:
            if group.has_jumped(frame.positions, frame.box):
                self.check(frame)

    def _move(self, frame: Frame, positions: Array, group: _Group) -> None:
        before = self._energy_at(frame.positions)
        if abs(self._energy_at(positions) - before) > _SAME_ENERGY + 1e-5 * abs(before):
            self._context.setPositions(frame.positions)
            raise InputError(
                f"{group.name} is split over the periodic boundary, and a force that is not periodic, such as a "
                "restraint, keeps its molecules from being moved. Make it whole in the starting positions."
            )

    def _energy_at(self, positions: Array) -> float:
        self._context.setPositions(positions)
        return self._context.getState(energy=True).getPotentialEnergy()._value


def unwrap_on_device(context: openmm.Context) -> None:
    """Call this after `reinitialize(preserveState=True)`, if that has added a centre of mass.

    A GPU wraps each molecule into the box, and only hides that from `getState`. Its centres of mass are those of the
    wrapped positions. Once a force joins the molecules, it wraps them together.
    """
    if context.getPlatform().getName() not in ("Reference", "CPU"):
        context.setPositions(Frame(context).positions)


def _gathered(group: _Group, frame: Frame) -> Array:
    positions, box = frame.positions.copy(), frame.box
    for vector in group.vectors(box):
        if group.has_split_molecule(positions, box, vector):
            raise InputError(
                f"{group.name} has a molecule that is split over the periodic boundary, so its centre of mass is "
                "wrong. Make it whole in the starting positions."
            )
        if group.n_molecules == 1:
            continue
        extent = group.extent(positions, box, vector)
        widest, next_widest, shifts = extent.gaps()
        if widest < _NARROWEST_GAP and extent.span_of_centers < 0.5:
            continue  # long molecules side by side, in a tight box
        if widest < max(_NARROWEST_GAP, 2 * next_widest):
            raise InputError(
                f"{group.name} is spread over the box along {'xyz'[vector]}, so there is no one way to make it whole, "
                "and it has no centre of mass there. Take molecules that stay together or, for a membrane, a "
                "Projection on its normal."
            )
        positions[group.atoms] += np.outer(shifts[group.molecules], box[vector])
    return positions
