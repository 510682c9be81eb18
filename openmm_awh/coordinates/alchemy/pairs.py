"""The solute's Lennard-Jones interactions, whichever force holds them, as tables of A/r¹² − B/r⁶."""

import copy
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import openmm

from ...core.logspace import Array
from ...errors import InputError
from ..probe import Probe
from .screening import label

_DEFAULT_SIGMA = 0.3  # nm, of the soft core of a pair that only repels


@dataclass
class PairTable:
    force: openmm.Force
    types: Array  # of every particle; the solute's come first
    a: Array  # [type in the solute, any type]
    b: Array
    cutoff: float | None
    switch: float | None

    @property
    def sigma6(self) -> Array:
        return sigma6(self.a, self.b)

    @property
    def reduced(self) -> Array:
        """A/σ¹², B/σ⁶ and 1/σ⁶, along a third axis."""
        return np.ascontiguousarray(np.dstack([self.a / self.sigma6**2, self.b / self.sigma6, 1 / self.sigma6]))

    @cached_property
    def interacting(self) -> Array:
        """For each particle, whether any atom of the solute feels it."""
        return ((self.a != 0) | (self.b != 0)).any(axis=0)[self.types]

    @cached_property
    def felt_types(self) -> Array:
        """`types`, with −1 for the particles that the solute does not feel."""
        return np.where(self.interacting, self.types, -1)

    def feeling(self, atoms: list[int]) -> list[int]:
        """Those of these atoms of the solute that feel any particle."""
        feels = ((self.a != 0) | (self.b != 0)).any(axis=1)
        return [atom for atom in atoms if feels[self.types[atom]]]

    def switching(self, r: Array) -> Array:
        if self.cutoff is None or self.switch is None:
            return r < (self.cutoff or np.inf)
        x = ((r - self.switch) / (self.cutoff - self.switch)).clip(0, 1)
        return 1 + x * x * x * (-10 + x * (15 - 6 * x))

    def switching_expression(self) -> str:
        return switching_expression(self.cutoff, self.switch)


def sigma6(a: Array, b: Array) -> Array:
    both = (a > 0) & (b > 0)
    return np.where(both, a / np.where(both, b, 1), _DEFAULT_SIGMA**6)


def switching_expression(cutoff: float | None, switch: float | None) -> str:
    if cutoff is None or switch is None:
        return f"step({cutoff or 1e9} - r)"
    return f"1 + x^3 * (-10 + x * (15 - 6 * x)); x = max(0, min(1, (r - {switch}) / {cutoff - switch}))"


def pair_table(force: openmm.Force, solute: list[int], parameters: dict[str, float]) -> PairTable | None:
    """None if the force does nothing to the solute."""
    is_standard = isinstance(force, openmm.NonbondedForce)
    rows = [force.getParticleParameters(i) for i in range(force.getNumParticles())]
    rows = [(row[1]._value, row[2]._value) if is_standard else tuple(row) for row in rows]
    own = list(dict.fromkeys(rows[i] for i in solute))
    classes = {row: index for index, row in enumerate(dict.fromkeys(own + rows))}
    cutoff = force.getCutoffDistance()._value if force.getNonbondedMethod() != force.NoCutoff else None
    switch = force.getSwitchingDistance()._value if cutoff and force.getUseSwitchingFunction() else None
    if is_standard:
        sigma, epsilon = np.array(list(classes)).T
        sigma6 = ((sigma[: len(own), None] + sigma) / 2) ** 6
        b = 4 * np.sqrt(epsilon[: len(own), None] * epsilon) * sigma6
        a = b * sigma6
    elif force.getNumInteractionGroups():
        groups = map(force.getInteractionGroupParameters, range(force.getNumInteractionGroups()))
        if any(set(solute) & {*first, *second} for first, second in groups):
            raise _refusal(force)
        return None
    else:
        a, b = _fit(force, own, list(classes), cutoff or 1.2, parameters)
    if not (a.any() or b.any()):
        return None
    return PairTable(force, np.array([classes[row] for row in rows]), a, b, cutoff, switch)


