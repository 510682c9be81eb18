"""The settings of a binding calculation."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...errors import InputError
from ...inputs.settings import SystemFiles, existing, input_file
from ...inputs.small_molecules import Entry, is_small_molecule_file, read_entries
from ...settings import REQUIRED, Change, count, one_of, positive, quantity, setting
from ..decoupling import DecouplingProtocol

AS_GIVEN = {"time_step": 0.002, "hydrogen_mass": None}  # a serialized System keeps its hydrogens
_IN_COORDINATE = Change.FREE  # the leg's coordinate holds what it comes to, and that is compared


def _ligand(value: Any, name: str) -> Any:
    if not is_small_molecule_file(value):
        return value
    entries = read_entries(existing(value, name))
    return entries[0] if len(entries) == 1 else tuple(entries)


@dataclass(frozen=True, kw_only=True)
class BindingSettings(DecouplingProtocol):
    ligand: Any = setting(
        REQUIRED,
        "The ligand's atoms. Or an `.sdf` or `.mol2` file with its pose, if `[system]` is the protein's PDB file. "
        "A file of several ligands gives a [series](series.md).",
        _ligand,
        change=_IN_COORDINATE,
        may_be_path=True,
        example='"resname LIG"',
    )
    restraint: str = setting(
        "boresch",
        'What holds the decoupled ligand at its site: `"boresch"` fixes its pose, and `"distance"` only keeps it near.',
        one_of("boresch", "distance"),
        change=_IN_COORDINATE,
    )
    anchors: Any = setting(
        None,
        "For Boresch: three atoms of the receptor, the last nearest to the ligand, and then three of the ligand.",
        change=_IN_COORDINATE,
        default_text="chosen after the equilibration",
        example="[10, 12, 14, 2600, 2601, 2602]",
    )
    site: Any = setting(
        None,
        "The receptor's atoms around the ligand.",
        change=_IN_COORDINATE,
        default_text="its heavy atoms within 0.6 nm",
        example='"resSeq 99 102"',
    )
    radius: float | None = quantity(
        None,
        "nm",
        "Where the distance restraint begins.",
        change=_IN_COORDINATE,
        default_text="the farthest distance seen, plus 0.1 nm",
        example='"0.5 nm"',
    )
    stiffness: float = setting(1.0, "A factor on the restraint's force constants.", positive, change=_IN_COORDINATE)
    symmetry: int = setting(
        1,
        "The number of equivalent poses of which the run samples only one. It adds −kT ln(symmetry).",
        count(1),
        change=Change.STATED,
    )
    counter_ion: Any = setting(
        None,
        "An ion to decouple with a charged ligand, in both legs.",
        change=_IN_COORDINATE,
        default_text="chosen in the bulk, or made from a water",
        example='"index 2650"',
    )
    solvent_topology: Path | None = input_file(
        None, "The ligand in solvent.", default_text="built from the complex", example='"ligand.prmtop"'
    )
    solvent_coordinates: Path | None = input_file(None, "Its coordinates.", example='"ligand.inpcrd"')
    solvent_ligand: Any = setting(
        None, "The ligand's atoms there.", change=_IN_COORDINATE, default_text="as `ligand`", example='"resname LIG"'
    )

    def __post_init__(self) -> None:
        if (self.anchors is not None and self.restraint != "boresch") or (self.radius and self.restraint != "distance"):
            raise InputError('anchors go with restraint = "boresch", and radius with restraint = "distance".')
        if self.solvent_topology is None and self.given & {"solvent_coordinates", "solvent_ligand"}:
            raise InputError("solvent_coordinates and solvent_ligand would be ignored. Give solvent_topology too.")
        if self.solvent_topology is not None and self.entries:
            raise InputError(f"{self.entries[0]} is parameterised and solvated here. Leave out solvent_topology.")

    @property
    def entries(self) -> list[Entry]:
        listed = self.ligand if isinstance(self.ligand, tuple) else [self.ligand]
        return [each for each in listed if isinstance(each, Entry)]

    def small_molecules(self, system: SystemFiles) -> list[tuple[Entry, SystemFiles]]:
        return [(entry, system) for entry in self.entries]

    def builds_complex(self, system: SystemFiles) -> bool:
        return bool(self.entries)

    @classmethod
    def md_defaults(cls, keywords: Mapping[str, Any]) -> dict[str, Any]:
        return super().md_defaults(keywords) | (AS_GIVEN if keywords.get("system") else {})
