"""The alchemical Hamiltonian: its end states, its fast energies, and what it refuses."""

import copy
import itertools

import numpy as np
import openmm
import pytest
from openmm import app
from scipy.integrate import quad

from benchmarks.models import KT, field, simulation_of, system_of
from openmm_awh import Alchemical, AWHSampler, AWHWarning, InputError, RunError, Umbrella
from openmm_awh.building.assembly import assemble
from openmm_awh.coordinates.alchemy import loops
from openmm_awh.coordinates.alchemy.solute import exceptions_of
from openmm_awh.inputs.files import read_molecules
from openmm_awh.inputs.settings import Md, SystemFiles
from tests import formats
from tests.checks import assert_agrees, assert_profile_agrees
from tests.molecules import SYSTEMS, energy_and_forces, forcefield, measured, positions_of, wet_methanol

PATH = [(1, 1), (0.6, 1), (0, 1), (0, 0.7), (0, 0.3), (0, 0.1), (0, 0)]


def methanol(water="tip3p", side=1.7, copies=1, tail=True, **options):
    modeller, files = wet_methanol(water, side, copies)
    system = files.createSystem(modeller.topology, **{"nonbondedMethod": app.PME, "nonbondedCutoff": 0.8} | options)
    nonbonded(system).setUseDispersionCorrection(tail)
    return system, np.array(modeller.positions.value_in_unit(openmm.unit.nanometer))


def peptide(**options):
    """Unlike methanol it has pairs beyond 1-4, some of them beyond the cutoff."""
    pdb, files = app.PDBFile(str(SYSTEMS / "alanine_dipeptide.pdb")), forcefield("amber99sb.xml", "tip3p.xml")
    modeller = app.Modeller(pdb.topology, pdb.positions)
    modeller.addSolvent(files, boxSize=openmm.Vec3(1.8, 1.8, 1.8))
    system = files.createSystem(modeller.topology, nonbondedCutoff=0.7, switchDistance=0.6, **options)
    return system, np.array(modeller.positions.value_in_unit(openmm.unit.nanometer))


def nonbonded(system):
    return next(force for force in system.getForces() if isinstance(force, openmm.NonbondedForce))


def decoupling(system, positions, atoms, platform="Reference", states=PATH, time_step=0.001, **options):
    integrator = openmm.LangevinMiddleIntegrator(300, 5, time_step)
    context = simulation_of(copy.deepcopy(system), positions, 1, platform, integrator).context
    context.computeVirtualSites()
    return AWHSampler(context, Alchemical(atoms, states=states, **options), seed=1), context


def direct_energies(sampler, context):
    energies = []
    for state in range(len(sampler.reduced_energies())):
        sampler.state = state
        energies.append(measured(context)[0] / KT)
    return np.array(energies)


def assert_faithful(system, positions, atoms, platform="Reference"):
    """Coupled, it is the user's System. Decoupled, nothing feels the solute. Fast energies are the real ones."""
    sampler, context = decoupling(system, positions, atoms, platform)
    positions = positions_of(context)
    energy, forces = energy_and_forces(system, positions, platform)
    assert measured(context)[0] / KT == pytest.approx(energy / KT, abs=0.02)
    np.testing.assert_allclose(measured(context)[1], forces, atol=0.2, rtol=1e-3)
    direct = direct_energies(sampler, context)
    assert np.ptp(sampler.reduced_energies() - direct) < 0.02
    positions[atoms] += positions[-3] - positions[atoms[1]] + 1e-4
    context.setPositions(positions)
    assert measured(context)[0] / KT == pytest.approx(direct[-1], abs=0.05)


@pytest.mark.parametrize(
    "options",
    [
        {},
        {"switchDistance": 0.7},
        {"tail": False},
        {"ewaldErrorTolerance": 1e-5},
        {"water": "tip4pew"},
        {"nonbondedMethod": app.CutoffPeriodic},
        {"nonbondedMethod": app.CutoffNonPeriodic},
        {"nonbondedMethod": app.NoCutoff},
    ],
    ids=str,
)
def test_every_nonbonded_setting(options):
    assert_faithful(*methanol(**options), list(range(6)))


