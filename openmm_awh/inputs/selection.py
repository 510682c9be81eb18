"""Atoms by index, or by the labels that their files give them."""

from typing import Any

import numpy as np
from openmm import app

from ..coordinates.geometry import atom_indices, check_in_range
from ..core.logspace import Array
from ..errors import InputError
from .atom_table import AtomTable
from .molecules import Molecules, warn
from .selection_language import FLAGS, Selection, Test, Unreadable, parse, tests_of

_SHOWN = 4  # atoms or residues
_TELL_APART = ("chain", "chainid", "segname", "icode", "resid")


def select(selection: Any, molecules: Molecules, what: str) -> list[int]:
    if isinstance(selection, str) and selection.strip().isdecimal():
        selection = int(selection)
    if not isinstance(selection, str):
        atoms = atom_indices(selection, what)
        check_in_range(atoms, molecules.topology.getNumAtoms(), what)
        return atoms
    try:
        return np.flatnonzero(_by_words(selection, molecules, f'{what}: the selection "{selection}"')).tolist()
    except (Unreadable, RecursionError) as problem:
        raise InputError(f'{what}: cannot read the selection "{selection}". {problem}') from None


def describe(atoms: list[int], molecules: Molecules) -> str:
    """A few atoms by name; of more, also their count and their first residues."""
    every = list(molecules.topology.atoms())
    named = ", ".join(f"{i} ({_residue_label(every[i].residue, molecules)} {every[i].name})" for i in atoms[:_SHOWN])
    if len(atoms) <= _SHOWN:
        return named
    residues = list(dict.fromkeys(every[i].residue for i in atoms))
    listed = ", ".join(_residue_label(residue, molecules) for residue in residues[:_SHOWN])
    if len(residues) > _SHOWN:
        listed = f"{len(residues)} residues: {listed} … {_residue_label(residues[-1], molecules)}"
    return f"{named} … {len(atoms)} atoms in all, of {listed}"


def _residue_label(residue: app.Residue, molecules: Molecules) -> str:
    """With its chain or segment, where another residue has the same name and number."""
    places = molecules.labels.chains if any(molecules.labels.chains) else molecules.labels.segments
    alike = sum((each.name, each.id) == (residue.name, residue.id) for each in molecules.topology.residues())
    prefix = f"{places[residue.index]}:" if alike > 1 and places and places[residue.index] else ""
    return f"{prefix}{residue.name}{residue.id}{residue.insertionCode.strip()}"


def _by_words(text: str, molecules: Molecules, subject: str) -> Array:
    table = AtomTable(molecules)
    selection = _parsed(text.strip(), table, molecules, subject)
    names = {test.name for test in tests_of(selection)}
    reading, chosen = "", table.matches(selection)
    if names & {"name", "resname"}:
        standard = table.matches(selection, "standard names")
        if not chosen.any():
            reading, chosen = "standard names", standard
        elif standard.any() and (standard != chosen).any():
            warn(
                f"{subject} takes {chosen.sum()} atoms, by the names in the file. By the standard names of the "
                f"Protein Data Bank it would take {standard.sum()}, not all the same."
            )
    if "resSeq" in names and molecules.labels.other_numbers:
        other = table.matches(selection, "other numbers")
        if not chosen.any():
            reading, chosen = "other numbers", other
        elif other.any() and (other & ~chosen).any():
            raise InputError(
                f"{subject} is ambiguous, since the files number the residues in two ways. It is either "
                f"{_first(chosen, molecules)} or {_first(other, molecules)}. Use resid, which counts from 0, or index."
            )
    if not chosen.any():
        raise InputError(f"{subject} matches no atoms. {_hint(names, table, text)}")
    if "resSeq" in names and reading != "other numbers":
        _check_numbers_unique(selection, chosen & ~table.matches(selection, "no numbers"), table, molecules, subject)
    return chosen


def _parsed(text: str, table: AtomTable, molecules: Molecules, subject: str) -> Selection:
    """The name of an index group needs no keyword when it stands alone."""
    if text.lower() not in (name.lower() for name, _ in molecules.labels.groups) or text in FLAGS:
        return parse(text, table.labels)
    if text.lower() in FLAGS and (table.group(text) != table.column(FLAGS[text.lower()])).any():
        raise InputError(
            f'{subject} is ambiguous. Write "group {text}" for the index group, or "{text.lower()}" for the keyword.'
        )
    return Test("group", "in", (text,))


def _check_numbers_unique(
    selection: Selection, by_number: Array, table: AtomTable, molecules: Molecules, subject: str
) -> None:
    """A number must mean one residue, unless the selection says which chains or segments it is to cover."""
    tests = tests_of(selection)
    keys = ["resSeq", *(test.name for test in tests if test.name in _TELL_APART)]
    plain = {
        value for test in tests if test.name == "resSeq" and test.relation in ("in", "==") for value in test.values
    }
    atoms = np.flatnonzero(by_number)
    seen: dict[tuple[Any, ...], int] = {}
    for atom in atoms[np.unique(table.column("resid")[atoms], return_index=True)[1]].tolist():
        is_in_range = str(table.column("resSeq")[atom]) not in plain
        label = tuple(table.column(key)[atom] for key in keys + (["icode"] if is_in_range else []))
        if label in seen:
            first, second = (table.column("resid")[index] for index in (seen[label], atom))
            raise InputError(
                f"{subject} is ambiguous, since several residues have the number {label[0]}: atom "
                f"{describe([seen[label]], molecules)} is in one, and {describe([atom], molecules)} in another. Add "
                f'chain, segname or icode, with several values if all are meant, or use "resid {first}" or '
                f'"resid {second}".'
            )
        seen[label] = atom


def _first(chosen: Array, molecules: Molecules) -> str:
    return f"{chosen.sum()} atoms from {describe([int(chosen.argmax())], molecules)} on"


def _hint(names: set[str], table: AtomTable, text: str) -> str:
    hints = []
    for name, plural in (("resname", "residues"), ("segname", "segments"), ("chain", "chains")):
        if name == "resname" or name in names:
            labels = [label for label in dict.fromkeys(table.column(name).tolist()) if label]
            listed = ", ".join(labels[:12]) + (" …" if len(labels) > 12 else "")
            hints.append(f"The {plural} are named {listed}." if labels else f"The files name no {plural}.")
    if names & {"resid", "resSeq"}:
        hints.append("resid counts from 0, and resSeq is the file's number.")
    if "*" in text and "=~" not in text:
        hints.append("A star is no wildcard; write name =~ 'C.*'.")
    return " ".join(hints)
