"""A receptor with its ligand: what the user asked for, checked, and the restraint that follows from it."""

import dataclasses
from typing import Any

import numpy as np
import openmm
from openmm import app

from ...building.co_ions import NEUTRAL, whole_charge
from ...building.preparation import stepping
from ...coordinates.alchemy.screening import label, molecules_of, screen
from ...coordinates.base import masses_of
from ...coordinates.frame import Frame
from ...coordinates.variables import Distance, measure
from ...errors import InputError
from ...inputs.lennard_jones import charges_of
from ...inputs.molecules import Molecules, is_water
from ...inputs.selection import select
from ...inputs.settings import Md
from ...units import GRAMS_PER_CM3
from . import anchors as picking
from .ions import CounterIons, choose_ions
from .restraints import Restraint
from .settings import BindingSettings

_LARGEST_PHASE = 1.0  # radians that a spring may advance in one step
_THINNEST = 0.4  # g/cm³
_FRAMES, _WATCHED = 40, 10.0  # over so many ps
_ROOM, _LEFT = 0.1, 0.3  # nm beyond the farthest frame: for the wall, and for having left the site


class Complex:
    def __init__(self, molecules: Molecules, settings: BindingSettings) -> None:
        self.molecules, self.settings, topology = molecules, settings, molecules.topology
        self.ligand = sorted(select(settings.ligand, molecules, "ligand"))
        self.ion = [] if settings.counter_ion is None else select(settings.counter_ion, molecules, "counter_ion")
        _check_ligand(molecules.system, self.ligand, self.ion)
        self.waters = waters_of(topology, self.ligand)
        if self.waters and molecules.system.usesPeriodicBoundaryConditions():
            check_is_liquid(molecules)
        self.charge = float(charges_of(molecules.system)[self.ligand].sum())
        self.counter_ions = self._automatic_ions()
        if self.counter_ions:
            self.ion, charges = self.counter_ions.atoms, charges_of(molecules.system)
            self.waters = [water for water in self.waters if abs(charges[water].sum()) < NEUTRAL]
        others = {*self.ligand, *self.ion}
        rest = [atom for atom in topology.atoms() if atom.index not in others and not is_water(atom.residue)]
        receptor = [atom.index for atom in rest if len(atom.residue) > 1] or [atom.index for atom in rest]
        if not receptor:
            raise InputError("Besides the ligand there is only water, so there is nothing to bind to.")
        self.receptor = picking.heavy(receptor, topology)
        self.site = None if settings.site is None else select(settings.site, molecules, "site")
        if self.site and set(self.site) & set(self.ligand):
            raise InputError("site selects atoms of the ligand. It must lie in the receptor.")
        self.anchors = None if settings.anchors is None else self._given_anchors(settings.anchors)

    def starting_frames(self) -> picking.Frames:
        periodic = self.molecules.system.usesPeriodicBoundaryConditions()
        return picking.Frames(self.molecules.positions[None], self.molecules.box if periodic else None)

    def watch(self, context: openmm.Context, md: Md) -> picking.Frames:
        chunk = max(1, round(min(_WATCHED / md.time_step, max(md.equilibration_steps, _FRAMES)) / _FRAMES))
        positions = [Frame(context).positions for _ in stepping(context, chunk * _FRAMES, chunk)]
        periodic = self.molecules.system.usesPeriodicBoundaryConditions()
        return picking.Frames(np.array(positions), Frame(context).box if periodic else None)

    def restraint(self, frames: picking.Frames, time_step: float) -> Restraint:
        system, topology = self.molecules.system, self.molecules.topology
        ligand = picking.heavy(self.ligand, topology)
        site = self.site or picking.site_atoms(frames, ligand, self.receptor)
        masses = masses_of(system)
        site = site if masses[site].any() else site[:1]  # fixed atoms have no centre of mass
        farthest = max(measure(Distance(site, ligand), points, masses, frames.box) for points in frames.positions)
        restraint = Restraint(
            self.settings.restraint, ligand, site, round(farthest + _LEFT, 6), self.settings.stiffness, [], []
        )
        if self.settings.restraint == "distance":
            radius = self.settings.radius or round(farthest + _ROOM, 6)
            if (
                frames.box is not None
                and radius + 0.25 / min(1, self.settings.stiffness) ** 0.5 > np.diag(frames.box).min() / 2
            ):
                raise InputError(f"A restraint of radius {radius:g} nm does not fit in half the box.")
            return dataclasses.replace(restraint, centers=[radius], largest=max(restraint.largest, radius + _ROOM))
        anchors = self.anchors or picking.choose_anchors(frames, topology, ligand, self.receptor)
        picking.check_not_straight(frames, anchors, self.molecules)
        restraint = dataclasses.replace(restraint, anchors=anchors, centers=picking.mean_coordinates(frames, anchors))
        rates = [[s.frequency(points, masses, frames.box) for s in restraint.springs] for points in frames.positions]
        if np.median(rates, axis=0).max() * time_step > _LARGEST_PHASE:
            raise InputError(
                "The restraint is too stiff for this time step, and would heat the ligand. Lower stiffness, shorten "
                "time_step, or give anchors whose angles are nearer to 90°."
            )
        return restraint

    def check_same(self, stored: Restraint) -> None:
        """A resumed run keeps the restraint that it chose, but not against the user's word."""
        settings = self.settings
        asked: dict[str, Any] = {
            "restraint": (settings.restraint, stored.kind),
            "stiffness": (settings.stiffness, stored.stiffness),
            "anchors": (self.anchors or stored.anchors, stored.anchors),
            "site": (self.site or stored.site, stored.site),
            "radius": (settings.radius or stored.centers[0], stored.centers[0]),
        }
        for name, (now, before) in asked.items():
            if now != before:
                raise InputError(
                    f"Cannot resume: {name} was {before} and is now {now}. Restore it, or use another output."
                )

    def _automatic_ions(self) -> CounterIons | None:
        is_in_box = self.waters and self.molecules.system.usesPeriodicBoundaryConditions()
        if self.ion or self.settings.allow_net_charge or abs(self.charge) < NEUTRAL or not is_in_box:
            return None
        return choose_ions(self.molecules, self.ligand, whole_charge(self.charge, "The ligand's charge"))

    def _given_anchors(self, given: Any) -> list[int]:
        is_list = isinstance(given, list | tuple)
        chosen = [select(item, self.molecules, "An anchor") for item in given] if is_list else []
        anchors = [atoms[0] for atoms in chosen if len(atoms) == 1]
        if (
            len(chosen) != 6
            or len(set(anchors)) != 6
            or [a in self.ligand for a in anchors] != [False] * 3 + [True] * 3
        ):
            raise InputError("anchors is six single atoms in a chain: three of the receptor, then three of the ligand.")
        return anchors


