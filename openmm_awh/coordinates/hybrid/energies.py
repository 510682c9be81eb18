"""The energy of every state of a hybrid, at about the cost of `Alchemical`'s.

Most of it is linear in the weights and the scales. The soft core is not, and is summed for each distinct scale. The
electrostatic energy among the atoms whose charges change is quadratic in the weights.
"""

import dataclasses

import numpy as np
import openmm
from scipy.special import erf

from ...core.logspace import Array
from .. import geometry
from ..alchemy.energies import SHORTEST, coulomb_kernel, near_pairs, soft_core_sums
from ..alchemy.reciprocal import Reciprocal
from ..alchemy.solute import COULOMB, mesh_of
from ..alchemy.tail import Tail
from ..frame import Frame
from ..probe import Probe, parameters_of, platform_properties
from .forces import has_reaction_field, nonbonded_in, solute_of
from .molecule import sterics, weight
from .pairs import SOFT_CORE, InnerPairs, Placement
from .path import Path
from .terms import forces_of


class HybridEnergies:
    def __init__(self, context: openmm.Context, placement: Placement, path: Path) -> None:
        hybrid, nonbonded = placement.hybrid, nonbonded_in(context.getSystem())
        self._path, self._atoms = path, np.array(placement.atoms)
        is_single = platform_properties(context).get("Precision") in ("single", "mixed")
        self._real: type[np.floating] = np.float32 if is_single else np.float64
        self._ligands = [_OneLigand(placement, k, path, nonbonded, self._real) for k in range(len(hybrid.ligands))]
        self._electrostatics = _Electrostatics(context, placement, path, self._real)
        self._reach = max(placement.surroundings.cutoff or np.inf, self._electrostatics.method.cutoff or np.inf)
        self._is_alone = len(placement.atoms) == nonbonded.getNumParticles() and not self._electrostatics.reciprocals
        self._values = np.hstack([path.weights, path.scales])
        self._names = [name(k) for name in (weight, sterics) for k in range(len(hybrid.ligands))]
        self._bonded = _bonded_probe(placement)
        self._tails = self._values @ [placement.tail_coefficients(nonbonded).get(name, 0.0) for name in self._names]
        self.reciprocals = self._electrostatics.reciprocals
        self.tail: Tail | None = None

    def __call__(self, frame: Frame) -> Array:
        points = frame.positions.take(self._atoms, axis=0)
        self._bonded.context.setPositions(points)
        slopes = dict(self._bonded.context.getState(parameterDerivatives=True).getEnergyParameterDerivatives())
        energies = self._values @ [slopes.get(name, 0.0) for name in self._names]
        for ligand in self._ligands:
            energies += ligand.within(points)
        if not self._is_alone:
            box = frame.box if self._electrostatics.method.periodic else None
            molecules = self._electrostatics.molecules
            near = [near_pairs(frame.positions, molecule, self._reach, box, self._real) for molecule in molecules]
            energies += self._electrostatics(frame, near)
            for ligand in self._ligands:
                energies += ligand.towards(*near[0])
        if self.tail:
            self.tail.follow(frame)
            energies += self._tails / frame.volume
        return energies


class _OneLigand:
    """Its pairs within the hybrid, and its Lennard-Jones towards the rest."""

    def __init__(
        self, placement: Placement, index: int, path: Path, nonbonded: openmm.NonbondedForce, real: type[np.floating]
    ) -> None:
        self._solute, self._pairs = solute_of(placement, index, nonbonded), InnerPairs.of(placement.hybrid, index)
        self._has_reaction_field = has_reaction_field(nonbonded)
        self._table = self._solute.tables[0]
        self._reduced = self._table.reduced.astype(real)
        self._weights = path.weights[:, index]
        self._scales, self._which = np.unique(path.scales[:, index], return_inverse=True)
        self._inner_softness = np.outer(1 - self._scales, self._pairs.softness[self._pairs.is_own > 0])
        self._softness = (SOFT_CORE * (1 - self._scales)).astype(real)[:, None]
        self._core, self._own = (
            (np.array(placement.hybrid.places[index])[atoms], np.array(placement.particles(index, atoms), int))
            for atoms in placement.changing(index)
        )

    def within(self, points: Array) -> Array:
        pairs, is_plain, is_own = self._pairs, self._pairs.is_plain > 0, self._pairs.is_own > 0
        r = np.maximum(geometry.length(points[pairs.first] - points[pairs.second]), SHORTEST[np.float64])
        kernel = 1 / r
        if self._has_reaction_field:
            kernel = np.where(is_plain, coulomb_kernel(self._solute, r * r), kernel)
        kept, sixth = np.where(is_plain, self._table.switching(r), 1.0), r**6
        a, b = kept * pairs.a, kept * pairs.b
        mixed = pairs.charges @ kernel + ((a / sixth - b) / sixth) @ ~is_own
        inverse = 1 / (sixth[is_own] + self._inner_softness)
        soft = self._scales * ((inverse * inverse) @ a[is_own] - inverse @ b[is_own])
        return self._weights * mixed + soft.take(self._which)

    def towards(self, others: Array, squares: Array) -> Array:
        (felt,) = self._table.interacting.take(others).nonzero()
        others, squares = others.take(felt), squares.take(felt, axis=1)

        def sums(rows: Array, particles: Array, softness: Array) -> Array:
            return soft_core_sums(self._table, self._reduced, softness, particles, others, squares.take(rows, axis=0))

        mixed = sums(*self._core, self._softness[-1:])[0]  # the largest scale is 1
        return self._weights * mixed + (self._scales * sums(*self._own, self._softness)).take(self._which)


