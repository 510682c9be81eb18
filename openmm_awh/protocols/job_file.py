"""Reading a job file: TOML as people type it, with every key checked."""

import re
import tomllib
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError, suggestion
from ..sampling.options import Options
from ..storage.text import LARGEST_JOB_FILE, read_text
from .complex import Request
from .files import existing
from .settings import Md, flag, names_of

TOP_KEYS = ["output", "steps", "seed", "walkers", "platform", "max_hours"]
_NOT_IN_JOBS = {*TOP_KEYS, "resume", "overwrite", "observables", "temperature", "communicator"}
UMBRELLA_KEYS = ["atoms", "axis", "start", "stop", "force_constant"]
ALCHEMICAL_KEYS = ["atoms", "states", "counter_ion", "allow_net_charge", "keep_forces", "soft_core"]
TABLES = {
    "system": ["topology", "coordinates", "forcefield", "system"],
    "md": names_of(Md),
    "awh": [name for name in names_of(Options) if name not in _NOT_IN_JOBS],
    "coordinate": list(dict.fromkeys(["type", "name", *UMBRELLA_KEYS, *ALCHEMICAL_KEYS])),
    "observable": ["type", "name", "atoms", "axis"],
    "hydration": ["water_model", "states", "allow_net_charge"],
    "binding": names_of(Request),
}
_REPEATED = ("coordinate", "observable")
_FILES = ("topology", "coordinates", "system", "start_from", "solvent_topology", "solvent_coordinates")
_FLAGS = ("initial_stage", "target_metric", "allow_net_charge")


@dataclass
class Job:
    path: Path
    text: str
    top: dict[str, Any]
    tables: dict[str, Any]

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
    job = Job(path, text, {}, {})
    content = _lowered(_parse(text, path), job, "", 0)
    for key, value in content.items():
        if key in TOP_KEYS:
            job.top[key] = value
        elif key not in TABLES or not isinstance(value, dict | list):
            raise _unknown(job, key, "", 0, [*TOP_KEYS, *TABLES], is_table=isinstance(value, dict | list))
        elif key in _REPEATED:
            items = value if isinstance(value, list) else [value]
            job.tables[key] = [_checked(job, key, number, item) for number, item in enumerate(items)]
        else:
            job.tables[key] = _checked(job, key, 0, value)
    if "output" in job.top:
        job.top["output"] = _beside(job, job.top["output"], "output")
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
    table = _lowered(table, job, name, number)
    for key, value in table.items():
        if key not in TABLES[name]:
            raise _unknown(job, key, name, number, TABLES[name])
        try:
            if key in _FILES:
                table[key] = existing(_beside(job, value, key), key)
            elif key == "forcefield":
                table[key] = [_forcefield(job, file) for file in (value if isinstance(value, list) else [value])]
            elif key in _FLAGS:
                table[key] = flag(value, key)
        except InputError as error:
            raise InputError(f"{job.place(name, number, key)}: {error}") from None
    return table


def _beside(job: Job, name: Any, key: str) -> Path:
    if not isinstance(name, str) or not name.strip():
        raise InputError(f"{key} is a path in quotes, not {name!r}.")
    return job.path.parent / Path(name.replace("\\", "/")).expanduser()


def _forcefield(job: Job, name: Any) -> Any:
    path = _beside(job, name, "forcefield")
    try:
        return existing(path, "forcefield")
    except InputError:
        return name  # one of OpenMM's own, if any


def _unknown(job: Job, key: str, table: str, number: int, known: list[str], is_table: bool = False) -> InputError:
    place = job.place(key) if is_table else job.place(table, number, key)
    homes = [f"under [{name}]" for name, keys in TABLES.items() if key in keys]
    homes += ["at the top, before any table"] * (key in TOP_KEYS)
    mend = f"It belongs {homes[0]}." if homes and not is_table else suggestion(key, known)
    where = f" in [{table}]" if table else ""
    return InputError(f"{place}: unknown {'table' if is_table else 'key'} '{key}'{where}. {mend}")
