"""A wall on any variable."""

import math
from typing import Any

from ...errors import InputError
from ...units import has_unit, to_number, to_positive
from .. import springs
from ..base import Setup
from ..collective.base import combined
from ..collective.own_force import as_variable
from ..job_keys import Holds, JobKey
from ..probe import Probe
from ..variables import single_force
from .base import Held, Restraint, check_start

_ROOM_KT = 2.5  # kJ/mol


class Wall(Restraint):
    """Pushes a variable back once it is beyond a limit.

        U = k (ξ − above)² / 2 where ξ > above,    U = k (ξ − below)² / 2 where ξ < below

    Results are those of the system with the wall.

    Parameters
    ----------
    variable
        A built-in variable, or a Force whose energy is the variable.
    below, above
        The limits, of which one is enough. A torsion needs both, and they may cross the seam. If they are equal,
        this is a plain spring.
    force_constant
        k in kJ/mol per unit squared. The default is 1000 for a length in nm, 250 for an angle, and as stiff for
        the other variables, or less if the time step could not bear that. An `Expression` or a Force needs one.

    Examples
    --------
    >>> from openmm_awh import AWHReporter, Distance, Torsion, Umbrella, Wall
    >>> compact = Wall(Distance(1, 18), above="6 A")
    >>> awh = AWHReporter(Umbrella(Torsion(4, 6, 8, 14)), restraints=[compact])
    """

    job_type = "wall"
    job_keys = {
        "variable": JobKey("Its table, or the name of a coordinate or an observable.", Holds.VARIABLE, True),
        "below": JobKey("The lower limit."),
        "above": JobKey("The upper limit."),
        "force_constant": JobKey("By default 1000 kJ/mol/nm² on a length, and as stiff on other variables."),
    }

    def __init__(self, variable: Any, *, below: Any = None, above: Any = None, force_constant: Any = None) -> None:
        self._variable = as_variable(variable)
        self._name, unit, period = f"the wall on {self._variable.name}", self._variable.unit, self._variable.period
        if (below is None and above is None) or (period and (below is None or above is None)):
            raise InputError(f"Give {self._name} its limits: below {'and' if period else 'or'} above.")
        self._below = -math.inf if below is None else self._limit(below, "below")
        self._above = math.inf if above is None else self._limit(above, "above")
        if period and self._above < self._below:
            self._above += period
        if self._below > self._above:
            raise InputError(f"For {self._name}, below is the lower limit and above the upper one. Swap them.")
        if force_constant is None and self._variable.resolution is None:
            raise InputError(f"Give {self._name} a force_constant, since the variable's scale is not known.")
        per_unit = f"kJ/mol/{unit}^2" if unit in ("nm", "rad") else None
        self._constant = None if force_constant is None else to_positive(force_constant, per_unit, "force_constant")

    def __repr__(self) -> str:
        return f"Wall({self._variable}, {self._below:.9g}, {self._above:.9g}, {self._constant})"

    def resolve(self, setup: Setup) -> Held:
        variable, own = self._variable, self._variable.force(setup)
        probe = Probe.at(setup.frame, [own], on_reference=True)
        mobility = max(springs.mobility(probe.forces(), setup.masses), variable.least_mobility(setup.masses))
        label = f"{self._name} from {self._below:.4g} to {self._above:.4g}"
        if self._constant is None:
            constant = springs.default_force_constant(
                _ROOM_KT / (variable.resolution or 1) ** 2, label, mobility, setup
            )
        else:
            constant = springs.checked_force_constant(self._constant, label, mobility, setup)
        energy = f"{constant / 2!r} * ({self._overshoot()})^2"
        if variable.geometric:
            force = single_force(energy, variable.geometric, setup.box is not None)
        else:
            force = combined(energy, {"cv": own})
        unit = f" {variable.unit}" if variable.unit else ""
        fault = f"'{variable.name}' starts at {probe.energy():.4g}{unit}, where its wall costs {{energy}}."
        check_start(force, setup, f"{fault} Move the wall, or start from positions inside it.")
        limits = {"below": self._below, "above": self._above}
        where = " and ".join(f"{side} {limit:.4g}{unit}" for side, limit in limits.items() if math.isfinite(limit))
        return Held(force, f"{variable.name} is pushed back {where}, with a force constant of {constant:.4g}")

    def _limit(self, value: Any, which: str) -> float:
        number = to_number(value, self._variable.unit, f"{which}, of {self._name},")
        if self._variable.unit == "rad" and not has_unit(value) and abs(number) > 2 * math.pi + 1e-3:
            raise InputError(f'{which} is {value}, which looks like degrees. Write "{value} deg".')
        return number

    def _overshoot(self) -> str:
        if period := self._variable.period:
            offset = f"(cv - ({(self._below + self._above) / 2!r}))"
            wrapped = f"{offset} - {period!r} * floor({offset} / {period!r} + 0.5)"
            return f"max(0, abs({wrapped}) - {(self._above - self._below) / 2!r})"
        sides = {f"max(0, ({self._below!r}) - cv)": self._below, f"max(0, cv - ({self._above!r}))": self._above}
        return " + ".join(term for term, limit in sides.items() if math.isfinite(limit))
