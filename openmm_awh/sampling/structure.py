"""The structure file that opens a run's trajectory."""

import io

import openmm
from openmm import app


def structure_text(context: openmm.Context, topology: app.Topology | None) -> str:
    """As a PDB file. A bare Context has no names, so each of its molecules becomes a residue of unknown atoms."""
    system = context.getSystem()
    if topology is None or topology.getNumAtoms() != system.getNumParticles():
        topology = _nameless(context)
    periodic = system.usesPeriodicBoundaryConditions()
    state = context.getState(positions=True, enforcePeriodicBox=periodic)
    text, own_box = io.StringIO(), topology.getPeriodicBoxVectors()
    topology.setPeriodicBoxVectors(state.getPeriodicBoxVectors() if periodic else None)
    try:
        app.PDBFile.writeFile(topology, state.getPositions(), text, keepIds=True)
    finally:
        topology.setPeriodicBoxVectors(own_box)
    return text.getvalue()


def _nameless(context: openmm.Context) -> app.Topology:
    molecule_of = {atom: number for number, atoms in enumerate(context.getMolecules()) for atom in atoms}
    topology = app.Topology()
    chain = topology.addChain()
    for atom in range(len(molecule_of)):
        if molecule_of[atom] != molecule_of.get(atom - 1):
            residue = topology.addResidue("UNK", chain)
        topology.addAtom(f"X{len(residue) % 1000}", None, residue)
    return topology
