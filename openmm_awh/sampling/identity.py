"""A run's identity, derived from its settings and from the live System, integrator and Context."""

import inspect
import re
from collections import Counter
from collections.abc import Mapping
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
import openmm

from ..coordinates.base import FORCE_PREFIX
from ..coordinates.collective.base import Variable
from ..core.team import Team
from ..errors import InputError
from ..results.identity import Identity, comparable, digest
from ..settings import Change, Settings, several
from ..storage.folder import SYSTEM
from .intervals import has_fixed_step

_INCIDENTAL = re.compile(r' (randomSeed|version|name)="[^"]*"')
_PARAMETER = "the parameter "
# Of an integrator's attributes, these change how it gets to its ensemble, and not which one that is.
_HARMLESS = re.compile("friction|seed|frequency|tol", re.IGNORECASE)
_SHOWN_DIFFERENCES = 6


def as_xml(item: Any) -> str | None:
    try:
        return openmm.XmlSerializer.serialize(item)
    except Exception:  # a plugin's force or integrator need not be serializable
        return None


def of_settings(settings: Settings, label: str = "{}") -> Identity:
    """Each setting goes where its declaration says. A file counts by its name, as its folder may move."""
    identity = Identity()
    places = {
        Change.REFUSED: identity.ensemble,
        Change.REFUSED_ON_RESUME: identity.method,
        Change.STATED: identity.harmless,
    }
    for name, declaration in settings.declarations().items():
        value = getattr(settings, name)
        if declaration.is_path and value is not None:
            value = ", ".join(Path(file).name for file in several(value, name))
        if declaration.change is not Change.FREE:
            places[declaration.change][label.format(name)] = comparable(value)
    return identity


def of_system(system: openmm.System) -> dict[str, Any]:
    """Without the forces that AWH adds."""
    count = system.getNumParticles()
    masses = [system.getParticleMass(i)._value for i in range(count)]
    constraints = [system.getConstraintParameters(i) for i in range(system.getNumConstraints())]
    identity = {
        "the System's number of particles": count,
        "the System's masses": digest(np.round(masses, 8).tolist()),
        "the System's constraints": digest([(i, j, round(d._value, 10)) for i, j, d in constraints]),
    }
    seen: Counter[str] = Counter()
    for force in system.getForces():
        if force.getName().startswith(FORCE_PREFIX):
            continue
        kind = type(force).__name__
        seen[kind] += 1
        name = kind if seen[kind] == 1 else f"{kind} number {seen[kind]}"
        identity[f"the System's {name}"] = _of_force(force)
    return identity


def of_parameters(context: openmm.Context, varied: set[str]) -> dict[str, Any]:
    """The System holds only their defaults. The temperature has an entry of its own."""
    values = dict(context.getParameters())
    fixed = [name for name in values if name not in varied and "Temperature" not in name]
    return {_PARAMETER + name: comparable(values[name]) for name in fixed}


def parameters_in(identity: Identity) -> dict[str, float]:
    return {key.removeprefix(_PARAMETER): value for key, value in identity.system.items() if key.startswith(_PARAMETER)}


def of_integrator(integrator: openmm.Integrator) -> Identity:
    """All that its XML says, but for the state that it carries from step to step."""
    root = ElementTree.fromstring(as_xml(integrator) or "<Integrator/>")
    attributes: dict[str, Any] = {name: _as_number(text) for name, text in root.attrib.items()}
    attributes["stepSize"] = integrator.getStepSize()._value
    attributes["integrationForceGroups"] = integrator.getIntegrationForceGroups()
    for name in ("type", "version", "openmmVersion", "temperature"):
        attributes.pop(name, None)
    if not has_fixed_step(integrator):
        del attributes["stepSize"]
    if program := root.findall("Computations/*"):
        attributes["program"] = digest([step.attrib for step in program])
    identity = Identity(method={"the integrator": type(integrator).__name__})
    for name, value in attributes.items():
        place = identity.harmless if _HARMLESS.search(name) else identity.method
        place[f"the integrator's {name}"] = comparable(value)
    return identity


def of_observables(observables: Mapping[str, Any]) -> Identity:
    identity = Identity(ensemble={"the list of observables": comparable(list(observables))})
    for name, observable in observables.items():
        if isinstance(observable, Variable):
            identity.ensemble[f"the observable '{name}'"] = comparable(repr(observable))
        elif isinstance(observable, openmm.Force):
            identity.ensemble[f"the observable '{name}'"] = _of_force(observable)
        elif callable(observable):  # other words may well do the same, so a change can only be stated
            identity.harmless[f"the code of the observable '{name}'"] = digest(_source(observable))
    return identity


def check_resumable(stored: Identity, now: Identity, folder: Path) -> None:
    obstacles = stored.obstacles_to_resuming(now)
    if obstacles and (folder / SYSTEM).exists():
        reread = stored | Identity(system=_as_read_today(folder / SYSTEM))
        obstacles = reread.obstacles_to_resuming(now) and obstacles
    if obstacles:
        raise InputError(
            f"Cannot resume {folder}, because the set-up has changed: {listed(obstacles)}. Restore "
            "it, or begin a new run in another folder; start_from carries the bias over."
        )


def check_team_agrees(entries: dict[str, Any], team: Team) -> None:
    def agree(values: list[Any]) -> Any:
        marks = np.array([int(digest(value)[1:7], 16) for value in values], float)
        return team.sum((team.sum(marks) != team.size * marks).astype(float)) == 0

    names = sorted(entries)
    if not agree([names])[0]:
        raise InputError("The walkers differ in their System's forces, integrator or coordinates. Build them alike.")
    different = [name for name, same in zip(names, agree([entries[name] for name in names])) if not same]
    if different:
        raise InputError(f"The walkers differ in {listed(different)}. Build them alike.")


def listed(differences: list[str]) -> str:
    return "; ".join(differences[:_SHOWN_DIFFERENCES])


def _of_force(force: openmm.Force) -> str:
    text = None if type(force).__name__ == "PythonForce" else as_xml(force)
    return digest(_INCIDENTAL.sub("", text or ""))


def _as_number(text: str) -> float | str:
    try:
        return float(text)
    except ValueError:
        return text


def _source(function: Any) -> str:
    try:
        return " ".join(inspect.getsource(function).split())
    except (OSError, TypeError):
        return ""


def _as_read_today(path: Path) -> dict[str, Any]:
    """Another version of OpenMM may write the same System in other words."""
    text = path.read_text(encoding="utf-8", errors="replace")
    if "PythonForce" in text:  # reading one would run its code
        return {}
    try:
        return of_system(openmm.XmlSerializer.deserialize(text))
    except Exception:
        return {}