@pytest.mark.parametrize("method", [app.PME, app.CutoffPeriodic], ids=str)
def test_a_solute_with_inner_pairs_on_every_platform(method, platform):
    assert_faithful(*peptide(nonbondedMethod=method), list(range(22)), platform)


def test_a_cpu_context_that_has_just_been_rebuilt():
    """As after an equilibration. OpenMM then fails to tell its PME mesh."""
    context = simulation_of(*methanol(), 1, "CPU").context
    measured(context)
    context.reinitialize(preserveState=True)
    sampler = AWHSampler(context, Alchemical(range(6), states=PATH))
    assert np.ptp(sampler.reduced_energies() - direct_energies(sampler, context)) < 0.02


def test_a_solute_with_a_virtual_site():
    assert_faithful(*methanol("tip4pew"), [6, 7, 8, 9])


@pytest.mark.parametrize("reader", ["openmm", "parmed"])
@pytest.mark.parametrize(
    ("program", "options"),
    [("amber", {"nbfix": True}), ("charmm", {"nbfix": True}), *(("gromacs", {"rule": rule}) for rule in (1, 2, 3))],
    ids=str,
)
def test_custom_lennard_jones_of_every_reader(program, options, reader, tmp_path):
    files = formats.write(tmp_path, program, wet=True, **options)
    molecules = read_molecules(
        SystemFiles.read(dict(zip(("topology", "coordinates", "forcefield"), files))), Md(cutoff=0.8)
    )
    if reader == "parmed" and options == {"rule": 1}:
        pytest.skip("ParmEd reads no rule 1")
    system = molecules.system if reader == "openmm" else formats.read_with_parmed(*files)
    is_custom = any(isinstance(force, openmm.CustomNonbondedForce) for force in system.getForces())
    assert is_custom or options == {"rule": 2}
    assert_faithful(system, molecules.positions, list(range(6)), "CPU")


@pytest.mark.parametrize("method", [app.PME, app.CutoffPeriodic], ids=str)
def test_decoupled_state_is_the_solvent_and_the_molecule_in_vacuum(method):
    system, positions = peptide(nonbondedMethod=method)
    nonbonded(system).setEwaldErrorTolerance(1e-5)
    solute, water = list(range(22)), list(range(22, len(positions)))
    alone = assemble(system, [solute])
    nonbonded(alone).setNonbondedMethod(openmm.NonbondedForce.NoCutoff)
    parts = energy_and_forces(alone, positions[solute])[0]
    parts += energy_and_forces(assemble(system, [water]), positions[water])[0]
    assert direct_energies(*decoupling(system, positions, solute))[-1] == pytest.approx(parts / KT, abs=0.02)


def test_scaled_charges_are_those_charges_written_in():
    system, positions = methanol()
    direct, force = direct_energies(*decoupling(system, positions, range(6))), nonbonded(system)
    for atom in range(6):
        charge, *rest = force.getParticleParameters(atom)
        force.setParticleParameters(atom, 0.6 * charge, *rest)
    assert direct[1] == pytest.approx(energy_and_forces(system, positions)[0] / KT, abs=1e-3)


@pytest.mark.parametrize("side", [1.7, 2.0])
def test_dispersion_correction_follows_lambda_in_the_context(side):
    system, positions = methanol()
    system.setDefaultPeriodicBoxVectors(*np.eye(3) * side)
    sampler, context = decoupling(system, positions, range(6))
    with_tail, fast = direct_energies(sampler, context), sampler.reduced_energies()
    whole = energy_and_forces(system, positions)[0]
    nonbonded(system).setUseDispersionCorrection(False)
    tails = with_tail - direct_energies(*decoupling(system, positions, range(6)))
    assert tails[0] == pytest.approx((whole - energy_and_forces(system, positions)[0]) / KT, abs=1e-3)
    assert tails[0] - tails[-1] < -0.2
    np.testing.assert_allclose(tails - tails[-1], np.array(PATH)[:, 1] * (tails[0] - tails[-1]), atol=1e-4)
    assert np.ptp(fast - with_tail) < 1e-3


