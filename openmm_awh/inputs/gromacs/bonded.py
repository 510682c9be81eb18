"""OpenMM's forces for the bonded terms and restraints of a topology."""

import math
import re

import numpy as np
import openmm

from ..reader import Conditions
from . import forms
from .forms import Form
from .interactions import Term
from .parameters import Values

_STANDARD = {
    forms.BOND: openmm.HarmonicBondForce,
    forms.UREY_BRADLEY: openmm.HarmonicBondForce,
    forms.ANGLE: openmm.HarmonicAngleForce,
    forms.PERIODIC: openmm.PeriodicTorsionForce,
    forms.RYCKAERT_BELLEMANS: openmm.RBTorsionForce,
    forms.CMAP: openmm.CMAPTorsionForce,
}
_PROBE = 0.05  # nm


class BondedForces:
    """Adds a force to the System when the first term needs it."""

    def __init__(self, system: openmm.System, conditions: Conditions, between_molecules: bool = False) -> None:
        self._system, self._conditions, self._between_molecules = system, conditions, between_molecules
        self._forces: dict[Form, openmm.Force] = {}
        self._maps: dict[Values, int] = {}

    def add(self, term: Term, offset: int) -> None:
        form, values, atoms = term.form, term.values, [offset + atom for atom in term.atoms]
        if (form is forms.PERIODIC and not values[1]) or (form is forms.RYCKAERT_BELLEMANS and not any(values)):
            return
        if form not in self._forces:
            self._forces[form] = self._new_force(form, len(atoms))
        force = self._forces[form]
        if isinstance(force, openmm.HarmonicBondForce):
            force.addBond(*atoms, *values)
        elif form is forms.ANGLE:
            force.addAngle(*atoms, *values)
        elif form is forms.PERIODIC:
            force.addTorsion(*atoms, round(values[2]), *values[:2])
        elif form is forms.RYCKAERT_BELLEMANS:
            force.addTorsion(*atoms, *values)
        elif form is forms.CMAP:
            force.addTorsion(self._map(force, values), *atoms[:4], *atoms[1:])
        elif isinstance(force, openmm.CustomExternalForce):
            force.addParticle(atoms[0], [*values, *self._conditions.positions[atoms[0]]])
        elif isinstance(force, openmm.CustomCompoundBondForce):
            force.addBond(atoms, values)
        else:
            getattr(force, f"add{_term_name(len(atoms))}")(*atoms, values)

    def _new_force(self, form: Form, count: int) -> openmm.Force:
        is_periodic = self._conditions.is_periodic
        if form in _STANDARD:
            force = _STANDARD[form]()
        elif count == 1:
            force = openmm.CustomExternalForce(f"{form.energy}; {_displacements(is_periodic)}")
            for name in (*form.names, "x0", "y0", "z0"):
                force.addPerParticleParameter(name)
        elif re.search(r"\b[px]1\b", form.energy):
            force = openmm.CustomCompoundBondForce(count, form.energy)
            for name in form.names:
                force.addPerBondParameter(name)
        else:
            force = getattr(openmm, f"Custom{_term_name(count)}Force")(form.energy)
            for name in form.names:
                getattr(force, f"addPer{_term_name(count)}Parameter")(name)
        force.setName("intermolecular restraints" if self._between_molecules else form.name)
        if count > 1 and force.getName().endswith("restraints"):  # its atoms need not lie in the same image
            force.setUsesPeriodicBoundaryConditions(is_periodic)
        self._system.addForce(force)
        return force

    def _map(self, force: openmm.CMAPTorsionForce, energies: Values) -> int:
        """GROMACS starts at −180° and runs along ψ first. OpenMM starts at 0° and runs along φ first."""
        if energies not in self._maps:
            size = math.isqrt(len(energies))
            grid = np.roll(np.reshape(energies, (size, size)), size // 2, axis=(0, 1))
            self._maps[energies] = force.addMap(size, grid.T.ravel().tolist())
        return self._maps[energies]


def _term_name(count: int) -> str:
    return {2: "Bond", 3: "Angle", 4: "Torsion"}[count]


def _displacements(is_periodic: bool) -> str:
    """Defines dx, dy and dz, from the nearest image of the reference.

    OpenMM gives only the length of that vector d. But |d + h|² − |d − h|² = 4 d·h, in a box of any shape.
    """
    definitions = []
    for axis in "xyz":
        ahead, behind = (
            f"periodicdistance({'x, y, z'.replace(axis, f'{axis} {sign} {_PROBE}')}, x0, y0, z0)^2" for sign in "+-"
        )
        value = f"({ahead} - {behind}) / {4 * _PROBE}" if is_periodic else f"{axis} - {axis}0"
        definitions.append(f"d{axis} = {value}")
    return "; ".join(definitions)
