"""The variables of many atoms, against MDTraj or their formulas, across the box's edge and on every platform."""

import copy
import math
from functools import cache
from pathlib import Path

import cvpack
import mdtraj
import numpy as np
import openmm
import pytest
from openmm import app

from benchmarks.models import field, simulation_of, system_of
from openmm_awh import (
    RMSD,
    AWHSampler,
    Contacts,
    Coordination,
    Depth,
    Distance,
    Expression,
    InputError,
    PathProgress,
    RadiusOfGyration,
    Torsion,
    Umbrella,
)
from openmm_awh.coordinates.base import Setup
from openmm_awh.coordinates.geometry import imaged
from openmm_awh.coordinates.probe import Probe
from tests.checks import assert_profile_agrees
from tests.job_files import records_of

BOX = np.array([[5.0, 0, 0], [0, 5.5, 0], [0, 0, 6.0]])
CUT = 20  # residues in the first of the two chains


@cache
def villin():
    """Its backbone and Cβ, cut into two chains."""
    whole = mdtraj.load(Path(app.__file__).parent / "data" / "test.pdb")
    frame = whole.atom_slice(whole.topology.select("protein and name N CA C O CB"))
    topology, atoms = app.Topology(), []
    chains = [topology.addChain(), None]
    for residue in frame.topology.residues:
        if residue.index == CUT:
            chains[1] = topology.addChain()
        new = topology.addResidue(residue.name, chains[residue.index >= CUT])
        atoms += [topology.addAtom(a.name, app.Element.getBySymbol(a.element.symbol), new) for a in residue.atoms]
    return topology, frame.xyz[0].astype(float) - frame.xyz[0].mean(axis=0)


def molecules_in_box(groups, count):
    """Nothing acts but bonds of no strength, which make the molecules, and a pair force that lets a GPU wrap them."""
    bonds, pairs = openmm.HarmonicBondForce(), openmm.NonbondedForce()
    pairs.setNonbondedMethod(pairs.CutoffPeriodic)
    for _ in range(count):
        pairs.addParticle(0, 0.1, 0)
    for group in groups:
        for first, second in zip(group, group[1:]):
            bonds.addBond(first, second, 0.1, 0.0)
    return system_of(12.0 + np.arange(count) % 5, bonds, pairs, box=BOX)


def split_dimer(seed):
    """Returns the System, its whole positions around the box's corner, and those with one chain wrapped away."""
    topology, native = villin()
    chains = [[atom.index for atom in chain.atoms()] for chain in topology.chains()]
    whole = native * [1.15, 1.3, 0.95] + np.random.default_rng(seed).normal(0, 0.1, native.shape)
    wrapped = whole.copy()
    wrapped[chains[1]] += BOX[0] - BOX[2]
    return molecules_in_box(chains, len(native)), whole, wrapped


def trajectory(points):
    return mdtraj.Trajectory(points[None], mdtraj.Topology.from_openmm(villin()[0]))


def native_contacts(points):
    topology, native = villin()
    residue, chain = np.array([(atom.residue.index, atom.residue.chain.index) for atom in topology.atoms()]).T
    i, j = np.triu_indices(len(native), 1)
    before, now = (np.linalg.norm(each[i] - each[j], axis=1) for each in (native, points))
    is_native = (before < 0.45) & ((residue[j] - residue[i] > 3) | (chain[i] != chain[j]))
    return np.mean(1 / (1 + np.exp(50 * (now - 1.8 * before)[is_native])))


def coordination(points, first, second):
    distances = np.linalg.norm(imaged(points[first][:, None] - points[second], BOX), axis=2)
    distances = distances[(distances > 0) & (distances < 1.2)]
    floor = 1 / (1 + 3**6)
    return np.sum((1 - (distances / 0.4) ** 6) / (1 - (distances / 0.4) ** 12) - floor) / (1 - floor)


def stretched():
    return [villin()[1] * [factor, 1, 1] for factor in (1.0, 1.1, 1.2, 1.3)]


def along_path(points, which):
    squares = np.array([mdtraj.rmsd(trajectory(points), trajectory(each))[0] ** 2 for each in stretched()], float)
    steps = [mdtraj.rmsd(trajectory(a), trajectory(b))[0] ** 2 for a, b in zip(stretched(), stretched()[1:])]
    weights = np.exp(-2.3 / np.mean(steps) * squares)
    return (
        weights @ np.linspace(0, 1, 4) / weights.sum()
        if which == "progress"
        else -np.log(weights.sum()) * np.mean(steps) / 2.3
    )


def every():
    return range(len(villin()[1]))


