"""The free energies of discrete states by MBAR (Shirts and Chodera, J. Chem. Phys. 129, 124105).

MBAR needs each sample's state and energies, but not θ. So it can use the initial stage, and is free of the
chance in the Gibbs moves. The samples are read in pieces, once for each step of Newton's method.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ..core.logspace import Array
from .stretches import Solution

# Each call goes through all records in pieces, and gives the stretch of time that each record lies in.
Reader = Callable[[], Iterable[tuple[Array, Array]]]

_MOST_PASSES = 30
_SOLVED = 1e-3  # the squared Newton step, over the variance that independent samples would give
_LEAST_FLOW = 1e-3  # samples shared by two sets of states, below which nothing ties them together


@dataclass(frozen=True)
class _Sums:
    """With ω ∝ exp(θ − E) for a trial θ, normalised over the visited states. Those come first."""

    log_z: float
    weights: Array  # [stretch, state]: Σ ω
    products: Array  # [visited state, state]: Σ ω ω


def solve(read: Reader, stretches: int, guess: Array, wanted: Array) -> Solution | None:
    """Finds the θ at which Σ ω is each state's count of samples. None if the samples do not fix one.

    `guess` is a free energy for each state. One that is `wanted` but was never visited is reweighted to.
    """
    counts = _count(read, stretches, len(guess))
    is_visited = counts.sum(axis=0) > 0
    states = np.concatenate([np.flatnonzero(is_visited), np.flatnonzero(~is_visited & wanted)])
    counts = counts[:, is_visited]
    total, visited = counts.sum(axis=0), counts.shape[1]
    if visited < 2 or not np.isfinite(guess[states]).all():
        return None
    theta = guess[states] - guess[states].mean()
    theta[:visited] += np.log(total)
    step, lowest = np.zeros(len(states)), np.inf
    for _ in range(_MOST_PASSES):
        sums = _add_up(read, stretches, states, visited, theta + step)
        misfit = sums.log_z - total @ (theta + step)[:visited]
        if not misfit <= lowest + 1e-12 * abs(sums.log_z):
            step /= 2
            continue
        theta, lowest = theta + step, misfit
        inverse = _inverse_curvature(sums.products[:, :visited])
        if inverse is None:
            return None
        excess = counts - sums.weights[:, :visited]
        step[:visited] = inverse @ excess.sum(axis=0)
        if step[:visited] @ excess.sum(axis=0) < _SOLVED:
            table = np.full((1 + stretches, len(guess)), np.nan)
            table[:, states] = _free_energy_and_pulls(sums, theta, excess @ inverse, counts.sum(axis=1))
            return Solution(table[0], table[1:], counts.sum(axis=1))
    return None


def _count(read: Reader, stretches: int, states: int) -> Array:
    counts = np.zeros(stretches * states)
    for records, stretch in read():
        counts += np.bincount(stretch * states + records["state"], minlength=len(counts))
    return counts.reshape(stretches, states)


def _add_up(read: Reader, stretches: int, states: Array, visited: int, theta: Array) -> _Sums:
    log_z, weights, products = 0.0, np.zeros((stretches, len(states))), np.zeros((visited, len(states)))
    for records, stretch in read():
        logs = theta - records["energies"][:, states]
        top = logs[:, :visited].max(axis=1, keepdims=True)
        omega = np.exp(np.minimum(logs - top, 600))
        z = omega[:, :visited].sum(axis=1, keepdims=True)
        omega /= z
        log_z += float((top + np.log(z)).sum())
        firsts = np.flatnonzero(np.diff(stretch, prepend=-1))
        weights[stretch[firsts]] += np.add.reduceat(omega, firsts)
        products += omega[:, :visited].T @ omega
    return _Sums(log_z, weights, products)


def _inverse_curvature(products: Array) -> Array | None:
    """Leaving out the constant that can be added to every θ."""
    values, vectors = np.linalg.eigh(np.diag(products.sum(axis=0)) - products)
    if values[1] * len(values) < _LEAST_FLOW:
        return None
    return vectors[:, 1:] / values[1:] @ vectors[:, 1:].T


def _free_energy_and_pulls(sums: _Sums, theta: Array, moves: Array, samples: Array) -> Array:
    """F = θ − ln Σ ω. Each stretch acts on it through its own weight, and through its `moves` of θ."""
    weight = sums.weights.sum(axis=0)
    weight = np.where(weight > 0, weight, np.nan)
    through_theta = moves @ sums.products / weight
    pulls = through_theta - sums.weights / weight
    pulls -= np.outer(samples / samples.sum(), pulls.sum(axis=0))
    return np.vstack([theta - np.log(weight) + through_theta.sum(axis=0), pulls])
