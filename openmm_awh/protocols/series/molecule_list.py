"""What a protocol tells a series: its molecules, and how some of them become one calculation."""

import dataclasses
from collections.abc import Sequence
from dataclasses import dataclass

from ...core.logspace import Array
from ...inputs.parameters.store import ensure_parameterised, parameters_of
from ...inputs.small_molecules import CHARGE_FIELD, Entry
from ...results.identity import digest
from ...results.series import Outcome
from ..description import Description


@dataclass(frozen=True)
class Link:
    """The map of a pair."""

    shared: list[list[int]]
    difficulty: float


class MoleculeList:
    """As it stands, each molecule is the solute of [system]. Molecules are named by their places in the list."""

    per_run = 1

    def __init__(self, description: Description, entries: Sequence[Entry | None]) -> None:
        """A molecule that comes with its parameters has no entry."""
        self.description, self.entries = description, list(entries)
        self.names = [entry.name if entry else "" for entry in entries]

    def __len__(self) -> int:
        return len(self.entries)

    def entry(self, index: int) -> Entry:
        entry = self.entries[index]
        assert entry
        return dataclasses.replace(entry, name=self.names[index])

    def member(self, indices: Sequence[int]) -> Description:
        system = dataclasses.replace(self.description.system, entry=self.entry(indices[0]), entries=())
        return dataclasses.replace(self.description, system=system)

    def check_shared(self) -> None:
        """Refuse what would fail for every molecule, before any gets its charges."""

    def check(self, index: int) -> None:
        """Refuse a molecule that cannot be run, and give it parameters. Several threads may call this."""
        parameters_of(self.entry(index), self.description.system)

    def read(self, index: int) -> None:
        """The checks that follow `check`, in one thread."""

    def store(self, index: int) -> None:
        ensure_parameterised(self.entry(index), self.description.system)

    def smiles(self, index: int) -> str:
        entry = self.entries[index]
        return entry.smiles if entry else ""

    def digest(self, index: int) -> str:
        """It changes with the structure, but not with the name, the date of an export or a measured value."""
        entry = self.entry(index)
        body = "" if entry.suffix == ".smi" else entry.text.split("\n", 3)[3].partition("M  END")[0]
        return digest([entry.smiles, body, entry.properties.get(CHARGE_FIELD)])

    def could_be(self, indices: Sequence[int], outcome: Outcome) -> bool:
        """Whether an earlier calculation may be that of these molecules. Its checks on resume have the last word."""
        return True

    def similarity(self, indices: Sequence[int]) -> Array:
        """For a network: from 0 to 1, for each pair of these."""
        raise NotImplementedError

    def link(self, first: int, second: int) -> Link:
        """For a network. A pair that cannot be run is refused."""
        raise NotImplementedError
