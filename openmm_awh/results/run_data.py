"""What a run has gathered, and its division into the groups that the jackknife leaves out in turn."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..core.adaptation import Adaptation, Rules
from ..core.block_sums import Block
from ..core.engine import Engine
from ..core.logspace import Array
from ..core.records import Records
from ..core.walker import Walker
from ..errors import InputError
from .identity import Identity
from .jackknife import even_groups
from .terms import LegTerms

LEAST_ROUND_TRIPS = 4  # for an error bar


@dataclass
class WalkerHistory:
    """One walker's sums and samples."""

    walker: Walker
    records: Records | None
    tail: Array | None = None  # the records since the last update
    log_scale: float = 0.0  # brings the weights of independent runs to one scale

    @classmethod
    def of(cls, engine: Engine, walker: Walker, records: Records | None) -> "WalkerHistory":
        settled, tail = engine.settled(walker)
        return cls(settled, records, tail)

    def read(self, start: int = 0) -> Iterator[Array]:
        if self.records is None:
            raise InputError("This needs the samples themselves, which were not kept or are damaged.")
        stored = self.walker.recorded - (0 if self.tail is None else len(self.tail))
        yield from self.records.read(start, stored)
        if self.tail is not None and start < self.walker.recorded:
            yield self.tail[max(0, start - stored) :]


@dataclass
class RunInfo:
    """What gives a run's numbers their meaning. None of it is known to the algorithm."""

    temperature: float | None = None  # None without a single one
    interval: int = 1  # steps per sample
    time_step: float | None = None  # ps
    steps: int = 0  # per walker
    walkers: int = 1
    tolerance: float | None = None  # kT
    trajectory_interval: int | None = None
    failed_energies: int = 0
    observable_units: dict[str, tuple[str, float | None]] = field(default_factory=dict)  # with the period
    settings: dict[str, Any] = field(default_factory=dict)
    identity: Identity = field(default_factory=Identity)
    leg: LegTerms | None = None  # for a run of a protocol
    setup: dict[str, str] = field(default_factory=dict)  # what was simulated: a sentence for each label
    changes: list[str] = field(default_factory=list)  # harmless ones, made while it ran or on resume
    notes: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)  # known from outside the run's own samples


@dataclass
class RunData:
    rules: Rules
    shared: Adaptation
    histories: list[WalkerHistory]
    info: RunInfo

    @property
    def has_records(self) -> bool:
        return all(history.records is not None for history in self.histories)

    @cached_property
    def round_trips(self) -> float:
        """Of the slowest axis, added over walkers."""
        return float(np.sum([history.walker.crossings.counts for history in self.histories], axis=0).min()) / 2

    @cached_property
    def blocks(self) -> list[Block]:
        """Walker by walker, in the order of time."""
        return [
            Block(block.samples, block.log_z + history.log_scale, block.weight, block.observed)
            if history.log_scale
            else block
            for history in self.histories
            for block in history.walker.sums.blocks
        ]

    @cached_property
    def group_of_block(self) -> Array:
        """Groups much shorter than a round trip would be correlated, and make the errors too small."""
        wanted = int(np.clip(self.round_trips / 2 + 2, 4, 16))
        return even_groups([block.samples for block in self.blocks], wanted)

    @cached_property
    def groups(self) -> list[Block]:
        size, observables = self.rules.grid.size, len(self.rules.observables)
        nothing = Block(0, np.full(size, -np.inf), np.zeros(size), np.zeros((observables, size)))
        return add_by_group(self.blocks, self.group_of_block) or [nothing]

    @cached_property
    def total(self) -> Block:
        return sum(self.groups[1:], self.groups[0])

    @property
    def has_errors(self) -> bool:
        enough = self.round_trips >= LEAST_ROUND_TRIPS and len(self.groups) >= 4
        return enough and not self.shared.stage.initial

    @cached_property
    def sampled(self) -> Array:
        weight = self.shared.visited + self.total.weight if self.shared.stage.initial else self.total.weight
        return weight > 0.1 * self.rules.grid.peak_weight

    @cached_property
    def required(self) -> Array:
        return self.shared.required(self.rules)

    @cached_property
    def expected(self) -> Array:
        """The weight that each state should have had, as the target changed over the run."""
        return np.sum([history.walker.sums.expected for history in self.histories], axis=0)

    def first_used(self, history: WalkerHistory) -> int:
        """In the initial stage the block sums may have just started over, so the later half of the run is used."""
        return history.walker.recorded // 2 if self.shared.stage.initial else history.walker.sums.first

    def used_records(self) -> Iterator[tuple[Array, Array, float]]:
        """The records that reweighting rests on, in pieces, with each one's group and the piece's log scale."""
        labels = iter(self.group_of_block)
        for history in self.histories:
            blocks = history.walker.sums.blocks
            ends = history.walker.sums.first + np.cumsum([block.samples for block in blocks])
            groups = np.array([next(labels) for _ in blocks] or [0])
            position = self.first_used(history)
            for records in history.read(position):
                indices = position + np.arange(len(records))
                position += len(records)
                yield records, groups.take(ends.searchsorted(indices, "right"), mode="clip"), history.log_scale


def add_by_group(blocks: list[Block], labels: Array) -> list[Block]:
    groups: dict[int, Block] = {}
    for block, label in zip(blocks, labels.tolist()):
        groups[label] = groups[label] + block if label in groups else block
    return list(groups.values())