CASES = {
    "rmsd": (lambda: RMSD(every(), villin()[1]), lambda x: mdtraj.rmsd(trajectory(x), trajectory(villin()[1]))[0]),
    "radius": (lambda: RadiusOfGyration(every()), lambda x: mdtraj.compute_rg(trajectory(x))[0]),
    "contacts": (lambda: Contacts(every(), villin()[1], villin()[0]), native_contacts),
    "coordination": (
        lambda: Coordination(range(80, 100), range(100, 140), 0.4),
        lambda x: coordination(x, range(80, 100), range(100, 140)),
    ),
    "coordination within": (
        lambda: Coordination(range(90, 110), range(90, 110), "4 A"),
        lambda x: coordination(x, range(90, 110), range(90, 110)) / 2,
    ),
    "path": (lambda: PathProgress(every(), stretched()), lambda x: along_path(x, "progress")),
    "from path": (lambda: PathProgress(every(), stretched(), measure="distance"), lambda x: along_path(x, "distance")),
    "expression": (
        lambda: Expression(
            "-d^2 / 2 + sqrt(size) * cos(2 * turn - pi / 3)",
            {"d": Distance(5, 150), "size": RadiusOfGyration(every()), "turn": Torsion(0, 1, 2, 3)},
        ),
        lambda x: (
            -np.sum(imaged(x[5] - x[150], BOX) ** 2) / 2
            + math.sqrt(mdtraj.compute_rg(trajectory(x))[0])
            * math.cos(2 * mdtraj.compute_dihedrals(trajectory(x), [[0, 1, 2, 3]])[0, 0] - math.pi / 3)
        ),
    ),
}


def sampled_value(variable, system, positions, expected, platform):
    """As an umbrella's and as an observable, after a few steps too short to move anything."""
    integrator = openmm.LangevinMiddleIntegrator(300, 1, 1e-8)
    context = simulation_of(system, positions, 1, platform, integrator).context
    spread = min(0.02, abs(expected) / 2)
    umbrella = Umbrella(variable, expected - spread, expected + spread, force_constant=1e5, name="biased")
    sampler = AWHSampler(context, umbrella, observables={"watched": variable}, interval=2, potential="umbrella")
    record = records_of(sampler.run(4))[-1]
    return [record["values"][0], record["observed"][0]]


@pytest.mark.parametrize("name", CASES)
def test_value_on_a_dimer_that_the_box_has_split(name, platform, seed):
    (make, formula), (system, whole, wrapped) = CASES[name], split_dimer(seed)
    expected = float(formula(whole))
    assert sampled_value(make(), system, wrapped, expected, platform) == pytest.approx([expected] * 2, 2e-3, 1e-4)


def test_path_is_that_of_cvpack(seed):
    system, whole, _ = split_dimer(seed)
    setup = Setup(simulation_of(system, whole, 1).context, 300.0)
    ours = PathProgress(every(), stretched())
    milestones = [dict(enumerate(map(tuple, each))) for each in stretched()]
    theirs = cvpack.PathInRMSDSpace(cvpack.path.progress, milestones, len(whole), (2 * ours._sharpness) ** -0.5)
    probes = [Probe.at(setup.frame, [force]) for force in (ours.force(setup), openmm.XmlSerializer.clone(theirs))]
    assert probes[0].energy() == pytest.approx(probes[1].energy(), abs=1e-6)
    np.testing.assert_allclose(probes[0].forces(), probes[1].forces(), atol=1e-5)


def bent_bilayer(seed):
    """Lipids of three atoms, around the box's lower face, and then a solute of two."""
    rng = np.random.default_rng(seed)
    plane = np.repeat(rng.random((120, 2)) * np.diag(BOX)[:2], 3, axis=0)
    heights = np.repeat(np.tile([1, -1], 60), 3) * np.tile([0.3, 0.9, 1.5], 120)
    lipids = np.column_stack([plane, heights + 0.3 * np.sin(2 * np.pi * plane[:, 0] / BOX[0, 0]) + 0.2])
    whole = np.vstack([lipids, [[0.9, 0.1, 2.3], [1.0, 0.1, 2.4]]])
    groups = [*np.arange(360).reshape(-1, 3).tolist(), [360, 361]]
    wrapped = whole.copy()
    for group in groups:
        wrapped[group] -= np.floor(whole[group].mean(axis=0) / np.diag(BOX)) @ BOX
    return molecules_in_box(groups, 362), whole, wrapped


@pytest.mark.parametrize("radius", [None, 1.2])
def test_depth_in_a_bent_bilayer_that_the_box_has_split(radius, platform, seed):
    system, whole, wrapped = bent_bilayer(seed)
    masses = 12.0 + np.arange(362) % 5
    solute, middle = (np.average(whole[part], 0, masses[part]) for part in (slice(360, 362), slice(360)))
    centers = np.array([np.average(whole[i : i + 3], 0, masses[i : i + 3]) for i in range(0, 360, 3)])
    if radius:
        rho = np.linalg.norm(imaged(centers - solute, BOX)[:, :2], axis=1)
        weights, side = 1e-3 + np.maximum(0, 1 - rho**2 / radius**2) ** 2, np.tanh((centers[:, 2] - middle[2]) / 0.2)
        local = np.mean([np.average(centers[:, 2], weights=weights * (1 + sign * side)) for sign in (1, -1)])
        assert local - middle[2] > 0.1  # the solute is over the crest
    expected = solute[2] - (local if radius else middle[2])
    found = sampled_value(Depth(range(360), [360, 361], radius=radius), system, wrapped, expected, platform)
    assert found == pytest.approx([expected] * 2, abs=1e-3)


