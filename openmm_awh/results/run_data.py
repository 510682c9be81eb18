"""What a run has gathered, and its division into the groups that the jackknife leaves out in turn."""

import itertools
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
from .funnel import FunnelShape
from .identity import Identity
from .jackknife import even_groups
from .terms import LegTerms

LEAST_ROUND_TRIPS = 4  # below which an estimate is early, and its error rough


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

    def read(self, start: int = 0, most: int = 100_000) -> Iterator[Array]:
        """The records from `start` on, in pieces of at most so many."""
        if self.records is None:
            raise InputError("This needs the samples themselves, which were not kept or are damaged.")
        stored = self.walker.recorded - (0 if self.tail is None else len(self.tail))
        tail = [] if self.tail is None else [self.tail[max(0, start - stored) :]]
        for chunk in itertools.chain(self.records.read(start, stored), tail):
            for first in range(0, len(chunk), most):
                yield chunk[first : first + most]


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
    funnel: FunnelShape | None = None  # around the umbrella's distance
    unaccounted_restraints: list[str] = field(default_factory=list)  # by a binding free energy from that distance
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
    required_by_repeats: Array | None = None  # of a merged result

    @property
    def samples(self) -> int:
        return sum(history.walker.recorded for history in self.histories)

    @property
    def has_records(self) -> bool:
        return all(history.records is not None for history in self.histories)

    @cached_property
    def crossings(self) -> list[int]:
        """Of each axis and then of a mask, added over walkers."""
        return [sum(counts) for counts in zip(*(history.walker.crossings.counts for history in self.histories))]

    @property
    def round_trips(self) -> float:
        return min(self.crossings) / 2

    @property
    def was_covered(self) -> bool:
        return self.shared.stage.explored or self.round_trips > 0

    @property
    def is_early(self) -> bool:
        return self.shared.stage.initial or self.round_trips < LEAST_ROUND_TRIPS

    @property
    def n_groups(self) -> int:
        """For the jackknife. Groups much shorter than a round trip would be correlated, and hide some of the error."""
        return int(np.clip(self.round_trips / 2 + 2, 4, 16))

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
        return even_groups([block.samples for block in self.blocks], self.n_groups)

    @cached_property
    def groups(self) -> list[Block]:
        size, observables = self.rules.grid.size, len(self.rules.observables)
        nothing = Block(0, np.full(size, -np.inf), np.zeros(size), np.zeros((observables, size)))
        return add_by_group(self.blocks, self.group_of_block) or [nothing]

    @cached_property
    def total(self) -> Block:
        return sum(self.groups[1:], self.groups[0])

    @property
    def blocks_give_errors(self) -> bool:
        """The block sums, and weights from the bias that each sample felt, need equilibrium over the whole grid."""
        return not self.is_early and len(self.groups) >= 4

    @cached_property
    def reached(self) -> Array:
        """The states that have had some weight, at any time."""
        return self.shared.visited + self.total.weight > 0.1 * self.rules.grid.peak_weight

    @cached_property
    def sampled(self) -> Array:
        """The same, but once the initial stage is over, only since the last doubling."""
        return self.reached if self.shared.stage.initial else self.total.weight > 0.1 * self.rules.grid.peak_weight

    @cached_property
    def required(self) -> Array:
        return self.shared.required(self.rules) if self.required_by_repeats is None else self.required_by_repeats

    @cached_property
    def zones(self) -> list[Array]:
        return self.shared.zones(self.rules)

    @cached_property
    def expected(self) -> Array:
        """The weight that each state should have had, as the target changed over the run."""
        return np.sum([history.walker.sums.expected for history in self.histories], axis=0)

    def first_settled(self, history: WalkerHistory) -> int:
        """In the initial stage the block sums may have just started over, so the later half of the run is used."""
        return history.walker.recorded // 2 if self.shared.stage.initial else history.walker.sums.first


def add_by_group(blocks: list[Block], labels: Array) -> list[Block]:
    groups: dict[int, Block] = {}
    for block, label in zip(blocks, labels.tolist()):
        groups[label] = groups[label] + block if label in groups else block
    return list(groups.values())
