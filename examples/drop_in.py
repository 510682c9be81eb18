"""An ordinary OpenMM script, and the three lines that turn it into AWH.

python examples/drop_in.py [STEPS]
"""

import sys
from pathlib import Path

import openmm
from openmm import app, unit

from openmm_awh import AWHReporter, Torsion, Umbrella

steps = int(sys.argv[1]) if len(sys.argv) > 1 else 1_000_000
pdb = app.PDBFile(str(Path(__file__).parent / "../systems/alanine_dipeptide.pdb"))
system = app.ForceField("amber14-all.xml").createSystem(pdb.topology, constraints=app.HBonds)
integrator = openmm.LangevinMiddleIntegrator(300 * unit.kelvin, 1 / unit.picosecond, 2 * unit.femtoseconds)
simulation = app.Simulation(pdb.topology, system, integrator, openmm.Platform.getPlatformByName("Reference"))
simulation.context.setPositions(pdb.positions)
simulation.reporters.append(app.StateDataReporter(sys.stdout, 200_000, step=True, temperature=True))

phi = Umbrella(Torsion(4, 6, 8, 14), name="phi")
awh = AWHReporter(phi, output="runs/drop_in", overwrite=True)
simulation.reporters.append(awh)

simulation.step(steps)
print(awh.result())
awh.result().pmf(unit="kJ/mol").plot("runs/drop_in/pmf.png")
