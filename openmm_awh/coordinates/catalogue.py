"""Every variable and restraint that a job file can name."""

import importlib
import pkgutil
from pathlib import Path

from .collective.base import VARIABLES, Variable
from .restraints.base import RESTRAINTS, Restraint


def variable_types() -> dict[str, type[Variable]]:
    _import_all("collective")
    return dict(sorted(VARIABLES.items()))


def restraint_types() -> dict[str, type[Restraint]]:
    _import_all("restraints")
    return dict(sorted(RESTRAINTS.items()))


def _import_all(folder: str) -> None:
    """A class enters itself when its file is imported."""
    for module in pkgutil.iter_modules([str(Path(__file__).parent / folder)]):
        importlib.import_module(f"{__package__}.{folder}.{module.name}")
