"""AWH on a bare Context."""

import contextlib
import weakref
from typing import Any

import numpy as np
import openmm

from ..coordinates.frame import Frame
from ..core.logspace import Array
from ..errors import InputError, RunError
from ..reporting.result import Result
from ..settings import duration
from .definition import as_list
from .options import Options
from .run import Run


class AWHSampler:
    """Runs AWH on a Context and its Integrator. The Context's System gets the forces that AWH needs.

    The configuration x and the state λ are sampled together, from

        p(x, λ) ∝ exp[θ(λ) − U(x, λ)/kT],

    while the bias θ learns the free energy of each state, so that the run visits all of them.

    Parameters
    ----------
    context
        With its positions set, and an integrator that has a thermostat.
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
        Any of those below, which are also the keys of a job file's [awh] table.

    Other Parameters
    ----------------
    overwrite
        Replace the run in `output`.
    restraints
        A list of `PositionRestraint`, `Wall` and `Funnel`, which act in every state.
    tolerance
        A standard error, such as "0.2 kcal/mol". The run ends once it has converged to that.
    potential
        "convolved" is one smooth bias, and "umbrella" a spring that is moved at each sample. The default is
        convolved for one or two umbrellas.
    samples_per_update, target, target_cutoff, target_scaling, target_metric, initial_stage, initial_weight
        As for `Bias`, but the cutoff is an energy: "12 kT", or a bare number in kJ/mol.
    start_from
        The folder of an earlier run, or a table of a PMF, to take the first bias from.
    temperature
        Of a CustomIntegrator that does not say its own.
    trajectory, trajectory_interval
        "xtc" or "dcd", and the steps or the time between frames.
    checkpoint_interval
        The longest wait between checkpoints, in seconds or as in "10 min".
    communicator
        From mpi4py. Each rank is then a walker, and all must make the same calls.

    Examples
    --------
    >>> import openmm
    >>> from openmm import app
    >>> from openmm_awh import AWHSampler, Torsion, Umbrella
    >>> pdb = app.PDBFile("systems/alanine_dipeptide.pdb")
    >>> system = app.ForceField("amber99sb.xml").createSystem(pdb.topology, constraints=app.HBonds)
    >>> integrator = openmm.LangevinMiddleIntegrator(300, 1, 0.002)
    >>> reference = openmm.Platform.getPlatformByName("Reference")
    >>> context = openmm.Context(system, integrator, reference)
    >>> context.setPositions(pdb.positions)
    >>> sampler = AWHSampler(context, Umbrella(Torsion(4, 6, 8, 14), name="phi"), seed=1)
    >>> sampler.run("4 ps").steps
    2000
    """

    def __init__(
        self,
        context: openmm.Context,
        coordinates: Any,
        *,
        output: Any = None,
        interval: Any = None,
        seed: int | None = None,
        resume: bool = False,
        observables: dict[str, Any] | None = None,
        **options: Any,
    ) -> None:
        if not isinstance(context, openmm.Context):
            raise InputError("AWHSampler takes a Context. For a Simulation, append an AWHReporter to it.")
        named = {
            "output": output,
            "interval": interval,
            "seed": seed,
            "resume": resume,
            "observables": observables,
        }
        self._own(Run(context, as_list(coordinates), Options.read(named | options)))

    @classmethod
    def _around(cls, run: Run) -> "AWHSampler":
        sampler = cls.__new__(cls)
        sampler._own(run)
        return sampler

    def _own(self, run: Run) -> None:
        self._run = run
        weakref.finalize(self, _close_quietly, run)

    @property
    def steps(self) -> int:
        """Since AWH began, with those before a resume."""
        return self._run.steps

    @property
    def state(self) -> int:
        """The flat index on the grid, last axis fastest. The convolved bias is in all windows at once; there
        this gives the window nearest to the configuration, and setting it moves only the other axes."""
        run = self._run
        grid, state = run.engine.rules.grid, run.engine.walker.state
        if not run.engine.rules.convolved:
            return state
        values = run.hamiltonian.values(Frame(run.context))
        windows = tuple(axis.nearest(value) for axis, value in zip(grid.umbrellas, values))  # type: ignore[arg-type]
        return int(grid.by_state[grid.discrete_of[state]][windows])

    @state.setter
    def state(self, state: int | tuple[int, ...]) -> None:
        self._run.move_to(self._run.engine.rules.grid.flat_index(state))

    def step(self, steps: Any) -> None:
        """Take this many more MD steps, or fewer if the tolerance is met. A time such as "1 ns" will do too."""
        self._run.advance(self._run.steps_in(duration(steps, "steps")))
        self._run.save_if_cheap()
        self._run.hand_back()

    def run(self, steps: Any) -> Result:
        """Go on until the run has this many steps, or this much time, in all; or until the tolerance is met."""
        self._run.advance(max(0, self._run.steps_in(duration(steps, "steps")) - self.steps))
        self._run.hand_back()
        return self.result()

    def reduced_energies(self) -> Array:
        """Of every state at the current positions, in kT and up to one constant, by flat index."""
        hamiltonian, frame = self._run.hamiltonian, Frame(self._run.context)
        return hamiltonian.grid.energies(np.array([hamiltonian.values(frame)]), hamiltonian.energies(frame)[None])[0]

    def result(self) -> Result:
        """Of the run so far. Also writes a checkpoint."""
        return self._run.result()

    def close(self) -> None:
        """Write a last checkpoint and free the folder. This happens by itself when Python ends."""
        self._run.close()


def _close_quietly(run: Run) -> None:
    with contextlib.suppress(RunError):  # a simulation that blew up has already said so
        run.close()
