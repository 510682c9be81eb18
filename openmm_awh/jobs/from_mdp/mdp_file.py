"""The options of a GROMACS .mdp file, with a record of what became of each."""

import math
import re
from dataclasses import dataclass
from pathlib import Path

from ...errors import InputError, suggestion
from ...storage.text import LARGEST_JOB_FILE, read_text


def plain(name: str) -> str:
    """GROMACS ignores letter case, hyphens and underscores, in the names of options and in their choices."""
    return re.sub("[-_]", "", name.lower())


@dataclass
class Option:
    name: str  # as it is written
    value: str
    line: int
    is_read: bool = False
    reason: str = ""  # why it was not carried over
    matters: bool = False  # whether the answer may differ without it

    def __str__(self) -> str:
        return f"{self.name} = {self.value}"


class Mdp:
    """To read an option is to carry it over, unless `lose` or `skip` then says otherwise."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.options = _read_options(path)  # by their plain names
        self.notes: list[str] = []  # what the user should check

    def has(self, name: str) -> bool:
        return plain(name) in self.options

    def text(self, name: str, default: str | None = None) -> str:
        """Without a default, the option is required."""
        option = self.options.get(plain(name))
        if option is not None:
            option.is_read = True
            return option.value
        if default is None:
            raise self.error(name, "Add it, or mend its spelling.")
        return default

    def numbers(self, name: str, default: str | None = None, count: int | None = None) -> list[float]:
        try:
            numbers = [float(word) for word in self.text(name, default).split()]
        except InputError:
            raise
        except ValueError:
            numbers = [math.nan]
        if not all(map(math.isfinite, numbers)) or count not in (None, len(numbers)):
            wanted = "one number" if count == 1 else f"{count or 'only'} numbers"
            raise self.error(name, f"It takes {wanted}, with a point for decimals and no unit.")
        return numbers

    def number(self, name: str, default: float | None = None) -> float:
        return self.numbers(name, None if default is None else repr(default), 1)[0]

    def positive(self, name: str, default: float | None = None) -> float:
        number = self.number(name, default)
        if number <= 0:
            raise self.error(name, "It must be greater than zero.")
        return number

    def whole(self, name: str, default: int | None = None, least: int = 1, most: float = math.inf) -> int:
        number = self.number(name, default)
        if not number.is_integer() or not least <= number <= most:
            limits = f"of at least {least}" if most == math.inf else f"from {least} to {most}"
            raise self.error(name, f"It takes a whole number {limits}.")
        return int(number)

    def choice(self, name: str, *choices: str) -> str:
        """The first choice is the default."""
        written = self.text(name, choices[0])
        for choice in choices:
            if plain(choice) == plain(written):
                return choice
        raise self.error(name, f"There is no such choice. {suggestion(written.lower(), choices)}")

    def is_on(self, name: str) -> bool:
        return self.choice(name, "no", "yes", "false", "true") in ("yes", "true")

    def lose(self, name: str, reason: str) -> None:
        """The job lacks this option, and may give another answer for it."""
        self._leave_out(name, reason, matters=True)

    def skip(self, name: str, reason: str) -> None:
        """The job lacks this option, and gives the same answer."""
        self._leave_out(name, reason, matters=False)

    def under(self, prefix: str) -> list[str]:
        """The names that begin with this prefix. pull-coord1 does not take in pull-coord10."""
        return [option.name for key, option in self.options.items() if re.match(rf"{plain(prefix)}(?!\d)", key)]

    def error(self, name: str, mend: str) -> InputError:
        option = self.options.get(plain(name))
        if option is None:
            return InputError(f"{self.path} lacks the option {name}. {mend}")
        return InputError(f"{self.path}, line {option.line}: {option}. {mend}")

    def _leave_out(self, name: str, reason: str, matters: bool) -> None:
        option = self.options.get(plain(name))
        if option is not None:
            option.reason, option.matters = reason, matters
        elif matters:
            self.notes.append(f"The file leaves {name} at GROMACS's default, which is not carried over. {reason}")


def _read_options(path: Path) -> dict[str, Option]:
    options: dict[str, Option] = {}
    for number, line in enumerate(read_text(path, LARGEST_JOB_FILE).split("\n"), start=1):
        content = " ".join(line.partition(";")[0].strip("\x1a").replace("−", "-").split())
        if not content:
            continue
        name, equals, value = (part.strip() for part in content.partition("="))
        if not equals or not re.fullmatch(r"[\w.-]+", name) or not value.isprintable():
            raise InputError(
                f"{path}, line {number}: {content[:60]!r} is not an option. An .mdp file has lines such as "
                "awh = yes, and a comment begins with a semicolon."
            )
        if not value:
            continue  # GROMACS then takes its default
        if plain(name) in options:
            raise InputError(f"{path}, line {number}: line {options[plain(name)].line} gives {name} too. Keep one.")
        options[plain(name)] = Option(name, value, number)
    return options
