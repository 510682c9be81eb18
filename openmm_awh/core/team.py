"""All that walkers need from each other: the sum of an array."""

from typing import Protocol

from .logspace import Array


class Team(Protocol):
    rank: int
    size: int

    def sum(self, values: Array) -> Array:
        """The sum over walkers, the same to the last bit for each of them."""


class Alone:
    rank = 0
    size = 1

    def sum(self, values: Array) -> Array:
        return values
