"""From the folder of a series to its analysis."""

import os
from pathlib import Path

from ...errors import InputError, RunError
from ...results.cycle import CycleAnalysis
from ...results.series import Outcome, SeriesAnalysis, SeriesPlan
from ...storage.folder import SERIES
from ...storage.loading import load_analysis
from ...storage.series_file import checkpoints_in, read_outcome, read_plan
from ..summary import headline, log_p

NO_MERGING = "A series cannot be merged. Merge the repeats of one molecule or edge, from the folders under runs."


def holds_series(folder: str | os.PathLike[str]) -> bool:
    return (Path(folder).expanduser() / SERIES).exists()


def load_series(folder: str | os.PathLike[str]) -> SeriesAnalysis:
    path = Path(folder).expanduser().resolve()
    plan = read_plan(path)
    return SeriesAnalysis(plan, outcomes_of(plan, path))


def outcomes_of(plan: SeriesPlan, folder: Path) -> dict[str, Outcome]:
    """A member that cannot be read gets that as its fault."""
    outcomes = {}
    for member in plan.members:
        if checkpoints_in(folder / member.folder):
            try:
                outcomes[member.folder] = read_outcome(folder / member.folder) or outcome_of(folder / member.folder)
            except (InputError, RunError) as error:
                member.fault = member.fault or str(error)
    return outcomes


def outcome_of(folder: Path) -> Outcome:
    analysis = load_analysis(folder)
    if isinstance(analysis, CycleAnalysis):
        legs, answer = list(analysis.legs.values()), analysis.answer
    else:
        legs, answer = [analysis], analysis.leg.answer
    return Outcome(
        analysis.delta_g(),
        analysis.converged,
        max(leg.info.steps for leg in legs),
        legs[0].info.steps * legs[0].info.walkers,
        answer.name,
        answer.convention,
        headline(analysis).replace("a warning below", "a warning"),
        analysis.warnings,
        log_p(analysis),
    )
