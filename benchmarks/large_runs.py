"""The time and memory of `load` and `report`, on 10 million samples against 1 million.

Both folders repeat the samples of one short run: of a surface, and then of a row of states.

    python -m benchmarks.large_runs
"""

import contextlib
import io
import tempfile
from pathlib import Path

from openmm_awh import AWHSampler, States
from openmm_awh.cli.main import main as command
from openmm_awh.storage.archive import write_archive
from openmm_awh.storage.loading import find

from .models import SURFACE, Well
from .runs import arguments, in_parallel
from .timing import peak_gigabytes, seconds

SAMPLES = 20_000


def repeat(source, folder, times):
    checkpoint = find(source).checkpoint
    part = checkpoint.saved_walkers[0]
    (records,) = checkpoint.sample_file(source, 0).read(0, SAMPLES)
    part.stored = part.checksum = 0
    file = checkpoint.sample_file(folder, 0)
    file.open()
    for _ in range(times):
        file.append(records)
        records["step"] += checkpoint.info.steps
    file.close()
    part.stored, part.checksum, part.walker.recorded = file.count, file.checksum, file.count
    checkpoint.info.steps *= times
    part.walker.sums.first *= times
    for block in part.walker.sums.blocks:
        block.samples *= times
    write_archive(folder / "checkpoint.zip", checkpoint)


def report(folder):
    with contextlib.redirect_stdout(io.StringIO()):
        return seconds(command, ["report", str(folder)]), peak_gigabytes()


def measure(name, context, coordinates):
    found = []
    with tempfile.TemporaryDirectory() as source:
        AWHSampler(context, coordinates, output=source, interval=20, seed=1).run(20 * SAMPLES)
        for samples in (10**6, 10**7):
            with tempfile.TemporaryDirectory() as folder:
                repeat(Path(source), Path(folder), samples // SAMPLES)
                found += in_parallel(report, [(folder,)], 1)
    (short, _), (long, gigabytes) = found
    print(f"{name}: ten times the samples take {long / short:.1f} times as long, and {gigabytes:.2f} GB")


def main():
    arguments(__doc__)
    measure("A surface", SURFACE.simulation(1).context, SURFACE.umbrellas())
    spring = Well("20 * (x - center)**2 + 20 * y**2").simulation(1, center=0.0)
    measure("12 states", spring.context, States([{"center": 0.1 * index} for index in range(12)]))


if __name__ == "__main__":
    main()
