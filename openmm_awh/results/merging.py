"""Independent repeats as one result."""

import copy
import dataclasses
import itertools
import math
import warnings
from typing import Any

import numpy as np
from scipy.special import stdtrit

from ..core.logspace import Array
from ..errors import AWHWarning, InputError
from .analysis import Analysis
from .cycle import CycleAnalysis, Repeats
from .estimate import independent_sum, scaled
from .identity import Identity, grid_identity
from .jackknife import disagreement
from .permeation import differing_kinetics
from .run_data import RunData

_FALSE_ALARMS = 0.01
_THE_SAME = "Two of these runs are the same, so they are not repeats. Give each its own seed."


def merge_analyses(repeats: list[Any]) -> Analysis | CycleAnalysis:
    cycles = [isinstance(repeat, CycleAnalysis) for repeat in repeats]
    if any(cycles) and not all(cycles):
        raise InputError("Some of these are whole cycles and some are single runs, so they are not repeats.")
    return _merge_cycles(repeats) if all(cycles) else _merge_runs(repeats)


def _merge_runs(results: list[Analysis]) -> Analysis:
    for number, result in enumerate(results, start=1):
        _check_fits(results[0].run_data, result, number)
    for one, other in itertools.combinations(results, 2):
        if np.array_equal(one.run_data.total.log_z, other.run_data.total.log_z) and one.run_data.total.samples:
            raise InputError(_THE_SAME)
    runs = [result.run_data for result in results]
    # The pool takes its grid's bias from the run that knows most, so that the order of the runs does not matter.
    lead = max(runs, key=lambda run: (not run.shared.stage.initial, run.sampled.sum(), run.samples))
    in_common = np.all([run.sampled & np.isfinite(run.total.log_z) for run in runs], axis=0)
    if not np.all([run.reached for run in runs], axis=0).any():
        raise InputError("These runs have sampled no state in common, so nothing ties them together.")
    histories = []
    for run in runs:
        offset = _log_scale(run, lead, in_common)
        histories += [dataclasses.replace(each, log_scale=each.log_scale + offset) for each in run.histories]
    info = copy.deepcopy(lead.info)
    info.walkers = sum(run.info.walkers for run in runs)
    info.steps = sum(run.info.steps * run.info.walkers for run in runs) // info.walkers
    info.failed_energies = sum(run.info.failed_energies for run in runs)
    info.failures = _disagreements(results)
    info.changes += differing_kinetics(runs)
    shared = dataclasses.replace(lead.shared, visited=np.sum([run.shared.visited for run in runs], axis=0))
    merged = Analysis(RunData(lead.rules, shared, histories, info, np.any([run.required for run in runs], axis=0)))
    _check_coverage(merged, runs)
    for text in info.failures:
        warnings.warn(text, AWHWarning, stacklevel=4)
    return merged


def _log_scale(run: RunData, lead: RunData, in_common: Array) -> float:
    """ln of the factor that gives each sample of a run the weight of one of the leading run's."""
    if not in_common.any():
        return 0.0
    gaps = lead.total.log_z[in_common] - run.total.log_z[in_common]
    weights = np.minimum(lead.total.weight, run.total.weight)[in_common]
    return float(np.average(gaps, weights=weights)) + math.log(run.total.samples / lead.total.samples)


def _check_coverage(merged: Analysis, runs: list[RunData]) -> None:
    """The block sums would take a run that never went somewhere for evidence that nothing is there."""
    if merged.states.stretches is not None:
        return
    for number, run in enumerate(runs, start=1):
        if run.shared.stage.initial or (merged.run_data.required & ~run.sampled).any():
            raise InputError(
                f"Run {number} has not settled on all the states that the others have. Such runs can be pooled only "
                "from their samples, which these lack or have over too many states. Extend it, or leave it out."
            )


def _merge_cycles(cycles: list[CycleAnalysis]) -> CycleAnalysis:
    """Each has chosen its own restraint, so only their answers can be pooled, and not their samples."""
    for number, cycle in enumerate(cycles, start=1):
        if not math.isfinite(cycle.delta_g().error):
            raise InputError(f"Run {number} has no error bar yet. Extend it, or leave it out.")
        _check_same_cycle(cycles[0], cycle, number)
    pairs, failures = list(itertools.combinations(enumerate((c.delta_g() for c in cycles), start=1), 2)), []
    for (i, one), (j, other) in pairs:
        gap = independent_sum([one, scaled(other, -1, other.unit)])
        if gap.value == 0:
            raise InputError(_THE_SAME)
        if abs(gap.value) > stdtrit(gap.degrees_of_freedom, 1 - _FALSE_ALARMS / 2 / len(pairs)) * gap.error:
            failures = [_disagree(i, j, abs(gap.value), abs(gap.value) / gap.error)]
    for text in failures:
        warnings.warn(text, AWHWarning, stacklevel=4)
    return Repeats(cycles, failures)


def _check_same_cycle(first: CycleAnalysis, other: CycleAnalysis, number: int) -> None:
    """The path through the states does not matter to the answer."""
    if list(first.terms()) != list(other.terms()):
        raise InputError(f"Run {number} differs from the first in its terms, so they are not repeats.")
    for mine, theirs in zip(first.legs.values(), other.legs.values()):
        conditions = [
            Identity(leg.info.identity.system, {"the temperature": leg.info.temperature}) for leg in (mine, theirs)
        ]
        _refuse_differences(conditions[0].obstacles_to_merging(conditions[1]), number)


def _refuse_differences(found: list[str], number: int) -> None:
    if found:
        raise InputError(f"Run {number} differs from the first, so they are not repeats: {'; '.join(found[:6])}.")


def _check_fits(first: RunData, result: Analysis, number: int) -> None:
    other = result.run_data
    if other.shared.stage.initial and not result.states.has_errors:
        raise InputError(f"Run {number} is still in its initial stage, and has no estimate yet. Leave it out.")
    mine, theirs = (data.info.identity | Identity(ensemble=grid_identity(data.rules.grid)) for data in (first, other))
    _refuse_differences(mine.obstacles_to_merging(theirs), number)
    if first.rules.observables != other.rules.observables or first.info.leg != other.info.leg:
        _refuse_differences(["their observables, terms or restraints differ"], number)


def _disagreements(results: list[Analysis]) -> list[str]:
    pairs = list(itertools.combinations([n for n, result in enumerate(results) if result.states.has_errors], 2))
    for i, j in pairs:
        gap, ratio = disagreement(results[i].states.free_energy, results[j].states.free_energy)
        freedom = sum(results[n].states.free_energy.degrees_of_freedom for n in (i, j))
        if ratio > stdtrit(freedom, 1 - _FALSE_ALARMS / 2 / len(pairs)):
            return [_disagree(i + 1, j + 1, gap, ratio)]
    return []


def _disagree(first: int, second: int, gap: float, ratio: float) -> str:
    return (
        f"Repeats {first} and {second} disagree by {gap:.2g} kT, which is {ratio:.1f} times their error. "
        "A slow variable that is not biased differs between them."
    )
