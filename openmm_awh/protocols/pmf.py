"""A run along the user's own coordinates: a PMF, a ladder of states, or both."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any

from ..building.barostat import with_barostat
from ..coordinates.alchemy.alchemical import Alchemical, Decoupling
from ..coordinates.probe import parameters_of
from ..coordinates.states import States
from ..coordinates.umbrella import Umbrella
from ..coordinates.variables import VARIABLES, Geometric
from ..errors import InputError
from ..inputs.files import read_molecules
from ..inputs.molecules import Molecules
from ..inputs.selection import describe, select
from ..settings import REQUIRED, Change, Settings, Table, choice, setting, tables
from .description import Description, Protocol
from .leg import Leg


@dataclass(frozen=True, kw_only=True)
class ObservableTable(Settings):
    name: str = setting(REQUIRED, "What the report calls it.", lambda value, key: str(value))
    atoms: Any = setting(REQUIRED, "Its points. Each is an atom, or the centre of mass of a list or a selection.")


@dataclass(frozen=True, kw_only=True)
class CoordinateTable(Settings):
    name: str | None = setting(None, "What the report calls it.", default_text="from its type")


@dataclass(frozen=True, kw_only=True)
class UmbrellaTable(CoordinateTable):
    atoms: Any = setting(REQUIRED, ObservableTable.declarations()["atoms"].meaning)
    start: Any = setting(None, "Where the range begins.", default_text="the whole range of an angle")
    stop: Any = setting(None, "Where the range ends.", default_text="the whole range of an angle")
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


def coordinate_tables() -> dict[str, type[Settings]]:
    return dict.fromkeys(VARIABLES, UmbrellaTable) | {"states": StatesTable, "alchemical": AlchemicalTable}


def _keys(*kinds: type[Settings]) -> Callable[[], list[str]]:
    def every_key() -> list[str]:
        own = (key for variable in VARIABLES.values() for key in variable.other_keys)
        return list(dict.fromkeys(["type", *(key for kind in kinds for key in kind.declarations()), *own]))

    return every_key


@dataclass(frozen=True, kw_only=True)
class Pmf(Protocol):
    name = "AWH"
    summary = "a run along your own coordinates"

    # The run's identity takes both from what they become.
    coordinate: tuple[Table, ...] = tables(
        "One to four coordinates.", _keys(UmbrellaTable, StatesTable, AlchemicalTable), change=Change.FREE
    )
    observable: tuple[Table, ...] = tables("What to record besides.", _keys(ObservableTable), change=Change.FREE)

    def legs(self, description: Description) -> list[Leg]:
        molecules = read_molecules(description.system, description.md)
        with_barostat(molecules, description.md, required=True)
        reader, coordinates, observables = _TableReader(molecules), [], {}
        for number, table in enumerate(self.coordinate, start=1):
            with table.blamed():
                coordinates.append(reader.coordinate(table.values, f"coordinate {number}"))
        for table in self.observable:
            with table.blamed():
                name, variable = reader.observable(table.values)
                if name in observables:
                    raise InputError("two observables have the same name.")
                observables[name] = variable
        return [Leg(self.name, molecules, coordinates, observables=observables, setup=reader.selections)]


class _TableReader:
    def __init__(self, molecules: Molecules) -> None:
        self._molecules = molecules
        self.selections: dict[str, str] = {}

    def coordinate(self, values: Mapping[str, Any], label: str) -> Any:
        kind, table, own = _read(values, coordinate_tables())
        label = table.name or label
        if kind == "states":
            return States(self._states(table.states), name=table.name)
        if kind == "alchemical":
            given = {key: getattr(table, key) for key in table.given - {"atoms", "counter_ion"}}
            ion = None if table.counter_ion is None else self._select(table.counter_ion, "counter_ion", label)
            return Alchemical(self._select(table.atoms, "atoms", label), counter_ion=ion, **given)
        variable = self._variable(kind, table.atoms, own, label)
        return Umbrella(variable, table.start, table.stop, force_constant=table.force_constant, name=table.name)

    def observable(self, values: Mapping[str, Any]) -> tuple[str, Geometric]:
        kind, table, own = _read(values, dict.fromkeys(VARIABLES, ObservableTable))
        return table.name, self._variable(kind, table.atoms, own, table.name)

    def _variable(self, kind: str, points: Any, own: dict[str, Any], label: str) -> Geometric:
        make = VARIABLES[kind]
        if not isinstance(points, list) or len(points) != make.point_count:
            raise InputError(
                f"A {kind} takes a list of {make.point_count} atoms, each an index, a list of them or a selection."
            )
        groups = [self._select(point, f"point {number}", label) for number, point in enumerate(points, start=1)]
        return make(*groups, **own)

    def _select(self, selection: Any, what: str, label: str) -> list[int]:
        atoms = select(selection, self._molecules, what)
        self.selections[f"{what} of {label}"] = describe(atoms, self._molecules)
        return atoms

    def _states(self, states: Any) -> list[dict[str, Any]]:
        if not isinstance(states, list) or not all(isinstance(state, dict) for state in states):
            raise InputError('states is a list of tables, such as [{temperature = "300 K"}, {temperature = "330 K"}].')
        known = {"temperature"}.union(*map(parameters_of, self._molecules.system.getForces()))
        spelled = {name.lower(): name for name in known}
        return [
            {key if key in known else spelled.get(key.lower(), key): value for key, value in state.items()}
            for state in states
        ]


def _read(values: Mapping[str, Any], kinds: Mapping[str, type[Settings]]) -> tuple[str, Any, dict[str, Any]]:
    """The table's type, its settings, and the keys that only its variable has."""
    if "type" not in values:
        raise InputError("The key 'type' is missing.")
    kind = choice(values["type"], "type", tuple(kinds))
    own_keys = VARIABLES[kind].other_keys if kind in VARIABLES else {}
    shared = {key: value for key, value in values.items() if key != "type" and key not in own_keys}
    misplaced = [key for key in shared if key not in kinds[kind].declarations()]
    if misplaced:
        raise InputError(f"'{misplaced[0]}' does not apply to the type {kind}.")
    missing = [key for key in own_keys if key not in values]
    if missing:
        raise InputError(f"The key '{missing[0]}' is missing. {own_keys[missing[0]]}")
    return kind, kinds[kind].read(shared), {key: values[key] for key in own_keys}
