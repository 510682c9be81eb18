"""What the protocols that decouple a solute have in common."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..coordinates.alchemy.alchemical import Alchemical, AlchemicalPath
from ..coordinates.alchemy.solute import ELECTROSTATICS, STERICS
from ..core.grid import Axis
from ..errors import InputError
from ..inputs.settings import alchemical_defaults
from .description import Protocol

SOLVENT_LENGTH = 2000.0  # ps, by default
NET_CHARGE_NOTE = (
    "allow_net_charge is set. For a charged solute the result is not corrected for the finite box, its "
    "neutralising background or the solvent's surface potential."
)
ION_CONVENTION = (
    "An ion's value follows the convention of a periodic box, whose mean potential is zero. It is "
    "the intrinsic value, without the charge times the potential step at the water's surface."
)


@dataclass(frozen=True, kw_only=True)
class DecouplingProtocol(Protocol, AlchemicalPath):
    @classmethod
    def md_defaults(cls, keywords: Mapping[str, Any]) -> dict[str, Any]:
        return alchemical_defaults(dict(keywords))

    @property
    def notes(self) -> tuple[str, ...]:
        return (NET_CHARGE_NOTE,) if self.allow_net_charge else ()

    def alchemical(self, solute: list[int], ion: list[int] | None = None) -> Alchemical:
        return Alchemical(solute, states=self.states, counter_ion=ion or None, allow_net_charge=self.allow_net_charge)


def uncharged_state(axis: Axis) -> int:
    """The first without charges, on a path that must join the two real end states."""
    path = list(zip(axis.components[ELECTROSTATICS], axis.components[STERICS]))
    if path[0] != (1, 1) or path[-1] != (0, 0):
        raise InputError("A protocol's states must begin with (1, 1) and end with (0, 0).")
    first = next(index for index, (electrostatics, _) in enumerate(path) if electrostatics == 0)
    has_no_charging = path[first - 1] == (1, 1) and path[first][1] < 1  # the path of a solute without charges
    return first - 1 if has_no_charging else first
