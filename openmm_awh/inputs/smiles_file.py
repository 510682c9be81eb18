"""The rows of a .smi file, as it is typed or saved from a spreadsheet."""

import csv
import io
import re
from collections.abc import Iterator

_SMILES = re.compile(r"((canonical|isomeric|iso)[ _-]?)?smiles?([ _-]?string)?", re.IGNORECASE)
NAME = re.compile(r"((compound|molecule|mol|ligand|cpd)[ _-]?)?(name|title|id)|compound|molecule|ligand", re.IGNORECASE)
_WORD = re.compile(r'"(?:[^"]|"")*"|\S+(?: +\|[^|]*\|)?')  # a CXSMILES has its extension between bars
_FIRST_CELL = re.compile(r'("[^"]*"|[^\s,;]*(?: +\|[^|]*\|)?) *([\t,;]?)(.*)')
_TITLES = 20  # lines that may come before the header

Row = tuple[str, str, dict[str, str]]  # SMILES, name, further columns


def rows_of(text: str) -> Iterator[Row]:
    lines = [line for line in text.split("\n") if line.strip(' \t,;"')]
    for number, line in enumerate(lines[:_TITLES]):
        for separator in ("\t", ";", ",", " "):
            header = _cells(line.lstrip("# "), separator)
            if _is_header(header, line, separator):
                yield from (_bare(each) for each in _content(lines[:number]) if _looks_like_row(each))
                rows = (_cells(each, separator) for each in _content(lines[number + 1 :]))
                yield from (_under(header, row, separator) for row in rows if row != header)
                return
    yield from map(_bare, _content(lines))


def as_text(smiles: str, name: str, properties: dict[str, str]) -> str:
    text = io.StringIO()
    writer = csv.writer(text, delimiter="\t", lineterminator="\n", quoting=csv.QUOTE_ALL)
    writer.writerows([["smiles", "name", *properties], [smiles, name, *properties.values()]])
    return text.getvalue()


def _content(lines: list[str]) -> list[str]:
    return [line for line in lines if not re.match(r"\s*(#|//|sep=.$)", line)]


def _is_header(cells: list[str], line: str, separator: str) -> bool:
    """A title or a comment may speak of SMILES too."""
    if not any(map(_SMILES.fullmatch, cells)) or (len(cells) == 1 and separator != " "):
        return False
    is_prose = separator == " " or line.lstrip().startswith("#")
    if not is_prose or len(cells) == 1:
        return not line.lstrip().startswith("#")
    has_name = any(map(NAME.fullmatch, cells[:2]))
    return any(map(_SMILES.fullmatch, cells[:2])) and (has_name or not line.lstrip().startswith("#"))


def _looks_like_row(line: str) -> bool:
    return bool(re.fullmatch(r"(Cl|Br|[CNOPSFIcnops\d()=#/\\.%-]|\[[^]]+\])*[A-Za-z)\d\]]", _bare(line)[0])) and any(
        letter in _bare(line)[0] for letter in "Cc"
    )


def _cells(line: str, separator: str) -> list[str]:
    if separator == " ":
        return [_unquoted(word) for word in _WORD.findall(line)]
    return [cell.strip() for cell in next(csv.reader([line[:100_000]], delimiter=separator, skipinitialspace=True), [])]


def _unquoted(cell: str) -> str:
    is_quoted = len(cell) > 1 and cell[0] == cell[-1] == '"'
    return cell[1:-1].replace('""', '"') if is_quoted else cell


def _bare(line: str) -> Row:
    """Without a header, the name is the rest of the line, or of its column."""
    found = _FIRST_CELL.match(line.strip().lstrip(",;\t"))
    assert found
    smiles, separator, rest = found.groups()
    rest = rest.strip().rstrip(",;\t")
    if "\t" in rest or separator == ";" or (separator == "," and rest.startswith('"')):
        name, *others = _cells(rest, "\t" if "\t" in rest else separator) or [""]
        return _unquoted(smiles), name, {f"column {n}": cell for n, cell in enumerate(others, start=3) if cell}
    return _unquoted(smiles), _unquoted(rest), {}


def _under(header: list[str], cells: list[str], separator: str) -> Row:
    at_smiles = next(index for index, cell in enumerate(header) if _SMILES.fullmatch(cell))
    names = [index for index, cell in enumerate(header) if NAME.fullmatch(cell)]
    at_name = min(names, key=lambda index: "name" not in header[index].lower(), default=None)
    surplus = len(cells) - len(header)
    if surplus > 0 and any(cells[len(header) :]) and at_name is not None:  # as in diethyl ether, or 1,2-diol
        end = at_name + surplus + 1
        cells = [*cells[:at_name], separator.join(cells[at_name:end]), *cells[end:]]
    cells = cells + [""] * (len(header) - len(cells))
    properties: dict[str, str] = {}
    for index, cell in enumerate(cells):
        label = header[index] if index < len(header) else ""
        if cell and index not in (at_smiles, at_name):
            properties[label if label and label not in properties else f"column {index + 1}"] = cell
    return cells[at_smiles], "" if at_name is None else cells[at_name], properties
