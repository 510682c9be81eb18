"""Running `gmx` on one thread, in a folder that holds topol.top."""

import math
import os
import re
import subprocess

import numpy as np

from .snapshots import Snapshot, check_marks


def gmx(folder, *arguments):
    command = ["gmx", "-quiet", "-nobackup", *map(str, arguments)]
    environment = os.environ | {"OMP_NUM_THREADS": "1"}
    done = subprocess.run(
        command, cwd=folder, env=environment, stdin=subprocess.DEVNULL, capture_output=True, text=True
    )
    if done.returncode != 0:
        raise RuntimeError(f"{' '.join(command)} failed:\n{done.stderr[-3000:]}")


def run_stage(folder, name, structure, options):
    """Run from the file `structure` with these mdp options. The output files are called `name`."""
    (folder / f"{name}.mdp").write_text("".join(f"{key} = {value}\n" for key, value in options.items()))
    index = ["-n", "index.ndx"] if (folder / "index.ndx").exists() else []
    files = ["-f", f"{name}.mdp", "-c", structure, "-p", "topol.top", "-o", f"{name}.tpr", *index]
    # FreeSolv's rounded charges add up to −0.0001, which draws one warning under PME.
    gmx(folder, "grompp", *files, "-maxwarn", int(options["coulombtype"] == "PME"))
    gmx(folder, "mdrun", "-deffnm", name, "-ntmpi", 1, "-ntomp", 1)


def dynamics_options(temperature, seed):
    """Langevin dynamics at 2 fs and 1/ps, with the bonds to hydrogen constrained."""
    return {
        "integrator": "sd",
        "dt": 0.002,
        "tc-grps": "System",
        "tau-t": 1,
        "ref-t": temperature,
        "ld-seed": seed,
        "gen-vel": "yes",
        "gen-temp": temperature,
        "gen-seed": seed,
        "constraints": "h-bonds",
    }


def run_awh(folder, structure, options, marks, estimate):
    """One run to the last mark. `estimate` takes the table of `gmx awh -more -kt` at a mark.

    GROMACS only times the whole run, so each mark gets its share of that time by steps.
    """
    check_marks(marks)
    if any(mark % 100 for mark in marks):
        raise ValueError(f"GROMACS writes its estimate at multiples of 100 steps here, not at {marks}")
    interval = math.gcd(*marks)
    output = {"nsteps": marks[-1], "nstenergy": interval, "awh-nstout": interval, "nstlog": 0}
    run_stage(folder, "awh", structure, options | output)
    seconds = float(re.search(r"^\s*Time:\s+\S+\s+(\S+)", (folder / "awh.log").read_text(), re.M)[1])
    return [
        Snapshot(int(mark), seconds * mark / marks[-1], estimate(read_table(folder, mark, options["dt"])))
        for mark in marks
    ]


def read_table(folder, step, step_size):
    span = ["-b", (step - 50) * step_size, "-e", (step + 50) * step_size]
    gmx(folder, "awh", "-f", "awh.edr", "-s", "awh.tpr", "-o", f"step{step}.xvg", "-more", "-kt", *span)
    (path,) = folder.glob(f"step{step}_t*.xvg")
    return np.loadtxt(path, comments=("#", "@"))
