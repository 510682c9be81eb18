"""A funnel that keeps an unbinding ligand near one line."""

from typing import Any

from ...errors import InputError
from ...results.funnel import FunnelShape
from ...units import to_positive
from .. import job_keys, springs
from ..base import Setup
from ..job_keys import JobKey
from ..variables import Angle, Distance, Geometric, Projection, check_groups, direct_force, measure
from .base import Held, Restraint, check_start

_SHORTEST_AXIS = 0.2  # nm between the two points that give it


class Funnel(Restraint):
    """Keeps a ligand's centre in a funnel that is wide at its site and narrows to a tube in the solvent.

    With z the ligand's height over the site along the axis, and ρ its distance from the axis,

        U = k [max(0, ρ − R(z))² + max(0, −site_radius − z)²] / 2,

    where R is `site_radius` up to z = 0, falls evenly to `radius` at z = `length`, and stays there. A ligand that
    has left then finds its way back. The idea is that of Limongelli, Bonomi and Parrinello (2013). With an umbrella
    on the `Distance` between the same site and ligand, `Result.binding_free_energy` accounts for the funnel.

    Parameters
    ----------
    site, ligand
        Each an atom, or a list of atoms for their centre of mass.
    base
        A point of the receptor behind the site. The axis runs from it through the site, and turns with the receptor.
    axis
        In place of `base`, for a receptor that is held: "x", "y", "z" or a vector that points out of the site.
    radius
        Of the tube; 0.2 nm by default.
    site_radius
        Of the wide end. It must hold all of the bound state. By default it is the tube's, which gives a cylinder.
    length
        Of the cone; twice `site_radius` by default.
    force_constant
        k, which is 1000 kJ/mol/nm² by default.

    Examples
    --------
    >>> from openmm_awh import AWHReporter, Distance, Funnel, Umbrella
    >>> site, ligand = [0, 1, 2], [12, 13]
    >>> funnel = Funnel(site, ligand, base=[6, 7], radius="2 A", site_radius="7 A")
    >>> awh = AWHReporter(Umbrella(Distance(site, ligand), 0.1, 2.0), restraints=[funnel])
    """

    job_type = "funnel"
    job_keys = {
        "atoms": job_keys.groups("The site, then the ligand.", 2),
        "base": JobKey("Atoms behind the site. The axis runs from them through it.", job_keys.Holds.ATOMS),
        "axis": JobKey("In place of `base`, a fixed direction out of the site."),
        "radius": JobKey("Of the tube; 0.2 nm by default."),
        "site_radius": JobKey("Of the wide end; by default that of the tube."),
        "length": JobKey("Of the cone; by default twice `site_radius`."),
        "force_constant": JobKey("1000 kJ/mol/nm² by default."),
    }

    def __init__(
        self,
        site: Any,
        ligand: Any,
        *,
        base: Any = None,
        axis: Any = None,
        radius: Any = 0.2,
        site_radius: Any = None,
        length: Any = None,
        force_constant: Any = 1000.0,
    ) -> None:
        if (base is None) == (axis is None):
            raise InputError("A funnel needs its direction: either base, which is atoms behind the site, or axis.")
        self.distance = Distance(site, ligand)
        self._direction: Geometric = Projection(site, ligand, axis) if base is None else Angle(base, site, ligand)
        tube = to_positive(radius, "nm", "radius")
        mouth = tube if site_radius is None else to_positive(site_radius, "nm", "site_radius")
        if mouth < tube:
            raise InputError(f"site_radius is the funnel's wide end, and must be at least radius ({tube:g} nm).")
        cone = 2 * mouth if length is None else to_positive(length, "nm", "length")
        self.shape = FunnelShape(tube, mouth, cone, to_positive(force_constant, "kJ/mol/nm^2", "force_constant"))

    def __repr__(self) -> str:
        return f"Funnel({self._direction}, {self.shape})"

    def resolve(self, setup: Setup) -> Held:
        shape, turns = self.shape, isinstance(self._direction, Angle)
        check_groups(self.distance, setup)
        check_groups(self._direction, setup)
        if turns and not setup.resuming:
            axis = Distance(*self._direction.groups[:2])
            if measure(axis, setup.frame.positions, setup.masses, setup.box) < _SHORTEST_AXIS:
                raise InputError("The funnel's base is too near its site to give a direction. Choose atoms farther in.")
        moved = sum(1 / mass for group in self.distance.groups if (mass := setup.masses[group].sum()))
        springs.checked_force_constant(shape.force_constant, "the funnel", moved, setup)
        place = "height = -r * cos(a); rho = r * sin(a)" if turns else "height = a; rho = sqrt(max(1e-12, r^2 - a^2))"
        energy = (
            f"{shape.force_constant / 2!r} * (max(0, rho - limit)^2 + max(0, -{shape.site_radius!r} - height)^2); "
            f"limit = {shape.radius!r} + {shape.site_radius - shape.radius!r} * "
            f"max(0, min(1, 1 - height / {shape.length!r})); {place}"
        )
        force = direct_force(energy, {"r": self.distance, "a": self._direction}, setup.box is not None)
        fault = "The ligand starts outside the funnel, by {energy}. Check its direction, or raise site_radius."
        check_start(force, setup, fault)
        return Held(
            force,
            f"a funnel of radius {shape.site_radius:g} nm at the site and {shape.radius:g} nm from {shape.length:g} nm "
            f"on, with walls of {shape.force_constant:g} kJ/mol/nm²; its axis "
            + ("turns with the receptor" if turns else "is fixed"),
        )
