"""A job from a GROMACS .mdp file, with an account of every option that it lacks."""

import json
import os
import textwrap
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...inputs.settings import Md, existing
from .awh_options import awh_table, coordinate_tables
from .dynamics import md_table
from .leftovers import sort_leftovers
from .mdp_file import Mdp
from .pulling import Pulling
from .system_files import system_table

_WIDTH = 116


@dataclass(frozen=True)
class ImportedJob:
    text: str
    account: str  # what was not carried over, and what to check. It is in the text too.


def job_from_mdp(mdp_path: Any, job_path: Path) -> ImportedJob:
    mdp = Mdp(existing(mdp_path, "--from-mdp"))
    if not mdp.is_on("awh"):
        raise mdp.error("awh", "Only a run with awh = yes can become a job.")
    pulling, md = Pulling(mdp), md_table(mdp)
    repeated = {"coordinate": coordinate_tables(mdp, pulling)} | pulling.others()
    single = {"system": system_table(mdp, pulling.group_options), "md": md, "awh": awh_table(mdp) | _trajectory(mdp)}
    try:
        Md.read(md)
    except InputError as error:
        raise InputError(f"{mdp.path} gives settings that a job refuses: {error}") from None
    tables = [("", _top_table(mdp)), *((f"[{name}]", table) for name, table in single.items())]
    tables += [(f"[[{name}]]", table) for name, each in repeated.items() for table in each]
    sort_leftovers(mdp)
    account = _account(mdp)
    parts = [f"# A job for openmm-awh, from {_as_toml(mdp.path.name, job_path)}. Paths are relative to this file."]
    parts += [_table_text(header, table, job_path) for header, table in tables if table]
    parts.append("\n".join(f"# {line}".rstrip() for line in account.splitlines()))
    return ImportedJob("\n\n".join(parts) + "\n", account)


def _top_table(mdp: Mdp) -> dict[str, Any]:
    table = {"steps": mdp.whole("nsteps", 0, least=-1)}
    if table["steps"] <= 0:
        mdp.notes.append('The file sets no length for the run. Give one, as in --steps "10 ns".')
        del table["steps"]
    if mdp.number("awh-seed", -1) != -1:
        table["seed"] = mdp.whole("awh-seed", least=-(2**63)) % 2**63
    return table


def _trajectory(mdp: Mdp) -> dict[str, Any]:
    """Every frame of a job is a sample too."""
    name = "nstxout-compressed" if mdp.whole("nstxout-compressed", 0, least=0) else "nstxout"
    steps, interval = mdp.whole(name, 0, least=0), mdp.whole("awh-nstsample", 10)
    if not steps:
        return {}
    rounded = interval * max(1, round(steps / interval))
    if rounded != steps:
        mdp.skip(name, f"The job writes a frame every {rounded} steps, which is a multiple of its interval.")
    return {"trajectory": "xtc", "trajectory_interval": rounded}


def _account(mdp: Mdp) -> str:
    sections = {
        "Not carried over, and the answer may differ for it:": _left_out(mdp, matters=True),
        "To check:": [_wrapped(note, "  - ", "    ") for note in mdp.notes],
        "Not carried over, with no effect on free energies:": _left_out(mdp, matters=False),
    }
    texts = ["\n".join([title, *items]) for title, items in sections.items() if items]
    return "\n\n".join(texts) or "Every option was carried over."


def _left_out(mdp: Mdp, matters: bool) -> list[str]:
    by_reason: dict[str, list[str]] = {}
    for option in mdp.options.values():
        if option.reason and option.matters == matters:
            by_reason.setdefault(option.reason, []).append(str(option) if matters else option.name)
    return [
        _wrapped(", ".join(options), "  - ", "    ") + "\n" + _wrapped(reason, "      ", "      ")
        for reason, options in by_reason.items()
    ]


def _wrapped(text: str, first_indent: str, indent: str) -> str:
    return textwrap.fill(text, _WIDTH, initial_indent=first_indent, subsequent_indent=indent, break_on_hyphens=False)


def _table_text(header: str, table: dict[str, Any], job_path: Path) -> str:
    lines = [f"{key} = {_as_toml(value, job_path)}" for key, value in table.items()]
    return "\n".join([header, *lines] if header else lines)


def _as_toml(value: Any, job_path: Path) -> str:
    if isinstance(value, dict):
        return "{ " + ", ".join(f"{key} = {_as_toml(each, job_path)}" for key, each in value.items()) + " }"
    if isinstance(value, list):
        return "[" + ", ".join(_as_toml(each, job_path) for each in value) + "]"
    if isinstance(value, Path):
        value = Path(os.path.relpath(value.parent.resolve() / value.name, job_path.parent.resolve())).as_posix()
    return json.dumps(value, ensure_ascii=False)
