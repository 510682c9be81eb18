"""The two ways in which the package fails on purpose, and its warning."""

import difflib
import numbers
from collections.abc import Iterable
from typing import Any

# Our words for those of GROMACS and of OpenMM's reporters.
_SYNONYMS = {"dihedral": "torsion", "end": "stop", "dt": "time_step", "nsteps": "steps", "constant": "uniform"}
_SYNONYMS |= {"reportinterval": "interval"}


class InputError(ValueError):
    """Input that cannot be treated correctly. The message names the cause and the mend.

    It comes before any simulation time is spent, and nothing has been changed.

    Examples
    --------
    >>> from openmm_awh import Distance, InputError, Umbrella
    >>> try:
    ...     Umbrella(Distance(0, 1), name="gap")
    ... except InputError as error:
    ...     print(error)
    The umbrella 'gap' needs a range. Give start and stop.
    """


class RunError(RuntimeError):
    """A run cannot go on. The message says what is intact.

    Examples
    --------
    >>> from pathlib import Path
    >>> from openmm_awh import RunError, load
    >>> Path("run").mkdir()
    >>> _ = Path("run/checkpoint.zip").write_text("cut short")
    >>> try:
    ...     load("run")
    ... except RunError as error:
    ...     print(error)
    No checkpoint in ... can be read: ... The other files are untouched. ...
    """


class AWHWarning(UserWarning):
    """Something that the user should know, but that does not stop the run.

    Examples
    --------
    To make a batch script stop at any of them:

    >>> import warnings
    >>> from openmm_awh import AWHWarning
    >>> with warnings.catch_warnings():
    ...     warnings.simplefilter("error", AWHWarning)
    ...     warnings.warn("The barostat is at 310 K but the thermostat at 300 K.", AWHWarning)
    Traceback (most recent call last):
    openmm_awh.errors.AWHWarning: The barostat is at 310 K but the thermostat at 300 K.
    """


def suggestion(word: str, choices: Iterable[str]) -> str:
    """A sentence with the nearest valid spelling, or with all of them."""
    choices = sorted(choices)
    synonym = _SYNONYMS.get(str(word).lower())
    nearest = [synonym] if synonym in choices else difflib.get_close_matches(str(word), choices, n=1)
    if nearest:
        return f"Did you mean '{nearest[0]}'?"
    return f"The choices are: {', '.join(choices)}." if choices else "There are none."


def whole_number(value: Any, what: str, least: int = 1) -> int:
    is_whole = isinstance(value, numbers.Real) and not isinstance(value, bool) and float(value).is_integer()
    if not is_whole or value < least:
        raise InputError(f"{what} must be a whole number of at least {least}, not {value!r}.")
    return int(value)
