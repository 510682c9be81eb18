"""WTM-eABF with the CZAR estimator, on two torsions (Fu et al., J. Phys. Chem. Lett. 9, 4738).

A spring ties each torsion to one coordinate of an extra particle. That particle feels minus the spring's mean force,
and the hills of well-tempered metadynamics. This is our own implementation: the `adaptive-sampling` package, as of
3.0.1, has no interface to OpenMM.
"""

import numpy as np
import openmm
from openmm import app
from scipy import sparse
from scipy.ndimage import map_coordinates
from scipy.sparse.linalg import spsolve

from .profiles import profile_from_samples
from .simulations import read_positions, start_simulation, thermal_energy

BINS = 48
WIDTH = 2 * np.pi / BINS  # of a bin, and of the spring's thermal fluctuation
SPRING_PERIOD_PS = 0.2
SAMPLE_INTERVAL, SAMPLES_PER_UPDATE = 10, 10
FULL_SAMPLES = 10  # in a bin, at which the whole mean force is applied
HILL_INTERVAL, HILL_HEIGHT, HILL_WIDTH, BIAS_FACTOR = 500, 1.2, 0.35, 10  # steps, kJ/mol, rad


def wrapped(angles):
    return (angles + np.pi) % (2 * np.pi) - np.pi


def bin_of(angles):
    return tuple((np.floor((angles.T + np.pi) / WIDTH) % BINS).astype(int))


class ExtendedABF:
    def __init__(self, system, positions, torsions, measure, temperature, seed):
        """`system` is in vacuum, and gets the extra particle. `measure` gives the torsions of many frames."""
        self._kt, self._measure = thermal_energy(temperature), measure
        self._stiffness = self._kt / WIDTH**2
        extra = system.addParticle(self._stiffness * (SPRING_PERIOD_PS / 2 / np.pi) ** 2)
        for force in system.getForces():
            if isinstance(force, openmm.NonbondedForce):
                force.addParticle(0, 0.1, 0)
                for atom in range(extra):
                    force.addException(atom, extra, 0, 0.1, 0)
        for index in reversed(range(system.getNumForces())):
            if isinstance(system.getForce(index), openmm.CMMotionRemover):  # it would tie the particle to the atoms
                system.removeForce(index)
        for atoms, coordinate in zip(torsions, "xy"):
            spring = openmm.CustomCompoundBondForce(
                5,
                f"{self._stiffness / 2} * (d - {2 * np.pi} * floor(d / {2 * np.pi} + 0.5))^2;"
                f"d = dihedral(p1, p2, p3, p4) - {coordinate}5",
            )
            spring.addBond([*atoms, extra])
            system.addForce(spring)
        self._push = _tabulated_push(extra)
        system.addForce(self._push)
        start = np.vstack([positions, [*measure(positions[None])[0], 0]])
        integrator = openmm.LangevinMiddleIntegrator(temperature, 1.0, 0.002)
        self._simulation = start_simulation(app.Topology(), system, integrator, start, temperature, "Reference", seed)
        self._counts, self._hills = np.zeros((2, BINS, BINS))
        self._pulls, self._steps, self._samples = np.zeros((BINS, BINS, 2)), 0, []

    def step(self, steps):
        context = self._simulation.context
        for _ in range(steps // SAMPLE_INTERVAL // SAMPLES_PER_UPDATE):
            frames = []
            for _ in range(SAMPLES_PER_UPDATE):
                context.getIntegrator().step(SAMPLE_INTERVAL)
                frames.append(read_positions(context))
            self._steps += SAMPLE_INTERVAL * SAMPLES_PER_UPDATE
            torsions, extended = self._measure(np.array(frames)), np.array(frames)[:, -1, :2]
            pulls = self._stiffness * wrapped(extended - torsions)  # on the torsions
            self._samples.append(np.hstack([torsions, pulls / self._kt]))
            np.add.at(self._counts, bin_of(extended), 1)
            np.add.at(self._pulls, bin_of(extended), pulls)
            if self._steps % HILL_INTERVAL == 0:
                self._add_hill(extended[-1])
            for dim in (0, 1):
                downhill = (np.roll(self._hills, 1, dim) - np.roll(self._hills, -1, dim)) / (2 * WIDTH)
                push = self._pulls[..., dim] / np.maximum(self._counts, FULL_SAMPLES) + downhill
                self._push.getTabulatedFunction(dim).setFunctionParameters(BINS, BINS, push.T.ravel().tolist())
            self._push.updateParametersInContext(context)

    def czar(self, edges):
        """The surface and the samples in each bin. The mean spring force is integrated by weighted least squares."""
        torsions, pulls = np.hsplit(np.concatenate(self._samples), 2)
        nodes, matrix, load = np.arange(BINS**2).reshape(BINS, BINS), 1e-8 * sparse.eye_array(BINS**2), 0
        for dim in (0, 1):
            edge = nodes[bin_of(torsions + WIDTH / 2 * (np.arange(2) != dim))]
            step = sparse.eye_array(BINS**2, format="csr")[np.roll(nodes, -1, dim).ravel()] - sparse.eye_array(BINS**2)
            matrix = matrix + step.T @ sparse.diags_array(np.bincount(edge, minlength=BINS**2) + 0.01) @ step
            load = load + step.T @ np.bincount(edge, WIDTH * pulls[:, dim], BINS**2)
        potential = spsolve(sparse.csc_array(matrix), load).reshape(BINS, BINS)
        at_samples = map_coordinates(potential, (torsions.T + np.pi) / WIDTH, order=1, mode="grid-wrap")
        return profile_from_samples(torsions, -at_samples, edges), np.histogramdd(torsions, edges)[0]

    def _add_hill(self, place):
        height = HILL_HEIGHT * np.exp(-self._hills[bin_of(place)] / (self._kt * (BIAS_FACTOR - 1)))
        centers = WIDTH * (np.arange(BINS) + 0.5) - np.pi
        self._hills += height * np.outer(*np.exp(-0.5 * (wrapped(centers - place[:, None]) / HILL_WIDTH) ** 2))


def _tabulated_push(particle):
    """A force that is constant within each bin."""
    bins = "; ".join(
        f"{i} = raw{i} - {BINS} * floor(raw{i} / {BINS}); raw{i} = floor(({x}1 + {np.pi}) / {WIDTH})"
        for i, x in ("ix", "jy")
    )
    force = openmm.CustomCompoundBondForce(1, f"-x1 * push0(i, j) - y1 * push1(i, j) + 100 * z1^2; {bins}")
    for dim in (0, 1):
        force.addTabulatedFunction(f"push{dim}", openmm.Discrete2DFunction(BINS, BINS, [0.0] * BINS**2))
    force.addBond([particle])
    return force
