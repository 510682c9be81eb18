"""The accelerated weight histogram method (AWH) for OpenMM."""

import importlib
from typing import TYPE_CHECKING, Any

# Imported on first use, so that Bias and load need no OpenMM.
_HOMES = {
    "Alchemical": "coordinates.alchemy.alchemical",
    "Angle": "coordinates.variables",
    "AWHReporter": "sampling.reporter",
    "AWHSampler": "sampling.sampler",
    "AWHWarning": "errors",
    "Bias": "bias",
    "Contacts": "coordinates.collective.neighbours",
    "Coordination": "coordinates.collective.neighbours",
    "Cycle": "reporting.cycle",
    "Depth": "coordinates.collective.depth",
    "Distance": "coordinates.variables",
    "Estimate": "results.estimate",
    "Expression": "coordinates.collective.expression",
    "Funnel": "coordinates.restraints.funnel",
    "InputError": "errors",
    "Ladder": "coordinates.base",
    "PathProgress": "coordinates.collective.shape",
    "PositionRestraint": "coordinates.restraints.positions",
    "Profile": "reporting.profile",
    "Projection": "coordinates.variables",
    "RadiusOfGyration": "coordinates.collective.shape",
    "Result": "reporting.result",
    "RMSD": "coordinates.collective.shape",
    "RunError": "errors",
    "Series": "reporting.series.result",
    "States": "coordinates.states",
    "Torsion": "coordinates.variables",
    "Umbrella": "coordinates.umbrella",
    "Wall": "coordinates.restraints.wall",
    "binding": "protocols.binding",
    "hydration": "protocols.hydration",
    "load": "reporting.loading",
    "merge": "reporting.loading",
    "relative": "protocols.relative",
    "run_walkers": "sampling.walkers",
}
__all__ = list(_HOMES)

if TYPE_CHECKING:
    from .bias import Bias as Bias
    from .coordinates.alchemy.alchemical import Alchemical as Alchemical
    from .coordinates.base import Ladder as Ladder
    from .coordinates.collective.depth import Depth as Depth
    from .coordinates.collective.expression import Expression as Expression
    from .coordinates.collective.neighbours import Contacts as Contacts
    from .coordinates.collective.neighbours import Coordination as Coordination
    from .coordinates.collective.shape import RMSD as RMSD
    from .coordinates.collective.shape import PathProgress as PathProgress
    from .coordinates.collective.shape import RadiusOfGyration as RadiusOfGyration
    from .coordinates.restraints.funnel import Funnel as Funnel
    from .coordinates.restraints.positions import PositionRestraint as PositionRestraint
    from .coordinates.restraints.wall import Wall as Wall
    from .coordinates.states import States as States
    from .coordinates.umbrella import Umbrella as Umbrella
    from .coordinates.variables import Angle as Angle
    from .coordinates.variables import Distance as Distance
    from .coordinates.variables import Projection as Projection
    from .coordinates.variables import Torsion as Torsion
    from .errors import AWHWarning as AWHWarning
    from .errors import InputError as InputError
    from .errors import RunError as RunError
    from .protocols.binding import binding as binding
    from .protocols.hydration import hydration as hydration
    from .protocols.relative import relative as relative
    from .reporting.cycle import Cycle as Cycle
    from .reporting.loading import load as load
    from .reporting.loading import merge as merge
    from .reporting.profile import Profile as Profile
    from .reporting.result import Result as Result
    from .reporting.series.result import Series as Series
    from .results.estimate import Estimate as Estimate
    from .sampling.reporter import AWHReporter as AWHReporter
    from .sampling.sampler import AWHSampler as AWHSampler
    from .sampling.walkers import run_walkers as run_walkers


def __getattr__(name: str) -> Any:
    if name == "__version__":
        return importlib.import_module("importlib.metadata").version("openmm-awh")
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(importlib.import_module(f".{_HOMES[name]}", __name__), name)


def __dir__() -> list[str]:
    return __all__
