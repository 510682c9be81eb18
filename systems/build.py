"""Write the structures and force fields in this folder: python systems/build.py [FOLDER].

Lengths are in nm, angles in degrees, energies in kJ/mol, charges in e and masses in daltons.
"""

import itertools
import math
import sys
from dataclasses import dataclass
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import openmm
from openmm import app, unit


@dataclass(frozen=True)
class Atom:
    name: str
    element: str
    mass: float
    charge: float
    sigma: float
    epsilon: float


@dataclass(frozen=True)
class Molecule:
    """One residue and its parameters. The keys of the three tables are tuples of atom indices."""

    residue: str
    atoms: list
    positions: np.ndarray
    bonds: dict  # (length, force constant)
    angles: dict  # (angle, force constant per rad^2)
    torsions: dict  # (periodicity, amplitude)


def from_internal_coordinates(first_bond, second_bond, first_angle, rows):
    """Positions of three atoms in a chain, then one per row of (a, length, b, angle, c, torsion)."""
    bend = math.radians(first_angle)
    positions = [
        np.array([first_bond, 0.0, 0.0]),
        np.zeros(3),
        second_bond * np.array([math.cos(bend), math.sin(bend), 0.0]),
    ]
    for a, length, b, angle, c, torsion in rows:
        along = normalised(positions[a] - positions[b])
        normal = normalised(np.cross(positions[b] - positions[c], along))
        angle, torsion = math.radians(angle), math.radians(torsion)
        sideways = math.cos(torsion) * np.cross(normal, along) + math.sin(torsion) * normal
        positions.append(positions[a] + length * (math.sin(angle) * sideways - math.cos(angle) * along))
    return np.array(positions)


def normalised(vector):
    return vector / np.linalg.norm(vector)


def bonded_triples(bonds):
    for first, second in itertools.combinations(bonds, 2):
        for middle in set(first) & set(second):
            left, right = sorted(set(first) ^ set(second))
            yield left, middle, right


def angle_between(left, middle, right):
    return math.degrees(math.acos(normalised(left - middle) @ normalised(right - middle)))


def alanine_dipeptide():
    """Topology and positions of ACE-ALA-NME near its C7eq minimum."""
    phi, psi = -80, 70
    residues = {
        "ACE": "H1 CH3 H2 H3 C O",
        "ALA": "N H CA HA CB HB1 HB2 HB3 C O",
        "NME": "N H C H1 H2 H3",
    }
    topology = app.Topology()
    chain = topology.addChain()
    for residue_name, atom_names in residues.items():
        residue = topology.addResidue(residue_name, chain)
        for name in atom_names.split():
            topology.addAtom(name, app.Element.getBySymbol(name[0]), residue)
    topology.createStandardBonds()
    rows = [
        (1, 0.109, 0, 109.5, 2, 120),  # ACE H3
        (1, 0.152, 0, 109.5, 2, -120),  # ACE C
        (4, 0.123, 1, 121, 0, 0),  # ACE O
        (4, 0.134, 1, 116, 0, 180),  # N
        (6, 0.101, 4, 120, 1, 0),  # H
        (6, 0.145, 4, 122, 1, 180),  # CA
        (8, 0.109, 6, 109.5, 4, phi + 120),  # HA
        (8, 0.153, 6, 109.5, 4, phi - 120),  # CB; swapping it with HA would give D-alanine
        *[(10, 0.109, 8, 109.5, 6, torsion) for torsion in (60, 180, -60)],
        (8, 0.152, 6, 111, 4, phi),  # C
        (14, 0.123, 8, 121, 6, psi + 180),  # O
        (14, 0.134, 8, 116, 6, psi),  # NME N
        (16, 0.101, 14, 120, 8, 0),  # NME H
        (16, 0.145, 14, 122, 8, 180),  # NME C
        *[(18, 0.109, 16, 109.5, 14, torsion) for torsion in (60, 180, -60)],
    ]
    return topology, from_internal_coordinates(0.109, 0.109, 109.5, rows)


