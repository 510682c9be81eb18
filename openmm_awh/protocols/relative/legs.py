"""The two runs of a relative calculation, and their terms of the cycle."""

import dataclasses
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ...building.barostat import with_barostat
from ...building.co_ions import NEUTRAL, ROOM_FOR_IONS, Bulk, whole_charge
from ...building.complexes import built_complex
from ...building.hydrated import check_settings
from ...building.solvation import safe_side, solvate
from ...building.water import beside_water
from ...building.water_models import water_molecule
from ...coordinates.base import masses_of
from ...coordinates.hybrid.coordinate import Transformation
from ...coordinates.hybrid.molecule import Hybrid
from ...coordinates.hybrid.path import Path
from ...coordinates.variables import Distance, measure
from ...errors import InputError
from ...inputs.files import read_molecules
from ...inputs.molecules import Molecules
from ...inputs.selection import describe
from ...inputs.settings import FOR_SMALL_MOLECULES
from ...results.terms import Answer, LegTerms, Site, Term
from ..binding.anchors import Frames, site_atoms
from ..binding.complex import check_is_liquid, waters_of
from ..binding.legs import COMPLEX_LENGTH, FEW_MOLECULES, count_molecules, longest_cutoff
from ..binding.restraints import SITE
from ..decoupling import ION_CONVENTION, NET_CHARGE_NOTE, SOLVENT_LENGTH
from ..description import Description
from ..leg import Leg
from .drawing import as_svg, in_words
from .insertion import with_hybrid
from .ligands import ReadLigand, extracted, read_ligands
from .mapping import distance_between, find_map, given_map
from .receptor import as_in_complex, find_resident, has_pose, receptor_of
from .settings import RelativeSettings

_FARTHEST_POSE = 0.3  # nm, as the root mean square over the core
_TUMBLING = 4  # heavy atoms: so small a core takes every pose by itself
_LEFT = 0.5  # nm beyond its distance from the site at the start
_LENGTHS = {"complex": COMPLEX_LENGTH, "solvent": SOLVENT_LENGTH, "water": SOLVENT_LENGTH, "vacuum": 10_000.0}  # ps
_MANY_OWN_ATOMS = 12  # heavy ones, of both ligands


