"""Hydration free energies against FreeSolv's calculated values. Ethanol's runs are the first of `compare`.

python -m benchmarks.freesolv DATA [--steps 125000] [--seeds 3]
"""

import numpy as np

from .ours import HYDRATION_MARKS, on_hydration
from .runs import arguments, in_parallel, kept

CALCULATED = {"methane": 2.45, "methanol": -3.49, "toluene": -0.79, "ethanol": -3.39}  # kcal/mol
LENGTHS = {"methane": 0.6, "methanol": 0.8, "toluene": 2}  # over ethanol's: the error grows with the molecule


def call(given, name, seed):
    marks = [round(given.steps * LENGTHS.get(name, 1))]
    path = given.cache / "hydration" / f"{name}-{marks[0]}-{seed}.json"
    if name == "ethanol" and given.steps == HYDRATION_MARKS[-1]:
        marks, path = HYDRATION_MARKS, path.with_name(f"openmm_awh-{seed}.json")
    return path, on_hydration, given.data, given.platform, seed, marks, name


def main():
    given = arguments(__doc__, data=True, steps=HYDRATION_MARKS[-1], seeds=3, platform="CPU")
    calls = [call(given, name, 1 + run) for name in CALCULATED for run in range(given.seeds)]
    answers = [snapshots[-1][2] for snapshots in in_parallel(kept, calls, given.jobs)]
    values, errors = np.reshape(answers, (len(CALCULATED), given.seeds, 2)).transpose(2, 0, 1)
    for (name, reference), own, stated in zip(CALCULATED.items(), values, errors):
        runs = ", ".join(f"{value:.2f} ± {error:.2f}" for value, error in zip(own, stated))
        error = np.linalg.norm(stated) / given.seeds
        print(f"{name:9} {runs}; mean {own.mean():.2f} ± {error:.2f}; FreeSolv {reference:.2f} kcal/mol")
    gaps = values - np.array(list(CALCULATED.values()))[:, None]
    print(f"Mean absolute difference: {abs(gaps).mean():.2f} of a run, {abs(gaps.mean(axis=1)).mean():.2f} of a mean")
    print(f"Root mean square of a run's difference over its stated error: {np.sqrt(np.mean((gaps / errors) ** 2)):.1f}")


if __name__ == "__main__":
    main()
