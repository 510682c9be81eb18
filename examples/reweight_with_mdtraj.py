"""An MDTraj analysis of a biased trajectory, with the weights that take the bias out.

python examples/reweight_with_mdtraj.py [STEPS]
"""

import sys
from pathlib import Path

import mdtraj
import openmm
from openmm import app

from openmm_awh import AWHReporter, Torsion, Umbrella

steps = int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
structure = str(Path(__file__).parent / "../systems/alanine_dipeptide.pdb")
pdb = app.PDBFile(structure)
system = app.ForceField("amber14-all.xml").createSystem(pdb.topology, constraints=app.HBonds)
integrator = openmm.LangevinMiddleIntegrator(300, 1.0, 0.002)
simulation = app.Simulation(pdb.topology, system, integrator, openmm.Platform.getPlatformByName("Reference"))
simulation.context.setPositions(pdb.positions)

phi = Umbrella(Torsion(4, 6, 8, 14), name="phi")
awh = AWHReporter(phi, output="runs/reweight", overwrite=True, trajectory="xtc", trajectory_interval=100)
simulation.reporters.append(awh)
simulation.step(steps)

weights = awh.result().frame_weights()
radii = mdtraj.compute_rg(mdtraj.load("runs/reweight/trajectory-0.xtc", top=structure))
print(f"Radius of gyration: {radii.mean():.4f} nm under the bias, {weights @ radii:.4f} nm without it")
