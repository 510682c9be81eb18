"""The loops over a solute's pairs, compiled by Numba, since a GPU waits while they run.

The innermost ones go over plain arrays without a branch, so that the compiler can vectorise them.
"""

import math

import numba
import numpy as np

from ...core.logspace import Array
from .compiling import compiled

SHORTEST = 1e-6  # nm. A decoupled atom can sit on another, and 1/r¹² must not overflow.


@compiled("(f8[:, ::1], i8, i8, f8[:, ::1], b1)")
def _separation(positions: Array, start: int, end: int, box: Array, is_periodic: bool) -> tuple[float, float, float]:
    """By OpenMM's rule for the nearest image."""
    x = positions[end, 0] - positions[start, 0]
    y = positions[end, 1] - positions[start, 1]
    z = positions[end, 2] - positions[start, 2]
    if is_periodic:
        cells = np.rint(z / box[2, 2])
        x, y, z = x - cells * box[2, 0], y - cells * box[2, 1], z - cells * box[2, 2]
        cells = np.rint(y / box[1, 1])
        x, y = x - cells * box[1, 0], y - cells * box[1, 1]
        x -= np.rint(x / box[0, 0]) * box[0, 0]
    return x, y, z


@compiled("(f8[:, ::1], i8[:, ::1], f8[:, ::1], b1)")
def lengths(positions: Array, pairs: Array, box: Array, is_periodic: bool) -> Array:
    found = np.empty(len(pairs))
    for k in range(len(pairs)):
        x, y, z = _separation(positions, pairs[k, 0], pairs[k, 1], box, is_periodic)
        found[k] = np.maximum(math.sqrt(x * x + y * y + z * z), SHORTEST)
    return found


@compiled("(f8[:, ::1], i8[::1], f8[:, ::1], b1)")
def _centered(positions: Array, atoms: Array, box: Array, is_periodic: bool) -> tuple[Array, Array, Array]:
    """The atoms about the middle of the smallest upright block that holds them, that middle, and half of its edges."""
    points, middle, half = np.empty((len(atoms), 3)), np.empty(3), np.empty(3)
    for k in range(len(atoms)):
        points[k, 0], points[k, 1], points[k, 2] = _separation(positions, atoms[0], atoms[k], box, is_periodic)
    for d in range(3):
        low = high = 0.0
        for k in range(len(atoms)):
            low, high = min(low, points[k, d]), max(high, points[k, d])
        middle[d], half[d] = positions[atoms[0], d] + (high + low) / 2, (high - low) / 2
        for k in range(len(atoms)):
            points[k, d] -= (high + low) / 2
    return points, middle, half


@compiled("(f8[:, ::1], f8[::1], f8[::1], f8[:, ::1])")
def _may_reach(positions: Array, middle: Array, reach: Array, box: Array) -> Array:
    """Whether each particle may have an image in the block `middle` ± `reach`. Only this looks at all positions."""
    # Fractions of the box's three vectors are a = ax x + ay y + az z, b = by y + bz z and c = cz z.
    ax, by, cz = 1 / box[0, 0], 1 / box[1, 1], 1 / box[2, 2]
    ay, bz = -box[1, 0] * ax * by, -box[2, 1] * by * cz
    az = -(box[2, 0] * ax + box[2, 1] * ay) * cz
    middle_x, middle_y, middle_z = middle[0], middle[1], middle[2]
    reach_a = reach[0] * ax + reach[1] * abs(ay) + reach[2] * abs(az)
    reach_b, reach_c = reach[1] * by + reach[2] * abs(bz), reach[2] * cz
    flat, found = positions.reshape(-1), np.empty(len(positions), np.bool_)
    for k in range(len(positions)):
        x, y, z = flat[3 * k] - middle_x, flat[3 * k + 1] - middle_y, flat[3 * k + 2] - middle_z
        a, b, c = ax * x + ay * y + az * z, by * y + bz * z, cz * z
        found[k] = (abs(a - np.rint(a)) < reach_a) & (abs(b - np.rint(b)) < reach_b) & (abs(c - np.rint(c)) < reach_c)
    return found


@compiled("(f8[:, ::1], i8[::1], b1[::1], f8, f8[:, ::1], b1)")
def neighbourhood(
    positions: Array, atoms: Array, is_counted: Array, cutoff: float, box: Array, is_periodic: bool
) -> tuple[Array, Array, Array]:
    """The atoms' places, and the particle and place of every image that may be within the cutoff of one of them.

    Places are from one origin, so no pair needs imaging later. A particle may be listed twice, but OpenMM keeps the
    cutoff under half of the box, so only one of its images is in range of any one atom.
    """
    points, middle, reach = _centered(positions, atoms, box, is_periodic)
    radius = cutoff
    for k in range(len(atoms)):
        radius = max(radius, cutoff + math.sqrt(points[k, 0] ** 2 + points[k, 1] ** 2 + points[k, 2] ** 2))
    for d in range(3):
        reach[d] += cutoff
    may_reach = _may_reach(positions, middle, reach, box) if is_periodic else is_counted
    candidates, n_candidates = np.empty(len(positions), np.int64), np.uint64(0)
    for particle in range(len(positions)):
        candidates[n_candidates] = particle
        n_candidates += np.uint64(may_reach[particle] & is_counted[particle])

    def images(d: int) -> int:
        """There is no third: the atoms span at most one edge, and the cutoff at both ends at most one more."""
        return 2 if is_periodic and 2 * reach[d] > box[d, d] else 1

    def cells_to(image: int, offset: float, d: int) -> float:
        """The first image is the lowest within reach."""
        return image - np.floor((offset + reach[d]) / box[d, d]) if is_periodic else 0.0

    columns, rows, layers = images(0), images(1), images(2)
    most = np.int64(n_candidates) * columns * rows * layers
    particles, places, count = np.empty(most, np.int64), np.empty((most, 3)), 0
    for column, row, layer in np.ndindex(columns, rows, layers):
        for particle in candidates[:n_candidates]:
            x = positions[particle, 0] - middle[0]
            y = positions[particle, 1] - middle[1]
            z = positions[particle, 2] - middle[2]
            cells = cells_to(layer, z, 2)
            x, y, z = x + cells * box[2, 0], y + cells * box[2, 1], z + cells * box[2, 2]
            cells = cells_to(row, y, 1)
            x, y = x + cells * box[1, 0], y + cells * box[1, 1]
            x += cells_to(column, x, 0) * box[0, 0]
            particles[count], places[count, 0], places[count, 1], places[count, 2] = particle, x, y, z
            count += (x < reach[0]) & (y < reach[1]) & (z < reach[2]) & (x * x + y * y + z * z < radius * radius)
    return points, particles[:count], places[:count]


