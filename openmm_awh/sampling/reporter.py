"""AWH as a reporter, for scripts that already have a Simulation."""

import sys
from typing import Any

import openmm

from ..errors import InputError
from ..results.result import Result
from ..storage.checkpoint import Dynamics
from ..storage.folder import check_usable
from . import dynamics
from .options import Options
from .plan import as_list
from .sampler import AWHSampler


class AWHReporter:
    """Append it to a Simulation's reporters, and `simulation.step` runs AWH.

        awh = AWHReporter(Umbrella(Torsion(4, 6, 8, 14), name="phi"), output="run")
        simulation.reporters.append(awh)
        simulation.step(1_000_000)
        print(awh.result())

    It takes the keywords of `AWHSampler`, and adds its forces at the first step. With `resume=True` that same
    script goes on from the checkpoint to the same total of steps. Files of your own reporters are not cut back.
    Once a `tolerance` is met, `simulation.step` returns early.
    """

    def __init__(
        self,
        coordinates: Any,
        *,
        output: Any = None,
        interval: int | None = None,
        seed: int | None = None,
        resume: bool = False,
        observables: dict[str, Any] | None = None,
        **options: Any,
    ) -> None:
        named = {
            "output": output,
            "interval": interval,
            "seed": seed,
            "resume": resume,
            "observables": observables,
        }
        self._coordinates, self._options = as_list(coordinates), named | options
        checked = Options.of(self._options)
        if checked.output and checked.communicator is None:
            check_usable(checked.output, checked.resume, checked.overwrite)
        self._sampler: AWHSampler | None = None
        self._rewind: Dynamics | None = None

    def attach(self, simulation: Any) -> AWHSampler:
        """Start or resume now rather than at the first step, and return the sampler underneath."""
        if self._sampler is None:
            self._sampler = AWHSampler(simulation.context, self._coordinates, **self._options)
            self._sampler._run.sample_if_due(simulation.context.getStepCount())
        elif self._sampler._run.context is not simulation.context:
            raise InputError("This AWHReporter belongs to another Simulation. Make one for each.")
        return self._sampler

    def result(self) -> Result:
        """Of the run so far. Also writes a checkpoint."""
        if self._sampler is None:
            raise InputError("AWH has not begun. Append the reporter to simulation.reporters and take a step.")
        return self._sampler.result()

    def close(self) -> None:
        """Write a last checkpoint and free the folder. This happens by itself when Python ends."""
        if self._sampler:
            self._sampler.close()

    def describeNextReport(self, simulation: Any) -> dict[str, Any]:
        is_first = self._sampler is None
        run = self.attach(simulation)._run
        if is_first and run.resumed:
            # The Simulation and its reporters have planned their next stop by the old step count, and will
            # take at least one step. So stop after it, and take it back.
            self._rewind = dynamics.capture(simulation.context)
            return {"steps": 1, "include": [], "periodic": False}
        return {
            "steps": run.interval - run.context.getStepCount() % run.interval,
            "include": [],
            "periodic": False,
        }

    def report(self, simulation: Any, state: openmm.State) -> None:
        assert self._sampler
        run = self._sampler._run
        if self._rewind:
            run.context.loadCheckpoint(self._rewind.exact)
            self._rewind = None
        else:
            run.sample_if_due(state.getStepCount())
        if run.is_done or run.was_stopped:
            run.save()
            _end_current_call(run.context)


def _end_current_call(context: openmm.Context) -> None:
    """A reporter has no way to end `Simulation.step`, whose loop runs until the step count is reached. So the
    next time that loop asks, and only then, it is told that it has been."""

    def step_count() -> int:
        if (asker := sys._getframe(1).f_back) is None or asker.f_code.co_name != "_simulate":
            return openmm.Context.getStepCount(context)
        del context.getStepCount
        return sys.maxsize

    context.getStepCount = step_count
