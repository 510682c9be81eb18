"""Hydration free energies against FreeSolv's calculated values. Ethanol's run is the first of `compare`.

python -m benchmarks.freesolv DATA [--steps 125000]
"""

import numpy as np

from .ours import on_hydration
from .runs import arguments, in_parallel, kept

CALCULATED = {"methane": 2.45, "methanol": -3.49, "toluene": -0.79, "ethanol": -3.39}  # kcal/mol
LENGTHS = {"methane": 0.6, "methanol": 0.8, "toluene": 2}  # over ethanol's: the error grows with the molecule


def main():
    given = arguments(__doc__, data=True, steps=125_000, platform="CPU")
    calls = []
    for name in CALCULATED:
        path = given.cache / "hydration" / ("openmm_awh-1.json" if name == "ethanol" else f"{name}.json")
        steps = round(given.steps * LENGTHS.get(name, 1))
        calls.append((path, on_hydration, given.data, given.platform, 1, [steps], name))
    gaps = []
    for (name, reference), snapshots in zip(CALCULATED.items(), in_parallel(kept, calls, given.jobs)):
        steps, _, (value, error) = snapshots[-1]
        gaps.append(abs(value - reference))
        print(f"{name:9} {value:6.2f} ± {error:.2f} after {steps:,} steps; FreeSolv {reference:5.2f} kcal/mol")
    print(f"Mean absolute difference: {np.mean(gaps):.2f} kcal/mol")


if __name__ == "__main__":
    main()
