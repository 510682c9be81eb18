"""The keywords that the sampler, the reporter and the protocols share."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ..errors import InputError, suggestion, whole_number
from ..units import clock_time, has_unit, to_positive

_CHOICES = {"potential": ("auto", "convolved", "umbrella"), "trajectory": ("xtc", "dcd")}


@dataclass
class Options:
    """See `AWHSampler` for what each means."""

    output: Any = None
    interval: int | None = None
    seed: int | None = None
    resume: bool = False
    overwrite: bool = False
    observables: Mapping[str, Any] | None = None
    tolerance: Any = None
    potential: str = "auto"
    samples_per_update: int | None = None
    target: Any = "auto"
    target_cutoff: Any = None
    target_scaling: float | None = None
    target_metric: bool | None = None
    initial_stage: bool = True
    initial_weight: float | None = None
    start_from: Any = None
    temperature: Any = None
    trajectory: str | None = None
    trajectory_interval: int | None = None
    checkpoint_interval: float = 300.0
    communicator: Any = None

    @classmethod
    def of(cls, keywords: Mapping[str, Any]) -> "Options":
        known = [field.name for field in dataclasses.fields(cls)]
        for key in keywords.keys() - known:
            raise InputError(f"There is no option '{key}'. {suggestion(key, known)}")
        return cls(**{key: value for key, value in keywords.items() if value is not None})

    def __post_init__(self) -> None:
        for name in ("interval", "samples_per_update", "trajectory_interval", "seed"):
            if getattr(self, name) is not None:
                setattr(self, name, whole_number(getattr(self, name), name, least=int(name != "seed")))
        for name, choices in _CHOICES.items():
            if (value := getattr(self, name)) is not None:
                if str(value).lower() not in choices:
                    raise InputError(f"There is no {name} '{value}'. {suggestion(str(value).lower(), choices)}")
                setattr(self, name, value.lower())
        for name in ("output", "start_from"):
            if getattr(self, name) is not None:
                setattr(self, name, Path(getattr(self, name)).expanduser().resolve())
        for name in ("tolerance", "target_cutoff"):
            self.in_kt(name, 2.5, 300.0)
        self.checkpoint_interval = clock_time(self.checkpoint_interval, "seconds", "checkpoint_interval")
        self._check_combinations()

    def in_kt(self, name: str, kt: float, temperature: float) -> float | None:
        """A bare number is in kJ/mol, as everywhere in OpenMM."""
        value = getattr(self, name)
        if value is None:
            return None
        return to_positive(value, "kJ/mol", name, temperature if has_unit(value) else None) / kt

    def _check_combinations(self) -> None:
        if self.resume and self.overwrite:
            raise InputError("resume keeps a run and overwrite replaces it. Choose one.")
        for name in ("resume", "trajectory", "communicator"):
            if getattr(self, name) not in (None, False) and self.output is None:
                raise InputError(f"{name} needs a folder. Give output too.")
        if self.trajectory_interval and not self.trajectory:
            raise InputError('trajectory_interval needs trajectory="xtc" or "dcd".')
        observables = {} if self.observables is None else self.observables
        if not isinstance(observables, Mapping) or not all(isinstance(name, str) for name in observables):
            raise InputError("observables is a dict from names to Forces or to functions of a State.")
