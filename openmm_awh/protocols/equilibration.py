"""What a leg's equilibration holds, steers and saves, and how to say so."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import openmm

from ..building.preparation import Guide, equilibrate
from ..building.stages import FORCE_CONSTANTS, Stages
from ..building.steering import Steering
from ..coordinates.base import Setup
from ..coordinates.restraints.base import Restraint
from ..coordinates.umbrella import Umbrella
from ..errors import InputError
from ..inputs.settings import Md
from ..storage.equilibration_file import EquilibrationFile


@dataclass(frozen=True)
class Equilibration:
    """It can be sent to another process."""

    md: Md
    held: dict[str, list[int]]  # in its stages
    umbrellas: list[Umbrella]
    restraints: list[Restraint]
    ranges: dict[str, float]  # the default ones, as the input structure gives them
    spread: bool

    def __post_init__(self) -> None:
        if self.spread and not self.umbrellas:
            raise InputError("spread places the walkers along an umbrella, and this job has none. Leave it out.")

    def run(
        self,
        context: openmm.Context,
        seed: int,
        should_stop: Callable[[], bool],
        file: EquilibrationFile,
        walker: tuple[int, int] = (0, 1),
    ) -> None:
        """`walker` is this one's rank, and how many they are."""
        equilibrate(context, self.md, self._guides(context, *walker), seed, should_stop, file)

    def in_words(self, context: openmm.Context, walkers: int) -> str:
        """`context` holds the first walker's start."""
        md, guides = self.md, self._guides(context, 0, walkers)
        parts = [f"{'minimised, then ' if md.minimize else ''}{md.equilibration_steps * md.time_step:g} ps"]
        if self.held:
            parts.append(
                f"in its first half, restraints on {sum(map(len, self.held.values()))} atoms are released in steps "
                f"from {FORCE_CONSTANTS[0]:g} kJ/mol/nm²"
            )
        steerings = [guide for guide in guides if isinstance(guide, Steering)]
        for umbrella, steering in zip(self.umbrellas, steerings):
            if steering.distance:
                parts.append(f"'{umbrella.name}' is steered in over at least {steering.steps * md.time_step:.3g} ps")
        if self.spread:
            parts.append(f"the walkers are spread along '{self.umbrellas[0].name}'")
        return "; ".join(parts)

    def _guides(self, context: openmm.Context, rank: int, walkers: int) -> list[Guide]:
        setup = Setup(context, self.md.temperature, len(self.umbrellas), agree=self.ranges.get, will_steer=True)  # type: ignore[arg-type]
        windows = [umbrella.build(setup) for umbrella in self.umbrellas]  # which also makes their groups whole
        guides: list[Guide] = [_Fixed([restraint.resolve(setup).force]) for restraint in self.restraints]
        stages = Stages(self.held, setup, self.md) if self.held else None
        for number, umbrella in enumerate(windows):
            share = (rank + 0.5) / walkers if self.spread and number == 0 else None
            guides.append(Steering(umbrella, number, self.md, stages.steps if stages else 0, share))
        return [*guides, stages] if stages else guides


@dataclass
class _Fixed:
    forces: list[Any]

    def guide(self, context: openmm.Context, step: int, chunk: int) -> bool:
        return False
