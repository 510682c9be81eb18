"""The free energy of every state of the grid: by MBAR where that applies, and else from the sums of ω exp(−θ)."""

import numpy as np

from .evidence import Evidence, add_by_group
from .jackknife import Jackknife, even_groups

_FINER = 4  # short groups in each long one


def grid_free_energy(evidence: Evidence) -> Jackknife:
    if evidence.mbar:
        long, short = (evidence.mbar.jackknife(parts * len(evidence.groups)) for parts in (1, _FINER))
        return Jackknife(long.values, long.shifts, short.shifts).only(evidence.sampled)
    estimate = Jackknife.of_free_energy(np.array([group.log_z for group in evidence.groups]))
    return Jackknife(evidence.rough_free_energy, estimate.shifts).only(evidence.sampled)


def halves(evidence: Evidence) -> list[Jackknife]:
    """From the earlier and the later half of each walker's samples, with the scatter within that half."""
    count, judged = max(2, len(evidence.groups) // 2), evidence.required & evidence.sampled
    if evidence.mbar:
        stretches = len(evidence.mbar.samples)
        half_of = np.arange(stretches) * 2 * len(evidence.tracks) // stretches % 2
        return [evidence.mbar.jackknife(count, half_of == half).only(judged) for half in (0, 1)]
    parts: list[list] = [[], []]
    blocks = iter(evidence.blocks)
    for track in evidence.tracks:
        own = [next(blocks) for _ in track.walker.tally.blocks]
        for block, half in zip(own, even_groups([block.samples for block in own], 2)):
            parts[half].append(block)
    groups = [add_by_group(part, even_groups([block.samples for block in part], count)) for part in parts if part]
    return [Jackknife.of_free_energy(np.array([group.log_z for group in half])).only(judged) for half in groups]
