"""A System that was made alchemical by hand runs through States: here one atom leaves liquid argon.

A System from openmmtools' AbsoluteAlchemicalFactory needs only its own parameter names, "lambda_electrostatics"
and "lambda_sterics".

python examples/own_alchemical_system.py [STEPS]
"""

import sys

import numpy as np
import openmm

from openmm_awh import AWHSampler, States

steps = int(sys.argv[1]) if len(sys.argv) > 1 else 100_000
system, positions = openmm.System(), 0.4 * np.indices((5, 5, 5)).reshape(3, -1).T
system.setDefaultPeriodicBoxVectors(*2.0 * np.eye(3))
liquid = openmm.NonbondedForce()
soft_core = openmm.CustomNonbondedForce("lambda_sterics * 4 * (1/s^2 - 1/s); s = (r/0.34)^6 + (1 - lambda_sterics)/2")
soft_core.addGlobalParameter("lambda_sterics", 1.0)
soft_core.addInteractionGroup([0], range(1, len(positions)))
for atom in range(len(positions)):
    system.addParticle(40.0)
    liquid.addParticle(0.0, 0.34, 1.0 if atom else 0.0)
    soft_core.addParticle([])
for force in (liquid, soft_core):
    force.setNonbondedMethod(force.CutoffPeriodic)
    force.setCutoffDistance(0.9)
    system.addForce(force)

integrator = openmm.LangevinMiddleIntegrator(150, 1.0, 0.01)
context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("CPU"), {"Threads": "1"})
context.setPositions(positions)
states = States([{"lambda_sterics": value} for value in np.linspace(1, 0, 12)])
print(AWHSampler(context, states, tolerance="0.2 kT").run(steps))
