"""The one force that applies the umbrellas of a run: as moving springs, or as their convolved bias."""

import copy
import itertools
from functools import cached_property

import numpy as np
import openmm

from ..core.grid import Axis, Grid
from ..core.logspace import Array
from ..core.spline import Knots, Spline
from ..errors import RunError
from .base import FORCE_PREFIX, Setup
from .frame import Frame
from .probe import Probe, runs_on_host
from .umbrella import Windowed
from .variables import direct_force, measure

# The four cubic B-splines of a cell, by their factors on 1, t, t² and t³.
_CUBICS = np.array([[1, -3, 3, -1], [4, 0, -6, 3], [1, 3, 3, -3], [0, 0, 0, 1]]) / 6
_ALLOWED_SHIFT = 0.05  # of a window's width, between a variable on the device and on the host
_ALLOWED_ENERGY = 0.1  # kT


class UmbrellaForce:
    """Its energy is a reduced one times the state's kT, so that the windows keep their width when tempered."""

    def __init__(self, setup: Setup, umbrellas: list[Windowed], grid: Grid, convolved: bool) -> None:
        self._setup, self._umbrellas, self._grid, self._convolved = setup, umbrellas, grid, convolved
        self._geometric = {f"cv{u}": w.geometric for u, w in enumerate(umbrellas) if w.geometric}
        self._table_size = int(np.prod([Knots.along(axis).size for axis in grid.umbrellas]))
        self._spline: Spline | None = None
        axes = grid.umbrellas
        # A CustomCVForce makes a GPU wait at every step; on the host it alone updates a table quickly.
        self._direct = len(self._geometric) == len(umbrellas) and not runs_on_host(setup.context)
        if self._direct:
            energy, terms = _convolved_terms(axes) if convolved else (_spring_energy(axes), [{}])
            self.force = direct_force(energy, self._geometric, setup.box is not None, terms)
        else:
            self.force = openmm.CustomCVForce(_convolved_energy(axes) if convolved else _spring_energy(axes))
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

    def set_bias(self, spline: Spline) -> None:
        self._spline = spline
        rows = spline.coefficients.reshape(len(spline.coefficients), -1)
        rows = rows - rows.mean(axis=1, keepdims=True)  # a GPU holds them in single precision
        self.force.getTabulatedFunction(0).setFunctionParameters(rows.ravel().tolist())
        self.force.updateParametersInContext(self._setup.context)

    def check(self, frame: Frame, state: int, kt: float) -> None:
        """The device must push where the samples say that the system is, and with the bias that they are given."""
        values = np.array(self.values(frame))
        if not self._direct:
            for axis, value, probe in zip(self._grid.umbrellas, values, self._probes):
                probe.follow(frame)
                if axis.energy(np.array(value), np.array(probe.energy())) > _ALLOWED_SHIFT**2 / 2:
                    raise _mismatch(f"'{axis.name}' is {value:.5g} on the device and {probe.energy():.5g} on the host")
        without, with_bias = (self._group_energy(frame.context, scale) / kt for scale in (0.0, kt))
        found, expected = with_bias - without, self._reduced_energy(values, state)
        if abs(found - expected) > _ALLOWED_ENERGY + 2e-3 * abs(expected) + 1e-6 * abs(without):
            raise _mismatch(f"The umbrellas' energy is {found:.2f} kT on the device and {expected:.2f} kT on the host")

    @cached_property
    def _probes(self) -> list[Probe]:
        return [Probe.at(Frame(self._setup.context), [umbrella.force]) for umbrella in self._umbrellas]

    def _group_energy(self, context: openmm.Context, kt: float) -> float:
        context.setParameter("awh_kt", kt)
        return context.getState(energy=True, groups={self.force.getForceGroup()}).getPotentialEnergy()._value

    def _reduced_energy(self, values: Array, state: int) -> float:
        if self._spline is None:
            return float(self._grid.energies(values[None], np.zeros((1, self._grid.n_discrete)))[0, state])
        discrete = self._grid.discrete_of[state]
        return float(self._spline.coefficients[discrete].mean() - self._spline(values[None])[0, discrete])


