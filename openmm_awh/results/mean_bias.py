"""The one fixed bias under which all of a run's samples look as if they had been drawn.

A sample at ξ felt the bias b_t of its own moment. Where the variable is at equilibrium only locally, the histogram n
of the whole run still obeys ∇ ln n = −∇F + ⟨∇b_t⟩, with the mean over the samples at ξ. So a bias B with ∇B = ⟨∇b_t⟩
gives each sample its weight, exp(−B). B is the final bias plus a correction δ on a mesh, which minimises

    Σ_t [ ½ |∇B(ξ_t, s_t) − ∇b_t|² − ln p_B(s_t | x_t) ],

with ξ in window widths. The second term is MBAR's. It ties discrete states s together, and is zero without them.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import SuperLU, splu

from ..core.grid import Grid
from ..core.logspace import Array, log_sum
from ..core.spline import Spline
from ..core.windows import Windows
from .mesh import Mesh, Places
from .stretches import Stretches

MOST_DISCRETE_STATES = 200  # the cost goes with their square
_MOST_UNKNOWNS = {1: 40_000, 2: 40_000, 3: 14_000}  # by the number of axes; the solver slows with each
_FEWEST_UNKNOWNS = 5000
_PRIOR = 0.02  # samples on each edge that say δ is level, so that the final bias holds where no sample has been
_DAMPING = 1e-6  # a constant can be added to δ
_NUMBERS_AT_ONCE = 2_000_000
_MOST_PASSES = 60
_SOLVED = 0.01  # the squared Newton step, over the variance that independent samples would give


@dataclass(frozen=True)
class _StateSums:
    misfit: float  # −Σ ln p_B(s_t | x_t)
    gradient: Array  # [stretch, unknown]
    curvature: sparse.csr_array


class MeanBias:
    """δ is held as [discrete state, node], flattened."""

    def __init__(self, stretches: Stretches) -> None:
        self.stretches, self._grid = stretches, stretches.run_data.rules.grid
        grid = self._grid
        self.windows = Windows(grid, stretches.run_data.shared.theta)
        self._final = Spline(self.windows)
        self._mesh = Mesh(grid.umbrellas, _MOST_UNKNOWNS.get(len(grid.axes), _FEWEST_UNKNOWNS) / grid.n_discrete)
        self.unknowns = grid.n_discrete * self._mesh.size
        per_sample = 4 ** len(grid.umbrellas) * grid.n_discrete + max(grid.shape) ** (len(grid.axes) // 2)
        self.samples_at_once = max(1, _NUMBERS_AT_ONCE // per_sample)
        self._is_visited = np.zeros(grid.n_discrete, bool)
        self._correction = np.zeros(self.unknowns)
        self.pulls = self._fit()  # [stretch, unknown]: to first order, each stretch's part in the error of δ

    def log_z(self, records: Array, stretch: Array) -> tuple[Array, sparse.csr_array]:
        """ln Σ_s exp(B − E) of each sample, and its derivative by δ as [sample, unknown]."""
        places = self._mesh.locate(records["values"])
        logs = self._bias(records["values"], places, self._correction) - records["energies"]
        log_z = log_sum(logs, axis=1)
        return log_z, self._spread(places, np.exp(logs - log_z[:, None]))

    def __call__(self, values: Array) -> Array:
        """B as [sample, discrete state]."""
        return self._bias(values, self._mesh.locate(values), self._correction)

    def at_windows(self) -> sparse.csr_array:
        """The derivative by δ of B at the centre of each window, as [point of the grid, unknown]."""
        grid = self._grid
        places = self._mesh.locate(window_centres(grid, np.arange(grid.size)))
        columns = places.corners + self._mesh.size * grid.discrete_of[:, None]
        rows = np.arange(grid.size + 1) * columns.shape[1]
        return sparse.csr_array((places.weights.ravel(), columns.ravel(), rows), shape=(grid.size, self.unknowns))

    def _bias(self, values: Array, places: Places, correction: Array) -> Array:
        at_samples = (correction.reshape(-1, self._mesh.size)[:, places.corners] * places.weights).sum(axis=2).T
        return np.where(self._is_visited, self._final(values) + at_samples, -np.inf)

    def _spread(self, places: Places, amounts: Array) -> sparse.csr_array:
        """Amounts as [sample, discrete state], shared out among the corners of each sample's cell."""
        columns = places.corners[:, None, :] + self._mesh.size * np.arange(amounts.shape[1])[:, None]
        entries = amounts[:, :, None] * places.weights[:, None, :]
        rows = np.arange(len(amounts) + 1) * entries[0].size
        return sparse.csr_array((entries.ravel(), columns.ravel(), rows), shape=(len(amounts), self.unknowns))

    def _fit(self) -> Array:
        grid = self._grid
        counts, slopes = self._sum_slopes()
        identity = sparse.eye_array(grid.n_discrete)
        derivative = sparse.vstack(
            [sparse.kron(identity, self._mesh.derivative(u)) for u in range(len(grid.umbrellas))]
        )
        squared_width = np.repeat([1 / axis.stiffness for axis in grid.umbrellas], self.unknowns)
        stiffness = derivative.T @ sparse.diags_array(squared_width * (counts.sum(axis=0) + _PRIOR)) @ derivative
        load = derivative.T @ (squared_width * slopes.sum(axis=0))
        if self._is_visited.sum() > 1:
            solver, state_gradient = self._fit_with_states(stiffness, load)
        else:
            solver, state_gradient = _factorised(stiffness), np.zeros(1)
            self._correction = solver.solve(load)
        gradient = (squared_width * (counts * (derivative @ self._correction) - slopes)) @ derivative + state_gradient
        return -solver.solve(np.asfortranarray(gradient.T)).T

    def _sum_slopes(self) -> tuple[Array, Array]:
        """The samples on each edge, and their ∇(b_t − final bias) added up; each as [stretch, edge]."""
        grid, stretches = self._grid, self.stretches
        counts, slopes = np.zeros((2, stretches.count, len(grid.umbrellas), self.unknowns))
        for records, stretch in stretches.read(self.samples_at_once):
            states, places = grid.discrete_of[records["state"]], self._mesh.locate(records["values"])
            self._is_visited[states] = True
            excess = self._felt_slopes(records) - self._final.slopes(records["values"], states)
            span = slice(stretch[0], stretch[-1] + 1)
            edges = (
                ((stretch - stretch[0]) * grid.n_discrete + states)[:, None] * self._mesh.size + places.corners
            ).ravel()
            for u in range(len(grid.umbrellas)):
                weights = places.edge_weights(u)
                for sums, terms in ((counts[span, u], weights), (slopes[span, u], weights * excess[:, u, None])):
                    sums += np.bincount(edges, terms.ravel(), sums.size).reshape(sums.shape)
        return counts.reshape(stretches.count, -1), slopes.reshape(stretches.count, -1)

    def _felt_slopes(self, records: Array) -> Array:
        """Without stored slopes, those of the sample's window.

        That is exact for a moved umbrella. Under a convolved bias the window was drawn by its weight, so it is right
        on average.
        """
        if "slopes" in (records.dtype.names or ()):
            return records["slopes"]
        offsets = window_centres(self._grid, records["state"]) - records["values"]
        return np.column_stack([axis.stiffness * axis.shortest(x) for axis, x in zip(self._grid.umbrellas, offsets.T)])

    def _fit_with_states(self, stiffness: sparse.csr_array, load: Array) -> tuple[SuperLU, Array]:
        """Newton's method, with one pass through the samples for each step."""
        step, lowest = np.zeros(self.unknowns), np.inf
        for _ in range(_MOST_PASSES):
            trial = self._correction + step
            sums = self._sum_states(trial)
            misfit = sums.misfit + trial @ (stiffness @ trial / 2 - load)
            if misfit > lowest:
                step /= 2
                continue
            self._correction, lowest, state_gradient = trial, misfit, sums.gradient
            solver = _factorised(stiffness + sums.curvature)
            downhill = load - stiffness @ trial - state_gradient.sum(axis=0)
            step = solver.solve(downhill)
            if step @ downhill < _SOLVED:
                break
        return solver, state_gradient

    def _sum_states(self, correction: Array) -> _StateSums:
        grid, stretches = self._grid, self.stretches
        misfit, gradient = 0.0, np.zeros((stretches.count, self.unknowns))
        products = sparse.csr_array((self.unknowns, self.unknowns))
        for records, stretch in stretches.read(self.samples_at_once):
            rows, applied = np.arange(len(records)), grid.discrete_of[records["state"]]
            places = self._mesh.locate(records["values"])
            logs = self._bias(records["values"], places, correction) - records["energies"]
            logs -= log_sum(logs, axis=1)[:, None]
            misfit -= logs[rows, applied].sum()
            omega = np.exp(logs)
            # For the curvature each sample counts at one node, which keeps the matrix sparse.
            nearest = places.corners[rows, places.weights.argmax(axis=1), None]
            at_node = self._spread(Places(nearest, [np.ones((len(rows), 1))], places.inside), omega)
            products += at_node.T @ at_node
            omega[rows, applied] -= 1
            in_stretch = sparse.csr_array((np.ones(len(rows)), (stretch, rows)), shape=(stretches.count, len(rows)))
            gradient += (in_stretch @ self._spread(places, omega)).toarray()
        return _StateSums(misfit, gradient, sparse.diags_array(products.sum(axis=0)) - products)


def window_centres(grid: Grid, points: Array) -> Array:
    """As [point, umbrella]."""
    indices = np.unravel_index(points, grid.shape)
    return np.column_stack([grid.axes[dim].points[indices[dim]] for dim in grid.umbrella_dims])


def _factorised(matrix: sparse.csr_array) -> SuperLU:
    damped = sparse.csc_array(matrix + _DAMPING * sparse.eye_array(matrix.shape[0]))
    return splu(damped, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options={"SymmetricMode": True})
