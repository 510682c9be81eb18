"""Do the error bars of one run hold the truth as often as they claim?

Each model is read at 10 and at 100 round trips, and run again until a tolerance stops it. A profile counts
with all its bins, each relative to the mean.

    python -m benchmarks.calibration [--seeds 200] [--models chain]
"""

from dataclasses import replace

import numpy as np
import openmm
from scipy.special import stdtrit

from openmm_awh import AWHSampler, Bias, Result
from openmm_awh.results.analysis import Analysis
from openmm_awh.results.run_data import RunInfo
from openmm_awh.sampling.stopping import ToleranceWatch
from openmm_awh.storage.checkpoint import Progress

from .models import DOUBLE_WELL, SURFACE, Chain, field, hidden_variable
from .runs import arguments, in_parallel, kept

REGIMES = ("10 round trips", "100 round trips", "tolerance")


def of_estimate(estimate, truth):
    return [estimate.value - truth], [estimate.error], estimate.degrees_of_freedom


def of_profile(profile, truth):
    known = np.isfinite(profile.values)
    gaps, low = profile.values - truth, known & (truth < truth.min() + 8)
    return (gaps - gaps[known].mean())[low], profile.errors[low], profile.degrees_of_freedom


class ChainRun:
    """A `Bias` has no loop of its own to stop, so the sampler's rule is applied from here."""

    def __init__(self, seed, stops):
        self.chain, self.rng = Chain(states=9, slow=True), np.random.default_rng([seed, 1])
        self.bias, self.state, self.x = Bias(9, seed=seed, tolerance=0.3 if stops else None), 0, 0.0
        self.engine, self.result = self.bias._engine, self.bias.result
        self.watch = ToleranceWatch(Progress(0, 0), RunInfo(tolerance=0.3), None)

    def advance(self):
        for noise in self.rng.normal(size=10).tolist():
            self.x = self.chain.move(self.x, self.state, noise)
            self.state = self.bias.sample(self.chain.energies(self.x), {"x": self.x})

    def finish(self):
        while not self.watch.is_done:
            self.advance()
            if self.watch.is_due(self.engine.shared):
                self.watch.judge(self.engine.shared, lambda: self.result().converged)

    def read(self, result):
        histories = [replace(history, records=None) for history in result._analysis.run_data.histories]
        from_sums = Result(Analysis(replace(result._analysis.run_data, histories=histories)))
        return {
            "chain with a slow stretch": of_estimate(result.delta_f(), self.chain.delta_f),
            "the same without MBAR": of_estimate(from_sums.delta_f(), self.chain.delta_f),
            "average at a state": of_estimate(result.average("x", 4), 4.0),
        }


class WellRun:
    def __init__(self, well, label, seed, stops):
        self.well, self.label, self.bins = well, label, 20 if well.names == "x" else 15
        context = well.simulation(seed, integrator=openmm.LangevinMiddleIntegrator(300, 2, 0.02)).context
        tolerance = ("0.2 kT" if well.names == "x" else "0.4 kT") if stops else None
        options = {"observables": {"y": field("y")}} if well is DOUBLE_WELL else {}
        umbrellas = well.umbrellas(force_constant=1500)
        self.sampler = AWHSampler(context, umbrellas, interval=10, seed=seed, tolerance=tolerance, **options)
        self.engine, self.result = self.sampler._run.engine, self.sampler.result

    def advance(self):
        self.sampler.step(1000)

    def finish(self):
        self.sampler.run(3_000_000)

    def read(self, result):
        found = {self.label: of_profile(result.pmf(self.well.edges(self.bins)), self.well.pmf(self.bins))}
        if self.well is DOUBLE_WELL:
            _, y, density = self.well.density()
            found["unbiased average"] = of_estimate(result.average("y"), np.average(y, weights=density))
        return found


WELLS = {"well": (DOUBLE_WELL, "1D PMF"), "surface": (SURFACE, "2D PMF")}
WELLS |= {f"hidden-{barrier}": (hidden_variable(barrier), f"hidden barrier of {barrier} kT") for barrier in (4, 7, 14)}


def measure(model, seed):
    def begin(stops):
        return WellRun(*WELLS[model], 2 * seed + stops, stops) if model in WELLS else ChainRun(2 * seed + stops, stops)

    def read(run):
        result = run.result()
        return {name: [*row, result.converged] for name, row in run.read(result).items()}

    run, found = begin(False), []
    for trips in (10, 100):
        while run.engine.shared.stage.initial or min(run.engine.walker.crossings.counts) < 2 * trips:
            run.advance()
        found.append(read(run))
    run = begin(True)
    run.finish()
    return [*found, read(run)]


def show(name, regime, rows):
    gaps, errors = (np.concatenate([row[column] for row in rows]) for column in (0, 1))
    freedom, converged = (np.concatenate([[row[column]] * len(row[0]) for row in rows]) for column in (2, 3))
    covered, far = np.abs(gaps) <= stdtrit(freedom, 0.975) * errors, np.abs(gaps) > 4 * errors
    print(
        f"{name:26} {regime:16} error {np.sqrt(np.mean(gaps**2)):.3f}  covered {covered.mean():6.1%}  stated/true "
        f"{np.sqrt(np.mean(errors**2) / np.mean(gaps**2)):.2f}  converged {converged.mean():4.0%}, "
        f"of which over 4 errors off {far[converged].sum() / max(1, converged.sum()):.1%}"
    )


def main():
    given = arguments(__doc__, seeds=200, models=["chain", *WELLS])
    for model in given.models:
        seeds = range(given.seeds // 5 if model.startswith("hidden") else given.seeds)
        calls = [(given.cache / "calibration" / f"{model}-{seed}.json", measure, model, seed) for seed in seeds]
        runs = in_parallel(kept, calls, given.jobs)
        for name in runs[0][0]:
            for index, regime in enumerate(REGIMES):
                show(name, regime, [run[index][name] for run in runs])


if __name__ == "__main__":
    main()
