"""The two ways in which walkers add up an array: through MPI, and through pipes to a parent process."""

import os
import sys
import time
import warnings
import weakref
from collections.abc import Callable
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

import numpy as np

from ..core.logspace import Array
from ..core.team import Alone, Team
from ..errors import AWHWarning, InputError, RunError

OUT_OF_STEP = "The walkers are out of step. Each must make the same calls, with the same number of steps."
_MPI_SIZES = ("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "MV2_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS")


def abort_all(communicator: Any, code: int) -> None:
    """An abort also ends the launcher's relay of messages, so the last one is given time to get through."""
    sys.stderr.flush()
    time.sleep(1.0)
    communicator.Abort(code)


class MpiTeam:
    def __init__(self, communicator: Any) -> None:
        self._communicator = communicator
        self.rank, self.size = communicator.Get_rank(), communicator.Get_size()
        report = sys.excepthook

        def abort(*error: Any) -> None:  # or the other ranks would wait for ever
            report(*error)
            abort_all(communicator, 1)

        sys.excepthook = abort
        # At exit, these run from the last to the first. So this follows the closing of the run, as atexit would not.
        weakref.finalize(MpiTeam, self._leave)

    def sum(self, values: Array) -> Array:
        values = np.ascontiguousarray(values, dtype=float)
        sizes, squares, leaving = self._roll_call(values.size, is_leaving=False)
        if leaving or sizes**2 != self.size * squares:
            raise RunError(OUT_OF_STEP)
        total = np.zeros_like(values)
        # Allreduce need not round alike on every rank, and the walkers' θ must not drift apart.
        self._communicator.Reduce(values, total, root=0)
        self._communicator.Bcast(total, root=0)
        return total

    def _roll_call(self, size: int, is_leaving: bool) -> Array:
        sums = np.zeros(3)
        self._communicator.Allreduce(np.array([size, size**2, is_leaving], float), sums)
        return sums

    def _leave(self) -> None:
        """`sys.exit` passes by the hook for exceptions, and MPI would then have the ranks wait for each other."""
        mpi = sys.modules.get("mpi4py.MPI")
        if mpi is None or mpi.Is_finalized() or not self._communicator:
            return
        if self._roll_call(0, is_leaving=True)[2] < self.size:
            print(f"Walker {self.rank} has ended while others still run, so all stop.", file=sys.stderr, flush=True)
            abort_all(self._communicator, 1)


class PipeTeam:
    """The parent adds, and so knows at once when a walker fails."""

    def __init__(self, rank: int, size: int, pipe: Connection) -> None:
        self.rank, self.size, self._pipe = rank, size, pipe

    def sum(self, values: Array) -> Array:
        try:
            self._pipe.send_bytes(b"S" + np.asarray(values, dtype=float).tobytes())
            return np.frombuffer(self._pipe.recv_bytes()).reshape(values.shape)
        except (EOFError, OSError):
            os._exit(1)  # the parent is gone, and nobody is left to tell


def team_of(communicator: Any) -> Team:
    if communicator is None:
        return Alone()
    if hasattr(communicator, "Allreduce"):
        return MpiTeam(communicator) if communicator.Get_size() > 1 else Alone()
    if not hasattr(communicator, "sum"):
        raise InputError(f"communicator takes an mpi4py communicator, such as MPI.COMM_WORLD, not {communicator!r}.")
    return communicator


def launched_team(output: Callable[[], Path]) -> Any:
    """The communicator of the processes that a launcher has started on this `output`, or None if there is but one.

    Processes with other outputs are other runs, as in a farm of jobs under one srun.
    """
    world = _launched_world()
    if world is None:
        return None
    outputs = world.allgather(output())
    if len(set(outputs)) == 1:
        return world
    if len(set(outputs)) == len(outputs):
        sys.modules["mpi4py.MPI"].Finalize()  # so that one job's failure does not end the others
        return None
    team = world.Split(outputs.index(outputs[world.Get_rank()]))
    return team if team.Get_size() > 1 else None


def _launched_world() -> Any:
    name = next((name for name in _MPI_SIZES if os.environ.get(name, "").isdigit()), None)
    if name is None or (size := int(os.environ[name])) == 1:
        return None
    try:
        from mpi4py import MPI
    except (ImportError, RuntimeError) as error:
        fault = f'mpi4py does not load ({error}). Install it with pip install "openmm-awh[mpi]"'
    else:
        if MPI.COMM_WORLD.Get_size() == size:
            return MPI.COMM_WORLD
        fault = (
            f"mpi4py sees {MPI.COMM_WORLD.Get_size()}. It uses another MPI library than the launcher does; with "
            "srun, try --mpi=pmi2 or --mpi=pmix"
        )
    if "SLURM_STEP_NUM_TASKS" not in os.environ or name == "OMPI_COMM_WORLD_SIZE":
        raise InputError(f"This is one of {size} MPI processes, but {fault}. Or do without MPI, and use --walkers.")
    # srun starts separate jobs too. Should these have one output after all, its lock refuses all but the first.
    message = f"This is one of srun's {size} tasks, and runs by itself. They cannot be walkers on one bias: {fault}."
    warnings.warn(message, AWHWarning, stacklevel=2)
    return None
