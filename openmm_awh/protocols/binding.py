"""The standard free energy of binding, by decoupling the ligand in its site and in water."""

import copy
import dataclasses
import json
import math
import secrets
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..coordinates.base import Frame
from ..errors import InputError
from ..results.cycle import Cycle
from ..sampling import devices
from ..sampling.options import Options
from ..sampling.teams import team_of
from ..storage.archive import FORMAT_VERSION
from ..storage.checkpoint import newest_checkpoint
from ..storage.folder import CYCLE, check_usable, remove_run, take_lock, write_text
from ..storage.loading import load
from ..units import BOLTZMANN
from . import legs
from .complex import Complex, Request
from .files import read_molecules
from .preparation import equilibrate, make_context, with_barostat
from .restraints import Restraint
from .settings import Settings, alchemical_defaults, names_of
from .task import Task, say

_LEGS = ("complex", "solvent")
_AS_GIVEN = {"time_step": 0.002, "hydrogen_mass": None}  # a serialized System keeps its hydrogens


def binding(topology: Any, coordinates: Any = None, *, ligand: Any, output: Any, **settings: Any) -> Cycle:
    """The standard (1 M) free energy of binding of a parameterised complex, with every term of the cycle.

    Parameters
    ----------
    topology, coordinates, forcefield, system
        The complex in water, or in vacuum, as in a job file's [system] table.
    ligand
        Atom indices, or a selection in MDTraj's language.
    restraint
        "boresch", or "distance" for a flat-bottomed one between the centres of the site and the ligand.
    anchors
        For Boresch: three atoms of the receptor, then three of the ligand. Chosen for you by default.
    site, radius
        The receptor's atoms around the ligand, and where the distance restraint's wall begins.
    stiffness
        A factor on the restraint's force constants.
    symmetry
        The number of equivalent poses of which the run samples only one. It adds −kT ln(symmetry).
    counter_ion, allow_net_charge, states
        As for `Alchemical`, in both legs.
    solvent_topology, solvent_coordinates, solvent_ligand
        The ligand in water. By default it is built from the complex's own ligand and water.
    settings
        As for `hydration`. `steps` is for each leg, and `tolerance` for their sum.
    """
    calculation = Binding(topology, coordinates, ligand=ligand, output=output, **settings)
    calculation.run()
    return load(calculation.folder)


