"""What help() shows for each public name."""

import doctest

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
