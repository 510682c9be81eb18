"""What is checked once for the machine: its devices, the lock on a run folder, and the cost of a trajectory."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import openmm

from ..sampling import devices
from ..sampling.trajectory import Trajectory
from .models import Setting
from .platform_checks import Finding

# A job that takes the lock and is killed. Given a node's name, it is there, on a file system without flock.
_KILLED_JOB = """
import errno, fcntl, os, pathlib, socket, sys

def no_flock(*_):
    raise OSError(errno.ENOSYS, os.strerror(errno.ENOSYS))

folder, node, sys.path[:] = sys.argv[1], sys.argv[2], sys.argv[3:]
if node:
    fcntl.flock, socket.gethostname = no_flock, lambda: node
from openmm_awh.storage.lock import take_lock
lock = take_lock(pathlib.Path(folder))
os._exit(0)
"""


def walkers_devices(platform: str) -> Finding:
    """As many walkers as there are devices must get one each."""
    count = len(devices.devices_of(platform))
    given = [devices.platform_properties(platform, rank, count) for rank in range(count)]
    return count > 0 and len({each.get("DeviceIndex") for each in given}) == count, f"{count} found"


def lock_after_a_kill() -> Finding:
    """A requeued job must get the lock: on the file system of the current folder, and on one without locks."""
    here = "." if os.access(".", os.W_OK) else None
    for nodes, where in ((["", ""], "in this folder"), (["first", "second"], "without flock")):
        with tempfile.TemporaryDirectory(prefix="awh-selftest-", dir=here) as folder:
            for restarts, node in enumerate(nodes):
                job = os.environ | {"SLURM_JOB_ID": "1", "SLURM_RESTART_COUNT": str(restarts)}
                command = [sys.executable, "-c", _KILLED_JOB, folder, node, *sys.path]
                if subprocess.run(command, env=job, capture_output=True).returncode:
                    return False, f"refused {where}"
    return True, "taken"


def frame_cost() -> Finding:
    """Of a DCD frame of 36,000 atoms, over that of an XTC frame."""
    system, positions = openmm.System(), 7 * np.random.default_rng(1).random((36_000, 3))
    for _ in positions:
        system.addParticle(1.0)
    context, seconds = Setting("Reference").context((system, positions)), {}
    with tempfile.TemporaryDirectory() as folder:
        for kind in ("dcd", "xtc"):
            trajectory = Trajectory(Path(folder, f"frames.{kind}"), context, 1, 0, 0)
            trajectory.write(1)
            began = time.thread_time()
            for step in range(2, 12):
                trajectory.write(step)
            seconds[kind] = time.thread_time() - began
            trajectory.close()
    ratio = seconds["dcd"] / seconds["xtc"]
    return ratio < 2, f"{ratio:.1f}"
