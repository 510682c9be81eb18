"""The hydration free energy of a small molecule."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any

from ..building.co_ions import NEUTRAL
from ..building.hydrated import hydrated
from ..building.water_models import WATER_MODELS
from ..core.grid import Axis
from ..errors import InputError
from ..inputs.lennard_jones import charges_of
from ..inputs.molecules import Molecules
from ..inputs.selection import describe
from ..inputs.settings import SystemFiles
from ..inputs.small_molecules import Entry, molecule_of
from ..results.terms import TRANSFER, Answer, LegTerms, Term
from ..settings import Change, one_of, setting
from .decoupling import ION_CONVENTION, SOLVENT_LENGTH, DecouplingProtocol, uncharged_state
from .description import Description
from .dispatch import calculate
from .leg import Leg
from .series.molecule_list import MoleculeList
from .solvents import EQUILIBRATION, WATER, Solvent, leg_in_liquid, read_solvents


def hydration(
    topology: Any = None,
    coordinates: Any = None,
    *,
    output: Any,
    forcefield: Sequence[Any] = (),
    water_model: str | None = None,
    solvent: Any = None,
    states: Any = None,
    allow_net_charge: bool = False,
    **settings: Any,
) -> Any:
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
    solvent
        In place of water: a SMILES, or an SDF, MOL2 or .smi file. With two, such as `["water", "CCCCCCCCO"]`, the
        result is a `Cycle` for the transfer from the first to the second.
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
    own = {"water_model": water_model, "solvent": solvent, "states": states, "allow_net_charge": allow_net_charge}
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

    solvent: tuple[Solvent, ...] = setting(
        (WATER,),
        '`"water"`, a SMILES, or an `.sdf`, `.mol2` or `.smi` file. Two give the transfer between them, and log P.',
        read_solvents,
        change=Change.FREE,  # the System holds it, and that is compared
        may_be_path=True,
        default_text='`"water"`',
        example='["water", "CCCCCCCCO"]',
    )

    def __post_init__(self) -> None:
        if self.water_model is not None and WATER not in self.solvent:
            raise InputError("water_model would be ignored, since no solvent is water. Leave it out.")

    @property
    def is_cycle(self) -> bool:  # type: ignore[override]
        return len(self.solvent) == 2

    @classmethod
    def md_defaults(cls, keywords: Mapping[str, Any]) -> dict[str, Any]:
        is_water = read_solvents(keywords.get("solvent") or WATER, "solvent") == (WATER,)
        return super().md_defaults(keywords) | ({} if is_water else {"equilibration": EQUILIBRATION})

    def small_molecules(self, system: SystemFiles) -> list[tuple[Entry, SystemFiles]]:
        solvents = [(each.entry, each.files_like(system)) for each in self.solvent if each.entry]
        return super().small_molecules(system) + solvents

    def molecule_list(self, description: Description) -> MoleculeList | None:
        files = description.system
        return _Solutes(description, files.entries or [files.entry], self.allow_net_charge) if files.entry else None

    def legs(self, description: Description) -> list[Leg]:
        if description.system.system is not None:
            raise InputError("hydration needs a topology with parameters, and cannot add water to a serialized System.")
        if not self.is_cycle:
            return [self._leg(self.name, self.solvent[0], description, partial(_terms, self.solvent[0]))]
        source, target = self.solvent
        names = ("water", "solvent") if source == WATER else ("solvent-1", "solvent-2")
        answer = Answer(
            TRANSFER,
            f"ΔG is for {source} → {target} at equal concentrations. log P is log₁₀ of the concentration in {target} "
            f"over that in {source}; each solvent is pure.",
        )
        return [
            self._leg(names[1], target, description, partial(_terms_into, target, answer)),
            self._leg(names[0], source, description, partial(_terms_out_of, source, answer)),
        ]

    def _leg(self, name: str, solvent: Solvent, description: Description, terms: Callable[[Axis], LegTerms]) -> Leg:
        def leg_of(molecules: Molecules, solute: list[int]) -> Leg:
            setup = {"solute": describe(solute, molecules)}
            is_ion = abs(charges_of(molecules.system)[solute].sum()) > NEUTRAL
            notes = (*self.notes, ION_CONVENTION) if is_ion else self.notes
            return Leg(name, molecules, [self.alchemical(solute)], terms, SOLVENT_LENGTH, setup=setup, notes=notes)

        if solvent == WATER:
            return leg_of(*hydrated(description.system, description.md, self.water_model))
        return leg_in_liquid(solvent, description.system, description.md, leg_of)


class _Solutes(MoleculeList):
    def __init__(self, description: Description, entries: Sequence[Entry], allows_ions: bool) -> None:
        super().__init__(description, entries)
        self._allows_ions = allows_ions

    def check(self, index: int) -> None:
        charge = sum(atom.GetFormalCharge() for atom in molecule_of(self.entry(index)).GetAtoms())
        if charge and not self._allows_ions:
            raise InputError(
                f"It has a net charge of {charge:+d}, and the hydration of a lone ion depends on a convention and on "
                "the box. Set allow_net_charge to have it all the same."
            )
        super().check(index)


def _terms(solvent: Solvent, axis: Axis) -> LegTerms:
    uncharged = uncharged_state(axis)
    answer = Answer(
        "ΔG of hydration" if solvent == WATER else "ΔG of solvation",
        f"ΔG is for gas → {solvent} at equal concentrations; negative means that {solvent} is favoured.",
    )
    return LegTerms(answer, (Term("Lennard-Jones", axis.size - 1, uncharged), Term("charging", uncharged, 0)))


def _terms_into(solvent: Solvent, cycle: Answer, axis: Axis) -> LegTerms:
    own = _terms(solvent, axis)
    terms = tuple(Term(f"into {solvent}: {term.name}", term.start, term.end) for term in own.terms)
    return LegTerms(own.answer, terms, cycle=cycle)


def _terms_out_of(solvent: Solvent, cycle: Answer, axis: Axis) -> LegTerms:
    terms = tuple(Term(f"out of {solvent}: {t.name}", t.end, t.start) for t in reversed(_terms(solvent, axis).terms))
    return LegTerms(Answer(f"ΔG of leaving {solvent}", f"From {solvent} to the gas."), terms, cycle=cycle)


PROTOCOL = Hydration
