"""One walker's sums over its samples, in blocks of time, from which estimates and errors come."""

from dataclasses import dataclass, field

import numpy as np

from .logspace import Array


@dataclass
class Block:
    samples: int
    log_z: Array  # ln Σ ω exp(−θ): the partition function of each state, up to one factor
    weight: Array  # Σ ω
    observed: Array  # Σ ω ψ, a row for each observable

    def __add__(self, other: "Block") -> "Block":
        return Block(
            self.samples + other.samples,
            np.logaddexp(self.log_z, other.log_z),
            self.weight + other.weight,
            self.observed + other.observed,
        )


@dataclass
class BlockSums:
    """Neighbouring blocks are merged as the run grows, so that memory stays constant."""

    first: int  # the number of this walker's samples that came before the block sums
    squared: Array  # Σ ω²
    expected: Array  # Σ ρ
    blocks: list[Block] = field(default_factory=list)
    block_samples: int = 1

    @classmethod
    def empty(cls, n_points: int, first: int) -> "BlockSums":
        return cls(first, np.zeros(n_points), np.zeros(n_points))

    @property
    def samples(self) -> int:
        return sum(block.samples for block in self.blocks)

    def add(self, block: Block, squared: Array, target: Array) -> None:
        self.squared = self.squared + squared
        self.expected = self.expected + block.samples * target
        if self.blocks and self.blocks[-1].samples < self.block_samples:
            self.blocks[-1] += block
            return
        capacity = 64 if len(squared) <= 10_000 else 32
        if len(self.blocks) == capacity:
            self.blocks = [one + other for one, other in zip(self.blocks[::2], self.blocks[1::2])]
            self.block_samples = self.blocks[0].samples
        self.blocks.append(block)
