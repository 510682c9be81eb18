"""A series as text, as CSV and as plain data."""

import csv
import io
import math
import textwrap
from typing import Any

from ...results.estimate import Estimate
from ...results.network import Closure
from ...results.series import UNKNOWN, Member, Row, SeriesAnalysis
from ..summary import number
from .agreement import agreement_of

_WIDTH, _WIDEST_NAME = 110, 40
_KCAL = 4.184  # kJ
_FORMULA_SIGNS = ("=", "+", "-", "@")  # with which a spreadsheet would run a cell


def headline(analysis: SeriesAnalysis) -> str:
    rows = analysis.rows
    if analysis.converged:
        return f"Converged: all {len(rows)} molecules."
    done = sum(row.converged for row in rows)
    return f"Not converged: {done} of {len(rows)} molecules are done. Each of the others says what to do next."


def quantity(analysis: SeriesAnalysis) -> str:
    return next((outcome.quantity for outcome in analysis.outcomes.values()), "ΔG")


def convention(analysis: SeriesAnalysis) -> str:
    if analysis.plan.is_network:
        return f"Each {quantity(analysis)} is the ligand's own value minus the mean of the series."
    return next((outcome.convention for outcome in analysis.outcomes.values()), "")


def cell(estimate: Estimate | None) -> str:
    if estimate is None or math.isnan(estimate.value):
        return "–"
    return f"{estimate.value:.2f} ± " + ("?" if math.isnan(estimate.error) else f"{estimate.error:.2f}")


def columns(analysis: SeriesAnalysis) -> dict[str, list[str]]:
    """The numbers of the table, as they are shown."""
    rows = analysis.rows
    shown = {unit: [cell(analysis.in_unit(row.delta_g, unit)) for row in rows] for unit in ("kJ/mol", "kcal/mol")}
    if any(row.log_p for row in rows):
        shown["log P"] = [cell(row.log_p) for row in rows]
    if any(row.ligand.measured is not None for row in rows):
        measured = [row.ligand.measured for row in rows]
        shown["measured, kcal/mol"] = ["–" if value is None else f"{value / _KCAL:.2f}" for value in measured]
    return shown | {"steps": [f"{row.steps:,}" for row in rows]}


def state_of(analysis: SeriesAnalysis, member: Member) -> str:
    """An edge is judged without its own tolerance, which only paces it."""
    outcome = analysis.outcomes.get(member.folder)
    if outcome is None:
        return f"Failed. {member.fault}" if member.fault else "Not begun."
    return "Converged." if outcome.delta_g.supported else outcome.verdict


def edge_value(analysis: SeriesAnalysis, member: Member, unit: str) -> Estimate:
    outcome = analysis.outcomes.get(member.folder)
    return analysis.in_unit(outcome.delta_g if outcome else UNKNOWN, unit)


def names_around(analysis: SeriesAnalysis, closure: Closure) -> list[str]:
    return [analysis.plan.ligands[index].name for index in closure.ligands]


def remarks(analysis: SeriesAnalysis) -> list[str]:
    """What concerns more than one row."""
    closures = analysis.network.closures
    lines = [
        f"Warning: the cycle {' → '.join(names_around(analysis, closure))} does not close. It adds up to "
        f"{cell(analysis.in_unit(closure.total, 'kcal/mol'))} kcal/mol, so at least one of its edges is off."
        for closure in closures
        if closure.is_open
    ]
    if closures and not lines:
        lines.append(f"Every cycle closes within its errors ({len(closures)} checked).")
    if agreement := agreement_of(analysis):
        lines.append(agreement.in_words())
    return lines + [f"Note: {note}" for note in analysis.plan.notes]


