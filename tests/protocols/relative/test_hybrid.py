"""The hybrid's energies, against the Context and against each ligand's ordinary System."""

import copy
import dataclasses
import functools
import itertools

import numpy as np
import openmm
import pytest
from openmm import app

from openmm_awh.building.hydrated import hydrated
from openmm_awh.building.preparation import make_context
from openmm_awh.coordinates import geometry
from openmm_awh.coordinates.base import Setup
from openmm_awh.coordinates.frame import Frame
from openmm_awh.coordinates.hybrid.coordinate import Transformation
from openmm_awh.coordinates.hybrid.molecule import Hybrid
from openmm_awh.coordinates.hybrid.path import Path
from openmm_awh.coordinates.hybrid.terms import forces_of
from openmm_awh.coordinates.probe import Probe, runs_on_host
from openmm_awh.inputs.settings import Md
from openmm_awh.protocols.relative.insertion import with_hybrid
from openmm_awh.protocols.relative.ligands import ligand_of
from openmm_awh.protocols.relative.mapping import find_map
from tests import formats
from tests.molecules import forcefield, measured

from .ligands import files, hybrid_of, legs_of, read

CASES = {
    "PME": ("CCO", "CC(C)F", {}),
    "reaction field": ("CCCO", "CC(C)F", {"nonbonded_method": "reaction_field"}),
    "four sites": ("C", "CO", {"water_model": "opc"}),
    "ion": ("CC(=O)O", "CC(=O)[O-]", {"allow_net_charge": True}),
}
HARD_PAIRS = [
    ("Cc1ccccc1", "n1ccccc1"),
    ("CCC", "COC"),
    ("CO", "C"),
    ("COc1ccccc1", "N#Cc1ccccc1"),
    ("CC[C@H](N)O", "CC[C@@H](N)O"),
    ("CCS(=O)(=O)NC", "CCC(=O)NC"),
    ("CC/C=C/F", "CC/C=C\\F"),
    ("CCC(C)C", "CCC(C)=CF"),
]


@functools.cache
def water_leg(case):
    return legs_of(*CASES[case][:2], **CASES[case][2])[0]


class Live:
    """A leg in a Context, with its coordinate installed."""

    def __init__(self, molecules, coordinate, platform="Reference"):
        properties = {"Precision": "mixed"} if platform not in ("Reference", "CPU") else {}
        self.context = make_context(molecules, Md(time_step=0.004, friction=5.0), platform, properties, 1)
        self.placement, self.ladder = coordinate.placement, coordinate.build(Setup(self.context, 300))
        self.ladder.install(self.context.getSystem())
        if not runs_on_host(self.context):
            self.ladder.add_to_device(self.context)
        self.context.reinitialize(preserveState=True)

    @classmethod
    def in_vacuum(cls, hybrid, names):
        atoms, edges = list(range(len(hybrid.ligands[0]))), list(itertools.pairwise(range(len(names))))
        molecules, placement = with_hybrid(read(names[0]).molecules, atoms, hybrid, list(map(read, names)), [])
        return cls(molecules, Transformation(placement, Path.along(hybrid, edges)))

    def at(self, state):
        for name, value in self.ladder.states[state].items():
            self.context.setParameter(name, value)
        return self.context

    def assert_fast_energies_are_right(self, tolerance, stride=4):
        fast, states = self.ladder.energies(Frame(self.context)), [*range(0, len(self.ladder.states), stride), -1]
        groups = self.context.getIntegrator().getIntegrationForceGroups()
        direct = np.array([self.at(s).getState(energy=True, groups=groups).getPotentialEnergy()._value for s in states])
        assert fast[states] - fast[0] == pytest.approx(direct - direct[0], abs=tolerance, rel=tolerance / 100)


def dummy_terms(hybrid, index):
    """All that a ligand's own atoms feel when they are off."""
    own = {hybrid.places[index][atom] for atom in hybrid.own_atoms(index)}
    terms = [term for term in hybrid.terms if own.intersection(term.atoms)]
    return Probe(forces_of(terms, dict.fromkeys(hybrid.first_state, 0.0)), [1.0] * len(hybrid), np.eye(3))


