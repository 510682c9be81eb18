"""The table and the page of a series, from results that are made up."""

import csv
import io

import pytest

from openmm_awh import Estimate, Series
from openmm_awh.reporting.series import tables
from openmm_awh.reporting.series.page import page
from openmm_awh.results.series import Member, Outcome, SeriesAnalysis, SeriesLigand, SeriesPlan

KT = 0.00831446261815324 * 300
NAMES = ["a", "<i>$b^$</i>", "@c", "d"]
MEASURED = [-30.0, -28.0, -20.0, -24.0]  # kJ/mol. Ours below has the last two the other way round.


def analysis_of(groups, values):
    ligands = [SeriesLigand(str(i), name, "C" * (i + 1), measured=MEASURED[i]) for i, name in enumerate(NAMES)]
    members = [Member(list(group), group, [[0, 0]]) for group in groups]
    outcomes = {
        group: Outcome(Estimate(value / KT, 0.1), True, 10, 10, "ΔG", "", "Converged.", [])
        for group, value in zip(groups, values)
    }
    return SeriesAnalysis(SeriesPlan("any", len(groups[0]) == 2, 300.0, None, ligands, members), outcomes)


ALONE, NETWORK = (["0", "1", "2", "3"], [-29, -27, -23, -19]), (["01", "21", "23", "30"], [2, -4, 4, -10])


@pytest.mark.parametrize("case, offset, difference", [(ALONE, 0, (36 / 4) ** 0.5), (NETWORK, 24.5, (32 / 4) ** 0.5)])
def test_values_ranks_and_units(case, offset, difference):
    analysis = analysis_of(*case)
    data = tables.as_dict(analysis)
    assert [row["delta_g"] - offset for row in data["ligands"]] == pytest.approx(ALONE[1])
    expected = {"count": 4, "root_mean_square_error": difference, "kendall_tau": 2 / 3, "spearman_rho": 0.8}
    assert data["agreement"] == pytest.approx(expected) and data["converged"]
    assert Series(analysis).difference("a", "d", "kJ/mol").value == pytest.approx(10)
    first, _, third, _ = csv.DictReader(io.StringIO(tables.as_csv(analysis, "kcal/mol")))
    assert float(first["delta_g"]) == pytest.approx((offset - 29) / 4.184, abs=1e-4) and third["name"] == "'@c"
    assert float(first["measured"]) == pytest.approx(-30 / 4.184, abs=1e-4)


def test_an_open_cycle_is_named_and_names_stay_text():
    analysis = analysis_of(NETWORK[0], [2, -4, 4, -5])
    text = page(analysis, "<title>")
    assert "<i>" not in text and "&lt;i&gt;$b^$&lt;/i&gt;" in text and text.count("<title>") == 1
    assert "does not close" in text and text.count("<img") == 2 + 4 + 4
    assert "1.20 ± 0.12 kcal/mol" in " ".join(tables.as_text(analysis).split())
    assert [cycle["closes"] for cycle in tables.as_dict(analysis)["cycles"]] == [False]
