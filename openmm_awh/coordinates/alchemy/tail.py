"""The solute's share of the dispersion correction, λ C / V, as a force, so that the barostat sees it.

It is a bond, which a GPU computes in the kernel that it runs for all bonds. A CustomVolumeForce would make it
download the positions at every step, and a CustomNonbondedForce would add up to three kernels. A bond is not told
the box, but can measure it: a vector of about one edge's length has an image that is shorter by just that edge.
"""

import openmm

from ..frame import Frame

_NUDGE = 0.05  # of the rough edge; the measure then holds for edges from 0.7 to 1.9 times that
_LARGEST_DRIFT = 0.1


class Tail:
    def __init__(self, atom: int, coefficients: dict[str, float], defaults: dict[str, float], frame: Frame) -> None:
        """C is the sum of these Context parameters, each times its coefficient."""
        self.coefficients, self._atom, self._rough_edges = coefficients, atom, frame.box.diagonal().tolist()
        total = " + ".join(f"{name} * ({coefficient!r})" for name, coefficient in coefficients.items())
        edges = "; ".join(f"edge_{axis} = {_edge(axis)}" for axis in "xyz")
        self.force = openmm.CustomCompoundBondForce(1, f"({total}) / (edge_x * edge_y * edge_z); {edges}")
        self.force.setUsesPeriodicBoundaryConditions(True)
        for name in coefficients:
            self.force.addGlobalParameter(name, defaults[name])
        for axis in "xyz":
            self.force.addPerBondParameter(f"rough_{axis}")
        self.force.addBond([self._atom], self._rough_edges)

    def follow(self, frame: Frame) -> None:
        edges = frame.box.diagonal().tolist()
        if any(abs(edge / rough - 1) > _LARGEST_DRIFT for edge, rough in zip(edges, self._rough_edges)):
            self._rough_edges = edges
            self.force.setBondParameters(0, [self._atom], self._rough_edges)
            self.force.updateParametersInContext(frame.context)


def _edge(axis: str) -> str:
    """Only distances are imaged in OpenMM's expressions, and |d + s|² − |d − s|² = 4 d·s."""

    def squared(scale: float) -> str:
        end = (f"{scale} * rough_{axis}" if other == axis else "0" for other in "xyz")
        return f"pointdistance(0, 0, 0, {', '.join(end)})^2"

    return f"rough_{axis} - ({squared(1 + _NUDGE)} - {squared(1 - _NUDGE)}) / ({4 * _NUDGE} * rough_{axis})"
