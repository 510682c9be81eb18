"""The one runner, which gives every protocol its folder, walkers, resume, tolerance and progress."""

import contextlib
import math
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..building.stored_system import keep_earlier_defaults
from ..core.team import wait_for_all
from ..errors import InputError
from ..inputs.parameters.store import ensure_parameterised
from ..sampling.options import Energy
from ..sampling.teams import team_of
from ..storage.cycle_file import CycleFile, read_cycle_file, write_cycle_file
from ..storage.equilibration_file import remove_equilibrations
from ..storage.folder import CYCLE, SYSTEM, check_usable, remove_run, writers
from ..storage.loading import load_run
from ..storage.lock import take_lock
from ..storage.newest import CURRENT
from .description import Description
from .leg import Leg
from .leg_run import LegRun
from .preview import preview
from .progress import say
from .walk import FINISHED, OUT_OF_TIME

_CLOSING_SHARE = 0.01  # of max_hours, kept for the last checkpoint and the report


class Stopped(KeyboardInterrupt):
    """A signal has ended the run early. It is saved."""

    def __init__(self, number: int) -> None:
        super().__init__("Stopped by a signal. What has run is saved; go on with resume.")
        self.number = number


def deadline_of(description: Description) -> float:
    return time.time() + 3600 * (description.layout.max_hours or math.inf) * (1 - _CLOSING_SHARE)


class Calculation:
    def __init__(self, description: Description) -> None:
        """Makes every check that needs no simulation, and writes nothing."""
        self.description, self._is_cycle = description, description.protocol.is_cycle
        self.folder: Path = description.awh.output
        self._deadline = deadline_of(description)
        self._team = team_of(description.awh.communicator)
        if description.awh.resume:
            self._check_kind_of_folder()
        if self._is_cycle and description.awh.start_from:
            raise InputError(f"start_from is for single runs; the legs of a {description.protocol.name} run differ.")
        legs = [(leg, self._description_of(leg)) for leg in description.protocol.legs(description)]
        if description.awh.resume:
            keep_earlier_defaults({own.awh.output / SYSTEM: leg.molecules for leg, own in legs}, description.md)
        self.legs = [LegRun(leg, own) for leg, own in legs]

    def preview(self) -> str:
        return "\n".join(preview(leg) for leg in self.legs)

    def run(self) -> bool:
        """Returns whether it ran to its end, rather than out of time."""
        text, is_first = self.preview(), self._team.rank == 0
        with self._claimed() if is_first else contextlib.nullcontext():
            if is_first and self.description.layout.progress:
                say(text)
            for entry, files in self.description.protocol.small_molecules(self.description.system) if is_first else ():
                ensure_parameterised(entry, files)
            wait_for_all(self._team)
            if not self._is_cycle:
                self.legs[0].settle_choice(is_first)
                return self._run_legs({})
            return self._run_cycle()

    def _description_of(self, leg: Leg) -> Description:
        return self.description.with_options(output=self.folder / leg.name) if self._is_cycle else self.description

    def _check_kind_of_folder(self) -> None:
        holds_cycle, holds_single_run = (self.folder / CYCLE).exists(), (self.folder / CURRENT).exists()
        if (holds_single_run and not holds_cycle) if self._is_cycle else holds_cycle:
            raise InputError(
                f"{self.folder} holds a run that is not a {self.description.protocol.name} calculation. "
                "Choose another output."
            )

    @contextlib.contextmanager
    def _claimed(self) -> Iterator[None]:
        """Find out now, not after the equilibration, if the folder cannot be had."""
        options = self.description.awh
        for folder in {self.folder, *(leg.folder for leg in self.legs)}:
            check_usable(folder, options.resume, options.overwrite)
            if folder in writers:
                writers[folder](True)
        lock = take_lock(self.folder)
        for leg in self.legs if options.overwrite else ():
            remove_equilibrations(leg.folder)
        if not self._is_cycle:
            lock.release()  # for the run's first walker
        try:
            yield
        finally:
            lock.release()

    def _run_legs(self, tolerances: dict[str, float], **options: Any) -> bool:
        """The main leg costs most, so it comes last. `tolerances` are in kT."""
        for leg in reversed(self.legs):
            own = {"tolerance": Energy(f"{tolerances[leg.leg.name]!r} kT", "tolerance")} if tolerances else {}
            outcome = leg.run(self._deadline, **options, **own)
            if outcome == OUT_OF_TIME:
                return False
            if outcome != FINISHED:
                raise Stopped(outcome)
        return True

    def _run_cycle(self) -> bool:
        """Each leg first runs to the whole tolerance, which shows how the legs should share it."""
        options, names = self.description.awh, [leg.leg.name for leg in self.legs]
        earlier = read_cycle_file(self.folder)
        has_shares = earlier and options.resume and options.tolerance and (self.legs[0].folder / CURRENT).exists()
        shares = earlier.shares if earlier and has_shares else None
        wait_for_all(self._team)
        if options.overwrite and self._team.rank == 0:
            for name in {*names, *(earlier.legs if earlier else [])}:
                remove_run(self.folder / name)
            remove_run(self.folder)
        for leg in self.legs:
            leg.settle_choice(self._team.rank == 0)
            leg.description = leg.description.with_options(resume=True, overwrite=False)
        self._record(CycleFile(names, shares))
        if shares is None and not self._run_legs({}):
            return False
        if options.tolerance is None or len(self.legs) == 1:
            return True
        return self._meet_tolerance_of_sum(options.tolerance.in_kt(self.description.md.temperature), shares)

    def _meet_tolerance_of_sum(self, tolerance: float, shares: dict[str, float] | None) -> bool:
        analyses = {leg.leg.name: load_run(leg.folder) for leg in self.legs}
        errors = {name: analysis.delta_g().error for name, analysis in analyses.items()}
        is_met = all(each.converged for each in analyses.values()) and math.hypot(*errors.values()) <= tolerance
        wait_for_all(self._team)  # no leg may go on while a walker still reads it
        if is_met or (shares is None and not math.isfinite(sum(errors.values()))):
            return True
        if shares is None:
            sizes = {leg.leg.name: len(leg.leg.molecules.positions) for leg in self.legs}
            shares = cheapest_shares(errors, {name: analyses[name].samples * sizes[name] for name in sizes})
            self._record(CycleFile(list(analyses), shares))
        return self._run_legs({name: tolerance * math.sqrt(share) for name, share in shares.items()})

    def _record(self, cycle: CycleFile) -> None:
        if self._team.rank == 0:
            write_cycle_file(self.folder, cycle)
        wait_for_all(self._team)


def cheapest_shares(errors: dict[str, float], costs: dict[str, float]) -> dict[str, float]:
    """Each leg's part of the variance that is allowed for their sum.

    A leg's variance falls as one over its cost. The total cost is then least if each leg's part is in proportion
    to its error so far times the root of its cost so far.
    """
    needs = {name: errors[name] * math.sqrt(costs[name]) for name in errors}
    return {name: need / sum(needs.values()) for name, need in needs.items()}
