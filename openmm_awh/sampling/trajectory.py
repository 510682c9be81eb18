"""One walker's trajectory, which a resumed run can cut back to its checkpoint."""

import math
import os
import struct
import warnings
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
import openmm
from openmm import app
from openmm.app.internal.unitcell import computeLengthsAndAngles

from ..core.logspace import Array
from ..errors import AWHWarning

_DCD_FRAMES, _DCD_LAST_STEP = 8, 20  # places in the header


class Trajectory:
    def __init__(self, path: Path, context: openmm.Context, interval: int, size: int, frames: int) -> None:
        self._path, self._context, self.interval, self.frames = path, context, interval, frames
        self._periodic = context.getSystem().usesPeriodicBoundaryConditions()
        self._writer: Any = None
        self._file: Any = None
        if frames and (not path.exists() or path.stat().st_size < size):
            self._set_aside()
        elif frames:
            self._cut_back(size)
        else:
            path.unlink(missing_ok=True)

    def write(self, step: int) -> None:
        state = self._context.getState(positions=True, enforcePeriodicBox=self._periodic)
        self._writer = self._writer or self._open(step)
        box = state.getPeriodicBoxVectors() if self._periodic else None
        if self._file:
            _append_dcd_frame(self._file, state.getPositions(asNumpy=True)._value, box)
            _set_dcd_length(self._file, self.frames + 1)
            self._file.flush()
        else:
            self._writer.writeModel(state.getPositions(asNumpy=True), periodicBoxVectors=box)
        self.frames += 1

    def sync(self) -> int:
        """Returns the length of the file."""
        if not self.frames:
            return 0
        with open(self._path, "r+b") as file:
            os.fsync(file.fileno())
        return self._path.stat().st_size

    def close(self) -> None:
        if self._file:
            self._file.close()

    def _open(self, step: int) -> Any:
        system, topology = self._context.getSystem(), app.Topology()
        residue = topology.addResidue("X", topology.addChain())
        for _ in range(system.getNumParticles()):  # the formats store no names
            topology.addAtom("X", None, residue)
        if self._periodic:
            topology.setPeriodicBoxVectors(system.getDefaultPeriodicBoxVectors())
        first, append = step - self.frames * self.interval, self.frames > 0
        arguments = (topology, self._context.getIntegrator().getStepSize(), first, self.interval, append)
        if self._path.suffix == ".xtc":
            return app.XTCFile(str(self._path), *arguments)
        self._file = open(self._path, "r+b" if append else "w+b")  # noqa: SIM115
        return app.DCDFile(self._file, *arguments)  # which writes or checks the header

    def _cut_back(self, size: int) -> None:
        with open(self._path, "r+b") as file:
            file.truncate(size)
            if self._path.suffix == ".dcd":
                _set_dcd_length(file, self.frames)

    def _set_aside(self) -> None:
        """Lost frames are no reason to lose the run."""
        if self._path.exists():
            os.replace(self._path, self._path.with_stem(f"{self._path.stem}-damaged-{self.frames}"))
        warnings.warn(
            f"{self._path.name} is missing or cut short. The run goes on with a new file; the rest is intact.",
            AWHWarning,
            stacklevel=2,
        )
        self.frames = 0


def _append_dcd_frame(file: BinaryIO, positions: Array, box: Any) -> None:
    """OpenMM's own writer loops over the atoms in Python, and MDTraj's cannot append."""
    file.seek(0, os.SEEK_END)
    if box is not None:
        a, b, c, *angles = computeLengthsAndAngles(box)
        cos_alpha, cos_beta, cos_gamma = (math.sin(math.pi / 2 - angle) for angle in angles)
        file.write(struct.pack("<i6di", 48, 10 * a, cos_gamma, 10 * b, cos_beta, cos_alpha, 10 * c, 48))
    length = struct.pack("<i", 4 * len(positions))
    for component in positions.T:
        file.write(length + np.asarray(10 * component, "<f4").tobytes() + length)


def _set_dcd_length(file: BinaryIO, frames: int) -> None:
    file.seek(_DCD_FRAMES)
    _, first, interval = struct.unpack("<3i", file.read(12))
    file.seek(_DCD_FRAMES)
    file.write(struct.pack("<i", frames))
    file.seek(_DCD_LAST_STEP)
    file.write(struct.pack("<i", min(first + (frames - 1) * interval, 2**31 - 1)))
