"""The settings that say which files to read, and what dynamics to make of them."""

import dataclasses
import math
import os
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Self

import numpy as np
import openmm
from openmm.app.internal.unitcell import computePeriodicBoxVectors, reducePeriodicBoxVectors

from ..core.logspace import Array
from ..errors import InputError
from ..settings import Change, Duration, Settings, choice, duration, flag, one_of, path, quantity, setting, several
from ..units import has_unit, to_number, to_positive
from .small_molecules import Entry, entry_of_smiles, is_small_molecule_file, read_entries

NO_BOX = "none"
FROM_FILE = "file"
FOR_SMALL_MOLECULES = ("molecule_forcefield", "charges", "parameters")  # keys of [system]
_MOST_SALT = 3  # mol/L
_LONGEST_STEP = 0.1  # ps
_FORCE_SWITCH_WIDTH = 0.2  # nm, as in CHARMM36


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


def cell_vectors(lengths: Sequence[float] | Array, angles: Sequence[float] | Array) -> Array:
    """From nm and radians."""
    return np.array(computePeriodicBoxVectors(*lengths, *angles)._value)


def _box(value: Any, name: str) -> Any:
    """Three vectors in nm, or NO_BOX."""
    if value is False or str(value).lower() == NO_BOX:
        return NO_BOX
    is_list = isinstance(getattr(value, "_value", value), list | tuple | np.ndarray)
    items = list(value) if is_list else [value]
    if len(items) == 3 and all(np.shape(getattr(item, "_value", item)) == (3,) for item in items):
        rows = [openmm.Vec3(*(to_number(each, "nm", name) for each in item)) for item in items]
        if rows[0].y or rows[0].z or rows[1].z or min(rows[i][i] for i in range(3)) <= 0:
            raise InputError(f"As three vectors, {name} needs the first along +x, and the second in the xy plane.")
        box = np.array(reducePeriodicBoxVectors(rows)._value)
    elif len(items) in (1, 3, 6):
        lengths = [to_positive(item, "nm", name) for item in (items * 3)[:3]]
        angles = [to_positive(item, "rad", f"An angle of {name}") for item in items[3:]] or [math.pi / 2] * 3
        if max(angles) >= math.pi:
            raise InputError(f'A bare angle of {name} is in radians. Write degrees as in "90 deg".')
        if sum(angles) >= 2 * math.pi or 2 * max(angles) >= sum(angles):
            raise InputError(f"No box has the three angles that {name} gives.")
        box = cell_vectors(lengths, angles)
    else:
        raise InputError(f'{name} is one length or three, three lengths and three angles, three vectors, or "none".')
    return tuple(map(tuple, box.tolist()))


def _folders(value: Any, name: str) -> tuple[Path, ...]:
    folders = tuple(existing(each, name) for each in several(value, name))
    for folder in folders:
        if not folder.is_dir():
            raise InputError(f"{name} names folders to search, and {folder} is a file.")
    return folders


def _defines(value: Any, name: str) -> tuple[str, ...]:
    """Each as NAME or NAME=VALUE. They may also come as a table, or as in an .mdp file."""
    if isinstance(value, Mapping):
        value = [key if each is True else f"{key}={each}" for key, each in value.items() if each is not False]
    words = value.split() if isinstance(value, str) else several(value, name)
    defines = tuple(str(word).strip().removeprefix("-D") for word in words)
    for define in defines:
        if not re.fullmatch(r"\w+(=.*)?", define):
            raise InputError(f'{name} takes macros such as "POSRES" or "POSRES_FC=1000", not "{define}".')
    return defines


def _molecule_forcefield(value: Any, name: str) -> str:
    text = str(value).strip().lower().removesuffix(".offxml")
    if re.fullmatch(r"openff-\d+\.\d+\.\d+(-rc\.?\d+)?", text):
        return text
    if text.startswith(("openff", "sage")):
        raise InputError(f'{name} needs the version of an OpenFF force field, as in "openff-2.2.1".')
    return choice(value, name, ("gaff2", "gaff", "gaff1")).removesuffix("1")


