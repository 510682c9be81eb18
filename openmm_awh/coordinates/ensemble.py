"""The thermostat, the barostat and the force groups of a running Context."""

import math
import re
import warnings
from typing import Any

import openmm

from ..errors import AWHWarning, InputError
from ..units import BOLTZMANN, to_positive
from .base import FORCE_PREFIX

PER_BAR_NM3 = 0.0602214076  # kJ/mol


class Ensemble:
    def __init__(self, context: openmm.Context, temperature: Any = None) -> None:
        self.context = context
        self.integrator = active_integrator(context)
        forces = context.getSystem().getForces()
        barostats = (f for f in forces if "Barostat" in type(f).__name__ and f.getFrequency())
        self.barostat: Any = next(barostats, None)
        self._thermostat = next((f for f in forces if isinstance(f, openmm.AndersenThermostat)), None)
        self.temperature = self._starting_temperature(temperature)
        self._last_read = self._read_temperature()

    @property
    def groups(self) -> set[int]:
        return _used_groups(self.integrator)

    @property
    def pressure_name(self) -> str | None:
        """The Context parameter that holds the pressure, if there is a single one."""
        return self.barostat.Pressure() if hasattr(self.barostat, "Pressure") else None

    def acts(self, force: openmm.Force) -> bool:
        return force.getForceGroup() in self.groups

    def group_for_bias(self) -> tuple[int, bool]:
        """A group that the integrator uses, and whether the bias would have it to itself."""
        free = self.groups - _taken_groups(self.context.getSystem())
        return (max(free), True) if free else (min(self.groups), False)

    def check_can_temper(self) -> None:
        kind = type(self.integrator).__name__
        by_method = hasattr(self.integrator, "setTemperature") and not kind.startswith(("Drude", "QTB"))
        if not (by_method or self._thermostat or _uses_kt(self.integrator)):
            raise InputError(
                f"The temperature of this {kind} cannot be set. Use LangevinMiddleIntegrator, or give a "
                'CustomIntegrator a setTemperature method or a global variable "kT" that its steps read.'
            )
        if self.barostat is not None and not self.pressure_name:
            raise InputError(f"Temperature states need one pressure, not a {type(self.barostat).__name__}.")
        if hasattr(self.barostat, "SurfaceTension") and self.context.getParameter(self.barostat.SurfaceTension()):
            raise InputError("Temperature states cannot treat a surface tension. Set it to zero.")

    def set_temperature(self, temperature: float, rescale: bool = True) -> None:
        if rescale:
            velocities = self.context.getState(velocities=True).getVelocities(asNumpy=True)._value
            self.context.setVelocities(velocities * math.sqrt(temperature / self.temperature))
        if hasattr(self.integrator, "setTemperature"):
            self.integrator.setTemperature(temperature * openmm.unit.kelvin)
        elif _uses_kt(self.integrator):
            self.integrator.setGlobalVariableByName("kT", BOLTZMANN * temperature)
        for force in (self._thermostat, self.barostat):
            if force is not None:
                self.context.setParameter(force.Temperature(), temperature)
        self.temperature, self._last_read = temperature, self._read_temperature()

    def was_changed(self) -> bool:
        """Whether somebody else has set the temperature."""
        now = self._read_temperature()
        return now is not None and not math.isclose(now, self._last_read or 0.0, rel_tol=1e-6)

    def _read_temperature(self) -> float | None:
        if _uses_kt(self.integrator):
            return self.integrator.getGlobalVariableByName("kT") / BOLTZMANN
        if hasattr(self.integrator, "getTemperature"):
            temperature = self.integrator.getTemperature()
            return float(getattr(temperature, "_value", temperature))
        return self.context.getParameter(self._thermostat.Temperature()) if self._thermostat else None

    def _starting_temperature(self, given: Any) -> float:
        found, kind = self._read_temperature(), type(self.integrator).__name__
        if found is None and (given is None or not isinstance(self.integrator, openmm.CustomIntegrator)):
            raise InputError(
                f"The {kind} has no temperature, and AWH needs one. Use a thermostat, such as "
                "LangevinMiddleIntegrator; for a CustomIntegrator that is one, pass temperature=."
            )
        temperature = to_positive(found if given is None else given, "K", "The temperature")
        if found is not None and not math.isclose(found, temperature, rel_tol=1e-4):
            raise InputError(f"temperature is {temperature:g} K, but the {kind} is at {found:g} K. Leave it out.")
        if self.barostat is not None:
            other = self.context.getParameter(self.barostat.Temperature())
            if not math.isclose(other, temperature, rel_tol=1e-4):
                message = f"The barostat is at {other:g} K but the thermostat at {temperature:g} K."
                warnings.warn(f"{message} Volumes will be wrong; make them equal.", AWHWarning, stacklevel=2)
        return round(temperature, 6)


def add_unintegrated(context: openmm.Context, force: openmm.Force, name: str) -> bool:
    """Add a force that is only ever asked for, in a group that the integrator leaves out. False if none is free."""
    system, integrator = context.getSystem(), active_integrator(context)
    free = set(range(32)) - _taken_groups(system)
    if not free:
        return False
    group = max(free - _used_groups(integrator) or free)
    for each in (context.getIntegrator(), integrator):
        each.setIntegrationForceGroups(_integration_groups(each) - {group})
    force.setName(FORCE_PREFIX + name)
    force.setForceGroup(group)
    system.addForce(force)
    return True


def active_integrator(context: openmm.Context) -> openmm.Integrator:
    integrator = context.getIntegrator()
    if isinstance(integrator, openmm.CompoundIntegrator):
        integrator = integrator.getIntegrator(integrator.getCurrentIntegrator())
    if type(integrator).__name__.startswith(("RPMD", "AMD", "DualAMD")):
        raise InputError(f"{type(integrator).__name__} does not sample the System's Boltzmann distribution.")
    return integrator


def _program(integrator: openmm.Integrator) -> str:
    if not isinstance(integrator, openmm.CustomIntegrator):
        return ""
    return " ; ".join(integrator.getComputationStep(i)[2] for i in range(integrator.getNumComputations()))


def _uses_kt(integrator: openmm.Integrator) -> bool:
    if not isinstance(integrator, openmm.CustomIntegrator):
        return False
    names = [integrator.getGlobalVariableName(i) for i in range(integrator.getNumGlobalVariables())]
    return "kT" in names and bool(re.search(r"\bkT\b", _program(integrator)))


def _used_groups(integrator: openmm.Integrator) -> set[int]:
    """A multiple-time-step integrator names its groups, and ignores every other one."""
    named = set(re.findall(r"\bf(\d*)\b", _program(integrator)))
    if named and "" not in named:
        return {int(group) for group in named}
    return _integration_groups(integrator)


def _integration_groups(integrator: openmm.Integrator) -> set[int]:
    mask = integrator.getIntegrationForceGroups()
    return {group for group in range(32) if mask & (1 << group)}


def _taken_groups(system: openmm.System) -> set[int]:
    forces = system.getForces()
    meshes = [force for force in forces if hasattr(force, "getReciprocalSpaceForceGroup")]
    return {force.getForceGroup() for force in forces} | {force.getReciprocalSpaceForceGroup() for force in meshes}
