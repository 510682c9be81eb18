"""Topologies, coordinates and force fields, from the files of other programs."""

import contextlib
import warnings
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy as np
import openmm
from openmm import app, unit

from ..core.logspace import Array
from ..errors import InputError
from .settings import Md, SystemFiles, existing

_AMBER, _STRUCTURES = (".prmtop", ".parm7", ".parm"), (".pdb", ".ent", ".cif", ".pdbx")
_CHARMM_PARAMETERS = (".rtf", ".prm", ".par", ".str")
_LONGEST_BOND = 0.6  # nm


@dataclass
class Molecules:
    """A System to simulate, and where it starts."""

    system: openmm.System
    topology: app.Topology
    positions: Array  # nm
    sources: dict[str, str]

    @property
    def box(self) -> Array:
        return np.array([vector._value for vector in self.system.getDefaultPeriodicBoxVectors()])


def read_molecules(files: SystemFiles, md: Md, alone: bool = False) -> Molecules:
    """`alone` ignores any box, and gives the molecules in vacuum."""
    path, source = files.topology, files.coordinates or files.topology
    if source == path and path.suffix.lower() not in _STRUCTURES:
        raise InputError(f"{path.name} has no positions. Give coordinates too.")
    positions, box = _read_coordinates(source)
    box = None if alone else box
    forcefield, system = list(files.forcefield), files.system
    with _explained(f"Cannot make a System from {path.name}"):
        if md.implicit_solvent and path.suffix.lower() in _STRUCTURES:
            raise InputError('With a PDB file, leave out implicit_solvent and add "implicit/obc2.xml" to forcefield.')
        structure, create = _read_topology(path, forcefield, box, system)
        if structure.getNumAtoms() != len(positions):
            raise InputError(
                f"{source.name} has {len(positions)} atoms, but {path.name} has {structure.getNumAtoms()}. "
                "They must describe the same system."
            )
        structure.setPeriodicBoxVectors(None if box is None else box * unit.nanometer)
        made = create(**_creation_arguments(md, box is not None, alone))
    if made.getNumParticles() != len(positions):
        raise InputError(f"The System has {made.getNumParticles()} particles, but {source.name} {len(positions)}.")
    if box is not None:
        made.setDefaultPeriodicBoxVectors(*box)
    _check_bonds(structure, positions, source)
    sources = {
        "topology": str(path),
        "coordinates": str(source),
        "forcefield": ", ".join(map(str, forcefield)),
    }
    return Molecules(made, structure, positions, {key: value for key, value in sources.items() if value})


def read_forcefield(names: Sequence[Any]) -> app.ForceField:
    """Each is a file of the user's, or one that comes with OpenMM."""
    own = Path(app.__file__).parent / "data"
    paths = []
    for name in names:
        try:
            paths.append(existing(name, "forcefield"))
        except InputError:
            paths.append(existing(own / name, f"forcefield '{name}' is not a file here, nor one of OpenMM's"))
        _check_no_scripts(paths[-1], own, set())
    return app.ForceField(*map(str, paths))


