"""Physical values as numbers, OpenMM Quantities or text, to floats in OpenMM's units."""

import math
import numbers
import re
import unicodedata
from typing import Any

from .errors import InputError, suggestion

BOLTZMANN = 0.00831446261815324  # kJ/mol/K
GRAMS_PER_CM3 = 1.66054e-3  # in 1 amu/nm³

# Size in OpenMM's units, and dimension. "mol" is dropped: every energy here is molar.
_SPELLINGS = {
    "nm nanometer nanometre": (1.0, "nm"),
    "a å ang angstrom ångström angstroem": (0.1, "nm"),
    "pm picometer picometre": (1e-3, "nm"),
    "rad radian": (1.0, "rad"),
    "deg degree ° º": (math.pi / 180, "rad"),
    "fs femtosecond": (1e-3, "ps"),
    "ps picosecond": (1.0, "ps"),
    "ns nanosecond": (1e3, "ps"),
    "us μs microsecond": (1e6, "ps"),
    "kj kilojoule": (1.0, "kJ"),
    "kcal kilocalorie": (4.184, "kJ"),
    "j joule": (1e-3, "kJ"),
    "cal calorie": (4.184e-3, "kJ"),
    "k kelvin": (1.0, "K"),
    "bar": (1.0, "bar"),
    "atm atmosphere": (1.01325, "bar"),
    "pa pascal": (1e-5, "bar"),
    "kpa": (1e-2, "bar"),
    "mpa": (10.0, "bar"),
    "amu da dalton u": (1.0, "amu"),
    "mol mole": (1.0, ""),
}
_UNITS = {name: meaning for names, meaning in _SPELLINGS.items() for name in names.split()}
_CLOCK = {"s sec second seconds": 1, "min minute minutes": 60, "h hr hour hours": 3600, "d day days": 86400}
_SECONDS = {name: seconds for names, seconds in _CLOCK.items() for name in names.split()}
_NUMBER = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(.*)", re.DOTALL)
_FACTOR = re.compile(r"\s*(/?)[\s*·.]*(\(?)\s*([^\W\d_]+|°)(?:\s*(?:\^|\*\*)\s*)?(-?\d+)?\s*(\)?)")


def to_number(value: Any, unit: str | None, what: str, temperature: float | None = None) -> float:
    """`value` in `unit`, which is one of OpenMM's; None takes any dimension.

    With a `temperature`, text may also give energies in kT.
    """
    if hasattr(value, "value_in_unit"):
        if unit is None:
            from openmm.unit import md_unit_system

            is_pressure = str(value.unit) in ("bar", "atmosphere", "pascal")
            if not is_pressure:
                return to_number(value.value_in_unit_system(md_unit_system), None, what)
        value = f"{value._value} {value.unit}"
    if isinstance(value, str):
        value = _parse(value, unit, what, temperature)
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or not math.isfinite(value):
        example = f', or text such as "1 {unit}"' if unit else ""
        raise InputError(f"{what} must be a finite number{example}, not {value!r}.")
    return float(value)


def to_positive(value: Any, unit: str | None, what: str, temperature: float | None = None) -> float:
    number = to_number(value, unit, what, temperature)
    if number <= 0:
        raise InputError(f"{what} must be greater than zero, not {value}.")
    return number


def clock_time(value: Any, unit: str, what: str) -> float:
    """Time on the wall clock, in `unit`, which is "seconds" or "hours". So is a bare number."""
    if not has_unit(value):
        return to_positive(value, "", what)
    match = _NUMBER.fullmatch(str(value).lower())
    if not match or match[2].strip() not in _SECONDS:
        raise InputError(f'{what} is time on the clock: a number of {unit}, or text such as "5 min", not {value!r}.')
    return to_positive(float(match[1]), "", what) * _SECONDS[match[2].strip()] / _SECONDS[unit]


def has_unit(value: Any) -> bool:
    return hasattr(value, "value_in_unit") or (isinstance(value, str) and not _is_number(value))


def per_kt(unit: str, temperature: float | None) -> float:
    """How many of the energy `unit` make one kT."""
    if str(unit).replace("_", "").lower() in ("kt", "kbt"):
        return 1.0
    size = to_number(f"1 {unit}", "kJ/mol", "unit")
    if temperature is None:
        raise InputError(f"This result has no single temperature, so it cannot be given in {unit}. Use kT.")
    return BOLTZMANN * temperature / size


def _is_number(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return True


def _parse(text: str, unit: str | None, what: str, temperature: float | None) -> float:
    plain = unicodedata.normalize("NFKC", text.replace("º", "°")).lower().replace("−", "-")
    match = _NUMBER.fullmatch(plain)
    if not match:
        raise InputError(f'{what}: cannot read "{text}". Write a number and a unit, such as "1 {unit}".')
    number, spelled = float(match[1]), match[2].strip()
    if spelled.startswith(","):
        raise InputError(f'{what}: "{text}" has a comma. Write decimals with a point, and no separators.')
    if not spelled:
        return number
    size, dimension = _read_unit(spelled, f'{what} = "{text}"', temperature)
    if unit is not None and dimension != _read_unit(unit.lower(), what, None)[1]:
        wanted = f"{unit}, or another unit of that kind" if unit else "no unit"
        raise InputError(f'{what}: "{text}" has the wrong dimension. It takes {wanted}.')
    return float(f"{number * size:.15g}")  # so that 6 Å is the very same number as 0.6 nm


def _read_unit(text: str, what: str, temperature: float | None) -> tuple[float, dict[str, int]]:
    known = dict(_UNITS)
    if temperature is not None:
        known["kt"] = known["kbt"] = (BOLTZMANN * temperature, "kJ")
    text = re.sub(r"[\s_]per[\s_]", "/", f" {text}").replace("°k", "k").replace("°c", "c").strip()
    size, powers, position, bracket_sign = 1.0, dict[str, int](), 0, 1
    while position < len(text):
        factor = _FACTOR.match(text, position)
        if not factor:
            raise InputError(f"{what}: cannot read the unit from '{text[position:]}' on.")
        divide, opens, name, exponent, closes = factor.groups()
        if name in ("c", "celsius", "degc"):
            raise InputError(f"{what}: temperatures are in kelvin. Add 273.15, and write K.")
        if name not in known and name.removesuffix("s") not in known:
            raise InputError(f"{what}: '{name}' is not a unit known here. {suggestion(name, known)}")
        sign = -1 if divide else bracket_sign
        bracket_sign = 1 if closes else sign if opens else bracket_sign
        scale, dimension = known.get(name) or known[name.removesuffix("s")]
        power = sign * int(exponent or 1)
        size *= scale**power
        powers[dimension] = powers.get(dimension, 0) + power
        position = factor.end()
    return size, {dimension: power for dimension, power in powers.items() if dimension and power}
