"""Putting a hybrid in the place of one of its ligands."""

import dataclasses

import numpy as np
import openmm
from openmm import app

from ...building.assembly import with_room_for
from ...building.co_ions import ion_charges
from ...coordinates import geometry
from ...coordinates.hybrid.forces import add_hybrid
from ...coordinates.hybrid.molecule import Hybrid
from ...coordinates.hybrid.pairs import Placement
from ...errors import InputError
from ...inputs.lennard_jones import pair_forces
from ...inputs.molecules import MOLECULE, Labels, Molecules
from .ligands import ReadLigand
from .surroundings import Environment


def with_hybrid(
    molecules: Molecules, resident: list[int], hybrid: Hybrid, ligands: list[ReadLigand], waters: list[list[int]]
) -> tuple[Molecules, Placement]:
    """`resident` is the first ligand's atoms, or empty. All atoms keep their indices, and new ones come last.

    The `waters` become ions that take up each change of the ligand's charge.
    """
    count = len(molecules.positions)
    atoms = resident + list(range(count, count + len(hybrid) - len(resident)))
    total = count + len(atoms) - len(resident)
    surroundings = Environment(molecules, resident).towards(ligands, total)
    changes = hybrid.charges.sum(axis=1) - hybrid.charges[0].sum()
    charges = np.array([ion_charges(molecules, waters, -change) for change in changes])
    placement = Placement(hybrid, atoms, surroundings, len(resident), waters, charges)

    places = [dict(enumerate(atoms[place] for place in own)) for own in hybrid.places]
    system = with_room_for(
        molecules.system, resident, [(read.molecules.system, own) for read, own in zip(ligands, places)]
    )
    for force in pair_forces(system):
        for _ in range(count, total):
            _add_particle(force)
    add_hybrid(system, placement)
    positions = np.pad(molecules.positions, ((0, total - count), (0, 0)))
    positions[atoms] = hybrid.positions(molecules.positions[resident] if resident else hybrid.ligands[0].positions)
    topology = _topology(molecules.topology, ligands, places)
    labels = _extended(molecules.labels, topology.getNumResidues())
    joined = dataclasses.replace(molecules, system=system, topology=topology, positions=positions, labels=labels)
    own = {key: text for read in ligands for key, text in read.molecules.sources.items() if key.startswith(MOLECULE)}
    joined.sources = molecules.sources | own
    _check_fits(joined, placement)
    return joined, placement


def _add_particle(force: openmm.Force) -> None:
    """Any parameters will do, since the hybrid takes it out of the force."""
    if isinstance(force, openmm.NonbondedForce):
        force.addParticle(0.0, 1.0, 0.0)
    else:
        force.addParticle([0.0] * force.getNumPerParticleParameters())


def _topology(old: app.Topology, ligands: list[ReadLigand], places: list[dict[int, int]]) -> app.Topology:
    """The new atoms of each ligand are a residue of their own, or two where one would be taken for a water."""
    modeller = app.Modeller(old, [openmm.Vec3(0, 0, 0)] * old.getNumAtoms())
    modeller.delete([])  # which makes a copy
    topology = modeller.topology
    atoms = list(topology.atoms())
    for read, own in zip(ligands, places):
        first = len(atoms)
        new = [atom for atom in read.molecules.topology.atoms() if own[atom.index] >= first]
        chain = topology.addChain() if new else None
        looks_like_water = sorted(read.ligand.elements[atom.index] for atom in new if atom.element) == [1, 1, 8]
        for group in filter(None, (new[:1], new[1:]) if looks_like_water else (new,)):
            residue = topology.addResidue(group[0].residue.name, chain)
            atoms += [topology.addAtom(atom.name, atom.element, residue) for atom in group]
        for bond in read.ligand.bonds:
            if max(own[atom] for atom in bond) >= first:
                topology.addBond(*(atoms[own[atom]] for atom in sorted(bond)))
    return topology


def _extended(labels: Labels, count: int) -> Labels:
    def padded(column: list, blank: object) -> list:
        return column + [blank] * (count - len(column)) if column else []

    return Labels(
        padded(labels.chains, ""), padded(labels.segments, ""), padded(labels.other_numbers, 0), labels.groups
    )


def _check_fits(molecules: Molecules, placement: Placement) -> None:
    """An exclusion hides a pair's periodic images too, so none may come within the cutoff."""
    if not molecules.system.usesPeriodicBoundaryConditions():
        return
    cutoff, width = pair_forces(molecules.system)[0].getCutoffDistance()._value, np.diag(molecules.box).min()
    for ligand in placement.hybrid.ligands:
        size = geometry.length(ligand.positions[:, None] - ligand.positions).max()
        if size + cutoff > width:
            raise InputError(
                f"{ligand.name} is {size:.2f} nm long, and would meet its own image in a box of {width:.2f} nm with "
                f"a cutoff of {cutoff:g} nm. Make the box larger."
            )
