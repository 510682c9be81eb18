"""The user's observables, as numbers at each sample."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import openmm

from ..errors import InputError
from .base import Setup
from .collective.base import Variable
from .frame import Frame
from .probe import Probe
from .variables import check_groups, measure

VOLUME = object()


def read_observables(observables: Mapping[str, Any], setup: Setup, groups: set[int]) -> list[Callable[[Frame], float]]:
    """Each is tried once, so that a fault shows before the run."""
    readers = []
    for name, observable in observables.items():
        try:
            readers.append(_reader(observable, setup, groups))
            float(readers[-1](setup.frame))
        except InputError:
            raise
        except Exception as error:
            raise InputError(
                f"The observable '{name}' must be a Force, a variable such as Distance, or a function from "
                f"a State to one number. Trying it gave: {error!r}"
            ) from error
    return readers


def units_of(observables: Mapping[str, Any]) -> dict[str, tuple[str, float | None]]:
    """The unit and the period, where they are known."""
    return {name: (item.unit or "", item.period) for name, item in observables.items() if isinstance(item, Variable)}


def check_same_in_all_states(names: Sequence[str], readers: list[Any], tour: Iterable[Frame]) -> None:
    """A sample counts in every state with the value that it had in its own. The first two frames show the noise."""
    values = np.array([[read(frame) for read in readers] for frame in tour])
    for name, column in zip(names, values.T):
        if np.ptp(column) > 10 * np.ptp(column[:2]) + 1e-5 * np.abs(column).max():
            raise InputError(
                f"The observable '{name}' changes with the state when the atoms stay put, so its averages would be "
                "wrong. Observe a function of the positions alone, such as the energy of a Force with fixed parameters."
            )


def _reader(observable: Any, setup: Setup, groups: set[int]) -> Callable[[Frame], float]:
    if observable is VOLUME:
        return lambda frame: frame.volume
    if isinstance(observable, Variable) and not observable.geometric:
        observable = observable.force(setup)
    if isinstance(observable, Variable):
        geometric = observable.geometric
        check_groups(geometric, setup)
        masses, periodic = setup.masses, setup.box is not None
        return lambda frame: measure(geometric, frame.positions, masses, frame.box if periodic else None)
    if isinstance(observable, openmm.Force):
        return _ForceEnergy(Probe.at(setup.frame, [observable]))
    return _StateFunction(observable, groups)


class _ForceEnergy:
    def __init__(self, probe: Probe) -> None:
        self._probe = probe

    def __call__(self, frame: Frame) -> float:
        self._probe.follow(frame)
        return self._probe.energy()


class _StateFunction:
    """Energies and forces cost an MD step, so a State holds them only once the function has asked."""

    def __init__(self, function: Callable[[openmm.State], Any], groups: set[int]) -> None:
        self._function, self._groups, self._evaluates = function, groups, False

    def __call__(self, frame: Frame) -> float:
        costly = {"energy": True, "forces": True, "groups": self._groups} if self._evaluates else {}
        state = frame.context.getState(positions=True, velocities=True, parameters=True, **costly)
        try:
            value = self._function(state)
        except Exception:
            if self._evaluates:
                raise
            self._evaluates = True
            return self(frame)
        if openmm.unit.is_quantity(value):
            value = value.value_in_unit_system(openmm.unit.md_unit_system)
        return float(value)
