"""Variables and restraints for proteins and membranes: a funnel against an exact answer, trpzip2 against MDTraj, and
the speed over plain MD on T4 lysozyme and in POPC."""

import copy
import tempfile
import time
import warnings
from pathlib import Path

import mdtraj
import numpy as np
import openmm
from openmm import app

from openmm_awh import RMSD, AWHSampler, Depth, PositionRestraint, Umbrella, load
from openmm_awh.cli.main import main as command

from . import site
from .runs import arguments
from .timing import ratio

TRPZIP2 = """
output = "run"
platform = "CPU"
seed = 1
[system]
topology = "{topology}"
{files}
[md]
equilibration = 100
[awh]
trajectory = "dcd"
trajectory_interval = 50
[[coordinate]]
type = "rmsd"
atoms = "name CA"
[[coordinate]]
type = "radius_of_gyration"
atoms = "not element H"
"""


def funnel(runs, steps):
    print(f"Binding through a funnel, in {runs} runs of {steps:,} steps; exactly {site.exact_pocket():.3f} kT")
    for radius in (0.1, 0.3):
        found = [site.through_funnel(radius, steps, seed) for seed in range(1, runs + 1)]
        values, stated = np.array([(each.value, each.error) for each in found]).T
        held = sum(low <= site.exact_pocket() <= high for low, high in (each.interval(0.95) for each in found))
        print(
            f"  radius {radius} nm: mean {values.mean():.3f} ± {values.std(ddof=1) / runs**0.5:.3f}; one run states "
            f"{stated.mean():.2f} and scatters by {values.std(ddof=1):.2f}; {held} of the 95% intervals hold it"
        )


def trpzip2(data):
    (topology,) = (data / "trpzip2").resolve().glob("*.pdb")
    files = 'forcefield = ["amber14-all.xml", "implicit/obc2.xml"]'
    with tempfile.TemporaryDirectory() as name:
        job, folder = Path(name) / "job.toml", Path(name) / "run"
        job.write_text(TRPZIP2.format(topology=topology, files=files))
        codes = [command(["run", str(job), "--resume", "--steps", steps]) for steps in ("500", "1000")]
        codes.append(command(["report", str(folder)]))
        frames = mdtraj.load(folder / "trajectory-0.dcd", top=folder / "trajectory-structure.pdb")
        ours = np.concatenate([records["values"] for records in load(folder)._analysis.run_data.histories[0].read()])
    radii = mdtraj.compute_rg(frames.atom_slice(frames.topology.select("not element H")))
    rmsd = mdtraj.rmsd(frames, mdtraj.load(topology), atom_indices=frames.topology.select("name CA"))
    gaps = np.abs(ours - np.column_stack([rmsd, radii])).max(axis=0)
    print(f"trpzip2: exit codes {codes}; in {len(frames)} frames RMSD and radius differ from MDTraj's by {gaps} nm")


def context_of(system, positions):
    integrator = openmm.LangevinMiddleIntegrator(300, 5, 0.001)
    context = openmm.Context(copy.deepcopy(system), integrator, openmm.Platform.getPlatformByName("CPU"))
    context.setPositions(positions)
    return context


def speeds(title, system, positions, cases):
    plain = context_of(system, positions)
    openmm.LocalEnergyMinimizer.minimize(plain, 100, 15)
    plain.getIntegrator().step(20)
    positions = plain.getState(positions=True).getPositions()
    for name, (umbrella, restraints) in cases.items():
        sampler = AWHSampler(context_of(system, positions), umbrella, restraints=restraints)
        speed = ratio(lambda: plain.getIntegrator().step(50), lambda: sampler.step(50), 4, time.process_time)  # noqa: B023
        print(f"Speed over plain MD, {title}, {name}: {speed}", flush=True)


def lysozyme(data):
    (topology,), (coordinates,) = ((data / "t4-lysozyme").glob(f"*.{suffix}") for suffix in ("prmtop", "rst7"))
    start = app.AmberInpcrdFile(str(coordinates))
    prmtop = app.AmberPrmtopFile(str(topology), periodicBoxVectors=start.boxVectors)
    system = prmtop.createSystem(nonbondedMethod=app.PME, constraints=app.HBonds)
    system.addForce(openmm.MonteCarloBarostat(1, 300, 100))
    alphas = [atom.index for atom in prmtop.topology.atoms() if atom.name == "CA"]
    umbrella, held = Umbrella(RMSD(alphas, start.positions), 0.0, 0.6), PositionRestraint(alphas, start.positions)
    speeds("T4 lysozyme", system, start.positions, {"RMSD": (umbrella, []), "RMSD and held Cα": (umbrella, [held])})


def bilayer():
    patch = app.PDBFile(str(Path(app.__file__).parent / "data" / "POPC.pdb"))
    forcefield = app.ForceField("amber14/lipid17.xml", "amber14/tip3p.xml")
    system = forcefield.createSystem(patch.topology, nonbondedMethod=app.PME, constraints=app.HBonds)
    lipids = [atom.index for atom in patch.topology.atoms() if atom.residue.name != "HOH"]
    water = [atom.index for atom in next(r for r in patch.topology.residues() if r.name == "HOH").atoms()]
    cases = {"depth": Depth(lipids, water), "depth in a cylinder": Depth(lipids, water, radius=1.5)}
    speeds("POPC", system, patch.positions, {name: (Umbrella(depth), []) for name, depth in cases.items()})


def main():
    given = arguments(__doc__, data=True, parts=["funnel", "trpzip2", "speed"], runs=8, steps=400_000)
    warnings.simplefilter("ignore")
    if "funnel" in given.parts:
        funnel(given.runs, given.steps)
    if "trpzip2" in given.parts:
        trpzip2(given.data)
    if "speed" in given.parts:
        lysozyme(given.data)
        bilayer()


if __name__ == "__main__":
    main()
