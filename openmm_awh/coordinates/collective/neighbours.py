"""Variables that count near pairs of atoms: a coordination number, and native contacts."""

import math
from typing import Any

import numpy as np
import openmm
from openmm import app
from scipy.spatial import KDTree

from ...core.logspace import Array
from ...errors import InputError, whole_number
from ...units import to_positive
from .. import job_keys
from ..base import Setup
from ..geometry import atom_indices, check_in_range
from ..job_keys import Holds, JobKey
from .base import Variable, fingerprint, positions_of

_MOST_PAIRS = 10_000_000
_CROWD = 8  # neighbours that may cross the radius at once
_STEEPNESS, _SLACK, _NEAREST_RESIDUES = 50.0, 1.8, 3  # of Best, Hummer and Eaton: β in 1/nm, λ, and |i − j| > 3


class Coordination(Variable):
    """How many pairs of atoms, one from each of two groups, are within about a radius.

        n = Σ [s(r) − s(cutoff)] / [1 − s(cutoff)] over the pairs within the cutoff,
        s(r) = 1 / [1 + (r/radius)^power]

    This is PLUMED's COORDINATION with its default switching function and a D_MAX. An umbrella's default range is
    from 0 to a quarter above the starting value, and at least 1.

    Parameters
    ----------
    a, b
        The indices of the two groups. They share no atom, or else are the same, and then each pair counts once.
    radius
        Where a pair counts half, such as the first minimum of its radial distribution.
    power
        The larger, the sharper the step at the radius.
    cutoff
        Three times the radius by default.

    Examples
    --------
    >>> from openmm_awh import Coordination, Umbrella
    >>> waters_around_an_ion = Coordination(0, range(1, 600, 3), radius="3.2 A")
    >>> Umbrella(waters_around_an_ion, 4, 8).name
    'coordination'
    """

    job_type = "coordination"
    job_keys = {
        "atoms": job_keys.groups("Two groups.", 2),
        "radius": JobKey("Where a pair counts half.", is_required=True),
        "power": JobKey("The sharpness of that step; 6 by default."),
        "cutoff": JobKey("Three times the radius by default."),
    }
    has_default_range = True
    unit, resolution, limits = "", 0.2, (0.0, math.inf)

    def __init__(self, a: Any, b: Any, radius: Any, *, power: int = 6, cutoff: Any = None) -> None:
        self.name = self.job_type
        self.groups = [atom_indices(group, "A group of Coordination") for group in (a, b)]
        self._radius, self._power = to_positive(radius, "nm", "radius"), whole_number(power, "power", least=2)
        self._cutoff = round(3 * self._radius, 9) if cutoff is None else to_positive(cutoff, "nm", "cutoff")
        if self._cutoff <= self._radius:
            raise InputError(f"The cutoff of Coordination must be beyond its radius, {self._radius:g} nm.")
        first, second = map(set, self.groups)
        if first & second and (first != second or len(first) == 1):
            raise InputError("The two groups of Coordination share atoms. Make them separate, or else the same.")
        if len(first) * len(second) > _MOST_PAIRS:
            raise InputError(f"Coordination takes up to {_MOST_PAIRS:,} pairs. Take one atom for each residue.")

    def __repr__(self) -> str:
        return f"Coordination({self.groups}, {self._radius}, {self._power}, {self._cutoff})"

    def force(self, setup: Setup) -> openmm.Force:
        """A hydrogen-bond force needs no pair list, and does not join its atoms into one molecule."""
        first, second = self.groups
        check_in_range(first + second, len(setup.masses), "Coordination")
        if setup.box is not None and self._cutoff > np.diag(setup.box).min() / 2:
            raise InputError(
                f"The cutoff of Coordination, {self._cutoff:g} nm, is over half the box. Give a shorter cutoff, and "
                "radius in nm or with its unit."
            )
        is_one_group, floor = set(first) == set(second), 1 / (1 + (self._cutoff / self._radius) ** self._power)
        scale = (0.5 if is_one_group else 1.0) / (1 - floor)
        force = openmm.CustomHbondForce(
            f"{scale} * (1 / (1 + (distance(d1, a1) / {self._radius})^{self._power}) - {floor})"
        )
        force.setNonbondedMethod(force.CutoffNonPeriodic if setup.box is None else force.CutoffPeriodic)
        force.setCutoffDistance(self._cutoff)
        for atom in first:
            force.addDonor(atom, -1, -1)
        for atom in first if is_one_group else second:
            acceptor = force.addAcceptor(atom, -1, -1)
            if is_one_group:
                force.addExclusion(acceptor, acceptor)
        return force

    def default_range(self, setup: Setup, value: float) -> tuple[float, float]:
        return 0.0, float(max(1, math.ceil(1.25 * value)))

    def least_mobility(self, masses: Array) -> float:
        pairs = min(_CROWD, len(self.groups[0]) * len(self.groups[1]))
        return pairs * (self._power / 4 / self._radius) ** 2 * sum(_lightness(masses[group]) for group in self.groups)


