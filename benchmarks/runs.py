"""Many slow runs on a few cores, each kept in a file so that an interrupted benchmark goes on."""

import argparse
import json
import multiprocessing
import os
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np


def arguments(description, data=False, **defaults):
    """The flags that all benchmarks share, and one for each keyword."""
    parser = argparse.ArgumentParser(description=description, formatter_class=argparse.RawTextHelpFormatter)
    if data:
        parser.add_argument("data", type=Path, help="the folder of outside inputs; see docs/benchmarks.md")
    parser.add_argument("--cache", type=Path, default=Path("runs/benchmarks"), help="where slow runs are kept")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="untimed runs at once")
    for name, value in defaults.items():
        many = isinstance(value, list)
        kind = type(value[0] if many else value)
        parser.add_argument(f"--{name}", type=kind, default=value, nargs="+" if many else None)
    return parser.parse_args()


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
