"""Reading a job file: TOML as people type it, with every key checked."""

import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError, suggestion
from ..inputs.settings import existing
from ..storage.text import LARGEST_JOB_FILE, read_text
from .tables import TOP, keys_by_table, repeated_tables


@dataclass
class Job:
    path: Path
    text: str
    tables: dict[str, Any]  # as written, but for the case of the keys; a repeated table is a list

    def place(self, table: str, number: int = 0, key: str | None = None) -> str:
        """Where a table, or a key of it, stands."""
        current, count = "", 0
        for line_number, line in enumerate(self.text.split("\n"), start=1):
            header = re.match(r"\s*\[+\s*([\w -]+?)\s*\]+\s*(#.*)?$", line)
            if header:
                current = _plain(header[1])
                count += current == table
            is_here = current == table and (count == number + 1 or not table)
            if is_here and (header if key is None else _plain(line.partition("=")[0].strip(" \t\"'")) == key):
                return f"{self.path}, line {line_number}"
        return str(self.path)


def read_job(path: Any) -> Job:
    path = existing(path, "The job")
    if path.suffix.lower() in (".pdb", ".prmtop", ".top", ".psf", ".gro"):
        raise InputError(f"{path.name} is not a job file. Write one that names it; openmm-awh init makes a start.")
    text = read_text(path, LARGEST_JOB_FILE)
    job, known = Job(path, text, {TOP: {}}), keys_by_table()
    for key, value in _lowered(_parse(text, path), job, TOP, 0).items():
        is_table = isinstance(value, dict | list)
        if key in known[TOP]:
            job.tables[TOP][key] = value
        elif key not in known or key == TOP or not is_table:
            raise _unknown(job, key, TOP, 0, [*known[TOP], *filter(None, known)], is_table)
        elif key in repeated_tables():
            items = value if isinstance(value, list) else [value]
            job.tables[key] = [_checked(job, key, number, item) for number, item in enumerate(items)]
        else:
            job.tables[key] = _checked(job, key, 0, value)
    return job


def _plain(key: str) -> str:
    return key.strip().lower().replace("-", "_").replace(" ", "_")


def _parse(text: str, path: Path) -> dict[str, Any]:
    try:
        return tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        fault = str(error)
    # Word processors curl quotes, Python capitalises flags, and Windows paths are full of backslashes.
    mended = re.sub("[‘’]", "'", re.sub("[“”„]", '"', text)).replace("\\", "/").rstrip("\x1a")
    mended = re.sub(r"(?im)(=\s*)(true|false)\b", lambda match: match[1] + match[2].lower(), mended)
    try:
        return tomllib.loads(mended)
    except tomllib.TOMLDecodeError:
        raise InputError(
            f'{path} is not valid TOML: {fault}. A value with a unit needs quotes, as in "300 K".'
        ) from None


def _lowered(table: Any, job: Job, name: str, number: int) -> dict[str, Any]:
    if not isinstance(table, dict):
        raise InputError(f"{job.place(name, number)}: '{name}' must be a table, written [{name}].")
    lowered = {_plain(key): value for key, value in table.items()}
    if len(lowered) < len(table):
        raise InputError(f"{job.place(name, number)}: a key is given twice, in two spellings. Keep one.")
    return lowered


def _checked(job: Job, name: str, number: int, table: Any) -> dict[str, Any]:
    table, known = _lowered(table, job, name, number), keys_by_table()[name]
    unknown = [key for key in table if key not in known]
    if unknown:
        raise _unknown(job, unknown[0], name, number, known)
    return table


def _unknown(job: Job, key: str, table: str, number: int, known: list[str], is_table: bool = False) -> InputError:
    place = job.place(key) if is_table else job.place(table, number, key)
    homes = [name for name, keys in keys_by_table().items() if key in keys]
    homes = [f"under [{name}]" if name else "at the top, before any table" for name in homes]
    mend = f"It belongs {homes[0]}." if homes and not is_table else suggestion(key, known)
    where = f" in [{table}]" if table else ""
    return InputError(f"{place}: unknown {'table' if is_table else 'key'} '{key}'{where}. {mend}")