def assert_end_is_plain(live, state, plain, order):
    """`order` has the hybrid System's particle for each one of the plain System."""
    hybrid, atoms, positions = live.placement.hybrid, live.placement.atoms, Frame(live.context).positions
    energy, forces = measured(live.at(state))
    dummies = dummy_terms(hybrid, 0 if state else 1)
    dummies.context.setPositions(positions[atoms])
    forces[atoms] -= dummies.forces()
    context = openmm.Context(plain, openmm.VerletIntegrator(0.001), live.context.getPlatform())
    context.setPeriodicBoxVectors(*Frame(live.context).box)
    context.setPositions(positions[order])
    expected_energy, expected_forces = measured(context)
    assert energy - dummies.energy() == pytest.approx(expected_energy, abs=0.02, rel=1e-9)
    assert forces[order] == pytest.approx(expected_forces, abs=0.1, rel=1e-5)
    assert np.abs(np.delete(forces, order, axis=0)).max(initial=0) < 1e-6


@pytest.mark.parametrize("case", CASES)
def test_fast_energies_are_those_of_the_context(case):
    leg = water_leg(case)
    Live(leg.molecules, leg.coordinates[0]).assert_fast_energies_are_right(1e-5)


def test_fast_energies_on_every_platform(platform):
    leg = water_leg("PME")
    Live(leg.molecules, leg.coordinates[0], platform).assert_fast_energies_are_right(0.03)


@pytest.mark.parametrize("case", ["PME", "reaction field"])
def test_each_end_is_that_ligands_ordinary_system(case):
    """With its 1-4 pairs and its dispersion correction, and with nothing of the other ligand's."""
    leg = water_leg(case)
    live, topology = Live(leg.molecules, leg.coordinates[0]), leg.molecules.topology
    waters = [atom.index for atom in topology.atoms() if atom.residue.name == "HOH"]
    method = app.PME if case == "PME" else app.CutoffPeriodic
    for state, smiles in zip((0, -1), CASES[case]):
        modeller = app.Modeller(topology, leg.molecules.positions)
        modeller.delete([residue for residue in topology.residues() if residue.name != "HOH"])
        pdb = app.PDBFile(str(files(smiles)["topology"]))
        modeller.add(pdb.topology, pdb.positions)
        plain = forcefield(str(files(smiles)["forcefield"][0]), "amber14/tip3p.xml").createSystem(
            modeller.topology, method, 0.6, app.HBonds, switchDistance=0.54
        )
        ligand = live.placement.particles(-state, range(pdb.topology.getNumAtoms()))
        assert_end_is_plain(live, state, plain, waters + ligand)


@pytest.mark.parametrize(
    ("program", "options"), [("gromacs", {"rule": 1}), ("gromacs", {"rule": 3}), ("charmm", {"nbfix": True})]
)
def test_other_mixing_rules_and_listed_pairs(program, options, tmp_path):
    """The second ligand is methanol, and the map makes most of its atoms its own."""
    topology, coordinates, parameters = formats.write(tmp_path, program, wet=True, **options)
    table = {"topology": topology, "coordinates": coordinates, "forcefield": parameters}
    leg = legs_of(table | {"name": "A"}, table | {"name": "B"}, map=[[1, 1], [0, 0]], water_model="tip3p")[0]
    live = Live(leg.molecules, leg.coordinates[0])
    live.assert_fast_energies_are_right(1e-5)
    positions = leg.molecules.positions.copy()
    positions[live.placement.particles(1, range(6))] = positions[:6]
    live.context.setPositions(positions)
    assert measured(live.at(-1))[0] == pytest.approx(measured(live.at(0))[0], abs=1e-3)


