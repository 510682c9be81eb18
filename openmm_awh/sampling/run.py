"""One walker's loop: MD, a sample every few steps, and a checkpoint now and then."""

import copy
import time
from collections.abc import Callable
from typing import Any, NoReturn

import openmm

from ..core.algorithm import take_sample
from ..core.team import for_any_walker
from ..errors import InputError, RunError
from ..reporting.result import Result
from ..results.analysis import Analysis
from ..results.run_data import RunData, WalkerHistory
from ..settings import Duration
from ..storage.folder import RunFolder, writers
from ..storage.fresh import read_fresh
from ..storage.loading import load_run_data
from ..units import BOLTZMANN
from . import dynamics, identity, intervals
from .changes import ChangeWatch
from .definition import Provenance
from .measuring import BadSample, measure_sample
from .options import Options
from .polling import Poll
from .run_files import RunFiles
from .starting import apply_bias, start, state_changes
from .stopping import ToleranceWatch, is_enough
from .teams import team_of

_SECONDS_BETWEEN_CHECKS = 60.0  # of the forces against our own arithmetic
_BLOWN_UP = (
    "Resume it, with another seed if the fault repeats. Or begin a new run with a shorter time step or a longer "
    "equilibration; start_from carries the bias over."
)
_CHANGED = "Make the change before AWH starts, or begin a new run; start_from carries the bias over."


