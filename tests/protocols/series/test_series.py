"""Series of ligands with a made-up force field, from the job to the table."""

import csv
import json
import os
import re
import shutil
import signal
import sys
import threading
import time
from html.parser import HTMLParser

import psutil
import pytest

from openmm_awh import InputError, RunError, Series, hydration, load, merge, relative
from openmm_awh.cli.main import main
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.relative import Relative
from openmm_awh.protocols.series import machines
from openmm_awh.protocols.series.roster import Roster
from openmm_awh.storage.series_file import checkpoints_in, write_plan
from tests.checks import ROOT
from tests.job_files import start
from tests.molecules import SYSTEMS
from tests.protocols.relative.ligands import files

HOSTILE = '=<script>$x_{$ ../"a",b'
SHORT = {
    "steps": 100,
    "equilibration": 10,
    "cutoff": 0.5,
    "seed": 1,
    "platform": "CPU",
    "walkers": 1,
    "progress": False,
}
BAD = {"name": "bad", "topology": ROOT / "README.md"}


def ligands_of(*smiles):
    return [files(each) if isinstance(each, str) else each for each in smiles]


def job_of(folder, ligands, top=""):
    tables = (", ".join(f"{key} = {json.dumps(value, default=str)}" for key, value in each.items()) for each in ligands)
    (folder / "job.toml").write_text(
        f'output = "run"\nseed = 1\nplatform = "CPU"\n{top}\n[md]\ncutoff = 0.5\nequilibration = 10\n'
        f"[relative]\nligands = [{', '.join(f'{{ {table} }}' for table in tables)}]\n"
    )
    return str(folder / "job.toml")


def checkpoints(folder):
    return {path: path.read_bytes() for path in folder.rglob("checkpoint.zip")}


def tags_of(page):
    tags, parser = set(), HTMLParser()
    parser.handle_starttag = lambda tag, _: tags.add(tag)
    parser.feed(page)
    return tags


def test_a_check_plans_draws_and_writes_no_run(tmp_path, capsys):
    ligands = ligands_of("CCO", "CCN", "CCC", files("CCF") | {"name": "CCO"}, "c1ccccc1", "CC(=O)[O-]", BAD)
    assert main(["relative", job_of(tmp_path, ligands, 'steps = "1 ns"'), "--check"]) == 0
    text = " ".join(capsys.readouterr().out.split())
    assert "7 molecules, of which 4 can be run" in text and "6 edges, with 3 independent cycles" in text
    assert "Cost: 6 calculations, 6 ns" in text and "CCO (2): An earlier molecule is also called" in text
    assert re.search(r"Left out, c1ccccc1: No edge .*? no common core", text) and "Left out, bad: " in text
    assert re.search(r"Left out, CC\(=O\)\[O-\]: No edge .*? allow_net_charge", text)
    assert (tmp_path / "run-plan.html").read_text(encoding="utf-8").count("<img") == 1 + 6 + 6 and not (
        tmp_path / "run"
    ).exists()


@pytest.mark.parametrize(
    "ligands, settings, message",
    [
        (("CCO", "CCN", "CCC"), {"map": [[0, 0]]}, "map names the atoms of one pair"),
        (("CCO", "CCN", "CCC"), {"start_from": "."}, "start_from is for single runs"),
        (("CCO", "CCN", "CCC"), {"target": "nothing"}, "nothing"),
        (("CCO", "CCN", "CCC"), {"slurm": {"memory": "1 GB"}}, "at least jobs and memory"),
        (("CCO", "CCN", "CCC"), {"slurm": {"jobs": 1, "memory": "1 GB"}, "output": "a; b"}, "job script"),
        (("CCO", "CCN"), {"measured": "pKi"}, "measured would be ignored"),
        (("CCO", "c1ccccc1", BAD), {}, "Nothing in the series can be run"),
    ],
)
def test_a_fault_of_the_job_stops_the_series_before_it_writes(ligands, settings, message, tmp_path):
    with pytest.raises(InputError, match=message):
        relative(ligands_of(*ligands), **SHORT | {"output": tmp_path / "run"} | settings)
    assert not (tmp_path / "run").exists()


