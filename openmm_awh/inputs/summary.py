"""What will run, in words. It is read from the System itself, so it cannot differ from it."""

import copy
from collections import Counter

import numpy as np
import openmm
from openmm import app

from ..coordinates.geometry import angle
from ..coordinates.probe import has_tail
from ..core.logspace import Array
from .lennard_jones import FORCE_SWITCHED, nonbonded_of, pair_forces
from .molecules import Molecules, is_water
from .periodicity import sides
from .settings import Md

_MOST_ON_REFERENCE = 1000  # particles
_GROUPS = 32
_TERM_NAMES = {
    "HarmonicBondForce": "bonds",
    "HarmonicAngleForce": "angles",
    "PeriodicTorsionForce": "torsions",
    "RBTorsionForce": "torsions",
    "Ryckaert-Bellemans torsions": "torsions",
    "CMAPTorsionForce": "CMAP",
    "NonbondedForce": "nonbonded",
    "GBSAOBCForce": "implicit solvent",
    "CustomGBForce": "implicit solvent",
}


def what_will_run(molecules: Molecules, md: Md) -> dict[str, str]:
    """From a label to a sentence. Whatever the files left open is marked as guessed, with the reason."""
    system = molecules.system
    said = {
        "box": _box(molecules),
        "nonbonded method": _method(system),
        "cutoffs": _cutoffs(system, md),
        "dispersion correction": "on" if any(map(has_tail, system.getForces())) else "off",
        "mixing rule": f"{molecules.mixing} mean of σ" if molecules.mixing else "that of the System",
        "barostat": _barostat(system),
        "constraints": _constraints(molecules),
        "masses": _masses(molecules, md),
        "restraints": _restraints(system),
        "net charge": _net_charge(system),
        "starting energy": _energy(molecules),
    }
    for label, reason in molecules.guesses.items():
        said[label] += f" (guessed: {reason})"
    return said


def energy_terms(molecules: Molecules) -> dict[str, float]:
    """In kJ/mol, at the positions of the files, before any constraint is applied or any energy minimised."""
    system, groups = copy.deepcopy(molecules.system), dict[str, int]()
    for index in reversed(range(system.getNumForces())):
        kind = type(system.getForce(index)).__name__
        if "Barostat" in kind or kind in ("CMMotionRemover", "AndersenThermostat"):
            system.removeForce(index)
    for force in system.getForces():
        name = _TERM_NAMES.get(force.getName(), force.getName())
        name = name if name in groups or len(groups) < _GROUPS - 1 else "others"
        force.setForceGroup(groups.setdefault(name, len(groups)))
        if isinstance(force, openmm.NonbondedForce):
            force.setReciprocalSpaceForceGroup(-1)
    context = host_context(system, molecules.positions)
    return {
        name: context.getState(energy=True, groups={group}).getPotentialEnergy()._value
        for name, group in groups.items()
    }


def host_context(system: openmm.System, positions: Array) -> openmm.Context:
    """For a few energies, without taking up a GPU."""
    platforms = [openmm.Platform.getPlatform(i).getName() for i in range(openmm.Platform.getNumPlatforms())]
    platform = "CPU" if system.getNumParticles() > _MOST_ON_REFERENCE and "CPU" in platforms else "Reference"
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName(platform))
    context.setPositions(positions)
    context.computeVirtualSites()
    return context


def _energy(molecules: Molecules) -> str:
    try:
        terms = energy_terms(molecules)
    except openmm.OpenMMException as error:  # a plugin's force may exist only on a GPU
        return f"not known ({error})"
    listed = ", ".join(f"{name} {value:.1f}" for name, value in terms.items() if value)
    return f"{sum(terms.values()):.1f} kJ/mol" + (f" ({listed})" if listed else "")


def _box(molecules: Molecules) -> str:
    if not molecules.system.usesPeriodicBoundaryConditions():
        return "none, so the system is not periodic"
    a, b, c = box = molecules.box
    angles = np.degrees([angle(b, c), angle(a, c), angle(a, b)])
    shape = "" if np.allclose(angles, 90) else " with angles of " + ", ".join(f"{each:.2f}°" for each in angles)
    return f"periodic, {sides(box)}{shape}"


def _method(system: openmm.System) -> str:
    force = nonbonded_of(system)
    if force is None:
        return "that of the System's own forces"
    names = {force.NoCutoff: "all pairs", force.PME: "PME", force.LJPME: "PME, for Lennard-Jones too"}
    method = (names | {force.Ewald: "Ewald"}).get(force.getNonbondedMethod())
    method = method or f"reaction field with a dielectric constant of {force.getReactionFieldDielectric():g}"
    is_implicit = any("GB" in type(each).__name__ for each in system.getForces())
    return f"{method}, in implicit solvent" if is_implicit else method