class _Electrostatics:
    """All but the ligands' inner pairs."""

    def __init__(self, context: openmm.Context, placement: Placement, path: Path, real: type[np.floating]) -> None:
        nonbonded = nonbonded_in(context.getSystem())
        mesh = mesh_of(nonbonded, context) if nonbonded.getNonbondedMethod() == nonbonded.PME else None
        self.method = dataclasses.replace(solute_of(placement, 0, nonbonded), pme=mesh)
        self.molecules = [np.array(molecule) for molecule in placement.charged_molecules]
        self._progress, self._atoms, self._real = path.progress, np.array(placement.charged_atoms), real
        self._charges = path.weights @ placement.charges  # [state, atom]
        # The changing charges are offsets, so these are zero for them.
        self._fixed = np.array([nonbonded.getParticleParameters(i)[0]._value for i in range(len(self.method.charges))])
        molecule_of = np.repeat(np.arange(len(self.molecules)), list(map(len, self.molecules)))
        self._first, self._second = np.triu_indices(len(self._atoms), 1)
        self._is_excluded = molecule_of[self._first] == molecule_of[self._second]
        self._products = COULOMB * self._charges[:, self._first] * self._charges[:, self._second]
        every = np.tile(self._fixed, (len(placement.charges), 1))
        every[:, self._atoms] = placement.charges
        self.reciprocals = [Reciprocal(mesh, every[new], every[new] - every[old]) for old, new in path.edges if mesh]

    def __call__(self, frame: Frame, near: list[tuple[Array, Array]]) -> Array:
        potentials = [
            coulomb_kernel(self.method, squares) @ self._fixed.take(others).astype(self._real)
            for others, squares in near
        ]
        energies = COULOMB * self._charges @ np.concatenate(potentials)
        energies += self._products @ self._among_themselves(frame)
        for reciprocal, progress in zip(self.reciprocals, self._progress.T):
            linear, quadratic = reciprocal(frame)
            energies += progress * (linear + progress * quadratic)
        return energies

    def _among_themselves(self, frame: Frame) -> Array:
        points, method, excluded = frame.positions.take(self._atoms, axis=0), self.method, self._is_excluded
        offsets, kernel = points[self._first] - points[self._second], np.zeros(len(excluded))
        if method.pme:
            r = np.maximum(geometry.length(offsets[excluded]), SHORTEST[np.float64])
            kernel[excluded] = -erf(method.pme[0] * r) / r
        if len(self.molecules) > 1:
            r = geometry.length(geometry.imaged(offsets[~excluded], frame.box if method.periodic else None))
            kernel[~excluded] = coulomb_kernel(method, np.maximum(r, SHORTEST[np.float64]) ** 2)
        return kernel


def _bonded_probe(placement: Placement) -> Probe:
    """It holds the hybrid alone. One evaluation gives the factor on each parameter."""
    hybrid = placement.hybrid
    forces = forces_of([term for term in hybrid.terms if term.scale != "1"], hybrid.first_state)
    for force in forces:
        for name in parameters_of(force):
            force.addEnergyParameterDerivative(name)
    return Probe(forces, [1.0] * len(hybrid), np.eye(3))
