"""CHARMM's topology, parameter and stream files, and the lists of them that CHARMM-GUI writes.

OpenMM reads the numbers. It gets all masses first and all NBFIX pairs last, since it forgets a pair whose types it
has not met yet, or meets again.
"""

import re
from collections.abc import Sequence
from pathlib import Path

from openmm import app

from ..errors import InputError
from .molecules import warn
from .reader import Line, explained, numbered_lines
from .settings import existing

SUFFIXES = (".rtf", ".prm", ".par", ".str")
_SECTIONS = {"ATOM": "ATOMS", "BOND": "BONDS", "ANGL": "ANGLES", "THET": "ANGLES", "DIHE": "DIHEDRALS"}
_SECTIONS |= {"PHI": "DIHEDRALS", "IMPR": "IMPROPER", "IMPH": "IMPROPER", "CMAP": "CMAP", "NONB": "NONBONDED"}
_SECTIONS |= {"NBON": "NONBONDED", "NBFI": "NBFIX", "HBON": "HBOND", "THOL": "THOLE", "END": ""}
_CONTROL = {"SET", "IF", "ELSE", "ENDI", "END", "GOTO", "LABE", "RETU", "STOP", "CLOS", "INCR", "DECR", "CALC", "IOFO"}
_CONTROL |= {"BOML", "WRNL", "PRNL"}
_PHYSICS = ("CONS", "SCAL", "MMFP", "NOE", "RESD", "NBON", "PATC", "DELE", "SKIP", "BLOC", "SHAK", "LONE")


class CharmmParameters:
    def __init__(self, paths: Sequence[Path]) -> None:
        self.impropers: dict[tuple[str, ...], list[str]] = {}  # the force constant, multiplicity and angle
        self.says_geometric = False
        self._masses: list[str] = []
        self._blocks: list[tuple[Line, list[str]]] = []
        self._pairs: list[str] = []
        self._options: dict[str, tuple[float, Line]] = {}
        self._seen: set[Path] = set()
        for path in paths:
            self._read(path)
        self.values = app.CharmmParameterSet()
        self.values.readTopologyFile(self._masses)
        for start, lines in self._blocks:
            with explained(f"Cannot read the parameters from {start} on"):
                self.values.readParameterFile(lines)
        self.values.readParameterFile(["NBFIX", *self._pairs])

    def _read(self, path: Path) -> None:
        if path.resolve() in self._seen:
            return
        self._seen.add(path.resolve())
        lines, suffix = _statements(path), path.suffix.lower()
        if suffix in (".rtf", ".top") or (suffix == ".inp" and "par" not in path.name and "top" in path.name):
            self._read_masses(lines)
        elif suffix in (".prm", ".par") or (suffix == ".inp" and "par" in path.name):
            self._read_parameters(lines)
        elif suffix == ".str":
            self._read_stream(lines)
        else:
            raise InputError(f"{path.name} is no CHARMM parameter file. Those end in {', '.join(SUFFIXES)}.")

    def _read_masses(self, lines: list[Line]) -> None:
        """The rest of a residue topology is in the PSF already."""
        self._masses += [line.text for line in lines if line.text.upper().startswith("MASS")]

    def _read_stream(self, lines: list[Line]) -> None:
        remaining = iter(lines)
        for line in remaining:
            words = line.text.split()
            command, options = words[0].upper()[:4], [word.upper()[:4] for word in words[1:]]
            if len(words) == 1 and Path(words[0]).suffix.lower() in SUFFIXES:
                self._read(_named_file(line, words[0]))
            elif command == "STRE" and options:
                self._read(_named_file(line, words[1]))
            elif command in ("OPEN", "READ") and "NAME" in options[:-1]:
                self._read(_named_file(line, words[options.index("NAME") + 2]))
            elif command == "READ" and options[:1] in (["RTF"], ["PARA"]):
                if "UNIT" not in options:  # or else it is a file that was opened, and so has been read
                    block = []
                    for inner in remaining:
                        if inner.text.upper() == "END":
                            break
                        block.append(inner)
                    (self._read_masses if options[0] == "RTF" else self._read_parameters)(block)
            elif command in _PHYSICS:
                raise line.error(f"the command {words[0]} would change the System, and only parameters are read.")
            elif command not in _CONTROL:
                warn(f"{line}: the command {words[0]} is not carried out. Only parameters are read from a stream.")

    def _read_parameters(self, lines: list[Line]) -> None:
        self._read_masses(lines)
        section, kept = "", []
        for line in lines:
            words = line.text.upper().split()
            if words[0][:4] in _SECTIONS:
                section = _SECTIONS[words[0][:4]]
                if section == "NONBONDED":
                    self._read_options(line, words)
                kept.append(section if section != "NONBONDED" else line.text)
            elif section == "NBFIX":
                self._pairs.append(line.text)
            elif section == "HBOND" and len(words) == 4 and not words[0].startswith(("CUT", "CTO")):
                raise line.error("HBOND lists explicit hydrogen bonds, which are not supported.")
            elif section == "IMPROPER" and len(words) >= 7:
                types = min(tuple(words[:4]), tuple(words[3::-1]))
                if self.impropers.get(types) != words[4:7]:  # OpenMM warns even of a repeat that changes nothing
                    self.impropers[types] = words[4:7]
                    kept.append(line.text)
            elif section and words[0] != "MASS":
                kept.append(line.text)
        if lines:
            self._blocks.append((lines[0], kept))

    def _read_options(self, line: Line, words: list[str]) -> None:
        self.says_geometric |= any(word.startswith("GEOM") for word in words)
        for name, text in zip(words, words[1:]):
            if name in ("E14FAC", "NBXMOD", "EPS"):
                value = abs(float(text))
                before, where = self._options.setdefault(name, (value, line))
                if name == "EPS" and value != 1:
                    raise line.error(f"NONBONDED asks for a dielectric constant of {text}, and only 1 is supported.")
                if abs(before - value) > 1e-3:
                    raise line.error(
                        f"NONBONDED has {name.lower()} {text}, but {where} has {before:g}. One value holds for the "
                        "whole system, so these files do not go together."
                    )


def _statements(path: Path) -> list[Line]:
    """Without comments and titles. A dash at the end of a line continues it."""
    statements, begun = [], ""
    for line in numbered_lines(path):
        text = line.text.partition("!")[0].strip()
        if text.endswith("-") and not text.startswith("*"):
            begun += text[:-1] + " "
        elif (begun or text) and not text.startswith("*"):
            statements.append(Line(path, line.number, (begun + text).strip() or "!"))
            begun = ""
    return statements


def _named_file(line: Line, name: str) -> Path:
    name = re.sub("^[\"']|[\"']$", "", name)
    return existing(line.path.parent / name, str(line))
