"""Joining a lone solute, of any force field, and one water molecule in one periodic System."""

import itertools
from collections.abc import Sequence
from typing import Any

import numpy as np
import openmm
from openmm import app, unit

from ..coordinates.alchemy.pairs import pair_table
from ..coordinates.alchemy.screening import molecules_of, screen
from ..coordinates.alchemy.solute import exceptions_of
from ..core.logspace import Array
from ..errors import InputError
from ..inputs.files import Molecules, read_forcefield
from ..inputs.settings import Md
from ..settings import choice
from .assembly import assemble_topology

_DO_IT_YOURSELF = "Solvate it yourself, and use an alchemical job."
WATER_MODELS = ("tip3p", "tip3p-charmm", "spce", "tip3pfb", "opc3", "tip4pew", "tip4pfb", "opc")


def water_molecule(model: str | None, forcefield: Sequence[Any]) -> Molecules:
    """The named model; or else the water of the force-field files if they have one, or TIP3P."""
    files = [file for file in forcefield if str(file).lower().endswith(".xml")]
    if model is None and files:
        try:
            return _one_water(read_forcefield(files), "that of the force field")
        except ValueError:
            pass  # it has no template for water
    model = choice(model or "tip3p", "water_model", WATER_MODELS)
    files = ["charmm36.xml", "charmm36/water.xml"] if model == "tip3p-charmm" else [f"amber14/{model}.xml"]
    return _one_water(app.ForceField(*files), model)


def beside_water(solute: Molecules, water: Molecules, md: Md) -> Molecules:
    """Changes the solute's System. Its pair forces become one NonbondedForce, with the same energy inside the
    solute, and the force field's own mixing rule towards water."""
    system, count = solute.system, len(solute.positions)
    own = screen(system, set(range(count)), ())
    theirs = screen(water.system, set(range(len(water.positions))), ())
    a, b = pair_coefficients(system)
    if ((a > 0) != (b > 0)).any():
        raise InputError(f"The solute has purely repulsive pairs. {_DO_IT_YOURSELF}")
    sigma, epsilon = _sigma_epsilon(np.diag(a), np.diag(b))
    water_sigma, water_epsilon = _sigma_epsilon(*map(np.diag, pair_coefficients(water.system)))
    if _mixes_geometrically(system, a, b):
        if np.count_nonzero(water_epsilon) > 1:
            raise InputError("A force field with geometric mixing needs a water with one Lennard-Jones site.")
        sigma = 2 * np.sqrt(sigma * water_sigma[0]) - water_sigma[0]  # whose arithmetic mean is that
        if ((sigma < 0) & (epsilon > 0)).any():
            raise InputError(f"The solute has an atom too small for geometric mixing with water. {_DO_IT_YOURSELF}")
        sigma = np.abs(sigma)
    charges = [own.getParticleParameters(i)[0]._value for i in range(count)]
    excepted = {frozenset(pair) for pair in exceptions_of(own)}
    for molecule in molecules_of(system, set(range(count)), ()):
        for i, j in itertools.combinations(molecule, 2):
            if frozenset((i, j)) not in excepted:
                own.addException(i, j, charges[i] * charges[j], *map(float, _sigma_epsilon(a[i, j], b[i, j])))
    for i in range(count):
        own.setParticleParameters(i, charges[i], sigma[i], epsilon[i])
    for index in reversed(range(system.getNumForces())):
        if isinstance(system.getForce(index), openmm.CustomNonbondedForce):
            system.removeForce(index)
    _add_water(system, own, water.system, theirs, water_sigma, water_epsilon)
    _make_periodic(own, md)
    pieces = [(part.topology, list(range(len(part.positions)))) for part in (solute, water)]
    return Molecules(
        system,
        assemble_topology(pieces),
        np.vstack([solute.positions, water.positions]),
        solute.sources | water.sources,
    )


