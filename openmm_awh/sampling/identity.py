"""What must be the same for a run to resume, or for walkers to share a bias."""

import hashlib
import json
import re
from collections import Counter
from pathlib import Path
from typing import Any

import numpy as np
import openmm

from ..core.adaptation import Rules
from ..core.team import Team
from ..errors import InputError
from ..storage.folder import SYSTEM

_INCIDENTAL = re.compile(r' (randomSeed|version|name)="[^"]*"')


def system_xml(system: openmm.System) -> str | None:
    try:
        return openmm.XmlSerializer.serialize(system)
    except Exception:  # a plugin's force need not be serializable
        return None


def system_identity(system: openmm.System) -> dict[str, Any]:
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
        kind = type(force).__name__
        seen[kind] += 1
        try:
            text = "" if kind == "PythonForce" else openmm.XmlSerializer.serialize(force)
        except Exception:
            text = ""
        name = kind if seen[kind] == 1 else f"{kind} number {seen[kind]}"
        identity[f"the System's {name}"] = digest(_INCIDENTAL.sub("", text))
    return identity


def rules_identity(rules: Rules, definitions: list[str]) -> dict[str, Any]:
    identity: dict[str, Any] = {"the number of coordinates": len(definitions)}
    for number, (axis, definition) in enumerate(zip(rules.grid.axes, definitions), start=1):
        where = f"coordinate {number} of the grid"
        identity[f"the name of {where}"] = axis.name
        identity[f"the definition of {where}"] = definition if len(definition) < 80 else digest(definition)
        identity[f"the number of states of {where}"] = axis.size
        if axis.is_umbrella:
            identity[f"the range of {where}"] = f"{axis.start:.7g} to {axis.stop:.7g}"
            identity[f"the force constant (in kT) of {where}"] = f"{axis.stiffness:.7g}"
        for key, values in axis.components.items():
            identity[f"'{key}' in the states of {where}"] = digest([f"{value:.9g}" for value in values])
    return identity | {
        "potential": "convolved" if rules.convolved else "umbrella",
        "samples_per_update": rules.samples_per_update,
        "the list of observables": list(rules.observables),
    }


def check_resumable(stored: dict[str, Any], current: dict[str, Any], folder: Path) -> None:
    differences = _differences(stored, current)
    if differences and (folder / SYSTEM).exists():
        differences = _differences(stored | _as_read_today(folder / SYSTEM), current) and differences
    if differences:
        raise InputError(
            f"Cannot resume {folder}, because the set-up has changed: {'; '.join(differences[:6])}. Restore "
            "it, or begin a new run in another folder; start_from carries the bias over."
        )


def check_team_agrees(identity: dict[str, Any], team: Team) -> None:
    def agree(values: list[Any]) -> Any:
        marks = np.array([int(digest(value)[1:7], 16) for value in values], float)
        return team.sum((team.sum(marks) != team.size * marks).astype(float)) == 0

    names = sorted(identity)
    if not agree([names])[0]:
        raise InputError("The walkers differ in their System's forces or their coordinates. Build them alike.")
    different = [name for name, same in zip(names, agree([identity[name] for name in names])) if not same]
    if different:
        raise InputError(f"The walkers differ in {'; '.join(different[:6])}. Build them alike.")


def _as_read_today(path: Path) -> dict[str, Any]:
    """Another version of OpenMM may write the same System in other words."""
    text = path.read_text(encoding="utf-8", errors="replace")
    if "PythonForce" in text:  # reading one would run its code
        return {}
    try:
        return system_identity(openmm.XmlSerializer.deserialize(text))
    except Exception:
        return {}


def _differences(stored: dict[str, Any], current: dict[str, Any]) -> list[str]:
    differences = []
    for key in stored | current:
        old, new = stored.get(key), current.get(key)
        if old != new and "#" in (str(old)[0:1], str(new)[0:1]):
            differences.append(f"{key} {'is new' if old is None else 'is gone' if new is None else 'differs'}")
        elif old != new:
            differences.append(f"{key} was {old} and is now {new}")
    return differences


def digest(item: Any) -> str:
    return "#" + hashlib.sha256(json.dumps(item).encode()).hexdigest()[:16]
