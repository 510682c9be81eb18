"""How the ligands lie in [system]: which one it holds, and whether the other has a pose there."""

import dataclasses

import numpy as np
from rdkit import Chem

from ...coordinates import geometry
from ...coordinates.alchemy.solute import COULOMB
from ...coordinates.hybrid.ligand import Ligand
from ...coordinates.hybrid.terms import forces_of
from ...coordinates.probe import Probe
from ...core.logspace import Array
from ...errors import InputError
from ...inputs.molecules import Molecules, is_water
from ...inputs.selection import select
from ..binding.anchors import heavy
from .ligands import ReadLigand, check_is_free, copies_in, extracted, ligand_of
from .mapping import as_molecule

_CLASH, _CONTACT = 0.23, 0.6  # nm between heavy atoms
_SAME_ENERGY = 0.1  # kJ/mol


def find_resident(complex: Molecules, ligands: list[ReadLigand], selection: object) -> tuple[int, list[int]]:
    """Which ligand the complex holds, and its atoms there. Of a receptor alone: the first, and none."""
    chosen = None if selection is None else sorted(select(selection, complex, "ligand"))
    for index, read in enumerate(ligands):
        copies = [atoms for atoms in copies_in(complex, read.ligand.charges) if chosen in (None, atoms)]
        if len(copies) > 1:
            raise InputError(f"[system] holds {read.ligand.name} {len(copies)} times. Select one with ligand.")
        if copies:
            check_is_free(complex, copies[0])
            return index, copies[0]
    names = " nor ".join(read.ligand.name for read in ligands)
    is_wet = any(map(is_water, complex.topology.residues()))
    if chosen or is_wet or not lies_in_site(ligands[0].ligand, complex, receptor_of(complex, [])):
        raise InputError(
            f"{'ligand selects' if chosen else '[system] holds'} neither {names}. It must be the complex of one of "
            "them, with the charges and the order of atoms that the ligand's own files have."
        )
    return 0, []


def as_in_complex(read: ReadLigand, complex: Molecules, atoms: list[int]) -> ReadLigand:
    """With the positions that it has there, once it is sure to be the same molecule."""
    ligand, there = read.ligand, ligand_of(extracted(complex, atoms), read.ligand.name)
    energies = [_inner_energy(each, there.positions) for each in (ligand, there)]
    lengths = [
        [each.constraints.get(bond, 0) for bond in ligand.constraints | there.constraints] for each in (ligand, there)
    ]
    differences = {
        "its elements or bonds": (ligand.elements, set(ligand.bonds)) != (there.elements, set(there.bonds)),
        "its constraints, which [md] sets for the ligand's files": not np.allclose(
            lengths[0], lengths[1], rtol=0, atol=1e-5
        ),
        "its bonded or 1-4 parameters": abs(energies[0] - energies[1]) > _SAME_ENERGY + 1e-4 * abs(energies[0]),
        "the hand of a stereocentre": ligand.elements == there.elements and _is_inverted(ligand, there),
    }
    for what, differs in differences.items():
        if differs:
            raise InputError(f"{ligand.name} differs between its own files and [system] in {what}. Build them alike.")
    return dataclasses.replace(read, ligand=dataclasses.replace(ligand, positions=there.positions))


def receptor_of(complex: Molecules, ligand: list[int]) -> list[int]:
    """Its heavy atoms."""
    rest = [atom for atom in complex.topology.atoms() if atom.index not in ligand and not is_water(atom.residue)]
    receptor = [atom.index for atom in rest if len(atom.residue) > 1] or [atom.index for atom in rest]
    if not receptor:
        raise InputError("Besides the ligand, [system] has only water. For hydration, leave out [system].")
    return heavy(receptor, complex.topology)


def has_pose(other: ReadLigand, resident: Ligand, complex: Molecules, receptor: list[int]) -> bool:
    """Coordinates count as a pose if they touch the receptor without a clash, where the resident ligand lies."""
    nearest = _distances(other.ligand, resident.positions, None).min()
    return other.files.posed and nearest < _CONTACT and lies_in_site(other.ligand, complex, receptor)


def lies_in_site(ligand: Ligand, complex: Molecules, receptor: list[int]) -> bool:
    box = complex.box if complex.system.usesPeriodicBoundaryConditions() else None
    return bool(_CLASH < _distances(ligand, complex.positions[receptor], box).min() < _CONTACT)


def _distances(ligand: Ligand, points: Array, box: Array | None) -> Array:
    return geometry.length(geometry.imaged(ligand.positions[ligand.heavy_atoms, None] - points, box))


def _inner_energy(ligand: Ligand, positions: Array) -> float:
    probe = Probe(forces_of(ligand.terms, {}), [1.0] * len(ligand), np.eye(3))
    probe.context.setPositions(positions)
    energy = probe.energy()
    for pair, (product, a, b) in ligand.exceptions.items():
        if product or a or b:
            r = np.linalg.norm(np.subtract(*positions[list(pair)]))
            energy += COULOMB * product / r + a / r**12 - b / r**6
    return energy


def _is_inverted(ligand: Ligand, other: Ligand) -> bool:
    ranks = list(Chem.CanonicalRankAtoms(as_molecule(ligand, list(range(len(ligand)))), breakTies=False))
    return any(
        ligand.chiral_volume(atom, near) * other.chiral_volume(atom, near) < 0
        for atom, near in enumerate(ligand.neighbours)
        if atom in ligand.handed_atoms and len({ranks[each] for each in near}) == len(near)
    )