@pytest.mark.slow
def test_a_pair_grows_into_a_series_and_only_what_is_new_is_run(tmp_path, capsys):
    folder, ligands = tmp_path / "run", ligands_of("CO", files("CC") | {"name": HOSTILE})
    long_enough = SHORT | {"steps": 1200, "states": 4, "interval": 2}
    pair = relative(ligands, output=folder, **long_enough).delta_g()
    before = checkpoints(folder)
    series = relative([BAD, *ligands[::-1]], output=folder, resume=True, **long_enough)
    assert isinstance(series, Series) and [row["steps"] for row in series.ligands] == [0, 1200, 1200]
    assert series.difference("CO", HOSTILE).value == pytest.approx(pair.value)
    assert series.difference("CO", HOSTILE).error == pytest.approx(pair.error)
    assert series.delta_g(HOSTILE).value == pytest.approx(pair.value / 2)
    assert checkpoints(folder).keys() == before.keys() and load(folder / "water").steps == 1200

    before, ligands, short = checkpoints(folder), [*ligands, files("CN")], long_enough | {"steps": 100}
    with pytest.raises(InputError, match="already holds a run"):
        relative(ligands, output=folder, **short)
    with pytest.raises(InputError, match="temperature"):
        relative(ligands, output=folder, resume=True, temperature=310, **short)
    assert checkpoints(folder) == before
    assert [row["steps"] for row in relative(ligands, output=folder, resume=True, **short).ligands] == [1200, 1200, 100]
    before = checkpoints(folder)
    assert len(before) == 6 and len({load(path.parent)._analysis.info.settings["seed"] for path in before}) == 3
    new_names = [ligands[0] | {"name": "alcohol"}, ligands[1], ligands[2] | {"name": "amine"}]
    renamed = relative(new_names, output=folder, resume=True, **short)
    assert checkpoints(folder) == before and renamed.ligands[2]["name"] == "amine"

    moved = shutil.copytree(folder, tmp_path / "copy")
    assert main(["report", str(moved)]) == 0 and HOSTILE in capsys.readouterr().out
    assert "script" not in tags_of((moved / "report.html").read_text(encoding="utf-8"))
    assert [row["name"] for row in csv.DictReader((moved / "table.csv").open(encoding="utf-8"))] == [
        "alcohol",
        f"'{HOSTILE}",
        "amine",
    ]
    assert all(re.fullmatch(r"[\w+.-]+", path.name) for path in moved.rglob("*"))
    for path in moved.rglob("outcome.json"):
        path.unlink()
    assert main(["report", str(moved), "--json"]) == 0
    assert json.loads(capsys.readouterr().out)["ligands"] == renamed.ligands
    with pytest.raises(InputError, match="cannot be merged"):
        merge([renamed, load(moved)])

    damaged = next((moved / "runs").glob("*/water"))
    for path in checkpoints_in(damaged):
        path.write_text("cut short")
    assert "failed. No checkpoint" in " ".join(load(moved).ligands[2]["warnings"])
    (moved / "series.json").write_text("{")
    with pytest.raises(RunError, match="delete that file, and resume"):
        load(moved)


def test_each_ligand_keeps_its_own_runs_whatever_the_names(tmp_path):
    def keys(*named):
        ligands = [files(smiles) | {"name": name} for name, smiles in named]
        description = Description.of(Relative, {"ligands": ligands, "output": tmp_path, "resume": True})
        plan = Roster(description.protocol.molecule_list(description)).plan
        write_plan(tmp_path, plan)
        return [ligand.key for ligand in plan.ligands]

    first = keys(("a", "CO"), ("a", "CN"), ("b", "CC"))
    assert keys(("a", "CN"), ("old", "CC")) == first[1:]
    again = keys(("a", "CN"), ("old", "CC"), ("b", "CC"))
    assert again[:2] == first[1:] and again[2] not in first


def test_every_edge_starts_from_the_ligand_that_a_given_complex_holds(tmp_path):
    bowl, large = (
        {"topology": SYSTEMS / f"{name}.pdb", "forcefield": [SYSTEMS / f"{name}.xml"]}
        for name in ("host_guest", "large_guest")
    )
    ligands = [large | {"name": "one"}, bowl | {"name": "small", "atoms": "resname GST"}, large | {"name": "other"}]
    description = Description.of(Relative, bowl | {"ligands": ligands, "output": tmp_path})
    plan = Roster(description.protocol.molecule_list(description)).plan
    assert [plan.ligands[1].key in member.ligands for member in plan.members] == [True, True]


def test_each_task_gets_its_own_gpus_or_its_share_of_the_cores(monkeypatch):
    monkeypatch.setattr(machines.devices, "visible_gpus", lambda: ["3", "4", "6", "7"])
    monkeypatch.setattr(machines.devices, "cores", lambda: 8)
    monkeypatch.setattr(machines, "run_task", lambda task, environment: environment)
    local = machines.LocalMachine("CUDA", walkers=2, tasks=9)
    given = [local.submit(None).result() for _ in range(local.places)]
    assert sorted(each["CUDA_VISIBLE_DEVICES"] for each in given) == ["3,4", "6,7"]
    local = machines.LocalMachine("CPU", walkers=1, tasks=2)
    assert (local.places, local.submit(None).result()) == (2, {"OPENMM_CPU_THREADS": "4"})


@pytest.mark.slow
def test_max_hours_ends_the_wait_for_a_worker(tmp_path):
    from distributed import LocalCluster

    with LocalCluster(n_workers=0, dashboard_address=None) as cluster:
        settings = SHORT | {"dask": cluster.scheduler_address, "max_hours": "4 s"}
        series = relative(ligands_of("CO", "CC", BAD), output=tmp_path, **settings)
    assert series.ligands[0]["verdict"] == "Not begun."


