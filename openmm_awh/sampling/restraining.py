"""The restraints of one run: their forces, their record, and what they mean for a binding free energy."""

import copy
from collections.abc import Sequence
from typing import Any

import openmm

from ..coordinates.base import FORCE_PREFIX, Setup
from ..coordinates.hamiltonian import Hamiltonian
from ..coordinates.restraints.base import Restraint
from ..coordinates.restraints.funnel import Funnel
from ..coordinates.restraints.positions import PositionRestraint
from ..coordinates.umbrella import Windowed
from ..coordinates.variables import Distance
from ..results.funnel import ENERGY_OBSERVABLE, FunnelShape
from ..results.identity import comparable

_NEVER = 2**31 - 1  # steps


class RunRestraints:
    def __init__(self, restraints: Sequence[Restraint], setup: Setup, hamiltonian: Hamiltonian) -> None:
        self._restraints, self._setup, self._hamiltonian = restraints, setup, hamiltonian
        self._held = [restraint.resolve(setup) for restraint in restraints]
        self.funnel: FunnelShape | None = None
        self.observables: dict[str, Any] = {}
        self.unaccounted: list[str] = []  # those that may keep an unbound ligand from being free
        first = hamiltonian.parts[0]
        distance = first.variable if isinstance(first, Windowed) and isinstance(first.variable, Distance) else None
        for restraint, held in zip(restraints, self._held):
            if distance and isinstance(restraint, Funnel) and not self.funnel and _joins(restraint.distance, distance):
                self.funnel, self.observables = restraint.shape, {ENERGY_OBSERVABLE: copy.deepcopy(held.force)}
            elif distance and not (isinstance(restraint, PositionRestraint) and self._leaves_one_free(distance)):
                self.unaccounted.append(held.description)

    @property
    def identity(self) -> dict[str, Any]:
        """It counts as part of the System, so that one more or one fewer is a difference too."""
        return {f"restraint {number}": comparable(repr(each)) for number, each in enumerate(self._restraints, start=1)}

    @property
    def in_words(self) -> dict[str, str]:
        return {f"restraint {number}": held.description for number, held in enumerate(self._held, start=1)}

    def install(self) -> None:
        system = self._setup.system
        for held in self._held:
            held.force.setName(f"{FORCE_PREFIX}restraint")
            held.force.setForceGroup(min(self._hamiltonian.physical_groups))  # its energy is tempered with the rest
            system.addForce(held.force)
        if any(isinstance(restraint, PositionRestraint) for restraint in self._restraints):
            for force in system.getForces():
                if isinstance(force, openmm.CMMotionRemover):  # it would tie the rest of the System to what is held
                    force.setFrequency(_NEVER)

    def _leaves_one_free(self, distance: Distance) -> bool:
        held = {atom for each in self._restraints if isinstance(each, PositionRestraint) for atom in each.atoms}
        molecules = [set(molecule) for molecule in self._setup.context.getMolecules() if not held.isdisjoint(molecule)]
        return any(all(molecule.isdisjoint(group) for molecule in molecules) for group in distance.groups)


def _joins(one: Distance, other: Distance) -> bool:
    return {frozenset(group) for group in one.groups} == {frozenset(group) for group in other.groups}