def methanol():
    atoms = [
        Atom("HO", "H", 1.008, 0.40, 0.10, 0.0),
        Atom("O", "O", 15.999, -0.60, 0.31, 0.80),
        Atom("C", "C", 12.011, 0.11, 0.34, 0.45),
        *[Atom(f"H{n}", "H", 1.008, 0.03, 0.25, 0.07) for n in (1, 2, 3)],
    ]
    rows = [(2, 0.109, 1, 110, 0, torsion) for torsion in (180, 60, -60)]
    methyl = (3, 4, 5)
    bonds = {(0, 1): (0.096, 400_000), (1, 2): (0.142, 270_000)}
    bonds |= {(2, h): (0.109, 280_000) for h in methyl}
    angles = {(0, 1, 2): (108, 400)}
    angles |= {(1, 2, h): (110, 400) for h in methyl}
    angles |= {(a, 2, b): (109, 300) for a, b in itertools.combinations(methyl, 2)}
    torsions = {(0, 1, 2, h): (3, 0.7) for h in methyl}
    return Molecule("MOH", atoms, from_internal_coordinates(0.096, 0.142, 108, rows), bonds, angles, torsions)


def host():
    """A bowl of triangles on a sphere about the origin, open towards +z: a hub, five floor and ten rim atoms.

    The shape has five-fold symmetry. The charges have none, so the guest has one best pose.
    """
    radius = 0.40
    polar_and_azimuth = [(0, 0)]
    polar_and_azimuth += [(34, 72 * n) for n in range(5)]
    polar_and_azimuth += [(64 if n % 2 else 68, 36 * n) for n in range(10)]
    polar, azimuth = np.radians(polar_and_azimuth).T
    positions = radius * np.column_stack(
        [np.sin(polar) * np.cos(azimuth), np.sin(polar) * np.sin(azimuth), -np.cos(polar)]
    )
    # Many small charges make a field inside the bowl without making a sticky spot on its outside.
    charges = np.round(0.10 * np.sin(polar) * np.cos(azimuth), 2)
    charges[[8, 9]] += 0.05
    charges[[13, 14]] -= 0.05
    charges[0] = -charges[1:].sum()
    atoms = [Atom(f"C{n + 1}", "C", 14.0, q, 0.34, 0.6) for n, q in enumerate(charges)]
    lengths = {
        (a, b): np.linalg.norm(positions[a] - positions[b]) for a, b in itertools.combinations(range(len(atoms)), 2)
    }
    bonds = {pair: (length, 50_000) for pair, length in lengths.items() if length < 0.3}
    angles = {triple: (angle_between(*positions[list(triple)]), 300) for triple in bonded_triples(bonds)}
    return Molecule("HST", atoms, positions, bonds, angles, {})


def guest():
    """Three unlike united atoms, placed in the bowl with their dipole along its field.

    The small, sticky middle atom prefers the floor, which keeps the guest from rolling about that dipole.
    """
    atoms = [
        Atom("O", "O", 16.0, -0.40, 0.33, 0.5),
        Atom("C", "C", 14.0, 0.10, 0.28, 1.5),
        Atom("N", "N", 16.0, 0.30, 0.35, 0.4),
    ]
    positions = np.array([[0.11, 0.0, 0.08], [0.0, 0.0, 0.0], [-0.13, 0.0, 0.07]])
    bonds = {(0, 1): (0.14, 100_000), (1, 2): (0.15, 100_000)}
    return Molecule("GST", atoms, positions, bonds, {(0, 1, 2): (115, 500)}, {})


def large_guest():
    """The guest with a methyl group in one united atom on its nitrogen, and a weaker dipole."""
    small = guest()
    atoms = [*small.atoms[:2], Atom("N", "N", 15.0, 0.15, 0.33, 0.4), Atom("CM", "C", 15.0, 0.15, 0.36, 0.6)]
    positions = np.vstack([small.positions, [-0.12, 0.02, 0.21]])
    bonds, angles = small.bonds | {(2, 3): (0.147, 100_000)}, small.angles | {(1, 2, 3): (112, 500)}
    return Molecule("LRG", atoms, positions, bonds, angles, {(0, 1, 2, 3): (3, 2.0)})


