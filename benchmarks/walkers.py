"""What more walkers give: samples per second (on a quiet machine), and errors on a model.

python -m benchmarks.walkers DATA [--parts speed errors scaling]
"""

import shutil
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np

from openmm_awh import AWHSampler
from openmm_awh.sampling.processes import run_in_processes
from openmm_awh.sampling.teams import team_of

from .models import Chain
from .ours import phi_psi
from .runs import arguments, in_parallel, kept
from .speed import in_vacuum, in_water
from .threads import run_team

CHAIN = Chain(states=8)
STEPS = {"vacuum": 200_000, "water": 1000}


def rate(data, system, folder, communicator):
    """Steps per second of all walkers, without the start-up. In water the updates are ten times the default."""
    simulation = in_vacuum(data) if system == "vacuum" else in_water(data, "CPU")
    options = {"samples_per_update": 10} if system == "water" else {}
    sampler = AWHSampler(simulation.context, phi_psi(), output=folder, communicator=communicator, **options)
    began = time.perf_counter()
    sampler.step(STEPS[system])
    found = team_of(communicator).size * STEPS[system] / (time.perf_counter() - began)
    sampler.close()
    return found


def rate_of(data, system, layout):
    with tempfile.TemporaryDirectory() as folder:
        if layout == "apart":
            return sum(in_parallel(rate, [(data, system, f"{folder}/{rank}", None) for rank in range(2)], 2))
        if layout != "MPI":
            return run_in_processes(partial(rate, data, system, folder), layout)
        script = (
            "from benchmarks.walkers import Path, rate; from mpi4py.MPI import COMM_WORLD as world;"
            f"found = rate(Path({str(data)!r}), {system!r}, {folder!r}, world); world.rank or print(found)"
        )
        launcher = shutil.which("mpiexec", path=Path(sys.executable).parent) or "mpiexec"
        return float(subprocess.check_output([launcher, "-n", "2", sys.executable, "-c", script]))


def speed(given):
    """Two runs that share nothing show what the machine allows."""
    layouts, turns = (1, 2, "MPI", "apart"), given.turns
    for system in given.systems:
        rates = np.array([[rate_of(given.data, system, layout) for layout in layouts] for _ in range(turns)])
        for name, ratios in zip(("local walkers", "MPI walkers", "separate runs"), (rates[:, 1:] / rates[:, :1]).T):
            print(f"Two {name} over one, in {system}: {ratios.mean():.2f} ± {ratios.std(ddof=1) / turns**0.5:.2f}")


def on_chain(walkers, total, seed):
    result, exchanged = run_team(CHAIN, walkers, total // walkers, seed)
    low, high = result.delta_f().interval()
    return result.delta_f().value - CHAIN.delta_f, low <= CHAIN.delta_f <= high, exchanged


def repeats(given, walkers, total, seeds):
    path = given.cache / "walkers"
    calls = [(path / f"{walkers}-{total}-{seed}.json", on_chain, walkers, total, seed) for seed in range(seeds)]
    gaps, covered, exchanged = np.transpose(in_parallel(kept, calls, given.jobs))
    return np.sqrt(np.mean(gaps**2)), covered.mean(), exchanged.mean()


def errors(given):
    (one, _, _), (eight, covered, _) = (repeats(given, walkers, 8000, 200) for walkers in (1, 8))
    print(f"Error of 8 walkers over 1, at equal samples: {eight / one:.2f} ± {eight / one / 200**0.5:.2f}")
    print(f"95% intervals of 8 walkers that hold the truth: {covered:.1%}")


def scaling(given):
    """The wait is that for the slowest, if each walker's time between updates scatters by 5%."""
    total, rng = 61_440, np.random.default_rng(1)
    for walkers in (1, 64, 1024):
        error, _, exchanged = repeats(given, walkers, total, 12)
        wait = rng.normal(0, 0.05, (2000, walkers)).max(axis=1).mean()
        print(
            f"{walkers:5} walkers of {total // walkers} samples: error {error:.3f} ± {error / 24**0.5:.3f} kT, "
            f"{exchanged / (total / walkers / 10):,.0f} bytes for each update, wait {max(wait, 0):.0%}"
        )


def main():
    given = arguments(__doc__, data=True, parts=["speed", "errors", "scaling"], systems=list(STEPS), turns=6)
    for part in given.parts:
        {"speed": speed, "errors": errors, "scaling": scaling}[part](given)


if __name__ == "__main__":
    main()