def _one_water(forcefield: app.ForceField, name: str) -> Molecules:
    topology = app.Topology()
    residue = topology.addResidue("HOH", topology.addChain())
    oxygen = topology.addAtom("O", app.element.oxygen, residue)
    for label in ("H1", "H2"):
        topology.addBond(oxygen, topology.addAtom(label, app.element.hydrogen, residue))
    places = [(0, 0, 0), (0.0757, 0.0586, 0), (-0.0757, 0.0586, 0)]
    modeller = app.Modeller(topology, [openmm.Vec3(*place) for place in places] * unit.nanometer)
    modeller.addExtraParticles(forcefield)
    system = forcefield.createSystem(modeller.topology, rigidWater=True)
    return Molecules(
        system, modeller.topology, np.array(modeller.positions.value_in_unit(unit.nanometer)), {"water": name}
    )


def pair_coefficients(system: openmm.System) -> tuple[Array, Array]:
    atoms = list(range(system.getNumParticles()))
    a, b = np.zeros((2, len(atoms), len(atoms)))
    for force in system.getForces():
        is_pair_force = isinstance(force, openmm.NonbondedForce | openmm.CustomNonbondedForce)
        if is_pair_force and (table := pair_table(force, atoms, {})):
            a += table.a[np.ix_(table.types, table.types)]
            b += table.b[np.ix_(table.types, table.types)]
    return a, b


def _sigma_epsilon(a: Array, b: Array) -> tuple[Array, Array]:
    safe_a, safe_b = np.where(a > 0, a, 1.0), np.where(a > 0, b, 1.0)
    return np.where(a > 0, (safe_a / safe_b) ** (1 / 6), 0.3), np.where(a > 0, b**2 / (4 * safe_a), 0.0)


def _mixes_geometrically(system: openmm.System, a: Array, b: Array) -> bool:
    """Readers write per-particle parameters only for that rule, and a table for either."""
    customs = [force for force in system.getForces() if isinstance(force, openmm.CustomNonbondedForce)]
    if not customs or not customs[0].getNumTabulatedFunctions():
        return bool(customs)
    sigma = _sigma_epsilon(a, b)[0]
    own = np.diag(sigma)
    geometric, arithmetic = (
        np.isclose(sigma, mean, rtol=1e-5)[a > 0].sum()
        for mean in (np.sqrt(np.outer(own, own)), np.add.outer(own, own) / 2)
    )
    return bool(geometric > arithmetic)


def _add_water(
    system: openmm.System, force: Any, water: openmm.System, source: Any, sigma: Array, epsilon: Array
) -> None:
    first = system.getNumParticles()
    for i in range(water.getNumParticles()):
        system.addParticle(water.getParticleMass(i))
        force.addParticle(source.getParticleParameters(i)[0], sigma[i], epsilon[i])
        if water.isVirtualSite(i):
            site = water.getVirtualSite(i)
            if not isinstance(site, openmm.ThreeParticleAverageSite):
                raise InputError(f"This water's virtual sites are not supported. Choose a water_model: {WATER_MODELS}.")
            parents = [first + site.getParticle(k) for k in range(3)]
            system.setVirtualSite(first + i, openmm.ThreeParticleAverageSite(*parents, *map(site.getWeight, range(3))))
    for i, j, distance in map(water.getConstraintParameters, range(water.getNumConstraints())):
        system.addConstraint(first + i, first + j, distance)
    for i, j in itertools.combinations(range(water.getNumParticles()), 2):
        force.addException(first + i, first + j, 0.0, 1.0, 0.0)


def _make_periodic(force: openmm.NonbondedForce, md: Md) -> None:
    if md.nonbonded_method == "no_cutoff" or md.implicit_solvent:
        raise InputError("Hydration runs in a periodic box of explicit water, with PME or a reaction field.")
    force.setNonbondedMethod(force.CutoffPeriodic if md.nonbonded_method == "reaction_field" else force.PME)
    force.setCutoffDistance(md.cutoff)
    force.setUseDispersionCorrection(True)
    force.setEwaldErrorTolerance(5e-4)
    force.setUseSwitchingFunction(md.switch is not None)
    force.setSwitchingDistance(md.switch or 0.0)
