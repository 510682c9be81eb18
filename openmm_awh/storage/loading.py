"""From a run folder to its result."""

import json
import os
from pathlib import Path
from typing import Any

from ..core.engine import Engine
from ..core.team import Alone
from ..errors import InputError, RunError
from ..results.cycle import Cycle
from ..results.evidence import Evidence, Track
from ..results.result import Result
from .checkpoint import CURRENT, Found, newest_checkpoint
from .folder import CYCLE, writers


def load(folder: str | os.PathLike[str]) -> Any:
    """The `Result` of a finished, running or killed run, as of its last checkpoint.

    The folder of a binding calculation gives a `Cycle`, which holds a `Result` for each leg.
    """
    path = Path(folder).expanduser().resolve()
    if (path / CYCLE).exists():
        return _load_cycle(path)
    if path in writers:
        writers[path](False)
    return Result(load_evidence(path))


def load_evidence(folder: Path) -> Evidence:
    found = find(folder)
    checkpoint = found.checkpoint
    tracks = []
    for index, part in enumerate(checkpoint.parts):
        engine = Engine(checkpoint.rules, checkpoint.shared, part.walker, Alone(), None)
        records = checkpoint.sample_file(folder, index) if found.has_samples else None
        tracks.append(Track.of(engine, part.walker, records))
    info = checkpoint.info
    info.failed_energies = sum(part.failed_energies for part in checkpoint.parts)
    if found.faults:
        info.notes.append(f"{found.faults[0]}. This is the result of {found.name}.")
    return Evidence(checkpoint.rules, checkpoint.shared, tracks, info)


def find(folder: Path) -> Found:
    found = newest_checkpoint(folder) if folder.is_dir() else None
    if found is None:
        raise InputError(f"{folder} is not the folder of a run, or the run has not begun: it has no {CURRENT}.")
    return found


def _load_cycle(folder: Path) -> Cycle:
    try:
        names = json.loads((folder / CYCLE).read_text(encoding="utf-8"))["legs"]
    except (ValueError, KeyError):
        raise RunError(f"{folder / CYCLE} is damaged. The legs are intact, and --resume rewrites it.") from None
    begun = [name for name in names if any((folder / name).glob("checkpoint*.zip"))]
    if not begun:
        raise InputError(f"No leg of the calculation in {folder} has begun yet.")
    return Cycle({name: load(folder / name) for name in begun}, [name for name in names if name not in begun])
