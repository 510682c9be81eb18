"""The coordinates of a run as one: their grid, the energy of every state, and the move to a state."""

import itertools
import math
import re
import warnings
from collections.abc import Iterator
from typing import Any

import numpy as np
import openmm

from ..core.grid import Grid
from ..core.logspace import Array
from ..core.spline import Spline
from ..errors import AWHWarning, InputError, RunError
from ..units import BOLTZMANN
from .base import FORCE_PREFIX, Ladder, Setup
from .ensemble import PER_BAR_NM3, Ensemble
from .frame import Frame
from .geometry import is_triclinic
from .groups import unwrap_on_device
from .probe import parameters_of, runs_on_host
from .states import ParameterEnergies
from .umbrella import Windowed
from .umbrella_force import UmbrellaForce

# kT between fast and direct energies. Of the thousands of later comparisons, none may stop a run by chance.
_ALLOWED_AT_START, _ALLOWED_LATER = 0.05, 0.2
_HOST_STEPS_PER_COMPARISON = 10_000  # each costs about a dozen steps
_CHECKED_STATES = 8


class Hamiltonian:
    def __init__(self, setup: Setup, ensemble: Ensemble, coordinates: list[Any], convolved: bool | None) -> None:
        """Checks all input, and leaves the System as it is until `install`."""
        if any(force.getName().startswith(FORCE_PREFIX) for force in setup.system.getForces()):
            raise InputError(
                "This System already holds the forces of an AWH run. Give each run a System of its own "
                "(copy.deepcopy makes one), and pass all coordinates to one run as a list."
            )
        self._setup, self._ensemble, self._context = setup, ensemble, setup.context
        self.parts = [coordinate.build(setup) for coordinate in coordinates]
        self.grid = Grid([part.axis for part in self.parts])
        self.ladders = [part for part in self.parts if isinstance(part, Ladder)]
        self._settings = _combined(self.ladders)
        self._temperatures = np.array([s.pop("temperature", setup.temperature) for s in self._settings])
        self.tempered = len(set(self._temperatures)) > 1
        self._sets_temperature = bool((self._temperatures != setup.temperature).any())
        if self._sets_temperature:
            ensemble.check_can_temper()
        self._kts = BOLTZMANN * self._temperatures
        self._pressures = self._pressure_terms()
        umbrellas = [part for part in self.parts if isinstance(part, Windowed)]
        self.convolved = _use_convolved(convolved, len(umbrellas))
        self._umbrellas = UmbrellaForce(setup, umbrellas, self.grid, self.convolved) if umbrellas else None
        self.physical_groups = set(ensemble.groups)
        if self._umbrellas:
            self._place_bias(self._umbrellas)
        self._check_parameters()
        self.applied: dict[str, float] = {}  # the Context parameters of the current state
        self._state = self._discrete = -1
        self._compared_at = 0
        self._no_energies = np.zeros(1)

    @property
    def temperature(self) -> float | None:
        return None if self.tempered else float(self._temperatures[0])

    @property
    def varied(self) -> set[str]:
        return set(self._settings[0])

    @property
    def guess(self) -> Array:
        """The ladders' rough free energy of each point of the grid, in kT."""
        indices, total = np.unravel_index(np.arange(self.grid.size), self.grid.shape), np.zeros(self.grid.size)
        for part, index in zip(self.parts, indices):
            if isinstance(part, Ladder) and part.guess is not None:
                if np.shape(part.guess) != (len(part.states),) or not np.isfinite(part.guess).all():
                    raise InputError(f"The guess of '{part.name}' needs one finite number for each of its states.")
                total += np.asarray(part.guess)[index] / self._setup.kt
        return total

    @property
    def _spread_states(self) -> Array:
        return np.unique(np.linspace(0, len(self._settings) - 1, _CHECKED_STATES).round().astype(int))

    def install(self) -> None:
        for ladder in self.ladders:
            ladder.install(self._setup.system)
        if self._umbrellas:
            self._setup.system.addForce(self._umbrellas.force)
        for ladder in self.ladders:
            if ladder.add_to_device and not runs_on_host(self._context):
                ladder.add_to_device(self._context)
        self._choose_routes()
        self.physical_groups &= self._ensemble.groups

    def connect(self) -> None:
        """Once the Context has been rebuilt with the new forces."""
        if not self._setup.resuming:  # a checkpoint whose groups are not whole on the device must fail the check
            unwrap_on_device(self._context)
        frame = Frame(self._context)
        self._slow.connect(frame)
        for energies, _ in self._fast:
            energies(frame)  # which shows them the box of a restored run before its energy is first asked for

    def _choose_routes(self) -> None:
        """A ladder's own fast energies serve, unless one force depends on its parameters and on another's."""
        forces = [force for force in self._setup.system.getForces() if self._ensemble.acts(force)]
        uses = [parameters_of(force) for force in forces]
        varied = self.varied

        def stands_alone(own: set[str]) -> bool:
            return not any(names & own and names & (varied - own) for names in uses)

        fast = [d for d, one in enumerate(self.ladders) if one.energies and stands_alone(set(one.states[0]))]
        indices = np.unravel_index(np.arange(self.grid.n_discrete), self.grid.discrete_shape or (1,))
        self._fast: list[tuple[Any, Array]] = [(self.ladders[d].energies, indices[d]) for d in fast]
        slow = varied.difference(*(self.ladders[d].states[0] for d in fast))
        settings = [{name: setting[name] for name in slow} for setting in self._settings]
        self._slow = ParameterEnergies(self._context, forces, settings)

    def starting_state(self) -> int:
        """The state that is nearest to how the Context stands."""
        current = dict(self._context.getParameters()) | {"temperature": self._ensemble.temperature}
        indices = []
        for part in self.parts:
            if isinstance(part, Windowed):
                indices.append(int(part.axis.nearest(np.array(part.value))))
            else:
                gaps = [abs(np.subtract(v, current[k])) / (np.ptp(v) or 1) for k, v in part.axis.components.items()]
                indices.append(int(np.argmin(sum(gaps))))
        return self.grid.flat_index(tuple(indices))

    def apply(self, state: int, restoring: bool = False) -> None:
        """When `restoring`, the Context comes from a checkpoint of that very state."""
        if state == self._state and not restoring:
            return
        self._state, self._discrete = state, int(self.grid.discrete_of[state])
        wanted = self._settings[self._discrete]
        if self._umbrellas:
            wanted = wanted | self._umbrellas.parameters(state, self._kts[self._discrete])
        for name, value in wanted.items():
            if restoring or self.applied.get(name) != value:
                self._context.setParameter(name, value)
        self.applied = wanted
        temperature = float(self._temperatures[self._discrete])
        if self._sets_temperature and (restoring or temperature != self._ensemble.temperature):
            self._ensemble.set_temperature(temperature, rescale=not restoring)

    def set_bias(self, spline: Spline) -> None:
        assert self._umbrellas
        self._umbrellas.set_bias(spline)

    def values(self, frame: Frame) -> tuple[float, ...]:
        self._setup.groups.follow(frame)
        return self._umbrellas.values(frame) if self._umbrellas else ()

    def energies(self, frame: Frame) -> Array:
        """The reduced energy of every discrete state, without the umbrellas, up to one constant."""
        if not self.ladders:
            return self._no_energies
        energies = self._potentials(frame)
        current = float(energies[self._discrete])
        energies -= current if math.isfinite(current) else math.nan  # NumPy would warn of infinity less infinity
        if self.tempered:
            energies += self._context_energy()
        if self._pressures is not None:
            energies += self._pressures * frame.volume
        return energies / self._kts

    def check_energies(self) -> None:
        """At the start: compare our energies with the Context's own."""
        if not self.varied:
            return
        gap, scatter = self._energy_gap(largest=1000)
        if not gap <= _ALLOWED_AT_START:
            raise RunError(
                f"The fast state energies differ from the Context's by {gap:.3g} kT, so the result "
                f"would be wrong. Nothing has been run. {self._mend('Use mixed precision, and minimise the start.')}"
            )
        if scatter > 0.1:
            message = "Energies change by over 0.1 kT when they are repeated. Use mixed precision."
            warnings.warn(message, AWHWarning, stacklevel=2)

    def check_during_run(self) -> None:
        """Called at the start, before each checkpoint and about once a minute. A fault raises `RunError`."""
        frame, on_device = Frame(self._context), not runs_on_host(self._context)
        self._setup.groups.check(frame)
        if self._umbrellas and on_device:
            self._umbrellas.check(frame, self._state, self._kts[self._discrete])
        steps = abs(self._context.getStepCount() - self._compared_at)
        if self.varied and steps >= (1 if on_device else _HOST_STEPS_PER_COMPARISON):
            gap, _ = self._energy_gap(largest=100)
            if not gap <= _ALLOWED_LATER:
                mend = self._mend("Use mixed precision, change no force during a run, and run openmm-awh selftest.")
                raise RunError(
                    f"The states' energies have come to differ from the Context's by {gap:.3g} kT, so the result "
                    f"would be wrong. {mend}"
                )

    def _mend(self, usual: str) -> str:
        if is_triclinic(self._setup.box) and self._context.getPlatform().getName() == "Reference":
            return "OpenMM's Reference platform can miss pairs in a triclinic box. Use the CPU platform or a GPU."
        return usual

    def _energy_gap(self, largest: float) -> tuple[float, float]:
        """In kT: how far ours are off beyond rounding, in states up to `largest`, and how the Context's scatter."""
        self._compared_at, chosen = self._context.getStepCount(), self._spread_states
        fast, kt = self._potentials(Frame(self._context)), self._kts.min()
        base, *repeats = (self._context_energy() for _ in range(3))
        direct = (np.array([self._context_energy(self._settings[index]) for index in chosen]) - base) / kt
        self.apply(self._state, restoring=True)
        if not math.isfinite(base):
            return 0.0, 0.0  # the run says that it has blown up
        scatter = np.ptp([base, *repeats]) / kt
        noise = max(scatter, 4e-7 * abs(base) / kt)  # of the direct ones, which are large sums
        expected = (fast[chosen] - fast[self._discrete]) / kt
        matters = np.isfinite(direct) & (np.minimum(direct, expected) < largest)
        gaps = np.abs(direct - expected)[matters] - 1e-4 * np.abs(expected[matters])
        return float(gaps.max(initial=0) - 3 * noise), float(scatter)

    def tour(self) -> Iterator[Frame]:
        """The same configuration in states spread over the ladders. Afterwards the Context is as it was."""
        home, velocities = self._state, self._context.getState(velocities=True).getVelocities(asNumpy=True)._value
        self._context.setVelocities(velocities + 0.1)  # a system at rest would hide their rescaling
        try:
            for state in [home, home, *self.grid.offsets[self._spread_states]]:
                self.apply(int(state))
                yield Frame(self._context)
        finally:
            self.apply(home)
            self._context.setVelocities(velocities)

    def _potentials(self, frame: Frame) -> Array:
        energies = self._slow(frame)
        for function, indices in self._fast:
            energies += np.asarray(function(frame))[indices]
        return energies

    def _context_energy(self, parameters: dict[str, float] | None = None) -> float:
        for name, value in (parameters or {}).items():
            self._context.setParameter(name, value)
        return self._context.getState(energy=True, groups=self.physical_groups).getPotentialEnergy()._value

    def _pressure_terms(self) -> Array | None:
        name = self._ensemble.pressure_name
        if name is None or not (self.tempered or name in self._settings[0]):
            return None
        return PER_BAR_NM3 * np.array([s.get(name, self._context.getParameter(name)) for s in self._settings])

    def _place_bias(self, umbrellas: UmbrellaForce) -> None:
        group, alone = self._ensemble.group_for_bias()
        if self.tempered and not alone:
            raise InputError("Umbrellas beside temperature states need a free force group that is integrated.")
        umbrellas.force.setForceGroup(group)
        if alone:
            self.physical_groups.remove(group)

    def _check_parameters(self) -> None:
        varied = self.varied
        if self._umbrellas and (shared := varied & parameters_of(self._umbrellas.force)):
            raise InputError(f"An umbrella's variable must not depend on a state's parameter: {sorted(shared)}.")
        forces = self._setup.system.getForces()
        acting = {self._ensemble.pressure_name}.union(*(_used(f, varied) for f in forces if self._ensemble.acts(f)))
        idle = sorted(varied & set(self._context.getParameters()) - acting)
        if idle:
            raise InputError(
                f"No force that the integrator applies uses '{idle[0]}', so AWH cannot weigh states that differ "
                'in it. Check the force groups; for a thermostat or barostat use the key "temperature".'
            )


def _used(force: openmm.Force, names: set[str]) -> set[str]:
    """Those of the names that the force does more with than declare."""
    declared = parameters_of(force) & names
    if not declared or not type(force).__name__.startswith("Custom"):
        return declared
    text = re.sub(r"<(Parameter|EnergyParameterDerivative) [^>]*>", "", openmm.XmlSerializer.serialize(force))
    return {name for name in declared if re.search(rf"\b{re.escape(name)}\b", text)}


def _combined(ladders: list[Ladder]) -> list[dict[str, float]]:
    names = [name for ladder in ladders for name in ladder.states[0]]
    for name in names:
        if names.count(name) > 1:
            raise InputError(f"Two coordinates both set '{name}'. Leave it to one of them.")
    products = itertools.product(*(ladder.states for ladder in ladders))
    return [{name: value for state in states for name, value in state.items()} for states in products]


def _use_convolved(wanted: bool | None, n_umbrellas: int) -> bool:
    if wanted and n_umbrellas > 3:
        raise InputError('The convolved bias takes at most three umbrellas. Use potential="umbrella".')
    return n_umbrellas > 0 and (n_umbrellas <= 2 if wanted is None else wanted)