@pytest.mark.parametrize("names", HARD_PAIRS)
def test_the_ends_in_vacuum(names, seed):
    hybrid = hybrid_of(*names)
    live = Live.in_vacuum(hybrid, names)
    live.context.setPositions(
        Frame(live.context).positions + np.random.default_rng(seed).normal(0, 0.005, (len(hybrid), 3))
    )
    live.assert_fast_energies_are_right(1e-6, stride=1)
    for state, name in zip((0, -1), names):
        assert_end_is_plain(live, state, read(name).molecules.system, hybrid.places[-state])


@pytest.mark.parametrize("names", HARD_PAIRS)
def test_the_dummies_energy_does_not_depend_on_the_shape_of_the_core(names, seed):
    """If each group keeps its place in its anchor's frame. So they exert no mean force on the core."""
    hybrid, rng = hybrid_of(*names), np.random.default_rng(seed)
    shaken = dataclasses.replace(
        hybrid.ligands[1], positions=hybrid.ligands[1].positions + rng.normal(0, 0.01, (len(hybrid.ligands[1]), 3))
    )
    builder, dummies, energies = Hybrid([hybrid.ligands[0], shaken], hybrid.cores), dummy_terms(hybrid, 1), []
    for _ in range(4):
        core = hybrid.ligands[0].positions + rng.normal(0, 0.015, (len(hybrid.ligands[0]), 3))
        dummies.context.setPositions(builder.positions(core))
        energies.append(dummies.energy())
    assert np.ptp(energies) < 1e-8 and (abs(energies[0]) > 0.1 or not hybrid.own_atoms(1))


def test_a_ligand_that_becomes_itself_has_one_energy():
    leg = legs_of("CCO", "CCO")[0]
    live = Live(leg.molecules, leg.coordinates[0])
    assert len(live.placement.atoms) == 9 and np.ptp(live.ladder.energies(Frame(live.context))) < 1e-8


def test_the_hybrid_is_one_molecule_and_may_cross_the_edge_of_the_box():
    leg = water_leg("PME")
    live = Live(leg.molecules, leg.coordinates[0])
    assert sorted(live.placement.atoms) in [sorted(atoms) for atoms in live.context.getMolecules()]
    before, frame = live.ladder.energies(Frame(live.context)), Frame(live.context)
    positions = frame.positions.copy()
    positions[live.placement.atoms] += frame.box[0] - 2 * frame.box[2]
    live.context.setPositions(positions)
    assert live.ladder.energies(Frame(live.context)) == pytest.approx(before, abs=1e-6)


def test_the_dispersion_correction_follows_the_volume():
    leg = water_leg("PME")
    live = Live(leg.molecules, leg.coordinates[0])
    live.context.setPeriodicBoxVectors(*1.2 * leg.molecules.box)
    live.assert_fast_energies_are_right(1e-5, stride=10)


def test_the_charge_is_the_same_in_all_states_and_always_inside_a_whole_core():
    coordinate = legs_of("c1ccccc1", "Cc1ccccc1")[1].coordinates[0]
    path = coordinate.path
    assert np.abs(path.weights @ coordinate.placement.charges.sum(axis=1)).max() < 1e-9
    assert (path.scales[path.weights > 0] == 1).all()


@pytest.mark.parametrize("count", [4, 17, 90])
def test_a_given_number_of_states(count):
    path = Path.along(hybrid_of("CCO", "CC(C)F"), [(0, 1)], count)
    assert len(np.unique(np.hstack([path.weights, path.scales]), axis=0)) == count == path.stretches[-1].end + 1
    assert [path.weights[-1].tolist(), path.scales[-1].tolist()] == [[0, 1], [0, 1]]


def test_three_ligands_on_one_core():
    names = ["CCO", "CCF", "CCN"]
    hybrid = Hybrid([read(name).ligand for name in names], [[0, 1]] * 3)
    wet, atoms = hydrated(read("CCO").files, Md(cutoff=0.6), None)
    molecules, placement = with_hybrid(wet, atoms, hybrid, list(map(read, names)), [])
    Live(molecules, Transformation(placement, Path.along(hybrid, [(0, 1), (1, 2)]))).assert_fast_energies_are_right(
        1e-5, 7
    )


