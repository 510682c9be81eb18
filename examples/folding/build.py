"""Writes helix.pdb beside this file: eight alanines with capped ends, as an ideal α-helix."""

from pathlib import Path

import numpy as np
from openmm import Platform, Vec3, app, unit

ALANINES, PHI, PSI = 8, -60, -45


def place(a, b, c, length, angle, torsion):
    """An atom bonded to c, with this angle to b and this torsion to a. Lengths are in nm and angles in degrees."""
    along = (c - b) / np.linalg.norm(c - b)
    normal = np.cross(b - a, along)
    normal /= np.linalg.norm(normal)
    angle, torsion = np.radians([angle, torsion])
    sideways = np.cos(torsion) * np.cross(normal, along) + np.sin(torsion) * normal
    return c + length * (np.sin(angle) * sideways - np.cos(angle) * along)


topology, positions = app.Topology(), []
chain = topology.addChain()


def add_residue(name, **atoms):
    residue = topology.addResidue(name, chain)
    for atom, position in atoms.items():
        topology.addAtom(atom, app.Element.getBySymbol(atom[0]), residue)
        positions.append(Vec3(*position))


n, ca, c = np.array([[0, 0.145, 0], [0, 0, 0], [0.142, -0.054, 0]])
add_residue("ACE", CH3=ca, C=c, O=place(n, ca, c, 0.123, 121, PSI + 180))
for residue in range(ALANINES + 1):
    n = place(n, ca, c, 0.133, 116, PSI)
    ca = place(ca, c, n, 0.146, 122, 180)
    if residue == ALANINES:
        add_residue("NME", N=n, C=ca)
        break
    beta, c = place(c, n, ca, 0.153, 110, PHI - 122), place(c, n, ca, 0.152, 111, PHI)
    add_residue("ALA", N=n, CA=ca, CB=beta, C=c, O=place(n, ca, c, 0.123, 121, PSI + 180))
topology.createStandardBonds()

peptide = app.Modeller(topology, positions * unit.nanometer)
peptide.addHydrogens(platform=Platform.getPlatformByName("Reference"))
with open(Path(__file__).with_name("helix.pdb"), "w") as file:
    app.PDBFile.writeFile(peptide.topology, peptide.positions, file)
