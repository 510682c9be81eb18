"""What a series will do and what it costs, in words: for --check, and for the first lines of a run."""

import textwrap

from ...results.series import Member, SeriesAnalysis
from ..runner import Calculation

_WIDTH = 110


def preview(analysis: SeriesAnalysis, members: list[Member], waiting: int, one: Member, built: Calculation) -> str:
    """`built` is the calculation of the member `one`, which stands for all."""
    plan = analysis.plan
    sound = [ligand for ligand in plan.ligands if not ligand.fault]
    lines = [f"A {plan.protocol} series of {len(plan.ligands)} molecules, of which {len(sound)} can be run:"]
    lines += [f"  {ligand.name}: {ligand.smiles}" for ligand in sound]
    if plan.is_network:
        cycles = len(members) - len(sound) + 1
        checks = f"{cycles} independent cycles" if cycles > 1 else ("no cycle to check them", "one cycle")[cycles]
        lines.append(f"The network joins them by {len(members)} edges, with {checks}:")
        lines += [f"  {analysis.name_of(member)}: {len(member.shared)} heavy atoms shared" for member in members]
    lines += [f"Left out, {ligand.name}: {ligand.fault}" for ligand in plan.ligands if ligand.fault]
    lines += [f"To be tried again, {analysis.name_of(member)}: {member.fault}" for member in members if member.fault]
    lines += [f"Warning, {ligand.name}: {note}" for ligand in plan.ligands for note in ligand.notes]
    lines += [f"Note: {note}" for note in plan.notes]
    wrap = textwrap.TextWrapper(_WIDTH, subsequent_indent="      ", break_long_words=False, break_on_hyphens=False)
    example = [f"Each calculation is set up like that of {analysis.name_of(one)}:", built.preview()]
    return "\n".join([*map(wrap.fill, lines), *example, wrap.fill(_cost(analysis, len(members), waiting, built))])


def _cost(analysis: SeriesAnalysis, count: int, waiting: int, built: Calculation) -> str:
    lengths = [count * leg.steps * leg.walkers * leg.md.time_step / 1000 for leg in built.legs]
    parts = [
        f"{length:,.4g} ns with about {len(leg.leg.molecules.positions):,} particles ({leg.leg.name})"
        for leg, length in zip(built.legs, lengths)
    ]
    limit = " That is the most; the tolerance may end it sooner." if analysis.plan.tolerance else ""
    done = f" {count - waiting} of the calculations have run already." if waiting < count else ""
    return f"Cost: {count} calculations, {' and '.join(parts)}.{limit}{done}"
