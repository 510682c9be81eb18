"""The accuracy and the cost of alchemical states. Run it on a quiet machine, with OPENMM_CPU_THREADS=1.

python -m benchmarks.alchemy DATA [--platforms CUDA]
"""

import numpy as np

from openmm_awh import Alchemical, AWHSampler
from openmm_awh.building.preparation import make_context
from openmm_awh.inputs.files import read_molecules
from openmm_awh.inputs.settings import Md, SystemFiles

from .ours import equilibrated, freesolv_leg, hydration_leg
from .peers.hydration import expanded_ensemble_simulation
from .runs import arguments
from .timing import ratio

KT = 0.00831446261815324 * 298.15
GUEST = range(126, 156)


def energy(context):
    return context.getState(energy=True).getPotentialEnergy()._value / KT


def started(molecules, md, platform):
    context = make_context(molecules, md, platform, {}, 1)
    context.setVelocitiesToTemperature(md.temperature, 1)
    return context


def accuracy(molecules, md, atoms, platform):
    context = started(molecules, md, platform)
    original, sampler = energy(context), AWHSampler(context, Alchemical(atoms, states=20))
    fast, direct = sampler.reduced_energies(), []
    for state in range(20):
        sampler.state = state
        direct.append(energy(context))
    return f"coupled {abs(direct[0] - original):.4f} kT, fast against direct {np.ptp(fast - direct):.4f} kT"


def cost_of_energies(molecules, md, atoms, platform, states):
    plain, context = started(molecules, md, platform), started(molecules, md, platform)
    sampler = AWHSampler(context, Alchemical(atoms, states=states))
    return ratio(lambda: [sampler.reduced_energies() for _ in range(10)], lambda: plain.getIntegrator().step(10))


def formats(data):
    names = [("ethanol.prmtop", "ethanol.inpcrd"), ("ethanol.top", "ethanol.gro"), ("ethanol.psf", "ethanol.crd")]
    runs = [hydration_leg(*(data / "freesolv" / n for n in pair), output="unused", equilibration=500) for pair in names]
    md, found = runs[0].md, []
    start = equilibrated(runs[0], "CPU", 1)
    for run in runs:
        run.leg.molecules.positions = start.positions
        run.leg.molecules.system.setDefaultPeriodicBoxVectors(*start.box)
        context = started(run.leg.molecules, md, "Reference")
        found.append([energy(context), *AWHSampler(context, Alchemical(range(9))).reduced_energies()])
    gaps = np.ptp(found, axis=0)
    return f"{gaps[0]:.4f} kT in total energy, and {gaps[1:].max():.4f} kT between states"


def main():
    given = arguments(__doc__, data=True, platforms=["CPU", "OpenCL"])
    print("Ethanol from Amber, GROMACS and CHARMM files differs by", formats(given.data))
    run, timed = freesolv_leg(given.data, "ethanol", equilibration=500), given.platforms[0]
    ethanol, md = equilibrated(run, timed, 1), run.md
    host_md, files = (
        Md(temperature=298.15),
        [given.data / "cb7-b2" / f"complex-explicit.{s}" for s in ("prmtop", "inpcrd")],
    )
    cases = {
        "ethanol": (ethanol, md, range(9)),
        "cb7-b2": (read_molecules(SystemFiles(topology=files[0], coordinates=files[1]), host_md), host_md, GUEST),
    }
    for name, case in cases.items():
        for platform in given.platforms:
            print(f"{name} on {platform}: {accuracy(*case, platform)}")
        for states in (20, 100):
            print(f"{name}, {states} states, in plain steps: {cost_of_energies(*case, timed, states)}")
    plain = started(ethanol, md, timed)
    ours = AWHSampler(started(ethanol, md, timed), Alchemical(range(9)), interval=50)
    print("Speed over plain MD:", ratio(lambda: plain.getIntegrator().step(200), lambda: ours.step(200)))
    peer = expanded_ensemble_simulation(ethanol.system, ethanol.topology, ethanol.positions, range(9), timed, 1)
    print("Speed over ExpandedEnsembleSampler:", ratio(lambda: peer.step(200), lambda: ours.step(200)))


if __name__ == "__main__":
    main()
