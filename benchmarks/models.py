"""Cheap models with exact answers, for the benchmarks and the tests. Their energies are in kT."""

import functools
import math

import numpy as np
import openmm
from openmm import app

from openmm_awh import Bias, Umbrella

TEMPERATURE = 300.0
KT = 0.00831446261815324 * TEMPERATURE


class Chain:
    """A row of unit oscillators, `spacing` apart. In a slow stretch, x forgets its past ten times later."""

    def __init__(self, states=12, span=10.0, spacing=1.0, slow=False):
        self.centers = spacing * np.arange(states)
        self.free_energy = span * np.sin(np.linspace(0, 2, states)) ** 2
        self.delta_f = self.free_energy[-1] - self.free_energy[0]
        is_slow = slow & (np.abs(np.arange(states) - (states - 1) / 2) < states / 6)
        self.memory = np.where(is_slow, math.exp(-0.1), math.exp(-1))

    def energies(self, x):
        return (x - self.centers) ** 2 / 2 + self.free_energy

    def move(self, x, state, noise):
        center, memory = self.centers[state], self.memory[state]
        return center + memory * (x - center) + math.sqrt(1 - memory**2) * noise

    def run(self, samples, seed, **options):
        return self.walk(Bias(len(self.centers), seed=seed, **options), samples, [seed, 1])

    def walk(self, bias, samples, seed):
        state, x = 0, 0.0
        for noise in np.random.default_rng(seed).normal(size=samples).tolist():
            x = self.move(x, state, noise)
            state = bias.sample(self.energies(x), {"x": x})
        return bias


def simulation_of(system, positions, seed, platform="Reference", integrator=None):
    integrator = integrator or openmm.LangevinMiddleIntegrator(TEMPERATURE, 5.0, 0.01)
    for source in (integrator, *system.getForces()):
        if hasattr(source, "setRandomNumberSeed"):
            source.setRandomNumberSeed(seed + 1)
    topology = app.Topology()
    residue = topology.addResidue("X", topology.addChain())
    for _ in range(system.getNumParticles()):
        topology.addAtom("X", app.element.argon, residue)
    properties = {"Threads": "1"} if platform == "CPU" else {}
    simulation = app.Simulation(topology, system, integrator, openmm.Platform.getPlatformByName(platform), properties)
    simulation.context.setPositions(np.array(positions, dtype=float))
    simulation.context.setVelocitiesToTemperature(TEMPERATURE, seed + 1)
    return simulation


def system_of(masses, *forces, box=None):
    system = openmm.System()
    for mass in masses:
        system.addParticle(mass)
    for force in forces:
        system.addForce(force)
    if box is not None:
        system.setDefaultPeriodicBoxVectors(*(np.eye(3) * box if np.isscalar(box) else box))
    return system


def field(expression, particles=(0,), **parameters):
    """A Force with this energy in x, y and z, for each of the particles."""
    force = openmm.CustomExternalForce(expression)
    for name, value in parameters.items():
        force.addGlobalParameter(name, value)
    for particle in particles:
        force.addParticle(particle)
    return force


class Well:
    """One particle with an energy in x and y, written so that both OpenMM and Python read it."""

    def __init__(self, energy, names="x", reach=0.5, start=(-0.3, 0, 0)):
        self.energy, self.names, self.reach, self.start = energy, names, reach, start

    def simulation(self, seed, platform="Reference", integrator=None, **parameters):
        force = field(f"{KT} * ({self.energy.replace('**', '^')} + 20 * z^2)", **parameters)
        return simulation_of(system_of([12.0], force), [self.start], seed, platform, integrator)

    def umbrellas(self, **options):
        return [Umbrella(field(name), -self.reach, self.reach, name=name, **options) for name in self.names]

    def edges(self, bins):
        return [np.linspace(-self.reach, self.reach, bins + 1)] * len(self.names)

    @functools.cache  # noqa: B019
    def density(self, cells=1200, **parameters):
        """Cell centres x and y, and exp(−energy) there. A variable without an umbrella ranges widely."""
        middles = (np.arange(cells) + 0.5) / cells * 2 - 1
        x, y = np.meshgrid(*(middles * (self.reach if n in self.names else 2) for n in "xy"), indexing="ij")
        return x, y, np.exp(-eval(self.energy, {"x": x, "y": y, "exp": np.exp, "sin": np.sin, **parameters}))

    @functools.cache  # noqa: B019
    def pmf(self, bins, **parameters):
        density = self.density(bins * (1200 // bins), **parameters)[2]
        columns = bins if "y" in self.names else 1
        return -np.log(density.reshape(bins, -1, columns, len(density) // columns).sum(axis=(1, 3))).squeeze()


DOUBLE_WELL = Well("4 * ((x / 0.33)**2 - 1)**2 + 3 * x + 20 * (y - 0.5 * x)**2")
SURFACE = Well("3 * ((x / 0.35)**2 - 1)**2 + 2 * x + 12 * (y - 0.5 * x)**2", names="xy")

RIDGE = Well("3 * x**2 + 3 * y**2 + 0.7 * exp(-((x - 0.015625) / 0.022)**2)", names="xy", start=(0.2, 0, 0))
# The last two were first run once the estimator's settings were fixed.
RUGGED = {
    "two wells": Well("11.5 * ((x / 0.35)**2 - 1)**2 + 12.5 * x + 0.7 * sin(25 * x) + 20 * y**2"),
    "staircase": Well("20 * x + 1.2 * sin(31 * x) + 0.5 * sin(67 * x + 1) + 20 * y**2", start=(-0.4, 0, 0)),
    "three wells": Well("7.5 * sin(17 * x) + 4 * sin(7 * x + 1) + 0.6 * sin(53 * x) + 20 * y**2", start=(-0.1, 0, 0)),
}


def hidden_variable(barrier):
    """y is not biased. It has two wells, in which x feels opposite slopes."""
    return Well(f"{barrier} * ((y / 0.3)**2 - 1)**2 + 10 * x * y + 8 * x**2", start=(0, -0.3, 0))
