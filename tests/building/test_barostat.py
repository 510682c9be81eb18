"""Which barostat a system gets."""

import copy
import functools
from pathlib import Path

import numpy as np
import openmm
import pytest
from openmm import app

from openmm_awh import AWHWarning, InputError
from openmm_awh.building.barostat import barostats_of, with_barostat
from openmm_awh.building.solvation import solvate
from openmm_awh.building.stored_system import keep_earlier_defaults
from openmm_awh.inputs.molecules import Molecules
from openmm_awh.inputs.settings import Md
from openmm_awh.inputs.summary import what_will_run
from tests.molecules import wet_methanol


@functools.cache
def patch():
    return app.PDBFile(str(Path(app.__file__).parent / "data" / "DLPE.pdb"))


def bilayer(axes=(0, 1, 2)):
    """The barostat is chosen by atoms and positions, so the System needs nothing but to be periodic."""
    system, force = openmm.System(), openmm.HarmonicBondForce()
    force.setUsesPeriodicBoundaryConditions(True)
    system.addForce(force)
    sides = np.array(patch().topology.getUnitCellDimensions()._value)[list(axes)]
    system.setDefaultPeriodicBoxVectors(*np.diag(sides))
    return Molecules(system, patch().topology, patch().getPositions(asNumpy=True)._value[:, list(axes)], {})


@functools.cache
def _liquid():
    modeller, forcefield = wet_methanol()
    system = forcefield.createSystem(modeller.topology, app.PME, 0.6)
    return system, modeller.topology, np.array(modeller.positions._value)


def liquid():
    return Molecules(copy.deepcopy(_liquid()[0]), *_liquid()[1:], {})


def chosen(molecules, **settings):
    with_barostat(molecules, Md.read({"pressure": 1} | settings), required=True)
    (barostat,) = barostats_of(molecules.system)
    return type(barostat)


def test_a_bilayer_is_found_however_it_is_wrapped():
    molecules = bilayer()
    molecules.positions = (molecules.positions + [0, 0, 2.0]) % np.diag(molecules.box)
    assert chosen(molecules) is openmm.MonteCarloMembraneBarostat
    assert molecules.guesses["barostat"].startswith("128 lipids form a membrane")
    with pytest.raises(InputError, match="at right angles to x"):
        chosen(bilayer((2, 0, 1)))


def test_a_resumed_membrane_keeps_an_isotropic_barostat(tmp_path):
    begun, resumed = bilayer(), bilayer()
    chosen(begun, barostat="isotropic")
    (tmp_path / "system.xml").write_text(openmm.XmlSerializer.serialize(begun.system))
    chosen(resumed)
    with pytest.warns(AWHWarning, match="keeps the isotropic"):
        keep_earlier_defaults({tmp_path / "system.xml": resumed}, Md())
    assert openmm.XmlSerializer.serialize(resumed.system) == (tmp_path / "system.xml").read_text()


def test_dissolved_lipids_are_no_membrane():
    molecules = bilayer()
    molecules.positions = np.random.default_rng(0).random(molecules.positions.shape) @ molecules.box
    assert chosen(molecules) is openmm.MonteCarloBarostat


def test_the_job_decides():
    assert chosen(bilayer(), barostat="isotropic") is chosen(liquid()) is openmm.MonteCarloBarostat
    assert chosen(bilayer(), barostat="anisotropic") is openmm.MonteCarloAnisotropicBarostat
    with pytest.warns(AWHWarning, match="no bilayer"):
        assert chosen(liquid(), barostat="membrane") is openmm.MonteCarloMembraneBarostat
    with pytest.raises(InputError, match="needs a pressure"):
        Md.read({"barostat": "membrane"})


@pytest.mark.parametrize("setting", [{"pressure": 200}, {"pressure": "none"}, {"barostat": "membrane"}], ids=str)
def test_a_system_keeps_its_own_barostat_or_the_job_is_refused(setting):
    molecules = liquid()
    molecules.system.addForce(openmm.MonteCarloBarostat(1, 300))
    assert chosen(molecules) is openmm.MonteCarloBarostat
    with pytest.raises(InputError, match="of its own"):
        chosen(molecules, **setting)


def test_a_box_of_water_that_is_built_is_isotropic():
    molecules, kind = liquid(), openmm.MonteCarloMembraneBarostat
    molecules.system.addForce(kind(3, 0, 300, kind.XYIsotropic, kind.ZFree))
    built = solvate(molecules, list(range(6)), [6, 7, 8], 0.6)
    assert what_will_run(built, Md())["barostat"] == "isotropic at 3 bar"
    assert built.topology.getNumBonds() == 5 + 2 * (built.topology.getNumResidues() - 1)
