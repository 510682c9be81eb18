"""The settings of a protocol: of its dynamics, of its length and layout, and of AWH."""

import dataclasses
import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

import openmm

from ..errors import InputError, suggestion, whole_number
from ..sampling.devices import checked_platform
from ..sampling.options import Options
from ..units import clock_time, has_unit, to_number, to_positive

_CHOICES = {
    "nonbonded_method": ("auto", "pme", "reaction_field", "no_cutoff"),
    "constraints": ("hbonds", "allbonds", "none"),
    "implicit_solvent": ("hct", "obc1", "obc2", "gbn", "gbn2"),
}
_UNITS = {"temperature": "K", "pressure": "bar", "time_step": "ps", "friction": "ps^-1", "cutoff": "nm"}
_UNITS |= {"switch": "nm", "hydrogen_mass": "amu"}
_LONGEST_STEP = 0.1  # ps


def choice(value: Any, name: str, choices: tuple[str, ...]) -> str:
    def letters(text: Any) -> str:
        return "".join(character for character in str(text).lower() if character.isalnum())

    for known in choices:
        if letters(known) == letters(value):
            return known
    raise InputError(f"There is no {name} '{value}'. {suggestion(str(value).lower(), choices)}")


def flag(value: Any, name: str) -> bool:
    if isinstance(value, str) and value.lower() in ("true", "false", "yes", "no"):
        return value.lower() in ("true", "yes")
    if not isinstance(value, bool):
        raise InputError(f"{name} is true or false, not {value!r}.")
    return value


def _check_bare_numbers(temperature: Any, cutoff: Any) -> None:
    """Those that were probably meant in °C or in Å."""
    if not has_unit(temperature) and (kelvin := to_positive(temperature, "K", "temperature")) <= 100:
        raise InputError(f'A bare temperature is in kelvin. Write "{kelvin + 273.15:g} K", or "{kelvin:g} K" if meant.')
    if not has_unit(cutoff) and (length := to_positive(cutoff, "nm", "cutoff")) >= 5:
        raise InputError(f'A bare cutoff is in nm. Write "{length:g} A", or "{length:g} nm" if meant.')


@dataclass
class Md:
    """In OpenMM's units, once it is made."""

    temperature: Any = 300.0
    pressure: Any = None
    time_step: Any = 0.002
    friction: Any = 1.0
    nonbonded_method: str = "auto"
    cutoff: Any = 1.0
    switch: Any = None
    constraints: str = "hbonds"
    hydrogen_mass: Any = None
    light_water: bool = False
    implicit_solvent: str | None = None
    minimize: bool = True
    equilibration: Any = "10 ps"

    def __post_init__(self) -> None:
        _check_bare_numbers(self.temperature, self.cutoff)
        for name, unit in _UNITS.items():
            value = getattr(self, name)
            if name in ("pressure", "switch", "hydrogen_mass") and str(value).lower() == "none":
                setattr(self, name, None)
            else:
                setattr(self, name, to_positive(value, unit, name))
        for name, choices in _CHOICES.items():
            if getattr(self, name) is not None:
                setattr(self, name, choice(getattr(self, name), name, choices))
        if self.time_step > _LONGEST_STEP:
            raise InputError(f'A bare time_step is in ps, and {self.time_step:g} is too long. Write "2 fs".')
        if self.switch is not None and self.switch >= self.cutoff:
            raise InputError(f"switch ({self.switch:g} nm) must be shorter than cutoff ({self.cutoff:g} nm).")
        self.minimize, self.light_water = flag(self.minimize, "minimize"), flag(self.light_water, "light_water")
        self.equilibration = self.steps_of(self.equilibration, "equilibration")

    def steps_of(self, length: Any, name: str) -> int:
        """From a count, or from a time with its unit."""
        if isinstance(length, str):
            length = length.replace("_", "")
        if has_unit(length):
            return whole_number(round(to_number(length, "ps", name) / self.time_step), name, least=0)
        return whole_number(to_number(length, "", name), name, least=0)

    def integrator(self) -> openmm.Integrator:
        return openmm.LangevinMiddleIntegrator(self.temperature, self.friction, self.time_step)


@dataclass
class Layout:
    steps: Any = None  # of each walker
    walkers: int | None = None
    platform: str | None = None
    max_hours: float | None = None
    progress: bool = True

    def __post_init__(self) -> None:
        if self.walkers is not None:
            self.walkers = whole_number(self.walkers, "walkers")
        if self.platform is not None:
            self.platform = None if str(self.platform).lower() == "auto" else checked_platform(str(self.platform))
        self.max_hours = math.inf if self.max_hours is None else clock_time(self.max_hours, "hours", "max_hours")


@dataclass
class Settings:
    md: Md
    layout: Layout
    awh: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, keywords: Mapping[str, Any], md_defaults: Mapping[str, Any] | None = None) -> "Settings":
        """Sort flat keywords to where they belong."""
        given = {key: value for key, value in keywords.items() if value is not None}
        md, layout, awh = (names_of(kind) for kind in (Md, Layout, Options))
        for key in given.keys() - {*md, *layout, *awh}:
            raise InputError(f"There is no option '{key}'. {suggestion(key, {*md, *layout, *awh})}")
        settings = cls(
            Md(**{**(md_defaults or {}), **{key: given[key] for key in md if key in given}}),
            Layout(**{key: given[key] for key in layout if key in given}),
            {key: given[key] for key in awh if key in given and key not in md},
        )
        if settings.layout.steps is not None:
            settings.layout.steps = settings.md.steps_of(settings.layout.steps, "steps")
        Options.of(settings.awh)
        return settings

    def listed(self) -> dict[str, Any]:
        values = {key: value for key, value in dataclasses.asdict(self.md).items() if value is not None}
        return {f"md: {key}": f"{value} {_UNITS.get(key, '')}".strip() for key, value in values.items()}


def names_of(kind: type) -> list[str]:
    return [item.name for item in dataclasses.fields(kind)]


def alchemical_defaults(keywords: Mapping[str, Any]) -> dict[str, Any]:
    """FreeSolv's conditions, at 4 fs with heavier hydrogens and lighter water."""
    cutoff = to_positive(keywords.get("cutoff") or 1.0, "nm", "cutoff")
    defaults = {"temperature": 298.15, "pressure": 1.01325, "time_step": 0.004, "hydrogen_mass": 3.0}
    return defaults | {"switch": round(0.9 * cutoff, 9), "equilibration": "20 ps", "light_water": True}
