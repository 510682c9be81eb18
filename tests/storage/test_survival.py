"""Real processes that are killed, signalled and run twice."""

import signal
import time

import numpy as np
import pytest

from openmm_awh import load
from tests.checks import command
from tests.job_files import records_of, start, wait_for_steps, write_job


@pytest.mark.slow
def test_kills_at_random_moments_change_nothing(seed, tmp_path):
    """With a checkpoint every few milliseconds, many of the kills land within one."""
    job, rng, stages = write_job(tmp_path), np.random.default_rng(seed), set()
    arguments = ["run", job, "--resume", "--checkpoint-interval", 0.002, "--steps"]
    for delay, target in [(0.3, None), (0, 1), *((rng.uniform(0, 0.05), 12_000 * n) for n in range(1, 5))]:
        process = start(*arguments, 10**8)
        if target:
            wait_for_steps(tmp_path / "run", target, process)
        time.sleep(delay)
        process.kill()
        process.communicate()
        stages |= {load(tmp_path / "run")._analysis.run_data.shared.stage.initial} if target else set()
    assert False in stages
    total = load(tmp_path / "run").steps + 1000
    command(*arguments, total)
    command("run", job, "--steps", total, "--output", tmp_path / "whole")
    assert records_of(load(tmp_path / "run")).tobytes() == records_of(load(tmp_path / "whole")).tobytes()


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGUSR1, signal.SIGINT])
def test_a_signal_saves_the_run(number, tmp_path):
    process = start("run", write_job(tmp_path), "--steps", 10**8)
    wait_for_steps(tmp_path / "run", 0, process)
    time.sleep(0.3)
    process.send_signal(number)
    assert "resume" in process.communicate(timeout=60)[1] and process.returncode == 128 + number
    assert load(tmp_path / "run").steps > 0


def test_max_hours_stops_cleanly(tmp_path):
    done = command("run", write_job(tmp_path), "--steps", 10**8, "--max-hours", 0.0005)
    assert "Stopped ahead of max_hours" in done.stdout and 0 < load(tmp_path / "run").steps < 10**8


@pytest.mark.slow
def test_one_writer_at_a_time_and_no_stale_lock(tmp_path):
    job = write_job(tmp_path)
    process = start("run", job, "--steps", 10**8)
    try:
        wait_for_steps(tmp_path / "run", 0, process)
        assert "Another process is writing" in command("run", job, "--overwrite", code=2).stderr
        assert "AWH over phi" in command("report", tmp_path / "run").stdout
    finally:
        process.kill()
        process.communicate()
    steps = load(tmp_path / "run").steps + 100
    command("run", job, "--resume", "--steps", steps)
    assert load(tmp_path / "run").steps == steps
