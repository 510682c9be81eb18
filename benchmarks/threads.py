"""The real algorithm for many walkers on a `Chain`, as threads, of which a thousand fit in one process."""

import threading

import numpy as np

from openmm_awh import Bias
from openmm_awh.results.run_data import RunInfo

from .walks import result_of


class Table:
    """Where the walkers put their arrays."""

    def __init__(self, size):
        self.parts, self.total, self.bytes = [None] * size, None, 0
        self.barrier = threading.Barrier(size, action=self._add)

    def _add(self):
        self.total = np.sum(self.parts, axis=0)
        self.bytes += 2 * len(self.parts) * self.total.nbytes


class ThreadTeam:
    def __init__(self, table, rank):
        self._table, self.rank, self.size = table, rank, len(table.parts)

    def sum(self, values):
        self._table.parts[self.rank] = values
        self._table.barrier.wait()
        return self._table.total


def run_team(chain, walkers, samples, seed, per_update=10):
    """All start in state 0, and each takes `samples`. Returns the result and the bytes exchanged."""
    table = Table(walkers)
    biases = [Bias(len(chain.centers), seed=[seed, rank], samples_per_update=per_update) for rank in range(walkers)]

    def walk(rank):
        biases[rank]._engine.team = ThreadTeam(table, rank)
        try:
            chain.walk(biases[rank], samples, [seed, 1, rank])
        except BaseException:
            table.barrier.abort()
            raise

    threads = [threading.Thread(target=walk, args=(rank,)) for rank in range(walkers)]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    return result_of([bias._engine for bias in biases], RunInfo(steps=samples, walkers=walkers)), table.bytes
