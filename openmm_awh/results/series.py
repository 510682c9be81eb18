"""A series: one run for each molecule or for each edge of a network, and a verdict for each molecule."""

import dataclasses
import math
from collections.abc import Collection
from dataclasses import dataclass, field
from functools import cached_property

from ..units import per_kt
from .estimate import Estimate, scaled
from .network import Edge, Network
from .verdict import DEFAULT_TOLERANCE

UNKNOWN = Estimate(math.nan, math.nan, "kT")
_WORTH_A_PLACE = 0.1  # of the best gain for its cost, below which an edge is not run just to fill a free device


@dataclass
class SeriesLigand:
    key: str  # safe as the name of a folder
    name: str  # the user's text
    smiles: str = ""
    digest: str = ""  # of its structure, when its first run began
    fault: str = ""  # why it cannot be run
    notes: list[str] = field(default_factory=list)
    measured: float | None = None  # kJ/mol
    measured_error: float | None = None


@dataclass
class Member:
    """One calculation of the series."""

    ligands: list[str]  # their keys: one, or an edge's first and second
    folder: str  # within that of the series
    shared: list[list[int]] = field(default_factory=list)  # an edge's heavy atoms, as places in the two SMILES
    difficulty: float = 1.0  # its variance at equal length, as the map lets one expect it
    fault: str = ""  # why its last try failed


@dataclass
class SeriesPlan:
    protocol: str
    is_network: bool
    temperature: float
    tolerance: float | None  # kT
    ligands: list[SeriesLigand]
    members: list[Member]
    notes: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Outcome:
    """All that a series needs of one member's result."""

    delta_g: Estimate  # kT
    converged: bool
    steps: int
    cost: int  # the main leg's steps, over all its walkers
    quantity: str
    convention: str
    verdict: str
    warnings: list[str]
    log_p: Estimate | None = None
    is_complete_for: str | None = None  # the `steps` of a job, if all its legs have run that long


@dataclass(frozen=True)
class Row:
    ligand: SeriesLigand
    delta_g: Estimate  # kT
    steps: int  # of its longest run
    converged: bool
    verdict: str
    warnings: list[str]
    log_p: Estimate | None = None


