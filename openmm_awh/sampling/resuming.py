"""Bringing a Context and a walker to where the run stands: at its start, or at a checkpoint."""

import warnings
import zlib
from pathlib import Path

import numpy as np
import openmm

from ..core.engine import Engine
from ..core.team import Alone, Team
from ..core.walker import Walker
from ..errors import AWHWarning
from ..storage.checkpoint import Checkpoint, Dynamics, Part
from . import dynamics
from .plan import Plan

_NOTHING = Dynamics({}, b"", b"")


def streams(seed: int, rank: int, reseedings: int) -> list[np.random.Generator]:
    """For the Gibbs moves and for OpenMM's seeds. No two walkers, or parts of a run, share one."""
    return [np.random.default_rng([seed, rank, reseedings, use]) for use in range(2)]


def begin(context: openmm.Context, plan: Plan, seed: int, team: Team) -> Part:
    moves, seeds = streams(seed, team.rank, 0)
    if team.size > 1:
        dynamics.rebuild(context, seeds)
    else:
        context.reinitialize(preserveState=True)
    walker = Walker.start(plan.rules.grid, moves)
    walker.state = plan.hamiltonian.starting_state()
    return Part(walker, _NOTHING, 0, 0)


def resume(context: openmm.Context, stored: Checkpoint, seed: int, team: Team) -> Part:
    """A walker that is new, or back from retirement, starts where one of the others stands."""
    running, rank = stored.info.walkers, team.rank
    model = stored.parts[rank % running]
    context.reinitialize()
    goes_on = rank < running and seed == stored.info.settings["seed"]
    stored.progress.reseedings += 1
    moves, seeds = streams(seed, rank, stored.progress.reseedings)
    if not (goes_on and dynamics.restore_exactly(context, model.dynamics)):
        dynamics.rebuild(context, seeds, model.dynamics)
        if goes_on and rank == 0:
            before, now = (
                ", ".join(f"{k} {v}" for k, v in m.items()) for m in (model.dynamics.machine, dynamics.machine(context))
            )
            message = f"The checkpoint is from ({before}), and this is ({now})."
            warnings.warn(f"{message} Going on from the portable state, with new random numbers.", AWHWarning, 2)
    part = (
        stored.parts[rank] if rank < len(stored.parts) else Part(Walker.start(stored.rules.grid, moves), _NOTHING, 0, 0)
    )
    if rank >= running:
        part.walker.state = model.walker.state
        part.walker.crossings.seen = [0] * len(stored.rules.grid.axes)
    return part


def settle_for_new_team(stored: Checkpoint, folder: Path, team: Team) -> None:
    """Walkers update together, so all must start with no samples pending. These count, but move no θ."""
    for index, part in enumerate(stored.parts[: stored.info.walkers]):
        engine = Engine(stored.rules, stored.shared, part.walker, Alone(), None)
        part.walker, tail = engine.settled(part.walker)
        if tail is None:
            continue
        if team.rank == 0:
            file = stored.sample_file(folder, index)
            file.open()
            file.append(tail)
            file.sync()
            file.close()
        part.stored, part.checksum = part.stored + len(tail), zlib.crc32(tail.tobytes(), part.checksum)
    team.sum(np.zeros(1))
