"""AWH as a reporter, for scripts that already have a Simulation."""

import math
from typing import Any

import openmm

from ..errors import InputError
from ..reporting.result import Result
from ..storage.checkpoint import Dynamics
from ..storage.folder import check_usable
from . import dynamics
from .definition import Provenance, as_list
from .options import Options
from .run import Run
from .sampler import AWHSampler
from .script_steps import CatchingUp, end_current_call, end_of_current_call


class AWHReporter:
    """Append it to a Simulation's reporters, and `simulation.step` runs AWH.

    It adds its forces at the first step. With `resume=True` the same script goes on from the checkpoint and ends
    at the same total, whether it takes its steps at once or in chunks. The files of your own reporters are not cut
    back. Once a `tolerance` is met, `simulation.step` returns early. A change that would mix two ensembles, such
    as a new force or temperature, stops the run with a `RunError`.

    Parameters
    ----------
    coordinates
        An `Umbrella`, `States` or `Alchemical`, or a list of up to four.
    output
        The run folder. None writes nothing.
    interval
        The MD between two samples, in steps or as a time such as "0.1 ps". Samples fall on its multiples.
    seed
        Of the moves between states and, with several walkers, of their integrators.
    resume
        Go on from the checkpoint in `output`, or start if there is none.
    observables
        What to record at each sample: a dict from names to Forces, variables such as `Distance`, or functions of
        a State.
    options
        The other keywords of `AWHSampler`.

    Examples
    --------
    >>> import openmm
    >>> from openmm import app
    >>> from openmm_awh import AWHReporter, Torsion, Umbrella
    >>> pdb = app.PDBFile("systems/alanine_dipeptide.pdb")
    >>> system = app.ForceField("amber99sb.xml").createSystem(pdb.topology, constraints=app.HBonds)
    >>> integrator = openmm.LangevinMiddleIntegrator(300, 1, 0.002)
    >>> reference = openmm.Platform.getPlatformByName("Reference")
    >>> simulation = app.Simulation(pdb.topology, system, integrator, reference)
    >>> simulation.context.setPositions(pdb.positions)
    >>> awh = AWHReporter(Umbrella(Torsion(4, 6, 8, 14), name="phi"), interval="0.04 ps")
    >>> simulation.reporters.append(awh)
    >>> simulation.step(2000)
    >>> awh.result().samples
    100
    """

    def __init__(
        self,
        coordinates: Any,
        *,
        output: Any = None,
        interval: Any = None,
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
        self._coordinates, self._options = as_list(coordinates), Options.read(named | options)
        if self._options.output and self._options.communicator is None:
            check_usable(self._options.output, self._options.resume, self._options.overwrite)
        self._sampler: AWHSampler | None = None
        self._rewind: Dynamics | None = None
        self._catching_up: CatchingUp | None = None
        self._end_of_call: float = 0
        self._steps_to_next = 0  # set by a report that knows that its call of `step` goes on

    def attach(self, simulation: Any) -> AWHSampler:
        """Start or resume now rather than at the first step, and return the sampler underneath.

        After a resume, `simulation.currentStep` is then that of the checkpoint, and every later step adds to it.
        """
        if self._sampler is None:
            provenance = Provenance(getattr(simulation, "topology", None))
            run = Run(simulation.context, self._coordinates, self._options, provenance)
            self._sampler = AWHSampler._around(run)
            run.sample_if_due(run.step_count)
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
        if self._catching_up:
            self._catching_up.end()
        if self._sampler:
            self._sampler.close()

    def describeNextReport(self, simulation: Any) -> dict[str, Any]:
        if steps := self._steps_to_next:  # which spares a small system a few percent of its time
            self._steps_to_next = 0
            return {"steps": steps, "include": [], "periodic": False}
        is_first = self._sampler is None
        run = self.attach(simulation)._run
        self._end_of_call = end_of_current_call()
        if is_first and run.resumed:
            # The Simulation and its reporters have planned their next stop by the old step count, and will
            # take at least one step. So stop after it, and take it back.
            self._rewind = dynamics.capture(simulation.context)
            return {"steps": 1, "include": [], "periodic": False}
        return {"steps": run.interval - run.step_count % run.interval, "include": [], "periodic": False}

    def report(self, simulation: Any, state: openmm.State) -> None:
        assert self._sampler
        run, step = self._sampler._run, None
        if self._rewind:
            run.context.loadCheckpoint(self._rewind.exact)
            self._rewind = None
            if self._end_of_call < run.step_count:
                self._catching_up = CatchingUp(simulation, int(self._end_of_call))
                return
        else:
            run.sample_if_due(step := state.getStepCount())
        if run.is_done or run.was_stopped:
            run.save()
            end_current_call(run.context)
        elif run.progress.sampled_step + run.interval > self._end_of_call:
            run.hand_back()
        elif step == run.progress.sampled_step and self._end_of_call < math.inf:
            self._steps_to_next = run.interval
