"""A result in words, and as plain data."""

import math
import textwrap
from dataclasses import replace
from typing import Any

import numpy as np

from ..results.analysis import Analysis
from ..results.answers import Answers
from ..results.cycle import CycleAnalysis
from ..results.estimate import Estimate, scaled
from ..results.terms import TRANSFER, Answer
from .answers import answer_data, answer_lines

_WIDTH = 110


def as_text(analysis: Analysis | CycleAnalysis) -> str:
    """The verdict and what to do about it, then the answer, and then the reasons."""
    if isinstance(analysis, Analysis):
        answer = table_of_terms(analysis.leg.answer, analysis) if analysis.info.leg else findings(analysis)
        return wrapped([headline(analysis), *answer, *details(analysis)])
    lines = [headline(analysis), *table_of_terms(analysis.answer, analysis)]
    for name, leg in analysis.legs.items():
        lines += ["", f"The {name} leg", *details(leg)]
    return wrapped(lines)


def headline(analysis: Analysis | CycleAnalysis) -> str:
    if analysis.converged:
        return "Converged, with a warning below." if analysis.warnings else "Converged."
    if isinstance(analysis, Analysis):
        return f"Not converged. {next_step(analysis)}"
    steps = [f"Resume the run: the {name} leg has not begun." for name in analysis.waiting]
    steps += [f"The {name} leg: {next_step(leg)}" for name, leg in analysis.legs.items() if not leg.converged]
    return " ".join(["Not converged.", *analysis.failures, *steps])


def next_step(analysis: Analysis) -> str:
    verdict, info = analysis.verdict, analysis.info
    failed = [condition for condition in verdict.conditions if not condition.holds]
    if analysis.run_data.shared.stage.initial:
        return "Resume the run, and make it five to ten times as long. It is too early to tell how long it needs."
    needs_a_change = [condition.advice for condition in failed if condition.longer == 1]
    if needs_a_change:
        return needs_a_change[0]
    more = float(f"{max(verdict.longer - 1, 0.2) * max(info.steps, 100):.1g}")
    each = " of each walker" if info.walkers > 1 else ""
    return f"Resume the run for about {more:,.0f} more {'steps' if info.time_step else 'samples'}{each}."


def as_dict(analysis: Analysis | CycleAnalysis) -> dict[str, Any]:
    if isinstance(analysis, Analysis):
        return _run_dict(analysis)
    legs = analysis.legs.values()
    totals = {
        "steps": max(leg.info.steps for leg in legs),
        "samples": sum(leg.samples for leg in legs),
        "walkers": max(leg.info.walkers for leg in legs),
        "converged": analysis.converged,
        "early": any(leg.run_data.is_early for leg in legs),
        "warnings": analysis.warnings,
    }
    return totals | protocol_dict(analysis) | {"legs": {name: _run_dict(leg) for name, leg in analysis.legs.items()}}


def findings(analysis: Analysis) -> list[str]:
    grid, info, known = analysis.grid, analysis.info, analysis.states.known
    if len(grid.axes) == 1 and not grid.umbrellas:
        change = analysis.delta_f()
        if not (info.temperature and known[[0, -1]].all()):
            return [f"F(last) − F(first): {change}"]
        return [f"F(last) − F(first): {replace(change, caveat='')} = {analysis.delta_f(unit='kJ/mol')}"]
    if not known.any():
        return []
    values = analysis.states.solution.values
    lowest = grid.describe(int(np.nanargmin(values)))
    span = f"The free energy is lowest at {lowest}, and rises by {np.ptp(values[known]):.1f} kT from there."
    answers = Answers(analysis)
    return answer_lines(answers) if len(answers.basins.basins) > 1 else [span, *answer_lines(answers)]


