"""Steering a script's calls of `Simulation.step`, for which OpenMM gives a reporter no means.

All that depends on the inside of `Simulation._simulate` is here: it loops until the Context's step count has
reached its argument `endStep`.
"""

import math
import sys
from typing import Any

import openmm

_DEEPEST = 6  # frames between here and the Simulation's loop; a user's wrapper around the reporter adds some


def end_of_current_call() -> float:
    """The step count at which the `Simulation.step` that is running will return."""
    frame: Any = sys._getframe(1)
    for _ in range(_DEEPEST):
        if frame is None:
            break
        if frame.f_code.co_name == "_simulate":
            return frame.f_locals.get("endStep") or math.inf
        frame = frame.f_back
    return math.inf


def end_current_call(context: openmm.Context) -> None:
    """The next time that the loop asks for the step count, and only then, it is told that it has arrived."""

    def step_count() -> int:
        if (asker := sys._getframe(1).f_back) is None or asker.f_code.co_name != "_simulate":
            return openmm.Context.getStepCount(context)
        del context.getStepCount
        return sys.maxsize

    context.getStepCount = step_count


class CatchingUp:
    """A resumed script asks again for steps that the run already has. Those calls return at once.

    Meanwhile the script sees the step count that it would have seen the first time, so that any way of counting
    its chunks ends at the same total.
    """

    def __init__(self, simulation: Any, asked_for: int) -> None:
        self._simulation, self._asked_for = simulation, asked_for
        simulation.context.getStepCount = lambda: self._asked_for
        simulation._simulate = self._simulate

    def end(self) -> None:
        if self._simulation is not None:
            del self._simulation.context.getStepCount, self._simulation._simulate
            self._simulation = None

    def _simulate(self, endStep: int | None = None, endTime: Any = None) -> None:
        simulation = self._simulation
        if endStep is not None and endStep < openmm.Context.getStepCount(simulation.context):
            self._asked_for = endStep
        else:
            self.end()
            simulation._simulate(endStep=endStep, endTime=endTime)
