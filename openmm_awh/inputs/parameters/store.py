"""Each molecule is parameterised once. The run's own copy comes first, then the user's cache, then AmberTools."""

import contextlib
import dataclasses
import functools
import hashlib
import json
import os
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import filelock
import numpy as np
from rdkit import Chem

from ...errors import InputError
from ...storage.folder import write_text
from ..molecules import warn
from ..settings import FROM_FILE, SystemFiles
from ..small_molecules import Entry
from . import amber_tools, open_ff
from .amber_tools import MissingProgram
from .standard_form import standard_conformer, standard_molecule, standard_smiles, symmetrised
from .terms import Terms

_EDITION = 1  # raise it when the same molecule would get other parameters
_uncached: dict[Path, dict[str, Any]] = {}  # what could not be written to the cache


@dataclass(frozen=True)
class Parameters:
    """In the order of the atoms of `smiles`, with the hydrogens last."""

    smiles: str  # of the molecule or its mirror image
    source: str  # the force field and the charges, in words
    positions: list[list[float]]  # nm
    terms: Terms


def ensure_parameterised(entry: Entry, files: SystemFiles) -> Parameters:
    """Afterwards the folder `files.parameters` holds them. Any number of threads and processes may call this."""
    found, path = parameters_of(entry, files), _stored_path(entry, files)
    if path is not None and not path.exists():
        path.parent.mkdir(parents=True, exist_ok=True)
        with filelock.FileLock(path.parent / "lock"):
            if not path.exists():
                write_text(path, json.dumps(dataclasses.asdict(found)))
    return parameters_of(entry, files)


def parameters_of(entry: Entry, files: SystemFiles) -> Parameters:
    """It writes only to the user's cache. `files` gives the force field, the kind of charges and the run's folder."""
    if entry.fault:
        raise InputError(f"{entry.name}: {entry.fault}")
    path, smiles = _stored_path(entry, files), standard_smiles(entry.smiles)
    if path is not None and path.exists():
        try:
            return _from_data(json.loads(path.read_text(encoding="utf-8")))
        except (ValueError, TypeError, KeyError):
            raise InputError(f"{path} is damaged. Restore it, or delete it to have it made again.") from None
    try:
        maker = open_ff if files.molecule_forcefield.startswith("openff") else amber_tools
        key = [smiles, files.molecule_forcefield, files.charges, maker.installation()]
        return _from_data(_cached("terms", key, lambda: dataclasses.asdict(_made(smiles, files))))
    except MissingProgram:
        raise
    except InputError as error:
        raise InputError(f"{entry.name}: {error}") from None


def cache_folder() -> Path:
    usual = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache")) / "openmm-awh"
    return Path(os.environ.get("OPENMM_AWH_CACHE") or usual)


def _made(smiles: str, files: SystemFiles) -> Parameters:
    """The terms come first: they take a second and may be refused, and the charges take minutes."""
    positions = _cached("conformer", [smiles], lambda: {"nm": standard_conformer(smiles).tolist()})["nm"]
    molecule, forcefield = standard_molecule(smiles, np.array(positions)), files.molecule_forcefield
    terms, name = (open_ff.openff_terms if forcefield.startswith("openff") else amber_tools.gaff_terms)(
        molecule, forcefield
    )
    if files.charges == FROM_FILE:
        return Parameters(smiles, f"{name} with the file's charges", positions, terms)

    def charged() -> dict[str, Any]:
        charges, method = amber_tools.am1bcc_charges(molecule)
        return {"charges": symmetrised(charges, molecule).tolist(), "method": method}

    found = _cached("charges", [smiles, positions], charged)
    return Parameters(smiles, f"{name} with {found['method']}", positions, terms.with_charges(found["charges"]))


def _cached(kind: str, key: list[Any], make: Callable[[], dict[str, Any]]) -> dict[str, Any]:
    """Whoever comes second waits for the first. A damaged file is made again."""
    path = cache_folder() / f"{kind}-{_digest([_EDITION, *key])}.json"
    with contextlib.ExitStack() as held:
        with contextlib.suppress(OSError, NotImplementedError):  # a home that is read-only, or has no locks
            path.parent.mkdir(parents=True, exist_ok=True)
            held.enter_context(filelock.FileLock(path.with_suffix(".lock")))
        with contextlib.suppress(OSError, ValueError):
            return _uncached.get(path) or json.loads(path.read_text(encoding="utf-8"))
        made = make()
        try:
            write_text(path, json.dumps(made))
        except OSError as error:
            _uncached[path] = made
            warn(f"Charges cannot be cached in {path.parent}: {error.strerror}. Set OPENMM_AWH_CACHE to a folder.")
        return made


def _stored_path(entry: Entry, files: SystemFiles) -> Path | None:
    """Another release of RDKit may have spelled the molecule's SMILES otherwise, and so its file's name."""
    if files.parameters is None:
        return None
    smiles, ending = standard_smiles(entry.smiles), f"-{files.molecule_forcefield}-{files.charges}.json"
    usual = files.parameters / f"{_digest([smiles])}{ending}"
    others = [] if usual.exists() else sorted(files.parameters.glob(f"*{ending}"))
    return next((path for path in others if _smiles_in(path) == smiles), usual)


@functools.cache
def _smiles_in(path: Path) -> str:
    try:
        return standard_smiles(Chem.CanonSmiles(json.loads(path.read_text(encoding="utf-8"))["smiles"]))
    except (ValueError, TypeError, KeyError):
        return ""


def _digest(key: list[Any]) -> str:
    return hashlib.sha256(json.dumps(key).encode()).hexdigest()[:24]


def _from_data(data: dict[str, Any]) -> Parameters:
    return Parameters(data["smiles"], data["source"], data["positions"], Terms(**data["terms"]))
