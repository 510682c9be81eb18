"""A run along the user's own coordinates: a PMF, a ladder of states, or both."""

import dataclasses
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from ...building.barostat import barostats_of, with_barostat
from ...errors import InputError
from ...inputs.files import read_molecules
from ...inputs.molecules import Molecules, Start
from ...inputs.settings import existing
from ...settings import Change, Table, flag, setting, several, tables
from ..description import Description, Protocol
from ..leg import Leg
from .keys import coordinate_keys, observable_keys, restraint_keys
from .reading import TableReader


def _files(value: Any, name: str) -> tuple[Path, ...]:
    return tuple(existing(file, name) for file in several(value, name))


@dataclass(frozen=True, kw_only=True)
class Pmf(Protocol):
    name = "AWH"
    summary = "a run along your own coordinates"

    # The run's identity takes these three from what they become.
    coordinate: tuple[Table, ...] = tables("One to four coordinates.", coordinate_keys, change=Change.FREE)
    observable: tuple[Table, ...] = tables("What to record besides.", observable_keys, change=Change.FREE)
    restraint: tuple[Table, ...] = tables("What to hold for the whole run.", restraint_keys, change=Change.FREE)
    starts: tuple[Path, ...] = setting(
        (),
        "Coordinate files of the same system, which the walkers start from in turn.",
        _files,
        change=Change.FREE,
        is_path=True,
        example='["folded.pdb", "unfolded.pdb"]',
    )
    spread: bool = setting(
        False, "Steers the walkers to even places along the first umbrella before AWH begins.", flag, change=Change.FREE
    )

    def legs(self, description: Description) -> list[Leg]:
        molecules = read_molecules(description.system, description.md)
        with_barostat(molecules, description.md, required=True)
        reader = TableReader(molecules, [*self.coordinate, *self.observable])
        coordinates = [reader.coordinate(table, number) for number, table in enumerate(self.coordinate, start=1)]
        observables = reader.observables(self.observable)
        restraints = [reader.restraint(table, number) for number, table in enumerate(self.restraint, start=1)]
        leg = Leg(self.name, molecules, coordinates, observables=observables, setup=reader.selections)
        starts = [_start(file, description, molecules) for file in self.starts]
        return [dataclasses.replace(leg, restraints=restraints, starts=starts, spread=self.spread)]


def _start(file: Path, description: Description, molecules: Molecules) -> Start:
    other = read_molecules(dataclasses.replace(description.system, coordinates=file), description.md)
    is_periodic = molecules.system.usesPeriodicBoundaryConditions()
    if is_periodic and not barostats_of(molecules.system) and not np.allclose(other.box, molecules.box, atol=1e-3):
        raise InputError(
            f"{file.name} has another box than the system, so at constant volume its walkers would sample another "
            "ensemble. Give a pressure in [md], or starts with one box."
        )
    return Start(other.positions, other.box)
