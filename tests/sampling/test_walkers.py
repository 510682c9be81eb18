"""Several walkers on one bias: as threads for the algorithm, and as local and MPI processes."""

import os
import shutil
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import openmm
import pytest

from benchmarks.models import DOUBLE_WELL, Chain, field
from benchmarks.threads import run_team
from openmm_awh import AWHWarning, InputError, RunError, load, run_walkers
from openmm_awh.sampling.devices import walker_environment
from openmm_awh.sampling.teams import launched_team
from tests.checks import COMMAND, ROOT, assert_agrees, assert_profile_agrees, command
from tests.job_files import records_of, start, wait_for_steps, write_job


@pytest.fixture
def mpiexec(missing):
    path = shutil.which("mpiexec", path=f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}")
    if not path or subprocess.run([sys.executable, "-c", "from mpi4py import MPI"], capture_output=True).returncode:
        missing("MPI")
    return [path, "-n", "2"]


@pytest.mark.parametrize("per_update", [2, 200])
@pytest.mark.parametrize("walkers", [1, 2, 8])
def test_free_energies_and_averages_against_exact_ones(walkers, per_update, seed):
    chain = Chain(states=6, span=5)
    result, _ = run_team(chain, walkers, 24_000 // walkers, seed, per_update)
    assert_agrees(result.delta_f(), chain.delta_f, 0.2)
    assert_agrees(result.average("x", 2), 2.0, 0.06)


def well(rank):
    return DOUBLE_WELL.simulation(1)


@pytest.mark.parametrize(
    ("walkers", "per_update"), [(2, 10), (2, 500), *(pytest.param(8, n, marks=pytest.mark.slow) for n in (10, 200))]
)
def test_pmf_takes_in_every_walker(walkers, per_update, seed, tmp_path):
    options = {"samples_per_update": per_update, "seed": seed, "trajectory": "dcd", "output": tmp_path}
    result = run_walkers(well, DOUBLE_WELL.umbrellas(), walkers=walkers, steps=480_000 // walkers, **options)
    assert_profile_agrees(result.pmf(DOUBLE_WELL.edges(20)), DOUBLE_WELL.pmf(20), 0.2)
    assert len({records_of(result, walker)["values"][0, 0] for walker in range(walkers)}) == walkers
    assert result.samples == 24_000 and len(result.frame_weights()) == 480
    assert result.u_nk().index.get_level_values("time").is_unique


@pytest.mark.slow
def test_resume_with_more_and_fewer_walkers(tmp_path):
    def run(walkers, steps):
        return run_walkers(well, DOUBLE_WELL.umbrellas(), walkers=walkers, steps=steps, output=tmp_path, resume=True)

    assert [run(*part).samples for part in ((2, 3000), (3, 5000), (1, 6000), (2, 7000))] == [300, 600, 650, 750]


def test_walkers_must_be_alike(tmp_path):
    def build(rank):
        return DOUBLE_WELL.simulation(1, integrator=openmm.LangevinMiddleIntegrator(300 + rank, 5, 0.01))

    with pytest.raises(InputError, match="differ in the temperature"):
        run_walkers(build, DOUBLE_WELL.umbrellas(), walkers=2, steps=100, output=tmp_path)


@pytest.mark.slow
def test_one_failure_stops_all_and_the_run_resumes(tmp_path):
    class Failing:
        def describeNextReport(self, simulation):
            return {"steps": 5000 - simulation.currentStep, "include": []}

        def report(self, simulation, state):
            raise OSError("the tape is torn")

    def build(rank):
        simulation = DOUBLE_WELL.simulation(1)
        simulation.reporters += [Failing()] * rank
        return simulation

    options = {"walkers": 2, "steps": 8000, "output": tmp_path, "resume": True, "observables": {"y": field("y")}}
    with pytest.raises(RunError, match="(?s)Walker 1 failed.*the tape is torn"):
        run_walkers(build, DOUBLE_WELL.umbrellas(), **options)
    assert run_walkers(well, DOUBLE_WELL.umbrellas(), **options).samples == 800


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
@pytest.mark.parametrize("victim", ["walker", "parent"])
def test_a_kill_leaves_no_process_behind(victim, tmp_path):
    process = start("run", write_job(tmp_path), "--steps", 10**8, "--walkers", 2)
    wait_for_steps(tmp_path / "run", 0, process)
    children = Path(f"/proc/{process.pid}/task/{process.pid}/children").read_text().split()
    os.kill(int(children[1]) if victim == "walker" else process.pid, signal.SIGKILL)
    error = process.communicate(timeout=30)[1]  # ends only once every child has closed the pipes
    assert len(children) == 2 and (victim == "parent" or "Walker 1 died" in error)


def test_walkers_go_round_the_visible_gpus():
    given = [walker_environment(rank, 3, ["4", "7"])["CUDA_VISIBLE_DEVICES"] for rank in range(3)]
    assert given == ["4", "7", "4"]


@pytest.mark.slow
def test_mpi_is_the_same_run_as_local_walkers_and_they_take_turns(mpiexec, tmp_path):
    job = write_job(tmp_path)
    command("run", job, "--walkers", 2, "--output", tmp_path / "local")
    command("run", job, "--walkers", 2, "--steps", 1500)
    done = subprocess.run(
        [*mpiexec, *COMMAND, "run", job, "--resume"], capture_output=True, encoding="utf-8", timeout=120
    )
    assert done.returncode == 0 and done.stdout.count("AWH over") == 1, done.stderr
    for walker in range(2):
        assert len({records_of(load(tmp_path / name), walker).tobytes() for name in ("run", "local")}) == 1


SCRIPT = """
import sys
from mpi4py import MPI
from benchmarks.models import DOUBLE_WELL
from openmm_awh import AWHReporter
simulation = DOUBLE_WELL.simulation(1)
awh = AWHReporter(DOUBLE_WELL.umbrellas(), output=sys.argv[1], communicator=MPI.COMM_WORLD, seed=int(sys.argv[2]))
simulation.reporters.append(awh)
simulation.step(200_000)
assert awh.result().samples == 20_000
if MPI.COMM_WORLD.Get_rank() == 1:
    raise OSError("the tape is torn")
simulation.step(10**8)
"""


@pytest.mark.slow
def test_a_script_under_mpi_and_its_failure(mpiexec, seed, tmp_path):
    arguments = [*mpiexec, sys.executable, "-c", SCRIPT, tmp_path, str(seed)]
    done = subprocess.run(arguments, capture_output=True, encoding="utf-8", timeout=120, cwd=ROOT)
    assert done.returncode and "the tape is torn" in done.stderr
    assert_profile_agrees(load(tmp_path).pmf(DOUBLE_WELL.edges(20)), DOUBLE_WELL.pmf(20), 0.2)
    assert not np.array_equal(*(records_of(load(tmp_path), walker)["values"] for walker in range(2)))


def test_a_launcher_without_mpi4py_is_refused(tmp_path):
    (tmp_path / "mpi4py.py").write_text("raise ImportError('not installed')")
    environment = os.environ | {"PMI_SIZE": "2", "PYTHONPATH": str(tmp_path)}
    assert "mpi4py does not load" in command("run", write_job(tmp_path), env=environment, code=2).stderr


@pytest.mark.slow
@pytest.mark.parametrize("last_line", ["simulation.step(10**8)", "pass"])
def test_a_rank_that_exits_stops_those_that_still_run(last_line, mpiexec, tmp_path):
    script = SCRIPT.replace("200_000", "200").replace("20_000", "20").replace("simulation.step(10**8)", last_line)
    script = script.replace('raise OSError("the tape is torn")', "sys.exit()")
    arguments = [*mpiexec, sys.executable, "-c", script, tmp_path, "1"]
    done = subprocess.run(arguments, capture_output=True, encoding="utf-8", timeout=60, cwd=ROOT)
    assert bool(done.returncode) == ("Walker 1 has ended" in done.stderr) == (last_line != "pass"), done.stderr


@pytest.mark.slow
def test_ranks_with_different_outputs_are_separate_runs(mpiexec, tmp_path):
    """And the one that is refused does not end the other."""
    jobs = [write_job(tmp_path / "good"), write_job(tmp_path / "bad", ("[4, 6, 8,", "[4, 6, 800,"))]
    good, bad = (["-n", "1", "sh", "-c", '"$@"; true', "sh", *COMMAND, "run", job] for job in jobs)
    done = subprocess.run([mpiexec[0], *good, ":", *bad], capture_output=True, encoding="utf-8", timeout=120)
    assert "800" in done.stderr and load(tmp_path / "good" / "run").samples == 200


def test_sruns_tasks_without_mpi_run_by_themselves(monkeypatch):
    monkeypatch.setenv("SLURM_STEP_NUM_TASKS", "4")
    monkeypatch.setitem(sys.modules, "mpi4py", None)
    with pytest.warns(AWHWarning, match="one of srun's 4 tasks, and runs by itself"):
        assert launched_team(Path) is None
