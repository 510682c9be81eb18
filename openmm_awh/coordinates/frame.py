"""One configuration of a Context."""

from functools import cached_property

import numpy as np
import openmm

from ..core.logspace import Array


class Frame:
    """The configuration that a Context holds now, fetched once and only if asked for. Lengths are in nm."""

    def __init__(self, context: openmm.Context) -> None:
        self.context = context

    @cached_property
    def _fetched(self) -> tuple[Array, Array]:
        state = self.context.getState(positions=True)
        return _positions_of(state), np.array(state.getPeriodicBoxVectors()._value)

    @property
    def positions(self) -> Array:
        return self._fetched[0]

    @property
    def box(self) -> Array:
        return self._fetched[1]

    @property
    def volume(self) -> float:
        return float(self.box[0, 0] * self.box[1, 1] * self.box[2, 2])


def _positions_of(state: openmm.State) -> Array:
    """What `getPositions` does before it copies the array once more to give it a unit, while a GPU waits."""
    if not hasattr(state, "_getVectorAsNumpy"):
        return state.getPositions(asNumpy=True)._value
    positions = np.empty((state._getNumParticles(), 3))
    state._getVectorAsNumpy(openmm.State.Positions, positions)
    return positions
