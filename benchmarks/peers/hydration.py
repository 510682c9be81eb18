"""A hydration free energy in kcal/mol; NaN until both end states have been sampled.

`RUNNERS` take (system, topology, positions, solute_atoms, platform, seed, marks). The System is an ordinary,
equilibrated one with a barostat at 298.15 K, hydrogens heavy enough for 4 fs, and the box of `positions` as its
default box. It is not changed. `run_gromacs_awh(data, seed, marks)` builds its own box, with the same masses
and time step.
"""

import copy
import itertools
import random

import numpy as np
import openmm
from openmm import app, unit

from .fixed_windows import DISCARDED_FRACTION, FixedWindows
from .hydration_gromacs import run_gromacs_awh
from .schedule import COUPLINGS, KCAL_PER_KT, TEMPERATURE
from .simulations import set_parameters, start_simulation, thermal_energy
from .snapshots import take_snapshots

__all__ = ["RUNNERS", "alchemical_system", "expanded_ensemble_simulation", "run_gromacs_awh", "start"]

STATES = [{"lambda_electrostatics": charges, "lambda_sterics": sterics} for charges, sterics in COUPLINGS]
MOVE_INTERVAL = 50
WINDOW_SAMPLE_INTERVAL = 125


def alchemical_system(system, solute_atoms):
    """openmmtools' alchemical System, with the interactions inside the solute kept in every state.

    Its exact PME treatment can only annihilate charges. So every pair in the solute becomes an exception first,
    and the exceptions are taken off the electrostatic parameter afterwards.
    """
    from openmmtools import alchemy  # here, so that the GROMACS peer runs without it

    atoms = [int(atom) for atom in solute_atoms]
    system = copy.deepcopy(system)
    _make_pairs_exceptions(_nonbonded_force(system), atoms)
    region = alchemy.AlchemicalRegion(alchemical_atoms=atoms, annihilate_sterics=False)
    factory = alchemy.AbsoluteAlchemicalFactory(alchemical_pme_treatment="exact")
    system = factory.create_alchemical_system(system, region)
    _fix_exception_charges(_nonbonded_force(system))
    return system


def start(system, topology, positions, platform, seed):
    integrator = openmm.LangevinMiddleIntegrator(TEMPERATURE, 1.0, 0.004)
    return start_simulation(topology, system, integrator, positions, TEMPERATURE, platform, seed)


def expanded_ensemble_simulation(system, topology, positions, solute_atoms, platform, seed):
    """A Simulation whose `step()` runs the expanded ensemble."""
    return _start_sampler(_start(system, topology, positions, solute_atoms, platform, seed), seed).simulation


def run_expanded_ensemble(system, topology, positions, solute_atoms, platform, seed, marks):
    sampler = _start_sampler(_start(system, topology, positions, solute_atoms, platform, seed), seed)

    def estimate():
        records = sampler.records[int(DISCARDED_FRACTION * len(sampler.records)) :]
        return _mbar([[energies for state, energies in records if state == k] for k in range(len(STATES))])

    return take_snapshots(sampler.step, estimate, marks)


def run_fixed_windows(system, topology, positions, solute_atoms, platform, seed, marks):
    simulation = _start(system, topology, positions, solute_atoms, platform, seed)
    windows = FixedWindows(simulation, STATES, WINDOW_SAMPLE_INTERVAL, lambda: _energies(simulation.context))
    return take_snapshots(windows.advance, lambda: _mbar(windows.equilibrated_samples()), marks)


class _RecordingSampler(app.ExpandedEnsembleSampler):
    """Keeps in memory what the sampler's log and energy files would hold, without their rounding."""

    def __init__(self, *arguments):
        super().__init__(*arguments)
        self.records = []

    def attemptStateChange(self, state):  # noqa: N802
        sampled_state = self.currentStateIndex
        energies = super().attemptStateChange(state)
        self.records.append((sampled_state, energies))
        return energies


def _nonbonded_force(system):
    (force,) = (force for force in system.getForces() if isinstance(force, openmm.NonbondedForce))
    return force


def _make_pairs_exceptions(force, atoms):
    existing = {frozenset(force.getExceptionParameters(n)[:2]) for n in range(force.getNumExceptions())}
    for pair in itertools.combinations(atoms, 2):
        if frozenset(pair) not in existing:
            (q1, sigma1, epsilon1), (q2, sigma2, epsilon2) = map(force.getParticleParameters, pair)
            force.addException(*pair, q1 * q2, (sigma1 + sigma2) / 2, unit.sqrt(epsilon1 * epsilon2))


def _fix_exception_charges(force):
    for offset in range(force.getNumExceptionParameterOffsets()):
        parameter, exception, charge_product, _, _ = force.getExceptionParameterOffset(offset)
        first, second, _, sigma, epsilon = force.getExceptionParameters(exception)
        force.setExceptionParameters(exception, first, second, charge_product, sigma, epsilon)
        force.setExceptionParameterOffset(offset, parameter, exception, 0, 0, 0)


def _start(system, topology, positions, solute_atoms, platform, seed):
    return start(alchemical_system(system, solute_atoms), topology, positions, platform, seed)


def _start_sampler(simulation, seed):
    random.seed(seed)  # the sampler draws from Python's global generator
    return _RecordingSampler(STATES, simulation, MOVE_INTERVAL)


def _energies(context):
    """The reduced energy of every state."""
    energies = []
    for state in STATES:
        set_parameters(context, state)
        energies.append(context.getState(energy=True).getPotentialEnergy().value_in_unit(unit.kilojoule_per_mole))
    return np.array(energies) / thermal_energy(TEMPERATURE)


def _mbar(samples):
    """`samples` holds, for each state, the rows of reduced energies that were drawn there."""
    from pymbar import MBAR  # here, so that the GROMACS peer runs without it

    if not samples[0] or not samples[-1]:
        return np.nan
    energies = np.concatenate([rows for rows in samples if rows]).T
    mbar = MBAR(energies - energies.min(axis=0), [len(rows) for rows in samples], solver_protocol="robust")
    return float(KCAL_PER_KT * (mbar.f_k[0] - mbar.f_k[-1]))


RUNNERS = {"expanded_ensemble": run_expanded_ensemble, "fixed_windows": run_fixed_windows}
