"""From a job file and the command line's flags to a description."""

import os
from pathlib import Path
from typing import Any

from ..errors import InputError
from ..inputs.settings import existing
from ..inputs.small_molecules import is_small_molecule_file
from ..protocols.description import Description, Protocol
from ..protocols.pmf import Pmf
from ..protocols.registry import named_protocols
from ..settings import Declaration, Table
from .job_file import Job
from .tables import repeated_tables, single_tables


def describe_job(job: Job, flags: dict[str, Any]) -> Description:
    """The flags win over the file."""
    protocol = _protocol_of(job)
    flags = {key: value for key, value in flags.items() if value is not None}
    keywords: dict[str, Any] = {"output": Path(f"{job.path.stem}-run")}
    for table, declarations in single_tables().items():
        for key, value in job.tables.get(table, {}).items():
            if key not in flags:
                with Table({}, job.place(table, 0, key)).blamed():
                    keywords[key] = _checked(job, key, value, declarations[key])
    for table in repeated_tables().keys() & job.tables.keys():
        keywords[table] = [
            Table(values, job.place(table, number), job.path.parent) for number, values in enumerate(job.tables[table])
        ]
    keywords |= flags
    if not {"topology", "smiles"} & (keywords | protocol.system_defaults(keywords)).keys():
        raise InputError(f"{job.path} needs a [system] table with a topology.")
    return Description.of(protocol, keywords, job.text)


def _protocol_of(job: Job) -> type[Protocol]:
    protocols = {"coordinate": Pmf} | named_protocols()
    present = [name for name in protocols if name in job.tables]
    if len(present) != 1:
        named = ", ".join(f"[{name}]" for name in named_protocols())
        raise InputError(f"{job.path} needs exactly one of {named} and [[coordinate]].")
    misplaced = [
        table for table in repeated_tables() if table in job.tables.keys() - protocols[present[0]].declarations()
    ]
    if misplaced:
        raise InputError(f"{job.place(misplaced[0])}: [[{misplaced[0]}]] goes with [[coordinate]] jobs only.")
    return protocols[present[0]]


def _checked(job: Job, key: str, value: Any, declaration: Declaration) -> Any:
    """It is read here only so that a mistake gets its line number."""
    if declaration.is_path or (declaration.may_be_path and is_small_molecule_file(value)):
        value = _paths(job, key, value)
    elif declaration.may_be_path and isinstance(value, list) and any(map(is_small_molecule_file, value)):
        value = [_path(job, key, each) if is_small_molecule_file(each) else each for each in value]
    elif declaration.path_keys and isinstance(value, list) and all(isinstance(table, dict) for table in value):
        value = [
            {
                name: _paths(job, name.lower(), each) if name.lower() in declaration.path_keys else each
                for name, each in table.items()
            }
            for table in value
        ]
    declaration.read(value, key)
    return value


def _paths(job: Job, key: str, value: Any) -> Any:
    return [_path(job, key, name) for name in value] if isinstance(value, list) else _path(job, key, value)


def _path(job: Job, key: str, name: Any) -> str | os.PathLike[str]:
    if not isinstance(name, str) or not name.strip():
        raise InputError(f"{key} is a path in quotes, not {name!r}.")
    beside = job.path.parent / Path(name.replace("\\", "/")).expanduser()
    if key == "output":
        return beside
    try:
        return existing(beside, key)
    except InputError:
        if key == "forcefield":
            return name  # one of OpenMM's own, if any
        raise
