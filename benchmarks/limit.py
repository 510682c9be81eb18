"""The error of a PMF over the least that any estimator can have, on rugged profiles of 20 kT.

A variable with diffusion constant D over a length L gives, in a time T, a root-mean-square error about the profile's
mean of at least L / √(3 D T). A round trip takes about L² / D.

    python -m benchmarks.limit [--seeds 64]
"""

import numpy as np

from .models import RUGGED
from .particles import Dynamics, Swarm
from .runs import arguments, in_parallel, kept

TIMES = (3, 6, 10, 30)  # in L² / D
BINS = 40
DYNAMICS = Dynamics()


def squared_errors(name, seeds):
    """The true and the stated one, as [time, run, which]. NaN for a run that has not yet been to every bin."""
    well = RUGGED[name]
    swarm, found = Swarm(well, DYNAMICS, range(seeds)), []
    for time in TIMES:
        while swarm.runs[0].steps < time / DYNAMICS.diffusion / DYNAMICS.time_step - 1000:
            swarm.advance()
        profiles = [run.result().pmf(well.edges(BINS)) for run in swarm.runs]
        found.append([[np.var(each.values - well.pmf(BINS)), np.mean(each.errors**2)] for each in profiles])
    return found


def main():
    given = arguments(__doc__, seeds=64, profiles=list(RUGGED))
    calls = [
        (given.cache / "limit" / f"{n}-{given.seeds}.json", squared_errors, n, given.seeds) for n in given.profiles
    ]
    for name, found in zip(given.profiles, in_parallel(kept, calls, given.jobs)):
        print(f"{name}, which spans {np.ptp(RUGGED[name].pmf(BINS)):.1f} kT")
        for time, (true, stated) in zip(TIMES, np.swapaxes(found, 1, 2)):
            whole = np.isfinite(true)
            ratio = np.sqrt(3 * time * true[whole].mean())
            spread = ratio * true[whole].std() / true[whole].mean() / 2 / np.sqrt(whole.sum())
            print(
                f"  T = {time:2} L²/D: error over the limit {ratio:.2f} ± {spread:.2f}; stated over true "
                f"{np.sqrt(np.nanmean(stated) / true[whole].mean()):.2f}; {(~whole).sum()} runs have an empty bin"
            )


if __name__ == "__main__":
    main()
