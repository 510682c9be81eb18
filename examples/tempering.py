"""Simulated tempering of alanine dipeptide, and an average at each temperature.

python examples/tempering.py [STEPS]
"""

import sys
from pathlib import Path

import numpy as np
import openmm
from openmm import app

from openmm_awh import AWHSampler, Distance, States

steps = int(sys.argv[1]) if len(sys.argv) > 1 else 500_000
pdb = app.PDBFile(str(Path(__file__).parent / "../systems/alanine_dipeptide.pdb"))
system = app.ForceField("amber14-all.xml").createSystem(pdb.topology, constraints=app.HBonds)
integrator = openmm.LangevinMiddleIntegrator(300, 1.0, 0.002)
context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("Reference"))
context.setPositions(pdb.positions)

temperatures = np.geomspace(300, 600, 6)
states = States([{"temperature": temperature} for temperature in temperatures])
result = AWHSampler(context, states, observables={"end to end": Distance(1, 18)}).run(steps)
print(result)
for state, temperature in enumerate(temperatures):
    print(f"End-to-end distance at {temperature:.0f} K, in nm: {result.average('end to end', state)}")
