"""The force field of a topology: [ defaults ] and the directives of types."""

import math
from collections import defaultdict
from dataclasses import dataclass

from ..reader import Line

# For each directive of types: the interactions that it serves, and how many atom types lead its lines.
TYPE_DIRECTIVES = {
    "bondtypes": ("bonds", 2),
    "constrainttypes": ("constraints", 2),
    "pairtypes": ("pairs", 2),
    "angletypes": ("angles", 3),
    "dihedraltypes": ("dihedrals", 4),
    "cmaptypes": ("cmap", 5),
    "nonbond_params": ("nonbond_params", 2),
}
Names = tuple[str, ...]
Values = tuple[float, ...]


@dataclass(frozen=True)
class AtomType:
    name: str
    bonded_name: str
    atomic_number: int  # 0 if unknown
    mass: float
    charge: float
    particle: str
    lennard_jones: Values  # C6 and C12 under rule 1, or else σ and ε


class Parameters:
    def __init__(self) -> None:
        self.rule = 0  # until [ defaults ] is read
        self.generates_pairs = False
        self.fudge_lj = self.fudge_qq = 1.0
        self.atom_types: dict[str, AtomType] = {}
        self._tables: dict[tuple[str, int], dict[Names, list[Values]]] = defaultdict(dict)
        self._last_dihedral: Names = ()
        self._best_dihedrals: dict[tuple[int, Names], list[Values]] = {}

    def read_defaults(self, line: Line) -> None:
        words = line.text.lower().split()
        if self.rule:
            raise line.error("there is a second [ defaults ]. Include only one force field.")
        if words[0] in ("2", "buckingham"):
            raise line.error("[ defaults ] asks for the Buckingham potential, and only Lennard-Jones is supported.")
        rules = {"1": 1, "2": 2, "3": 3, "geometric": 1, "arithmetic": 2, "geomsigeps": 3}
        if words[0] not in ("1", "lj") or len(words) < 2 or words[1] not in rules:
            raise line.error("[ defaults ] begins with the function 1, and a combination rule of 1, 2 or 3.")
        self.rule = rules[words[1]]
        self.generates_pairs = len(words) > 2 and words[2].startswith("y")
        self.fudge_lj, self.fudge_qq, power, *_ = *numbers(line, words[3:]), *(1.0, 1.0, 12.0)[len(words[3:]) :]
        if power != 12:
            raise line.error(f"[ defaults ] asks for a repulsion of power {power:g}, and only 12 is supported.")

    def read_atom_type(self, line: Line) -> None:
        """The bonded type and the atomic number may each be left out."""
        words = line.text.split()
        letters = [i for i in (5, 3, 4) if i < len(words) - 2 and len(words[i]) == 1 and words[i].isalpha()]
        if not letters:
            raise line.error("a line of [ atomtypes ] ends with a mass, a charge, a letter and two numbers.")
        at = letters[0]
        optional = words[1 : at - 2]
        number = optional.pop() if optional and optional[-1].lstrip("-").isdigit() else "0"
        mass, charge, *lennard_jones = numbers(line, [*words[at - 2 : at], *words[at + 1 : at + 3]])
        bonded_name = optional[0] if optional else words[0]
        self.atom_types[words[0]] = AtomType(
            words[0], bonded_name, max(0, int(number)), mass, charge, words[at].upper(), tuple(lennard_jones)
        )

    def read_type(self, directive: str, line: Line) -> None:
        kind, count = TYPE_DIRECTIVES[directive]
        words = line.text.split()
        if kind == "dihedrals" and len(words) > 2 and len(words[2]) == 1 and words[2].isdigit():
            first, second = words[:2]  # the outer atoms of an improper, or else the inner ones
            words[:2] = [first, "X", "X", second] if words[2] == "2" else ["X", first, second, "X"]
        if len(words) <= count or not words[count].isdigit():
            raise line.error(f"a line of [ {directive} ] begins with {count} atom types and a function type.")
        function, values = int(words[count]), numbers(line, words[count + 1 :])
        if kind == "nonbond_params" and (function != 1 or len(values) != 2):
            raise line.error("[ nonbond_params ] supports only function type 1, with two numbers.")
        table, names = self._table(kind, function), _key(kind, tuple(words[:count]))
        if (kind, function) != ("dihedrals", 9) or names not in table:
            table[names] = [values]
        elif values not in table[names]:
            if names != self._last_dihedral:
                raise line.error(f"[ dihedraltypes ] has a second block for {' '.join(names)}. Remove one of them.")
            table[names].append(values)
        self._last_dihedral = names

    def look_up(self, kind: str, function: int, names: Names) -> list[Values]:
        """Empty if the force field has none. Only a dihedral can have several."""
        table = self._table(kind, function)
        if kind != "dihedrals":
            return table.get(_key(kind, names), [])
        if (function, names) not in self._best_dihedrals:
            matches = [key for key in table if _fits(key, names) or _fits(key, names[::-1])]
            best = min(matches, key=lambda key: key.count("X"), default=())
            self._best_dihedrals[function, names] = table.get(best, [])
        return self._best_dihedrals[function, names]

    def listed_pair(self, first: str, second: str) -> Values | None:
        listed = self.look_up("nonbond_params", 1, (first, second))
        return listed[0] if listed else None

    def mixed(self, first: str, second: str) -> Values:
        """The Lennard-Jones parameters of two atom types, in the file's own form."""
        listed = self.listed_pair(first, second)
        if listed is not None:
            return listed
        (v1, w1), (v2, w2) = self.atom_types[first].lennard_jones, self.atom_types[second].lennard_jones
        v = 0.5 * (abs(v1) + abs(v2)) if self.rule == 2 else math.sqrt(abs(v1 * v2))
        return -v if min(v1, v2) < 0 else v, math.sqrt(w1 * w2)

    def generated_pair(self, first: str, second: str) -> Values:
        v, w = self.mixed(first, second)
        return self.fudge_lj * v if self.rule == 1 else v, self.fudge_lj * w

    def coefficients(self, values: Values) -> tuple[float, float]:
        """A and B of A/r¹² − B/r⁶. A negative σ stands for repulsion alone."""
        v, w = values
        return (w, v) if self.rule == 1 else (4 * w * v**12, 4 * w * max(v, 0) ** 6)

    def sigma_epsilon(self, values: Values) -> Values | None:
        """None for a pair that only repels or only attracts."""
        if self.rule != 1 and values[0] >= 0:
            return values
        a, b = self.coefficients(values)
        if a > 0 and b > 0:
            return (a / b) ** (1 / 6), b * b / (4 * a)
        return None if a or b else (1.0, 0.0)

    def _table(self, kind: str, function: int) -> dict[Names, list[Values]]:
        return self._tables[kind, 1 if (kind, function) == ("dihedrals", 9) else function]


def numbers(line: Line, words: list[str]) -> Values:
    values = []
    for word in words:
        try:
            values.append(float(word))
        except ValueError:
            values.append(math.nan)
        if not math.isfinite(values[-1]):
            raise line.error(f"'{word}' is not a number. If it is a macro, give its value in defines of [system].")
    return tuple(values)


def _key(kind: str, names: Names) -> Names:
    return names if kind == "cmap" else min(names, names[::-1])


def _fits(pattern: Names, names: Names) -> bool:
    return all(wanted in ("X", name) for wanted, name in zip(pattern, names))
