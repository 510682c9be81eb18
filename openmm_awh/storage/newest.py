"""Finding the newest checkpoint of a folder that can be trusted."""

from dataclasses import dataclass
from pathlib import Path

from ..errors import RunError
from .archive import Damaged, read_archive
from .checkpoint import Checkpoint

CURRENT, PREVIOUS = "checkpoint.zip", "checkpoint-previous.zip"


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
            checkpoint = read_archive(folder / name)
        except FileNotFoundError:
            continue
        except Damaged as error:
            faults.append(str(error))
            continue
        files = [checkpoint.sample_file(folder, walker) for walker in range(len(checkpoint.saved_walkers))]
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
