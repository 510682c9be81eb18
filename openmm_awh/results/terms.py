"""How the states of one leg of a protocol add up to its answer."""

from dataclasses import dataclass, field
from typing import Any

TRANSFER = "ΔG of transfer"  # an answer of this name is given as log P too


@dataclass(frozen=True)
class Answer:
    name: str  # such as "ΔG of hydration"
    convention: str  # a sentence that gives its direction and its standard state


@dataclass(frozen=True)
class Term:
    """F(end) − F(start). Each term begins in the state where the one before it ends."""

    name: str
    start: int
    end: int


@dataclass(frozen=True)
class Site:
    """A ligand has left its site once this observable is above `largest`."""

    observable: str
    largest: float


@dataclass(frozen=True)
class LegTerms:
    answer: Answer
    terms: tuple[Term, ...]
    constants: dict[str, float] = field(default_factory=dict)  # terms that need no simulation, in kT
    cycle: Answer | None = None  # what the answers of all legs add up to
    site: Site | None = None
    chosen: dict[str, Any] = field(default_factory=dict)  # by the protocol, which needs it again on resume
    drawing: str = ""  # as SVG, of what the leg changes
