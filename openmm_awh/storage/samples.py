"""One walker's samples on disk: records of one size, appended and never rewritten."""

import contextlib
import os
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import BinaryIO

import numpy as np

from ..core.logspace import Array
from ..core.records import CHUNK_BYTES, chunk_ranges
from ..errors import RunError


def samples_path(folder: Path, walker: int) -> Path:
    return folder / f"samples-{walker}.bin"


class SampleFile:
    def __init__(self, path: Path, record_type: np.dtype, count: int = 0, checksum: int = 0) -> None:
        self.path, self._type, self.count, self.checksum = path, record_type, count, checksum
        self._file: BinaryIO | None = None
        self._last = b""  # the last record, by which a reader notices that another run has replaced the file
        with contextlib.suppress(RunError):
            self._last = self._records(count - 1, count).tobytes() if count else b""

    def is_intact(self) -> bool:
        try:
            if self.count and self.path.stat().st_size < self.count * self._type.itemsize:
                return False
        except FileNotFoundError:
            return False
        checksum = 0
        for records in self.read(0, self.count):
            checksum = zlib.crc32(records.view(np.uint8).data, checksum)
        return checksum == self.checksum

    def open(self) -> None:
        """For appending. Whatever lies past `count` is cut off."""
        self._file = open(self.path, "ab", buffering=CHUNK_BYTES // 256)  # noqa: SIM115
        self._file.truncate(self.count * self._type.itemsize)

    def append(self, records: Array) -> None:
        assert self._file
        data = records.tobytes()
        self._file.write(data)
        self.count += len(records)
        self.checksum = zlib.crc32(data, self.checksum)
        self._last = data[-self._type.itemsize :]

    def sync(self) -> None:
        assert self._file
        self._file.flush()
        os.fsync(self._file.fileno())

    def close(self) -> None:
        file, self._file = self._file, None
        if file:
            file.close()

    def read(self, start: int, stop: int) -> Iterator[Array]:
        if self._file:
            self._file.flush()
        if self._last and self._records(self.count - 1, self.count).tobytes() != self._last:
            raise self._changed()
        for first, last in chunk_ranges(start, stop, self._type.itemsize):
            yield self._records(first, last)

    def _records(self, first: int, last: int) -> Array:
        try:
            records = np.fromfile(self.path, self._type, last - first, offset=first * self._type.itemsize)
        except FileNotFoundError:
            raise self._changed() from None
        if len(records) < last - first:
            raise self._changed()
        return records

    def _changed(self) -> RunError:
        return RunError(f"{self.path} has changed or gone since this result was made. Load the run again.")
