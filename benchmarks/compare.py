"""Error against cost, for us and for each peer, on three kinds of system.

Errors come from many seeded runs, which are kept in the cache. Seconds are measured with nothing else
running, as the methods take turns at the same number of steps. They leave out set-up and analysis.

    python -m benchmarks.compare DATA [--platform CUDA] [--problems alanine] [--turns 0]
"""

import json
import shutil
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from . import ours
from .compare_plot import plot
from .peers import alanine, hydration, slow_stretch
from .runs import arguments, in_parallel, kept

ETHANOL = -3.39  # kcal/mol, FreeSolv's calculated value
OURS, UNIFORM, GROMACS = "openmm_awh", "uniform_target", "gromacs_awh"


@dataclass
class Problem:
    runners: dict[str, Callable]  # each takes (seed, marks)
    error: Callable
    unit: str
    marks: list[int]
    seeds: int
    timed_steps: tuple[int, int]  # to warm up, and on the clock
    goal: float
    seeds_of: dict[str, int] = field(default_factory=dict)  # for methods with more or fewer runs
    steps_of: dict[str, int] = field(default_factory=dict)  # for methods with shorter runs
    timed: dict[str, Callable] = field(default_factory=dict)  # runners that stand in for timing


def hydration_peer(runner, data, platform, seed, marks, **settings):
    molecules = ours.equilibrated(ours.freesolv_leg(data, "ethanol", **settings), platform, seed)
    return runner(molecules.system, molecules.topology, molecules.positions, range(9), platform, seed, marks)


def problems(data, platform, peer_seeds, peer_steps, water_seeds=8, water_steps=125_000):
    small, large = platform or "Reference", platform or "CPU"
    on_alanine = {name: partial(run, data, small) for name, run in ({OURS: ours.on_alanine} | alanine.RUNNERS).items()}
    on_model = {OURS: ours.on_slow_stretch, UNIFORM: partial(ours.on_slow_stretch, target="uniform")}
    on_water = {OURS: partial(ours.on_hydration, data, large), GROMACS: partial(hydration.run_gromacs_awh, data)}
    on_water |= {name: partial(hydration_peer, run, data, large) for name, run in hydration.RUNNERS.items()}
    marks = [50_000, 100_000, 200_000, 300_000, 400_000, 500_000, 700_000, 1_000_000]
    timed = (100_000, 100_000)
    surface = Problem(on_alanine, partial(alanine.surface_error, data=data), "kT", marks, 8, timed, 0.25)
    model = Problem(on_model | slow_stretch.RUNNERS, slow_stretch.pmf_error, "kT", marks, 16, timed, 0.2)
    model.seeds_of = dict.fromkeys(on_model, 64)  # a ratio of variances needs more runs
    marks = [mark for mark in ours.HYDRATION_MARKS if mark <= water_steps]
    water = Problem(on_water, hydration_error, "kcal/mol", marks, water_seeds, (500, 2500), 0.25)
    water.seeds_of = dict.fromkeys(on_water.keys() - {OURS}, peer_seeds or water_seeds)
    water.steps_of = dict.fromkeys(hydration.RUNNERS, peer_steps)
    for name, run in ({OURS: ours.on_solvated} | hydration.RUNNERS).items():
        water.timed[name] = partial(hydration_peer, run, data, large, equilibration="2 ps")
    return {"alanine": surface, "slow_stretch": model, "hydration": water}


def hydration_error(estimate):
    return np.ravel(estimate)[0] - ETHANOL


def runs_of(given, name, problem):
    """For each method, the snapshots of each seed."""
    calls = {}
    for method, runner in problem.runners.items():
        if method not in (given.methods or [method]) or (method == GROMACS and not shutil.which("gmx")):
            continue
        marks = [mark for mark in problem.marks if mark <= problem.steps_of.get(method, mark)]
        for seed in range(1, 1 + problem.seeds_of.get(method, problem.seeds)):
            calls[method, seed] = (given.cache / name / f"{method}-{seed}.json", runner, seed, marks)
    found = {}
    for (method, _), snapshots in zip(calls, in_parallel(kept, calls.values(), given.jobs)):
        found.setdefault(method, []).append(snapshots)
    return found


def seconds_per_step(runner, warm_up, steps):
    first, second = runner(0, [warm_up, warm_up + steps])
    return (second.seconds - first.seconds) / steps


def timings(problem, methods, turns):
    """The seconds per step of each turn. GROMACS's would measure another engine, and are NaN."""
    if not turns:
        return dict.fromkeys(methods, np.full(2, np.nan))
    timed = [method for method in methods if method != GROMACS]
    calls = [((problem.runners | problem.timed)[method], *problem.timed_steps) for method in timed]
    seconds = np.reshape(in_parallel(seconds_per_step, calls * turns, 1), (turns, -1)).T
    return {GROMACS: np.full(turns, np.nan)} | dict(zip(timed, seconds))


