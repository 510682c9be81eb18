"""A result in words, and as plain data."""

import math
import textwrap
from typing import TYPE_CHECKING, Any

import numpy as np

from .estimate import Estimate, scaled

if TYPE_CHECKING:
    from .result import Result


def overview(result: "Result") -> list[str]:
    evidence = result._evidence
    grid, info = evidence.rules.grid, evidence.info
    axes = " × ".join(f"{axis.name} ({axis.size})" for axis in grid.axes)
    length = f"{result.samples:,} samples"
    if info.time_step:
        each = f" in each of {result.walkers} walkers" if result.walkers > 1 else ""
        length = f"{info.steps:,} steps ({info.steps * info.time_step:,.6g} ps){each}, {length}"
    lines = [f"AWH over {axes}: {length}" + (f", {info.temperature:g} K." if info.temperature else ".")]
    if info.protocol:
        return lines
    if len(grid.axes) == 1 and not grid.umbrellas:
        also = f" = {result.delta_f(unit='kJ/mol')}" if info.temperature and evidence.sampled[[0, -1]].all() else ""
        lines.append(f"F(last) − F(first): {result.delta_f()}{also}")
    elif evidence.sampled.any():
        values = result.free_energy().values
        lowest = grid.describe(int(np.nanargmin(values)))
        lines.append(f"The free energy is lowest at {lowest}, and rises by {np.nanmax(values):.1f} kT.")
    return lines


def verdict_lines(result: "Result") -> list[str]:
    verdict, info = result._verdict, result._evidence.info
    lines = ["Converged." if verdict.converged else "Not converged."]
    for condition in verdict.conditions:
        advice = "" if condition.holds else f" {condition.advice}"
        lines.append(f"  {'ok' if condition.holds else 'NO'}  {condition.finding}{advice}".rstrip())
    if not result._evidence.has_errors:
        lines.append("  There is no error bar yet: that takes the final stage, and at least 4 round trips.")
    if result._evidence.shared.stage.initial:
        lines.append("  Its length cannot be foretold until the initial stage is over. Try five to ten times as long.")
    elif not verdict.converged and info.steps and verdict.longer > 1:
        more = float(f"{max(verdict.longer - 1, 0.2) * info.steps:.1g}")
        lines.append(f"  It needs about {more:,.0f} more {'steps' if info.time_step else 'samples'}.")
    return lines + [f"Warning: {text}" for text in result.warnings]


def table_of_terms(protocol: dict[str, Any], terms: dict[str, Estimate], total: Estimate) -> list[str]:
    """The estimates are in kJ/mol."""
    rows = terms | {protocol["total"]: total}
    width = max(map(len, rows))
    lines = [protocol["convention"]]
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


def as_dict(result: "Result") -> dict[str, Any]:
    evidence, verdict = result._evidence, result._verdict
    data = {
        "steps": result.steps,
        "samples": result.samples,
        "walkers": result.walkers,
        "converged": result.converged,
        "stage": "initial" if evidence.shared.stage.initial else "final",
        "round_trips": result.round_trips,
        "lyapunov": number(result.lyapunov),
        "error_kt": number(verdict.error) if evidence.has_errors else None,
        "temperature": evidence.info.temperature,
        "reasons": [f"{c.finding} {c.advice}".strip() for c in verdict.conditions if not c.holds],
        "warnings": result.warnings,
    }
    if len(evidence.rules.grid.axes) == 1 and not evidence.rules.grid.umbrellas:
        difference = result.delta_f()
        data |= {"delta_f_kt": number(difference.value), "delta_f_error_kt": number(difference.error)}
    return data | (protocol_dict(result) if evidence.info.protocol else {}) | {"settings": evidence.info.settings}


def protocol_dict(result: Any) -> dict[str, Any]:
    total, terms = result.delta_g("kJ/mol"), result.terms("kJ/mol")
    listed = {name: {"value": number(term.value), "error": number(term.error)} for name, term in terms.items()}
    return {
        "delta_g": number(total.value),
        "delta_g_error": number(total.error),
        "unit": "kJ/mol",
        "terms": listed,
    }
