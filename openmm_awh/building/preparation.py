"""From a System to a Context that is ready for AWH."""

import copy
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any, Protocol

import numpy as np
import openmm

from ..coordinates.groups import unwrap_on_device
from ..coordinates.probe import parameters_of
from ..errors import InputError, RunError
from ..inputs.molecules import Molecules, Start, is_water
from ..inputs.settings import Md
from ..sampling.devices import platform_names
from ..storage.equilibration_file import EquilibrationFile

_CHUNK = 50  # steps between looks at the clock
_LIGHT_WATER = {"O": 4.0, "H": 1.5}  # amu


def make_context(
    molecules: Molecules, md: Md, platform: str, properties: dict[str, str], seed: int, start: Start | None = None
) -> openmm.Context:
    system, integrator = copy.deepcopy(molecules.system), md.integrator()
    if md.light_water:
        lighten_water(system, molecules)
    for number, source in enumerate((integrator, *system.getForces())):
        if hasattr(source, "setRandomNumberSeed"):
            source.setRandomNumberSeed(1 + (seed + number) % (2**31 - 2))  # zero would mean at random
    try:
        context = openmm.Context(system, integrator, openmm.Platform.getPlatformByName(platform), properties)
    except openmm.OpenMMException as error:
        raise InputError(f"OpenMM cannot run this System on {platform}: {error}") from None
    if start:
        context.setPeriodicBoxVectors(*start.box)
    context.setPositions(start.positions if start else molecules.positions)
    context.computeVirtualSites()
    return context


class Guide(Protocol):
    """Forces that act only during the equilibration."""

    forces: list[Any]

    def guide(self, context: openmm.Context, step: int, chunk: int) -> bool:
        """Called before each chunk of steps. Returns whether it needs more of them."""


def equilibrate(
    context: openmm.Context,
    md: Md,
    guides: list[Guide],
    seed: int,
    should_stop: Callable[[], bool],
    file: EquilibrationFile | None = None,
) -> None:
    """With a `file`, it goes on from there, and saves its own progress."""
    system = context.getSystem()
    added = [system.addForce(force) for guide in guides for force in guide.forces]
    context.reinitialize(preserveState=True)
    unwrap_on_device(context)
    step = saved_step = _begin(context, md, seed, file.read() if file else None)
    while True:
        is_wanted = [guide.guide(context, step, _CHUNK) for guide in guides]
        chunk = _CHUNK if any(is_wanted) else min(_CHUNK, md.equilibration_steps - step)
        is_last = chunk <= 0 or should_stop()
        if file and step > saved_step and (is_last or file.is_due):
            state = context.getState(positions=True, velocities=True, parameters=True)
            file.write(saved_step := step, openmm.XmlSerializer.serialize(state))
        if is_last:
            break
        next(stepping(context, chunk, chunk))
        step += chunk
    _remove_forces(context, added)
    context.setStepCount(0)
    context.setTime(0.0)


def _remove_forces(context: openmm.Context, indices: list[int]) -> None:
    system, state = context.getSystem(), context.getState(positions=True, velocities=True)
    have_parameters = any(parameters_of(system.getForce(index)) for index in indices)
    for index in reversed(indices):
        system.removeForce(index)
    context.reinitialize(preserveState=not have_parameters)  # which would preserve their parameters too
    if have_parameters:
        context.setState(state)


def _begin(context: openmm.Context, md: Md, seed: int, saved: tuple[int, str] | None) -> int:
    """Returns the steps that are done."""
    if saved:
        context.setState(openmm.XmlSerializer.deserialize(saved[1]))
        return saved[0]
    if md.minimize:
        _minimize(context)
    context.applyConstraints(1e-6)
    context.setVelocitiesToTemperature(md.temperature, 1 + seed % (2**31 - 2))
    return 0


def stepping(context: openmm.Context, steps: int, chunk: int) -> Iterator[None]:
    for done in range(0, steps, chunk):
        try:
            context.getIntegrator().step(min(chunk, steps - done))
            if not np.isfinite(context.getState(positions=True).getPositions(asNumpy=True)._value).all():
                raise openmm.OpenMMException("a position is NaN")
        except openmm.OpenMMException as error:
            raise RunError(
                f"Equilibration failed ({error}). Check the starting positions, or shorten time_step."
            ) from None
        yield


def lighten_water(system: openmm.System, molecules: Molecules) -> None:
    """Masses change no free energy. These keep water's least moment of inertia, which limits the time step,
    and make it diffuse half as fast again."""
    ends = (system.getConstraintParameters(i)[:2] for i in range(system.getNumConstraints()))
    constraints = Counter(atom for pair in ends for atom in pair)
    for residue in molecules.topology.residues():
        atoms = [atom for atom in residue.atoms() if atom.element is not None]
        if is_water(residue) and all(constraints[atom.index] == 2 for atom in atoms):  # rigid
            for atom in atoms:
                system.setParticleMass(atom.index, _LIGHT_WATER[atom.element.symbol])


def _minimize(context: openmm.Context) -> None:
    """OpenCL's minimiser can crash the process on some drivers, so that one is done on the CPU."""
    worker = context
    if context.getPlatform().getName() == "OpenCL":
        host = openmm.Platform.getPlatformByName("CPU" if "CPU" in platform_names() else "Reference")
        worker = openmm.Context(context.getSystem(), openmm.VerletIntegrator(0.001), host)
        worker.setState(context.getState(positions=True, parameters=True))
    try:
        openmm.LocalEnergyMinimizer.minimize(worker, 50.0, 200)
    except openmm.OpenMMException as error:
        raise RunError(f"Minimisation failed ({error}). Check the starting positions and the box.") from None
    context.setPositions(worker.getState(positions=True).getPositions())
