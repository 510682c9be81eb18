import ast
import doctest
import importlib
import subprocess
import sys

import pytest

import openmm_awh

from .checks import ROOT

LAYERS = ["errors", "units", "core", "results", "storage", "bias", "coordinates", "sampling", "protocols", "cli"]


@pytest.mark.parametrize("layer", LAYERS)
def test_imports_point_down(layer):
    package = ROOT / "openmm_awh"
    paths = [*package.glob(f"{layer}.py"), *package.glob(f"{layer}/**/*.py")]
    assert paths
    for path in paths:
        depth = len(path.relative_to(package).parts)
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.level == depth:
                assert LAYERS.index(node.module.split(".")[0]) <= LAYERS.index(layer), (path, node.module)


def test_algorithm_and_results_need_no_openmm_and_no_pandas():
    script = (
        "import sys; sys.modules.update(openmm=None, pandas=None); from openmm_awh import Bias, load, merge;"
        "bias = Bias(2); bias.sample([0, 1]); print(bias.result())"
    )
    assert "Not converged" in subprocess.check_output([sys.executable, "-c", script], encoding="utf-8")


@pytest.mark.parametrize("name", openmm_awh.__all__)
def test_public_names_are_documented_and_their_examples_run(name):
    item = getattr(openmm_awh, name)
    assert item.__doc__
    assert doctest.testmod(importlib.import_module(item.__module__)).failed == 0
