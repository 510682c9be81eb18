"""The public ways to a result: from a run folder, and from repeats."""

import os
from collections.abc import Iterable
from typing import Any

from ..errors import InputError
from ..results.analysis import Analysis
from ..results.cycle import CycleAnalysis
from ..results.merging import merge_analyses
from ..storage.loading import load_analysis
from .cycle import Cycle
from .result import Result


def load(folder: str | os.PathLike[str]) -> Any:
    """The `Result` of a finished, running or killed run, as of its last checkpoint.

    The folder of a binding calculation gives a `Cycle`, which holds a `Result` for each leg.
    """
    return _for_users(load_analysis(folder))


def merge(results: Iterable[Any]) -> Any:
    """Pool repeats of one calculation, each weighted by its number of samples.

    If they disagree by more than their errors, this warns, and the pooled result does not count as converged.
    """
    results = list(results)
    if not results or not all(isinstance(result, Result | Cycle) for result in results):
        raise InputError("merge takes the results of repeats of one calculation, as [load(f) for f in folders] gives.")
    return _for_users(merge_analyses([result._analysis for result in results]))


def _for_users(analysis: Analysis | CycleAnalysis) -> Result | Cycle:
    return Cycle(analysis) if isinstance(analysis, CycleAnalysis) else Result(analysis)
