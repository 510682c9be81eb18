"""Walkers as child processes of this one, which adds up their arrays and stops them all if one fails."""

import contextlib
import os
import pickle
import signal
import subprocess
import sys
import threading
import time
import traceback
from collections.abc import Callable, Iterator
from multiprocessing import Pipe
from multiprocessing.connection import Connection, wait
from typing import Any

import cloudpickle
import numpy as np

from ..errors import InputError, RunError
from .devices import visible_gpus, walker_environment
from .teams import OUT_OF_STEP, PipeTeam

STOP_SIGNALS = (signal.SIGTERM, signal.SIGUSR1, signal.SIGINT)
_CHILD = "import sys; sys.path[:] = sys.argv[2:]; from openmm_awh.sampling.processes import serve; serve()"


@contextlib.contextmanager
def catching_signals(handler: Callable[[int], None]) -> Iterator[None]:
    in_main_thread = threading.current_thread() is threading.main_thread()
    before = {n: signal.signal(n, lambda number, _: handler(number)) for n in STOP_SIGNALS if in_main_thread}
    try:
        yield
    finally:
        for number, earlier in before.items():
            signal.signal(number, earlier)


def run_in_processes(work: Callable[[PipeTeam], Any], walkers: int) -> Any:
    """Call `work` in each of several fresh interpreters, and return what it gave in the first."""
    try:
        task = cloudpickle.dumps(work)
    except Exception as error:
        raise InputError(
            f"The walkers' function cannot be sent to another process ({error}). Build the Context and open "
            "any files inside it, not outside."
        ) from None
    children: list[subprocess.Popen[bytes]] = []
    pipes: list[Connection] = []
    gpus = visible_gpus()

    def forward(number: int) -> None:
        for child in children:
            child.send_signal(number)

    try:
        with catching_signals(forward):
            for rank in range(walkers):
                ours, theirs = Pipe()
                command = [sys.executable, "-c", _CHILD, str(theirs.fileno()), *sys.path]
                environment = os.environ | walker_environment(rank, walkers, gpus)
                # In a process group of its own a child gets Ctrl-C once, from here.
                children.append(subprocess.Popen(command, pass_fds=[theirs.fileno()], env=environment, process_group=0))
                theirs.close()
                pipes.append(ours)
            for rank, pipe in enumerate(pipes):
                with contextlib.suppress(OSError):  # a child that has died is reported below
                    pipe.send((rank, walkers, task))
            return _add_until_done(pipes, children)
    finally:
        for child in children:
            child.kill()
            child.wait()


def _add_until_done(pipes: list[Connection], children: list[subprocess.Popen[bytes]]) -> Any:
    while True:
        messages: dict[Any, bytes] = {}
        while len(messages) < len(pipes):
            for pipe in wait([pipe for pipe in pipes if pipe not in messages]):
                rank = pipes.index(pipe)  # type: ignore[arg-type]
                messages[pipe] = _receive(pipes[rank], children[rank], rank)
        kinds = {message[:1] for message in messages.values()}
        if kinds == {b"D"}:
            return pickle.loads(messages[pipes[0]][1:])
        if len(kinds) > 1 or len(set(map(len, messages.values()))) > 1:
            raise RunError(OUT_OF_STEP)
        total = np.sum([np.frombuffer(messages[pipe], offset=1) for pipe in pipes], axis=0).tobytes()
        for pipe in pipes:
            with contextlib.suppress(OSError):
                pipe.send_bytes(total)


def _receive(pipe: Connection, child: subprocess.Popen[bytes], rank: int) -> bytes:
    mend = "All walkers have stopped. Whatever was checkpointed is intact; go on with resume."
    try:
        message = pipe.recv_bytes()
    except (EOFError, OSError):
        raise RunError(f"Walker {rank} died with exit code {child.wait()}. {mend}") from None
    if message[:1] == b"I":
        raise InputError(message[1:].decode())
    if message[:1] == b"F":
        raise RunError(f"Walker {rank} failed: {message[1:].decode()}\n{mend}")
    return message


def serve() -> None:
    """The life of a child."""
    pipe = Connection(int(sys.argv[1]))
    threading.Thread(target=die_with_parent, args=(os.getppid(),), daemon=True).start()
    rank, size, task = pipe.recv()

    def leave(answer: bytes) -> None:
        """While the error still holds its frames: a run that was collected would try to checkpoint alone."""
        sys.stdout.flush()
        sys.stderr.flush()
        pipe.send_bytes(answer)
        os._exit(0)

    try:
        leave(b"D" + pickle.dumps(pickle.loads(task)(PipeTeam(rank, size, pipe))))
    except InputError as error:
        leave(b"I" + str(error).encode())
    except RunError as error:
        leave(b"F" + str(error).encode())
    except BaseException:
        leave(b"F" + traceback.format_exc().encode())


def die_with_parent(parent: int) -> None:
    while os.getppid() == parent:
        time.sleep(0.2)
    os._exit(1)
