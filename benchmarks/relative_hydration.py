"""Relative hydration free energies against FreeSolv, a cycle of three of them, and their variance.

python -m benchmarks.relative_hydration FREESOLV_FOLDER OUTPUT --time "200 ps"

The folder holds NAME.prmtop and NAME.inpcrd. Run it again with a longer time to extend the runs.
`--parts speed` is timed, and wants a quiet machine.
"""

import argparse
import math
from pathlib import Path

from openmm_awh import AWHSampler, hydration, relative
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.relative import Relative
from openmm_awh.protocols.runner import Calculation

from .alchemy import started
from .ours import equilibrated, hydration_leg
from .timing import ratio

# Calculated values in kcal/mol, from FreeSolv 0.52 (Duarte Ramos Matos et al., J. Chem. Eng. Data 62, 1559).
FREESOLV = {"methane": 2.45, "ethane": 2.46, "propane": 2.50, "methanol": -3.49, "dimethyl-ether": -0.85}
FREESOLV |= {"toluene": -0.79, "phenol": -5.71, "pyridine": -3.51}
EDGES = [("toluene", "phenol"), ("ethane", "methanol"), ("toluene", "pyridine"), ("propane", "dimethyl-ether")]
CYCLE = [("ethane", "methanol"), ("methanol", "methane"), ("methane", "ethane")]


def speed(first, second, platform="CPU"):
    """Of the leg in water, with the protocol's own cutoff and box. Plain MD has the first ligand and no hybrid."""
    settings = {"output": "unused", "equilibration": 200, "walkers": 1, "progress": False}
    run = Calculation(Description.of(Relative, {"ligands": [first, second]} | settings)).legs[0]
    hybrid, alone = (equilibrated(each, platform, 1) for each in (run, hydration_leg(**first, **settings)))
    plain = started(alone, run.md, platform)
    sampler = AWHSampler(started(hybrid, run.md, platform), run.leg.coordinates, interval=50)
    found = ratio(lambda: plain.getIntegrator().step(100), lambda: sampler.step(100), 30)
    print(f"Speed over plain MD, {len(hybrid.positions)} atoms against {len(alone.positions)}: {found}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--time", default="200 ps")
    parser.add_argument("--cutoff", default="0.8 nm")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--parts", nargs="+", default=["edges", "cycle", "variance"])
    given = parser.parse_args()
    settings = {"steps": given.time, "cutoff": given.cutoff, "seed": given.seed, "equilibration": "10 ps"}
    settings |= {"walkers": 1, "resume": True, "progress": False}

    def files(name):
        return {"topology": given.folder / f"{name}.prmtop", "coordinates": given.folder / f"{name}.inpcrd"}

    def edge(first, second):
        cycle = relative([files(first), files(second)], output=given.output / f"{first}-{second}", **settings)
        found, trips = cycle.delta_g("kcal/mol"), cycle.legs["water"].round_trips
        reference = FREESOLV[second] - FREESOLV[first]
        print(f"{first} → {second}: {found}; FreeSolv {reference:.2f}; {trips:g} round trips", flush=True)
        return found

    if "edges" in given.parts:
        gaps = [abs(edge(first, second).value - FREESOLV[second] + FREESOLV[first]) for first, second in EDGES]
        print(f"Mean absolute difference: {sum(gaps) / len(gaps):.2f} kcal/mol")
    if "cycle" in given.parts:
        found = [edge(*pair) for pair in CYCLE]
        error = math.hypot(*(each.error for each in found))
        print(f"The cycle adds up to {sum(each.value for each in found):.2f} ± {error:.2f} kcal/mol")
    if "variance" in given.parts:
        alone = [hydration(**files(name), output=given.output / name, **settings) for name in EDGES[0]]
        for name, result in zip(EDGES[0], alone):
            print(f"{name}: {result.delta_g('kcal/mol')}; {result.round_trips:g} round trips")
        variance = sum(result.delta_g("kcal/mol").error ** 2 for result in alone)
        print(f"Variance over that of the two hydrations: {edge(*EDGES[0]).error ** 2 / variance:.3f}")
    if "speed" in given.parts:
        speed(*map(files, EDGES[0]))


if __name__ == "__main__":
    main()
