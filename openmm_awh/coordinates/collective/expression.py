"""A formula in other variables. It is parsed into OpenMM's own language, and never run as Python."""

import ast
import keyword
import math
from collections.abc import Mapping
from typing import Any

import openmm

from ...errors import InputError, suggestion
from ..base import Setup
from ..job_keys import Holds, JobKey
from .base import Variable, combined
from .own_force import as_variable

_OPERATORS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_PERIODIC = ("sin", "cos", "tan")
_FUNCTIONS = dict.fromkeys((*_PERIODIC, "asin", "acos", "atan", "sinh", "cosh", "tanh", "erf", "erfc"), 1)
_FUNCTIONS |= {"sqrt": 1, "exp": 1, "log": 1, "abs": 1, "min": 2, "max": 2}  # with their number of arguments
_LONGEST, _MOST_VARIABLES = 2000, 32


class Expression(Variable):
    """A formula in other variables, such as the difference of two distances.

    It may hold numbers, `pi`, + − * / ^, brackets, and the functions sqrt, exp, log, abs, min, max, sin, cos, tan,
    asin, acos, atan, sinh, cosh, tanh, erf and erfc. Lengths in it are in nm and angles in radians. A torsion jumps
    at ±π, so it may stand only inside sin, cos or tan. An umbrella on it needs a range, and a wall a force constant.

    Parameters
    ----------
    expression
        The formula, as text.
    variables
        A dict from each name in it to a variable, such as a `Distance` or an `RMSD`.

    Examples
    --------
    >>> from openmm_awh import Distance, Expression
    >>> Expression("donor - acceptor", {"donor": Distance(0, 1), "acceptor": Distance(1, 2)})
    Expression((v0 - v1), [Distance(0, 1), Distance(1, 2)])
    """

    job_type = "expression"
    job_keys = {
        "expression": JobKey('The formula, such as `"a - b"`.', is_required=True),
        "variables": JobKey(
            "A table of the variables in it. Those of named coordinates and observables need not be repeated.",
            Holds.VARIABLES,
        ),
    }
    unit, resolution = None, None

    def __init__(self, expression: str, variables: Mapping[str, Variable]) -> None:
        if not isinstance(variables, Mapping):
            raise InputError("variables is a dict from names to variables, such as {'d': Distance(0, 1)}.")
        self.name, self._written, self._known = self.job_type, expression, variables
        self._used: dict[str, Variable] = {}
        try:
            self._formula = self._translated(_parsed(expression), is_in_periodic=False)
        except RecursionError:
            raise InputError("This expression is too long a chain of operations. Split it into several.") from None
        self._known = {}  # a job's could not be sent to a walker
        if not 1 <= len(self._used) <= _MOST_VARIABLES:
            raise InputError(f'The expression "{expression}" must use 1 to {_MOST_VARIABLES} variables.')

    def __repr__(self) -> str:
        return f"Expression({self._formula}, {list(self._used.values())})"

    def force(self, setup: Setup) -> openmm.Force:
        inner = {f"v{number}": variable.force(setup) for number, variable in enumerate(self._used.values())}
        return combined(self._formula, inner)

    def _translated(self, node: ast.AST, is_in_periodic: bool) -> str:
        def inside(child: ast.AST) -> str:
            return self._translated(child, is_in_periodic)

        match node:
            case ast.Constant(value=int() | float() as number) if not isinstance(number, bool) and abs(number) < 1e300:
                return repr(float(number))
            case ast.Name(id=name):
                return self._name(name, is_in_periodic)
            case ast.UnaryOp(op=ast.USub() | ast.UAdd() as sign, operand=operand):
                return f"(-{inside(operand)})" if isinstance(sign, ast.USub) else inside(operand)
            case ast.BinOp(left=left, op=operator, right=right) if type(operator) in _OPERATORS:
                return f"({inside(left)} {_OPERATORS[type(operator)]} {inside(right)})"
            case ast.Call(func=ast.Name(id=name), args=arguments, keywords=[]):
                if name not in _FUNCTIONS:
                    raise self._error(f"there is no function '{name}'. {suggestion(name, _FUNCTIONS)}")
                if len(arguments) != _FUNCTIONS[name]:
                    raise self._error(f"{name} takes {_FUNCTIONS[name]} argument(s), not {len(arguments)}.")
                is_in_periodic = is_in_periodic or name in _PERIODIC
                return f"{name}({', '.join(map(inside, arguments))})"
        raise self._error(f"'{ast.unparse(node)}' is not arithmetic. Use numbers, names, + - * / ^ and functions.")

    def _name(self, name: str, is_in_periodic: bool) -> str:
        if name == "pi" and name not in self._known:
            return repr(math.pi)
        if name not in self._known:
            raise self._error(f"there is no variable '{name}'. {suggestion(name, self._known)}")
        self._used[name] = as_variable(self._known[name])
        if self._used[name].period and not is_in_periodic:
            raise self._error(f"'{name}' jumps at ±π, and the force would too. Put it inside sin or cos.")
        return f"v{list(self._used).index(name)}"

    def _error(self, fault: str) -> InputError:
        return InputError(f'In the expression "{self._written}", {fault}')


def _parsed(text: Any) -> ast.AST:
    if not isinstance(text, str) or len(text) > _LONGEST:
        raise InputError(f'An expression is text of up to {_LONGEST} characters, such as "a - b".')
    try:
        return ast.parse(" ".join(text.replace("^", "**").replace("−", "-").split()), mode="eval").body
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        reserved = [word for word in text.replace("(", " ").replace(")", " ").split() if keyword.iskeyword(word)]
        hint = f"'{reserved[0]}' cannot be a name." if reserved else "Check its brackets, and write products with *."
        raise InputError(f'Cannot read the expression "{text}". {hint}') from None
