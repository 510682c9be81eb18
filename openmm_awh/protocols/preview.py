"""What a leg will do, in words: for --check, and for the first lines of a run."""

import math
import textwrap

from ..coordinates.base import Ladder
from ..coordinates.umbrella import Windowed
from ..storage.folder import holds_run
from ..units import BOLTZMANN
from .advice import advice
from .leg_run import LegRun

_WIDTH = 110


def preview(run: LegRun) -> str:
    definition, md, particles = run.definition, run.md, len(run.leg.molecules.positions)
    walkers = "one walker" if run.walkers == 1 else f"each of {run.walkers} walkers"
    length = f"{run.steps:,} steps ({run.steps * md.time_step:,.6g} ps)"
    lines = {"dynamics": f"{md.temperature:g} K, steps of {1000 * md.time_step:g} fs"} | run.setup
    lines |= {f"coordinate {part.axis.name}": _states(part, md.temperature) for part in definition.hamiltonian.parts}
    lines["grid"] = " × ".join(map(str, definition.rules.grid.shape)) + f" states, a sample every {run.interval} steps"
    lines["disk"] = f"about {_bytes_on_disk(run) / 1e6:,.1f} MB in {run.folder}"
    if holds_run(run.folder):
        lines["disk"] += ", which holds a run"
    wrap = textwrap.TextWrapper(
        _WIDTH, initial_indent="  ", subsequent_indent="      ", break_long_words=False, break_on_hyphens=False
    )
    header = f"{run.leg.name}: {particles:,} particles on {run.platform}; {length} in {walkers}"
    listed = [f"{label}: {text}" for label, text in lines.items()] + [f"Warning: {text}" for text in advice(run)]
    return "\n".join([header, *map(wrap.fill, listed)])


def _states(part: Ladder | Windowed, temperature: float) -> str:
    axis = part.axis
    if not isinstance(part, Windowed):
        return f"{axis.size} states"
    scale, unit = (180 / math.pi, "deg") if axis.unit == "rad" else (1.0, axis.unit)
    value, start, stop = (f"{scale * x:.4g} {unit}".strip() for x in (part.value, axis.start, axis.stop))
    constant = f"{axis.stiffness * temperature * BOLTZMANN:.4g} kJ/mol" + (f"/{axis.unit}^2" if axis.unit else "")
    return f"starts at {value}; {axis.size} windows from {start} to {stop}, force constant {constant}"


def _bytes_on_disk(run: LegRun) -> int:
    definition, particles = run.definition, len(run.leg.molecules.positions)
    info, rules = definition.info, definition.rules
    samples = run.steps // run.interval * definition.bytes_per_sample
    frames = run.steps // info.trajectory_interval * 12 * particles if info.trajectory_interval else 0
    checkpoint = 64 * 8 * rules.grid.size * (2 + len(rules.observables)) + 250 * particles
    return run.walkers * (samples + frames + 2 * checkpoint)
