"""The coordinate that turns one ligand of a hybrid into another."""

from dataclasses import dataclass, field
from typing import Any

import openmm

from ...core.logspace import Array
from ...results.identity import digest
from .. import geometry
from ..alchemy.tail import Tail
from ..base import FORCE_PREFIX, Ladder, Setup
from ..probe import runs_on_host
from .forces import OUTER_PAIRS, add_outer_pairs, nonbonded_in
from .pairs import InnerPairs, Placement
from .path import Path

_ION_HYDRATION = -300.0  # kJ/mol for each elementary charge squared


@dataclass(frozen=True)
class Transformation:
    """For a System that holds the hybrid already, since particles cannot be added to a live one."""

    placement: Placement
    path: Path
    observables: dict[str, Any] = field(default_factory=dict)

    def build(self, setup: Setup) -> Ladder:
        from .energies import HybridEnergies  # only alchemy waits for Numba to load

        placement, path = self.placement, self.path
        energies = HybridEnergies(setup.frame.context, placement, path)

        def install(system: openmm.System) -> None:
            if not runs_on_host(setup.context):
                for index in reversed(range(system.getNumForces())):
                    if system.getForce(index).getName() == OUTER_PAIRS:
                        system.removeForce(index)
                add_outer_pairs(system, placement, on_host=False)
            if coefficients := placement.tail_coefficients(nonbonded_in(system)):
                energies.tail = Tail(placement.atoms[0], coefficients, placement.hybrid.first_state, setup.frame)
                energies.tail.force.setName(f"{FORCE_PREFIX}dispersion correction")
                system.addForce(energies.tail.force)

        def add_to_device(context: openmm.Context) -> None:
            for reciprocal in energies.reciprocals:
                reciprocal.add_to_device(context)

        states = [placement.hybrid.parameters(*state) for state in zip(path.weights, path.scales)]
        # Without the names, which a user may change.
        definition = " → ".join(
            f"{len(ligand)} atoms {digest([ligand.elements, ligand.charges.round(6).tolist()])}"
            for ligand in placement.hybrid.ligands
        )
        return Ladder(
            "lambda",
            states,
            install,
            energies,
            definition,
            self.observables,
            add_to_device=add_to_device,
            guess=self._guess(),
        )

    def _guess(self) -> Array:
        """The two parts that can be hundreds of kT: the ligands' inner electrostatics, and the hydration of ions."""
        placement, hybrid, inner = self.placement, self.placement.hybrid, []
        positions = hybrid.positions(hybrid.ligands[0].positions)
        for index in range(len(hybrid.ligands)):
            pairs = InnerPairs.of(hybrid, index)
            inner.append(pairs.charges @ (1 / geometry.length(positions[pairs.first] - positions[pairs.second])))
        net = self.path.weights @ hybrid.charges.sum(axis=1)
        squares = net**2 + (net - net[0]) ** 2 / len(placement.ions) if placement.ions else 0.0
        return self.path.weights @ inner + _ION_HYDRATION * squares
