"""Taking the counting noise out of a surface, whose many bins hold few samples each.

Along each axis in turn, a bin moves towards a quartic fitted to it and its ten neighbours. It moves only
as far as the misfits around it look like noise (the shrinkage of James and Stein), and never by more than twice
that noise. So real structure stays, and the whole correction vanishes as the run grows.
"""

import numpy as np
from scipy.ndimage import uniform_filter

from ..core.logspace import Array
from .jackknife import Jackknife

_DEGREE, _OFFSETS = 4, np.arange(-5, 6)
_LEAST_SAMPLES = 3  # in a bin that takes part
_LARGEST_MOVE = 2.0  # standard errors


def denoised(estimate: Jackknife, counts: Array, centers: dict[int, Array], rings: list[int]) -> Jackknife:
    """`counts` has the surface's shape. `centers` are those of the axes to work along; `rings` close on themselves."""
    shape = counts.shape
    counts = np.where(np.isfinite(estimate.values).reshape(shape), counts, 0)
    stack = np.nan_to_num(np.vstack([estimate.values, estimate.shifts])).reshape(-1, *shape)
    sizes = [len(_OFFSETS) if dim in centers else 1 for dim in range(len(shape))]
    modes = ["wrap" if dim in rings else "constant" for dim in range(len(shape))]
    for dim, places in centers.items():
        if len(places) < len(_OFFSETS):
            continue
        misfit = _misfit(stack, counts, dim, places, dim in rings)
        noise = (len(stack) - 2) * misfit[1:].var(axis=0)
        seen, expected = (uniform_filter(counts * squares, sizes, mode=modes) for squares in (misfit[0] ** 2, noise))
        real = 1 - np.clip(expected / np.maximum(seen, 1e-12), 0, 1)
        real = np.maximum(real, 1 - _LARGEST_MOVE * np.sqrt(noise) / np.maximum(np.abs(misfit[0]), 1e-12))
        stack[0] -= (1 - real) * misfit[0]
        stack[1:] -= (1 - np.sqrt(real)) * misfit[1:]  # the root allows for the structure that is lost
    flat = stack.reshape(len(stack), -1)
    return Jackknife(np.where(np.isfinite(estimate.values), flat[0], np.nan), flat[1:])


def _misfit(stack: Array, counts: Array, dim: int, places: Array, is_ring: bool) -> Array:
    """Each value minus the fit, which weighs bins by their samples; zero where too few bins have any."""
    size = len(places)
    near = np.arange(size)[:, None] + _OFFSETS
    period = (places[-1] - places[0]) * size / (size - 1)
    x = places[near % size] + period * (near // size) - places[:, None]
    design = (x / np.ptp(x, axis=1, keepdims=True))[:, :, None] ** np.arange(_DEGREE + 1)
    weights = counts.swapaxes(dim, -1)[..., near % size]
    weights = weights * (weights >= _LEAST_SAMPLES) * (is_ring | (near // size == 0))
    usable = (np.count_nonzero(weights, axis=-1) > _DEGREE + 1) & (weights[..., len(_OFFSETS) // 2] > 0)
    weighted = np.where(usable[..., None], weights, 1)[..., None] * design
    inverse = np.linalg.inv(weighted.swapaxes(-1, -2) @ design)
    stencil = ((_OFFSETS == 0) - (weighted @ inverse[..., :1])[..., 0]) * usable[..., None]
    rows = stack.swapaxes(dim + 1, -1)
    misfit = np.zeros_like(rows)
    for k in range(len(_OFFSETS)):
        misfit += stencil[..., k] * rows[..., near[:, k] % size]
    return misfit.swapaxes(dim + 1, -1)
