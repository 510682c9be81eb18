"""AM1-BCC charges and GAFF's terms, from whichever AmberTools is on the path.

The programs run in a temporary folder on files with fixed names, and never see a text of the user's.
"""

import contextlib
import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from openmm import app
from rdkit import Chem

from ...core.logspace import Array
from ...errors import InputError
from .terms import Terms

_PROGRAMS = ("antechamber", "parmchk2", "tleap")
_OWN_FILES = "Parameterise it yourself, and give its Amber, GROMACS or CHARMM files."
_AS_IT_IS = "qm_theory='AM1', scfconv=1.d-10, ndiis_attempts=700, maxcyc=0"
_STRAIGHT = ("c1", "cg", "ch", "n1")
_BROKEN = 1.35  # times the length that a bond began with


class MissingProgram(InputError):
    """No fault of the molecule's, so every other molecule would fail too."""


def installation() -> str:
    """Changes when AmberTools does."""
    found = [Path(_program(name)).resolve() for name in _PROGRAMS]
    return " ".join(f"{path} {path.stat().st_mtime_ns}" for path in found)


def am1bcc_charges(molecule: Chem.Mol) -> tuple[Array, str]:
    """And how they were made. In vacuum AM1 may move a zwitterion's proton; then the conformer is taken as it is."""
    with _workshop(molecule) as folder:
        with contextlib.suppress(_Failed):
            charges = _charges(folder, molecule)
            if _has_its_bonds(molecule, folder / "sqm.pdb"):
                return charges, "AM1-BCC charges"
        return _charges(folder, molecule, "-ek", _AS_IT_IS), "AM1-BCC charges, without AM1's own optimisation"


def gaff_terms(molecule: Chem.Mol, forcefield: str) -> tuple[Terms, str]:
    """Without charges; and the force field's name with its version. `forcefield` is "gaff" or "gaff2"."""
    if crowded := [atom.GetSymbol() for atom in molecule.GetAtoms() if atom.GetDegree() > 4]:
        raise InputError(f"GAFF has no atom type for its {crowded[0]}, which has over four neighbours. {_OWN_FILES}")
    with _workshop(molecule) as folder:
        _antechamber(folder, molecule, "-at", forcefield)
        _check_types(molecule, [row[5] for row in _atoms(folder / "out.mol2")])
        _run(folder, "out.frcmod", "parmchk2", "-i", "out.mol2", "-f", "mol2", "-o", "out.frcmod", "-s", forcefield)
        added = _text(folder / "out.frcmod").split("\n")
        if lacking := [re.split(r"\s+\d+\.?\d*\s", line)[0].replace(" ", "") for line in added if "ATTN" in line]:
            raise InputError(f"GAFF has no parameters for {', '.join(lacking[:4])}, nor any like them. {_OWN_FILES}")
        script = [f"source leaprc.{forcefield}", "loadamberparams out.frcmod", "m = loadmol2 out.mol2"]
        (folder / "leap.in").write_text("\n".join([*script, "saveamberparm m out.prmtop out.inpcrd", "quit\n"]))
        said = _run(folder, "out.prmtop", "tleap", "-f", "leap.in")
        terms = Terms.of(app.AmberPrmtopFile(str(folder / "out.prmtop")).createSystem(rigidWater=False))
    bonds = {frozenset((bond.GetBeginAtomIdx(), bond.GetEndAtomIdx())) for bond in molecule.GetBonds()}
    if {frozenset(row[:2]) for row in terms.bonds} != bonds:
        raise InputError(f"AmberTools gave it other bonds than it has. {_OWN_FILES}")
    version = re.search(r"General Force Field.*\(Version ([\d.]+)", said)
    return terms, f"GAFF {version[1]}" if version else forcefield.upper()


class _Failed(InputError):
    pass


def _check_types(molecule: Chem.Mol, types: list[str]) -> None:
    """antechamber finds the bond orders anew, and for an anion such as tetrazolide it may find cumulated ones."""
    for atom, kind in zip(molecule.GetAtoms(), types):
        if kind.upper() == "DU":
            raise InputError(f"GAFF has no atom type for its {atom.GetSymbol()}, as that is bonded here. {_OWN_FILES}")
        if kind in _STRAIGHT and atom.GetDegree() > 1 and atom.GetHybridization() != Chem.HybridizationType.SP:
            raise InputError(
                f"AmberTools takes a bent {atom.GetSymbol()} of it for a straight one, of the type {kind}. Choose "
                "another molecule_forcefield, or give its own Amber, GROMACS or CHARMM files."
            )


