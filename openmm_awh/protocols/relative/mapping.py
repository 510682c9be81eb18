"""The atoms that two ligands share: found with RDKit from their bonds and poses, or given and checked."""

import itertools
import warnings
from typing import Any

import numpy as np
from rdkit import Chem
from rdkit.Chem import rdFMCS
from scipy.spatial.transform import Rotation

from ...coordinates.hybrid.ligand import HYDROGEN, Ligand
from ...core.logspace import Array
from ...errors import InputError, suggestion
from .sharing import AtomMap, Sharing

_TIME_LIMIT = 60  # seconds, for the search
_MOST_MATCHES, _MOST_TRIED = 2000, 48
_SAME_POSE = 0.05  # nm: maps whose distances between the poses differ by less count as equally near
_STRETCH, _STRETCH_IN_A_SMALL_CORE = 0.005, 0.02  # nm
_SMALLEST_FRAME = 3  # heavy atoms, which hold both ligands in one orientation


def find_map(first: Ligand, second: Ligand, is_posed: bool) -> AtomMap:
    """The largest core; then the nearest in the poses, if they are in one frame; then the most alike."""
    sharing = Sharing(first, second)

    def merit(pairs: AtomMap) -> tuple[float, ...]:
        heavy = [atom for atom in pairs if first.elements[atom] != HYDROGEN]
        apart = round(distance_between(first, second, pairs, fitted=False) / _SAME_POSE) if is_posed else 0
        same = sum(first.elements[atom] == second.elements[pairs[atom]] for atom in heavy)
        charges = sum(abs(first.charges[atom] - second.charges[pairs[atom]]) for atom in heavy)
        misfit = round(distance_between(first, second, pairs, fitted=True), 6)
        return len(heavy), -apart, same, len(pairs), -round(float(charges), 2), -misfit

    matches = sorted(_common_parts(first, second), key=merit, reverse=True)
    completed = (_completed(sharing, _without_long_stretches(first, second, pairs)) for pairs in matches[:_MOST_TRIED])
    found = [pairs for pairs in completed if pairs]
    if not found:
        has_rings = first.ring_bonds or second.ring_bonds
        reason = " Rings are shared only whole and unchanged, since a ring cannot break." if has_rings else ""
        raise InputError(
            f"{first.name} and {second.name} have no common core.{reason} Take the difference of two absolute "
            "calculations."
        )
    return max(found, key=merit)


def given_map(first: Ligand, second: Ligand, given: tuple[tuple[Any, Any], ...]) -> AtomMap:
    pairs = {_atom(first, one): _atom(second, other) for one, other in given}
    if not given or len(set(pairs.values())) < len(given):
        raise InputError("map needs at least one pair, and may name each atom only once.")
    sharing = Sharing(first, second)
    if all(first.elements[atom] != HYDROGEN for atom in pairs):
        pairs = _with_hydrogens(sharing, pairs)
    fault = next(sharing.faults(pairs), None)
    if fault:
        names = ", ".join(first.atom_names[atom] for atom in sorted(fault.mend & pairs.keys()))
        raise InputError(f"map: {fault.reason}. Leave out {names} of {first.name}.")
    return pairs


def distance_between(first: Ligand, second: Ligand, pairs: AtomMap, fitted: bool) -> float:
    """The root mean square over the shared heavy atoms, in nm."""
    heavy = [atom for atom in pairs if first.elements[atom] != HYDROGEN] or list(pairs)
    there = _laid_onto(first, second, {atom: pairs[atom] for atom in heavy}) if fitted else second.positions
    offsets = first.positions[heavy] - there[[pairs[atom] for atom in heavy]]
    return float(np.sqrt((offsets**2).sum(axis=1).mean()))


def as_molecule(ligand: Ligand, atoms: list[int]) -> Chem.Mol:
    """These atoms in this order, with single bonds. The files hold no bond orders."""
    molecule = Chem.RWMol()
    for atom in atoms:
        molecule.GetAtomWithIdx(molecule.AddAtom(Chem.Atom(ligand.elements[atom]))).SetNoImplicit(True)
    for bond in ligand.bonds:
        if bond.issubset(atoms):
            first, second = sorted(map(atoms.index, bond))
            molecule.AddBond(first, second, Chem.BondType.SINGLE)
    molecule.UpdatePropertyCache(strict=False)
    Chem.GetSymmSSSR(molecule)
    return molecule.GetMol()


def _atom(ligand: Ligand, given: Any) -> int:
    if isinstance(given, int | np.integer) and not isinstance(given, bool) and 0 <= given < len(ligand):
        return int(given)
    if ligand.atom_names.count(given) > 1:
        raise InputError(f"map: {ligand.name} has several atoms called {given}. Give indices, from 0 in each ligand.")
    if given not in ligand.atom_names:
        raise InputError(f"map: {ligand.name} has no atom {given!r}. {suggestion(str(given), ligand.atom_names)}")
    return ligand.atom_names.index(given)


def _kind(ligand: Ligand, atom: int) -> str:
    """Heavy atoms of one kind may be shared, whatever their elements."""
    members = sorted(ligand.ring_systems[atom])
    skeleton = as_molecule(ligand, members)
    for member in skeleton.GetAtoms():
        member.SetAtomicNum(6)
    is_flat = ligand.handed_atoms.isdisjoint(members)
    return f"{Chem.MolToSmiles(skeleton)} {is_flat} {atom in ligand.straight_atoms}"


