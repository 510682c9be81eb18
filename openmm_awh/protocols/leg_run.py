"""One leg made ready: its checks, its platform and walkers, and their launch."""

import dataclasses
import math
import secrets
import zlib
from functools import cached_property
from pathlib import Path
from typing import Any

import openmm

from ..building.preparation import make_context
from ..building.stages import held_atoms
from ..building.stored_system import with_stored_system
from ..coordinates.frame import Frame
from ..coordinates.umbrella import DEFAULT_RANGE, Umbrella
from ..core.team import Alone
from ..errors import InputError
from ..inputs.molecules import MOLECULE, Start
from ..inputs.settings import Md
from ..inputs.summary import what_will_run
from ..results.identity import digest
from ..sampling import devices, identity
from ..sampling.definition import Provenance, define_run
from ..sampling.intervals import interval_on_gpu
from ..sampling.options import Options
from ..sampling.processes import run_in_processes
from ..settings import Duration
from ..storage.checkpoint import Checkpoint
from ..storage.equilibration_file import EquilibrationFile
from ..storage.folder import SYSTEM
from ..storage.newest import newest_checkpoint
from .description import Description
from .equilibration import Equilibration
from .leg import Leg
from .progress import say
from .walk import Walk

_MOST_DEFAULT_WALKERS = 8
_FEWEST_SAMPLES = 5000  # in a run of the default length, so that one with a GPU's long interval can converge
_SETTLING_STEPS = 250  # for walkers that start from the end of the first one's equilibration


