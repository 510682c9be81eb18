"""Centres of mass over several molecules: however they are wrapped, on every platform, and under a barostat."""

from pathlib import Path

import numpy as np
import openmm
import pytest
from hypothesis import given
from hypothesis import strategies as st
from openmm import app

from benchmarks.models import KT, field, simulation_of, system_of
from openmm_awh import AWHSampler, Distance, InputError, Projection, RunError, Umbrella
from openmm_awh.coordinates.frame import Frame
from tests.molecules import measured, positions_of

TRICLINIC = np.array([[4.0, 0, 0], [1.0, 4.0, 0], [-0.8, 1.2, 4.0]])
CLUSTER = np.array([[-0.3, 0.1, 0], [0.3, -0.1, 0], [0, 0.2, -0.2], [0, -0.2, 0.2], [0, 0.8, 0]])


def gas(count, box=TRICLINIC, *others):
    pairs = openmm.NonbondedForce()
    pairs.setNonbondedMethod(pairs.CutoffPeriodic)
    for _ in range(count):
        pairs.addParticle(0, 0.1, 0)
    return system_of([100.0] * count, pairs, *others, box=box)


def cluster_sampler(positions, platform="Reference", *others, **options):
    context = simulation_of(gas(5, TRICLINIC, *others), positions, 1, platform).context
    umbrella = Umbrella(Distance([0, 1, 2, 3], 4), 0.5, 1.5, force_constant=1000)
    return AWHSampler(context, umbrella, potential="umbrella", **options), context


def value_of(sampler):
    return sampler._run.hamiltonian.values(Frame(sampler._run.context))[0]


@pytest.fixture(scope="module")
def bilayer():
    """OpenMM's POPC as the phosphorus and a tail's end of each lipid, around z = 0, with a probe at z = 2.6."""
    pdb = app.PDBFile(str(Path(app.__file__).parent / "data/POPC.pdb"))
    lipids = [{atom.name: atom.index for atom in r.atoms()} for r in pdb.topology.residues() if r.name != "HOH"]
    positions = pdb.getPositions(asNumpy=True)._value[[lipid[name] for lipid in lipids for name in ("P", "C216")]]
    positions[:, 2] -= positions[::2, 2].mean()
    box = np.array(pdb.topology.getPeriodicBoxVectors()._value)

    def build(*others):
        system = gas(len(positions) + 1, box, *others)
        for head in range(0, len(positions), 2):
            system.addConstraint(head, head + 1, np.linalg.norm(positions[head] - positions[head + 1]))
        context = simulation_of(system, np.vstack([positions, [1, 1, 2.6]]), 1).context
        return context, list(range(0, len(positions), 2)), len(positions)

    return build


def wrap(context):
    context.setPositions(context.getState(positions=True, enforcePeriodicBox=True).getPositions())


@given(st.lists(st.tuples(*[st.integers(-2, 2)] * 3), min_size=5, max_size=5))
def test_the_centre_is_the_same_in_whichever_images_the_molecules_are(cells):
    assert value_of(cluster_sampler(CLUSTER + np.array(cells) @ TRICLINIC)[0]) == pytest.approx(0.8)


def test_the_spring_pulls_where_the_samples_say(platform):
    """A GPU has wrapped the molecules on either side of the origin, and wraps again every 250 steps."""
    sampler, context = cluster_sampler(CLUSTER, platform, interval=150)
    for _ in range(3):
        sampler.state = 0
        assert measured(context)[0] == pytest.approx(500 * (value_of(sampler) - 0.5) ** 2, abs=0.01)
        sampler.step(150)


def test_a_wrapped_bilayer_is_made_whole(bilayer):
    """Its head groups are nearer to each other across the water than across the bilayer."""
    context, heads, probe = bilayer()
    wrap(context)
    assert value_of(AWHSampler(context, Umbrella(Projection(heads, probe, "z"), -3, 3))) == pytest.approx(2.6)


def test_a_bilayer_has_no_centre_in_its_plane(bilayer):
    context, heads, probe = bilayer()
    with pytest.raises(InputError, match="spread over the box along x.*Projection"):
        AWHSampler(context, Umbrella(Distance(heads, probe), 0.5, 3))


def test_wrapping_during_a_run_stops_it_at_the_next_sample(bilayer):
    context, heads, probe = bilayer()
    sampler = AWHSampler(context, Umbrella(Projection(heads, probe, "z"), -3, 3), interval=2)
    sampler.step(2)
    wrap(context)
    with pytest.raises(RunError, match="no longer whole"):
        sampler.step(2)
    assert sampler.result().samples == 1


def test_a_group_that_drifts_apart_stops_the_run():
    sampler, context = cluster_sampler(CLUSTER, interval=10)
    context.setVelocities(np.outer([-15, 15, 0, 0, 0], [1.0, 0, 0]))
    with pytest.raises(RunError, match="no longer whole"):
        for _ in range(20):
            sampler.run(sampler.steps + 10)


@pytest.mark.parametrize("own_force", [False, True])
def test_a_barostat_still_moves_each_lipid_by_itself(bilayer, own_force):
    """The molecules are OpenMM's list for that. Joining them is also what costs N₁ × N₂ memory."""
    context, heads, probe = bilayer(openmm.MonteCarloMembraneBarostat(1, 0, 300, 0, 0))
    before, variable = context.getMolecules(), Projection(heads, probe, "z")
    if own_force:
        variable = openmm.CustomCentroidBondForce(2, "z2 - z1")
        variable.addBond([variable.addGroup(heads), variable.addGroup([probe])])
    assert value_of(AWHSampler(context, Umbrella(variable, -3, 3))) == pytest.approx(2.6)
    assert context.getMolecules() == before


def test_molecules_that_a_restraint_holds_are_not_moved():
    positions = CLUSTER + np.outer(np.arange(5) == 1, TRICLINIC[0])
    context = simulation_of(gas(5, TRICLINIC, field(f"{KT} * (x - 4.3)^2", [1])), positions, 1).context
    with pytest.raises(InputError, match="split over the periodic boundary, and a force"):
        AWHSampler(context, Umbrella(Distance([0, 1, 2, 3], 4), 0.5, 1.5))
    np.testing.assert_array_equal(positions_of(context), positions)


def test_a_split_molecule_is_refused():
    bond = openmm.HarmonicBondForce()
    bond.setUsesPeriodicBoundaryConditions(True)
    bond.addBond(0, 1, 0.6, 100)
    with pytest.raises(InputError, match="molecule that is split over the periodic boundary"):
        cluster_sampler(CLUSTER + np.outer(np.arange(5) == 0, TRICLINIC[0]), "Reference", bond)


def test_two_pieces_half_a_box_apart_are_refused():
    with pytest.raises(InputError, match="no one way to make it whole"):
        cluster_sampler(CLUSTER + np.outer(np.arange(5) == 1, [1.6, 0, 0]))
