"""The room that a funnel leaves to an unbound ligand."""

from dataclasses import dataclass

import numpy as np

from ..core.logspace import Array

ENERGY_OBSERVABLE = "funnel energy"
_RADII, _ANGLES = 48, 4000  # of the quadrature


@dataclass(frozen=True)
class FunnelShape:
    """The public `Funnel` says what these mean. They are in nm and kJ/mol."""

    radius: float
    site_radius: float
    length: float
    force_constant: float

    def energy(self, height: Array, rho: Array) -> Array:
        limit = self.radius + (self.site_radius - self.radius) * np.clip(1 - height / self.length, 0, 1)
        outside, behind = np.maximum(0, rho - limit), np.maximum(0, -self.site_radius - height)
        return self.force_constant / 2 * (outside**2 + behind**2)

    def open_share(self, low: float, high: float, kt: float) -> float:
        """The mean of exp(−U/kT) over the spherical shell between two distances from the site."""
        nodes, weights = np.polynomial.legendre.leggauss(_RADII)
        radii = (low + (high - low) * (nodes + 1) / 2)[:, None]
        angles = (np.arange(_ANGLES) + 0.5) * np.pi / _ANGLES
        volumes = weights[:, None] * radii**2 * np.sin(angles)
        energies = self.energy(radii * np.cos(angles), radii * np.sin(angles))
        return float(np.average(np.exp(-energies / kt), weights=volumes))
