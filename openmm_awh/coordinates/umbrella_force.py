"""The one force that applies the umbrellas of a run: as moving springs, or as their convolved bias."""

import copy
import itertools

import numpy as np
import openmm

from ..core.grid import Axis, Grid
from ..core.logspace import Array
from ..core.spline import Knots
from .base import FORCE_PREFIX, Frame, Setup
from .probe import runs_on_host
from .umbrella import Windowed
from .variables import direct_force, measure


class UmbrellaForce:
    """Its energy is a reduced one times the state's kT, so that the windows keep their width when tempered."""

    def __init__(self, setup: Setup, umbrellas: list[Windowed], grid: Grid, convolved: bool) -> None:
        self._setup, self._grid, self._convolved = setup, grid, convolved
        self._geometric = {f"cv{u}": w.geometric for u, w in enumerate(umbrellas) if w.geometric}
        self._table_size = int(np.prod([Knots.along(axis).size for axis in grid.umbrellas]))
        energy = _convolved_energy(grid.umbrellas) if convolved else _spring_energy(grid.umbrellas)
        # A CustomCVForce makes a GPU wait at every step; on the host it alone updates a table quickly.
        self._direct = len(self._geometric) == len(umbrellas) and not runs_on_host(setup.context)
        if self._direct:
            self.force = direct_force(energy, self._geometric, setup.box is not None)
        else:
            self.force = openmm.CustomCVForce(energy)
            for u, umbrella in enumerate(umbrellas):
                self.force.addCollectiveVariable(f"cv{u}", copy.deepcopy(umbrella.force))  # it takes ownership
        self.force.setName(f"{FORCE_PREFIX}umbrellas")
        for name, value in self.parameters(0, setup.kt).items():
            self.force.addGlobalParameter(name, value)
        if convolved:
            table = openmm.Discrete1DFunction([0.0] * (grid.n_discrete * self._table_size))
            self.force.addTabulatedFunction("table", table)

    def values(self, frame: Frame) -> tuple[float, ...]:
        if not self._direct:
            return self.force.getCollectiveVariableValues(frame.context)
        box = None if self._setup.box is None else frame.box
        return tuple(measure(v, frame.positions, self._setup.masses, box) for v in self._geometric.values())

    def parameters(self, state: int, kt: float) -> dict[str, float]:
        grid = self._grid
        if self._convolved:
            return {"awh_kt": kt, "awh_table_start": float(grid.discrete_of[state] * self._table_size)}
        strides = zip(grid.umbrellas, grid.umbrella_strides)
        centers = [float(axis.points[state // stride % axis.size]) for axis, stride in strides]
        return {"awh_kt": kt} | {f"awh_center{u}": center for u, center in enumerate(centers)}

    def set_table(self, coefficients: Array) -> None:
        rows = coefficients.reshape(len(coefficients), -1)
        rows = rows - rows.mean(axis=1, keepdims=True)  # a GPU holds them in single precision
        self.force.getTabulatedFunction(0).setFunctionParameters(rows.ravel().tolist())
        self.force.updateParametersInContext(self._setup.context)


def _spring_energy(axes: list[Axis]) -> str:
    terms, definitions = [], []
    for u, axis in enumerate(axes):
        wrap = f" - {axis.period!r} * floor(d{u} / {axis.period!r} + 0.5)" if axis.period else ""
        terms.append(f"{axis.stiffness / 2!r} * (d{u}{wrap})^2")
        definitions.append(f"d{u} = cv{u} - awh_center{u}")
    return "; ".join([f"awh_kt * ({' + '.join(terms)})", *definitions])


def _convolved_energy(axes: list[Axis]) -> str:
    """The same sum as `Spline`, written out. OpenMM's own splines cannot mix periodic and other axes."""
    knots = [Knots.along(axis) for axis in axes]
    strides = [int(np.prod([k.size for k in knots[u + 1 :]])) for u in range(len(axes))]

    def nested(u: int, offset: int) -> str:
        if u == len(axes):
            return f"table(corner + {offset})"
        return "(" + " + ".join(f"w{u}_{i} * {nested(u + 1, offset + i * strides[u])}" for i in range(4)) + ")"

    walls = "".join(
        f" + {a.stiffness / 2!r} * (cv{u} - max({a.start!r}, min({a.stop!r}, cv{u})))^2"
        for u, a in enumerate(axes)
        if a.period is None
    )
    corner = " + ".join(f"{stride} * cell{u}" for u, stride in enumerate(strides))
    pieces = itertools.chain(*(_basis(u, axis, knots[u]) for u, axis in enumerate(axes)))
    return "; ".join([f"awh_kt * (-{nested(0, 0)}{walls})", f"corner = awh_table_start + {corner}", *pieces])


def _basis(u: int, axis: Axis, knots: Knots) -> list[str]:
    count = knots.intervals
    inside = f"raw{u} - {count} * floor(raw{u} / {count})" if axis.period else f"max(0, min({count}, raw{u}))"
    return [
        f"w{u}_0 = s{u}^3 / 6",
        f"w{u}_1 = (4 - 3 * t{u}^2 * (2 - t{u})) / 6",
        f"w{u}_2 = (4 - 3 * s{u}^2 * (2 - s{u})) / 6",
        f"w{u}_3 = t{u}^3 / 6",
        f"s{u} = 1 - t{u}",
        f"t{u} = place{u} - cell{u}",
        f"cell{u} = max(0, floor(place{u}))",
        f"place{u} = {inside}",
        f"raw{u} = (cv{u} - ({knots.origin!r})) / {knots.spacing!r}",
    ]
