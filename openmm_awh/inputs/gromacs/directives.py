"""A topology file, sorted by directive."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from openmm import app

from ...errors import InputError, suggestion
from ..reader import Line
from .parameters import TYPE_DIRECTIVES, AtomType, Parameters, numbers

# The directives within a molecule, and how many atoms lead their lines.
ATOM_COUNTS = {
    "bonds": 2,
    "pairs": 2,
    "pairs_nb": 2,
    "angles": 3,
    "dihedrals": 4,
    "cmap": 5,
    "exclusions": 0,
    "constraints": 2,
    "settles": 1,
    "virtual_sites1": 2,
    "virtual_sites2": 3,
    "virtual_sites3": 4,
    "virtual_sites4": 5,
    "virtual_sitesn": 1,
    "position_restraints": 1,
    "distance_restraints": 2,
    "dihedral_restraints": 4,
    "orientation_restraints": 2,
    "angle_restraints": 4,
    "angle_restraints_z": 2,
    "polarization": 2,
    "water_polarization": 5,
    "thole_polarization": 4,
}
_WITHOUT_EFFECT = ("system", "implicit_genborn_params", "implicit_surface_params")  # in GROMACS too
_OTHERS = ("defaults", "atomtypes", "moleculetype", "atoms", "molecules", "intermolecular_interactions")
_KNOWN = {name.replace("_", ""): name for name in (*ATOM_COUNTS, *TYPE_DIRECTIVES, *_WITHOUT_EFFECT, *_OTHERS)}
_LIGHTEST_HEAVY_ATOM = 4.5  # amu; hydrogens are made as heavy as 4


@dataclass(frozen=True)
class Atom:
    name: str
    type: AtomType
    residue_name: str
    residue_number: str
    insertion_code: str
    charge: float
    mass: float
    element: app.Element | None
    has_state_b: bool
    line: Line


@dataclass
class MoleculeType:
    """Its interactions are read only if it is used, so that a library of molecules may hold anything."""

    name: str
    excluded_bonds: int
    atoms: list[Atom] = field(default_factory=list)
    entries: list[tuple[str, Line]] = field(default_factory=list)


class Directives:
    def __init__(self, lines: Iterable[Line]) -> None:
        self.parameters = Parameters()
        self.molecule_types: dict[str, MoleculeType] = {}
        self.molecules: list[tuple[MoleculeType, int]] = []
        self.intermolecular = MoleculeType("the system", 0)
        self._current: MoleculeType | None = None
        directive = None
        for line in lines:
            if line.text.startswith("["):
                directive = _directive(line)
                if directive == "intermolecular_interactions":
                    self._current = self.intermolecular
            elif directive is not None and not line.text.startswith("*"):  # force fields begin with a banner
                self._read(directive, line)

    def _read(self, directive: str, line: Line) -> None:
        if directive == "defaults":
            self.parameters.read_defaults(line)
        elif directive == "atomtypes":
            self.parameters.read_atom_type(line)
        elif directive in TYPE_DIRECTIVES:
            self.parameters.read_type(directive, line)
        elif directive == "moleculetype":
            name, excluded_bonds = _name_and_count(line, directive)
            if name in self.molecule_types:
                raise line.error(f"the molecule type {name} is defined a second time.")
            self._current = self.molecule_types[name] = MoleculeType(name, excluded_bonds)
        elif directive == "molecules":
            name, count = _name_and_count(line, directive)
            kind = self._molecule_type(name, line)
            if count:
                self.molecules.append((kind, count))
        elif directive not in _WITHOUT_EFFECT:
            if self._current is None or directive == "intermolecular_interactions":
                raise line.error(f"this line of [ {directive} ] belongs to no [ moleculetype ] or interaction.")
            if directive == "atoms":
                self._current.atoms.append(self._atom(line, len(self._current.atoms) + 1))
            else:
                self._current.entries.append((directive, line))

    def _molecule_type(self, name: str, line: Line) -> MoleculeType:
        alike = [known for known in self.molecule_types if known.lower() == name.lower()]
        if name not in alike and len(alike) != 1:
            raise line.error(f"there is no molecule type {name}. {suggestion(name, self.molecule_types)}")
        return self.molecule_types[name if name in alike else alike[0]]

    def _atom(self, line: Line, expected: int) -> Atom:
        words = line.text.split()
        residue = re.fullmatch(r"(-?\d+)([A-Za-z]?)", words[2]) if len(words) >= 5 else None
        if residue is None:
            raise line.error("a line of [ atoms ] has a number, a type, a residue's number and name, and a name.")
        if words[0].lstrip("0") != str(expected):
            raise line.error(f"[ atoms ] must be numbered in order, so this one is {expected} and not {words[0]}.")
        kind = self.parameters.atom_types.get(words[1])
        if kind is None:
            raise line.error(f"there is no atom type {words[1]}. Include its force field before this line.")
        charge, mass = *numbers(line, words[6:8]), *(kind.charge, kind.mass)[len(words[6:8]) :]
        state_b = numbers(line, words[9:11])
        has_state_b = words[8:9] not in ([], [kind.name]) or state_b != (charge, mass)[: len(state_b)]
        element = _element(words[4], kind, mass)
        return Atom(words[4], kind, words[3], residue[1], residue[2], charge, mass, element, has_state_b, line)


def _directive(line: Line) -> str:
    name = line.text.strip("[] \t").lower()
    letters = re.sub("[-_ ]", "", name).replace("dummies", "virtualsites")
    if letters not in _KNOWN:
        raise line.error(f"there is no directive [ {name} ]. {suggestion(name, _KNOWN.values())}")
    return _KNOWN[letters]


def _name_and_count(line: Line, directive: str) -> tuple[str, int]:
    words = line.text.split()
    if len(words) < 2 or not words[1].isdigit():
        raise InputError(f"{line}: a line of [ {directive} ] has a name and a whole number, not '{line.text}'.")
    return words[0], int(words[1])


def _element(name: str, kind: AtomType, mass: float) -> app.Element | None:
    """Without an atomic number, the mass tells calcium from an α carbon."""
    if mass == 0:
        return None
    if kind.atomic_number:
        return app.Element.getByAtomicNumber(kind.atomic_number)
    if mass < _LIGHTEST_HEAVY_ATOM and not name.upper().startswith(("HE", "C", "N")):
        return app.element.hydrogen
    letters, nearest = name.lstrip("0123456789").upper(), app.Element.getByMass(mass)
    is_near = abs(nearest.mass._value - mass) < 0.1
    if is_near and letters.startswith(nearest.symbol.upper()) and (mass > _LIGHTEST_HEAVY_ATOM or letters == "HE"):
        return nearest
    if letters[:1] in tuple("HCNOSP") and mass < 36:  # united atoms, and atoms that gave mass to their hydrogens
        is_ion = is_near and nearest.symbol in ("Na", "Cl")
        return nearest if is_ion else app.Element.getBySymbol(letters[0])
    return nearest if is_near else None
