"""Starting or resuming one walker: from its Context and folder to the objects of a live run."""

import math
import warnings
from dataclasses import dataclass
from typing import Any

import numpy as np
import openmm

from ..coordinates.hamiltonian import Hamiltonian
from ..coordinates.observables import check_same_in_all_states
from ..core.engine import Engine
from ..core.records import MemoryRecords
from ..core.team import Team
from ..errors import AWHWarning, RunError
from ..results.run_data import RunInfo
from ..storage.checkpoint import Checkpoint, Progress, SavedWalker
from . import dynamics, identity, resuming
from .definition import Provenance, RunDefinition, define_run
from .options import Options


@dataclass
class Started:
    definition: RunDefinition
    engine: Engine
    saved: SavedWalker
    checkpoint: Checkpoint  # of the live objects
    system_xml: str | None  # as the user gave it


def start(
    context: openmm.Context,
    coordinates: list[Any],
    options: Options,
    provenance: Provenance,
    team: Team,
    stored: Checkpoint | None,
) -> Started:
    """Adds AWH's forces to the Context, once every check of the input has passed."""
    adopted = []
    if stored:
        dynamics.fill_if_empty(context, stored.saved_walkers[0].dynamics)
        adopted = resuming.adopt_parameters(context, stored)
    definition = define_run(context, coordinates, options, provenance, team, stored)
    dynamics.say_if_machines_differ(context, team)
    hamiltonian, info = definition.hamiltonian, definition.info
    system_xml = identity.as_xml(context.getSystem()) if options.output and team.rank == 0 else None
    definition.restraints.install()
    hamiltonian.install()
    if stored:
        _carry_over(stored.info, info)
        state_changes(info, adopted + stored.info.identity.harmless_changes(info.identity), stored.info.steps, team)
        if stored.info.walkers != team.size:
            resuming.settle_for_new_team(stored, options.output, team)
        saved, progress = resuming.resume(context, stored, definition.seed, team), stored.progress
        resuming.undo_late_changes(context, stored)
    else:
        saved = resuming.begin(context, definition, definition.seed, team)
        progress = Progress(context.getStepCount(), context.getStepCount())
    hamiltonian.connect()
    engine = Engine(definition.rules, definition.shared, saved.walker, team, MemoryRecords())
    apply_bias(engine, hamiltonian, restoring=stored is not None)
    _check_start(context, engine, hamiltonian)
    if options.observables and hamiltonian.ladders and not stored:
        check_same_in_all_states(engine.rules.observables, definition.readers, hamiltonian.tour())
    others = stored.saved_walkers if stored else []
    checkpoint = Checkpoint(definition.rules, definition.shared, info, progress, definition.choices, others)
    return Started(definition, engine, saved, checkpoint, system_xml)


def apply_bias(engine: Engine, hamiltonian: Hamiltonian, restoring: bool = False) -> None:
    if engine.rules.convolved:
        hamiltonian.set_bias(engine.bias.spline)
    hamiltonian.apply(engine.walker.state, restoring)


def state_changes(info: RunInfo, changes: list[str], steps: int, team: Team) -> None:
    """Harmless ones: the first walker says them now, and the report does later."""
    if changes:
        info.changes.append(f"By step {steps:,}, {'; '.join(changes)}. The samples before and after count alike.")
        if team.rank == 0:
            warnings.warn(info.changes[-1], AWHWarning, stacklevel=2)


def _carry_over(stored: RunInfo, info: RunInfo) -> None:
    info.changes = list(stored.changes)
    info.setup = stored.setup or info.setup  # its box and energies are those of the start
    info.identity = stored.identity | info.identity  # a script may resume a job, and knows fewer settings


def _check_start(context: openmm.Context, engine: Engine, hamiltonian: Hamiltonian) -> None:
    grid, has_target = engine.rules.grid, np.isfinite(engine.shared.log_target)
    if not has_target[grid.by_state[grid.discrete_of[engine.walker.state]]].any():
        engine.walker.state = int(np.flatnonzero(has_target)[0])
        hamiltonian.apply(engine.walker.state)
    if not dynamics.is_sound(context, math.inf):
        raise RunError("The energy of the starting state is NaN or infinite. Set the positions, and minimise.")
    hamiltonian.check_energies()
    hamiltonian.check_during_run()
