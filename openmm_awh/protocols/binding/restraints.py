"""The restraints that hold a decoupled ligand at its site, and the free energy of releasing them to 1 M."""

import itertools
import math
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import openmm
from scipy.integrate import quad

from ...coordinates.alchemy.alchemical import Alchemical
from ...coordinates.base import FORCE_PREFIX, Ladder, Setup
from ...coordinates.frame import Frame
from ...coordinates.variables import Angle, Distance, Geometric, Torsion, check_groups, measure, single_force
from ...core.logspace import Array
from ...results.standard_state import STANDARD_VOLUME

PARAMETERS, SITE = ("awh_restraint", "awh_torsions"), "distance from the site"
DISTANCE_CONSTANT, ANGLE_CONSTANT, WALL_CONSTANT = 2092.0, 41.84, 1000.0  # kJ/mol per nm² or rad²
# A torsion's force has no bound where its atoms fall in line, and would heat the ligand or throw it out of the site.
_STRAIGHTENING = 30.0  # kJ/mol; the least that a restrained angle pays to get there
_NUDGE = 1e-6  # nm
_WEAKEST, _RATIO = 0.005, 3.0  # of the scales on the restraint, from one state to the next


@dataclass(frozen=True)
class Spring:
    """k (x − centre)²/2; only beyond the centre if it is a wall; k (1 − cos(x − centre)) on a torsion."""

    variable: Geometric
    center: float
    constant: float
    is_wall: bool = False

    def energy(self, value: float) -> float:
        if self.variable.period:
            return self.constant * (1 - math.cos(value - self.center))
        return self.constant / 2 * (0.0 if self.is_wall and value < self.center else value - self.center) ** 2

    def expression(self, name: str) -> str:
        offset = f"({name} - ({self.center!r}))"
        if self.variable.period:
            return f"{self.constant!r} * (1 - cos{offset})"
        return f"{self.constant / 2!r} * {f'max(0, {offset})' if self.is_wall else offset}^2"

    def frequency(self, positions: Array, masses: Array, box: Array | None) -> float:
        """Of its vibration, in rad/ps, if each of its points is one atom."""
        mobility, moved = 0.0, positions.copy()
        here = measure(self.variable, positions, masses, box)
        for (atom,), dim in itertools.product(self.variable.groups, range(3)):
            moved[atom, dim] += _NUDGE
            change = math.remainder(measure(self.variable, moved, masses, box) - here, 2 * math.pi)
            moved[atom, dim] -= _NUDGE
            mobility += (change / _NUDGE) ** 2 / (masses[atom] or math.inf)
        return math.sqrt(self.constant * mobility)

    def integral(self, kt: float) -> float:
        """Of its Boltzmann factor, with the Jacobian of its variable."""
        low, high = (self.center - math.pi, self.center + math.pi) if self.variable.period else self.variable.limits
        reach = 12 * math.sqrt(kt / self.constant)
        if not self.variable.period:
            low, high = low if self.is_wall else max(low, self.center - reach), min(high, self.center + reach)
        jacobian: Any = {"distance": lambda r: r * r, "angle": math.sin, "": lambda _: 1.0}[self.variable.jacobian]
        breaks = [x for x in (self.center - reach, self.center, self.center + reach) if low < x < high]
        return quad(lambda x: jacobian(x) * math.exp(-self.energy(x) / kt), low, high, points=breaks)[0]


def boresch_variables(anchors: list[int]) -> list[Geometric]:
    """The anchors are three atoms of the receptor, the last one nearest to the ligand, and three of the ligand."""
    a, b, c, d, e, f = anchors
    return [
        Distance(c, d),
        Angle(b, c, d),
        Angle(c, d, e),
        Torsion(a, b, c, d),
        Torsion(b, c, d, e),
        Torsion(c, d, e, f),
    ]


@dataclass
class Restraint:
    """Plain data, so that a run can store it."""

    kind: str  # "boresch" or "distance"
    ligand: list[int]
    site: list[int]
    largest: float  # the distance from the site beyond which the ligand has left it
    stiffness: float
    centers: list[float]  # the six of Boresch, or the radius
    anchors: list[int]

    @property
    def springs(self) -> list[Spring]:
        if self.kind == "distance":
            return [Spring(self.site_distance, self.centers[0], self.stiffness * WALL_CONSTANT, is_wall=True)]
        constants = self.stiffness * np.array([DISTANCE_CONSTANT] + [ANGLE_CONSTANT] * 5)
        bends = np.minimum(self.centers[1:3], np.pi - np.array(self.centers[1:3]))
        constants[1:3] = np.maximum(constants[1:3], 2 * _STRAIGHTENING / bends**2)
        return list(map(Spring, boresch_variables(self.anchors), self.centers, constants.tolist()))

    @property
    def site_distance(self) -> Distance:
        return Distance(self.site, self.ligand)

    def confinement(self, kt: float) -> float:
        """The free energy, in kT, of putting a free and decoupled ligand at 1 M under this restraint."""
        orientations = 4 * math.pi if self.kind == "distance" else 1 / (8 * math.pi**2)
        return -math.log(orientations * math.prod(spring.integral(kt) for spring in self.springs) / STANDARD_VOLUME)

    @property
    def scales(self) -> list[tuple[float, ...]]:
        """On the way from off to on, without the last: of the distance and angles, and then of any torsions."""
        weakest = (_WEAKEST if self.kind == "boresch" else 20 * _WEAKEST) / max(1.0, self.stiffness)
        count = math.ceil(-math.log(weakest) / math.log(_RATIO))
        ramp = [0.0, *np.geomspace(weakest, 1, count, endpoint=False).round(9).tolist()]
        if self.kind == "distance":
            return [(scale,) for scale in ramp]
        return [(scale, 0.0) for scale in ramp] + [(1.0, scale) for scale in (0.0, *ramp[3:])]


class RestrainedAlchemical:
    """One path: the restraint on, then the charges off, then Lennard-Jones off."""

    def __init__(self, alchemical: Alchemical, restraint: Restraint) -> None:
        self._alchemical, self._restraint = alchemical, restraint

    def build(self, setup: Setup) -> Ladder:
        inner, springs, scales = (
            self._alchemical.build(setup),
            self._restraint.springs,
            self._restraint.scales,
        )
        for spring in springs:
            check_groups(spring.variable, setup)
        which = np.array([0] * len(scales) + list(range(len(inner.states))))
        names = PARAMETERS[: len(scales[0])]
        strength = np.array(scales + [(1.0,) * len(names)] * len(inner.states))
        stages = [int(bool(spring.variable.period)) for spring in springs]
        masses, periodic = setup.masses, setup.box is not None

        def install(system: openmm.System) -> None:
            inner.install(system)
            for spring, stage in zip(springs, stages):
                force = single_force(f"{names[stage]} * {spring.expression('cv')}", spring.variable, periodic)
                force.addGlobalParameter(names[stage], 0.0)
                force.setName(f"{FORCE_PREFIX}restraint")
                system.addForce(force)

        def energies(frame: Frame) -> Array:
            assert inner.energies
            box = frame.box if periodic else None
            terms = [spring.energy(measure(spring.variable, frame.positions, masses, box)) for spring in springs]
            return inner.energies(frame)[which] + strength[:, stages] @ terms

        return replace(
            inner,
            states=[inner.states[index] | dict(zip(names, row)) for index, row in zip(which, strength.tolist())],
            install=install,
            energies=energies,
            definition=f"{inner.definition} {self._restraint}",
            observables={SITE: self._restraint.site_distance},
        )
