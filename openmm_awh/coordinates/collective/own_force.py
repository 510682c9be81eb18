"""A variable that the user gives as a Force: a plain one, a cvpack variable or a BiasVariable."""

import copy
import hashlib
from typing import Any

import openmm

from ...errors import InputError
from ...units import to_number
from ..base import Setup
from ..variables import keep_molecules_apart
from .base import Variable


class OwnForce(Variable):
    unit, resolution = None, None

    def __init__(self, given: Any) -> None:
        force = given.force if hasattr(given, "biasWidth") else given
        if not isinstance(force, openmm.Force):
            raise InputError(f"{given!r} is not a variable. Give one such as Distance or RMSD, or a Force.")
        self._force = openmm.XmlSerializer.clone(force)
        self._force.setForceGroup(0)
        if hasattr(force, "getPeriodicBounds"):
            self._read_cvpack(force)
        if force is not given:
            self.natural_range = (given.minValue, given.maxValue)
            self.period = given.maxValue - given.minValue if given.periodic else None

    def __repr__(self) -> str:
        force = copy.deepcopy(self._force)
        return (
            f"{type(force).__name__} {hashlib.sha256(openmm.XmlSerializer.serialize(force).encode()).hexdigest()[:12]}"
        )

    def force(self, setup: Setup) -> openmm.Force:
        force = copy.deepcopy(self._force)
        keep_molecules_apart(force)
        return force

    def _read_cvpack(self, variable: Any) -> None:
        self.name, self.unit = variable.getName(), {"nanometer": "nm", "radian": "rad"}.get(str(variable.getUnit()))
        if (bounds := variable.getPeriodicBounds()) is not None:
            low, high = (to_number(bound, None, "A periodic bound") for bound in bounds)
            self.natural_range, self.period = (low, high), high - low


def as_variable(given: Any) -> Variable:
    return given if isinstance(given, Variable) else OwnForce(given)
