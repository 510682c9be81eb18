"""A molecule's bonded terms as plain data, whichever forces held them, and forces that scale them."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import openmm

from ...errors import InputError
from ..alchemy.screening import label


@dataclass(frozen=True)
class Form:
    """The energy of one kind of term, in the language of OpenMM's custom force of that `kind`."""

    kind: str  # "Bond", "Angle", "Torsion" or "CompoundBond"
    energy: str
    parameters: tuple[str, ...]


@dataclass(frozen=True)
class BondedTerm:
    form: Form
    atoms: tuple[int, ...]
    values: tuple[float, ...]
    scale: str = "1"  # an expression in Context parameters

    def moved(self, places: Sequence[int]) -> "BondedTerm":
        return replace(self, atoms=tuple(places[atom] for atom in self.atoms))


HARMONIC_BOND = Form("Bond", "k / 2 * (r - r0)^2", ("r0", "k"))
_PERIODIC_TORSION = Form("Torsion", "k * (1 + cos(n * theta - phase))", ("n", "phase", "k"))
_STANDARD = {
    openmm.HarmonicBondForce: HARMONIC_BOND,
    openmm.HarmonicAngleForce: Form("Angle", "k / 2 * (theta - theta0)^2", ("theta0", "k")),
    openmm.PeriodicTorsionForce: _PERIODIC_TORSION,
    openmm.RBTorsionForce: Form(
        "Torsion",
        "c0 + x * (c1 + x * (c2 + x * (c3 + x * (c4 + x * c5)))); x = -cos(theta)",
        ("c0", "c1", "c2", "c3", "c4", "c5"),
    ),
}
_CUSTOM = {
    openmm.CustomBondForce: "Bond",
    openmm.CustomAngleForce: "Angle",
    openmm.CustomTorsionForce: "Torsion",
    openmm.CustomCompoundBondForce: "CompoundBond",
}
_NOT_BONDED = (openmm.NonbondedForce, openmm.CustomNonbondedForce, openmm.CMMotionRemover, openmm.AndersenThermostat)


def bonded_terms(system: openmm.System) -> list[BondedTerm]:
    """Of a System that holds one molecule. A force whose terms cannot be scaled one by one is refused."""
    terms = []
    for force in system.getForces():
        has_tables = isinstance(force, openmm.CustomCompoundBondForce) and force.getNumTabulatedFunctions()
        if type(force) in _STANDARD:
            terms += _standard_terms(force, _STANDARD[type(force)])
        elif type(force) in _CUSTOM and not has_tables:
            terms += _custom_terms(force, _CUSTOM[type(force)])
        elif not _is_without_terms(force):
            raise InputError(
                f"The {label(force)} acts on the ligand, and cannot be mixed with another ligand's. "
                "Use parameters without it, or two absolute calculations."
            )
    # One without a height adds nothing, but its force is NaN where its atoms are in line, as in a nitrile.
    return [term for term in terms if not _is_flat_torsion(term)]


def forces_of(terms: Iterable[BondedTerm], defaults: Mapping[str, float]) -> list[openmm.Force]:
    """One for each form and scale. `defaults` holds the Context parameters that scales may use."""
    forces: dict[tuple[Form, int, str], Any] = {}
    for term in terms:
        key = (term.form, len(term.atoms), term.scale)
        if key not in forces:
            forces[key] = _empty_force(*key, defaults)
        if term.form.kind == "CompoundBond":
            forces[key].addBond(term.atoms, term.values)
        else:
            getattr(forces[key], f"add{term.form.kind}")(*term.atoms, term.values)
    return list(forces.values())


def _empty_force(form: Form, size: int, scale: str, defaults: Mapping[str, float]) -> openmm.Force:
    energy, separator, definitions = form.energy.partition(";")
    energy = f"({scale}) * ({energy}){separator}{definitions}"
    kind = getattr(openmm, f"Custom{form.kind}Force")
    force = kind(size, energy) if form.kind == "CompoundBond" else kind(energy)
    force.setName(f"the ligands' {_noun(form.kind).lower()}s")
    for name in form.parameters:
        getattr(force, f"addPer{_noun(form.kind)}Parameter")(name)
    for name in sorted(defaults.keys() & set(scale.split())):
        force.addGlobalParameter(name, defaults[name])
    return force


def _noun(kind: str) -> str:
    return kind.removeprefix("Compound")


def _rows(force: openmm.Force, kind: str) -> list[list[Any]]:
    count = getattr(force, f"getNum{_noun(kind)}s")()
    return [getattr(force, f"get{_noun(kind)}Parameters")(index) for index in range(count)]


def _standard_terms(force: openmm.Force, form: Form) -> list[BondedTerm]:
    size = len(form.parameters)
    return [
        BondedTerm(form, tuple(row[:-size]), tuple(float(getattr(value, "_value", value)) for value in row[-size:]))
        for row in _rows(force, form.kind)
    ]


def _custom_terms(force: openmm.Force, kind: str) -> list[BondedTerm]:
    count = getattr(force, f"getNumPer{_noun(kind)}Parameters")()
    names = tuple(getattr(force, f"getPer{_noun(kind)}ParameterName")(index) for index in range(count))
    parts = [force.getEnergyFunction().strip().rstrip(";")]
    for index in range(force.getNumGlobalParameters()):
        parts.append(f"{force.getGlobalParameterName(index)} = {force.getGlobalParameterDefaultValue(index)!r}")
    form = Form(kind, "; ".join(parts), names)
    return [
        BondedTerm(form, tuple(row[0] if kind == "CompoundBond" else row[:-1]), tuple(row[-1]))
        for row in _rows(force, kind)
    ]


def _is_without_terms(force: openmm.Force) -> bool:
    is_empty_map = isinstance(force, openmm.CMAPTorsionForce) and not force.getNumTorsions()
    return is_empty_map or isinstance(force, _NOT_BONDED) or "Barostat" in type(force).__name__


def _is_flat_torsion(term: BondedTerm) -> bool:
    heights = term.values[-1:] if term.form == _PERIODIC_TORSION else term.values
    return term.form.kind == "Torsion" and bool(heights) and not any(heights)