def details(analysis: Analysis) -> list[str]:
    lines = [extent(analysis), *(f"  {label}: {text}" for label, text in analysis.info.setup.items()), "Checks:"]
    advised = set()
    for condition in analysis.verdict.conditions:
        advice = "" if condition.holds or condition.advice in advised else condition.advice
        advised.add(advice)
        lines.append(f"  {'ok' if condition.holds else 'NO'}  {condition.finding} {advice}".rstrip())
    if not analysis.states.has_errors:
        lines.append("There is no error bar yet. The run must first cover its whole range.")
    elif analysis.run_data.is_early:
        lines.append("This is an early estimate. Its error can be three times too small, and slow variables go unseen.")
    lines += [f"Note: {text}" for text in analysis.info.changes]
    return lines + [f"Warning: {text}" for text in analysis.warnings]


def extent(analysis: Analysis) -> str:
    info = analysis.info
    axes = [f"{a.name} ({a.size} {'windows' if a.is_umbrella else 'states'})" for a in analysis.grid.axes]
    length = f"{analysis.samples:,} samples"
    if info.time_step:
        each = f" in each of {info.walkers} walkers" if info.walkers > 1 else ""
        length = f"{info.steps:,} steps ({info.steps * info.time_step:,.6g} ps){each}, {length}"
    return f"AWH over {' × '.join(axes)}: {length}" + (f", {info.temperature:g} K." if info.temperature else ".")


def table_of_terms(answer: Answer, analysis: Analysis | CycleAnalysis) -> list[str]:
    rows = analysis.terms("kJ/mol") | {answer.name: analysis.delta_g("kJ/mol")}
    width = max(map(len, rows))
    lines = [answer.convention]
    for name, estimate in rows.items():
        cells = [
            f"{_cell(scaled(estimate, 1 / size, unit)):>26}" for size, unit in ((1, "kJ/mol"), (4.184, "kcal/mol"))
        ]
        lines.append(f"  {name:<{width}}{''.join(cells)}")
    if (partition := log_p(analysis)) is not None:
        lines.append(f"  {'log P':<{width}}{_cell(partition).rstrip():>19}")
    caveat = rows[answer.name].caveat
    return lines + ([f"  Do not rely on this yet ({caveat})."] if caveat else [])


def log_p(analysis: Analysis | CycleAnalysis) -> Estimate | None:
    """Of a transfer between two solvents."""
    if isinstance(analysis, CycleAnalysis) and analysis.answer.name == TRANSFER:
        return scaled(analysis.delta_g("kT"), -1 / math.log(10), "")
    return None


def _cell(estimate: Estimate) -> str:
    if math.isnan(estimate.value):
        return "not sampled yet"
    error = "" if estimate.error == 0 else " ± ?" if math.isnan(estimate.error) else f" ± {estimate.error:.2f}"
    return f"{estimate.value:.2f}{error} {estimate.unit}"


def wrapped(lines: list[str]) -> str:
    return "\n".join(textwrap.fill(line, _WIDTH, subsequent_indent="      ") for line in lines)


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
        "error_kt": number(verdict.error) if analysis.states.has_errors else None,
        "early": run_data.is_early,
        "next_step": None if analysis.converged else next_step(analysis),
        "temperature": run_data.info.temperature,
        "reasons": [f"{c.finding} {c.advice}".strip() for c in verdict.conditions if not c.holds],
        "warnings": analysis.warnings,
        "setup": run_data.info.setup,
        "changes": run_data.info.changes,
    }
    if len(run_data.rules.grid.axes) == 1 and not run_data.rules.grid.umbrellas:
        difference = analysis.delta_f()
        data |= {"delta_f_kt": number(difference.value), "delta_f_error_kt": number(difference.error)}
    data |= protocol_dict(analysis) if run_data.info.leg else answer_data(Answers(analysis))
    return data | {"settings": run_data.info.settings}


def protocol_dict(analysis: Analysis | CycleAnalysis) -> dict[str, Any]:
    total, terms = analysis.delta_g("kJ/mol"), analysis.terms("kJ/mol")
    listed = {name: {"value": number(term.value), "error": number(term.error)} for name, term in terms.items()}
    partition = log_p(analysis)
    transfer = {"log_p": number(partition.value), "log_p_error": number(partition.error)} if partition else {}
    return transfer | {
        "delta_g": number(total.value),
        "delta_g_error": number(total.error),
        "unit": "kJ/mol",
        "terms": listed,
    }
