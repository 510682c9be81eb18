"""The energy of every state of a hybrid, at about the cost of `Alchemical`'s.

Most of it is linear in the weights and the scales. The soft core is not, and is summed for each distinct scale. The
electrostatic energy among the atoms whose charges change is quadratic in the weights.
"""

import dataclasses

import numpy as np
import openmm
from scipy.special import erf

from ...core.logspace import Array
from ..alchemy.loops import lengths
from ..alchemy.pair_sums import DirectCoulomb, Neighbourhood, NeighbourSearch, SoftCoreSums
from ..alchemy.reciprocal import Reciprocal
from ..alchemy.solute import COULOMB, mesh_of
from ..alchemy.tail import Tail
from ..frame import Frame
from ..probe import Probe, parameters_of
from .forces import has_reaction_field, nonbonded_in, solute_of
from .molecule import sterics, weight
from .pairs import SOFT_CORE, InnerPairs, Placement
from .path import Path
from .terms import forces_of


class HybridEnergies:
    def __init__(self, context: openmm.Context, placement: Placement, path: Path) -> None:
        hybrid, nonbonded = placement.hybrid, nonbonded_in(context.getSystem())
        self._atoms = np.array(placement.atoms)
        self._ligands = [_OneLigand(placement, k, path, nonbonded) for k in range(len(hybrid.ligands))]
        self._electrostatics = _Electrostatics(context, placement, path)
        coulomb, every = self._electrostatics.coulomb, np.ones(nonbonded.getNumParticles(), bool)
        self._searches = [
            NeighbourSearch(placement.atoms, every, [coulomb, *(ligand.own_sums for ligand in self._ligands)]),
            *(NeighbourSearch(ion, every, [coulomb]) for ion in placement.ions),
        ]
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
            energies += ligand.within(points, frame.box)
        if not self._is_alone:
            near = [search(frame) for search in self._searches]
            for ligand in self._ligands:
                energies += ligand.towards(near[0])
            energies += self._electrostatics(frame, near)
        if self.tail:
            self.tail.follow(frame)
            energies += self._tails / frame.volume
        return energies


class _OneLigand:
    """Its pairs within the hybrid, and its Lennard-Jones towards the rest."""

    def __init__(self, placement: Placement, index: int, path: Path, nonbonded: openmm.NonbondedForce) -> None:
        solute, pairs = solute_of(placement, index, nonbonded), InnerPairs.of(placement.hybrid, index)
        self._table, self._pairs = solute.tables[0], pairs
        self._atom_pairs = np.column_stack([pairs.first, pairs.second])
        self._reaction_field = DirectCoulomb(solute) if has_reaction_field(nonbonded) else None
        self._weights = path.weights[:, index]
        self._scales, self._which = np.unique(path.scales[:, index], return_inverse=True)
        self._is_plain, self._is_own = pairs.is_plain > 0, pairs.is_own > 0
        self._inner_softness = np.outer(1 - self._scales, pairs.softness[self._is_own])
        core, own = (placement.particles(index, atoms) for atoms in placement.changing(index))
        self._core_sums = SoftCoreSums(self._table, placement.atoms, core, np.zeros(1))
        self.own_sums = SoftCoreSums(self._table, placement.atoms, own, SOFT_CORE * (1 - self._scales))

    def within(self, points: Array, box: Array) -> Array:
        pairs, is_plain, is_own = self._pairs, self._is_plain, self._is_own
        r = lengths(points, self._atom_pairs, box, False)
        kernel = 1 / r
        if self._reaction_field:
            kernel = np.where(is_plain, self._reaction_field.kernel(r), kernel)
        kept, sixth = np.where(is_plain, self._table.switching(r), 1.0), r**6
        a, b = kept * pairs.a, kept * pairs.b
        mixed = pairs.charges @ kernel + ((a / sixth - b) / sixth) @ ~is_own
        inverse = 1 / (sixth[is_own] + self._inner_softness)
        soft = self._scales * ((inverse * inverse) @ a[is_own] - inverse @ b[is_own])
        return self._weights * mixed + soft.take(self._which)

    def towards(self, near: Neighbourhood) -> Array:
        return self._weights * self._core_sums(near) + (self._scales * self.own_sums(near)).take(self._which)


class _Electrostatics:
    """All but the ligands' inner pairs."""

    def __init__(self, context: openmm.Context, placement: Placement, path: Path) -> None:
        nonbonded = nonbonded_in(context.getSystem())
        mesh = mesh_of(nonbonded, context) if nonbonded.getNonbondedMethod() == nonbonded.PME else None
        self._method = dataclasses.replace(solute_of(placement, 0, nonbonded), pme=mesh)
        molecules = placement.charged_molecules
        self.coulomb, self._progress = DirectCoulomb(self._method), path.progress
        atoms = np.array(placement.charged_atoms)
        self._charges = path.weights @ placement.charges  # [state, atom]
        # The changing charges are offsets, so these are zero for them.
        self._fixed = np.array([nonbonded.getParticleParameters(i)[0]._value for i in range(len(self._method.charges))])
        molecule_of = np.repeat(np.arange(len(molecules)), list(map(len, molecules)))
        pairs = np.column_stack(np.triu_indices(len(atoms), 1))
        is_excluded, products = np.equal(*molecule_of[pairs.T]), COULOMB * self._charges[:, pairs].prod(axis=2)
        self._excluded, self._excluded_products = atoms[pairs[is_excluded]], products[:, is_excluded]
        self._between, self._between_products = atoms[pairs[~is_excluded]], products[:, ~is_excluded]
        every = np.tile(self._fixed, (len(placement.charges), 1))
        every[:, atoms] = placement.charges
        self.reciprocals = [Reciprocal(mesh, every[new], every[new] - every[old]) for old, new in path.edges if mesh]

    def __call__(self, frame: Frame, near: list[Neighbourhood]) -> Array:
        potentials = np.concatenate([self.coulomb.potentials(each, self._fixed) for each in near])
        energies = COULOMB * (self._charges @ potentials)
        if self._method.pme:  # the mesh holds the pairs within a molecule too
            r = lengths(frame.positions, self._excluded, frame.box, False)
            energies -= self._excluded_products @ (erf(self._method.pme[0] * r) / r)
        if len(self._between):
            r = lengths(frame.positions, self._between, frame.box, self._method.periodic)
            energies += self._between_products @ self.coulomb.kernel(r)
        for reciprocal, progress in zip(self.reciprocals, self._progress.T):
            linear, quadratic = reciprocal(frame)
            energies += progress * (linear + progress * quadratic)
        return energies


def _bonded_probe(placement: Placement) -> Probe:
    """It holds the hybrid alone. One evaluation gives the factor on each parameter."""
    hybrid = placement.hybrid
    forces = forces_of([term for term in hybrid.terms if term.scale != "1"], hybrid.first_state)
    for force in forces:
        for name in parameters_of(force):
            force.addEnergyParameterDerivative(name)
    return Probe(forces, [1.0] * len(hybrid), np.eye(3))
