"""What a sample costs a GPU's host, and the speed that follows by a model. Needs Linux, OpenCL and a C compiler.

python -m benchmarks.devices DATA [--copies 1 2 3]
"""

import copy
import ctypes
import os
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import numpy as np
import openmm
from openmm import app

from openmm_awh import Alchemical, AWHSampler, Distance, Torsion, Umbrella
from openmm_awh.building.assembly import assemble
from openmm_awh.sampling.intervals import default_interval
from openmm_awh.sampling.trajectory import Trajectory

from .models import system_of
from .runs import arguments

HOST, GUEST = list(range(126)), list(range(126, 156))
COORDINATES = {
    "alchemy": (Alchemical(GUEST), "auto"),
    "convolved": ([Umbrella(Distance(HOST, GUEST), 0, 1.2), Umbrella(Torsion(126, 127, 128, 129))], "auto"),
    "springs": (Umbrella(Distance(HOST, GUEST), 0, 1.2), "umbrella"),
}
# The model's assumptions about a GPU, none of them measured here.
STEP_MILLISECONDS = {1: 0.1, 2: 0.3, 3: 0.9}  # by the copies along each edge
TRANSFER_MILLISECONDS = 0.02  # for each blocking one, besides the host's own time
MESH_STEPS = 1.5  # the device's time for an alchemical sample's three reciprocal sums


def load_counters():
    """Starts this script again, with count_calls.c between OpenMM and the OpenCL driver."""
    if "count_calls" in os.environ.get("LD_PRELOAD", ""):
        library = ctypes.CDLL(os.environ["LD_PRELOAD"])
        return [ctypes.c_long.in_dll(library, name) for name in ("launches", "blocking_transfers")]
    with tempfile.TemporaryDirectory() as folder:
        built, source = f"{folder}/count_calls.so", Path(__file__).with_name("count_calls.c")
        subprocess.run(["cc", "-shared", "-fPIC", source, "-o", built, "-ldl"], check=True)
        sys.exit(subprocess.run(sys.orig_argv, env=os.environ | {"LD_PRELOAD": built}).returncode)


def tiled_complex(data, copies):
    files = data / "cb7-b2" / "complex-explicit"
    start = app.AmberInpcrdFile(f"{files}.inpcrd")
    box, positions = (
        np.array(lengths.value_in_unit(openmm.unit.nanometer)) for lengths in (start.boxVectors, start.positions)
    )
    one = app.AmberPrmtopFile(f"{files}.prmtop").createSystem(app.PME, 1.0, constraints=app.HBonds)
    system = assemble(one, [list(range(len(positions)))] * copies**3)
    system.setDefaultPeriodicBoxVectors(*box * copies)
    return system, np.concatenate([positions + cell @ box for cell in np.ndindex((copies,) * 3)])


def on_device(system, positions):
    platform, integrator = openmm.Platform.getPlatformByName("OpenCL"), openmm.LangevinMiddleIntegrator(300, 1, 0.002)
    context = openmm.Context(copy.deepcopy(system), integrator, platform, {"Precision": "mixed"})
    context.setPositions(positions)
    context.getIntegrator().step(1)
    return context


class Meter:
    def __init__(self):
        self._counters = load_counters()
        openmm.Context(system_of([1.0]), openmm.VerletIntegrator(1), openmm.Platform.getPlatformByName("OpenCL"))
        # The threads that outlive a Context are the driver's, which on PoCL are the device. These are their clocks.
        threads = [int(name) for name in os.listdir("/proc/self/task") if int(name) != os.getpid()]
        self._driver_clocks = [~thread << 3 | 6 for thread in threads]

    def __call__(self, function, *arguments):
        """CPU milliseconds of the host, kernel launches, blocking transfers, and milliseconds of this thread alone."""
        before = self._read()
        function(*arguments)
        return np.subtract(self._read(), before)

    def _read(self):
        host = time.process_time() - sum(map(time.clock_gettime, self._driver_clocks))
        return [1000 * host, *(counter.value for counter in self._counters), 1000 * time.thread_time()]