class Run:
    def __init__(
        self, context: openmm.Context, coordinates: list[Any], options: Options, provenance: Provenance | None = None
    ) -> None:
        self.context, self._options, self.team = context, options, team_of(options.communicator)
        self.on_poll: Callable[[Run], bool] = lambda run: False  # returns whether to stop
        self.was_stopped = self._unusable = self._closed = False
        self._files: RunFiles | None = None
        folder = RunFolder(options.output, self.team, options.resume, options.overwrite) if options.output else None
        try:
            self._start(coordinates, folder, provenance or Provenance())
        except BaseException:
            if self._files:
                self._files.close()
            elif folder:
                folder.release()
            raise
        if folder:
            writers[folder.path] = self._save_for_another

    def _start(self, coordinates: list[Any], folder: RunFolder | None, provenance: Provenance) -> None:
        stored = folder.stored if folder else None
        started = start(self.context, coordinates, self._options, provenance, self.team, stored)
        self._definition, self.engine, self._saved = started.definition, started.engine, started.saved
        self.hamiltonian, self.info = started.definition.hamiltonian, started.definition.info
        self.progress, self.interval, self.resumed = started.checkpoint.progress, self.info.interval, bool(stored)
        self._tolerance = ToleranceWatch(self.progress, self.info, stored.info.tolerance if stored else None)
        self._changes = ChangeWatch(self.context, started.definition.ensemble, self.hamiltonian)
        self._compared_step, self._script_had_control = self.progress.sampled_step, True
        self._poll, self._checked_at = Poll(self.team, self._options.checkpoint_interval), time.monotonic()
        if folder:
            with _Guard(self):
                self._files = RunFiles(
                    folder, self.context, started.checkpoint, self.team.rank, self._options.trajectory
                )
                self.engine.records = self._files.records
                self._files.describe(started.system_xml, provenance.topology)
            self.save()

    @property
    def step_count(self) -> int:
        """The Context's own, whatever a resumed script is being told."""
        return openmm.Context.getStepCount(self.context)

    @property
    def steps(self) -> int:
        return self.step_count - self.progress.first_step

    @property
    def is_done(self) -> bool:
        return self._tolerance.is_done

    def steps_in(self, length: Duration) -> int:
        return intervals.in_steps(length, self._definition.ensemble.integrator, "steps")

    def advance(self, steps: int) -> None:
        """Stops early once the tolerance is met, or when `on_poll` asks."""
        integrator, step = self.context.getIntegrator(), self.step_count
        end, self.was_stopped = step + steps, False
        self.sample_if_due(step)
        while step < end and not (self.is_done or self.was_stopped):
            count = min(end - step, self.interval - step % self.interval)
            try:
                integrator.step(count)
            except openmm.OpenMMException as error:
                self._fail(f"OpenMM stopped the simulation: {error}", _BLOWN_UP)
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
        self._check_unchanged()
        with _Guard(self):
            updated = self._sample(step)
        if updated and self._tolerance.is_due(self.engine.shared):
            self._tolerance.judge(self.engine.shared, self._has_converged)
        if self._poll.is_due():
            self._look_at_clock()

    def hand_back(self) -> None:
        """The script gets control now, and may change things. What has been sampled so far is vouched for first."""
        if self._changes.can_afford_to_compare and not self._unusable:
            self._vouch_for_samples()
        self._script_had_control = True

    def move_to(self, state: int) -> None:
        self.engine.walker.state = state
        self.hamiltonian.apply(state)

    def result(self) -> Result:
        self.save()
        return Result(Analysis(self._run_data()))

    def save(self) -> None:
        """Also without a folder, this checks the samples since the last time."""
        files, started = self._files, time.monotonic()
        if self._unusable or (files and files.saved_steps == self.steps):
            return
        self._vouch_for_samples()
        if files is None:
            return
        if not dynamics.is_sound(self.context, BOLTZMANN * self._definition.ensemble.temperature):
            self._fail("The simulation has blown up or holds NaN", _BLOWN_UP)
        self.info.steps = self.steps
        with _Guard(self):
            files.save(self._saved, started)

    def save_if_cheap(self) -> None:
        if self._files and for_any_walker(self.team, self._files.is_cheap_now()):
            self.save()

    def close(self, save: bool = True) -> None:
        if self._closed:
            return
        try:
            if save and self._files:
                self.save()
        finally:
            self.info.steps = self.steps
            self._unusable = self._closed = True
            if self._files:
                writers.pop(self._files.folder.path, None)
                self._files.close()

    def _sample(self, step: int) -> bool:
        """Returns whether the bias was updated."""
        try:
            values, energies, observed, has_failed = measure_sample(
                self.context, self.hamiltonian, self._definition.readers, self.engine
            )
        except BadSample as fault:
            self._fail(str(fault), _BLOWN_UP)
        self._saved.failed_energies += has_failed
        if self._files and (trajectory := self._files.trajectory) and step % trajectory.interval == 0:
            trajectory.write(step)
        updated = take_sample(self.engine, step, values, energies, observed)
        self.progress.sampled_step = step
        if updated:
            apply_bias(self.engine, self.hamiltonian)
        else:
            self.hamiltonian.apply(self.engine.walker.state)
        return updated

    def _check_unchanged(self) -> None:
        found = self._changes.glance()
        is_update_next = len(self.engine.walker.pending) + 1 >= self.engine.rules.samples_per_update
        if not found and (is_update_next or self._script_had_control):
            found = self._changes.look()
        if found:
            self._fail_for(found)
        if self._script_had_control and self._changes.can_afford_to_compare:
            self._compare()
        self._script_had_control = False

    def _vouch_for_samples(self) -> None:
        if self._compared_step == self.progress.sampled_step:
            return
        # The last sample would have seen such a change, so it came later and has spoilt nothing.
        is_late = self._changes.glance() or (self._script_had_control and self._changes.look())
        if not is_late:
            self._compare()
            self._check_forces()

    def _compare(self) -> None:
        found = self._changes.compare()
        if found:
            self._fail_for(found)
        self._compared_step = self.progress.sampled_step
        if self._changes.harmless:
            state_changes(self.info, self._changes.harmless, self.steps, self.team)
            self.info.identity |= self._changes.integrator_now
            self._changes.harmless.clear()
            if self._files:
                self._files.write_summary()

    def _check_forces(self) -> None:
        try:
            self.hamiltonian.check_during_run()
        except RunError as fault:
            self.info.failures.append(str(fault))
            self._fail(str(fault).rstrip("."), "")
        self._checked_at = time.monotonic()

    def _look_at_clock(self) -> None:
        if time.monotonic() - self._checked_at > _SECONDS_BETWEEN_CHECKS:
            self._check_forces()
        is_due = self._files is not None and self._files.is_due(self._options.checkpoint_interval)
        self.was_stopped, save = self._poll.agree(self.on_poll(self), is_due)
        if save or self.was_stopped:
            self.save()

    def _has_converged(self) -> bool:
        """The first walker judges for all."""
        if self.team.size > 1 or self.resumed:
            self.save()
        return for_any_walker(self.team, self.team.rank == 0 and is_enough(Analysis(self._run_data())))

    def _run_data(self) -> RunData:
        if self._files and self.team.size > 1 and not self._unusable:
            path = self._files.folder.path
            return read_fresh(path, lambda: load_run_data(path), lambda data: data.info.steps == self.steps)
        if self._files and (self.resumed or self._unusable):
            return load_run_data(self._files.folder.path)
        engine, info = self.engine, copy.deepcopy(self.info)
        info.steps = info.steps if self._closed else self.steps
        info.failed_energies = self._saved.failed_energies
        history = WalkerHistory.of(engine, engine.walker, engine.records)
        return RunData(engine.rules, copy.deepcopy(engine.shared), [history], info)

    def _save_for_another(self, close: bool) -> None:
        """Another part of this process wants to read the folder, or to take it over."""
        if close:
            self.close()
        elif self.team.size == 1:
            self.save()

    def _fail_for(self, changes: list[str]) -> NoReturn:
        cause = f"The simulation was changed while AWH ran, which would mix two ensembles: {identity.listed(changes)}"
        self.info.failures.append(f"{cause}.")  # for a run without a folder, whose samples cannot be cut back
        self._fail(cause, _CHANGED)

    def _fail(self, cause: str, mend: str) -> NoReturn:
        self._unusable = True
        intact = "The run has stopped."
        if self._files and self._files.saved_steps is not None:
            intact = f"{self._files.folder.path} is intact up to its checkpoint at step {self._files.saved_steps}."
        raise RunError(f"{cause}, at step {self.steps}. {intact} {mend}".rstrip())

    def _refuse_use(self) -> NoReturn:
        if self._closed:
            raise InputError("This AWH run has been closed. Make a new one with resume=True to go on.")
        raise RunError("This AWH run has failed, or was interrupted within a sample. Resume it from its checkpoint.")


class _Guard:
    """Whatever is interrupted half done must never reach a checkpoint."""

    def __init__(self, run: Run) -> None:
        self._run = run

    def __enter__(self) -> None:
        self._run._unusable = True

    def __exit__(self, kind: object, error: BaseException | None, traceback: object) -> None:
        if isinstance(error, OSError):
            self._run._fail(f"Cannot write the run ({error.strerror or error})", "Free some disk space, and resume it.")
        self._run._unusable = error is not None
