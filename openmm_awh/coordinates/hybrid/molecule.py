"""The hybrid: a core of atoms that all ligands share, and each ligand's own atoms around it.

Ligand k has a weight wₖ, with Σ wₖ = 1, and a scale sₖ on its own atoms. Its terms within the core count wₖ times.
At sₖ = 0 its own atoms are dummies, which feel only terms that do not depend on the shape of the core. They then
exert no mean force on it, and add the same free energy in any surroundings (Fleck, Wieder and Boresch, J. Chem.
Theory Comput. 17, 4403).

Such terms are those that see no more of the core than the atom a from which the dummies hang, the direction to its
neighbour b, and the half-plane around that direction in which a second neighbour c lies.
"""

import warnings
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.spatial.transform import Rotation

from ...core.logspace import Array
from ...errors import InputError
from .ligand import Bond, Ligand
from .terms import BondedTerm, Form

_HOLD = Form("Torsion", "k * (1 - cos(theta - center))", ("center", "k"))
_HOLD_CONSTANT = 250.0  # kJ/mol/rad², about as stiff as the angles that it stands in for


def weight(index: int) -> str:
    return f"awh_weight_{index}"


def sterics(index: int) -> str:
    return f"awh_sterics_{index}"


@dataclass(frozen=True, eq=False)
class Hybrid:
    """Its atoms are those of the first ligand, in their order, and then each other ligand's own."""

    ligands: list[Ligand]
    cores: list[list[int]]  # for each ligand, its atoms of the core, in an order that is the same for all

    @cached_property
    def places(self) -> list[list[int]]:
        """For each ligand, where each of its atoms is in the hybrid."""
        places, count = [list(range(len(self.ligands[0])))], len(self.ligands[0])
        for index in range(1, len(self.ligands)):
            own = self.own_atoms(index)
            place = dict(zip(self.cores[index], self.cores[0])) | dict(zip(own, range(count, count + len(own))))
            places.append([place[atom] for atom in range(len(place))])
            count += len(own)
        return places

    def __len__(self) -> int:
        return 1 + max(map(max, self.places))

    def own_atoms(self, index: int) -> list[int]:
        """As that ligand counts them."""
        return sorted(set(range(len(self.ligands[index]))) - set(self.cores[index]))

    def parameters(self, weights: Array, scales: Array) -> dict[str, float]:
        values = {weight(index): float(value) for index, value in enumerate(weights)}
        return values | {sterics(index): float(value) for index, value in enumerate(scales)}

    @property
    def first_state(self) -> dict[str, float]:
        only_first = np.eye(len(self.ligands))[0]
        return self.parameters(only_first, only_first)

    def spread(self, values: list[Array]) -> Array:
        """From a value for each atom of each ligand to [ligand, atom of the hybrid], with zeros for the rest."""
        table = np.zeros((len(self.ligands), len(self)))
        for row, places, own in zip(table, self.places, values):
            row[places] = own
        return table

    @property
    def charges(self) -> Array:
        return self.spread([ligand.charges for ligand in self.ligands])

    @property
    def masses(self) -> Array:
        """An atom that bears own atoms feels two ligands' terms at once. With both masses it vibrates no faster."""
        masses = self.spread([ligand.masses for ligand in self.ligands])
        anchors = [self.places[k][atom] for k in range(len(masses)) for atom in self._anchors(k).values()]
        return np.where(np.isin(np.arange(len(self)), anchors), np.sort(masses, axis=0)[-2:].sum(axis=0), masses.max(0))

    @cached_property
    def constraints(self) -> dict[Bond, float]:
        found = {}
        for index, (ligand, places) in enumerate(zip(self.ligands, self.places)):
            anchors = self._anchors(index)
            for bond, length in ligand.constraints.items():
                if bond & anchors.keys() and len({anchors.get(atom, atom) for atom in bond}) > 1:
                    names = " and ".join(ligand.atom_names[atom] for atom in bond)
                    raise InputError(
                        f"{ligand.name} has a constraint between {names}, which would tie its own atoms to the "
                        "shared ones a second time. Give a map that shares both atoms, or neither."
                    )
                found[frozenset(places[atom] for atom in bond)] = length
        return found

    @cached_property
    def terms(self) -> list[BondedTerm]:
        """Every bonded term with its scale."""
        terms = []
        for index, (ligand, places) in enumerate(zip(self.ligands, self.places)):
            anchors = self._anchors(index)
            scaled = [replace(term, scale=self._scale(index, term, anchors)) for term in ligand.terms]
            for anchor in dict.fromkeys(anchors.values()):
                for atoms in self._held_torsions(index, anchor):
                    center = round(ligand.torsion(*atoms), 3)
                    scaled.append(BondedTerm(_HOLD, atoms, (center, _HOLD_CONSTANT), f"1 - {sterics(index)}"))
            terms += [term.moved(places) for term in scaled]
        return terms

    def positions(self, first: Array) -> Array:
        """From those of the first ligand. Each other one's own atoms are built onto its core, as they lie on theirs."""
        positions = np.zeros((len(self), 3))
        positions[: len(first)] = first
        for index, (ligand, places) in list(enumerate(zip(self.ligands, self.places)))[1:]:
            for atom, anchor in self._anchors(index).items():
                frame = self._frame(index, anchor)
                there = positions[[places[each] for each in frame]] - positions[places[anchor]]
                turn = _alignment(there, ligand.positions[frame] - ligand.positions[anchor])
                offset = ligand.positions[atom] - ligand.positions[anchor]
                positions[places[atom]] = positions[places[anchor]] + turn.apply(offset)
            for atom, parent in ligand.virtual_sites.items():  # roughly: a Context computes them
                positions[places[atom]] = positions[places[parent]] + ligand.positions[atom] - ligand.positions[parent]
        return positions

    def _anchors(self, index: int) -> dict[int, int]:
        """From each own atom, but for virtual sites, to the atom of the core from which it hangs."""
        ligand, core = self.ligands[index], self.cores[index]
        roots = [(anchor, first) for anchor in core for first in ligand.neighbours[anchor] if first not in core]
        return {atom: anchor for anchor, first in roots for atom in sorted(ligand.branch(anchor, first))}

    def _in_core(self, index: int, atom: int) -> list[int]:
        """Its neighbours there, in an order that is the same for all ligands."""
        core = dict(zip(self.cores[0], self.cores[index]))
        return [core[other] for other in self.ligands[0].neighbours[self.places[index][atom]] if other in core]

    def _frame(self, index: int, anchor: int) -> list[int]:
        """Up to two atoms of the core that say how the anchor lies."""
        near = self._in_core(index, anchor)
        if len(near) == 1 and near[0] not in self.ligands[index].straight_atoms:
            near += [atom for atom in self._in_core(index, near[0]) if atom != anchor]
        return near[:2]

    def _scale(self, index: int, term: BondedTerm, anchors: dict[int, int]) -> str:
        ligand, atoms = self.ligands[index], term.atoms
        shared = set(atoms).intersection(self.cores[index])
        if shared == set(atoms):
            return weight(index)
        groups = {anchors.get(atom, -1) for atom in set(atoms) - shared}
        anchor = min(groups)
        if len(groups) > 1 or anchor < 0 or _hinders_rotation(ligand, atoms):
            return sterics(index)
        axis = (*self._in_core(index, anchor)[:1], anchor)  # b and a
        sees_direction = term.form.kind in ("Angle", "Torsion") and axis in (atoms[:2], atoms[:-3:-1])
        return "1" if shared <= {anchor} or (shared == set(axis) and sees_direction) else sterics(index)

    def _held_torsions(self, index: int, anchor: int) -> list[tuple[int, ...]]:
        """Each has one well, and stands in for scaled terms. So no dummy flaps, and no isomer becomes another."""
        ligand, near = self.ligands[index], self._in_core(index, anchor)
        firsts = [atom for atom in ligand.neighbours[anchor] if atom not in near]
        if len(near) == 1 and len(firsts) == 2 and anchor in ligand.handed_atoms:
            return [(firsts[0], anchor, near[0], firsts[1])]
        if len(near) < 2:
            return []  # all angles at the anchor are kept, and the dummies are free to turn
        held: list[tuple[int, ...]] = [(first, anchor, near[0], near[1]) for first in firsts]
        for first in firsts:
            if frozenset((anchor, first)) in ligand.stiff_bonds:
                second = next(atom for atom in ligand.neighbours[first] if atom != anchor)
                held.append((second, first, anchor, near[0]))
        return held


def _hinders_rotation(ligand: Ligand, atoms: tuple[int, ...]) -> bool:
    """A torsion around a rotatable bond, or a 1-4 pair that is written as a bond."""
    if len(atoms) == 2:
        first, second = ({atom, *ligand.neighbours[atom]} for atom in atoms)
        return not first & second
    return len(atoms) == 4 and ligand.is_chain(atoms) and ligand.is_rotatable(frozenset(atoms[1:3]))


def _alignment(there: Array, here: Array) -> Rotation:
    """It brings the first directions together, and any second ones into one half-plane."""
    if not len(here):
        return Rotation.identity()
    with warnings.catch_warnings(action="ignore"):  # that the turn around one direction is arbitrary
        return Rotation.align_vectors(there, here, weights=[np.inf, 1.0][: len(here)])[0]
