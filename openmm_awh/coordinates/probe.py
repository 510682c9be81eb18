"""Side Contexts that evaluate a few forces without disturbing the simulation."""

import copy
import math
from collections.abc import Iterable, Mapping

import numpy as np
import openmm

from ..core.logspace import Array
from .base import Frame, masses_of


class Probe:
    """Copies of `forces` on particles of these masses: on the platform of the Context `like`, or else on Reference."""

    def __init__(
        self, forces: list[openmm.Force], masses: Iterable[float], box: Array, like: openmm.Context | None = None
    ) -> None:
        system = openmm.System()
        for mass in masses:  # centres of mass depend on them
            system.addParticle(mass)
        system.setDefaultPeriodicBoxVectors(*box)
        for force in forces:
            system.addForce(copy.deepcopy(force))
        platform = like.getPlatform() if like else openmm.Platform.getPlatformByName("Reference")
        properties = platform_properties(like) if like else {}
        self.context = openmm.Context(system, openmm.VerletIntegrator(0.001), platform, properties)
        self.parameters = list(self.context.getParameters())

    @classmethod
    def at(cls, frame: Frame, forces: list[openmm.Force], on_reference: bool = False) -> "Probe":
        probe = cls(forces, masses_of(frame.context.getSystem()), frame.box, None if on_reference else frame.context)
        probe.follow(frame)
        return probe

    def follow(self, frame: Frame) -> None:
        """Take on the frame's configuration, and the parameters that its Context has too."""
        self.context.setPeriodicBoxVectors(*frame.box.tolist())
        self.context.setPositions(frame.positions)
        if self.parameters:
            current = frame.context.getParameters()
            for name in self.parameters:
                if name in current:
                    self.context.setParameter(name, current[name])

    def energy(self, parameters: Mapping[str, float] | None = None) -> float:
        for name, value in (parameters or {}).items():
            self.context.setParameter(name, value)
        return self.context.getState(energy=True).getPotentialEnergy()._value

    def forces(self) -> Array:
        return self.context.getState(forces=True).getForces(asNumpy=True)._value


def platform_properties(context: openmm.Context) -> dict[str, str]:
    platform = context.getPlatform()
    wanted = ("Threads", "Precision", "DeviceIndex", "OpenCLPlatformIndex", "DeterministicForces")
    return {n: platform.getPropertyValue(context, n) for n in platform.getPropertyNames() if n in wanted}


def runs_on_host(context: openmm.Context) -> bool:
    return context.getPlatform().getName() in ("Reference", "CPU")


def parameters_of(force: openmm.Force) -> set[str]:
    """The global parameters of a force, and of the forces inside it."""
    count = force.getNumGlobalParameters() if hasattr(force, "getNumGlobalParameters") else 0
    names = {force.getGlobalParameterName(i) for i in range(count)}
    inner = []
    if isinstance(force, openmm.CustomCVForce):
        inner = [force.getCollectiveVariable(i) for i in range(force.getNumCollectiveVariables())]
    elif isinstance(force, openmm.ATMForce):
        inner = [force.getForce(i) for i in range(force.getNumForces())]
    elif hasattr(force, "getGlobalParameters"):
        names |= set(force.getGlobalParameters())
    return names.union(*map(parameters_of, inner))


def has_tail(force: openmm.Force) -> bool:
    if isinstance(force, openmm.NonbondedForce):
        return force.usesPeriodicBoundaryConditions() and force.getUseDispersionCorrection()
    is_custom = isinstance(force, openmm.CustomNonbondedForce)
    return is_custom and force.usesPeriodicBoundaryConditions() and force.getUseLongRangeCorrection()


def tail_coefficients(force: openmm.Force, states: list[dict[str, float]]) -> Array:
    """C of OpenMM's long-range correction C/V in each state: all that is left when no pair is in range."""
    if not has_tail(force):
        return np.zeros(len(states))
    force, size = copy.deepcopy(force), force.getNumParticles()
    if isinstance(force, openmm.NonbondedForce):
        force.setNonbondedMethod(force.CutoffPeriodic)
        for i in range(force.getNumExceptions()):
            force.setExceptionParameters(i, *force.getExceptionParameters(i)[:2], 0.0, 1.0, 0.0)
    spacing, side = 1.1 * force.getCutoffDistance()._value, max(2, math.ceil(size ** (1 / 3)))
    probe = Probe([force], [1.0] * size, np.eye(3) * spacing * side)
    probe.context.setPositions(spacing * np.indices((side,) * 3).reshape(3, -1).T[:size])
    return np.array([probe.energy(state) for state in states]) * (spacing * side) ** 3
