"""The two ways in which walkers add up an array: through MPI, and through pipes to a parent process."""

import os
import sys
from multiprocessing.connection import Connection
from typing import Any

import numpy as np

from ..core.logspace import Array
from ..core.team import Alone, Team
from ..errors import InputError, RunError

OUT_OF_STEP = "The walkers are out of step. Each must make the same calls, with the same number of steps."
_MPI_SIZES = ("OMPI_COMM_WORLD_SIZE", "PMI_SIZE", "MV2_COMM_WORLD_SIZE", "SLURM_STEP_NUM_TASKS")


class MpiTeam:
    def __init__(self, communicator: Any) -> None:
        self._communicator = communicator
        self.rank, self.size = communicator.Get_rank(), communicator.Get_size()
        report = sys.excepthook

        def abort(*error: Any) -> None:  # or the other ranks would wait for ever
            report(*error)
            sys.stderr.flush()
            communicator.Abort(1)

        sys.excepthook = abort

    def sum(self, values: Array) -> Array:
        values = np.ascontiguousarray(values, dtype=float)
        sizes = np.zeros(2)
        self._communicator.Allreduce(np.array([values.size, values.size**2], float), sizes)
        if sizes[0] ** 2 != self.size * sizes[1]:
            raise RunError(OUT_OF_STEP)
        total = np.zeros_like(values)
        # Allreduce need not round alike on every rank, and the walkers' θ must not drift apart.
        self._communicator.Reduce(values, total, root=0)
        self._communicator.Bcast(total, root=0)
        return total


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


def launched_world() -> Any:
    """MPI's world communicator if this process is one of several that a launcher started, or else None."""
    size = next((int(os.environ[name]) for name in _MPI_SIZES if os.environ.get(name, "").isdigit()), 1)
    if size == 1:
        return None
    try:
        from mpi4py import MPI
    except (ImportError, RuntimeError) as error:
        raise InputError(
            f"This is one of {size} MPI processes, but mpi4py does not load ({error}). "
            'Install it with pip install "openmm-awh[mpi]", or run without the launcher and use --walkers.'
        ) from None
    if MPI.COMM_WORLD.Get_size() != size:
        raise InputError(
            f"The launcher started {size} processes, but mpi4py sees {MPI.COMM_WORLD.Get_size()}. It uses "
            "another MPI library than the launcher does; with srun, try --mpi=pmi2 or --mpi=pmix."
        )
    return MPI.COMM_WORLD
