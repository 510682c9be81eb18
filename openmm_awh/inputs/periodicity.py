"""Whether a system is periodic, and in which box, from all that its files and its job say."""

from collections import Counter
from dataclasses import dataclass

import numpy as np
import openmm
from openmm import app

from ..core.logspace import Array
from ..errors import InputError
from ..units import GRAMS_PER_CM3
from .molecules import is_water, warn
from .positions import Snapshot
from .reader import Reader
from .settings import NO_BOX, Md, SystemFiles

_FEWEST_SOLVENT = 20  # molecules
_THINNEST, _DENSEST = 0.4, 2.5  # g/cm³, of a box that is filled with water and what is dissolved in it
_SAME_BOX = 0.005  # of the longest side
_PLACEHOLDER = 2 * np.eye(3)  # nm: OpenMM's box where there is none
_SETTLE = 'Give the box in [system], as in box = ["4.3 nm", "4.3 nm", "4.3 nm"], or write box = "none" for vacuum.'


@dataclass(frozen=True)
class Choice:
    box: Array | None
    method: str  # a nonbonded_method other than "auto"
    guess: str = ""


def choose_box(files: SystemFiles, md: Md, reader: Reader, snapshot: Snapshot) -> Choice:
    evidence = _Evidence(files, reader, snapshot)
    is_implicit = bool(md.implicit_solvent) or reader.has_implicit_solvent
    if md.nonbonded_method == "no_cutoff" or (is_implicit and md.nonbonded_method == "auto"):
        evidence.check_without_periodicity(is_implicit)
        return Choice(evidence.likeliest_box, "no_cutoff")
    box, guess = evidence.decide()
    if md.nonbonded_method == "pme" and box is None:
        raise InputError("PME needs a periodic box, and there is none. Give box in [system].")
    method = md.nonbonded_method if md.nonbonded_method != "auto" else "no_cutoff" if box is None else "pme"
    if box is not None and 2 * md.cutoff > np.diag(box).min():
        raise InputError(
            f"The box is {np.diag(box).min():.3f} nm wide, which is less than twice the cutoff of {md.cutoff:g} nm. "
            'Shorten cutoff, use a larger box, or write box = "none" in [system] for vacuum.'
        )
    return Choice(box, method, guess)


def box_of_system(files: SystemFiles, system: openmm.System, reader: Reader, snapshot: Snapshot) -> Choice:
    """A finished System knows whether it is periodic, and has a box of its own for want of a newer one."""
    evidence = _Evidence(files, reader, snapshot)
    if not system.usesPeriodicBoundaryConditions():
        if evidence.given is not None:
            raise InputError("box would be ignored, since the serialized System is not periodic. Leave it out.")
        return Choice(evidence.likeliest_box, "no_cutoff")
    if files.box == NO_BOX:
        raise InputError('box is "none", but the serialized System is periodic. Leave box out.')
    if evidence.given is not None:
        return Choice(evidence.decide()[0], "pme")
    own = np.array([vector._value for vector in system.getDefaultPeriodicBoxVectors()])
    return Choice(own if evidence.found is None else evidence.found, "pme")


def any_box(files: SystemFiles, reader: Reader, snapshot: Snapshot) -> Array | None:
    """For a molecule that is taken out of its box, and may have been split by it."""
    return _Evidence(files, reader, snapshot).likeliest_box


def sides(box: Array) -> str:
    return " × ".join(f"{side:.4g}" for side in np.linalg.norm(box, axis=1)) + " nm"


