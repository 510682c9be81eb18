"""A solute's depth in a membrane."""

from typing import Any

import numpy as np
import openmm

from ...core.logspace import Array
from ...errors import InputError
from ...settings import choice
from ...units import to_positive
from .. import job_keys
from ..base import Setup
from ..job_keys import JobKey
from ..variables import Geometric, Projection, check_groups, keep_molecules_apart
from .base import Variable, combined

_SHARE_OF_BOX = 0.45  # on each side, for the default range: a barostat may shrink the box
_FEWEST_LIPIDS = 8
_LEAFLET_BLUR = 0.2  # nm, within which a lipid's centre passes from one leaflet to the other
_WEIGHT_OUTSIDE = 1e-3  # of a lipid; an empty cylinder then falls back on the whole leaflet


class Depth(Variable):
    """The signed height of a solute over the middle of a membrane, in nm.

        depth = z(solute) − z(membrane), of their centres of mass, by the nearest periodic image.

    A large membrane bends, so that its middle is not where the solute is. With a `radius`, z(membrane) is half way
    between the two leaflets near the solute. Each leaflet's height is then the mean of its lipids' centres with
    weights (1 − ρ²/radius²)², where ρ is a lipid's distance from the solute within the plane.
    An umbrella's default range is 45% of the box on each side.

    Parameters
    ----------
    membrane
        The indices of the lipids' atoms, of both leaflets.
    solute
        An atom, or a list of them for their centre of mass.
    radius
        Of the cylinder of lipids that count. 1.5 nm or more is usual. By default all of them count alike.
    axis
        The membrane's normal: "x", "y" or "z".

    Examples
    --------
    >>> from openmm_awh import Depth, Umbrella
    >>> Umbrella(Depth(range(17152), [17152, 17153, 17154], radius="1.5 nm"), -3, 3).name
    'depth'
    """

    job_type = "depth"
    job_keys = {
        "atoms": job_keys.groups("The membrane, then the solute.", 2),
        "radius": JobKey("Of a cylinder around the solute, whose lipids alone then count."),
        "axis": JobKey('The membrane\'s normal; `"z"` by default.'),
    }
    has_default_range = True
    jacobian = ""

    def __init__(self, membrane: Any, solute: Any, *, radius: Any = None, axis: str = "z") -> None:
        self.name, self._axis = self.job_type, choice(axis, "axis", ("x", "y", "z"))
        self._whole = Projection(membrane, solute, self._axis)
        self._radius = None if radius is None else to_positive(radius, "nm", "radius")
        if not set(self._whole.groups[0]).isdisjoint(self._whole.groups[1]):
            raise InputError("The membrane of Depth holds atoms of the solute. Select only the lipids.")

    def __repr__(self) -> str:
        return f"Depth({self._whole}, {self._radius})"

    @property
    def geometric(self) -> Geometric | None:
        return self._whole if self._radius is None else None

    def force(self, setup: Setup) -> openmm.Force:
        if setup.box is None:
            raise InputError("Depth needs a periodic box. Without one, use a Projection.")
        if self._radius is None:
            return self._whole.force(setup)
        check_groups(self._whole, setup)
        self._check_cylinder(self._radius, setup.box)
        lipids = self._lipids(setup)
        sums = {
            f"{quantity}_{leaflet}": self._sum_over(lipids, f"weight * (1 {sign} side) / 2{factor}")
            for leaflet, sign in (("upper", "+"), ("lower", "-"))
            for quantity, factor in (("weight", ""), ("depth", " * (solute - lipid)"))
        }
        return combined("(depth_upper / weight_upper + depth_lower / weight_lower) / 2", sums)

    def default_range(self, setup: Setup, value: float) -> tuple[float, float]:
        assert setup.box is not None
        reach = round(_SHARE_OF_BOX * float(np.diag(setup.box)["xyz".index(self._axis)]), 2)
        return -reach, reach

    def reach(self, box: Array) -> float:
        return self._whole.reach(box)

    def _check_cylinder(self, radius: float, box: Array) -> None:
        normal = "xyz".index(self._axis)
        if np.delete(box[normal], normal).any() or np.delete(box[:, normal], normal).any():
            raise InputError(f"A cylinder needs a box that stands upright along {self._axis}. Leave out radius.")
        if radius > _SHARE_OF_BOX * np.delete(np.diag(box), normal).min():
            raise InputError(
                f"A cylinder of radius {radius:g} nm does not fit in half the box. Lower radius, or leave it out: a "
                "patch so small hardly bends."
            )

    def _lipids(self, setup: Setup) -> list[list[int]]:
        members = set(self._whole.groups[0])
        lipids = [sorted(members.intersection(molecule)) for molecule in setup.context.getMolecules()]
        lipids = [atoms for atoms in lipids if setup.masses[atoms].any()]
        if len(lipids) < _FEWEST_LIPIDS:
            raise InputError(f"A cylinder needs a membrane of many lipids, and this one has {len(lipids)} molecules.")
        return lipids

    def _sum_over(self, lipids: list[list[int]], term: str) -> openmm.Force:
        """Heights are imaged against the membrane's centre, from which no lipid is half a box away."""
        in_plane = ", ".join("0" if axis == self._axis else f"{axis}{point}" for point in (2, 3) for axis in "xyz")
        definitions = [
            f"weight = {_WEIGHT_OUTSIDE} + max(0, 1 - pointdistance({in_plane})^2 / {self._radius}^2)^2",
            f"side = tanh(lipid / {_LEAFLET_BLUR})",
            f"solute = {self._whole.expression(['g1', 'g2'])}",
            f"lipid = {self._whole.expression(['g1', 'g3'])}",
        ]
        force = openmm.CustomCentroidBondForce(3, "; ".join([term, *definitions]))
        force.setUsesPeriodicBoundaryConditions(True)
        membrane, solute = (force.addGroup(group, [1.0] if len(group) == 1 else []) for group in self._whole.groups)
        for atoms in lipids:
            force.addBond([membrane, solute, force.addGroup(atoms)])
        keep_molecules_apart(force)
        return force
