"""A protein and a posed ligand in a neutral box of salt water. The same input always gives the same box."""

import functools
import math
from collections import Counter
from pathlib import Path

import numpy as np
import openmm
from openmm import app, unit
from scipy.spatial.transform import Rotation

from ..coordinates import geometry
from ..core.logspace import Array
from ..errors import InputError
from ..inputs.lennard_jones import set_dispersion_correction
from ..inputs.molecules import Labels, Molecules, warn
from ..inputs.parameters.molecule import SmallMolecule, small_molecule
from ..inputs.protein import CrystalWater, Protein, read_protein, residue_in_words
from ..inputs.reader import Conditions, explained
from ..inputs.settings import Md, SystemFiles
from ..inputs.small_molecules import Entry, molecule_of
from .co_ions import NEUTRAL
from .water_models import water_of_forcefield

_CLASH, _CLASH_WITH_ION = 0.22, 0.17  # nm between heavy atoms
_CONTACT, _LEAST_IN_CONTACT = 0.5, 0.2  # nm, and the share of a bound ligand's heavy atoms that are so near
_ROOM_FOR_WATER, _ROOM_BETWEEN_WATERS = 0.32, 0.25  # nm from an added oxygen to a ligand, and to a crystal's water
_ROOM_FOR_ION = 0.5  # nm from the solutes and from other ions
_BEYOND_CUTOFF = 0.2  # nm, of the default padding
_MOLAR_WATER = 55.4
_DODECAHEDRON = np.array([[1, 0, 0], [0, 1, 0], [0.5, 0.5, math.sqrt(0.5)]])


def check_pose(entry: Entry, files: SystemFiles) -> Array:
    """Returns the positions of its heavy atoms. It needs no parameters, and reads the protein only once."""
    protein, molecule = read_protein(files), molecule_of(entry)
    dock = "Dock it, as with AutoDock Vina, or align it to a bound ligand"
    if not molecule.GetNumConformers():
        raise InputError(f"{entry}: It has no 3D pose. {dock}, and give an SDF or MOL2 with its hydrogens.")
    heavy = [atom for atom in molecule.GetAtoms() if atom.GetAtomicNum() > 1]
    points = molecule.GetConformer().GetPositions()[[atom.GetIdx() for atom in heavy]] / 10
    distances, nearest = protein.tree.query(points)
    limits = [_CLASH if len(protein.heavy_atoms[index].residue) > 1 else _CLASH_WITH_ION for index in nearest]
    worst = int(np.argmin(distances - limits))
    if distances[worst] < limits[worst]:
        own, other = heavy[worst], protein.heavy_atoms[nearest[worst]]
        raise InputError(
            f"{entry}: It clashes with the protein: its atom {own.GetIdx() + 1} ({own.GetSymbol()}) is "
            f"{10 * distances[worst]:.1f} Å from {other.name} of {residue_in_words(other.residue)}. Minimise it in "
            "the site, as with `smina --minimize`, or dock it again."
        )
    if np.mean(distances < _CONTACT) < _LEAST_IN_CONTACT:
        raise InputError(
            f"{entry}: It lies outside the protein: {(distances < _CONTACT).sum()} of its {len(heavy)} heavy atoms are "
            f"within {10 * _CONTACT:g} Å of it, and the nearest is {10 * distances.min():.1f} Å away. {dock}, in the "
            f"coordinates of {protein.name}."
        )
    return points


