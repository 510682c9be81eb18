"""Which edges are chosen, and which member runs next."""

import math

import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import cdist

from benchmarks import network
from openmm_awh import Estimate
from openmm_awh.protocols.series.pacing import Pacing
from openmm_awh.protocols.series.planning import plan_edges
from openmm_awh.results.series import Outcome


def planned(points, existing=(), forbidden=lambda i, j: False):
    distances, asked = cdist(points, points), []

    def difficulty(i, j):
        asked.append((i, j))
        return None if forbidden(i, j) else 0.1 + distances[i, j] ** 2

    return plan_edges(np.exp(-distances), difficulty, {pair: 1.0 for pair in existing}), asked


def clusters(count, seed):
    rng = np.random.default_rng(seed)
    return rng.normal(size=(count, 2)) + 30 * rng.integers(3, size=(count, 1))


@pytest.mark.parametrize("count", [3, 4, 10, 60])
def test_every_edge_is_on_a_cycle_and_few_maps_are_made(count, seed):
    edges, asked = planned(clusters(count, seed))
    graph = nx.Graph(edges)
    assert len(graph) == count and nx.is_connected(graph) and not list(nx.bridges(graph))
    assert len(edges) <= 1.7 * count and len(asked) == len(set(asked)) <= 6 * count


def test_the_easiest_edges_are_taken():
    edges, _ = planned(np.arange(8.0)[:, None])
    assert {(i, i + 1) for i in range(7)} <= set(edges) and max(j - i for i, j in edges) <= 3


def test_a_new_ligand_gets_edges_of_its_own_and_no_others(seed):
    points = np.random.default_rng(seed).normal(size=(9, 2))
    old, _ = planned(points[:8])
    assert planned(points[:8], old) == ([], [])
    new, _ = planned(points, old)
    assert len(new) >= 2 and all(8 in pair for pair in new)


def test_pairs_that_cannot_be_run_are_left_out(seed):
    star, _ = planned(clusters(6, seed), forbidden=lambda i, j: 2 not in (i, j))
    assert star == [(0, 2), (1, 2), (2, 3), (2, 4), (2, 5)]
    edges, _ = planned(clusters(6, seed), forbidden=lambda i, j: 5 in (i, j))
    assert set(nx.Graph(edges)) == set(range(5))


def outcome(steps, error=0.3, limit=None):
    return Outcome(Estimate(0.0, error), True, steps, steps, "ΔΔG", "", "", [], is_complete_for=limit)


def test_only_what_is_unfinished_for_these_steps_waits():
    plan = network.plan_of(None)
    done = {member.folder: outcome(100, limit="100 steps") for member in plan.members[1:]}
    assert Pacing(plan, dict(done), plan.members, "100 steps").waiting == plan.members[:1]
    assert Pacing(plan, dict(done), plan.members, "200 steps").waiting == plan.members


def test_a_tolerance_that_the_steps_do_not_allow_ends():
    plan = network.plan_of(0.01)
    pacing, started = Pacing(plan, {}, plan.members, "limit"), 0
    while chosen := pacing.next(()):
        started += 1
        is_new = chosen[0].folder not in pacing.outcomes
        pacing.ended(chosen[0], outcome(100) if is_new else outcome(200, 0.2, "limit"))
    assert started == 2 * len(plan.members)


def test_a_member_that_is_killed_goes_on_until_it_makes_no_progress():
    plan = network.plan_of(None)
    pacing, member = Pacing(plan, {}, plan.members[:1], "limit"), plan.members[0]
    for steps in (10, 20, 30, 40, 40, 40, 40):
        assert pacing.next(()) == (member, None) and not member.fault
        pacing.killed(member, outcome(steps), "It died.")
    assert pacing.next(()) is None and member.fault.startswith("It died.")


def test_a_network_of_exact_models_meets_its_tolerance_and_the_truth(seed):
    placed, _ = network.placed_and_even(seed, tolerance=0.2)
    assert placed.converged
    for row, truth in zip(placed.rows, network.TRUTH - network.TRUTH.mean()):
        low, high = row.delta_g.interval(1 - 1e-5)
        assert low < truth < high and row.delta_g.error <= 0.2 and math.isfinite(high)
