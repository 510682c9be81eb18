"""From a .top file to a Topology and a System."""

import itertools
import re
from collections.abc import Iterator

import numpy as np
import openmm
from openmm import app

from ...errors import InputError
from ..lennard_jones import add_geometric, add_tabulated
from ..molecules import Labels, PartnerType, warn
from ..reader import Conditions, Reader, polarizable_refusal
from ..settings import Md, SystemFiles
from . import forms
from .bonded import BondedForces
from .directives import Atom, Directives, MoleculeType
from .interactions import Interactions, Term
from .preprocessor import Preprocessor
from .sites import virtual_site

_WATER_TYPE = re.compile(r"[OH]W.*|[OH]T|opls_11[1-9]", re.IGNORECASE)
_BEAD_MASSES = {0, 24, 36, 45, 54, 72}  # amu, of Martini's types
_BETWEEN_MOLECULES = ("bonds", "angles", "dihedrals", "distance_restraints", "dihedral_restraints", "angle_restraints")


class GromacsReader(Reader):
    def __init__(self, files: SystemFiles) -> None:
        super().__init__(files.topology)
        self._preprocessor = Preprocessor([*files.include, self.path.parent], files.defines)
        self._file = Directives(self._preprocessor.lines(self.path))
        self._parameters = self._file.parameters
        if not self._parameters.rule or not self._file.molecules:
            missing = "molecules" if self._parameters.rule else "defaults"
            raise InputError(f"{self.path.name} has no [ {missing} ], so it is not a whole GROMACS topology.")
        for name in (define.partition("=")[0] for define in files.defines):
            if "defines" in files.given and name not in self._preprocessor.used:
                raise InputError(f"defines has {name}, which {self.path.name} never uses. Mend it, or leave it out.")
        self._atoms = [atom for kind, count in self._file.molecules for atom in kind.atoms * count]
        self._types = {atom.type.name: atom.type for atom in self._atoms}
        self._interactions = {kind.name: Interactions(kind, self._parameters) for kind, _ in self._file.molecules}
        self._labels = Labels()
        self.topology = self._make_topology()
        self.mixing = "arithmetic" if self._parameters.rule == 2 else "geometric"
        used = {term.form for each in self._interactions.values() for term in each.terms}
        self.is_charmm = forms.UREY_BRADLEY in used and self._parameters.fudge_qq == 1
        self._has_distance_restraints = forms.FORMS["distance_restraints", 1] in used

    def restore_labels(self) -> Labels:
        return self._labels

    def create_system(self, conditions: Conditions) -> openmm.System:
        if conditions.md.implicit_solvent:
            raise InputError("implicit_solvent needs Amber or CHARMM files: a .top file has no radii for it.")
        self._check_model()
        system, nonbonded = openmm.System(), _nonbonded_force(conditions)
        system.addForce(nonbonded)
        bonded = BondedForces(system, conditions)
        prepared = {name: _Prepared(each, conditions.md) for name, each in self._interactions.items()}
        for kind, offset in self._each_molecule():
            prepared[kind.name].add_to(system, nonbonded, bonded, offset)
        self._add_intermolecular(BondedForces(system, conditions, between_molecules=True))
        self._add_lennard_jones(system, nonbonded)
        if any(isinstance(force, openmm.CustomExternalForce) for force in system.getForces()):
            self.guesses["restraints"] = "the positions of the coordinate file are the reference, and are never scaled"
        else:
            system.addForce(openmm.CMMotionRemover())
        self._warn_of_choices()
        return system

    def partner_types(self) -> list[PartnerType]:
        parameters, partners = self._parameters, []
        in_water = {
            atom.type.name for kind in self._file.molecule_types.values() if _is_water(kind) for atom in kind.atoms
        }
        for name in parameters.atom_types:
            # A type that overrides the rule for itself no longer shows the parameters that the rule mixes.
            special = [own for own in self._types if any(parameters.listed_pair(own, each) for each in (name, own))]
            listed = {own: parameters.mixed(own, name) for own in special}
            is_waters = name in in_water or bool(_WATER_TYPE.fullmatch(name))
            sigma, epsilon = parameters.sigma_epsilon(parameters.mixed(name, name)) or (1.0, 0.0)
            is_listed = any(parameters.listed_pair(own, name) for own in special)
            if is_waters or (is_listed and name not in self._types):
                pairs = {
                    index: parameters.coefficients(listed[atom.type.name])
                    for index, atom in enumerate(self._atoms)
                    if atom.type.name in listed
                }
                partners.append(PartnerType(name, sigma, epsilon, is_waters, pairs))
        return partners

    def _each_molecule(self) -> Iterator[tuple[MoleculeType, int]]:
        """With the index of its first atom."""
        offset = 0
        for kind, count in self._file.molecules:
            for _ in range(count):
                yield kind, offset
                offset += len(kind.atoms)

    def _make_topology(self) -> app.Topology:
        """As in GROMACS, a molecule of several residues keeps its numbers, and the others count on from there."""
        topology = app.Topology()
        residues = {
            kind.name: [list(atoms) for _, atoms in itertools.groupby(kind.atoms, _residue_of)]
            for kind, _ in self._file.molecules
        }
        kept = [int(atoms[0].residue_number) for each in residues.values() if len(each) > 1 for atoms in each]
        further = itertools.count(max(kept, default=0) + 1)
        for kind, _ in self._each_molecule():
            letter = re.search(r"_chain_(\w)", kind.name)
            chain, added = topology.addChain(letter[1] if letter else None), []
            for atoms in residues[kind.name]:
                name, number, code = _residue_of(atoms[0])
                number = number if len(residues[kind.name]) > 1 else str(next(further))
                residue = topology.addResidue(name, chain, number, code)
                added += [topology.addAtom(atom.name, atom.element, residue) for atom in atoms]
                self._labels.chains.append(letter[1] if letter else "")
                self._labels.segments.append(kind.name)
            for first, second in self._interactions[kind.name].bonds:
                topology.addBond(added[first], added[second])
        return topology

    def _check_model(self) -> None:
        for atom in (atom for each in self._interactions.values() for atom in each.atoms):
            if atom.type.particle == "S":
                raise polarizable_refusal(atom.line, "Drude")
        masses = {kind.mass for kind in self._types.values()}
        has_beads = masses <= _BEAD_MASSES and masses & {45, 54, 72}
        if has_beads or any(path.name.lower().startswith("martini") for path in self._preprocessor.files[1:]):
            raise InputError(
                f"{self.path.name} is a Martini topology. That needs a screened reaction field and shifted "
                "potentials, which a job cannot give. Build the System with martini_openmm, and give it as system."
            )

    def _add_intermolecular(self, forces: BondedForces) -> None:
        for directive, line in self._file.intermolecular.entries:
            is_chemical = directive == "bonds" and line.text.split()[2:3] not in (["6"], ["10"])
            if directive not in _BETWEEN_MOLECULES or is_chemical:
                raise line.error(
                    f"[ intermolecular_interactions ] cannot hold this line of [ {directive} ]. It takes bonds of "
                    "function type 6 or 10, angles, dihedrals, and restraints on those."
                )
            self._has_distance_restraints |= directive == "distance_restraints"
        whole = MoleculeType("", 0, self._atoms, self._file.intermolecular.entries)
        for term in Interactions(whole, self._parameters).terms:
            forces.add(term, 0)

    def _add_lennard_jones(self, system: openmm.System, nonbonded: openmm.NonbondedForce) -> None:
        parameters, names = self._parameters, list(self._types)
        pairs = itertools.combinations_with_replacement(names, 2)
        follows_rule = not any(parameters.listed_pair(*pair) for pair in pairs)
        follows_rule &= all(min(kind.lennard_jones) >= 0 for kind in self._types.values())
        is_standard = follows_rule and parameters.rule == 2
        for atom in self._atoms:
            nonbonded.addParticle(atom.charge, *(atom.type.lennard_jones if is_standard else (1.0, 0.0)))
        if not follows_rule:
            table = np.array([[parameters.coefficients(parameters.mixed(i, j)) for j in names] for i in names])
            rows = {name: row for row, name in enumerate(names)}
            add_tabulated(system, [rows[atom.type.name] for atom in self._atoms], table[..., 0], table[..., 1])
        elif not is_standard:
            add_geometric(system, [parameters.coefficients(atom.type.lennard_jones) for atom in self._atoms])

    def _warn_of_choices(self) -> None:
        """Where GROMACS would ask the .mdp file."""
        line = next((each.state_b for each in self._interactions.values() if each.state_b), None)
        if line is not None:
            warn(f"{line}: the topology has a state B. Only state A is run, as in GROMACS without free-energy.")
        if self._has_distance_restraints:
            constant = f"{forms.DISTANCE_RESTRAINT_CONSTANT:g} kJ/mol/nm²"
            guess = f"[ distance_restraints ] act with GROMACS's default of {constant} times their factor"
            self.guesses["restraints"] = "; ".join(filter(None, [self.guesses.get("restraints"), guess]))
            warn(f"In {self.path.name}, {guess}. Change the last column for another force constant.")


