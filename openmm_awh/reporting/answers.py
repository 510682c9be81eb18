"""The basins, barriers and permeability of a run, in words and as plain data."""

import math
from dataclasses import replace
from typing import Any

from ..core.grid import Axis
from ..errors import InputError
from ..results.answers import Answers
from ..results.basins import LowestPath
from ..results.estimate import Estimate

_WAYPOINTS = 7
_THINNEST_BILAYER = 3.0  # nm


def answer_lines(answers: Answers) -> list[str]:
    lines = _basin_lines(answers)
    if answers.asymmetry is not None:
        verdict = "So the system is not symmetric, or the run has not converged." if answers.asymmetry.is_clear else ""
        lines.append(f"{answers.asymmetry} {verdict}".strip())
    try:
        if not _is_of_a_membrane(answers):
            return lines
    except InputError as refusal:
        return [*lines, str(refusal)]
    friction = answers.analysis.info.settings.get("integrator's friction")
    lines.append(
        f"Permeability: {answers.permeability}" + (f", at a Langevin friction of {friction}/ps." if friction else "")
    )
    return lines + [f"  {text}" for text in answers.permeation.doubts + answers.permeation.remarks]


def answer_data(answers: Answers) -> dict[str, Any]:
    """Places are in nm and radians."""
    found, names = answers.basins, [axis.name for axis in answers.analysis.grid.axes]
    if not found.basins:
        return {}
    data: dict[str, Any] = {"basins": [], "barriers": []}
    for basin in found.basins:
        place = {"at": dict(zip(names, basin.place)), "at_edge": basin.is_at_edge}
        data["basins"].append(place | _in_kt("free_energy", basin.free_energy))
    for barrier in found.barriers:
        place = {"basins": [number + 1 for number in barrier.basins], "at": dict(zip(names, barrier.place))}
        data["barriers"].append(place | _in_kt("forward", barrier.heights[0]) | _in_kt("backward", barrier.heights[1]))
    if found.path is not None:
        data["lowest_path"] = [
            {"at": dict(zip(names, place))} | _in_kt("free_energy", Estimate(value, error))
            for place, value, error in zip(found.path.places.tolist(), found.path.values, found.path.errors)
        ]
    if answers.asymmetry is not None and math.isfinite(answers.asymmetry.size):
        data |= {"asymmetry_kt": answers.asymmetry.size, "asymmetry_allowed_kt": answers.asymmetry.allowed}
    try:
        if _is_of_a_membrane(answers):
            estimate, permeation = answers.permeability, answers.permeation
            data["permeability"] = {"value": estimate.value, "error": estimate.error, "unit": estimate.unit}
            data["permeability"] |= {"caveat": estimate.caveat, "warnings": permeation.doubts + permeation.remarks}
    except InputError as refusal:
        data["permeability"] = {"value": None, "error": None, "warnings": [str(refusal)]}
    return data


def _is_of_a_membrane(answers: Answers) -> bool:
    """A position around zero, either long enough to span a bilayer or with the same level at both ends."""
    if answers.asymmetry is None:
        return False
    axis = answers.analysis.grid.axes[0]
    is_long = axis.stop - axis.start >= _THINNEST_BILAYER
    try:
        return math.isfinite(answers.permeability.value) and (is_long or not answers.permeation.uneven_ends)
    except InputError:
        if is_long:
            raise
        return False


def _in_kt(name: str, estimate: Estimate) -> dict[str, float]:
    return {f"{name}_kt": float(estimate.value), f"{name}_error_kt": float(estimate.error)}


def _basin_lines(answers: Answers) -> list[str]:
    found, axes = answers.basins, answers.analysis.grid.axes
    if len(found.basins) < 2:
        return []
    caveat = answers.analysis.verdict.caveat
    lines = ["Basins, each with the free energy of all of it" + (f" ({caveat}):" if caveat else ":")]
    for number, basin in enumerate(found.basins, start=1):
        edge = ", at the edge of the range" if basin.is_at_edge else ""
        free_energy = _energy(basin.free_energy, caveat) if number > 1 else "0 kT"
        lines.append(f"  {number}  {_place(basin.place, axes)}{edge}: {free_energy}")
    lines.append("Barriers, each above the lowest point of the basin that is left:")
    for barrier in found.barriers:
        (one, other), (forth, back) = barrier.basins, (_energy(height, caveat) for height in barrier.heights)
        lines.append(f"  {one + 1} → {other + 1} over {_place(barrier.place, axes)}: {forth}; back, {back}")
    return lines + ([] if found.path is None else _path_lines(found.path, axes))


def _path_lines(path: LowestPath, axes: list[Axis]) -> list[str]:
    last = len(path.values) - 1
    shown = {round(last * k / (_WAYPOINTS - 1)) for k in range(_WAYPOINTS)} | {int(path.values.argmax())}
    lines = ["The lowest path from basin 1 to basin 2:"]
    for k in sorted(shown):
        lines.append(
            f"  {_place(path.places[k], axes)}: {Estimate(path.values[k], path.errors[k], 'kT') if k else '0 kT'}"
        )
    return lines


def _energy(estimate: Estimate, stated_caveat: str) -> str:
    return str(replace(estimate, unit="kT", caveat="" if estimate.caveat == stated_caveat else estimate.caveat))


def _place(values: Any, axes: list[Axis]) -> str:
    return ", ".join(
        f"{axis.name} = {round(math.degrees(value))} deg"
        if axis.unit == "rad"
        else f"{axis.name} = {value:.3g} {axis.unit}".strip()
        for axis, value in zip(axes, values)
    )
