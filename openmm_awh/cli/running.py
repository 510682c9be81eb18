"""The commands that run a simulation."""

import math
from pathlib import Path
from typing import Any

from ..coordinates.umbrella import Windowed
from ..errors import InputError
from ..protocols.binding import Binding
from ..protocols.hydration import hydration_task
from ..protocols.job_file import TABLES, read_job
from ..protocols.jobs import calculation
from ..protocols.selection import describe
from ..protocols.task import Task
from ..results.cycle import Cycle
from ..sampling.teams import launched_world
from ..storage.folder import holds_run
from ..storage.loading import load
from ..units import BOLTZMANN


def run(command: str, flags: dict[str, Any]) -> None:
    world, only_check = launched_world(), flags.pop("check")
    work = _calculation(command, flags | {"communicator": world})
    speaks = world is None or world.Get_rank() == 0
    if only_check:
        if isinstance(work, Task):
            work.check_resume()
        if speaks:
            for task in work.tasks() if isinstance(work, Binding) else [work]:
                print("\n".join(_described(task)))
            print("The job is valid. Nothing was run.")
        return
    finished = work.run()
    if speaks and (finished or any(work.folder.glob("**/checkpoint.zip"))):
        _leave_results(work.folder)
    if speaks and not finished:
        print("Stopped ahead of max_hours. Go on with --resume.")


def _calculation(command: str, flags: dict[str, Any]) -> Task | Binding:
    if command == "hydration" and not flags["topology"].lower().endswith(".toml"):
        flags["output"] = flags["output"] or f"{Path(flags['topology']).stem}-hydration"
        return hydration_task(**{key: value for key, value in flags.items() if value is not None})
    job = read_job(flags.pop("topology" if command == "hydration" else "job"))
    if command != "run" and command not in job.tables:
        raise InputError(f"{job.path} has no [{command}] table.")
    for table in ("system", "hydration") if command == "hydration" else ():
        given = {key: value for key in TABLES[table] if (value := flags.pop(key, None)) is not None}
        job.tables[table] = job.tables.get(table, {}) | given
    return calculation(job, flags)


def _leave_results(folder: Path) -> None:
    loaded = load(folder)
    print(loaded, flush=True)
    for name, result in loaded.legs.items() if isinstance(loaded, Cycle) else [("", loaded)]:
        result.export(folder / name / "profile.csv")
        result._main_profile("kJ/mol" if result._evidence.info.temperature else "kT").plot(
            folder / name / "profile.png"
        )
    print(f"The run is in {folder}. For more: openmm-awh report {str(folder)!r}")


def _described(task: Task) -> list[str]:
    plan, (platform, walkers, steps), topology = task.plan(), task.layout(), task.molecules.topology
    md, system = task.settings.md, task.molecules.system
    grid, info, particles = plan.rules.grid, plan.info, len(task.molecules.positions)
    lines = [f"{task.label}: {particles:,} particles on {platform}; {steps:,} steps in each of {walkers} walker(s)"]
    pressure = (
        f"{md.pressure:g} bar" if md.pressure and system.usesPeriodicBoundaryConditions() else "no barostat added"
    )
    lines.append(f"  dynamics: {md.temperature:g} K, {pressure}, steps of {1000 * md.time_step:g} fs")
    lines += [
        f"  {key}: {value}" for key, value in task.molecules.sources.items() if key in ("solvent", "water", "restraint")
    ]
    for coordinate, part in zip(task.coordinates, plan.hamiltonian.parts):
        axis = part.axis
        if isinstance(part, Windowed):
            scale, unit = (180 / math.pi, "deg") if axis.unit == "rad" else (1.0, axis.unit)
            value, start, stop = (f"{scale * x:.4g} {unit}" for x in (part.value, axis.start, axis.stop))
            constant = axis.stiffness * task.settings.md.temperature * BOLTZMANN
            lines.append(
                f"  {axis.name}: starts at {value}; {axis.size} windows from {start} to {stop}, "
                f"force constant {constant:.4g} kJ/mol/{axis.unit}^2"
            )
        else:
            lines.append(f"  {axis.name}: {axis.size} states")
        groups = (
            part.geometric.groups
            if isinstance(part, Windowed) and part.geometric
            else [getattr(coordinate, "atoms", [])]
        )
        lines += [f"    atoms: {describe(group, topology)}" for group in groups if group]
    frames = steps // info.trajectory_interval if info.trajectory_interval else 0
    checkpoints = 2 * (64 * 8 * grid.size * (2 + len(plan.rules.observables)) + 250 * particles)
    disk = walkers * (steps // info.interval * plan.bytes_per_sample + frames * 12 * particles + checkpoints)
    lines.append(f"  grid: {' × '.join(map(str, grid.shape))} points, a sample every {info.interval} steps")
    lines.append(
        f"  disk: about {disk / 1e6:,.1f} MB in {task.folder}" + (", which holds a run" * holds_run(task.folder))
    )
    return lines
