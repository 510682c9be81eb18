"""From a run folder to its result."""

import os
from pathlib import Path

from ..core.engine import Engine
from ..core.team import Alone
from ..errors import InputError, RunError
from ..results.analysis import Analysis
from ..results.cycle import CycleAnalysis
from ..results.run_data import RunData, WalkerHistory
from .cycle_file import read_cycle_file
from .folder import CYCLE, writers
from .newest import CURRENT, Found, newest_checkpoint


def load_analysis(folder: str | os.PathLike[str]) -> Analysis | CycleAnalysis:
    path = Path(folder).expanduser().resolve()
    return _load_cycle(path) if (path / CYCLE).exists() else load_run(path)


def load_run(path: Path) -> Analysis:
    if path in writers:
        writers[path](False)
    return Analysis(load_run_data(path))


def load_run_data(folder: Path) -> RunData:
    found = find(folder)
    checkpoint = found.checkpoint
    histories = []
    for index, saved in enumerate(checkpoint.saved_walkers):
        engine = Engine(checkpoint.rules, checkpoint.shared, saved.walker, Alone(), None)
        records = checkpoint.sample_file(folder, index) if found.has_samples else None
        histories.append(WalkerHistory.of(engine, saved.walker, records))
    info = checkpoint.info
    info.failed_energies = sum(saved.failed_energies for saved in checkpoint.saved_walkers)
    if found.faults:
        info.notes.append(f"{found.faults[0]}. This is the result of {found.name}.")
    return RunData(checkpoint.rules, checkpoint.shared, histories, info)


def find(folder: Path) -> Found:
    found = newest_checkpoint(folder) if folder.is_dir() else None
    if found is None:
        raise InputError(f"{folder} is not the folder of a run, or the run has not begun: it has no {CURRENT}.")
    return found


def _load_cycle(folder: Path) -> CycleAnalysis:
    cycle = read_cycle_file(folder)
    if cycle is None:
        raise RunError(f"{folder / CYCLE} is damaged. The legs are intact, and --resume rewrites it.")
    names = cycle.legs
    begun = [name for name in names if any((folder / name).glob("checkpoint*.zip"))]
    if not begun:
        raise InputError(f"No leg of the calculation in {folder} has begun yet.")
    return CycleAnalysis(
        {name: load_run(folder / name) for name in begun}, [name for name in names if name not in begun]
    )
