"""Small real systems, from the project's own files."""

import functools

import numpy as np
import openmm
from openmm import app

from benchmarks.models import TEMPERATURE, simulation_of
from openmm_awh import Torsion, Umbrella
from tests.checks import ROOT

SYSTEMS = ROOT / "systems"


def alanine(seed, platform="Reference", integrator=None):
    pdb = app.PDBFile(str(SYSTEMS / "alanine_dipeptide.pdb"))
    system = forcefield("amber99sb.xml").createSystem(pdb.topology, constraints=app.HBonds)
    integrator = integrator or openmm.LangevinMiddleIntegrator(TEMPERATURE, 1.0, 0.002)
    return simulation_of(system, pdb.getPositions(asNumpy=True)._value, seed, platform, integrator)


def phi_psi(**options):
    return [
        Umbrella(Torsion(4, 6, 8, 14), name="phi", **options),
        Umbrella(Torsion(6, 8, 14, 16), name="psi", **options),
    ]


@functools.cache
def forcefield(*files):
    return app.ForceField(*files)


def wet_methanol(water="tip3p", side=1.7, copies=1):
    """A Modeller with methanol first, and its force field."""
    files = forcefield(str(SYSTEMS / "methanol.xml"), f"amber14/{water}.xml")
    pdb = app.PDBFile(str(SYSTEMS / "methanol.pdb"))
    modeller = app.Modeller(pdb.topology, pdb.positions)
    for copy in range(1, copies):
        modeller.add(pdb.topology, [p + openmm.Vec3(0, 0, 0.45 * copy) * p.unit for p in pdb.positions])
    modeller.addSolvent(files, model=water, boxSize=openmm.Vec3(side, side, side))
    return modeller, files


def positions_of(source):
    context = getattr(source, "context", source)
    return context.getState(positions=True).getPositions(asNumpy=True)._value


def energy_and_forces(system, positions, platform="Reference", **parameters):
    integrator = openmm.VerletIntegrator(0.001)
    context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName(platform))
    context.setPositions(np.array(positions))
    for name, value in parameters.items():
        context.setParameter(name, value)
    return measured(context)


def measured(context):
    state = context.getState(energy=True, forces=True)
    return state.getPotentialEnergy()._value, state.getForces(asNumpy=True)._value