def test_a_virtual_site_comes_on_with_its_ligand(tmp_path):
    molecules = read("CCl").molecules
    system, modeller = copy.deepcopy(molecules.system), app.Modeller(molecules.topology, molecules.positions)
    site = system.addParticle(0)
    system.setVirtualSite(site, openmm.TwoParticleAverageSite(1, 0, 1.5, -0.5))
    force = next(force for force in system.getForces() if isinstance(force, openmm.NonbondedForce))
    force.addParticle(0.005, 0.1, 0)
    for atom in range(site):
        force.addException(atom, site, 0.001 * (atom > 1), 0.1, 0)
    modeller.delete([])
    modeller.topology.addAtom("LP", None, next(modeller.topology.residues()))
    positions = np.vstack([molecules.positions, [1.5, -0.5] @ molecules.positions[[1, 0]]])
    with_site = dataclasses.replace(molecules, system=system, topology=modeller.topology, positions=positions)
    second = dataclasses.replace(read("CCl"), molecules=with_site, ligand=ligand_of(with_site, "B"))
    pairs = find_map(read("CC").ligand, second.ligand, False)
    hybrid = Hybrid([read("CC").ligand, second.ligand], [list(pairs), list(pairs.values())])
    joined, placement = with_hybrid(read("CC").molecules, list(range(8)), hybrid, [read("CC"), second], [])
    live = Live(joined, Transformation(placement, Path.along(hybrid, [(0, 1)])))
    live.assert_fast_energies_are_right(1e-6)
    assert_end_is_plain(live, -1, system, hybrid.places[1])


@pytest.mark.parametrize(
    "names", [pytest.param(names, marks=[] if "@" in names[0] else pytest.mark.slow) for names in HARD_PAIRS]
)
def test_every_state_is_stable_at_4_fs_and_keeps_every_isomer(names):
    hybrid = hybrid_of(*names)
    live, states = Live.in_vacuum(hybrid, names), range(len(Path.along(hybrid, [(0, 1)]).weights))
    openmm.LocalEnergyMinimizer.minimize(live.context, 50)
    for state in [*states, *[states[-1]] * 10, *reversed(states), *[0] * 10]:
        live.at(state).getIntegrator().step(100)
        for ligand, places in zip(hybrid.ligands, hybrid.places):
            now = dataclasses.replace(ligand, positions=Frame(live.context).positions[places])
            for atom in ligand.handed_atoms:
                near = ligand.neighbours[atom]
                assert now.chiral_volume(atom, near) * ligand.chiral_volume(atom, near) > 0
            for one, other in ligand.stiff_bonds:
                ends = [next(n for n in ligand.neighbours[a] if n != b) for a, b in ((one, other), (other, one))]
                chain = (ends[0], one, other, ends[1])
                assert np.cos(now.torsion(*chain) - ligand.torsion(*chain)) > 0


def test_a_group_that_is_off_takes_every_rotamer():
    """Even behind a barrier of 16 kT, which it would never cross while it is on."""
    hindered = read("CCCF").ligand
    chain = (0, 1, 2, 3)
    terms = [
        dataclasses.replace(t, values=(3, 0, 20.0)) if t.atoms in (chain, chain[::-1]) else t for t in hindered.terms
    ]
    terms = [term for term in terms if len(term.atoms) < 4 or term.values[-1] == 20.0]
    hybrid = Hybrid([read("CC").ligand, dataclasses.replace(hindered, terms=terms)], [[0, 1], [0, 1]])
    live, angles = Live.in_vacuum(hybrid, ["CC", "CCCF"]), []
    for _ in range(200):
        live.context.getIntegrator().step(50)
        points = Frame(live.context).positions[[hybrid.places[1][atom] for atom in chain]]
        angles.append(geometry.torsion(*np.diff(points, axis=0)))
    assert np.histogram(angles, 6, (-np.pi, np.pi))[0].min() > 0
