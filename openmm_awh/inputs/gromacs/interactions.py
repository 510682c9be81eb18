"""The interactions of one type of molecule, with their parameters looked up."""

import math
from dataclasses import dataclass

from ..reader import Line, polarizable_refusal
from . import forms
from .directives import ATOM_COUNTS, MoleculeType
from .forms import FORMS, Form
from .parameters import TYPE_DIRECTIVES, Parameters, Values, numbers

Atoms = tuple[int, ...]
_HAVE_TYPES = {kind for kind, _ in TYPE_DIRECTIVES.values()}
_OWN_SYSTEM = "Remove it, or build the System in a script and give that as system."


@dataclass(frozen=True, slots=True)
class Term:
    form: Form
    atoms: Atoms
    values: Values  # in nm, radians and kJ/mol


@dataclass(frozen=True)
class Site:
    atom: int
    directive: str
    function: int
    parents: Atoms
    values: Values


class Interactions:
    """Atoms count from 0 within the molecule."""

    def __init__(self, molecule: MoleculeType, parameters: Parameters) -> None:
        self.atoms, self._parameters = molecule.atoms, parameters
        self.terms: list[Term] = []
        self.constraints: list[tuple[int, int, float]] = []
        self.sites: list[Site] = []
        self.bonds: list[Atoms] = []
        self.exceptions: dict[frozenset[int], tuple[Atoms, Values]] = {}  # with the charge product, σ and ε
        self.state_b: Line | None = next((atom.line for atom in self.atoms if atom.has_state_b), None)
        self._pairs: list[tuple[Atoms, float, Values]] = []
        self._excluding_bonds: list[Atoms] = []
        self._restraint_labels: set[float] = set()
        for directive, line in molecule.entries:
            self._read(directive, line)
        self._exclude_neighbours(molecule.excluded_bonds)
        self._add_pairs()

    def _read(self, directive: str, line: Line) -> None:
        words, count = line.text.split(), ATOM_COUNTS[directive]
        if directive.endswith("polarization"):
            raise polarizable_refusal(f"{line}, [ {directive} ]", "Drude")
        if directive == "exclusions":
            first, *others = self._indices(line, words)
            for other in others:
                self._exclude(first, other)
            return
        function_text = words[count] if len(words) > count else "1"
        if len(words) < count or not function_text.isdigit():
            raise line.error(f"a line of [ {directive} ] begins with {count} atoms and a function type.")
        atoms, function, rest = self._indices(line, words[:count]), int(function_text), words[count + 1 :]
        if len(set(atoms)) < count and directive != "angle_restraints":
            raise line.error(f"this line of [ {directive} ] names an atom twice.")
        if directive == "virtual_sitesn" and function in (1, 2, 3):
            self._add_centre(atoms[0], function, rest, line)
            return
        if (directive, function) not in FORMS:
            meaning = forms.UNSUPPORTED.get((directive, function))
            what = f"[ {directive} ] of function type {function}" + (f" ({meaning})" if meaning else "")
            raise line.error(f"{what} is not supported. {_OWN_SYSTEM}")
        form = FORMS[directive, function]
        for values in [numbers(line, rest)] if rest else self._from_types(directive, function, atoms, line):
            checked = _checked_map(values, line) if form is forms.CMAP else self._state_a(form, values, line)
            self._add(directive, function, atoms, checked, line)
        if form.is_chemical_bond:
            self.bonds.append(atoms)
            self._excluding_bonds.append(atoms)

    def _indices(self, line: Line, words: list[str]) -> Atoms:
        for word in words:
            if not word.isdigit() or not 1 <= int(word) <= len(self.atoms):
                raise line.error(f"'{word}' is no atom here, where they run from 1 to {len(self.atoms)}.")
        return tuple(int(word) - 1 for word in words)

    def _from_types(self, directive: str, function: int, atoms: Atoms, line: Line) -> list[Values]:
        form, parameters = FORMS[directive, function], self._parameters
        if not form.parameters and form is not forms.CMAP:
            return [()]
        if directive.startswith("virtual_sites"):
            raise line.error(
                f"this site of [ {directive} ] leaves its parameters for grompp to work out, which is not supported. "
                "Write them out, or run pdb2gmx without -vsite and set hydrogen_mass."
            )
        types = [self.atoms[atom].type for atom in atoms]
        names = tuple(kind.name if directive == "pairs" else kind.bonded_name for kind in types)
        found = parameters.look_up(directive, function, names) if directive in _HAVE_TYPES else []
        if not found and (directive, function) == ("pairs", 1) and parameters.generates_pairs:
            found = [parameters.generated_pair(*names)]
        if not found:
            raise line.error(
                f"this line of [ {directive} ] has no parameters, and the force field has none for the types "
                f"{' '.join(names)} with function type {function}."
            )
        return found

    def _state_a(self, form: Form, values: Values, line: Line) -> Values:
        names = form.names
        own, further = values[: len(names)], values[len(names) :]
        allowed = (0, len(names), len(names) - 1) if names[-1:] == ["n"] else (0, len(names))
        if len(own) < len(names) or len(further) not in allowed:
            raise line.error(f"this interaction takes {len(names)} parameters, and has {len(values)}.")
        if further != own[: len(further)]:
            self.state_b = self.state_b or line
        return tuple(math.radians(value) if name in forms.IN_DEGREES else value for name, value in zip(names, own))

    def _add(self, directive: str, function: int, atoms: Atoms, values: Values, line: Line) -> None:
        form = FORMS[directive, function]
        if directive == "pairs":
            charges = self.atoms[atoms[0]].charge * self.atoms[atoms[1]].charge * self._parameters.fudge_qq
            self._pairs.append((atoms, charges if function == 1 else math.prod(values[:3]), values[-2:]))
        elif directive == "constraints":
            self.constraints.append((atoms[0], atoms[1], values[0]))
        elif directive == "settles":
            oxygen, first, second = self._indices(line, [str(atoms[0] + k) for k in (1, 2, 3)])
            self.constraints += [(oxygen, first, values[0]), (oxygen, second, values[0]), (first, second, values[1])]
            self.bonds += [(oxygen, first), (oxygen, second)]
        elif directive.startswith("virtual_sites"):
            self.sites.append(Site(atoms[0], directive, function, atoms[1:], values))
        elif (directive, function) == ("angles", 5):
            self.terms.append(Term(forms.ANGLE, atoms, values[:2]))
            if values[3]:
                self.terms.append(Term(forms.UREY_BRADLEY, atoms[::2], values[2:]))
        elif (directive, function) == ("dihedrals", 5):
            f1, f2, f3, f4 = values
            series = (f2 + 0.5 * (f1 + f3), 0.5 * (3 * f3 - f1), 4 * f4 - f2, -2 * f3, -4 * f4, 0.0)
            self.terms.append(Term(forms.RYCKAERT_BELLEMANS, atoms, series))
        elif (directive, function) == ("position_restraints", 2):
            if values[0] not in forms.FLAT_BOTTOM_AXES:
                raise line.error(f"a flat-bottomed restraint has a geometry from 1 to 8, not {values[0]:g}.")
            along = [float(axis in forms.FLAT_BOTTOM_AXES[int(values[0])]) for axis in "xyz"]
            self.terms.append(Term(forms.FLAT_BOTTOM, atoms, (*along, *values[1:])))
        elif values:
            if directive == "distance_restraints":
                self._check_single_pair(values[0], line)
            self.terms.append(Term(form, atoms, values))

    def _check_single_pair(self, label: float, line: Line) -> None:
        if label in self._restraint_labels:
            raise line.error(
                f"[ distance_restraints ] averages over several pairs with the index {label:g}, which is not "
                "supported. Give each pair an index of its own."
            )
        self._restraint_labels.add(label)

    def _add_centre(self, atom: int, function: int, words: list[str], line: Line) -> None:
        """Of geometry, of mass, or of given weights."""
        parents = self._indices(line, words[::2] if function == 3 else words)
        masses = tuple(self.atoms[parent].mass for parent in parents)
        weights = numbers(line, words[1::2]) if function == 3 else masses if function == 2 else (1.0,) * len(parents)
        if len(weights) != len(parents) or not sum(weights):
            raise line.error("this site of [ virtual_sitesn ] needs atoms, each with a weight or a mass.")
        self.sites.append(Site(atom, "virtual_sitesn", function, parents, weights))

    def _exclude(self, first: int, second: int) -> None:
        if first != second:
            self.exceptions[frozenset((first, second))] = (min(first, second), max(first, second)), (0.0, 1.0, 0.0)

    def _exclude_neighbours(self, depth: int) -> None:
        neighbours: dict[int, set[int]] = {}
        for first, second in self._excluding_bonds:
            neighbours.setdefault(first, set()).add(second)
            neighbours.setdefault(second, set()).add(first)
        for atom in neighbours:
            reached = {atom}
            for _ in range(min(depth, len(neighbours))):
                reached = reached.union(*(neighbours[other] for other in reached))
            for other in reached:
                self._exclude(atom, other)

    def _add_pairs(self) -> None:
        """A listed pair adds to whatever else acts between its atoms. Mostly nothing does, and it is an exception."""
        free = set(self.exceptions)
        for atoms, charges, values in self._pairs:
            sigma_epsilon = self._parameters.sigma_epsilon(values)
            if frozenset(atoms) in free and sigma_epsilon is not None:
                free.remove(frozenset(atoms))
                self.exceptions[frozenset(atoms)] = atoms, (charges, *sigma_epsilon)
            else:
                self.terms.append(Term(forms.EXTRA_PAIR, atoms, (charges, *self._parameters.coefficients(values))))


def _checked_map(values: Values, line: Line) -> Values:
    """The energies of a CMAP, which follow its two sizes."""
    if len(values) < 2 or values[0] != values[1] or values[0] % 2 or len(values) != 2 + values[0] ** 2:
        raise line.error("the map of this [ cmap ] must be square and complete, with an even number of points a side.")
    return values[2:]
