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


def with_room_for(
    system: openmm.System, cleared: list[int], added: list[tuple[openmm.System, dict[int, int]]]
) -> openmm.System:
    """Without the terms, constraints and exclusions among the `cleared` atoms, and with more particles at its end.

    Each of `added` is another System and the places of its particles. Those that lie past the end are added, with
    their masses and virtual sites. Pair forces do not get them yet.
    """
    root, inside = ElementTree.fromstring(openmm.XmlSerializer.serialize(system)), set(map(str, cleared))
    for owner in (root, *root.findall("Forces/Force")):
        for terms in (child for child in owner if child.tag in _TERM_LISTS):
            terms[:] = [term for term in terms if not _atoms(term) or not _atoms(term) <= inside]
    particles = root.findall("Particles")[0]
    for source, places in added:
        theirs = ElementTree.fromstring(openmm.XmlSerializer.serialize(source)).findall("Particles/Particle")
        numbering = {str(old): str(new) for old, new in places.items()}
        new = sorted((place, old) for old, place in places.items() if place >= len(particles))
        particles.extend([_renumbered(theirs[old], numbering) for _, old in new])
    return openmm.XmlSerializer.deserialize(ElementTree.tostring(root, encoding="unicode"))


def assemble_topology(pieces: list[tuple[app.Topology, list[int]]]) -> app.Topology:
    """The first piece keeps its residue numbers, and the others count on from there, in a chain of their own."""
    topology, number = app.Topology(), 0
    known: dict[tuple[int, ...], tuple[list[app.Atom], list[app.topology.Bond]]] = {}
    for position, (source, piece) in enumerate(pieces):
        if position < 2:
            chain = topology.addChain()
        key = (id(source), *piece)
        if key not in known:
            every, members = list(source.atoms()), set(piece)
            bonds = [bond for bond in source.bonds() if {bond[0].index, bond[1].index} <= members]
            known[key] = [every[index] for index in piece], bonds
        residues: dict[app.Residue, app.Residue] = {}
        copies = {}
        for atom in known[key][0]:
            old = atom.residue
            if old not in residues:
                number = int(old.id) if position == 0 and old.id.isdigit() else number + 1
                residues[old] = topology.addResidue(old.name, chain, str(number), old.insertionCode)
            copies[atom] = topology.addAtom(atom.name, atom.element, residues[old])
        for first, second in known[key][1]:
            topology.addBond(copies[first], copies[second])
    return topology


def _atoms(term: ElementTree.Element) -> set[str]:
    return {value for key, value in term.attrib.items() if _ATOM_KEY.fullmatch(key)}


def _renumbered(term: ElementTree.Element, numbering: dict[str, str]) -> ElementTree.Element:
    term = copy.deepcopy(term)
    for element in term.iter():  # a particle holds its virtual site
        element.attrib.update({k: numbering[v] for k, v in element.attrib.items() if _ATOM_KEY.fullmatch(k)})
    return term
