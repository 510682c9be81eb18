"""From a Context, coordinates and options to all that is fixed about a run. Nothing is changed or run here."""

import dataclasses
import importlib.metadata
import platform
import secrets
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import openmm
from openmm import app

from ..coordinates.base import Ladder, Setup
from ..coordinates.ensemble import Ensemble
from ..coordinates.frame import Frame
from ..coordinates.hamiltonian import Hamiltonian
from ..coordinates.observables import VOLUME, read_observables, units_of
from ..coordinates.umbrella import Umbrella
from ..core.adaptation import Adaptation, Rules
from ..core.stage import first_stage
from ..core.target import make_target
from ..core.team import Team, from_first_walker
from ..errors import InputError
from ..results.identity import Identity, comparable, digest, grid_identity
from ..results.run_data import RunInfo
from ..results.terms import LegTerms
from ..storage.checkpoint import Checkpoint
from ..storage.starting_bias import read_start
from ..units import BOLTZMANN
from . import identity, intervals
from .dynamics import machine
from .options import Options
from .restraining import RunRestraints

_TRUST = 16  # how much smaller the first updates are when a bias is given
_LONGEST_DEFINITION = 80  # characters; a longer one is kept as its digest


@dataclass(frozen=True)
class Provenance:
    """What only the caller knows about a run. A protocol gives all of it, and a Simulation its topology."""

    topology: app.Topology | None = None
    identity: Identity = field(default_factory=Identity)
    settings: dict[str, Any] = field(default_factory=dict)
    setup: dict[str, str] = field(default_factory=dict)
    terms: LegTerms | None = None
    notes: tuple[str, ...] = ()
    choices: dict[str, float] = field(default_factory=dict)  # defaults that it has settled already
    will_steer: bool = False  # these are the checks before an equilibration


@dataclass
class RunDefinition:
    ensemble: Ensemble
    hamiltonian: Hamiltonian
    restraints: RunRestraints
    readers: list[Callable[[Frame], float]]  # of the observables
    rules: Rules
    shared: Adaptation
    info: RunInfo
    seed: int
    choices: dict[str, float]  # the defaults that were settled at the start, and hold for the whole run

    @property
    def bytes_per_sample(self) -> int:
        return self.rules.record_type.itemsize


def as_list(coordinates: Any) -> list[Any]:
    coordinates = list(coordinates) if isinstance(coordinates, list | tuple) else [coordinates]
    if not coordinates or not all(hasattr(coordinate, "build") for coordinate in coordinates):
        raise InputError(
            "coordinates is an Umbrella, States or Alchemical, or a list of one to four of them. "
            "A Torsion or a Distance goes inside an Umbrella."
        )
    return coordinates


def choose_seed(options: Options, stored: Checkpoint | None, team: Team) -> int:
    if options.seed is not None:
        return options.seed
    return stored.info.settings["seed"] if stored else int(from_first_walker(team, secrets.randbits(31)))


def define_run(
    context: openmm.Context,
    coordinates: list[Any],
    options: Options,
    provenance: Provenance,
    team: Team,
    stored: Checkpoint | None,
) -> RunDefinition:
    """With a `stored` run, this refuses whatever could not go on from it."""
    choices = dict(stored.choices if stored else provenance.choices)

    def agree(name: str, value: float) -> float:
        if name not in choices:
            choices[name] = from_first_walker(team, value)
        return choices[name]

    ensemble = Ensemble(context, options.temperature)
    n_umbrellas = sum(isinstance(coordinate, Umbrella) for coordinate in coordinates)
    setup = Setup(context, ensemble.temperature, n_umbrellas, stored is not None, agree, provenance.will_steer)
    live = Identity(identity.of_system(setup.system), {"the temperature": ensemble.temperature})
    # Before the coordinates are built, for which the walkers must make the same calls.
    identity.check_team_agrees(live.fixed | {"the number of coordinates": len(coordinates)}, team)
    convolved = {"auto": None, "convolved": True, "umbrella": False}[options.potential]
    hamiltonian = Hamiltonian(setup, ensemble, coordinates, convolved)
    restraints = RunRestraints(options.restraints, setup, hamiltonian)
    observables = _observables(options, hamiltonian, ensemble) | restraints.observables
    readers = read_observables(observables, setup, hamiltonian.physical_groups)
    used = _as_used(options, setup, ensemble, hamiltonian)
    used["seed"] = choose_seed(options, stored, team)
    rules, shared = _first_bias(hamiltonian, options, used, tuple(observables), stored)

    live |= Identity(
        identity.of_parameters(context, hamiltonian.varied) | restraints.identity, harmless=machine(context)
    )
    live |= identity.of_integrator(ensemble.integrator) | identity.of_observables(observables)
    live |= _of_coordinates(hamiltonian) | identity.of_settings(dataclasses.replace(options, **used))
    identity.check_team_agrees(live.fixed | {"the step count": 0 if stored else context.getStepCount()}, team)
    info = RunInfo(
        temperature=hamiltonian.temperature,
        interval=used["interval"],
        time_step=ensemble.integrator.getStepSize()._value,
        tolerance=options.tolerance.in_kt(setup.temperature) if options.tolerance else None,
        trajectory_interval=used["trajectory_interval"],
        walkers=team.size,
        observable_units=units_of(observables),
        settings=_record(live, ensemble, options, rules) | provenance.settings,
        identity=provenance.identity | live,
        leg=provenance.terms,
        setup=provenance.setup | restraints.in_words,
        funnel=restraints.funnel,
        unaccounted_restraints=restraints.unaccounted,
        notes=list(provenance.notes),
    )
    if stored:
        identity.check_resumable(stored.info.identity, info.identity, options.output)
    return RunDefinition(ensemble, hamiltonian, restraints, readers, rules, shared, info, used["seed"], choices)


