"""From each ligand's files to its parameters."""

import dataclasses
from dataclasses import dataclass

import numpy as np
import openmm

from ...building.assembly import assemble, assemble_topology
from ...building.co_ions import restrained_atoms
from ...building.water_models import partners_in_forcefield
from ...coordinates.alchemy.screening import molecules_of, screen
from ...coordinates.base import masses_of
from ...coordinates.hybrid.ligand import Ligand
from ...coordinates.hybrid.terms import bonded_terms
from ...errors import InputError
from ...inputs.files import read_molecules
from ...inputs.lennard_jones import charges_of, pair_coefficients, pair_forces
from ...inputs.molecules import Labels, Molecules, is_water
from ...inputs.selection import select
from ...inputs.settings import Md, SystemFiles
from ...settings import Table
from .settings import LigandFiles

_LARGEST = 300  # atoms
_INHERITED = ("forcefield", "include", "defines")
_SAME_CHARGE = 2e-4


@dataclass(frozen=True)
class ReadLigand:
    files: LigandFiles
    molecules: Molecules  # of the ligand alone
    ligand: Ligand


def read_ligands(
    tables: tuple[LigandFiles, ...], system: SystemFiles, md: Md, rest: list[Molecules]
) -> list[ReadLigand]:
    """Where files hold several molecules, the ligand is the one that is in no other file, nor in the `rest`."""
    tables = tuple(_with_inherited(files, system) for files in tables)
    sources, found = [], []
    for files in tables:
        with Table({}, f"The ligand {files}").blamed():
            sources.append(read_molecules(files, md, alone=True))
    for files, source in zip(tables, sources):
        with Table({}, f"The ligand {files}").blamed():
            others = [other for other in sources if other is not source]
            alone = extracted(source, _atoms_of(files, source, others, rest))
            alone.partner_types += partners_in_forcefield(alone, files.forcefield)
            found.append(ReadLigand(files, alone, ligand_of(alone, str(files))))
    return found


def ligand_of(molecules: Molecules, name: str) -> Ligand:
    """`molecules` holds it alone."""
    system, atoms = molecules.system, list(molecules.topology.atoms())
    nonbonded, sites = screen(system, set(range(len(atoms))), ()), _virtual_sites(system)
    unknown = [atom.name for atom in atoms if atom.element is None and atom.index not in sites]
    if unknown:
        raise InputError(f"Its atom {unknown[0]} has no element, so it cannot be mapped. Give the elements.")
    exceptions = {}
    for index in range(nonbonded.getNumExceptions()):
        i, j, *values = nonbonded.getExceptionParameters(index)
        product, sigma, epsilon = (value._value for value in values)
        exceptions[frozenset((i, j))] = (product, 4 * epsilon * sigma**12, 4 * epsilon * sigma**6)
    constraints = map(system.getConstraintParameters, range(system.getNumConstraints()))
    elements = [0 if atom.index in sites else atom.element.atomic_number for atom in atoms]
    bonds = {(min(a.index, b.index), max(a.index, b.index)) for a, b in molecules.topology.bonds()}
    ligand = Ligand(
        name=name,
        atom_names=[atom.name for atom in atoms],
        elements=elements,
        bonds=[frozenset(bond) for bond in sorted(bonds) if not sites.keys() & set(bond)],
        positions=molecules.positions,
        masses=masses_of(system),
        charges=charges_of(molecules.system),
        constraints={frozenset((i, j)): length._value for i, j, length in constraints},
        virtual_sites=sites,
        terms=bonded_terms(system),
        lennard_jones=np.array(pair_coefficients(system)),
        exceptions=exceptions,
    )
    real = set(range(len(atoms))) - sites.keys()
    if ligand.reached_from(min(real), real) != real:
        raise InputError("Its bonds do not join it into one molecule. Select one, or add the bonds to its topology.")
    if not ligand.masses[list(real)].all():
        raise InputError("It has an atom without mass, which would be fixed in space. Give every atom a mass.")
    return ligand


def extracted(source: Molecules, atoms: list[int]) -> Molecules:
    """These atoms alone, with the source's forces and their settings."""
    place = {atom: index for index, atom in enumerate(atoms)}
    partners = [
        dataclasses.replace(each, pairs={place[atom]: pair for atom, pair in each.pairs.items() if atom in place})
        for each in source.partner_types
    ]
    system, topology = assemble(source.system, [atoms]), assemble_topology([(source.topology, atoms)])
    guesses = {label: reason for label, reason in source.guesses.items() if label == "mixing rule"}
    return Molecules(
        system, topology, source.positions[atoms], dict(source.sources), Labels(), guesses, source.mixing, partners
    )


def solutes_of(molecules: Molecules) -> list[list[int]]:
    """The molecules that are not water."""
    waters = {atom.index for residue in molecules.topology.residues() if is_water(residue) for atom in residue.atoms()}
    return molecules_of(molecules.system, set(range(len(molecules.positions))) - waters, ())


def copies_in(molecules: Molecules, charges: np.ndarray) -> list[list[int]]:
    """The molecules that have these charges, in this order."""
    every = charges_of(molecules.system)
    alike = (atoms for atoms in solutes_of(molecules) if len(atoms) == len(charges))
    return [atoms for atoms in alike if np.allclose(every[atoms], charges, rtol=0, atol=_SAME_CHARGE)]


def _with_inherited(files: LigandFiles, system: SystemFiles) -> LigandFiles:
    """A ligand in the format of [system] has its force field too, unless it names another."""
    if files.entry or files.topology.suffix.lower() != system.topology.suffix.lower():
        return files.within(system)
    return dataclasses.replace(files, **{key: getattr(system, key) for key in _INHERITED if key not in files.given})


def _atoms_of(files: LigandFiles, source: Molecules, others: list[Molecules], rest: list[Molecules]) -> list[int]:
    if files.atoms is not None:
        candidates = [sorted(select(files.atoms, source, "atoms"))]
    else:
        candidates, charges = solutes_of(source) or [list(range(len(source.positions)))], charges_of(source.system)
        candidates = [atoms for atoms in candidates if len(atoms) > 1] or candidates
        for known in (others, rest):
            if len(candidates) > 1:
                candidates = [c for c in candidates if not any(copies_in(each, charges[c]) for each in known)]
    if len(candidates) != 1:
        raise InputError('Its files hold several molecules. Select it in its table, as in atoms = "resname LIG".')
    if len(candidates[0]) > _LARGEST:
        raise InputError(f"It has {len(candidates[0])} atoms, and a ligand may have {_LARGEST}. Check atoms.")
    check_is_free(source, candidates[0])
    return candidates[0]


def check_is_free(molecules: Molecules, atoms: list[int]) -> None:
    screen(molecules.system, set(atoms), ())
    if set(restrained_atoms(molecules.system)).intersection(atoms):
        raise InputError("The ligand has position restraints, and the cycle has no term for them. Remove them.")


def has_listed_pairs_from_xml(read: ReadLigand) -> bool:
    is_from_xml = any(str(name).lower().endswith(".xml") for name in read.files.forcefield)
    is_structure = read.files.topology.suffix.lower() in (".pdb", ".ent", ".cif", ".pdbx")
    has_table = read.molecules.mixing == "arithmetic" and len(pair_forces(read.molecules.system)) > 1
    return is_from_xml and is_structure and has_table


def _virtual_sites(system: openmm.System) -> dict[int, int]:
    sites = filter(system.isVirtualSite, range(system.getNumParticles()))
    return {site: system.getVirtualSite(site).getParticle(0) for site in sites}
