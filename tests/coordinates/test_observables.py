"""What can be observed, and what must be refused."""

import numpy as np
import openmm
import pytest

from benchmarks.models import KT, field, simulation_of, system_of
from openmm_awh import AWHSampler, Distance, InputError, States, Torsion, Umbrella, load, merge
from tests.checks import assert_agrees
from tests.coordinates.test_states import SPRINGS, TEMPERING, oscillators


def centroid_distance(expression, **parameters):
    force = openmm.CustomCentroidBondForce(2, f"{expression}; r = distance(g1, g2)")
    force.addBond([force.addGroup([0, 1]), force.addGroup([2])])
    for name, value in parameters.items():
        force.addGlobalParameter(name, value)
    return force


def test_centres_of_mass_use_the_masses_of_the_system():
    """The centre of mass is at x = 0.1, and the mean position at x = 0.5."""
    system = system_of([9.0, 1.0, 1.0], centroid_distance("k * r^2", k=1.0))
    context = simulation_of(system, [[0, 0, 0], [1, 0, 0], [-0.2, 0, 0]], 1).context
    coordinates = [States([{"k": 1}, {"k": 101}]), Umbrella(Distance([0, 1], 2), 0.29, 0.31)]
    sampler = AWHSampler(context, coordinates, observables={"r": centroid_distance("r")}, interval=1)
    energies = sampler.reduced_energies().reshape(2, -1)
    np.testing.assert_allclose(energies[1] - energies[0], 100 * 0.3**2 / KT)
    sampler.step(1)
    (record,) = np.concatenate(list(sampler.result()._analysis.run_data.histories[0].read()))
    assert record["observed"] == pytest.approx(record["values"])


@pytest.mark.parametrize(
    ("states", "observable"),
    [
        (SPRINGS, lambda state: state.getPotentialEnergy()),
        (SPRINGS, field("k * x^2", k=50.0)),
        (TEMPERING, lambda state: state.getKineticEnergy()),
    ],
)
def test_an_observable_that_changes_with_the_state_is_refused(states, observable):
    context = oscillators(1)
    context.setPositions([[0.1, 0, 0]])
    context.setVelocities([[0, 0, 0]])
    with pytest.raises(InputError, match="'psi' changes with the state"):
        AWHSampler(context, states, observables={"psi": observable})


def test_the_potential_energy_over_temperatures(seed):
    observables = {"energy": lambda state: state.getPotentialEnergy()}
    result = AWHSampler(oscillators(seed), TEMPERING, observables=observables, seed=seed).run(100_000)
    assert_agrees(result.average("energy", 0), 1.5 * KT, 0.2)


def free_torsion(seed):
    """Three fixed atoms, and a fourth on a ring around their axis."""
    ring = field("500 * ((sqrt(x^2 + y^2) - 0.15)^2 + (z - 0.2)^2)", [3])
    return simulation_of(
        system_of([0, 0, 0, 4.0], ring), [[1, 0, -1], [0, 0, -1], [0, 0, 0], [0.15, 0, 0.2]], seed
    ).context


def test_a_torsion_keeps_its_period_and_unit(seed, tmp_path):
    torsion = Torsion(0, 1, 2, 3)
    options = {"observables": {"psi": torsion}, "output": tmp_path, "seed": seed}
    AWHSampler(free_torsion(seed), Umbrella(torsion, name="phi", force_constant=20), **options).run(300_000)
    result = load(tmp_path)
    assert_agrees(result.region_delta_f({"psi": ("-60 deg", "60 deg")}, {"psi": ("120 deg", "240 deg")}), 0, 0.2)
    assert np.isfinite(result.pmf([np.linspace(0, 2 * np.pi, 9)], along="psi").values).all()
    assert_agrees(result.average("phi", -1), result.free_energy().centers[0][-1], 0.05)
    with pytest.raises(InputError, match="looks like degrees"):
        result.region_delta_f({"psi": (-60, 0)}, {"psi": (0, 60)})
    assert result.delta_f(unit=openmm.unit.kilojoules_per_mole).value == result.delta_f(unit="kJ/mol").value


def test_runs_with_other_context_parameters_are_no_repeats():
    results = []
    for slope in (0, 5):
        context = oscillators(slope, extra=[field("slope * x", slope=0)])
        context.setParameter("slope", slope)
        results.append(AWHSampler(context, SPRINGS, seed=slope).run(20_000))
    with pytest.raises(InputError, match="parameter slope"):
        merge(results)
