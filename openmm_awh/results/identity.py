"""What two runs must share for one to go on from the other, or for them to be repeats."""

import dataclasses
import hashlib
import json
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ..core.grid import Grid

_LONGEST_VALUE = 80  # characters; a longer one is kept as its digest


@dataclass(frozen=True)
class Identity:
    """Each part maps what a message would call a thing to its value."""

    system: dict[str, Any] = field(default_factory=dict)  # the System's content and the Context's parameters
    ensemble: dict[str, Any] = field(default_factory=dict)  # whatever else decides the answer
    method: dict[str, Any] = field(default_factory=dict)  # fixed within a run, but repeats may differ in it
    harmless: dict[str, Any] = field(default_factory=dict)

    def __or__(self, other: "Identity") -> "Identity":
        return Identity(*(mine | theirs for mine, theirs in zip(vars(self).values(), vars(other).values())))

    @property
    def fixed(self) -> dict[str, Any]:
        """All that may not change within a run."""
        return self.system | self.ensemble | self.method

    def obstacles_to_merging(self, other: "Identity") -> list[str]:
        return differences(self.system, other.system) + _shared_differences(self.ensemble, other.ensemble)

    def obstacles_to_resuming(self, now: "Identity") -> list[str]:
        return self.obstacles_to_merging(now) + _shared_differences(self.method, now.method)

    def harmless_changes(self, now: "Identity") -> list[str]:
        return _shared_differences(self.harmless, now.harmless)


def differences(before: dict[str, Any], now: dict[str, Any]) -> list[str]:
    found = []
    for key in before | now:
        if key not in before or key not in now:
            found.append(f"{key} is {'new' if key in now else 'gone'}")
        elif before[key] != now[key]:
            is_digest = any(str(side[key]).startswith("#") for side in (before, now))
            found.append(f"{key} differs" if is_digest else f"{key} was {before[key]} and is now {now[key]}")
    return found


def _shared_differences(before: dict[str, Any], now: dict[str, Any]) -> list[str]:
    """A script has fewer settings than a job, and an older release has fewer than this one."""
    shared = [key for key in before if key in now]
    return differences({key: before[key] for key in shared}, {key: now[key] for key in shared})


def grid_identity(grid: Grid) -> dict[str, Any]:
    identity: dict[str, Any] = {"the number of coordinates": len(grid.axes)}
    for number, axis in enumerate(grid.axes, start=1):
        compared = [each.name for each in dataclasses.fields(axis) if each.compare]
        identity |= {f"the {name} of coordinate {number}": comparable(getattr(axis, name)) for name in compared}
    return identity


def comparable(value: Any) -> Any:
    """A number, a flag, None or a short text, which rounding in a change of unit does not alter."""
    plain = _plain(value)
    if isinstance(plain, list | dict):
        plain = json.dumps(plain, ensure_ascii=False)
    return digest(plain) if len(str(plain)) >= _LONGEST_VALUE else plain


def digest(item: Any) -> str:
    return "#" + hashlib.sha256(json.dumps(item).encode()).hexdigest()[:16]


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray | np.generic):
        value = value.tolist()
    if isinstance(value, float):
        return float(f"{value:.8g}")
    if isinstance(value, list | tuple | range):
        return [_plain(item) for item in value]
    if isinstance(value, dict):
        return {str(key): _plain(value[key]) for key in sorted(value)}
    return value if value is None or isinstance(value, int) else str(value)
