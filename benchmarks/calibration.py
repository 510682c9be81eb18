"""Do the error bars of one run hold the truth as often as they claim, and can "converged" be believed?

Each run is read at its first covering, at 10 and at 100 round trips, and where a tolerance would stop it. A profile
counts with all its bins, each relative to the mean.

    python -m benchmarks.calibration [--seeds 200] [--models chain]
"""

from dataclasses import replace
from functools import partial

import numpy as np
import openmm
from scipy.special import stdtrit

from openmm_awh import AWHSampler, Bias, Result
from openmm_awh.results.analysis import Analysis
from openmm_awh.results.run_data import RunInfo
from openmm_awh.sampling.stopping import ToleranceWatch, is_enough
from openmm_awh.storage.checkpoint import Progress

from .models import DOUBLE_WELL, RIDGE, SURFACE, Chain, hidden_variable
from .particles import Dynamics, Swarm
from .runs import arguments, in_parallel, kept
from .walks import KINDS, Walk, result_of

REGIMES = ("first covering", "10 round trips", "100 round trips", "tolerance")
MOST_ROUND_TRIPS = 200  # after which a run that its tolerance has not stopped is read as it stands


def of_estimate(estimate, truth):
    return [estimate.value - truth], [estimate.error], estimate.degrees_of_freedom


def of_profile(profile, truth, among=True):
    known = np.isfinite(profile.values)
    gaps, low = profile.values - truth, known & (truth < truth.min() + 8) & among
    return (gaps - gaps[known].mean())[low], profile.errors[low], profile.degrees_of_freedom


class Readings:
    """Takes each reading of one run when it is due."""

    def __init__(self, engines, read, tolerance, regimes=REGIMES):
        self._engines, self._read, self._tolerance, self._regimes = engines, read, tolerance, regimes
        self._watch, self.found = ToleranceWatch(Progress(0, 0), RunInfo(tolerance=tolerance), None), {}

    def are_complete(self):
        shared = self._engines[0].shared
        trips = 0 if shared.stage.initial else np.sum([e.walker.crossings.counts for e in self._engines], 0).min() / 2
        if "tolerance" in self._regimes and self._watch.is_due(shared):
            self._watch.judge(shared, lambda: is_enough(self._result()._analysis))
        due = (shared.stage.explored, trips >= 10, trips >= 100, self._watch.is_done or trips >= MOST_ROUND_TRIPS)
        for regime, is_due in zip(REGIMES, due):
            if is_due and regime in self._regimes and regime not in self.found:
                result = self._result()
                self.found[regime] = {name: [*row, result.converged] for name, row in self._read(result).items()}
        return len(self.found) == len(self._regimes)

    def _result(self):
        return result_of(self._engines, RunInfo(walkers=len(self._engines), tolerance=self._tolerance))


def on_chain(seed):
    def read(result):
        run_data = result._analysis.run_data
        histories = [replace(history, records=None) for history in run_data.histories]
        from_sums = Result(Analysis(replace(run_data, histories=histories)))
        return {
            "chain with a slow stretch": of_estimate(result.delta_f(), chain.delta_f),
            "the same without MBAR": of_estimate(from_sums.delta_f(), chain.delta_f),
            "average at a state": of_estimate(result.average("x", 4), 4.0),
        }

    chain, rng, bias = Chain(states=9, slow=True), np.random.default_rng([seed, 1]), Bias(9, seed=seed)
    readings, state, x = Readings([bias._engine], read, 0.3), 0, 0.0
    while not readings.are_complete():
        for noise in rng.normal(size=10).tolist():
            x = chain.move(x, state, noise)
            state = bias.sample(chain.energies(x), {"x": x})
    return readings.found


def on_surface(seed):
    def read(result):
        return {"2D PMF": of_profile(result.pmf(SURFACE.edges(15)), SURFACE.pmf(15))}

    context = SURFACE.simulation(seed, integrator=openmm.LangevinMiddleIntegrator(300, 2, 0.02)).context
    sampler = AWHSampler(context, SURFACE.umbrellas(force_constant=1500), interval=10, seed=seed)
    readings = Readings([sampler._run.engine], read, 0.4)
    while not readings.are_complete():
        sampler.step(1000)
    return readings.found


def on_ridge(seed):
    context = RIDGE.simulation(seed, integrator=openmm.LangevinMiddleIntegrator(300, 2, 0.01)).context
    result = AWHSampler(context, RIDGE.umbrellas(), interval=10, seed=seed).run(400_000)
    profile, places = result.pmf(32), {"on a narrow ridge": (np.arange(32) == 16)[:, None], "its whole surface": True}
    rows = {name: [*of_profile(profile, RIDGE.pmf(32), among), result.converged] for name, among in places.items()}
    return {"400,000 steps": rows}


