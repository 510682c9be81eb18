"""Noticing what a script changes while AWH runs.

There are three depths. A glance at every sample sees a force or barostat come or go, and the System's own parameters.
A look at every update sees the thermostat, the time step and the umbrellas' parameters. A full comparison of the System
and the integrator takes as long as serializing them, so it comes before each checkpoint, and around a script's calls
while that is cheap.
"""

import time
from collections.abc import Callable, Iterable
from functools import partial
from typing import Any

import openmm

from ..coordinates.ensemble import Ensemble, active_integrator
from ..coordinates.hamiltonian import Hamiltonian
from ..results.identity import Identity, differences
from . import identity
from .intervals import has_fixed_step

_COST_SHARE = 1 / 500  # of the run's time, for the full comparisons that no checkpoint asks for
_FREE_SECONDS = 0.05  # so that a short run of a small System is compared at every call


class ChangeWatch:
    """Each check returns the changes that would mix two ensembles, in words."""

    def __init__(self, context: openmm.Context, ensemble: Ensemble, hamiltonian: Hamiltonian) -> None:
        self._context, self._ensemble, self._hamiltonian = context, ensemble, hamiltonian
        self._began, self._spent = time.monotonic(), 0.0
        self._readers = self._quick_readers()
        self._readings = [read() for read in self._readers.values()]
        self._varied = sorted(hamiltonian.varied)
        self._stepping = self._read_stepping()
        self._identity = self._read_identity()
        self.harmless: list[str] = []  # found by `compare`, for the caller to state and clear

    def glance(self) -> list[str]:
        readings = [read() for read in self._readers.values()]
        if readings != self._readings:
            named = differences(self._identity.system, identity.of_system(self._context.getSystem()))
            return named or differences(dict(zip(self._readers, self._readings)), dict(zip(self._readers, readings)))
        return self._moved(self._varied) if self._varied else []

    def look(self) -> list[str]:
        if self._ensemble.was_changed():
            return [f"the temperature is no longer {self._ensemble.temperature:g} K"]
        return self._moved(self._hamiltonian.applied) or differences(self._stepping, self._read_stepping())

    def compare(self) -> list[str]:
        now = self._read_identity()
        found = self._identity.obstacles_to_resuming(now)
        if not found:
            self.harmless += self._identity.harmless_changes(now)
            self._identity = now
        return found

    @property
    def integrator_now(self) -> Identity:
        return Identity(harmless=self._identity.harmless)

    @property
    def can_afford_to_compare(self) -> bool:
        return self._spent <= _FREE_SECONDS + _COST_SHARE * (time.monotonic() - self._began)

    def _moved(self, names: Iterable[str]) -> list[str]:
        get, applied = self._context.getParameter, self._hamiltonian.applied
        return [
            f"the parameter {name}, which AWH moves, was set to {get(name)}"
            for name in names
            if get(name) != applied[name]
        ]

    def _quick_readers(self) -> dict[str, Callable[[], Any]]:
        context, hamiltonian = self._context, self._hamiltonian
        readers = {"the number of forces": context.getSystem().getNumForces}
        for force in context.getSystem().getForces():
            if "Barostat" in type(force).__name__:
                readers[f"the frequency of the {type(force).__name__}"] = force.getFrequency
        moves_temperature = any("temperature" in ladder.states[0] for ladder in hamiltonian.ladders)
        for name in context.getParameters():
            if name not in hamiltonian.applied and not (moves_temperature and "Temperature" in name):
                readers[f"the parameter {name}"] = partial(context.getParameter, name)
        return readers

    def _read_stepping(self) -> dict[str, Any]:
        integrator = self._context.getIntegrator()
        is_compound = isinstance(integrator, openmm.CompoundIntegrator)
        return {
            "the current integrator": integrator.getCurrentIntegrator() if is_compound else 0,
            "the time step": integrator.getStepSize()._value if has_fixed_step(self._ensemble.integrator) else None,
            "the mask of integrated force groups": integrator.getIntegrationForceGroups(),
        }

    def _read_identity(self) -> Identity:
        started = time.monotonic()
        found = Identity(identity.of_system(self._context.getSystem()))
        found |= identity.of_integrator(active_integrator(self._context))
        self._spent += time.monotonic() - started
        return found
