"""What must not be called converged, and questions that a run cannot answer."""

import json
import math
import threading
import warnings

import cvpack
import numpy as np
import pytest

from benchmarks.models import Chain, simulation_of, system_of
from benchmarks.threads import Table, ThreadTeam
from benchmarks.walks import Walk, result_of, umbrella
from openmm_awh import AWHSampler, AWHWarning, Bias, InputError, Umbrella, merge
from openmm_awh.reporting.summary import as_dict
from openmm_awh.results.identity import Identity
from openmm_awh.results.run_data import RunInfo
from tests.checks import assert_agrees

K = np.arange(6)


def text_of(result):
    return " ".join(str(result).split())


def springs(bias, seed, samples, extra=lambda t, state: 0.0, observe=lambda t, noise: None):
    state = 0
    for t, noise in enumerate(np.random.default_rng([*np.ravel(seed), 1]).normal(size=samples).tolist()):
        state = bias.sample((state + noise - K) ** 2 / 2 + extra(t, state), observe(t, noise))
    return bias


def team(tilts, seed, samples):
    table, biases = Table(len(tilts)), [Bias(6, seed=[seed, rank]) for rank in range(len(tilts))]

    def walk(rank):
        biases[rank]._engine.team = ThreadTeam(table, rank)
        springs(biases[rank], [seed, rank], samples, lambda t, state: tilts[rank] * K)

    threads = [threading.Thread(target=walk, args=(rank,)) for rank in range(len(tilts))]
    for thread in threads:
        thread.start()
    for thread in threads:
        thread.join()
    return result_of([bias._engine for bias in biases], RunInfo(steps=samples, walkers=len(tilts)))


def test_a_trapped_walker_is_named(seed):
    result = team([0] * 9 + [6], seed, 600)
    assert not result.converged and "Walker 9 never crossed" in text_of(result)
    assert result.delta_f().caveat == "the run has not converged"


@pytest.mark.parametrize(("tilt", "mark"), [(0.0, "ok"), (0.3, "NO")])
def test_walkers_are_compared(tilt, mark, seed):
    assert f"{mark} The walkers differ" in text_of(team([0, tilt], seed, 4000))


def test_an_observable_that_betrays_a_slow_variable_is_named(seed):
    """It changes four times, and evenly between the halves of the run."""

    def side(t):
        return (t + 1000) // 2000 % 2

    def observe(t, noise):
        return {"fast": noise, "gate": side(t) + noise / 10, "constant": 0.1}

    result = springs(Bias(6, seed=seed), seed, 8000, lambda t, state: 0.5 * side(t) * K, observe).result()
    assert "NO Long stretches" in text_of(result) and "probably 'gate'" in text_of(result)
    harmless = springs(Bias(6, seed=seed), seed, 8000, observe=observe).result()
    assert len(harmless.warnings) == 1 and "'gate' changes too slowly" in harmless.warnings[0]


def test_a_variable_that_lags_behind_the_walker_shows_in_the_passes(seed):
    """It favours the end where the walker was last, as a gate would that the bias has to force each time."""
    last_end = [0]

    def lag(t, state):
        last_end[0] = state if state in (0, 5) else last_end[0]
        return 3.0 * (np.abs(K - last_end[0]) > 2)

    assert "NO The passes up and down" in text_of(springs(Bias(6, seed=seed), seed, 8000, lag).result())
    assert "ok The passes up" in text_of(springs(Bias(6, seed=seed), seed, 4000).result())


def test_round_trips_run_between_the_tips_of_a_mask(seed):
    path = [3, 2, 1, 0, 4, 8, 12, 13, 14, 15]  # a U on 4 × 4 states, whose tips end no axis
    bias, place, end, passages = (
        Bias((4, 4), target=np.isin(np.arange(16), path), initial_stage=False, seed=seed),
        0,
        0,
        0,
    )
    for noise in np.random.default_rng([seed, 1]).normal(size=3000):
        energies = np.zeros(16)
        energies[path] = (place + noise - np.arange(10)) ** 2 / 2
        place = path.index(bias.sample(energies))
        if place == 9 - end:
            end, passages = place, passages + 1
    assert passages > 10 and bias.result().round_trips == pytest.approx(passages / 2, abs=0.5)


@pytest.mark.parametrize("cutoff", [1.0, 4.0])
def test_the_tolerance_is_that_of_delta_f_whatever_the_target(cutoff, seed):
    bias = Bias(6, seed=seed, tolerance=0.1, target="cutoff", target_cutoff=cutoff)
    result = springs(bias, seed, 4000, lambda t, state: 2.0 * K).result()
    assert not result.delta_f().error <= 0.1 and not result.converged


@pytest.fixture(scope="module")
def valley(seed):
    """An L-shaped valley that spans both axes, beside a plateau that is too high to climb."""

    def energy(x, y):
        return 1000 * (np.minimum(x, y).clip(0.1, 0.3) - 0.1)

    walk = Walk([umbrella(name, 28) for name in "xy"], energy, seed, start=0.05, stride=5)
    walk.run(2000).engine.shared.stage.initial = False  # which would take long
    return walk.run(1000).result()


