"""The runner of a series: it checks and describes it, and keeps the machines busy with its members."""

import contextlib
import dataclasses
import math
import os
import secrets
import signal
import time
import zlib
from pathlib import Path
from typing import Any

import cloudpickle

from ...errors import InputError, RunError
from ...reporting.series.loading import outcomes_of
from ...results.series import Member, Outcome, SeriesAnalysis
from ...sampling.options import Energy
from ...sampling.processes import catching_signals
from ...storage.equilibration_file import remove_equilibrations
from ...storage.folder import RUNS, check_usable, remove_run
from ...storage.lock import take_lock
from ...storage.series_file import checkpoints_in, write_plan
from ..description import Description
from ..progress import say
from ..runner import Calculation, Stopped, deadline_of
from .machines import Machines, check_dask, machines
from .molecule_list import MoleculeList
from .pacing import Pacing
from .preview import preview
from .roster import ITSELF, Roster
from .settings import SeriesSettings
from .task import FAILED, FINISHED, KILLED, LOG, OUT_OF_TIME, Task

_POLL, _PATIENCE = 0.1, 300.0  # seconds
_RETELL = 2.0  # seconds between two signals to the tasks, one of which may only just have begun
_SAME_FAULT = 8  # members in a row, after which it is taken to be a fault of the job


