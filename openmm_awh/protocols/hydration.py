"""The hydration free energy of a small molecule."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ..building.co_ions import NEUTRAL
from ..building.hydrated import hydrated
from ..building.water_models import WATER_MODELS
from ..core.grid import Axis
from ..errors import InputError
from ..inputs.lennard_jones import charges_of
from ..inputs.selection import describe
from ..reporting.result import Result
from ..results.terms import Answer, LegTerms, Term
from ..settings import Change, one_of, setting
from .decoupling import ION_CONVENTION, SOLVENT_LENGTH, DecouplingProtocol, uncharged_state
from .description import Description
from .leg import Leg
from .runner import calculate

_ANSWER = Answer(
    "ΔG of hydration", "ΔG is for gas → water at equal concentrations; negative means that water is favoured."
)


def hydration(
    topology: Any = None,
    coordinates: Any = None,
    *,
    output: Any,
    forcefield: Sequence[Any] = (),
    water_model: str | None = None,
    states: Any = None,
    allow_net_charge: bool = False,
    **settings: Any,
) -> Result:
    """The free energy of moving a solute from gas to water, at equal concentrations.

    The solute is put in a box of water, equilibrated at constant pressure, and switched off step by step:

        ΔG = G(solute interacts with the water) − G(solute is a molecule in vacuum)

    `result.delta_g("kcal/mol")` is the answer, and `result.terms()` has its two parts.

    Parameters
    ----------
    topology, coordinates
        The lone solute, as Amber, GROMACS or CHARMM files; or a PDB file alone; or an SDF, MOL2 or .smi file, which
        gets GAFF2 and AM1-BCC charges from AmberTools. `smiles="CCO"` takes their place.
    output
        The run folder.
    forcefield
        OpenMM's XML files for a PDB file, or the parameter files for a PSF file.
    water_model
        Such as "tip3p" or "opc". The default is the force field's own water, or else TIP3P.
    states, allow_net_charge
        As for `Alchemical`.
    settings
        Any key of a job file's top, [system], [md] and [awh] tables; and resume, overwrite and progress.
        The default is 2 ns over all walkers, at 298.15 K and 1 atm.

    Examples
    --------
    A few steps in a small box, with the files of the source distribution. For an answer, give
    `tolerance="0.2 kcal/mol"` in place of the short settings.

    >>> from openmm_awh import hydration
    >>> short = dict(steps=100, equilibration=50, cutoff="0.6 nm", walkers=1, progress=False)
    >>> result = hydration("systems/methanol.pdb", forcefield=["systems/methanol.xml"], output="run", **short)
    >>> list(result.terms()), result.converged
    (['Lennard-Jones', 'charging'], False)
    """
    files = {"topology": topology, "coordinates": coordinates, "forcefield": forcefield, "output": output}
    own = {"water_model": water_model, "states": states, "allow_net_charge": allow_net_charge}
    return calculate(Description.of(Hydration, files | own | settings))


@dataclass(frozen=True, kw_only=True)
class Hydration(DecouplingProtocol):
    name = "hydration"
    summary = "the hydration free energy of a lone solute"

    water_model: str | None = setting(
        None,
        "One of " + ", ".join(f'`"{model}"`' for model in WATER_MODELS) + ".",
        one_of(*WATER_MODELS),
        change=Change.STATED,
        default_text="that of the force field, or else TIP3P",
        example='"tip3p"',
    )

    def legs(self, description: Description) -> list[Leg]:
        if description.system.system is not None:
            raise InputError("hydration needs a topology with parameters, and cannot add water to a serialized System.")
        molecules, solute = hydrated(description.system, description.md, self.water_model)
        setup = {"solute": describe(solute, molecules)}
        is_ion = abs(charges_of(molecules.system)[solute].sum()) > NEUTRAL
        notes = (*self.notes, ION_CONVENTION) if is_ion else self.notes
        return [Leg(self.name, molecules, [self.alchemical(solute)], _terms, SOLVENT_LENGTH, setup=setup, notes=notes)]


def _terms(axis: Axis) -> LegTerms:
    uncharged = uncharged_state(axis)
    return LegTerms(_ANSWER, (Term("Lennard-Jones", axis.size - 1, uncharged), Term("charging", uncharged, 0)))


PROTOCOL = Hydration
