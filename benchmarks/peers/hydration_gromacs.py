"""GROMACS's AWH along the alchemical states of ethanol in TIP3P water."""

import tempfile
from pathlib import Path

import numpy as np

from .gromacs import dynamics_options, gmx, run_awh, run_stage
from .schedule import COUPLINGS, KCAL_PER_KT, TEMPERATURE

WATERS = 436
BOX_NM = 2.4
TIME_STEP_PS = 0.004
HYDROGEN_MASS = 3.0  # amu. These masses, the water's below, the step and the interval are our hydration's.
INTERVAL = 20

TIP3P = """[ atomtypes ]
OW OW 8 15.9994 0 A 0.315061 0.636386
HW HW 1 1.008 0 A 0 0

[ moleculetype ]
SOL 2

[ atoms ]
1 OW 1 SOL OW 1 -0.834 4.0
2 HW 1 SOL HW1 1 0.417 1.5
3 HW 1 SOL HW2 1 0.417 1.5

[ settles ]
1 1 0.09572 0.15139

[ exclusions ]
1 2 3
2 1 3
3 1 2

"""

NONBONDED = {
    "coulombtype": "PME",
    "rcoulomb": 1.0,
    "vdw-modifier": "potential-switch",
    "rvdw-switch": 0.9,
    "rvdw": 1.0,
    "dispcorr": "EnerPres",
}

BAROSTAT = {"pcoupl": "C-rescale", "tau-p": 2, "ref-p": 1.01325, "compressibility": 4.5e-5}

ALCHEMICAL_AWH = {
    "free-energy": "yes",
    "couple-moltype": "MOL",
    "couple-lambda0": "vdw-q",
    "couple-lambda1": "none",
    "couple-intramol": "no",
    "init-lambda-state": 0,
    "coul-lambdas": " ".join(f"{1 - electrostatics:g}" for electrostatics, _ in COUPLINGS),
    "vdw-lambdas": " ".join(f"{1 - sterics:g}" for _, sterics in COUPLINGS),
    "calc-lambda-neighbors": -1,
    "separate-dhdl-file": "no",
    "sc-alpha": 0.5,
    "sc-power": 1,
    "nstcalcenergy": INTERVAL,
    "nstdhdl": INTERVAL,
    "awh": "yes",
    "awh-potential": "umbrella",
    "awh-nstsample": INTERVAL,
    "awh-nsamples-update": 10,
    "awh1-error-init": 10,
    "awh1-ndim": 1,
    "awh1-dim1-coord-provider": "fep-lambda",
    "awh1-dim1-start": 0,
    "awh1-dim1-end": len(COUPLINGS) - 1,
    "awh1-dim1-diffusion": 0.001,
}


def with_heavy_hydrogens(path, folder):
    """The text of a topology in which each hydrogen has taken mass from the atom that it is bonded to."""
    import parmed  # here, so that the other peers run without it

    solute = parmed.load_file(str(path))
    parmed.tools.HMassRepartition(solute, HYDROGEN_MASS).execute()
    solute.write(str(folder / "solute.top"))
    return (folder / "solute.top").read_text()


def solvate(folder, source):
    topology = with_heavy_hydrogens(source / "ethanol.top", folder)
    (folder / "topol.top").write_text(topology.replace("[ moleculetype ]", TIP3P + "[ moleculetype ]", 1) + "\n")
    gmx(folder, "editconf", "-f", source / "ethanol.gro", "-o", "boxed.gro", "-box", BOX_NM)
    water = ["-cs", "spc216.gro", "-maxsol", WATERS]
    gmx(folder, "solvate", "-cp", "boxed.gro", *water, "-p", "topol.top", "-o", "solvated.gro")


def hydration_from_table(table):
    pmf, visits = table[:, 1], table[:, 3]
    if visits[0] == 0 or visits[-1] == 0:
        return np.nan
    return float(KCAL_PER_KT * (pmf[0] - pmf[-1]))


def run_gromacs_awh(data, seed, marks, *, equilibration_steps=5000):
    """Solvate and equilibrate freesolv/ethanol of the folder `data`, then run AWH."""
    dynamics = dynamics_options(TEMPERATURE, seed) | NONBONDED | BAROSTAT | {"dt": TIME_STEP_PS}
    production = dynamics | ALCHEMICAL_AWH | {"gen-vel": "no", "awh-seed": seed}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        solvate(folder, Path(data).resolve() / "freesolv")
        run_stage(folder, "minimised", "solvated.gro", NONBONDED | {"integrator": "steep", "nsteps": 200})
        run_stage(folder, "equilibrated", "minimised.gro", dynamics | {"nsteps": equilibration_steps})
        return run_awh(folder, "equilibrated.gro", production, marks, hydration_from_table)
