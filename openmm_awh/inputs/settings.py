"""The settings that say which files to read, and what dynamics to make of them."""

import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import openmm

from ..errors import InputError
from ..settings import REQUIRED, Change, Duration, Settings, duration, flag, one_of, quantity, setting, several
from ..units import has_unit, to_positive

_LONGEST_STEP = 0.1  # ps


def existing(path: Any, what: str) -> Path:
    """Forgives the letter case and the backslashes of a path that was written on Windows."""
    if not isinstance(path, str | os.PathLike):
        raise InputError(f"{what} is the name of a file, not {path!r}.")
    given = Path(path).expanduser()
    if given.exists():
        return given
    found = Path(Path(str(given).replace("\\", "/")).absolute().anchor)
    for part in Path(str(given).replace("\\", "/")).absolute().parts[1:]:
        alike = [p for p in found.iterdir() if p.name.casefold() == part.casefold()] if found.is_dir() else []
        found = alike[0] if len(alike) == 1 else found / part
    if not found.exists():
        raise InputError(f"{what}: there is no file {given}.")
    return found


def input_file(default: Any, meaning: str, **details: Any) -> Any:
    """Files may be moved between two parts of a run. What counts is the System that they give."""
    return setting(default, meaning, existing, is_path=True, change=Change.STATED, **details)


@dataclass(frozen=True, kw_only=True)
class SystemFiles(Settings):
    topology: Path = input_file(
        REQUIRED, "A `.prmtop`, `.parm7`, `.top`, `.psf`, `.pdb` or `.cif` file.", example='"system.pdb"'
    )
    coordinates: Path | None = input_file(
        None,
        "An `.inpcrd`, `.rst7`, `.gro`, `.crd` or `.pdb` file, or a serialized State.",
        default_text="those of a PDB topology",
        example='"system.inpcrd"',
    )
    forcefield: tuple[Any, ...] = setting(
        (),
        "OpenMM's XML files for a PDB file, or the parameter files for a PSF file.",
        several,
        is_path=True,
        change=Change.STATED,
        example='["amber14-all.xml", "amber14/tip3p.xml"]',
    )
    system: Path | None = input_file(
        None, "A serialized System, in place of a force field. It is used as it is.", example='"system.xml"'
    )


def _temperature(value: Any, name: str) -> float:
    kelvin = to_positive(value, "K", name)
    if not has_unit(value) and kelvin <= 100:
        raise InputError(f'A bare temperature is in kelvin. Write "{kelvin + 273.15:g} K", or "{kelvin:g} K" if meant.')
    return kelvin


def _cutoff(value: Any, name: str) -> float:
    length = to_positive(value, "nm", name)
    if not has_unit(value) and length >= 5:
        raise InputError(f'A bare cutoff is in nm. Write "{length:g} A", or "{length:g} nm" if meant.')
    return length


@dataclass(frozen=True, kw_only=True)
class Md(Settings):
    temperature: float = setting(300.0, "The temperature of the thermostat and the barostat.", _temperature, unit="K")
    pressure: float | None = quantity(
        None, "bar", "The pressure of a Monte Carlo barostat. Without it the volume is constant.", example='"1 atm"'
    )
    time_step: float = quantity(
        0.002, "ps", "The step of the Langevin integrator.", change=Change.REFUSED_ON_RESUME, example='"2 fs"'
    )
    friction: float = quantity(1.0, "ps^-1", "The friction of the Langevin integrator.", change=Change.STATED)
    nonbonded_method: str = setting(
        "auto",
        '`"pme"`, `"reaction_field"` or `"no_cutoff"`. `"auto"` is PME if the system is periodic.',
        one_of("auto", "pme", "reaction_field", "no_cutoff"),
        change=Change.STATED,
    )
    cutoff: float = setting(1.0, "Where nonbonded interactions end.", _cutoff, unit="nm")
    switch: float | None = quantity(None, "nm", "Where Lennard-Jones begins to be switched off.", example='"0.9 nm"')
    constraints: str = setting(
        "hbonds", 'Which bonds are rigid: `"hbonds"`, `"allbonds"` or `"none"`.', one_of("hbonds", "allbonds", "none")
    )
    hydrogen_mass: float | None = quantity(
        None, "amu", "Mass is moved onto hydrogens up to this, to allow a longer step.", example='"3 amu"'
    )
    light_water: bool = setting(False, "Gives rigid water masses of 4 and 1.5 amu, so that it diffuses faster.", flag)
    implicit_solvent: str | None = setting(
        None,
        '`"hct"`, `"obc1"`, `"obc2"`, `"gbn"` or `"gbn2"`, for Amber and CHARMM files.',
        one_of("hct", "obc1", "obc2", "gbn", "gbn2"),
        example='"obc2"',
    )
    minimize: bool = setting(True, "Whether to minimise the energy first.", flag, change=Change.STATED)
    equilibration: Duration = setting(
        Duration(time=10.0),
        "Plain MD before AWH begins, in steps or as a time. Umbrellas are held within their range meanwhile.",
        duration,
        change=Change.STATED,
    )

    def __post_init__(self) -> None:
        if self.time_step > _LONGEST_STEP:
            raise InputError(f'A bare time_step is in ps, and {self.time_step:g} is too long. Write "2 fs".')
        if self.switch is not None and self.switch >= self.cutoff:
            raise InputError(f"switch ({self.switch:g} nm) must be shorter than cutoff ({self.cutoff:g} nm).")

    @property
    def equilibration_steps(self) -> int:
        return self.equilibration.in_steps(self.time_step)

    def integrator(self) -> openmm.Integrator:
        return openmm.LangevinMiddleIntegrator(self.temperature, self.friction, self.time_step)


def alchemical_defaults(keywords: dict[str, Any]) -> dict[str, Any]:
    """In place of the defaults of `Md`: FreeSolv's conditions, at 4 fs with heavier hydrogens and lighter water."""
    cutoff = to_positive(keywords.get("cutoff") or 1.0, "nm", "cutoff")
    defaults = {"temperature": 298.15, "pressure": 1.01325, "time_step": 0.004, "hydrogen_mass": 3.0}
    return defaults | {"switch": round(0.9 * cutoff, 9), "equilibration": "20 ps", "light_water": True}
