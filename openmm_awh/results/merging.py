"""Independent repeats as one result."""

import copy
import dataclasses
import itertools
import math
import warnings
from collections.abc import Iterable
from typing import Any

import numpy as np
from scipy.special import stdtrit

from ..errors import AWHWarning, InputError
from .cycle import Cycle, Repeats
from .estimate import independent_sum, scaled
from .evidence import Evidence
from .jackknife import disagreement
from .result import Result

_FALSE_ALARMS = 0.01
_THE_SAME = "Two of these runs are the same, so they are not repeats. Give each its own seed."
_MUST_MATCH = ("System's", "parameter ", "definition of")


def merge(results: Iterable[Any]) -> Any:
    """Pool repeats of one calculation, each weighted by its number of samples.

    If they disagree by more than their errors, this warns, and the pooled result does not count as converged.
    """
    results = list(results)
    if results and all(isinstance(result, Cycle) for result in results):
        return _merge_cycles(results)
    if not results or not all(isinstance(result, Result) for result in results):
        raise InputError("merge takes the results of repeats of one calculation, as [load(f) for f in folders] gives.")
    first = results[0]._evidence
    for number, result in enumerate(results, start=1):
        _check_fits(first, result._evidence, number)
    for one, other in itertools.combinations(results, 2):
        if np.array_equal(one._evidence.total.log_z, other._evidence.total.log_z):
            raise InputError(_THE_SAME)
    shared = np.all([result._evidence.sampled for result in results], axis=0) & first.required
    if not shared.any():
        raise InputError("These runs have sampled no state in common, so nothing ties them together.")
    tracks = []
    for result in results:
        total = result._evidence.total
        offset = np.mean((first.total.log_z - total.log_z)[shared]) + math.log(total.samples / first.total.samples)
        tracks += [dataclasses.replace(t, log_scale=t.log_scale + offset) for t in result._evidence.tracks]
    info = copy.deepcopy(first.info)
    info.walkers = sum(result.walkers for result in results)
    info.steps = sum(result.steps * result.walkers for result in results) // info.walkers
    info.failed_energies = sum(result._evidence.info.failed_energies for result in results)
    info.failures = _disagreements(results)
    for text in info.failures:
        warnings.warn(text, AWHWarning, stacklevel=2)
    return Result(Evidence(first.rules, first.shared, tracks, info))


def _merge_cycles(cycles: list[Cycle]) -> Cycle:
    """Each has chosen its own restraint, so only their answers can be pooled, and not their samples."""

    def nature(cycle: Cycle) -> list[Any]:
        settings = (leg._evidence.info.settings.items() for leg in cycle.legs.values())
        kept = [{k: v for k, v in each if k.startswith((*_MUST_MATCH[:2], "temperature"))} for each in settings]
        return [kept, list(cycle.terms())]

    for number, cycle in enumerate(cycles, start=1):
        if not math.isfinite(cycle.delta_g().error):
            raise InputError(f"Run {number} has no error bar yet. Extend it, or leave it out.")
        if nature(cycle) != nature(cycles[0]):
            raise InputError(f"Run {number} differs from the first in its System, conditions or terms.")
    pairs, failures = list(itertools.combinations(enumerate((c.delta_g() for c in cycles), start=1), 2)), []
    for (i, one), (j, other) in pairs:
        gap = independent_sum([one, scaled(other, -1, other.unit)])
        if gap.value == 0:
            raise InputError(_THE_SAME)
        if abs(gap.value) > stdtrit(gap.degrees_of_freedom, 1 - _FALSE_ALARMS / 2 / len(pairs)) * gap.error:
            failures = [_disagree(i, j, abs(gap.value), abs(gap.value) / gap.error)]
    for text in failures:
        warnings.warn(text, AWHWarning, stacklevel=3)
    return Repeats(cycles, failures)


def _check_fits(first: Evidence, other: Evidence, number: int) -> None:
    if other.shared.stage.initial:
        raise InputError(f"Run {number} is still in its initial stage, so it has nothing to add. Leave it out.")
    same = {
        "grid": first.rules.grid.axes == other.rules.grid.axes,
        "temperature": first.info.temperature == other.info.temperature,
        "observables": first.rules.observables == other.rules.observables,
        "interval": first.info.interval == other.info.interval,
        "restraint": first.info.protocol == other.info.protocol,
    }
    for key in first.info.settings | other.info.settings:
        if key.startswith(_MUST_MATCH):
            same[key] = first.info.settings.get(key) == other.info.settings.get(key)
    for name in (name for name, agrees in same.items() if not agrees):
        raise InputError(f"Run {number} differs from the first in its {name}, so they are not repeats.")


def _disagreements(results: list[Result]) -> list[str]:
    pairs = list(itertools.combinations([n for n, result in enumerate(results) if result._evidence.has_errors], 2))
    for i, j in pairs:
        gap, ratio = disagreement(results[i]._free_energy, results[j]._free_energy)
        freedom = sum(results[n]._free_energy.degrees_of_freedom for n in (i, j))
        if ratio > stdtrit(freedom, 1 - _FALSE_ALARMS / 2 / len(pairs)):
            return [_disagree(i + 1, j + 1, gap, ratio)]
    return []


def _disagree(first: int, second: int, gap: float, ratio: float) -> str:
    return (
        f"Repeats {first} and {second} disagree by {gap:.2g} kT, which is {ratio:.1f} times their error. "
        "A slow variable that is not biased differs between them."
    )
