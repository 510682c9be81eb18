"""One .mdp file, run by GROMACS and, imported, by us: the end-to-end distance of Ace-(Gly)₃-Nme.

    python -m benchmarks.imported_mdp FOLDER [--runs 6] [--steps 400000]

Runs that FOLDER already holds are not repeated. The job is run as `init --from-mdp` wrote it.
"""

import argparse
import itertools
import subprocess
import sys
from pathlib import Path

import numpy as np
from scipy.stats import t as student

from openmm_awh import load

from .peers.gromacs import gmx, read_table

MDP = """\
integrator = sd
dt = 0.002
nsteps = {steps}
tc-grps = System
tau-t = 1
ref-t = 400
gen-vel = yes
gen-temp = 400
gen-seed = {seed}
ld-seed = {seed}
constraints = h-bonds
coulombtype = reaction-field
epsilon-rf = 78.3
rcoulomb = 2.5
rvdw = 2.5
rlist = 2.9
verlet-buffer-tolerance = -1
nstlist = 100
nstenergy = {steps}

pull = yes
pull-nstxout = 0
pull-nstfout = 0
pull-ngroups = 2
pull-group1-name = first_methyl
pull-group2-name = last_carbon
pull-ncoords = 1
pull-coord1-type = external-potential
pull-coord1-potential-provider = awh
pull-coord1-geometry = distance
pull-coord1-groups = 1 2

awh = yes
awh-seed = {seed}
awh-nstout = {steps}
awh-nstsample = 20
awh-nsamples-update = 50
awh1-error-init = 10
awh1-ndim = 1
awh1-dim1-coord-index = 1
awh1-dim1-start = 0.4
awh1-dim1-end = 1.5
awh1-dim1-force-constant = 4000
awh1-dim1-diffusion = 0.01
"""
_HEAVY_ATOMS = [("ACE", "CH3 C O"), *[("GLY", "N CA C O")] * 3, ("NME", "N CH3")]


def write_system(folder):
    """A flat zigzag of heavy atoms, which pdb2gmx completes and a minimisation relaxes."""
    lines, along = [], 0
    for number, (residue, names) in enumerate(_HEAVY_ATOMS, start=1):
        for name in names.split():
            along += name != "O"
            x, y = 1.2 * along, (-1) ** along * (1.6 if name == "O" else 0.4)
            place = f"{x + 20:8.3f}{y + 30:8.3f}{30 + 0.02 * along**2:8.3f}"
            lines.append(f"ATOM  {len(lines) + 1:5d}  {name:<3} {residue} A{number:4d}    {place}\n")
    (folder / "flat.pdb").write_text("CRYST1   60.000   60.000   60.000  90.00  90.00  90.00 P 1\n" + "".join(lines))
    gmx(folder, "pdb2gmx", "-f", "flat.pdb", "-o", "flat.gro", "-ff", "amber99sb-ildn", "-water", "none")
    (folder / "minimize.mdp").write_text("integrator = steep\nnsteps = 500\nrcoulomb = 2.5\nrvdw = 2.5\n")
    gmx(folder, "grompp", "-f", "minimize.mdp", "-c", "flat.gro", "-o", "minimize.tpr")
    gmx(folder, "mdrun", "-deffnm", "minimize", "-c", "conf.gro", "-ntmpi", 1, "-ntomp", 1)
    names = [line[10:15].strip() for line in (folder / "conf.gro").read_text().splitlines()[2:-1]]
    first, last = (number for number, name in enumerate(names, start=1) if name == "CH3")
    groups = {"System": range(1, len(names) + 1), "first_methyl": range(first, first + 4), "last_carbon": [last]}
    lines = [f"[ {name} ]\n{' '.join(map(str, atoms))}\n" for name, atoms in groups.items()]
    (folder / "index.ndx").write_text("".join(lines))


def run_gromacs(folder, steps):
    """The points of its grid, and its PMF in kT."""
    if not (folder / "awh.gro").exists():
        gmx(folder, "grompp", "-f", "awh.mdp", "-n", "index.ndx", "-o", "awh.tpr")
        gmx(folder, "mdrun", "-deffnm", "awh", "-ntmpi", 1, "-ntomp", 1)
    return read_table(folder, steps, 0.002)[:, :2].T


def run_ours(folder):
    if not (folder / "job.toml").exists():
        command = [sys.executable, "-m", "openmm_awh"]
        subprocess.run([*command, "init", "job.toml", "--from-mdp", "awh.mdp"], cwd=folder, check=True)
        subprocess.run([*command, "run", "job.toml", "--platform", "Reference"], cwd=folder, check=True)
    return load(folder / "job-run")


def compare(points, theirs, ours, own_errors):
    """Each profile is taken about its mean. The errors of the means come from the scatter between runs."""
    count, profiles = len(ours), [each - each.mean(axis=1, keepdims=True) for each in (theirs, ours)]
    for name, each in zip(("GROMACS", "ours"), profiles):
        print(f"{name}: spans {np.ptp(each.mean(axis=0)):.2f} kT; scatter of one run {rms(each.std(0, ddof=1)):.2f} kT")
    print(f"Our own error bar for one run: {rms(own_errors):.2f} kT")
    gap = profiles[1].mean(axis=0) - profiles[0].mean(axis=0)
    error = np.sqrt(sum(each.var(axis=0, ddof=1) / count for each in profiles))
    inside = np.abs(gap) < student.ppf(0.975, 2 * count - 2) * error
    print(f"The means differ by {rms(gap):.2f} kT (root mean square); their errors allow {rms(error):.2f} kT.")
    print(f"The 95% interval of the difference holds zero at {inside.sum()} of {len(points)} points.")
    # Neighbouring points err together, so the whole curves are compared too.
    pooled, splits = np.vstack(profiles), map(list, itertools.combinations(range(2 * count), count))
    gaps = np.array([2 * rms(pooled[split].mean(axis=0) - pooled.mean(axis=0)) for split in splits])
    print(f"Of all ways to split the runs in two, {np.mean(gaps > rms(gap) - 1e-9):.0%} differ at least as much.")


def rms(values):
    return float(np.sqrt(np.mean(np.square(values))))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("--runs", type=int, default=6)
    parser.add_argument("--steps", type=int, default=400_000)
    given, theirs, ours = parser.parse_args(), [], []
    for seed in range(1, given.runs + 1):
        folder = given.folder / f"seed-{seed}"
        if not folder.exists():
            folder.mkdir(parents=True)
            write_system(folder)
            (folder / "awh.mdp").write_text(MDP.format(steps=given.steps, seed=seed))
        points, pmf = run_gromacs(folder, given.steps)
        half = (points[-1] - points[0]) / (len(points) - 1) / 2  # GROMACS's bins lie around its points
        theirs.append(pmf)
        ours.append(run_ours(folder).pmf(np.linspace(points[0] - half, points[-1] + half, len(points) + 1)))
    compare(points, np.array(theirs), np.array([each.values for each in ours]), [each.errors for each in ours])


if __name__ == "__main__":
    main()
