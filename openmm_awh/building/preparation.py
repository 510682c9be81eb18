"""From a System to a Context that is ready for AWH."""

import copy
from collections import Counter
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np
import openmm

from ..coordinates.base import Setup
from ..coordinates.groups import unwrap_on_device
from ..coordinates.umbrella import Windowed
from ..coordinates.variables import check_groups
from ..errors import InputError, RunError
from ..inputs.molecules import Molecules, is_water
from ..inputs.settings import Md
from ..sampling.devices import platform_names
from ..units import BOLTZMANN

_CHUNK = 50  # steps between looks at the clock
_LIGHT_WATER = {"O": 4.0, "H": 1.5}  # amu


def make_context(molecules: Molecules, md: Md, platform: str, properties: dict[str, str], seed: int) -> openmm.Context:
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
    context.setPositions(molecules.positions)
    context.computeVirtualSites()
    return context


def equilibrate(context: openmm.Context, md: Md, parts: list[Any], seed: int, should_stop: Callable[[], bool]) -> None:
    """Walls hold each umbrella's variable within its range meanwhile."""
    system = context.getSystem()
    umbrellas, setup = [part for part in parts if isinstance(part, Windowed)], Setup(context, md.temperature)
    for variable in (umbrella.geometric for umbrella in umbrellas if umbrella.geometric):
        check_groups(variable, setup)  # makes them whole
    walls = [system.addForce(_wall(umbrella, md)) for umbrella in umbrellas]
    context.reinitialize(preserveState=True)
    unwrap_on_device(context)
    if md.minimize:
        _minimize(context)
    context.applyConstraints(1e-6)
    context.setVelocitiesToTemperature(md.temperature, 1 + seed % (2**31 - 2))
    for _ in stepping(context, md.equilibration_steps, _CHUNK):
        if should_stop():
            break
    for index in reversed(walls):
        system.removeForce(index)
    context.reinitialize(preserveState=True)
    context.setStepCount(0)
    context.setTime(0.0)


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


def _wall(umbrella: Windowed, md: Md) -> openmm.Force:
    axis = umbrella.axis
    wrap = f" - {axis.period} * floor(offset / {axis.period} + 0.5)" if axis.period else ""
    half, k = (
        (axis.stop - axis.start + axis.is_ring * axis.spacing) / 2,
        axis.stiffness * BOLTZMANN * md.temperature,
    )
    force = openmm.CustomCVForce(
        f"{k / 2} * max(0, abs(offset{wrap}) - {half})^2; offset = cv - ({(axis.start + axis.stop) / 2})"
    )
    force.addCollectiveVariable("cv", copy.deepcopy(umbrella.force))
    return force
