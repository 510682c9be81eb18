"""Hydration from SMILES, in one command with GAFF 1, against FreeSolv's calculated values and its parameters.

python -m benchmarks.molecules DATA [--steps 62500] [--names methanol ethanol]
"""

import json
import subprocess
import sys

import numpy as np

from openmm_awh.inputs.files import read_molecules
from openmm_awh.inputs.lennard_jones import charges_of, pair_coefficients
from openmm_awh.inputs.settings import Md, SystemFiles

from .runs import arguments, in_parallel

FREESOLV = {  # kcal/mol
    "methanol": ("CO", -3.49),
    "ethanol": ("CCO", -3.39),
    "benzene": ("c1ccccc1", -0.81),
    "phenol": ("Oc1ccccc1", -5.71),
}


def hydrate(given, name):
    command, folder = [sys.executable, "-m", "openmm_awh"], str(given.cache / "molecules" / f"{name}-{given.seed}")
    flags = {"smiles": FREESOLV[name][0], "molecule-forcefield": "gaff", "output": folder, "walkers": 1}
    flags |= {"steps": given.steps, "seed": given.seed, "platform": given.platform}
    run = [*command, "hydration", "--resume", *(f"--{key}={value}" for key, value in flags.items())]
    subprocess.run(run, check=True, stdout=subprocess.DEVNULL)
    return json.loads(subprocess.check_output([*command, "report", folder, "--json"]))


def differences(given, name):
    """The largest in a charge, and in a Lennard-Jones coefficient over its size. Sorting pairs the atoms."""
    theirs = {
        key: given.data / "freesolv" / f"{name}.{end}"
        for key, end in (("topology", "prmtop"), ("coordinates", "inpcrd"))
    }
    ours = {"smiles": FREESOLV[name][0], "molecule_forcefield": "gaff"}
    systems = [read_molecules(SystemFiles.read(keys), Md(), alone=True).system for keys in (ours, theirs)]
    charges = [np.sort(charges_of(system)) for system in systems]
    coefficients = [np.sort(np.diagonal(pair_coefficients(system), axis1=1, axis2=2)) for system in systems]
    return abs(charges[0] - charges[1]).max(), np.max(
        abs(coefficients[0] - coefficients[1]) / (coefficients[1] + 1e-30)
    )


def main():
    given = arguments(__doc__, data=True, steps=62_500, seed=1, platform="CPU", names=list(FREESOLV))
    for name, report in zip(given.names, in_parallel(hydrate, [(given, name) for name in given.names], given.jobs)):
        value, error = (np.float64(report[key] or np.nan) / 4.184 for key in ("delta_g", "delta_g_error"))
        charge, lennard_jones = differences(given, name)
        print(
            f"{name:9} {value:.2f} ± {error:.2f}, FreeSolv {FREESOLV[name][1]:.2f} kcal/mol; {report['steps']} steps, "
            f"converged: {report['converged']}; charges differ by {charge:.4f} e, Lennard-Jones by {lennard_jones:.0e}"
        )


if __name__ == "__main__":
    main()
