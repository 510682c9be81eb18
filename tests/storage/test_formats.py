"""Runs that earlier releases stored. The folders under tests/stored must never be written again."""

import dataclasses
import json
import re
import shutil

import numpy as np
import pytest

from openmm_awh import InputError, RunError, load
from openmm_awh.cli.main import main
from openmm_awh.storage import archive
from openmm_awh.storage.format import FORMAT_VERSION, STORED_CLASSES
from tests.checks import ROOT
from tests.job_files import records_of

# Steps and samples as stored, and after the resume.
JOBS = {"surface": (60_000, 1200, 61_000, 1220), "hydration": (6000, 600, 6040, 604), "binding": (600, 60, 640, 64)}


@pytest.fixture
def stored(tmp_path):
    folder = shutil.copytree(ROOT / "tests" / "stored" / "format-1-jobs", tmp_path / "jobs")
    (folder / "systems").symlink_to(ROOT / "systems")
    return folder


def runs_of(loaded):
    return list(loaded.legs.values()) if hasattr(loaded, "legs") else [loaded]


@pytest.mark.parametrize("name", JOBS)
def test_a_job_of_format_1_opens_reports_and_resumes(name, stored, capsys):
    steps, samples, more_steps, more_samples = JOBS[name]
    before = [records_of(run) for run in runs_of(load(stored / name))]
    assert main(["report", str(stored / name), "--json"]) == 0
    data = json.loads(capsys.readouterr().out)
    assert (data["steps"], data["samples"]) == (steps, samples)
    assert main(["report", str(stored / name)]) == 0 and (stored / name / "report.html").exists()

    assert main(["run", str(stored / f"{name}.toml"), "--resume", "--steps", str(more_steps)]) == 0
    changes = [line for line in capsys.readouterr().err.splitlines() if "The samples before and after" in line]
    assert all(re.search(r"By step [\d,]+, OpenMM was \S+ and is now \S+ The samples", line) for line in changes)
    runs = runs_of(load(stored / name))
    assert sum(run.samples for run in runs) == more_samples
    for run, earlier in zip(runs, before):
        for column in ("step", "state", "values", "energies"):
            np.testing.assert_array_equal(records_of(run)[column][: len(earlier)], earlier[column])


def test_the_terms_of_format_1_are_those_that_it_reported(stored):
    hydration, binding = (load(stored / name).terms("kJ/mol") for name in ("hydration", "binding"))
    assert [hydration["Lennard-Jones"].value, hydration["charging"].value] == pytest.approx([4.963067, -22.190455])
    assert binding["restraint on, from 1 M"].value == pytest.approx(29.006592) and len(binding) == 7


def test_a_job_of_format_1_still_refuses_a_change(stored, capsys):
    job = stored / "surface.toml"
    job.write_text(job.read_text().replace("12 kT", "13 kT"))
    assert main(["run", str(job), "--resume"]) == 2
    assert "target_cutoff was 12.0 and is now 13.0" in capsys.readouterr().err


def test_a_later_format_is_refused(stored, monkeypatch):
    checkpoint = archive.read_archive(stored / "surface" / "checkpoint.zip")
    with monkeypatch.context() as patch:
        patch.setattr(archive, "FORMAT_VERSION", FORMAT_VERSION + 1)
        archive.write_archive(stored / "surface" / "checkpoint.zip", checkpoint)
    with pytest.raises((InputError, RunError), match="Upgrade"):
        load(stored / "surface")


def test_renamed_fields_exist():
    for stored_class in STORED_CLASSES:
        assert set(stored_class.renamed.values()) <= {each.name for each in dataclasses.fields(stored_class.kind)}
