"""Lennard-Jones that a NonbondedForce cannot hold: other mixing rules, listed pairs, and a switch on the force."""

import math
from collections.abc import Sequence

import numpy as np
import openmm

from ..coordinates.alchemy.pairs import pair_table
from ..coordinates.alchemy.solute import exceptions_of
from ..core.logspace import Array
from ..errors import InputError

FORCE_SWITCHED = "force-switched Lennard-Jones"


def nonbonded_of(system: openmm.System) -> openmm.NonbondedForce | None:
    return next((force for force in system.getForces() if isinstance(force, openmm.NonbondedForce)), None)


def charges_of(system: openmm.System) -> Array:
    force, atoms = nonbonded_of(system), range(system.getNumParticles())
    return np.array([force.getParticleParameters(i)[0]._value if force else 0.0 for i in atoms])


def pair_forces(system: openmm.System) -> list[openmm.Force]:
    kinds = openmm.NonbondedForce | openmm.CustomNonbondedForce
    return [force for force in system.getForces() if isinstance(force, kinds)]


def add_geometric(system: openmm.System, coefficients: Sequence[tuple[float, float]]) -> None:
    """From each particle's A and B of A/r¹² − B/r⁶."""
    force = _add_pair_force(system, "A1*A2/r^12-C1*C2/r^6")
    force.addPerParticleParameter("C")
    force.addPerParticleParameter("A")
    for a, b in coefficients:
        force.addParticle([math.sqrt(b), math.sqrt(a)])


def add_tabulated(
    system: openmm.System, types: Sequence[int], a: Array, b: Array, energy: str = "a / r^12 - b / r^6"
) -> openmm.CustomNonbondedForce:
    """From A and B for each pair of types."""
    force = _add_pair_force(system, f"{energy}; a = repulsion(type1, type2); b = attraction(type1, type2)")
    for name, table in (("repulsion", a), ("attraction", b)):
        force.addTabulatedFunction(name, openmm.Discrete2DFunction(*table.shape, table.ravel().tolist()))
    force.addPerParticleParameter("type")
    for kind in types:
        force.addParticle([kind])
    return force


def mix_geometrically(system: openmm.System) -> None:
    """Changes a System that OpenMM made with the arithmetic mean of σ to the geometric mean, 1-4 pairs too."""
    nonbonded, *others = pair_forces(system)
    if others:
        raise InputError("The force field has both geometric mixing and NBFIX pairs. Give a serialized System.")
    particles = [
        [value._value for value in nonbonded.getParticleParameters(i)] for i in range(system.getNumParticles())
    ]
    for index in range(nonbonded.getNumExceptions()):
        i, j, charges, sigma, epsilon = nonbonded.getExceptionParameters(index)
        if epsilon._value:
            if not math.isclose(sigma._value, (particles[i][1] + particles[j][1]) / 2, rel_tol=1e-4):
                raise InputError("The force field has both geometric mixing and 1-4 radii. Give a serialized System.")
            nonbonded.setExceptionParameters(
                index, i, j, charges, math.sqrt(particles[i][1] * particles[j][1]), epsilon
            )
    add_geometric(system, [(4 * epsilon * sigma**12, 4 * epsilon * sigma**6) for _, sigma, epsilon in particles])
    _keep_only_charges(nonbonded)


def switch_force(system: openmm.System, start: float, cutoff: float) -> None:
    """Brings the Lennard-Jones force smoothly to zero, as GROMACS's vdw-modifier = force-switch does."""
    energy = (
        f"a * ({_switched_power(12, start, cutoff)}) - b * ({_switched_power(6, start, cutoff)});"
        f"s = max(0, r - {start!r})"
    )
    atoms = list(range(system.getNumParticles()))
    try:
        tables = [table for force in pair_forces(system) if (table := pair_table(force, atoms, {}))]
    except InputError:
        raise InputError("force_switch needs plain 12-6 Lennard-Jones, and this force field has more.") from None
    for index in reversed(range(system.getNumForces())):
        force = system.getForce(index)
        if isinstance(force, openmm.CustomNonbondedForce):
            system.removeForce(index)
        elif isinstance(force, openmm.NonbondedForce):
            force.setUseSwitchingFunction(False)
            _keep_only_charges(force)
    for table in tables:
        add_tabulated(system, table.types.tolist(), table.a, table.b, energy).setName(FORCE_SWITCHED)


def set_dispersion_correction(system: openmm.System, is_on: bool) -> None:
    for force in pair_forces(system):
        if isinstance(force, openmm.NonbondedForce):
            force.setUseDispersionCorrection(is_on)
        else:
            force.setUseLongRangeCorrection(is_on)


def pair_coefficients(system: openmm.System) -> tuple[Array, Array]:
    """A and B for each pair of particles of a small System, whichever forces hold them."""
    atoms = list(range(system.getNumParticles()))
    a, b = np.zeros((2, len(atoms), len(atoms)))
    for force in pair_forces(system):
        if table := pair_table(force, atoms, {}):
            a += table.a[np.ix_(table.types, table.types)]
            b += table.b[np.ix_(table.types, table.types)]
    return a, b


def _add_pair_force(system: openmm.System, energy: str) -> openmm.CustomNonbondedForce:
    """With the cutoff, the switch and the exclusions of the System's NonbondedForce."""
    nonbonded, force = pair_forces(system)[0], openmm.CustomNonbondedForce(energy)
    force.setName("Lennard-Jones")
    force.setForceGroup(nonbonded.getForceGroup())
    force.setNonbondedMethod(min(nonbonded.getNonbondedMethod(), force.CutoffPeriodic))  # PME comes after it
    force.setCutoffDistance(nonbonded.getCutoffDistance())
    force.setUseSwitchingFunction(nonbonded.getUseSwitchingFunction())
    force.setSwitchingDistance(nonbonded.getSwitchingDistance())
    force.setUseLongRangeCorrection(nonbonded.getUseDispersionCorrection())
    for pair in exceptions_of(nonbonded):
        force.addExclusion(*pair)
    system.addForce(force)
    return force


def _keep_only_charges(force: openmm.NonbondedForce) -> None:
    for i in range(force.getNumParticles()):
        force.setParticleParameters(i, force.getParticleParameters(i)[0], 1.0, 0.0)


def _switched_power(n: int, start: float, cutoff: float) -> str:
    """1/rⁿ, with terms in s = r − start that bring it and its first two derivatives to zero at the cutoff."""
    width = cutoff - start
    cubic = n * ((n + 4) * cutoff - (n + 1) * start) / (3 * cutoff ** (n + 2) * width**2)
    quartic = -n * ((n + 3) * cutoff - (n + 1) * start) / (4 * cutoff ** (n + 2) * width**3)
    shift = cutoff**-n + cubic * width**3 + quartic * width**4
    return f"1 / r^{n} + s^3 * ({cubic!r} + ({quartic!r}) * s) - ({shift!r})"
