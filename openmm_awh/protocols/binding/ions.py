"""The counter-ions that are decoupled with a charged ligand where the user has named none.

Both legs take out the same ions from bulk water, so their free energy cancels.
"""

import dataclasses
from dataclasses import dataclass

import numpy as np

from ...building.co_ions import ROOM_FOR_IONS, WALL, Bulk, ion_charges
from ...building.solvation import solvate
from ...coordinates.alchemy.alchemical import Alchemical
from ...coordinates.hybrid.forces import nonbonded_in
from ...errors import InputError
from ...inputs.lennard_jones import charges_of
from ...inputs.molecules import Molecules
from ...inputs.selection import describe
from .settings import BindingSettings

_APART = 0.8  # nm between two ions in a new box


@dataclass(frozen=True)
class CounterIons:
    ions: list[list[int]]  # each a single atom, or a water that has been given an ion's charge
    in_words: str

    @property
    def atoms(self) -> list[int]:
        return [atom for ion in self.ions for atom in ion]

    @property
    def are_waters(self) -> bool:
        return len(self.ions[0]) > 1

    def alchemical(self, ligand: list[int], settings: BindingSettings) -> Alchemical:
        """An ion's charging is long, and needs more states."""
        states = settings.states if "states" in settings.given else settings.states * (1 + len(self.ions))
        return Alchemical(ligand, states=states, counter_ion=self.atoms, keep_forces=[WALL])


def choose_ions(molecules: Molecules, ligand: list[int], charge: int, like: CounterIons | None = None) -> CounterIons:
    """Changes the System. They are ions of the box if it has enough, and otherwise made from waters."""
    bulk, sign, count = Bulk.of(molecules, ligand), -int(np.sign(charge)), abs(charge)
    present = _of_one_kind(molecules, bulk.far_ions(sign, ligand), count)
    if present and not (like and like.are_waters):
        return _held(bulk, [[atom] for atom in present], "chosen for the ligand's charge")
    if like and not like.are_waters:
        raise InputError(
            "solvent_topology has no ion in its bulk like the one that is decoupled in the complex. Add one, or leave "
            "out solvent_topology to have that leg built from the complex."
        )
    partners = max(0, min(count, count + sign * round(charges_of(molecules.system).sum())))
    waters = bulk.far_waters(count + partners)
    _make_ions(molecules, waters[:count], sign * count)
    how = f"water that was given a charge of {sign:+d}, since the bulk has no such ion"
    if partners:
        _make_ions(molecules, waters[count:], -sign * partners)
        how += f"; {describe([water[0] for water in waters[count:]], molecules)} got {-sign:+d} to balance that"
    return _held(bulk, waters[:count], how)


def solvated_with_ions(
    complex: Molecules, ligand: list[int], water: list[int], cutoff: float, counter: CounterIons
) -> tuple[Molecules, CounterIons]:
    """The ligand comes first in the new box, and the ions next, in a row along its edge."""
    positions = complex.positions.copy()
    for number, ion in enumerate(counter.ions):
        positions[ion] += [_APART * number, 0, 0] - positions[ion[0]]
    side = max(ROOM_FOR_IONS * cutoff, _APART * len(counter.ions))
    molecules = solvate(dataclasses.replace(complex, positions=positions), ligand, water, cutoff, counter.atoms, side)
    ions = np.arange(len(ligand), len(ligand) + len(counter.atoms)).reshape(len(counter.ions), -1).tolist()
    return molecules, _held(Bulk.of(molecules, list(range(len(ligand)))), ions, "as in the complex")


def _of_one_kind(molecules: Molecules, ions: list[int], count: int) -> list[int]:
    """The farthest of the lightest element that has enough, so that two boxes of one salt give the same."""
    atoms = list(molecules.topology.atoms())
    numbers = [atoms[ion].element.atomic_number if atoms[ion].element else 0 for ion in ions]
    enough = [number for number in numbers if numbers.count(number) >= count]
    return [ion for ion, number in zip(ions, numbers) if enough and number == min(enough)][:count]


def _make_ions(molecules: Molecules, waters: list[list[int]], total: int) -> None:
    force = nonbonded_in(molecules.system)
    for atom, charge in zip((atom for water in waters for atom in water), ion_charges(molecules, waters, total)):
        force.setParticleParameters(atom, charge, *force.getParticleParameters(atom)[1:])


def _held(bulk: Bulk, ions: list[list[int]], how: str) -> CounterIons:
    firsts = [ion[0] for ion in ions]
    bulk.hold(bulk.molecules.system, firsts)
    return CounterIons(
        ions, f"{describe(firsts, bulk.molecules)}, {how}. It is held {bulk.radius:g} nm from the solutes."
    )