def test_pmf_of_a_radius_of_gyration(seed):
    """Four atoms in one harmonic well have 9 internal degrees of freedom, so p(R) ∝ R⁸ exp(−4 k R² / 2 kT)."""
    system = system_of([12.0] * 4, field("2.494339 * 25 * (x^2 + y^2 + z^2)", range(4)))
    context = simulation_of(system, np.random.default_rng(0).normal(0, 0.15, (4, 3)), seed).context
    edges = np.linspace(0.12, 0.33, 15)
    profile = AWHSampler(context, Umbrella(RadiusOfGyration(range(4)), 0.1, 0.35), seed=seed).run(100_000).pmf([edges])
    radii = np.linspace(edges[:-1], edges[1:], 101)
    assert_profile_agrees(profile, -np.log(np.trapezoid(radii**8 * np.exp(-100 * radii**2), axis=0)), 0.2)


def test_default_ranges_are_kept_on_resume(tmp_path):
    def axis(scale):
        system, whole, _ = split_dimer(1)
        context = simulation_of(system, whole * scale, 1).context
        sampler = AWHSampler(context, Umbrella(RadiusOfGyration(every())), output=tmp_path, resume=True)
        return sampler._run.engine.rules.grid.axes[0], mdtraj.compute_rg(trajectory(whole * scale))[0]

    (first, radius), (second, _) = axis(1.0), axis(1.2)
    assert [first.start, first.stop] == pytest.approx([0.9 * radius, 1.8 * radius], abs=1e-3) and first == second


def test_a_spring_on_a_flat_start_is_one_that_the_steep_part_can_bear():
    system = system_of([1.0, 1.0], field("0"))
    context = simulation_of(system, [[0, 0, 0], [2, 0, 0]], 1).context
    stiffness = Umbrella(Coordination(0, 1, 0.3)).build(Setup(context, 300.0, 1)).axis.stiffness
    assert math.sqrt(2.494 * stiffness * 2 * (6 / 4 / 0.3) ** 2) * 0.01 == pytest.approx(0.35, abs=0.01)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("__import__('os').getcwd()", "not arithmetic"),
        ("d.real", "not arithmetic"),
        ("d if d else 1", "not arithmetic"),
        ("'d'", "not arithmetic"),
        ("d; d = 2", "Cannot read"),
        ("2 d", "products with"),
        ("lambda + 1", "'lambda' cannot be a name"),
        ("sqr(d)", "Did you mean 'sqrt'"),
        ("max(d)", "takes 2"),
        ("dd", "Did you mean 'd'"),
        ("turn + d", "jumps at"),
        ("1 + 1", "must use 1 to"),
        ("(" * 900 + "d" + ")" * 900, "Cannot read"),
        ("d" + "+d" * 990, "too long"),
    ],
    ids=lambda text: text[:20],
)
def test_bad_expressions(text, message):
    with pytest.raises(InputError, match=message):
        Expression(text, {"d": Distance(0, 1), "turn": Torsion(0, 1, 2, 3)})


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda native: RMSD([0, 1], native), "at least 3 atoms"),
        (lambda native: RMSD(range(9), native[:5]), "has 5 positions"),
        (lambda native: RMSD(every(), 10 * native), "in nm"),
        (lambda native: RMSD(every(), "native.pdb"), "takes positions"),
        (lambda native: PathProgress(every(), [native, native, 2 * native]), "about evenly"),
        (lambda native: Contacts(range(15), native, villin()[0]), "no native contacts"),
        (lambda native: Coordination([0, 1], [1, 2], 0.3), "share atoms"),
        (lambda native: Coordination(0, 1, 3), "over half the box"),
        (lambda native: Depth(range(100), 150, radius=1), "has 2 molecules"),
        (lambda native: Depth(range(100), 150, radius=3), "does not fit"),
        (lambda native: Depth(range(100), 50), "only the lipids"),
        (lambda native: Expression("log(-d)", {"d": Distance(0, 1)}), "not a number at the start"),
    ],
)
def test_bad_variables(make, message):
    system, whole, _ = split_dimer(1)
    with pytest.raises(InputError, match=message):
        AWHSampler(simulation_of(copy.deepcopy(system), whole, 1).context, Umbrella(make(villin()[1]), 0.1, 0.9))
