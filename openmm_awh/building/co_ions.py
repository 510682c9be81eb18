"""Ions in the bulk that take up a ligand's change of charge, so that the charge of the box is constant."""

import itertools
from dataclasses import dataclass

import numpy as np
import openmm
from openmm import app

from ..coordinates import geometry
from ..core.logspace import Array
from ..errors import InputError
from ..inputs.lennard_jones import charges_of
from ..inputs.molecules import Molecules, is_water

WALL = "restraint of ions to the bulk"
NEUTRAL = 0.01  # elementary charges; force fields round theirs
ROOM_FOR_IONS = 2.8  # the least side of a box that is built for them, in cutoffs

_FARTHEST_WALL = 1.0  # nm from the solutes
_WALL_SHARE = 0.7  # of the distance from the solutes of the farthest water
_LEAST_ROOM = 0.6  # nm, of that distance, and between two ions
_WALL_CONSTANT = 200.0  # kJ/mol/nm²
_SPACING = 0.4  # nm between the atoms that bear the wall


@dataclass(frozen=True)
class Bulk:
    """The water that is far from all solutes, in a periodic box."""

    molecules: Molecules
    solute_atoms: list[int]  # enough of them to outline the solutes
    waters: list[list[int]]  # each with its oxygen first; the farthest comes first
    radius: float

    @classmethod
    def of(cls, molecules: Molecules, ligand: list[int]) -> "Bulk":
        residues = list(molecules.topology.residues())
        others = [atom for residue in residues if not is_water(residue) for atom in residue.atoms()]
        others = [atom for atom in others if len(atom.residue) > 1 or atom.index in ligand]
        heavy = [atom.index for atom in others if atom.element not in (None, app.element.hydrogen)]
        cells = np.floor(molecules.positions[heavy] / _SPACING)
        outline = sorted(heavy[first] for first in np.unique(cells, axis=0, return_index=True)[1])
        waters = [_oxygen_first(residue) for residue in residues if is_water(residue)]
        distances = _distances(molecules, [water[0] for water in waters], outline)
        if distances.max(initial=0) < _LEAST_ROOM:
            raise InputError(
                f"The ligand's charge changes, which needs an ion in bulk water, but no water is {_LEAST_ROOM} nm "
                "from the solutes. Give a larger box of water, or set allow_net_charge and correct the result yourself."
            )
        radius = round(min(_FARTHEST_WALL, _WALL_SHARE * distances.max()), 2)
        order = np.argsort(-distances, kind="stable")
        return cls(molecules, outline, [waters[index] for index in order if distances[index] > radius], radius)

    def far_waters(self, count: int) -> list[list[int]]:
        chosen: list[list[int]] = []
        for water in self.waters:
            if len(chosen) < count and _distances(self.molecules, water[:1], [w[0] for w in chosen])[0] > _LEAST_ROOM:
                chosen.append(water)
        if len(chosen) < count:
            raise InputError(f"The box has too little bulk water for {count} ions. Give a larger one.")
        return chosen

    def far_ions(self, charge: int, besides: list[int]) -> list[int]:
        """The single atoms of this charge that lie in the bulk and are free to move, the farthest first."""
        system, topology = self.molecules.system, self.molecules.topology
        charges = charges_of(system)
        held = {*besides, *restrained_atoms(system), *(atom.index for bond in topology.bonds() for atom in bond)}
        singles = [atom.index for atom in topology.atoms() if len(atom.residue) == 1 and atom.index not in held]
        ions = [atom for atom in singles if abs(charges[atom] - charge) < NEUTRAL]
        distances = _distances(self.molecules, ions, self.solute_atoms)
        return [ions[index] for index in np.argsort(-distances, kind="stable") if distances[index] > self.radius]

    def hold(self, system: openmm.System, ions: list[int]) -> None:
        """The wall is the same in all states. A CustomBondForce would make one molecule of all that it joins."""
        for index in reversed(range(system.getNumForces())):
            if system.getForce(index).getName() == WALL:  # of the box that this one was built from
                system.removeForce(index)
        force = openmm.CustomCompoundBondForce(2, f"{_WALL_CONSTANT / 2} * max(0, {self.radius} - distance(p1, p2))^2")
        force.setUsesPeriodicBoundaryConditions(True)
        force.setName(WALL)
        for pair in itertools.product(ions, self.solute_atoms):
            force.addBond(pair)
        system.addForce(force)


def whole_charge(charge: float, what: str) -> int:
    if abs(charge - round(charge)) > NEUTRAL:
        raise InputError(f"{what} is {charge:+.3f}, and no whole number. Check the ligand's charges.")
    return round(charge)


def ion_charges(molecules: Molecules, waters: list[list[int]], total: float) -> list[float]:
    """For each particle of the waters. To take up a charge, each becomes an ion with its oxygen's Lennard-Jones."""
    if waters and abs(total) > NEUTRAL:
        return [total / len(waters) if atom == water[0] else 0.0 for water in waters for atom in water]
    return charges_of(molecules.system)[[atom for water in waters for atom in water]].tolist() if waters else []


def _oxygen_first(water: app.Residue) -> list[int]:
    return [atom.index for atom in sorted(water.atoms(), key=lambda atom: atom.element != app.element.oxygen)]


def restrained_atoms(system: openmm.System) -> list[int]:
    forces = [force for force in system.getForces() if isinstance(force, openmm.CustomExternalForce)]
    return [force.getParticleParameters(i)[0] for force in forces for i in range(force.getNumParticles())]


def _distances(molecules: Molecules, atoms: list[int], others: list[int]) -> Array:
    """From each atom to the nearest image of any of the others."""
    nearest, points, box = np.full(len(atoms), np.inf), molecules.positions[atoms], molecules.box
    for other in others:
        nearest = np.minimum(nearest, geometry.length(geometry.imaged(points - molecules.positions[other], box)))
    return nearest
