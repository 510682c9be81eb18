"""Files of small molecules without parameters: SDF, MOL, MOL2 and lists of SMILES."""

import dataclasses
import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

from rdkit import Chem

from ..errors import InputError
from ..storage.text import LARGEST_TABLE, read_text
from . import chemistry, smiles_file

SUFFIXES = (".sdf", ".sd", ".mol", ".mol2", ".smi")
CHARGE_FIELD = "atom.dprop.PartialCharge"  # of an SDF, as RDKit and OpenFF write it
_COUNTS = re.compile(r"[ \d]{6,}V[23]000\s*|[ \d]{2}\d[ \d]{2}\d(  [ \d]){6,}[ \d]*", re.IGNORECASE)
_MOL2 = "@<TRIPOS>MOLECULE"


@dataclass(frozen=True)
class Entry:
    """One molecule of a file."""

    name: str  # the user's text, or else its SMILES. It need not be unique.
    text: str  # of a file that holds it alone
    suffix: str  # of that file
    properties: dict[str, str]
    smiles: str  # canonical, in the protonation state that is given; empty if it cannot be read
    fault: str | None  # why it cannot be simulated, and the mend

    def __str__(self) -> str:
        return self.name


def is_small_molecule_file(path: object) -> bool:
    return isinstance(path, str | os.PathLike) and Path(path).suffix.lower() in SUFFIXES


def read_entries(path: str | os.PathLike[str]) -> list[Entry]:
    """Only a file that holds nothing is refused. A bad molecule has a `fault`."""
    path = Path(path)
    text = read_text(path, LARGEST_TABLE).replace("\x1a", "")
    if "\0" in text:
        raise InputError(f"{path.name} is not text. Unpack it, or save it as a plain SDF, MOL2 or list of SMILES.")
    if path.suffix.lower() == ".smi":
        entries = [entry_of_smiles(*row) for row in smiles_file.rows_of(text)]
    else:
        entries = list(_mol2_entries(text) if path.suffix.lower() == ".mol2" else _sdf_entries(text))
    if not entries:
        raise InputError(f"{path.name} holds no molecule. Check that it is the right file, with the right suffix.")
    return entries


def only_entry(path: Path, what: str) -> Entry:
    entries = read_entries(path)
    if len(entries) != 1:
        raise InputError(f"{what} takes one molecule, and {path.name} holds {len(entries)} molecules.")
    return entries[0]


def entry_of_smiles(smiles: str, name: str = "", properties: dict[str, str] | None = None) -> Entry:
    smiles, properties = _one_line(smiles), properties or {}
    entry = _examined(Entry("", smiles_file.as_text(smiles, "unnamed", {}), ".smi", properties, "", None))
    name = _one_line(name) or smiles or "unnamed"
    if not entry.smiles and name != smiles and entry_of_smiles(name).smiles:
        entry = dataclasses.replace(entry, fault=f"'{smiles}' is not a SMILES. Put the SMILES first, then the name.")
    return dataclasses.replace(entry, name=name, text=smiles_file.as_text(smiles, name, properties))


def molecule_of(entry: Entry) -> Chem.Mol:
    """With all hydrogens, in the file's order. It has a conformer only if the file is in 3D."""
    if entry.fault:
        raise InputError(f"{entry.name}: {entry.fault}")
    return chemistry.checked(_parsed(entry))


def _parsed(entry: Entry) -> Chem.Mol:
    if entry.suffix == ".smi":
        return chemistry.parse_smiles(next(smiles_file.rows_of(entry.text))[0])
    return chemistry.parse_mol2(entry.text) if entry.suffix == ".mol2" else chemistry.parse_molfile(entry.text)


def _examined(entry: Entry) -> Entry:
    try:
        molecule = _parsed(entry)
        entry = dataclasses.replace(entry, smiles=chemistry.canonical_smiles(molecule))
        chemistry.checked(molecule)
    except InputError as error:
        return dataclasses.replace(entry, fault=str(error))
    except (ValueError, RuntimeError) as error:  # of RDKit's
        return dataclasses.replace(entry, fault=f"It cannot be read: {_one_line(str(error))[:200]}. Export it again.")
    return entry


