"""The barostat that suits a system."""

import math

import numpy as np
import openmm
from openmm import app
from scipy.sparse import coo_array, csgraph

from ..core.logspace import Array
from ..errors import InputError
from ..inputs.molecules import Molecules, is_water, warn
from ..inputs.settings import Md

_INTERVAL = 100  # steps
_KINDS = {
    openmm.MonteCarloBarostat: "isotropic",
    openmm.MonteCarloMembraneBarostat: "membrane",
    openmm.MonteCarloAnisotropicBarostat: "anisotropic",
}
_FEWEST_LIPIDS = 16
_LIPID_CARBONS = range(20, 200)
_CORE = 1.0  # nm: a bilayer has a layer this thick that is nearly all lipid and protein
_WETTEST_CORE = 0.15  # of the layer's heavy atoms that are water's, as in the pore of a channel
_LEAST_LIPID_DENSITY = 10.0  # heavy atoms in a nm³ of that layer; a pure bilayer has 33


def with_barostat(molecules: Molecules, md: Md, required: bool) -> None:
    """A System's own barostat stays. A protocol's default pressure is dropped where there is no box."""
    system = molecules.system
    own = barostats_of(system)
    if own:
        _check_agrees(own[0], md)
    elif md.pressure is not None and system.usesPeriodicBoundaryConditions():
        system.addForce(_new_barostat(_kind(molecules, md), md.pressure, md.temperature))
    elif md.pressure is not None and (required or md.barostat != "auto"):
        raise InputError("pressure needs a periodic box, and this system has none. Leave it out.")


def make_isotropic(system: openmm.System) -> None:
    """For a liquid, which under any other barostat would let its box drift to any shape."""
    for index, force in reversed(list(enumerate(system.getForces()))):
        if "Barostat" in type(force).__name__ and not isinstance(force, openmm.MonteCarloBarostat):
            pressure = float(np.mean(force.getDefaultPressure()._value))
            isotropic = openmm.MonteCarloBarostat(pressure, force.getDefaultTemperature(), force.getFrequency())
            system.removeForce(index)
            system.addForce(isotropic)


def barostats_of(system: openmm.System) -> list[openmm.Force]:
    return [force for force in system.getForces() if "Barostat" in type(force).__name__]


def _check_agrees(barostat: openmm.Force, md: Md) -> None:
    pressures = np.ravel(barostat.getDefaultPressure()._value) if barostat.getFrequency() else [0.0]
    if "pressure" in md.given and not all(math.isclose(each, md.pressure or 0, rel_tol=1e-4) for each in pressures):
        has = f"at {pressures[0]:g} bar" if barostat.getFrequency() else "that is switched off"
        raise InputError(
            f"pressure in [md] would be ignored, since the System has a barostat of its own, {has}. Leave pressure "
            "out, or take the barostat out of the System."
        )
    if md.barostat not in ("auto", _KINDS.get(type(barostat))):
        raise InputError(
            f'barostat is "{md.barostat}", but the System has a {type(barostat).__name__} of its own. Leave barostat '
            "out, or take that one out of the System."
        )


def _kind(molecules: Molecules, md: Md) -> str:
    if md.barostat in ("isotropic", "anisotropic"):
        return md.barostat
    normal, lipids = find_membrane(molecules)
    if normal in ("x", "y"):
        raise InputError(
            f"There is a membrane at right angles to {normal}, and a membrane barostat needs it at right angles to "
            'z. Turn the system, or set barostat to "anisotropic" or "isotropic".'
        )
    if md.barostat == "membrane":
        if normal is None:
            warn('barostat is "membrane", but no bilayer was found. The box of a liquid will drift in shape.')
        return "membrane"
    if normal is None:
        return "isotropic"
    molecules.guesses["barostat"] = f"{lipids} lipids form a membrane in the xy plane"
    return "membrane"


def _new_barostat(kind: str, pressure: float, temperature: float) -> openmm.Force:
    if kind == "membrane":
        membrane = openmm.MonteCarloMembraneBarostat
        return membrane(pressure, 0.0, temperature, membrane.XYIsotropic, membrane.ZFree, _INTERVAL)
    if kind == "anisotropic":
        return openmm.MonteCarloAnisotropicBarostat((pressure,) * 3, temperature, True, True, True, _INTERVAL)
    return openmm.MonteCarloBarostat(pressure, temperature, _INTERVAL)


def find_membrane(molecules: Molecules) -> tuple[str | None, int]:
    """The axis along which a dry layer of lipids spans the box, and their number. Names play no part."""
    topology, box = molecules.topology, molecules.box
    in_lipids, count = lipid_atoms(topology)
    if count < _FEWEST_LIPIDS:
        return None, count
    waters = [next(residue.atoms()).index for residue in topology.residues() if is_water(residue)]
    heavy = [atom.index for atom in topology.atoms() if atom.element not in (None, app.element.hydrogen)]
    inverse = np.linalg.inv(box)
    fractions = molecules.positions @ inverse % 1
    for axis in (2, 1, 0):
        thickness = _CORE * np.linalg.norm(inverse[:, axis])  # as a fraction of the box
        lipid, water, every = (_in_layers(fractions[atoms, axis], thickness) for atoms in (in_lipids, waters, heavy))
        is_core = (water < _WETTEST_CORE * every) & (lipid > _LEAST_LIPID_DENSITY * thickness * np.linalg.det(box))
        if is_core.any() and (water > every / 2).any():
            return "xyz"[axis], count
    return None, count


def _in_layers(fractions: Array, thickness: float) -> Array:
    """How many lie in each of many overlapping layers."""
    return np.array([((fractions - start) % 1 < thickness).sum() for start in np.linspace(0, 1, 100, endpoint=False)])


def lipid_atoms(topology: app.Topology) -> tuple[Array, int]:
    """The heavy atoms of the molecules that have a lipid's size and a polar head, and the number of those."""
    numbers = np.array([atom.element.atomic_number if atom.element else 0 for atom in topology.atoms()])
    bonds = np.array([(first.index, second.index) for first, second in topology.bonds()], int).reshape(-1, 2)
    graph = coo_array((np.ones(len(bonds)), bonds.T), shape=(len(numbers),) * 2)
    molecule = csgraph.connected_components(graph, directed=False)[1]
    carbons, polar = (np.bincount(molecule, weights) for weights in (numbers == 6, numbers > 6))
    is_lipid = np.isin(carbons, _LIPID_CARBONS) & (polar > 0) & (carbons > 2 * polar)
    return np.flatnonzero(is_lipid[molecule] & (numbers > 1)), int(is_lipid.sum())
