"""A batch of samples under one θ, turned into records and sums. One batch costs little more than one sample."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .adaptation import Rules
from .block_sums import Block
from .logspace import Array, draw, log, log_sum
from .spline import Spline
from .walker import Sample
from .windows import WEIGHTS_AT_ONCE, Windows, spring_factors


@dataclass
class Weighed:
    records: Array
    log_weight: Array
    squared: Array
    block: Block


class CurrentBias:
    """The bias between two updates."""

    def __init__(self, rules: Rules, theta: Array) -> None:
        self.rules = rules
        self.theta = theta
        self.windows = Windows(rules.grid, theta)

    @cached_property
    def spline(self) -> Spline:
        return Spline(self.windows)

    def draw(self, values: tuple[float, ...], energies: Array, uniform: float) -> int:
        """The Gibbs move. The convolved bias stands for all windows at once, so it moves only the rest."""
        if not values:
            return draw(self.theta - energies, uniform)
        place = np.array([values])
        if self.rules.convolved:
            return int(self.rules.grid.offsets[draw(self.spline(place)[0] - energies, uniform)])
        points, logs = self.windows.log_weights(place, energies[None])
        return int(points.ravel()[draw(logs.ravel(), uniform)])

    def weigh(self, samples: list[Sample], rng: np.random.Generator) -> Weighed:
        grid = self.rules.grid
        records = np.zeros(len(samples), self.rules.record_type)
        for name, column in zip(("step", "state", "values", "energies", "observed"), zip(*samples)):
            records[name] = column
        records["energies"] -= records["energies"].min(axis=1, keepdims=True)
        if self.rules.convolved and self.rules.keeps_slopes:
            records["slopes"] = self.spline.slopes(records["values"], grid.discrete_of[records["state"]])
        log_weight, sums = self._weigh_windows(records, rng) if grid.umbrellas else self._weigh_states(records)
        log_z = log_weight - np.where(np.isfinite(self.theta), self.theta, 0.0)
        return Weighed(records, log_weight, sums[1], Block(len(samples), log_z, sums[0], sums[2:]))

    def _weigh_states(self, records: Array) -> tuple[Array, Array]:
        logs = self.theta - records["energies"]
        records["log_z"] = log_sum(logs, axis=1)
        logs -= records["log_z"][:, None]
        omega = np.exp(logs)
        sums = np.vstack([omega.sum(axis=0), (omega**2).sum(axis=0), records["observed"].T @ omega])
        return log_sum(logs, axis=0), sums

    def _weigh_windows(self, records: Array, rng: np.random.Generator) -> tuple[Array, Array]:
        grid, size = self.rules.grid, self.rules.grid.size
        if self.rules.convolved and len(grid.axes) == len(grid.umbrellas) == 2 and self.windows.is_gentle:
            return self._weigh_surface(records, rng)
        sums = np.zeros((2 + len(self.rules.observables), size))
        batch = max(1, WEIGHTS_AT_ONCE // self.windows.points_per_sample)
        for first in range(0, len(records), batch):
            part = records[first : first + batch]
            points, logs = self.windows.log_weights(part["values"], part["energies"])
            if self.rules.convolved:
                part["log_z"] = log_sum(self.spline(part["values"]) - part["energies"], axis=1)
                part["state"] = self._label(part["state"], points, logs, rng)
            else:
                part["log_z"] = log_sum(logs.reshape(len(part), -1), axis=1)
            logs -= part["log_z"][:, None, None]
            omega = np.exp(logs, out=logs).reshape(len(part), -1)
            terms = [omega, omega * omega, *(omega * column[:, None] for column in part["observed"].T)]
            sums += [np.bincount(points.ravel(), term.ravel(), size) for term in terms]
        return log(sums[0]), sums

    def _weigh_surface(self, records: Array, rng: np.random.Generator) -> tuple[Array, Array]:
        """The same for the commonest grid, several times faster: ω is a product of one factor for each axis."""
        grid, top = self.rules.grid, self.theta.max()
        heights = np.exp(self.theta - top).reshape(grid.shape)
        (x, least_x), (y, least_y) = map(spring_factors, grid.umbrellas, records["values"].T)
        records["log_z"] = self.spline(records["values"])[:, 0]
        rows = _pick(x * (y @ heights.T), rng)
        records["state"] = rows * grid.shape[1] + _pick(y * heights[rows], rng)
        x *= np.exp(top - least_x - least_y - records["log_z"])[:, None]
        sums = [x.T @ y * heights, (x * x).T @ (y * y) * heights**2]
        sums += [(x.T * column) @ y * heights for column in records["observed"].T]
        return log(sums[0].ravel()), np.reshape(sums, (len(sums), -1))

    def _label(self, states: Array, points: Array, logs: Array, rng: np.random.Generator) -> Array:
        """Give each sample a window, as the infinitely frequent moves of the convolved bias would have."""
        rows, applied = np.arange(len(states)), self.rules.grid.discrete_of[states]
        logs = logs[rows, applied]
        return points[rows, applied, _pick(np.exp(logs - logs.max(axis=1, keepdims=True)), rng)]


def _pick(weights: Array, rng: np.random.Generator) -> Array:
    """A column for each row, by its weights."""
    cumulative = weights.cumsum(axis=1)
    return (cumulative > rng.random((len(weights), 1)) * cumulative[:, -1:]).argmax(axis=1)
