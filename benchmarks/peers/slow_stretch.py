"""One particle in a tilted double well, with 100 times the friction on a stretch across the barrier.

Runners take (seed, marks) and use the Reference platform. An estimate is the free energy in kT of the bins
between `EDGES`, up to a constant.
"""

from functools import partial

import numpy as np
import openmm
from openmm import app

from .kernels import run_metadynamics, run_opes, run_reweighted_opes
from .problem import Problem
from .profiles import profile_error, profile_from_samples, subdivide
from .simulations import start_simulation, thermal_energy
from .umbrellas import run_expanded_ensemble, run_umbrella_windows

TEMPERATURE = 300.0
KT = thermal_energy(TEMPERATURE)
EDGES = np.linspace(-0.5, 0.5, 41)  # nm
MASS = 4.0  # daltons
STEP_SIZE = 0.01  # ps
WELL_POSITION = 0.35  # nm
BARRIER = 3.0  # kT
TILT = 1.5  # kT/nm
FRICTION = 10.0  # 1/ps, outside the stretch
SLOWDOWN = 100.0
STRETCH_HALF_WIDTH = 0.07  # nm


def build_simulation(seed):
    """The unbiased Simulation, with the particle in the lower well."""
    return _start(_system(), seed)


def cv_force():
    """A Force whose energy is x."""
    return _position_force("x")


def exact_pmf():
    """The free energy of each bin in kT, with its minimum at 0."""
    fine = subdivide(EDGES, 200)
    x = (fine[:-1] + fine[1:]) / 2
    energy = BARRIER * ((x / WELL_POSITION) ** 2 - 1) ** 2 + TILT * x
    pmf = profile_from_samples(x[:, None], -energy, [EDGES])
    return pmf - pmf.min()


def exact_diffusion(x):
    """The diffusion constant in nm²/ps."""
    return KT / (MASS * FRICTION * (1 + (SLOWDOWN - 1) * np.exp(-((x / STRETCH_HALF_WIDTH) ** 6))))


def pmf_error(estimate):
    """`profile_error` in kT, over all bins."""
    return profile_error(estimate, exact_pmf())


def _position_force(expression):
    force = openmm.CustomExternalForce(expression)
    force.addParticle(0)
    return force


def _system():
    system = openmm.System()
    system.addParticle(MASS)
    well = f"{BARRIER} * ((x / {WELL_POSITION})^2 - 1)^2 + {TILT} * x"
    system.addForce(_position_force(f"{KT} * ({well} + 50 * (y^2 + z^2))"))
    return system


def _integrator():
    """Langevin dynamics in the middle scheme, with each coordinate's friction set by its own value.

    The thermostat step keeps the Maxwell distribution at any position, so the friction leaves the Boltzmann
    distribution alone. Damping by (1 - a) / (1 + a) rather than exp(-2 a) keeps D = kT / (m friction) even
    where the friction exceeds 1 / dt.
    """
    integrator = openmm.CustomIntegrator(STEP_SIZE)
    integrator.addGlobalVariable("kT", KT)
    integrator.addUpdateContextState()
    integrator.addComputePerDof("v", "v + dt * f / m")
    integrator.addComputePerDof("x", "x + dt * v / 2")
    integrator.addComputePerDof(
        "v",
        "((1 - a) * v + 2 * sqrt(a * kT / m) * gaussian) / (1 + a);"
        f"a = dt / 2 * {FRICTION} * (1 + {SLOWDOWN - 1} * exp(-(x / {STRETCH_HALF_WIDTH})^6))",
    )
    integrator.addComputePerDof("x", "x + dt * v / 2")
    return integrator


def _start(system, seed):
    topology = app.Topology()
    topology.addAtom("X", None, topology.addResidue("X", topology.addChain()))
    positions = [openmm.Vec3(-WELL_POSITION, 0, 0)]
    return start_simulation(topology, system, _integrator(), positions, TEMPERATURE, "Reference", seed)


def _run(method, seed, marks, **settings):
    problem = Problem(
        system=_system(),
        start=partial(_start, seed=seed),
        variable_force=lambda axis, expression: _position_force(f"{expression}; cv = x"),
        measure=lambda frames: frames[:, 0, :1],
        edges=[EDGES],
        periodic=False,
        temperature=TEMPERATURE,
        seed=seed,
    )
    return method(problem, marks, **settings)


# A tabulated bias drops to zero outside its grid, so the grid ends where the particle cannot go.
_LIMITS = (-0.8, 0.8)
_METADYNAMICS = dict(limits=_LIMITS, width=0.05, height=0.5, interval=500, bias_factor=5)
_OPES = dict(limits=_LIMITS, width=0.07, grid_points=161, barrier=15, interval=500, bias_factor=None)
_WINDOWS = dict(count=15, force_constant=1000, sample_interval=20)

RUNNERS = {
    "metadynamics": partial(_run, run_metadynamics, **_METADYNAMICS),
    "opes": partial(_run, run_opes, **_OPES),
    "opes_reweighted": partial(_run, run_reweighted_opes, sample_interval=50, **_OPES),
    "expanded_ensemble": partial(_run, run_expanded_ensemble, move_interval=100, **_WINDOWS),
    "umbrella_windows": partial(_run, run_umbrella_windows, **_WINDOWS),
}
