"""What is allowed in a job, but will probably waste its run."""

import math

import numpy as np

from ..building.barostat import barostats_of
from ..coordinates.umbrella import Windowed
from .leg_run import LegRun

_SHRINKING = 0.06  # of a side of the box, which a barostat may well take from a fresh one
_WIDEST_WINDOW, _FEWEST_WINDOWS = 3.0, 10  # the first in units of the variable's resolution
_SHORTEST_STAGED = 200.0  # ps


def advice(run: LegRun) -> list[str]:
    found = []
    for part in run.definition.hamiltonian.parts:
        if isinstance(part, Windowed):
            found += _on_box(part, run) + _on_softness(part)
    length = run.md.equilibration_steps * run.md.time_step
    if run.equilibration.held and length < _SHORTEST_STAGED and not run.resumes:
        found.append(
            f"An equilibration of {length:g} ps is short for a fresh protein or bilayer. Set equilibration to a few "
            "ns, or minimize to false if the input is equilibrated already."
        )
    return found


def _on_box(umbrella: Windowed, run: LegRun) -> list[str]:
    molecules, axis, variable = run.leg.molecules, umbrella.axis, umbrella.variable
    if not molecules.system.usesPeriodicBoundaryConditions():
        return []
    farthest, narrowest = max(abs(axis.start), abs(axis.stop)), float(np.diag(molecules.box).min())
    shrinking = _SHRINKING if barostats_of(molecules.system) else 0.0
    overshoot = 2 * axis.stiffness**-0.5  # by which the variable passes the end of its range
    if farthest + overshoot > variable.reach(molecules.box * (1 - shrinking)):
        return [
            f"The range of '{axis.name}' ends near half the box ({variable.reach(molecules.box):.2f} nm), where the "
            f"nearest periodic image changes{', and the barostat may shrink the box' if shrinking else ''}. Shorten "
            "the range, or use a larger box."
        ]
    if variable.width_at(farthest) and variable.width_at(farthest) + run.md.cutoff > narrowest:
        return [
            f"At the end of the range of '{axis.name}' its atoms stretch over about {variable.width_at(farthest):.1f} "
            f"nm, and in a box of {narrowest:.1f} nm they will feel their own periodic image. Shorten the range, or "
            "use a larger box."
        ]
    return []


def _on_softness(umbrella: Windowed) -> list[str]:
    axis, resolution = umbrella.axis, umbrella.variable.resolution or math.inf
    width = axis.stiffness**-0.5
    if width <= _WIDEST_WINDOW * resolution and axis.size >= _FEWEST_WINDOWS:
        return []
    return [
        f"The force constant of '{axis.name}' is soft: each window is {f'{width:.2g} {axis.unit}'.strip()} wide, and "
        "the bias cannot fill a well or level a barrier that is narrower. Raise force_constant, or shorten the range."
    ]