def _mismatch(finding: str) -> RunError:
    return RunError(
        f"{finding}, so the result would be wrong. A GPU wraps each molecule into the box by itself: a variable must "
        "not depend on that, and a Context that is rebuilt during a run needs its positions set again. If neither "
        "applies, run openmm-awh selftest."
    )


def _spring_energy(axes: list[Axis]) -> str:
    terms, definitions = [], []
    for u, axis in enumerate(axes):
        wrap = f" - {axis.period!r} * floor(d{u} / {axis.period!r} + 0.5)" if axis.period else ""
        terms.append(f"{axis.stiffness / 2!r} * (d{u}{wrap})^2")
        definitions.append(f"d{u} = cv{u} - awh_center{u}")
    return "; ".join([f"awh_kt * ({' + '.join(terms)})", *definitions])


def _convolved_energy(axes: list[Axis]) -> str:
    """The same sum as `Spline`, written out. OpenMM's own splines cannot mix periodic and other axes."""
    strides = _strides(axes)

    def nested(u: int, offset: int) -> str:
        if u == len(axes):
            return f"table(corner + {offset})"
        return "(" + " + ".join(f"w{u}_{i} * {nested(u + 1, offset + i * strides[u])}" for i in range(4)) + ")"

    weights = [
        f"w{u}_0 = s{u}^3 / 6; w{u}_1 = (4 - 3 * t{u}^2 * (2 - t{u})) / 6; "
        f"w{u}_2 = (4 - 3 * s{u}^2 * (2 - s{u})) / 6; w{u}_3 = t{u}^3 / 6; s{u} = 1 - t{u}"
        for u in range(len(axes))
    ]
    return "; ".join([f"awh_kt * (-{nested(0, 0)}{_walls(axes)})", *weights, *_cells(axes)])


def _convolved_terms(axes: list[Axis]) -> tuple[str, list[dict[str, float]]]:
    """That sum with a bond for each of its terms. OpenMM differentiates the expression by every coordinate of every
    point, which for the whole sum takes minutes. A GPU also computes the bonds side by side."""
    weights = [f"(c{u}_0 + t{u} * (c{u}_1 + t{u} * (c{u}_2 + t{u} * c{u}_3)))" for u in range(len(axes))]
    energy = f"awh_kt * (-{' * '.join(weights)} * table(corner + offset) + delta(offset) * (0{_walls(axes)}))"
    terms = []
    for knots in itertools.product(range(4), repeat=len(axes)):
        factors = {f"c{u}_{power}": _CUBICS[knot, power] for u, knot in enumerate(knots) for power in range(4)}
        terms.append(factors | {"offset": float(np.dot(knots, _strides(axes)))})
    return "; ".join([energy, *_cells(axes)]), terms


def _strides(axes: list[Axis]) -> list[int]:
    return [int(np.prod([Knots.along(later).size for later in axes[u + 1 :]])) for u in range(len(axes))]


def _walls(axes: list[Axis]) -> str:
    return "".join(
        f" + {axis.stiffness / 2!r} * (cv{u} - max({axis.start!r}, min({axis.stop!r}, cv{u})))^2"
        for u, axis in enumerate(axes)
        if axis.period is None
    )


def _cells(axes: list[Axis]) -> list[str]:
    """Defines `corner`, the first of the table's entries that count, and each axis's place `t` within its cell."""
    corner = " + ".join(f"{stride} * cell{u}" for u, stride in enumerate(_strides(axes)))
    definitions = [f"corner = awh_table_start + {corner}"]
    for u, axis in enumerate(axes):
        knots = Knots.along(axis)
        count = knots.intervals
        inside = f"raw{u} - {count} * floor(raw{u} / {count})" if axis.period else f"max(0, min({count}, raw{u}))"
        definitions += [
            f"t{u} = place{u} - cell{u}",
            f"cell{u} = max(0, floor(place{u}))",
            f"place{u} = {inside}",
            f"raw{u} = (cv{u} - ({knots.origin!r})) / {knots.spacing!r}",
        ]
    return definitions
