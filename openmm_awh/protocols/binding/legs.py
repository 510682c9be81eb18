"""The two runs of a binding calculation, and their terms of the cycle."""

import dataclasses
import math
from functools import partial
from typing import Any

import numpy as np
import openmm

from ...building.assembly import assemble
from ...building.barostat import with_barostat
from ...building.co_ions import NEUTRAL
from ...building.solvation import solvate
from ...coordinates.alchemy.alchemical import Alchemical
from ...coordinates.probe import has_tail
from ...core.grid import Axis
from ...errors import InputError
from ...inputs.files import read_molecules
from ...inputs.lennard_jones import charges_of, pair_coefficients
from ...inputs.molecules import Molecules
from ...inputs.selection import describe, select
from ...inputs.settings import Md
from ...results.terms import Answer, LegTerms, Site, Term
from ...units import BOLTZMANN
from ..decoupling import SOLVENT_LENGTH, uncharged_state
from ..description import Description
from ..leg import Choice, Leg
from .complex import Complex, waters_of
from .ions import CounterIons, choose_ions, solvated_with_ions
from .restraints import SITE, RestrainedAlchemical, Restraint

COMPLEX_LENGTH = 10_000.0  # ps
FEW_MOLECULES = 10
_OF_THE_COMPLEX = ("system", "box", "index")  # keys of [system]
_CYCLE = Answer("ΔG° of binding", "ΔG° is for the free ligand at 1 M → the complex; negative means that it binds.")


def complex_leg(complex: Complex, md: Md) -> Leg:
    """With the restraint that the starting positions would give, until the equilibration gives a better one."""

    def choose(context: openmm.Context) -> dict[str, Any]:
        return dataclasses.asdict(complex.restraint(complex.watch(context, md), md.time_step))

    def leg_with(chosen: dict[str, Any]) -> Leg:
        complex.check_same(Restraint(**chosen))
        return _restrained_leg(complex, Restraint(**chosen), md)

    first = _restrained_leg(complex, complex.restraint(complex.starting_frames(), md.time_step), md)
    setup = first.setup | {"restraint": f"{first.setup['restraint']} It is chosen anew after the equilibration."}
    return dataclasses.replace(first, setup=setup, choice=Choice("the restraint", choose, leg_with))


def solvent_leg(complex: Complex, description: Description) -> Leg | None:
    """None in vacuum, where the decoupled ligand already is the free one."""
    source, settings = complex.molecules, complex.settings
    counter, ligand = complex.counter_ions, list(range(len(complex.ligand)))
    if settings.solvent_topology is not None:
        molecules, ligand, ion, counter = _given_solvent(complex, description)
    elif counter:
        cutoff = longest_cutoff(source.system)
        molecules, counter = solvated_with_ions(source, complex.ligand, complex.waters[0], cutoff, counter)
        ion = counter.atoms
    elif complex.waters and source.system.usesPeriodicBoundaryConditions():
        molecules = solvate(source, complex.ligand, complex.waters[0], longest_cutoff(source.system), complex.ion)
        ion = list(range(len(ligand), len(ligand) + len(complex.ion)))
    elif complex.waters or complex.ion or count_molecules(source) > FEW_MOLECULES:
        raise InputError("The solvent leg can only be built from a periodic box of water. Give solvent_topology.")
    else:
        return None
    with_barostat(molecules, dataclasses.replace(description.md, barostat="auto"), required=False)
    setup = _selections(molecules, {"ligand": ligand, "counter-ion": ion})
    setup |= {"counter-ion": counter.in_words} if counter else {}
    coordinate = counter.alchemical(ligand, settings) if counter else settings.alchemical(ligand, ion)
    return Leg("solvent", molecules, [coordinate], _solvent_terms, SOLVENT_LENGTH, setup=setup)


def _alchemical_in(complex: Complex) -> Alchemical:
    settings = complex.settings
    if complex.counter_ions:
        return complex.counter_ions.alchemical(complex.ligand, settings)
    is_in_vacuum = settings.solvent_topology is None and not complex.molecules.system.usesPeriodicBoundaryConditions()
    if is_in_vacuum and abs(complex.charge) > NEUTRAL and not complex.ion:
        settings = dataclasses.replace(settings, allow_net_charge=True)  # there is no box for it to depend on
    return settings.alchemical(complex.ligand, complex.ion)


def _restrained_leg(complex: Complex, restraint: Restraint, md: Md) -> Leg:
    settings, molecules = complex.settings, complex.molecules
    coordinate = RestrainedAlchemical(_alchemical_in(complex), restraint)
    terms = partial(_complex_terms, restraint, settings.symmetry, BOLTZMANN * md.temperature)
    notes = list(settings.notes)
    if not complex.waters and settings.solvent_topology is None:
        notes.append("The complex has no solvent, so this is binding in vacuum.")
    if settings.symmetry > 1 and restraint.kind == "distance":
        notes.append("A distance restraint lets the ligand take every pose, so the symmetry number counts them twice.")
    setup = _selections(molecules, {"ligand": complex.ligand, "counter-ion": complex.ion, "site": restraint.site})
    setup |= {"counter-ion": complex.counter_ions.in_words} if complex.counter_ions else {}
    setup["restraint"] = _in_words(restraint, molecules)
    return Leg("complex", molecules, [coordinate], terms, COMPLEX_LENGTH, setup=setup, notes=tuple(notes))


