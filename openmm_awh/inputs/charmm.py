"""CHARMM's PSF files. OpenMM reads them, and what it gets wrong is mended here."""

import tempfile
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import openmm
from openmm import app

from ..errors import InputError
from .charmm_parameters import SUFFIXES, CharmmParameters
from .lennard_jones import mix_geometrically, set_dispersion_correction
from .molecules import Labels, PartnerType, is_water, warn
from .reader import Conditions, Line, Reader, numbered_lines, polarizable_refusal
from .settings import existing

_KCAL = 4.184  # kJ
_APPLIED = ("NATOM", "NBOND", "NTHETA", "NPHI", "NIMPHI", "NUMLP", "NCRTERM")
_WITHOUT_EFFECT = ("NTITLE", "NDON", "NACC", "NGRP", "MOLNT")
_UNSUPPORTED = {"NNB": "explicit exclusions", "NUMANISO": "anisotropic Drude particles"}
_WATER_TYPES = ("OT", "HT", "OW", "HW")


class CharmmReader(Reader):
    def __init__(self, path: Path, forcefield: Sequence[Any]) -> None:
        super().__init__(path)
        self._forcefield = forcefield
        self._lines = list(numbered_lines(path))
        self._sections = _read_sections(self._lines)
        if "NATOM" not in self._sections:
            raise InputError(f"{path.name} has no !NATOM, so it is not a PSF file.")
        if "DRUDE" in self._lines[0].text.split():
            raise polarizable_refusal(self._lines[0], "Drude")
        self._atoms = [line.text.split() for line in self._sections["NATOM"][1:]]
        self._psf = self._read_with_openmm()
        self.topology = self._psf.topology
        for atom, words in zip(self.topology.atoms(), self._atoms):
            atom.element = _element_by_mass(words[4], float(words[7]))

    def create_system(self, conditions: Conditions) -> openmm.System:
        self._check_sections()
        self._parameters = CharmmParameters(self._parameter_files())
        values = self._parameters.values
        self._psf.box_vectors = self.topology.getPeriodicBoxVectors()
        self._psf.loadParameters(values)
        for atom, own in zip(self.topology.atoms(), self._psf.atom_list):
            if own.mass and own.type.atomic_number:
                atom.element = app.Element.getByAtomicNumber(own.type.atomic_number)
        system = self._psf.createSystem(values, **conditions.arguments())
        self._close_water_triangles(system)
        self._make_impropers_periodic(system)
        self.is_charmm = values.e14fac == 1
        if not self.is_charmm:  # OpenMM takes every PSF for CHARMM's own force field, which goes without
            set_dispersion_correction(system, conditions.is_periodic)
        if self._parameters.says_geometric or values.e14fac == 0.5:
            mix_geometrically(system)
            self.mixing = "geometric"
            if not self._parameters.says_geometric:
                self.guesses["mixing rule"] = "an e14fac of 0.5 is that of OPLS"
                warn(f"The parameters of {self.path.name} have the e14fac of OPLS, so the mixing of σ is geometric.")
        return system

    def restore_labels(self) -> Labels:
        for atom, words in zip(self.topology.atoms(), self._atoms):
            atom.residue.name, atom.name = words[3:5]
        return Labels(segments=[self._atoms[next(residue.atoms()).index][1] for residue in self.topology.residues()])

    def partner_types(self) -> list[PartnerType]:
        own, partners = [atom.type for atom in self._psf.atom_list], []
        for name, kind in self._parameters.values.atom_types_str.items():
            listed = {index: each.nbfix[name][:2] for index, each in enumerate(own) if name in each.nbfix}
            if kind.epsilon is not None and (name in _WATER_TYPES or (listed and kind not in own)):
                pairs = {
                    index: (_KCAL * depth * (radius / 10) ** 12, 2 * _KCAL * depth * (radius / 10) ** 6)
                    for index, (radius, depth) in listed.items()
                }
                sigma = kind.rmin / 5 / 2 ** (1 / 6)
                partners.append(PartnerType(name, sigma, _KCAL * abs(kind.epsilon), name in _WATER_TYPES, pairs))
        return partners

    def _read_with_openmm(self) -> app.CharmmPsfFile:
        """It takes any atom whose name begins with D or LP, or is OM, for a massless one, and drops its bonds.
        So it gets a copy in which the mass decides."""
        texts = [line.text for line in self._lines]
        for line, words in zip(self._sections["NATOM"][1:], self._atoms):
            if len(words) < 8:
                raise line.error("a line of !NATOM has eight columns, from the atom's number to its mass.")
            is_misleading = words[4].upper().startswith(("D", "LP", "OM"))
            name = "LP" if float(words[7]) == 0 else f"X{words[4]}" if is_misleading else words[4]
            texts[line.number - 1] = " ".join([*words[:4], name, *words[5:]])
        with tempfile.TemporaryDirectory() as folder:
            copy = Path(folder, "copy.psf")
            copy.write_text("\n".join(texts), encoding="ascii", errors="replace")
            return app.CharmmPsfFile(str(copy))

    def _parameter_files(self) -> list[Path]:
        beside = [self.path.with_suffix(suffix) for suffix in SUFFIXES]
        files = self._forcefield or [path for path in beside if path.exists()]
        files = files or [path for path in [self.path.with_name("toppar.str")] if path.exists()]
        if not files:
            raise InputError(
                f"{self.path.name} has no parameters. Give its .rtf, .prm and .str files, or CHARMM-GUI's toppar.str, "
                "as the forcefield."
            )
        return [existing(file, "forcefield") for file in files]

    def _check_sections(self) -> None:
        for name, (header, *_) in self._sections.items():
            if name not in _APPLIED + _WITHOUT_EFFECT and int(header.text.split()[0]):
                what = f"holds {_UNSUPPORTED[name]}, which are" if name in _UNSUPPORTED else "is"
                raise header.error(f"the section !{name} {what} not supported.")
        virtual = {site[0] for site in self._psf.lonepair_list}
        for index, (line, words) in enumerate(zip(self._sections["NATOM"][1:], self._atoms)):
            if index not in virtual and float(words[7]) == 0:
                raise line.error(f"{words[4]} has no mass, and !NUMLP does not list it as a lone pair.")
            if words[8:9] == ["1"]:
                raise line.error(f"{words[4]} is marked as fixed, which is not supported. Use a position restraint.")
        for line in self._sections.get("NUMLP", [])[1 : 1 + len(virtual)]:
            hosts, _, _, distance, scale, _ = line.text.split()
            if hosts not in ("2", "3") or not float(distance) or (hosts == "2" and float(scale)):
                raise line.error("!NUMLP supports only lone pairs at a fixed distance, placed by two or three atoms.")

    def _close_water_triangles(self, system: openmm.System) -> None:
        """OpenMM drops the bond between a water's hydrogens. If the water has no angle either, nothing holds them."""
        held = {frozenset(system.getConstraintParameters(i)[:2]) for i in range(system.getNumConstraints())}
        numbers = [int(word) - 1 for line in self._sections.get("NBOND", [])[1:] for word in line.text.split()]
        atoms, own = list(self.topology.atoms()), self._psf.atom_list
        for i, j in zip(numbers[::2], numbers[1::2]):
            is_dropped = own[j] not in own[i].bond_partners and own[i].mass and own[j].mass
            if is_dropped and frozenset((i, j)) not in held and is_water(atoms[i].residue):
                types = tuple(sorted((own[i].type.name, own[j].type.name)))
                system.addConstraint(i, j, self._parameters.values.bond_types[types].req / 10)

    def _make_impropers_periodic(self, system: openmm.System) -> None:
        """An improper with a multiplicity is a cosine in CHARMM. OpenMM makes all of them harmonic."""
        types = self._parameters.values.improper_types
        multiplicity = {id(types[key]): round(float(words[1])) for key, words in self._parameters.impropers.items()}
        harmonic = next(force for force in system.getForces() if isinstance(force, openmm.CustomTorsionForce))
        periodic = next(force for force in system.getForces() if isinstance(force, openmm.PeriodicTorsionForce))
        for index, improper in enumerate(self._psf.improper_list):
            if multiplicity.get(id(improper.improper_type)):
                *atoms, (k, phase) = harmonic.getTorsionParameters(index)
                periodic.addTorsion(*atoms, multiplicity[id(improper.improper_type)], phase, k)
                harmonic.setTorsionParameters(index, *atoms, (0.0, phase))


def _read_sections(lines: list[Line]) -> dict[str, list[Line]]:
    """Each begins with its header. Blank lines are left out."""
    sections: dict[str, list[Line]] = {}
    current: list[Line] = []
    for line in lines:
        counts, mark, title = line.text.partition("!")
        if mark and title.strip() and counts.replace(" ", "").isdigit():
            current = sections.setdefault(title.replace(":", " ").split()[0].upper(), [])
        if line.text.strip():
            current.append(line)
    return sections


def _element_by_mass(name: str, mass: float) -> app.Element | None:
    """Until the parameters tell. Hydrogens may have been made heavier."""
    if mass == 0:
        return None
    return app.element.hydrogen if mass < 4.5 and name.upper()[0] in "HD" else app.Element.getByMass(mass)
