"""Which member of a series runs next, and how far."""

from collections import Counter
from collections.abc import Collection

from ...results.series import Member, Outcome, SeriesAnalysis, SeriesPlan

_FIRST_STRETCH = 1.0  # kT: an edge first runs only until its error can be believed, and is below this
_TIGHTER = 0.95  # a run that is asked for a new tolerance goes on for about half its length, or more
_TRIES = 3  # in a row without progress, of a member whose process is killed


class Pacing:
    def __init__(self, plan: SeriesPlan, outcomes: dict[str, Outcome], runnable: list[Member], steps: str) -> None:
        """`steps` is that of the job, in words. It limits every member."""
        self.plan, self.outcomes, self._steps = plan, outcomes, steps
        self._runnable, self._deaths = runnable, Counter[str]()
        self._stuck: set[str] = set()
        self._first_tolerance = plan.tolerance and max(plan.tolerance, _FIRST_STRETCH if plan.is_network else 0)
        self.waiting = [member for member in runnable if not self._has_had_first_stretch(member)]

    def next(self, running: Collection[str]) -> tuple[Member, float | None] | None:
        """With its tolerance in kT. None if there is nothing to start now."""
        if self.waiting:
            return self.waiting.pop(0), self._first_tolerance
        if not (self.plan.is_network and self.plan.tolerance):
            return None
        can_go_on = {member.folder for member in self._runnable if not self._is_at_limit(member)} - self._stuck
        member = SeriesAnalysis(self.plan, self.outcomes).next_edge(can_go_on, running)
        return (member, _TIGHTER * self.outcomes[member.folder].delta_g.error) if member else None

    def ended(self, member: Member, outcome: Outcome | None) -> None:
        if not self._takes_in(member, outcome):
            self._stuck.add(member.folder)

    def killed(self, member: Member, outcome: Outcome | None, reason: str) -> None:
        """It goes on from its checkpoint, unless it is killed again and again before the next one."""
        self._deaths[member.folder] = 0 if self._takes_in(member, outcome) else self._deaths[member.folder] + 1
        if self._deaths[member.folder] >= _TRIES:
            member.fault = f"{reason} That happened {_TRIES} times without a new checkpoint."
        elif not self._has_had_first_stretch(member):
            self.waiting.insert(0, member)

    def _takes_in(self, member: Member, outcome: Outcome | None) -> bool:
        """Returns whether the member has made progress."""
        earlier = self.outcomes.get(member.folder)
        if outcome is None:
            return False
        self.outcomes[member.folder] = outcome
        return earlier is None or (outcome.cost, outcome.steps) != (earlier.cost, earlier.steps)

    def _is_at_limit(self, member: Member) -> bool:
        return member.folder in self.outcomes and self.outcomes[member.folder].is_complete_for == self._steps

    def _has_had_first_stretch(self, member: Member) -> bool:
        outcome = self.outcomes.get(member.folder)
        if outcome is None or member.fault:
            return False
        is_met = self._first_tolerance and outcome.delta_g.supported and outcome.delta_g.error <= self._first_tolerance
        return self._is_at_limit(member) or bool(is_met and (self.plan.is_network or outcome.converged))
