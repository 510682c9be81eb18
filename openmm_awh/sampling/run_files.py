"""A run's files: its samples, its trajectory and its checkpoints."""

import contextlib
import json
import time

import openmm
from openmm import app

from ..storage.checkpoint import Checkpoint, SavedWalker
from ..storage.folder import STRUCTURE, SUMMARY, SYSTEM, RunFolder, write_text
from ..storage.format import FORMAT_VERSION
from . import dynamics
from .structure import structure_text
from .trajectory import Trajectory

_COST_SHARE = 1 / 250  # of the run's time, for the checkpoints that come early of their own accord
_SHORTEST_WAIT = 2.0  # seconds


class RunFiles:
    def __init__(
        self,
        folder: RunFolder,
        context: openmm.Context,
        checkpoint: Checkpoint,
        rank: int,
        trajectory: str | None,
    ) -> None:
        """`checkpoint` holds the live objects of the run, and the walkers that it was resumed from."""
        self.folder, self._context, self._checkpoint, self._rank = folder, context, checkpoint, rank
        self._retired = checkpoint.saved_walkers[checkpoint.info.walkers :]
        self.records = checkpoint.sample_file(folder.path, rank)
        own = checkpoint.saved_walkers[rank] if rank < len(checkpoint.saved_walkers) else None
        folder.begin()
        self.records.open()
        self.trajectory = None
        if trajectory and checkpoint.info.trajectory_interval:
            path = folder.path / f"trajectory-{rank}.{trajectory}"
            lengths = (own.trajectory_bytes, own.trajectory_frames) if own else (0, 0)
            self.trajectory = Trajectory(path, context, checkpoint.info.trajectory_interval, *lengths)
        self.saved_steps: int | None = None
        self._began = self._saved_at = time.monotonic()
        self._cost = 0.0

    def describe(self, system_xml: str | None, topology: app.Topology | None) -> None:
        """For people and other programs. Nothing here is needed to load or resume."""
        if self._rank:
            return
        self.write_summary()
        if system_xml:
            write_text(self.folder.path / SYSTEM, system_xml)
        if self.trajectory and not (self.folder.path / STRUCTURE).exists():
            write_text(self.folder.path / STRUCTURE, structure_text(self._context, topology))

    def write_summary(self) -> None:
        info = self._checkpoint.info
        summary = {"format": FORMAT_VERSION, "setup": info.setup, "changes": info.changes, "settings": info.settings}
        if self._rank == 0:
            write_text(self.folder.path / SUMMARY, json.dumps(summary, indent=1, ensure_ascii=False) + "\n")

    def is_due(self, interval: float) -> bool:
        """The wait grows with the run, so that a young one can be read and loses little."""
        now = time.monotonic()
        wait = max(_SHORTEST_WAIT, self._cost / _COST_SHARE, (self._saved_at - self._began) / 4)
        return now - self._saved_at >= min(interval, wait)

    def is_cheap_now(self) -> bool:
        return time.monotonic() - self._saved_at >= self._cost / _COST_SHARE / 10

    def save(self, saved: SavedWalker, started: float) -> None:
        """`started` is when the checks for this checkpoint began, which count towards its cost."""
        self.records.sync()
        saved.stored, saved.checksum = self.records.count, self.records.checksum
        if self.trajectory:
            saved.trajectory_bytes, saved.trajectory_frames = self.trajectory.sync(), self.trajectory.frames
        saved.dynamics = dynamics.capture(self._context)
        self.folder.save(self._checkpoint, saved, self._retired)
        self._checkpoint.saved_walkers = []
        self.saved_steps, self._saved_at = self._checkpoint.info.steps, time.monotonic()
        self._cost = self._saved_at - started

    def close(self) -> None:
        for output in (self.records, self.trajectory):
            with contextlib.suppress(OSError):  # all that counts was synced with the last checkpoint
                if output:
                    output.close()
        self.folder.release()
