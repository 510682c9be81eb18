"""Where the members of a series run: on this machine's cores or GPUs, or on the workers of a Dask cluster."""

import concurrent.futures
import contextlib
import shlex
import shutil
from collections.abc import Iterator
from pathlib import Path
from typing import Any, Protocol

from ...errors import InputError
from ...sampling import devices
from .settings import SeriesSettings
from .task import KILLED, OUT_OF_TIME, Task, run_task, signal_tasks

_CONNECTION_TIME = 30  # seconds


class Machines(Protocol):
    @property
    def places(self) -> int:
        """How many tasks may be under way at once."""

    def submit(self, task: Task) -> Any:
        """Returns a future."""

    def ending(self, future: Any) -> tuple[str, str]:
        """That of `run_task`, once the future is done."""

    @property
    def has_workers(self) -> bool: ...

    def withdraw(self, futures: list[Any]) -> None:
        """Those that have not begun end as out of time."""

    def stop(self, series: str, number: int, futures: list[Any]) -> None:
        """Pass a signal on to the tasks, which then save and end."""


class LocalMachine:
    has_workers = True

    def __init__(self, platform: str, walkers: int, tasks: int) -> None:
        gpus, on_processor = devices.visible_gpus() if platform == "CUDA" else [], platform in ("CPU", "Reference")
        # Only CUDA's devices can be dealt out. On other GPUs one member runs at a time, and its walkers share them.
        room = devices.cores() if on_processor else len(gpus)
        self.places = max(1, min(room // walkers, tasks))
        self._free = [{"OPENMM_CPU_THREADS": str(max(1, devices.cores() // self.places))} for _ in range(self.places)]
        for place, environment in enumerate(self._free if gpus else ()):
            environment["CUDA_VISIBLE_DEVICES"] = ",".join(gpus[place * walkers : (place + 1) * walkers])
        self._taken: dict[Any, dict[str, str]] = {}
        self.threads = concurrent.futures.ThreadPoolExecutor(self.places)

    def submit(self, task: Task) -> Any:
        environment = self._free.pop()
        future = self.threads.submit(run_task, task, environment)
        self._taken[future] = environment
        return future

    def ending(self, future: Any) -> tuple[str, str]:
        self._free.append(self._taken.pop(future))
        return future.result()

    def withdraw(self, futures: list[Any]) -> None:
        """Here each begins at once."""

    def stop(self, series: str, number: int, futures: list[Any]) -> None:
        signal_tasks(series, number)


class DaskCluster:
    def __init__(self, client: Any, jobs: int = 0, threads: int = 0) -> None:
        """A cluster that grows on demand has up to `jobs` workers, with `threads` cores each."""
        self._client, self._jobs = client, jobs
        self._environment = {"OPENMM_CPU_THREADS": str(threads)} if threads else {}
        self._withdrawn: set[str] = set()

    @property
    def has_workers(self) -> bool:
        return bool(self._client.nthreads())

    @property
    def places(self) -> int:
        return self._jobs or max(1, sum(self._client.nthreads().values()))

    def submit(self, task: Task) -> Any:
        return self._client.submit(run_task, task, self._environment, pure=False)

    def ending(self, future: Any) -> tuple[str, str]:
        """Dask itself moves the task of a dead worker to another, but only a few times."""
        from distributed import KilledWorker

        if future.key in self._withdrawn:
            return OUT_OF_TIME, ""
        try:
            return future.result()
        except (KilledWorker, concurrent.futures.CancelledError):
            return KILLED, "Its Dask worker died."

    def withdraw(self, futures: list[Any]) -> None:
        running = {key for keys in self._client.processing().values() for key in keys}
        waiting = [future for future in futures if future.key not in running and not future.done()]
        self._withdrawn.update(future.key for future in waiting)
        self._client.cancel(waiting)

    def stop(self, series: str, number: int, futures: list[Any]) -> None:
        self.withdraw(futures)
        self._client.run(signal_tasks, series, number, on_error="ignore")


def check_dask(settings: SeriesSettings, folder: Path) -> None:
    if settings.slurm is not None and shlex.quote(str(folder)) != str(folder):  # dask-jobqueue quotes nothing
        raise InputError(f"{folder} would break SLURM's job script. Choose an output without spaces or special signs.")
    try:
        if settings.dask is not None:
            import distributed  # noqa: F401
        if settings.slurm is not None:
            import dask_jobqueue  # noqa: F401
    except ImportError:
        raise InputError('Running on a cluster needs Dask. Install it: pip install "openmm-awh[dask]"') from None


@contextlib.contextmanager
def machines(settings: SeriesSettings, platform: str, walkers: int, tasks: int, logs: Path) -> Iterator[Machines]:
    if settings.slurm is not None:
        with _slurm_cluster(settings.slurm, logs) as cluster, _client(cluster) as client:
            cluster.adapt(minimum_jobs=0, maximum_jobs=settings.slurm["jobs"], target_duration="100 ms")
            yield DaskCluster(client, settings.slurm["jobs"], settings.slurm["cores"])
    elif isinstance(settings.dask, str):
        with _client(settings.dask) as client:
            yield DaskCluster(client)
    elif settings.dask is not None:
        yield DaskCluster(settings.dask)
    else:
        local = LocalMachine(platform, walkers, tasks)
        with local.threads:
            yield local


def _client(cluster: Any) -> Any:
    from distributed import Client

    try:
        return Client(cluster, timeout=_CONNECTION_TIME, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"No Dask scheduler answers at {cluster}: {error}. Start one, or leave out dask.") from None


def _slurm_cluster(table: dict[str, Any], logs: Path) -> Any:
    """Each job is one worker with one thread. Its cores are for the calculation, which Dask does not see."""
    from dask_jobqueue import SLURMCluster

    if not shutil.which("sbatch"):
        raise InputError("slurm needs the command sbatch. Start the series on a node of the cluster that has it.")
    options = {key: value for key, value in table.items() if key != "jobs"}
    own = {"job_cpu": table["cores"], "log_directory": str(logs), "scheduler_options": {"dashboard_address": None}}
    own |= {"security": True, "shared_temp_directory": str(logs)}  # or any user of the cluster could give it work
    try:
        return SLURMCluster(**own | options | {"cores": 1, "processes": 1})
    except (TypeError, ValueError) as error:
        raise InputError(f"slurm: {error}") from None
