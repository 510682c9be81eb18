"""Virtual sites, as OpenMM's."""

import math
from collections.abc import Sequence

import openmm

from .parameters import Values


def virtual_site(directive: str, function: int, parents: Sequence[int], values: Values) -> openmm.VirtualSite:
    """For `virtual_sitesn` the values are the parents' weights."""
    if len(parents) == 1:
        return openmm.TwoParticleAverageSite(parents[0], parents[0], 1.0, 0.0)
    if directive == "virtual_sitesn":
        none = [0.0] * len(parents)
        return openmm.LocalCoordinatesSite(parents, [w / sum(values) for w in values], none, none, (0, 0, 0))
    match len(parents), function, values:
        case 2, 1, (a,):
            return openmm.TwoParticleAverageSite(*parents, 1 - a, a)
        case 2, 2, (distance,):
            return _in_frame(parents, [-1, 1], [0, 0], (distance, 0, 0))
        case 3, 1, (a, b):
            return openmm.ThreeParticleAverageSite(*parents, 1 - a - b, a, b)
        case 3, 2, (a, distance):
            return _in_frame(parents, [-1, 1 - a, a], [0, -1, 1], (distance, 0, 0))
        case 3, 3, (angle, distance):
            place = (distance * math.cos(angle), distance * math.sin(angle), 0)
            return _in_frame(parents, [-1, 1, 0], [0, -1, 1], place)
        case 3, 4, _:
            return openmm.OutOfPlaneSite(*parents, *values)
    a, b, distance = values
    return _in_frame(parents, [1 - a, -1, a, 0], [1 - b, -1, 0, b], (0, 0, distance))


def _in_frame(parents: Sequence[int], x: list[float], y: list[float], place: Values) -> openmm.VirtualSite:
    """The frame's origin is the first parent."""
    origin = [1.0] + [0.0] * (len(parents) - 1)
    return openmm.LocalCoordinatesSite(list(parents), origin, x, y, openmm.Vec3(*place))
