"""Which Systems and selections can be decoupled correctly. All others are refused by name."""

import itertools
from collections.abc import Iterator, Sequence

import openmm

from ...errors import InputError

# For each kind of bonded force: what its terms are called, and how many atoms lead a term's parameters.
_BONDED = {
    openmm.HarmonicBondForce: ("Bond", 2),
    openmm.CustomBondForce: ("Bond", 2),
    openmm.HarmonicAngleForce: ("Angle", 3),
    openmm.CustomAngleForce: ("Angle", 3),
    openmm.PeriodicTorsionForce: ("Torsion", 4),
    openmm.RBTorsionForce: ("Torsion", 4),
    openmm.CustomTorsionForce: ("Torsion", 4),
}
_HARMLESS = (
    openmm.CMMotionRemover,
    openmm.AndersenThermostat,
    openmm.CustomExternalForce,
    openmm.CustomVolumeForce,
    openmm.NonbondedForce,
    openmm.CustomNonbondedForce,
)


def label(force: openmm.Force) -> str:
    kind = type(force).__name__
    return kind if force.getName() == kind else f"{kind} '{force.getName()}'"


def screen(system: openmm.System, solute: set[int], kept: Sequence[str]) -> openmm.NonbondedForce:
    """The System's one NonbondedForce, if nothing but pair forces and the `kept` ones touch the solute."""
    for name, atoms in _terms(system, kept):
        inside = [atom for atom in atoms if atom in solute]
        if 0 < len(inside) < len(atoms):
            outside = next(atom for atom in atoms if atom not in solute)
            raise InputError(
                f"{name} joins atom {inside[0]} of the solute to atom {outside} outside it. Select whole "
                "molecules with their virtual sites. If it is a restraint, name the force in keep_forces."
            )
    found = [force for force in system.getForces() if isinstance(force, openmm.NonbondedForce)]
    if len(found) != 1:
        raise InputError(f"Alchemical needs a System with one NonbondedForce; this one has {len(found)}.")
    nonbonded = found[0]
    if nonbonded.getNonbondedMethod() in (nonbonded.LJPME, nonbonded.Ewald):
        raise InputError("Alchemical cannot treat a NonbondedForce with LJPME or plain Ewald. Use PME.")
    if nonbonded.getNumParticleParameterOffsets() or nonbonded.getNumExceptionParameterOffsets():
        raise InputError("The NonbondedForce already has parameter offsets. Run such a System with States.")
    if not nonbonded.getIncludeDirectSpace():
        raise InputError("Alchemical needs a NonbondedForce that includes direct space.")
    return nonbonded


def molecules_of(system: openmm.System, solute: set[int], kept: Sequence[str]) -> list[list[int]]:
    molecule = {atom: {atom} for atom in solute}
    for _, atoms in _terms(system, kept):
        if atoms[0] in solute:
            joined = set().union(*(molecule[atom] for atom in atoms))
            molecule.update(dict.fromkeys(joined, joined))
    return sorted(sorted(atoms) for atoms in {frozenset(atoms) for atoms in molecule.values()})


def _terms(system: openmm.System, kept: Sequence[str]) -> Iterator[tuple[str, Sequence[int]]]:
    for i in range(system.getNumConstraints()):
        yield "A constraint (bond)", system.getConstraintParameters(i)[:2]
    for i in filter(system.isVirtualSite, range(system.getNumParticles())):
        site = system.getVirtualSite(i)
        yield "A virtual site", [i, *map(site.getParticle, range(site.getNumParticles()))]
    for force in system.getForces():
        if force.getName() not in kept:
            yield from zip(itertools.repeat(f"A bonded term of the {label(force)}"), _force_terms(force))


def _force_terms(force: openmm.Force) -> Iterator[Sequence[int]]:
    kind = next((value for key, value in _BONDED.items() if isinstance(force, key)), None)
    if kind:
        parameters = getattr(force, f"get{kind[0]}Parameters")
        yield from (parameters(i)[: kind[1]] for i in range(getattr(force, f"getNum{kind[0]}s")()))
    elif isinstance(force, openmm.NonbondedForce):
        yield from (force.getExceptionParameters(i)[:2] for i in range(force.getNumExceptions()))
    elif isinstance(force, openmm.CMAPTorsionForce):
        yield from (force.getTorsionParameters(i)[1:] for i in range(force.getNumTorsions()))
    elif isinstance(force, openmm.CustomCompoundBondForce):
        yield from (force.getBondParameters(i)[0] for i in range(force.getNumBonds()))
    elif isinstance(force, openmm.CustomCentroidBondForce):
        for i in range(force.getNumBonds()):
            yield [atom for group in force.getBondParameters(i)[0] for atom in force.getGroupParameters(group)[0]]
    elif not isinstance(force, _HARMLESS) and "Barostat" not in type(force).__name__:
        raise InputError(
            f"The {label(force)} may couple the solute to its surroundings, and Alchemical cannot switch it "
            "off. Use a fixed-charge force field in explicit solvent. If it is a restraint that should stay "
            "on, name the force in keep_forces."
        )
