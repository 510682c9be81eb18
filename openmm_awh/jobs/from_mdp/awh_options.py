"""The options of the first bias, as [awh] and a [[coordinate]] for each dimension."""

import math
from typing import Any

from ...units import BOLTZMANN
from .mdp_file import Mdp
from .pulling import Pulling

_LAMBDA_COUPLINGS = {"vdw-q": (1, 1), "vdw": (0, 1), "q": (1, 0), "none": (0, 0)}  # electrostatics, sterics
_FIRST_UPDATES = "The job finds the size of its first updates itself."


def coordinate_tables(mdp: Mdp, pulling: Pulling) -> list[dict[str, Any]]:
    for other in range(2, mdp.whole("awh-nbias", 1, most=1000) + 1):
        for name in ["awh-nbias", *mdp.under(f"awh{other}")]:
            mdp.lose(name, "A job has one bias, and this job has the first.")
    return [
        _alchemical(mdp, prefix) if _is_alchemical(mdp, prefix) else _umbrella(mdp, prefix, pulling)
        for prefix in _dimensions(mdp)
    ]


def awh_table(mdp: Mdp) -> dict[str, Any]:
    table: dict[str, Any] = {"interval": mdp.whole("awh-nstsample", 10)}
    if table["interval"] < 50:
        mdp.notes.append(f"A sample every {table['interval']} steps slows a GPU down. There, take interval out.")
    if mdp.has("awh-nsamples-update"):  # its default has changed between versions of GROMACS
        table["samples_per_update"] = mdp.whole("awh-nsamples-update")
    table["potential"] = mdp.choice("awh-potential", "convolved", "umbrella")
    table |= _target(mdp)
    table["initial_stage"] = mdp.choice("awh1-growth", "exp-linear", "linear") == "exp-linear"
    has_first_bias = mdp.is_on("awh1-user-data")
    if has_first_bias:
        table["start_from"] = mdp.path.with_name("awhinit.xvg")
        mdp.notes.append("start_from is awhinit.xvg, the file that mdrun reads unless -awh names another.")
    if has_first_bias or not table["initial_stage"]:
        table["initial_weight"] = _first_histogram_size(mdp, table["interval"])
    else:
        for name in ["awh1-error-init", *(f"{prefix}-diffusion" for prefix in _dimensions(mdp))]:
            mdp.skip(name, _FIRST_UPDATES)
    if mdp.is_on("awh-share-multisim") and mdp.whole("awh1-share-group", 0, least=0):
        mdp.notes.append("The simulations of mdrun -multidir shared this bias. Give their number as walkers.")
    return table


def _dimensions(mdp: Mdp) -> list[str]:
    return [f"awh1-dim{number}" for number in range(1, mdp.whole("awh1-ndim", 1, most=4) + 1)]


def _is_alchemical(mdp: Mdp, prefix: str) -> bool:
    return mdp.choice(f"{prefix}-coord-provider", "pull", "fep-lambda") == "fep-lambda"


def _umbrella(mdp: Mdp, prefix: str, pulling: Pulling) -> dict[str, Any]:
    if not pulling.count:
        raise mdp.error("pull", f"{prefix} takes its coordinate from the pull options, so they need pull = yes.")
    number = mdp.whole(f"{prefix}-coord-index", 1, most=pulling.count)
    variable = pulling.biased(number)
    if not mdp.has(f"{prefix}-start"):
        mdp.notes.append(f"The file gives no {prefix}-start, so that range begins at 0.")
    start, stop = mdp.number(f"{prefix}-start", 0), mdp.number(f"{prefix}-end")
    if start == stop or (start > stop and variable.keys["type"] != "torsion"):
        raise mdp.error(f"{prefix}-end", f"It must lie above the start, {start:g}.")
    table = {"name": f"pull{number}"} | variable.keys
    table |= {"start": variable.position(start), "stop": variable.position(stop)}
    if mdp.has(f"{prefix}-force-constant"):
        table["force_constant"] = variable.stiffness(mdp.positive(f"{prefix}-force-constant"))
    return table


