"""All that walkers need from each other: the sum of an array."""

from typing import Protocol

import numpy as np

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


def wait_for_all(team: Team) -> None:
    team.sum(np.zeros(1))  # no walker has the sum until each has given its part


def from_first_walker(team: Team, value: float) -> float:
    return float(team.sum(np.array([value if team.rank == 0 else 0.0], float))[0])


def for_any_walker(team: Team, holds: bool) -> bool:
    return bool(team.sum(np.array([holds], float))[0])
