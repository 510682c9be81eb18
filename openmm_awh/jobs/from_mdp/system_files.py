"""The files that grompp was given beside the .mdp file, as the keys of [system]."""

import sys
from pathlib import Path
from typing import Any

from ...errors import suggestion
from ...inputs.gromacs.index_file import read_groups
from .mdp_file import Mdp

_GROMPP_DEFAULTS = {"topology": "topol.top", "coordinates": "conf.gro", "index": "index.ndx"}


def system_table(mdp: Mdp, group_options: dict[str, str]) -> dict[str, Any]:
    """`group_options` has the index groups that the job needs, each with the option that names it."""
    table: dict[str, Any] = {key: _beside(mdp, key) for key in _GROMPP_DEFAULTS if key != "index" or group_options}
    if "index" in table and table["index"].is_file():
        _check_groups(mdp, table["index"], group_options)
    defines, folders = (_flag_values(mdp, name, flag) for name, flag in (("define", "-D"), ("include", "-I")))
    if defines:
        table["defines"] = defines
    if folders:
        table["include"] = [mdp.path.parent / folder for folder in folders]
    return table


def _beside(mdp: Mdp, key: str) -> Path:
    """An .mdp file does not name these files, so the choice among several is said aloud."""
    usual = mdp.path.with_name(_GROMPP_DEFAULTS[key])
    found = sorted(path for path in mdp.path.parent.iterdir() if path.suffix.lower() == usual.suffix)
    if len(found) == 1:
        return found[0]
    # mdrun -deffnm gives the name of the .mdp file to the last structure of the run, which is not the first.
    namesakes = [path for path in found if path.stem == mdp.path.stem and key != "coordinates"]
    chosen = namesakes[0] if namesakes else usual
    if chosen.is_file():
        mdp.notes.append(f"{key} is {chosen.name}, one of {len(found)} {usual.suffix} files beside {mdp.path.name}.")
    else:
        seen = f"There are {', '.join(path.name for path in found)}" if found else "There is none"
        making = " For GROMACS's default groups, gmx make_ndx writes one." if key == "index" and not found else ""
        mdp.notes.append(f"Name your {usual.suffix} file as {key} in [system]. {seen} beside {mdp.path.name}.{making}")
    return chosen


def _check_groups(mdp: Mdp, index: Path, group_options: dict[str, str]) -> None:
    groups = read_groups(index, atom_count=sys.maxsize)
    for name, option in group_options.items():
        if not any(known.lower() == name.lower() and atoms for known, atoms in groups):
            known = {known for known, atoms in groups if atoms}
            raise mdp.error(option, f"{index.name} has no atoms in a group of that name. {suggestion(name, known)}")


def _flag_values(mdp: Mdp, name: str, flag: str) -> list[str]:
    words = mdp.text(name, "").split()
    if not all(word.startswith(flag) and word != flag for word in words):
        raise mdp.error(name, f"Each of its words is {flag} and a name, with no space between them.")
    return [word.removeprefix(flag) for word in words]
