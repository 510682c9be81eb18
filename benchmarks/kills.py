"""A run that is killed at random moments, against one that is left alone.

python -m benchmarks.kills [--kills 100]
"""

import filecmp
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np

from openmm_awh import InputError, load

from .runs import arguments

JOB = Path(__file__).parent.parent / "examples" / "alanine_dipeptide.toml"


def command(folder, steps, *more):
    flags = ["--output", folder, "--steps", steps, "--seed", 1, "--platform", "Reference", "--resume", *more]
    return [sys.executable, "-m", "openmm_awh", "run", *map(str, [JOB, *flags])]


def standing(folder):
    """The steps of the last checkpoint, and whether it is in the initial stage."""
    try:
        result = load(folder)
    except InputError:
        return -1, True
    return result.steps, result._analysis.run_data.shared.stage.initial


def main():
    given, rng = arguments(__doc__, kills=100), np.random.default_rng(1)
    quiet = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with tempfile.TemporaryDirectory() as name:
        killed, whole, seen = Path(name) / "killed", Path(name) / "whole", [(-1, True, False)]
        for kill in range(given.kills):
            process = subprocess.Popen(command(killed, 10**9, "--checkpoint-interval", 0.01), **quiet)
            while kill % 10 and standing(killed)[0] <= seen[-1][0] and process.poll() is None:
                time.sleep(0.1)  # one kill in ten falls in the start-up instead
            while 2 * kill == given.kills and standing(killed)[1] and process.poll() is None:
                time.sleep(1)  # the second half falls in the final stage
            time.sleep(rng.uniform(0, 0.1 if kill % 10 else 1.0))
            assert process.poll() is None, "the run did not resume"
            process.kill()
            process.wait()
            seen.append((*standing(killed), (killed / "checkpoint.partial").exists()))
        steps, initial, saving = np.transpose(seen[1:])
        for folder in (killed, whole):
            subprocess.run(command(folder, steps[-1] + 1000), check=True, **quiet)
        same = filecmp.cmp(killed / "samples-0.bin", whole / "samples-0.bin", shallow=False)
    print(f"{given.kills} kills, {initial.sum()} in the initial stage and {saving.sum()} within a checkpoint")
    print(f"Checkpoints lost: {(np.diff(steps) < 0).sum()}. Samples equal to the unbroken run's, bit for bit: {same}")


if __name__ == "__main__":
    main()
