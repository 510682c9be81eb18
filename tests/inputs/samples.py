"""Small GROMACS files written by the tests, and a short way to read any files."""

import numpy as np

from openmm_awh.inputs.files import read_molecules
from openmm_awh.inputs.settings import Md, SystemFiles
from openmm_awh.inputs.summary import energy_terms

CHAIN = """[ defaults ]
1 2 yes 0.5 0.8

[ atomtypes ]
A  CT 6 12.0 0.0 A 0.30 0.4
B  CT 6 12.0 0.0 A 0.34 0.6
V  0.0 0.0 V 0.0 0.0
;types

[ moleculetype ]
M 3

[ atoms ]
1 A 7 ALA C1 1  0.3
2 B 7 ALA C2 1 -0.1
3 A 7 ALA C3 1  0.2
4 B 8 GLY C4 1 -0.5
5 A 8 GLY C5 1  0.1
;atoms

[ bonds ]
1 2 5
2 3 5
3 4 5
4 5 5
;terms

[ system ]
A chain

[ molecules ]
M 1
;end
"""
POSITIONS = np.array([[1.0, 1.0, 1.0], [1.15, 1.01, 1.0], [1.2, 1.15, 1.03], [1.34, 1.17, 1.11], [1.41, 1.3, 1.07]])


def read(topology, coordinates=None, alone=False, **settings):
    files = {key: settings.pop(key) for key in list(settings) if key in SystemFiles.declarations()}
    files |= {"topology": topology, "coordinates": coordinates}
    return read_molecules(SystemFiles.read(files), Md.read(settings), alone)


def write_gro(path, positions, box="0 0 0", numbers=(7, 7, 7, 8, 8)):
    lines = [
        f"{numbers[i % len(numbers)]:5d}{'RES':<5}{f'C{i % len(numbers) + 1}':>5}{i + 1:5d}"
        + "".join(f"{x:12.7f}" for x in place)
        for i, place in enumerate(positions)
    ]
    path.write_text("\n".join(["A chain", str(len(lines)), *lines, box]) + "\n")
    return path


def write_chain(folder, *changes, positions=POSITIONS, box="0 0 0", **additions):
    """Each addition goes to the comment of its name. Each change is a pair of old and new text."""
    text = CHAIN
    for old, new in (*changes, *((f";{place}", addition) for place, addition in additions.items())):
        assert old in text
        text = text.replace(old, new)
    (folder / "topol.top").write_text(text)
    numbers = (7, 7, 7, 8, 8, 8) if "atoms" in additions else (7, 7, 7, 8, 8)
    return folder / "topol.top", write_gro(folder / "conf.gro", positions, box, numbers)


def energy(molecules):
    return sum(energy_terms(molecules).values())


def lennard_jones(sigma, epsilon, r):
    return 4 * epsilon * ((sigma / r) ** 12 - (sigma / r) ** 6)
