"""What a run has gathered, and its division into the groups that the jackknife leaves out in turn."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ..core.adaptation import Adaptation, Rules
from ..core.engine import Engine
from ..core.logspace import Array
from ..core.records import Records
from ..core.tally import Block
from ..core.walker import Walker
from ..errors import InputError
from .jackknife import even_groups

LEAST_ROUND_TRIPS = 4  # for an error bar


@dataclass
class Track:
    """One walker's part."""

    walker: Walker
    records: Records | None
    tail: Array | None = None  # the records since the last update
    log_scale: float = 0.0  # brings the weights of independent runs to one scale

    @classmethod
    def of(cls, engine: Engine, walker: Walker, records: Records | None) -> "Track":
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
    protocol: dict[str, Any] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    failures: list[str] = field(default_factory=list)  # known from outside the run's own samples


@dataclass
class Evidence:
    rules: Rules
    shared: Adaptation
    tracks: list[Track]
    info: RunInfo

    @cached_property
    def round_trips(self) -> float:
        """Of the slowest axis, added over walkers."""
        return float(np.sum([track.walker.crossings.counts for track in self.tracks], axis=0).min()) / 2

    @cached_property
    def blocks(self) -> list[Block]:
        """Walker by walker, in the order of time."""
        return [
            Block(block.samples, block.log_z + track.log_scale, block.weight, block.observed)
            if track.log_scale
            else block
            for track in self.tracks
            for block in track.walker.tally.blocks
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
        return np.sum([track.walker.tally.expected for track in self.tracks], axis=0)

    def first_used(self, track: Track) -> int:
        """In the initial stage the tally may have just started over, so the later half of the run is used."""
        return track.walker.recorded // 2 if self.shared.stage.initial else track.walker.tally.first

    def used_records(self) -> Iterator[tuple[Array, Array, float]]:
        """The records that reweighting rests on, in pieces, with each one's group and the piece's log scale."""
        labels = iter(self.group_of_block)
        for track in self.tracks:
            blocks = track.walker.tally.blocks
            ends = track.walker.tally.first + np.cumsum([block.samples for block in blocks])
            groups = np.array([next(labels) for _ in blocks] or [0])
            position = self.first_used(track)
            for records in track.read(position):
                indices = position + np.arange(len(records))
                position += len(records)
                yield records, groups.take(ends.searchsorted(indices, "right"), mode="clip"), track.log_scale


def add_by_group(blocks: list[Block], labels: Array) -> list[Block]:
    groups: dict[int, Block] = {}
    for block, label in zip(blocks, labels.tolist()):
        groups[label] = groups[label] + block if label in groups else block
    return list(groups.values())
