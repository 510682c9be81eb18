"""PDB and mmCIF files, and OpenMM's XML force fields that give them parameters."""

import io
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
import openmm
from openmm import app
from openmm.app.internal.pdbstructure import PdbStructure
from openmm.app.internal.pdbx.reader.PdbxReader import PdbxReader

from ..errors import InputError
from .lennard_jones import mix_geometrically
from .molecules import Labels, warn
from .reader import Conditions, Reader, polarizable_refusal, text_of
from .settings import existing

SUFFIXES = (".pdb", ".ent", ".cif", ".pdbx")
_OPENMM_DATA = Path(app.__file__).parent.resolve() / "data"
_NO_BOX = 0.1  # nm: a PDB file's cell of 1 Å means that there is none


class StructureReader(Reader):
    def __init__(self, path: Path, forcefield: Sequence[Any] = ()) -> None:
        super().__init__(path)
        self._files, text = forcefield, text_of(path)
        self._segments: list[str] = []
        structure = self._read_cif(text) if path.suffix.lower() in (".cif", ".pdbx") else self._read_pdb(text)
        self.topology = structure.topology
        self.positions = np.array(structure.getPositions(asNumpy=True)._value)
        self.frames = structure.getNumFrames()
        vectors = self.topology.getPeriodicBoxVectors()
        if vectors is not None and np.diag(vectors._value).max() > _NO_BOX:
            self.box = np.array(vectors._value)
        self.has_implicit_solvent = any(map(_is_implicit_solvent, forcefield))

    def create_system(self, conditions: Conditions) -> openmm.System:
        if conditions.md.implicit_solvent:
            raise InputError('With a PDB file, leave out implicit_solvent and add "implicit/obc2.xml" to forcefield.')
        if not self._files:
            raise InputError(
                f"{self.path.name} has no parameters. Give a forcefield that knows its residues, "
                'such as "amber14-all.xml" for a protein.'
            )
        forcefield = read_forcefield(self._files)
        for generator in (type(each).__name__ for each in forcefield.getGenerators()):
            if generator.startswith(("Drude", "Amoeba", "Hippo")):
                model = "Drude" if generator.startswith("Drude") else "AMOEBA"
                raise polarizable_refusal(", ".join(Path(file).name for file in self._files), model)
        system = forcefield.createSystem(self.topology, **conditions.arguments())
        self.is_charmm = any(Path(file).name.lower().startswith("charmm") for file in self._files)
        self._mix_as_opls(system)
        return system

    def restore_labels(self) -> Labels:
        for atom, (residue_name, name) in zip(self.topology.atoms(), self._names, strict=True):
            atom.residue.name, atom.name = residue_name, name
        return Labels([residue.chain.id.strip() for residue in self.topology.residues()], self._segments)

    def _read_pdb(self, text: str) -> app.PDBFile:
        lines = text.split("\n")
        if not any(line.startswith(("ATOM", "HETATM")) for line in lines):
            raise InputError(f"{self.path.name} has no lines that begin with ATOM or HETATM.")
        space_group = next((line[55:66].strip() for line in lines if line.startswith("CRYST1")), "")
        self.is_crystal = space_group.replace(" ", "") not in ("", "P1")
        records = PdbStructure(lines, load_all_models=True)
        self._names = []
        for residue in records.iter_residues():
            atoms = [atom for atom in residue.atoms_by_name.values() if atom.residue_name == residue.get_name()]
            self._names += [(residue.get_name(), name) for name in dict.fromkeys(atom.get_name() for atom in atoms)]
            self._segments.append(atoms[0].segment_id)
        if any(len(atom.locations) > 1 for atom in records.iter_atoms()):
            warn(f"{self.path.name} has atoms in alternate locations. Only one location of each is used.")
        return app.PDBFile(records)

    def _read_cif(self, text: str) -> app.PDBxFile:
        structure, blocks = app.PDBxFile(io.StringIO(text)), list[Any]()
        PdbxReader(io.StringIO(text)).read(blocks)
        self.is_crystal = blocks[0].getObj("exptl_crystal") is not None
        table = blocks[0].getObj("atom_site")
        serial, residue, atom = (
            next(table.getAttributeIndex(name) for name in names if table.hasAttribute(name))
            for names in (["id"], ["auth_comp_id", "label_comp_id"], ["auth_atom_id", "label_atom_id"])
        )
        names = {row[serial]: (row[residue], row[atom]) for row in reversed(table.getRowList())}
        self._names = [names[each.id] for each in structure.topology.atoms()]
        return structure

    def _mix_as_opls(self, system: openmm.System) -> None:
        """OpenMM's XML cannot state a mixing rule, and LigParGen's files leave it to a script."""
        for path in filter(_is_own, map(_forcefield_path, self._files)):
            for root in _documents(path, set()):
                for force in root.iter("NonbondedForce"):
                    scales = {float(force.get(name, 0)) for name in ("coulomb14scale", "lj14scale")}
                    is_named = any(kind.get("name", "").lower().startswith("opls") for kind in root.iter("Type"))
                    if force.get("combination") == "opls" or (is_named and scales == {0.5}):
                        mix_geometrically(system)
                        self.mixing = "geometric"
                        self.guesses["mixing rule"] = f"{path.name} has the types and 1-4 scales of OPLS"
                        warn(f"{path.name} is an OPLS force field, so the mixing of σ is geometric, as OPLS needs.")
                        return


def read_forcefield(names: Sequence[Any]) -> app.ForceField:
    """Each is a file of the user's, or one that comes with OpenMM."""
    paths = [_forcefield_path(name) for name in names]
    for path in paths:
        for root in _documents(path, set()):
            if any(str(element.tag).endswith("Script") for element in root.iter()):
                raise InputError(f"{path.name} holds a script, and a job never runs code. Use AWHReporter in a script.")
    return app.ForceField(*map(str, paths))


def _forcefield_path(name: Any) -> Path:
    try:
        return existing(name, "forcefield")
    except InputError:
        return existing(_OPENMM_DATA / name, f"forcefield '{name}' is not a file here, nor one of OpenMM's")


def _is_own(path: Path) -> bool:
    return not path.resolve().is_relative_to(_OPENMM_DATA)


def _documents(path: Path, seen: set[Path]) -> Iterator[ElementTree.Element]:
    """Of a file and of those that it includes, except OpenMM's own."""
    path = path.resolve()
    if path in seen or not _is_own(path) or not path.exists():
        return
    root = ElementTree.parse(path).getroot()
    yield root
    for include in root.iter("Include"):
        for candidate in (path.parent / include.attrib["file"], Path(include.attrib["file"])):
            yield from _documents(candidate, seen | {path})


def _is_implicit_solvent(name: Any) -> bool:
    path = _forcefield_path(name)
    if not _is_own(path):
        return path.parent.name == "implicit" or path.stem.endswith(("_obc", "_gk"))
    return any(child.tag in ("GBSAOBCForce", "CustomGBForce") for root in _documents(path, set()) for child in root)