def remove_solute(force: openmm.Force, solute: list[int]) -> None:
    if isinstance(force, openmm.NonbondedForce):
        for i in solute:
            force.setParticleParameters(i, force.getParticleParameters(i)[0], _DEFAULT_SIGMA, 0.0)
        return
    energy, separator, definitions = force.getEnergyFunction().partition(";")
    force.setEnergyFunction(f"select(awh_kept1 * awh_kept2, {energy}, 0){separator}{definitions}")
    force.addPerParticleParameter("awh_kept")
    members = set(solute)
    for i in range(force.getNumParticles()):
        force.setParticleParameters(i, [*force.getParticleParameters(i), float(i not in members)])


def _fit(force: openmm.Force, own: list, classes: list, reach: float, parameters: dict) -> tuple[Array, Array]:
    """Measured on isolated pairs. So any way of writing Lennard-Jones is taken, and nothing else is."""
    pairs = [(first, second) for first in own for second in classes]
    probe = Probe([_pair_force(force, pairs, 1.01 * reach)], [1.0] * 2 * len(pairs), np.eye(3))
    side = int(len(pairs) ** (1 / 3)) + 1
    positions = np.repeat(3 * reach * np.indices((side,) * 3).reshape(3, -1).T[: len(pairs)], 2, axis=0)
    distances = reach * np.array([0.2, 0.3, 0.42, 0.6, 0.8, 0.99])
    energies, pushes = [], []
    for r in distances:
        probe.context.setPositions(positions + np.tile([[0, 0, 0], [r, 0, 0]], (len(pairs), 1)))
        energies.append(probe.energy({name: parameters[name] for name in probe.parameters if name in parameters}))
        pushes.append(probe.forces()[1::2, 0] * r**7)  # 12 A / r⁶ − 6 B
    measured = np.array(pushes)
    if not np.isfinite(measured).all():
        raise _refusal(force)
    design = np.column_stack([12 / distances**6, np.full(len(distances), -6.0)])
    a, b = fitted = np.linalg.lstsq(design, measured, rcond=None)[0]
    same_forces = np.abs(design @ fitted - measured) <= 1e-7 * np.abs(measured).max(axis=0)
    same_energies = np.allclose(energies, a.sum() / distances**12 - b.sum() / distances**6, 1e-5, 1e-7)
    if not (same_forces.all() and same_energies and (a >= 0).all()):
        raise _refusal(force)
    b[np.abs(b) < 1e-6 * a] = 0.0
    return a.reshape(len(own), -1), b.reshape(len(own), -1)


def _pair_force(force: openmm.CustomNonbondedForce, pairs: list, cutoff: float) -> openmm.Force:
    twin = openmm.CustomNonbondedForce(force.getEnergyFunction())
    twin.setNonbondedMethod(twin.CutoffNonPeriodic)
    twin.setCutoffDistance(cutoff)
    for i in range(force.getNumPerParticleParameters()):
        twin.addPerParticleParameter(force.getPerParticleParameterName(i))
    for i in range(force.getNumGlobalParameters()):
        twin.addGlobalParameter(force.getGlobalParameterName(i), force.getGlobalParameterDefaultValue(i))
    for i in range(force.getNumComputedValues()):
        twin.addComputedValue(*force.getComputedValueParameters(i))
    for i in range(force.getNumTabulatedFunctions()):
        twin.addTabulatedFunction(force.getTabulatedFunctionName(i), copy.deepcopy(force.getTabulatedFunction(i)))
    for pair in pairs:
        for particle in pair:
            twin.addParticle(particle)
    return twin


def _refusal(force: openmm.Force) -> InputError:
    return InputError(
        f"The {label(force)} ({force.getEnergyFunction()[:60]}) acts on the solute, and is not plain 12-6 "
        "Lennard-Jones, so Alchemical cannot switch it off. Make the System alchemical yourself and use States."
    )
