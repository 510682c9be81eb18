"""Many slow runs on a few cores, each kept in a file so that an interrupted benchmark goes on."""

import json
import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np


def kept(path, function, *arguments):
    """`function(*arguments)` as JSON data, read from `path` if it has been run before."""
    path = Path(path)
    if not path.exists():
        text = json.dumps(function(*arguments), default=lambda array: np.asarray(array).tolist())
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
    return json.loads(path.read_text())


def in_parallel(function, argument_lists, jobs):
    """Each job is a process on one thread."""
    for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "OPENMM_CPU_THREADS"):
        os.environ[name] = "1"
    with ProcessPoolExecutor(jobs, mp_context=multiprocessing.get_context("spawn")) as pool:
        return list(pool.map(function, *zip(*argument_lists)))
