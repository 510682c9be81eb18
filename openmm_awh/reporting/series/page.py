"""One self-contained HTML page about a series."""

from html import escape

from ...results.series import SeriesAnalysis
from ..page import document, svg_image
from . import pictures, tables
from .agreement import agreement_of

_STYLE = """<style>
table { border-collapse: collapse; width: 100% } th { text-align: left; padding-right: 1.5em }
td { vertical-align: middle; border-top: 1px solid #dfe3e9; overflow-wrap: break-word; white-space: normal }
td.number { white-space: nowrap } td img { width: auto; display: block } small { color: #4a5566; display: block }
.overview { display: flex; flex-wrap: wrap; gap: 1.5em } .overview figure { flex: 1 1 420px; max-width: 900px }
</style>"""


def page(analysis: SeriesAnalysis, title: str, plan_in_words: str = "") -> str:
    """With `plan_in_words`, it is the page of a series that has only been checked."""
    figures = []
    if analysis.plan.is_network and analysis.plan.members:
        figures.append(_figure(pictures.network(analysis), "The network. Each line is one calculation of a pair."))
    if agreement := agreement_of(analysis):
        caption = "Ours against the measured values. Bars are one standard error, and the farthest off are named."
        figures.append(_figure(pictures.against_measured(analysis, agreement), caption))
    words = "".join(f"<p>{escape(line)}</p>" for line in (tables.convention(analysis), *tables.remarks(analysis)))
    opening = "" if plan_in_words else words
    closing = f"<h2>What will run</h2><pre>{escape(plan_in_words)}</pre>" if plan_in_words else ""
    body = f'{_STYLE}{opening}<div class="overview">{"".join(figures)}</div>\n{_ligands(analysis)}{_edges(analysis)}'
    verdict = "Planned. Nothing was run." if plan_in_words else tables.headline(analysis)
    return document(title, verdict, bool(plan_in_words) or analysis.converged, body + closing)


def _ligands(analysis: SeriesAnalysis) -> str:
    columns, lines = tables.columns(analysis), []
    for row, *cells in zip(analysis.rows, *columns.values()):
        warnings = "".join(f"<small>{escape(text)}</small>" for text in row.warnings)
        lines.append(
            f"<tr><td>{escape(row.ligand.name)}</td><td>{svg_image(pictures.structure(row.ligand.smiles), 'Structure')}"
            f"</td>{_numbers(cells)}<td>{escape(row.verdict)}{warnings}</td></tr>\n"
        )
    return _table("Molecules", ["name", "structure", *columns, "verdict"], lines)


def _edges(analysis: SeriesAnalysis) -> str:
    if not analysis.plan.is_network:
        return ""
    lines = []
    for member in analysis.plan.members:
        outcome = analysis.outcomes.get(member.folder)
        image = svg_image(pictures.atom_map(analysis, member), "Map")
        cells = [tables.cell(tables.edge_value(analysis, member, "kcal/mol")), f"{outcome.steps if outcome else 0:,}"]
        lines.append(
            f"<tr><td>{escape(analysis.name_of(member))}</td><td>{image}"
            f"</td>{_numbers(cells)}<td>{escape(tables.state_of(analysis, member))}"
            f"<small>{escape(member.folder)}</small></td></tr>\n"
        )
    key = "<p>Orange atoms are one ligand's own. All others are shared, and blue ones change their element.</p>"
    return _table("Edges", ["edge", "map", "kcal/mol", "steps", "verdict and folder"], lines, key)


def _numbers(cells: list[str]) -> str:
    return "".join(f'<td class="number">{escape(text)}</td>' for text in cells)


def _table(heading: str, titles: list[str], lines: list[str], key: str = "") -> str:
    header = "".join(f"<th>{escape(title)}</th>" for title in titles)
    return f"<h2>{heading}</h2>{key}<table><tr>{header}</tr>\n{''.join(lines)}</table>\n"


def _figure(svg: str, caption: str) -> str:
    return f"<figure>{svg_image(svg, caption)}<figcaption>{escape(caption)}</figcaption></figure>"