@compiled("(f8[::1], f8[:, ::1], i8, f8, f8[::1], u8[::1])")
def _in_range(point: Array, places: Array, n_places: int, cutoff: float, squares: Array, which: Array) -> int:
    """Of places given as [axis, place], how many are within the cutoff. Those then lead `squares` and `which`."""
    x, y, z = point[0], point[1], point[2]
    for j in range(n_places):
        squares[j] = (places[0, j] - x) ** 2 + (places[1, j] - y) ** 2 + (places[2, j] - z) ** 2 + SHORTEST**2
    count = np.uint64(0)
    for j in range(n_places):
        square = squares[j]
        squares[count], which[count] = square, j
        count += np.uint64(square < cutoff * cutoff)
    return numba.int64(count)


@compiled("(f8[:, ::1], i8[::1], f8[:, ::1], f8[::1], f8, f8[:, ::1])")
def potentials(
    points: Array, particles: Array, places: Array, charges: Array, cutoff: float, polynomial: Array
) -> Array:
    """At each point, the sum of q (1/r + P) within the cutoff, where P is a polynomial in 2 (r / cutoff)² − 1.

    Its coefficients come in rows of four, from the lowest power on, so that it takes few passes over the pairs.
    """
    charged, their_charges, n_charged = np.empty((3, len(particles))), np.empty(len(particles)), 0
    for j in range(len(particles)):
        their_charges[n_charged] = charges[particles[j]]
        for d in range(3):
            charged[d, n_charged] = places[j, d]
        n_charged += their_charges[n_charged] != 0
    squares, which = np.empty(n_charged), np.empty(n_charged, np.uint64)
    series, in_range = np.empty(n_charged), np.empty(n_charged)
    found, scale = np.empty(len(points)), 2 / cutoff**2
    for k in range(len(points)):
        count = _in_range(points[k], charged, n_charged, cutoff, squares, which)
        for j in range(count):
            series[j], in_range[j] = 0.0, their_charges[which[j]]
        for row in range(len(polynomial) - 1, -1, -1):
            c0, c1, c2, c3 = polynomial[row, 0], polynomial[row, 1], polynomial[row, 2], polynomial[row, 3]
            for j in range(count):
                x = scale * squares[j] - 1
                series[j] = (((series[j] * x + c3) * x + c2) * x + c1) * x + c0
        total = 0.0
        for j in range(count):
            total += in_range[j] * (1 / math.sqrt(squares[j]) + series[j])
        found[k] = total
    return found


@compiled("(f8[:, ::1], i8[::1], f8[:, ::1], i8[::1], i8[::1], f8[:, :, ::1], f8, f8, f8[::1])")
def soft_core_sums(
    points: Array,
    particles: Array,
    places: Array,
    own_types: Array,
    types: Array,
    reduced: Array,
    switch: float,
    cutoff: float,
    softness: Array,
) -> Array:
    """For each softness, the sum of A'/s² − B'/s with s = softness + (r/σ)⁶, switched off towards the cutoff.

    `reduced` holds A', B' and 1/σ⁶ for each pair of types. A point or a particle of type −1 is passed over.
    """
    felt, their_types, n_felt = np.empty((3, len(particles))), np.empty(len(particles), np.int64), 0
    for j in range(len(particles)):
        their_types[n_felt] = types[particles[j]]
        for d in range(3):
            felt[d, n_felt] = places[j, d]
        n_felt += their_types[n_felt] >= 0
    squares, which = np.empty(n_felt), np.empty(n_felt, np.uint64)
    repulsion, attraction, sixth = np.empty(n_felt), np.empty(n_felt), np.empty(n_felt)
    sums = np.zeros(len(softness))
    for k in range(len(points)):
        if own_types[k] < 0:
            continue
        count, row = _in_range(points[k], felt, n_felt, cutoff, squares, which), reduced[own_types[k]]
        for j in range(count):
            other = their_types[which[j]]
            repulsion[j], attraction[j], sixth[j] = row[other, 0], row[other, 1], row[other, 2] * squares[j] ** 3
        for j in range(count if switch < cutoff else 0):
            x = max(0.0, (math.sqrt(squares[j]) - switch) / (cutoff - switch))
            kept = 1 + x * x * x * (-10 + x * (15 - 6 * x))
            repulsion[j] *= kept
            attraction[j] *= kept
        for state in range(len(softness)):
            added, total = softness[state], 0.0
            for j in range(count):
                inverse = 1 / (added + sixth[j])
                total += inverse * (repulsion[j] * inverse - attraction[j])
            sums[state] += total
    return sums
