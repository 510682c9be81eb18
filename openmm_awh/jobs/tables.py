"""Which setting stands in which table of a job file. All of it follows from their declarations."""

from ..inputs.settings import Md, SystemFiles
from ..protocols.description import Layout
from ..protocols.pmf import Pmf
from ..protocols.registry import named_protocols
from ..protocols.series.settings import SeriesSettings
from ..sampling.options import Options
from ..settings import Declaration, Settings

TOP = ""  # the keys before any table
_OPTIONS_AT_TOP = ("output", "seed")


def single_tables() -> dict[str, dict[str, Declaration]]:
    awh = _in_job_files(Options)
    top = {name: awh.pop(name) for name in _OPTIONS_AT_TOP} | _in_job_files(Layout)
    top |= {name: declared for name, declared in _in_job_files(Pmf).items() if not declared.is_list_of_tables}
    tables = {TOP: top, "system": _in_job_files(SystemFiles), "md": _in_job_files(Md), "awh": awh}
    tables["series"] = _in_job_files(SeriesSettings)
    return tables | {name: _in_job_files(protocol) for name, protocol in named_protocols().items()}


def repeated_tables() -> dict[str, list[str]]:
    """The keys of those that are written [[like this]]."""
    return {name: declared.table_keys() for name, declared in Pmf.declarations().items() if declared.table_keys}


def keys_by_table() -> dict[str, list[str]]:
    return {name: list(keys) for name, keys in single_tables().items()} | repeated_tables()


def _in_job_files(group: type[Settings]) -> dict[str, Declaration]:
    return {name: declared for name, declared in group.declarations().items() if declared.in_job_files}
