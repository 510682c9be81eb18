"""The settings of a relative calculation."""

import dataclasses
import os
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...building.water_models import WATER_MODELS
from ...errors import InputError
from ...inputs.settings import FOR_SMALL_MOLECULES, SystemFiles, alchemical_defaults, existing
from ...inputs.small_molecules import Entry, is_small_molecule_file, read_entries
from ...settings import REQUIRED, Change, Table, count, flag, one_of, setting
from ..binding.settings import AS_GIVEN
from ..description import Protocol

_IN_SYSTEM = Change.FREE  # the System that is built holds what it comes to, and that is compared
_EXAMPLE = (
    '[{ name = "A", topology = "a.prmtop", coordinates = "a.inpcrd" }, '
    '{ name = "B", topology = "b.prmtop", coordinates = "b.inpcrd" }]'
)


def _name(value: Any, name: str) -> str:
    if not isinstance(value, str | int) or not str(value).strip() or not str(value).isprintable():
        raise InputError(f"{name} is one line of text, not {value!r}.")
    return str(value).strip()


@dataclass(frozen=True, kw_only=True)
class LigandFiles(SystemFiles):
    name: str = setting("", "What the results call it.", _name)
    atoms: Any = setting(None, "Its atoms, where its files hold other molecules too.")
    posed: bool = setting(True, "Whether coordinates that lie in the binding site are its pose.", flag)

    def __str__(self) -> str:
        return self.name or (self.entry.name if self.entry else self.topology.stem)

    def __repr__(self) -> str:
        return f"{self} ({self.entry.smiles if self.entry else self.topology.name})"

    def within(self, system: SystemFiles) -> "LigandFiles":
        """A small molecule is parameterised as [system] says, unless its own table says otherwise."""
        if self.entry is None:
            return self
        inherited = {key: getattr(system, key) for key in FOR_SMALL_MOLECULES if key not in self.given}
        return dataclasses.replace(self, entry=dataclasses.replace(self.entry, name=str(self)), **inherited)


def _ligands(value: Any, name: str) -> tuple[LigandFiles, ...]:
    if is_small_molecule_file(value):
        value = read_entries(existing(value, name))
    elif isinstance(value, str | os.PathLike):
        raise InputError(f"{name} is an .sdf, .mol2 or .smi file, or a list of tables as in {_EXAMPLE}.")
    if isinstance(value, list | tuple):
        value = [{"entry": each} if isinstance(each, Entry) else each for each in value]
    if not isinstance(value, list | tuple) or not all(isinstance(table, Mapping) for table in value):
        raise InputError(f"{name} is a list of tables, as in {_EXAMPLE}.")
    if len(value) < 2:
        raise InputError(f"{name} takes two ligands or more, and has {len(value)}.")
    ligands = []
    for number, table in enumerate(value, start=1):
        with Table(table, f"ligand {number}").blamed():
            ligands.append(LigandFiles.read({str(key).lower(): each for key, each in table.items()}))
            if ligands[-1].entries:
                raise InputError(f"Its file holds several molecules. Give that file itself as {name}.")
    if len(ligands) == 2 and str(ligands[0]) == str(ligands[1]):
        raise InputError(f"Both ligands are called {ligands[0]}. Give each a name of its own.")
    return tuple(ligands)


def _pairs(value: Any, name: str) -> tuple[tuple[Any, Any], ...]:
    pairs = list(value.items()) if isinstance(value, Mapping) else value
    if not isinstance(pairs, list | tuple) or not all(isinstance(p, list | tuple) and len(p) == 2 for p in pairs):
        raise InputError(f'{name} is a list of pairs of atoms, as in [["C1", "C3"], ["C2", "C4"]].')
    return tuple((first, second) for first, second in pairs)


@dataclass(frozen=True, kw_only=True)
class RelativeSettings(Protocol):
    ligands: tuple[LigandFiles, ...] = setting(
        REQUIRED,
        "An `.sdf`, `.mol2` or `.smi` file; or tables, each with a `name` and the keys of `[system]`. "
        "Where its files hold other molecules too, `atoms` "
        "selects the ligand. `posed = false` says that its coordinates are no pose. "
        "More than two give a [series](series.md).",
        _ligands,
        change=_IN_SYSTEM,
        may_be_path=True,
        path_keys=tuple(name for name, declared in SystemFiles.declarations().items() if declared.is_path),
        example=_EXAMPLE,
    )
    ligand: Any = setting(
        None,
        "The ligand's atoms in `[system]`.",
        change=_IN_SYSTEM,
        default_text="the molecule that is one of `ligands`",
        example='"resname LIG"',
    )
    map: tuple[tuple[Any, Any], ...] | None = setting(
        None,
        "The shared atoms: pairs of names, or of indices within each ligand. Without hydrogens, they are added.",
        _pairs,
        change=_IN_SYSTEM,
        default_text="found from the bonds and the poses",
        example='[["C1", "C3"], ["C2", "C4"]]',
    )
    states: int | None = setting(
        None,
        "The number of states from one ligand to the other.",
        count(2),
        change=Change.FREE,  # the grid holds the states themselves
        default_text="according to what changes",
        example="40",
    )
    water_model: str | None = setting(
        None,
        "Without a `[system]`: as in `[hydration]`.",
        one_of(*WATER_MODELS),
        change=Change.STATED,
        default_text="that of the force field, or else TIP3P",
        example='"tip3p"',
    )
    allow_net_charge: bool = setting(
        False,
        "Lets the charge of the box change with the ligand's. The result is not corrected for that.",
        flag,
        change=Change.STATED,
    )

    def small_molecules(self, system: SystemFiles) -> list[tuple[Entry, SystemFiles]]:
        return [(files.entry, files) for files in (each.within(system) for each in self.ligands) if files.entry]

    def builds_complex(self, system: SystemFiles) -> bool:
        return "topology" in system.given and all(files.entry for files in self.ligands)

    @classmethod
    def md_defaults(cls, keywords: Mapping[str, Any]) -> dict[str, Any]:
        return alchemical_defaults(dict(keywords)) | (AS_GIVEN if keywords.get("system") else {})

    @classmethod
    def system_defaults(cls, keywords: Mapping[str, Any]) -> dict[str, Any]:
        return {"topology": cls.read({"ligands": keywords.get("ligands")}).ligands[0].topology}
