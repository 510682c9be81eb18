"""Each ligand's Lennard-Jones towards a System that holds at most one of them."""

from collections import defaultdict

import numpy as np
import openmm
from openmm import app

from ...building.water import listed_pairs
from ...building.water_models import mixed_arithmetically, sigma_epsilon
from ...coordinates.alchemy.pairs import PairTable, pair_table
from ...coordinates.hybrid.pairs import Surroundings
from ...coordinates.probe import has_tail
from ...core.logspace import Array
from ...errors import InputError
from ...inputs.lennard_jones import pair_forces
from ...inputs.molecules import Molecules, is_water
from .ligands import ReadLigand, has_listed_pairs_from_xml

_SAME = 2e-3  # programs round one force field's σ and ε differently


class Environment:
    """The particles besides the resident ligand, in kinds that all pair forces treat alike."""

    def __init__(self, molecules: Molecules, resident: list[int]) -> None:
        self._molecules, forces = molecules, pair_forces(molecules.system)
        self._kinds = np.full(len(molecules.positions), -1)
        members, inside = defaultdict(list), set(resident)
        for atom in molecules.topology.atoms():
            if atom.index not in inside:
                is_solvent = len(atom.residue) == 1 or is_water(atom.residue)
                members[is_solvent, tuple(_parameters(force, atom.index) for force in forces)].append(atom)
        self._examples = [atoms[0] for atoms in members.values()]
        self._is_solvent = [is_solvent for is_solvent, _ in members]
        for kind, atoms in enumerate(members.values()):
            self._kinds[[atom.index for atom in atoms]] = kind
        examples = [atom.index for atom in self._examples]
        atoms = resident + examples
        self._tables = [table for force in forces if atoms and (table := pair_table(force, atoms, {}))]
        every = sum((_among(table, atoms) for table in self._tables), np.zeros((2, len(atoms), len(atoms))))
        self._of_resident = every[:, : len(resident), len(resident) :]
        self._with_itself = np.diagonal(every, axis1=1, axis2=2)[:, len(resident) :]

    def towards(self, ligands: list[ReadLigand], count: int) -> Surroundings:
        """For `count` particles in all. The first ligand is the resident one, if there is one."""
        ends = {(table.cutoff, table.switch, has_tail(table.force)) for table in self._tables}
        if len(ends) > 1:
            raise InputError("The System's Lennard-Jones forces differ in their cutoffs, switches or corrections.")
        rows = [self._by_force_field(read) for read in ligands]
        if self._of_resident.shape[1]:
            rows = self._after_resident(ligands, rows)
        for read, (_, is_doubtful) in zip(ligands, rows):
            if is_doubtful.any():
                atom, kind = np.argwhere(is_doubtful)[0]
                other = self._examples[kind]
                raise InputError(
                    f"The force field may list a pair (NBFIX or nonbond_params) for {read.ligand.atom_names[atom]} of "
                    f"{read.ligand.name} and {other.name} of {other.residue.name}, and the files do not tell whether "
                    "it applies. Put that ligand in [system] in place of the other, or use two absolute calculations."
                )
        kinds = np.pad(self._kinds, (0, count - len(self._kinds)), constant_values=-1)
        return Surroundings(kinds, [row for row, _ in rows], *(ends.pop() if ends else (None, None, False)))

    def _by_force_field(self, read: ReadLigand) -> tuple[Array, Array]:
        """By the mixing rule and the listed pairs, as [2, atom, kind]; and which of them may be listed otherwise."""
        ligand, count = read.ligand, len(read.ligand)
        own = np.hstack([np.diagonal(ligand.lennard_jones, axis1=1, axis2=2), self._with_itself])
        sigma, epsilon = sigma_epsilon(*own)
        is_geometric = self._rule(read) == "geometric"
        mixed = (
            np.sqrt(own[:, :, None] * own[:, None]) if is_geometric else np.array(mixed_arithmetically(sigma, epsilon))
        )
        rows, is_doubtful = mixed[:, :count, count:].copy(), np.zeros((count, len(self._examples)), bool)
        is_listed_within = ~np.isclose(ligand.lennard_jones, mixed[:, :count, :count], rtol=_SAME, atol=0).all(axis=0)
        for kind, example in enumerate(self._examples):
            is_oxygen = is_water(example.residue) and example.element == app.element.oxygen
            listed = listed_pairs(read.molecules.partner_types, sigma[count + kind], epsilon[count + kind], is_oxygen)
            if self._is_solvent[kind] or epsilon[count + kind]:
                for atom, coefficients in listed.items():
                    rows[:, atom, kind], is_doubtful[atom, kind] = coefficients, not self._is_solvent[kind]
            if not is_water(example.residue):  # the types of the ligand itself may occur around it too
                alike = np.isclose(own[:, :count], own[:, count + kind, None], rtol=_SAME, atol=0).all(axis=0)
                for atom, other in np.argwhere(is_listed_within & alike):
                    rows[:, atom, kind], is_doubtful[atom, kind] = ligand.lennard_jones[:, atom, other], True
                is_doubtful[:, kind] |= has_listed_pairs_from_xml(read)
        return rows, is_doubtful

    def _rule(self, read: ReadLigand) -> str:
        rules = {
            each.mixing or ("arithmetic" if len(pair_forces(each.system)) == 1 else "")
            for each in (self._molecules, read.molecules)
        }
        if self._examples and len(rules - {""}) != 1:
            raise InputError(
                f"The files of {read.ligand.name} and of its surroundings do not state one and the same rule for "
                "mixing Lennard-Jones parameters. Give them in one format and force field."
            )
        return max(rules)

    def _after_resident(self, ligands: list[ReadLigand], rows: list[tuple[Array, Array]]) -> list[tuple[Array, Array]]:
        """The System shows what is true of the resident's atoms, and so of all atoms that are like one of them."""
        expected, is_open = rows[0]
        is_wrong = ~np.isclose(expected, self._of_resident, rtol=10 * _SAME, atol=0).all(axis=0) & ~is_open
        if is_wrong.any():
            atom, kind = np.argwhere(is_wrong)[0]
            ligand, other = ligands[0].ligand, self._examples[kind]
            raise InputError(
                f"In [system], the Lennard-Jones between {ligand.atom_names[atom]} of {ligand.name} and {other.name} "
                f"of {other.residue.name} is not what the ligand's own files give. Build both with one force field."
            )
        settled = [(self._of_resident, np.zeros_like(is_open))]
        for read, (row, is_doubtful) in zip(ligands[1:], rows[1:]):
            for atom in range(len(read.ligand)):
                twins = np.isclose(expected, row[:, atom, None], rtol=1e-6, atol=0).all(axis=(0, 2))
                twins &= (is_open == is_doubtful[atom]).all(axis=1)
                if twins.any() and not has_listed_pairs_from_xml(read):
                    row[:, atom], is_doubtful[atom] = self._of_resident[:, twins.argmax()], False
            settled.append((row, is_doubtful))
        return settled


def _parameters(force: openmm.Force, atom: int) -> tuple[float, ...]:
    values = force.getParticleParameters(atom)
    return (values[1]._value, values[2]._value) if isinstance(force, openmm.NonbondedForce) else tuple(values)


def _among(table: PairTable, atoms: list[int]) -> Array:
    return np.array([table.a, table.b])[:, table.types[atoms]][:, :, table.types[atoms]]
