"""Variables of a group's shape: its RMSD, its radius of gyration and its progress along a path."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import openmm

from ...core.logspace import Array
from ...errors import InputError
from ...settings import choice
from .. import job_keys
from ..base import Setup
from ..geometry import atom_indices, check_in_range
from ..job_keys import Holds, JobKey
from .base import Variable, combined, fingerprint, positions_of

_THERMAL_RMSD = 0.05  # nm; a group is hardly ever nearer to its reference
_MOST_STRUCTURES = 31  # a CustomCVForce holds 32 forces
_LARGEST_REFERENCE = 6.0  # times the group's own size; one in Å is ten times as large
_ATOMS = job_keys.atoms('The atoms, such as `"protein and name CA"`.')


class _Shape(Variable):
    limits = (0.0, math.inf)
    fewest_atoms = 3

    def __init__(self, atoms: Any) -> None:
        self.name = self.job_type
        self.atoms = atom_indices(atoms, f"The group of {type(self).__name__}")
        if len(self.atoms) < self.fewest_atoms:
            raise InputError(f"{type(self).__name__} needs at least {self.fewest_atoms} atoms, not {len(self.atoms)}.")

    def least_mobility(self, masses: Array) -> float:
        moving = masses[self.atoms][masses[self.atoms] > 0]
        return float(np.mean(1 / moving)) / len(self.atoms) if len(moving) else 0.0

    def _check(self, setup: Setup, references: Sequence[Array] = ()) -> None:
        check_in_range(self.atoms, len(setup.masses), type(self).__name__)
        setup.keep_whole(self.atoms)
        size = _gyration(setup.frame.positions[self.atoms])
        if not setup.resuming and references and min(map(_gyration, references)) > _LARGEST_REFERENCE * size:
            raise InputError(
                f"The reference of {type(self).__name__} is far larger than its atoms are in the System. Give its "
                "positions in nm, and make its molecules whole."
            )

    def _held_together(self, expression: str, inner: dict[str, openmm.Force], setup: Setup) -> openmm.Force:
        """These forces know nothing of the box, and a GPU wraps each molecule by itself unless a bond joins them."""
        members = set(self.atoms)
        molecules = [] if setup.box is None else setup.context.getMolecules()
        firsts = [min(own) for molecule in molecules if (own := members.intersection(molecule))]
        if len(firsts) < 2:
            return inner[expression] if expression in inner else combined(expression, inner)
        ties = openmm.CustomBondForce("0")
        for atom in firsts[1:]:
            ties.addBond(firsts[0], atom)
        return combined(f"ties + {expression}", inner | {"ties": ties})

    def _rmsd_force(self, reference: Array, setup: Setup) -> openmm.Force:
        everywhere = np.zeros((len(setup.masses), 3))
        everywhere[self.atoms] = reference
        return openmm.RMSDForce(everywhere, self.atoms)


class RMSD(_Shape):
    """The root-mean-square deviation from a reference structure after the best fit, in nm.

        RMSD² = min over rotations R and shifts t of Σ |R xᵢ + t − yᵢ|² / N

    Every atom counts alike, as in MDTraj. An umbrella's default range is from 0.05 nm to 1.2 times the
    reference's radius of gyration, at which a chain has unfolded.

    Parameters
    ----------
    atoms
        The indices of the N atoms that are fitted and measured.
    reference
        The positions y, of these atoms or of the whole System.

    Examples
    --------
    >>> from openmm import app
    >>> from openmm_awh import RMSD, Umbrella
    >>> pdb = app.PDBFile("systems/alanine_dipeptide.pdb")
    >>> heavy = [atom.index for atom in pdb.topology.atoms() if atom.element.symbol != "H"]
    >>> Umbrella(RMSD(heavy, pdb.positions), "0.3 A", "1.5 A").stop
    0.15
    """

    job_type = "rmsd"
    job_keys = {"atoms": _ATOMS, "reference": JobKey("A structure file; by default the input.", Holds.STRUCTURE)}

    def __init__(self, atoms: Any, reference: Any) -> None:
        super().__init__(atoms)
        self._reference = positions_of(self.atoms, reference, "The reference of RMSD")
        self.natural_range = (_THERMAL_RMSD, round(max(3 * _THERMAL_RMSD, 1.2 * _gyration(self._reference)), 2))

    def __repr__(self) -> str:
        return f"RMSD({self.atoms}, {fingerprint(self._reference)})"

    def force(self, setup: Setup) -> openmm.Force:
        self._check(setup, [self._reference])
        return self._held_together("rmsd", {"rmsd": self._rmsd_force(self._reference, setup)}, setup)

    def width_at(self, value: float) -> float:
        return _width(math.hypot(_gyration(self._reference), value))


class RadiusOfGyration(_Shape):
    """The radius of gyration, in nm.

        R² = Σ |xᵢ − x̄|² / N

    Every atom counts alike, as in MDTraj. An umbrella's default range is from 0.9 to 1.8 times the starting value,
    which suits a folded start.

    Parameters
    ----------
    atoms
        The indices of the N atoms.

    Examples
    --------
    >>> from openmm_awh import RadiusOfGyration, Umbrella
    >>> Umbrella(RadiusOfGyration(range(22)), "2.5 A", "3.2 A").name
    'radius_of_gyration'
    """

    job_type = "radius_of_gyration"
    job_keys = {"atoms": _ATOMS}
    has_default_range = True
    fewest_atoms = 2

    def __repr__(self) -> str:
        return f"RadiusOfGyration({self.atoms})"

    def force(self, setup: Setup) -> openmm.Force:
        self._check(setup)
        return self._held_together("radius", {"radius": openmm.RGForce(self.atoms)}, setup)

    def default_range(self, setup: Setup, value: float) -> tuple[float, float]:
        return round(0.9 * value, 3), round(1.8 * value, 3)

    def width_at(self, value: float) -> float:
        return _width(value)


class PathProgress(_Shape):
    """The progress along a path of structures, from 0 at the first to 1 at the last.

    With dᵢ the RMSD from structure i of n, counted from 0 (Branduardi, Gervasio and Parrinello, 2007),

        progress = Σ i/(n − 1) exp(−λ dᵢ²) / Σ exp(−λ dᵢ²),    distance = −ln[Σ exp(−λ dᵢ²)] / λ,

    and λ is 2.3 over the mean d² between neighbours. The structures should be about evenly spaced. An umbrella's
    default range is from the progress of the first structure to that of the last.

    Parameters
    ----------
    atoms
        The indices of the atoms that are fitted and measured.
    references
        Two to 31 structures in order, each of these atoms or of the whole System.
    measure
        "progress", or "distance" for the squared distance from the path in nm², on which a `Wall` keeps a run near it.

    Examples
    --------
    >>> import numpy as np
    >>> from openmm_awh import PathProgress
    >>> triangles = [np.array([[0, 0, 0], [0.2, 0, 0], [0, side, 0]]) for side in (0.2, 0.3, 0.4)]
    >>> [round(end, 2) for end in PathProgress([0, 1, 2], triangles).natural_range]
    [0.05, 0.96]
    """

    job_type = "path"
    job_keys = {
        "atoms": _ATOMS,
        "references": JobKey("A list of structure files, or one PDB file of several models.", Holds.STRUCTURES, True),
        "measure": JobKey('`"progress"`, or `"distance"` for the squared distance from the path in nm².'),
    }
    unit = ""

    def __init__(self, atoms: Any, references: Sequence[Any], *, measure: str = "progress") -> None:
        super().__init__(atoms)
        if not 2 <= len(references) <= _MOST_STRUCTURES:
            raise InputError(f"A path takes 2 to {_MOST_STRUCTURES} structures, not {len(references)}.")
        self._references = [positions_of(self.atoms, each, "A structure of the path") for each in references]
        self._measure = choice(measure, "measure", ("progress", "distance"))
        squares = np.array([[_mean_square_deviation(a, b) for b in self._references] for a in self._references])
        steps = np.sqrt(np.diag(squares, 1))
        if steps.min() < max(1e-3, steps.max() / 4):
            raise InputError(
                f"Structures {steps.argmin() + 1} and {steps.argmin() + 2} of the path are {steps.min():.3f} nm apart, "
                f"and others {steps.max():.3f} nm. Space them about evenly."
            )
        self._sharpness = float(f"{2.3 / np.mean(steps**2):.6g}")
        if self._measure == "progress":
            weights = np.exp(-self._sharpness * squares[[0, -1]])
            first, last = (weights @ np.linspace(0, 1, len(squares)) / weights.sum(axis=1)).round(3).tolist()
            self.natural_range, self.limits, self.resolution = (first, last), (0.0, 1.0), 0.2 / len(steps)
        else:
            self.unit, self.limits, self.resolution = "nm^2", (-math.inf, math.inf), 0.5 / self._sharpness

    def __repr__(self) -> str:
        return f"PathProgress({self.atoms}, {fingerprint(*self._references)}, {self._measure})"

    def force(self, setup: Setup) -> openmm.Force:
        self._check(setup, self._references)
        inner = {f"d{i}": self._rmsd_force(each, setup) for i, each in enumerate(self._references)}
        last, nearest = len(inner) - 1, "d0"
        for name in list(inner)[1:]:
            nearest = f"min({name}, {nearest})"
        weighted = " + ".join(f"{i / last!r} * w{i}" for i in range(last + 1))
        value = f"({weighted}) / total" if self._measure == "progress" else f"near^2 - log(total) / {self._sharpness}"
        # Relative to the nearest structure, so that the sum cannot underflow.
        weights = [f"w{i} = exp(-{self._sharpness} * (d{i}^2 - near^2))" for i in range(last + 1)]
        total = " + ".join(f"w{i}" for i in range(last + 1))
        return self._held_together("; ".join([value, f"total = {total}", *weights, f"near = {nearest}"]), inner, setup)

    def least_mobility(self, masses: Array) -> float:
        """Progress is steepest half way between two structures."""
        length = math.sqrt(2.3 / self._sharpness) * (len(self._references) - 1)
        return super().least_mobility(masses) * (1.2 / length) ** 2 if self._measure == "progress" else 0.0


def _gyration(points: Array) -> float:
    return float(np.sqrt(points.var(axis=0).sum()))


def _width(gyration: float) -> float:
    return 3 * gyration  # between that of a ball, 2.6, and of a rod, 3.5


def _mean_square_deviation(first: Array, second: Array) -> float:
    first, second = first - first.mean(axis=0), second - second.mean(axis=0)
    left, sizes, right = np.linalg.svd(first.T @ second)
    sizes[-1] *= np.sign(np.linalg.det(left @ right))  # a mirror image is no rotation
    return max(0.0, float((first**2).sum() + (second**2).sum() - 2 * sizes.sum())) / len(first)