def waters_of(topology: app.Topology, ligand: list[int]) -> list[list[int]]:
    waters = ([atom.index for atom in r.atoms()] for r in topology.residues() if is_water(r))
    return [water for water in waters if water[0] not in ligand]


def _check_ligand(system: openmm.System, ligand: list[int], ion: list[int]) -> None:
    """The cycle has one restraint and one standard state, so it is for one molecule that nothing else holds."""
    screen(system, set(ligand), ())
    if len(found := molecules_of(system, set(ligand), ())) > 1:
        raise InputError(
            f'ligand selects {len(found)} molecules. Select one, as in "index {found[0][0]} to {found[0][-1]}".'
        )
    for force in system.getForces():
        if isinstance(force, openmm.CustomExternalForce):
            held = {force.getParticleParameters(i)[0] for i in range(force.getNumParticles())} & {*ligand, *ion}
            if held:
                raise InputError(
                    f"The {label(force)} acts on atom {min(held)}, which is decoupled, and the cycle has no term "
                    "for that. Take the ligand and any counter-ion out of the position restraints."
                )


def check_is_liquid(molecules: Molecules) -> None:
    density = GRAMS_PER_CM3 * masses_of(molecules.system).sum() / np.linalg.det(molecules.box)
    if density < _THINNEST:
        raise InputError(
            f"The complex has water, but only {density:.2g} g/cm³ in its box, so it cannot be set against a ligand "
            "in the liquid. Solvate the complex first."
        )
