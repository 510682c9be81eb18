"""File systems without locks, and ones that show another machine's writes late."""

import errno
import fcntl
import os
import socket
import subprocess
import sys

import pytest

from benchmarks.models import DOUBLE_WELL
from openmm_awh import AWHSampler, InputError, RunError
from openmm_awh.sampling.processes import run_in_processes
from openmm_awh.storage import fresh
from openmm_awh.storage.lock import take_lock


@pytest.fixture
def node(monkeypatch):
    """Moves this process to a node and a job. No node has flock."""

    def refuse(*_):
        raise OSError(errno.ENOSYS, os.strerror(errno.ENOSYS))

    def move(host, job="7", restarts="0"):
        monkeypatch.setattr(socket, "gethostname", lambda: host)
        monkeypatch.setenv("SLURM_JOB_ID", job)
        monkeypatch.setenv("SLURM_RESTART_COUNT", restarts)

    monkeypatch.setattr(fcntl, "flock", refuse)
    move("first")
    return move


def test_a_requeued_job_takes_over_from_its_killed_self(node, tmp_path):
    take_lock(tmp_path)
    node("second", restarts="1")
    take_lock(tmp_path).release()
    node("third", job="8")
    take_lock(tmp_path)


@pytest.mark.parametrize("job", ["7", "8"])
def test_a_writer_elsewhere_is_not_taken_for_dead(job, node, tmp_path):
    take_lock(tmp_path)
    node("second", job)
    with pytest.raises(InputError, match=r"has no locks .* on first .* delete .*writer.json"):
        take_lock(tmp_path)


def test_a_writer_on_the_same_node_counts_while_it_lives(node, tmp_path, monkeypatch):
    with subprocess.Popen([sys.executable, "-c", "input()"], stdin=subprocess.PIPE) as writer:
        with monkeypatch.context() as patch:
            patch.setattr(os, "getpid", lambda: writer.pid)
            take_lock(tmp_path)
        with pytest.raises(InputError, match="Another process"):
            take_lock(tmp_path)
        writer.communicate(b"\n")
    take_lock(tmp_path)


def test_walkers_wait_for_files_that_they_see_late(tmp_path):
    def walk(team):
        from openmm_awh.storage import folder, newest

        read, looks = folder.read_archive, []

        def late(path):
            """At every other look, the folder is as it was before the last checkpoint."""
            looks.append(path)
            if looks.count(path) % 2 and path.suffix == ".partial":
                raise FileNotFoundError(path)
            return read(path.with_name(newest.PREVIOUS) if looks.count(path) % 2 and team.rank else path)

        folder.read_archive = newest.read_archive = late
        found = []
        for steps in (200, 400):
            context = DOUBLE_WELL.simulation(1).context
            sampler = AWHSampler(context, DOUBLE_WELL.umbrellas(), output=tmp_path, resume=True, communicator=team)
            found += [sampler.steps, sampler.run(steps).steps]
            sampler.close()
            looks.clear()
        assert found == [0, 200, 200, 400]

    run_in_processes(walk, 2)


def test_a_folder_that_is_not_shared_is_named(tmp_path, monkeypatch):
    monkeypatch.setattr(fresh, "_PATIENCE", 0)
    with pytest.raises(RunError, match="one shared file system"):
        fresh.read_fresh(tmp_path, (tmp_path / "elsewhere").read_text, bool)
