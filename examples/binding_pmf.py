"""The standard binding free energy of binding.toml by the other route: the PMF of a distance.

python examples/binding_pmf.py [STEPS]
"""

import sys
from pathlib import Path

import openmm
from openmm import app

from openmm_awh import AWHSampler, Distance, Umbrella

steps = int(sys.argv[1]) if len(sys.argv) > 1 else 5_000_000
systems = Path(__file__).parent / "../systems"
pdb = app.PDBFile(str(systems / "host_guest.pdb"))
system = app.ForceField(str(systems / "host_guest.xml")).createSystem(pdb.topology)
integrator = openmm.LangevinMiddleIntegrator(300, 1.0, 0.004)
context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("Reference"))
context.setPositions(pdb.positions)

result = AWHSampler(context, Umbrella(Distance(range(16), range(16, 19)), 0.15, 1.6)).run(steps)
print(result)
print("ΔG° of binding:", result.binding_free_energy(bound="0.5 nm", unit="kJ/mol"))
