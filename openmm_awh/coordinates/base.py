"""What a kind of λ is given, and what it gives back."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, Protocol

import numpy as np
import openmm

from ..core.grid import Axis
from ..core.logspace import Array
from ..errors import InputError
from ..settings import Settings
from ..units import BOLTZMANN
from .frame import Frame
from .groups import Groups

FORCE_PREFIX = "AWH "  # of the name of every force that the package adds


def masses_of(system: openmm.System) -> Array:
    return np.array([system.getParticleMass(i)._value for i in range(system.getNumParticles())])


@dataclass
class Setup:
    """The simulation before anything is added to it."""

    context: openmm.Context
    temperature: float
    n_umbrellas: int = 0
    resuming: bool = False  # then the positions are about to be replaced
    # Returns the value to use for a default that depends on the configuration: the same for every walker,
    # and for every later part of the run.
    agree: Callable[[str, float], float] = lambda name, value: value
    will_steer: bool = False  # an equilibration follows, which brings each umbrella into its range

    @property
    def system(self) -> openmm.System:
        return self.context.getSystem()

    @property
    def kt(self) -> float:
        return BOLTZMANN * self.temperature

    @cached_property
    def frame(self) -> Frame:
        frame = Frame(self.context)
        try:
            finite = np.isfinite(frame.positions).all()
        except openmm.OpenMMException as error:
            raise InputError(f"The Context has no usable positions ({error}). Set them first.") from None
        if not finite:
            raise InputError("The starting positions hold NaN. Minimise and equilibrate before AWH starts.")
        return frame

    @cached_property
    def box(self) -> Array | None:
        return self.frame.box if self.system.usesPeriodicBoundaryConditions() else None

    @cached_property
    def masses(self) -> Array:
        return masses_of(self.system)

    @cached_property
    def groups(self) -> Groups:
        return Groups(self.context)

    def keep_whole(self, atoms: list[int], direction: Array | None = None) -> None:
        """For a centre of mass, or its component along `direction`. Molecules may be moved by box vectors."""
        if self.box is not None and self.groups.add(atoms, direction, None if self.resuming else self.frame):
            del self.frame


@dataclass
class Ladder:
    """One axis of states. A coordinate of your own returns it from its `build(setup)` method.

    Parameters
    ----------
    name
        What results and plots call the coordinate.
    states
        One dict for each state, of Context parameters and, if it changes, "temperature".
    install
        A function that edits the System. It is called once every coordinate has accepted its input.
    energies
        A fast route to the potential energy of every state, in kJ/mol up to one constant: a function of a frame,
        which has `positions`, `box` and `volume` in nm. It is checked against the Context at the start and during
        the run. Without it, the forces that use the parameters are evaluated.
    definition
        Whatever else must be the same for a run to resume, as text.
    observables
        To be recorded at every sample, as for `AWHSampler`.
    settings
        The coordinate's own settings, which the run records.
    add_to_device
        A function of the Context that adds forces for `energies` to read. It is called after `install`, on a GPU only.
    guess
        A rough free energy of each state in kJ/mol, from which the bias starts. It saves time, and changes no result.

    Examples
    --------
    A field along x whose energies need no evaluation:

    >>> import numpy as np
    >>> import openmm
    >>> from openmm_awh import AWHSampler, Ladder
    >>> class Field:
    ...     def build(self, setup):
    ...         strengths, force = np.array([0.0, 10.0]), openmm.CustomExternalForce("f * x")
    ...         force.addGlobalParameter("f", 0)
    ...         force.addParticle(0)
    ...         return Ladder(
    ...             "field",
    ...             [{"f": f} for f in strengths],
    ...             install=lambda system: system.addForce(force),
    ...             energies=lambda frame: strengths * frame.positions[0, 0],
    ...         )
    >>> system, integrator = openmm.System(), openmm.LangevinMiddleIntegrator(300, 5, 0.002)
    >>> _ = system.addParticle(12)
    >>> context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName("Reference"))
    >>> context.setPositions([(0.5, 0, 0)])
    >>> AWHSampler(context, Field()).reduced_energies().round(1).tolist()
    [0.0, 2.0]
    """

    name: str
    states: list[dict[str, float]]
    install: Callable[[openmm.System], None] = lambda system: None
    energies: Callable[[Frame], Array] | None = None
    definition: str = ""  # whatever else must be the same for a run to resume
    observables: dict[str, Any] = field(default_factory=dict)
    settings: Settings | None = None
    add_to_device: Callable[[openmm.Context], None] | None = None
    guess: Array | None = None

    @cached_property
    def axis(self) -> Axis:
        components = {key: [state[key] for state in self.states] for key in self.states[0]}
        return Axis(self.name, len(self.states), components=components)


class Coordinate(Protocol):
    def build(self, setup: Setup) -> Any:
        """Check the input against `setup`, leave the System alone, and return a `Ladder` or an umbrella's windows."""
