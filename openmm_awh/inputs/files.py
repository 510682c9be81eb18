"""From a job's files to molecules: the reader of their format, their box, and the settings that all formats share."""

from pathlib import Path

import openmm
from openmm import app, unit

from ..errors import InputError
from . import periodicity, structures
from .amber import AmberReader
from .charmm import CharmmReader
from .gromacs.index_file import read_groups
from .gromacs.top_file import GromacsReader
from .lennard_jones import set_dispersion_correction, switch_force
from .molecules import Labels, Molecules, is_water, warn
from .parameters.molecule import small_molecule
from .positions import Snapshot, made_whole, read_snapshot, snapshot_of
from .reader import Conditions, Reader, explained
from .serialized import read_system
from .settings import Md, SystemFiles
from .structures import StructureReader

_AMBER = (".prmtop", ".parm7", ".parm")


def read_molecules(files: SystemFiles, md: Md, alone: bool = False) -> Molecules:
    """`alone` takes the molecules out of any box, and gives them in vacuum."""
    if files.entry is not None:
        return _small_molecule(files, md, alone)
    path, source = files.topology, files.coordinates or files.topology
    if source == path and path.suffix.lower() not in structures.SUFFIXES:
        raise InputError(f"{path.name} has no positions. Give coordinates too.")
    with explained(f"Cannot make a System from {path.name}"):
        reader = _reader(files, alone)
        is_same_file = source == path and isinstance(reader, StructureReader)
        snapshot = snapshot_of(reader) if is_same_file else read_snapshot(source)  # type: ignore[arg-type]
        _check_count(reader.topology.getNumAtoms(), path, snapshot)
        if files.system is None:
            system, choice = _create_system(files, md, reader, snapshot, alone)
        else:
            system = read_system(files.system, md)
            _check_count(system.getNumParticles(), files.system, snapshot)
            choice = periodicity.box_of_system(files, system, reader, snapshot)
    box = None if alone else choice.box
    reader.topology.setPeriodicBoxVectors(None if box is None else box * unit.nanometer)
    if box is not None:
        system.setDefaultPeriodicBoxVectors(*box)
    splitting_box = periodicity.any_box(files, reader, snapshot) if choice.box is None else choice.box
    sources = {"topology": path, "coordinates": source, "forcefield": ", ".join(map(str, files.forcefield))}
    return Molecules(
        system,
        reader.topology,
        made_whole(snapshot, splitting_box, reader.topology, system),
        {key: str(value) for key, value in sources.items() if value},
        _labels(files, reader, snapshot),
        reader.guesses | ({"box": choice.guess} if choice.guess else {}),
        None if files.system else reader.mixing,
        reader.partner_types() if alone and not files.system else [],
    )


def _small_molecule(files: SystemFiles, md: Md, alone: bool) -> Molecules:
    assert files.entry
    if not alone:
        raise InputError(
            f"[system] is the small molecule {files.entry}, which only hydration takes. For binding, [system] is the "
            "protein's PDB file, and the ligands go in [binding] or [relative]."
        )
    if unused := sorted(files.given & {"coordinates", "system", "include", "defines", "index"}):
        raise InputError(f"{unused[0]} would be ignored for {files.entry}, which is parameterised here. Leave it out.")
    if other := [name for name in files.forcefield if not str(name).lower().endswith(".xml")]:
        raise InputError(
            f"forcefield gives only the water of {files.entry}, from OpenMM's XML files, and '{other[0]}' is none. "
            "Choose GAFF or OpenFF with molecule_forcefield."
        )
    molecules = small_molecule(files.entry, files).alone(md)
    if md.hydrogen_mass is not None:
        _check_masses(molecules.system, molecules.topology, md.hydrogen_mass)
    return molecules


def _reader(files: SystemFiles, alone: bool) -> Reader:
    path, suffix = files.topology, files.topology.suffix.lower()
    with open(path, "rb") as file:
        is_amber = suffix in _AMBER or file.read(8) == b"%VERSION"
    is_gromacs = suffix == ".top" and not is_amber
    if files.given & {"include", "defines"} and (files.include or files.defines) and not is_gromacs:
        raise InputError(f"include and defines are for a GROMACS .top file, and {path.name} is none. Leave them out.")
    has_parameters = is_amber or is_gromacs or files.system is not None
    if (
        "forcefield" in files.given and files.forcefield and has_parameters and not alone
    ):  # a lone solute takes its water from there
        warn(f"forcefield is not used for {(files.system or path).name}, which holds its own parameters.")
    if is_amber:
        return AmberReader(path)
    if is_gromacs:
        return GromacsReader(files)
    if suffix == ".psf":
        return CharmmReader(path, files.forcefield)
    if suffix in structures.SUFFIXES:
        return StructureReader(path, () if files.system else files.forcefield)
    raise InputError(f"{path.name} is no topology known here: .prmtop, .parm7, .top, .psf, .pdb or .cif.")


