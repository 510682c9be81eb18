"""What the φ, ψ bias costs in time and memory. Run it on a quiet machine, with OPENMM_CPU_THREADS=1.

python -m benchmarks.speed DATA [--platforms CUDA]
"""

import tempfile

import openmm
from openmm import app

from openmm_awh import AWHReporter, AWHSampler

from .ours import phi_psi
from .peers import alanine
from .peers.simulations import start_simulation
from .runs import arguments, in_parallel
from .timing import peak_gigabytes, ratio, seconds


def in_water(data, platform):
    files = data / "alanine-dipeptide"
    prmtop, start = app.AmberPrmtopFile(str(files / "water.prmtop")), app.AmberInpcrdFile(str(files / "water.inpcrd"))
    system = prmtop.createSystem(app.PME, 0.9, constraints=app.HBonds)
    system.setDefaultPeriodicBoxVectors(*start.boxVectors)
    integrator = openmm.LangevinMiddleIntegrator(300, 1, 0.002)
    return start_simulation(prmtop.topology, system, integrator, start.positions, 300, platform, 1)


def in_vacuum(data):
    return alanine.build_simulation(data, "Reference", 1)


def biased(simulation, **options):
    simulation.reporters.append(AWHReporter(phi_psi(), seed=1, **options))
    return simulation


def speed(plain, other, steps, turns=8):
    return ratio(lambda: plain.step(steps), lambda: other.step(steps), turns)


def controller(sampler):
    """A function that takes 2,000 samples and no MD steps."""

    def take_samples():
        run = sampler._run
        for _ in range(2000):
            run.sample_if_due(run.progress.sampled_step + run.interval)

    return take_samples


def peak_memory(data, steps):
    with tempfile.TemporaryDirectory() as folder:
        sampler = AWHSampler(in_vacuum(data).context, phi_psi(), output=folder, interval=2)
        sampler.step(steps)
        sampler.close()
    return peak_gigabytes()


def main():
    given = arguments(__doc__, data=True, platforms=["CPU", "OpenCL"])
    data = given.data
    for platform in filter(None, given.platforms):
        print(
            f"Speed in water on {platform}:", speed(in_water(data, platform), biased(in_water(data, platform)), 100, 24)
        )
    plain, late = in_vacuum(data), biased(in_vacuum(data))
    print("Speed in vacuum, by the reporter:", speed(plain, late, 10_000, 40))
    sampler = AWHSampler(in_vacuum(data).context, phi_psi(), seed=1)
    print("Speed in vacuum, by the sampler:", speed(plain, sampler, 10_000, 40))
    late.step(2_000_000)
    print("Speed late over early:", speed(biased(in_vacuum(data)), late, 4000, 40))
    print("Controller time per sample, in steps:", ratio(controller(sampler), lambda: plain.step(2000)))
    large, small = (
        controller(AWHSampler(in_vacuum(data).context, phi_psi(force_constant=k), samples_per_update=10**6))
        for k in (1000, 100)
    )
    print("The same without updates, on ten times the points over one:", ratio(large, small))
    short, long = (in_parallel(peak_memory, [(data, steps)], 1)[0] for steps in (50_000, 500_000))
    print(f"Peak memory of a run ten times as long: {long / short:.3f}")
    with tempfile.TemporaryDirectory() as folder:
        sampler, spent = AWHSampler(in_vacuum(data).context, phi_psi(), output=folder), []
        run, save = sampler._run, sampler._run.save
        run.save = lambda: spent.append(seconds(save))
        total = seconds(run.advance, 1_000_000)
        print(f"Share of checkpoints in a run of {total:.0f} s: {sum(spent) / total:.2%}")
        run.close()


if __name__ == "__main__":
    main()
