"""What only a GPU's platform does differently. PoCL stands in for one."""

import copy
import weakref

import numpy as np
import openmm
import pytest

from benchmarks.models import KT, field, simulation_of, system_of
from openmm_awh import Alchemical, AWHSampler, Distance, RunError, States, Torsion, Umbrella
from openmm_awh.coordinates import hamiltonian
from tests.coordinates.test_groups import CLUSTER, TRICLINIC, cluster_sampler, gas
from tests.molecules import alanine, measured, positions_of

PATH = [(1, 1), (0.5, 1), (0, 1), (0, 0.4), (0, 0)]
SOLUTE = [0, 1, 2, 3]  # four molecules, so that there are pairs within the solute too


def salt(box, side, split):
    """Weakly charged argon on a lattice. With `split`, Lennard-Jones is in a force and a group of its own."""
    cells = np.indices((side,) * 3).reshape(3, -1).T
    charges, lennard_jones = openmm.NonbondedForce(), openmm.CustomNonbondedForce("4 * ((0.34 / r)^12 - (0.34 / r)^6)")
    charges.setNonbondedMethod(charges.PME)
    lennard_jones.setNonbondedMethod(lennard_jones.CutoffPeriodic)
    lennard_jones.setForceGroup(1)
    for index in range(len(cells)):
        charges.addParticle(0.1 * (-1) ** index, 0.34, 0.0 if split else 1.0)
        lennard_jones.addParticle([])
    forces = [charges, lennard_jones] if split else [charges]
    for force in forces:
        force.setCutoffDistance(0.9)
        force.setUseSwitchingFunction(True)
        force.setSwitchingDistance(0.8)
    box = box * 0.1 * side
    return system_of([40.0] * len(cells), *forces, box=box), cells / side @ box


def decoupled(system, positions, platform):
    context = simulation_of(copy.deepcopy(system), positions, 1, platform).context
    return AWHSampler(context, Alchemical(SOLUTE, states=PATH), interval=10**6), context


@pytest.mark.parametrize(
    ("box", "split", "kind"),
    [
        (4 * np.eye(3), True, "CustomHbondForce"),
        (TRICLINIC, False, "CustomNonbondedForce"),
        (TRICLINIC, True, "CustomNonbondedForce"),
    ],
    ids=["rectangular", "triclinic", "triclinic with two groups"],
)
def test_soft_core_is_right_after_a_look_at_one_group(box, split, kind, device):
    """On the step at which OpenMM reorders the atoms. Below 3,000 of them, CUDA keeps no pair list."""
    system, positions = salt(box, 8 if device == "OpenCL" else 16, split)
    (sampler, context), (reference, twin) = (decoupled(system, positions, name) for name in (device, "Reference"))
    assert [type(f).__name__ for f in context.getSystem().getForces() if f.getName() == "AWH soft core"] == [kind]
    for state in (1, 3):
        sampler.state = reference.state = state
        context.getIntegrator().step(251 - context.getStepCount() % 251)
        context.getState(energy=True, groups={0})
        twin.setPositions(positions_of(context))
        np.testing.assert_allclose(measured(context)[1][SOLUTE], measured(twin)[1][SOLUTE], atol=0.1, rtol=1e-3)
        np.testing.assert_allclose(sampler.reduced_energies(), reference.reduced_energies(), atol=0.01, rtol=1e-3)


def test_one_context_on_the_device_is_enough(device, monkeypatch):
    """As in exclusive-process mode, with everything that needs energies on the side."""
    live, create = weakref.WeakSet(), openmm.Context.__init__

    def exclusive(self, system, integrator, platform, *properties):
        if platform.getName() == device:
            assert not live
            live.add(self)
        create(self, system, integrator, platform, *properties)

    monkeypatch.setattr(openmm.Context, "__init__", exclusive)
    system, positions = salt(4 * np.eye(3), 6, False)
    spring, observed = openmm.CustomBondForce("k * r^2"), openmm.CustomBondForce("r")
    spring.addGlobalParameter("k", 0.0)
    for force in (spring, observed):
        force.addBond(7, 8)
    system.addForce(spring)
    context = simulation_of(system, positions, 1, device).context
    coordinates = [Alchemical(SOLUTE, states=PATH), States([{"k": 0}, {"k": 30}])]
    sampler = AWHSampler(context, coordinates, observables={"r": observed}, interval=5)
    assert sampler.run(20).samples == 4
    context.reinitialize(preserveState=True)  # as a script may
    r = np.linalg.norm(np.subtract(*positions_of(context)[7:9]))
    assert np.diff(sampler.reduced_energies().reshape(-1, 2)) == pytest.approx(30 * r**2 / KT, abs=1e-3)


def test_side_energies_add_nothing_to_the_system(device):
    system, positions = salt(4 * np.eye(3), 6, False)
    context = decoupled(system, positions, device)[1]
    group = next(f.getForceGroup() for f in context.getSystem().getForces() if "reciprocal" in f.getName())
    assert not context.getIntegrator().getIntegrationForceGroups() & (1 << group)
    state = context.getState(energy=True, forces=True, groups={group})
    assert state.getPotentialEnergy()._value == 0 and not state.getForces(asNumpy=True)._value.any()


def test_a_centre_that_the_device_has_wrong_stops_the_run(device, monkeypatch):
    monkeypatch.setattr(hamiltonian, "unwrap_on_device", lambda _: None)
    with pytest.raises(RunError, match="umbrellas' energy is .* on the device"):
        cluster_sampler(CLUSTER, device)


def test_a_variable_that_feels_the_wrapping_stops_the_run(device):
    context = simulation_of(gas(5), CLUSTER, 1, device).context
    with pytest.raises(RunError, match="'x' is .* on the device and .* on the host"):
        AWHSampler(context, Umbrella(field("x", [0]), -0.6, -0.1, name="x", force_constant=1e-3), interval=10).run(600)


def test_energies_that_come_to_differ_stop_the_run(device):
    sampler, context = decoupled(*salt(4 * np.eye(3), 6, False), device)
    sampler.step(2)
    sampler._run.hamiltonian.check_during_run()
    soft_core = next(f for f in context.getSystem().getForces() if f.getName() == "AWH soft core")
    soft_core.setDonorParameters(0, 0, -1, -1, [0, -1])  # as if a pair list had lost the atom
    soft_core.updateParametersInContext(context)
    sampler.step(1)
    with pytest.raises(RunError, match="come to differ"):
        sampler._run.hamiltonian.check_during_run()


def test_three_convolved_variables_push_as_on_the_host(device):
    variables = [Torsion(4, 6, 8, 14), Torsion(6, 8, 14, 16)]
    umbrellas = [Umbrella(variable, name=f"t{i}", force_constant=20) for i, variable in enumerate(variables)]
    umbrellas.append(Umbrella(Distance([1, 4], [16, 18]), 0.4, 0.6, force_constant=2000))
    found = []
    for name in (device, "Reference"):
        context = alanine(1, name).context
        run = AWHSampler(context, umbrellas, potential="convolved")._run
        spline = run.engine.bias.spline
        spline.coefficients[:] = np.random.default_rng(0).normal(size=spline.coefficients.shape)
        run.hamiltonian.set_bias(spline)
        found.append(measured(context))
    assert found[0][0] == pytest.approx(found[1][0], abs=0.01)
    np.testing.assert_allclose(found[0][1], found[1][1], atol=0.1)
