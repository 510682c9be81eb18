"""A small molecule's force field as plain data, which can be stored, reordered and added to any System."""

import dataclasses
from dataclasses import dataclass
from typing import Any

import openmm

from ...errors import InputError
from ..settings import Md

_COULOMB_14, _LENNARD_JONES_14 = 1 / 1.2, 0.5  # in GAFF and in OpenFF alike
_FORCES = (openmm.HarmonicBondForce, openmm.HarmonicAngleForce, openmm.PeriodicTorsionForce, openmm.NonbondedForce)


@dataclass(frozen=True)
class Terms:
    """Each row holds the arguments of OpenMM's addParticle, addBond, addAngle or addTorsion."""

    particles: list[list[float]]
    bonds: list[list[Any]]
    angles: list[list[Any]]
    torsions: list[list[Any]]

    @classmethod
    def of(cls, system: openmm.System) -> "Terms":
        """Of a System without constraints."""
        forces = [force for force in system.getForces() if not isinstance(force, openmm.CMMotionRemover)]
        has_sites = any(map(system.isVirtualSite, range(system.getNumParticles())))
        if has_sites or system.getNumConstraints() or not all(isinstance(force, _FORCES) for force in forces):
            raise InputError("This force field has virtual sites or terms of its own. Give the molecule's own files.")

        def rows(kind: type, term: str) -> list[list[Any]]:
            return [
                [getattr(value, "_value", value) for value in getattr(force, f"get{term}Parameters")(index)]
                for force in forces
                if isinstance(force, kind)
                for index in range(getattr(force, f"getNum{term}s")())
            ]

        bonds, angles, torsions, particles = map(rows, _FORCES, ("Bond", "Angle", "Torsion", "Particle"))
        return cls(particles, bonds, angles, torsions)

    @property
    def charges(self) -> list[float]:
        return [row[0] for row in self.particles]

    def with_charges(self, charges: list[float]) -> "Terms":
        particles = [[charge, *row[1:]] for charge, row in zip(charges, self.particles, strict=True)]
        return dataclasses.replace(self, particles=particles)

    def moved_to(self, places: list[int]) -> "Terms":
        """Atom i becomes atom places[i]."""

        def moved(rows: list[list[Any]], atoms: int) -> list[list[Any]]:
            return [[*(places[atom] for atom in row[:atoms]), *row[atoms:]] for row in rows]

        particles = [row for _, row in sorted(zip(places, self.particles))]
        return Terms(particles, moved(self.bonds, 2), moved(self.angles, 3), moved(self.torsions, 4))

    def add_to(self, system: openmm.System, elements: list[Any], md: Md) -> None:
        """As the System's last particles, with the constraints and masses that `md` asks for."""
        first = system.getNumParticles()
        bonds, angles, torsions, nonbonded = (_force_of(system, kind) for kind in _FORCES)
        there = self.moved_to(list(range(first, first + len(elements))))
        for mass, row in zip(self._masses(elements, md), self.particles):
            system.addParticle(mass)
            nonbonded.addParticle(*row)
        for i, j, length, stiffness in there.bonds:
            has_hydrogen = "H" in (elements[i - first].symbol, elements[j - first].symbol)
            if md.constraints == "allbonds" or (md.constraints == "hbonds" and has_hydrogen):
                system.addConstraint(i, j, length)
            else:
                bonds.addBond(i, j, length, stiffness)
        for row in there.angles:
            angles.addAngle(*row)
        for row in there.torsions:
            torsions.addTorsion(*row)
        nonbonded.createExceptionsFromBonds([row[:2] for row in there.bonds], _COULOMB_14, _LENNARD_JONES_14)

    def _masses(self, elements: list[Any], md: Md) -> list[float]:
        masses = [element.mass._value for element in elements]
        for i, j, *_ in self.bonds if md.hydrogen_mass else []:
            light, heavy = (i, j) if elements[i].symbol == "H" else (j, i)
            if elements[light].symbol == "H" and elements[heavy].symbol != "H":
                masses[heavy] -= md.hydrogen_mass - masses[light]
                masses[light] = md.hydrogen_mass
        return masses


def _force_of(system: openmm.System, kind: type) -> Any:
    if not any(isinstance(force, kind) for force in system.getForces()):
        system.addForce(kind())
    return next(force for force in system.getForces() if isinstance(force, kind))
