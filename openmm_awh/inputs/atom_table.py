"""The labels of all atoms as columns, and the atoms that a parsed selection matches."""

import operator
import re
from collections.abc import Callable
from functools import cached_property

import numpy as np
from openmm import app

from ..core.logspace import Array
from ..errors import suggestion
from .molecules import Molecules, is_water
from .selection_language import Selection, Test, Unreadable

_NUMERIC = ("index", "resid", "resSeq", "chainid", "n_bonds", "mass")
_RELATIONS: dict[str, Callable[[Array, float], Array]] = {
    "<": operator.lt,
    "<=": operator.le,
    ">=": operator.ge,
    ">": operator.gt,
}
_NUCLEOTIDE = re.compile(r"[DR]?[ACGTU][35N]?")


class AtomTable:
    def __init__(self, molecules: Molecules) -> None:
        self._topology, self._labels = molecules.topology, molecules.labels
        self._atoms, self.residues = list(self._topology.atoms()), list(self._topology.residues())
        self._residue_of = np.array([atom.residue.index for atom in self._atoms], int)
        self._columns: dict[str, Array] = {}

    def column(self, name: str) -> Array:
        if name not in self._columns:
            self._columns[name] = self._make_column(name)
        return self._columns[name]

    @cached_property
    def labels(self) -> set[str]:
        return {str(label) for name in ("name", "resname", "segname") for label in np.unique(self.column(name))}

    def matches(self, selection: Selection, reading: str = "") -> Array:
        """By the files' own labels, or by another `reading`: "standard names", "other numbers" or "no numbers"."""
        if isinstance(selection, Test):
            return self._passes(selection, reading)
        parts = [self.matches(part, reading) for part in selection.parts]
        if selection.operator == "not":
            return ~parts[0]
        return np.all(parts, axis=0) if selection.operator == "and" else np.any(parts, axis=0)

    def group(self, name: str) -> Array:
        names = [known for known, _ in self._labels.groups]
        if not names:
            raise Unreadable("group needs an index file. Give the .ndx file as index in [system].")
        alike = [name] if name in names else [known for known in names if known.lower() == name.lower()]
        found = {frozenset(atoms) for known, atoms in self._labels.groups if known in alike}
        if not found:
            raise Unreadable(f"The index file has no group {name}. {suggestion(name, names)}")
        if len(found) > 1:
            raise Unreadable(f"The index file has {len(found)} different groups named {name}. Rename one.")
        return np.isin(self.column("index"), list(found.pop()))

    def _passes(self, test: Test, reading: str) -> Array:
        if not test.relation:
            return self.column(test.name)
        if test.name == "resSeq" and reading == "no numbers":
            return self.column("none")
        if test.relation == "!=":
            return ~self._passes(Test(test.name, "in", test.values), reading)
        if test.relation in ("in", "=="):
            return np.any([self._equals(test.name, value, reading) for value in test.values], axis=0)
        if test.name == "group" or (test.relation == "=~") == (test.name in _NUMERIC):
            raise Unreadable(f"{test.name} cannot go with {test.relation}.")
        column = self._readings(test.name, reading)[0]
        if test.relation == "=~":
            try:
                return np.isin(column, [label for label in np.unique(column) if re.match(test.values[0], label)])
            except re.error as error:
                raise Unreadable(f"{test.values[0]} is no regular expression: {error}.") from None
        bounds = [_number(test.name, value) for value in test.values]
        if test.relation == "to":
            return (bounds[0] <= column) & (column <= bounds[1])
        return _RELATIONS[test.relation](column, bounds[0])

    def _equals(self, name: str, value: str, reading: str) -> Array:
        if name == "group":
            return self.group(value)
        columns = self._readings(name, reading)
        if name == "resSeq" and (inserted := re.fullmatch(r"(-?\d+)([A-Za-z])", value)):
            return (columns[0] == int(inserted[1])) & self._equals("icode", inserted[2], reading)
        if name in _NUMERIC:
            return columns[0] == _number(name, value)
        for column in columns:
            if (found := column == value).any():
                return found
        alike = [label for label in np.unique(columns) if label.lower() == value.lower()]
        return next((found for column in columns if (found := np.isin(column, alike)).any()), self.column("none"))

    def _readings(self, name: str, reading: str) -> list[Array]:
        """The columns in which to look for a label, the first choice first."""
        if name in ("name", "resname"):
            columns = [self.column(name), self.column(f"standard {name}")]
            return columns[::-1] if reading == "standard names" else columns
        if name == "resSeq" and reading == "other numbers" and self._labels.other_numbers:
            return [np.array(self._labels.other_numbers)[self._residue_of]]
        return [self.column(name)]

    def _make_column(self, name: str) -> Array:
        atoms = self._atoms
        match name:
            case "all" | "none":
                return np.full(len(atoms), name == "all")
            case "index":
                return np.arange(len(atoms))
            case "name":
                return np.array([atom.name for atom in atoms])
            case "standard name":
                tables, residues = _standard_names()[1], self.column("standard resname").tolist()
                return np.array([tables.get(own, {}).get(atom.name, atom.name) for atom, own in zip(atoms, residues)])
            case "element":
                return np.array([atom.element.symbol if atom.element else "VS" for atom in atoms])
            case "mass":
                return np.array([atom.element.mass._value if atom.element else 0.0 for atom in atoms])
            case "n_bonds":
                ends = np.array([atom.index for bond in self._topology.bonds() for atom in bond], int)
                return np.bincount(ends, minlength=len(atoms))
            case "backbone":
                return self.column("protein") & np.isin(self.column("standard name"), ["C", "CA", "N", "O"])
            case "sidechain":
                is_main = self.column("backbone") | np.isin(self.column("standard name"), ["HA", "H"])
                return self.column("protein") & ~is_main
        return np.array(self._of_residues(name))[self._residue_of]

    def _of_residues(self, name: str) -> list[str] | list[int] | list[bool]:
        residues = self.residues
        standard = [_standard_names()[0].get(residue.name, residue.name) for residue in residues]
        match name:
            case "resid":
                return list(range(len(residues)))
            case "resSeq":
                return [int(each.id) if each.id.lstrip("-").isdigit() else each.index for each in residues]
            case "resname":
                return [residue.name for residue in residues]
            case "standard resname":
                return standard
            case "icode":
                return [residue.insertionCode.strip() for residue in residues]
            case "chainid":
                return [residue.chain.index for residue in residues]
            case "chain":
                return self._labels.chains or [""] * len(residues)
            case "segname":
                return self._labels.segments or [""] * len(residues)
            case "water":
                return [own == "HOH" or is_water(residue) for residue, own in zip(residues, standard)]
            case "nucleic":
                return [len(each) > 1 and bool(_NUCLEOTIDE.fullmatch(own)) for each, own in zip(residues, standard)]
        codes = _amino_acid_codes(set(standard))
        return [own in codes for own in standard] if name == "protein" else [codes.get(own, "") for own in standard]