class _Prepared:
    """A type of molecule under the job's constraints and masses, to be added once for each copy."""

    def __init__(self, interactions: Interactions, md: Md) -> None:
        self._atoms, self._sites = interactions.atoms, interactions.sites
        self._terms: list[Term] = []
        self._constraints = []
        for term in interactions.terms:
            if self._is_constrained(term, md.constraints):
                self._constraints.append((term.atoms[0], term.atoms[1], term.values[0]))
            else:
                self._terms.append(term)
        listed = {frozenset(constraint[:2]) for constraint in interactions.constraints}
        self._constraints = [each for each in self._constraints if frozenset(each[:2]) not in listed]
        self._constraints += interactions.constraints
        self._exceptions = sorted(interactions.exceptions.values(), key=lambda each: (max(each[0]), min(each[0])))
        self._masses = [atom.mass for atom in self._atoms]
        if md.hydrogen_mass is not None:
            self._move_mass(interactions, md.hydrogen_mass)
        self._check_masses()

    def add_to(self, system: openmm.System, nonbonded: openmm.Force, bonded: BondedForces, offset: int) -> None:
        for mass in self._masses:
            system.addParticle(mass)
        for first, second, length in self._constraints:
            system.addConstraint(offset + first, offset + second, length)
        for site in self._sites:
            parents = [offset + parent for parent in site.parents]
            system.setVirtualSite(offset + site.atom, virtual_site(site.directive, site.function, parents, site.values))
        for term in self._terms:
            bonded.add(term, offset)
        for (first, second), values in self._exceptions:
            nonbonded.addException(offset + first, offset + second, *values)

    def _is_constrained(self, term: Term, constraints: str) -> bool:
        atoms = [self._atoms[atom] for atom in term.atoms]
        if not term.form.is_chemical_bond or constraints == "none" or not all(atom.mass for atom in atoms):
            return False
        return constraints == "allbonds" or any(atom.element is app.element.hydrogen for atom in atoms)

    def _move_mass(self, interactions: Interactions, hydrogen_mass: float) -> None:
        if _is_water(interactions):
            return
        for bond in interactions.bonds:
            for light, heavy in (bond, bond[::-1]):
                elements = self._atoms[light].element, self._atoms[heavy].element
                if elements[0] is app.element.hydrogen and elements[1] not in (app.element.hydrogen, None):
                    self._masses[heavy] -= hydrogen_mass - self._masses[light]
                    self._masses[light] = hydrogen_mass

    def _check_masses(self) -> None:
        virtual = {site.atom for site in self._sites}
        constrained = {atom for constraint in self._constraints for atom in constraint[:2]}
        for index, atom in enumerate(self._atoms):
            if index in virtual and (atom.mass or index in constrained):
                raise atom.line.error(f"{atom.name} is a virtual site, so it can have no mass and no constraint.")
            if index not in virtual and atom.mass <= 0:
                raise atom.line.error(f"{atom.name} has no mass, and no directive makes it a virtual site.")


def _residue_of(atom: Atom) -> tuple[str, str, str]:
    return atom.residue_name, atom.residue_number, atom.insertion_code


def _is_water(molecule: MoleculeType | Interactions) -> bool:
    return sorted(atom.element.atomic_number for atom in molecule.atoms if atom.element is not None) == [1, 1, 8]


def _nonbonded_force(conditions: Conditions) -> openmm.NonbondedForce:
    force, md = openmm.NonbondedForce(), conditions.md
    cut = force.CutoffPeriodic if conditions.is_periodic else force.CutoffNonPeriodic
    force.setNonbondedMethod({"pme": force.PME, "reaction_field": cut, "no_cutoff": force.NoCutoff}[conditions.method])
    force.setCutoffDistance(md.cutoff)
    if md.switch and conditions.method != "no_cutoff":
        force.setUseSwitchingFunction(True)
        force.setSwitchingDistance(md.switch)
    return force