class SeriesCalculation:
    def __init__(self, molecules: MoleculeList) -> None:
        """Makes every check that needs no simulation, and writes nothing in its folder."""
        self._molecules, self.description = molecules, molecules.description
        options = self.description.awh
        self.folder: Path = options.output
        self._deadline = deadline_of(self.description)
        if options.communicator is not None:
            raise InputError("A series does not run under MPI. Start it once, with dask or slurm in [series].")
        if options.start_from:
            raise InputError("start_from is for single runs, and the molecules of a series differ. Leave it out.")
        check_dask(self.description.series, self.folder)
        self._roster = Roster(molecules)
        self.plan = self._roster.plan
        self._runnable = [member for member in self.plan.members if self._roster.can_run(member)]
        self._outcomes = outcomes_of(self.plan, self.folder) if options.resume else {}
        self._example = self._build_one()

    @property
    def analysis(self) -> SeriesAnalysis:
        return SeriesAnalysis(self.plan, self._outcomes)

    def preview(self) -> str:
        text = preview(self.analysis, self._runnable, len(self._pacing().waiting), *self._example)
        is_remote = self.description.series.dask is not None or self.description.series.slurm is not None
        if is_remote and self.description.layout.platform is None:
            text += "\nIt runs on Dask. Each worker takes its own best platform, in place of the one above."
        return text

    def run(self) -> bool:
        """Returns whether it ran to its end, rather than out of time."""
        options, text = self.description.awh, self.preview()
        for folder in (self.folder, *(self.folder / member.folder for member in self._runnable)):
            check_usable(folder, options.resume, options.overwrite)
        pacing, leg = self._pacing(), self._example[1].legs[0]
        tasks = len(self._runnable) if self.plan.tolerance else len(pacing.waiting)
        where = machines(self.description.series, leg.platform, leg.walkers, tasks, self.folder / RUNS)
        with contextlib.ExitStack() as held:
            held.callback(take_lock(self.folder / RUNS).release)
            available = held.enter_context(where)
            if options.overwrite:
                self._remove_earlier()
            self._say(text)
            for index in {self._roster.index[key] for member in self._runnable for key in member.ligands}:
                self._molecules.store(index)
            write_plan(self.folder, self.plan)
            return self._keep_busy(available, pacing)

    def _keep_busy(self, available: Machines, pacing: Pacing) -> bool:
        running: dict[Any, Member] = {}
        signals: list[int] = []
        token, told, next_look = secrets.token_hex(8), -math.inf, time.monotonic() + _PATIENCE
        is_cut_short, has_news, places = False, True, 0
        with catching_signals(signals.append):
            try:
                while True:
                    may_start = not signals and time.time() < self._deadline and not is_cut_short
                    has_news, places = has_news or available.places > places, available.places
                    while may_start and has_news and len(running) < places:
                        chosen = pacing.next([member.folder for member in running.values()])
                        has_news = chosen is not None
                        if chosen:
                            running[available.submit(self._task(token, *chosen))] = chosen[0]
                    if not running:
                        break
                    if signals and time.monotonic() > told + _RETELL:
                        available.stop(token, signals[0], list(running))
                        told = time.monotonic()
                    if time.time() >= self._deadline:
                        available.withdraw(list(running))
                    if time.monotonic() > next_look:
                        next_look = time.monotonic() + _PATIENCE
                        if not available.has_workers:
                            self._say("Still waiting for a Dask worker. Check the queue, and the workers' logs.")
                    time.sleep(_POLL)
                    for future in [future for future in running if future.done()]:
                        ending, reason = available.ending(future)
                        is_cut_short |= ending == OUT_OF_TIME
                        self._take_in(pacing, running.pop(future), ending, reason, bool(signals))
                        has_news = True
            except BaseException:
                available.stop(token, signal.SIGTERM, list(running))
                raise
        if signals:
            raise Stopped(signals[0])
        return not is_cut_short and pacing.next(()) is None

    def _take_in(self, pacing: Pacing, member: Member, ending: str, reason: str, is_stopping: bool) -> None:
        member.fault = reason if ending == FAILED else ""
        alone = dataclasses.replace(self.plan, members=[member])
        outcome = outcomes_of(alone, self.folder).get(member.folder) if not is_stopping else None
        if ending == KILLED and not is_stopping:
            pacing.killed(member, outcome, reason)
        else:
            pacing.ended(member, outcome)
        write_plan(self.folder, self.plan)
        self._say(f"{self.analysis.name_of(member)}: {self._in_words(member, ending, outcome)}")

    def _in_words(self, member: Member, ending: str, outcome: Outcome | None) -> str:
        if member.fault:
            return f"failed, and the rest go on. {member.fault}"
        if ending != FINISHED or outcome is None:
            return "stopped before its end"
        return f"{self.analysis.in_unit(outcome.delta_g, 'kcal/mol')} after {outcome.steps:,} steps"

    def _pacing(self) -> Pacing:
        """A member whose molecules may have changed is started in any case, so that its own checks can refuse it."""
        trusted = {member.folder for member in self._runnable if self._roster.unverified.isdisjoint(member.ligands)}
        outcomes = {folder: outcome for folder, outcome in self._outcomes.items() if folder in trusted}
        return Pacing(self.plan, outcomes, self._runnable, str(self.description.layout.steps))

    def _task(self, token: str, member: Member, tolerance: float | None) -> Task:
        self._say(f"{self.analysis.name_of(member)}: running; see {self.folder / member.folder / LOG}")
        own = Energy(f"{tolerance!r} kT", "tolerance") if tolerance else None
        description = self._description_of(member).with_options(resume=True, overwrite=False, tolerance=own)
        folder = self.folder / member.folder
        return Task(token, cloudpickle.dumps(description), folder, os.getcwd(), self._deadline)

    def _description_of(self, member: Member) -> Description:
        description = self._molecules.member([self._roster.index[key] for key in member.ligands])
        description = dataclasses.replace(description, series=SeriesSettings())
        if member.folder == ITSELF:
            return description
        seed, layout = description.awh.seed, description.layout
        own_seed = None if seed is None else zlib.crc32(f"{seed} {member.folder}".encode()) >> 2
        description = dataclasses.replace(description, layout=dataclasses.replace(layout, walkers=layout.walkers or 1))
        return description.with_options(output=self.folder / member.folder, seed=own_seed)

    def _build_one(self) -> tuple[Member, Calculation]:
        """In full, so that a fault of the job itself stops the series now. One that has begun shows a change too."""

        def is_witness(member: Member) -> bool:
            is_sound = not member.fault and self._roster.unverified.isdisjoint(member.ligands)
            return is_sound and member.folder in self._outcomes

        def order(member: Member) -> tuple[bool, bool, int]:
            return not is_witness(member), bool(member.fault), zlib.crc32(member.folder.encode())

        errors: list[Exception] = []
        for member in sorted(self._runnable, key=order):
            try:
                return member, Calculation(self._description_of(member))
            except (InputError, RunError) as error:
                errors.append(error)
                is_common = len(errors) >= _SAME_FAULT and len(set(map(str, errors))) == 1
                if is_common or (is_witness(member) and isinstance(error, InputError)):
                    raise
                member.fault = str(error)
        raise errors[0] if errors else InputError("Nothing in the series can be run. Mend its molecules.")

    def _remove_earlier(self) -> None:
        own = [path.parent for path in checkpoints_in(self.folder)]
        for folder in {*own, *(self.folder / RUNS).glob("*/"), *(self.folder / RUNS).glob("*/*/"), self.folder}:
            remove_run(folder)
            remove_equilibrations(folder)

    def _say(self, text: str) -> None:
        if self.description.layout.progress:
            say(text)
