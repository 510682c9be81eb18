"""The one rule of all statistical tests: agree within the stated error, and state a small one."""

import subprocess
import sys
from pathlib import Path

import numpy as np
from scipy.special import stdtrit

ROOT = Path(__file__).parent.parent
COMMAND = [sys.executable, "-m", "openmm_awh"]
FALSE_ALARMS = 2e-4


def assert_agrees(estimate, truth, largest_error):
    low, high = estimate.interval(1 - FALSE_ALARMS)
    assert estimate.error < largest_error, estimate
    assert low <= truth <= high, f"{estimate} against {truth}"


def assert_profile_agrees(profile, truth, largest_error, among=...):
    """In the root mean square, which is no more scattered than a single value is."""
    error = np.sqrt(np.mean(profile.errors[among] ** 2))
    deviation = np.std((profile.values - truth)[among])
    assert error < largest_error
    assert deviation <= stdtrit(profile.degrees_of_freedom, 1 - FALSE_ALARMS / 2) * error, (deviation, error)


def assert_mean_agrees(values, truth, largest_error):
    """For independent values."""
    error = np.std(values, ddof=1) / np.sqrt(len(values))
    assert error < largest_error
    assert abs(np.mean(values) - truth) <= stdtrit(len(values) - 1, 1 - FALSE_ALARMS / 2) * error


def command(*arguments, code=0, **options):
    done = subprocess.run(
        [*COMMAND, *map(str, arguments)], capture_output=True, encoding="utf-8", timeout=600, **options
    )
    assert done.returncode == code, done.stderr
    assert "Traceback" not in done.stderr
    return done
