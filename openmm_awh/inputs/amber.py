"""Amber's prmtop files. OpenMM reads them, once each of their flags is known to be applied or harmless."""

import re
from pathlib import Path

import numpy as np
import openmm
from openmm import app

from ..errors import InputError
from .molecules import Labels, is_water
from .reader import Conditions, Line, Reader, numbered_lines, polarizable_refusal

_APPLIED = re.compile(
    r"POINTERS|ATOM_NAME|CHARGE|ATOMIC_NUMBER|MASS|ATOM_TYPE_INDEX|NUMBER_EXCLUDED_ATOMS|EXCLUDED_ATOMS_LIST"
    r"|NONBONDED_PARM_INDEX|RESIDUE_(LABEL|POINTER|NUMBER|CHAINID|ICODE)|(BOND|ANGLE)_(FORCE_CONSTANT|EQUIL_VALUE)"
    r"|DIHEDRAL_(FORCE_CONSTANT|PERIODICITY|PHASE)|SC(EE|NB)_SCALE_FACTOR|LENNARD_JONES_(14_[AB]|[ABC])COEF"
    r"|(BONDS|ANGLES|DIHEDRALS)_(INC|WITHOUT)_HYDROGEN|BOX_DIMENSIONS|RADII|SCREEN"
    r"|CHARMM_UREY_BRADLEY(_COUNT|_FORCE_CONSTANT|_EQUIL_VALUE)?|CHARMM_NUM_IMPR(OPERS|_TYPES)"
    r"|CHARMM_IMPROPER(S|_FORCE_CONSTANT|_PHASE)|(CHARMM_)?CMAP_(COUNT|RESOLUTION|INDEX|PARAMETER_\d+)"
)
_WITHOUT_EFFECT = re.compile(
    r"C?TITLE|FORCE_FIELD_TYPE|AMBER_ATOM_TYPE|TREE_CHAIN_CLASSIFICATION|JOIN_ARRAY|IROTAT|SOLTY|HBCUT|RADIUS_SET"
    r"|SOLVENT_POINTERS|ATOMS_PER_MOLECULE|ATOM_(ELEMENT|OCCUPANCY|BFACTOR|NUMBER|ALTLOC)"
)
# These are harmless as long as they hold only zeros.
_UNSUPPORTED = {
    r"IPOL|POLARIZABILITY|DIPOLE_DAMP_FACTOR|POL_GAUSS.*": "induced dipoles",
    r"HBOND_[AB]COEF": "10-12 hydrogen bonds",
    r"CAP_INFO2?": "a cap of water",
    r"LES_.*": "locally enhanced sampling",
    r"PERT_.*|ALL_ATOM_PERT|IAPERT?": "a perturbed state",
    r"LENNARD_JONES_D(COEF|VALUE)": "12-6-4 terms for single pairs of atoms",
    r"VIRTUAL_SITE_.*": "virtual sites with frames of their own",
}
_FORMAT = re.compile(r"%FORMAT\s*\(\s*\d*\(?[a-zA-Z](\d+)")


class AmberReader(Reader):
    def __init__(self, path: Path) -> None:
        super().__init__(path)
        self._sections = _read_sections(path)
        self._reader = app.AmberPrmtopFile(str(path))
        self.topology = self._reader.topology
        vectors = self.topology.getPeriodicBoxVectors()
        self.box = None if vectors is None else np.array(vectors._value)
        self.denies_box = vectors is None
        self.is_charmm = "CTITLE" in self._sections

    def create_system(self, conditions: Conditions) -> openmm.System:
        for flag, lines in self._sections.items():
            self._check_flag(flag, lines[0])
        system = self._reader.createSystem(
            **conditions.arguments(), rigidWater=not self._has_flexible_water(conditions)
        )
        for atom in self.topology.atoms():
            if system.getParticleMass(atom.index)._value == 0 and not system.isVirtualSite(atom.index):
                raise InputError(
                    f"{self._sections['MASS'][0]}: atom {atom.index} ({atom.name}) is an extra point without mass. "
                    "Those are supported only in water named WAT. Give the system as GROMACS or CHARMM files, which "
                    "say where such a point lies."
                )
        return system

    def restore_labels(self) -> Labels:
        residues = list(self.topology.residues())
        for atom, name in zip(self.topology.atoms(), self._cells("ATOM_NAME")):
            atom.name = name
        for residue, name in zip(residues, self._cells("RESIDUE_LABEL")):
            residue.name = name
        for residue, number in zip(residues, self._cells("RESIDUE_NUMBER")):
            residue.id = number if int(number) else residue.id  # solvent that was added later has none
        for residue, code in zip(residues, self._cells("RESIDUE_ICODE")):
            residue.insertionCode = code
        chains = [*self._cells("RESIDUE_CHAINID"), *[""] * len(residues)][: len(residues)]
        return Labels(chains)

    def _check_flag(self, flag: str, line: Line) -> None:
        if _APPLIED.fullmatch(flag) or _WITHOUT_EFFECT.fullmatch(flag):
            return
        if flag.startswith("AMOEBA"):
            raise polarizable_refusal(f"{line}, %FLAG {flag}", "AMOEBA")
        meaning = next((text for pattern, text in _UNSUPPORTED.items() if re.fullmatch(pattern, flag)), None)
        if meaning is None:
            raise line.error(f"%FLAG {flag} is not known here. If it has no bearing on the energy, delete it.")
        if any(float(cell) for cell in self._cells(flag) if cell):
            raise line.error(f"%FLAG {flag} asks for {meaning}, and that is not supported.")

    def _has_flexible_water(self, conditions: Conditions) -> bool:
        """Amber makes water rigid by a third bond, between its hydrogens. A flexible model has an angle instead."""
        water = next((residue for residue in self.topology.residues() if is_water(residue)), None)
        if water is None or conditions.md.constraints != "none":
            return False
        hydrogens = {3 * atom.index for atom in water.atoms() if atom.element is app.element.hydrogen}
        bonds = np.array(self._cells("BONDS_INC_HYDROGEN"), int).reshape(-1, 3)[:, :2]
        return not np.isin(bonds, list(hydrogens)).all(axis=1).any()

    def _cells(self, flag: str) -> list[str]:
        cells, width = [], 80
        for line in self._sections.get(flag, []):
            if match := _FORMAT.match(line.text):
                width = int(match[1])
            elif not line.text.startswith("%"):
                cells += [line.text[start : start + width].strip() for start in range(0, len(line.text), width)]
        return cells


def _read_sections(path: Path) -> dict[str, list[Line]]:
    """Each begins with the line of its flag."""
    sections: dict[str, list[Line]] = {}
    current: list[Line] = []
    for line in numbered_lines(path):
        if line.text.startswith("%FLAG"):
            current = sections.setdefault(line.text[5:].strip(), [])
        current.append(line)
    if "POINTERS" not in sections:
        raise InputError(f"{path.name} has no %FLAG POINTERS, so it is not a prmtop file of Amber 7 or later.")
    return sections