def steps_to_reach(goal, marks, squares):
    """Between two marks in log-log; beyond the last by 1/√n."""
    errors = np.sqrt(squares.mean(axis=0))
    after = max((i + 1 for i, error in enumerate(errors) if not error <= goal), default=0)
    if after in (0, len(marks)):
        return marks[-bool(after)] * (errors[-bool(after)] / goal) ** 2
    pair = [after, after - 1]
    return np.exp(np.interp(np.log(goal), np.log(errors[pair]), np.log(np.take(marks, pair))))


def summarised(problem, runs, seconds):
    """Uncertainties are from a bootstrap over the seeds, and from the scatter of the turns' `seconds`."""
    marks = [steps for steps, _, _ in runs[0]]
    squares = np.array([[problem.error(np.array(estimate, float)) for _, _, estimate in run] for run in runs]) ** 2
    draws = [squares[rows] for rows in np.random.default_rng(0).integers(len(runs), size=(400, len(runs)))]
    return {
        "runs": len(runs),
        "marks": marks,
        "errors": np.sqrt(squares.mean(axis=0)).tolist(),
        "spreads": np.std([np.sqrt(draw.mean(axis=0)) for draw in draws], axis=0).tolist(),
        "seconds_per_step": seconds.mean(),
        "seconds_spread": np.log(seconds).std(ddof=1) / len(seconds) ** 0.5,
        "needed": steps_to_reach(problem.goal, marks, squares),
        "needed_spread": np.std(np.log([steps_to_reach(problem.goal, marks, draw) for draw in draws])),
    }


def show(name, problem, table):
    print(f"\n{name}: error in {problem.unit}, and the cost of reaching {problem.goal} over ours")
    for method, row in table.items():
        ratio = row["needed"] / table[OURS]["needed"]
        spread = np.hypot(row["needed_spread"], table[OURS]["needed_spread"]) * (method != OURS)
        timing = np.hypot(row["seconds_spread"], table[OURS]["seconds_spread"]) * (method != OURS)
        per_step = row["seconds_per_step"] / table[OURS]["seconds_per_step"]
        costs = f"steps {ratio:.2f} ± {ratio * spread:.2f}"
        if np.isfinite(per_step):
            costs += f"; seconds {ratio * per_step:.2f} ± {ratio * per_step * np.hypot(spread, timing):.2f}"
            costs += f"; seconds per step {per_step:.2f} ± {per_step * timing:.2f}"
        print(f"  {method:18} {row['runs']} runs; {costs}")
        for mark, error, error_spread in list(zip(row["marks"], row["errors"], row["spreads"]))[-3:]:
            print(f"    after {mark:9,} steps: {error:.3f} ± {error_spread:.3f}")
    if UNIFORM in table:
        errors, spreads = (np.array([table[m][key][-1] for m in (OURS, UNIFORM)]) for key in ("errors", "spreads"))
        ratio = (errors[0] / errors[1]) ** 2
        spread = 2 * ratio * np.hypot(*(spreads / errors))
        print(f"  Variance with the metric's target, over a uniform one: {ratio:.2f} ± {spread:.2f}")


def show_hydration(runs):
    values, errors = np.array([run[-1][2] for run in runs], float).T
    scatter = values.std(ddof=1)
    print("  Our runs:", ", ".join(f"{value:.2f} ± {error:.2f}" for value, error in zip(values, errors)))
    print(
        f"  Mean {values.mean():.2f} ± {scatter / len(values) ** 0.5:.2f}; scatter {scatter:.2f}; stated error "
        f"{np.sqrt(np.mean(errors**2)):.2f}; at most {np.max(abs(values - ETHANOL) / errors):.1f} of them from FreeSolv"
    )


def main():
    more = {"platform": "", "problems": ["alanine", "slow_stretch", "hydration"], "methods": [""], "only": ""}
    more |= {"peer_seeds": 0, "peer_steps": 125_000}  # to cut the peers' hydrations alone; 0 is water_seeds
    given = arguments(__doc__, data=True, turns=4, water_seeds=8, water_steps=125_000, **more)
    given.methods = [method for method in given.methods if method]
    known = problems(
        given.data, given.platform, given.peer_seeds, given.peer_steps, given.water_seeds, given.water_steps
    )
    chosen = {name: problem for name, problem in known.items() if name in given.problems}
    runs = {name: runs_of(given, name, problem) for name, problem in chosen.items()}
    if given.only == "runs":
        return
    for name, problem in chosen.items():
        seconds = timings(problem, runs[name], given.turns)
        table = {method: summarised(problem, found, seconds[method]) for method, found in runs[name].items()}
        show(name, problem, table)
        if name == "hydration":
            show_hydration(runs[name][OURS])
        if given.turns:
            (given.cache / name / "table.json").write_text(json.dumps({"unit": problem.unit, "methods": table}))
    if given.turns:  # the plot needs the seconds
        plot(given.cache)


if __name__ == "__main__":
    main()