def _complex_terms(restraint: Restraint, symmetry: int, kt: float, axis: Axis) -> LegTerms:
    uncharged, restrained = uncharged_state(axis), len(restraint.scales)
    return LegTerms(
        Answer("complex leg", "From the decoupled ligand at 1 M to the complex."),
        (
            Term("complex: Lennard-Jones on", axis.size - 1, uncharged),
            Term("complex: charges on", uncharged, restrained),
            Term("complex: restraint off", restrained, 0),
        ),
        {"restraint on, from 1 M": restraint.confinement(kt), f"symmetry number {symmetry}": math.log(1 / symmetry)},
        _CYCLE,
        Site(SITE, restraint.largest),
        dataclasses.asdict(restraint),
    )


def _solvent_terms(axis: Axis) -> LegTerms:
    uncharged = uncharged_state(axis)
    return LegTerms(
        Answer("solvent leg", "From the ligand in solvent to the decoupled ligand."),
        (Term("solvent: charges off", 0, uncharged), Term("solvent: Lennard-Jones off", uncharged, axis.size - 1)),
        cycle=_CYCLE,
    )


def _selections(molecules: Molecules, groups: dict[str, list[int]]) -> dict[str, str]:
    return {label: describe(atoms, molecules) for label, atoms in groups.items() if atoms}


def _in_words(restraint: Restraint, molecules: Molecules) -> str:
    stiffness = f"at {restraint.stiffness:g} times the usual stiffness"
    if restraint.kind == "distance":
        return f"A wall at {restraint.centers[0]:g} nm from the centre of the site, {stiffness}."
    anchors = "; ".join(describe([atom], molecules) for atom in restraint.anchors)
    angles = ", ".join(f"{math.degrees(angle):.0f}°" for angle in restraint.centers[1:])
    return f"Boresch's, on the atoms {anchors}; at {restraint.centers[0]:.3f} nm and {angles}, {stiffness}."


def _given_solvent(
    complex: Complex, description: Description
) -> tuple[Molecules, list[int], list[int], CounterIons | None]:
    settings = complex.settings
    assert settings.solvent_topology
    # The keys of the complex's own files do not carry over; its force field does.
    own = {name: default for name, default in description.system.defaults().items() if name in _OF_THE_COMPLEX}
    own |= {"topology": settings.solvent_topology, "coordinates": settings.solvent_coordinates}
    molecules = read_molecules(dataclasses.replace(description.system, given=frozenset(), **own), description.md)
    if not molecules.system.usesPeriodicBoundaryConditions():
        raise InputError("solvent_topology must hold the ligand in a box of solvent. Leave it out to have one built.")
    selection = settings.ligand if settings.solvent_ligand is None else settings.solvent_ligand
    ligand = sorted(select(selection, molecules, "solvent_ligand"))
    counter = complex.counter_ions and choose_ions(molecules, ligand, round(complex.charge), complex.counter_ions)
    if counter:
        ion = counter.atoms
    else:
        ion = select(settings.counter_ion, molecules, "counter_ion in the solvent leg") if complex.ion else []
    there = _physics(complex.molecules, complex.ligand + complex.ion)
    for name, here in _physics(molecules, ligand + ion).items():
        if name in there and (len(here) != len(there[name]) or not np.allclose(here, there[name], 1e-3, 1e-4)):
            raise InputError(
                f"The two legs differ in {name}. Build them alike and check solvent_ligand, or leave out "
                "solvent_topology to have that leg built from the complex."
            )
    return molecules, ligand, ion, counter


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
    charges = charges_of(molecules.system)
    waters = [water for water in waters_of(molecules.topology, solute) if abs(charges[water].sum()) < NEUTRAL]
    for name, atoms in ({"ligand": solute} | ({"water": waters[0]} if waters else {})).items():
        found[f"the {name}'s atoms or charges"] = sorted(charges[atoms])
        a, b = pair_coefficients(assemble(molecules.system, [atoms]))
        found[f"the {name}'s Lennard-Jones parameters"] = np.sort([1e6 * np.diag(a), 1e3 * np.diag(b)]).ravel()
    return found


def longest_cutoff(system: openmm.System) -> float:
    return max(force.getCutoffDistance()._value for force in system.getForces() if hasattr(force, "getCutoffDistance"))


def count_molecules(molecules: Molecules) -> int:
    """In a periodic box; many of them are a solvent, whatever its name."""
    if not molecules.system.usesPeriodicBoundaryConditions():
        return 0
    reference = openmm.Platform.getPlatformByName("Reference")
    return len(openmm.Context(molecules.system, openmm.VerletIntegrator(0.001), reference).getMolecules())
