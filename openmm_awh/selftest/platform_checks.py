"""What is checked on each platform and precision. A check returns whether it passed, and what it found."""

import gc
import tempfile
import time
from collections.abc import Callable

import numpy as np
import openmm

from ..coordinates.alchemy.alchemical import Alchemical
from ..coordinates.frame import Frame
from ..coordinates.states import States
from ..coordinates.umbrella import Umbrella
from ..coordinates.variables import Distance, Torsion
from ..sampling.sampler import AWHSampler
from . import models
from .models import KT, Model, Setting

Finding = tuple[bool, str]

_REFERENCE = Setting("Reference")
_PATH = [(1, 1), (0.5, 1), (0, 1), (0, 0.6), (0, 0.2), (0, 0)]
_SOLUTE = [0, 1, 2, 3]
_REORDERING = 251  # steps after which a GPU sorts its atoms anew, and so needs new pair lists
_LOOKS = 5  # the last of those steps; each setting of the positions brings the sorting forward by one
_ALLOWED_ENERGY, _ALLOWED_FORCE = 0.02, 0.005  # kT; and a share of the forces' size
_WANTED_ERROR = 0.2  # kT
_SPEED_SECONDS = 3.0


def states(setting: Setting) -> Finding:
    """The energies of alchemical states and the forces on the solute, against Reference."""
    # Below 3,000 atoms a GPU keeps no pair list.
    gaps = [_gaps(setting, models.salt(16 if setting.is_device else 6, triclinic)) for triclinic in (False, True)]
    energy, force = np.max(gaps, axis=0)
    return energy < _ALLOWED_ENERGY and force < _ALLOWED_FORCE, f"{energy:.4f} kT, {force:.2%}"


def _gaps(setting: Setting, model: Model) -> tuple[float, float]:
    contexts = setting.context(model), _REFERENCE.context(model)
    samplers = [AWHSampler(context, Alchemical(_SOLUTE, states=_PATH), interval=10**9) for context in contexts]
    step = contexts[0].getIntegrator().step
    if setting.is_device:
        step(_REORDERING - _LOOKS)
    for _ in range(_LOOKS):
        step(1)
        contexts[0].getState(energy=True, groups={0})  # as a reporter might; this must not spoil the other group
    contexts[1].setPositions(Frame(contexts[0]).positions)
    energies, exact, forces = samplers[0].reduced_energies(), [], []
    for state in range(len(_PATH)):
        samplers[0].state = samplers[1].state = state
        found, right = (context.getState(energy=True, forces=True) for context in contexts)
        exact.append(right.getPotentialEnergy()._value / KT)
        forces.append([each.getForces(asNumpy=True)._value[_SOLUTE] for each in (found, right)])
    here, there = np.swapaxes(forces, 0, 1)
    return float(np.ptp(energies - exact)), float(np.linalg.norm(here - there) / np.linalg.norm(there))


def free_energy(setting: Setting) -> Finding:
    model, exact = models.solute_in_a_gas()
    sampler = AWHSampler(setting.context(model, 0.01), Alchemical([0], states=8), interval=15, seed=1)
    for steps in range(15_000, 150_001, 15_000):
        found = sampler.run(steps).delta_f()
        if found.error < _WANTED_ERROR:
            break
    agrees = found.error < _WANTED_ERROR and abs(found.value - exact) < 3 * _WANTED_ERROR
    return agrees, f"{found.value - exact:+.2f} ± {found.error:.2f} kT"


def wrapped_group(setting: Setting) -> Finding:
    """A spring on a centre of mass, whose molecules lie in different periodic images."""
    gaps = []
    # Making a split group whole sets the positions, which would hide that a GPU has wrapped a whole one.
    for is_split in (False, True):
        context = setting.context(models.cluster(is_split))
        sampler = AWHSampler(context, _spring(), potential="umbrella", interval=10**9)
        sampler.state = 0
        for steps in (0, _REORDERING):
            context.getIntegrator().step(steps)
            positions = Frame(context).positions
            distance = np.linalg.norm(positions[4] - positions[:4].mean(axis=0)) if steps else 0.8
            energy = context.getState(energy=True).getPotentialEnergy()._value
            gaps.append(abs(energy - 500 * (distance - 0.5) ** 2) / KT)
        if len(context.getMolecules()) < len(positions):
            return False, "molecules joined"
        del sampler, context
        gc.collect()  # which frees the device
    return max(gaps) < _ALLOWED_ENERGY, f"{max(gaps):.4f} kT"


