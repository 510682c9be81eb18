"""Groups of settings: typed, immutable, and each declared once with its unit, default and meaning.

Job files, flags and Python keywords are all read by `Settings.read`. The job-file reference, the template of
`openmm-awh init`, the flags' help and what a resumed run must match all come from the same declarations.
"""

import contextlib
import dataclasses
import enum
import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Self

from .errors import InputError, suggestion, whole_number
from .units import has_unit, to_number, to_positive

Reader = Callable[[Any, str], Any]  # from what the user wrote, and the setting's name, to its value
REQUIRED: Any = dataclasses.MISSING


class Change(enum.Enum):
    """What follows when a setting differs from that of the run which is resumed."""

    REFUSED = enum.auto()  # also by `merge`
    REFUSED_ON_RESUME = enum.auto()  # but repeats that are merged may differ in it
    STATED = enum.auto()  # harmless, or else seen in the System that is built
    FREE = enum.auto()  # it says only how long and where to run


@dataclass(frozen=True)
class Declaration:
    meaning: str
    read: Reader
    unit: str = ""
    change: Change = Change.REFUSED
    default_text: str = ""  # for the manual, where the default itself does not say it well
    example: str = ""  # as TOML, for the template
    is_path: bool = False  # or a list of them. In a job file, they are relative to it.
    path_keys: tuple[str, ...] = ()  # for a list of inline tables: their keys that are paths
    may_be_path: bool = False  # it is one if it ends as a file of small molecules does
    in_job_files: bool = True
    table_keys: Callable[[], list[str]] | None = None  # for a list of tables, such as [[coordinate]]

    @property
    def is_list_of_tables(self) -> bool:
        return self.table_keys is not None


@dataclass(frozen=True)
class Table:
    """One of a list of tables, which can be read only once the molecules are known."""

    values: Mapping[str, Any]
    place: str  # where the user wrote it
    folder: Path = Path()  # that its paths are relative to

    @contextlib.contextmanager
    def blamed(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(f"{self.place}: {error}") from None


def as_given(value: Any, name: str) -> Any:
    return value


def setting(default: Any, meaning: str, read: Reader = as_given, **details: Any) -> Any:
    """A field of a `Settings` class. The `details` are fields of `Declaration`."""
    return field(default=default, metadata={"declaration": Declaration(meaning, read, **details)})


def tables(meaning: str, keys: Callable[[], list[str]], **details: Any) -> Any:
    def read(value: Any, name: str) -> tuple[Table, ...]:
        numbered = enumerate([value] if isinstance(value, Mapping) else value, start=1)
        return tuple(item if isinstance(item, Table) else Table(item, f"{name} {number}") for number, item in numbered)

    return setting((), meaning, read, table_keys=keys, **details)


def quantity(default: float | None, unit: str, meaning: str, **details: Any) -> Any:
    """A positive number in one of OpenMM's units. If it is off by default, "none" switches it off."""

    def read(value: Any, name: str) -> float | None:
        return None if default is None and str(value).lower() == "none" else to_positive(value, unit, name)

    return setting(default, meaning, read, unit=unit, **details)


@dataclass(frozen=True, kw_only=True)
class Settings:
    given: frozenset[str] = field(default=frozenset(), compare=False, repr=False)  # the names that the user set

    @classmethod
    def declarations(cls) -> dict[str, Declaration]:
        return {each.name: each.metadata["declaration"] for each in dataclasses.fields(cls) if each.metadata}

    @classmethod
    def defaults(cls) -> dict[str, Any]:
        return {each.name: each.default for each in dataclasses.fields(cls) if each.metadata}

    @classmethod
    def read(cls, values: Mapping[str, Any], defaults: Mapping[str, Any] | None = None) -> Self:
        """A value of None counts as left out. `defaults` take the place of the declared ones."""
        declared = cls.declarations()
        unknown = [name for name in values if name not in declared]
        if unknown:
            raise InputError(f"There is no option '{unknown[0]}'. {suggestion(unknown[0], declared)}")
        given = {name: value for name, value in values.items() if value is not None}
        written = {name: value for name, value in (defaults or {}).items() if value is not None} | given
        for name, default in cls.defaults().items():
            if default is REQUIRED and name not in written:
                raise InputError(f"The key '{name}' is missing. {declared[name].meaning}")
        return cls(given=frozenset(given), **{name: declared[name].read(written[name], name) for name in written})


@dataclass(frozen=True)
class Duration:
    """A number of MD steps, or a time."""

    steps: int | None = None
    time: float = 0.0  # ps

    def __str__(self) -> str:
        return f"{self.time:g} ps" if self.steps is None else f"{self.steps} steps"

    def in_steps(self, time_step: float) -> int:
        return round(self.time / time_step) if self.steps is None else self.steps


def duration(value: Any, name: str) -> Duration:
    if isinstance(value, Duration):
        return value
    if isinstance(value, str):
        value = value.replace("_", "")
    if not has_unit(value):
        return Duration(whole_number(to_number(value, "", name), name, least=0))
    time = to_number(value, "ps", name)
    if time < 0:
        raise InputError(f"{name} must not be negative, as {value} is.")
    return Duration(time=time)


def positive_duration(value: Any, name: str) -> Duration:
    length = duration(value, name)
    if length.steps == 0 or (length.steps is None and length.time == 0):
        raise InputError(f"{name} must be at least 1 step, not {value!r}.")
    return length


def count(least: int) -> Reader:
    return lambda value, name: whole_number(value, name, least)


def positive(value: Any, name: str) -> float:
    return to_positive(value, "", name)


def flag(value: Any, name: str) -> bool:
    if isinstance(value, str) and value.lower() in ("true", "false", "yes", "no"):
        return value.lower() in ("true", "yes")
    if value not in (True, False):
        raise InputError(f"{name} is true or false, not {value!r}.")
    return bool(value)


def choice(value: Any, name: str, choices: tuple[str, ...]) -> str:
    """Letter case and punctuation do not matter."""

    def letters(text: Any) -> str:
        return "".join(character for character in str(text).lower() if character.isalnum())

    for known in choices:
        if letters(known) == letters(value):
            return known
    raise InputError(f"There is no {name} '{value}'. {suggestion(str(value).lower(), choices)}")


def one_of(*choices: str) -> Reader:
    return lambda value, name: choice(value, name, choices)


def path(value: Any, name: str) -> Path:
    if not isinstance(value, str | os.PathLike):
        raise InputError(f"{name} is the name of a file or folder, not {value!r}.")
    return Path(value).expanduser()


def several(value: Any, name: str) -> tuple[Any, ...]:
    """A single one needs no list around it."""
    return (value,) if isinstance(value, str | os.PathLike) or not hasattr(value, "__iter__") else tuple(value)
