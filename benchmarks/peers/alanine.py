"""The phi-psi surface of alanine dipeptide in vacuum: 300 K, no cutoff, bonds to hydrogen fixed, 2 fs, 1/ps.

Runners take (data, platform, seed, marks), where `data` is the folder that holds alanine-dipeptide/. An estimate
is the free energy in kT of 36 x 36 bins, indexed [phi, psi] from -180 degrees, up to a constant. It is NaN
where a histogram is empty; kernel estimates have a value everywhere.
"""

from functools import partial
from pathlib import Path

import numpy as np
import openmm
from openmm import app, unit

from .alanine_gromacs import run_torsion_awh, surface_from_table
from .extended_abf import ExtendedABF
from .kernels import run_metadynamics, run_opes, run_reweighted_opes
from .problem import Problem
from .profiles import profile_error
from .simulations import start_simulation
from .snapshots import take_snapshots
from .umbrellas import run_expanded_ensemble, run_umbrella_windows

TEMPERATURE = 300.0
TORSIONS = [(4, 6, 8, 14), (6, 8, 14, 16)]
EDGES = [np.linspace(-np.pi, np.pi, 37)] * 2
SCORED_RANGE_KT = 10


def build_simulation(data, platform, seed):
    """The unbiased Simulation from which every peer starts."""
    problem = _problem(data, platform, seed)
    return problem.start(problem.system)


def reference_surface(data):
    rows = np.loadtxt(_path(data, "phi-psi-reference.csv"), delimiter=",", skiprows=1)
    return rows[np.lexsort((rows[:, 1], rows[:, 0])), 2].reshape(36, 36)


def surface_error(estimate, data):
    """`profile_error` in kT, over the bins less than 10 kT above the reference's minimum."""
    reference = reference_surface(data)
    return profile_error(estimate, reference, reference < np.nanmin(reference) + SCORED_RANGE_KT)


def _path(data, name):
    return Path(data) / "alanine-dipeptide" / name


def _torsion_force(axis, expression):
    force = openmm.CustomTorsionForce(f"{expression}; cv = theta")
    force.addTorsion(*TORSIONS[axis])
    return force


def _measure_torsions(frames):
    first, middle, last = np.moveaxis(np.diff(frames[:, TORSIONS], axis=2), 2, 0)
    normal = np.cross(middle, last)
    sine = np.linalg.norm(middle, axis=-1) * np.sum(first * normal, axis=-1)
    return np.arctan2(sine, np.sum(np.cross(first, middle) * normal, axis=-1))


def _problem(data, platform, seed):
    prmtop = app.AmberPrmtopFile(str(_path(data, "vacuum.prmtop")))
    positions = app.AmberInpcrdFile(str(_path(data, "vacuum.inpcrd"))).positions

    def start(system):
        integrator = openmm.LangevinMiddleIntegrator(TEMPERATURE, 1.0, 0.002)
        return start_simulation(prmtop.topology, system, integrator, positions, TEMPERATURE, platform, seed)

    system = prmtop.createSystem(nonbondedMethod=app.NoCutoff, constraints=app.HBonds)
    return Problem(system, start, _torsion_force, _measure_torsions, EDGES, True, TEMPERATURE, seed)


def _run_on_openmm(method, data, platform, seed, marks, **settings):
    return method(_problem(data, platform, seed), marks, **settings)


def run_extended_abf(data, seed, marks):
    """An estimate is the surface, and the samples in each bin."""
    positions = app.AmberInpcrdFile(str(_path(data, "vacuum.inpcrd"))).getPositions(asNumpy=True)
    system, start = _problem(data, "Reference", seed).system, positions.value_in_unit(unit.nanometer)
    sampler = ExtendedABF(system, start, TORSIONS, _measure_torsions, TEMPERATURE, seed)
    return take_snapshots(sampler.step, lambda: sampler.czar(EDGES), marks)


def run_gromacs(data, seed, marks, estimate):
    """`estimate` takes the table of `gmx awh` at a mark."""
    files = _path(data, "vacuum.prmtop"), _path(data, "vacuum.inpcrd")
    return run_torsion_awh(*files, TORSIONS, TEMPERATURE, seed, marks, estimate)


def _run_on_gromacs(data, platform, seed, marks):
    """`platform` is unused: GROMACS runs on whatever it was built for."""
    return run_gromacs(data, seed, marks, lambda table: surface_from_table(table, EDGES))


_CIRCLE = (-np.pi, np.pi)
_METADYNAMICS = dict(limits=_CIRCLE, width=0.35, height=1.2, interval=500, bias_factor=10)
_OPES = dict(limits=_CIRCLE, width=0.15, grid_points=101, barrier=50, interval=500, bias_factor=10)
_EXPANDED = dict(count=12, force_constant=50, move_interval=100, sample_interval=20)
_WINDOWS = dict(count=18, force_constant=100, sample_interval=20)

RUNNERS = {
    "metadynamics": partial(_run_on_openmm, run_metadynamics, **_METADYNAMICS),
    "opes": partial(_run_on_openmm, run_opes, **_OPES),
    "opes_reweighted": partial(_run_on_openmm, run_reweighted_opes, sample_interval=20, **_OPES),
    "expanded_ensemble": partial(_run_on_openmm, run_expanded_ensemble, **_EXPANDED),
    "umbrella_windows": partial(_run_on_openmm, run_umbrella_windows, **_WINDOWS),
    "gromacs_awh": _run_on_gromacs,
}
