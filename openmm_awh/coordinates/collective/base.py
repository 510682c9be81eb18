"""What every built-in collective variable has."""

import math
from collections.abc import Mapping
from typing import Any, ClassVar

import numpy as np
import openmm

from ...core.logspace import Array
from ...errors import InputError
from ...results.identity import digest
from ..base import Setup
from ..job_keys import JobKey

VARIABLES: dict[str, type["Variable"]] = {}  # by their type in a job file


class Variable:
    """A subclass with a `job_type` serves in umbrellas, walls and observables, in job files and in Python.

    Its `repr` identifies it when a run is resumed, so that must show all that decides its value.
    """

    job_type: ClassVar[str]
    job_keys: ClassVar[dict[str, JobKey]]
    needs_topology: ClassVar[bool] = False  # as an argument of that name
    has_default_range: ClassVar[bool] = False  # from `default_range`

    name = "cv"
    unit: str | None = "nm"
    resolution: float | None = 0.05  # a change of it that is small for a chemist
    jacobian = "unknown"
    period: float | None = None
    natural_range: tuple[float, float] | None = None
    limits = (-math.inf, math.inf)

    def __init_subclass__(cls) -> None:
        if "job_type" in vars(cls):
            VARIABLES[cls.job_type] = cls

    @property
    def geometric(self) -> Any:
        """The `Geometric` that it equals, if any. Those have faster routes."""
        return None

    def force(self, setup: Setup) -> openmm.Force:
        """A new Force whose energy is the variable. This checks the input against the simulation."""
        raise NotImplementedError

    def default_range(self, setup: Setup, value: float) -> tuple[float, float]:
        """For one that has no `natural_range`, given its value at the start."""
        raise NotImplementedError

    def reach(self, box: Array) -> float:
        """The largest size of its value at which the periodic image is still unique."""
        return math.inf

    def least_mobility(self, masses: Array) -> float:
        """Σ |∇ξ|²/m where it is steepest, if the start may be flat. That limits the force constant."""
        return 0.0

    def width_at(self, value: float) -> float:
        """About how far its atoms then stretch, in nm; zero if that is not known."""
        return 0.0


def combined(expression: str, inner: Mapping[str, openmm.Force]) -> openmm.CustomCVForce:
    force = openmm.CustomCVForce(expression)
    for name, each in inner.items():
        force.addCollectiveVariable(name, each)
    return force


def positions_of(atoms: list[int], structure: Any, what: str) -> Array:
    """In nm, from a structure of just these atoms or of the whole System."""
    try:
        if hasattr(structure, "value_in_unit") or hasattr(structure[0], "value_in_unit"):
            structure = [point.value_in_unit(openmm.unit.nanometer) for point in structure]
        points = np.array(structure, dtype=float)
    except (TypeError, ValueError, IndexError, KeyError):
        points = np.zeros(0)
    if points.ndim != 2 or points.shape[1] != 3 or not np.isfinite(points).all():
        raise InputError(f"{what} takes positions in nm, such as those of a PDBFile, with three numbers for each atom.")
    if len(points) == len(atoms):
        return points
    if len(points) <= max(atoms):
        raise InputError(
            f"{what} has {len(points)} positions. It needs one for each of the {len(atoms)} atoms, in their order, or "
            "one for each atom of the System."
        )
    return points[atoms]


def fingerprint(*arrays: Any) -> str:
    """For a `repr`. The rounding is finer than any structure file's."""
    return digest([(np.round(np.asarray(array, dtype=float), 5) + 0.0).tolist() for array in arrays])