def test_a_surface_with_much_unexplored_ground_has_not_converged(valley):
    data = json.loads(json.dumps(as_dict(valley._analysis)))
    assert not valley.converged and "never came near" in " ".join(data["reasons"])


@pytest.mark.parametrize(
    ("region", "message"),
    [
        ({"x": (0.5, 1)}, "never sampled over"),
        ({"x": (0.8, 1), "y": (0.8, 1)}, "holds no sample"),
        ({"x": (-1, 0.1)}, "reaches beyond the range of 'x'"),
    ],
)
def test_a_region_that_was_not_sampled_whole_draws_a_warning(region, message, valley):
    floor = {"x": (0, 0.1), "y": (0, 0.1)}
    with pytest.warns(AWHWarning, match=f"second region.*{message}"):
        assert not valley.region_delta_f(floor, region).supported
    with warnings.catch_warnings(action="error"):
        valley.region_delta_f(floor, {"x": (0, 0.1)})


@pytest.mark.slow
def test_a_repeat_counts_only_where_it_has_been(seed):
    def run(seed, **options):
        return Walk([umbrella("x", 24)], lambda x: 20 * x, seed, start=0.0, stride=3, **options).run(4000).result()

    low, full = run(seed, target="cutoff", cutoff=4.0), run(seed + 100)
    ends = (0, 0.1), (0.9, 1)
    one, other = (merge(order).region_delta_f(*ends) for order in ([low, full], [full, low]))
    assert one.value == pytest.approx(other.value, abs=1e-6)
    assert_agrees(one, 18, 0.45)
    assert abs(one.value - full.region_delta_f(*ends).value) < math.log(2) / 2


def test_block_sums_of_unequal_coverage_are_not_pooled(seed):
    chain = Chain(states=8, span=30)
    low = chain.run(3000, seed, keep_samples=False, target="cutoff", target_cutoff=3)
    with pytest.raises(InputError, match="Run 1 has not settled on all the states"):
        merge([low.result(), chain.run(3000, seed + 1, keep_samples=False).result()])


@pytest.mark.parametrize(
    ("tail", "system", "message"),
    [
        (lambda r: 0.0, {}, None),
        (lambda r: -2.5 / r, {}, "as between charges"),
        (lambda r: 2 * np.log(r), {}, "A restraint of your own"),
        (lambda r: 0.0, {"the System's CustomExternalForce": "#"}, "another restraint acts on the ligand"),
    ],
    ids=["free", "ions", "cylinder", "cone"],
)
def test_binding_from_a_pmf_checks_that_the_ligand_is_free(tail, system, message, seed):
    def energy(x):
        r = np.abs(x).clip(0.02)
        return -2 * np.log(r) + 100 * (0.2 - r).clip(0) - 3 * (r < 0.3) + tail(r.clip(0.3))

    walk = Walk([umbrella("r", 24, unit="nm", jacobian="distance")], energy, seed, stride=8).run(3000)
    result = result_of([walk.engine], RunInfo(identity=Identity(system)))
    with warnings.catch_warnings(record=True, action="always") as caught:
        estimate = result.binding_free_energy((0.1, 0.3))
    said = [str(warning.message) for warning in caught]
    assert (said == [] if message is None else message in " ".join(said)) and not (message and estimate.supported)


def test_the_jacobian_of_a_variable_that_is_not_built_in_is_refused():
    context = simulation_of(system_of([0.0, 12.0]), [[0, 0, 0], [0.3, 0, 0]], 1).context
    result = AWHSampler(context, Umbrella(cvpack.Distance(0, 1), 0.1, 0.8), seed=1).run(200)
    with pytest.raises(InputError, match="Jacobian of .* is not known"):
        result.pmf(jacobian=True)


def test_a_summary_that_has_not_converged_begins_with_what_to_do(seed):
    short = springs(Bias(6, seed=seed, tolerance=0.01), seed, 2000).result()
    assert str(short).startswith("Not converged. Resume the run for about") and short.delta_f().supported


def test_binding_from_a_pmf_is_for_one_molar(seed):
    """A well of 3 kT out to 0.3 nm, around a soft core. A litre holds 0.602 molecules per nm³."""

    def potential(r):
        return 100 * (0.2 - r).clip(0) - 3 * (r < 0.3)

    def energy(x):
        return potential(np.abs(x)) - 2 * np.log(np.abs(x).clip(0.02))

    walk = Walk([umbrella("r", 24, unit="nm", jacobian="distance")], energy, seed, stride=8).run(6000)
    r = np.linspace(0.1, 0.3, 2000, endpoint=False) + 0.00005
    exact = -np.log(0.602214 * (4 * np.pi * r**2 * np.exp(-potential(r))).sum() * 0.0001)
    with warnings.catch_warnings(action="ignore"):
        assert_agrees(result_of([walk.engine], RunInfo()).binding_free_energy((0.1, 0.3)), exact, largest_error=0.15)
