"""What a checkpoint holds."""

from dataclasses import dataclass, field
from pathlib import Path

from ..core.adaptation import Adaptation, Rules
from ..core.walker import Walker
from ..results.run_data import RunInfo
from .samples import SampleFile, samples_path


@dataclass
class Dynamics:
    """A Context, both exactly and portably."""

    machine: dict[str, str]  # what must be the same for `exact` to load
    exact: bytes
    portable: bytes  # the XML of a State


@dataclass
class SavedWalker:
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
    choices: dict[str, float]
    # The first `info.walkers` are running, and the rest are retired.
    saved_walkers: list[SavedWalker] = field(default_factory=list)

    def sample_file(self, folder: Path, walker: int) -> SampleFile:
        path = samples_path(folder, walker)
        if walker >= len(self.saved_walkers):
            return SampleFile(path, self.rules.record_type)
        saved = self.saved_walkers[walker]
        return SampleFile(path, self.rules.record_type, saved.stored, saved.checksum)