def _one_line(text: str) -> str:
    return "".join(character if character.isprintable() else " " for character in text).strip()


def _sdf_entries(text: str) -> Iterator[Entry]:
    for record in re.split(r"^[ \t]*\$\$\$\$[ \t]*$\n?", text, flags=re.MULTILINE):
        lines = [line.rstrip() for line in record.split("\n")]
        while any(line and not line.startswith("#") for line in lines):
            entry, lines = _first_in(lines)
            yield entry


def _first_in(lines: list[str]) -> tuple[Entry, list[str]]:
    """And the lines after it, since MOL files that were joined have no $$$$ between them."""
    counts = next((index for index, line in enumerate(lines) if _COUNTS.fullmatch(line)), None)
    if counts is None:
        lines = "\n".join(lines).strip("\n").split("\n")
        fault = "It has no table of atoms and bonds. Export it again as an SDF, or give SMILES in a .smi file."
        return Entry(_one_line(lines[0])[:80] or "unnamed", "\n".join(lines) + "\n$$$$\n", ".sdf", {}, "", fault), []
    end = next((index for index in range(counts, len(lines)) if lines[index].split() == ["M", "END"]), len(lines) - 1)
    following = next((index for index in range(end + 1, len(lines)) if _is_counts(lines[index])), None)
    stop = len(lines) if following is None else max(following - 3, end + 1)
    title, program = _header(lines[:counts])
    body = [program, "", *filter(None, lines[counts : end + 1])]
    properties = _data_fields(lines[end + 1 : stop])
    body += [f">  <{key}>\n{value}\n" for key, value in properties.items()]
    text = "\n".join(["", *body, "$$$$\n"])
    entry = _examined(Entry("", text, ".sdf", properties, "", None))
    named = (value for key, value in properties.items() if smiles_file.NAME.fullmatch(key))
    name = _one_line(title) or _one_line(next(named, "")) or entry.smiles or "unnamed"
    return dataclasses.replace(entry, name=name, text=name + text), lines[stop:]


def _is_counts(line: str) -> bool:
    return bool(_COUNTS.fullmatch(line)) and "V" in line.upper()


def _header(lines: list[str]) -> tuple[str, str]:
    """The title and the program's line, also where blank lines were added or lost."""
    filled = [line for line in lines if line and not (len(lines) > 3 and line.startswith("#"))]
    program = next((line for line in reversed(filled) if re.fullmatch(r".{20}[23]D.*|\s+\S*\s*[23]D", line)), None)
    if len(lines) == 3:
        return lines[0], lines[1]
    if program is None:
        return (filled[-3:] or [""])[0], ""
    before = filled[: filled.index(program)]
    return before[-1] if before else "", program


def _data_fields(lines: list[str]) -> dict[str, str]:
    fields: dict[str, list[str]] = {}
    values: list[str] = []
    for line in filter(None, lines):
        if found := re.match(r"\s*>[^<]*<(.*)>", line):
            values = fields.setdefault(found[1].strip(), [])
        else:
            values.append(line.strip())
    return {key: "\n".join(values) for key, values in fields.items() if values}


def _mol2_entries(text: str) -> Iterator[Entry]:
    for record in re.split(rf"^[ \t]*{_MOL2}[ \t]*\n", text, flags=re.MULTILINE | re.IGNORECASE)[1:]:
        title, *lines = (line.strip() for line in record.split("\n"))
        lines = [line for line in lines if line and not line.startswith("#")]
        if lines and not lines[0][0].isdigit():  # blank lines before the title
            title, *lines = lines
        body = "\n".join(["", *lines, ""]).replace("\n@", "\n\n@", 1)
        entry = _examined(Entry("", f"{_MOL2}\nmolecule{body}", ".mol2", {}, "", None))
        name = _one_line(title) if title.strip("*") else entry.smiles or "unnamed"
        yield dataclasses.replace(entry, name=name, text=f"{_MOL2}\n{name}{body}")
