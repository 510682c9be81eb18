"""Whether the samples can answer a question, and the few words with which an `Estimate` says that they cannot."""

import math

import numpy as np

from ..core.logspace import Array
from .reweighting import Limits, Reweighting, points_in
from .states import StateEstimator

EARLY = "early estimate"
UNSETTLED = "the run has not converged"
UNEXPLORED = "part of the range was never sampled"
ONE_VISIT = "it rests on a single visit"
WARNED = "see the warning"

_FEWEST_VISITS = 2.0
_LARGE_PULL = 0.3  # kT
_AT_THE_END = 0.01  # of a region's weight, in the last window before the range cuts it off


def rests_on_one_visit(pulls: Array) -> bool:
    """Whether a single stretch of the run makes nearly all of a large error, which is then itself a guess."""
    return bool((pulls**2).sum() ** 2 < _FEWEST_VISITS * (pulls**4).sum() and np.abs(pulls).max() > _LARGE_PULL)


def doubts_about_region(
    states: StateEstimator, reweighting: Reweighting, region: list[Limits], value: float
) -> list[str]:
    """Ends of sentences. Where there is no sample, a region's weight is unknown rather than zero."""
    if math.isnan(value):
        return ["holds no sample, so its free energy is unknown. Check its ends, or run longer."]
    grid = reweighting.grid
    inside = points_in(grid, region) & reweighting.points()
    doubts, missed = [], inside & states.unexplored
    if missed.any():
        doubts.append(
            f"was never sampled over {missed.sum() / inside.sum():.0%} of its extent, such as at "
            f"{grid.describe(states.most_remote(missed))}. Any basin there is left out of its free energy."
        )
    free_energy = np.where(inside & states.known, states.solution.values, np.inf)
    if np.isinf(free_energy).all():
        return doubts
    weights = np.exp(free_energy.min() - free_energy).reshape(grid.shape)
    for dim, axis in enumerate(grid.axes):
        beyond = np.array([axis.start - 2 * axis.spacing, axis.stop + 2 * axis.spacing])
        is_cut = np.any([limits.hold(beyond) for limits in region if limits.name == axis.name], axis=0)
        at_ends = weights.swapaxes(0, dim)[[0, -1]].reshape(2, -1).sum(axis=1) / weights.sum()
        if not axis.is_ring and (is_cut & (at_ends > _AT_THE_END)).any():
            doubts.append(
                f"reaches beyond the range of '{axis.name}', and the part outside is left out although the free "
                "energy is still low there. End the region within the range, or widen the range."
            )
    return doubts
