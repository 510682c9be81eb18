"""A binding site whose standard free energy is one integral, in the files that the `binding` protocol reads.

The receptor is three fixed atoms, and the ligand a bent molecule of three. Only the middle atom of each has
Lennard-Jones parameters, so the other degrees of freedom cancel.
"""

import numpy as np
import openmm
from openmm import app
from scipy.integrate import quad

from openmm_awh import AWHSampler, Distance, Funnel, Umbrella, binding

from .models import KT, TEMPERATURE, simulation_of, system_of

SIGMA, EPSILON, BOUND = 0.35, 18 * KT, 0.7  # deep, since a ligand that escaped into vacuum would not return
POSITIONS = [[-0.1, 0.12, 0], [0, 0, 0], [-0.1, -0.05, 0.11], [0.45, 0.13, 0.04], [0.39, 0, 0], [0.49, -0.05, -0.1]]
ANCHORS = [2, 0, 1, 4, 3, 5]
# The ligand can lie anywhere around the site, and a Boresch restraint has to be let go of all that way.
RESTRAINTS = {"boresch": {"anchors": ANCHORS}, "distance": {"site": [1], "radius": 0.55}}


def exact():
    """In kT. The well is so deep that the choice of BOUND changes this by under 0.002."""

    def shell(r):
        return 4 * np.pi * r**2 * np.exp(-4 * EPSILON * ((SIGMA / r) ** 12 - (SIGMA / r) ** 6) / KT)

    return -np.log(quad(shell, 0.2, BOUND, points=[0.39])[0] / 1.66053907)


def system():
    pairs, bonds, points = openmm.NonbondedForce(), openmm.HarmonicBondForce(), np.array(POSITIONS)
    for atom in range(6):
        pairs.addParticle(0.0, SIGMA, EPSILON * (atom in (1, 4)))
    for i, j in ((3, 4), (4, 5), (3, 5)):
        bonds.addBond(i, j, np.linalg.norm(points[i] - points[j]), 20_000)
    pairs.createExceptionsFromBonds([(0, 1), (1, 2), (3, 4), (4, 5)], 0, 0)
    return system_of([0.0] * 3 + [12.0] * 3, pairs, bonds)


def write(folder):
    topology = app.Topology()
    for name in ("REC", "LIG"):
        residue = topology.addResidue(name, topology.addChain())
        first, middle, last = (topology.addAtom(f"C{i}", app.element.carbon, residue) for i in range(3))
        topology.addBond(first, middle)
        topology.addBond(middle, last)
    with open(folder / "site.pdb", "w") as file:
        app.PDBFile.writeFile(topology, 10 * np.array(POSITIONS), file)
    (folder / "site.xml").write_text(openmm.XmlSerializer.serialize(system()))
    return {"topology": folder / "site.pdb", "system": folder / "site.xml", "ligand": "resname LIG"}


def by_decoupling(folder, restraint, steps, seed, **options):
    options = {"temperature": TEMPERATURE, "time_step": 0.008, "friction": 3, "walkers": 1, "states": 16} | options
    options |= {"steps": steps, "seed": seed, "platform": "Reference", "progress": False}
    options |= {"equilibration": 0}  # the ligand tumbles, and would lose the good angles that it starts with
    return binding(**write(folder), output=folder / "run", restraint=restraint, **RESTRAINTS[restraint] | options)


def by_pmf(steps, seed):
    context = simulation_of(
        system(), POSITIONS, seed, integrator=openmm.LangevinMiddleIntegrator(300, 3, 0.004)
    ).context
    return AWHSampler(context, Umbrella(Distance(1, 4), 0.33, 1.9), seed=seed).run(steps).binding_free_energy(BOUND)


POCKET_DEPTH, POCKET_WIDTH, POCKET_END = 9.0, 0.12, 0.4  # kT, nm, and nm to where it has died away


def exact_pocket():
    """In kT, for a Gaussian pocket around an atom."""

    def shell(r):
        return 4 * np.pi * r**2 * np.exp(POCKET_DEPTH * np.exp(-(r**2) / (2 * POCKET_WIDTH**2)))

    return -np.log(quad(shell, 0, POCKET_END)[0] / 1.66053907)


def through_funnel(radius, steps, seed, site_radius=0.45):
    """The receptor is two atoms that tumble freely, and take the funnel with them."""
    pocket = openmm.CustomBondForce(f"-{POCKET_DEPTH * KT} * exp(-r^2 / (2 * {POCKET_WIDTH}^2))")
    pocket.addBond(1, 2)
    backbone = openmm.HarmonicBondForce()
    backbone.addBond(0, 1, 1.0, 5000.0)
    system, integrator = system_of([40.0, 40.0, 4.0], pocket, backbone), openmm.LangevinMiddleIntegrator(300, 3, 0.008)
    context = simulation_of(system, [[-1, 0, 0], [0, 0, 0], [0.05, 0.01, 0]], seed, integrator=integrator).context
    funnel = Funnel(1, 2, base=0, radius=radius, site_radius=site_radius, length=0.9)
    sampler = AWHSampler(context, Umbrella(Distance(1, 2), 0.0, 1.5), restraints=[funnel], interval=10, seed=seed)
    return sampler.run(steps).binding_free_energy(POCKET_END)