def topology_of(molecules):
    topology = app.Topology()
    for molecule in molecules:
        residue = topology.addResidue(molecule.residue, topology.addChain())
        atoms = [topology.addAtom(a.name, app.Element.getBySymbol(a.element), residue) for a in molecule.atoms]
        for a, b in molecule.bonds:
            topology.addBond(atoms[a], atoms[b])
    return topology


def add_element(parent, tag, attributes):
    text = {k: v if isinstance(v, str) else f"{round(v, 6) + 0:g}" for k, v in attributes.items()}
    return ElementTree.SubElement(parent, tag, text)


def add_molecule(root, molecule):
    """Give every atom a type of its own, so that each term applies to exactly the atoms it was made for."""
    types = [f"{molecule.residue}-{atom.name}" for atom in molecule.atoms]
    residue = add_element(root.find("Residues"), "Residue", {"name": molecule.residue})

    def add_term(force, tag, indices, **parameters):
        atom_types = {f"type{n + 1}": types[index] for n, index in enumerate(indices)}
        add_element(root.find(force), tag, atom_types | parameters)

    for name, atom in zip(types, molecule.atoms, strict=True):
        identity = {"name": name, "class": name, "element": atom.element, "mass": atom.mass}
        nonbonded = {"type": name, "charge": atom.charge, "sigma": atom.sigma, "epsilon": atom.epsilon}
        add_element(root.find("AtomTypes"), "Type", identity)
        add_element(root.find("NonbondedForce"), "Atom", nonbonded)
        add_element(residue, "Atom", {"name": atom.name, "type": name})
    for (a, b), (length, k) in molecule.bonds.items():
        add_element(residue, "Bond", {"atomName1": molecule.atoms[a].name, "atomName2": molecule.atoms[b].name})
        add_term("HarmonicBondForce", "Bond", (a, b), length=length, k=k)
    for triple, (angle, k) in molecule.angles.items():
        add_term("HarmonicAngleForce", "Angle", triple, angle=math.radians(angle), k=k)
    for quartet, (periodicity, k) in molecule.torsions.items():
        add_term("PeriodicTorsionForce", "Proper", quartet, periodicity1=periodicity, phase1=0, k1=k)


def write_force_field(path, molecules):
    root = ElementTree.Element("ForceField")
    for tag in ("AtomTypes", "Residues", "HarmonicBondForce", "HarmonicAngleForce"):
        add_element(root, tag, {})
    if any(molecule.torsions for molecule in molecules):
        add_element(root, "PeriodicTorsionForce", {})
    # OpenMM only merges files with equal 1-4 scales, and these are the scales of its Amber water models.
    add_element(root, "NonbondedForce", {"coulomb14scale": 1 / 1.2, "lj14scale": 0.5})
    for molecule in molecules:
        add_molecule(root, molecule)
    ElementTree.indent(root)
    path.write_text(ElementTree.tostring(root, encoding="unicode") + "\n")


def write_minimised(path, topology, positions, force_field):
    system = app.ForceField(str(force_field)).createSystem(topology)
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName("Reference"))
    context.setPositions(positions * unit.nanometer)
    openmm.LocalEnergyMinimizer.minimize(context, tolerance=0.01)
    # No header: it holds the date, and a rebuild should give the same bytes.
    with path.open("w") as file:
        app.PDBFile.writeModel(topology, context.getState(getPositions=True).getPositions(), file)
        app.PDBFile.writeFooter(topology, file)


def write_molecules(stem, molecules):
    force_field = stem.with_suffix(".xml")
    write_force_field(force_field, molecules)
    positions = np.vstack([molecule.positions for molecule in molecules])
    write_minimised(stem.with_suffix(".pdb"), topology_of(molecules), positions, force_field)


def main(folder):
    folder.mkdir(parents=True, exist_ok=True)
    write_minimised(folder / "alanine_dipeptide.pdb", *alanine_dipeptide(), "amber14-all.xml")
    write_molecules(folder / "methanol", [methanol()])
    write_molecules(folder / "host_guest", [host(), guest()])
    write_molecules(folder / "large_guest", [large_guest()])


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else Path(__file__).parent)
