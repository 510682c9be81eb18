"""Runs that version 0.1.0 began."""

import openmm
import pytest
from openmm import app

from openmm_awh import AWHWarning
from openmm_awh.building.stored_system import keep_earlier_defaults, with_stored_system
from openmm_awh.inputs.settings import Md
from tests import formats
from tests.inputs.samples import read


def test_all_legs_of_a_resumed_psf_go_on_without_a_dispersion_correction(tmp_path):
    psf, coordinates, _ = formats.write(tmp_path, "charmm", wet=True)
    begun = openmm.XmlSerializer.serialize(read(psf, coordinates, cutoff=0.8, dispersion_correction=False).system)
    (tmp_path / "begun.xml").write_text(begun)
    legs = {tmp_path / name: read(psf, coordinates, cutoff=0.8) for name in ("begun.xml", "not begun.xml")}
    with pytest.warns(AWHWarning, match="goes on without"):
        keep_earlier_defaults(legs, Md())
    assert all(openmm.XmlSerializer.serialize(leg.system) == begun for leg in legs.values())


def test_a_run_that_began_with_openmms_reader_keeps_its_system_only_if_that_was_right(tmp_path):
    top, coordinates, _ = formats.write(tmp_path, "gromacs", rule=3)
    earlier = app.GromacsTopFile(str(top)).createSystem(constraints=app.HBonds)
    (tmp_path / "system.xml").write_text(openmm.XmlSerializer.serialize(earlier))
    resumed = with_stored_system(read(top, coordinates), Md(), tmp_path / "system.xml")
    assert [force.getName() for force in resumed.system.getForces()] == [f.getName() for f in earlier.getForces()]
    top.write_text(
        top.read_text().replace("[ pairs ]", "[ pairs ]\n#ifdef NEVER").replace("[ angles", "#endif\n[ angles")
    )
    molecules = read(top, coordinates)
    assert with_stored_system(molecules, Md(), tmp_path / "system.xml") is molecules
