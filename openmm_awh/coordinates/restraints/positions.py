"""Springs that hold atoms at their places."""

from typing import Any

import numpy as np
import openmm

from ...core.logspace import Array
from ...errors import InputError
from ...units import to_positive
from .. import job_keys, springs
from ..base import Setup
from ..collective.base import fingerprint, positions_of
from ..geometry import atom_indices, check_in_range, imaged, length
from ..job_keys import Holds, JobKey
from .base import Held, Restraint

_FARTHEST = 1.0  # nm, in the root mean square, between the start and the reference
_PROBE = 2 / 3  # of a box vector


class PositionRestraint(Restraint):
    """Springs that hold atoms at their places in a reference structure.

        U = Σ k |xᵢ − yᵢ|² / 2

    Under a barostat the centre of each molecule's places y moves with the box, as the barostat moves the molecule.
    So the springs exert no false pressure, and do not deform it. They also keep the whole System in place, so a
    `CMMotionRemover` is switched off.

    Parameters
    ----------
    atoms
        The indices of the atoms.
    reference
        The places y, of these atoms or of the whole System.
    force_constant
        k, which is 1000 kJ/mol/nm² by default.
    axes
        The directions that are held, such as "z" for lipids that may diffuse in their plane.
    box
        The box vectors that go with the reference. The default is the box when AWH first starts.

    Examples
    --------
    >>> from openmm import app
    >>> from openmm_awh import AWHReporter, Distance, PositionRestraint, Umbrella
    >>> pdb = app.PDBFile("systems/host_guest.pdb")
    >>> host = PositionRestraint([0, 1, 2], pdb.positions, force_constant="2 kcal/mol/A^2")
    >>> awh = AWHReporter(Umbrella(Distance(0, 12), 0.3, 1.5), restraints=[host])
    """

    job_type = "position"
    job_keys = {
        "atoms": job_keys.atoms("The atoms that are held."),
        "force_constant": JobKey("1000 kJ/mol/nm² by default."),
        "reference": JobKey("A structure file in the input's frame; by default the input.", Holds.STRUCTURE),
        "axes": JobKey('The directions that are held, such as `"z"`; all by default.'),
    }

    def __init__(
        self, atoms: Any, reference: Any, *, force_constant: Any = 1000.0, axes: str = "xyz", box: Any = None
    ) -> None:
        self.atoms = atom_indices(atoms, "A position restraint")
        self._places = positions_of(self.atoms, reference, "The reference of a position restraint")
        self._constant = to_positive(force_constant, "kJ/mol/nm^2", "The force constant of a position restraint")
        self._axes = "".join(axis for axis in "xyz" if axis in str(axes).lower())
        if len(self._axes) != len(str(axes)) or not self._axes:
            raise InputError(f'axes is some of the letters x, y and z, such as "z" or "xy", not {axes!r}.')
        self._sides = None if box is None else np.diag(positions_of([0, 1, 2], box, "box"))

    def __repr__(self) -> str:
        sides = np.zeros(0) if self._sides is None else self._sides
        return f"PositionRestraint({self.atoms}, {fingerprint(self._places, sides)}, {self._constant}, {self._axes})"

    def resolve(self, setup: Setup) -> Held:
        check_in_range(self.atoms, len(setup.masses), "A position restraint")
        if not setup.masses[self.atoms].any():
            raise InputError("The atoms of a position restraint have no mass, and are fixed already.")
        lightest = setup.masses[self.atoms][setup.masses[self.atoms] > 0].min()
        springs.checked_force_constant(self._constant, f"the restraint on atom {self.atoms[0]}", 1 / lightest, setup)
        force = self.force(setup, repr(self._constant))
        self._check_start(setup)
        along = "" if self._axes == "xyz" else f" along {self._axes}"
        moves = "; their places move with the box" if _barostats(setup) else ""
        return Held(force, f"{len(self.atoms)} atoms are held{along} by {self._constant:g} kJ/mol/nm²{moves}")

    def force(self, setup: Setup, constant: str) -> openmm.CustomExternalForce:
        """`constant` is an expression for k."""
        if setup.box is None:
            square = " + ".join(f"({axis} - {axis}1)^2" for axis in self._axes)
        else:
            self._check_box(setup.box)
            ends = [f"{axis}{end}" if axis in self._axes else "0" for end in ("", "1") for axis in "xyz"]
            square = f"periodicdistance({', '.join(ends)})^2"
        if _barostats(setup):
            definitions = [f"{axis}1 = {axis}0 + (scale_{axis} - 1) * {axis}_center" for axis in "xyz"]
            definitions += _scales(self._reference_box(setup))
        else:
            definitions = [f"{axis}1 = {axis}0" for axis in "xyz"]
        force = openmm.CustomExternalForce("; ".join([f"{constant} * ({square}) / 2", *definitions]))
        for name in ("x0", "y0", "z0", "x_center", "y_center", "z_center"):
            force.addPerParticleParameter(name)
        for atom, place, center in zip(self.atoms, self._places.tolist(), self._centers(setup).tolist()):
            force.addParticle(atom, place + center)
        return force

    def _centers(self, setup: Setup) -> Array:
        """For each atom, the mean place of those that are held in its molecule."""
        molecule_of = {atom: number for number, atoms in enumerate(setup.context.getMolecules()) for atom in atoms}
        _, molecules, counts = np.unique([molecule_of[a] for a in self.atoms], return_inverse=True, return_counts=True)
        sums = np.column_stack([np.bincount(molecules, column) for column in self._places.T])
        return (sums / counts[:, None])[molecules]

    def _reference_box(self, setup: Setup) -> Array:
        """A barostat stretches x, y and z, so the three sides settle the whole box."""
        assert setup.box is not None
        now = np.diag(setup.box)
        first = [setup.agree(f"side of the box along {axis}", side) for axis, side in zip("xyz", now.tolist())]
        return setup.box * (first if self._sides is None else self._sides) / now

    def _check_box(self, box: Array) -> None:
        is_held = np.array([axis in self._axes for axis in "xyz"])
        if box[np.not_equal.outer(is_held, is_held)].any():
            raise InputError(f'In this slanted box, "{self._axes}" cannot be held apart from the rest. Leave out axes.')

    def _check_start(self, setup: Setup) -> None:
        places = self._places
        if setup.box is not None and _barostats(setup):
            places = places + (np.diag(setup.box) / np.diag(self._reference_box(setup)) - 1) * self._centers(setup)
        offsets = imaged(setup.frame.positions[self.atoms] - places, setup.box)
        distance = np.sqrt(np.mean(length(offsets * [axis in self._axes for axis in "xyz"]) ** 2))
        if distance > _FARTHEST and not setup.resuming:
            raise InputError(
                f"The atoms of a position restraint start {distance:.2f} nm from their reference. It must be in nm, "
                "and in the same frame as the starting positions."
            )


def _barostats(setup: Setup) -> list[openmm.Force]:
    found = [force for force in setup.system.getForces() if "Barostat" in type(force).__name__]
    if any(isinstance(force, openmm.MonteCarloFlexibleBarostat) for force in found):
        raise InputError("Position restraints cannot follow a box whose angles change. Use another barostat.")
    return found if setup.box is not None else []


def _scales(box: Array) -> list[str]:
    """Defines how far the box has been stretched along each axis, from 0.67 to 1.33 times.

    An expression cannot name the box. But the nearest image of a point two thirds along a side is at the side's
    length minus that.
    """
    definitions = []
    for row in (2, 1, 0):
        side = float(box[row, row])
        earlier = [f"({float(box[row, column])!r}) * scale_{'xyz'[column]}" for column in range(row)]
        point = ", ".join([*earlier, repr(_PROBE * side), *["0"] * (2 - row)])
        definitions.append(f"scale_{'xyz'[row]} = {_PROBE!r} + periodicdistance({point}, 0, 0, 0) / {side!r}")
    return definitions
