"""The commands that run a simulation."""

from pathlib import Path
from typing import Any

from ..errors import InputError, RunError
from ..jobs.describing import describe_job
from ..jobs.job_file import read_job
from ..protocols.description import Description
from ..protocols.dispatch import calculation_of
from ..protocols.hydration import Hydration
from ..protocols.runner import Calculation
from ..protocols.series.calculation import SeriesCalculation
from ..reporting.profile import Profile
from ..reporting.result import Result
from ..reporting.series.page import page as series_page
from ..reporting.summary import as_text
from ..results.cycle import CycleAnalysis
from ..sampling.teams import launched_team
from ..storage.folder import folder_name
from ..storage.loading import load_analysis
from .reading import report_series


def run(command: str, flags: dict[str, Any]) -> None:
    only_check = flags.pop("check")
    world = launched_team(lambda: _description(command, dict(flags)).awh.output)
    calculation = calculation_of(_description(command, flags | {"communicator": world}))
    speaks = world is None or world.Get_rank() == 0
    if only_check:
        text = calculation.preview()
        if speaks:
            print(f"{text}{_leave_drawing(calculation, text)}\nThe job is valid. Nothing was run.")
        return
    finished = calculation.run()
    if isinstance(calculation, SeriesCalculation):
        _leave_table(calculation)
    elif speaks and (finished or any(calculation.folder.glob("**/checkpoint.zip"))):
        _leave_results(calculation.folder)
    if speaks and not finished:
        print("Stopped ahead of max_hours. Go on with --resume.")


def _description(command: str, flags: dict[str, Any]) -> Description:
    if command == Hydration.name and not (flags["topology"] or "").lower().endswith(".toml"):
        if flags["topology"] is None and flags["smiles"] is None:
            raise InputError("hydration needs a molecule. Give its file, or a SMILES as in --smiles CCO.")
        stem = Path(flags["topology"]).stem if flags["topology"] else folder_name(flags["smiles"])
        return Description.of(Hydration, flags | {"output": flags["output"] or f"{stem}-hydration"})
    job = read_job(flags.pop("topology" if command == Hydration.name else "job"))
    if command != "run" and command not in job.tables:
        raise InputError(f"{job.path} has no [{command}] table.")
    return describe_job(job, flags)


def _leave_drawing(calculation: Calculation | SeriesCalculation, preview: str) -> str:
    """Beside the run's folder, which a check does not make."""
    folder = calculation.folder.resolve()
    if isinstance(calculation, SeriesCalculation):
        what, ending, drawing = "plan", "html", series_page(calculation.analysis, folder.name, preview)
    else:
        run = calculation.legs[0]
        what, ending = "map", "svg"
        drawing = run.leg.terms(run.definition.rules.grid.axes[0]).drawing if run.leg.terms else ""
    if not drawing:
        return ""
    path = folder.with_name(f"{folder.name}-{what}.{ending}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(drawing, encoding="utf-8")
    except OSError as error:
        return f"\nThe {what} could not be drawn in {path}: {error.strerror}."
    return f"\nThe {what} is drawn in {path}."


def _leave_table(calculation: SeriesCalculation) -> None:
    report_series(calculation.folder)
    if all(member.fault for member in calculation.plan.members):
        raise RunError("Every calculation of the series has failed. The table says why.")


def _leave_results(folder: Path) -> None:
    loaded = load_analysis(folder)
    print(as_text(loaded), flush=True)
    for name, analysis in loaded.legs.items() if isinstance(loaded, CycleAnalysis) else [("", loaded)]:
        Result(analysis).export(folder / name / "profile.csv")
        Profile(**vars(analysis.main_profile(analysis.usual_unit))).plot(folder / name / "profile.png")
    if not loaded.converged:
        print("To go on, repeat the command with --resume and a larger --steps, which counts the steps so far too.")
    print(f"The run is in {folder}. For more: openmm-awh report {str(folder)!r}")
