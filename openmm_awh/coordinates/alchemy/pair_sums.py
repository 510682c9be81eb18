"""A molecule's Coulomb and soft-core sums over its neighbourhood."""

from collections.abc import Sequence

import numpy as np
from numpy.polynomial import Chebyshev, chebyshev
from scipy.special import erfc

from ...core.logspace import Array
from ..frame import Frame
from . import loops
from .pairs import PairTable
from .solute import Solute

_SCREENED = 6.0  # α r, beyond which erfc is under 1e-16
_POLYNOMIAL_ERROR = 1e-12  # 1/nm

# What `loops.neighbourhood` finds for the periodic forces (True), and for the others.
Neighbourhood = dict[bool, tuple[Array, Array, Array]]


class DirectCoulomb:
    """What takes the place of 1/r in direct space."""

    def __init__(self, solute: Solute) -> None:
        self._alpha, self._reaction_field = solute.pme[0] if solute.pme else 0.0, solute.reaction_field
        self.cutoff = min(solute.cutoff or np.inf, _SCREENED / self._alpha if self._alpha else np.inf)
        self.is_periodic = solute.periodic
        self._polynomial = self._fitted() if solute.cutoff else np.zeros((0, 4))

    def kernel(self, r: Array) -> Array:
        k, c = self._reaction_field
        return np.where(r < self.cutoff, erfc(self._alpha * r) / r + k * r * r - c, 0.0)

    def potentials(self, near: Neighbourhood, charges: Array) -> Array:
        """At each of the molecule's atoms, from these charges of all particles. In elementary charges per nm."""
        return loops.potentials(*near[self.is_periodic], charges, self.cutoff, self._polynomial)

    def _fitted(self) -> Array:
        """The kernel less 1/r is smooth in r², and a polynomial can be vectorised where erfc cannot."""

        def smooth_part(x: Array) -> Array:
            r = self.cutoff * np.sqrt((x + 1) / 2)
            return self.kernel(r) - 1 / r

        coefficients = chebyshev.cheb2poly(Chebyshev.interpolate(smooth_part, 48).trim(_POLYNOMIAL_ERROR).coef)
        return np.pad(coefficients, (0, -len(coefficients) % 4)).reshape(-1, 4)


class SoftCoreSums:
    """The Lennard-Jones energy over λ of some of a molecule's atoms, for each softness α (1 − λ)."""

    def __init__(self, table: PairTable, molecule: list[int], atoms: list[int], softness: Array) -> None:
        self.cutoff = table.cutoff or np.inf
        self.is_periodic = bool(table.cutoff) and table.force.usesPeriodicBoundaryConditions()
        own_types = np.where(np.isin(molecule, table.feeling(atoms)), table.types[molecule], -1)
        switch = self.cutoff if table.switch is None else table.switch
        self._arguments = own_types, table.felt_types, table.reduced, switch, self.cutoff, softness

    def __call__(self, near: Neighbourhood) -> Array:
        return loops.soft_core_sums(*near[self.is_periodic], *self._arguments)


class NeighbourSearch:
    """Finds, among the counted particles, all that these sums over a molecule need."""

    def __init__(self, molecule: list[int], is_counted: Array, sums: Sequence[DirectCoulomb | SoftCoreSums]) -> None:
        self._molecule, self._is_counted = np.array(molecule), is_counted
        self._cutoffs: dict[bool, float] = {}
        for one in sums:
            self._cutoffs[one.is_periodic] = max(one.cutoff, self._cutoffs.get(one.is_periodic, 0.0))

    def __call__(self, frame: Frame) -> Neighbourhood:
        positions, box = frame.positions, frame.box
        return {
            is_periodic: loops.neighbourhood(positions, self._molecule, self._is_counted, cutoff, box, is_periodic)
            for is_periodic, cutoff in self._cutoffs.items()
        }
