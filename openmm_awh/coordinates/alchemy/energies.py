"""The energy of every alchemical state, at a cost that hardly depends on their number or on the size of the box.

The solute's pairs within the cutoff are summed on the host. Only the reciprocal part of PME is left to OpenMM.
"""

import numpy as np
from scipy.special import erf

from ...core.logspace import Array
from ..frame import Frame
from .loops import lengths
from .pair_sums import DirectCoulomb, NeighbourSearch, SoftCoreSums
from .reciprocal import Reciprocal
from .solute import COULOMB, STERICS, Solute
from .tail import Tail


class FastEnergies:
    def __init__(self, solute: Solute, electrostatics: Array, sterics: Array) -> None:
        self._solute, self._electrostatics = solute, electrostatics
        self._sterics, self._which_sterics = np.unique(sterics, return_inverse=True)
        self._is_charged = bool(solute.charges[solute.atoms].any())
        self._coulomb = DirectCoulomb(solute)
        self._own_charges = solute.charges * (solute.molecule_of >= 0)
        self._other_charges = solute.charges - self._own_charges
        softness = solute.soft_core * (1 - self._sterics)
        self._molecules = [_Molecule(solute, index, softness, self._coulomb) for index in range(len(solute.molecules))]
        # Every pair within a molecule: first those that became bonds, then those that were exceptions already.
        self._within = np.concatenate([solute.inner_pairs, solute.excepted_pairs])
        self._charges_within = COULOMB * solute.charges[self._within].prod(axis=1)
        self._within_is_periodic = solute.nonbonded.getExceptionsUsePeriodicBoundaryConditions()
        self._inner_coefficients = [solute.inner_coefficients(table) for table in solute.tables]
        mesh = solute.pme if self._is_charged else None
        self.reciprocal = Reciprocal(mesh, solute.charges, self._own_charges) if mesh else None
        self.tail: Tail | None = None

    def __call__(self, frame: Frame) -> Array:
        solute = self._solute
        linear, quadratic = self.reciprocal(frame) if self.reciprocal else (0.0, 0.0)
        within = lengths(frame.positions, self._within, frame.box, self._within_is_periodic)
        sterics = np.full(len(self._sterics), self._sterics_within(within[: len(solute.inner_pairs)], frame))  # over λ
        for index, molecule in enumerate(self._molecules):
            near = molecule.search(frame)
            for sums in molecule.soft_cores:
                sterics += sums(near)
            if self._is_charged:
                linear += float(molecule.charges @ self._coulomb.potentials(near, self._other_charges))
            if self._is_charged and index:
                quadratic += float(molecule.charges @ self._coulomb.potentials(near, self._own_charges))
        if self._is_charged and solute.pme:  # the mesh holds these pairs too, and OpenMM takes them out
            quadratic -= self._charges_within @ (erf(solute.pme[0] * within) / within)
        elif self._is_charged:
            linear += self._reaction_field_within(within[: len(solute.inner_pairs)])
        coulomb = self._electrostatics * (linear + self._electrostatics * quadratic)
        return (self._sterics * sterics).take(self._which_sterics) + coulomb

    def _sterics_within(self, r: Array, frame: Frame) -> float:
        """The factor on λ: the dispersion correction, and what the cutoff takes from the solute's own pairs."""
        energy = 0.0
        if self.tail:
            self.tail.follow(frame)
            energy = self.tail.coefficients[STERICS] / frame.volume
        for table, (a, b) in zip(self._solute.tables, self._inner_coefficients):
            if r.max(initial=0) >= (table.switch or table.cutoff or np.inf):
                energy += (a / r**12 - b / r**6) @ (table.switching(r) - 1.0)
        return energy

    def _reaction_field_within(self, r: Array) -> float:
        return self._charges_within[: len(r)] @ (self._coulomb.kernel(r) - 1 / r)


class _Molecule:
    """One of the solute's. A pair of two of them counts for the later one."""

    def __init__(self, solute: Solute, index: int, softness: Array, coulomb: DirectCoulomb) -> None:
        atoms = solute.molecules[index]
        self.charges = COULOMB * solute.charges[atoms]
        self.soft_cores = [SoftCoreSums(table, atoms, atoms, softness) for table in solute.tables]
        self.search = NeighbourSearch(atoms, solute.molecule_of < index, [coulomb, *self.soft_cores])
