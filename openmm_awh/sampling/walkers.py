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
    """Run several walkers on one bias, each in a process of its own, to a total of `steps` each.

    `build(i)` is called in walker i's process and returns its Simulation, whose own reporters keep working.
    The processes divide the CPU threads or go round the visible CUDA devices, and each gets random seeds of
    its own. The other keywords are those of `AWHSampler`.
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
