"""Ratios of times that hold on a machine whose speed drifts: the contenders take turns.

On a busy machine set BENCHMARK_CLOCK=process_time, which means nothing for a GPU or for several threads.
"""

import os
import re
import time
from pathlib import Path

import numpy as np

CLOCK = getattr(time, os.environ.get("BENCHMARK_CLOCK", "perf_counter"))


def seconds(function, *arguments, clock=CLOCK):
    began = clock()
    function(*arguments)
    return clock() - began


def peak_gigabytes():
    """Of this process, on Linux. `getrusage` would count the parent's peak too."""
    return int(re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[1]) * 1024 / 1e9


def ratio(numerator, denominator, turns=8, clock=CLOCK):
    """The time of one call over that of the other, as text with its standard error."""
    times = np.array([[seconds(numerator, clock=clock), seconds(denominator, clock=clock)] for _ in range(turns + 1)])[
        1:
    ]
    ratios = times[:, 0] / times[:, 1]
    return f"{times[:, 0].sum() / times[:, 1].sum():.3f} ± {ratios.std(ddof=1) / np.sqrt(turns):.3f}"
