"""What help() shows for each public name."""

import doctest
import inspect
import re

import pytest

import openmm_awh
from tests.checks import ROOT


@pytest.mark.parametrize("name", openmm_awh.__all__)
def test_examples_run(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "systems").symlink_to(ROOT / "systems")
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    for test in doctest.DocTestFinder().find(getattr(openmm_awh, name), name, globs={}):
        runner.run(test)
    assert runner.failures == 0


RETURNED = ("Cycle", "Estimate", "Profile", "Result")  # users get these, and never make them


@pytest.mark.parametrize("name", openmm_awh.__all__)
def test_each_has_an_example_and_explains_each_parameter(name):
    item = getattr(openmm_awh, name)
    text = inspect.getdoc(item)
    assert ">>> " in text
    if name not in RETURNED and not (inspect.isclass(item) and issubclass(item, Exception)):
        headings = re.findall(r"^(\w+(?:, \w+)*)\n    ", text.partition("Parameters\n---")[2], re.MULTILINE)
        assert set(inspect.signature(item).parameters) <= set(", ".join(headings).split(", "))
