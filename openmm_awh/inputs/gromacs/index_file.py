"""The groups of an .ndx file."""

from pathlib import Path

from ...errors import InputError
from ..reader import numbered_lines


def read_groups(path: Path, atom_count: int) -> list[tuple[str, list[int]]]:
    """Atoms count from 0 here, and from 1 in the file. A name may come twice."""
    groups: list[tuple[str, list[int]]] = []
    for line in numbered_lines(path):
        text = line.text.partition(";")[0].strip()
        if text.startswith("[") and text.endswith("]"):
            groups.append((text[1:-1].strip(), []))
            continue
        for word in text.split():
            if not groups or not word.isdecimal():
                raise line.error(f"'{word}' is neither a [ name ] nor an atom's number after one.")
            if not 1 <= int(word) <= atom_count:
                raise line.error(
                    f"there is no atom {word}: an index file counts from 1, and the system has {atom_count} atoms."
                )
            groups[-1][1].append(int(word) - 1)
    if not groups:
        raise InputError(f"{path.name} holds no groups. An index file has lines such as [ Protein ].")
    return groups
