"""One writer at a time for each run folder."""

import errno
import json
import os
import socket
import sys
from pathlib import Path
from typing import Any, Protocol

import filelock

from ..errors import InputError

_NO_LOCKS = (errno.ENOSYS, errno.ENOLCK, errno.EOPNOTSUPP)


class Lock(Protocol):
    def release(self) -> None: ...


def take_lock(folder: Path) -> Lock:
    """The operating system holds it, and so frees it when the process dies. Where it cannot, a marker file does."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if not _can_lock(folder / ".lock"):
            return _Marker(folder)
        lock = filelock.FileLock(folder / ".lock", thread_local=False)
        lock.acquire(timeout=2)
    except filelock.Timeout:
        raise _taken(folder) from None
    except OSError as error:
        raise InputError(f"Cannot write to {folder}: {error.strerror}. Choose another output.") from None
    return lock


def _can_lock(path: Path) -> bool:
    """Lustre without its flock option cannot. filelock would then use a marker that says nothing of its owner's job."""
    if sys.platform == "win32":
        return True
    import fcntl

    with open(path, "a") as file:
        try:
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except OSError as error:
            return error.errno not in _NO_LOCKS
    return True


class _Marker:
    """It outlives a killed writer, and is taken over only when that writer is certain to be gone."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / "writer.json"
        own = {
            "host": socket.gethostname(),
            "process": os.getpid(),
            "job": os.environ.get("SLURM_JOB_ID"),
            "restarts": int(os.environ.get("SLURM_RESTART_COUNT") or 0),
        }
        if self._path.exists():
            self._clear_if_gone(own)
        try:
            with open(self._path, "x", encoding="utf-8") as file:
                json.dump(own, file)
        except FileExistsError:
            raise _taken(folder) from None

    def release(self) -> None:
        self._path.unlink(missing_ok=True)

    def _clear_if_gone(self, own: dict[str, Any]) -> None:
        try:
            other = json.loads(self._path.read_text(encoding="utf-8"))
            was_requeued = own["job"] and own["job"] == other["job"] and own["restarts"] > other["restarts"]
            is_here, where = other["host"] == own["host"], f"process {other['process']} on {other['host']}"
        except (ValueError, KeyError, TypeError):
            was_requeued, is_here, where = False, False, "the last writer"
        if not was_requeued and is_here and _is_alive(other["process"]):
            raise _taken(self._path.parent)
        if not (was_requeued or is_here):
            raise InputError(
                f"The file system of {self._path.parent} has no locks (flock), so there is no telling whether {where} "
                f"still writes there or was killed. If it has ended, delete {self._path} and resume."
            )
        self.release()


def _is_alive(process: int) -> bool:
    try:
        os.kill(process, 0)
    except OSError as error:
        return error.errno != errno.ESRCH
    return True


def _taken(folder: Path) -> InputError:
    return InputError(f"Another process is writing {folder}. Stop it, or choose another output.")
