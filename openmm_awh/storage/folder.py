"""A run folder as its writers see it: who may write, and how a checkpoint replaces the last one."""

import contextlib
import os
import re
import warnings
from collections.abc import Callable
from pathlib import Path

from ..core.team import Team, from_first_walker, wait_for_all
from ..errors import AWHWarning, InputError, RunError
from ..results.identity import digest
from .archive import read_archive, write_archive
from .checkpoint import Checkpoint, SavedWalker
from .fresh import read_fresh
from .lock import Lock, take_lock
from .newest import CURRENT, PREVIOUS, newest_checkpoint

SYSTEM, STRUCTURE, SUMMARY, CYCLE = "system.xml", "trajectory-structure.pdb", "run.json", "cycle.json"
SERIES, RUNS, OUTCOME, TABLE = "series.json", "runs", "outcome.json", "table.csv"
EQUILIBRATION = "equilibration-*.zip"
BASINS = "basin-[0-9].pdb"
_RUN_FILES = (CURRENT, PREVIOUS, "samples-*.bin", "trajectory-*.xtc", "trajectory-*.dcd", CYCLE, SERIES)
_DERIVED_FILES = (
    SYSTEM,
    STRUCTURE,
    BASINS,
    SUMMARY,
    OUTCOME,
    TABLE,
    "*.partial",
    "checkpoint-damaged.zip",
    "profile.csv",
    "profile.png",
    "report.html",
)

# The runs that this process is writing, each with the function that saves it and, if asked, closes it.
writers: dict[Path, Callable[[bool], None]] = {}


def folder_name(text: str, distinction: object = None) -> str:
    """Safe in any path or command, whatever the user's text, and yet different for different ones."""
    letters = re.sub("[^A-Za-z0-9]+", "_", text).strip("_")[:32] or "molecule"
    return f"{letters}-{digest([text, distinction])[1:9]}"


def holds_run(folder: Path) -> bool:
    return any(path.stat().st_size for pattern in _RUN_FILES for path in folder.glob(pattern))


def check_usable(folder: Path, resume: bool, overwrite: bool) -> None:
    if folder.exists() and not folder.is_dir():
        raise InputError(f"The output {folder} is a file. Name a folder.")
    if holds_run(folder) and not (resume or overwrite):
        raise InputError(
            f"{folder} already holds a run. Go on with --resume (resume=True), replace it with --overwrite "
            "(overwrite=True), or choose another output."
        )


def remove_run(folder: Path) -> None:
    for pattern in (*_RUN_FILES, *_DERIVED_FILES):
        for path in folder.glob(pattern):
            path.unlink()


def write_text(path: Path, text: str) -> None:
    partial = path.with_name(f"{path.name}.{os.getpid()}.partial")
    try:
        partial.write_text(text, encoding="utf-8")
        os.replace(partial, path)
    finally:
        partial.unlink(missing_ok=True)


class RunFolder:
    """Walker 0 holds the lock and writes the shared files. All walkers call every method together."""

    def __init__(self, path: Path, team: Team, resume: bool, overwrite: bool) -> None:
        self.path, self._team = path, team
        self._lock: Lock | None = None
        self.stored: Checkpoint | None = None
        self._fell_back = False
        if path in writers:
            check_usable(path, resume, overwrite)
            writers[path](True)
        try:
            name = self._claim(resume, overwrite) if team.rank == 0 else None
            index = int(from_first_walker(team, (None, CURRENT, PREVIOUS).index(name)))
            steps = from_first_walker(team, self.stored.info.steps if self.stored else 0)
            if index and team.rank:
                file = path / (CURRENT, PREVIOUS)[index - 1]
                self.stored = read_fresh(path, lambda: read_archive(file), lambda found: found.info.steps == steps)
        except BaseException:
            self.release()
            raise

    def begin(self) -> None:
        """Up to here nothing has been changed, so a refused run has cost nothing."""
        if self._team.rank == 0:
            if self.stored is None:
                remove_run(self.path)
            elif self._fell_back:
                os.replace(self.path / CURRENT, self.path / "checkpoint-damaged.zip")
        wait_for_all(self._team)

    def save(self, checkpoint: Checkpoint, own: SavedWalker, retired: list[SavedWalker]) -> None:
        team, steps = self._team, checkpoint.info.steps
        if team.rank:
            write_archive(self._walker_path(team.rank, steps), own)
        wait_for_all(team)
        if team.rank == 0:
            others = [self._read_walker(rank, steps) for rank in range(1, team.size)]
            checkpoint.saved_walkers = [own, *others, *retired]
            self._replace(checkpoint)
        wait_for_all(team)
        self._walker_path(team.rank, steps).unlink(missing_ok=True)

    def release(self) -> None:
        if self._lock:
            self._lock.release()
            self._lock = None

    def _claim(self, resume: bool, overwrite: bool) -> str | None:
        check_usable(self.path, resume, overwrite)
        self._lock = take_lock(self.path)
        check_usable(self.path, resume, overwrite)
        if not resume:
            return None
        found = newest_checkpoint(self.path)
        if found is None:
            if holds_run(self.path):
                raise RunError(f"{self.path} holds output but no checkpoint. Restore one, or use --overwrite.")
            return None
        if not found.has_samples:
            raise RunError(
                f"Cannot resume {self.path}: {'; '.join(found.faults)}. The bias and the free energies in the "
                "checkpoint are intact: read them with report, or begin a new run with start_from this folder."
            )
        if found.faults:
            steps = found.checkpoint.info.steps
            warnings.warn(f"{found.faults[0]}. Going on from {found.name}, at step {steps}.", AWHWarning, 2)
        self.stored, self._fell_back = found.checkpoint, bool(found.faults)
        return found.name

    def _walker_path(self, rank: int, steps: int) -> Path:
        return self.path / f"walker-{rank}-{steps}.partial"  # by its name, no earlier one can pass for it

    def _read_walker(self, rank: int, steps: int) -> SavedWalker:
        return read_fresh(self.path, lambda: read_archive(self._walker_path(rank, steps)), lambda _: True)

    def _replace(self, checkpoint: Checkpoint) -> None:
        partial = self.path / "checkpoint.partial"
        try:
            write_archive(partial, checkpoint)
        except OSError:
            partial.unlink(missing_ok=True)
            raise
        with contextlib.suppress(FileNotFoundError):
            os.replace(self.path / CURRENT, self.path / PREVIOUS)
        os.replace(partial, self.path / CURRENT)
        with contextlib.suppress(OSError):  # not every system can sync a folder
            descriptor = os.open(self.path, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)