def built_complex(
    files: SystemFiles, md: Md, ligand: tuple[Entry, SystemFiles], others: tuple[Entry, ...] = ()
) -> tuple[Molecules, list[int]]:
    """And the ligand's atoms, which come last. The water also leaves room for the poses of the `others`."""
    if md.nonbonded_method == "no_cutoff" or md.implicit_solvent or md.force_switch is not None:
        raise InputError(
            "A complex is built in periodic water. Leave out no_cutoff, implicit_solvent and force_switch."
        )
    protein, poses = read_protein(files), [check_pose(entry, files) for entry in (ligand[0], *others)]
    water, resident, occupied = _water_of(protein), small_molecule(*ligand), np.vstack(poses)
    width = _width(protein, poses, files, md)
    box, crystal, bulk = width * _DODECAHEDRON, _crystal_waters(protein, occupied, water), _bulk(protein, width)
    oxygens = np.array([each.positions[0] for each in crystal]).reshape(-1, 3)
    bulk = bulk[_is_clear(bulk[:, 0], occupied, _ROOM_FOR_WATER, box)]
    bulk = bulk[_is_clear(bulk[:, 0], oxygens, _ROOM_BETWEEN_WATERS, box)]
    symbols = _ions(protein.charge + sum(resident.terms.charges), files.salt, len(bulk))
    places = _places_of_ions(len(symbols), bulk[:, 0], np.vstack([protein.tree.data, occupied]), box)
    waters = crystal + [CrystalWater("", "", points) for points in np.delete(bulk, places, axis=0)]

    topology, positions = _joined(protein, water, waters, symbols, bulk[places, 0])
    topology.setPeriodicBoxVectors(box * unit.nanometer)
    method = "pme" if md.nonbonded_method == "auto" else md.nonbonded_method
    with explained(f"Cannot put {protein.name} in water with Na+ and Cl-"):
        system = protein.forcefield.createSystem(topology, **Conditions(md, method, box, positions).arguments())
    set_dispersion_correction(system, md.dispersion_correction is not False)
    resident.add_to(system, md)
    _append(topology, resident)
    added = f"{len(waters) - len(crystal)} waters, {symbols.count('Na')} Na+ and {symbols.count('Cl')} Cl-"
    sources = (
        resident.sources
        | water.sources
        | {
            "protein": _in_words(protein, len(crystal)),
            "solvent": f"{added} ({files.salt:g} M of salt, and neutral) in a rhombic dodecahedron of {width:g} nm",
        }
    )
    every, labels = np.vstack([positions, resident.positions]), _labels(protein, topology)
    molecules = Molecules(system, topology, every, sources, labels, mixing="arithmetic")
    return molecules, list(range(len(positions), len(every)))


@functools.lru_cache(maxsize=2)
def _water_of(protein: Protein) -> Molecules:
    water = water_of_forcefield(protein.forcefield)
    if water is None:
        raise InputError('forcefield has no water. Add the one that goes with it, such as "amber14/tip3p.xml".')
    return water


def _width(protein: Protein, poses: list[Array], files: SystemFiles, md: Md) -> float:
    """However the complex turns, it stays the padding away from its images."""
    padding = files.padding or md.cutoff + _BEYOND_CUTOFF
    if padding < md.cutoff:
        raise InputError(f"padding ({padding:g} nm) must be at least the cutoff ({md.cutoff:g} nm).")
    points = np.vstack([protein.positions, *poses])
    radius = geometry.length(points - (points.min(axis=0) + points.max(axis=0)) / 2).max()
    least = 2.1 * md.cutoff / _DODECAHEDRON[2, 2]  # OpenMM wants twice the cutoff along z too
    return math.ceil(10 * max(2 * radius + padding, least)) / 10


@functools.lru_cache(maxsize=2)
def _bulk(protein: Protein, width: float) -> Array:
    """The positions of O, H and H of each water around the bare protein."""
    modeller = app.Modeller(protein.topology, [openmm.Vec3(*point) for point in protein.positions] * unit.nanometer)
    vectors = [openmm.Vec3(*row) for row in width * _DODECAHEDRON]
    modeller.addSolvent(protein.forcefield, boxVectors=vectors, neutralize=False)
    return np.array(modeller.positions.value_in_unit(unit.nanometer))[len(protein.positions) :].reshape(-1, 3, 3)


def _crystal_waters(protein: Protein, occupied: Array, water: Molecules) -> list[CrystalWater]:
    """Those without hydrogens get them at random, and the minimisation turns them."""
    kept, displaced, rng = [], [], np.random.default_rng(0)
    for each in protein.waters:
        turned = (water.positions[:3] - water.positions[0]) @ Rotation.from_quat(rng.normal(size=4)).as_matrix()
        if geometry.length(occupied - each.positions[0]).min() < _CLASH:
            displaced.append(each.number)
        else:
            points = each.positions if len(each.positions) == 3 else each.positions + turned
            kept.append(CrystalWater(each.number, each.chain, points))
    if displaced:
        warn(f"These waters of {protein.name} lie where a ligand does, and are left out: {', '.join(displaced)}.")
    return kept


