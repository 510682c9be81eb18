"""Joining a lone solute, of any force field, and one water molecule in one periodic System."""

import itertools
import math
from typing import Any

import numpy as np
import openmm

from ..coordinates.alchemy.screening import molecules_of, screen
from ..coordinates.alchemy.solute import exceptions_of
from ..core.logspace import Array
from ..errors import InputError
from ..inputs.lennard_jones import add_tabulated, pair_coefficients
from ..inputs.molecules import Molecules, PartnerType
from ..inputs.settings import Md
from .assembly import assemble_topology
from .water_models import WATER_MODELS, follows_arithmetic_rule, mixed_arithmetically, sigma_epsilon

_SAME_SITE = 2e-3  # programs round the σ and ε of one water model differently


def beside_water(solute: Molecules, water: Molecules, md: Md) -> Molecules:
    """Changes the solute's System. Towards water it follows its force field's mixing rule and listed pairs.

    A NonbondedForce alone is faster than one with a table beside it, so it is used wherever it gives the same.
    """
    system, count = solute.system, len(solute.positions)
    own = screen(system, set(range(count)), ())
    theirs = screen(water.system, set(range(len(water.positions))), ())
    a, b = _all_pairs(solute, water)
    molecules = molecules_of(system, set(range(count)), ())
    for index in reversed(range(system.getNumForces())):
        if isinstance(system.getForce(index), openmm.CustomNonbondedForce):
            system.removeForce(index)
    standard = _as_standard(a, b, molecules, solute.mixing == "geometric")
    sigma, epsilon = standard or (np.ones(len(a)), np.zeros(len(a)))
    if standard:
        _except_inner_pairs(own, molecules, a, b)
    for i in range(count):
        own.setParticleParameters(i, own.getParticleParameters(i)[0], sigma[i], epsilon[i])
    _add_water(system, own, water.system, theirs, sigma[count:], epsilon[count:])
    make_periodic(own, md)
    if not standard:
        _, firsts, types = np.unique(np.hstack([a, b]), axis=0, return_index=True, return_inverse=True)
        add_tabulated(system, types.ravel().tolist(), a[np.ix_(firsts, firsts)], b[np.ix_(firsts, firsts)])
    topology = assemble_topology([(part.topology, list(range(len(part.positions)))) for part in (solute, water)])
    positions, sources = np.vstack([solute.positions, water.positions]), solute.sources | water.sources
    return Molecules(system, topology, positions, sources, guesses=solute.guesses, mixing=solute.mixing)


def _all_pairs(solute: Molecules, water: Molecules) -> tuple[Array, Array]:
    """A and B of A/r¹² − B/r⁶ for each pair of atoms, the solute's first."""
    count, inner, waters = len(solute.positions), pair_coefficients(solute.system), pair_coefficients(water.system)
    own_a, own_b = (np.concatenate([np.diag(inner[k]), np.diag(waters[k])]) for k in (0, 1))
    sigma, epsilon = sigma_epsilon(own_a, own_b)
    if solute.mixing == "geometric":
        pairs = np.sqrt([np.outer(own_a, own_a), np.outer(own_b, own_b)])
    elif ((own_a > 0) != (own_b > 0)).any():
        raise InputError("The solute has purely repulsive atoms. Solvate it yourself, and use an alchemical job.")
    else:
        pairs = np.array(mixed_arithmetically(sigma, epsilon))
    pairs[:, :count, :count], pairs[:, count:, count:] = inner, waters
    for site, atom in enumerate(water.topology.atoms(), start=count):
        if atom.element is not None:
            listed = listed_pairs(solute.partner_types, sigma[site], epsilon[site], atom.element.symbol == "O")
            for i, coefficients in listed.items():
                pairs[:, i, site] = pairs[:, site, i] = coefficients
    return pairs[0], pairs[1]


def listed_pairs(
    partners: list[PartnerType], sigma: float, epsilon: float, is_oxygen: bool
) -> dict[int, tuple[float, float]]:
    """Those of the force field's atom type that has the Lennard-Jones parameters of this site of the water."""

    def is_same(partner: PartnerType) -> bool:
        if not epsilon:
            return partner.is_water and not partner.epsilon
        return all(
            math.isclose(*both, rel_tol=_SAME_SITE) for both in ((partner.sigma, sigma), (partner.epsilon, epsilon))
        )

    same = [partner for partner in partners if is_same(partner)]
    same = [partner for partner in same if partner.is_water] or same
    meant = [partner for partner in same if partner.pairs]
    if any(partner.pairs != meant[0].pairs for partner in meant):
        raise InputError(
            f"The force field lists different pairs (NBFIX or nonbond_params) for {meant[0].name} and "
            f"{meant[-1].name}, and either could be the water. Solvate the solute yourself, and use an alchemical job."
        )
    unmatched = next((partner for partner in partners if partner.is_water and partner.pairs), None)
    if is_oxygen and not same and unmatched is not None:
        raise InputError(
            f"The force field lists pairs (NBFIX or nonbond_params) between the solute and its own water's "
            f"{unmatched.name}, which has other Lennard-Jones parameters than the water to be added. Set water_model "
            'to the force field\'s own, such as "spc" for GROMOS.'
        )
    return meant[0].pairs if meant else {}


def _as_standard(a: Array, b: Array, molecules: list[list[int]], is_geometric: bool) -> tuple[Array, Array] | None:
    """σ and ε from which the arithmetic rule gives all pairs between molecules, if there are such."""
    count = sum(map(len, molecules))
    sigma, epsilon = sigma_epsilon(np.diag(a), np.diag(b))
    if is_geometric:  # towards the water's oxygen, this σ has the geometric mean as its arithmetic mean
        sigma[:count] = np.abs(2 * np.sqrt(sigma[:count] * sigma[count]) - sigma[count])
    agrees = follows_arithmetic_rule(a, b, sigma, epsilon)
    for molecule in molecules:
        agrees[np.ix_(molecule, molecule)] = ((a > 0) == (b > 0))[np.ix_(molecule, molecule)]
    return (sigma, epsilon) if agrees.all() else None


def _except_inner_pairs(force: openmm.NonbondedForce, molecules: list[list[int]], a: Array, b: Array) -> None:
    charges = [force.getParticleParameters(i)[0]._value for i in range(force.getNumParticles())]
    excepted = {frozenset(pair) for pair in exceptions_of(force)}
    for molecule in molecules:
        for i, j in itertools.combinations(molecule, 2):
            if frozenset((i, j)) not in excepted:
                force.addException(i, j, charges[i] * charges[j], *map(float, sigma_epsilon(a[i, j], b[i, j])))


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


def make_periodic(force: openmm.NonbondedForce, md: Md) -> None:
    force.setNonbondedMethod(force.CutoffPeriodic if md.nonbonded_method == "reaction_field" else force.PME)
    force.setCutoffDistance(md.cutoff)
    force.setUseDispersionCorrection(md.dispersion_correction is not False)
    force.setEwaldErrorTolerance(5e-4)
    force.setUseSwitchingFunction(md.switch is not None)
    force.setSwitchingDistance(md.switch or 0.0)
