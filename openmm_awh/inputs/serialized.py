"""Systems and States that OpenMM has written as XML."""

import math
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import openmm

from ..errors import InputError
from .lennard_jones import nonbonded_of
from .reader import polarizable_refusal
from .settings import Md


def deserialize(path: Path, kind: type) -> Any:
    root = ElementTree.parse(path).getroot()
    if any(element.get("type") == "PythonForce" for element in root.iter()):
        raise InputError(f"{path.name} holds a PythonForce, and a job never runs code. Use AWHReporter in a script.")
    if root.tag == "ForceField":
        raise InputError(f"{path.name} is a force field, not a serialized {kind.__name__}. Give it as forcefield.")
    if root.get("type") != kind.__name__:
        raise InputError(f"{path.name} is not a serialized {kind.__name__}.")
    return openmm.XmlSerializer.deserialize(ElementTree.tostring(root, encoding="unicode"))


def read_system(path: Path, md: Md) -> openmm.System:
    """It is used as it is, so a setting that would build it otherwise is refused."""
    system = deserialize(path, openmm.System)
    if any(isinstance(force, openmm.DrudeForce) for force in system.getForces()):
        raise polarizable_refusal(path.name, "Drude")
    for name, holds in _settings_that_hold(system, md).items():
        if name in md.given and not holds:
            raise InputError(
                f"{name} in [md] would be ignored: {path.name} is a finished System, and was built otherwise. "
                f"Leave {name} out, or build the System with it."
            )
    return system


def _settings_that_hold(system: openmm.System, md: Md) -> dict[str, bool]:
    masses = [system.getParticleMass(i)._value for i in range(system.getNumParticles())]
    lighter = [min(masses[i] for i in system.getConstraintParameters(k)[:2]) for k in range(system.getNumConstraints())]
    has_heavy_constraints = any(mass > 4.5 for mass in lighter)
    holds = {
        "hydrogen_mass": md.hydrogen_mass is None or any(abs(mass - md.hydrogen_mass) < 0.05 for mass in masses),
        "constraints": {
            "none": not has_heavy_constraints,
            "hbonds": bool(lighter) or not any(0 < mass < 4.5 for mass in masses),
            "allbonds": has_heavy_constraints or not _has_bond_terms(system),
        }[md.constraints],
        "implicit_solvent": any("GB" in type(force).__name__ for force in system.getForces()),
        "force_switch": md.force_switch is None,
    }
    force = nonbonded_of(system)
    if force is None:
        return holds | dict.fromkeys(("nonbonded_method", "cutoff", "switch", "dispersion_correction"), False)
    methods = {force.NoCutoff: "no_cutoff", force.PME: "pme", force.LJPME: "pme", force.Ewald: "ewald"}
    switch = force.getSwitchingDistance()._value if force.getUseSwitchingFunction() else 0.0
    return holds | {
        "nonbonded_method": md.nonbonded_method in ("auto", methods.get(force.getNonbondedMethod(), "reaction_field")),
        "cutoff": math.isclose(md.cutoff, force.getCutoffDistance()._value),
        "switch": math.isclose(md.switch or 0.0, switch),
        "dispersion_correction": md.dispersion_correction in (None, force.getUseDispersionCorrection()),
    }


def _has_bond_terms(system: openmm.System) -> bool:
    return any(isinstance(force, openmm.HarmonicBondForce) and force.getNumBonds() for force in system.getForces())
