"""What every restraint has."""

from dataclasses import dataclass
from typing import ClassVar

import openmm

from ...errors import InputError
from ..base import Setup
from ..job_keys import JobKey
from ..probe import Probe

RESTRAINTS: dict[str, type["Restraint"]] = {}  # by their type in a job file

_FAR_OUTSIDE = 50.0  # kT at the start


@dataclass(frozen=True)
class Held:
    """A restraint, resolved for one simulation."""

    force: openmm.Force
    description: str


class Restraint:
    """Its `repr` identifies it when a run is resumed, so that must show all that decides its energy."""

    job_type: ClassVar[str]
    job_keys: ClassVar[dict[str, JobKey]]

    def __init_subclass__(cls) -> None:
        if "job_type" in vars(cls):
            RESTRAINTS[cls.job_type] = cls

    def resolve(self, setup: Setup) -> Held:
        """Checks the input against the simulation, and leaves the System alone."""
        raise NotImplementedError


def check_start(force: openmm.Force, setup: Setup, fault: str) -> None:
    """A restraint that is far from content would throw the atoms."""
    if not setup.resuming:
        energy = Probe.at(setup.frame, [force], on_reference=True).energy() / setup.kt
        if not energy <= _FAR_OUTSIDE:
            raise InputError(fault.format(energy=f"{energy:.0f} kT"))
