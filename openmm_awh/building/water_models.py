"""One molecule of water, of a named model or of a user's force field."""

from collections.abc import Sequence
from typing import Any

import numpy as np
import openmm
from openmm import app, unit

from ..core.logspace import Array
from ..inputs.lennard_jones import pair_coefficients, pair_forces
from ..inputs.molecules import Molecules, PartnerType
from ..inputs.structures import read_forcefield
from ..settings import choice

WATER_MODELS = ("tip3p", "tip3p-charmm", "spc", "spce", "tip3pfb", "opc3", "tip4pew", "tip4pfb", "opc")
_SPC_CHARGES = (-0.82, 0.41, 0.41)  # Berendsen et al., 1981. All else is as in SPC/E.


def water_molecule(model: str | None, forcefield: Sequence[Any]) -> Molecules:
    """The named model; or else the water of the force-field files if they have one, or TIP3P."""
    own = _own_water(forcefield) if model is None else None
    if own is not None:
        return own[0]
    model = choice(model or "tip3p", "water_model", WATER_MODELS)
    special = {"tip3p-charmm": ["charmm36.xml", "charmm36/water.xml"], "spc": ["amber14/spce.xml"]}
    water = _one_water(app.ForceField(*special.get(model, [f"amber14/{model}.xml"])), model)
    if model == "spc":
        force = pair_forces(water.system)[0]
        for i, charge in enumerate(_SPC_CHARGES):
            force.setParticleParameters(i, charge, *force.getParticleParameters(i)[1:])
    return water


def partners_in_forcefield(solute: Molecules, files: Sequence[Any]) -> list[PartnerType]:
    """The atom types of an XML force field's own water, with its NBFIX pairs towards the solute."""
    is_from_xml = str(solute.sources.get("topology")).lower().endswith((".pdb", ".ent", ".cif", ".pdbx"))
    has_table = solute.mixing == "arithmetic" and len(pair_forces(solute.system)) > 1
    own = _own_water(files) if is_from_xml and has_table else None
    if own is None:
        return []
    water, forcefield = own
    both, count = app.Modeller(solute.topology, solute.positions * unit.nanometer), len(solute.positions)
    both.add(water.topology, water.positions * unit.nanometer)
    a, b = pair_coefficients(forcefield.createSystem(both.topology))
    sigma, epsilon = sigma_epsilon(np.diag(a), np.diag(b))
    by_rule, partners = follows_arithmetic_rule(a, b, sigma, epsilon), []
    for site, atom in enumerate(water.topology.atoms(), start=count):
        listed = np.flatnonzero(~by_rule[site, :count])
        pairs = {int(i): (a[i, site], b[i, site]) for i in listed}
        partners.append(PartnerType(atom.name, sigma[site], epsilon[site], True, pairs))
    return partners


def sigma_epsilon(a: Array, b: Array) -> tuple[Array, Array]:
    """From A and B of A/r¹² − B/r⁶. Without both there is no ε."""
    has_both = (a > 0) & (b > 0)
    safe_a, safe_b = np.where(has_both, a, 1.0), np.where(has_both, b, 1.0)
    return np.where(has_both, (safe_a / safe_b) ** (1 / 6), 0.3), np.where(has_both, b**2 / (4 * safe_a), 0.0)


def mixed_arithmetically(sigma: Array, epsilon: Array) -> tuple[Array, Array]:
    """A and B for each pair."""
    sixth = (np.add.outer(sigma, sigma) / 2) ** 6
    b = 4 * np.sqrt(np.outer(epsilon, epsilon)) * sixth
    return b * sixth, b


def follows_arithmetic_rule(a: Array, b: Array, sigma: Array, epsilon: Array) -> Array:
    """For each pair."""
    mixed_a, mixed_b = mixed_arithmetically(sigma, epsilon)
    return np.isclose(a, mixed_a, rtol=1e-5, atol=0) & np.isclose(b, mixed_b, rtol=1e-5, atol=0)


def _own_water(names: Sequence[Any]) -> tuple[Molecules, app.ForceField] | None:
    files = [name for name in names if str(name).lower().endswith(".xml")]
    if not files:
        return None
    forcefield = read_forcefield(files)
    water = water_of_forcefield(forcefield)
    return None if water is None else (water, forcefield)


def water_of_forcefield(forcefield: app.ForceField) -> Molecules | None:
    try:
        return _one_water(forcefield, "that of the force field")
    except ValueError:  # it has no template for water
        return None


def _one_water(forcefield: app.ForceField, name: str) -> Molecules:
    topology = app.Topology()
    residue = topology.addResidue("HOH", topology.addChain())
    oxygen = topology.addAtom("O", app.element.oxygen, residue)
    for label in ("H1", "H2"):
        topology.addBond(oxygen, topology.addAtom(label, app.element.hydrogen, residue))
    places = [(0, 0, 0), (0.0757, 0.0586, 0), (-0.0757, 0.0586, 0)]
    modeller = app.Modeller(topology, [openmm.Vec3(*place) for place in places] * unit.nanometer)
    modeller.addExtraParticles(forcefield)
    system = forcefield.createSystem(modeller.topology, rigidWater=True)
    return Molecules(
        system, modeller.topology, np.array(modeller.positions.value_in_unit(unit.nanometer)), {"water": name}
    )
