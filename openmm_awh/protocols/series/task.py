"""One member's calculation in a process of its own, so that not even a crash of OpenMM can stop the others."""

import dataclasses
import json
import os
import pickle
import subprocess
import sys
import tempfile
import threading
import time
import traceback
from dataclasses import dataclass
from pathlib import Path

from ...errors import InputError, RunError
from ...reporting.series.loading import outcome_of
from ...sampling.processes import die_with_parent
from ...storage.series_file import checkpoints_in, write_outcome
from ..description import Description
from ..runner import Calculation, Stopped

FINISHED, OUT_OF_TIME, FAILED, KILLED = "finished", "out of time", "failed", "killed"
LOG = "log.txt"
_CHILD = "import sys; sys.path[:] = sys.argv[3:]; from openmm_awh.protocols.series.task import serve; serve()"

_children: dict[subprocess.Popen[bytes], str] = {}  # of this process, each with its series


@dataclass(frozen=True)
class Task:
    series: str  # unique to one start of the series
    description: bytes  # pickled, so that a Dask worker need not understand it
    folder: Path
    working_folder: str
    deadline: float


def run_task(task: Task, environment: dict[str, str]) -> tuple[str, str]:
    """How it ended, and why. This runs in a thread, here or on a Dask worker."""
    if not task.folder.parent.is_dir():
        return FAILED, f"Its worker does not see {task.folder.parent}. Put the output on a shared file system."
    task.folder.mkdir(exist_ok=True)
    environment = {"OPENMM_CPU_THREADS": "1", **os.environ, "OMP_NUM_THREADS": "1", **environment}
    with open(task.folder / LOG, "ab") as log, tempfile.TemporaryFile() as answer:
        command = [
            sys.executable,
            "-c",
            _CHILD,
            str(os.getpid()),
            str(answer.fileno()),
            *map(os.path.abspath, sys.path),
        ]
        child = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=log,
            stderr=log,
            cwd=task.working_folder if os.path.isdir(task.working_folder) else None,
            env=environment | {"OPENBLAS_NUM_THREADS": "1", "PYTHONIOENCODING": "utf-8"},
            pass_fds=[answer.fileno()],
            process_group=0,
        )
        _children[child] = task.series
        try:
            child.communicate(pickle.dumps(task))
        finally:
            del _children[child]
        answer.seek(0)
        text = answer.read()
    if not text:
        return KILLED, f"Its process died with exit code {child.returncode}; see {task.folder / LOG}."
    ending, reason = json.loads(text)
    return ending, reason


def signal_tasks(series: str, number: int) -> None:
    for child, owner in list(_children.items()):
        if owner == series:
            child.send_signal(number)


def serve() -> None:
    """The life of the child."""
    threading.Thread(target=die_with_parent, args=(int(sys.argv[1]),), daemon=True).start()
    task = pickle.load(sys.stdin.buffer)
    try:
        answer = _calculate(pickle.loads(task.description), task.deadline), ""
    except (InputError, RunError, OSError) as error:
        print(error, file=sys.stderr)
        answer = FAILED, str(error)
    except (Stopped, KeyboardInterrupt):
        answer = KILLED, "Its process was stopped by a signal."
    except Exception as error:
        traceback.print_exc()
        answer = FAILED, f"{type(error).__name__}: {error}; see {task.folder / LOG}."
    os.write(int(sys.argv[2]), json.dumps(answer).encode())


def _calculate(description: Description, deadline: float) -> str:
    hours = (deadline - time.time()) / 3600
    if hours <= 0:
        return OUT_OF_TIME
    layout = dataclasses.replace(description.layout, max_hours=hours, progress=True)
    calculation = Calculation(dataclasses.replace(description, layout=layout))
    has_finished = calculation.run()
    if checkpoints_in(calculation.folder):
        outcome = outcome_of(calculation.folder)
        main = calculation.legs[0]
        is_complete = has_finished and (not description.awh.tolerance or outcome.cost >= main.steps * main.walkers)
        limit = str(layout.steps) if is_complete else None
        write_outcome(calculation.folder, dataclasses.replace(outcome, is_complete_for=limit))
    return FINISHED if has_finished else OUT_OF_TIME
