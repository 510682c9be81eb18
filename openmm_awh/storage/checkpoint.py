"""What a checkpoint holds, and finding the newest one that can be trusted."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..core.adaptation import Adaptation, Rules
from ..core.covering import Crossings
from ..core.grid import Axis
from ..core.records import record_type
from ..core.stage import Stage
from ..core.tally import Block, Tally
from ..core.target import Target
from ..core.walker import Walker
from ..errors import RunError
from ..results.evidence import RunInfo
from .archive import Damaged, read_archive
from .samples import SampleFile, samples_path

CURRENT, PREVIOUS = "checkpoint.zip", "checkpoint-previous.zip"


@dataclass
class Dynamics:
    """A Context, both exactly and portably."""

    machine: dict[str, str]  # what must be the same for `exact` to load
    exact: bytes
    portable: bytes  # the XML of a State


@dataclass
class Part:
    """One walker's share."""

    walker: Walker
    dynamics: Dynamics
    stored: int  # records in its sample file
    checksum: int
    trajectory_bytes: int = 0
    trajectory_frames: int = 0
    failed_energies: int = 0


@dataclass
class Progress:
    first_step: int  # the Context's step count when AWH began
    sampled_step: int
    next_check: int = 0  # of the tolerance, in updates
    checks_passed: int = 0
    reseedings: int = 0


@dataclass
class Checkpoint:
    rules: Rules
    shared: Adaptation
    info: RunInfo
    progress: Progress
    identity: dict[str, Any]
    choices: dict[str, float]
    parts: list[Part] = field(default_factory=list)  # the first `info.walkers` are running, the rest retired

    def sample_file(self, folder: Path, walker: int) -> SampleFile:
        kind = record_type(self.rules.grid, len(self.rules.observables))
        counts = (self.parts[walker].stored, self.parts[walker].checksum) if walker < len(self.parts) else ()
        return SampleFile(samples_path(folder, walker), kind, *counts)


CLASSES = [Adaptation, Axis, Block, Checkpoint, Crossings, Dynamics, Part, Progress, Rules, RunInfo]
CLASSES += [Stage, Tally, Target, Walker]


@dataclass
class Found:
    checkpoint: Checkpoint
    name: str
    faults: list[str]  # of the files that were passed over
    has_samples: bool = True


def newest_checkpoint(folder: Path) -> Found | None:
    """The newest whose samples are intact too; failing that, the newest that can be read."""
    faults: list[str] = []
    without_samples = None
    for name in (CURRENT, PREVIOUS):
        try:
            checkpoint = read_archive(folder / name, CLASSES)
        except FileNotFoundError:
            continue
        except Damaged as error:
            faults.append(str(error))
            continue
        files = [checkpoint.sample_file(folder, walker) for walker in range(len(checkpoint.parts))]
        broken = [file.path.name for file in files if not file.is_intact()]
        if not broken:
            return Found(checkpoint, name, faults)
        faults.append(f"{', '.join(broken)} is cut short or damaged before the end of {name}")
        without_samples = without_samples or Found(checkpoint, name, faults, has_samples=False)
    if faults and not without_samples:
        raise RunError(
            f"No checkpoint in {folder} can be read: {'; '.join(faults)}. The other files are untouched. "
            "Restore a checkpoint from a backup, or start again in another folder."
        )
    return without_samples
