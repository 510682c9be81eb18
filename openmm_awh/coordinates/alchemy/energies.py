"""The energy of every alchemical state, at a cost that hardly depends on their number.

The solute's pairs within the cutoff are summed in NumPy. The reciprocal part of PME is a parabola in the
charge scale, which three evaluations fix; they run in a side Context that has no direct space.
"""

import numpy as np
import openmm
from scipy.special import erf, erfc

from ...core.logspace import Array
from .. import geometry
from ..base import Frame
from ..probe import Probe
from .pairs import PairTable
from .solute import COULOMB, ELECTROSTATICS, Solute

_SHORTEST = 1e-6  # nm; a decoupled atom can sit on another


class FastEnergies:
    def __init__(self, solute: Solute, electrostatics: Array, sterics: Array) -> None:
        self._solute, self._electrostatics = solute, electrostatics
        self._sterics, self._which_sterics = np.unique(sterics, return_inverse=True)
        self._is_charged = bool(solute.charges[solute.atoms].any())
        self._molecule_of = np.full(len(solute.charges), -1)
        for index, molecule in enumerate(solute.molecules):
            self._molecule_of[molecule] = index
        self._reach = max(part or np.inf for part in [solute.cutoff, *(t.cutoff for t in solute.tables)])
        self._all_inner = np.concatenate(
            [np.array(m)[np.transpose(np.triu_indices(len(m), 1))] for m in solute.molecules]
        )
        self._inner_periodic = solute.nonbonded.getExceptionsUsePeriodicBoundaryConditions()
        self._reciprocal: Probe | None = None
        self._alpha = 0.0

    def __call__(self, frame: Frame) -> Array:
        own, other, r = self._pairs(frame)
        inner = self._lengths(frame, self._solute.inner_pairs)
        sterics = self._sterics * (self._solute.tail / frame.volume)
        for table in self._solute.tables:
            sterics += self._soft_core(table, own, other, r)
            a, b = self._solute.inner_coefficients(table)
            sterics += self._sterics * ((a / inner**12 - b / inner**6) @ (table.switching(inner) - 1.0))
        if not self._is_charged:
            return sterics[self._which_sterics]
        linear, quadratic = self._coulomb(frame, own, other, r, inner)
        return sterics[self._which_sterics] + self._electrostatics * (linear + self._electrostatics * quadratic)

    def _pairs(self, frame: Frame) -> tuple[Array, Array, Array]:
        """Each pair in range between a molecule of the solute and anything else, once."""
        positions, box = frame.positions, frame.box if self._solute.periodic else None
        found = []
        for index, molecule in enumerate(self._solute.molecules):
            points = positions[molecule]
            center = points.mean(axis=0)
            reach = geometry.length(points - center).max() + self._reach
            near = self._molecule_of < index
            if box is None or reach < np.diag(box).min() / 2:
                near &= geometry.length(geometry.imaged(positions - center, box)) < reach
            candidates = np.flatnonzero(near)
            r = _distances(points, positions[candidates], box)
            rows, columns = np.nonzero(r < self._reach)
            found.append((np.array(molecule)[rows], candidates[columns], np.maximum(r[rows, columns], _SHORTEST)))
        own, other, r = map(np.concatenate, zip(*found))
        return own, other, r

    def _lengths(self, frame: Frame, pairs: Array) -> Array:
        offsets = frame.positions[pairs[:, 0]] - frame.positions[pairs[:, 1]]
        return np.maximum(
            geometry.length(geometry.imaged(offsets, frame.box if self._inner_periodic else None)), _SHORTEST
        )

    def _soft_core(self, table: PairTable, own: Array, other: Array, r: Array) -> Array:
        felt = table.interacting[other]
        kinds, r = (table.types[own[felt]], table.types[other[felt]]), r[felt]
        scale = table.switching(r)
        inverse = np.multiply.outer(self._solute.soft_core * (1 - self._sterics), table.sigma6[kinds])
        inverse += r**6
        np.reciprocal(inverse, out=inverse)
        attraction = np.einsum("sp,p", inverse, scale * table.b[kinds])
        inverse *= inverse
        return self._sterics * (np.einsum("sp,p", inverse, scale * table.a[kinds]) - attraction)

    def _coulomb(self, frame: Frame, own: Array, other: Array, r: Array, inner: Array) -> tuple[float, float]:
        """The factors on the charge scale and on its square."""
        solute, charges = self._solute, self._solute.charges
        k, c = solute.reaction_field
        if solute.uses_pme:
            linear, quadratic = self._reciprocal_terms(frame)
            kernel = erfc(self._alpha * r) / r
        else:
            change = np.where(inner < (solute.cutoff or np.inf), k * inner**2 - c, -1 / inner)
            linear, quadratic = COULOMB * float(charges[solute.inner_pairs].prod(axis=1) @ change), 0.0
            kernel = 1 / r + k * r**2 - c
        energies = COULOMB * charges[own] * charges[other] * kernel * (r < (solute.cutoff or np.inf))
        both_scaled = self._molecule_of[other] >= 0
        return linear + energies[~both_scaled].sum(), quadratic + energies[both_scaled].sum()

    def _reciprocal_terms(self, frame: Frame) -> tuple[float, float]:
        probe = self._reciprocal = self._reciprocal or self._reciprocal_probe(frame)
        probe.follow(frame)
        below, middle, above = (probe.energy({ELECTROSTATICS: scale}) for scale in (-1.0, 0.0, 1.0))
        r = self._lengths(frame, self._all_inner)
        excluded = COULOMB * self._solute.charges[self._all_inner].prod(axis=1) @ (erf(self._alpha * r) / r)
        return (above - below) / 2, (above + below) / 2 - middle - float(excluded)

    def _reciprocal_probe(self, frame: Frame) -> Probe:
        solute = self._solute
        alpha, *mesh = solute.nonbonded.getPMEParametersInContext(frame.context)
        self._alpha = getattr(alpha, "_value", alpha)
        force = openmm.NonbondedForce()
        force.setNonbondedMethod(force.PME)
        force.setPMEParameters(self._alpha, *mesh)
        force.setIncludeDirectSpace(False)
        force.setUseDispersionCorrection(False)
        force.setCutoffDistance(0.2)  # the CPU platform builds a pair list even without direct space
        force.addGlobalParameter(ELECTROSTATICS, 1.0)
        for charge, molecule in zip(solute.charges.tolist(), self._molecule_of):
            index = force.addParticle(charge if molecule < 0 else 0.0, 1.0, 0.0)
            if molecule >= 0:
                force.addParticleParameterOffset(ELECTROSTATICS, index, charge, 0.0, 0.0)
        return Probe.at(frame, [force])


def _distances(points: Array, others: Array, box: Array | None) -> Array:
    """As [point, other]. Component by component, which is several times faster than on triples."""
    offsets = [np.subtract.outer(points[:, d], others[:, d]) for d in range(3)]
    for d in () if box is None else (2, 1, 0):
        assert box is not None
        shifts = np.rint(offsets[d] / box[d, d])
        for lower in np.flatnonzero(box[d]):
            offsets[lower] -= shifts * box[d, lower]
    return np.sqrt(offsets[0] ** 2 + offsets[1] ** 2 + offsets[2] ** 2)
