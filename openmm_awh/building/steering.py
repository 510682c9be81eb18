"""Keeping an umbrella's variable within its range during the equilibration, and bringing it there first."""

import copy
import math

import openmm

from ..coordinates.umbrella import Windowed
from ..errors import RunError
from ..inputs.settings import Md
from ..units import BOLTZMANN

_LAG = 3.0  # window widths by which the variable may trail the wall, which caps the pull at 3 kT for each width
_LEAST_TIME_PER_WIDTH = 1.0  # ps
_PATIENCE = 10  # times the planned length


class Steering:
    """A wall on each side of the range, or of one place in it. It begins wide enough to hold the start, and closes."""

    def __init__(self, umbrella: Windowed, number: int, md: Md, first_step: int, share: float | None = None) -> None:
        """With a `share` from 0 to 1, the goal is the place that far along the range."""
        axis = self._axis = umbrella.axis
        self._width, self._parameter, self._first_step = axis.stiffness**-0.5, f"awh_slack{number}", first_step
        self._half = (axis.stop - axis.start + axis.is_ring * axis.spacing) / 2 if share is None else 0.0
        self._goal = (axis.start + axis.stop) / 2 if share is None else axis.start + share * (axis.stop - axis.start)
        self.distance = self._outside(umbrella.value) if self._outside(umbrella.value) > _LAG * self._width else 0.0
        least = math.ceil(self.distance / self._width * _LEAST_TIME_PER_WIDTH / md.time_step)
        self.steps = max(least, (md.equilibration_steps - first_step) // 2) if self.distance else 0
        self.forces = [self._wall(umbrella, axis.stiffness * BOLTZMANN * md.temperature)]

    def guide(self, context: openmm.Context, step: int, chunk: int) -> bool:
        """Before each chunk of steps. Returns whether it needs more of them."""
        if not self.distance or step < self._first_step:
            return bool(self.distance)
        slack = context.getParameter(self._parameter)
        (value,) = self.forces[0].getCollectiveVariableValues(context)
        keeps_up = self._outside(value) - slack < _LAG * self._width
        if keeps_up:
            context.setParameter(self._parameter, max(0.0, slack - self.distance * chunk / self.steps))
        elif step > self._first_step + _PATIENCE * self.steps and slack:
            raise RunError(
                f"'{self._axis.name}' could not be steered into its range: it is stuck at {value:.4g}. Something "
                "is in the way. Equilibrate for longer, raise force_constant, or start from a structure inside the "
                "range."
            )
        return slack > 0

    def _outside(self, value: float) -> float:
        offset = math.remainder(value - self._goal, self._axis.period or math.inf)
        return max(0.0, abs(offset) - self._half)

    def _wall(self, umbrella: Windowed, constant: float) -> openmm.CustomCVForce:
        period = self._axis.period
        wrap = f" - {period} * floor(offset / {period} + 0.5)" if period else ""
        slack = f" - {self._parameter}" if self.distance else ""
        force = openmm.CustomCVForce(
            f"{constant / 2} * max(0, abs(offset{wrap}) - {self._half}{slack})^2; offset = cv - ({self._goal})"
        )
        force.addCollectiveVariable("cv", copy.deepcopy(umbrella.force))
        if self.distance:
            force.addGlobalParameter(self._parameter, self.distance)
        return force
