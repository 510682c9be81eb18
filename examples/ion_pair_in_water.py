"""The PMF of Na⁺ and Cl⁻ in water, with two walkers.

python examples/ion_pair_in_water.py [STEPS]
"""

import sys

import openmm
from openmm import app, unit

from openmm_awh import Distance, Umbrella, run_walkers


def build(walker):
    topology = app.Topology()
    for name, element in (("NA", app.element.sodium), ("CL", app.element.chlorine)):
        topology.addAtom(name, element, topology.addResidue(name, topology.addChain()))
    forcefield = app.ForceField("amber14/tip3p.xml")
    modeller = app.Modeller(topology, [openmm.Vec3(0, 0, 0), openmm.Vec3(0.3, 0, 0)] * unit.nanometer)
    modeller.addSolvent(forcefield, boxSize=openmm.Vec3(2.0, 2.0, 2.0))
    system = forcefield.createSystem(modeller.topology, nonbondedMethod=app.PME, nonbondedCutoff=0.9)
    system.addForce(openmm.MonteCarloBarostat(1.0, 300))
    integrator = openmm.LangevinMiddleIntegrator(300, 1.0, 0.004)
    simulation = app.Simulation(modeller.topology, system, integrator, openmm.Platform.getPlatformByName(platform))
    simulation.context.setPositions(modeller.positions)
    simulation.minimizeEnergy(maxIterations=50)
    return simulation  # without a bias the ions would drift apart, so the initial stage does the equilibration


platform = "CPU"  # with "CUDA", the walkers go round the visible GPUs
steps = int(sys.argv[1]) if len(sys.argv) > 1 else 250_000
distance = Umbrella(Distance(0, 1), 0.25, 0.8)
result = run_walkers(build, distance, walkers=2, steps=steps, output="runs/ion_pair", resume=True)
print(result)
result.pmf(unit="kJ/mol", jacobian=True).plot("runs/ion_pair/pmf.png")
