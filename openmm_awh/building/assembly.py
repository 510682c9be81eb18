"""A new System from pieces of an old one, by way of its XML, in which all forces list their terms alike."""

import copy
import re
from xml.etree import ElementTree

import openmm
from openmm import app

_ATOM_KEY = re.compile(r"[pab]\d+")
_TERM_LISTS = ("Constraints", "Bonds", "Angles", "Torsions", "Exceptions", "Exclusions")
_LEFT_OUT = (
    "CustomExternalForce",
    "CustomCentroidBondForce",
    "CustomCVForce",
)  # restraints of the old System


def assemble(system: openmm.System, pieces: list[list[int]]) -> openmm.System:
    """The pieces in order, each with the terms that lie wholly within it. A piece may be repeated."""
    root = ElementTree.fromstring(openmm.XmlSerializer.serialize(system))
    forces = root.findall("Forces")[0]
    forces[:] = [force for force in forces if force.get("type") not in _LEFT_OUT]
    numberings, count = [], 0
    for piece in pieces:
        numberings.append({str(old): str(count + new) for new, old in enumerate(piece)})
        count += len(piece)
    wanted = set().union(*numberings)
    for owner in (root, *forces):
        for particles in owner.findall("Particles"):
            particles[:] = [
                _renumbered(particles[int(old)], numbering) for numbering in numberings for old in numbering
            ]
        for terms in (child for child in owner if child.tag in _TERM_LISTS):
            candidates = [(term, atoms) for term in terms if (atoms := _atoms(term)) <= wanted]
            terms[:] = [_renumbered(term, n) for n in numberings for term, atoms in candidates if atoms <= n.keys()]
        if owner.get("type") == "NonbondedForce":  # a mesh that was fixed for the old box would not suit the new
            owner.attrib.update(alpha="0", nx="0", ny="0", nz="0")
    return openmm.XmlSerializer.deserialize(ElementTree.tostring(root, encoding="unicode"))


def assemble_topology(pieces: list[tuple[app.Topology, list[int]]]) -> app.Topology:
    topology = app.Topology()
    chain, atoms_of = (
        topology.addChain(),
        {id(source): list(source.atoms()) for source, _ in pieces[:1] + pieces[-1:]},
    )
    for source, piece in pieces:
        residues: dict[int, app.Residue] = {}
        for atom in (atoms_of[id(source)][index] for index in piece):
            if atom.residue.index not in residues:
                residues[atom.residue.index] = topology.addResidue(atom.residue.name, chain)
            topology.addAtom(atom.name, atom.element, residues[atom.residue.index])
    return topology


def _atoms(term: ElementTree.Element) -> set[str]:
    return {value for key, value in term.attrib.items() if _ATOM_KEY.fullmatch(key)}


def _renumbered(term: ElementTree.Element, numbering: dict[str, str]) -> ElementTree.Element:
    term = copy.deepcopy(term)
    for element in term.iter():  # a particle holds its virtual site
        element.attrib.update({k: numbering[v] for k, v in element.attrib.items() if _ATOM_KEY.fullmatch(k)})
    return term
