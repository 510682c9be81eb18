"""The commands that read a run folder."""

import json as json_format
import sys
from pathlib import Path

from ..errors import InputError
from ..results import summary
from ..results.cycle import Cycle
from ..results.exports import FILE_NAMES, write_parquet
from ..results.merging import merge
from ..storage.folder import write_text
from ..storage.loading import load


def report(folders: list[str], json: bool, output: str | None) -> None:
    if output and (json or Path(output).suffix.lower() not in (".html", ".htm")):
        raise InputError("--output names the page, and ends in .html. With --json, redirect what is printed.")
    result = load(folders[0]) if len(folders) == 1 else merge(map(load, folders))
    if json:
        print(json_format.dumps(result._as_dict() if isinstance(result, Cycle) else summary.as_dict(result), indent=1))
        return
    from ..results.page import page

    print(result, flush=True)
    path = Path(output or (Path(folders[0]) / "report.html" if len(folders) == 1 else "merged-report.html"))
    try:
        write_text(path, page(result, " + ".join(Path(folder).resolve().name for folder in folders)))
    except OSError as error:
        raise InputError(f"Cannot write {path}: {error.strerror}. Name another file with --output.") from None
    print(f"Wrote {path}", file=sys.stderr)


def export(folder: str, format: str, output: str | None, unit: str | None, decorrelate: bool) -> None:
    if decorrelate and format != "alchemlyb":
        raise InputError("--decorrelate goes with --format alchemlyb.")
    loaded = load(folder)
    if isinstance(loaded, Cycle) and output:
        raise InputError(f"{folder} has a run for each leg. For --output name one, such as {Path(folder) / 'complex'}.")
    for name, result in loaded.legs.items() if isinstance(loaded, Cycle) else [("", loaded)]:
        path = Path(output or Path(folder) / name / FILE_NAMES[format])
        if not path.parent.is_dir():
            raise InputError(f"There is no folder {path.parent}. Make it, or give another --output.")
        if decorrelate:
            write_parquet(result.u_nk(decorrelate=True), path)
        else:
            result.export(path, format, unit)
        print(f"Wrote {path}")
