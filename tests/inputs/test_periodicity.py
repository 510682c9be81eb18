"""Periodic or not, in which box, and with whole molecules."""

import numpy as np
import openmm
import pytest
from openmm import unit

from openmm_awh import AWHWarning, InputError
from openmm_awh.inputs.settings import Md, SystemFiles
from openmm_awh.inputs.summary import host_context, what_will_run
from tests import formats
from tests.inputs.samples import POSITIONS, energy, read, write_chain
from tests.molecules import SYSTEMS

pytestmark = pytest.mark.filterwarnings("ignore:The water of")
METHANOL = {"forcefield": SYSTEMS / "methanol.xml"}


@pytest.fixture(scope="module")
def wet(tmp_path_factory):
    """A prmtop and a PSF, and their coordinates with and without a box."""
    folder = tmp_path_factory.mktemp("wet")
    prmtop, boxed, _ = formats.write(folder, "amber", wet=True)
    bare = folder / "bare.rst7"
    bare.write_text("".join(boxed.read_text().splitlines(True)[:-1]))
    return prmtop, formats.write(folder, "charmm", wet=True)[0], boxed, bare


def is_periodic(molecules):
    return molecules.system.usesPeriodicBoundaryConditions()


def test_the_box_of_the_topology_stands_in_and_is_marked(wet):
    prmtop, _, boxed, bare = wet
    with pytest.warns(AWHWarning, match="bare.rst7 has no box"):
        molecules = read(prmtop, bare, cutoff=0.8)
    assert energy(molecules) == pytest.approx(energy(read(prmtop, boxed, cutoff=0.8)))
    assert what_will_run(molecules, Md())["box"].startswith("periodic, 1.7 × 1.7 × 1.7 nm (guessed: ")


def test_solvent_without_a_box_must_be_settled(wet):
    _, psf, boxed, bare = wet
    with pytest.raises(InputError, match="molecules of water, but no file gives their box"):
        read(psf, bare)
    assert energy(read(psf, bare, box="17 A", cutoff=0.8)) == pytest.approx(energy(read(psf, boxed, cutoff=0.8)))
    assert not is_periodic(read(psf, bare, box="none")) and not is_periodic(read(psf, boxed, box="none"))


@pytest.mark.parametrize(
    ("has_box", "settings", "message"),
    [
        (True, {"box": 1.9}, "which its solvent fills"),
        (False, {"box": 17}, "nearly empty"),
        (False, {"box": 1.0, "cutoff": 0.4}, "cannot be the box"),
        (True, {"cutoff": 1.0}, "less than twice the cutoff"),
        (True, {"implicit_solvent": "obc2"}, "implicit solvent too"),
        (False, {"box": 1.7, "nonbonded_method": "no_cutoff"}, "box would be ignored"),
        (False, {"box": "none", "nonbonded_method": "pme"}, "PME needs"),
    ],
)
def test_conflicts_stop_with_the_mend(has_box, settings, message, wet):
    with pytest.raises(InputError, match=message):
        read(wet[1], wet[2] if has_box else wet[3], **{"cutoff": 0.8} | settings)


def test_a_state_from_vacuum_stays_in_vacuum(tmp_path):
    molecules = read(SYSTEMS / "methanol.pdb", **METHANOL)
    context = host_context(molecules.system, molecules.positions)
    (tmp_path / "state.xml").write_text(openmm.XmlSerializer.serialize(context.getState(positions=True)))
    assert not is_periodic(read(SYSTEMS / "methanol.pdb", tmp_path / "state.xml", **METHANOL))


def test_a_crystal_cell_is_no_box(tmp_path):
    cell = "CRYST1   60.900   60.900   97.000  90.00  90.00 120.00 P 32 2 1      6\n"
    (tmp_path / "crystal.pdb").write_text(cell + (SYSTEMS / "alanine_dipeptide.pdb").read_text())
    with pytest.raises(InputError, match="crystal's cell"):
        read(tmp_path / "crystal.pdb", forcefield="amber99sb.xml")
    assert not is_periodic(read(tmp_path / "crystal.pdb", forcefield=["amber99sb.xml", "amber99_obc.xml"]))


@pytest.mark.parametrize(
    "box",
    [
        [3, 3, "30 A", "60 deg", "60 deg", "90 deg"],
        [[3, 0, 0], [0, 3, 0], [1.5, 1.5, 4.5**0.5]],
        np.array([[30, 0, 0], [0, 30, 0], [15, 15, 450**0.5]]) * unit.angstrom,
    ],
)
def test_every_way_to_write_a_box(box):
    vectors = SystemFiles.read({"topology": SYSTEMS / "methanol.pdb", "box": box}).box
    np.testing.assert_allclose(np.abs(vectors), [[3, 0, 0], [0, 3, 0], [1.5, 1.5, 4.5**0.5]], atol=1e-9)


@pytest.mark.filterwarnings("ignore:The box is")
@pytest.mark.parametrize("alone", [False, True])
def test_a_split_molecule_is_made_whole(alone, tmp_path):
    box = np.array([[3, 0, 0], [0, 3, 0], [1.5, 1.5, 2.2]])
    split = POSITIONS + np.random.default_rng(0).integers(-1, 2, (5, 3)) @ box
    molecules = read(*write_chain(tmp_path, positions=split, box="3 3 2.2 0 0 0 0 1.5 1.5"), alone=alone)
    np.testing.assert_allclose(molecules.positions - split[0], POSITIONS - POSITIONS[0], atol=1e-6)
    with pytest.raises(InputError, match="split over a box that is not given"):
        read(*write_chain(tmp_path, positions=split), alone=alone)


def test_the_summary_states_what_the_system_holds(wet):
    settings = {"cutoff": 0.8, "switch": 0.7, "hydrogen_mass": 3, "nonbonded_method": "reaction_field"}
    molecules = read(wet[1], wet[2], **settings)
    said = what_will_run(molecules, Md.read(settings))
    whole = host_context(molecules.system, molecules.positions).getState(energy=True).getPotentialEnergy()._value
    assert said["starting energy"].startswith(f"{whole:.1f} kJ/mol (") and "nonbonded" in said["starting energy"]
    assert said["constraints"] == f"4 bonds to hydrogen, {molecules.topology.getNumResidues() - 1} rigid waters"
    assert said["cutoffs"] == "0.8 nm, with the Lennard-Jones energy switched off from 0.7 nm"
    assert (said["masses"], said["net charge"]) == ("hydrogens of 3 amu", "0 e")
    assert said["nonbonded method"].startswith("reaction field") and said["barostat"].startswith("none")