def _observables(options: Options, hamiltonian: Hamiltonian, ensemble: Ensemble) -> dict[str, Any]:
    observables = dict(options.observables or {})
    for ladder in hamiltonian.ladders:
        observables = ladder.observables | observables
    if ensemble.barostat is not None:
        observables.setdefault("volume", VOLUME)
    for axis in hamiltonian.grid.axes:
        if axis.name in observables:
            raise InputError(f"'{axis.name}' names both a coordinate and an observable. Rename one.")
    return observables


def _as_used(options: Options, setup: Setup, ensemble: Ensemble, hamiltonian: Hamiltonian) -> dict[str, Any]:
    """The options whose default or unit depends on the Context: in steps, samples and kT."""
    began_with_bias = setup.agree("start_from is given", options.start_from is not None)
    if options.start_from is not None and not began_with_bias:
        raise InputError(
            "start_from would be ignored, because the run that is resumed has a bias of its own. Leave it out, or "
            "begin a new run in another folder."
        )
    if options.interval:
        interval = intervals.whole_steps(options.interval, ensemble.integrator, "interval")
    else:
        default = intervals.default_interval(setup.context, hamiltonian, options.trajectory_interval)
        interval = int(setup.agree("interval", default))
    per_update = options.samples_per_update or int(
        setup.agree("samples_per_update", intervals.default_samples_per_update(hamiltonian))
    )
    frames = intervals.frame_interval(options.trajectory_interval, interval, ensemble.integrator)
    return {
        "interval": interval,
        "samples_per_update": per_update,
        "trajectory_interval": frames if options.trajectory else None,
        "potential": "convolved" if hamiltonian.convolved else "umbrella",
        "target": options.target if isinstance(options.target, str) else np.ravel(options.target).astype(float),
        "target_cutoff": options.target_cutoff.in_kt(setup.temperature) if options.target_cutoff else None,
    }


def _first_bias(
    hamiltonian: Hamiltonian,
    options: Options,
    used: dict[str, Any],
    observables: tuple[str, ...],
    stored: Checkpoint | None,
) -> tuple[Rules, Adaptation]:
    grid, cutoff = hamiltonian.grid, used["target_cutoff"]
    free_energy = hamiltonian.guess
    target, weight = options.target, options.initial_weight
    if options.start_from is not None and stored is None:
        free_energy, weights = read_start(options.start_from, grid, hamiltonian.temperature)
        if weights is not None and isinstance(target, str) and target == "auto" and cutoff is None:
            target = weights
    made = make_target(grid, target, cutoff, options.target_scaling, options.target_metric)
    kept = stored.rules.target if stored else made
    keeps_slopes = stored.rules.keeps_slopes if stored else True
    rules = Rules(grid, kept, used["samples_per_update"], hamiltonian.convolved, None, observables, keeps_slopes)
    if options.start_from is not None and weight is None:
        weight = _TRUST * first_stage(grid, made.allowed(grid), True, None).size
    stage = first_stage(grid, made.allowed(grid), options.initial_stage, weight)
    return rules, stored.shared if stored else Adaptation.start(rules, stage, free_energy)


def _of_coordinates(hamiltonian: Hamiltonian) -> Identity:
    found = Identity()
    for number, part in enumerate(hamiltonian.parts, start=1):
        if isinstance(part, Ladder) and part.settings:
            found |= identity.of_settings(part.settings, f"{{}} of coordinate {number}")
        is_short = len(part.definition) < _LONGEST_DEFINITION
        found.ensemble[f"the definition of coordinate {number}"] = (
            part.definition if is_short else digest(part.definition)
        )
    return found | Identity(ensemble=grid_identity(hamiltonian.grid))


def _record(live: Identity, ensemble: Ensemble, options: Options, rules: Rules) -> dict[str, Any]:
    """For run.json and the report."""
    entries = live.fixed | live.harmless | {"the time step": comparable(ensemble.integrator.getStepSize()._value)}
    record = {key.removeprefix("the "): value for key, value in entries.items() if value is not None}
    for axis in rules.grid.umbrellas:
        record[f"force constant of {axis.name}"] = axis.stiffness * BOLTZMANN * ensemble.temperature
    if hasattr(ensemble.integrator, "getFriction"):
        record["friction"] = str(ensemble.integrator.getFriction())
    for name in ("start_from", "tolerance"):
        if getattr(options, name) is not None:
            record[name] = str(getattr(options, name))
    return record | {"openmm_awh": version(), "NumPy": np.__version__, "Python": platform.python_version()}


def version() -> str:
    try:
        return importlib.metadata.version("openmm-awh")
    except importlib.metadata.PackageNotFoundError:
        return "not installed"
