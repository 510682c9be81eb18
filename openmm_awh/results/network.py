"""Ligands' free energies from the differences between pairs of them, by generalised least squares.

Edge e gives y_e = G(second) − G(first) with the variance 1 / w_e. With the incidence matrix B and W = diag(w),

    C = (Bᵀ W B)⁺,    G = C Bᵀ W y,

where C is the full covariance of G, and the pseudo-inverse sets the ligands' mean to zero.
"""

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import networkx as nx
import numpy as np

from ..core.logspace import Array
from .estimate import Estimate, independent_sum, scaled

STRETCH = 0.5  # of an edge's length so far: about what it gets each time that it is chosen
_FALSE_ALARM = 0.01  # the chance that a sound network has a cycle flagged
_SMALLEST_ERROR = 1e-4  # kT: an edge between identical ligands has none, and would get an infinite weight
_DOUBT = 1.0  # kT: how far off a doubtful edge is taken to be, at least
_LARGEST_DOUBTFUL_SHARE = 0.1  # of a ligand's variance


@dataclass(frozen=True)
class Edge:
    first: int
    second: int
    difference: Estimate  # in kT


@dataclass(frozen=True)
class Closure:
    ligands: list[int]  # in their order around the cycle
    total: Estimate  # which should be zero
    is_open: bool


class Network:
    def __init__(self, edges: Sequence[Edge]) -> None:
        """Ligands that no path joins to the largest group get no value. A cycle takes the last of repeated edges."""
        whole = nx.Graph((edge.first, edge.second) for edge in edges)
        self.ligands: list[int] = sorted(max(nx.connected_components(whole), key=len, default=()))
        self._place = {ligand: place for place, ligand in enumerate(self.ligands)}
        self.edges = [edge for edge in edges if edge.first in self._place]
        self._incidence = incidence([(self._place[e.first], self._place[e.second]) for e in self.edges], len(self))
        self._variances = np.array([max(edge.difference.error, _SMALLEST_ERROR) ** 2 for edge in self.edges])
        self.covariance = covariance_of(self._incidence, 1 / self._variances)
        self._influence = self.covariance @ self._incidence.T / self._variances  # of each edge on each ligand

    def __len__(self) -> int:
        return len(self.ligands)

    def __contains__(self, ligand: int) -> bool:
        return ligand in self._place

    def value(self, ligand: int) -> Estimate:
        """Relative to the mean of all."""
        return self._combined(self._influence[self._place[ligand]])

    def difference(self, first: int, second: int) -> Estimate:
        return self._combined(self._influence[self._place[second]] - self._influence[self._place[first]])

    @cached_property
    def closures(self) -> list[Closure]:
        steps = {(edge.first, edge.second): edge.difference for edge in self.edges}
        steps |= {(second, first): scaled(step, -1, step.unit) for (first, second), step in steps.items()}
        cycles, closures = short_cycles(nx.Graph(list(steps))), []
        for cycle in cycles:
            total = independent_sum([steps[pair] for pair in itertools.pairwise([*cycle, cycle[0]])])
            low, high = total.interval(1 - _FALSE_ALARM / len(cycles))
            closures.append(Closure(cycle, total, not low - _SMALLEST_ERROR <= 0 <= high + _SMALLEST_ERROR))
        return closures

    def gains(self) -> Array:
        """For each edge: by how much one more stretch of it would lower the ligands' variances.

        Each ligand counts in proportion to its variance, since a tolerance has to wait for the worst.
        """
        return np.diag(self.covariance) @ gains_of(self.covariance, self._incidence, STRETCH / self._variances)

    @cached_property
    def pairs_on_open_cycles(self) -> set[frozenset[int]]:
        cycles = [closure.ligands for closure in self.closures if closure.is_open]
        return {frozenset(pair) for cycle in cycles for pair in itertools.pairwise([*cycle, cycle[0]])}

    @cached_property
    def _is_doubtful(self) -> Array:
        in_open = self.pairs_on_open_cycles
        return np.array([not e.difference.supported or {e.first, e.second} in in_open for e in self.edges])

    def _combined(self, weights: Array) -> Estimate:
        """With Welch and Satterthwaite's degrees of freedom."""
        parts = weights**2 * self._variances
        spread = (parts**2 / [edge.difference.degrees_of_freedom for edge in self.edges]).sum()
        freedom = float(parts.sum() ** 2 / spread) if spread > 0 else np.inf
        doubt = (weights**2 * np.maximum(self._variances, _DOUBT**2))[self._is_doubtful].sum()
        caveat = "it rests on edges that are in doubt" if doubt > _LARGEST_DOUBTFUL_SHARE * parts.sum() else ""
        value = float(weights @ [edge.difference.value for edge in self.edges])
        return Estimate(value, float(np.sqrt(parts.sum())), "kT", freedom, caveat)


def incidence(pairs: Sequence[tuple[int, int]], size: int) -> Array:
    matrix = np.zeros((len(pairs), size))
    for row, (first, second) in enumerate(pairs):
        matrix[row, [first, second]] = -1, 1
    return matrix


def covariance_of(incidence: Array, weights: Array) -> Array:
    """Of a connected network. A constant fills the one null direction, so no threshold on eigenvalues is needed."""
    size = incidence.shape[1]
    if not size:
        return np.zeros((0, 0))
    scale = float(np.median(weights))
    return np.linalg.inv(incidence.T * weights @ incidence + scale / size) - 1 / (scale * size)


def gains_of(covariance: Array, incidence: Array, added: Array) -> Array:
    """[ligand, edge]: the fall in its variance if that edge gains the weight `added` (Sherman and Morrison)."""
    response = covariance @ incidence.T
    return added * response**2 / (1 + added * (incidence.T * response).sum(axis=0))


def short_cycles(graph: nx.Graph) -> list[list[int]]:
    """Independent ones, of which every cycle is a sum. Short cycles point best to the edge at fault."""
    found = nx.cycle_basis(graph)
    for first, second in graph.edges:
        rest = nx.restricted_view(graph, [], [(first, second)])
        if nx.has_path(rest, first, second):
            found.append(nx.shortest_path(rest, first, second))
    bits = {frozenset(edge): 1 << number for number, edge in enumerate(graph.edges)}
    kept: list[list[int]] = []
    echelon: list[int] = []
    for cycle in sorted(found, key=len):
        remainder = sum(bits[frozenset(pair)] for pair in itertools.pairwise([*cycle, cycle[0]]))
        for row in echelon:
            remainder = min(remainder, remainder ^ row)
        if remainder:
            echelon.append(remainder)
            kept.append(cycle)
    return kept