class Binding:
    def __init__(
        self,
        topology: Any,
        coordinates: Any = None,
        forcefield: Sequence[Any] = (),
        system: Any = None,
        **keywords: Any,
    ) -> None:
        """Makes every check that needs no simulation."""
        if keywords.get("ligand") is None or keywords.get("output") is None:
            raise InputError('A binding calculation needs an output, and a ligand such as "resname LIG".')
        self._began = time.time()
        request = Request(**{key: value for key in names_of(Request) if (value := keywords.pop(key, None)) is not None})
        self.settings = Settings.of(keywords, alchemical_defaults(keywords) | (_AS_GIVEN if system else {}))
        self._options, md = Options.of(self.settings.awh), self.settings.md
        self.folder: Path = self._options.output
        if self._options.start_from:
            raise InputError("start_from is for single runs; the two legs of a binding calculation differ.")
        molecules = read_molecules(md, topology, coordinates, forcefield, system)
        with_barostat(molecules, md, required=False)
        self._complex = Complex(molecules, request)
        self._starting_task()
        solvent = legs.solvent_leg(self._complex, self._leg_settings("solvent"), forcefield)
        self._solvent = {"solvent": solvent} if solvent else {}
        self._state: dict[str, Any] = {"format": FORMAT_VERSION, "legs": ["complex", *self._solvent]}
        self._team = team_of(self._options.communicator)

    def tasks(self) -> list[Task]:
        return [self._starting_task(), *self._solvent.values()]

    def run(self) -> bool:
        """Returns whether it ran to its end, rather than out of time."""
        is_first, options = self._team.rank == 0, self._options
        if is_first:
            check_usable(self.folder, options.resume, options.overwrite)
            if not (self.folder / CYCLE).exists() and (self.folder / "checkpoint.zip").exists() and options.resume:
                raise InputError(f"{self.folder} holds a run that is not a binding calculation. Choose another output.")
        lock = take_lock(self.folder) if is_first else None
        try:
            tasks = self._solvent | {"complex": self._prepare_complex()}
            for task in tasks.values():
                task.began = self._began
            if not (self._stored_shares() or all(task.run() for task in tasks.values())):
                return False
            return self._refine(tasks) if options.tolerance and len(tasks) > 1 else True
        finally:
            if lock:
                lock.release()

    def _leg_settings(self, name: str) -> Settings:
        awh = self.settings.awh | {"output": self.folder / name, "resume": True, "overwrite": False}
        return Settings(copy.copy(self.settings.md), self.settings.layout, awh)

    def _complex_task(self, restraint: Restraint) -> Task:
        return legs.complex_leg(self._complex, restraint, self._leg_settings("complex"))

    def _starting_task(self) -> Task:
        """With the restraint that the starting positions would give."""
        return self._complex_task(self._complex.restraint(self._complex.starting_frames(), self.settings.md.time_step))

    def _prepare_complex(self) -> Task:
        """The first walker chooses the restraint, once for the whole calculation, and hands it on."""
        prepared = self._first_walker_prepares() if self._team.rank == 0 else None
        if self._options.communicator is not None:
            prepared = self._options.communicator.bcast(prepared)
        assert prepared
        restraint, start, self._state = prepared
        task = self._complex_task(restraint)
        if start:
            task.molecules = dataclasses.replace(task.molecules, positions=start[0])
            task.molecules.system.setDefaultPeriodicBoxVectors(*start[1])
            task.settings.md.minimize, task.settings.md.equilibration = (
                False,
                min(250, self.settings.md.equilibration),
            )
        return task

    def _first_walker_prepares(self) -> tuple[Restraint, Any, dict[str, Any]]:
        if self._options.overwrite:
            for folder in (*(self.folder / leg for leg in _LEGS), self.folder):
                remove_run(folder)
        found = newest_checkpoint(self.folder / "complex")
        if found:
            restraint, start = Restraint(**found.checkpoint.info.protocol["restraint"]), None
            self._complex.check_same(restraint)
        else:
            restraint, start = self._equilibrated_restraint()
        try:
            shares = json.loads((self.folder / CYCLE).read_text(encoding="utf-8"))["shares"] if found else None
        except (OSError, ValueError, KeyError):
            shares = None
        self._write_state(shares)
        return restraint, start, self._state

    def _equilibrated_restraint(self) -> tuple[Restraint, Any]:
        molecules, md, layout = self._complex.molecules, self.settings.md, self.settings.layout
        platform = layout.platform or devices.choose_platform(molecules.system, molecules.positions)
        if layout.progress:
            say(f"binding: equilibrating the complex on {platform}, to choose its restraint")
        seed = secrets.randbits(30) if self._options.seed is None else self._options.seed
        context = make_context(molecules, md, platform, devices.platform_properties(platform, 0, 1), seed)
        equilibrate(context, md, [], seed, lambda: False)
        restraint = self._complex.restraint(self._complex.watch(context, md), md.time_step)
        return restraint, (Frame(context).positions, Frame(context).box)

    def _write_state(self, shares: dict[str, float] | None) -> None:
        self._state["shares"] = shares
        if self._team.rank == 0:
            write_text(self.folder / CYCLE, json.dumps(self._state) + "\n")

    def _stored_shares(self) -> dict[str, float] | None:
        return self._state["shares"] if self._options.tolerance else None

    def _refine(self, tasks: dict[str, Task]) -> bool:
        """Each leg has met the whole tolerance. Now each gets the share of the variance that makes the total
        cheapest: in proportion to its error times the root of what that has cost."""
        results = {name: load(task.folder) for name, task in tasks.items()}
        self._team.sum(np.zeros(1))  # no leg may go on while a walker still reads it
        md = self.settings.md
        tolerance = self._options.in_kt("tolerance", BOLTZMANN * md.temperature, md.temperature) or 0.0
        errors = {name: result.delta_g().error for name, result in results.items()}
        is_met = all(r.converged for r in results.values()) and math.hypot(*errors.values()) <= tolerance
        if is_met or not (self._stored_shares() or math.isfinite(sum(errors.values()))):
            return True
        if not self._stored_shares():
            needs = {n: errors[n] * math.sqrt(results[n].samples * len(tasks[n].molecules.positions)) for n in tasks}
            self._write_state({name: need / sum(needs.values()) for name, need in needs.items()})
        for name, task in tasks.items():
            task.settings.awh["tolerance"] = f"{tolerance * math.sqrt(self._state['shares'][name])!r} kT"
        return all(task.run() for task in tasks.values())
