"""Simulations made the same way for every peer."""

import openmm
from openmm import app, unit


def thermal_energy(temperature):
    """kT in kJ/mol at a temperature in kelvin."""
    return (unit.MOLAR_GAS_CONSTANT_R * temperature * unit.kelvin).value_in_unit(unit.kilojoule_per_mole)


def openmm_seed(seed):
    # OpenMM reads 0 as "choose a seed at random".
    return int(seed) + 1


def start_simulation(topology, system, integrator, positions, temperature, platform, seed):
    """A seeded Simulation with thermal velocities. On the CPU platform it uses one thread."""
    integrator.setRandomNumberSeed(openmm_seed(seed))
    for force in system.getForces():
        if hasattr(force, "setRandomNumberSeed"):
            force.setRandomNumberSeed(openmm_seed(seed))
    properties = {"Threads": "1"} if platform == "CPU" else {}
    simulation = app.Simulation(topology, system, integrator, openmm.Platform.getPlatformByName(platform), properties)
    simulation.context.setPositions(positions)
    simulation.context.applyConstraints(1e-6)
    simulation.context.setVelocitiesToTemperature(temperature, openmm_seed(seed))
    return simulation


def read_positions(context):
    return context.getState(positions=True).getPositions(asNumpy=True).value_in_unit(unit.nanometer)


def set_parameters(context, parameters):
    for name, value in parameters.items():
        context.setParameter(name, value)
