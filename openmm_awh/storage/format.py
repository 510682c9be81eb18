"""The names under which our classes and their fields are stored, and the migrations from earlier formats.

The texts here are part of the file format, and never change. A class or a field can be renamed by changing only
the code's side. A new field needs a default. Any other change needs a new format and a migration.
"""

import re
from dataclasses import dataclass, field, replace
from typing import Any

from ..core.adaptation import Adaptation, Rules
from ..core.block_sums import Block, BlockSums
from ..core.covering import Crossings
from ..core.grid import Axis, Grid
from ..core.mean_forces import MeanForces
from ..core.stage import Stage
from ..core.target import Target
from ..core.walker import Walker
from ..results.funnel import FunnelShape
from ..results.identity import Identity, comparable, grid_identity
from ..results.run_data import RunInfo
from ..results.terms import Answer, LegTerms, Site, Term
from .checkpoint import Checkpoint, Dynamics, Progress, SavedWalker

FORMAT_VERSION = 2


@dataclass(frozen=True)
class StoredClass:
    name: str
    kind: type
    renamed: dict[str, str] = field(default_factory=dict)  # from a field's stored name to its name in the code


STORED_CLASSES = [
    StoredClass("Adaptation", Adaptation),
    StoredClass("Answer", Answer),
    StoredClass("Axis", Axis),
    StoredClass("Block", Block),
    StoredClass("Checkpoint", Checkpoint, {"parts": "saved_walkers"}),
    StoredClass("Crossings", Crossings),
    StoredClass("Dynamics", Dynamics),
    StoredClass("FunnelShape", FunnelShape),
    StoredClass("Identity", Identity),
    StoredClass("LegTerms", LegTerms),
    StoredClass("MeanForces", MeanForces),
    StoredClass("Part", SavedWalker),
    StoredClass("Progress", Progress),
    StoredClass("Rules", Rules),
    StoredClass("RunInfo", RunInfo),
    StoredClass("Site", Site),
    StoredClass("Stage", Stage),
    StoredClass("Tally", BlockSums),
    StoredClass("Target", Target),
    StoredClass("Term", Term),
    StoredClass("Walker", Walker, {"tally": "sums"}),
]


def migrate(name: str, fields: dict[str, Any], version: int) -> None:
    """Bring the decoded fields of one stored object up to today's format. Those inside it come first."""
    if version == 1 and name == "RunInfo":
        fields["leg"] = _leg_of_format_1(fields.pop("protocol"))
    if version == 1 and name == "Rules":
        fields["keeps_slopes"] = False
    if version == 1 and name == "Checkpoint":
        fields["rules"] = _with_unknown_jacobians(fields["rules"], fields["identity"])
        fields["info"].identity = _identity_of_format_1(fields.pop("identity"), fields["info"], fields["rules"])


def _with_unknown_jacobians(rules: Rules, identity: dict[str, Any]) -> Rules:
    """Format 1 did not tell a constant Jacobian from an unknown one, but defined a user's Force by its digest."""
    definitions = [str(value) for key, value in identity.items() if "definition of" in key]
    axes = [
        replace(axis, jacobian="unknown") if axis.is_umbrella and re.fullmatch(r"\w+ [0-9a-f]{12}", text) else axis
        for axis, text in zip(rules.grid.axes, definitions, strict=True)
    ]
    return replace(rules, grid=Grid(axes))


def _leg_of_format_1(protocol: dict[str, Any]) -> LegTerms | None:
    if not protocol:
        return None
    cycle, site = protocol.get("cycle"), protocol.get("site")
    return LegTerms(
        Answer(protocol["total"], protocol["convention"]),
        tuple(Term(*term) for term in protocol["terms"]),
        protocol["constants"],
        Answer(cycle["total"], cycle["convention"]) if cycle else None,
        Site(site["observable"], site["largest"]) if site else None,
        protocol.get("restraint", {}),
    )


def _identity_of_format_1(stored: dict[str, Any], info: RunInfo, rules: Rules) -> Identity:
    """Format 1 had one flat table, and kept the Context's parameters among the settings."""
    settings = info.settings
    system = {key: value for key, value in stored.items() if key.startswith("the System's")}
    system |= {f"the {key}": comparable(value) for key, value in settings.items() if key.startswith("parameter ")}
    ensemble = {key.removesuffix(" of the grid"): value for key, value in stored.items() if "definition of" in key}
    ensemble |= grid_identity(rules.grid) | {
        "the temperature": stored["the temperature"],
        "the list of observables": comparable(rules.observables),
        "interval": stored["interval"],
    }
    method = {key: comparable(stored[key]) for key in ("potential", "samples_per_update", "the integrator")}
    method |= {
        "the integrator's stepSize": comparable(stored["the time step"]),
        "trajectory": stored["the trajectory"] and stored["the trajectory"].split()[0],
        "trajectory_interval": info.trajectory_interval,
    }
    kind, *details = stored["target"].split(", ")
    given = [detail.split()[0] for detail in details]
    method["target"] = comparable(rules.target.weights) if kind.startswith("weights") else rules.target.kind
    for name in ("cutoff", "scaling", "metric"):
        method[f"target_{name}"] = comparable(getattr(rules.target, name)) if name in given else None
    harmless: dict[str, Any] = {key: settings[key] for key in ("seed", "platform", "OpenMM") if key in settings}
    if "friction" in settings:
        harmless["the integrator's friction"] = comparable(float(settings["friction"].split()[0]))
    if stored["the time step"] is None:  # it varies
        del method["the integrator's stepSize"]
    return Identity(system, ensemble, method, harmless)