def _program(name: str) -> str:
    home = os.environ.get("AMBERHOME")
    found = shutil.which(name) or (shutil.which(name, path=Path(home) / "bin") if home else None)
    if found is None:
        raise MissingProgram(
            f"A molecule without parameters needs AmberTools, and its {name} is not on the PATH. Install it with "
            "`conda create -p ~/amber -c conda-forge ambertools`, and add ~/amber/bin to the end of PATH. "
            "Or give the molecule as Amber, GROMACS or CHARMM files."
        )
    return os.path.abspath(found)


@contextlib.contextmanager
def _workshop(molecule: Chem.Mol) -> Iterator[Path]:
    with tempfile.TemporaryDirectory(prefix="openmm-awh-") as name:
        (Path(name) / "in.sdf").write_text(f"molecule{Chem.MolToMolBlock(molecule)}$$$$\n")
        yield Path(name)


def _charges(folder: Path, molecule: Chem.Mol, *options: str) -> Array:
    _antechamber(folder, molecule, "-c", "bcc", *options)
    charges = np.array([float(row[8]) for row in _atoms(folder / "out.mol2")])
    if not charges.any() and "Calculation Completed" not in _text(folder / "sqm.out"):
        raise _Failed(f"AmberTools' sqm gave it no charges. {_OWN_FILES}")
    if abs(charges.sum() - Chem.GetFormalCharge(molecule)) > 0.1:
        raise _Failed(f"AmberTools gave it charges that add up to {charges.sum():+.2f}. {_OWN_FILES}")
    return charges


def _antechamber(folder: Path, molecule: Chem.Mol, *options: str) -> None:
    files = ("-i", "in.sdf", "-fi", "sdf", "-o", "out.mol2", "-fo", "mol2", "-rn", "LIG", "-dr", "no")
    _run(folder, "out.mol2", "antechamber", *files, "-nc", str(Chem.GetFormalCharge(molecule)), *options)
    if len(_atoms(folder / "out.mol2")) != molecule.GetNumAtoms():
        raise _Failed(f"AmberTools lost some of its atoms. {_OWN_FILES}")


def _run(folder: Path, product: str, program: str, *arguments: str) -> str:
    (folder / product).unlink(missing_ok=True)
    one_thread = os.environ | {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}  # for the same digits each time
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    done = subprocess.run([_program(program), *arguments], cwd=folder, env=one_thread, **pipes)  # type: ignore[call-overload]
    said = done.stdout.decode(errors="replace")
    if done.returncode in (126, 127):
        raise MissingProgram(f"AmberTools' {program} does not start: {said.strip()[-300:]}. Install it again.")
    if done.returncode or not _text(folder / product):
        raise _Failed(f"AmberTools' {program} failed on it: {' '.join(said.split())[-300:]} {_OWN_FILES}")
    return said


def _has_its_bonds(molecule: Chem.Mol, optimised: Path) -> bool:
    lines = [line for line in _text(optimised).split("\n") if line.startswith(("ATOM", "HETATM"))]
    after = np.array([[float(line[start : start + 8]) for start in (30, 38, 46)] for line in lines])
    before = molecule.GetConformer().GetPositions()
    if after.shape != before.shape:
        return False
    i, j = np.array([(bond.GetBeginAtomIdx(), bond.GetEndAtomIdx()) for bond in molecule.GetBonds()]).T
    return bool(
        np.all(np.linalg.norm(after[i] - after[j], axis=1) < _BROKEN * np.linalg.norm(before[i] - before[j], axis=1))
    )


def _atoms(mol2: Path) -> list[list[str]]:
    section = _text(mol2).partition("@<TRIPOS>ATOM")[2].partition("@<TRIPOS>")[0]
    return [line.split() for line in section.strip().split("\n")]


def _text(path: Path) -> str:
    return path.read_text(encoding="utf-8", errors="replace") if path.exists() else ""