def _is_clear(points: Array, others: Array, distance: float, box: Array) -> Array:
    is_clear = np.ones(len(points), bool)
    for other in others:
        is_clear &= geometry.length(geometry.imaged(points - other, box)) > distance
    return is_clear


def _ions(charge: float, salt: float, waters: int) -> list[str]:
    if abs(charge - round(charge)) > NEUTRAL:
        raise InputError(f"The complex has a charge of {charge:+.3f}, which no ions can offset. Check forcefield.")
    pairs = round(salt * waters / _MOLAR_WATER)
    return ["Na"] * (pairs + max(0, -round(charge))) + ["Cl"] * (pairs + max(0, round(charge)))


def _places_of_ions(count: int, oxygens: Array, solutes: Array, box: Array) -> list[int]:
    places: list[int] = []
    for index in np.random.default_rng(0).permutation(len(oxygens)):
        if len(places) == count:
            return places
        taken = np.vstack([solutes, oxygens[places]])
        if geometry.length(geometry.imaged(taken - oxygens[index], box)).min() > _ROOM_FOR_ION:
            places.append(int(index))
    raise InputError(f"The box has no room for {count} ions. Lower salt, or raise padding.")


def _joined(
    protein: Protein, water: Molecules, waters: list[CrystalWater], symbols: list[str], ions: Array
) -> tuple[app.Topology, Array]:
    """A water's virtual site starts on its oxygen, since every Context puts it in its place."""
    modeller = app.Modeller(protein.topology, protein.positions * unit.nanometer)
    modeller.delete([])  # which makes a copy
    topology, chain, extra = modeller.topology, None, len(water.positions) - 3
    number = max(
        int(each) for each in ["0", *(r.id for r in topology.residues()), *(w.number for w in waters)] if each.isdigit()
    )
    for each in waters:
        chain = chain if chain and chain.id == (each.chain or " ") else topology.addChain(each.chain or " ")
        residue = topology.addResidue("HOH", chain, each.number or str(number := number + 1))
        atoms = [topology.addAtom(atom.name, atom.element, residue) for atom in water.topology.atoms()]
        topology.addBond(atoms[0], atoms[1])
        topology.addBond(atoms[0], atoms[2])
    chain = topology.addChain(" ")
    for symbol in symbols:
        residue = topology.addResidue(symbol.upper(), chain, str(number := number + 1))
        topology.addAtom(symbol.upper(), app.Element.getBySymbol(symbol), residue)
    sites = np.array([each.positions for each in waters])[:, [0, 1, 2, *[0] * extra]]
    return topology, np.vstack([protein.positions, sites.reshape(-1, 3), ions])


def _append(topology: app.Topology, ligand: SmallMolecule) -> None:
    number = max(int(residue.id) for residue in topology.residues() if residue.id.isdigit()) + 1
    residue = topology.addResidue(next(ligand.topology.residues()).name, topology.addChain(" "), str(number))
    atoms = [topology.addAtom(atom.name, atom.element, residue) for atom in ligand.topology.atoms()]
    for first, second in ligand.topology.bonds():
        topology.addBond(atoms[first.index], atoms[second.index])


def _labels(protein: Protein, topology: app.Topology) -> Labels:
    chains, segments = [residue.chain.id.strip() for residue in topology.residues()], protein.segments
    return Labels(chains, segments + [""] * (len(chains) - len(segments)) if segments else [])


def _in_words(protein: Protein, waters: int) -> str:
    ions = Counter(residue.name for residue in protein.topology.residues() if len(residue) == 1)
    kept = [f"{waters} of its {len(protein.waters)} waters"] if protein.waters else []
    kept += [f"{count} {name}" for name, count in ions.items()]
    charge = f"of charge {round(protein.charge):+d}" if round(protein.charge) else "neutral"
    return (
        f"{protein.name}, {protein.topology.getNumResidues() - ions.total()} residues"
        + (f" with {', '.join(kept)}" if kept else "")
        + f", {charge}, protonated as given; {', '.join(Path(file).name for file in protein.forcefield_files)}"
    )