def _common_parts(first: Ligand, second: Ligand) -> list[AtomMap]:
    """Of heavy atoms: every way to lay the largest common part of the two skeletons onto each."""
    heavy = [first.heavy_atoms, second.heavy_atoms]
    kinds = [[_kind(ligand, atom) for atom in atoms] for ligand, atoms in zip((first, second), heavy)]
    numbers = {kind: number for number, kind in enumerate(dict.fromkeys(kinds[0] + kinds[1]), start=1)}
    skeletons = [as_molecule(ligand, atoms) for ligand, atoms in zip((first, second), heavy)]
    for skeleton, own in zip(skeletons, kinds):
        for atom, kind in zip(skeleton.GetAtoms(), own):
            atom.SetIsotope(numbers[kind])
    if not set(kinds[0]) & set(kinds[1]):
        return []
    common = rdFMCS.FindMCS(skeletons, atomCompare=rdFMCS.AtomCompare.CompareIsotopes, timeout=_TIME_LIMIT)
    if common.canceled:  # what it has so far would depend on the machine, and a resumed run needs the same again
        raise InputError(f"No common core of {first.name} and {second.name} was found in {_TIME_LIMIT} s. Give a map.")
    if common.numAtoms < 2:
        places = itertools.product(*(zip(atoms, own) for atoms, own in zip(heavy, kinds)))
        return [{one: other} for (one, kind), (other, also) in places if kind == also]
    pattern = Chem.MolFromSmarts(common.smartsString)
    in_first = skeletons[0].GetSubstructMatches(pattern, maxMatches=_MOST_MATCHES)
    in_second = skeletons[1].GetSubstructMatches(pattern, uniquify=False, maxMatches=_MOST_MATCHES)
    matches = itertools.islice(itertools.product(in_first, in_second), _MOST_MATCHES)
    return [{heavy[0][i]: heavy[1][j] for i, j in sorted(zip(one, other))} for one, other in matches]


def _without_long_stretches(first: Ligand, second: Ligand, pairs: AtomMap) -> AtomMap:
    """An end atom whose bond would change its length is cheaper to switch off, unless too little of a core is left."""
    stretches = {}
    for atom in pairs:
        near = [other for other in first.neighbours[atom] if other in pairs]
        if len(near) == 1 and (len(pairs) > 2 or atom == max(pairs)):
            there = second.bond_lengths[frozenset((pairs[atom], pairs[near[0]]))]
            stretches[atom] = abs(first.bond_lengths[frozenset((atom, near[0]))] - there)
    rest = {atom: other for atom, other in pairs.items() if stretches.get(atom, 0) <= _STRETCH}
    if len(rest) >= _SMALLEST_FRAME:
        return rest
    return {atom: other for atom, other in pairs.items() if stretches.get(atom, 0) <= _STRETCH_IN_A_SMALL_CORE}


def _completed(sharing: Sharing, heavy: AtomMap) -> AtomMap:
    """With its hydrogens, and without what cannot be shared."""
    pairs = _with_hydrogens(sharing, heavy)
    while fault := next(sharing.faults(pairs), None):
        pairs = {atom: other for atom, other in pairs.items() if atom not in fault.mend}
        if lost := heavy.keys() - pairs.keys():
            return _completed(sharing, {atom: other for atom, other in heavy.items() if atom not in lost})
    return pairs


def _with_hydrogens(sharing: Sharing, heavy: AtomMap) -> AtomMap:
    """On each atom as many as can be shared, and of such choices the one that lies nearest."""
    first, second, pairs = sharing.first, sharing.second, dict(heavy)
    for atom, other in heavy.items():
        here = [each for each in first.neighbours[atom] if first.elements[each] == HYDROGEN]
        there = [each for each in second.neighbours[other] if second.elements[each] == HYDROGEN]
        choices = [
            dict(zip(some, partners))
            for count in range(1, min(len(here), len(there)) + 1)
            for some in itertools.combinations(here, count)
            for partners in itertools.permutations(there, count)
        ]
        allowed = {pair for pair in itertools.product(here, there) if sharing.can_share_hydrogens(pairs, *pair)}
        choices = [each for each in choices if each.items() <= allowed and sharing.fits_at(pairs | each, atom)]
        if choices:
            near = {atom, *first.neighbours[atom], *(n for m in first.neighbours[atom] for n in first.neighbours[m])}
            laid = _laid_onto(first, second, {each: pairs[each] for each in sorted(near & pairs.keys())})
            gaps = {(i, j): round(float(np.linalg.norm(first.positions[i] - laid[j])), 6) for i, j in allowed}
            pairs |= min(choices, key=lambda each: (-len(each), sum(gaps[pair] for pair in each.items())))
    return pairs


def _laid_onto(first: Ligand, second: Ligand, pairs: AtomMap) -> Array:
    """The second's positions, turned and moved so that these atoms fit best."""
    here, there = first.positions[list(pairs)], second.positions[list(pairs.values())]
    if len(pairs) == 1:
        return second.positions + here - there
    with warnings.catch_warnings(action="ignore"):  # that the turn around a line of atoms is arbitrary
        turn = Rotation.align_vectors(here - here.mean(axis=0), there - there.mean(axis=0))[0]
    return turn.apply(second.positions - there.mean(axis=0)) + here.mean(axis=0)
