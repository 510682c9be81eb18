"""The life of one walker in one leg: its Context, its equilibration and its run."""

import dataclasses
import time
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..building.preparation import make_context
from ..core.team import Team, for_any_walker
from ..inputs.molecules import Molecules, Start
from ..sampling import devices
from ..sampling.definition import Provenance, choose_seed
from ..sampling.options import Options
from ..sampling.processes import catching_signals
from ..sampling.run import Run
from ..sampling.teams import PipeTeam, team_of
from ..storage.equilibration_file import EquilibrationFile, remove_equilibrations
from .equilibration import Equilibration
from .progress import ProgressDisplay, say

FINISHED, OUT_OF_TIME = 0, -1  # any other outcome is the number of the signal that stopped the run


@dataclass(frozen=True)
class Walk:
    """It can be sent to another process."""

    label: str
    molecules: Molecules
    coordinates: list[Any]
    starts: list[Start]
    equilibration: Equilibration
    fingerprint: str  # of the equilibration
    options: Options
    provenance: Provenance
    platform: str
    steps: int
    deadline: float
    resumes: bool
    shows_progress: bool

    def __call__(self, communicator: Any) -> int:
        """Returns the outcome."""
        team, signals = team_of(communicator), list[int]()
        options = dataclasses.replace(
            self.options, communicator=communicator, seed=choose_seed(self.options, None, team)
        )
        seed = int(np.random.default_rng([options.seed or 0, team.rank]).integers(2**31))
        # make_context counts from 1, so the first walker's integrator gets the job's own seed.
        context_seed = (options.seed or 0) - 1 if team.rank == 0 else seed
        speaks = team.rank == 0 and self.shows_progress

        def should_stop() -> bool:
            return bool(signals) or time.time() >= self.deadline

        with catching_signals(signals.append):
            devices.check_same_kind(self.platform, team)
            properties = devices.platform_properties(self.platform, *_local_place(communicator))
            start = self.starts[team.rank % len(self.starts)] if self.starts else None
            context = make_context(
                self.molecules, self.equilibration.md, self.platform, properties, context_seed, start
            )
            if not self.resumes:
                file = EquilibrationFile(options.output, team.rank, self.fingerprint, options.checkpoint_interval)
                if speaks:
                    saved = file.read()
                    say(f"{self.label}: equilibrating" + (f", from step {saved[0]:,} of the last try" if saved else ""))
                self.equilibration.run(context, seed, should_stop, file, (team.rank, team.size))
                if for_any_walker(team, should_stop()):
                    return _why_stopped(signals, team)
            run = Run(context, self.coordinates, options, self.provenance)
            if team.rank == 0:
                remove_equilibrations(options.output)
            display = ProgressDisplay(self.label, run, self.steps) if speaks else None

            def on_poll(run: Run) -> bool:
                if display:
                    display.show(run)
                return should_stop()

            run.on_poll = on_poll
            try:
                run.advance(self.steps - run.steps)
            except BaseException:
                run.close(save=False)
                raise
            if display:
                display.show(run, last=True)
            run.close()
            return _why_stopped(signals, team) if run.was_stopped and run.steps < self.steps else FINISHED


def _why_stopped(signals: list[int], team: Team) -> int:
    first_signals = np.zeros(team.size)
    first_signals[team.rank] = signals[0] if signals else 0
    return int(team.sum(first_signals).max()) or OUT_OF_TIME


def _local_place(communicator: Any) -> tuple[int, int]:
    """This walker's number among those that see the same devices, and how many they are."""
    if isinstance(communicator, PipeTeam):
        return communicator.rank, communicator.size
    if communicator is None:
        return 0, 1
    from mpi4py import MPI

    node = communicator.Split_type(MPI.COMM_TYPE_SHARED)
    return node.Get_rank(), node.Get_size()
