"""Our side of the comparisons, with default settings, in the form that the peers' runners have."""

import copy
import tempfile
import time
import warnings

from openmm_awh import Alchemical, AWHSampler, Torsion, Umbrella, load
from openmm_awh.building.preparation import equilibrate, make_context
from openmm_awh.coordinates.frame import Frame
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.hydration import Hydration
from openmm_awh.protocols.runner import Calculation

from .peers import alanine, hydration, slow_stretch
from .peers.snapshots import Snapshot, take_snapshots

HYDRATION_MARKS = [25_000, 50_000, 125_000]  # each is a resume, which under a barostat changes the trajectory


def phi_psi(**options):
    return [Umbrella(Torsion(*atoms), name=name, **options) for name, atoms in zip(("phi", "psi"), alanine.TORSIONS)]


def on_alanine(data, platform, seed, marks, **options):
    sampler = AWHSampler(alanine.build_simulation(data, platform, seed).context, phi_psi(), seed=seed, **options)
    return take_snapshots(sampler.step, lambda: sampler.result().pmf(alanine.EDGES).values, marks)


def slow_stretch_sampler(seed, **options):
    umbrella = Umbrella(slow_stretch.cv_force(), *slow_stretch.EDGES[[0, -1]], name="x")
    return AWHSampler(slow_stretch.build_simulation(seed).context, umbrella, seed=seed, **options)


def on_slow_stretch(seed, marks, **options):
    sampler = slow_stretch_sampler(seed, **options)
    return take_snapshots(sampler.step, lambda: sampler.result().pmf([slow_stretch.EDGES]).values, marks)


def hydration_leg(topology, coordinates, **settings):
    files = {"topology": topology, "coordinates": coordinates, "output": "unused"}
    return Calculation(Description.of(Hydration, files | settings)).legs[0]


def freesolv_leg(data, molecule, **settings):
    files = (data / "freesolv" / f"{molecule}.{suffix}" for suffix in ("prmtop", "inpcrd"))
    return hydration_leg(*files, walkers=1, progress=False, **settings)


def equilibrated(run, platform, seed):
    """Moves a leg's molecules to the end of an equilibration."""
    molecules, md = run.leg.molecules, run.md
    context = make_context(molecules, md, platform, {}, seed)
    equilibrate(context, md, [], seed, lambda: False)
    molecules.system, molecules.positions = copy.deepcopy(context.getSystem()), Frame(context).positions
    molecules.system.setDefaultPeriodicBoxVectors(*Frame(context).box)
    return molecules


def on_solvated(system, topology, positions, solute_atoms, platform, seed, marks):
    """For timing, in the form of `hydration.RUNNERS`, since each resume of the protocol has its own set-up."""
    simulation = hydration.start(system, topology, positions, platform, seed)
    sampler = AWHSampler(simulation.context, Alchemical(solute_atoms), seed=seed)
    return take_snapshots(sampler.step, lambda: sampler.result().delta_f(-1, 0, "kcal/mol").value, marks)


def on_hydration(data, platform, seed, marks, molecule="ethanol"):
    """The protocol itself, resumed from mark to mark. An estimate is ΔG and its error, in kcal/mol."""
    warnings.simplefilter("ignore")
    snapshots, began = [], time.perf_counter()
    with tempfile.TemporaryDirectory() as folder:
        for mark in marks:
            freesolv_leg(data, molecule, output=folder, steps=mark, platform=platform, seed=seed, resume=True).run()
            answer = load(folder).delta_g("kcal/mol")
            snapshots.append(Snapshot(mark, time.perf_counter() - began, [answer.value, answer.error]))
    return snapshots
