"""The commands that read a run folder."""

import json as json_format
import sys
from pathlib import Path

from ..errors import InputError
from ..reporting.basin_structures import write_basin_structures
from ..reporting.exports import FILE_NAMES, write_parquet
from ..reporting.result import Result
from ..reporting.series import tables as series_tables
from ..reporting.series.loading import NO_MERGING, holds_series, load_series
from ..reporting.summary import as_dict, as_text
from ..results.answers import Answers
from ..results.cycle import CycleAnalysis
from ..results.merging import merge_analyses
from ..storage.folder import TABLE, write_text
from ..storage.loading import load_analysis


def report(folders: list[str], json: bool, output: str | None) -> None:
    if output and (json or Path(output).suffix.lower() not in (".html", ".htm")):
        raise InputError("--output names the page, and ends in .html. With --json, redirect what is printed.")
    if any(map(holds_series, folders)):
        if len(folders) > 1:
            raise InputError(NO_MERGING)
        return report_series(Path(folders[0]), json, output)
    repeats = [load_analysis(folder) for folder in folders]
    analysis = repeats[0] if len(repeats) == 1 else merge_analyses(repeats)
    if json:
        print(json_format.dumps(as_dict(analysis), indent=1))
        return
    from ..reporting.page import page

    print(as_text(analysis), flush=True)
    path = Path(output or (Path(folders[0]) / "report.html" if len(folders) == 1 else "merged-report.html"))
    _write(path, page(analysis, " + ".join(Path(folder).resolve().name for folder in folders)))
    if len(folders) == 1 and not isinstance(analysis, CycleAnalysis):
        try:
            for structure in write_basin_structures(Answers(analysis), Path(folders[0])):
                print(f"Wrote {structure}", file=sys.stderr)
        except OSError as error:
            print(f"The basins' structures were not written: {error}", file=sys.stderr)


def report_series(folder: Path, json: bool = False, output: str | None = None) -> None:
    analysis = load_series(folder)
    if json:
        print(json_format.dumps(series_tables.as_dict(analysis), indent=1))
        return
    from ..reporting.series.page import page

    print(series_tables.as_text(analysis), flush=True)
    _write(Path(output or folder / "report.html"), page(analysis, folder.resolve().name))
    if output is None:
        _write(folder / TABLE, series_tables.as_csv(analysis, "kJ/mol"))


def _write(path: Path, text: str) -> None:
    try:
        write_text(path, text)
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}. Name another file with --output.") from None
    print(f"Wrote {path}", file=sys.stderr)


def export(folder: str, format: str, output: str | None, unit: str | None, decorrelate: bool) -> None:
    if decorrelate and format != "alchemlyb":
        raise InputError("--decorrelate goes with --format alchemlyb.")
    if holds_series(folder):
        if format != "csv":
            raise InputError(f"A series has only --format csv. For {format}, name one of the folders under its runs.")
        return _write(Path(output or Path(folder) / TABLE), series_tables.as_csv(load_series(folder), unit or "kJ/mol"))
    loaded = load_analysis(folder)
    if isinstance(loaded, CycleAnalysis) and output:
        raise InputError(f"{folder} has a run for each leg. For --output name one, such as {Path(folder) / 'complex'}.")
    for name, analysis in loaded.legs.items() if isinstance(loaded, CycleAnalysis) else [("", loaded)]:
        result, path = Result(analysis), Path(output or Path(folder) / name / FILE_NAMES[format])
        if not path.parent.is_dir():
            raise InputError(f"There is no folder {path.parent}. Make it, or give another --output.")
        if decorrelate:
            write_parquet(result.u_nk(decorrelate=True), path)
        else:
            result.export(path, format, unit)
        print(f"Wrote {path}")
