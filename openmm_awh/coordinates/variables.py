"""The collective variables of a few points: distances, angles, torsions and projections."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import openmm

from ..core.logspace import Array
from ..errors import InputError
from . import geometry, job_keys
from .base import Setup
from .collective.base import Variable
from .job_keys import JobKey

_SHIFT = 0.02  # nm


def _points(count: int) -> dict[str, JobKey]:
    return {"atoms": job_keys.groups(f"{count} points, each an atom or the centre of mass of several.", count)}


class Geometric(Variable):
    """A function of points, each an atom or the centre of mass of a list of atoms."""

    jacobian = ""
    direction: Array | None = None  # if only this component of the points matters

    def __init__(self, *points: Any) -> None:
        self.name = type(self).__name__.lower()
        self.groups = [geometry.atom_indices(point, f"A point of {type(self).__name__}") for point in points]
        self.indices = [np.array(group) for group in self.groups]  # a long list is slow to index with
        if len({frozenset(group) for group in self.groups}) < len(points):
            raise InputError(f"{self} names the same point twice. Its points must all differ.")

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(str(g[0] if len(g) == 1 else g) for g in self.groups)})"

    @property
    def geometric(self) -> "Geometric":
        return self

    def force(self, setup: Setup) -> openmm.Force:
        check_groups(self, setup)
        return single_force("cv", self, setup.box is not None)

    def expression(self, points: list[str]) -> str:
        return f"{self.name}({', '.join(points)})"

    def _of_steps(self, steps: Array) -> Array:
        raise NotImplementedError


class Distance(Geometric):
    """The distance between two atoms or centres of mass, in nm: ξ = |b − a|, by the nearest periodic image.

    The molecules of a group are gathered at the start, however they were wrapped, and must then stay together.

    Parameters
    ----------
    a, b
        Each is an atom's index, counted from 0, or a list of them for their centre of mass.

    Examples
    --------
    From atom 0 to the centre of atoms 4 to 6:

    >>> from openmm_awh import Distance, Umbrella
    >>> umbrella = Umbrella(Distance(0, [4, 5, 6]), "3 A", "12 A")
    >>> print(f"{umbrella.name} from {umbrella.start:g} to {umbrella.stop:g} nm")
    distance from 0.3 to 1.2 nm
    """

    job_type, job_keys = "distance", _points(2)
    jacobian = "distance"
    limits = (0.0, math.inf)

    def __init__(self, a: Any, b: Any) -> None:
        super().__init__(a, b)

    def _of_steps(self, steps: Array) -> Array:
        return geometry.length(steps[0])

    def reach(self, box: Array) -> float:
        return float(np.diag(box).min()) / 2


class Angle(Geometric):
    """The angle at `b`, in radians from 0 to π: cos ξ = (a − b) · (c − b) / (|a − b| |c − b|).

    Parameters
    ----------
    a, b, c
        Each is an atom's index, counted from 0, or a list of them for their centre of mass.

    Examples
    --------
    >>> from openmm_awh import Angle, Umbrella
    >>> umbrella = Umbrella(Angle(4, 6, 8), "90 deg", "150 deg")
    >>> print(f"from {umbrella.start:.3f} to {umbrella.stop:.3f} rad")
    from 1.571 to 2.618 rad
    """

    job_type, job_keys = "angle", _points(3)
    unit, resolution = "rad", 0.1
    jacobian = "angle"
    natural_range = limits = (0.0, math.pi)

    def __init__(self, a: Any, b: Any, c: Any) -> None:
        super().__init__(a, b, c)

    def _of_steps(self, steps: Array) -> Array:
        return geometry.angle(-steps[0], steps[1])


class Torsion(Geometric):
    """The dihedral angle about the line from `b` to `c`, in radians from −π to π, with IUPAC's sign.

    With u = b − a, v = c − b and w = d − c, ξ = atan2(|v| u · (v × w), (u × v) · (v × w)).

    Parameters
    ----------
    a, b, c, d
        Each is an atom's index, counted from 0, or a list of them for their centre of mass.

    Examples
    --------
    An umbrella takes the whole turn unless it is given a range:

    >>> from openmm_awh import Torsion, Umbrella
    >>> phi = Umbrella(Torsion(4, 6, 8, 14), name="phi")
    >>> print(f"from {phi.start:.3f} to {phi.stop:.3f} rad")
    from -3.142 to 3.142 rad
    """

    job_type, job_keys = "torsion", _points(4)
    unit, resolution = "rad", 0.1
    period = 2 * math.pi
    natural_range = (-math.pi, math.pi)

    def __init__(self, a: Any, b: Any, c: Any, d: Any) -> None:
        super().__init__(a, b, c, d)

    def expression(self, points: list[str]) -> str:
        return f"dihedral({', '.join(points)})"

    def _of_steps(self, steps: Array) -> Array:
        return geometry.torsion(*steps)


class Projection(Geometric):
    """The signed distance from `a` to `b` along an axis, in nm: ξ = (b − a) · n, by the nearest periodic image.

    A group need only be whole along the axis, so this is the variable for the height above a bilayer.

    Parameters
    ----------
    a, b
        Each is an atom's index, counted from 0, or a list of them for their centre of mass.
    axis
        "x", "y", "z" or three numbers, which are scaled to the unit vector n. It is fixed in space.

    Examples
    --------
    The height of atom 900 above the centre of three others:

    >>> from openmm_awh import Projection, Umbrella
    >>> height = Projection([19, 153, 287], 900, "z")
    >>> height.direction.tolist()
    [0.0, 0.0, 1.0]
    >>> umbrella = Umbrella(height, "-3 nm", "3 nm")
    """

    job_type = "projection"
    job_keys = _points(2) | {"axis": JobKey('`"x"`, `"y"`, `"z"` or a vector.', is_required=True)}

    def __init__(self, a: Any, b: Any, axis: Any) -> None:
        named = {"x": (1, 0, 0), "y": (0, 1, 0), "z": (0, 0, 1)}
        try:
            vector = np.array(named[axis.lower()] if isinstance(axis, str) else axis, dtype=float).reshape(3)
        except (KeyError, TypeError, ValueError):
            vector = np.zeros(3)
        if not 0 < np.linalg.norm(vector) < math.inf:
            raise InputError(f'The axis of a Projection is "x", "y", "z" or three numbers, not {axis!r}.')
        self.direction: Array = vector / np.linalg.norm(vector)
        super().__init__(a, b)

    def __repr__(self) -> str:
        return f"{super().__repr__()[:-1]}, {self.direction.round(9).tolist()})"

    def expression(self, points: list[str]) -> str:
        # Only distances are imaged in OpenMM's expressions, and |d + s|² − |d − s|² = 4 d·s.
        a, b = (point[1:] for point in points)

        def squared(sign: int) -> str:
            ends = (f"{x}{b}+({sign * _SHIFT * part:.17g})" for x, part in zip("xyz", self.direction))
            return f"pointdistance(x{a}, y{a}, z{a}, {', '.join(ends)})^2"

        return f"({squared(1)} - {squared(-1)}) / {4 * _SHIFT}"

    def _of_steps(self, steps: Array) -> Array:
        return steps[0] @ self.direction

    def reach(self, box: Array) -> float:
        along = np.abs(self.direction) > 1e-9
        return float((np.diag(box)[along] / 2 / np.abs(self.direction[along])).min()) - 2 * _SHIFT


_OWN_FORCES = {Distance: ("Bond", "r"), Angle: ("Angle", "theta"), Torsion: ("Torsion", "theta")}


def measure(variable: Geometric, positions: Array, masses: Array, box: Array | None) -> float:
    points = [positions[g[0]] if len(g) == 1 else masses[g] @ positions[g] / masses[g].sum() for g in variable.indices]
    return float(variable._of_steps(geometry.imaged(np.diff(points, axis=0), box)))


def single_force(energy: str, variable: Geometric, periodic: bool) -> openmm.Force:
    """With this energy in `cv`. OpenMM's own bond, angle and torsion take a fraction of the general one's time."""
    if type(variable) not in _OWN_FORCES or any(len(group) > 1 for group in variable.groups):
        return direct_force(energy, {"cv": variable}, periodic)
    kind, symbol = _OWN_FORCES[type(variable)]
    force = getattr(openmm, f"Custom{kind}Force")(f"{energy}; cv = {symbol}")
    getattr(force, f"add{kind}")(*(group[0] for group in variable.groups))
    force.setUsesPeriodicBoundaryConditions(periodic)
    return force


def direct_force(
    energy: str, variables: dict[str, Geometric], periodic: bool, terms: Sequence[dict[str, float]] = ({},)
) -> openmm.Force:
    """Its energy is an expression in these named variables, summed over `terms` of per-bond parameters."""
    groups = list(dict.fromkeys(tuple(group) for v in variables.values() for group in v.groups))
    of_atoms = all(len(group) == 1 for group in groups)
    for name, variable in variables.items():
        points = [f"{'p' if of_atoms else 'g'}{groups.index(tuple(g)) + 1}" for g in variable.groups]
        energy += f"; {name} = {variable.expression(points)}"
    if of_atoms:
        force = openmm.CustomCompoundBondForce(len(groups), energy)
        members = [group[0] for group in groups]
    else:
        force = openmm.CustomCentroidBondForce(len(groups), energy)
        members = [force.addGroup(group, [1.0] if len(group) == 1 else []) for group in groups]
    for name in terms[0]:
        force.addPerBondParameter(name)
    for term in terms:
        force.addBond(members, list(term.values()))
    force.setUsesPeriodicBoundaryConditions(periodic)
    keep_molecules_apart(force)
    return force


def keep_molecules_apart(force: openmm.Force) -> None:
    """OpenMM takes each pair of atoms between the first groups of a centroid force for a bond, whichever groups its
    bonds use. That costs N₁ × N₂ memory, and a barostat then moves all their molecules as one. So those places go
    to one and the same atom, and the groups that stood there move to the end.
    """
    if not isinstance(force, openmm.CustomCentroidBondForce) or not force.getNumGroups():
        return
    atom, moved = force.getGroupParameters(0)[0][0], {}
    for place in range(min(force.getNumGroupsPerBond(), force.getNumGroups())):
        moved[place] = force.addGroup(*force.getGroupParameters(place))
        force.setGroupParameters(place, [atom], [1.0])
    for bond in range(force.getNumBonds()):
        members, parameters = force.getBondParameters(bond)
        force.setBondParameters(bond, [moved.get(group, group) for group in members], parameters)


def check_groups(variable: Geometric, setup: Setup) -> None:
    for group in variable.groups:
        geometry.check_in_range(group, len(setup.masses), repr(variable))
        if len(group) > 1 and not setup.masses[group].any():
            raise InputError(f"{variable}: the atoms {group} have no mass, and so no centre of mass.")
        if len(group) > 1:
            setup.keep_whole(group, variable.direction)
