"""The template of `openmm-awh init` and the tables of the job-file reference, from the settings' declarations.

    python -m openmm_awh.jobs.reference docs/job-file.md

rewrites the tables of that page.
"""

import json
import re
import sys
import textwrap
from pathlib import Path
from typing import Any

from ..coordinates.catalogue import restraint_types, variable_types
from ..inputs.settings import Md, SystemFiles
from ..protocols.description import Layout
from ..protocols.pmf import Pmf
from ..protocols.pmf.keys import LADDERS, UmbrellaTable
from ..protocols.registry import named_protocols
from ..protocols.series.settings import SeriesSettings
from ..sampling.options import Options
from ..settings import REQUIRED, Declaration, Duration, Settings
from .tables import TOP, single_tables

_MARKED = re.compile(r"(<!-- keys: (\w+) -->\n)(?:\|.*\n)*")
_FILLED_IN = ("output", "steps", "topology", "forcefield", "temperature")  # in the template
_OPENING = """\
# A job for openmm-awh. Try it with:  openmm-awh run job.toml --check
# Paths are relative to this file. A value with a unit goes in quotes; a bare number is in nm, radians, ps,
# kJ/mol, K or bar. A key after a # is optional, and shows its default or an example.
"""
_COORDINATES = """
# One to four coordinates. An atom is an index from 0, a list of them (their centre of mass) or a selection.
[[coordinate]]
type = "torsion"
name = "phi"
atoms = [4, 6, 8, 14]

# [[coordinate]]
# type = "distance"
# atoms = ["resname LIG", "protein and name CA"]
# start = "3 A"
# stop = "1.2 nm"

# [[coordinate]]
# type = "states"
# states = [{ temperature = "300 K" }, { temperature = "330 K" }]

# [[coordinate]]
# type = "alchemical"
# atoms = "resname LIG"

# [[coordinate]]
# type = "rmsd"
# atoms = "protein and name CA"

# [[restraint]]
# type = "position"
# atoms = "protein and name CA"
"""


def template() -> str:
    parts, protocols = [_OPENING], named_protocols()
    for table in single_tables():
        if table not in protocols:
            parts.append(_template_table(table, f"[{table}]" if table else ""))
    parts.append(f"{_COORDINATES}\n# In place of coordinates, a job can hold one of these protocols.\n")
    return "".join(parts + [_template_table(table, f"# [{table}]") for table in protocols])


def with_current_tables(page: str) -> str:
    """Each line `<!-- keys: NAME -->` is followed by the table of that name."""
    return _MARKED.sub(lambda match: match[1] + _reference_table(match[2]), page)


def default_in_words(declaration: Declaration, default: Any) -> str:
    if declaration.default_text:
        return declaration.default_text
    if default is REQUIRED:
        return "required"
    if default is None or default == ():
        return "none"
    if isinstance(default, bool):
        return f"`{json.dumps(default)}`"
    if isinstance(default, float):
        return f"{default:g} {declaration.unit}".strip()
    return f'`"{default}"`' if isinstance(default, str) else str(default)


def _defaults(table: str) -> dict[str, Any]:
    groups: dict[str, list[type[Settings]]] = {TOP: [Options, Layout, Pmf], "system": [SystemFiles], "md": [Md]}
    groups |= {"awh": [Options], "series": [SeriesSettings]}
    groups |= {name: [protocol] for name, protocol in named_protocols().items()}
    return {name: default for group in groups[table] for name, default in group.defaults().items()}


def _template_table(table: str, header: str) -> str:
    lines, defaults = ["", header] if header else [""], _defaults(table)
    for name, declaration in single_tables()[table].items():
        lines += textwrap.wrap(declaration.meaning.replace("`", ""), 115, initial_indent="## ", subsequent_indent="## ")
        value = declaration.example or _as_toml(defaults[name], declaration.unit)
        lines.append(f"{name} = {value}" if name in _FILLED_IN else f"# {name} = {value}")
    return "\n".join(lines) + "\n"


def _as_toml(default: Any, unit: str) -> str:
    if isinstance(default, Duration):
        return json.dumps(str(default) if default.steps is None else default.steps)
    return json.dumps(f"{default:g} {unit}" if unit and default is not None else default)


def _reference_table(table: str) -> str:
    own_tables = LADDERS | {"umbrella": UmbrellaTable}
    if table in ("variables", "restraints"):
        types: dict[str, Any] = variable_types() if table == "variables" else restraint_types()
        return _markdown(["`type`", "Key", "Meaning"], [row for name in types for row in _type_rows(name, types[name])])
    if table in own_tables:
        declarations, defaults = own_tables[table].declarations(), own_tables[table].defaults()
    else:
        table = TOP if table == "top" else table
        declarations, defaults = single_tables()[table], _defaults(table)
    rows = [[f"`{name}`", default_in_words(each, defaults[name]), each.meaning] for name, each in declarations.items()]
    return _markdown(["Key", "Default", "Meaning"], rows)


def _type_rows(name: str, kind: Any) -> list[list[str]]:
    summary = " ".join(kind.__doc__.split("\n\n")[0].split()).split(": ")[0].rstrip(".")
    keys = [
        ["", f"`{key}`" if not each.is_required else f"`{key}` (required)", each.meaning]
        for key, each in kind.job_keys.items()
    ]
    return [[f'`"{name}"`', "", f"**{summary}.**"], *keys]


def _markdown(header: list[str], rows: list[list[str]]) -> str:
    lines = [f"| {' | '.join(cell.replace('|', '&#124;') for cell in cells)} |\n" for cells in (header, *rows)]
    return "".join([lines[0], "|" + "---|" * len(header) + "\n", *lines[1:]])


if __name__ == "__main__":
    path = Path(sys.argv[1])
    path.write_text(with_current_tables(path.read_text(encoding="utf-8")), encoding="utf-8")