def _check_count(count: int, path: Path, snapshot: Snapshot) -> None:
    if count != len(snapshot.positions):
        raise InputError(
            f"{snapshot.path.name} has {len(snapshot.positions)} atoms, but {path.name} has {count}. "
            "They must describe the same system."
        )


def _create_system(
    files: SystemFiles, md: Md, reader: Reader, snapshot: Snapshot, alone: bool
) -> tuple[openmm.System, periodicity.Choice]:
    choice = periodicity.Choice(None, "no_cutoff") if alone else periodicity.choose_box(files, md, reader, snapshot)
    reader.topology.setPeriodicBoxVectors(None if choice.box is None else choice.box * unit.nanometer)
    conditions = Conditions(md, choice.method, choice.box, snapshot.positions)
    system = reader.create_system(conditions)
    if md.hydrogen_mass is not None:
        _check_masses(system, reader.topology, md.hydrogen_mass)
    if not alone:
        _treat_long_range(system, reader, conditions)
        _warn_of_flexible_water(system, reader)
    return system, choice


def _check_masses(system: openmm.System, topology: app.Topology, hydrogen_mass: float) -> None:
    for atom in topology.atoms():
        mass = system.getParticleMass(atom.index)._value
        if mass and mass < 1 and atom.element not in (None, app.element.hydrogen):
            raise InputError(
                f"A hydrogen_mass of {hydrogen_mass:g} amu leaves {mass:.2f} amu for atom {atom.index} ({atom.name}). "
                "Lower it."
            )


def _warn_of_flexible_water(system: openmm.System, reader: Reader) -> None:
    water = next(filter(is_water, reader.topology.residues()), None)
    if water is None:
        return
    atoms = {atom.index for atom in water.atoms()}
    if sum(system.getConstraintParameters(i)[0] in atoms for i in range(system.getNumConstraints())) < 3:
        warn(f"The water of {reader.path.name} is not rigid. If it is meant to be, check how the file defines it.")


def _treat_long_range(system: openmm.System, reader: Reader, conditions: Conditions) -> None:
    md = conditions.md
    if md.force_switch_start is not None:
        if conditions.method == "no_cutoff":
            raise InputError("force_switch needs a cutoff, and this system runs without one. Leave it out.")
        switch_force(system, md.force_switch_start, md.cutoff)
    if md.dispersion_correction and not conditions.is_periodic:
        raise InputError("dispersion_correction needs a periodic box, and this system has none. Leave it out.")
    if md.dispersion_correction is not None or md.force_switch_start is not None:
        set_dispersion_correction(system, bool(md.dispersion_correction))
    elif conditions.is_periodic:
        kind = "CHARMM's force field" if reader.is_charmm else "such a force field"
        reader.guesses["dispersion correction"] = f"the default for {kind} in a {reader.path.suffix} file"
    if conditions.method == "no_cutoff":
        for name in sorted(md.given & {"cutoff", "switch"}):
            if getattr(md, name) is not None:
                warn(f"{name} is not used, since this system runs without a cutoff.")
    elif reader.is_charmm and conditions.is_periodic and md.switch is None and "force_switch" not in md.given:
        warn(
            'CHARMM36 was made for cutoff = "1.2 nm" and force_switch = "1.0 nm", which matters most for lipids. '
            'Set those in [md], or write force_switch = "none" to go without.'
        )


def _labels(files: SystemFiles, reader: Reader, snapshot: Snapshot) -> Labels:
    """A coordinate file may know chains that the topology does not, and may number the residues otherwise."""
    labels, residues = reader.restore_labels(), list(reader.topology.residues())
    firsts = [next(residue.atoms()).index for residue in residues]
    if snapshot.chains and not any(labels.chains):
        labels.chains = [snapshot.chains[first] for first in firsts]
    numbers = [snapshot.residue_numbers[first] for first in firsts] if snapshot.residue_numbers else []
    if numbers and [str(number) for number in numbers] != [residue.id for residue in residues]:
        labels.other_numbers = numbers
    if snapshot.names and isinstance(reader, GromacsReader):
        _compare_names(reader, snapshot)
    if files.index is not None:
        labels.groups = read_groups(files.index, reader.topology.getNumAtoms())
    return labels


def _compare_names(reader: Reader, snapshot: Snapshot) -> None:
    """As grompp does: the usual cause is molecules in another order."""
    unlike = [(atom, name) for atom, name in zip(reader.topology.atoms(), snapshot.names) if atom.name[:5] != name]
    if unlike:
        atom, name = unlike[0]
        warn(
            f"{len(unlike)} atoms have other names in {snapshot.path.name} than in {reader.path.name}, first atom "
            f"{atom.index} ({name} and {atom.name}). Check that [ molecules ] is in the order of the coordinates."
        )
