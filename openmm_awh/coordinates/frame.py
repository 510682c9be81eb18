"""One configuration of a Context."""

from functools import cached_property

import openmm

from ..core.logspace import Array


class Frame:
    """The configuration that a Context holds now, fetched once and only if asked for. Lengths are in nm."""

    def __init__(self, context: openmm.Context) -> None:
        self.context = context

    @cached_property
    def _state(self) -> openmm.State:
        return self.context.getState(positions=True)

    @cached_property
    def positions(self) -> Array:
        return self._state.getPositions(asNumpy=True)._value

    @cached_property
    def box(self) -> Array:
        return self._state.getPeriodicBoxVectors(asNumpy=True)._value

    @property
    def volume(self) -> float:
        return float(self.box[0, 0] * self.box[1, 1] * self.box[2, 2])
