"""Binding free energies: on a model with an exact answer, by two routes on the example, and on cb7-b2 in water.

python -m benchmarks.binding DATA [--parts model example cb7]
"""

import tempfile
import warnings
from pathlib import Path

import openmm
from openmm import app

from openmm_awh import AWHSampler, Distance, Umbrella, binding
from openmm_awh.protocols.binding import Binding
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.runner import Calculation

from . import site
from .alchemy import GUEST, started
from .models import simulation_of
from .runs import arguments, in_parallel, kept
from .timing import ratio

SYSTEMS = Path(__file__).parent.parent / "systems"


def on_model(route, stiffness):
    if route == "PMF":
        return str(site.by_pmf(6_000_000, 1))
    with tempfile.TemporaryDirectory() as folder:
        options = {"stiffness": stiffness, "tolerance": "0.1 kT", "interval": 50}
        return str(site.by_decoupling(Path(folder), route, 10**7, 1, **options).delta_g())


def on_example(route, _):
    pdb, parameters = SYSTEMS / "host_guest.pdb", SYSTEMS / "host_guest.xml"
    if route == "PMF":
        structure = app.PDBFile(str(pdb))
        system = app.ForceField(str(parameters)).createSystem(structure.topology)
        integrator = openmm.LangevinMiddleIntegrator(300, 1, 0.004)
        context = simulation_of(system, structure.getPositions(True)._value, 1, integrator=integrator).context
        result = AWHSampler(context, Umbrella(Distance(range(16), range(16, 19)), 0.15, 1.6), seed=1).run(20_000_000)
        return str(result.binding_free_energy(0.5))
    with tempfile.TemporaryDirectory() as folder:
        options = {"restraint": route, "temperature": 300, "steps": 10**6, "walkers": 1, "seed": 1, "progress": False}
        return str(binding(pdb, forcefield=[parameters], ligand="resname GST", output=folder, **options).delta_g())


def table(given, function, cases):
    calls = [(given.cache / "binding" / f"{function.__name__}-{r}-{s}.json", function, r, s) for r, s in cases]
    for (route, stiffness), answer in zip(cases, in_parallel(kept, calls, given.jobs)):
        print(f"  {route}{', ten times stiffer' * (stiffness > 1)}: {answer}")


def cb7(given):
    files = [given.data / "cb7-b2" / f"complex-explicit.{suffix}" for suffix in ("prmtop", "inpcrd")]
    with tempfile.TemporaryDirectory() as folder:
        options = {"ligand": GUEST, "output": folder, "equilibration": 400, "walkers": 1, "seed": 1, "resume": True}
        for steps in (given.steps // 2, given.steps):
            cycle = binding(*files, steps=steps, **options)
        print(cycle)
        for name, leg in cycle.legs.items():
            states = [state for records in leg._analysis.run_data.histories[0].read() for state in records["state"]]
            print(f"The {name} leg has been in {len(set(states))} states")
        run = Calculation(Description.of(Binding, dict(zip(("topology", "coordinates"), files)) | options)).legs[0]
    plain, context = (started(run.leg.molecules, run.md, run.platform) for _ in range(2))
    sampler = AWHSampler(context, run.leg.coordinates)
    print("Speed of the complex leg:", ratio(lambda: plain.getIntegrator().step(100), lambda: sampler.step(100), 6))


def main():
    given = arguments(__doc__, data=True, parts=["model", "example", "cb7"], steps=2000)
    warnings.simplefilter("ignore")
    if "model" in given.parts:
        print(f"The model site; exactly {site.exact():.3f} kT")
        table(given, on_model, [("PMF", 1), *((route, scale) for route in site.RESTRAINTS for scale in (1, 10))])
    if "example" in given.parts:
        print("The example")
        table(given, on_example, [(route, 1) for route in ("PMF", "boresch", "distance")])
    if "cb7" in given.parts:
        cb7(given)


if __name__ == "__main__":
    main()
