"""The hydration free energy of a small molecule."""

from collections.abc import Sequence
from typing import Any

from ..coordinates.alchemy.alchemical import Alchemical
from ..coordinates.alchemy.screening import molecules_of
from ..coordinates.alchemy.solute import ELECTROSTATICS, STERICS
from ..core.grid import Axis
from ..errors import InputError
from ..results.result import Result
from ..storage.loading import load
from .files import read_molecules
from .preparation import with_barostat
from .settings import Settings, alchemical_defaults
from .solvation import solvate
from .task import Task
from .water import beside_water, water_molecule

DEFAULT_LENGTH = 2000.0  # ps
NET_CHARGE_NOTE = (
    "allow_net_charge is set. For a charged solute the result is not corrected for the finite box, its "
    "neutralising background or the solvent's surface potential."
)
_LARGEST_SOLUTE = 1000  # atoms


def hydration(
    topology: Any,
    coordinates: Any = None,
    *,
    output: Any,
    forcefield: Sequence[Any] = (),
    water_model: str | None = None,
    states: Any = None,
    allow_net_charge: bool = False,
    **settings: Any,
) -> Result:
    """Solvate a lone solute, equilibrate it at constant pressure and decouple it with AWH.

    `result.delta_g("kcal/mol")` is the free energy of moving the solute from gas to water at equal
    concentrations, and `result.terms()` has its two parts.

    Parameters
    ----------
    topology, coordinates
        Amber, GROMACS or CHARMM files; or a PDB file alone.
    forcefield
        OpenMM's XML files for a PDB file, or the parameter files for a PSF file.
    settings
        Any key of a job file's [md] and [awh] tables, and steps, walkers, platform, seed, resume, overwrite,
        max_hours and progress. The default is 2 ns over all walkers, at 298.15 K and 1 atm.
    """
    task = hydration_task(
        topology, coordinates, forcefield, water_model, states, allow_net_charge, output=output, **settings
    )
    task.run()
    return load(task.folder)


def hydration_task(
    topology: Any,
    coordinates: Any = None,
    forcefield: Sequence[Any] = (),
    water_model: str | None = None,
    states: Any = None,
    allow_net_charge: bool = False,
    **keywords: Any,
) -> Task:
    settings = Settings.of(keywords, alchemical_defaults(keywords))
    md, forcefield = settings.md, [forcefield] if isinstance(forcefield, str) else forcefield
    solute = read_molecules(md, topology, coordinates, forcefield, alone=True)
    count = len(solute.positions)
    if count > _LARGEST_SOLUTE or sum(r.name in ("HOH", "SOL", "WAT") for r in solute.topology.residues()) > 1:
        raise InputError(
            f"hydration takes one solute of up to {_LARGEST_SOLUTE} atoms, without solvent. For a system that is "
            'solvated already, write a job with a coordinate of type "alchemical".'
        )
    if sum(len(atoms) > 1 for atoms in molecules_of(solute.system, set(range(count)), ())) > 1:
        raise InputError("hydration takes one molecule, with counter-ions if any, and these files hold several.")
    pair = beside_water(solute, water_molecule(water_model, forcefield), md)
    molecules = solvate(pair, list(range(count)), list(range(count, len(pair.positions))), md.cutoff)
    with_barostat(molecules, md, required=False)
    coordinate = Alchemical(range(count), states=states, allow_net_charge=allow_net_charge)
    task = Task(molecules, [coordinate], settings, "hydration", default_length=DEFAULT_LENGTH)
    axis = task.plan().rules.grid.axes[0]
    uncharged = uncharged_state(axis)
    task.notes = [NET_CHARGE_NOTE] * allow_net_charge
    task.protocol = {
        "convention": "ΔG is for gas → water at equal concentrations; negative means that water is favoured.",
        "total": "ΔG of hydration",
        "constants": {},
        "terms": [["Lennard-Jones", axis.size - 1, uncharged], ["charging", uncharged, 0]],
    }
    return task


def uncharged_state(axis: Axis) -> int:
    """The first without charges, on a path that must join the two real end states."""
    path = list(zip(axis.components[ELECTROSTATICS], axis.components[STERICS]))
    if path[0] != (1, 1) or path[-1] != (0, 0):
        raise InputError("A protocol's states must begin with (1, 1) and end with (0, 0).")
    first = next(index for index, (electrostatics, _) in enumerate(path) if electrostatics == 0)
    has_no_charging = path[first - 1] == (1, 1) and path[first][1] < 1  # the path of a solute without charges
    return first - has_no_charging
