"""The solvents that a hydration may have in place of water, and a leg in one of them."""

import dataclasses
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import numpy as np
import openmm

from ..building.co_ions import NEUTRAL
from ..building.hydrated import lone_solute
from ..building.liquid import THINNEST, in_liquid
from ..coordinates.base import masses_of
from ..coordinates.frame import Frame
from ..errors import InputError
from ..inputs.molecules import Molecules
from ..inputs.parameters.molecule import has_charges, small_molecule
from ..inputs.settings import Md, SystemFiles, existing
from ..inputs.small_molecules import Entry, entry_of_smiles, is_small_molecule_file, only_entry
from ..settings import several
from ..units import GRAMS_PER_CM3
from .leg import Choice, Leg

EQUILIBRATION = "500 ps"  # by default
_LENGTH = 5000.0  # ps, by default
_SHORTEST_EQUILIBRATION = 100.0  # ps
_RESIDUE = "SLV"


@dataclass(frozen=True)
class Solvent:
    entry: Entry | None = None  # None is water, which has models of its own

    def __repr__(self) -> str:
        return self.entry.name if self.entry else "water"

    def files_like(self, solute: SystemFiles) -> SystemFiles:
        """A solvent from a SMILES has no charges to keep."""
        return solute if self.entry and has_charges(self.entry) else dataclasses.replace(solute, charges="am1bcc")


WATER = Solvent()


def read_solvents(value: Any, name: str) -> tuple[Solvent, ...]:
    """Water comes first, since log P is that of the other solvent over water."""
    solvents = [_solvent(each, name) for each in several(value, name)]
    if len(solvents) not in (1, 2):
        raise InputError(f"{name} takes one solvent, or two for a transfer between them, and has {len(solvents)}.")
    if len({solvent.entry and solvent.entry.smiles for solvent in solvents}) < len(solvents):
        raise InputError(f"Both solvents are {solvents[0]}. Give it once, or give two that differ.")
    return tuple(sorted(solvents, key=lambda solvent: solvent != WATER))


def _solvent(value: Any, name: str) -> Solvent:
    if isinstance(value, Solvent):
        return value
    if isinstance(value, str) and value.strip().lower() == "water":
        return WATER
    is_file = is_small_molecule_file(value)
    entry = only_entry(existing(value, name), name) if is_file else entry_of_smiles(str(value))
    if not entry.smiles and not is_file:
        raise InputError(
            f'{name} is "water", a SMILES such as "CCCCCCCCO" for octanol, or an .sdf, .mol2 or .smi file. '
            f"{entry.fault}"
        )
    if entry.fault:
        raise InputError(f"The {name} {entry}: {entry.fault}")
    return WATER if entry.smiles == "O" else Solvent(entry)


def leg_in_liquid(solvent: Solvent, files: SystemFiles, md: Md, leg_of: Callable[[Molecules, list[int]], Leg]) -> Leg:
    """`leg_of` takes the box and the solute's atoms. The leg learns its density from the equilibration."""
    assert solvent.entry
    solute, liquid = lone_solute(files, md), small_molecule(solvent.entry, solvent.files_like(files), _RESIDUE)
    if abs(charge := sum(liquid.terms.charges)) > NEUTRAL:
        raise InputError(f"The solvent {solvent} has a charge of {charge:+.0f}. A solvent must be neutral.")
    molecules, filled = in_liquid(solute, liquid, str(solvent), md)
    plain = dataclasses.replace(leg_of(molecules, list(range(len(solute.positions)))), default_length=_LENGTH)
    mass = float(masses_of(molecules.system).sum())

    def choose(context: openmm.Context) -> dict[str, Any]:
        return {"volume": float(np.linalg.det(Frame(context).box)), "ps": md.equilibration_steps * md.time_step}

    def leg_with(found: dict[str, Any]) -> Leg:
        if "volume" not in found:
            raise InputError(f"Cannot resume: the run is not in {solvent}. Restore solvent, or use another output.")
        density = f"{GRAMS_PER_CM3 * mass / found['volume']:.2f} g/cm³"
        notes = _notes(solvent, found["ps"], density if filled / found["volume"] < THINNEST else None)
        return dataclasses.replace(
            plain,
            terms=lambda axis: dataclasses.replace(plain.terms(axis), chosen=found),  # type: ignore[misc]
            setup=plain.setup | {"density": f"{density} after {found['ps']:g} ps of equilibration"},
            notes=plain.notes + notes,
        )

    return dataclasses.replace(plain, choice=Choice("the solvent's density", choose, leg_with))


def _notes(solvent: Solvent, equilibration: float, low_density: str | None) -> tuple[str, ...]:
    if equilibration < _SHORTEST_EQUILIBRATION:
        return (
            f"The box of {solvent} starts thinner than the liquid, and {equilibration:g} ps are too few for it to "
            f"settle. Set equilibration to {EQUILIBRATION} or more.",
        )
    if low_density:
        return (f"At {low_density}, {solvent} is too thin for a liquid. It may be a gas at this temperature.",)
    return ()
