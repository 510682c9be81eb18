"""One walker's run: a sample every few steps, and all that follows from it."""

import copy
import math
import secrets
import time
from collections.abc import Callable
from typing import Any, NoReturn

import numpy as np
import openmm

from ..coordinates.base import Frame
from ..coordinates.observables import check_same_in_all_states
from ..core.engine import Engine
from ..core.logspace import Array
from ..core.records import MemoryRecords
from ..errors import InputError, RunError
from ..results.evidence import Evidence, Track
from ..results.result import Result
from ..storage.checkpoint import Checkpoint, Progress
from ..storage.folder import RunFolder, writers
from ..storage.loading import load_evidence
from ..units import BOLTZMANN
from . import dynamics, identity, resuming
from .keeper import Keeper
from .options import Options
from .plan import make_plan
from .stopping import ToleranceWatch
from .teams import team_of

_POLL_SECONDS = 0.25


class Run:
    def __init__(
        self,
        context: openmm.Context,
        coordinates: list[Any],
        options: Options,
        about: dict[str, Any] | None = None,
    ) -> None:
        """`about` holds the fields of the run's `RunInfo` that only a protocol knows."""
        self.context, self._options, self.team = context, options, team_of(options.communicator)
        self.on_poll: Callable[[Run], bool] = lambda run: False  # returns whether to stop
        self.was_stopped = self._unusable = self._closed = False
        self._keeper: Keeper | None = None
        self._poll_every, self._until_poll, self._polled_at = 1, 1, time.monotonic()
        folder = RunFolder(options.output, self.team, options.resume, options.overwrite) if options.output else None
        try:
            self._start(coordinates, folder, about or {})
        except BaseException:
            if self._keeper:
                self._keeper.close()
            elif folder:
                folder.release()
            raise
        if folder:
            writers[folder.path] = self._save_for_another

    def _start(self, coordinates: list[Any], folder: RunFolder | None, about: dict[str, Any]) -> None:
        context, options, team = self.context, self._options, self.team
        stored = folder.stored if folder else None
        if stored:
            dynamics.fill_if_empty(context, stored.parts[0].dynamics)
        plan = make_plan(context, coordinates, options, team, stored)
        if folder and stored:
            identity.check_resumable(stored.identity, plan.identity, folder.path)
        self.hamiltonian, self._ensemble, self._readers = plan.hamiltonian, plan.ensemble, plan.readers
        self.info, self.interval, self.resumed = plan.info, plan.info.interval, stored is not None
        seed = self._choose_seed(stored)
        self.info.settings |= about.get("settings", {}) | {"seed": seed}
        self.info.protocol, self.info.notes = about.get("protocol", {}), about.get("notes", [])
        system_xml = identity.system_xml(context.getSystem()) if folder and team.rank == 0 else None
        self.hamiltonian.install()
        if folder and stored:
            if stored.info.walkers != team.size:
                resuming.settle_for_new_team(stored, folder.path, team)
            self._part, self.progress = resuming.resume(context, stored, seed, team), stored.progress
        else:
            self._part = resuming.begin(context, plan, seed, team)
            self.progress = Progress(context.getStepCount(), context.getStepCount())
        self.hamiltonian.connect()
        self.engine = Engine(plan.rules, plan.shared, self._part.walker, team, MemoryRecords())
        self._apply_bias(restoring=self.resumed)
        self._check_start()
        self._watch = ToleranceWatch(self.progress, self.info, stored.info.tolerance if stored else None)
        if folder:
            parts = stored.parts if stored else []
            live = Checkpoint(plan.rules, plan.shared, self.info, self.progress, plan.identity, plan.choices, parts)
            with self._guard:
                self._keeper = Keeper(folder, context, live, team.rank, options.trajectory)
                self.engine.records = self._keeper.records
                self._keeper.describe(system_xml)
            self.save()

    @property
    def steps(self) -> int:
        return self.context.getStepCount() - self.progress.first_step

    @property
    def is_done(self) -> bool:
        return self._watch.is_done

    def advance(self, steps: int) -> None:
        """Stops early once the tolerance is met, or when `on_poll` asks."""
        integrator, step = self.context.getIntegrator(), self.context.getStepCount()
        end, self.was_stopped = step + steps, False
        self.sample_if_due(step)
        while step < end and not (self._watch.is_done or self.was_stopped):
            count = min(end - step, self.interval - step % self.interval)
            try:
                integrator.step(count)
            except openmm.OpenMMException as error:
                self._fail(f"OpenMM stopped the simulation: {error}")
            step += count
            self.sample_if_due(step)

    def sample_if_due(self, step: int) -> None:
        if self._unusable:
            self._refuse_use()
        if step < self.progress.sampled_step:
            raise RunError(
                f"The step count went back from {self.progress.sampled_step} to {step}. Set it, or load a "
                "checkpoint of your own, before AWH starts; use resume=True to go on with an AWH run."
            )
        if step % self.interval or step == self.progress.sampled_step:
            return
        with self._guard:
            updated = self._sample(step)
        if updated and self._watch.is_due(self.engine.shared):
            self._watch.judge(self.engine.shared, self._shared_verdict)
        self._until_poll -= 1
        if self._until_poll == 0:
            self._poll()

    def move_to(self, state: int) -> None:
        self.engine.walker.state = state
        self.hamiltonian.apply(state)

    def result(self) -> Result:
        self.save()
        if self.team.size > 1 or (self._keeper and (self.resumed or self._unusable)):
            assert self._keeper
            return Result(load_evidence(self._keeper.folder.path))
        engine, info = self.engine, copy.deepcopy(self.info)
        info.steps, info.failed_energies = (
            info.steps if self._closed else self.steps,
            self._part.failed_energies,
        )
        track = Track.of(engine, engine.walker, engine.records)
        return Result(Evidence(engine.rules, copy.deepcopy(engine.shared), [track], info))

    def save(self, again: bool = False) -> None:
        keeper = self._keeper
        if keeper is None or self._unusable or (keeper.saved_steps == self.steps and not again):
            return
        if not dynamics.is_sound(self.context, BOLTZMANN * self._ensemble.temperature):
            self._fail("The simulation has blown up or holds NaN")
        self.info.steps = self.steps
        with self._guard:
            keeper.save(self._part)

    def save_if_cheap(self) -> None:
        if self._keeper and self.team.sum(np.array([float(self._keeper.is_cheap_now())]))[0]:
            self.save()

    def close(self, save: bool = True) -> None:
        if self._closed:
            return
        try:
            if save:
                self.save()
        finally:
            self.info.steps = self.steps
            self._unusable = self._closed = True
            if self._keeper:
                writers.pop(self._keeper.folder.path, None)
                self._keeper.close()

    def _sample(self, step: int) -> bool:
        frame, engine = Frame(self.context), self.engine
        try:
            values, energies = self.hamiltonian.values(frame), self.hamiltonian.energies(frame)
            observed = tuple([read(frame) for read in self._readers])
        except openmm.OpenMMException as error:
            self._fail(f"OpenMM could not evaluate the sample: {error}")
        if not math.isfinite(sum(values) + sum(observed)):
            names = [axis.name for axis in engine.rules.grid.umbrellas] + list(engine.rules.observables)
            bad = next(name for name, value in zip(names, values + observed) if not math.isfinite(value))
            self._fail(f"'{bad}' is NaN or infinite")
        if len(energies) > 1 and not math.isfinite(energies.sum()):
            energies = self._usable(energies)
        if self._keeper and (trajectory := self._keeper.trajectory) and step % trajectory.interval == 0:
            trajectory.write(step)
        updated = engine.sample(step, values, energies, observed)
        self.progress.sampled_step = step
        if updated:
            if self._ensemble.was_changed():
                self._fail("The temperature was changed from outside, which would mix ensembles", mend="")
            self._apply_bias()
        else:
            self.hamiltonian.apply(engine.walker.state)
        return updated

    def _usable(self, energies: Array) -> Array:
        """Another state's energy may overflow, which is a weight of zero. The current one's may not."""
        if not math.isfinite(energies[self.engine.rules.grid.discrete_of[self.engine.walker.state]]):
            self._fail("The energy of the current state is NaN or infinite")
        failed = np.isnan(energies) | np.isneginf(energies)
        self._part.failed_energies += int(failed.any())
        return np.where(failed, np.inf, energies)

    def _apply_bias(self, restoring: bool = False) -> None:
        if self.engine.rules.convolved:
            self.hamiltonian.set_table(self.engine.landscape.spline.coefficients)
        self.hamiltonian.apply(self.engine.walker.state, restoring)

    def _check_start(self) -> None:
        grid, engine = self.engine.rules.grid, self.engine
        if not np.isfinite(engine.shared.log_target[grid.by_state[grid.discrete_of[engine.walker.state]]]).any():
            self.move_to(int(np.flatnonzero(np.isfinite(engine.shared.log_target))[0]))
        if not dynamics.is_sound(self.context, math.inf):
            raise RunError("The energy of the starting state is NaN or infinite. Set the positions, and minimise.")
        self.hamiltonian.check_energies()
        if self._options.observables and self.hamiltonian.ladders and not self.resumed:
            check_same_in_all_states(engine.rules.observables, self._readers, self.hamiltonian.tour())

    def _poll(self) -> None:
        """Walkers agree here on what depends on the clock, which never touches the numbers."""
        now = time.monotonic()
        is_due = self._keeper is not None and self._keeper.is_due(self._options.checkpoint_interval)
        stop, save, seconds = self.team.sum(np.array([self.on_poll(self), is_due, now - self._polled_at], float))
        wait = min(_POLL_SECONDS, self._options.checkpoint_interval / 2)
        wanted = self._poll_every * wait * self.team.size / max(seconds, 1e-9)
        self._until_poll = self._poll_every = int(max(1, min(wanted, 2 * self._poll_every)))
        self._polled_at, self.was_stopped = now, bool(stop)
        if save or stop:
            self.save()

    def _shared_verdict(self) -> bool:
        if self.team.size > 1:
            self.save()
        is_good = self.team.rank == 0 and self._unsaved_result().converged
        return bool(self.team.sum(np.array([float(is_good)]))[0])

    def _unsaved_result(self) -> Result:
        if self.team.size > 1 or self.resumed:
            return self.result()
        track = Track.of(self.engine, self.engine.walker, self.engine.records)
        return Result(Evidence(self.engine.rules, self.engine.shared, [track], self.info))

    def _choose_seed(self, stored: Checkpoint | None) -> int:
        if self._options.seed is not None:
            return self._options.seed
        fresh = int(self.team.sum(np.array([float(secrets.randbits(31) * (self.team.rank == 0))]))[0])
        return stored.info.settings["seed"] if stored else fresh

    def _save_for_another(self, close: bool) -> None:
        """Another part of this process wants to read the folder, or to take it over."""
        if close:
            self.close()
        elif self.team.size == 1:
            self.save()

    @property
    def _guard(self) -> "_Guard":
        return _Guard(self)

    def _fail(self, cause: str, mend: str = " Shorten the time step, or equilibrate for longer.") -> NoReturn:
        self._unusable = True
        intact = "The bias has not taken it in."
        if self._keeper and self._keeper.saved_steps is not None:
            intact = (
                f"{self._keeper.folder.path} is intact up to its checkpoint at step {self._keeper.saved_steps}. "
                "Resume it, with another seed if the fault repeats, or give it to a new run as start_from."
            )
        raise RunError(f"{cause}, at step {self.steps}. {intact}{mend}")

    def _refuse_use(self) -> NoReturn:
        if self._closed:
            raise InputError("This AWH run has been closed. Make a new one with resume=True to go on.")
        raise RunError("This AWH run was interrupted in the middle of a sample. Resume it from its checkpoint.")


class _Guard:
    """Whatever is interrupted half done must never reach a checkpoint."""

    def __init__(self, run: Run) -> None:
        self._run = run

    def __enter__(self) -> None:
        self._run._unusable = True

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, OSError):
            self._run._fail(f"Cannot write the run ({error.strerror or error})", " Free some disk space first.")
        self._run._unusable = error is not None
