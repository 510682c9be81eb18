"""The alchemical coordinate."""

import warnings
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import openmm

from ...core.logspace import Array
from ...errors import AWHWarning, InputError, suggestion, whole_number
from ...settings import Change, Settings, flag, positive, setting, several
from ..base import Ladder, Setup
from ..geometry import atom_indices, check_in_range
from .forces import make_alchemical
from .solute import ELECTROSTATICS, STERICS, Solute

_DEFAULT_STATES = 32
_MOST_STATES = 2000
_CHARGING_SHARE = 0.35
_NEUTRAL = 0.01  # elementary charges; force fields round theirs


def _states(value: Any, name: str) -> int | Array:
    states = _checked_path(value) if hasattr(value, "__len__") else whole_number(value, name, 3)
    if (states if isinstance(states, int) else len(states)) > _MOST_STATES:
        raise InputError(f"Alchemical takes at most {_MOST_STATES} states. The default is enough for most.")
    return states


@dataclass(frozen=True, kw_only=True)
class AlchemicalPath(Settings):
    """The settings that every alchemical calculation has."""

    states: Any = setting(
        _DEFAULT_STATES,
        "The number of alchemical states, or their pairs of electrostatics and sterics from 1 (on) to 0 (off).",
        _states,
        change=Change.FREE,  # the grid holds the states themselves
    )
    allow_net_charge: bool = setting(
        False,
        "Decouples a charged solute alone. The result then depends on the box, and is not corrected for it.",
        flag,
        change=Change.STATED,
    )


@dataclass(frozen=True, kw_only=True)
class Decoupling(AlchemicalPath):
    keep_forces: tuple[str, ...] = setting(
        (),
        "The names of forces that act on the solute and stay on, such as restraints.",
        lambda names, key: tuple(sorted(several(names, key))),
        example='["restraint"]',
    )
    soft_core: float = setting(0.5, "The α of the soft-core Lennard-Jones potential.", positive)


