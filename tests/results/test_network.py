"""Least squares on a network, against its definition and against exact answers."""

import math

import networkx as nx
import numpy as np
import pytest

from openmm_awh import Estimate
from openmm_awh.results.network import STRETCH, Edge, Network, short_cycles
from openmm_awh.results.series import Member, Outcome, SeriesAnalysis, SeriesLigand, SeriesPlan

TRUTH = np.array([0.0, 2.0, -1.0, 4.0, 1.5])
ERRORS = {(0, 1): 0.1, (1, 2): 0.3, (2, 0): 0.2, (2, 3): 0.5, (3, 4): 0.1, (1, 4): 0.4, (3, 1): 0.25}


def edges_of(errors=ERRORS, offsets=None, caveats=()):
    return [
        Edge(i, j, Estimate(TRUTH[j] - TRUTH[i] + (offsets or {}).get((i, j), 0), error, "kT", caveat="early" * doubt))
        for (i, j), error in errors.items()
        for doubt in [(i, j) in caveats]
    ]


def analysis_of(edges, tolerance=None, costs=None):
    ligands = [SeriesLigand(str(index), f"L{index}") for index in range(len(TRUTH))]
    members = [Member([str(edge.first), str(edge.second)], f"{edge.first}{edge.second}") for edge in edges]
    outcomes = {
        member.folder: Outcome(edge.difference, True, 100, (costs or {}).get(member.folder, 100), "ΔΔG", "", "", [])
        for member, edge in zip(members, edges)
    }
    return SeriesAnalysis(SeriesPlan("relative", True, 300.0, tolerance, ligands, members), outcomes)


def test_two_paths_combine_as_resistors_do():
    network = Network([Edge(0, 1, Estimate(1.0, 0.3)), Edge(1, 2, Estimate(1.0, 0.4)), Edge(2, 0, Estimate(-3.0, 0.5))])
    assert network.difference(0, 2).value == pytest.approx(2.5)
    assert network.difference(0, 2).error == pytest.approx(0.5 / math.sqrt(2))
    assert sum(network.value(ligand).value for ligand in range(3)) == pytest.approx(0, abs=1e-12)


def test_in_a_tree_a_difference_has_only_the_errors_along_its_path():
    """The ligands' own errors share those of the other branches, so they must not be added."""
    network = Network(edges_of({(0, 1): 0.3, (1, 2): 0.4, (1, 3): 2.0, (3, 4): 0.1}))
    assert network.difference(0, 2).error == pytest.approx(0.5)
    assert network.difference(3, 4).error == pytest.approx(0.1)
    assert network.difference(0, 4).value == pytest.approx(TRUTH[4] - TRUTH[0])


def test_a_repeated_edge_counts_as_two_measurements():
    network = Network([Edge(0, 1, Estimate(1.0, 0.2)), Edge(1, 0, Estimate(-2.0, 0.2))])
    assert network.difference(0, 1).value == pytest.approx(1.5)
    assert network.difference(0, 1).error == pytest.approx(0.2 / math.sqrt(2))


def test_the_covariance_is_that_of_repeats(seed):
    rng, repeats = np.random.default_rng(seed), 500
    noisy = (edges_of(offsets={pair: rng.normal(0, error) for pair, error in ERRORS.items()}) for _ in range(repeats))
    networks = [Network(edges) for edges in noisy]
    misses = np.array([[each.value(i).value for i in range(5)] for each in networks]) - (TRUTH - TRUTH.mean())
    claimed, variances = networks[0].covariance, np.diag(networks[0].covariance)
    errors = np.sqrt((np.outer(variances, variances) + claimed**2) / repeats)
    assert (np.abs(misses.T @ misses / repeats - claimed) < 4.5 * errors).all()
    assert [networks[0].value(i).error ** 2 for i in range(5)] == pytest.approx(variances)
    alarms = sum(any(closure.is_open for closure in each.closures) for each in networks)
    assert alarms < 0.01 * repeats + 4.5 * math.sqrt(0.01 * repeats)


def test_the_gain_of_an_edge_is_what_running_it_longer_gives():
    network = Network(edges_of())
    for pair, gain in zip(ERRORS, network.gains()):
        longer = Network(edges_of(ERRORS | {pair: ERRORS[pair] / math.sqrt(1 + STRETCH)}))
        before, after = (np.array([each.value(i).error ** 2 for i in range(5)]) for each in (network, longer))
        assert gain == pytest.approx(before @ (before - after))


@pytest.mark.parametrize("graph", [nx.petersen_graph(), nx.grid_2d_graph(4, 4), nx.circular_ladder_graph(9)])
def test_the_cycles_are_a_basis(graph):
    rows = []
    for cycle in short_cycles(graph):
        steps = list(zip(cycle, [*cycle[1:], cycle[0]]))
        rows.append([((a, b) in steps) - ((b, a) in steps) for a, b in graph.edges])
    assert len(rows) == np.linalg.matrix_rank(rows) == len(graph.edges) - len(graph) + 1


def test_a_wrong_edge_opens_its_cycle_and_spoils_the_verdict():
    assert analysis_of(edges_of()).converged
    analysis = analysis_of(edges_of(offsets={(0, 1): 2.0}))
    (wrong,) = (closure for closure in analysis.network.closures if closure.is_open)
    assert sorted(wrong.ligands) == [0, 1, 2] and abs(wrong.total.value) == pytest.approx(2.0)
    assert ["does not close" in row.verdict for row in analysis.rows] == [True, True, True, False, False]
    assert not any(row.delta_g.supported for row in analysis.rows[:3])


def test_a_small_error_on_an_edge_that_has_not_converged_convinces_nobody():
    analysis = analysis_of(edges_of(ERRORS | {(3, 4): 0.01}, caveats=[(3, 4)]))
    assert "L3 → L4 has not converged" in analysis.rows[4].verdict
    assert "rests on edges" in analysis.rows[0].verdict and not analysis.rows[0].converged


def test_ligands_that_are_cut_off_get_no_value():
    rows = analysis_of(edges_of({pair: ERRORS[pair] for pair in [(0, 1), (1, 2), (3, 4)]})).rows
    assert [row.delta_g.value for row in rows[:3]] == pytest.approx(TRUTH[:3] - TRUTH[:3].mean())
    assert all(math.isnan(row.delta_g.value) and not row.converged for row in rows[3:])


def test_a_failed_edge_is_left_out_and_named():
    analysis = analysis_of(edges_of(offsets={(0, 1): 9.0}))
    analysis.plan.members[0].fault = "It blew up."
    rows = SeriesAnalysis(analysis.plan, analysis.outcomes).rows
    assert [row.delta_g.value for row in rows] == pytest.approx(TRUTH - TRUTH.mean())
    assert rows[0].converged and rows[0].warnings == ["The edge L0 → L1 failed. It blew up."]


def test_the_next_edge_is_the_best_for_its_cost():
    chain = edges_of({(0, 1): 0.05, (1, 2): 0.05, (2, 3): 0.4, (3, 4): 0.3})
    every = ["01", "12", "23", "34"]
    assert analysis_of(chain, 0.1).next_edge(every).folder == "23"
    assert analysis_of(chain, 0.1, {"23": 1000}).next_edge(every).folder == "34"
    assert analysis_of(chain, 0.1).next_edge(every, running=["23", "34"]) is None
    assert analysis_of(chain, 0.1).next_edge(["01", "12"]).folder == "12"
    assert analysis_of(chain, 0.6).next_edge(every) is None