class Contacts(Variable):
    """The fraction of native contacts that are formed, from 0 to 1.

        Q = (1/N) Σ 1 / [1 + exp(β (r − λ r₀))],    β = 50/nm, λ = 1.8

    as defined by Best, Hummer and Eaton (2013). The N contacts are the pairs of heavy atoms that are within
    `cutoff` in the reference, at distances r₀, and that are in different chains or over three residues apart.
    An umbrella's default range is from 0.05 to 0.95.

    Parameters
    ----------
    atoms
        The indices of the atoms. Hydrogens among them are left out.
    reference
        The native positions, of these atoms or of the whole System.
    topology
        The System's Topology, for the elements and residues.
    between
        Part of `atoms`, such as a ligand or a chain. Only contacts between it and the rest then count.
    cutoff
        0.45 nm by default, which suits all heavy atoms.

    Examples
    --------
    >>> from openmm import app
    >>> from openmm_awh import Contacts
    >>> pdb = app.PDBFile("systems/host_guest.pdb")
    >>> guest = [atom.index for atom in pdb.topology.atoms() if atom.residue.name == "GST"]
    >>> Contacts(range(pdb.topology.getNumAtoms()), pdb.positions, pdb.topology, between=guest).natural_range
    (0.05, 0.95)
    """

    job_type = "contacts"
    job_keys = {
        "atoms": job_keys.atoms('The atoms, such as `"protein"`.'),
        "reference": JobKey("The native structure; by default the input.", Holds.STRUCTURE),
        "between": JobKey("Part of `atoms`. Only contacts between it and the rest then count.", Holds.ATOMS),
        "cutoff": JobKey("The longest native contact; 0.45 nm by default."),
    }
    needs_topology = True
    unit, resolution, natural_range, limits = "", 0.03, (0.05, 0.95), (0.0, 1.0)

    def __init__(
        self, atoms: Any, reference: Any, topology: app.Topology, *, between: Any = None, cutoff: Any = 0.45
    ) -> None:
        self.name, chosen = self.job_type, atom_indices(atoms, "The group of Contacts")
        check_in_range(chosen, topology.getNumAtoms(), "Contacts")
        points, every = positions_of(chosen, reference, "The reference of Contacts"), list(topology.atoms())
        part = None if between is None else set(atom_indices(between, "between"))
        if part is not None and not part < set(chosen):
            raise InputError("between must be a part of atoms, so that there is a rest for it to touch.")

        def counts(first: app.topology.Atom, second: app.topology.Atom) -> bool:
            if not all(atom.element and atom.element.atomic_number > 1 for atom in (first, second)):
                return False
            if part is not None:
                return (first.index in part) != (second.index in part)
            apart = abs(first.residue.index - second.residue.index)
            return first.residue.chain is not second.residue.chain or apart > _NEAREST_RESIDUES

        near = sorted(KDTree(points).query_pairs(to_positive(cutoff, "nm", "cutoff")))
        near = [(i, j) for i, j in near if counts(every[chosen[i]], every[chosen[j]])]
        if not near:
            raise InputError(
                "The reference has no native contacts among these atoms. Check that it is folded or bound, and in nm; "
                "for Cα atoms alone, raise cutoff to about 0.8 nm."
            )
        self.pairs = [(chosen[i], chosen[j]) for i, j in near]
        self._lengths = [round(float(np.linalg.norm(points[i] - points[j])), 6) for i, j in near]

    def __repr__(self) -> str:
        return f"Contacts({len(self.pairs)} pairs, {fingerprint(self.pairs, self._lengths)})"

    def force(self, setup: Setup) -> openmm.Force:
        check_in_range(np.ravel(self.pairs).tolist(), len(setup.masses), "Contacts")
        # The same function as a tanh, since exp would overflow on a GPU.
        force = openmm.CustomBondForce(f"(1 - tanh({_STEEPNESS / 2} * (r - {_SLACK} * r0))) / {2 * len(self.pairs)}")
        force.addPerBondParameter("r0")
        force.setUsesPeriodicBoundaryConditions(setup.box is not None)
        for pair, length in zip(self.pairs, self._lengths):
            force.addBond(*pair, [length])
        return force

    def least_mobility(self, masses: Array) -> float:
        return (_STEEPNESS / 4) ** 2 * 2 * _lightness(masses[np.ravel(self.pairs)]) / len(self.pairs)


def _lightness(masses: Array) -> float:
    """The mean of 1/m, to which fixed atoms add nothing."""
    return float(np.mean(np.divide(1, masses, out=np.zeros(len(masses)), where=masses > 0)))
