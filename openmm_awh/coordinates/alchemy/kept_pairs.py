"""Giving a kept pair force back the pairs within the solute, which all pair forces must exclude alike."""

import copy

import openmm

from ...errors import InputError
from .pairs import switching_expression
from .screening import label


def lost_pairs(force: openmm.CustomNonbondedForce, pairs: list[list[int]]) -> list[list[int]]:
    """Those of the pairs that the force acts on, once for each of its interaction groups that holds them."""
    excluded = {frozenset(force.getExclusionParticles(i)) for i in range(force.getNumExclusions())}
    lost = [pair for pair in pairs if frozenset(pair) not in excluded]
    if force.getNumInteractionGroups():
        groups = [map(set, force.getInteractionGroupParameters(i)) for i in range(force.getNumInteractionGroups())]
        lost = [[i, j] for one, two in groups for i, j in lost if (i in one and j in two) or (j in one and i in two)]
    if lost and force.getNumComputedValues():
        raise InputError(
            f"The kept {label(force)} acts within the solute and has computed values, which Alchemical cannot carry "
            "over. Write them into its energy function, or make it a CustomBondForce."
        )
    return lost


def as_bonds(force: openmm.CustomNonbondedForce, pairs: list[list[int]]) -> openmm.Force:
    cutoff = force.getCutoffDistance()._value if force.getNonbondedMethod() != force.NoCutoff else None
    switch = force.getSwitchingDistance()._value if force.getUseSwitchingFunction() else None
    names = [force.getPerParticleParameterName(i) for i in range(force.getNumPerParticleParameters())]
    names = [f"{name}{end}" for end in (1, 2) for name in names]
    parts = [
        "select(awh_switch, awh_switch * awh_pair, 0)",
        f"awh_pair = {force.getEnergyFunction().strip().rstrip(';')}",
        *(f"{name} = awh_{name}" for name in names),  # a bond has its own meanings for x1, y1, z1 and p1
        f"awh_switch = {switching_expression(cutoff, switch)}",
        "r = distance(p1, p2)",
    ]
    bonds = openmm.CustomCompoundBondForce(2, "; ".join(parts))
    bonds.setUsesPeriodicBoundaryConditions(force.usesPeriodicBoundaryConditions())
    for name in names:
        bonds.addPerBondParameter(f"awh_{name}")
    for i in range(force.getNumGlobalParameters()):
        bonds.addGlobalParameter(force.getGlobalParameterName(i), force.getGlobalParameterDefaultValue(i))
    for i in range(force.getNumEnergyParameterDerivatives()):
        bonds.addEnergyParameterDerivative(force.getEnergyParameterDerivativeName(i))
    for i in range(force.getNumTabulatedFunctions()):
        bonds.addTabulatedFunction(force.getTabulatedFunctionName(i), copy.deepcopy(force.getTabulatedFunction(i)))
    for first, second in pairs:
        bonds.addBond([first, second], [*force.getParticleParameters(first), *force.getParticleParameters(second)])
    return bonds