class SeriesAnalysis:
    def __init__(self, plan: SeriesPlan, outcomes: dict[str, Outcome]) -> None:
        """`outcomes` is by folder, for the members that have begun."""
        self.plan = plan
        self.index = {ligand.key: index for index, ligand in enumerate(plan.ligands)}
        faulty = {ligand.key for ligand in plan.ligands if ligand.fault}
        sound = (member for member in plan.members if not member.fault and faulty.isdisjoint(member.ligands))
        self.outcomes = {member.folder: outcomes[member.folder] for member in sound if member.folder in outcomes}

    @property
    def converged(self) -> bool:
        return all(row.converged for row in self.rows)

    @property
    def tolerance(self) -> float:
        return self.plan.tolerance or DEFAULT_TOLERANCE

    def in_unit(self, estimate: Estimate, unit: str) -> Estimate:
        return scaled(estimate, per_kt(unit, self.plan.temperature), unit)

    def name_of(self, member: Member) -> str:
        return " → ".join(self.plan.ligands[self.index[key]].name for key in member.ligands)

    @cached_property
    def network(self) -> Network:
        return Network([Edge(*pair, self.outcomes[member.folder].delta_g) for pair, member in self._estimated.items()])

    @cached_property
    def rows(self) -> list[Row]:
        own: dict[str, list[Member]] = {key: [] for key in self.index}
        for member in self.plan.members:
            for key in member.ligands:
                own[key].append(member)
        row_of = self._row_in_network if self.plan.is_network else self._row_alone
        return [
            Row(ligand, UNKNOWN, 0, False, f"Not run. {ligand.fault}", ligand.notes)
            if ligand.fault
            else row_of(ligand, own[ligand.key])
            for ligand in self.plan.ligands
        ]

    def next_edge(self, can_go_on: Collection[str], running: Collection[str] = ()) -> Member | None:
        """The one whose next stretch most lowers, for its cost, the ligands' errors. None once all are met."""
        network = self.network
        members = [self._estimated[edge.first, edge.second] for edge in network.edges]
        if all(network.value(ligand).error <= self.tolerance for ligand in network.ligands):
            return None
        worth = {
            member.folder: gain / max(self.outcomes[member.folder].cost, 1)
            for member, gain in zip(members, network.gains())
            if member.folder in can_go_on
        }
        idle = [member for member in members if member.folder in worth and member.folder not in running]
        best = max(idle, key=lambda member: worth[member.folder], default=None)
        return best if best and worth[best.folder] >= _WORTH_A_PLACE * max(worth.values()) else None

    @cached_property
    def _estimated(self) -> dict[tuple[int, int], Member]:
        """The edges that have a value and an error."""
        begun = [member for member in self.plan.members if member.folder in self.outcomes and len(member.ligands) == 2]
        return {
            (self.index[member.ligands[0]], self.index[member.ligands[1]]): member
            for member in begun
            if math.isfinite(self.outcomes[member.folder].delta_g.value + self.outcomes[member.folder].delta_g.error)
        }

    def _row_alone(self, ligand: SeriesLigand, members: list[Member]) -> Row:
        outcome = self.outcomes.get(members[0].folder) if members else None
        if outcome is None:
            fault = members[0].fault if members else ""
            return Row(ligand, UNKNOWN, 0, False, f"Failed. {fault}" if fault else "Not begun.", ligand.notes)
        warnings = ligand.notes + outcome.warnings
        return Row(ligand, outcome.delta_g, outcome.steps, outcome.converged, outcome.verdict, warnings, outcome.log_p)

    def _row_in_network(self, ligand: SeriesLigand, members: list[Member]) -> Row:
        index = self.index[ligand.key]
        begun = [(member, self.outcomes[member.folder]) for member in members if member.folder in self.outcomes]
        failures = [f"The edge {self.name_of(member)} failed. {member.fault}" for member in members if member.fault]
        texts = [(self.name_of(member), text) for member, outcome in begun for text in outcome.warnings]
        common = [text for _, text in texts if all(text in outcome.warnings for outcome in self.outcomes.values())]
        warnings = [*dict.fromkeys(common), *(f"{name}: {text}" for name, text in texts if text not in common)]
        steps = max((outcome.steps for _, outcome in begun), default=0)
        if index not in self.network:
            if failures and len(failures) == len(members):
                return Row(ligand, UNKNOWN, 0, False, f"Failed. {failures[0]}", ligand.notes + failures[1:])
            lacking = "Not converged. Resume with more steps: no edge with an error bar joins it to the rest."
            return Row(ligand, UNKNOWN, steps, False, lacking if begun else "Not begun.", ligand.notes + failures)
        value = self.network.value(index)
        doubt = self._doubt_about(index, value, members)
        caveat = value.caveat or ("the run has not converged" if doubt and value.error <= self.tolerance else "")
        warnings = ligand.notes + failures + warnings
        verdict = f"Not converged. {doubt}" if doubt else "Converged, with a warning." if warnings else "Converged."
        return Row(ligand, dataclasses.replace(value, caveat=caveat), steps, not doubt, verdict, warnings)

    def _doubt_about(self, index: int, value: Estimate, members: list[Member]) -> str:
        """The next step and its reason; empty if the value can be believed."""
        for member in members:
            has_fault = member.fault or any(self.plan.ligands[self.index[key]].fault for key in member.ligands)
            outcome = self.outcomes.get(member.folder)
            if not has_fault and not (outcome and outcome.delta_g.supported):
                return f"Resume with more steps: the edge {self.name_of(member)} has not converged."
        if any(closure.is_open and index in closure.ligands for closure in self.network.closures):
            return "Check the poses and maps, and run longer: it is on a cycle that does not close."
        if value.caveat:
            return "Settle the other ligands first: the mean of the series rests on edges that are in doubt."
        if value.error > self.tolerance:
            longer = (value.error / self.tolerance) ** 2
            return f"Resume with about {longer:.1f} times the steps: its error is above {self.tolerance:.2g} kT."
        return ""
