"""When the walkers look at the clock. They agree on all that depends on it, and it never touches the numbers."""

import time

import numpy as np

from ..core.team import Team

_POLL_SECONDS = 0.25


class Poll:
    """Counts samples, so that all walkers poll at the same one."""

    def __init__(self, team: Team, checkpoint_interval: float) -> None:
        self._team, self._wait = team, min(_POLL_SECONDS, checkpoint_interval / 2)
        self._every, self._left, self._polled_at = 1, 1, time.monotonic()

    def is_due(self) -> bool:
        """Call it once for each sample."""
        self._left -= 1
        return self._left <= 0

    def agree(self, wants_to_stop: bool, wants_to_save: bool) -> tuple[bool, bool]:
        """Each holds if any walker wants it."""
        now = time.monotonic()
        stop, save, seconds = self._team.sum(np.array([wants_to_stop, wants_to_save, now - self._polled_at], float))
        wanted = self._every * self._wait * self._team.size / max(seconds, 1e-9)
        self._left = self._every = int(max(1, min(wanted, 2 * self._every)))
        self._polled_at = now
        return bool(stop), bool(save)