def _alchemical(mdp: Mdp, prefix: str) -> dict[str, Any]:
    if not mdp.is_on("free-energy"):
        raise mdp.error("free-energy", f"{prefix} is the lambda state, so it needs free-energy = yes.")
    if not mdp.has("couple-moltype"):
        raise mdp.error("couple-moltype", "A job decouples whole molecules, and reads no B state from a topology.")
    if mdp.is_on("couple-intramol"):
        mdp.lose("couple-intramol", "The job keeps the solute's own interactions, so it ends as a molecule in vacuum.")
    first, last = (_LAMBDA_COUPLINGS[mdp.choice(f"couple-lambda{end}", *_LAMBDA_COUPLINGS)] for end in "01")
    names = [name if mdp.has(name) else "fep-lambdas" for name in ("coul-lambdas", "vdw-lambdas")]
    count = len(mdp.numbers(next(filter(mdp.has, names), "vdw-lambdas")))
    columns = [mdp.numbers(name, "0 " * count, count) for name in names]
    states = [[round(a + (b - a) * value, 9) for a, b, value in zip(first, last, row)] for row in zip(*columns)]
    if (mdp.number(f"{prefix}-start", 0), mdp.number(f"{prefix}-end", count - 1)) != (0, count - 1):
        for end in ("start", "end"):
            mdp.lose(f"{prefix}-{end}", f"The job samples all {count} states.")
    if any(mdp.numbers("restraint-lambdas", "")):
        mdp.lose("restraint-lambdas", "The job's restraints are the same in every state.")
    table = {"type": "alchemical", "atoms": f'segname "{mdp.text("couple-moltype")}"', "states": states}
    if mdp.number("sc-alpha", 0) > 0:
        return table | {"soft_core": mdp.number("sc-alpha")}
    mdp.skip("sc-alpha", "The job always has a soft core. The end states are the same.")
    return table


def _target(mdp: Mdp) -> dict[str, Any]:
    kind = mdp.choice("awh1-target", "constant", "cutoff", "boltzmann", "local-boltzmann")
    table: dict[str, Any] = {"target": "uniform" if kind == "constant" else kind.replace("-", "_")}
    if kind == "cutoff":
        table["target_cutoff"] = f"{mdp.positive('awh1-target-cutoff'):.10g} kJ/mol"
    if kind.endswith("boltzmann"):
        table["target_scaling"] = mdp.positive("awh1-target-beta-scaling")
        if table["target_scaling"] > 1:
            raise mdp.error("awh1-target-beta-scaling", "It lies between 0 and 1.")
    if mdp.is_on("awh1-target-metric-scaling"):
        if "target_scaling" in table:
            mdp.skip("awh1-target-metric-scaling", "It would feed back on a Boltzmann target.")
        else:
            table["target_metric"] = True
    return table


def _first_histogram_size(mdp: Mdp, interval: int) -> float:
    """GROMACS's own: the samples that it takes to diffuse along the slowest axis, over the squared error in kT."""
    crossing_times = []
    for prefix in _dimensions(mdp):
        length = 1.0 if _is_alchemical(mdp, prefix) else _length(mdp, prefix)
        crossing_times.append(length**2 / (2 * (mdp.number(f"{prefix}-diffusion", 0) or 1e-5)))
    error = mdp.positive("awh1-error-init", 10) / (BOLTZMANN * mdp.numbers("ref-t", "300")[0])
    return float(f"{max(crossing_times) / (error**2 * interval * mdp.number('dt', 0.001)):.4g}")


def _length(mdp: Mdp, prefix: str) -> float:
    """In nm or radians."""
    length = mdp.number(f"{prefix}-end") - mdp.number(f"{prefix}-start", 0)
    geometry = mdp.text(f"pull-coord{mdp.whole(f'{prefix}-coord-index', 1)}-geometry", "").lower()
    if geometry.startswith(("angle", "dihedral")):
        return math.radians(length if length > 0 else length + 360)
    return length