def _cutoffs(system: openmm.System, md: Md) -> str:
    forces = [force for force in pair_forces(system) if force.getNonbondedMethod() != force.NoCutoff]
    if not forces:
        return "none"
    text = " and ".join(dict.fromkeys(f"{force.getCutoffDistance()._value:g} nm" for force in forces))
    starts = [force.getSwitchingDistance()._value for force in forces if force.getUseSwitchingFunction()]
    if md.force_switch_start and any(force.getName() == FORCE_SWITCHED for force in forces):
        return f"{text}, with the Lennard-Jones force switched off from {md.force_switch_start:g} nm"
    return f"{text}, with the Lennard-Jones energy switched off from {starts[-1]:g} nm" if starts else text


def _barostat(system: openmm.System) -> str:
    for force in system.getForces():
        if "Barostat" in type(force).__name__ and force.getFrequency():
            kind = type(force).__name__.removeprefix("MonteCarlo").removesuffix("Barostat").lower() or "isotropic"
            pressures = dict.fromkeys(f"{each:g}" for each in np.ravel(force.getDefaultPressure()._value))
            text = f"{kind} at {', '.join(pressures)} bar"
            if isinstance(force, openmm.MonteCarloMembraneBarostat):
                text += f", with a surface tension of {force.getDefaultSurfaceTension()._value:g} bar nm"
            return text
    return "none, so the volume is constant" if system.usesPeriodicBoundaryConditions() else "none"


def _constraints(molecules: Molecules) -> str:
    system, atoms = molecules.system, list(molecules.topology.atoms())
    waters = {residue.index for residue in molecules.topology.residues() if is_water(residue)}
    in_water, to_hydrogen, others = Counter[int](), 0, 0
    for index in range(system.getNumConstraints()):
        first, second = (atoms[i] for i in system.getConstraintParameters(index)[:2])
        if first.residue.index in waters:
            in_water[first.residue.index] += 1
        elif app.element.hydrogen in (first.element, second.element):
            to_hydrogen += 1
        else:
            others += 1
    rigid = sum(count >= 3 for count in in_water.values())
    counts = {"bonds to hydrogen": to_hydrogen, "other bonds": others}
    counts |= {"rigid waters": rigid, "waters that are not rigid": len(waters) - rigid}
    return ", ".join(f"{count} {name}" for name, count in counts.items() if count) or "none"


def _masses(molecules: Molecules, md: Md) -> str:
    system, hydrogens, virtual, fixed = molecules.system, set(), 0, 0
    waters = {residue.index for residue in molecules.topology.residues() if is_water(residue)}
    for atom in molecules.topology.atoms():
        mass = system.getParticleMass(atom.index)._value
        if system.isVirtualSite(atom.index):
            virtual += 1
        elif mass == 0:
            fixed += 1
        elif atom.element is app.element.hydrogen and atom.residue.index not in waters:
            hydrogens.add(round(mass, 2))
    parts = {
        f"hydrogens of {' or '.join(f'{mass:g}' for mass in sorted(hydrogens))} amu": hydrogens,
        "rigid water lightened to 4 and 1.5 amu": md.light_water and waters,
        f"{virtual} virtual sites": virtual,
        f"{fixed} atoms without mass, which are fixed": fixed,
    }
    return ", ".join(text for text, applies in parts.items() if applies) or "as in the files"


def _restraints(system: openmm.System) -> str:
    counts: Counter[str] = Counter()
    for force in system.getForces():
        is_outer = isinstance(force, openmm.CustomExternalForce | openmm.CustomCentroidBondForce | openmm.CustomCVForce)
        if is_outer or "restraint" in force.getName().lower():
            counters = (
                getattr(force, f"getNum{terms}", None) for terms in ("Bonds", "Angles", "Torsions", "Particles")
            )
            counts[force.getName()] += next((counter() for counter in counters if counter), 1)
    return ", ".join(f"{name} ({count})" for name, count in counts.items() if count) or "none in the files"


def _net_charge(system: openmm.System) -> str:
    force = nonbonded_of(system)
    if force is None:
        return "not known"
    parameters = range(force.getNumGlobalParameters())
    values = {force.getGlobalParameterName(i): force.getGlobalParameterDefaultValue(i) for i in parameters}
    offsets = map(force.getParticleParameterOffset, range(force.getNumParticleParameterOffsets()))
    charge = sum(values[name] * scale for name, _, scale, *_ in offsets)  # a hybrid's charges are all offsets
    charge = round(charge + sum(force.getParticleParameters(i)[0]._value for i in range(force.getNumParticles())), 3)
    has_background = abs(charge) > 0.01 and force.getNonbondedMethod() >= force.Ewald
    return f"{charge + 0.0:g} e" + (", which PME offsets with a uniform background" if has_background else "")
