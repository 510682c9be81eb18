"""Pull coordinates, as variables, restraints and observables."""

import re
from dataclasses import dataclass
from typing import Any

from .mdp_file import Mdp

_GROUP_COUNTS = {"distance": 2, "direction": 2, "cylinder": 2, "angle": 4, "dihedral": 6, "transformation": 0}
_GROUP_COUNTS |= {"direction-periodic": 2, "direction-relative": 4, "angle-axis": 2}
_TYPES = ("umbrella", "external-potential", "flat-bottom", "flat-bottom-high", "constraint", "constant-force")
_SIDES = {"umbrella": ("below", "above"), "flat-bottom": ("above",), "flat-bottom-high": ("below",)}


class NoCounterpart(Exception):
    """An option that is right in GROMACS, but that a job cannot express."""

    def __init__(self, name: str, reason: str) -> None:
        self.name, self.reason = name, reason


@dataclass(frozen=True)
class Variable:
    keys: dict[str, Any]  # as in a job file
    unit: str = "nm"  # of positions in the .mdp file

    def position(self, value: float) -> Any:
        return f"{value:.10g} {self.unit}" if self.unit else value

    def stiffness(self, value: float) -> Any:
        return f"{value:.10g} kJ/mol/{'rad' if self.unit == 'deg' else self.unit}^2" if self.unit else value


