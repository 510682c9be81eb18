"""Where one walker's equilibration has got to. The file goes once the run has its first checkpoint."""

import os
import time
from pathlib import Path

from .archive import Damaged, read_archive, write_archive
from .folder import EQUILIBRATION

_LONGEST_WAIT = 60.0  # seconds


class EquilibrationFile:
    def __init__(self, folder: Path, walker: int | str, fingerprint: str, checkpoint_interval: float) -> None:
        """`fingerprint` is of all that decides the equilibration. A file of another one is not used."""
        self.path, self._fingerprint = folder / EQUILIBRATION.replace("*", str(walker)), fingerprint
        self._wait, self._saved_at = min(checkpoint_interval, _LONGEST_WAIT), time.monotonic()

    @property
    def is_due(self) -> bool:
        return time.monotonic() - self._saved_at >= self._wait

    def read(self) -> tuple[int, str] | None:
        """The steps that are done, and the XML of the State."""
        try:
            content = read_archive(self.path)
        except (FileNotFoundError, Damaged):
            return None
        return (content["steps"], content["state"].decode()) if content["fingerprint"] == self._fingerprint else None

    def write(self, steps: int, state: str) -> None:
        self.path.parent.mkdir(parents=True, exist_ok=True)
        partial = self.path.with_suffix(".partial")
        write_archive(partial, {"fingerprint": self._fingerprint, "steps": steps, "state": state.encode()})
        os.replace(partial, self.path)
        self._saved_at = time.monotonic()


def remove_equilibrations(folder: Path) -> None:
    for path in folder.glob(EQUILIBRATION):
        path.unlink(missing_ok=True)
