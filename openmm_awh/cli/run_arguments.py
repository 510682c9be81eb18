"""The commands that run a simulation. Their flags are settings, and take their help from the declarations."""

import argparse
from typing import Any

from ..inputs.settings import Md, SystemFiles
from ..jobs.reference import default_in_words
from ..protocols.description import Layout
from ..protocols.hydration import Hydration
from ..protocols.registry import named_protocols
from ..protocols.series.settings import SeriesSettings
from ..sampling.options import Options
from ..settings import Settings

_WHOLE_NUMBERS = ("seed", "walkers", "states")


def add_run_commands(commands: Any) -> None:
    summaries = {"run": "run a job file"} | {name: protocol.summary for name, protocol in named_protocols().items()}
    for name, summary in summaries.items():
        command = commands.add_parser(name, help=summary, description=summary)
        if name == Hydration.name:
            _add_hydration_arguments(command)
        else:
            command.add_argument("job", metavar="JOB.toml")
        _add_flags(command, Layout, ["steps", "walkers", "platform", "max_hours"])
        _add_flags(command, Options, ["output", "seed", "tolerance", "checkpoint_interval", "resume", "overwrite"])
        if name != "run":
            _add_flags(command, SeriesSettings, ["measured", "measured_unit", "dask"])
        command.add_argument("--check", action="store_true", help="Check and describe the run, without running it.")


def _add_hydration_arguments(command: argparse.ArgumentParser) -> None:
    """It needs no job file."""
    command.add_argument(
        "topology", metavar="TOPOLOGY", nargs="?", help=".sdf, .mol2, .smi, .prmtop, .top, .psf or .pdb; or a job file"
    )
    command.add_argument("coordinates", metavar="COORDINATES", nargs="?", help="not needed with a PDB file")
    command.add_argument(
        "--forcefield", metavar="FILE", nargs="+", action="extend", help="OpenMM XML files, or CHARMM parameter files"
    )
    _add_flags(command, SystemFiles, ["smiles", "molecule_forcefield", "charges"])
    solvent = Hydration.declarations()["solvent"].meaning.replace("`", "")
    command.add_argument("--solvent", metavar="MOLECULE", nargs="+", action="extend", help=solvent)
    _add_flags(command, Hydration, ["water_model", "states", "allow_net_charge"])
    names = ["temperature", "pressure", "cutoff", "time_step", "hydrogen_mass", "equilibration"]
    _add_flags(command, Md, names, Hydration.md_defaults({}))


def _add_flags(
    command: argparse.ArgumentParser, group: type[Settings], names: list[str], defaults: dict[str, Any] | None = None
) -> None:
    for name in names:
        declaration, default = group.declarations()[name], (group.defaults() | (defaults or {}))[name]
        flag, meaning = f"--{name.replace('_', '-')}", declaration.meaning.replace("`", "").replace("%", "%%")
        if default is False:
            command.add_argument(flag, action="store_true", default=None, help=meaning)
        else:
            text = f"{meaning} Default: {default_in_words(declaration, default).replace('`', '')}."
            command.add_argument(flag, help=text, type=int if name in _WHOLE_NUMBERS else str)