def _number(name: str, value: str) -> float:
    try:
        return float(value)
    except ValueError:
        hint = ' A range is written as "1 to 5".' if re.fullmatch(r"\d+-\d+", value) else ""
        raise Unreadable(f"{name} takes numbers, and {value} is none.{hint}") from None


def _standard_names() -> tuple[dict[str, str], dict[str, dict[str, str]]]:
    """OpenMM's tables from other programs' names of residues and of atoms to those of the Protein Data Bank."""
    app.PDBFile._loadNameReplacementTables()
    return app.PDBFile._residueNameReplacements, app.PDBFile._atomNameReplacements


def _amino_acid_codes(names: set[str]) -> dict[str, str]:
    """Of those names that are amino acids or their caps. MDTraj knows the modified ones, and these are the rest."""
    import mdtraj

    topology = mdtraj.Topology()
    chain = topology.add_chain()
    residues = [topology.add_residue(name, chain) for name in names]
    protonated = {"H": "HSE HISA HISB HISD HISE HISH HIS1", "K": "LYN LYSH LYSN LSN", "C": "CYM CYS2 CYSH"}
    protonated |= {"D": "ASPH ASPP", "E": "GLUH GLUP", "R": "ARGN"}
    codes = {name: code for code, spellings in protonated.items() for name in spellings.split()}
    return codes | {residue.name: residue.code or "" for residue in residues if residue.is_protein}
