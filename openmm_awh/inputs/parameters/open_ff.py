"""The terms of an OpenFF force field, where its toolkit is installed."""

from typing import Any

import numpy as np
from rdkit import Chem

from ...errors import InputError
from ..reader import explained
from .amber_tools import MissingProgram
from .terms import Terms


def installation() -> str:
    return _toolkit().__version__


def openff_terms(molecule: Chem.Mol, forcefield: str) -> tuple[Terms, str]:
    """Without charges; and the force field's name. `forcefield` is such as "openff-2.2.1"."""
    toolkit = _toolkit()
    file = f"{forcefield.replace('openff', 'openff_unconstrained')}.offxml"
    known = toolkit.get_available_force_fields()
    if file not in known:
        listed = sorted(name[:-7].replace("_unconstrained", "") for name in known if "openff_unconstrained" in name)
        raise MissingProgram(f"OpenFF has no {forcefield} here. The choices are: {', '.join(listed)}.")
    with explained(f"{forcefield} cannot describe it"):
        theirs = toolkit.Molecule.from_rdkit(molecule, allow_undefined_stereo=True, hydrogens_are_explicit=True)
        # Any charges with the right sum keep the toolkit from making its own.
        even = np.full(theirs.n_atoms, Chem.GetFormalCharge(molecule) / theirs.n_atoms)
        theirs.partial_charges = toolkit.Quantity(even + np.linspace(-0.01, 0.01, len(even)), "elementary_charge")
        field = toolkit.ForceField(file)
        system = field.create_openmm_system(theirs.to_topology(), charge_from_molecules=[theirs])
    if not np.allclose([field["Electrostatics"].scale14, field["vdW"].scale14], [1 / 1.2, 0.5], atol=1e-5):
        raise InputError(f"{forcefield} scales its 1-4 pairs in a way that is not supported. Choose another.")
    return Terms.of(system), f"OpenFF {forcefield.removeprefix('openff-')}"


def _toolkit() -> Any:
    try:
        import openff.toolkit
    except ImportError:
        raise MissingProgram(
            "An OpenFF force field needs its toolkit in this Python. Install it with `conda install -c conda-forge "
            "openff-toolkit`, or leave out molecule_forcefield to have GAFF2."
        ) from None
    return openff.toolkit
