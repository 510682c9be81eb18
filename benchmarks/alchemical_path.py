"""Which alchemical path makes the least error in a given time?

Ethanol is decoupled along each candidate, in a small box with a reaction field so that many are affordable.
The friction metric gives each path a length L. With the best target, a run of length t has a variance of
2 L² / t.

    python -m benchmarks.alchemical_path DATA
"""

import tempfile
import warnings
from dataclasses import replace

import numpy as np

from openmm_awh import Alchemical, RunError, load
from openmm_awh.core.friction import step_friction
from openmm_awh.protocols.leg_run import LegRun
from openmm_awh.results.transport import friction_moments

from .ours import hydration_leg
from .runs import arguments, in_parallel, kept

CHARGES, STERICS = np.linspace(1, 0, 11), np.linspace(1, 0, 22)[1:]
IN_TURN = [(e, 1.0) for e in CHARGES] + [(0.0, s * (0.55 + 0.45 * s**2)) for s in STERICS]
OVERLAPPING = [(e, 0.75 + 0.25 * e) for e in CHARGES] + [(0.0, 0.75 * s * (0.7 + 0.3 * s**2)) for s in STERICS]
CANDIDATES = {
    "alpha 0.5": (0.5, IN_TURN),
    "alpha 0.25": (0.25, IN_TURN),
    "alpha 0.8": (0.8, IN_TURN),
    "alpha 0.5, overlapping": (0.5, OVERLAPPING),
}


def measure(data, name, steps):
    warnings.simplefilter("ignore")
    soft_core, states = CANDIDATES[name]
    with tempfile.TemporaryDirectory() as folder:
        files = (data / "freesolv" / f"ethanol.{suffix}" for suffix in ("prmtop", "inpcrd"))
        small = {"cutoff": 0.7, "nonbonded_method": "reaction_field", "equilibration": "10 ps", "light_water": False}
        usual = hydration_leg(*files, output=folder, steps=steps, walkers=1, seed=1, progress=False, **small)
        leg = replace(usual.leg, coordinates=[Alchemical(range(9), states=states, soft_core=soft_core)])
        try:
            LegRun(leg, usual.description).run()
        except RunError:
            return None
        result = load(folder)
        run_data = result._analysis.run_data
        groups, tick = friction_moments(run_data), run_data.info.interval * run_data.info.time_step

        def step_lengths(sums):
            return np.sqrt(tick * step_friction(run_data.rules.grid, sums)[0][:-1])

        without_each = [np.nansum(step_lengths(groups.sum(axis=0) - group)) for group in groups]
        return {
            "steps": step_lengths(groups.sum(axis=0)),
            "error": np.sqrt((len(groups) - 1) * np.var(without_each)),
            "round_trips": result.round_trips,
            "used": run_data.total.samples / result.samples,
            "delta_f": [result.delta_f().value, result.delta_f().error],
        }


def main():
    given = arguments(__doc__, data=True, steps=125_000)
    calls = [(given.cache / "path" / f"{n}.json", measure, given.data, n, given.steps) for n in CANDIDATES]
    for name, found in zip(CANDIDATES, in_parallel(kept, calls, given.jobs)):
        if found is None:
            print(f"{name:24} blew up")
            continue
        length = f"L = {np.nansum(found['steps']):.1f} ± {found['error']:.1f} kT √ps"
        print(f"{name:24} {length}, {found['round_trips']:g} round trips")


if __name__ == "__main__":
    main()
