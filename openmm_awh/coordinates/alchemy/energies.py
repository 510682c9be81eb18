"""The energy of every alchemical state, at a cost that hardly depends on their number or on the size of the box.

The solute's pairs within the cutoff are summed in NumPy. Only the reciprocal part of PME is left to OpenMM.
"""

import numpy as np
from scipy.special import erf, erfc

from ...core.logspace import Array
from .. import geometry
from ..frame import Frame
from .neighbours import squared, surroundings
from .pairs import PairTable
from .reciprocal import Reciprocal
from .solute import COULOMB, STERICS, Solute
from .tail import Tail

# In nm. A decoupled atom can sit on another, and 1/r¹² must not overflow.
SHORTEST: dict[type, float] = {np.float64: 1e-6, np.float32: 2e-3}


class FastEnergies:
    def __init__(self, solute: Solute, electrostatics: Array, sterics: Array, real: type[np.floating]) -> None:
        """`real` is the precision of the pairs between molecules."""
        self._solute, self._electrostatics, self._real = solute, electrostatics, real
        self._sterics, self._which_sterics = np.unique(sterics, return_inverse=True)
        self._softness = (solute.soft_core * (1 - self._sterics)).astype(real)[:, None]
        self._reduced = [table.reduced.astype(real) for table in solute.tables]
        self._is_charged = bool(solute.charges[solute.atoms].any())
        self._reach = max(part or np.inf for part in [solute.cutoff, *(t.cutoff for t in solute.tables)])
        self._molecules = [np.array(molecule) for molecule in solute.molecules]
        # Every pair within a molecule: first those that became bonds, then those that were exceptions already.
        self._within = np.concatenate([solute.inner_pairs, solute.excepted_pairs]).T
        self._charges_within = COULOMB * solute.charges[self._within].prod(axis=0)
        self._within_is_periodic = solute.nonbonded.getExceptionsUsePeriodicBoundaryConditions()
        self._inner_coefficients = [solute.inner_coefficients(table) for table in solute.tables]
        own = solute.charges * (solute.molecule_of >= 0)
        self.reciprocal = Reciprocal(solute.pme, solute.charges, own) if solute.pme and self._is_charged else None
        self.tail: Tail | None = None

    def __call__(self, frame: Frame) -> Array:
        linear, quadratic = self.reciprocal(frame) if self.reciprocal else (0.0, 0.0)
        solute, positions = self._solute, frame.positions
        within = self._lengths_within(frame)
        sterics = np.full(len(self._sterics), self._sterics_within(within[: len(solute.inner_pairs)], frame))  # over λ
        for index, molecule in enumerate(self._molecules):
            box = frame.box if solute.periodic else None
            others, squares = near_pairs(positions, molecule, self._reach, box, self._real)
            molecule_of = solute.molecule_of.take(others)
            counted = molecule_of < index  # a pair of the solute's molecules counts for the later one
            for table, reduced in zip(solute.tables, self._reduced):
                (felt,) = (counted & table.interacting.take(others)).nonzero()
                near = others.take(felt), squares.take(felt, axis=1)
                sterics += soft_core_sums(table, reduced, self._softness, molecule, *near)
            if self._is_charged:
                own = (COULOMB * solute.charges.take(molecule)).astype(self._real)
                energies = (own @ coulomb_kernel(solute, squares)) * solute.charges.take(others)
                linear += energies @ (molecule_of < 0)
                quadratic += energies @ (counted & (molecule_of >= 0)) if index else 0.0
        if self._is_charged and solute.pme:  # the mesh holds these pairs too, and OpenMM takes them out
            quadratic -= self._charges_within @ (erf(solute.pme[0] * within) / within)
        elif self._is_charged:
            linear += self._reaction_field_within(within[: len(solute.inner_pairs)])
        coulomb = self._electrostatics * (linear + self._electrostatics * quadratic)
        return (self._sterics * sterics).take(self._which_sterics) + coulomb

    def _lengths_within(self, frame: Frame) -> Array:
        first, second = frame.positions.take(self._within, axis=0)
        offsets = geometry.imaged(first - second, frame.box if self._within_is_periodic else None)
        return np.sqrt(np.maximum(squared(offsets), SHORTEST[np.float64] ** 2))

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
        k, c = self._solute.reaction_field
        return self._charges_within[: len(r)] @ np.where(r < (self._solute.cutoff or np.inf), k * r**2 - c, -1 / r)


def near_pairs(
    positions: Array, molecule: Array, reach: float, box: Array | None, real: type[np.floating]
) -> tuple[Array, Array]:
    """`surroundings` in this precision, with no pair nearer than it can bear."""
    others, squares = surroundings(positions, molecule, reach, box)
    return others, squares.astype(real, copy=False).clip(SHORTEST[real] ** 2, np.inf)  # faster than np.maximum


def soft_core_sums(
    table: PairTable, reduced: Array, softness: Array, atoms: Array, others: Array, squares: Array
) -> Array:
    """The Lennard-Jones energy over λ between these atoms and the others, for each softness α (1 − λ)."""
    (pairs,) = (squares.ravel() < (table.cutoff or np.inf) ** 2).nonzero()
    kinds = (table.types.take(atoms)[:, None] * table.a.shape[1] + table.types.take(others)).take(pairs)
    squares = squares.take(pairs)
    repulsion, attraction, per_sigma6 = reduced.take(kinds, axis=0).T
    scale = 1.0 if table.switch is None else table.switching(np.sqrt(squares))
    inverse = softness + squares * squares * squares * per_sigma6
    np.divide(1, inverse, out=inverse)
    attracted = inverse @ (scale * attraction)
    inverse *= inverse
    return inverse @ (scale * repulsion) - attracted


def coulomb_kernel(solute: Solute, squares: Array) -> Array:
    """What takes the place of 1/r in direct space, at these squared distances and in their precision."""
    (in_range,) = (squares.ravel() < (solute.cutoff or np.inf) ** 2).nonzero()
    r, kernel = np.sqrt(squares.take(in_range)), np.zeros(squares.size, squares.dtype)
    if solute.pme:
        kernel[in_range] = (_single_erfc if r.dtype == np.float32 else erfc)(solute.pme[0] * r) / r
    else:
        k, c = solute.reaction_field
        kernel[in_range] = 1 / r + k * r * r - c
    return kernel.reshape(squares.shape)


def _single_erfc(x: Array) -> Array:
    """To 1.5e-7, from Abramowitz and Stegun 7.1.26. It overwrites x."""
    t = 0.3275911 * x
    t += 1
    np.divide(1, t, out=t)
    series = 1.061405429 * t
    for factor in (-1.453152027, 1.421413741, -0.284496736, 0.254829592):
        series += factor
        series *= t
    x *= -x
    series *= np.exp(x, out=x)
    return series
