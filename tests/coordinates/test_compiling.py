"""Numba's cache, on the disks that clusters have."""

import os
import subprocess
import sys

import pytest

MODULE = """
from openmm_awh.coordinates.alchemy.compiling import compiled
FACTOR = {}
@compiled("(f8,)")
def scaled(x):
    return FACTOR * x
"""
USE = "from small import scaled; print(scaled(1.0), 'cached' if scaled.stats.cache_hits else 'compiled')"
FULL_DISK = "import resource; resource.setrlimit(resource.RLIMIT_FSIZE, (3000, 3000));"  # the index fits, the code not
KILLED = FULL_DISK + "import os, signal; signal.signal(signal.SIGXFSZ, lambda *_: os._exit(0));"


def in_new_process(script, folder):
    variables = {"NUMBA_CACHE_DIR": str(folder / "cache"), "PYTHONDONTWRITEBYTECODE": "1"}
    options = {"env": os.environ | variables, "cwd": folder, "encoding": "utf-8"}
    return subprocess.check_output([sys.executable, "-c", script], **options).strip()


def test_only_alchemy_loads_numba(tmp_path):
    script = "import sys, openmm_awh.cli.main; from openmm_awh import *; print('numba' in sys.modules)"
    assert in_new_process(script, tmp_path) == "False"


@pytest.mark.slow
@pytest.mark.parametrize(("mishap", "printed"), [(FULL_DISK, "30.0 compiled"), (KILLED, "")], ids=["full", "killed"])
def test_a_mishap_after_an_upgrade_does_not_leave_the_old_code(mishap, printed, tmp_path):
    (tmp_path / "small.py").write_text(MODULE.format(2))
    assert in_new_process(USE, tmp_path) == "2.0 compiled"
    (tmp_path / "small.py").write_text(MODULE.format(30))
    assert in_new_process(mishap + USE, tmp_path) == printed
    assert in_new_process(USE, tmp_path) == "30.0 compiled"


@pytest.mark.slow
@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
def test_a_damaged_cache_is_passed_over_and_mended(suffix, tmp_path):
    (tmp_path / "small.py").write_text(MODULE.format(2))
    in_new_process(USE, tmp_path)
    (file,) = tmp_path.rglob(f"*.{suffix}")
    file.write_bytes(file.read_bytes()[:10])
    assert [in_new_process(USE, tmp_path) for _ in range(3)] == ["2.0 compiled", "2.0 compiled", "2.0 cached"]


@pytest.mark.slow
def test_no_folder_can_be_written(tmp_path):
    (tmp_path / "small.py").write_text(MODULE.format(2))
    no_folder = "import numba.core.caching as caching; caching.CacheImpl._locator_classes = [];"
    assert in_new_process(no_folder + USE, tmp_path) == "2.0 compiled" and not list(tmp_path.rglob("*.nbi"))


@pytest.mark.slow
def test_the_loops_give_the_same_bits_when_compiled_and_when_cached(tmp_path):
    script = """
import numpy as np
from openmm_awh.coordinates.alchemy import loops
random, types = np.random.default_rng(0).random, np.zeros(3000, int)
near = loops.neighbourhood(3 * random((3000, 3)), np.arange(9), np.arange(3000) > 8, 1.0, 3 * np.eye(3), True)
print(loops.potentials(*near, random(3000), 1.0, random((5, 4))).tolist())
print(loops.soft_core_sums(*near, types[:9], types, random((1, 1, 3)), 0.8, 1.0, random(7)).tolist())
"""
    assert in_new_process(script, tmp_path) == in_new_process(script, tmp_path) and list(tmp_path.rglob("*.nbc"))
