"""Bringing a Context and a walker to where the run stands: at its start, or at a checkpoint."""

import warnings
import zlib
from pathlib import Path

import numpy as np
import openmm

from ..core.engine import Engine
from ..core.team import Alone, Team, wait_for_all
from ..core.walker import Walker
from ..errors import AWHWarning
from ..results.identity import comparable
from ..storage.checkpoint import Checkpoint, Dynamics, SavedWalker
from . import dynamics, identity
from .definition import RunDefinition

_NOTHING = Dynamics({}, b"", b"")


def streams(seed: int, rank: int, reseedings: int) -> list[np.random.Generator]:
    """For the Gibbs moves and for OpenMM's seeds. No two walkers, or parts of a run, share one."""
    return [np.random.default_rng([seed, rank, reseedings, use]) for use in range(2)]


def begin(context: openmm.Context, definition: RunDefinition, seed: int, team: Team) -> SavedWalker:
    moves, seeds = streams(seed, team.rank, 0)
    if team.size > 1:
        dynamics.rebuild(context, seeds)
    else:
        context.reinitialize(preserveState=True)
    walker = Walker.start(definition.rules.grid, moves)
    walker.state = definition.hamiltonian.starting_state()
    return SavedWalker(walker, _NOTHING, 0, 0)


def resume(context: openmm.Context, stored: Checkpoint, seed: int, team: Team) -> SavedWalker:
    """A walker that is new, or back from retirement, starts where one of the others stands."""
    running, rank = stored.info.walkers, team.rank
    model = stored.saved_walkers[rank % running]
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
    if rank < len(stored.saved_walkers):
        saved = stored.saved_walkers[rank]
    else:
        saved = SavedWalker(Walker.start(stored.rules.grid, moves), _NOTHING, 0, 0)
    if rank >= running:
        saved.walker.state = model.walker.state
        saved.walker.crossings.seen = [0] * len(saved.walker.crossings.seen)
    return saved


def adopt_parameters(context: openmm.Context, stored: Checkpoint) -> list[str]:
    """A script that resumes may skip the lines that set a parameter, as it may skip its equilibration.

    So one that stands at its default takes the run's value. Returns a sentence for each.
    """
    defaults = {
        force.getGlobalParameterName(index): force.getGlobalParameterDefaultValue(index)
        for force in context.getSystem().getForces()
        if hasattr(force, "getNumGlobalParameters")
        for index in range(force.getNumGlobalParameters())
    }
    adopted = []
    for name, value in identity.parameters_in(stored.info.identity).items():
        if name in defaults and context.getParameter(name) == defaults[name] and comparable(defaults[name]) != value:
            context.setParameter(name, value)
            adopted.append(f"the parameter {name} keeps the run's value of {value}, not its default")
    return adopted


def undo_late_changes(context: openmm.Context, stored: Checkpoint) -> None:
    """A script may have set a parameter after its last sample, and the last checkpoint holds that value."""
    for name, value in identity.parameters_in(stored.info.identity).items():
        if comparable(context.getParameter(name)) != value:
            context.setParameter(name, value)


def settle_for_new_team(stored: Checkpoint, folder: Path, team: Team) -> None:
    """Walkers update together, so all must start with no samples pending. These count, but move no θ."""
    for index, saved in enumerate(stored.saved_walkers[: stored.info.walkers]):
        engine = Engine(stored.rules, stored.shared, saved.walker, Alone(), None)
        saved.walker, tail = engine.settled(saved.walker)
        if tail is None:
            continue
        if team.rank == 0:
            file = stored.sample_file(folder, index)
            file.open()
            file.append(tail)
            file.sync()
            file.close()
        saved.stored, saved.checksum = saved.stored + len(tail), zlib.crc32(tail.tobytes(), saved.checksum)
    wait_for_all(team)