@dataclass
class Pair:
    """Two ligands as one hybrid. Its first is the one that the simulations start as, which may be the user's second."""

    ligands: list[ReadLigand]
    settings: RelativeSettings
    quantity: str  # "hydration" or "binding"
    is_posed: bool = False
    is_swapped: bool = False
    notes: list[str] = field(default_factory=list)

    @cached_property
    def hybrid(self) -> Hybrid:
        first, second = (read.ligand for read in self.ligands)
        if self.settings.map is None:
            pairs = find_map(first, second, self.is_posed)
        else:
            pairs = given_map(first, second, tuple(p[::-1] if self.is_swapped else p for p in self.settings.map))
        apart = distance_between(first, second, pairs, fitted=False)
        if self.is_posed and apart > _FARTHEST_POSE and len(pairs.keys() & set(first.heavy_atoms)) > _TUMBLING:
            raise InputError(
                f"The shared atoms lie {apart:.2f} nm apart in the poses of {first.name} and {second.name}, and both "
                f"would start in that of {first.name}. If that is meant, write posed = false for {second.name}. "
                "For two binding modes, use two absolute calculations."
            )
        return Hybrid([first, second], [list(pairs), list(pairs.values())])

    @cached_property
    def path(self) -> Path:
        return Path.along(self.hybrid, [(0, 1)], self.settings.states)

    @property
    def change_of_charge(self) -> float:
        return float(np.diff(self.hybrid.charges.sum(axis=1))[0])

    def side_of_box(self, cutoff: float) -> float:
        has_ions = abs(self.change_of_charge) > NEUTRAL and not self.settings.allow_net_charge
        sides = [safe_side(ligand.positions, cutoff) for ligand in self.hybrid.ligands]
        return max(*sides, ROOM_FOR_IONS * cutoff if has_ions else 0.0)

    def leg(self, name: str, molecules: Molecules, resident: list[int], is_main: bool, site: list[int]) -> Leg:
        """The main leg counts from the user's first ligand to the second, and the other one back."""
        order, hybrid = [1, 0] if self.is_swapped else [0, 1], self.hybrid
        setup = in_words(hybrid, order) if is_main else {}
        bulk = self._bulk(molecules, resident)
        waters = bulk.far_waters(abs(whole_charge(self.change_of_charge, "The change of charge"))) if bulk else []
        joined, placement = with_hybrid(molecules, resident, hybrid, self.ligands, waters)
        if bulk:
            bulk.hold(joined.system, [water[0] for water in waters])
            setup["co-alchemical ion"] = (
                f"The water of {describe([water[0] for water in waters], molecules)} becomes an ion of charge "
                f"{-np.sign(self.change_of_charge):+.0f} with {hybrid.ligands[1].name}, held {bulk.radius:g} nm from "
                "the solutes."
            )
        terms = self._terms(name, is_main, as_svg(hybrid, order) if is_main else "")
        observables = {}
        if site:
            core = [placement.atoms[atom] for atom in hybrid.cores[0]]
            observables[SITE] = Distance(site, core)
            box = joined.box if joined.system.usesPeriodicBoundaryConditions() else None
            start = measure(observables[SITE], joined.positions, masses_of(joined.system), box)
            terms = dataclasses.replace(terms, site=Site(SITE, round(start + _LEFT, 3)))
            setup |= {"site": describe(site, molecules), "pose": self._pose_in_words(molecules, resident)}
        coordinate = Transformation(placement, self.path, observables)
        notes = self._all_notes() if is_main else ()
        return Leg(name, joined, [coordinate], lambda axis: terms, _LENGTHS[name], setup=setup, notes=notes)

    def _bulk(self, molecules: Molecules, resident: list[int]) -> Bulk | None:
        is_boxed = molecules.system.usesPeriodicBoundaryConditions()
        needs_ion = is_boxed and abs(self.change_of_charge) > NEUTRAL and not self.settings.allow_net_charge
        return Bulk.of(molecules, resident) if needs_ion else None

    def _terms(self, leg: str, is_main: bool, drawing: str) -> LegTerms:
        first, second = (str(files) for files in self.settings.ligands)
        is_forward = is_main != self.is_swapped
        stretches = self.path.stretches if is_forward else [each.reversed() for each in self.path.stretches[::-1]]
        start, end = (first, second) if is_main else (second, first)
        better = "binds more strongly" if self.quantity == "binding" else "favours water more"
        convention = f"{direction(first, second)} negative means that {second} {better}."
        return LegTerms(
            Answer(f"{leg} leg", f"From {start} to {end}."),
            tuple(Term(f"{leg}: {each.what}", each.start, each.end) for each in stretches),
            cycle=Answer(f"ΔΔG of {self.quantity}", convention),
            drawing=drawing,
        )

    def _pose_in_words(self, molecules: Molecules, resident: list[int]) -> str:
        first, second = (ligand.name for ligand in self.hybrid.ligands)
        where = f"is {describe(resident, molecules)}" if resident else "is added where its coordinates put it"
        source = "as they lie in its pose" if self.is_posed else "since its coordinates are no pose in this site"
        return f"{first} {where}. The own atoms of {second} are built onto that core, {source}."

    def _all_notes(self) -> tuple[str, ...]:
        notes, hybrid = list(self.notes), self.hybrid
        own = sum(len(set(each.heavy_atoms) - set(core)) for each, core in zip(hybrid.ligands, hybrid.cores))
        if own > _MANY_OWN_ATOMS:
            notes.append(f"{own} heavy atoms are not shared. So large a change converges slowly; check the map.")
        return tuple(notes)


def direction(first: str, second: str) -> str:
    return f"ΔΔG is that of {second} minus that of {first};"


