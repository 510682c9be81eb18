"""The command line: dispatch, messages and exit codes."""

import io
import signal
import sys
import warnings
from pathlib import Path
from typing import Any

from ..errors import AWHWarning, InputError, RunError
from . import reading, selftest
from .arguments import READING_COMMANDS, parser

RUN_FAILED, BAD_INPUT = 1, 2


def main(arguments: list[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a cluster's locale may have no Δ
    arguments = sys.argv[1:] if arguments is None else arguments
    given, extra = parser(bool(arguments) and arguments[0] in READING_COMMANDS).parse_known_args(arguments)
    if unknown := [word for word in extra if word.startswith("--")]:
        parser().error(f"this command has no flag {unknown[0].partition('=')[0]}. Its --help lists those that it has.")
    if extra:
        parser().error(f'cannot place {" ".join(extra)}. A value with a unit needs quotes, as in --steps "2 ns".')
    flags = vars(given)
    command, wants_version = flags.pop("command"), flags.pop("version")
    if wants_version or command is None:
        import openmm_awh

        print(openmm_awh.__version__ if wants_version else parser().format_help())
        return 0 if wants_version else BAD_INPUT
    with warnings.catch_warnings():
        warnings.showwarning = _show_warning
        try:
            _dispatch(command, flags)
        except (InputError, RunError, OSError) as error:
            print(f"openmm-awh: {error}", file=sys.stderr, flush=True)
            return _leave(BAD_INPUT if isinstance(error, InputError) else RUN_FAILED)
        except KeyboardInterrupt as stop:
            print(f"openmm-awh: {str(stop) or 'Interrupted.'}", file=sys.stderr)
            return 128 + getattr(stop, "number", signal.SIGINT)
    return 0


def _dispatch(command: str, flags: dict[str, Any]) -> None:
    if command == "init":
        _write_job(Path(flags["job"]), flags["from_mdp"])
    elif command == "selftest":
        selftest.run(flags)
    elif command in READING_COMMANDS:
        getattr(reading, command)(**flags)
    else:
        from .running import run

        run(command, flags)


def _write_job(path: Path, mdp: str | None) -> None:
    from ..jobs.from_mdp import job_from_mdp
    from ..jobs.reference import template

    if path.exists():
        raise InputError(f"{path} exists already. Name another file.")
    imported = None if mdp is None else job_from_mdp(mdp, path)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(imported.text if imported else template(), encoding="utf-8")
    if imported:
        print(imported.account, end="\n\n")
    print(f"Wrote {path}. Edit it, then try: openmm-awh run {path} --check")


def _show_warning(message: Any, category: type[Warning], *_: Any, **__: Any) -> None:
    print(f"{'Warning' if category is AWHWarning else category.__name__}: {message}", file=sys.stderr)


def _leave(code: int) -> int:
    """Under MPI the other ranks would wait for this one for ever."""
    mpi = sys.modules.get("mpi4py.MPI")
    if mpi is not None and not mpi.Is_finalized() and mpi.COMM_WORLD.Get_size() > 1:
        from ..sampling.teams import abort_all

        abort_all(mpi.COMM_WORLD, code)
    return code
