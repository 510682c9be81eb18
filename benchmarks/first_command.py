"""How often does the README's first command end in "converged"?

python -m benchmarks.first_command [--seeds 10]
"""

import contextlib
import io
from pathlib import Path

from openmm_awh import load
from openmm_awh.cli.main import main as command

from .runs import arguments, in_parallel

JOB = Path(__file__).parent.parent / "examples" / "alanine_dipeptide.toml"


def verdict(folder, seed):
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
        command(["run", str(JOB), "--output", str(folder), "--seed", str(seed), "--resume"])
    result = load(folder)
    print(f"Seed {seed}, after {result.steps:,} steps: {str(result).splitlines()[0]}", flush=True)
    return result.converged


def main():
    given = arguments(__doc__, seeds=10)
    calls = [(given.cache / "first_command" / str(seed), seed) for seed in range(1, 1 + given.seeds)]
    print(f"{sum(in_parallel(verdict, calls, given.jobs))} of {given.seeds} have converged")


if __name__ == "__main__":
    main()
