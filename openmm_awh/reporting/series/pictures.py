"""The pictures of a series, as SVG: structures, maps, the network, and ours against the measured values."""

import io
import math
import warnings
from typing import Any

import networkx as nx
import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from rdkit import Chem, rdBase
from rdkit.Chem import rdDepictor
from rdkit.Chem.Draw import rdMolDraw2D

from ...results.series import Member, SeriesAnalysis
from ..plots import COLOUR, plain
from .agreement import Agreement
from .tables import quantity

_PANEL = 260, 170  # pixels
_OWN, _CHANGED = (1.0, 0.72, 0.45), (0.6, 0.78, 1.0)
_EDGE_STYLES: dict[str, tuple[str, Any]] = {
    "converged": (COLOUR, "-"),
    "not converged": ("#d08a1d", "-"),
    "not begun": ("#9aa3b0", "-"),
    "failed": ("#b3402a", ":"),
    "on a cycle that does not close": ("#b3402a", "-"),
}
_LONGEST_LABEL, _MOST_LABELS = 24, 3


def structure(smiles: str) -> str:
    """Empty if it cannot be drawn."""
    molecule = _molecule(smiles)
    return _drawn([molecule], [{}]) if molecule else ""


def atom_map(analysis: SeriesAnalysis, member: Member) -> str:
    first, second = (_molecule(analysis.plan.ligands[analysis.index[key]].smiles) for key in member.ligands)
    if not (first and second and member.shared):
        return ""
    pairs = [(one, other) for one, other in member.shared]
    if len(pairs) > 2:
        rdDepictor.GenerateDepictionMatching2DStructure(second, first, pairs)
    changed = [p for p in pairs if first.GetAtomWithIdx(p[0]).GetSymbol() != second.GetAtomWithIdx(p[1]).GetSymbol()]
    colours = [
        dict.fromkeys(set(range(molecule.GetNumAtoms())) - {pair[side] for pair in pairs}, _OWN)
        | {pair[side]: _CHANGED for pair in changed}
        for side, molecule in enumerate((first, second))
    ]
    return _drawn([first, second], colours)


def network(analysis: SeriesAnalysis) -> str:
    ligands, members = analysis.plan.ligands, analysis.plan.members
    graph = nx.Graph(tuple(member.ligands) for member in members)
    side = min(2.0 + 0.8 * math.sqrt(len(graph)), 16)
    figure = Figure(figsize=(side * 1.25, side), layout="constrained")
    ax = figure.subplots()
    places = nx.kamada_kawai_layout(graph) if nx.is_connected(graph) else nx.spring_layout(graph, seed=1)
    states = [_state(analysis, member) for member in members]
    for member, state in zip(members, states):
        colour, style = _EDGE_STYLES[state]
        ax.plot(*np.array([places[key] for key in member.ligands]).T, color=colour, linestyle=style, zorder=1)
    box, size = {"boxstyle": "round", "facecolor": "white", "edgecolor": "#4a5566"}, 9 if len(graph) <= 40 else 6
    for key, (x, y) in places.items():
        ax.text(x, y, _label(ligands[analysis.index[key]].name), ha="center", va="center", fontsize=size, bbox=box)
    keys = [
        Line2D([], [], color=c, linestyle=s, label=state) for state, (c, s) in _EDGE_STYLES.items() if state in states
    ]
    figure.legend(handles=keys, loc="outside lower center", ncols=len(keys), frameon=False)
    ax.margins(0.1)
    ax.set_axis_off()
    return _svg(figure)


def against_measured(analysis: SeriesAnalysis, agreement: Agreement) -> str:
    figure = Figure(figsize=(5.6, 5.4), layout="constrained")
    ax, x, y = figure.subplots(), agreement.measured, agreement.calculated
    ends = np.array([min(x.min(), y.min()) - 1.5, max(x.max(), y.max()) + 1.5])
    ax.fill_between(ends, ends - 1, ends + 1, color="#e6e9ee", linewidth=0, label="within 1 kcal/mol")
    ax.plot(ends, ends, color="#9aa3b0", linewidth=1)
    converged = np.array([row.converged for row in agreement.rows])
    for chosen, face, label in ((converged, COLOUR, "converged"), (~converged, "white", "not converged")):
        if chosen.any():
            errors = np.nan_to_num(agreement.errors[chosen]), agreement.measured_errors[chosen]
            ax.errorbar(x[chosen], y[chosen], *errors, "o", color=COLOUR, markerfacecolor=face, label=label)
    for index in np.argsort(-np.abs(y - x))[:_MOST_LABELS]:
        name = _label(agreement.rows[index].ligand.name)
        ax.annotate(name, (x[index], y[index]), (5, -9), textcoords="offset points", fontsize=8)
    ours = f"{quantity(analysis)}{', shifted to the measured mean' if agreement.is_shifted else ''} (kcal/mol)"
    ax.set(xlim=ends, ylim=ends, aspect="equal", xlabel="measured (kcal/mol)", ylabel=plain(ours))
    ax.legend(frameon=False, loc="upper left")
    return _svg(figure)


def _state(analysis: SeriesAnalysis, member: Member) -> str:
    outcome = analysis.outcomes.get(member.folder)
    if outcome is None:
        return "failed" if member.fault else "not begun"
    if {analysis.index[key] for key in member.ligands} in analysis.network.pairs_on_open_cycles:
        return "on a cycle that does not close"
    return "converged" if outcome.delta_g.supported else "not converged"


def _label(name: str) -> str:
    return plain(name if len(name) <= _LONGEST_LABEL else f"{name[: _LONGEST_LABEL - 1]}…")


def _svg(figure: Figure) -> str:
    text = io.StringIO()
    with warnings.catch_warnings(action="ignore"):  # that the font lacks a letter of a name
        figure.savefig(text, format="svg")
    return text.getvalue()


def _molecule(smiles: str) -> Chem.Mol | None:
    with rdBase.BlockLogs():
        molecule = Chem.MolFromSmiles(smiles) if smiles else None
    return molecule and rdMolDraw2D.PrepareMolForDrawing(molecule, addChiralHs=False)


def _drawn(molecules: list[Chem.Mol], colours: list[dict[int, tuple[float, float, float]]]) -> str:
    drawer = rdMolDraw2D.MolDraw2DSVG(len(molecules) * _PANEL[0], _PANEL[1], *_PANEL, noFreetype=True)
    drawer.drawOptions().prepareMolsBeforeDrawing = False
    drawer.DrawMolecules(
        molecules,
        highlightAtoms=[list(each) for each in colours],
        highlightBonds=[[] for _ in colours],
        highlightAtomColors=colours,
    )
    drawer.FinishDrawing()
    return drawer.GetDrawingText()
