"""#include, #define and #ifdef."""

import os
import re
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...errors import InputError
from ..reader import Line, numbered_lines

_WORD = re.compile(r"\w+")
_COMMAND = re.compile(r"#\s*(\w*)\s*(.*)")


class Preprocessor:
    def __init__(self, folders: Sequence[Path], defines: Sequence[str]) -> None:
        self.folders = [*folders, *_library_folders()]
        self.macros = {name: value for name, _, value in (define.partition("=") for define in defines)}
        self.used: set[str] = set()
        self.files: list[Path] = []

    def lines(self, path: Path, including: tuple[Path, ...] = ()) -> Iterator[Line]:
        """The active lines, without comments and with macros replaced."""
        self.files.append(path)
        branches: list[tuple[Line, bool]] = []
        for line in _joined(path):
            is_active = all(taken for _, taken in branches)
            match = _COMMAND.fullmatch(line.text)
            if match is None:
                if is_active:
                    yield Line(path, line.number, self._expanded(line.text))
            elif match[1] in ("ifdef", "ifndef"):
                name = _name(line, match[2])
                self.used.add(name)
                branches.append((line, (name in self.macros) == (match[1] == "ifdef")))
            elif match[1] in ("else", "endif"):
                if not branches:
                    raise line.error(f"#{match[1]} has no #ifdef before it.")
                opening, taken = branches.pop()
                if match[1] == "else":
                    branches.append((opening, not taken))
            elif match[1] == "include":
                if is_active:
                    chain = (*including, path.resolve())
                    yield from self.lines(self._find(line, match[2].strip('"<>“” '), chain), chain)
            elif is_active or match[1] in ("if", "elif"):
                self._define(line, match[1], match[2])
        if branches:
            raise branches[-1][0].error("this condition has no #endif.")

    def _define(self, line: Line, command: str, rest: str) -> None:
        if command == "define":
            name = _name(line, rest)
            self.macros[name] = self._expanded(rest.removeprefix(name).strip())
        elif command == "undef":
            self.macros.pop(_name(line, rest), None)
        elif command == "error":
            raise line.error(f"the file stops with #error {rest}")
        else:
            raise line.error(f"GROMACS has no command #{command}. A comment begins with a semicolon.")

    def _expanded(self, text: str) -> str:
        found = self.macros.keys() & _WORD.findall(text)
        if not found:
            return text
        self.used |= found
        return _WORD.sub(lambda word: self.macros.get(word[0]) or word[0], text)

    def _find(self, line: Line, name: str, including: tuple[Path, ...]) -> Path:
        for folder in (line.path.parent, *self.folders):
            candidate = folder / name.replace("\\", "/")
            if candidate.is_file():
                if candidate.resolve() in including:
                    raise line.error(f"{name} includes itself.")
                return candidate
        raise line.error(
            f"cannot find the included file {name}. Name the folder that holds it as include in [system], or in "
            "the environment variable GMXLIB."
        )


def _name(line: Line, rest: str) -> str:
    if not rest:
        raise line.error(f"{line.text} needs a name after it.")
    return rest.split()[0]


def _joined(path: Path) -> Iterator[Line]:
    """A backslash at the end of a line continues it."""
    pieces: list[str] = []
    for line in numbered_lines(path):
        text = line.text.rstrip()
        pieces.append(text.removesuffix("\\"))
        if not text.endswith("\\"):
            content = " ".join(pieces).partition(";")[0].strip()
            if content:
                yield Line(path, line.number - len(pieces) + 1, content)
            pieces = []
    if pieces:
        raise InputError(f"{path.name} ends in a backslash, so it seems to be cut short.")


def _library_folders() -> list[Path]:
    folders = [Path(folder) for folder in os.environ.get("GMXLIB", "").split(os.pathsep) if folder]
    if "GMXDATA" in os.environ:
        folders.append(Path(os.environ["GMXDATA"], "top"))
    programs = [shutil.which(name) for name in ("gmx", "gmx_mpi", "gmx_d", "pdb2gmx")]
    binaries = [os.environ.get("GMXBIN"), *(Path(program).resolve().parent for program in programs if program)]
    prefixes = [Path(folder).parent for folder in binaries if folder] + [Path("/usr/local/gromacs")]
    return folders + [prefix / "share" / "gromacs" / "top" for prefix in prefixes]
