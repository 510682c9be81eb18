"""The reciprocal part of PME, which is a parabola in the scale on the solute's charges."""

import numpy as np
import openmm

from ...core.logspace import Array
from ..ensemble import add_unintegrated
from ..frame import Frame
from ..probe import Probe
from .solute import ELECTROSTATICS

_LINEAR, _QUADRATIC = "awh_linear_term", "awh_quadratic_term"


class Reciprocal:
    """Gives the factors on the scale and on its square, from three evaluations without direct space."""

    def __init__(self, pme: tuple[float, int, int, int], charges: Array, own: Array) -> None:
        """Of each particle's charge at a scale of 1, `own` is the part that is scaled."""
        self._pme, self._charges, self._own = pme, charges, own
        self._group: int | None = None
        self._probe: Probe | None = None

    def add_to_device(self, context: openmm.Context) -> None:
        """A CustomCVForce copies the positions within the device, and returns both factors in one transfer.

        They are its derivatives by two parameters that stay at zero, so that it has no energy and no force.
        """
        force = openmm.CustomCVForce(f"{_LINEAR} * (plus - minus) / 2 + {_QUADRATIC} * alone")
        force.addCollectiveVariable("plus", self._mesh(self._charges))
        force.addCollectiveVariable("minus", self._mesh(self._charges - 2 * self._own))
        force.addCollectiveVariable("alone", self._mesh(self._own))
        for name in (_LINEAR, _QUADRATIC):
            force.addGlobalParameter(name, 0.0)
            force.addEnergyParameterDerivative(name)
        if add_unintegrated(context, force, "reciprocal energies"):
            self._group = force.getForceGroup()

    def __call__(self, frame: Frame) -> tuple[float, float]:
        if self._group is not None:
            factors = frame.parameter_derivatives(self._group)
            return factors[_LINEAR], factors[_QUADRATIC]
        probe = self._probe = self._probe or Probe.at(frame, [self._scaled_mesh()])
        probe.follow(frame)
        below, middle, above = (probe.energy({ELECTROSTATICS: scale}) for scale in (-1.0, 0.0, 1.0))
        return (above - below) / 2, (above + below) / 2 - middle

    def _mesh(self, charges: Array) -> openmm.NonbondedForce:
        force = openmm.NonbondedForce()
        force.setNonbondedMethod(force.PME)
        force.setPMEParameters(*self._pme)
        force.setIncludeDirectSpace(False)
        force.setUseDispersionCorrection(False)
        force.setCutoffDistance(0.2)  # the CPU platform builds a pair list even without direct space
        for charge in charges.tolist():
            force.addParticle(charge, 1.0, 0.0)
        return force

    def _scaled_mesh(self) -> openmm.NonbondedForce:
        force = self._mesh(self._charges - self._own)
        force.addGlobalParameter(ELECTROSTATICS, 1.0)
        for atom in np.flatnonzero(self._own).tolist():
            force.addParticleParameterOffset(ELECTROSTATICS, atom, self._own[atom], 0.0, 0.0)
        return force
