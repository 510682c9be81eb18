"""What the readers of the formats have in common."""

import contextlib
import warnings
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import openmm
from openmm import app, unit

from ..core.logspace import Array
from ..errors import InputError
from ..storage.text import read_text
from .molecules import Labels, PartnerType
from .settings import Md

_LARGEST_FILE = 4_000_000_000  # bytes
_IMPLICIT_MODELS = {"hct": app.HCT, "obc1": app.OBC1, "obc2": app.OBC2, "gbn": app.GBn, "gbn2": app.GBn2}


@dataclass(frozen=True, slots=True)
class Line:
    path: Path
    number: int
    text: str

    def __str__(self) -> str:
        return f"{self.path.name}, line {self.number}"

    def error(self, problem: str) -> InputError:
        return InputError(f"{self}: {problem}")


@dataclass(frozen=True)
class Conditions:
    """All that a System depends on, besides its topology file."""

    md: Md
    method: str  # a nonbonded_method other than "auto"
    box: Array | None
    positions: Array

    @property
    def is_periodic(self) -> bool:
        return self.box is not None and self.method != "no_cutoff"

    def arguments(self) -> dict[str, Any]:
        """For `createSystem` of OpenMM's readers."""
        md, cut = self.md, app.CutoffPeriodic if self.is_periodic else app.CutoffNonPeriodic
        arguments = {
            "nonbondedMethod": {"pme": app.PME, "reaction_field": cut, "no_cutoff": app.NoCutoff}[self.method],
            "nonbondedCutoff": md.cutoff * unit.nanometer,
            "constraints": {"hbonds": app.HBonds, "allbonds": app.AllBonds, "none": None}[md.constraints],
            "hydrogenMass": md.hydrogen_mass and md.hydrogen_mass * unit.dalton,
        }
        if md.switch and self.method != "no_cutoff":
            arguments["switchDistance"] = md.switch * unit.nanometer
        if md.implicit_solvent:
            arguments["implicitSolvent"] = _IMPLICIT_MODELS[md.implicit_solvent]
        return arguments


class Reader:
    """A topology file. Each format has a subclass."""

    topology: app.Topology
    box: Array | None = None
    denies_box = False  # the format can hold a box, and this file says that there is none
    has_implicit_solvent = False
    is_charmm = False  # the force field, in whichever format
    mixing = "arithmetic"

    def __init__(self, path: Path) -> None:
        self.path = path
        self.guesses: dict[str, str] = {}

    def create_system(self, conditions: Conditions) -> openmm.System:
        raise NotImplementedError

    def restore_labels(self) -> Labels:
        """Gives the Topology the file's own names, in place of those that OpenMM needs to make a System."""
        raise NotImplementedError

    def partner_types(self) -> list[PartnerType]:
        return []


def text_of(path: Path) -> str:
    return read_text(path, _LARGEST_FILE).rstrip("\x1a")


def numbered_lines(path: Path) -> Iterator[Line]:
    for number, text in enumerate(text_of(path).split("\n"), start=1):
        yield Line(path, number, text)


@contextlib.contextmanager
def explained(context: str) -> Iterator[None]:
    """Other programs' readers fail in every way there is."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"{context}: {str(error)[:400] or type(error).__name__}") from None


def polarizable_refusal(where: object, model: str) -> InputError:
    needs = "a second, cold thermostat" if model == "Drude" else "its own cutoffs and integrator"
    return InputError(
        f"{where}: this is a polarizable {model} force field. It needs {needs}, which a job cannot give. "
        "Set up the simulation in a script, and add an AWHReporter."
    )
