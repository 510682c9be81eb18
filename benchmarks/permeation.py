"""The permeability of a barrier and the diffusion constant, against quadrature, over many seeds.

python -m benchmarks.permeation [--seeds 50] [MODEL ...]
python -m benchmarks.permeation varying --plot docs/images/permeation-model.png
"""

import argparse
import math
import warnings
from collections import Counter
from dataclasses import dataclass

import numpy as np
from matplotlib.figure import Figure
from scipy.integrate import quad

from openmm_awh import AWHWarning, InputError
from openmm_awh.results.transport import transport_profile

from .models import KT, Well
from .particles import SAMPLES_PER_UPDATE, Dynamics, Swarm

_PLACES = np.linspace(-0.75, 0.75, 6001)  # nm, at which the force and the friction are tabulated
_CM_PER_S = 1e5  # in 1 nm/ps


@dataclass(frozen=True)
class Membrane:
    """A particle and a barrier at zero, within ±0.5 nm. The friction there is `slowing` times that at the ends."""

    dynamics: Dynamics
    updates: int
    slowing: float = 1.0
    height: float = 6.0  # kT

    def energy(self, x):
        return self.height * np.exp(-((x / 0.15) ** 2)) - 1.5 * np.exp(-(((np.abs(x) - 0.25) / 0.06) ** 2))

    def friction(self, x):
        return self.dynamics.friction * self.slowing ** np.exp(-(((x - 0.05) / 0.2) ** 2))

    def diffusion(self, x):
        """Of the Langevin step itself. It tends to kT / (mass × friction) as the step gets short."""
        half_step = self.dynamics.time_step / 2
        return KT / self.dynamics.mass * half_step / np.tanh(self.friction(x) * half_step)

    @property
    def permeability(self):
        return _CM_PER_S / quad(lambda x: np.exp(self.energy(x)) / self.diffusion(x), -0.5, 0.5, points=[0])[0]

    def results(self, seeds):
        swarm = _Permeants(self, seeds)
        for _ in range(self.updates):
            swarm.advance()
        return [run.result() for run in swarm.runs]


class _Permeants(Swarm):
    """They move along x alone, with a friction that depends on it."""

    def __init__(self, membrane, seeds):
        super().__init__(Well("0", start=(-0.4, 0, 0)), membrane.dynamics, seeds)
        self._force = -np.gradient(membrane.energy(_PLACES), _PLACES)
        self._memory = np.exp(-membrane.friction(_PLACES) * membrane.dynamics.time_step)
        self._spread = np.sqrt((1 - self._memory**2) * KT / membrane.dynamics.mass)

    def _move(self):
        dynamics, coarse, rows = self._dynamics, _PLACES[::8], np.arange(len(self.runs))
        slopes = [run.engines[0].bias.spline.slopes(coarse[:, None], np.zeros(len(coarse), int)) for run in self.runs]
        forces = np.array([self._force + np.interp(_PLACES, coarse, each[:, 0]) for each in slopes])
        kicks, samples = forces * dynamics.time_step * KT / dynamics.mass, []
        x, v = self._positions[0, :, 0], self._velocities[0, :, 0]  # views, which the steps change in place
        for noises in self._rng.normal(size=(SAMPLES_PER_UPDATE, dynamics.interval, len(rows))):
            for noise in noises:
                v += kicks[rows, _nearest(x)]
                x += dynamics.time_step / 2 * v
                halfway = _nearest(x)
                v[:] = self._memory[halfway] * v + self._spread[halfway] * noise
                x += dynamics.time_step / 2 * v
            samples.append(self._positions.copy())
        return np.array(samples)


def _nearest(x):
    return ((x - _PLACES[0]) / (_PLACES[1] - _PLACES[0]) + 0.5).astype(int)


MODELS = {
    "constant": Membrane(Dynamics(interval=20), 400),
    "varying": Membrane(Dynamics(friction=50, interval=20), 400, slowing=5),
    "short": Membrane(Dynamics(interval=20), 150),
    "sparse": Membrane(Dynamics(interval=100), 80),
    "inertial": Membrane(Dynamics(friction=18, interval=5), 300),
    "too-sparse": Membrane(Dynamics(interval=200), 30),
    "ballistic": Membrane(Dynamics(friction=2, interval=5), 100),
}


def measure(name, model, seeds):
    results, estimates = model.results(seeds), []
    for result in results:
        try:
            estimates.append(result.permeability())
        except InputError as error:
            refusal = error
    print(f"{name}: {np.mean([result.round_trips for result in results]):.0f} round trips")
    points = results[0].free_energy().centers[0]
    for label, profiles in (
        ("diffusion()", [result.diffusion() for result in results]),
        ("the friction metric", [transport_profile(result._analysis.run_data, None, True) for result in results]),
    ):
        ratios = 1 / np.nanmean([model.diffusion(points) / profile.values for profile in profiles], axis=0)
        print(f"  D by {label} over the exact D: {ratios.mean():.2f}, from {ratios.min():.2f} to {ratios.max():.2f}")
    if len(estimates) < len(results):
        print(f"  refused in {len(results) - len(estimates)} of {len(results)}: {refusal}")
    if estimates:
        logs = np.log([estimate.value / model.permeability for estimate in estimates])
        held = sum(low <= model.permeability <= high for low, high in (each.interval() for each in estimates))
        stated = math.sqrt(np.nanmean([(estimate.error / estimate.value) ** 2 for estimate in estimates]))
        print(f"  exact: {model.permeability:.4g} cm/s")
        print(f"  ln(P / exact): mean {logs.mean():+.3f} ± {logs.std(ddof=1) / math.sqrt(len(logs)):.3f}")
        print(f"  its scatter: {logs.std(ddof=1):.2f}; its stated error: {stated:.2f}")
        print(f"  95% intervals hold the truth in {held} of {len(logs)}")
        print(f"  caveats: {dict(Counter(each.caveat for each in estimates if each.caveat))}")


def plot(model, path):
    """The first seed's run."""
    (result,), x = model.results([1]), np.linspace(-0.5, 0.5, 401)
    figure = Figure(figsize=(9, 3.4), layout="constrained")
    left, right = figure.subplots(1, 2)
    pmf = result.pmf(symmetric=True)
    pmf.plot(ax=left)
    result.diffusion().plot(ax=right)
    offset = np.mean(pmf.values - model.energy(pmf.centers[0]))
    for ax, exact in ((left, model.energy(x) + offset), (right, model.diffusion(x))):
        ax.legend(ax.plot(x, exact, "k--", linewidth=1), ["exact"], frameon=False)
    figure.savefig(path, dpi=110)
    print(f"{result}\nExactly {model.permeability:.3g} cm/s")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("models", nargs="*", default=list(MODELS))
    parser.add_argument("--seeds", type=int, default=50)
    parser.add_argument("--plot", help="draw one run of the first model in this file, and measure nothing")
    given = parser.parse_args()
    warnings.simplefilter("ignore", AWHWarning)
    if given.plot:
        return plot(MODELS[given.models[0]], given.plot)
    for name in given.models:
        measure(name, MODELS[name], range(1, given.seeds + 1))


if __name__ == "__main__":
    main()