def hydration_legs(description: Description, settings: RelativeSettings) -> list[Leg]:
    files, md = description.system, description.md
    if unused := sorted(files.given - {"forcefield", "include", "defines", *FOR_SMALL_MOLECULES}) + ["ligand"] * (
        settings.ligand is not None
    ):
        raise InputError(f"{unused[0]} would be ignored, since there is no complex. Give [system] a topology.")
    ligands = read_ligands(settings.ligands, files, md, [])
    for read in ligands:
        check_settings(read.files, md)
    pair = Pair(ligands, settings, "hydration")
    if abs(pair.change_of_charge) > NEUTRAL:
        if not settings.allow_net_charge:
            raise InputError(
                f"The ligands' charges differ by {pair.change_of_charge:+.3f}. The hydration of a lone ion depends on "
                "a convention and on the box. Set allow_net_charge to have it all the same."
            )
        pair.notes += [NET_CHARGE_NOTE, ION_CONVENTION]
    alone, atoms = ligands[0].molecules, list(range(len(ligands[0].ligand)))
    forcefield = ligands[0].files.forcefield or files.forcefield
    both = beside_water(extracted(alone, atoms), water_molecule(settings.water_model, forcefield), md)
    water = list(range(len(atoms), len(both.positions)))
    wet = solvate(both, atoms, water, md.cutoff, least_side=pair.side_of_box(md.cutoff))
    with_barostat(wet, md, required=False)
    return [pair.leg("water", wet, atoms, True, []), pair.leg("vacuum", alone, atoms, False, [])]


def binding_legs(description: Description, settings: RelativeSettings) -> list[Leg]:
    if settings.water_model is not None:
        raise InputError("water_model would be ignored, since the water is that of [system]. Leave it out.")
    is_built = settings.builds_complex(description.system)
    complex = _built(description, settings) if is_built else read_molecules(description.system, description.md)
    with_barostat(complex, description.md, required=False)
    ligands = read_ligands(settings.ligands, description.system, description.md, [complex])
    index, resident = find_resident(complex, ligands, settings.ligand)
    first, second = ligands[index], ligands[1 - index]
    first = as_in_complex(first, complex, resident) if resident else first
    receptor = receptor_of(complex, resident)
    is_posed = second.files.posed if is_built else has_pose(second, first.ligand, complex, receptor)
    pair = Pair([first, second], settings, "binding", is_posed, index == 1)
    if settings.allow_net_charge and abs(pair.change_of_charge) > NEUTRAL:
        pair.notes.append(NET_CHARGE_NOTE)
    name, free = _unbound(complex, resident, pair, description)
    site = _site(complex, first, receptor)
    return [
        pair.leg("complex", complex, resident, True, site),
        pair.leg(name, free, list(range(len(resident))), False, []),
    ]


def _built(description: Description, settings: RelativeSettings) -> Molecules:
    first, second = settings.small_molecules(description.system)
    if not settings.ligands[0].posed:
        raise InputError(f"The complex is built around the pose of {first[0]}. Put the ligand that has a pose first.")
    return built_complex(description.system, description.md, first, (second[0],) if settings.ligands[1].posed else ())[
        0
    ]


def _unbound(complex: Molecules, resident: list[int], pair: Pair, description: Description) -> tuple[str, Molecules]:
    waters = waters_of(complex.topology, resident)
    if waters and complex.system.usesPeriodicBoundaryConditions():
        check_is_liquid(complex)
        cutoff = longest_cutoff(complex.system)
        free = solvate(complex, resident, waters[0], cutoff, least_side=pair.side_of_box(cutoff))
        with_barostat(free, dataclasses.replace(description.md, barostat="auto"), required=False)
        return "solvent", free
    if waters or count_molecules(complex) > FEW_MOLECULES:
        raise InputError("The solvent leg can only be built from a periodic box of water. Solvate the complex in one.")
    if complex.system.usesPeriodicBoundaryConditions():
        raise InputError('[system] has a box but no water. Solvate the complex, or write box = "none" for vacuum.')
    pair.notes.append("The complex has no solvent, so this is binding in vacuum.")
    return "vacuum", extracted(complex, resident)


def _site(complex: Molecules, resident: ReadLigand, receptor: list[int]) -> list[int]:
    ligand, count = resident.ligand, len(complex.positions)
    box = complex.box if complex.system.usesPeriodicBoundaryConditions() else None
    frames = Frames(np.vstack([complex.positions, ligand.positions])[None], box)
    site = site_atoms(frames, [count + atom for atom in ligand.heavy_atoms], receptor)
    return site if masses_of(complex.system)[site].any() else site[:1]  # fixed atoms have no centre of mass
