"""The settings of a series."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ...errors import InputError
from ...settings import Change, Settings, count, one_of, setting

MEASURED_UNITS = ("kcal/mol", "kJ/mol", "M", "mM", "uM", "nM", "pM", "pK", "logP")
_SLURM = '{ jobs = 8, cores = 4, memory = "16 GB", walltime = "24:00:00", job_extra_directives = ["--gres=gpu:1"] }'


def _text(value: Any, name: str) -> str:
    if not isinstance(value, str) or not value.strip():
        raise InputError(f"{name} is text in quotes, not {value!r}.")
    return value.strip()


def _dask(value: Any, name: str) -> Any:
    return value if hasattr(value, "submit") else _text(value, name)


def _slurm(value: Any, name: str) -> dict[str, Any]:
    if not isinstance(value, Mapping) or not {"jobs", "memory"} <= value.keys():
        raise InputError(f"{name} is a table with at least jobs and memory, as in {_SLURM}.")
    if "processes" in value:
        raise InputError(f"Each job of {name} runs one calculation at a time. Leave out processes.")
    return dict(value) | {key: count(1)(value.get(key, 1), key) for key in ("jobs", "cores")}


@dataclass(frozen=True, kw_only=True)
class SeriesSettings(Settings):
    measured: str | None = setting(
        None,
        'The field of the SDF, or the column of the `.smi` file, that holds measured values; or `"none"`.',
        _text,
        change=Change.FREE,
        default_text="the one whose name says so",
        example='"exp_dg"',
    )
    measured_unit: str | None = setting(
        None,
        'Their unit: `"kcal/mol"`, `"kJ/mol"`, a concentration from `"M"` to `"pM"`, `"pK"` for pKi and pIC50, '
        'or `"logP"`.',
        one_of(*MEASURED_UNITS),
        change=Change.FREE,
        default_text="as the file says",
        example='"kcal/mol"',
    )
    dask: Any = setting(
        None,
        "The address of a Dask scheduler whose workers see the same files. In Python, also a `Client`.",
        _dask,
        change=Change.FREE,
        default_text="the cores or GPUs of this machine",
        example='"tcp://127.0.0.1:8786"',
    )
    slurm: dict[str, Any] | None = setting(
        None,
        "Runs on SLURM, in up to `jobs` jobs. The other keys are those of dask-jobqueue's `SLURMCluster`.",
        _slurm,
        change=Change.FREE,
        example=_SLURM,
    )

    def __post_init__(self) -> None:
        if self.dask is not None and self.slurm is not None:
            raise InputError("dask joins a cluster that is running, and slurm starts one. Give only one.")
