"""A result in words, and as plain data."""

import math
import textwrap
from typing import Any

import numpy as np

from ..results.analysis import Analysis
from ..results.cycle import CycleAnalysis
from ..results.estimate import Estimate, scaled
from ..results.terms import Answer


def as_text(analysis: Analysis | CycleAnalysis) -> str:
    if isinstance(analysis, Analysis):
        table = table_of_terms(analysis.leg.answer, analysis) if analysis.info.leg else []
        return wrapped(overview(analysis) + table + verdict_lines(analysis))
    lines = table_of_terms(analysis.answer, analysis) + analysis.failures
    lines += [f"The {name} leg has not begun." for name in analysis.waiting]
    lines.append("Converged." if analysis.converged else "Not converged.")
    for name, leg in analysis.legs.items():
        lines += ["", f"The {name} leg", *overview(leg), *verdict_lines(leg)]
    return wrapped(lines)


def as_dict(analysis: Analysis | CycleAnalysis) -> dict[str, Any]:
    if isinstance(analysis, Analysis):
        return _run_dict(analysis)
    legs = analysis.legs.values()
    totals = {
        "steps": max(leg.info.steps for leg in legs),
        "samples": sum(leg.samples for leg in legs),
        "walkers": max(leg.info.walkers for leg in legs),
        "converged": analysis.converged,
        "warnings": analysis.warnings,
    }
    return totals | protocol_dict(analysis) | {"legs": {name: _run_dict(leg) for name, leg in analysis.legs.items()}}


def overview(analysis: Analysis) -> list[str]:
    run_data = analysis.run_data
    grid, info = run_data.rules.grid, run_data.info
    axes = " × ".join(f"{axis.name} ({axis.size})" for axis in grid.axes)
    length = f"{analysis.samples:,} samples"
    if info.time_step:
        each = f" in each of {analysis.info.walkers} walkers" if analysis.info.walkers > 1 else ""
        length = f"{info.steps:,} steps ({info.steps * info.time_step:,.6g} ps){each}, {length}"
    lines = [f"AWH over {axes}: {length}" + (f", {info.temperature:g} K." if info.temperature else ".")]
    if info.leg:
        return lines
    if len(grid.axes) == 1 and not grid.umbrellas:
        also = f" = {analysis.delta_f(unit='kJ/mol')}" if info.temperature and run_data.sampled[[0, -1]].all() else ""
        lines.append(f"F(last) − F(first): {analysis.delta_f()}{also}")
    elif run_data.sampled.any():
        values = analysis.free_energy().values
        lowest = grid.describe(int(np.nanargmin(values)))
        lines.append(f"The free energy is lowest at {lowest}, and rises by {np.nanmax(values):.1f} kT.")
    return lines


def verdict_lines(analysis: Analysis) -> list[str]:
    verdict, info = analysis.verdict, analysis.run_data.info
    lines = ["Converged." if verdict.converged else "Not converged."]
    for condition in verdict.conditions:
        advice = "" if condition.holds else f" {condition.advice}"
        lines.append(f"  {'ok' if condition.holds else 'NO'}  {condition.finding}{advice}".rstrip())
    if not analysis.run_data.has_errors:
        lines.append("  There is no error bar yet: that takes the final stage, and at least 4 round trips.")
    if analysis.run_data.shared.stage.initial:
        lines.append("  Its length cannot be foretold until the initial stage is over. Try five to ten times as long.")
    elif not verdict.converged and info.steps and verdict.longer > 1:
        more = float(f"{max(verdict.longer - 1, 0.2) * info.steps:.1g}")
        lines.append(f"  It needs about {more:,.0f} more {'steps' if info.time_step else 'samples'}.")
    lines += [f"Note: {text}" for text in info.changes]
    return lines + [f"Warning: {text}" for text in analysis.warnings]


def table_of_terms(answer: Answer, analysis: Analysis | CycleAnalysis) -> list[str]:
    rows = analysis.terms("kJ/mol") | {answer.name: analysis.delta_g("kJ/mol")}
    width = max(map(len, rows))
    lines = [answer.convention]
    for name, estimate in rows.items():
        cells = [
            f"{_cell(scaled(estimate, 1 / size, unit)):>26}" for size, unit in ((1, "kJ/mol"), (4.184, "kcal/mol"))
        ]
        lines.append(f"  {name:<{width}}{''.join(cells)}")
    return lines


def _cell(estimate: Estimate) -> str:
    if math.isnan(estimate.value):
        return "not sampled yet"
    error = "" if estimate.error == 0 else " ± ?" if math.isnan(estimate.error) else f" ± {estimate.error:.2f}"
    return f"{estimate.value:.2f}{error} {estimate.unit}"


def wrapped(lines: list[str]) -> str:
    return "\n".join(textwrap.fill(line, 110, subsequent_indent="      ") for line in lines)


def number(value: float) -> float | None:
    """JSON has no NaN."""
    return float(value) if math.isfinite(value) else None


def _run_dict(analysis: Analysis) -> dict[str, Any]:
    run_data, verdict = analysis.run_data, analysis.verdict
    data = {
        "steps": analysis.info.steps,
        "samples": analysis.samples,
        "walkers": analysis.info.walkers,
        "converged": analysis.converged,
        "stage": "initial" if run_data.shared.stage.initial else "final",
        "round_trips": analysis.run_data.round_trips,
        "lyapunov": number(analysis.verdict.lyapunov),
        "error_kt": number(verdict.error) if run_data.has_errors else None,
        "temperature": run_data.info.temperature,
        "reasons": [f"{c.finding} {c.advice}".strip() for c in verdict.conditions if not c.holds],
        "warnings": analysis.warnings,
        "setup": run_data.info.setup,
        "changes": run_data.info.changes,
    }
    if len(run_data.rules.grid.axes) == 1 and not run_data.rules.grid.umbrellas:
        difference = analysis.delta_f()
        data |= {"delta_f_kt": number(difference.value), "delta_f_error_kt": number(difference.error)}
    return data | (protocol_dict(analysis) if run_data.info.leg else {}) | {"settings": run_data.info.settings}


def protocol_dict(analysis: Analysis | CycleAnalysis) -> dict[str, Any]:
    total, terms = analysis.delta_g("kJ/mol"), analysis.terms("kJ/mol")
    listed = {name: {"value": number(term.value), "error": number(term.error)} for name, term in terms.items()}
    return {
        "delta_g": number(total.value),
        "delta_g_error": number(total.error),
        "unit": "kJ/mol",
        "terms": listed,
    }
