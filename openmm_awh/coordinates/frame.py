"""One configuration of a Context."""

from typing import Any

import numpy as np
import openmm

from ..core.logspace import Array


class Frame:
    """The configuration that a Context holds now, fetched once and only if asked for. Lengths are in nm."""

    def __init__(self, context: openmm.Context) -> None:
        self.context = context
        self._fetched: tuple[Array, Array] | None = None

    @property
    def positions(self) -> Array:
        return (self._fetched or self._fetch())[0]

    @property
    def box(self) -> Array:
        return (self._fetched or self._fetch())[1]

    @property
    def volume(self) -> float:
        return float(self.box[0, 0] * self.box[1, 1] * self.box[2, 2])

    def parameter_derivatives(self, group: int) -> Any:
        """Of one force group's energy, by name. The positions come with them, unless they are here already."""
        state = self.context.getState(positions=not self._fetched, parameterDerivatives=True, groups=1 << group)
        self._fetched = self._fetched or _positions_and_box(state)
        return state.getEnergyParameterDerivatives()

    def _fetch(self) -> tuple[Array, Array]:
        self._fetched = _positions_and_box(self.context.getState(positions=True))
        return self._fetched


def _positions_and_box(state: openmm.State) -> tuple[Array, Array]:
    a, b, c = state.getPeriodicBoxVectors()._value
    return _positions_of(state), np.array([*a, *b, *c]).reshape(3, 3)  # NumPy is slow to read a Vec3


def _positions_of(state: openmm.State) -> Array:
    """What `getPositions` does before it copies the array once more to give it a unit, while a GPU waits."""
    if not hasattr(state, "_getVectorAsNumpy"):
        return state.getPositions(asNumpy=True)._value
    positions = np.empty((state._getNumParticles(), 3))
    state._getVectorAsNumpy(openmm.State.Positions, positions)
    return positions
