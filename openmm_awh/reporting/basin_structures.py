"""A structure for each basin: the frame of the trajectory that lies nearest to its lowest point."""

import warnings
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ..core.grid import Grid
from ..errors import AWHWarning
from ..results.answers import Answers
from ..results.run_data import RunData
from ..storage.folder import BASINS, STRUCTURE, write_text

_FURTHEST = 3.0  # window widths from the lowest point


@dataclass(frozen=True)
class _Frames:
    path: Path
    values: np.ndarray  # [frame, umbrella]


def write_basin_structures(answers: Answers, folder: Path) -> list[Path]:
    """Those of an earlier report go, since the basins may have other numbers now."""
    run_data = answers.analysis.run_data
    if not run_data.info.trajectory_interval or not (folder / STRUCTURE).exists():
        return []
    for path in folder.glob(BASINS):
        path.unlink()
    walkers, written = _frames(run_data, folder) if answers.basins.basins else [], []
    for number, basin in enumerate(answers.basins.basins if walkers else [], start=1):
        squares = [_squared_distances(run_data.rules.grid, each.values, basin.place) for each in walkers]
        nearest = min(range(len(walkers)), key=lambda walker: np.min(squares[walker]))
        if np.min(squares[nearest]) > _FURTHEST**2:
            warnings.warn(f"No frame of the trajectory lies in basin {number}, so it has no structure.", AWHWarning, 2)
            continue
        written.append(folder / BASINS.replace("[0-9]", str(number)))
        write_text(written[-1], _as_pdb(walkers[nearest].path, int(np.argmin(squares[nearest])), folder / STRUCTURE))
    return written


def _squared_distances(grid: Grid, values: np.ndarray, place: list[float]) -> np.ndarray:
    """In window widths."""
    return 2 * np.sum([axis.energy(*pair) for axis, *pair in zip(grid.axes, values.T, np.array(place))], axis=0)


def _frames(run_data: RunData, folder: Path) -> list[_Frames]:
    import mdtraj

    found = []
    for walker, history in enumerate(run_data.histories):
        values = [
            records["values"][records["step"] % run_data.info.trajectory_interval == 0] for records in history.read()
        ]
        count = sum(map(len, values))
        for path in folder.glob(f"trajectory-{walker}.???") if count else []:
            try:
                with mdtraj.open(str(path)) as file:
                    is_whole = len(file) >= count  # a running job may have written more
            except (OSError, RuntimeError, AssertionError):
                is_whole = False
            if is_whole:
                found.append(_Frames(path, np.concatenate(values)))
            else:
                warnings.warn(
                    f"{path.name} lacks some frames, so no basin's structure is taken from it.", AWHWarning, 3
                )
    return found


def _as_pdb(trajectory: Path, frame: int, structure: Path) -> str:
    """The structure file with this frame's positions and box, so that every name stays as it is."""
    import mdtraj

    lines = structure.read_text(encoding="utf-8").splitlines(keepends=True)
    atoms = [number for number, line in enumerate(lines) if line.startswith(("ATOM", "HETATM"))]
    nameless = mdtraj.Topology()  # quicker than reading the structure file
    residue = nameless.add_residue("X", nameless.add_chain())
    for _ in atoms:
        nameless.add_atom("X", None, residue)
    taken = mdtraj.load_frame(str(trajectory), frame, top=nameless)
    for number, position in zip(atoms, 10 * taken.xyz[0]):
        lines[number] = lines[number][:30] + "".join(f"{value:8.3f}"[:8] for value in position) + lines[number][54:]
    for number, line in enumerate(lines):
        if line.startswith("CRYST1") and taken.unitcell_lengths is not None:
            cell = (*10 * taken.unitcell_lengths[0], *taken.unitcell_angles[0])
            lines[number] = "CRYST1{:9.3f}{:9.3f}{:9.3f}{:7.2f}{:7.2f}{:7.2f}".format(*cell) + line[54:]
    return "".join(lines)
