"""One AWH run of a protocol: its checks, its walkers, and their equilibration."""

import math
import secrets
import sys
import time
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from ..core.team import Alone
from ..errors import InputError
from ..sampling import devices
from ..sampling.identity import check_resumable
from ..sampling.options import Options
from ..sampling.plan import Plan, make_plan
from ..sampling.processes import catching_signals, run_in_processes
from ..sampling.run import Run
from ..sampling.teams import PipeTeam, team_of
from ..storage.checkpoint import CURRENT, PREVIOUS, newest_checkpoint
from ..storage.folder import check_usable, take_lock, writers
from .files import Molecules
from .preparation import equilibrate, make_context
from .progress import ProgressDisplay
from .settings import Settings

_MOST_DEFAULT_WALKERS = 8
_CLOSING_SHARE = 0.01  # of max_hours, kept for the last checkpoint


class Stopped(KeyboardInterrupt):
    """A signal has ended the run early. It is saved."""

    def __init__(self, number: int) -> None:
        super().__init__("Stopped by a signal. What has run is saved; go on with resume.")
        self.number = number


@dataclass
class Task:
    molecules: Molecules
    coordinates: list[Any]
    settings: Settings
    label: str = "AWH"
    protocol: dict[str, Any] = field(default_factory=dict)
    default_length: float | None = None  # ps, over all walkers. With one, walkers are chosen for speed too.
    notes: list[str] = field(default_factory=list)
    began: float = field(default_factory=time.time)

    @property
    def options(self) -> Options:
        return Options.of(self.settings.awh)

    @property
    def folder(self) -> Path:
        if self.options.output is None:
            raise InputError("A protocol needs a folder for its run. Give output.")
        return self.options.output

    @property
    def has_checkpoint(self) -> bool:
        return self.options.resume and any((self.folder / name).exists() for name in (CURRENT, PREVIOUS))

    @property
    def deadline(self) -> float:
        return self.began + 3600 * (self.settings.layout.max_hours or math.inf) * (1 - _CLOSING_SHARE)

    def plan(self) -> Plan:
        """Every check of the input that needs no simulation."""
        context = make_context(self.molecules, self.settings.md, "Reference", {}, 0)
        return make_plan(context, self.coordinates, self.options, Alone(), None)

    def check_resume(self) -> None:
        """Whether the checkpoint, if one is to be used, fits this task. The folder is only read."""
        if self.has_checkpoint and (found := newest_checkpoint(self.folder)):
            context = make_context(self.molecules, self.settings.md, "Reference", {}, 0)
            plan = make_plan(context, self.coordinates, self.options, Alone(), found.checkpoint)
            check_resumable(found.checkpoint.identity, plan.identity, self.folder)

    def layout(self) -> tuple[str, int, int]:
        """The platform, the number of walkers, and the steps of each."""
        layout, communicator = self.settings.layout, self.options.communicator
        platform = layout.platform or devices.choose_platform(self.molecules.system, self.molecules.positions)
        walkers = layout.walkers or (_fastest_walkers(platform) if self.default_length else 1)
        if communicator is not None:
            walkers = communicator.Get_size()
            if layout.walkers not in (None, walkers):
                raise InputError(f"Under MPI each of the {walkers} ranks is a walker. Leave out walkers.")
        if layout.steps is None and self.default_length is None:
            raise InputError("How long should the run be? Give steps.")
        steps = (
            layout.steps
            if layout.steps is not None
            else round((self.default_length or 0) / self.settings.md.time_step / walkers)
        )
        return platform, walkers, steps

    def run(self) -> bool:
        """Returns whether it ran to its end, rather than out of time."""
        options, (platform, walkers, steps) = self.options, self.layout()
        if options.communicator is None:
            claim(self.folder, options)
        if not self.has_checkpoint:
            self.plan()
        walk = partial(_walk, self, platform, steps)
        stop = (
            walk(options.communicator)
            if options.communicator is not None or walkers == 1
            else run_in_processes(walk, walkers)
        )
        if stop > 0:
            raise Stopped(stop)
        return stop == 0


def claim(folder: Path, options: Options) -> None:
    """Find out now, not after the equilibration, if the folder cannot be had."""
    check_usable(folder, options.resume, options.overwrite)
    if folder in writers:
        writers[folder](True)
    take_lock(folder).release()


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


def _fastest_walkers(platform: str) -> int:
    if platform in ("Reference", "CPU"):
        return min(devices.cores(), _MOST_DEFAULT_WALKERS)
    return max(1, devices.count_devices(platform))


def _local_place(communicator: Any) -> tuple[int, int]:
    """Among the walkers that see the same devices."""
    if isinstance(communicator, PipeTeam):
        return communicator.rank, communicator.size
    if communicator is None:
        return 0, 1
    from mpi4py import MPI

    node = communicator.Split_type(MPI.COMM_TYPE_SHARED)
    return node.Get_rank(), node.Get_size()


def _walk(task: Task, platform: str, steps: int, communicator: Any) -> int:
    """Returns the signal that stopped the run, −1 if time ran out, or else 0."""
    team, md, signals = team_of(communicator), task.settings.md, list[int]()
    options = Options.of(task.settings.awh | {"communicator": communicator})
    if options.seed is None and not task.has_checkpoint:
        options.seed = int(team.sum(np.array([float(secrets.randbits(31) * (team.rank == 0))]))[0])
    seed = int(np.random.default_rng([options.seed or 0, team.rank]).integers(2**31))
    speaks = team.rank == 0 and task.settings.layout.progress

    def should_stop() -> bool:
        return bool(signals) or time.time() >= task.deadline

    def reason() -> int:
        total = team.sum(np.array([len(signals[:1]), sum(signals[:1])], float))
        return round(total[1] / total[0]) if total[0] else -1

    with catching_signals(signals.append):
        context = make_context(
            task.molecules,
            md,
            platform,
            devices.platform_properties(platform, *_local_place(communicator)),
            seed,
        )
        if not task.has_checkpoint:
            if speaks:
                size = len(task.molecules.positions)
                say(f"{task.label}: preparing {size:,} particles on {platform}, walkers: {team.size}")
            equilibrate(context, md, task.plan().hamiltonian.parts, seed, should_stop)
            if team.sum(np.array([float(should_stop())]))[0]:
                return reason()
        settings = task.settings.listed() | task.molecules.sources
        run = Run(
            context,
            task.coordinates,
            options,
            {"settings": settings, "protocol": task.protocol, "notes": task.notes},
        )
        display = ProgressDisplay(task.label, run, steps) if speaks else None

        def on_poll(run: Run) -> bool:
            if display:
                display.show(run)
            return should_stop()

        run.on_poll = on_poll
        try:
            run.advance(steps - run.steps)
        except BaseException:
            run.close(save=False)
            raise
        if display:
            display.show(run, last=True)
        run.close()
        return reason() if run.was_stopped and run.steps < steps else 0
