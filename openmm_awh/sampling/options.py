"""The settings that the sampler, the reporter and the protocols share."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..coordinates.restraints.base import Restraint
from ..errors import InputError
from ..settings import (
    Change,
    Duration,
    Settings,
    count,
    flag,
    one_of,
    path,
    positive,
    positive_duration,
    setting,
    several,
)
from ..units import BOLTZMANN, clock_time, has_unit, to_positive

_FIXED = Change.REFUSED_ON_RESUME


@dataclass(frozen=True)
class Energy:
    """As the user wrote it: it may be in kT, and only the Context knows the temperature."""

    written: Any
    name: str = field(compare=False)

    def __str__(self) -> str:
        return str(self.written)

    def in_kt(self, temperature: float) -> float:
        """A bare number is in kJ/mol, as everywhere in OpenMM."""
        kj_per_mol = to_positive(self.written, "kJ/mol", self.name, temperature if has_unit(self.written) else None)
        return kj_per_mol / (BOLTZMANN * temperature)


def _energy(value: Any, name: str) -> Energy:
    energy = Energy(value, name)
    energy.in_kt(300.0)  # to refuse it now, if it is to be refused
    return energy


def _absolute(value: Any, name: str) -> Path:
    return path(value, name).resolve()


def _target(value: Any, name: str) -> Any:
    return value.lower().replace("-", "_").replace(" ", "_") if isinstance(value, str) else value


def _observables(value: Any, name: str) -> dict[str, Any]:
    if not isinstance(value, Mapping) or not all(isinstance(key, str) for key in value):
        raise InputError("observables is a dict from names to Forces or to functions of a State.")
    return dict(value)


def _restraints(value: Any, name: str) -> tuple[Restraint, ...]:
    restraints = several(value, name)
    if not all(isinstance(each, Restraint) for each in restraints):
        raise InputError(
            "restraints is a list of PositionRestraint, Wall and Funnel. Add a Force to the System itself."
        )
    return restraints


def _python_only(default: Any, meaning: str, *read: Any) -> Any:
    return setting(default, meaning, *read, change=Change.FREE, in_job_files=False)


@dataclass(frozen=True, kw_only=True)
class Options(Settings):
    output: Any = setting(
        None,
        "The run folder.",
        _absolute,
        change=Change.FREE,
        is_path=True,
        default_text="the job's name with `-run`, in the working folder",
        example='"run"',
    )
    seed: int | None = setting(
        None,
        "Makes the run repeatable.",
        count(0),
        change=Change.STATED,
        default_text="random, and recorded",
        example="1",
    )
    tolerance: Energy | None = setting(
        None,
        "The run stops once it has converged to this standard error.",
        _energy,
        change=Change.FREE,
        example='"0.2 kcal/mol"',
    )
    interval: Duration | None = setting(
        None,
        "The MD between two samples, in steps or as a time.",
        positive_duration,
        default_text="by platform and size",
        example='"0.1 ps"',
    )
    samples_per_update: int | None = setting(
        None,
        "The samples that each walker takes between two updates of the bias.",
        count(1),
        change=_FIXED,
        default_text="100 with umbrellas, else 10",
        example="100",
    )
    potential: str = setting(
        "auto",
        '`"convolved"` is one smooth bias, and `"umbrella"` a spring that is moved at each sample. `"auto"` is '
        "convolved for one or two umbrellas.",
        one_of("auto", "convolved", "umbrella"),
        change=_FIXED,
    )
    target: Any = setting(
        "auto",
        'How the run shares its time among the states: `"auto"`, `"uniform"`, `"cutoff"`, `"boltzmann"`, '
        '`"local_boltzmann"`, or a weight for each state.',
        _target,
        change=_FIXED,
    )
    target_cutoff: Energy | None = setting(
        None,
        "States that lie this far above the lowest get little or no time.",
        _energy,
        change=_FIXED,
        example='"12 kT"',
    )
    target_scaling: float | None = setting(
        None, "The factor on the free energy in a Boltzmann target, up to 1.", positive, change=_FIXED, example="0.2"
    )
    target_metric: bool | None = setting(
        None,
        "Whether states that decorrelate slowly get more time.",
        flag,
        change=_FIXED,
        default_text='true with `"auto"`',
        example="true",
    )
    initial_stage: bool = setting(
        True, "Whether the updates stay large until the run has covered its range.", flag, change=_FIXED
    )
    initial_weight: float | None = setting(
        None,
        "How many samples the first bias is worth. The more, the smaller the first updates.",
        change=_FIXED,
        default_text="from the grid",
        example="1000",
    )
    start_from: Path | None = setting(
        None,
        "The folder of an earlier run, or a table of a PMF, to take the first bias from.",
        _absolute,
        change=Change.STATED,
        is_path=True,
        example='"earlier-run"',
    )
    trajectory: str | None = setting(
        None,
        '`"xtc"` or `"dcd"`: a trajectory in the run folder, with a structure file that opens it.',
        one_of("xtc", "dcd"),
        change=_FIXED,
        example='"xtc"',
    )
    trajectory_interval: Duration | None = setting(
        None,
        "The MD between two frames, in steps or as a time. It is a multiple of `interval`.",
        positive_duration,
        change=_FIXED,
        default_text="about 1000 steps",
        example='"10 ps"',
    )
    checkpoint_interval: float = setting(
        300.0,
        'The longest wait between two checkpoints, in seconds or as in "10 min".',
        lambda value, name: clock_time(value, "seconds", name),
        unit="s",
        change=Change.FREE,
    )
    resume: bool = _python_only(False, "Go on from the folder's checkpoint, or start if it has none.")
    overwrite: bool = _python_only(False, "Replace the run in the folder.")
    # The identity takes the next three from what they come to.
    restraints: tuple[Restraint, ...] = _python_only((), "What to hold for the whole run.", _restraints)
    observables: Mapping[str, Any] | None = _python_only(None, "What to record at each sample.", _observables)
    temperature: Any = _python_only(None, "That of a CustomIntegrator which does not say its own.")
    communicator: Any = _python_only(None, "From mpi4py. Each rank is then a walker.")

    def __post_init__(self) -> None:
        if self.resume and self.overwrite:
            raise InputError("resume keeps a run and overwrite replaces it. Choose one.")
        for name in ("resume", "trajectory", "communicator"):
            if getattr(self, name) not in (None, False) and self.output is None:
                raise InputError(f"{name} needs a folder. Give output too.")
        if self.trajectory_interval and not self.trajectory:
            raise InputError('trajectory_interval needs trajectory="xtc" or "dcd".')