class _Evidence:
    def __init__(self, files: SystemFiles, reader: Reader, snapshot: Snapshot) -> None:
        self._reader, self._snapshot, self._wants_none = reader, snapshot, files.box == NO_BOX
        self.given = None if files.box in (None, NO_BOX) else np.array(files.box)
        self._solvent, self._has_water = _solvent(reader.topology)
        self._mass = sum(atom.element.mass._value for atom in reader.topology.atoms() if atom.element is not None)
        self.found = snapshot.box
        is_placeholder = snapshot.is_state and bool(np.all(snapshot.box == _PLACEHOLDER))
        if is_placeholder and not self._is_filled(_PLACEHOLDER):
            self.found = None

    @property
    def likeliest_box(self) -> Array | None:
        return next((box for box in (self.given, self.found, self._reader.box) if box is not None), None)

    def decide(self) -> tuple[Array | None, str]:
        """The box, and the reason if it is a guess."""
        coordinates, topology = self._snapshot.path.name, self._reader.path.name
        if self._wants_none:
            return None, ""
        if self.given is not None:
            self._check_given(self.given)
            return self.given, ""
        box = self.likeliest_box
        if box is None:
            if self._solvent:
                raise InputError(f"{topology} has {self._solvent}, but no file gives their box. {_SETTLE}")
            return None, ""
        guess = ""
        if self.found is None:
            guess = f"{coordinates} has no box, so that of {topology} is used"
        elif self._snapshot.is_crystal and not self._is_filled(box):
            raise InputError(f"The box in {coordinates} is a crystal's cell, and no solvent fills it. {_SETTLE}")
        elif self._reader.denies_box and not self._solvent and self._density(box) < _THINNEST:
            raise InputError(f"{coordinates} has a box, but {topology} has neither a box nor solvent. {_SETTLE}")
        self._check_not_crowded(box, coordinates if self.found is not None else topology)
        if not guess and self._mass and self._density(box) < _THINNEST:
            guess = f"it is periodic because {coordinates} has a box, though that holds {self._density(box):.2g} g/cm³"
        if guess:
            warn(f'The box is {sides(box)}: {guess}. To settle it, give box in [system]; "none" is vacuum.')
        return box, guess

    def check_without_periodicity(self, is_implicit: bool) -> None:
        box, topology = self.likeliest_box, self._reader.path.name
        if self.given is not None:
            reason = "implicit solvent" if is_implicit else 'nonbonded_method = "no_cutoff"'
            raise InputError(f"box would be ignored, since a run with {reason} is not periodic. Leave one of them out.")
        if not self._solvent or self._wants_none:
            return
        if is_implicit and box is not None and not self._snapshot.is_crystal and self._is_filled(box):
            raise InputError(
                f"{topology} has {self._solvent} in a box, and the job asks for implicit solvent too. Remove one of "
                'the two solvents, or write box = "none" in [system] if both are meant.'
            )
        warn(f'{topology} has {self._solvent}, which run without a box. If that is meant, write box = "none".')

    def _check_given(self, box: Array) -> None:
        self._check_not_crowded(box, "[system]")
        if self._has_water and self._density(box) < 0.01:
            raise InputError(f'box is {sides(box)}, and nearly empty. Bare lengths are in nm; write "43 A" for Å.')
        if self.found is None or np.abs(self.found - box).max() <= _SAME_BOX * box.max():
            return
        conflict = f"box is {sides(box)}, but {self._snapshot.path.name} has a box of {sides(self.found)}"
        if self._is_filled(self.found) and not self._snapshot.is_crystal:
            raise InputError(f"{conflict}, which its solvent fills. Leave box out, or change the box in that file.")
        warn(f"{conflict}. The job's box is used.")

    def _check_not_crowded(self, box: Array, where: str) -> None:
        if self._has_water and self._density(box) > _DENSEST:
            raise InputError(
                f"The box of {where} is {sides(box)}, and would hold {self._density(box):.3g} g/cm³. It cannot be the "
                "box of this system. Give the right box in [system]."
            )

    def _density(self, box: Array) -> float:
        return float(GRAMS_PER_CM3 * self._mass / np.linalg.det(box))

    def _is_filled(self, box: Array) -> bool:
        """By a liquid. One large molecule, whatever its weight, does not fill a box."""
        return bool(self._solvent) and _THINNEST <= self._density(box) <= _DENSEST


def _solvent(topology: app.Topology) -> tuple[str, bool]:
    """Words for the many small molecules of one kind, if there are any; and whether they are water."""
    joined = {
        atom.residue.index for bond in topology.bonds() if bond[0].residue is not bond[1].residue for atom in bond
    }
    alone = [residue for residue in topology.residues() if residue.index not in joined and len(residue) > 1]
    counts = Counter("water" if is_water(residue) else residue.name for residue in alone)
    name, count = max(counts.items(), key=lambda item: item[1], default=("", 0))
    return (f"{count} molecules of {name}", name == "water") if count >= _FEWEST_SOLVENT else ("", False)
