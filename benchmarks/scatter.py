"""The stated errors of alanine dipeptide's surface, against the scatter between independent runs.

python -m benchmarks.scatter DATA [--seeds 16]
"""

import numpy as np

from openmm_awh import AWHSampler

from .ours import phi_psi
from .peers import alanine
from .runs import arguments, in_parallel, kept


def surface(data, seed):
    context = alanine.build_simulation(data, "Reference", seed).context
    pmf = AWHSampler(context, phi_psi(), seed=seed).run(1_000_000).pmf(alanine.EDGES)
    return pmf.values, pmf.errors


def main():
    given = arguments(__doc__, data=True, seeds=16)
    seeds = range(9, 9 + given.seeds)  # `compare` has the first eight
    calls = [(given.cache / "scatter" / f"{seed}.json", surface, given.data, seed) for seed in seeds]
    runs, reference = np.array(in_parallel(kept, calls, given.jobs)), alanine.reference_surface(given.data)
    values, errors = runs[:, :, reference < np.nanmin(reference) + alanine.SCORED_RANGE_KT].swapaxes(0, 1)
    scatter = np.nanvar(values - np.nanmean(values, axis=1, keepdims=True), axis=0, ddof=1)
    squares = [alanine.surface_error(run[0], given.data) ** 2 for run in runs]
    print(f"Stated error over the scatter of {given.seeds} runs: {np.sqrt(np.nanmean(errors**2) / scatter.mean()):.2f}")
    print(f"Their surface error: {np.sqrt(np.mean(squares)):.3f} kT")


if __name__ == "__main__":
    main()