@pytest.mark.parametrize("scales", [(1, 1, 1), (1.3, 0.6, 2.5), (0.55, 4, 0.6)], ids=str)
def test_dispersion_correction_measures_any_box(scales, platform):
    box = np.array([[3.0, 0, 0], [0.7, 3.0, 0], [-0.8, 0.8, 3.0]])
    system, _ = pair()
    system.getForce(0).setUseDispersionCorrection(True)
    system.setDefaultPeriodicBoxVectors(*box)
    positions = [[0, 0, 0], [0.6, 0, 0]]  # beyond the cutoff
    sampler, context = decoupling(system, positions, [0], platform, states=PATH[2:])
    for each in (context.setPeriodicBoxVectors, system.setDefaultPeriodicBoxVectors):
        each(*box * scales)
    fast, direct = sampler.reduced_energies(), direct_energies(sampler, context)
    assert direct[0] == pytest.approx(energy_and_forces(system, positions)[0] / KT, rel=1e-4)
    np.testing.assert_allclose(direct - direct[0], fast - fast[0], rtol=1e-4)


@pytest.mark.parametrize("groups", [[], [(range(22), range(22))], [(range(10), range(40)), (range(5), range(22))]])
def test_a_kept_pair_force_keeps_the_pairs_within_the_solute(groups):
    system, positions = peptide(nonbondedMethod=app.CutoffPeriodic)
    kept = openmm.CustomNonbondedForce("k * (x1 + x2) * shape(r) * soft; soft = exp(-r)")
    kept.setName("restraint")
    kept.addGlobalParameter("k", 0.3)
    kept.addPerParticleParameter("x")
    kept.addTabulatedFunction("shape", openmm.Continuous1DFunction([3, 1, 2, 1], 0, 1))
    kept.setNonbondedMethod(kept.CutoffPeriodic)
    kept.setCutoffDistance(0.7)
    kept.setUseSwitchingFunction(True)
    kept.setSwitchingDistance(0.5)
    for atom in range(len(positions)):
        kept.addParticle([atom % 3 * (atom < 30)])
    for pair in exceptions_of(nonbonded(system)):
        kept.addExclusion(*pair)
    for group in groups:
        kept.addInteractionGroup(*map(list, group))
    system.addForce(kept)
    energy, forces = energy_and_forces(system, positions)
    context = decoupling(system, positions, range(22), "CPU", keep_forces=["restraint"])[1]
    assert measured(context)[0] == pytest.approx(energy, abs=0.05)
    np.testing.assert_allclose(measured(context)[1], forces, atol=0.05, rtol=1e-3)


def pair(charge=0.0, method=openmm.NonbondedForce.CutoffPeriodic, extra=(), count=2):
    force = openmm.NonbondedForce()
    force.setNonbondedMethod(method)
    force.setCutoffDistance(0.49)
    force.setUseDispersionCorrection(False)
    for sign in (1, -1, 0)[:count]:
        force.addParticle(sign * charge, 0.33, 6.0)
    return system_of([20.0] * count, force, *extra, box=1.0), [[0, 0, 0], [0.4, 0, 0], [0, 0.4, 0]][:count]


@pytest.mark.parametrize("method", ["NoCutoff", "CutoffNonPeriodic"])
def test_a_force_that_is_not_periodic_beside_one_that_is(method):
    custom = openmm.CustomNonbondedForce("1e-3 / r^12 - 0.1 / r^6")
    custom.setNonbondedMethod(getattr(custom, method))
    custom.setCutoffDistance(0.49)
    for _ in range(3):
        custom.addParticle([])
    positions = [[0, 0, 0], [0.62, 0, 0], [0, 0.4, 0]]  # the second is nearer across the edge of the box
    sampler, context = decoupling(pair(extra=[custom], count=3)[0], positions, [0], states=PATH[2:])
    assert np.ptp(sampler.reduced_energies() - direct_energies(sampler, context)) < 1e-6