@contextlib.contextmanager
def _explained(context: str) -> Iterator[None]:
    """Other programs' readers fail in every way there is."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", DeprecationWarning)
            yield
    except InputError:
        raise
    except Exception as error:
        raise InputError(f"{context}: {str(error)[:400] or type(error).__name__}") from None


def _read_coordinates(path: Path) -> tuple[Array, Array | None]:
    import parmed

    with _explained(f"Cannot read coordinates from {path.name}"):
        if path.suffix.lower() == ".xml":
            state = _deserialize(path, openmm.State)
            return state.getPositions(asNumpy=True)._value, state.getPeriodicBoxVectors(asNumpy=True)._value
        if path.suffix.lower() in _STRUCTURES:
            structure = _read_structure(path)
            positions, vectors = (
                structure.getPositions(asNumpy=True)._value,
                structure.topology.getPeriodicBoxVectors(),
            )
        else:
            loaded = parmed.load_file(str(path.resolve()), skip_bonds=True)
            positions = np.asarray(loaded.coordinates, dtype=float).reshape(-1, 3) / 10
            cell = None if loaded.box is None or not np.all(loaded.box) else np.ravel(loaded.box)
            vectors = (
                None
                if cell is None
                else app.internal.unitcell.computePeriodicBoxVectors(*cell[:3] / 10, *np.radians(cell[3:6]))
            )
    if not np.isfinite(positions).all():
        raise InputError(f"{path.name} holds positions that are not numbers.")
    box = None if vectors is None else np.array(vectors.value_in_unit(unit.nanometer))
    return np.array(positions), None if box is None or np.diag(box).max() <= 0.1 else box  # a PDB's 1 Å means none


def _read_structure(path: Path) -> Any:
    return (app.PDBxFile if path.suffix.lower() in (".cif", ".pdbx") else app.PDBFile)(str(path))


def _read_topology(
    path: Path, forcefield: list[Any], box: Array | None, system: Any
) -> tuple[app.Topology, Callable[..., Any]]:
    suffix, vectors = path.suffix.lower(), None if box is None else box * unit.nanometer
    with open(path, "rb") as file:
        is_amber = suffix in _AMBER or file.read(8) == b"%VERSION"
    if is_amber:
        reader = app.AmberPrmtopFile(str(path), periodicBoxVectors=vectors)
        topology, create = reader.topology, reader.createSystem
    elif suffix == ".top":
        reader = app.GromacsTopFile(str(path), periodicBoxVectors=vectors)
        topology, create = reader.topology, reader.createSystem
    elif suffix == ".psf":
        reader = app.CharmmPsfFile(str(path), periodicBoxVectors=vectors)
        topology, create = (
            reader.topology,
            partial(reader.createSystem, _charmm_parameters(path, forcefield) if system is None else None),
        )
    elif suffix in _STRUCTURES:
        if not forcefield and system is None:
            raise InputError(
                f"{path.name} has no parameters. Give a forcefield that knows its residues, "
                'such as "amber14-all.xml" for a protein.'
            )
        topology = _read_structure(path).topology
        create = partial(read_forcefield(forcefield).createSystem, topology)
    else:
        raise InputError(f"{path.name} is no topology known here: .prmtop, .parm7, .top, .psf, .pdb or .cif.")
    if system is not None:
        return topology, lambda **_: _deserialize(existing(system, "system"), openmm.System)
    return topology, create


def _charmm_parameters(path: Path, files: list[Any]) -> app.CharmmParameterSet:
    files = files or [path.with_suffix(s) for s in _CHARMM_PARAMETERS if path.with_suffix(s).exists()]
    if not files:
        raise InputError(f"{path.name} has no parameters. Give its .rtf, .prm and .str files as the forcefield.")
    return app.CharmmParameterSet(*(str(existing(file, "forcefield")) for file in files))


def _creation_arguments(md: Md, has_box: bool, alone: bool) -> dict[str, Any]:
    method = "no_cutoff" if alone else md.nonbonded_method
    if method == "auto":
        method = "pme" if has_box and not md.implicit_solvent else "no_cutoff"
    if method == "pme" and not has_box:
        raise InputError("PME needs a periodic box, and the coordinates have none.")
    cut = app.CutoffPeriodic if has_box else app.CutoffNonPeriodic
    arguments = {
        "nonbondedMethod": {"pme": app.PME, "reaction_field": cut, "no_cutoff": app.NoCutoff}[method],
        "nonbondedCutoff": md.cutoff * unit.nanometer,
        "constraints": {"hbonds": app.HBonds, "allbonds": app.AllBonds, "none": None}[md.constraints],
        "hydrogenMass": md.hydrogen_mass and md.hydrogen_mass * unit.dalton,
    }
    if md.switch and method != "no_cutoff":
        arguments["switchDistance"] = md.switch * unit.nanometer
    if md.implicit_solvent:
        models = {"hct": app.HCT, "obc1": app.OBC1, "obc2": app.OBC2, "gbn": app.GBn, "gbn2": app.GBn2}
        arguments["implicitSolvent"] = models[md.implicit_solvent]
    return arguments


def _deserialize(path: Path, kind: type) -> Any:
    root = ElementTree.parse(path).getroot()
    if any(element.get("type") == "PythonForce" for element in root.iter()):
        raise InputError(f"{path.name} holds a PythonForce, and a job never runs code. Use AWHReporter in a script.")
    if root.tag == "ForceField":
        raise InputError(f"{path.name} is a force field, not a serialized {kind.__name__}. Give it as forcefield.")
    if root.get("type") != kind.__name__:
        raise InputError(f"{path.name} is not a serialized {kind.__name__}.")
    return openmm.XmlSerializer.deserialize(ElementTree.tostring(root, encoding="unicode"))


def _check_no_scripts(path: Path, trusted: Path, seen: set[Path]) -> None:
    path = path.resolve()
    if path in seen or path.is_relative_to(trusted.resolve()) or not path.exists():
        return
    root = ElementTree.parse(path).getroot()
    if any(str(element.tag).endswith("Script") for element in root.iter()):
        raise InputError(f"{path.name} holds a script, and a job never runs code. Use AWHReporter in a script.")
    for include in root.iter("Include"):
        for candidate in (path.parent / include.attrib["file"], Path(include.attrib["file"])):
            _check_no_scripts(candidate, trusted, seen | {path})


def _check_bonds(topology: app.Topology, positions: Array, source: Path) -> None:
    pairs = np.array([(first.index, second.index) for first, second in topology.bonds()], int).reshape(-1, 2)
    lengths = np.linalg.norm(positions[pairs[:, 0]] - positions[pairs[:, 1]], axis=1)
    if len(pairs) and lengths.max() > _LONGEST_BOND:
        first, second = pairs[lengths.argmax()]
        raise InputError(
            f"In {source.name} the bonded atoms {first} and {second} are {lengths.max():.2f} nm apart. Either "
            "it does not match the topology, or molecules are split over the box and must be made whole."
        )
