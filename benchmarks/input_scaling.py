"""The time and memory of `--check` on T4 lysozyme, and on ten copies of its box side by side.

    python -m benchmarks.input_scaling DATA

DATA holds t4-lysozyme/p-xylene.prmtop and .rst7.
"""

import itertools
import os
import subprocess
import sys
import tempfile
from pathlib import Path

COPIES = (5, 2, 1)
JOB = """steps = 1000
platform = "CPU"
[system]
topology = "{0}.{1}"
coordinates = "{0}.{2}"
[md]
pressure = "1 bar"
[[coordinate]]
type = "distance"
atoms = ["resid 98 and name CA", "resname TMP and index < 3000"]
start = 0.2
stop = 1.8
"""


def write_files(data, folder):
    import numpy as np
    import parmed

    one = parmed.load_file(str(data / "p-xylene.prmtop"), str(data / "p-xylene.rst7"))
    shifts = np.array(list(itertools.product(*map(range, COPIES)))) @ np.array(one.box_vectors._value)
    ten = one * len(shifts)
    ten.coordinates = (one.coordinates + shifts[:, None]).reshape(-1, 3)
    ten.box = [*(one.box[:3] * COPIES), *one.box[3:]]
    for name, structure in (("one", one), ("ten", ten)):
        for suffix in ("prmtop", "rst7", "top", "gro"):
            structure.save(str(folder / f"{name}.{suffix}"))


def check(job):
    """Seconds of CPU time, and gigabytes at the peak."""
    command = [sys.executable, "-m", "openmm_awh", "run", job.name, "--check"]
    environment = os.environ | {"OPENMM_CPU_THREADS": "1", "OMP_NUM_THREADS": "1"}
    process = subprocess.Popen(command, cwd=job.parent, env=environment, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_utime + usage.ru_stime, usage.ru_maxrss * 1024 / 1e9


def main(data, folder):
    # In a process of its own, since a child's peak of memory starts from its parent's.
    subprocess.run([sys.executable, "-m", __spec__.name, str(data), str(folder)], check=True)
    print("| Files | One box, s | Ten boxes, s | Ratio of times | One box, GB | Ten boxes, GB | Ratio of memory |")
    print("|---|---|---|---|---|---|---|")
    for suffixes in (("prmtop", "rst7"), ("top", "gro")):
        costs = []
        for name in ("one", "ten"):
            (folder / "job.toml").write_text(JOB.format(name, *suffixes))
            costs.append(check(folder / "job.toml"))
        times, sizes = zip(*costs)
        cells = f"{times[0]:.1f} | {times[1]:.1f} | {times[1] / times[0]:.1f}"
        print(f"| .{suffixes[0]} | {cells} | {sizes[0]:.2f} | {sizes[1]:.2f} | {sizes[1] / sizes[0]:.1f} |", flush=True)


if __name__ == "__main__":
    if len(sys.argv) == 3:
        write_files(Path(sys.argv[1]), Path(sys.argv[2]))
    else:
        with tempfile.TemporaryDirectory() as name:
            main(Path(sys.argv[1]).resolve() / "t4-lysozyme", Path(name))
