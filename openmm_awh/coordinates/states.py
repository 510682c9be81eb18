"""States that differ in Context parameters or temperature."""

import copy
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import openmm

from ..core.logspace import Array
from ..errors import InputError, suggestion
from ..units import to_number, to_positive
from .base import Ladder, Setup
from .frame import Frame
from .probe import InnerProbe, Probe, has_tail, parameters_of, runs_on_host, tail_coefficients


class States:
    """A coordinate whose states differ in global parameters of the System's forces, or in temperature.

    State i has the reduced energy u_i = [U(x; parameters_i) + p_i V] / kT_i. Only the forces that use a changing
    parameter are evaluated. A change of temperature rescales the velocities and reaches the barostat.

    Parameters
    ----------
    states
        One dict for each state, all with the same keys: names of Context parameters, and "temperature". The
        barostat's pressure parameter may be one of them.
    name
        What results and plots call the coordinate. By default it is made of the keys.

    Examples
    --------
    A particle on a spring whose constant doubles twice. The exact difference is 3/2 ln 4 = 2.08 kT.

    >>> import openmm
    >>> from openmm_awh import AWHSampler, States
    >>> spring = openmm.CustomExternalForce("k * (x^2 + y^2 + z^2) / 2")
    >>> _ = spring.addGlobalParameter("k", 100), spring.addParticle(0)
    >>> system = openmm.System()
    >>> _ = system.addParticle(12), system.addForce(spring)
    >>> integrator = openmm.LangevinMiddleIntegrator(300, 5, 0.02)
    >>> context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("Reference"))
    >>> context.setPositions([(0, 0, 0)])
    >>> result = AWHSampler(context, States([{"k": 100}, {"k": 200}, {"k": 400}])).run(40_000)
    >>> round(result.delta_f().value)
    2
    """

    def __init__(self, states: Sequence[Mapping[str, Any]], *, name: str | None = None) -> None:
        states = list(states)
        if len(states) < 2 or not all(isinstance(state, Mapping) for state in states):
            raise InputError("States takes a list of at least two dicts, such as [{'k': 0}, {'k': 1}].")
        for index, state in enumerate(states):
            if state.keys() != states[0].keys():
                raise InputError(
                    f"State {index} sets {sorted(state)}, but state 0 sets {sorted(states[0])}. "
                    "Give every state the same keys."
                )
        self.states = [{key: _value(key, state[key]) for key in states[0]} for state in states]
        if all(state == self.states[0] for state in self.states):
            raise InputError("The states are all alike, so there is nothing to sample. Make them differ.")
        self.name = name or "/".join(self.states[0])

    def build(self, setup: Setup) -> Ladder:
        known = [*setup.context.getParameters(), "temperature"]
        for key in self.states[0]:
            if key not in known:
                raise InputError(f"The Context has no parameter '{key}'. {suggestion(key, known)}")
        return Ladder(self.name, self.states)


def _value(key: str, value: Any) -> float:
    if key == "temperature":
        return to_positive(value, "K", "The temperature of a state")
    return to_number(value, None, f"The value of '{key}'")


class ParameterEnergies:
    """The energy of many states, from one evaluation of each force for each of its distinct settings.

    Forces that use the same parameters share a Probe. Force groups would do, but the user's are not ours to
    change, and on a GPU they leave the pair lists of interaction groups stale.
    """

    def __init__(self, context: openmm.Context, forces: list[openmm.Force], states: list[dict[str, float]]) -> None:
        """Before the Context is rebuilt: on a GPU this adds the probes to its System."""
        self._states = states
        self._with_tails: list[openmm.Force] = []
        self._by_names: dict[tuple[str, ...], list[openmm.Force]] = {}
        for force in forces:
            names = tuple(sorted(parameters_of(force) & states[0].keys()))
            if names and isinstance(force, openmm.CustomNonbondedForce) and has_tail(force):
                # OpenMM would integrate the long-range correction again for every state of every sample.
                self._with_tails.append(force)
                force = copy.deepcopy(force)
                force.setUseLongRangeCorrection(False)
            if names:
                self._by_names.setdefault(names, []).append(force)
        on_device = {} if runs_on_host(context) else self._by_names
        self._inner_probes = {names: InnerProbe.add_to(context, alike) for names, alike in on_device.items()}

    def connect(self, frame: Frame) -> None:
        self._tails = np.zeros(len(self._states))
        for force in self._with_tails:
            current = {name: frame.context.getParameter(name) for name in parameters_of(force)}
            settings = [{name: state.get(name, value) for name, value in current.items()} for state in self._states]
            self._tails += tail_coefficients(force, settings)
        self._parts = []
        for names, alike in self._by_names.items():
            rows, which = np.unique([[s[n] for n in names] for s in self._states], axis=0, return_inverse=True)
            probe = self._inner_probes.get(names) or Probe.at(frame, alike)
            self._parts.append((probe, [dict(zip(names, row)) for row in rows], which.ravel()))

    def __call__(self, frame: Frame) -> Array:
        energies = self._tails / frame.volume if self._with_tails else np.zeros(len(self._tails))
        for probe, settings, which in self._parts:
            probe.follow(frame)
            energies += np.array([probe.energy(setting) for setting in settings])[which]
        return energies