def _salt(value: Any, name: str) -> float:
    if hasattr(value, "value_in_unit"):
        value = value.value_in_unit(openmm.unit.molar) if value.unit.is_compatible(openmm.unit.molar) else str(value)
    found = re.fullmatch(r"(\d+\.?\d*|\.\d+) *(m?)(M|mol/[lL])?", str(value).strip())
    molar = float(found[1]) / (1000 if found[2] else 1) if found and (found[3] or not found[2]) else math.inf
    if molar > _MOST_SALT:
        raise InputError(f'{name} is 0 to {_MOST_SALT} M, as in "0.15 M" or "150 mM", not {value!r}.')
    return molar


def _smiles(value: Any, name: str) -> str:
    if not isinstance(value, str) or not value.strip():
        raise InputError(f'{name} is one SMILES in quotes, as in "CCO", not {value!r}.')
    return value.strip()


@dataclass(frozen=True, kw_only=True)
class SystemFiles(Settings):
    topology: Path = input_file(
        Path(),
        "A `.prmtop`, `.parm7`, `.top`, `.psf`, `.pdb` or `.cif` file. For `hydration` also an `.sdf`, `.mol2` or "
        "`.smi` file.",
        default_text="required, or `smiles`",
        example='"system.pdb"',
    )
    coordinates: Path | None = input_file(
        None,
        "An `.inpcrd`, `.rst7`, `.gro`, `.crd` or `.pdb` file, or a serialized State.",
        default_text="those of a PDB topology",
        example='"system.inpcrd"',
    )
    forcefield: tuple[Any, ...] = setting(
        (),
        "OpenMM's XML files for a PDB file, or for a PSF file its parameter files or CHARMM-GUI's `toppar.str`.",
        several,
        is_path=True,
        change=Change.STATED,
        example='["amber14-all.xml", "amber14/tip3p.xml"]',
    )
    system: Path | None = input_file(
        None, "A serialized System, in place of a force field. It is used as it is.", example='"system.xml"'
    )
    box: Any = setting(
        None,
        'The periodic box: one length or three, with or without three angles, or three vectors. `"none"` is vacuum.',
        _box,
        change=Change.STATED,
        default_text="that of the files",
        example='["4.3 nm", "4.3 nm", "4.3 nm"]',
    )
    include: tuple[Path, ...] = setting(
        (),
        "Folders in which a `.top` file's `#include` looks, before those of `GMXLIB` and of GROMACS itself.",
        _folders,
        is_path=True,
        change=Change.STATED,
        example='["force-fields"]',
    )
    defines: tuple[str, ...] = setting(
        (),
        "Macros for a `.top` file, as `define` gives them in an `.mdp` file.",
        _defines,
        change=Change.STATED,
        example='["POSRES", "POSRES_FC=1000"]',
    )
    index: Path | None = input_file(
        None, "A GROMACS `.ndx` file, whose groups can then be selected.", example='"index.ndx"'
    )
    # The System that is built holds what these come to, and that is compared on resume.
    smiles: str | None = setting(
        None, "A small molecule, in place of `topology`.", _smiles, change=Change.FREE, example='"CCO"'
    )
    molecule_forcefield: str = setting(
        "gaff2",
        'For molecules from SMILES, SDF or MOL2: `"gaff2"`, `"gaff"`, or one of OpenFF\'s such as `"openff-2.2.1"`.',
        _molecule_forcefield,
        change=Change.FREE,
    )
    charges: str = setting(
        "am1bcc",
        'Their partial charges: `"am1bcc"`, or `"file"` to keep those of a MOL2 or SDF.',
        one_of("am1bcc", FROM_FILE),
        change=Change.FREE,
    )
    salt: float = setting(
        0.15,
        "For a complex that is built here: the concentration of NaCl in mol/L, besides the ions that neutralise it.",
        _salt,
        change=Change.FREE,
    )
    padding: float | None = quantity(
        None,
        "nm",
        "For such a complex: the least distance to its periodic images, however it turns.",
        change=Change.FREE,
        default_text="the cutoff plus 0.2 nm",
        example='"1.5 nm"',
    )
    parameters: Path | None = setting(
        None,
        "The folder that keeps their parameters.",
        path,
        change=Change.FREE,
        default_text="`parameters` in the run's folder",
        in_job_files=False,
    )
    entries: tuple[Entry, ...] = dataclasses.field(default=(), repr=False)  # of a file of several molecules
    entry: Entry | None = setting(
        None, "A small molecule that has been read, in place of `topology`.", change=Change.FREE, in_job_files=False
    )

    @classmethod
    def read(cls, values: Mapping[str, Any], defaults: Mapping[str, Any] | None = None) -> Self:
        """A SMILES, or a file of one small molecule, becomes the `entry`."""
        files = super().read(values, defaults)
        if not files.given & {"topology", "smiles", "entry"} and "topology" not in (defaults or {}):
            raise InputError(f"The key 'topology' is missing. {cls.declarations()['topology'].meaning}")
        if files.given >= {"topology", "smiles"}:
            raise InputError("smiles and topology are two ways to give the molecule. Give only one.")
        if files.entry is None and files.smiles:
            return dataclasses.replace(files, entry=entry_of_smiles(files.smiles))
        if files.entry is None and "topology" in files.given and is_small_molecule_file(files.topology):
            first, *others = read_entries(files.topology)
            return dataclasses.replace(files, entry=first, entries=(first, *others) if others else ())
        return files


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


