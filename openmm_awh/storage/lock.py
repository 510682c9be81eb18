"""One writer at a time for each run folder."""

from pathlib import Path

import filelock

from ..errors import InputError


def take_lock(folder: Path) -> filelock.BaseFileLock:
    """The operating system holds it, and so frees it when the process dies."""
    lock = filelock.FileLock(folder / ".lock", thread_local=False)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        lock.acquire(timeout=2)
    except filelock.Timeout:
        raise InputError(f"Another process is writing {folder}. Stop it, or choose another output.") from None
    except OSError as error:
        raise InputError(f"Cannot write to {folder}: {error.strerror}. Choose another output.") from None
    return lock
