"""A lone solute from a user's files, in a box of water."""

from ..coordinates.alchemy.screening import molecules_of
from ..errors import InputError
from ..inputs.files import Molecules, read_molecules
from ..inputs.settings import Md, SystemFiles
from .preparation import with_barostat
from .solvation import solvate
from .water import beside_water, water_molecule

_LARGEST_SOLUTE = 1000  # atoms


def hydrated(files: SystemFiles, md: Md, water_model: str | None) -> tuple[Molecules, list[int]]:
    """The box, and the solute's atoms in it."""
    solute = read_molecules(files, md, alone=True)
    count = len(solute.positions)
    if count > _LARGEST_SOLUTE or sum(r.name in ("HOH", "SOL", "WAT") for r in solute.topology.residues()) > 1:
        raise InputError(
            f"hydration takes one solute of up to {_LARGEST_SOLUTE} atoms, without solvent. For a system that is "
            'solvated already, write a job with a coordinate of type "alchemical".'
        )
    if sum(len(atoms) > 1 for atoms in molecules_of(solute.system, set(range(count)), ())) > 1:
        raise InputError("hydration takes one molecule, with counter-ions if any, and these files hold several.")
    pair = beside_water(solute, water_molecule(water_model, files.forcefield), md)
    molecules = solvate(pair, list(range(count)), list(range(count, len(pair.positions))), md.cutoff)
    with_barostat(molecules, md, required=False)
    return molecules, list(range(count))
