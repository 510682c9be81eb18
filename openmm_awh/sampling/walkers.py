"""Several walkers on one machine, from Python."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ..errors import InputError, whole_number
from ..reporting.loading import load
from ..reporting.result import Result
from ..settings import Duration, duration
from ..storage.folder import check_usable, writers
from .definition import as_list
from .options import Options
from .processes import catching_signals, run_in_processes
from .reporter import AWHReporter


def run_walkers(
    build: Callable[[int], Any], coordinates: Any, *, walkers: int, steps: Any, output: Any, **options: Any
) -> Result:
    """Run several simulations (walkers) that share one bias, each in a process of its own.

    The processes divide the CPU threads or go round the visible GPUs, and each gets random seeds of its own.

    Parameters
    ----------
    build
        `build(i)` is called in walker i's process, and returns its Simulation. Its own reporters keep working.
    coordinates
        An `Umbrella`, `States` or `Alchemical`, or a list of up to four.
    walkers
        How many.
    steps
        The total of each walker, also on resume: a count, or a time such as "2 ns".
    output
        The run folder that they share.
    options
        The other keywords of `AWHSampler`.

    Examples
    --------
    >>> import openmm
    >>> from openmm import app
    >>> from openmm_awh import Torsion, Umbrella, run_walkers
    >>> def build(walker):
    ...     pdb = app.PDBFile("systems/alanine_dipeptide.pdb")
    ...     system = app.ForceField("amber99sb.xml").createSystem(pdb.topology, constraints=app.HBonds)
    ...     integrator = openmm.LangevinMiddleIntegrator(300, 1, 0.002)
    ...     reference = openmm.Platform.getPlatformByName("Reference")
    ...     simulation = app.Simulation(pdb.topology, system, integrator, reference)
    ...     simulation.context.setPositions(pdb.positions)
    ...     return simulation
    >>> result = run_walkers(build, Umbrella(Torsion(4, 6, 8, 14)), walkers=2, steps=1000, output="run")
    >>> result.walkers, result.samples
    (2, 100)
    """
    walkers, length = whole_number(walkers, "walkers"), duration(steps, "steps")
    options = options | {"output": output}
    checked = Options.read(options)
    if checked.output is None:
        raise InputError("Walkers need a folder to share. Give output.")
    check_usable(checked.output, checked.resume, checked.overwrite)
    if checked.output in writers:
        writers[checked.output](True)
    if run_in_processes(partial(_walk, build, as_list(coordinates), length, options), walkers):
        raise KeyboardInterrupt(f"Stopped by a signal. {checked.output} is saved, and can be resumed.")
    return load(output)


def _walk(
    build: Callable[[int], Any], coordinates: list[Any], length: Duration, options: dict[str, Any], team: Any
) -> bool:
    simulation = build(team.rank)
    if not hasattr(simulation, "reporters"):
        raise InputError(f"build must return a Simulation, not {simulation!r}.")
    reporter = AWHReporter(coordinates, communicator=team, **options)
    run = reporter.attach(simulation)._run
    steps, signals = run.steps_in(length), list[int]()
    run.on_poll = lambda _: bool(signals)
    with catching_signals(signals.append):
        if not simulation.reporters:
            run.advance(steps - run.steps)
        elif steps > run.steps and not run.is_done:
            simulation.reporters.append(reporter)
            simulation.step(steps - run.steps)
        reporter.close()
    simulation.reporters.clear()  # so that they close their files
    return run.was_stopped
