"""Free energies of bins, in kT, from samples or from a grid, and their error."""

import numpy as np
from scipy.ndimage import map_coordinates
from scipy.special import logsumexp


def profile_from_samples(values, log_weights, edges):
    """Minus the log of each bin's weight; NaN where it is empty. `values` has one row per sample."""
    weights, _ = np.histogramdd(values, edges, weights=np.exp(log_weights - np.max(log_weights)))
    return -np.log(np.where(weights > 0, weights, np.nan))


def profile_from_grid(free_energy, axes, edges, periodic, subdivisions=5):
    """Integrate exp(-F) over each bin by the midpoint rule, with a cubic spline of F between grid points.

    `axes` holds the evenly spaced grid points of each dimension. A periodic axis does not repeat its first point.
    """
    indices = []
    for points, axis_edges in zip(axes, edges, strict=True):
        fine = subdivide(axis_edges, subdivisions)
        indices.append(((fine[:-1] + fine[1:]) / 2 - points[0]) / np.mean(np.diff(points)))
    mode = "grid-wrap" if periodic else "nearest"
    fine_values = map_coordinates(free_energy, np.meshgrid(*indices, indexing="ij"), order=3, mode=mode)
    shape = [size for axis_edges in edges for size in (len(axis_edges) - 1, subdivisions)]
    return -logsumexp(-fine_values.reshape(shape), axis=tuple(range(1, len(shape), 2)))


def subdivide(edges, parts):
    return np.linspace(edges[0], edges[-1], (len(edges) - 1) * parts + 1)


def profile_error(estimate, reference, scored=...):
    """The standard deviation of estimate minus reference over the scored bins.

    A bin without an estimate takes the highest scored value that has one. Leaving it out would reward a
    run for missing the hard bins.
    """
    values = np.asarray(estimate, dtype=float)[scored]
    known = np.isfinite(values)
    if not known.any():
        return np.nan
    return float(np.std(np.where(known, values, values[known].max()) - reference[scored]))
