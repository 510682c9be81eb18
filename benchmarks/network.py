"""A network of exact models: do the ligands' intervals hold the truth, and does placing the effort pay?

Each edge is a real AWH run on a row of oscillators, and the series' own pacing chooses which goes on. Then the same
number of samples is split evenly over new runs of the same edges.

    python -m benchmarks.network --seeds 100
"""

import argparse

import numpy as np

from benchmarks.models import Chain
from openmm_awh import Bias
from openmm_awh.protocols.series.pacing import Pacing
from openmm_awh.results.network import STRETCH
from openmm_awh.results.series import Member, Outcome, SeriesAnalysis, SeriesLigand, SeriesPlan

TRUTH = np.array([0.0, 2.5, -1.5, 4.0, 1.0, -3.0])  # kT
STATES = {(0, 1): 3, (1, 2): 4, (0, 2): 3, (2, 3): 7, (3, 4): 3, (1, 4): 8, (4, 5): 6, (3, 5): 7, (0, 3): 5}
TOLERANCE = 0.08  # kT
FIRST_LOOK = 400  # samples


class EdgeRun:
    def __init__(self, pair, seed):
        self.chain = Chain(STATES[pair])
        self.chain.free_energy = np.linspace(0, TRUTH[pair[1]] - TRUTH[pair[0]], STATES[pair])
        self.rng = np.random.default_rng([*seed, *pair])
        self.bias = Bias(STATES[pair], seed=int(self.rng.integers(2**31)))
        self.state, self.x, self.samples = 0, 0.0, 0

    def advance(self, samples):
        for noise in self.rng.normal(size=samples).tolist():
            self.x = self.chain.move(self.x, self.state, noise)
            self.state = self.bias.sample(self.chain.energies(self.x))
        self.samples += samples
        estimate = self.bias.result().delta_f()
        return Outcome(estimate, estimate.supported, self.samples, self.samples, "ΔΔG", "", "", [])

    def run_to(self, tolerance):
        while True:
            outcome = self.advance(max(round(STRETCH * self.samples), FIRST_LOOK))
            if outcome.delta_g.supported and outcome.delta_g.error <= tolerance:
                return outcome


def plan_of(tolerance):
    ligands = [SeriesLigand(str(index), str(index)) for index in range(len(TRUTH))]
    members = [Member([str(first), str(second)], f"{first}-{second}") for first, second in STATES]
    return SeriesPlan("relative", True, 300.0, tolerance, ligands, members)


def placed_and_even(seed, tolerance=TOLERANCE):
    plan = plan_of(tolerance)
    runs = {member.folder: EdgeRun(pair, [seed, 0]) for member, pair in zip(plan.members, STATES)}
    pacing = Pacing(plan, {}, plan.members, "no limit")
    while chosen := pacing.next(running=()):
        member, own_tolerance = chosen
        pacing.ended(member, runs[member.folder].run_to(own_tolerance))
    each = sum(run.samples for run in runs.values()) // len(runs)
    even = {folder: EdgeRun(pair, [seed, 1]).advance(each) for folder, pair in zip(runs, STATES)}
    return SeriesAnalysis(plan, pacing.outcomes), SeriesAnalysis(plan, even)


def scores(analysis):
    """For each ligand: whether its interval holds the truth, and the square of its true error."""
    pairs = [(row.delta_g, truth) for row, truth in zip(analysis.rows, TRUTH - TRUTH.mean())]
    return [(ours.interval()[0] <= truth <= ours.interval()[1], (ours.value - truth) ** 2) for ours, truth in pairs]


def mean_and_error(values):
    return values.mean(), values.std(ddof=1) / np.sqrt(len(values))


def root_of_mean(squares):
    mean, error = mean_and_error(squares)
    return f"{np.sqrt(mean):.4f} ± {error / 2 / np.sqrt(mean):.4f} kT"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seeds", type=int, default=100)
    seeds = range(1, parser.parse_args().seeds + 1)
    table = np.array([[scores(analysis) for analysis in placed_and_even(seed)] for seed in seeds])
    for name, (holds, squares) in zip(("placed", "even"), table.transpose(1, 3, 0, 2)):
        share, error = mean_and_error(holds.mean(axis=1))
        worst = squares[:, squares.mean(axis=0).argmax()]
        print(f"{name}: 95% intervals that hold the truth {share:.1%} ± {error:.1%}")
        print(f"  true error of the worst ligand {root_of_mean(worst)}, of all {root_of_mean(squares.mean(axis=1))}")


if __name__ == "__main__":
    main()
