"""The rooms of the package, and what may import what."""

import ast
import graphlib
import subprocess
import sys

import pytest

from tests.checks import ROOT

PACKAGE = ROOT / "openmm_awh"
ROOMS = [  # from the bottom up
    *("errors", "units", "settings", "core", "results", "storage", "reporting", "bias"),
    *("coordinates", "sampling", "inputs", "building", "protocols", "jobs", "selftest", "cli"),
]


def name_of(path):
    return path.relative_to(PACKAGE).with_suffix("").parts


def imports_of(path):
    """The files of the package that this one imports, wherever in it the import stands."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom) and node.level:
            base = path.parents[node.level - 1].joinpath(*(node.module or "").split("."))
            for alias in node.names:
                choices = [base / f"{alias.name}.py", base.with_suffix(".py"), base / "__init__.py"]
                yield next(choice for choice in choices if choice.is_file())


IMPORTS = {path: set(imports_of(path)) for path in PACKAGE.rglob("*.py") if not name_of(path)[0].startswith("__")}


def test_every_file_is_in_a_room():
    assert {name_of(path)[0] for path in IMPORTS} == set(ROOMS)


def test_imports_point_down():
    rank = {path: ROOMS.index(name_of(path)[0]) for path in IMPORTS}
    assert [(path, other) for path in IMPORTS for other in IMPORTS[path] if rank[other] > rank[path]] == []


def test_no_files_import_each_other_in_a_circle():
    assert len(list(graphlib.TopologicalSorter(IMPORTS).static_order())) == len(IMPORTS)


@pytest.mark.parametrize("room", ["core", "results"])
def test_no_other_room_reads_private_names(room):
    def attributes(path, of_self):
        nodes = [
            node for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))) if isinstance(node, ast.Attribute)
        ]
        private = [node for node in nodes if node.attr.startswith("_") and not node.attr.startswith("__")]
        return {node.attr for node in private if (getattr(node.value, "id", "") == "self") == of_self}

    own = set().union(*(attributes(path, True) for path in IMPORTS if name_of(path)[0] == room))
    read = {path.name: attributes(path, False) & own for path in IMPORTS if name_of(path)[0] != room}
    assert own and {name: found for name, found in read.items() if found} == {}


def test_algorithm_and_results_need_no_openmm_and_no_pandas():
    script = (
        "import sys; sys.modules.update(openmm=None, pandas=None); from openmm_awh import Bias, load, merge;"
        "bias = Bias(2); bias.sample([0, 1]); print(bias.result())"
    )
    assert "Not converged" in subprocess.check_output([sys.executable, "-c", script], encoding="utf-8")
