"""The atoms near a molecule. Of most others, only one coordinate is looked at."""

import numpy as np

from ...core.logspace import Array

_MARGIN = 1e-3  # nm, for the rounding of single precision
_ONES = np.ones(3)


def surroundings(positions: Array, molecule: Array, cutoff: float, box: Array | None) -> tuple[Array, Array]:
    """Indices that include every atom within the cutoff, and their squared distances as [molecule's atom, index]."""
    points = positions.take(molecule, axis=0)
    center = points.sum(axis=0) / len(points)
    points = points - center
    own_squares = squared(points)
    reach = float(own_squares.max()) ** 0.5 + cutoff + _MARGIN
    if box is None:
        indices, offsets = np.arange(len(positions)), positions - center
    elif found := _in_cell_around(positions, center, reach, box):
        indices, offsets = found
    else:
        return np.arange(len(positions)), _squares_pair_by_pair(points + center, positions, box)
    squares = squared(offsets)
    (inside,) = (squares < reach**2).nonzero()
    # |p − o|² = −2 p·o + p² + o², as one product of matrices.
    left, right = np.ones((len(points), 5)), np.ones((5, len(inside)))
    left[:, :3], left[:, 3] = -2 * points, own_squares
    right[:3], right[4] = offsets.take(inside, axis=0).T, squares.take(inside)
    return indices.take(inside), left @ right


def _in_cell_around(positions: Array, center: Array, reach: float, box: Array) -> tuple[Array, Array] | None:
    """Atoms that may be within reach, with their offsets. None if the box is so small that two images could be."""
    to_cells = _inverse(box)
    widths, middle = reach * squared(to_cells.T) ** 0.5, center @ to_cells
    if widths.max() >= 0.5:
        return None
    # A slab, then a rod, then a cell. Small temporary arrays matter most here: fresh memory is slow to get.
    factors, flat = to_cells.T.tolist(), positions.ravel()
    indices = _near(np.multiply(positions[:, 2], factors[2][2], dtype=np.float32), middle[2], widths[2])
    for d in (1, 0):
        starts = 3 * indices
        terms = [np.multiply(flat[k:].take(starts), f, dtype=np.float32) for k, f in enumerate(factors[d]) if f]
        indices = indices.take(_near(sum(terms[1:], terms[0]), middle[d], widths[d]))
    cells = to_cells.T @ positions.take(indices, axis=0).T
    cells -= middle[:, None]
    cells -= np.rint(cells)
    return indices, cells.T @ box


def _near(cells: Array, middle: float, width: float) -> Array:
    cells -= float(middle)
    cells -= np.rint(cells)
    return (np.abs(cells, out=cells) < float(width)).nonzero()[0]


def _inverse(box: Array) -> Array:
    """Written out, as NumPy's takes longer than a pass over all atoms."""
    (ax, _, _), (bx, by, _), (cx, cy, cz) = box.tolist()
    last = [(bx * cy - by * cx) / (ax * by * cz), -cy / (by * cz), 1 / cz]
    return np.array([[1 / ax, 0, 0], [-bx / (ax * by), 1 / by, 0], last])


def squared(vectors: Array) -> Array:
    return (vectors * vectors) @ _ONES


def _squares_pair_by_pair(points: Array, others: Array, box: Array) -> Array:
    """Component by component, which is several times faster than on triples."""
    offsets = [np.subtract.outer(points[:, d], others[:, d]) for d in range(3)]
    for d in (2, 1, 0):
        shifts = np.rint(offsets[d] / box[d, d])
        for lower in np.flatnonzero(box[d]):
            offsets[lower] -= shifts * box[d, lower]
    return offsets[0] ** 2 + offsets[1] ** 2 + offsets[2] ** 2
