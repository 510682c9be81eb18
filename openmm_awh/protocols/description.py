"""The one description of a calculation. Job files, flags and Python keywords all become it."""

import dataclasses
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, ClassVar

from ..errors import InputError, suggestion
from ..inputs.settings import Md, SystemFiles
from ..inputs.small_molecules import Entry
from ..results.identity import Identity
from ..sampling.devices import checked_platform
from ..sampling.identity import of_settings
from ..sampling.options import Options
from ..settings import Change, Duration, Settings, count, duration, flag, setting
from ..units import clock_time
from .leg import Leg
from .series.settings import SeriesSettings


def _platform(value: Any, name: str) -> str | None:
    return None if str(value).lower() == "auto" else checked_platform(str(value))


@dataclass(frozen=True, kw_only=True)
class Layout(Settings):
    """How long and where to run. None of it decides the answer."""

    steps: Duration | None = setting(
        None,
        'The total for each walker, also on resume: a count, or a time such as "2 ns".',
        duration,
        change=Change.FREE,
        default_text="required, except in protocols",
        example='"2 ns"',
    )
    walkers: int | None = setting(
        None,
        "The number of simulations that run side by side and share one bias.",
        count(1),
        change=Change.FREE,
        default_text="1; in protocols, one for each core or GPU",
        example="1",
    )
    platform: str | None = setting(
        None,
        "CUDA, HIP, OpenCL, CPU or Reference.",
        _platform,
        change=Change.FREE,
        default_text="a GPU, or else the faster of CPU and Reference",
        example='"CUDA"',
    )
    max_hours: float | None = setting(
        None,
        "The run stops cleanly before this many hours have passed.",
        lambda value, name: clock_time(value, "hours", name),
        change=Change.FREE,
        example="24",
    )
    progress: bool = setting(True, "Whether to print progress.", flag, change=Change.FREE, in_job_files=False)


@dataclass(frozen=True, kw_only=True)
class Protocol(Settings):
    """A kind of calculation: its own settings as fields, and how a description becomes legs."""

    name: ClassVar[str]  # of its table in a job file, and of its command
    summary: ClassVar[str]
    is_cycle: ClassVar[bool] = False  # then each leg has a folder of its own, and their answers add up

    @classmethod
    def md_defaults(cls, keywords: Mapping[str, Any]) -> dict[str, Any]:
        """In place of those of `Md`. They may depend on what the user gave."""
        return {}

    @classmethod
    def system_defaults(cls, keywords: Mapping[str, Any]) -> dict[str, Any]:
        """With a topology here, [system] may be left out. `SystemFiles.given` tells whether it was."""
        return {}

    def small_molecules(self, system: SystemFiles) -> list[tuple[Entry, SystemFiles]]:
        """Those that are parameterised here, each with the settings for that."""
        return [(system.entry, system)] if system.entry else []

    def builds_complex(self, system: SystemFiles) -> bool:
        return False

    def molecule_list(self, description: "Description") -> Any:
        """The `MoleculeList` of a protocol that can run as a series, even if this job has too few for one."""
        return None

    def legs(self, description: "Description") -> list[Leg]:
        """The main leg first. This makes every check of the input that needs no Context."""
        raise NotImplementedError


@dataclass(frozen=True)
class Description:
    protocol: Protocol
    system: SystemFiles
    md: Md
    awh: Options
    layout: Layout
    job_text: str = ""
    series: SeriesSettings = SeriesSettings()

    @classmethod
    def of(cls, protocol: type[Protocol], keywords: Mapping[str, Any], job_text: str = "") -> "Description":
        """Each keyword goes to the first group of settings that declares it."""
        groups: list[type[Settings]] = [protocol, SystemFiles, Md, Layout, Options, SeriesSettings]
        values: dict[type[Settings], dict[str, Any]] = {group: {} for group in groups}
        for key, value in keywords.items():
            home = next((group for group in groups if key in group.declarations()), None)
            if home is None:
                known = {name for group in groups for name in group.declarations()}
                raise InputError(f"There is no option '{key}'. {suggestion(key, known)}")
            values[home][key] = value
        description = cls(
            protocol.read(values[protocol]),
            SystemFiles.read(values[SystemFiles], protocol.system_defaults(keywords)),
            Md.read(values[Md], protocol.md_defaults(keywords)),
            Options.read(values[Options]),
            Layout.read(values[Layout]),
            job_text,
            SeriesSettings.read(values[SeriesSettings]),
        )
        if description.awh.output is None:
            raise InputError("A protocol needs a folder for its run. Give output.")
        system = description.system
        unused = sorted(system.given & {"molecule_forcefield", "charges"})
        if unused and not description.protocol.small_molecules(system):
            raise InputError(f"{unused[0]} would be ignored, since no molecule is a SMILES, SDF or MOL2. Leave it out.")
        unused = sorted(system.given & {"salt", "padding"})
        if unused and not description.protocol.builds_complex(system):
            raise InputError(f"{unused[0]} would be ignored, since no complex is built from a protein and an SDF.")
        system = dataclasses.replace(system, parameters=system.parameters or description.awh.output / "parameters")
        return dataclasses.replace(description, system=system)

    @property
    def identity(self) -> Identity:
        """That of `awh` is added by the run, which settles its defaults."""
        tables = {self.protocol.name: self.protocol, "system": self.system, "md": self.md}
        identity = Identity()
        for table, settings in tables.items():
            identity |= of_settings(settings, f"[{table}] {{}}")
        return identity

    @property
    def record(self) -> dict[str, str]:
        """For run.json and the report."""
        record = {}
        for table, settings in ((self.protocol.name, self.protocol), ("md", self.md)):
            for name, declaration in settings.declarations().items():
                value = getattr(settings, name)
                if value is not None and not declaration.is_list_of_tables:
                    record[f"{table}: {name}"] = f"{value} {declaration.unit}".strip()
        return record | ({"job file": self.job_text} if self.job_text else {})

    def with_options(self, **changes: Any) -> "Description":
        return dataclasses.replace(self, awh=dataclasses.replace(self.awh, **changes))
