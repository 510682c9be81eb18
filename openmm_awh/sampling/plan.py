"""From a Context, coordinates and options to the fixed rules of a run. Nothing is changed or run here."""

import importlib.metadata
import platform
from dataclasses import dataclass
from typing import Any

import numpy as np
import openmm

from ..coordinates.base import Setup
from ..coordinates.ensemble import Ensemble
from ..coordinates.hamiltonian import Hamiltonian
from ..coordinates.observables import VOLUME, read_observables, units_of
from ..coordinates.probe import runs_on_host
from ..coordinates.umbrella import Umbrella
from ..core.adaptation import Adaptation, Rules
from ..core.logspace import Array
from ..core.records import record_type
from ..core.stage import first_stage
from ..core.target import make_target
from ..core.team import Team
from ..errors import InputError
from ..results.evidence import RunInfo
from ..storage.checkpoint import Checkpoint
from ..storage.starting_bias import read_start
from . import identity
from .dynamics import machine
from .options import Options

_SMALL_SYSTEM = 200  # particles
_TRUST = 16  # how much smaller the first updates are when a bias is given


def as_list(coordinates: Any) -> list[Any]:
    coordinates = list(coordinates) if isinstance(coordinates, list | tuple) else [coordinates]
    if not coordinates or not all(hasattr(coordinate, "build") for coordinate in coordinates):
        raise InputError(
            "coordinates is an Umbrella, States or Alchemical, or a list of one to four of them. "
            "A Torsion or a Distance goes inside an Umbrella."
        )
    return coordinates


@dataclass
class Plan:
    ensemble: Ensemble
    hamiltonian: Hamiltonian
    readers: list[Any]
    rules: Rules
    shared: Adaptation
    info: RunInfo
    identity: dict[str, Any]
    choices: dict[str, float]

    @property
    def bytes_per_sample(self) -> int:
        return record_type(self.rules.grid, len(self.rules.observables)).itemsize


def make_plan(
    context: openmm.Context, coordinates: list[Any], options: Options, team: Team, stored: Checkpoint | None
) -> Plan:
    choices = dict(stored.choices) if stored else {}

    def agree(name: str, value: float) -> float:
        if name not in choices:
            choices[name] = float(team.sum(np.array([value * (team.rank == 0)], float))[0])
        return choices[name]

    ensemble = Ensemble(context, options.temperature)
    n_umbrellas = sum(isinstance(coordinate, Umbrella) for coordinate in coordinates)
    setup = Setup(context, ensemble.temperature, n_umbrellas, stored is not None, agree)
    common = identity.system_identity(setup.system) | {
        "the temperature": ensemble.temperature,
        "the number of coordinates": len(coordinates),
    }
    identity.check_team_agrees(common, team)
    convolved = {"auto": None, "convolved": True, "umbrella": False}[options.potential]
    hamiltonian = Hamiltonian(setup, ensemble, coordinates, convolved)
    observables = _observables(options, hamiltonian, ensemble)
    readers = read_observables(observables, setup, hamiltonian.physical_groups)
    interval = int(options.interval or agree("interval", _default_interval(context, hamiltonian)))
    per_update = int(options.samples_per_update or agree("samples_per_update", _default_update(hamiltonian)))
    rules, shared = _first_bias(setup, hamiltonian, options, per_update, tuple(observables), stored)
    info = RunInfo(
        temperature=hamiltonian.temperature,
        interval=interval,
        time_step=ensemble.integrator.getStepSize()._value,
        tolerance=options.in_kt("tolerance", setup.kt, setup.temperature),
        trajectory_interval=_trajectory_interval(options, interval),
        walkers=team.size,
        observable_units=units_of(observables),
    )
    common |= identity.rules_identity(rules, [part.definition for part in hamiltonian.parts]) | {
        "interval": interval,
        "the integrator": type(ensemble.integrator).__name__,
        "the time step": None if "Variable" in type(ensemble.integrator).__name__ else info.time_step,
        "the trajectory": options.trajectory and f"{options.trajectory} every {info.trajectory_interval} steps",
        "target": _target_identity(options),
    }
    identity.check_team_agrees(common | {"the step count": 0 if stored else context.getStepCount()}, team)
    info.settings = _settings(context, options, common, choices) | _fixed_parameters(context, hamiltonian)
    return Plan(ensemble, hamiltonian, readers, rules, shared, info, common, choices)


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