@pytest.mark.parametrize(("tilt", "mend"), [(0.0, "mixed precision"), (0.3, "can miss pairs in a triclinic box")])
def test_a_missed_pair_stops_the_run_and_names_the_likely_cause(tilt, mend, monkeypatch):
    monkeypatch.setattr(loops, "soft_core_sums", lambda *_: 0.0)
    system, positions = pair()
    system.setDefaultPeriodicBoxVectors([1, 0, 0], [tilt, 1, 0], [0, 0, 1])
    with pytest.raises(RunError, match=mend):
        decoupling(system, positions, [0], states=PATH[2:])


def pair_energy(r, charge=0.0, switch=None):
    k = 77.3 / 157.6 / 0.49**3
    coulomb = -138.935458 * charge**2 * (1 / r + k * r**2 - 1 / 0.49 - k * 0.49**2)
    x = 0.0 if switch is None else np.clip((r - switch) / (0.49 - switch), 0, 1)
    return (24 * ((0.33 / r) ** 12 - (0.33 / r) ** 6) * (1 - x**3 * (10 - 15 * x + 6 * x**2)) + coulomb) / KT


@pytest.mark.filterwarnings("ignore:The solute's net charge")
@pytest.mark.parametrize("charge", [pytest.param(0.0, marks=[pytest.mark.slow, pytest.mark.long]), 0.5])
def test_a_pair_in_a_box_against_quadrature(charge, seed):
    """With a switch, since MD would not feel the step of 0.8 kT at this short cutoff."""
    excess = quad(lambda r: 4 * np.pi * r**2 * np.expm1(-pair_energy(r, charge, 0.4)), 1e-3, 0.49, points=[0.33, 0.4])
    exact, (system, positions) = np.log1p(excess[0]), pair(charge)
    system.getForce(0).setUseSwitchingFunction(True)
    system.getForce(0).setSwitchingDistance(0.4)
    context = simulation_of(system, positions, seed).context
    result = AWHSampler(context, Alchemical([0], allow_net_charge=True), seed=seed).run(80_000)
    assert_agrees(result.delta_f(), exact, 0.1)


@pytest.mark.slow
@pytest.mark.long
def test_lambda_by_a_convolved_umbrella(seed):
    """The solute is on a line that passes a fixed atom."""
    system, _ = pair(method=openmm.NonbondedForce.NoCutoff, extra=[field("5e3 * (y^2 + z^2)")])
    system.setParticleMass(1, 0.0)
    context = simulation_of(system, [[0.4, 0, 0], [0, 0, 0]], seed).context
    coordinates = [Alchemical([0], states=6), Umbrella(field("x"), 0.32, 0.62, force_constant=4000)]
    profile = AWHSampler(context, coordinates, seed=seed).run(150_000).pmf(6)
    x, rho = np.meshgrid(0.32 + 0.3 * (np.arange(600) + 0.5) / 600, (np.arange(200) + 0.5) * 5e-4, indexing="ij")
    spread = rho * np.exp(-5e3 * rho**2 / KT)
    coupled = -np.log((spread * np.exp(-pair_energy(np.hypot(x, rho)))).reshape(6, -1).mean(axis=1) / spread.mean())
    assert_profile_agrees(profile, np.array([coupled, *[np.zeros(6)] * 5]), 0.1, [0, 5])


def test_soft_states_are_finite_down_to_overlap():
    system, positions = pair()
    sampler, context = decoupling(system, positions, [0], "CPU", states=PATH[2:])
    for state, r in itertools.product(range(1, 5), (1e-4, 1e-2, 0.1, 0.3)):
        sampler.state = state
        context.setPositions([[0, 0, 0], [r, 0, 0]])
        energy, forces = measured(context)
        assert np.isfinite(energy) and np.isfinite(forces).all()


def test_water_on_a_decoupled_atom_is_never_coupled():
    system, positions = methanol()
    sampler, context = decoupling(system, positions, range(6), "CPU")
    sampler.state = -1
    positions[:6] += positions[6] - positions[1]
    context.setPositions(positions)
    energies = sampler.reduced_energies()
    assert not np.isnan(energies).any() and (energies[:3] - energies[-1] > 1e6).all()


