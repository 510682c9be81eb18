"""The package as users get it: from a wheel or a git URL, and run away from the checkout."""

import os
import subprocess
import sys

import pytest

from tests.checks import ROOT
from tests.job_files import write_job


@pytest.mark.slow
@pytest.mark.parametrize("source", ["wheel", "git"])
def test_installs_and_runs_elsewhere(source, tmp_path):
    def pip(*arguments):
        subprocess.run([sys.executable, "-m", "pip", *arguments, "--quiet", "--no-deps"], check=True)

    if not (ROOT / ".git").exists():
        pytest.skip("not a git checkout")
    package, target = f"git+{ROOT.as_uri()}", tmp_path / "site"
    if source == "wheel":
        pip("wheel", package, "--wheel-dir", tmp_path)
        (package,) = tmp_path.glob("*.whl")
    pip("install", package, "--target", target)
    options = {
        "cwd": write_job(tmp_path / "work").parent,
        "env": os.environ | {"PYTHONPATH": str(target)},
        "encoding": "utf-8",
    }
    where = subprocess.check_output([sys.executable, "-c", "import openmm_awh as a; print(a.__file__)"], **options)
    assert where.startswith(str(target))
    for arguments in (["init", "new.toml"], ["run", "job.toml"], ["report", "run"]):
        subprocess.run([sys.executable, target / "bin" / "openmm-awh", *arguments], check=True, **options)
    assert (tmp_path / "work" / "run" / "report.html").exists()
