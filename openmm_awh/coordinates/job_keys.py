"""How a variable or a restraint says what its table in a job file holds.

Each key becomes the argument of the same name, once its selections and files have been read.
"""

import enum
from dataclasses import dataclass


class Holds(enum.Enum):
    VALUE = enum.auto()  # passed on as it is
    ATOMS = enum.auto()  # one selection
    GROUPS = enum.auto()  # a list of selections, which become the first arguments
    STRUCTURE = enum.auto()  # a file, which gives the positions of `atoms`; by default the input structure
    STRUCTURES = enum.auto()
    VARIABLE = enum.auto()  # a table, or the name of a coordinate or an observable
    VARIABLES = enum.auto()  # a table of those, by name


@dataclass(frozen=True)
class JobKey:
    meaning: str
    holds: Holds = Holds.VALUE
    is_required: bool = False
    count: int = 0  # of the groups that it holds


def groups(meaning: str, count: int) -> JobKey:
    return JobKey(meaning, Holds.GROUPS, True, count)


def atoms(meaning: str) -> JobKey:
    return JobKey(meaning, Holds.ATOMS, True)