def _default_interval(context: openmm.Context, hamiltonian: Hamiltonian) -> int:
    """Fixed by rule and not by timing, so that a seeded run repeats. A GPU waits at every sample."""
    is_small = context.getSystem().getNumParticles() <= _SMALL_SYSTEM
    if hamiltonian.grid.umbrellas and not hamiltonian.convolved:
        return 10 if runs_on_host(context) else 25  # the springs travel about one width for each move
    if not runs_on_host(context):
        return 100
    has_cheap_states = hamiltonian.ladders and all(ladder.energies for ladder in hamiltonian.ladders)
    return 20 if is_small or has_cheap_states else 50


def _default_update(hamiltonian: Hamiltonian) -> int:
    return 100 if hamiltonian.grid.umbrellas else 10


def _trajectory_interval(options: Options, interval: int) -> int | None:
    if not options.trajectory:
        return None
    if options.trajectory_interval and options.trajectory_interval % interval:
        raise InputError(f"trajectory_interval must be a multiple of interval ({interval}), so frames have weights.")
    return options.trajectory_interval or interval * max(1, 1000 // interval)


def _first_bias(
    setup: Setup,
    hamiltonian: Hamiltonian,
    options: Options,
    per_update: int,
    observables: tuple[str, ...],
    stored: Checkpoint | None,
) -> tuple[Rules, Adaptation]:
    grid = hamiltonian.grid
    cutoff = options.in_kt("target_cutoff", setup.kt, setup.temperature)
    free_energy: Array = np.zeros(grid.size)
    target, weight = options.target, options.initial_weight
    if options.start_from is not None and stored is None:
        free_energy, weights = read_start(options.start_from, grid, hamiltonian.temperature)
        if weights is not None and isinstance(target, str) and target.lower() == "auto" and cutoff is None:
            target = weights
    made = make_target(grid, target, cutoff, options.target_scaling, options.target_metric)
    rules = Rules(grid, stored.rules.target if stored else made, per_update, hamiltonian.convolved, None, observables)
    if options.start_from is not None and weight is None:
        weight = _TRUST * first_stage(grid, made.allowed(grid), True, None).size
    stage = first_stage(grid, made.allowed(grid), options.initial_stage, weight)
    return rules, stored.shared if stored else Adaptation.start(rules, stage, free_energy)


def _target_identity(options: Options) -> str:
    named = isinstance(options.target, str)
    kind = options.target.lower() if named else f"weights {identity.digest(np.ravel(options.target).tolist())}"
    details = {name: getattr(options, f"target_{name}") for name in ("scaling", "metric")}
    cutoff = options.in_kt("target_cutoff", 1.0, 300.0)
    details["cutoff"] = None if cutoff is None else f"{cutoff:.6g}"
    return ", ".join([kind, *(f"{name} {value}" for name, value in details.items() if value is not None)])


def _settings(context: openmm.Context, options: Options, common: dict, choices: dict) -> dict[str, Any]:
    integrator = context.getIntegrator()
    settings = {key.removeprefix("the "): value for key, value in common.items() if value is not None}
    settings |= {name: value for name, value in choices.items() if name.startswith("force constant")}
    if hasattr(integrator, "getFriction"):
        settings["friction"] = str(integrator.getFriction())
    if hasattr(integrator, "getRandomNumberSeed"):
        settings["integrator's seed"] = integrator.getRandomNumberSeed()
    for name in ("initial_stage", "initial_weight", "start_from", "tolerance"):
        if getattr(options, name) is not None:
            settings[name] = str(getattr(options, name))
    return (
        settings
        | machine(context)
        | {"openmm_awh": version(), "NumPy": np.__version__, "Python": platform.python_version()}
    )


def _fixed_parameters(context: openmm.Context, hamiltonian: Hamiltonian) -> dict[str, float]:
    """The System holds only their defaults. The thermostat's and the barostat's temperature has its own entry."""
    current = dict(context.getParameters())
    return {f"parameter {n}": current[n] for n in current if n not in hamiltonian.varied and "Temperature" not in n}


def version() -> str:
    try:
        return importlib.metadata.version("openmm-awh")
    except importlib.metadata.PackageNotFoundError:
        return "not installed"
