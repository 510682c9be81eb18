"""The file that names the legs of a cycle. Each leg is a run in the folder of its name."""

import json
from dataclasses import dataclass
from pathlib import Path

from .folder import CYCLE, write_text
from .format import FORMAT_VERSION


@dataclass(frozen=True)
class CycleFile:
    legs: list[str]
    shares: dict[str, float] | None = None  # of the variance that a tolerance allows, once they are settled


def read_cycle_file(folder: Path) -> CycleFile | None:
    """None if it is missing or damaged."""
    try:
        content = json.loads((folder / CYCLE).read_text(encoding="utf-8"))
        names = [name for name in content["legs"] if Path(name).name == name != ".."]  # never outside the folder
        return CycleFile(names, content.get("shares"))
    except (OSError, ValueError, KeyError, TypeError):
        return None


def write_cycle_file(folder: Path, cycle: CycleFile) -> None:
    content = {"format": FORMAT_VERSION, "legs": cycle.legs, "shares": cycle.shares}
    write_text(folder / CYCLE, json.dumps(content) + "\n")
