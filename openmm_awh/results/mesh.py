"""A mesh over the umbrellas' variables, for functions that are linear between its nodes."""

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from ..core.grid import Axis
from ..core.logspace import Array
from ..core.windows import row_products

_MARGIN = 3  # windows beyond each end of a range


@dataclass(frozen=True)
class Places:
    """Where samples lie on the mesh."""

    corners: Array  # [sample, corner]: the nodes of each sample's cell
    nearness: list[Array]  # for each axis, [sample, 2]: the shares of the cell's lower and upper side
    inside: Array  # [sample, axis]: whether it lies within the mesh

    @property
    def weights(self) -> Array:
        return row_products(self.nearness)

    def edge_weights(self, u: int) -> Array:
        """Shares of the cell's edges along one axis. An edge goes by its lower corner, so the upper ones get zero."""
        lower = np.outer(self.inside[:, u], [1.0, 0.0])
        return row_products([*self.nearness[:u], lower, *self.nearness[u + 1 :]])


class Mesh:
    """It has a node for each window, or as many as `most_nodes` allows."""

    def __init__(self, axes: list[Axis], most_nodes: float) -> None:
        self._axes = axes
        windows = [axis.size if axis.is_ring else axis.size - 1 + 2 * _MARGIN for axis in axes]
        density = min(1.0, (most_nodes / math.prod(windows)) ** (1 / len(axes)))
        self._cells = [max(3, int(count * density)) for count in windows]
        self.spacings = np.array([axis.spacing * n / cells for axis, n, cells in zip(axes, windows, self._cells)])
        self.shape = tuple(cells + (not axis.is_ring) for axis, cells in zip(axes, self._cells))
        self.size = math.prod(self.shape)

    def locate(self, values: Array) -> Places:
        corners, nearness, inside = np.zeros((len(values), 1), np.intp), [], np.ones(values.shape, bool)
        for u, (axis, cells, nodes) in enumerate(zip(self._axes, self._cells, self.shape)):
            if axis.is_ring:
                position = (values[:, u] - axis.start) / self.spacings[u] % cells
            else:
                position = (axis.unwrapped(values[:, u]) - axis.start + _MARGIN * axis.spacing) / self.spacings[u]
                inside[:, u] = (position >= 0) & (position <= cells)
                position = position.clip(0, cells)
            cell = np.minimum(position.astype(np.intp), cells - 1)
            sides = (cell[:, None] + np.arange(2)) % nodes
            corners = (corners[:, :, None] * nodes + sides[:, None, :]).reshape(len(values), -1)
            nearness.append(np.column_stack([cell + 1 - position, position - cell]))
        return Places(corners, nearness, inside)

    def derivative(self, u: int) -> sparse.csr_array:
        """From values at the nodes to the slope along each edge of one axis. An edge goes by its lower node."""
        nodes = np.arange(self.size).reshape(self.shape)
        lower, upper = (np.roll(nodes, -by, u).take(range(self._cells[u]), u).ravel() for by in (0, 1))
        entries = np.repeat([-1.0, 1.0], len(lower)) / self.spacings[u]
        places = (np.concatenate([lower, lower]), np.concatenate([lower, upper]))
        return sparse.csr_array((entries, places), shape=(self.size, self.size))
