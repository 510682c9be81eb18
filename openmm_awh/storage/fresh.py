"""Reading what a walker on another machine has just written. NFS may show the folder as it was for up to a minute."""

import os
import socket
import time
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from ..errors import RunError

_Content = TypeVar("_Content")
_PATIENCE, _PAUSE = 90.0, 0.2  # seconds


def read_fresh(folder: Path, read: Callable[[], _Content], is_fresh: Callable[[_Content], bool]) -> _Content:
    deadline = time.monotonic() + _PATIENCE
    while True:
        os.listdir(folder)  # opening a folder makes NFS ask whether it has changed
        try:
            content = read()
            if is_fresh(content):
                return content
        except FileNotFoundError:
            pass
        if time.monotonic() > deadline:
            raise RunError(
                f"{socket.gethostname()} does not see what another walker has written to {folder}. All walkers need "
                "that folder on one shared file system."
            )
        time.sleep(_PAUSE)
