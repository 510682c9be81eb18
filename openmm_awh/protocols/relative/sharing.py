"""Which atoms two ligands can share, so that the hybrid is exact and keeps every isomer as it was given."""

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass

from ...coordinates.hybrid.ligand import HYDROGEN, Ligand

AtomMap = dict[int, int]  # from atoms of the first ligand to atoms of the second

_SAME_LENGTH = 1e-6  # nm


@dataclass(frozen=True)
class Fault:
    reason: str
    mend: set[int]  # the first ligand's atoms to take out of the map


class Sharing:
    def __init__(self, first: Ligand, second: Ligand) -> None:
        self.first, self.second = first, second

    def faults(self, pairs: AtomMap) -> Iterator[Fault]:
        """The plainest first. The map must be mended before the next one is asked for."""
        for check in (self._of_atom, self._of_bonds, self._of_rings, self._of_center, self._of_stiff_bonds):
            for atom in pairs:
                yield from check(pairs, atom)
        for atom in pairs:
            yield from self._of_loose_end(pairs, atom)
        rest, pieces = set(pairs), []
        while rest:
            pieces.append(self.first.reached_from(min(rest), rest))
            rest -= pieces[-1]
        if len(pieces) > 1:
            yield Fault("The shared atoms are not joined in one piece", set(pairs) - max(pieces, key=len))

    def fits_at(self, pairs: AtomMap, atom: int) -> bool:
        """Whether this atom and its shared neighbours lie alike in both ligands."""
        return not any(itertools.chain(self._of_center(pairs, atom), self._of_stiff_bonds(pairs, atom)))

    def can_share_hydrogens(self, pairs: AtomMap, atom: int, other: int) -> bool:
        pairs = pairs | {atom: other}
        return not any(itertools.chain(self._of_atom(pairs, atom), self._of_bonds(pairs, atom)))

    def _named(self, pairs: AtomMap, atom: int) -> str:
        first, second = self.first, self.second
        return f"{first.atom_names[atom]} of {first.name} and {second.atom_names[pairs[atom]]} of {second.name}"

    def _shared_neighbours(self, pairs: AtomMap, atom: int) -> list[int]:
        return [other for other in self.first.neighbours[atom] if other in pairs]

    def _smallest_branch(self, pairs: AtomMap, atom: int, neighbours: list[int]) -> set[int]:
        """Or the atom itself, if all of them lie in its rings."""
        outside = [other for other in neighbours if frozenset((atom, other)) not in self.first.ring_bonds]
        return min((self.first.branch(atom, other) & pairs.keys() for other in outside), key=len, default={atom})

    def _of_atom(self, pairs: AtomMap, atom: int) -> Iterator[Fault]:
        both = ((self.first, atom), (self.second, pairs[atom]))
        reasons = {
            "include a virtual site": any(not ligand.elements[i] for ligand, i in both),
            "include an atom with over four bonds": any(len(ligand.neighbours[i]) > 4 for ligand, i in both),
            "are a hydrogen and a heavy atom": len({ligand.elements[i] == HYDROGEN for ligand, i in both}) > 1,
            "do not both have Lennard-Jones": len({ligand.lennard_jones[0, i, i] > 0 for ligand, i in both}) > 1,
            "are a linear atom and one that is not": len({i in ligand.straight_atoms for ligand, i in both}) > 1,
        }
        yield from (Fault(f"{self._named(pairs, atom)} {text}", {atom}) for text, holds in reasons.items() if holds)

    def _of_bonds(self, pairs: AtomMap, atom: int) -> Iterator[Fault]:
        first, second, near = self.first, self.second, self._shared_neighbours(pairs, atom)
        if {pairs[other] for other in near} != set(second.neighbours[pairs[atom]]).intersection(pairs.values()):
            yield Fault(f"{self._named(pairs, atom)} are not bonded alike, so a bond or a ring would break", {atom})
        for other in pairs:
            here = first.constraints.get(frozenset((atom, other)), 0.0)
            there = second.constraints.get(frozenset((pairs[atom], pairs[other])), 0.0)
            if abs(here - there) > _SAME_LENGTH:
                sides = [first.branch(*ends) & pairs.keys() for ends in ((atom, other), (other, atom))]
                is_branch = other in near and frozenset((atom, other)) not in first.ring_bonds
                reason = f"{self._named(pairs, atom)} are held at different lengths from {first.atom_names[other]}"
                yield Fault(reason, min(sides, key=len) if is_branch else {atom})

    def _of_rings(self, pairs: AtomMap, atom: int) -> Iterator[Fault]:
        here, there = self.first.ring_systems[atom], self.second.ring_systems[pairs[atom]]
        if {pairs.get(member) for member in here} != there:
            reason = f"{self._named(pairs, atom)} are not in rings that are shared whole, so a ring would break"
            yield Fault(reason, {atom, *here})

    def _of_center(self, pairs: AtomMap, atom: int) -> Iterator[Fault]:
        """With two shared neighbours or fewer, each ligand's own atoms keep its hand."""
        first, second, near = self.first, self.second, self._shared_neighbours(pairs, atom)
        if len(near) < 3:
            return
        is_handed, is_also_handed = atom in first.handed_atoms, pairs[atom] in second.handed_atoms
        if is_handed != is_also_handed or len(first.neighbours[atom]) != len(second.neighbours[pairs[atom]]):
            reason = "differ in hybridisation, so they can share two neighbours at most"
        elif (
            is_handed
            and first.chiral_volume(atom, near) * second.chiral_volume(pairs[atom], [pairs[n] for n in near]) < 0
        ):
            reason = "have their neighbours in mirror image, so they can share two of them at most"
        else:
            return
        yield Fault(f"{self._named(pairs, atom)} {reason}", self._smallest_branch(pairs, atom, near))

    def _is_stiff(self, pairs: AtomMap, atom: int, other: int) -> list[bool]:
        """In each ligand."""
        here, there = frozenset((atom, other)), frozenset((pairs[atom], pairs[other]))
        return [here in self.first.stiff_bonds, there in self.second.stiff_bonds]

    def _of_stiff_bonds(self, pairs: AtomMap, atom: int) -> Iterator[Fault]:
        near = self._shared_neighbours(pairs, atom)
        for other in near:
            is_stiff = self._is_stiff(pairs, atom, other)
            before = [each for each in near if each != other]
            after = [each for each in self._shared_neighbours(pairs, other) if each != atom]
            if any(is_stiff) and before and after:
                chain = (before[0], atom, other, after[0])
                twist = self.first.torsion(*chain) - self.second.torsion(*(pairs[each] for each in chain))
                if not all(is_stiff) or math.cos(twist) < 0:
                    sides = [self.first.branch(*ends) & pairs.keys() for ends in ((atom, other), (other, atom))]
                    reason = "have a bond that rotates in only one ligand, or is cis in one and trans in the other"
                    yield Fault(f"{self._named(pairs, atom)} {reason}", min(sides, key=len))

    def _of_loose_end(self, pairs: AtomMap, atom: int) -> Iterator[Fault]:
        """The dummies on an end of the core turn freely, which they must not do around a double bond."""
        near = self._shared_neighbours(pairs, atom)
        if len(near) == 1 and any(self._is_stiff(pairs, atom, near[0])):
            yield Fault(f"{self._named(pairs, atom)} end the shared part at a bond that does not rotate", {atom})
