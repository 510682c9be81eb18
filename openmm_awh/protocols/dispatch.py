"""From a description to what runs it: one calculation, or a series of them."""

from typing import Any

from ..errors import InputError
from ..reporting.loading import load
from ..reporting.series.loading import holds_series
from .description import Description
from .runner import Calculation
from .series.calculation import SeriesCalculation


def calculate(description: Description) -> Any:
    """Run it, and load its result."""
    calculation = calculation_of(description)
    calculation.run()
    return load(calculation.folder)


def calculation_of(description: Description) -> Calculation | SeriesCalculation:
    molecules, folder = description.protocol.molecule_list(description), description.awh.output
    resumes_series = description.awh.resume and holds_series(folder)
    if molecules and (len(molecules) > molecules.per_run or resumes_series):
        return SeriesCalculation(molecules)
    if resumes_series:
        raise InputError(f"{folder} holds a series, and this job is a single calculation. Choose another output.")
    if description.series.given:
        raise InputError(
            f"{min(description.series.given)} would be ignored, since this job is a single calculation and no series. "
            "Leave it out."
        )
    return Calculation(description)
