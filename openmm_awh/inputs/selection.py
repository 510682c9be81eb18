"""Atoms by index, or in MDTraj's selection language."""

import re
from typing import Any

from openmm import app

from ..coordinates.geometry import atom_indices, check_in_range
from ..errors import InputError
from .files import Molecules

_KEYWORDS = (
    "all everything none nothing backbone is_backbone sidechain is_sidechain protein is_protein water is_water "
    "waters name index n_bonds type element symbol mass residue resid resi resname resn rescode code resc "
    "chainid segment_id segname and or not to eq ne lt le gt ge"
)


def select(selection: Any, molecules: Molecules, what: str) -> list[int]:
    topology = molecules.topology
    atoms = _by_words(selection, topology, what) if isinstance(selection, str) else atom_indices(selection, what)
    check_in_range(atoms, topology.getNumAtoms(), what)
    return atoms


def describe(atoms: list[int], molecules: Molecules) -> str:
    every = list(molecules.topology.atoms())
    named = [f"{i} ({every[i].residue.name}{every[i].residue.id} {every[i].name})" for i in atoms[:4]]
    return ", ".join(named) + (f" … {len(atoms)} atoms in all" if len(atoms) > 4 else "")


def _by_words(text: str, topology: app.Topology, what: str) -> list[int]:
    import mdtraj

    if text.strip().isdigit():
        return [int(text)]
    searchable, understood = mdtraj.Topology.from_openmm(topology), False
    for spelling in dict.fromkeys([text, _in_usual_case(text)]):
        try:
            atoms = searchable.select(spelling).tolist()
        except Exception:  # its parser fails in many ways
            continue
        understood = True
        if atoms:
            return atoms
    if not understood:
        raise InputError(
            f'{what}: cannot read the selection "{text}". Names need keywords, as in "resname LIG and name C1".'
        )
    counting = " resid counts from 0, and resSeq is the file's number." * ("resid" in text.lower())
    names = ", ".join(list(dict.fromkeys(residue.name for residue in topology.residues()))[:12])
    raise InputError(f'{what}: the selection "{text}" matches no atoms. The residues are named {names}.' + counting)


def _in_usual_case(text: str) -> str:
    keywords = {word: word for word in _KEYWORDS.split()} | {"resseq": "resSeq"}
    return re.sub(r"[A-Za-z_]\w*", lambda word: keywords.get(word[0].lower(), word[0].upper()), text)
