"""What is kept of every sample."""

from collections.abc import Iterator
from typing import Protocol

import numpy as np

from .grid import Grid
from .logspace import Array

CHUNK_BYTES = 16_000_000


def record_type(grid: Grid, n_observables: int, with_slopes: bool) -> np.dtype:
    slopes = [("slopes", "<f8", (len(grid.umbrellas),))] if with_slopes else []  # of b, in the state that was applied
    return np.dtype(
        [
            ("step", "<i8"),
            ("state", "<i8"),  # the state that produced the configuration
            ("log_z", "<f8"),  # ln Σ_λ exp(θ − E): minus the bias that the configuration felt
            ("values", "<f8", (len(grid.umbrellas),)),
            ("energies", "<f8", (grid.n_discrete,)),
            ("observed", "<f8", (n_observables,)),
            *slopes,
        ]
    )


class Records(Protocol):
    def append(self, records: Array) -> None: ...

    def read(self, start: int, stop: int) -> Iterator[Array]:
        """These records, in pieces of bounded size."""


class MemoryRecords:
    def __init__(self) -> None:
        self._bytes = bytearray()
        self._type = np.dtype(float)

    def append(self, records: Array) -> None:
        self._type = records.dtype
        self._bytes += records.tobytes()

    def read(self, start: int, stop: int) -> Iterator[Array]:
        size = self._type.itemsize
        for first, last in chunk_ranges(start, stop, size):
            yield np.frombuffer(self._bytes[first * size : last * size], self._type)


def chunk_ranges(start: int, stop: int, record_bytes: int) -> Iterator[tuple[int, int]]:
    length = max(1, CHUNK_BYTES // record_bytes)
    return ((first, min(first + length, stop)) for first in range(start, stop, length))