def wait_for_a_leg(folder, is_alive):
    """Until some way into the first leg of the one edge."""
    while is_alive():
        for path in folder.glob("runs/*/vacuum/checkpoint.zip"):
            if (steps := load(path.parent).steps) >= 60:
                return path.parent, steps
        time.sleep(0.05)
    raise AssertionError("It ended before it could be interrupted.")


@pytest.mark.slow
@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGKILL])
def test_a_stopped_series_leaves_no_process_and_goes_on(number, tmp_path):
    job = job_of(tmp_path, ligands_of("CO", "CC", BAD))
    process = start("relative", job, "--steps", 10**8, "--checkpoint-interval", 0.1)
    leg, steps = wait_for_a_leg(tmp_path / "run", lambda: process.poll() is None)
    children = psutil.Process(process.pid).children()
    process.send_signal(number)
    process.communicate(timeout=60)
    psutil.wait_procs(children, timeout=10)
    assert children and all(not child.is_running() or child.status() == psutil.STATUS_ZOMBIE for child in children)
    assert process.returncode == (128 + number if number == signal.SIGTERM else -number)
    assert main(["relative", job, "--steps", "100", "--resume"]) == 0
    assert load(leg).steps >= steps and load(leg.with_name("water")).steps == 100


@pytest.mark.slow
def test_a_dask_worker_that_is_killed_in_a_leg_loses_nothing(tmp_path):
    from distributed import Client, LocalCluster

    folder, seen = tmp_path / "run", {}
    settings = SHORT | {"steps": 600, "interval": 2, "checkpoint_interval": 0.01, "output": folder}

    def kill_the_worker():
        seen["leg"], seen["steps"] = wait_for_a_leg(folder, lambda: "is over" not in seen)
        busy = next(worker for worker, tasks in client.processing().items() if tasks)
        seen["first samples"] = (seen["leg"] / "samples-0.bin").read_bytes()[:200]
        os.kill(workers[busy], signal.SIGKILL)

    options = {"n_workers": 2, "threads_per_worker": 1, "dashboard_address": None, "local_directory": tmp_path}
    with LocalCluster(**options) as cluster, Client(cluster) as client:
        workers, killer = client.run(os.getpid), threading.Thread(target=kill_the_worker)
        killer.start()
        try:
            series = relative(ligands_of("CO", "CC", BAD), dask=cluster.scheduler_address, **settings)
        finally:
            seen["is over"] = True
    log = (seen["leg"].parent / "log.txt").read_text(encoding="utf-8")
    assert [row["steps"] for row in series.ligands] == [600, 600, 0] and load(seen["leg"]).steps == 600
    assert log.count("vacuum: equilibrating") == 1 and log.count("particles on") == 4  # two starts, of two legs
    assert (seen["leg"] / "samples-0.bin").read_bytes()[:200] == seen["first samples"]


@pytest.mark.slow
def test_slurm_jobs_are_asked_for_and_do_the_work(tmp_path, monkeypatch):
    """This sbatch runs its script here, and prints the process's number as that of the job."""
    scripts = {"sbatch": f'cp "$1" {tmp_path}/job.sh; setsid bash {tmp_path}/job.sh > /dev/null 2>&1 & echo $!'}
    for name, text in (scripts | {"scancel": 'kill -- "-$1" 2> /dev/null; true'}).items():
        (tmp_path / name).write_text(f"#!/bin/bash\n{text}\n")
        (tmp_path / name).chmod(0o755)
    monkeypatch.setenv("PATH", f"{tmp_path}:{os.environ['PATH']}")
    loopback = {"scheduler_options": {"host": "127.0.0.1", "dashboard_address": None}}
    slurm = {"jobs": 1, "cores": 2, "memory": "2 GB", "queue": "gpu", "python": sys.executable} | loopback
    series = relative(ligands_of("CO", "CC", BAD), output=tmp_path / "run", slurm=slurm, **SHORT)
    assert [row["steps"] for row in series.ligands] == [100, 100, 0]
    script = (tmp_path / "job.sh").read_text(encoding="utf-8")
    assert "--cpus-per-task=2" in script and "-p gpu" in script and "--nthreads 1" in script and "tls://" in script


@pytest.mark.slow
def test_a_list_of_smiles_becomes_a_table(tmp_path, amber_tools, monkeypatch):
    monkeypatch.setenv("OPENMM_AWH_CACHE", str(tmp_path / "cache"))
    path, folder = tmp_path / "molecules.smi", tmp_path / "run"
    path.write_text("C methane\n")
    hydration(path, output=folder, **SHORT)
    path.write_text("CO methanol\nC(( broken\nC methane\nC[NH3+] ion\nCC(N)O unsure\n")
    rows = hydration(path, output=folder, resume=True, **SHORT).ligands
    assert [(row["steps"], row["folder"] == ".") for row in rows[:3]] == [(100, False), (0, False), (100, True)]
    for row, cause in zip(rows, ["Not converged", "not a SMILES", "Not converged", "net charge", "stereo"]):
        assert cause in row["verdict"]
    assert len(list((folder / "parameters").glob("*.json"))) == 2