def _force_switch(value: Any, name: str) -> float | bool | None:
    if isinstance(value, bool) or str(value).lower() in ("none", "true", "false"):
        return True if str(value).lower() == "true" else None
    return to_positive(value, "nm", name)


def _flag_or_auto(value: Any, name: str) -> bool | None:
    return None if str(value).lower() == "auto" else flag(value, name)


@dataclass(frozen=True, kw_only=True)
class Md(Settings):
    temperature: float = setting(300.0, "The temperature of the thermostat and the barostat.", _temperature, unit="K")
    pressure: float | None = quantity(
        None, "bar", "The pressure of a Monte Carlo barostat. Without it the volume is constant.", example='"1 atm"'
    )
    barostat: str = setting(
        "auto",
        '`"isotropic"`, `"membrane"` (x and y together, z apart) or `"anisotropic"`. `"auto"` is `"membrane"` if it '
        'finds a bilayer, and else `"isotropic"`.',
        one_of("auto", "isotropic", "membrane", "anisotropic"),
        change=Change.STATED,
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
    force_switch: float | bool | None = setting(
        None,
        "Where the Lennard-Jones force begins to be switched off, as CHARMM36 needs. `true` is 0.2 nm before the "
        "cutoff, or at `switch`.",
        _force_switch,
        unit="nm",
        change=Change.STATED,
        example='"1.0 nm"',
    )
    dispersion_correction: bool | None = setting(
        None,
        "Whether to add the mean Lennard-Jones energy beyond the cutoff.",
        _flag_or_auto,
        change=Change.STATED,
        default_text="on, except with `force_switch` or [where the files go without](input-files.md)",
        example="true",
    )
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
        "Plain MD before AWH begins, in steps or as a time. Umbrellas are steered into their range meanwhile.",
        duration,
        change=Change.STATED,
    )
    staged: bool | None = setting(
        None,
        "Whether the first half of the equilibration releases restraints on the solutes and lipids, step by step.",
        flag,
        change=Change.STATED,
        default_text="true for a protein, nucleic acid or bilayer in solvent, unless `minimize` is false",
        example="true",
    )

    def __post_init__(self) -> None:
        if self.time_step > _LONGEST_STEP:
            raise InputError(f'A bare time_step is in ps, and {self.time_step:g} is too long. Write "2 fs".')
        if self.switch is not None and self.switch >= self.cutoff:
            raise InputError(f"switch ({self.switch:g} nm) must be shorter than cutoff ({self.cutoff:g} nm).")
        if self.barostat != "auto" and self.pressure is None:
            raise InputError(f'barostat = "{self.barostat}" needs a pressure. Add one, as in pressure = "1 bar".')
        start = self.force_switch_start
        if start is not None and not 0 < start < self.cutoff:
            raise InputError(f"force_switch ({start:g} nm) must be shorter than cutoff ({self.cutoff:g} nm).")
        if start is not None and self.dispersion_correction:
            raise InputError("dispersion_correction cannot go with force_switch. Leave one out, or use switch.")
        if start is not None and "switch" in self.given and self.switch not in (None, start):
            raise InputError("switch and force_switch are two ways to end Lennard-Jones. Give only one.")

    @property
    def force_switch_start(self) -> float | None:
        if self.force_switch is True:
            return self.switch or round(self.cutoff - _FORCE_SWITCH_WIDTH, 9)
        return self.force_switch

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
