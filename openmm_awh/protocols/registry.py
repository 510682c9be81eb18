"""Every protocol that has a table in job files and a command of its own."""

import importlib
import pkgutil
from pathlib import Path

from .description import Protocol


def named_protocols() -> dict[str, type[Protocol]]:
    """A file or folder of this room offers one by naming it `PROTOCOL`."""
    names = sorted(module.name for module in pkgutil.iter_modules([str(Path(__file__).parent)]))
    modules = [importlib.import_module(f"{__package__}.{name}") for name in names]
    return {module.PROTOCOL.name: module.PROTOCOL for module in modules if hasattr(module, "PROTOCOL")}
