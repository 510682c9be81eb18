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
from .series.loading import NO_MERGING, holds_series, load_series
from .series.result import Series


def load(folder: str | os.PathLike[str]) -> Any:
    """The `Result` of a finished, running or killed run, as of its last checkpoint.

    The folder of a binding calculation gives a `Cycle`, which holds a `Result` for each leg. That of many
    molecules gives a `Series`.

    Parameters
    ----------
    folder
        The `output` of the run. Nothing in it is changed.

    Examples
    --------
    >>> import openmm
    >>> from openmm_awh import AWHSampler, Distance, Umbrella, load
    >>> system = openmm.System()
    >>> _ = system.addParticle(12), system.addParticle(12)
    >>> integrator = openmm.LangevinMiddleIntegrator(300, 5, 0.004)
    >>> context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("Reference"))
    >>> context.setPositions([[0, 0, 0], [0.3, 0, 0]])
    >>> _ = AWHSampler(context, Umbrella(Distance(0, 1), 0.2, 0.6), output="run").run(2000)
    >>> load("run").steps
    2000
    """
    return Series(load_series(folder)) if holds_series(folder) else _for_users(load_analysis(folder))


def merge(results: Iterable[Any]) -> Any:
    """Pool independent repeats of one calculation.

    The samples of all runs go into one estimate, so each run counts where it has been and nowhere else. Cycles
    each choose their own restraint, so their answers are averaged instead: ΔG = Σ n_i ΔG_i / Σ n_i, for n_i samples.
    If the repeats disagree by more than their errors, this warns, and the pooled result does not count as converged.

    Parameters
    ----------
    results
        A `Result` or a `Cycle` of each repeat.

    Examples
    --------
    >>> import numpy as np
    >>> from openmm_awh import Bias, merge
    >>> def repeat(seed):
    ...     rng, bias, state = np.random.default_rng(seed), Bias(3, seed=seed), 0
    ...     for _ in range(2000):
    ...         state = bias.sample((state + rng.normal() - np.arange(3)) ** 2 / 2)
    ...     return bias.result()
    >>> merge([repeat(1), repeat(2)]).samples
    4000
    """
    results = list(results)
    if any(isinstance(result, Series) for result in results):
        raise InputError(NO_MERGING)
    if not results or not all(isinstance(result, Result | Cycle) for result in results):
        raise InputError("merge takes the results of repeats of one calculation, as [load(f) for f in folders] gives.")
    return _for_users(merge_analyses([result._analysis for result in results]))


def _for_users(analysis: Analysis | CycleAnalysis) -> Result | Cycle:
    return Cycle(analysis) if isinstance(analysis, CycleAnalysis) else Result(analysis)
