"""Files for other programs, and the report."""

import csv
import json
import re

import numpy as np
import pytest
from alchemlyb.estimators import MBAR
from alchemlyb.parsing.parquet import extract_u_nk

from benchmarks.models import KT, simulation_of
from openmm_awh import Alchemical, AWHSampler, Distance, States, Torsion, Umbrella, load
from tests.checks import command
from tests.coordinates.test_alchemy import pair
from tests.coordinates.test_states import oscillators
from tests.molecules import alanine

NAME = '=<script>$x_$", é'


@pytest.fixture(scope="module")
def surface(tmp_path_factory):
    path = tmp_path_factory.mktemp("surface")
    umbrellas = [
        Umbrella(Torsion(4, 6, 8, 14), name=NAME, force_constant=30),
        Umbrella(Distance(4, 16), 0.3, 0.5, force_constant=4000),
    ]
    sampler = AWHSampler(alanine(1).context, umbrellas, output=path, seed=1)
    sampler.step(40_000)
    sampler.close()
    return path


@pytest.mark.filterwarnings("ignore:The solute's net charge")
@pytest.mark.slow
def test_mbar_on_the_export_agrees(seed, tmp_path):
    coordinate = Alchemical([0], states=8, allow_net_charge=True)
    result = AWHSampler(simulation_of(*pair(0.5), seed).context, coordinate, output=tmp_path, seed=seed).run(60_000)
    command("export", tmp_path, "--format", "alchemlyb")
    table = extract_u_nk(str(tmp_path / "u_nk.parquet"), 300)
    assert table.index.names == ["time", "coul-lambda", "vdw-lambda"]
    assert 0 < len(result.u_nk(decorrelate=True)) < len(table) < result.samples
    assert MBAR().fit(table).delta_f_.iloc[0, -1] == pytest.approx(result.delta_f().value, abs=result.delta_f().error)


def test_export_with_a_state_that_was_never_visited():
    states = States([{"k": k} for k in (50, 100, 200)])
    table = AWHSampler(oscillators(1), states, target=[1, 0, 1], seed=1).run(20_000).u_nk()
    assert np.isfinite(MBAR(initial_f_k=None).fit(table).delta_f_.to_numpy()).all()


def test_csv_has_units_and_keeps_names_as_text(surface):
    command("export", surface, "--format", "csv", "--unit", "kcal/mol")
    header, *rows = csv.reader((surface / "profile.csv").read_text(encoding="utf-8").splitlines())
    assert header == [f"'{NAME} (rad)", "distance (nm)", "PMF (kcal/mol)", "error (kcal/mol)"]
    np.testing.assert_allclose(np.array(rows, float)[:, 2], load(surface).pmf(unit="kcal/mol").values.ravel(), 1e-6)


def test_xvg_has_the_columns_of_gmx_awh(surface, tmp_path):
    result = load(surface)
    result.export(tmp_path / "awh.xvg", "xvg")
    axes, table = result._analysis.run_data.rules.grid.axes, np.loadtxt(tmp_path / "awh.xvg", comments=("#", "@"))
    assert table.shape == (axes[0].size * axes[1].size, 8) and table[0, 0] == table[1, 0] < -170
    np.testing.assert_allclose(table[:, 2], KT * result.pmf([axis.edges for axis in axes]).values.ravel(), 1e-6)
    np.testing.assert_allclose(table[:, 4:7].mean(axis=0), 1, 1e-5)


def test_plumed_grid_runs_the_first_variable_fastest(surface, tmp_path):
    load(surface).export(tmp_path / "fes.dat", "plumed")
    text, table = (tmp_path / "fes.dat").read_text(encoding="utf-8"), np.loadtxt(tmp_path / "fes.dat")
    counts = [int(count) for count in re.findall(r"SET nbins_\w+ (\d+)", text)]
    assert re.search(r"SET min_\w+ -pi\n", text) and "SET periodic_distance false" in text
    assert len(table) == counts[0] * counts[1] and text.count("\n\n") == counts[1] - 1
    np.testing.assert_allclose(table[: counts[0], 0], np.linspace(-np.pi, np.pi, counts[0], endpoint=False), atol=1e-8)


def test_report_is_self_contained_and_keeps_names_as_text(surface):
    assert "Not converged" in command("report", surface).stdout
    page = (surface / "report.html").read_text(encoding="utf-8")
    assert "<script" not in page and "&lt;script&gt;" in page and "http" not in re.sub('src="data:[^"]*"', "", page)
    assert page.count("data:image/png") == 6 + ("The basins by number" in page)
    for setting in ("OpenMM", "seed", "time step", "force constant", "samples_per_update"):
        assert setting in page


def test_json_and_the_notebook_view(surface):
    data = json.loads(command("report", surface, "--json").stdout)
    assert (data["steps"], data["samples"], data["walkers"], data["converged"]) == (40_000, 2000, 1, False)
    assert "<img" in load(surface)._repr_html_()
