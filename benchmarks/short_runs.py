"""Alanine dipeptide's surface in short and long runs, with and without smoothing, for us and for our peers.

A peer's surface goes through our smoother too, weighted by its own visits. It gets the width that suits it best
against the reference, while ours is chosen from the run alone.

    python -m benchmarks.short_runs DATA [--seeds 12] [--methods openmm_awh]
"""

import numpy as np
from scipy.ndimage import distance_transform_edt

from openmm_awh import AWHSampler
from openmm_awh.results.smoothing import Smoother

from .ours import phi_psi
from .peers import alanine, alanine_gromacs
from .runs import arguments, in_parallel, kept

OURS = "openmm_awh"
MARKS = [100_000, 200_000, 400_000, 1_000_000]
WIDTHS = (0.7, 1.0, 1.3, 1.6, 2.0, 2.5, 3.0)  # bins


def ours(data, seed):
    """For each mark: the raw surface, the smooth one, and its stated errors."""
    sampler, found = AWHSampler(alanine.build_simulation(data, "Reference", seed).context, phi_psi(), seed=seed), []
    for mark in MARKS:
        result = sampler.run(mark)
        smooth = result.pmf(alanine.EDGES)
        found.append([result.pmf(alanine.EDGES, denoise=False).values, smooth.values, smooth.errors])
    return found


def gromacs(data, seed):
    """For each mark: the surface, and the samples in each bin."""
    snapshots = alanine.run_gromacs(data, seed, MARKS, lambda table: table)
    return [alanine_gromacs.surface_and_visits(table, alanine.EDGES, steps) for steps, _, table in snapshots]


def extended_abf(data, seed):
    """The same, for the short runs alone."""
    return [snapshot.estimate for snapshot in alanine.run_extended_abf(data, seed, MARKS[:2])]


METHODS = {OURS: ours, "gromacs_awh": gromacs, "wtm_eabf": extended_abf}


def smoothed(surface, visits, width):
    unknown = np.isnan(surface)
    nearest = tuple(distance_transform_edt(unknown, return_distances=False, return_indices=True))
    counts = np.maximum(visits, 0.3)
    values = Smoother(surface.shape, [True, True]).fit(counts, np.log(counts) + surface[nearest], width)[0]
    return np.where(unknown, np.nan, values)


def error(surfaces, data):
    """The root mean square over runs, and its standard error."""
    squares = np.array([alanine.surface_error(surface, data) for surface in surfaces]) ** 2
    return np.sqrt(squares.mean()), squares.std(ddof=1) / 2 / np.sqrt(squares.sum())


def main():
    given = arguments(__doc__, data=True, seeds=12, methods=list(METHODS))
    reference = alanine.reference_surface(given.data)
    scored = reference < np.nanmin(reference) + alanine.SCORED_RANGE_KT
    for method in given.methods:
        paths = {seed: given.cache / "short_runs" / f"{method}-{seed}.json" for seed in range(1, 1 + given.seeds)}
        calls = [(path, METHODS[method], given.data, seed) for seed, path in paths.items()]
        print(method)
        for mark, runs in zip(MARKS, np.array(in_parallel(kept, calls, given.jobs), float).swapaxes(0, 1)):
            if method == OURS:
                smooth = error(runs[:, 1], given.data)
                note = f"stated {np.sqrt(np.nanmean(runs[:, 2][:, scored] ** 2)):.3f}"
            else:
                errors = {width: error([smoothed(*run, width) for run in runs], given.data) for width in WIDTHS}
                width = min(errors, key=errors.get)
                smooth = errors[width]
                note = f"width {width}"
            cells = [f"{value:.3f} ± {spread:.3f}" for value, spread in (error(runs[:, 0], given.data), smooth)]
            print(f"  {mark:9,} steps: raw {cells[0]} kT; smoothed {cells[1]} kT; {note}", flush=True)


if __name__ == "__main__":
    main()
