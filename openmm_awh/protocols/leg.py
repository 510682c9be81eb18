"""What a protocol asks the runner for."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import openmm

from ..coordinates.restraints.base import Restraint
from ..core.grid import Axis
from ..inputs.molecules import Molecules, Start
from ..results.terms import LegTerms


@dataclass(frozen=True)
class Leg:
    """One AWH run of a protocol."""

    name: str
    molecules: Molecules
    coordinates: list[Any]
    terms: Callable[[Axis], LegTerms] | None = None  # given the axis of its first coordinate
    default_length: float | None = None  # ps, over all walkers. With one, walkers are chosen for speed too.
    observables: dict[str, Any] = field(default_factory=dict)
    setup: dict[str, str] = field(default_factory=dict)  # its selections and restraints, in words
    notes: tuple[str, ...] = ()  # shown with the result, as warnings
    choice: "Choice | None" = None
    restraints: list[Restraint] = field(default_factory=list)
    starts: list[Start] = field(default_factory=list)  # for the walkers in turn, in place of the molecules' own
    spread: bool = False  # the walkers along the first umbrella


@dataclass(frozen=True)
class Choice:
    """Something that a leg can settle only after an equilibration, such as its restraint.

    The first walker chooses, once for the whole calculation. The leg's terms keep it as `chosen`.
    """

    what: str
    choose: Callable[[openmm.Context], dict[str, Any]]  # as plain data
    leg_with: Callable[[dict[str, Any]], Leg]  # refuses a stored choice that goes against the settings
