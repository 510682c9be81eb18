"""What every runner returns, and the loop that times it."""

import time
from itertools import pairwise
from typing import NamedTuple

import numpy as np


class Snapshot(NamedTuple):
    """An estimate after `steps` MD steps, which took `seconds` of wall time without set-up and analysis."""

    steps: int
    seconds: float
    estimate: np.ndarray | float


def check_marks(marks):
    if len(marks) == 0 or any(later <= earlier for earlier, later in pairwise([0, *marks])):
        raise ValueError(f"marks must be positive, increasing step counts, not {marks}")


def take_snapshots(advance, estimate, marks):
    """Call `advance(steps)` on the clock and then `estimate()` off it, for each mark."""
    check_marks(marks)
    snapshots, seconds = [], 0.0
    for done, mark in pairwise([0, *marks]):
        start = time.perf_counter()
        advance(int(mark - done))
        seconds += time.perf_counter() - start
        snapshots.append(Snapshot(int(mark), seconds, estimate()))
    return snapshots


def chunks(steps, interval):
    """Lengths of `interval` that add up to `steps`; the last may be shorter."""
    return [min(interval, steps - done) for done in range(0, steps, interval)]
