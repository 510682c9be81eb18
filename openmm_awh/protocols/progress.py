"""A progress bar on a terminal, and a plain line now and then anywhere else."""

import sys
import time

from tqdm import tqdm

from ..sampling.run import Run

_FIRST_LINE, _LONGEST_SILENCE = 2.0, 300.0  # seconds


def say(text: str) -> None:
    print(text, file=sys.stderr, flush=True)


class ProgressDisplay:
    def __init__(self, label: str, run: Run, total: int) -> None:
        self._label, self._total, self._first = label, total, run.steps
        self._began, self._due = time.monotonic(), _FIRST_LINE
        layout = "{desc} {percentage:3.0f}%|{bar}| {remaining} left{postfix}"
        self._bar = tqdm(desc=label, total=total, initial=run.steps, bar_format=layout) if sys.stderr.isatty() else None

    def show(self, run: Run, last: bool = False) -> None:
        seconds, done = time.monotonic() - self._began, run.steps - self._first
        if self._bar is None and not (done and (last or seconds >= self._due)):
            return
        stage = run.engine.shared.stage
        speed = done * (run.info.time_step or 0.0) * run.team.size * 86.4 / max(seconds, 1e-9)
        where = f"exploring (range covered {len(stage.coverings)} times)" if stage.initial else "refining"
        status = f"{where}, {speed:,.1f} ns/day"
        if self._bar is not None:
            self._bar.set_postfix_str(status, refresh=False)
            self._bar.update(run.steps - self._bar.n)
            if last:
                self._bar.close()
            return
        left = tqdm.format_interval(max(0, self._total - run.steps) * seconds / done)
        say(f"{self._label}: step {run.steps:,} of {self._total:,}, {status}, {left} left")
        self._due = seconds + min(seconds, _LONGEST_SILENCE)
