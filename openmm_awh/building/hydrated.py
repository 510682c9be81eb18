"""A lone solute from a user's files, in a box of water."""

import openmm

from ..coordinates.alchemy.screening import molecules_of
from ..errors import InputError
from ..inputs.files import read_molecules
from ..inputs.molecules import Molecules, is_water
from ..inputs.settings import Md, SystemFiles
from .barostat import with_barostat
from .solvation import solvate
from .water import beside_water
from .water_models import partners_in_forcefield, water_molecule

_LARGEST_SOLUTE = 1000  # atoms


def hydrated(files: SystemFiles, md: Md, water_model: str | None) -> tuple[Molecules, list[int]]:
    """The box, and the solute's atoms in it."""
    solute = lone_solute(files, md)
    count = len(solute.positions)
    solute.partner_types += partners_in_forcefield(solute, files.forcefield)
    pair = beside_water(solute, water_molecule(water_model, files.forcefield), md)
    molecules = solvate(pair, list(range(count)), list(range(count, len(pair.positions))), md.cutoff)
    with_barostat(molecules, md, required=False)
    return molecules, list(range(count))


def lone_solute(files: SystemFiles, md: Md) -> Molecules:
    check_settings(files, md)
    solute = read_molecules(files, md, alone=True)
    count = len(solute.positions)
    if count > _LARGEST_SOLUTE or sum(map(is_water, solute.topology.residues())) > 1:
        raise InputError(
            f"hydration takes one solute of up to {_LARGEST_SOLUTE} atoms, without solvent. For a system that is "
            'solvated already, write a job with a coordinate of type "alchemical".'
        )
    if sum(len(atoms) > 1 for atoms in molecules_of(solute.system, set(range(count)), ())) > 1:
        raise InputError("hydration takes one molecule, with counter-ions if any, and these files hold several.")
    if any(isinstance(force, openmm.CustomExternalForce) for force in solute.system.getForces()):
        raise InputError("The solute has position restraints, and hydration needs it free. Switch them off.")
    return solute


def check_settings(files: SystemFiles, md: Md) -> None:
    if files.box is not None:
        raise InputError("box would be ignored, since hydration builds a box of its own. Leave it out.")
    if files.system is not None:
        raise InputError("hydration cannot take a serialized System, which does not tell its mixing rule to water.")
    if md.barostat not in ("auto", "isotropic"):
        raise InputError(f'barostat is "{md.barostat}", but a box of water needs an isotropic one. Leave it out.')
    if md.force_switch is not None:
        raise InputError("hydration cannot decouple Lennard-Jones under force_switch. Use switch.")
    if md.nonbonded_method == "no_cutoff" or md.implicit_solvent:
        raise InputError("Hydration runs in a periodic box of explicit water, with PME or a reaction field.")