def as_text(analysis: SeriesAnalysis) -> str:
    rows, shown = analysis.rows, columns(analysis)
    width = min(max(len("name"), *(len(row.ligand.name) for row in rows)), _WIDEST_NAME)
    table = [f"  {name:<{width}}" for name in ("name", *(row.ligand.name for row in rows))]
    for title, cells in shown.items():
        size = max(map(len, (title, *cells))) + 3
        table = [f"{line}{text:>{size}}" for line, text in zip(table, (title, *cells))]
    verdicts = ["verdict", *(row.verdict.partition(".")[0].lower() for row in rows)]
    concerned: dict[str, list[str]] = {}
    for row in rows:
        for text in ([] if row.converged else [row.verdict]) + [f"Warning: {text}" for text in row.warnings]:
            concerned.setdefault(text, []).append(row.ligand.name)
    details = [f"{'All' if len(names) == len(rows) else ', '.join(names)}: {text}" for text, names in concerned.items()]

    def wrapped(lines: list[str]) -> list[str]:
        return [
            textwrap.fill(line, _WIDTH, subsequent_indent="      ", break_on_hyphens=False) for line in lines if line
        ]

    body = [f"{line}   {verdict}" for line, verdict in zip(table, verdicts)]
    return "\n".join(wrapped([headline(analysis), convention(analysis)]) + body + wrapped(remarks(analysis) + details))


def as_dict(analysis: SeriesAnalysis) -> dict[str, Any]:
    data: dict[str, Any] = {
        "converged": analysis.converged,
        "steps": max(row.steps for row in analysis.rows),
        "quantity": quantity(analysis),
        "convention": convention(analysis),
        "unit": "kJ/mol",
        "temperature": analysis.plan.temperature,
        "ligands": [_row_dict(analysis, row) for row in analysis.rows],
        "notes": analysis.plan.notes,
    }
    if agreement := agreement_of(analysis):
        data["agreement"] = {
            "count": len(agreement.rows),
            "root_mean_square_error": number(agreement.root_mean_square * _KCAL),
            "kendall_tau": number(agreement.tau),
            "spearman_rho": number(agreement.rho),
        }
    if analysis.plan.is_network:
        data["edges"] = [_edge_dict(analysis, member) for member in analysis.plan.members]
        data["cycles"] = [
            {"ligands": names_around(analysis, closure), "closes": not closure.is_open}
            | _numbers(analysis.in_unit(closure.total, "kJ/mol"), "delta_g")
            for closure in analysis.network.closures
        ]
    return data


def as_csv(analysis: SeriesAnalysis, unit: str) -> str:
    size = analysis.in_unit(Estimate(1, 0), unit).value / analysis.in_unit(Estimate(1, 0), "kJ/mol").value
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    for count, row in enumerate(analysis.rows):
        data: dict[str, Any] = _row_dict(analysis, row) | {"unit": unit, "warnings": " ".join(row.warnings)}
        for key in ("delta_g", "delta_g_error", "measured", "measured_error"):
            data[key] = None if data[key] is None else round(data[key] * size, 4)
        if not count:
            writer.writerow(data)
        writer.writerow(f"'{v}" if isinstance(v, str) and v.startswith(_FORMULA_SIGNS) else v for v in data.values())
    return text.getvalue()


def _numbers(estimate: Estimate, key: str) -> dict[str, float | None]:
    return {key: number(estimate.value), f"{key}_error": number(estimate.error)}


def _row_dict(analysis: SeriesAnalysis, row: Row) -> dict[str, Any]:
    ligand, data = row.ligand, _numbers(analysis.in_unit(row.delta_g, "kJ/mol"), "delta_g")
    if any(outcome.log_p for outcome in analysis.outcomes.values()):
        data |= _numbers(row.log_p or UNKNOWN, "log_p")
    own = (member.folder for member in analysis.plan.members if member.ligands == [ligand.key])
    return (
        {"name": ligand.name}
        | data
        | {"converged": row.converged, "steps": row.steps, "verdict": row.verdict, "warnings": row.warnings}
        | {"measured": ligand.measured, "measured_error": ligand.measured_error, "smiles": ligand.smiles}
        | ({} if analysis.plan.is_network else {"folder": next(own, None)})
    )


def _edge_dict(analysis: SeriesAnalysis, member: Member) -> dict[str, Any]:
    first, second = (analysis.plan.ligands[analysis.index[key]].name for key in member.ligands)
    value, outcome = edge_value(analysis, member, "kJ/mol"), analysis.outcomes.get(member.folder)
    return (
        {"first": first, "second": second}
        | _numbers(value, "delta_g")
        | {"converged": value.supported, "steps": outcome.steps if outcome else 0}
        | {"verdict": state_of(analysis, member), "folder": member.folder}
    )
