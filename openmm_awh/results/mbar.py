"""The free energies of discrete states by MBAR (Shirts and Chodera, J. Chem. Phys. 129, 124105).

MBAR needs each sample's state and energies, but not θ. So it can use the initial stage, and is free of the
chance in the Gibbs moves. The samples are read in pieces, once for each step of Newton's method.
"""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

import numpy as np

from ..core.logspace import Array
from .jackknife import Jackknife, even_groups

# Each call goes through all records in pieces, and gives the stretch of time that each record lies in.
Reader = Callable[[], Iterable[tuple[Array, Array]]]

_MOST_PASSES = 30
_SOLVED = 1e-3  # the squared Newton step, over the variance that independent samples would give
_LEAST_FLOW = 1e-3  # samples shared by two sets of states, below which nothing ties them together


@dataclass(frozen=True)
class Solution:
    free_energy: Array  # NaN for states without samples
    pulls: Array  # [stretch, state]: to first order, each stretch's part in the error. They add up to zero.
    samples: Array  # of each stretch

    def jackknife(self, groups: int, among: Array | slice = slice(None)) -> Jackknife:
        """What the chosen stretches alone give, to first order."""
        taken = self.samples[among] > 0
        pulls, shares = self.pulls[among][taken], self.samples[among][taken] / self.samples.sum()
        firsts = np.flatnonzero(np.diff(even_groups(self.samples[among][taken], groups), prepend=-1))
        whole = pulls.sum(axis=0) / shares.sum()
        other_pulls, other_shares = (part.sum(axis=0) - np.add.reduceat(part, firsts) for part in (pulls, shares))
        return Jackknife(self.free_energy + whole, other_pulls / np.maximum(other_shares, 1e-9)[:, None] - whole)


@dataclass(frozen=True)
class _Sums:
    """With ω ∝ exp(θ − E) for a trial θ."""

    log_z: float
    weights: Array  # [stretch, state]: Σ ω
    products: Array  # Σ ω ωᵀ


def solve(read: Reader, stretches: int, guess: Array) -> Solution | None:
    """Finds the θ at which Σ ω is each state's count of samples. None if the samples do not fix one."""
    counts: Array = np.zeros(stretches * len(guess))
    for records, stretch in read():
        counts += np.bincount(stretch * len(guess) + records["state"], minlength=len(counts))
    counts = counts.reshape(stretches, -1)
    visited = counts.sum(axis=0) > 0
    if visited.sum() < 2 or not np.isfinite(guess[visited]).all():
        return None
    counts = counts[:, visited]
    total = counts.sum(axis=0)
    theta, step, lowest = guess[visited] + np.log(total), np.zeros(len(total)), np.inf
    theta -= theta.mean()
    for _ in range(_MOST_PASSES):
        sums = _add_up(read, stretches, visited, theta + step)
        misfit = sums.log_z - total @ (theta + step)
        if not misfit <= lowest + 1e-12 * abs(sums.log_z):
            step /= 2
            continue
        theta, lowest = theta + step, misfit
        inverse = _inverse_curvature(sums)
        if inverse is None:
            return None
        excess = counts - sums.weights
        step = inverse @ excess.sum(axis=0)
        if step @ excess.sum(axis=0) < _SOLVED:
            return _solution(visited, theta + step - np.log(total), excess @ inverse - counts / total, counts)
    return None


def _add_up(read: Reader, stretches: int, visited: Array, theta: Array) -> _Sums:
    log_z, weights, products = 0.0, np.zeros((stretches, len(theta))), np.zeros((len(theta), len(theta)))
    for records, stretch in read():
        logs = theta - records["energies"][:, visited]
        top = logs.max(axis=1, keepdims=True)
        omega = np.exp(logs - top)
        z = omega.sum(axis=1, keepdims=True)
        omega /= z
        log_z += float((top + np.log(z)).sum())
        firsts = np.flatnonzero(np.diff(stretch, prepend=-1))
        weights[stretch[firsts]] += np.add.reduceat(omega, firsts)
        products += omega.T @ omega
    return _Sums(log_z, weights, products)


def _inverse_curvature(sums: _Sums) -> Array | None:
    """Leaving out the constant that can be added to every θ."""
    values, vectors = np.linalg.eigh(np.diag(sums.weights.sum(axis=0)) - sums.products)
    if values[1] * len(values) < _LEAST_FLOW:
        return None
    return vectors[:, 1:] / values[1:] @ vectors[:, 1:].T


def _solution(visited: Array, free_energy: Array, pulls: Array, counts: Array) -> Solution:
    samples = counts.sum(axis=1)
    table = np.full((1 + len(samples), len(visited)), np.nan)
    table[:, visited] = [free_energy, *(pulls - np.outer(samples / samples.sum(), pulls.sum(axis=0)))]
    return Solution(table[0], table[1:], samples)
