"""From a job file to the calculation that it describes."""

from pathlib import Path
from typing import Any

from ..coordinates.alchemy.alchemical import Alchemical
from ..coordinates.probe import parameters_of
from ..coordinates.states import States
from ..coordinates.umbrella import Umbrella
from ..coordinates.variables import Angle, Distance, Geometric, Projection, Torsion
from ..errors import InputError
from .binding import Binding
from .files import Molecules, read_molecules
from .hydration import hydration_task
from .job_file import ALCHEMICAL_KEYS, UMBRELLA_KEYS, Job
from .preparation import with_barostat
from .selection import select
from .settings import Settings, choice
from .task import Task

_VARIABLES: dict[str, tuple[Any, int]] = {
    "distance": (Distance, 2),
    "angle": (Angle, 3),
    "torsion": (Torsion, 4),
    "projection": (Projection, 2),
}
_KEYS = dict.fromkeys(_VARIABLES, UMBRELLA_KEYS) | {"states": ["states"], "alchemical": ALCHEMICAL_KEYS}


def calculation(job: Job, flags: dict[str, Any]) -> Task | Binding:
    """`flags` are from the command line, and win over the file."""
    tables = job.tables
    kinds = [name for name in ("coordinate", "hydration", "binding") if name in tables]
    if len(kinds) != 1:
        raise InputError(f"{job.path} needs exactly one of [[coordinate]], [hydration] and [binding].")
    if "topology" not in tables.get("system", {}):
        raise InputError(f"{job.path} needs a [system] table with a topology.")
    if "observable" in tables and "coordinate" not in tables:
        raise InputError(f"{job.place('observable')}: observables go with [[coordinate]] jobs only.")
    keywords = {"output": Path(f"{job.path.stem}-run")} | job.top | tables.get("md", {}) | tables.get("awh", {})
    keywords |= {key: value for key, value in flags.items() if value is not None}
    if "binding" in tables:
        return Binding(**tables["system"], **tables["binding"], **keywords)
    if "hydration" in tables:
        if "system" in tables["system"]:
            raise InputError(f"{job.place('system', 0, 'system')}: hydration needs a topology with parameters.")
        return hydration_task(**tables["system"], **tables["hydration"], **keywords)
    settings = Settings.of(keywords)
    molecules = read_molecules(settings.md, **tables["system"])
    with_barostat(molecules, settings.md, required=True)
    molecules.sources["job file"] = job.text
    observables = _each(job, "observable", _observable, molecules)
    if len(dict(observables)) < len(observables):
        raise InputError(f"{job.place('observable')}: two observables have the same name.")
    settings.awh["observables"] = dict(observables)
    return Task(molecules, _each(job, "coordinate", _coordinate, molecules), settings)


def _each(job: Job, table: str, make: Any, molecules: Molecules) -> list[Any]:
    made = []
    for number, entry in enumerate(job.tables.get(table, [])):
        try:
            made.append(make(dict(entry), molecules))
        except InputError as error:
            raise InputError(f"{job.place(table, number)}: {error}") from None
    return made


def _coordinate(entry: dict[str, Any], molecules: Molecules) -> Any:
    kind = choice(_required(entry, "type"), "type", tuple(_KEYS))
    for key in entry.keys() - {"name", *_KEYS[kind]}:
        raise InputError(f"'{key}' does not apply to a coordinate of type {kind}.")
    if kind == "states":
        return States(_states(_required(entry, "states"), molecules), **entry)
    if kind in _VARIABLES:
        return Umbrella(_variable(kind, entry, molecules), **entry)
    if "counter_ion" in entry:
        entry["counter_ion"] = select(entry["counter_ion"], molecules.topology, "counter_ion")
    return Alchemical(select(_required(entry, "atoms"), molecules.topology, "atoms"), **entry)


def _observable(entry: dict[str, Any], molecules: Molecules) -> tuple[str, Geometric]:
    kind = choice(_required(entry, "type"), "type", tuple(_VARIABLES))
    return str(_required(entry, "name")), _variable(kind, entry, molecules)


def _variable(kind: str, entry: dict[str, Any], molecules: Molecules) -> Geometric:
    (make, count), points = _VARIABLES[kind], _required(entry, "atoms")
    if not isinstance(points, list) or len(points) != count:
        raise InputError(f"A {kind} takes a list of {count} atoms, each an index, a list of them or a selection.")
    if "axis" in entry and kind != "projection":
        raise InputError(f"'axis' does not apply to a {kind}.")
    axis = [_required(entry, "axis")] if kind == "projection" else []
    return make(*(select(point, molecules.topology, "atoms") for point in points), *axis)


def _states(states: Any, molecules: Molecules) -> list[dict[str, Any]]:
    if not isinstance(states, list) or not all(isinstance(state, dict) for state in states):
        raise InputError('states is a list of tables, such as [{temperature = "300 K"}, {temperature = "330 K"}].')
    known = {"temperature"}.union(*map(parameters_of, molecules.system.getForces()))
    spelled = {name.lower(): name for name in known}
    return [{key if key in known else spelled.get(key.lower(), key): value for key, value in s.items()} for s in states]


def _required(entry: dict[str, Any], key: str) -> Any:
    if key not in entry:
        raise InputError(f"The key '{key}' is missing.")
    return entry.pop(key)
