"""Files that people have typed or saved from a spreadsheet."""

import codecs
import re
import unicodedata
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..core.logspace import Array
from ..errors import InputError

LARGEST_JOB_FILE = 10_000_000  # bytes
LARGEST_TABLE = 500_000_000
_BARE_UNIT = re.compile(r"nm|[aå]|angstroms?|deg(rees?)?|°|rad(ians?)?|kb?t|k(j|cal)/mol|-*", re.IGNORECASE)


def read_text(path: Path, largest: int) -> str:
    """As UTF-8, UTF-16, UTF-32 or Windows-1252, with any line ends."""
    try:
        size = path.stat().st_size
        if size > largest:
            raise InputError(f"{path} has {size:,} bytes; the limit for such a file is {largest:,}.")
        data = path.read_bytes()
    except OSError as error:
        raise InputError(f"Cannot read {path}: {error.strerror}.") from None
    try:
        text = data.decode(_encoding(data))
    except UnicodeDecodeError:
        text = data.decode("cp1252", errors="replace")
    return text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n").replace("\xa0", " ")


def _encoding(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return "utf-32"
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return "utf-16"
    if b"\0" in data[:200]:
        return "utf-16-le" if data[1:200:2].count(0) > data[:200:2].count(0) else "utf-16-be"
    return "utf-8"


@dataclass
class Table:
    rows: Array
    header: list[str]  # the last line of words before the numbers, if it has one cell for each column
    preamble: str  # all that came before the numbers


def read_table(path: Path) -> Table:
    """Numbers between commas, semicolons or white space, among comments, titles and blank rows."""
    rows: list[list[float]] = []
    before: list[str] = []
    text = unicodedata.normalize("NFKC", read_text(path, LARGEST_TABLE))
    for number, line in enumerate(text.split("\n"), start=1):
        content = re.split(r"[#@!%]|//", line, maxsplit=1)[0]
        if not content.strip(' \t,;"&\x1a'):
            before += [] if rows or not line.strip(" \t,;") else [line]
            continue
        try:
            row = _numbers(content)
        except ValueError:
            if rows or _is_mostly_numbers(content):
                raise InputError(
                    f"{path}, line {number}: '{line.strip()[:60]}' is not a row of numbers. Mend it, or put a # "
                    "before the text."
                ) from None
            before.append(line)
            continue
        if len(rows) == 1 and len(rows[0]) == 1 < len(row):  # a title that is only a number
            rows.clear()
        if rows and len(row) != len(rows[0]):
            raise InputError(f"{path}, line {number}: {len(row)} columns, but the first row has {len(rows[0])}.")
        rows.append(row)
    if len(rows) < 2:
        raise InputError(f"{path} holds no table of numbers.")
    headers = [cells for line in before if len(cells := _words(line)) == len(rows[0])]
    return Table(np.array(rows), _header(headers), "\n".join(before))


def _header(lines: list[list[str]]) -> list[str]:
    """The last of the lines, joined to the one before it if it holds only units."""
    units = [cell.strip("()[] ") for cell in lines[-1]] if lines else []
    if len(lines) < 2 or not all(map(_BARE_UNIT.fullmatch, units)):
        return lines[-1] if lines else []
    return [f"{name} ({unit})" if unit.strip("-") else name for name, unit in zip(lines[-2], units)]


def _is_mostly_numbers(line: str) -> bool:
    """A first row with a bad cell must not pass for a title."""
    cells = _words(line)
    return 2 * sum(bool(re.fullmatch(r"[-+]?[\d.,]+(e[-+]?\d+)?", cell)) for cell in cells) > len(cells)


def _numbers(line: str) -> list[float]:
    line = line.replace("−", "-").replace('"', "").strip()
    has_decimal_commas = ";" in line or ("\t" in line and not re.search(r",\s", line))
    if has_decimal_commas:
        line = line.replace(",", ".")
    cells = re.split(r"\s*[,;]\s*|\s+", line.rstrip(",; \t"))
    return [float(cell or "nan") for cell in cells]


def _words(line: str) -> list[str]:
    line = line.lstrip("#@!% \t").rstrip(",; \t")
    separator = next((mark for mark in ("\t", ";", ",") if mark in line), None)
    if separator:
        return [cell.strip(' "') for cell in re.findall(rf'\s*"(?:[^"]|"")*"|[^{separator}]+', line)]
    return re.findall(r"[^(\[]+?\s*[(\[][^)\]]*[)\]]|\S+", line)