class LegRun:
    def __init__(self, leg: Leg, description: Description) -> None:
        """Makes every check of the leg that needs no simulation. The folder is only read."""
        self.description, self.md = description, description.md
        self.folder: Path = description.awh.output
        self._choice = leg.choice
        stored = self._stored()
        self._resumes = stored is not None
        if stored and self._choice and stored.info.leg:
            leg, self._choice = self._choice.leg_with(stored.info.leg.chosen), None
        if stored:
            leg = dataclasses.replace(leg, molecules=with_stored_system(leg.molecules, self.md, self.folder / SYSTEM))
        self.leg, self.resumes = leg, stored is not None
        self._define(stored)

    @cached_property
    def platform(self) -> str:
        molecules = self.leg.molecules
        return self.description.layout.platform or devices.choose_platform(molecules.system, molecules.positions)

    @cached_property
    def walkers(self) -> int:
        wanted, communicator = self.description.layout.walkers, self.description.awh.communicator
        if communicator is None:
            return wanted or (_fastest_walkers(self.platform) if self.leg.default_length else 1)
        if wanted not in (None, communicator.Get_size()):
            raise InputError(f"Under MPI each of the {communicator.Get_size()} ranks is a walker. Leave out walkers.")
        return communicator.Get_size()

    @property
    def steps(self) -> int:
        """Of each walker."""
        if self.description.layout.steps is not None:
            return self.description.layout.steps.in_steps(self.md.time_step)
        if self.leg.default_length is None:
            raise InputError("How long should the run be? Give steps.")
        steps = self.leg.default_length / self.md.time_step
        if self._has_gpus_interval:
            steps = max(steps, _FEWEST_SAMPLES * self.interval)
        return round(steps / self.walkers)

    @property
    def interval(self) -> int:
        """The checks are made on Reference, whose default is not that of a GPU."""
        if self._has_gpus_interval and not self._resumes:
            particles, frames = len(self.leg.molecules.positions), self.description.awh.trajectory_interval
            return interval_on_gpu(particles, self.definition.hamiltonian, frames, self.md.time_step)
        return self.definition.info.interval

    @property
    def _has_gpus_interval(self) -> bool:
        return self.description.awh.interval is None and self.platform not in ("Reference", "CPU")

    @property
    def setup(self) -> dict[str, str]:
        """What will be simulated: a sentence for each label."""
        sources = self.leg.molecules.sources
        built = {key: text for key, text in sources.items() if key.startswith(MOLECULE)}
        built |= {key: sources[key] for key in ("protein", "solvent", "water") if key in sources}
        restraints = self.definition.restraints.in_words
        return built | self._as_read | self.leg.setup | restraints | {"equilibration": self._equilibration_in_words}

    @cached_property
    def _as_read(self) -> dict[str, str]:
        return what_will_run(self.leg.molecules, self.md)

    @cached_property
    def _equilibration_in_words(self) -> str:
        return self.equilibration.in_words(self._context_for_checks(), self.walkers)

    def settle_choice(self, is_first_walker: bool) -> None:
        """All walkers call this together."""
        if self._choice is None:
            return
        _ = self.setup  # of the input, before the equilibration moves it
        made = self._choose() if is_first_walker else None
        if self.description.awh.communicator is not None:
            made = self.description.awh.communicator.bcast(made)
        assert made
        chosen, start = made
        leg = self._choice.leg_with(chosen)
        leg.molecules.system.setDefaultPeriodicBoxVectors(*start.box)
        self.leg = dataclasses.replace(leg, molecules=dataclasses.replace(leg.molecules, positions=start.positions))
        self.md, self._choice = _already_equilibrated(self.md), None
        self._define(None)

    def run(self, deadline: float = math.inf, **options: Any) -> int:
        """Returns the outcome of a `Walk`. The `options` take the place of the description's."""
        stored, communicator = self._stored(), self.description.awh.communicator
        seed = stored.info.settings["seed"] if stored and self._options.seed is None else self._options.seed
        terms = self.leg.terms(self.definition.rules.grid.axes[0]) if self.leg.terms else None
        walk = Walk(
            self.leg.name,
            self.leg.molecules,
            self.leg.coordinates,
            self.leg.starts,
            self.equilibration,
            self._fingerprint,
            dataclasses.replace(self._options, seed=seed, **options),
            dataclasses.replace(self._provenance, terms=terms, setup=self.setup, choices=self.equilibration.ranges),
            self.platform,
            self.steps,
            deadline,
            resumes=stored is not None,
            shows_progress=self.description.layout.progress,
        )
        is_alone_in_process = communicator is not None or self.walkers == 1
        return walk(communicator) if is_alone_in_process else run_in_processes(walk, self.walkers)

    @property
    def _options(self) -> Options:
        options = self.description.awh
        observables = self.leg.observables | dict(options.observables or {})
        return dataclasses.replace(
            options, observables=observables, restraints=(*self.leg.restraints, *options.restraints)
        )

    @property
    def _fingerprint(self) -> str:
        """Of all that decides the equilibration."""
        known, leg = self.definition.info.identity, self.leg
        starts = [zlib.crc32(each.tobytes()) for each in (leg.molecules.positions, *(s.positions for s in leg.starts))]
        layout = [self.description.awh.seed, self.walkers if leg.spread else None]
        return digest([known.system, known.ensemble, vars(identity.of_settings(self.md)), starts, layout])

    @property
    def _provenance(self) -> Provenance:
        description, molecules = self.description, self.leg.molecules
        record = description.record | molecules.sources
        return Provenance(molecules.topology, description.identity, record, notes=self.leg.notes)

    def _stored(self) -> Checkpoint | None:
        found = newest_checkpoint(self.folder) if self.description.awh.resume and self.folder.is_dir() else None
        return found.checkpoint if found else None

    def _context_for_checks(self) -> openmm.Context:
        return make_context(self.leg.molecules, self.md, "Reference", {}, 0, *self.leg.starts[:1])

    def _define(self, stored: Checkpoint | None) -> None:
        leg, options, provenance = self.leg, self._options, dataclasses.replace(self._provenance, will_steer=True)
        self.definition = define_run(self._context_for_checks(), leg.coordinates, options, provenance, Alone(), stored)
        if leg.terms:
            leg.terms(self.definition.rules.grid.axes[0])  # to refuse now a path that the terms cannot use
        if len(leg.starts) > self.walkers and not stored:
            raise InputError(f"Some of the {len(leg.starts)} starts would be ignored. Set walkers to at least that.")
        self.equilibration = Equilibration(
            self.md,
            held_atoms(leg.molecules, self.md),
            [coordinate for coordinate in leg.coordinates if isinstance(coordinate, Umbrella)],
            list(options.restraints),
            {name: value for name, value in self.definition.choices.items() if name.startswith(DEFAULT_RANGE)},
            leg.spread,
        )

    def _choose(self) -> tuple[dict[str, Any], Start]:
        assert self._choice
        if self.description.layout.progress:
            say(f"{self.leg.name}: equilibrating, to choose {self._choice.what}")
        seed = secrets.randbits(30) if self._options.seed is None else self._options.seed
        properties = devices.platform_properties(self.platform, 0, 1)
        context = make_context(self.leg.molecules, self.md, self.platform, properties, seed)
        file = EquilibrationFile(self.folder, "choice", self._fingerprint, self._options.checkpoint_interval)
        self.equilibration.run(context, seed, lambda: False, file)
        chosen = self._choice.choose(context)
        return chosen, Start(Frame(context).positions, Frame(context).box)


def _already_equilibrated(md: Md) -> Md:
    return dataclasses.replace(
        md, minimize=False, staged=False, equilibration=Duration(min(_SETTLING_STEPS, md.equilibration_steps))
    )


def _fastest_walkers(platform: str) -> int:
    if platform in ("Reference", "CPU"):
        return min(devices.cores(), _MOST_DEFAULT_WALKERS)
    return max(1, devices.count_devices(platform))