def fetch(context):
    return context.getState(positions=True).getPositions(asNumpy=True)


def bare_call(context):
    """The call to OpenMM that a sample makes, with nothing done about the answer."""
    used = sum({1 << force.getForceGroup() for force in context.getSystem().getForces()})
    meshes = used & ~context.getIntegrator().getIntegrationForceGroups()
    return partial(context.getState, positions=True, parameterDerivatives=bool(meshes), groups=meshes)


def measure(cost, system, positions, coordinates, potential, turns):
    """Samples and fetches take turns, each after an MD step as in a run."""
    context = on_device(system, positions)
    step = context.getIntegrator().step
    plain = np.min([cost(step, 1) for _ in range(4)], axis=0)  # OpenMM sorts for PME on some steps
    sampler = AWHSampler(context, coordinates, potential=potential, interval=2, seed=1)
    run, ask, rows = sampler._run, bare_call(context), []
    for _ in range(2 + turns):
        step(run.step_count % 2)
        first_step, fetched = cost(step, 1), cost(fetch, context)
        in_a_row = np.median([cost(fetch, context) for _ in range(9)], axis=0)
        step(1)
        bare = cost(ask)
        step(1)
        second_step, sample = cost(step, 1), cost(run.sample_if_due, run.step_count)
        rows.append([first_step, fetched, in_a_row, bare, second_step, sample])
    first_steps, fetches, fetches_in_a_row, bare_calls, second_steps, samples = np.transpose(rows[2:], (1, 0, 2))
    milliseconds = np.median(samples[:, 0])
    return {
        "host ms": milliseconds,
        "fetches": milliseconds / np.median(fetches[:, 0]),
        "fetches by the main thread alone": np.median(samples[:, 3]) / np.median(fetches[:, 3]),
        "fetches made in a row": milliseconds / np.median(fetches_in_a_row[:, 0]),
        "share inside OpenMM": np.median(bare_calls[:, 0]) / milliseconds,
        # A new state's parameters go up at the next step.
        "transfers": np.median(samples[:, 2]) + first_steps[:, 2].max() - plain[2],
        "extra launches": min(first_steps[:, 1].min(), second_steps[:, 1].min()) - plain[1],
        "plain launches": plain[1],
        "interval": default_interval(context, run.hamiltonian),
    }


def modelled_speeds(found, step, is_alchemical):
    """Over plain MD: if the extra kernels cost nothing, and if they cost as much as the mean kernel of a step."""
    pause = found["host ms"] + TRANSFER_MILLISECONDS * found["transfers"] + is_alchemical * MESH_STEPS * step
    share = pause / (found["interval"] * step)
    return 1 / (1 + share), 1 / (1 + share + found["extra launches"] / found["plain launches"])


def dcd_over_xtc(cost, context):
    with tempfile.TemporaryDirectory() as folder:
        files = [Trajectory(Path(folder, f"frames.{kind}"), context, 1, 0, 0) for kind in ("dcd", "xtc")]
        dcd, xtc = np.median([[cost(file.write, step)[0] for file in files] for step in range(1, 12)], axis=0)
        files[0].close()
    return f"{dcd:.1f} ms as DCD and {xtc:.1f} ms as XTC, a ratio of {dcd / xtc:.2f}"


def main():
    given = arguments(__doc__, data=True, copies=[1, 2, 3], kinds=list(COORDINATES), turns=15)
    cost = Meter()
    for copies in given.copies:
        system, positions = tiled_complex(given.data, copies)
        print(f"{len(positions):,} atoms. A frame takes {dcd_over_xtc(cost, on_device(system, positions))}.")
        for kind in given.kinds:
            found = measure(cost, system, positions, *COORDINATES[kind], given.turns)
            best, worst = modelled_speeds(found, STEP_MILLISECONDS[copies], kind == "alchemy")
            figures = ", ".join(f"{name} {value:.3g}" for name, value in found.items())
            print(f"  {kind}: {figures}; modelled speed {best:.3f}, or {worst:.3f} with the launches", flush=True)


if __name__ == "__main__":
    main()
