"""The commands and their flags."""

import argparse
from typing import Any

from ..reporting.exports import FILE_NAMES
from . import selftest

READING_COMMANDS = ("report", "export")


def parser(only_reading: bool = False) -> argparse.ArgumentParser:
    """The commands that only read a run start faster without the others, which need OpenMM."""
    top = argparse.ArgumentParser(prog="openmm-awh", description="Free energies by AWH, with OpenMM.")
    top.add_argument("--version", action="store_true", help="print the version")
    commands = top.add_subparsers(dest="command", metavar="COMMAND")
    if not only_reading:
        from .run_arguments import add_run_commands

        add_run_commands(commands)
    _add_reading_commands(commands)
    selftest.add_command(commands)
    init = commands.add_parser("init", help="write a commented job file to start from")
    init.add_argument("job", metavar="JOB.toml", nargs="?", default="job.toml")
    init.add_argument("--from-mdp", metavar="FILE", help="fill it in from a GROMACS .mdp file with AWH options")
    return top


def _add_reading_commands(commands: Any) -> None:
    report = commands.add_parser("report", help="print a run's summary and write its report.html")
    report.add_argument("folders", metavar="DIR", nargs="+", help="several are merged as independent repeats")
    report.add_argument("--json", action="store_true", help="print JSON instead, and write no page")
    report.add_argument("--output", metavar="FILE", help="where to write the page")
    export = commands.add_parser("export", help="write a run's result for another program")
    export.add_argument("folder", metavar="DIR")
    export.add_argument("--format", required=True, type=str.lower, choices=list(FILE_NAMES))
    export.add_argument("--output", metavar="FILE", help="by default a file in the run folder")
    export.add_argument("--unit", help="kJ/mol (default), kcal/mol or kT")
    export.add_argument("--decorrelate", action="store_true", help="for alchemlyb, keep only independent rows")