def on_walk(kind, seed):
    def read(result):
        bins = 10 if len(walk.place) < 3 else 3
        return {kind: of_profile(result.pmf(bins), walk.exact_pmf(bins))}

    axes, energy, convolved = KINDS[kind]
    walk = Walk(axes, energy, seed, convolved=convolved)
    readings = Readings([walk.engine], read, None, REGIMES[:2])
    while not readings.are_complete():
        walk.run(100)
    return readings.found


def on_particles(well, label, seeds, **options):
    def read(result):
        found = {label: of_profile(result.pmf(well.edges(20)), well.pmf(20))}
        if well is DOUBLE_WELL:
            _, y, density = well.density()
            found["unbiased average"] = of_estimate(result.average("y"), np.average(y, weights=density))
        else:  # no check can see a variable that has stayed in its well
            y = np.concatenate(
                [part["observed"] for each in result._analysis.run_data.histories for part in each.read()]
            )
            gaps, errors, freedom = found[label]
            found["  if y was in both wells"] = (
                gaps,
                errors if min(y.max(), -y.min()) > 0.3 else errors * np.nan,
                freedom,
            )
        return found

    swarm = Swarm(well, Dynamics(12.0, 2.0, 0.02, 10, 25), seeds, observes_y=True, **options)
    readings = [Readings(run.engines, read, 0.2) for run in swarm.runs]
    while swarm.active:
        swarm.advance()
        swarm.active = [number for number in swarm.active if not readings[number].are_complete()]
    return [each.found for each in readings]


def one_by_one(measure, seeds):
    return [measure(seed) for seed in seeds]


# Each with its share of the seeds.
MODELS = {
    "chain": (partial(one_by_one, on_chain), 1.0),
    "well": (partial(on_particles, DOUBLE_WELL, "1D PMF"), 1.0),
    "surface": (partial(one_by_one, on_surface), 0.2),
    "ridge": (partial(one_by_one, on_ridge), 0.05),
    "hidden-7-pair": (partial(on_particles, hidden_variable(7), "7 kT hidden, two walkers", walkers=2), 0.2),
    "hidden-7-apart": (
        partial(on_particles, hidden_variable(7), "7 kT hidden, two random starts", walkers=2, either_side=True),
        0.2,
    ),
    "hidden-7": (partial(on_particles, hidden_variable(7), "7 kT hidden"), 0.2),
    "hidden-4": (partial(on_particles, hidden_variable(4), "4 kT hidden"), 0.2),
}
MODELS |= {kind: (partial(one_by_one, partial(on_walk, kind)), 0.2) for kind in KINDS}


def measure(model, count):
    return MODELS[model][0](range(count))


def show(name, regime, rows):
    gaps, errors = (np.concatenate([np.array(row[column], float) for row in rows]) for column in (0, 1))
    freedom, converged = (np.concatenate([[row[column]] * len(row[0]) for row in rows]) for column in (2, 3))
    stated = np.isfinite(errors)
    if not stated.any():
        return
    gaps, errors, freedom, converged = (column[stated] for column in (gaps, errors, freedom, converged))
    covered, far = np.abs(gaps) <= stdtrit(freedom, 0.975) * errors, np.abs(gaps) > 4 * errors
    print(
        f"{name:31} {regime:16} error {np.sqrt(np.mean(gaps**2)):.3f}  covered {covered.mean():6.1%}  stated/true "
        f"{np.sqrt(np.mean(errors**2) / np.mean(gaps**2)):.2f}  converged {converged.mean():4.0%}  converged and over "
        f"4 errors off {np.mean(far * converged):.1%}, which is {far[converged].sum() / max(1, converged.sum()):.1%} "
        f"of the converged; {sum(np.isfinite(np.array(row[1], float)).any() for row in rows)} runs",
        flush=True,
    )


def main():
    given = arguments(__doc__, seeds=200, models=list(MODELS))
    counts = {model: max(1, round(given.seeds * MODELS[model][1])) for model in given.models}
    calls = [(given.cache / "calibration" / f"{m}-{count}.json", measure, m, count) for m, count in counts.items()]
    for runs in in_parallel(kept, calls, given.jobs):
        regimes = sorted(runs[0], key=lambda regime: REGIMES.index(regime) if regime in REGIMES else 0)
        for name in runs[0][regimes[0]]:
            for regime in regimes:
                show(name, regime, [run[regime][name] for run in runs])


if __name__ == "__main__":
    main()
