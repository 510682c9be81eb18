"""The map between two ligands, in words and as a picture."""

import contextlib
from typing import Any

from rdkit import Chem, rdBase
from rdkit.Chem import rdDepictor, rdDetermineBonds
from rdkit.Chem.Draw import rdMolDraw2D

from ...coordinates.hybrid.ligand import Ligand
from ...coordinates.hybrid.molecule import Hybrid
from .mapping import as_molecule

_PANEL = 520, 440  # pixels
_OWN, _CHANGED = (1.0, 0.72, 0.45), (0.6, 0.78, 1.0)


def in_words(hybrid: Hybrid, order: list[int]) -> dict[str, str]:
    ligands, cores = [hybrid.ligands[k] for k in order], [hybrid.cores[k] for k in order]
    pairs = ["→".join(ligand.atom_names[atom] for ligand, atom in zip(ligands, atoms)) for atoms in sorted(zip(*cores))]
    words = {"map": f"{len(pairs)} shared atoms: {', '.join(pairs)}"}
    for index, ligand in zip(order, ligands):
        own = [ligand.atom_names[atom] for atom in hybrid.own_atoms(index)]
        charge = round(float(ligand.charges.sum()), 3) + 0.0
        words[f"ligand {ligand.name}"] = (
            f"{len(ligand)} atoms, charge {charge:g} e; its own: {', '.join(own) or 'none'}"
        )
    return words


def as_svg(hybrid: Hybrid, order: list[int]) -> str:
    """Side by side, with the cores laid out alike. Own atoms are orange, and shared ones that change element blue."""
    drawer = rdMolDraw2D.MolDraw2DSVG(len(order) * _PANEL[0], _PANEL[1], *_PANEL)
    options: Any = drawer.drawOptions()
    options.useBWAtomPalette()
    options.prepareMolsBeforeDrawing = False
    molecules: list[Chem.Mol] = []
    colours, shared = [], list(zip(*hybrid.cores))
    changed = [atoms for atoms in shared if len({each.elements[i] for each, i in zip(hybrid.ligands, atoms)}) > 1]
    for index in order:
        ligand = hybrid.ligands[index]
        real = [atom for atom, element in enumerate(ligand.elements) if element]
        molecule = with_bond_orders(ligand, real)
        for atom, drawn in zip(real, molecule.GetAtoms()):
            drawn.SetProp("atomLabel", "".join(filter(str.isalnum, ligand.atom_names[atom])))
        rdDepictor.Compute2DCoords(molecule)
        core = [real.index(atom) for atom in hybrid.cores[index]]
        if not molecules:
            first_core = core
        elif len(core) > 2:
            rdDepictor.GenerateDepictionMatching2DStructure(molecule, molecules[0], list(zip(first_core, core)))
        molecules.append(molecule)
        own = {place: _OWN for place in range(len(real)) if place not in core}
        colours.append(own | {real.index(atoms[index]): _CHANGED for atoms in changed})
    drawer.DrawMolecules(
        molecules,
        highlightAtoms=[list(each) for each in colours],
        highlightBonds=[[] for _ in colours],
        highlightAtomColors=colours,
        legends=[hybrid.ligands[index].name for index in order],
    )
    drawer.FinishDrawing()
    return drawer.GetDrawingText()


def with_bond_orders(ligand: Ligand, atoms: list[int]) -> Chem.Mol:
    """As RDKit guesses them, for the picture only. It cannot for united atoms."""
    plain = as_molecule(ligand, atoms)
    guessed = Chem.Mol(plain)
    with contextlib.suppress(ValueError, RuntimeError), rdBase.BlockLogs():
        if len(ligand.heavy_atoms) < len(atoms):
            rdDetermineBonds.DetermineBondOrders(guessed, charge=round(ligand.charges.sum()), embedChiral=False)
            Chem.Kekulize(guessed, clearAromaticFlags=True)
            return guessed
    return plain
