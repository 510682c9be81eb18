"""Side Contexts that evaluate a few forces without disturbing the simulation.

None is a second Context on a GPU, which in exclusive-process mode would refuse it.
"""

import copy
import math
from collections.abc import Iterable, Mapping

import numpy as np
import openmm

from ..core.logspace import Array
from .base import masses_of
from .ensemble import add_unintegrated
from .frame import Frame

_MOST_INNER_FORCES = 32
_PAIR_FORCES = (openmm.NonbondedForce, openmm.CustomNonbondedForce, openmm.CustomGBForce, openmm.GBSAOBCForce)


class Probe:
    """Copies of `forces` on particles of these masses, on the host. Reference serves unless `like` is given."""

    def __init__(
        self, forces: list[openmm.Force], masses: Iterable[float], box: Array, like: openmm.Context | None = None
    ) -> None:
        system = openmm.System()
        for mass in masses:  # centres of mass depend on them
            system.addParticle(mass)
        system.setDefaultPeriodicBoxVectors(*box)
        for force in forces:
            system.addForce(copy.deepcopy(force))
        name, properties = "Reference", {}
        if like and runs_on_host(like):
            name, properties = like.getPlatform().getName(), platform_properties(like)
        elif like and "CPU" in platform_names() and any(map(_sums_over_pairs, forces)):
            name = "CPU"
        platform = openmm.Platform.getPlatformByName(name)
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


class InnerProbe(Probe):
    """The same on the simulation's own device: the inner Context of a CustomCVForce shares it with the outer one."""

    def __init__(self, holder: openmm.CustomCVForce) -> None:
        self._holder, self.parameters = holder, sorted(parameters_of(holder))

    @classmethod
    def add_to(cls, context: openmm.Context, forces: list[openmm.Force]) -> "InnerProbe | None":
        """It works once the Context has been rebuilt. None if there is no room for it."""
        # Should the holder itself be evaluated, that goes force by force. An interaction group's pair list is
        # refreshed only if it comes after one pass over the main list, and before a second.
        main = [force for force in forces if uses_main_pair_list(force)]
        ordered = main[:1] + [force for force in forces if not uses_main_pair_list(force)] + main[1:]
        holder = openmm.CustomCVForce("0")
        for index, force in enumerate(ordered[:_MOST_INNER_FORCES]):
            holder.addCollectiveVariable(f"force{index}", copy.deepcopy(force))
        fits = len(forces) <= _MOST_INNER_FORCES and add_unintegrated(context, holder, "state energies")
        return cls(holder) if fits else None

    def follow(self, frame: Frame) -> None:
        self.context = self._holder.getInnerContext(frame.context)  # each rebuild of the outer one replaces it
        super().follow(frame)


def platform_names() -> list[str]:
    return [openmm.Platform.getPlatform(i).getName() for i in range(openmm.Platform.getNumPlatforms())]


def platform_properties(context: openmm.Context) -> dict[str, str]:
    platform = context.getPlatform()
    wanted = ("Threads", "Precision", "DeviceIndex", "OpenCLPlatformIndex", "DeterministicForces")
    return {n: platform.getPropertyValue(context, n) for n in platform.getPropertyNames() if n in wanted}


def runs_on_host(context: openmm.Context) -> bool:
    return context.getPlatform().getName() in ("Reference", "CPU")


def uses_main_pair_list(force: openmm.Force) -> bool:
    in_groups = isinstance(force, openmm.CustomNonbondedForce) and force.getNumInteractionGroups()
    return isinstance(force, _PAIR_FORCES) and not in_groups


def parameters_of(force: openmm.Force) -> set[str]:
    """The global parameters of a force, and of the forces inside it."""
    count = force.getNumGlobalParameters() if hasattr(force, "getNumGlobalParameters") else 0
    names = {force.getGlobalParameterName(i) for i in range(count)}
    if hasattr(force, "getGlobalParameters"):
        names |= set(force.getGlobalParameters())
    return names.union(*map(parameters_of, _inner_forces(force)))


def _inner_forces(force: openmm.Force) -> list[openmm.Force]:
    if isinstance(force, openmm.CustomCVForce):
        return [force.getCollectiveVariable(i) for i in range(force.getNumCollectiveVariables())]
    if isinstance(force, openmm.ATMForce):
        return [force.getForce(i) for i in range(force.getNumForces())]
    return []


def _sums_over_pairs(force: openmm.Force) -> bool:
    return isinstance(force, _PAIR_FORCES) or any(map(_sums_over_pairs, _inner_forces(force)))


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
