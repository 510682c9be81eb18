"""Ending a run once its verdict holds.

A run that stopped the first time its error looked small would favour errors that are too small by chance. So
the verdict is asked for at widely spaced times, and has to hold at several of them in a row.
"""

import math
from collections.abc import Callable

from ..core.adaptation import Adaptation
from ..results.analysis import Analysis
from ..results.run_data import RunInfo
from ..results.verdict import ROUND_TRIPS
from ..storage.checkpoint import Progress

_GROWTH = 1.2
_IN_A_ROW = 3


def is_enough(analysis: Analysis) -> bool:
    """Walkers from one start need time to differ. So each half of a team gets as many round trips as a lone run."""
    halves = min(analysis.info.walkers, 2)
    return analysis.run_data.round_trips >= halves * ROUND_TRIPS and analysis.converged


class ToleranceWatch:
    def __init__(self, progress: Progress, info: RunInfo, earlier_tolerance: float | None) -> None:
        self._progress, self._is_on = progress, info.tolerance is not None
        if info.tolerance != earlier_tolerance:
            progress.next_check = progress.checks_passed = 0

    @property
    def is_done(self) -> bool:
        return self._progress.checks_passed >= _IN_A_ROW

    def is_due(self, shared: Adaptation) -> bool:
        is_time = not shared.stage.initial and shared.updates >= self._progress.next_check
        return self._is_on and is_time and not self.is_done

    def judge(self, shared: Adaptation, verdict: Callable[[], bool]) -> None:
        self._progress.checks_passed = self._progress.checks_passed + 1 if verdict() else 0
        self._progress.next_check = math.ceil(_GROWTH * shared.updates)
