"""The small systems of the self-test, and the platforms that it tries."""

import copy
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import openmm
from openmm import app
from scipy.integrate import quad

from ..core.logspace import Array
from ..units import BOLTZMANN

TEMPERATURE = 300.0
KT = BOLTZMANN * TEMPERATURE
_SKEWED = np.array([[1.0, 0, 0], [0.2, 1.0, 0], [-0.2, 0.2, 1.0]])

Model = tuple[openmm.System, Array]


@dataclass(frozen=True)
class Setting:
    platform: str
    precision: str | None = None

    @property
    def is_device(self) -> bool:
        return self.precision is not None

    @property
    def properties(self) -> dict[str, str]:
        return {"Precision": self.precision} if self.precision else {}

    def context(self, model: Model, time_step: float = 0.004) -> openmm.Context:
        system, positions = model
        integrator = openmm.LangevinMiddleIntegrator(TEMPERATURE, 5, time_step)
        integrator.setRandomNumberSeed(1)
        platform = openmm.Platform.getPlatformByName(self.platform)
        # More threads only slow a system of a few particles.
        threads = {"Threads": "1"} if self.platform == "CPU" and len(positions) < 100 else {}
        context = openmm.Context(copy.deepcopy(system), integrator, platform, self.properties | threads)
        context.setPositions(positions)
        context.setVelocitiesToTemperature(TEMPERATURE, 1)
        return context


def salt(side: int, is_triclinic: bool) -> Model:
    """Weakly charged argon near a lattice. In the rectangular box, Lennard-Jones has a force group of its own."""
    cells = np.indices((side,) * 3).reshape(3, -1).T
    charges, repulsion = openmm.NonbondedForce(), openmm.CustomNonbondedForce("4 * ((0.34 / r)^12 - (0.34 / r)^6)")
    charges.setNonbondedMethod(charges.PME)
    repulsion.setNonbondedMethod(repulsion.CutoffPeriodic)
    repulsion.setUseLongRangeCorrection(True)
    repulsion.setForceGroup(1)
    for index in range(len(cells)):
        charges.addParticle(0.2 * (-1) ** index, 0.34, float(is_triclinic))
        repulsion.addParticle([])
    forces = [charges] if is_triclinic else [charges, repulsion]
    for force in forces:
        force.setCutoffDistance(0.9)
        force.setUseSwitchingFunction(True)
        force.setSwitchingDistance(0.8)
    box = 0.39 * side * (_SKEWED if is_triclinic else np.eye(3))
    positions = cells / side @ box + np.random.default_rng(1).normal(0, 0.01, cells.shape)
    return _system([40.0] * len(cells), box, forces), positions


def solute_in_a_gas() -> tuple[Model, float]:
    """Particles that feel only the first one, and the exact free energy of decoupling that, in kT."""
    count, side, switch, cutoff = 8, 1.0, 0.4, 0.49
    pairs = openmm.NonbondedForce()
    pairs.setNonbondedMethod(pairs.CutoffPeriodic)
    pairs.setCutoffDistance(cutoff)
    pairs.setUseSwitchingFunction(True)
    pairs.setSwitchingDistance(switch)
    pairs.setUseDispersionCorrection(False)
    for index in range(count):
        pairs.addParticle(0, 0.33, 5.0)
        for other in range(1, index):
            pairs.addException(other, index, 0, 1, 0)

    def excess(r: float) -> float:
        x = max(0.0, (r - switch) / (cutoff - switch))
        energy = 20 * ((0.33 / r) ** 12 - (0.33 / r) ** 6) * (1 - x**3 * (10 - 15 * x + 6 * x**2))
        return 4 * np.pi * r**2 * np.expm1(-energy / KT)

    exact = (count - 1) * np.log1p(quad(excess, 1e-3, cutoff, points=[0.33, switch])[0] / side**3)
    positions = side / 2 * np.indices((2, 2, 2)).reshape(3, -1).T
    return (_system([20.0] * count, side * np.eye(3), [pairs]), positions), float(exact)


def cluster(is_split: bool = True) -> Model:
    """Four heavy molecules around the origin, and a fifth 0.8 nm from their centre. Split, the first is a box away."""
    pairs, box = openmm.NonbondedForce(), 4 * _SKEWED
    pairs.setNonbondedMethod(pairs.CutoffPeriodic)
    positions = np.array([[-0.3, 0.1, 0], [0.3, -0.1, 0], [0, 0.2, -0.2], [0, -0.2, 0.2], [0, 0.8, 0]])
    if is_split:
        positions[0] += box[2]
    for _ in positions:
        pairs.addParticle(0, 0.1, 0)
    return _system([1000.0] * 4 + [20.0], box, [pairs]), positions


def chain() -> Model:
    """Six beads on a helix, which has three torsions."""
    turns = np.arange(6)
    return _system([100.0] * 6, np.eye(3), []), 0.2 * np.column_stack([np.cos(2 * turns), np.sin(2 * turns), turns / 2])


def water(copies: int) -> Model:
    """OpenMM's box of 2,685 atoms, `copies` times along each edge."""
    pdb = app.PDBFile(str(Path(app.__file__).parent / "data" / "tip3p.pdb"))
    box, positions = np.array(pdb.topology.getPeriodicBoxVectors()._value), pdb.getPositions(asNumpy=True)._value
    modeller = app.Modeller(app.Topology(), [])
    for cell in np.ndindex((copies,) * 3):
        modeller.add(pdb.topology, (positions + cell @ box) * openmm.unit.nanometer)
    modeller.topology.setPeriodicBoxVectors(copies * box)
    system = app.ForceField("tip3p.xml").createSystem(modeller.topology, app.PME, 0.9)
    return system, np.concatenate([positions + cell @ box for cell in np.ndindex((copies,) * 3)])


def _system(masses: list[float], box: Array, forces: list[openmm.Force]) -> openmm.System:
    system = openmm.System()
    system.setDefaultPeriodicBoxVectors(*box)
    for mass in masses:
        system.addParticle(mass)
    for force in forces:
        system.addForce(force)
    return system
