"""Writes membrane.pdb beside this file: OpenMM's patch of 128 POPC lipids, with one methanol in the water."""

from pathlib import Path

import numpy as np
from openmm import app, unit

HEIGHT, CLEARANCE = 3.0, 0.25  # nm: over the bilayer's middle, and from the methanol to the waters that stay

here = Path(__file__).parent
patch = app.PDBFile(str(Path(app.__file__).parent / "data" / "POPC.pdb"))
methanol = app.PDBFile(str(here.parent.parent / "systems" / "methanol.pdb"))
positions, solute = (pdb.getPositions(asNumpy=True).value_in_unit(unit.nanometer) for pdb in (patch, methanol))
sides = np.array(patch.topology.getUnitCellDimensions().value_in_unit(unit.nanometer))

is_lipid = np.array([atom.residue.name != "HOH" for atom in patch.topology.atoms()])
solute = solute - solute.mean(axis=0) + positions[is_lipid].mean(axis=0) + [0, 0, HEIGHT]
offsets = positions[:, None] - solute
is_near = np.linalg.norm(offsets - sides * np.round(offsets / sides), axis=2).min(axis=1) < CLEARANCE

system = app.Modeller(patch.topology, patch.positions)
system.delete({atom.residue for atom in patch.topology.atoms() if is_near[atom.index] and not is_lipid[atom.index]})
system.add(methanol.topology, solute * unit.nanometer)
with open(here / "membrane.pdb", "w") as file:
    app.PDBFile.writeFile(system.topology, system.positions, file)