def test_net_charge_needs_a_counter_ion_or_consent():
    system, positions = pair(1.0, openmm.NonbondedForce.PME, count=3)
    with pytest.raises(InputError, match=r"net charge of \+1.00"):
        decoupling(system, positions, [0])
    with pytest.warns(AWHWarning, match="not corrected"):
        alone = decoupling(system, positions, [0], allow_net_charge=True)
    for sampler, context in (alone, decoupling(system, positions, [0], counter_ion=[1])):
        assert np.ptp(sampler.reduced_energies() - direct_energies(sampler, context)) < 0.01
    assert measured(context)[0] == pytest.approx(0, abs=1e-6)


def unknown_pairs(system):
    force = openmm.CustomNonbondedForce("exp(-10 * r)")
    for _ in range(system.getNumParticles()):
        force.addParticle([])
    return force


def bond_across(system):
    force = openmm.HarmonicBondForce()
    force.addBond(0, 1, 0.4, 100)
    return force


def born(system):
    force = openmm.GBSAOBCForce()
    for _ in range(system.getNumParticles()):
        force.addParticle(0, 0.15, 1)
    return force


def drude(system):
    force = openmm.DrudeForce()
    force.addParticle(1, 0, -1, -1, -1, 0.1, 0.001, 1, 1)
    return force


def amoeba(system):
    force = openmm.AmoebaVdwForce()
    for index in range(system.getNumParticles()):
        force.addParticle(index, 0.15, 0.1, 0)
    return force


@pytest.mark.parametrize("make", [unknown_pairs, bond_across, born, drude, amoeba])
def test_other_couplings_are_refused_by_name(make):
    system, positions = pair(method=openmm.NonbondedForce.NoCutoff)
    system.addForce(force := make(system))
    with pytest.raises(InputError, match=type(force).__name__):
        decoupling(system, positions, [0])


@pytest.mark.parametrize(
    ("atoms", "states", "message"),
    [
        (range(3), PATH, "joins atom"),
        (range(6), [(1, 1), (0.5, 0)], "charges but no sterics"),
        (range(6), [(1, 1), (1, 1)], "alike"),
        (range(6), [], "at least two"),
        ([], PATH, "no atoms"),
    ],
)
def test_bad_selections_and_paths(atoms, states, message):
    with pytest.raises(InputError, match=message):
        decoupling(*methanol(), atoms, states=states)


@pytest.mark.skipif(not hasattr(openmm, "PythonForce"), reason="this OpenMM has no PythonForce")
def test_energies_that_do_not_repeat_draw_a_warning():
    noise = itertools.cycle([0.0, 1.0, -1.0])
    system, positions = pair(extra=[openmm.PythonForce(lambda state: (next(noise), np.zeros((2, 3))))])
    with pytest.warns(AWHWarning, match="mixed precision"):
        AWHSampler(simulation_of(system, positions, 1).context, Alchemical([0], keep_forces=["PythonForce"]))


@pytest.mark.slow
@pytest.mark.parametrize("platform", ["OpenCL", "CUDA", "HIP"], indirect=True)
@pytest.mark.long
def test_pair_lists_stay_fresh_on_a_gpu(platform):
    """Below 3,000 atoms a GPU keeps no pair list, and it reorders molecules only every few hundred steps."""
    system, positions = methanol(side=3.25, constraints=app.HBonds)
    assert len(positions) > 3000
    sampler, context = decoupling(system, positions, range(6), platform, time_step=0.002)
    reference = decoupling(system, positions, range(6), "CPU")[0]
    twin = reference._run.context
    for _ in range(4):
        sampler.step(300)
        twin.setPositions(positions_of(context))
        reference.state = sampler.state
        np.testing.assert_allclose(measured(context)[1][:6], measured(twin)[1][:6], atol=1.0)
        energies = [np.minimum(each.reduced_energies(), 200) for each in (sampler, reference)]
        assert np.ptp(energies[0] - energies[1]) < 0.05
