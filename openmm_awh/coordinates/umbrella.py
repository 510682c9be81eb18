"""Harmonic windows along a collective variable."""

import copy
import math
from dataclasses import dataclass
from typing import Any

import numpy as np
import openmm

from ..core.grid import MAX_POINTS, Axis
from ..errors import InputError
from ..units import has_unit, to_number, to_positive
from . import springs
from .base import Setup
from .collective.base import Variable
from .collective.own_force import as_variable
from .probe import Probe
from .variables import Geometric

_WINDOWS = {1: 64, 2: 48, 3: 24, 4: 14}  # per axis, by the number of umbrellas
DEFAULT_RANGE = "default range of"  # how the names of those choices begin
_FAR_OUTSIDE = 50.0  # kT of spring energy at the start


@dataclass
class Windowed:
    """An umbrella, resolved for one simulation."""

    axis: Axis
    force: openmm.Force  # its energy is the variable
    variable: Variable
    value: float  # at the start

    @property
    def geometric(self) -> Geometric | None:
        return self.variable.geometric

    @property
    def definition(self) -> str:
        return repr(self.variable)


class Umbrella:
    """The coordinate for a PMF along a variable ξ.

    Its states are windows of energy k (ξ − λ)² / 2, whose centres λ lie one width √(kT/k) apart. Outside their
    range ξ is pushed back.

    Parameters
    ----------
    cv
        A built-in variable, such as a `Distance` or an `RMSD`; or any OpenMM Force whose energy is the variable,
        a cvpack variable or a `BiasVariable`, which is copied.
    start, stop
        The range. Angles, periodic variables and some others have a default. On a periodic variable
        `start` may be above `stop`, to cross the seam.
    force_constant
        k in kJ/mol per unit squared. The default gives 64 windows on one axis and 48 on each of two, or
        fewer if the time step could not bear that.
    name
        What results and plots call the variable. By default it is that of its kind, such as "torsion".
    period
        Of a Force that is periodic but does not say so.

    Examples
    --------
    >>> import openmm
    >>> from openmm import app
    >>> from openmm_awh import AWHSampler, Torsion, Umbrella
    >>> pdb = app.PDBFile("systems/alanine_dipeptide.pdb")
    >>> system = app.ForceField("amber99sb.xml").createSystem(pdb.topology, constraints=app.HBonds)
    >>> integrator = openmm.LangevinMiddleIntegrator(300, 1, 0.002)
    >>> context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("Reference"))
    >>> context.setPositions(pdb.positions)
    >>> result = AWHSampler(context, Umbrella(Torsion(4, 6, 8, 14), name="phi")).run(2000)
    >>> result.pmf(36).values.shape
    (36,)
    """

    def __init__(
        self,
        cv: Any,
        start: Any = None,
        stop: Any = None,
        *,
        force_constant: Any = None,
        name: str | None = None,
        period: Any = None,
    ) -> None:
        self._cv = as_variable(cv)
        self.name, self._unit, self._period = str(name or self._cv.name), self._cv.unit, self._cv.period
        natural = self._cv.natural_range
        if period is not None:
            self._period = to_positive(period, self._unit, f"The period of '{self.name}'")
            natural = natural or (-self._period / 2, self._period / 2)
        if natural is None and (start is None or stop is None) and not self._cv.has_default_range:
            raise InputError(f"The umbrella '{self.name}' needs a range. Give start and stop.")
        natural = natural or (math.nan, math.nan)  # until the simulation is known
        self.start = self._end(start, "start") if start is not None else natural[0]
        self.stop = self._end(stop, "stop") if stop is not None else natural[1]
        if not math.isnan(self.start + self.stop):
            self._check_range()
        self._force_constant = force_constant
        if force_constant is not None:
            self._given_force_constant(300.0)  # to refuse it now, if it is to be refused

    def build(self, setup: Setup) -> Windowed:
        force = self._cv.force(setup)
        try:
            probe = Probe.at(setup.frame, [force], on_reference=True)
            value, gradient = probe.energy(), probe.forces()
        except openmm.OpenMMException as error:
            raise InputError(f"The variable of '{self.name}' does not fit this System: {error}") from None
        if not (setup.resuming or np.isfinite(gradient).all() and math.isfinite(value)):
            raise InputError(f"'{self.name}' or its slope is not a number at the start. Check its definition.")
        ranged = self._with_range(setup, value)
        ranged._check_box(setup)
        axis = ranged._axis(ranged._choose_force_constant(setup, gradient) / setup.kt)
        if not (setup.resuming or setup.will_steer):
            ranged._check_start(axis, value)
        return Windowed(axis, force, self._cv, value)

    def _with_range(self, setup: Setup, value: float) -> "Umbrella":
        if not math.isnan(self.start + self.stop):
            return self
        ranged, (start, stop) = copy.copy(self), self._cv.default_range(setup, value)
        ranged.start = setup.agree(f"{DEFAULT_RANGE} {self.name} from", start) if math.isnan(self.start) else self.start
        ranged.stop = setup.agree(f"{DEFAULT_RANGE} {self.name} to", stop) if math.isnan(self.stop) else self.stop
        ranged._check_range()
        return ranged

    def _end(self, value: Any, which: str) -> float:
        number = to_number(value, self._unit, f"The {which} of '{self.name}'")
        if self._unit == "rad" and not has_unit(value) and abs(number) > 2 * math.pi + 1e-3:
            raise InputError(
                f"The {which} of '{self.name}' is {value}, which looks like degrees, but a bare angle is "
                f'in radians. Write "{value} deg".'
            )
        return number

    def _check_range(self) -> None:
        if self._period and self.stop < self.start:
            self.stop += self._period
        if self._period and math.isclose(self.stop - self.start, self._period, rel_tol=1e-3):
            self.stop = self.start + self._period
        elif self._period and self.stop - self.start > self._period:
            raise InputError(f"The range of '{self.name}' is longer than its period, {self._period:.4g}.")
        if not self.start < self.stop:
            raise InputError(f"The start of '{self.name}' must be below its stop: {self.start}, {self.stop}.")
        low, high = self._cv.limits
        if self.start < low or self.stop > high + 1e-3:
            raise InputError(
                f"'{self.name}' can only lie between {low:.4g} and {high:.4g} {self._unit}, but its range is "
                f'{self.start:.4g} to {self.stop:.4g}. Narrow it, or add a unit such as "deg".'
            )

    def _check_box(self, setup: Setup) -> None:
        reach = math.inf if setup.box is None else self._cv.reach(setup.box)
        if max(abs(self.start), abs(self.stop)) > reach:
            raise InputError(
                f"The range of '{self.name}' reaches beyond half the box ({reach:.3f} nm), where the nearest "
                "periodic image changes. Shorten the range or use a larger box."
            )

    def _given_force_constant(self, temperature: float) -> float:
        unit = f"kJ/mol/{self._unit}^2" if self._unit in ("nm", "rad") else None
        return to_positive(self._force_constant, unit, f"The force constant of '{self.name}'", temperature)

    def _choose_force_constant(self, setup: Setup, gradient: Any) -> float:
        mobility = max(springs.mobility(gradient, setup.masses), self._cv.least_mobility(setup.masses))
        if self._force_constant is not None:
            return springs.checked_force_constant(
                self._given_force_constant(setup.temperature), self.name, mobility, setup
            )
        wanted = setup.kt * (_WINDOWS[min(setup.n_umbrellas, 4)] / (self.stop - self.start)) ** 2
        return springs.default_force_constant(wanted, self.name, mobility, setup)

    def _axis(self, stiffness: float) -> Axis:
        length = self.stop - self.start
        steps = max(4, math.ceil(length * math.sqrt(stiffness) - 1e-6))
        if steps > MAX_POINTS:
            raise InputError(f"'{self.name}' would have {steps:,} windows; the limit is {MAX_POINTS:,}.")
        is_ring = self._period is not None and math.isclose(length, self._period)
        start = self.start + is_ring * length / steps / 2  # so that a ring's bins begin at `start`
        size, unit = steps + (not is_ring), self._unit or ""
        return Axis(self.name, size, start, length / steps, stiffness, self._period, unit, self._cv.jacobian)

    def _check_start(self, axis: Axis, value: float) -> None:
        place = np.array([value])
        if not math.isfinite(value) or axis.energy(place, axis.points[axis.nearest(place)]) > _FAR_OUTSIDE:
            raise InputError(
                f"'{self.name}' starts at {value:.4g} {axis.unit}, far outside its range of {self.start:.4g} "
                f"to {self.stop:.4g}. Widen the range, or start from positions inside it. A job file "
                "steers there by itself."
            )