class Pulling:
    def __init__(self, mdp: Mdp) -> None:
        self._mdp = mdp
        self.count = mdp.whole("pull-ncoords", 1, most=1000) if mdp.is_on("pull") else 0
        for name in mdp.under("pull"):
            if not self.count and name.lower() != "pull":
                mdp.skip(name, "It has no effect without pull = yes.")
        self.group_options: dict[str, str] = {}  # for each index group in use, the option that names it
        self._biased: set[int] = set()

    def biased(self, number: int) -> Variable:
        """The variable of a dimension of the bias."""
        mdp, prefix = self._mdp, f"pull-coord{number}"
        if mdp.choice(f"{prefix}-type", *_TYPES) != "external-potential":
            raise mdp.error(f"{prefix}-type", "A coordinate that AWH biases has the type external-potential.")
        if mdp.text(f"{prefix}-potential-provider").lower() != "awh":
            raise mdp.error(f"{prefix}-potential-provider", "A coordinate that AWH biases has the provider awh.")
        if number in self._biased:
            raise mdp.error(f"{prefix}-type", "Two dimensions of the bias have this coordinate as their coord-index.")
        self._biased.add(number)
        try:
            return self._variable(number)
        except NoCounterpart as lack:
            raise mdp.error(lack.name, f"{lack.reason} So the bias cannot be carried over.") from None

    def others(self) -> dict[str, list[dict[str, Any]]]:
        """The tables that stand for the coordinates which the bias does not use."""
        tables: dict[str, list[dict[str, Any]]] = {"restraint": [], "observable": []}
        for number in sorted(set(range(1, self.count + 1)) - self._biased):
            try:
                kind, table = self._unbiased(number)
                tables[kind].append(table)
            except NoCounterpart as lack:
                for name in self._mdp.under(f"pull-coord{number}"):
                    self._mdp.lose(name, f"The job lacks pull coordinate {number}. {lack.reason}")
        return tables

    def _unbiased(self, number: int) -> tuple[str, dict[str, Any]]:
        mdp, prefix = self._mdp, f"pull-coord{number}"
        kind = mdp.choice(f"{prefix}-type", *_TYPES)
        if kind == "external-potential":
            raise NoCounterpart(f"{prefix}-type", "It belongs to another bias than the first.")
        if kind == "constraint":
            raise NoCounterpart(f"{prefix}-type", "A job has no constraints of its own. A stiff wall comes close.")
        stiffness = mdp.number(f"{prefix}-k", 0)
        if stiffness == 0:
            return "observable", {"name": f"pull{number}"} | self._variable(number).keys
        if kind == "constant-force" or stiffness < 0:
            raise NoCounterpart(f"{prefix}-type", "A job's restraints are springs.")
        if mdp.number(f"{prefix}-rate", 0):
            raise NoCounterpart(f"{prefix}-rate", "It moves, and a job's restraints stand still.")
        if mdp.is_on(f"{prefix}-start"):
            raise NoCounterpart(f"{prefix}-start", "Set its start to no and its init to the value that grompp prints.")
        if mdp.number(f"{prefix}-kB", stiffness) != stiffness:
            mdp.lose(f"{prefix}-kB", "The job's restraint is the same in every state.")
        variable = self._variable(number)
        sides = dict.fromkeys(_SIDES[kind], variable.position(mdp.number(f"{prefix}-init", 0)))
        return "restraint", {
            "type": "wall",
            "variable": variable.keys,
            **sides,
            "force_constant": variable.stiffness(stiffness),
        }

    def _variable(self, number: int) -> Variable:
        mdp, prefix = self._mdp, f"pull-coord{number}"
        geometry = mdp.choice(f"{prefix}-geometry", *_GROUP_COUNTS)
        if geometry not in ("distance", "direction", "cylinder", "angle", "dihedral"):
            raise NoCounterpart(f"{prefix}-geometry", f"A job has no variable like the geometry {geometry}.")
        groups, axes = self._groups(prefix, _GROUP_COUNTS[geometry]), self._axes(prefix)
        if geometry in ("direction", "cylinder"):
            return self._along_vector(prefix, geometry, groups, axes)
        if axes != "xyz":
            raise NoCounterpart(f"{prefix}-dim", f"A job's {geometry} is in three dimensions.")
        if geometry == "distance":
            return Variable({"type": "distance", "atoms": groups})
        return _angle(prefix, groups) if geometry == "angle" else _torsion(prefix, groups)

    def _along_vector(self, prefix: str, geometry: str, groups: list[str], axes: str) -> Variable:
        vector = self._mdp.numbers(f"{prefix}-vec", count=3)
        along = "".join(axis for axis, part in zip("xyz", vector) if part)
        if not along or not set(along) <= set(axes):
            raise self._mdp.error(f"{prefix}-vec", "It must be a direction within the dimensions that dim marks Y.")
        axis = along if len(along) == 1 and sum(vector) > 0 else vector
        if geometry == "direction":
            return Variable({"type": "projection", "atoms": groups, "axis": axis})
        raise NoCounterpart(f"{prefix}-geometry", f"A job has no variable like the geometry {geometry}.")

    def _axes(self, prefix: str) -> str:
        marks = [word[0] for word in self._mdp.text(f"{prefix}-dim", "Y Y Y").upper().split()]
        if len(marks) != 3 or not set(marks) <= set("YN") or "Y" not in marks:
            raise self._mdp.error(f"{prefix}-dim", "It takes Y or N for each of x, y and z, and at least one Y.")
        return "".join(axis for axis, mark in zip("xyz", marks) if mark == "Y")

    def _groups(self, prefix: str, count: int) -> list[str]:
        """As selections."""
        mdp, option = self._mdp, f"{prefix}-groups"
        numbers, most = mdp.numbers(option, count=count), mdp.whole("pull-ngroups", 1, least=0)
        if not all(number.is_integer() and 0 <= number <= most for number in numbers):
            raise mdp.error(option, f"It takes the numbers of pull groups, and pull-ngroups is {most}.")
        if any(first == second for first, second in zip(numbers[::2], numbers[1::2])):
            raise mdp.error(option, "Each pair of groups must be two different ones.")
        if 0 in numbers:
            raise NoCounterpart(option, "Group 0 is a fixed point, and a job's variables lie between atoms.")
        return [self._selection(f"pull-group{number:.0f}") for number in numbers]

    def _selection(self, prefix: str) -> str:
        mdp = self._mdp
        name = mdp.text(f"{prefix}-name")
        if len(set(mdp.numbers(f"{prefix}-weights", ""))) > 1:
            raise NoCounterpart(f"{prefix}-weights", "A job weights the atoms of a group by their masses alone.")
        if mdp.whole(f"{prefix}-pbcatom", 0, least=-1) == -1:
            raise NoCounterpart(f"{prefix}-pbcatom", "A job has no cosine weighting.")
        mdp.skip(f"{prefix}-pbcatom", "The job keeps each group whole.")
        self.group_options[name] = f"{prefix}-name"
        return f"group {name}" if re.fullmatch(r"\w+", name) else f'group "{name}"'


def _angle(prefix: str, groups: list[str]) -> Variable:
    """GROMACS's lies between the vectors from a to b and from c to d."""
    a, b, c, d = groups
    if a != c and b != d:
        raise NoCounterpart(f"{prefix}-groups", "A job's angle is between two vectors that begin or end together.")
    return Variable({"type": "angle", "atoms": [b, a, d] if a == c else [a, b, c]}, "deg")


def _torsion(prefix: str, groups: list[str]) -> Variable:
    if groups[1] != groups[2] or groups[3] != groups[4]:
        raise NoCounterpart(f"{prefix}-groups", "A job's torsion is along a chain of groups, as in 1 2 2 3 3 4.")
    return Variable({"type": "torsion", "atoms": [groups[0], groups[1], groups[3], groups[5]]}, "deg")
