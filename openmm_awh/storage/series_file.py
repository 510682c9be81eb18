"""The files of a series: its plan, and beside each member's run a summary that spares reading the samples."""

import dataclasses
import json
import zipfile
import zlib
from importlib.metadata import version
from pathlib import Path, PurePosixPath

from ..errors import RunError
from ..results.estimate import Estimate
from ..results.series import Member, Outcome, SeriesLigand, SeriesPlan
from .folder import OUTCOME, SERIES, write_text
from .format import FORMAT_VERSION

_VERSION = version("openmm-awh")


def write_plan(folder: Path, plan: SeriesPlan) -> None:
    write_text(folder / SERIES, json.dumps({"format": FORMAT_VERSION} | dataclasses.asdict(plan)) + "\n")


def read_plan(folder: Path) -> SeriesPlan:
    try:
        content = json.loads((folder / SERIES).read_text(encoding="utf-8"))
        if content.pop("format") > FORMAT_VERSION:
            raise RunError(f"{folder} was written by a later release. Upgrade openmm-awh to read it.")
        ligands = [SeriesLigand(**each) for each in content.pop("ligands")]
        members = [Member(**each) for each in content.pop("members")]
        keys = {ligand.key for ligand in ligands}
        if len(keys) < len(ligands):
            raise ValueError("a key occurs twice")
        for member in members:
            place = PurePosixPath(member.folder)
            if place.is_absolute() or ".." in place.parts or not keys.issuperset(member.ligands):
                raise ValueError(member.folder)
        return SeriesPlan(ligands=ligands, members=members, **content)
    except (ValueError, KeyError, TypeError, AttributeError):
        raise RunError(f"{folder / SERIES} is damaged. The runs are intact: delete that file, and resume.") from None


def write_outcome(folder: Path, outcome: Outcome) -> None:
    write_text(folder / OUTCOME, json.dumps({"stamp": _stamp(folder)} | dataclasses.asdict(outcome)) + "\n")


def read_outcome(folder: Path) -> Outcome | None:
    """None unless it was made by this release from the checkpoints that are there now."""
    try:
        content = json.loads((folder / OUTCOME).read_text(encoding="utf-8"))
        if content.pop("stamp") != _stamp(folder):
            return None
        estimates = {key: Estimate(**content[key]) for key in ("delta_g", "log_p") if content[key]}
        return Outcome(**content | estimates)
    except (OSError, ValueError, KeyError, TypeError, AttributeError, zipfile.BadZipFile):
        return None


def checkpoints_in(folder: Path) -> list[Path]:
    """Of a single run, or of the legs of a cycle."""
    return sorted([*folder.glob("checkpoint*.zip"), *folder.glob("*/checkpoint*.zip")])


def _stamp(folder: Path) -> str:
    """From the archives' own checksums, so that it survives a copy of the folder and costs no reading."""
    sums = []
    for path in checkpoints_in(folder):
        if path.name == "checkpoint.zip":
            with zipfile.ZipFile(path) as archive:
                sums += [entry.CRC for entry in archive.infolist()]
    return f"{_VERSION} {zlib.crc32(repr(sums).encode()):08x}"
