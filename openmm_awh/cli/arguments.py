"""The commands and their flags."""

import argparse

from ..results.exports import FILE_NAMES

_RUN_FLAGS = {
    "output": ("DIR", "the run folder"),
    "steps": ("N", 'the total for each walker, also on resume; or a time, such as "2 ns"'),
    "seed": ("S", "makes the run repeatable"),
    "walkers": ("M", "processes that share one bias"),
    "platform": ("P", "CUDA, HIP, OpenCL, CPU or Reference; chosen for you by default"),
    "tolerance": ("E", 'stop once converged to this standard error, such as "0.2 kcal/mol"'),
    "max_hours": ("H", "stop cleanly before this much time has passed"),
    "checkpoint_interval": ("SECONDS", "the longest wait between checkpoints (300)"),
}
_HYDRATION_FLAGS = {
    "water_model": ("NAME", "tip3p (default), tip3p-charmm, spce, tip3pfb, opc3, tip4pew, tip4pfb or opc"),
    "temperature": ("T", '"298.15 K" by default'),
    "pressure": ("P", '"1 atm" by default'),
    "cutoff": ("R", '"1 nm" by default'),
    "time_step": ("DT", '"4 fs" by default'),
    "hydrogen_mass": ("M", '"3 amu" by default, or "none"'),
    "equilibration": ("T", 'steps, or a time; "20 ps" by default'),
    "states": ("N", "the number of alchemical states"),
}
_WHOLE_NUMBERS = ("seed", "walkers", "states")


def parser() -> argparse.ArgumentParser:
    top = argparse.ArgumentParser(prog="openmm-awh", description="Free energies by AWH, with OpenMM.")
    top.add_argument("--version", action="store_true", help="print the version")
    commands = top.add_subparsers(dest="command", metavar="COMMAND")
    for name, text in (("run", "run a job file"), ("binding", "the standard free energy of binding")):
        command = commands.add_parser(name, help=text, description=text)
        command.add_argument("job", metavar="JOB.toml")
        _add_run_flags(command)
    hydration = commands.add_parser("hydration", help="the hydration free energy of a lone solute")
    hydration.add_argument("topology", metavar="TOPOLOGY", help=".prmtop, .top, .psf or .pdb; or a job file")
    hydration.add_argument("coordinates", metavar="COORDINATES", nargs="?", help="not needed with a PDB file")
    hydration.add_argument(
        "--forcefield",
        metavar="FILE",
        nargs="+",
        action="extend",
        help="OpenMM XML files, or CHARMM parameter files",
    )
    hydration.add_argument("--allow-net-charge", action="store_true", default=None, help="without any correction")
    _add_flags(hydration, _HYDRATION_FLAGS)
    _add_run_flags(hydration)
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
    init = commands.add_parser("init", help="write a commented job file to start from")
    init.add_argument("job", metavar="JOB.toml", nargs="?", default="job.toml")
    return top


def _add_flags(command: argparse.ArgumentParser, flags: dict[str, tuple[str, str]]) -> None:
    for name, (metavar, text) in flags.items():
        command.add_argument(
            f"--{name.replace('_', '-')}",
            metavar=metavar,
            help=text,
            type=int if name in _WHOLE_NUMBERS else str,
        )


def _add_run_flags(command: argparse.ArgumentParser) -> None:
    _add_flags(command, _RUN_FLAGS)
    command.add_argument(
        "--resume", action="store_true", help="go on from the folder's checkpoint, or start if it has none"
    )
    command.add_argument("--overwrite", action="store_true", help="replace the run in the folder")
    command.add_argument("--check", action="store_true", help="validate and describe the run, without running it")
