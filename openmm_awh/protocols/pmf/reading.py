"""From a job's tables to coordinates, observables and restraints."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ...coordinates.alchemy.alchemical import Alchemical
from ...coordinates.catalogue import restraint_types, variable_types
from ...coordinates.collective.base import Variable
from ...coordinates.job_keys import Holds, JobKey
from ...coordinates.probe import parameters_of
from ...coordinates.restraints.base import Restraint
from ...coordinates.restraints.positions import PositionRestraint
from ...coordinates.states import States
from ...coordinates.umbrella import Umbrella
from ...core.logspace import Array
from ...errors import InputError, suggestion
from ...inputs.molecules import Molecules
from ...inputs.references import input_reference, read_references
from ...inputs.selection import describe, select
from ...inputs.settings import existing
from ...settings import Settings, Table, choice, several
from .keys import LADDERS, ObservableTable, UmbrellaTable


class TableReader:
    def __init__(self, molecules: Molecules, named: list[Table]) -> None:
        """Expressions and walls can refer to the variables of the `named` tables."""
        self._molecules, self._variables, self._being_read = molecules, dict[str, Variable](), set[str]()
        self._named = {str(t.values["name"]): t for t in named if "name" in t.values and _type(t) not in LADDERS}
        self.selections: dict[str, str] = {}  # in words

    def coordinate(self, table: Table, number: int) -> Any:
        with table.blamed():
            kind, label = (
                _checked_type(table, [*variable_types(), *LADDERS]),
                table.values.get("name", f"coordinate {number}"),
            )
            if kind not in LADDERS:
                umbrella = _settings(table, UmbrellaTable, variable_types()[kind].job_keys)
                variable = self._variable(table, label)
                return Umbrella(variable, **{key: getattr(umbrella, key) for key in umbrella.given})
            ladder = _settings(table, LADDERS[kind], {})
            if kind == "states":
                return States(self._states(ladder.states), name=ladder.name)
            given = {key: getattr(ladder, key) for key in ladder.given - {"atoms", "counter_ion"}}
            ion = None if ladder.counter_ion is None else self._select(ladder.counter_ion, "counter_ion", label)
            return Alchemical(self._select(ladder.atoms, "atoms", label), counter_ion=ion, **given)

    def observables(self, tables: Iterable[Table]) -> dict[str, Variable]:
        observables = {}
        for table in tables:
            with table.blamed():
                kind = variable_types()[_checked_type(table, variable_types())]
                name = _settings(table, ObservableTable, kind.job_keys).name
                if name in observables:
                    raise InputError("two observables have the same name.")
                observables[name] = self._variable(table, name)
        return observables

    def restraint(self, table: Table, number: int) -> Restraint:
        with table.blamed():
            kind = restraint_types()[_checked_type(table, restraint_types())]
            _settings(table, Settings, kind.job_keys)
            has_box = kind is PositionRestraint and self._molecules.system.usesPeriodicBoundaryConditions()
            return self._make(kind, table, f"restraint {number}", {"box": self._molecules.box} if has_box else {})

    def named_variable(self, name: str) -> Variable:
        if name not in self._named:
            raise InputError(f"No coordinate or observable is named '{name}'. {suggestion(name, self._named)}")
        if name in self._being_read:
            raise InputError(f"'{name}' is defined by way of itself.")
        if name not in self._variables:
            self._being_read.add(name)
            self._variables[name] = self._variable(self._named[name], name)
            self._being_read.remove(name)
        return self._variables[name]

    def _variable(self, table: Table, label: str) -> Variable:
        kind = variable_types()[_checked_type(table, variable_types())]
        return self._make(kind, table, label, {"topology": self._molecules.topology} if kind.needs_topology else {})

    def _make(self, kind: Any, table: Table, label: str, arguments: dict[str, Any]) -> Any:
        groups: list[list[int]] = []
        for name, key in kind.job_keys.items():
            value = table.values.get(name)
            if value is None and key.is_required:
                raise InputError(f"The key '{name}' is missing. {key.meaning}")
            if key.holds is Holds.GROUPS:
                groups = self._groups(value, key, kind.job_type, label)
            elif key.holds is Holds.STRUCTURE:
                arguments[name] = self._reference(value, name, arguments["atoms"], table)
            elif key.holds is Holds.VARIABLES:
                arguments[name] = self._variables_in(value or {}, table, label)
            elif value is None:
                continue
            elif key.holds is Holds.ATOMS:
                arguments[name] = self._select(value, name, label)
            elif key.holds is Holds.STRUCTURES:
                files = several(value, name)
                arguments[name] = [
                    each for file in files for each in self._models(file, name, arguments["atoms"], table)
                ]
            else:
                arguments[name] = self._inner_variable(value, table, label) if key.holds is Holds.VARIABLE else value
        return kind(*groups, **arguments)

    def _groups(self, given: Any, key: JobKey, kind: str, label: str) -> list[list[int]]:
        if not isinstance(given, list) or len(given) != key.count:
            raise InputError(
                f"A {kind} takes a list of {key.count} atoms, each an index, a list of them or a selection."
            )
        return [self._select(group, f"point {number}", label) for number, group in enumerate(given, start=1)]

    def _select(self, selection: Any, what: str, label: str) -> list[int]:
        atoms = select(selection, self._molecules, what)
        self.selections[f"{label}, atoms" if what == "atoms" else f"{label}, {what}, atoms"] = describe(
            atoms, self._molecules
        )
        return atoms

    def _reference(self, file: Any, key: str, atoms: list[int], table: Table) -> Array:
        if file is None:
            return input_reference(atoms, self._molecules)
        models = self._models(file, key, atoms, table)
        if len(models) > 1:
            raise InputError(f"{key}: {file} holds {len(models)} models. Give a file with the one that you mean.")
        return models[0]

    def _models(self, file: Any, key: str, atoms: list[int], table: Table) -> list[Array]:
        if not isinstance(file, str):
            raise InputError(f"{key} is a path in quotes, not {file!r}.")
        return read_references(existing(table.folder / file.replace("\\", "/"), key), atoms, self._molecules)

    def _inner_variable(self, given: Any, outer: Table, label: str) -> Variable:
        if isinstance(given, str):
            return self.named_variable(given)
        if not isinstance(given, Mapping):
            raise InputError('A variable is a name, or a table such as {type = "distance", atoms = [0, 1]}.')
        table = Table({str(key).lower(): value for key, value in given.items()}, outer.place, outer.folder)
        _settings(table, Settings, variable_types()[_checked_type(table, variable_types())].job_keys)
        return self._variable(table, label)

    def _variables_in(self, given: Any, table: Table, label: str) -> Mapping[str, Variable]:
        if not isinstance(given, Mapping):
            raise InputError('variables is a table, such as {a = {type = "distance", atoms = [0, 1]}}.')
        own = {name: self._inner_variable(each, table, f"{label}, {name}") for name, each in given.items()}
        return _OnDemand(own, [name for name, other in self._named.items() if other is not table], self)

    def _states(self, states: Any) -> list[dict[str, Any]]:
        if not isinstance(states, list) or not all(isinstance(state, dict) for state in states):
            raise InputError('states is a list of tables, such as [{temperature = "300 K"}, {temperature = "330 K"}].')
        known = {"temperature"}.union(*map(parameters_of, self._molecules.system.getForces()))
        spelled = {name.lower(): name for name in known}
        return [
            {key if key in known else spelled.get(key.lower(), key): value for key, value in state.items()}
            for state in states
        ]


class _OnDemand(Mapping[str, Variable]):
    """An expression's own variables, and the job's named ones, which are read only if it uses them."""

    def __init__(self, own: dict[str, Variable], named: list[str], reader: TableReader) -> None:
        self._own, self._names, self._reader = own, list(dict.fromkeys([*own, *named])), reader

    def __getitem__(self, name: str) -> Variable:
        return self._own[name] if name in self._own else self._reader.named_variable(name)

    def __contains__(self, name: object) -> bool:
        return name in self._names

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def _type(table: Table) -> str:
    return str(table.values.get("type")).lower()


def _checked_type(table: Table, types: Iterable[str]) -> str:
    if "type" not in table.values:
        raise InputError("The key 'type' is missing.")
    return choice(table.values["type"], "type", tuple(types))


def _settings(table: Table, group: type[Settings], own_keys: Mapping[str, JobKey]) -> Any:
    """Of the keys that are not the type's own."""
    shared = {key: value for key, value in table.values.items() if key != "type" and key not in own_keys}
    misplaced = [key for key in shared if key not in group.declarations()]
    if misplaced:
        known = [*own_keys, *group.declarations()]
        raise InputError(
            f"'{misplaced[0]}' does not apply to the type {_type(table)}. {suggestion(misplaced[0], known)}"
        )
    return group.read(shared)
