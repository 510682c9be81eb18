"""From a job file alone, a PMF run on real input samples, resumes from its checkpoint and reports.

The runs are far too short for a free energy.

    python -m benchmarks.input_runs DATA [--platform CUDA] [--steps 200] [--only POPC]
"""

import runpy
import shutil
import tempfile
from pathlib import Path

from openmm_awh import load
from openmm_awh.cli.main import main as command

from .input_energies import OCTA_ACID_BOX
from .runs import arguments

ROOT = Path(__file__).resolve().parent.parent
JOB = """output = "run"
[system]
{files}
[md]
pressure = "1 bar"
equilibration = 100
[[coordinate]]
{coordinate}
"""
DISTANCE = 'type = "distance"\natoms = ["{}", "{}"]\nstart = 0.0\nstop = 1.5'


def methanol_in_popc(folder):
    """The tutorial's system. Its script writes beside itself, so it is run in a copy."""
    for part in ("examples/permeation", "systems"):
        shutil.copytree(ROOT / part, folder / part)
    runpy.run_path(str(folder / "examples/permeation/build.py"))
    forcefield = ["amber14/lipid17.xml", "amber14/tip3p.xml", str(folder / "systems/methanol.xml")]
    files = f"topology = '{folder}/examples/permeation/membrane.pdb'\nforcefield = {forcefield}"
    return files, 'type = "depth"\natoms = ["resname POP", "resname MOH"]\nstart = -3.1\nstop = 3.1'


def systems(data, folder):
    def files(stem, topology, coordinates):
        return f"topology = '{data / stem}.{topology}'\ncoordinates = '{data / stem}.{coordinates}'"

    guest, ligand = DISTANCE.format("resname HST", "resname GST"), DISTANCE.format("resid 98", "resname TMP")
    return {
        "octa-acid, Amber": (files("octa-acid/g3", "prmtop", "rst7"), guest),
        "octa-acid, GROMACS": (files("octa-acid/g3", "top", "gro"), guest),
        "octa-acid, CHARMM": (files("octa-acid/g3", "psf", "crd") + f"\nbox = {OCTA_ACID_BOX}", guest),
        "T4 lysozyme": (files("t4-lysozyme/p-xylene", "prmtop", "rst7"), ligand),
        "methanol in POPC": methanol_in_popc(folder),
    }


def main():
    given = arguments(__doc__, data=True, platform="CPU", steps=200, only=[""])
    with tempfile.TemporaryDirectory() as temporary:
        for name, (files, coordinate) in systems(given.data.resolve(), Path(temporary)).items():
            if not any(word in name for word in given.only):
                continue
            job, run = Path(temporary, name, "job.toml"), Path(temporary, name, "run")
            job.parent.mkdir()
            job.write_text(JOB.format(files=files, coordinate=coordinate))
            flags = ["run", str(job), "--platform", given.platform, "--resume", "--steps"]
            codes = [command([*flags, str(steps)]) for steps in (given.steps // 2, given.steps)]
            codes.append(command(["report", str(run)]))
            page = (run / "report.html").stat().st_size
            print(f"== {name}: exit codes {codes}, {load(run).steps} steps, a report of {page:,} bytes", flush=True)


if __name__ == "__main__":
    main()