def _spring() -> Umbrella:
    return Umbrella(Distance([0, 1, 2, 3], 4), 0.5, 1.5, force_constant=1000)


def resume(setting: Setting) -> Finding:
    """A run that is stopped and resumed must end where an unbroken one does."""

    def run(steps: int, folder: str) -> np.ndarray:
        context = setting.context(models.cluster())
        sampler = AWHSampler(context, _spring(), output=folder, resume=True, interval=10, samples_per_update=5, seed=1)
        sampler.run(steps)
        sampler.close()
        return Frame(context).positions

    ends = []
    for stops in ([400], [280, 400]):
        with tempfile.TemporaryDirectory() as folder:
            for steps in stops:
                end = run(steps, folder)
                gc.collect()  # which frees the device
            ends.append(end)
    gap = np.abs(ends[0] - ends[1]).max()
    return gap < 1e-3, f"{gap:.0e} nm"


def one_context(setting: Setting) -> Finding:
    """A GPU in exclusive-process mode takes no second one."""
    system, positions = models.salt(6, is_triclinic=False)
    spring, length = openmm.CustomBondForce("k * r^2"), openmm.CustomBondForce("r")
    spring.addGlobalParameter("k", 0.0)
    for force in (spring, length):
        force.addBond(7, 8)
    system.addForce(spring)
    before = _contexts_on(setting.platform)
    coordinates = [Alchemical(_SOLUTE, states=_PATH), States([{"k": 0}, {"k": 30}])]
    sampler = AWHSampler(setting.context((system, positions)), coordinates, observables={"r": length}, interval=2)
    sampler.step(4)
    count = _contexts_on(setting.platform) - before
    return count == 1, str(count)


def _contexts_on(platform: str) -> int:
    gc.collect()
    contexts = [each for each in gc.get_objects() if type(each) is openmm.Context and each.thisown]
    return sum(context.getPlatform().getName() == platform for context in contexts)


def start_time(setting: Setting) -> Finding:
    """Of three convolved umbrellas, against that of plain springs, which need as many kernels."""

    def seconds(potential: str) -> float:
        umbrellas = [Umbrella(Torsion(*range(i, i + 4)), name=f"torsion {i}") for i in range(3)]
        context, began = setting.context(models.chain()), time.thread_time()
        AWHSampler(context, umbrellas, potential=potential)
        return time.thread_time() - began

    springs, convolved = seconds("umbrella"), seconds("convolved")
    return convolved < 10 + 5 * springs, f"{convolved:.1f} s"


def speed(setting: Setting) -> Finding:
    """Of alchemy in water over plain MD, by the clock on the wall. It is reported and not judged."""
    model = models.water(1)
    context = setting.context(model, 0.002)
    plain = _seconds_per_step(context.getIntegrator().step, 50)
    if plain < 1e-3:  # a GPU, which is better shown on a system of the usual size
        del context
        model = models.water(2)
        context = setting.context(model, 0.002)
        plain = _seconds_per_step(context.getIntegrator().step, 50)
    sampler = AWHSampler(context, Alchemical([0, 1, 2]), seed=1)
    interval = sampler._run.interval
    return True, f"{plain / _seconds_per_step(sampler.step, interval):.2f} ({len(model[1]):,} atoms)"


def _seconds_per_step(step: Callable[[int], None], chunk: int) -> float:
    step(20)  # the first ones compile kernels
    began, steps = time.perf_counter(), 0
    while time.perf_counter() - began < _SPEED_SECONDS:
        step(chunk)
        steps += chunk
    return (time.perf_counter() - began) / steps
