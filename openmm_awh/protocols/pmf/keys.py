"""The keys of a job's [[coordinate]], [[observable]] and [[restraint]] tables.

Variables and restraints declare their own. These are the ones that the tables add.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ...coordinates.alchemy.alchemical import Decoupling
from ...coordinates.catalogue import restraint_types, variable_types
from ...settings import REQUIRED, Settings, setting


@dataclass(frozen=True, kw_only=True)
class ObservableTable(Settings):
    name: str = setting(REQUIRED, "What the report calls it.", lambda value, key: str(value))


@dataclass(frozen=True, kw_only=True)
class CoordinateTable(Settings):
    name: str | None = setting(None, "What the report calls it.", default_text="from its type")


@dataclass(frozen=True, kw_only=True)
class UmbrellaTable(CoordinateTable):
    start: Any = setting(None, "Where the range begins.", default_text="[by variable](variables.md)")
    stop: Any = setting(None, "Where the range ends.", default_text="[by variable](variables.md)")
    force_constant: Any = setting(
        None, "Of the springs, in kJ/mol per unit squared. It sets the resolution.", default_text="from the range"
    )


@dataclass(frozen=True, kw_only=True)
class StatesTable(CoordinateTable):
    states: Any = setting(REQUIRED, "A list of tables, each of Context parameters and `temperature`.")


@dataclass(frozen=True, kw_only=True)
class AlchemicalTable(Decoupling, CoordinateTable):
    atoms: Any = setting(REQUIRED, "The solute: whole molecules.")
    counter_ion: Any = setting(None, "An ion to decouple too, so that every state has the same net charge.")


LADDERS: dict[str, type[Settings]] = {"states": StatesTable, "alchemical": AlchemicalTable}


def coordinate_keys() -> list[str]:
    return _keys([UmbrellaTable, *LADDERS.values()], variable_types().values())


def observable_keys() -> list[str]:
    return _keys([ObservableTable], variable_types().values())


def restraint_keys() -> list[str]:
    return _keys([], restraint_types().values())


def _keys(tables: list[type[Settings]], types: Iterable[Any]) -> list[str]:
    shared, own = (key for table in tables for key in table.declarations()), (key for t in types for key in t.job_keys)
    return list(dict.fromkeys(["type", *shared, *own]))
