"""Which pairs of ligands to simulate: easy edges that join all of them, with cycles that check each other."""

import itertools
from collections.abc import Callable, Iterable

import networkx as nx
import numpy as np

from ...core.logspace import Array
from ...results.network import covariance_of, gains_of, incidence

Pair = tuple[int, int]

_NEAREST = 4  # ligands whose maps are tried for each ligand, and for each gap that is then left
_ALL_PAIRS_UP_TO = 12  # ligands
_MOST_TRIED = 60  # maps across one gap, before it is given up
_EDGES_PER_LIGAND = 1.5


def plan_edges(
    similarity: Array, difficulty: Callable[[int, int], float | None], existing: dict[Pair, float]
) -> list[Pair]:
    """The edges to add to the `existing` ones, which come with their difficulties.

    `difficulty` maps two ligands, and gives their edge's expected variance, or None if it cannot be run. That is
    slow, so it is asked only of ligands that are alike. First comes the cheapest tree, then a cycle through every
    edge, and then the edges that lower the ligands' variances most.
    """
    size = len(similarity)
    candidates = _Candidates(similarity, difficulty, existing)
    new = sorted(set(range(size)) - {ligand for pair in existing for ligand in pair})
    for ligand in new:
        candidates.explore([ligand], size if size <= _ALL_PAIRS_UP_TO else _NEAREST)
    chosen = nx.Graph(list(existing))
    chosen.add_nodes_from(range(size))
    _join(chosen, candidates)
    if new and chosen.number_of_edges():
        group = chosen.subgraph(max(nx.connected_components(chosen), key=len)).copy()
        _close_cycles(group, candidates)
        _strengthen(group, candidates)
        chosen.add_edges_from(group.edges)
    return sorted(set(map(_ordered, chosen.edges)) - set(map(_ordered, existing)))


class _Candidates:
    def __init__(
        self, similarity: Array, difficulty: Callable[[int, int], float | None], existing: dict[Pair, float]
    ) -> None:
        self._similarity, self._difficulty = similarity, difficulty
        self.usable = {_ordered(pair): value for pair, value in existing.items()}
        self._tried = set(self.usable)

    def explore(self, group: Iterable[int], wanted: int) -> None:
        """Map the most alike pairs between this group and the rest, until `wanted` of them can be run."""
        inside = sorted(group)
        outside = sorted(set(range(len(self._similarity))) - set(inside))
        order = np.argsort(-self._similarity[np.ix_(inside, outside)], axis=None, kind="stable")
        for place in order[:_MOST_TRIED]:
            pair = _ordered((inside[place // len(outside)], outside[place % len(outside)]))
            if pair not in self._tried and (value := self._difficulty(*pair)) is not None:
                self.usable[pair] = value
            self._tried.add(pair)
            wanted -= pair in self.usable
            if not wanted:
                return

    def easiest_first(self) -> list[Pair]:
        return sorted(self.usable, key=lambda pair: (self.usable[pair], -self._similarity[pair], pair))


def _ordered(pair: Pair) -> Pair:
    return min(pair), max(pair)


def _join(chosen: nx.Graph, candidates: _Candidates) -> None:
    """By Kruskal's algorithm. Where groups stay apart, more maps are tried between them."""
    while True:
        count, groups = chosen.number_of_edges(), nx.utils.UnionFind(chosen)
        for pair in chosen.edges:
            groups.union(*pair)
        for group in sorted(groups.to_sets(), key=len)[:-1]:
            candidates.explore(group, 1 if len(group) == 1 else _NEAREST)
        for first, second in candidates.easiest_first():
            if groups[first] != groups[second]:
                groups.union(first, second)
                chosen.add_edge(first, second)
        if chosen.number_of_edges() == count:
            return


def _close_cycles(graph: nx.Graph, candidates: _Candidates) -> None:
    """An edge that is on no cycle is checked by nothing, and its failure would cut the network in two."""
    hopeless: set[Pair] = set()
    while bridges := set(map(_ordered, nx.bridges(graph))) - hopeless:
        bridge = min(bridges)
        side = nx.node_connected_component(nx.restricted_view(graph, [], [bridge]), bridge[0])
        candidates.explore(side, 2)
        across = [p for p in candidates.usable if (p[0] in side) != (p[1] in side) and p != bridge and p[0] in graph]
        if not across:
            hopeless.add(bridge)
            continue
        paths = {pair: itertools.pairwise(nx.shortest_path(graph, *pair)) for pair in across}
        closed = {pair: len(bridges.intersection(map(_ordered, path))) for pair, path in paths.items()}
        graph.add_edge(*min(across, key=lambda pair: (candidates.usable[pair] / closed[pair] ** 0.5, pair)))


def _strengthen(graph: nx.Graph, candidates: _Candidates) -> None:
    place = {ligand: index for index, ligand in enumerate(graph)}
    pairs = [pair for pair in candidates.easiest_first() if pair[0] in place and pair[1] in place]
    matrix = incidence([(place[first], place[second]) for first, second in pairs], len(place))
    weights = 1 / np.array([candidates.usable[pair] for pair in pairs])
    is_used = np.array([graph.has_edge(*pair) for pair in pairs])
    while is_used.sum() < min(_EDGES_PER_LIGAND * len(place), len(pairs)):
        gains = gains_of(covariance_of(matrix[is_used], weights[is_used]), matrix, weights).sum(axis=0)
        best = int(np.argmax(np.where(is_used, -1, gains.round(9))))
        is_used[best] = True
        graph.add_edge(*pairs[best])