class Alchemical:
    """Decouples whole molecules from an ordinary System: first their charges, then Lennard-Jones.

    State 0 is the System as it was given. In the last state the solute is a molecule in vacuum, so
    `Result.delta_f()` is minus its free energy of solvation. On the way its charges are scaled by one λ, and each
    of its Lennard-Jones pairs A/r¹² − B/r⁶ becomes λ [A/s² − B/s] with another, where s = r⁶ + α (1 − λ) σ⁶.

    Parameters
    ----------
    atoms
        The solute's indices, with its virtual sites.
    states
        A count (32 by default), or a list of (electrostatics, sterics) pairs between 1 (on) and 0 (off).
    counter_ion
        Atoms to decouple too, so that every state has the same net charge. The result is that of both.
    allow_net_charge
        Decouple a charged solute alone. The result then depends on the box, and is not corrected for it.
    keep_forces
        The names of forces that act on the solute and should stay on, such as restraints.
    soft_core
        The α above.
    name
        What results and plots call the coordinate.

    Examples
    --------
    One of two argon atoms, which attract each other by 0.4 kT:

    >>> import openmm
    >>> from openmm_awh import Alchemical, AWHSampler
    >>> system, pairs = openmm.System(), openmm.NonbondedForce()
    >>> for _ in range(2):
    ...     _ = system.addParticle(40), pairs.addParticle(0, 0.34, 1.0)
    >>> _ = system.addForce(pairs)
    >>> integrator = openmm.LangevinMiddleIntegrator(300, 5, 0.002)
    >>> context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("Reference"))
    >>> context.setPositions([(0, 0, 0), (0.38, 0, 0)])
    >>> energies = AWHSampler(context, Alchemical([0], states=8)).reduced_energies()
    >>> print(f"{energies[-1] - energies[0]:.1f} kT")
    0.4 kT
    """

    def __init__(
        self,
        atoms: Any,
        *,
        states: Any = None,
        counter_ion: Any = None,
        allow_net_charge: bool = False,
        keep_forces: Sequence[str] = (),
        soft_core: float = 0.5,
        name: str = "lambda",
    ) -> None:
        self.atoms = atom_indices(atoms, "The solute")
        if counter_ion is not None:
            self.atoms += atom_indices(counter_ion, "counter_ion")
        self.atoms, self.name = sorted(atom_indices(self.atoms, "The solute with its counter-ion")), name
        self._settings = Decoupling.read(
            {"states": states, "allow_net_charge": allow_net_charge, "keep_forces": keep_forces, "soft_core": soft_core}
        )

    def build(self, setup: Setup) -> Ladder:
        from .energies import FastEnergies  # only alchemy waits for Numba to load

        check_in_range(self.atoms, len(setup.masses), "The solute")
        if len(self.atoms) == len(setup.masses):
            raise InputError("The solute is the whole System, so there is nothing to decouple it from.")
        names = [force.getName() for force in setup.system.getForces()]
        settings = self._settings
        unknown = [name for name in settings.keep_forces if name not in names]
        if unknown:
            raise InputError(f"keep_forces: the System has no force '{unknown[0]}'. {suggestion(unknown[0], names)}")
        solute = Solute.read(setup, self.atoms, list(settings.keep_forces), settings.soft_core)
        charges = solute.charges[self.atoms]
        if not (charges.any() or solute.tables):
            raise InputError("The solute has no charges and no Lennard-Jones, so its states are all alike.")
        self._check_net_charge(float(charges.sum()), solute)
        path = _default_path(settings.states, any(charges)) if isinstance(settings.states, int) else settings.states
        if charges.any() and solute.tables:
            _check_charges_are_shielded(path)
        states = [{ELECTROSTATICS: electrostatics, STERICS: sterics} for electrostatics, sterics in path.tolist()]
        definition = f"Alchemical({self.atoms}, soft_core={settings.soft_core})"
        energies = FastEnergies(solute, path[:, 0], path[:, 1])

        def install(_: openmm.System) -> None:
            energies.tail = make_alchemical(setup, solute)

        add_to_device = energies.reciprocal.add_to_device if energies.reciprocal else None
        return Ladder(self.name, states, install, energies, definition, settings=settings, add_to_device=add_to_device)

    def _check_net_charge(self, charge: float, solute: Solute) -> None:
        if abs(charge) < _NEUTRAL:
            return
        if not self._settings.allow_net_charge:
            raise InputError(
                f"The solute has a net charge of {charge:+.2f}, so the result would depend on the box. Name a "
                "counter_ion to decouple with it, or set allow_net_charge and correct the result yourself."
            )
        if solute.cutoff:
            warnings.warn(
                f"The solute's net charge of {charge:+.2f} is decoupled alone. The result is not corrected "
                "for the finite box, its neutralising background or the solvent's surface potential.",
                AWHWarning,
                stacklevel=2,
            )


def _default_path(count: int, is_charged: bool) -> Array:
    """Spaced about evenly in the friction metric of small molecules in water, for the sake of the initial stage.

    After that the target places the effort.
    """
    charging = max(1, round(_CHARGING_SHARE * (count - 1))) if is_charged else 0
    progress = np.linspace(1, 0, charging + 1)
    electrostatics = progress * (1.35 - 0.35 * progress)  # hydrogen bonds form at high values
    progress = np.linspace(1, 0, count - charging)[1:]
    sterics = progress * (1.2 - 1.8 * progress + 1.6 * progress**2)  # the cavity closes near 0.28
    path = [(value, 1.0) for value in electrostatics] + [(0.0, value) for value in sterics]
    return np.round(path, 6)


def _checked_path(states: Any) -> Array:
    try:
        path = np.array(states, dtype=float)
    except (TypeError, ValueError):
        path = np.zeros(0)
    if path.ndim != 2 or path.shape[1] != 2 or len(path) < 2 or not ((path >= 0) & (path <= 1)).all():
        raise InputError("states is a count, or at least two (electrostatics, sterics) pairs from 0 to 1.")
    if len(np.unique(path, axis=0)) < len(path):
        raise InputError("Two of the alchemical states are alike. List each pair once.")
    return path


def _check_charges_are_shielded(path: Array) -> None:
    sterics = path[path[:, 0] > 0, 1]
    if (sterics == 0).any():
        raise InputError("A state has charges but no sterics, so atoms would fuse. Switch charges off first.")
    if (sterics < 0.8).any():
        message = "Some states have charges inside a soft core, where atoms can fuse. Switch charges off first."
        warnings.warn(message, AWHWarning, stacklevel=2)
