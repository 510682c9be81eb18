"""The two runs of a binding calculation, and their terms of the cycle."""

import dataclasses
import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import openmm

from ..coordinates.probe import has_tail
from ..errors import InputError
from ..units import BOLTZMANN
from .assembly import assemble
from .complex import Complex, waters_of
from .files import Molecules, read_molecules
from .hydration import DEFAULT_LENGTH, NET_CHARGE_NOTE, uncharged_state
from .preparation import with_barostat
from .restraints import SITE, RestrainedAlchemical, Restraint
from .selection import describe, select
from .settings import Settings
from .solvation import solvate
from .task import Task
from .water import pair_coefficients

_COMPLEX_LENGTH = 10_000.0  # ps
_FEW_MOLECULES = 10
_CYCLE = {
    "convention": "ΔG° is for the free ligand at 1 M → the complex; negative means that it binds.",
    "total": "ΔG° of binding",
}


def complex_leg(complex: Complex, restraint: Restraint, settings: Settings) -> Task:
    coordinate = RestrainedAlchemical(complex.alchemical(complex.ligand, complex.ion), restraint)
    task = Task(complex.molecules, [coordinate], settings, "complex", default_length=_COMPLEX_LENGTH)
    axis = task.plan().rules.grid.axes[0]
    uncharged, restrained = uncharged_state(axis), len(restraint.scales)
    task.protocol = {
        "cycle": _CYCLE,
        "convention": "From the decoupled ligand at 1 M to the complex.",
        "total": "complex leg",
        "constants": {
            "restraint on, from 1 M": restraint.confinement(BOLTZMANN * settings.md.temperature),
            f"symmetry number {complex.symmetry}": -math.log(complex.symmetry) + 0.0,
        },
        "terms": [
            ["complex: Lennard-Jones on", axis.size - 1, uncharged],
            ["complex: charges on", uncharged, restrained],
            ["complex: restraint off", restrained, 0],
        ],
        "restraint": dataclasses.asdict(restraint),
        "site": {"observable": SITE, "largest": restraint.largest},
    }
    task.notes = [NET_CHARGE_NOTE] * bool(complex.request.allow_net_charge)
    if not complex.waters and complex.request.solvent_topology is None:
        task.notes.append("The complex has no solvent, so this is binding in vacuum.")
    if complex.symmetry > 1 and restraint.kind == "distance":
        task.notes.append(
            "A distance restraint lets the ligand take every pose, so the symmetry number counts them twice."
        )
    anchors = "; ".join(describe([atom], complex.molecules.topology) for atom in restraint.anchors)
    described = f"{restraint.kind} at {restraint.centers} in nm and rad, stiffness {restraint.stiffness:g}. {anchors}"
    task.molecules = dataclasses.replace(task.molecules, sources=task.molecules.sources | {"restraint": described})
    return task


def solvent_leg(complex: Complex, settings: Settings, forcefield: Sequence[Any]) -> Task | None:
    """None in vacuum, where the decoupled ligand already is the free one."""
    source, request = complex.molecules, complex.request
    if request.solvent_topology is not None:
        molecules, ligand, ion = _given_solvent(complex, settings, forcefield)
    elif complex.waters and source.system.usesPeriodicBoundaryConditions():
        molecules = solvate(source, complex.ligand, complex.waters[0], _longest_cutoff(source.system), complex.ion)
        ligand = list(range(len(complex.ligand)))
        ion = list(range(len(ligand), len(ligand) + len(complex.ion)))
    elif complex.waters or complex.ion or _count_molecules(source) > _FEW_MOLECULES:
        raise InputError("The solvent leg can only be built from a periodic box of water. Give solvent_topology.")
    else:
        return None
    with_barostat(molecules, settings.md, required=False)
    task = Task(molecules, [complex.alchemical(ligand, ion)], settings, "solvent", default_length=DEFAULT_LENGTH)
    axis = task.plan().rules.grid.axes[0]
    uncharged = uncharged_state(axis)
    task.protocol = {
        "cycle": _CYCLE,
        "convention": "From the ligand in solvent to the decoupled ligand.",
        "total": "solvent leg",
        "constants": {},
        "terms": [
            ["solvent: charges off", 0, uncharged],
            ["solvent: Lennard-Jones off", uncharged, axis.size - 1],
        ],
    }
    return task


def _given_solvent(
    complex: Complex, settings: Settings, forcefield: Sequence[Any]
) -> tuple[Molecules, list[int], list[int]]:
    request = complex.request
    molecules = read_molecules(settings.md, request.solvent_topology, request.solvent_coordinates, forcefield)
    if not molecules.system.usesPeriodicBoundaryConditions():
        raise InputError("solvent_topology must hold the ligand in a box of solvent. Leave it out to have one built.")
    selection = request.ligand if request.solvent_ligand is None else request.solvent_ligand
    ligand = sorted(select(selection, molecules.topology, "solvent_ligand"))
    ion = select(request.counter_ion, molecules.topology, "counter_ion in the solvent leg") if complex.ion else []
    there = _physics(complex.molecules, complex.ligand + complex.ion)
    for name, here in _physics(molecules, ligand + ion).items():
        if name in there and (len(here) != len(there[name]) or not np.allclose(here, there[name], 1e-3, 1e-4)):
            raise InputError(
                f"The two legs differ in {name}. Build them alike and check solvent_ligand, or leave out "
                "solvent_topology to have that leg built from the complex."
            )
    return molecules, ligand, ion


def _physics(molecules: Molecules, solute: list[int]) -> dict[str, Any]:
    """What must be the same in both legs. Atoms may be in another order."""
    force = next(f for f in molecules.system.getForces() if isinstance(f, openmm.NonbondedForce))
    switch = force.getSwitchingDistance()._value * force.getUseSwitchingFunction()
    found: dict[str, Any] = {
        "the nonbonded method, the cutoff or the switch": [
            force.getNonbondedMethod(),
            force.getCutoffDistance()._value,
            switch,
        ],
        "the dispersion correction": [float(any(map(has_tail, molecules.system.getForces())))],
    }
    waters = waters_of(molecules.topology, solute)
    for name, atoms in ({"ligand": solute} | ({"water": waters[0]} if waters else {})).items():
        found[f"the {name}'s atoms or charges"] = sorted(force.getParticleParameters(i)[0]._value for i in atoms)
        a, b = pair_coefficients(assemble(molecules.system, [atoms]))
        found[f"the {name}'s Lennard-Jones parameters"] = np.sort([1e6 * np.diag(a), 1e3 * np.diag(b)]).ravel()
    return found


def _longest_cutoff(system: openmm.System) -> float:
    return max(force.getCutoffDistance()._value for force in system.getForces() if hasattr(force, "getCutoffDistance"))


def _count_molecules(molecules: Molecules) -> int:
    """In a periodic box; many of them are a solvent, whatever its name."""
    if not molecules.system.usesPeriodicBoundaryConditions():
        return 0
    reference = openmm.Platform.getPlatformByName("Reference")
    return len(openmm.Context(molecules.system, openmm.VerletIntegrator(0.001), reference).getMolecules())
