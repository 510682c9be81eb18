"""Lennard-Jones between a solute and the water that is added to it."""

import openmm
import pytest
from openmm import app

from openmm_awh import InputError
from openmm_awh.building.assembly import assemble
from openmm_awh.building.hydrated import hydrated
from openmm_awh.inputs.lennard_jones import pair_coefficients
from openmm_awh.inputs.settings import Md, SystemFiles
from tests import formats
from tests.inputs.samples import write_chain
from tests.molecules import SYSTEMS

TIP3P, SPC = (0.315075, 0.635968), (0.316557, 0.650194)


def towards_water(topology, coordinates=None, model=None, atoms=(0, 1), **files):
    """σ and ε between these atoms of the solute and a water's oxygen."""
    files = SystemFiles.read({"topology": topology, "coordinates": coordinates} | files)
    molecules, solute = hydrated(files, Md(cutoff=0.6), model)
    a, b = (each[-1, atoms] for each in pair_coefficients(assemble(molecules.system, [[*solute, len(solute)]])))
    return list(zip((a / b) ** (1 / 6), b**2 / (4 * a)))


def close(sigma, epsilon):
    return pytest.approx((sigma, epsilon), rel=1e-3)


@pytest.mark.parametrize(("rule", "sigma"), [(2, (0.3 + SPC[0]) / 2), (3, (0.3 * SPC[0]) ** 0.5)])
def test_nonbond_params_and_the_rule_reach_the_water(rule, sigma, tmp_path):
    types = f"OW 8 16 0 A {SPC[0]} {SPC[1]}\n[ nonbond_params ]\nB OW 1 0.28 1.5"
    files = write_chain(tmp_path, ("1 2 yes", f"1 {rule} yes"), types=types)
    assert towards_water(*files, "spc") == [close(sigma, (0.4 * SPC[1]) ** 0.5), close(0.28, 1.5)]
    with pytest.raises(InputError, match="its own water's OW.* water_model"):
        towards_water(*files, "tip3p")


def test_nbfix_of_a_psf_reaches_the_water(tmp_path):
    psf, coordinates, (parameters,) = formats.write(tmp_path, "charmm")
    text = parameters.read_text().replace("BONDS", "MASS -1 OT 15.9994 O\nBONDS")
    parameters.write_text(text.replace("END", "OT 0 -0.1521 1.7682\nNBFIX\nC OT -0.3 3.4\nEND"))
    assert towards_water(psf, coordinates, atoms=[2])[0] == close(0.34 / 2 ** (1 / 6), 0.3 * 4.184)


def test_nbfix_of_an_xml_force_field_reaches_the_water(tmp_path):
    kinds = {"C": ("C", 12, 0.35, 0.3), "N": ("N", 14, 0.3, 0.5), "O": ("O", 16, *TIP3P), "H": ("H", 1, 1, 0)}
    types, atoms = (
        "".join(template.format(name, *values) for name, values in kinds.items())
        for template in (
            '<Type name="{0}" class="{0}" element="{1}" mass="{2}"/>',
            '<Atom type="{0}" sigma="{3}" epsilon="{4}"/>',
        )
    )
    (tmp_path / "own.xml").write_text(f"""<ForceField><AtomTypes>{types}</AtomTypes><Residues>
        <Residue name="CN"><Atom name="C" type="C"/><Atom name="N" type="N"/><Bond from="0" to="1"/></Residue>
        <Residue name="HOH"><Atom name="O" type="O"/><Atom name="H1" type="H"/><Atom name="H2" type="H"/>
        <Bond from="0" to="1"/><Bond from="0" to="2"/></Residue></Residues>
        <NonbondedForce coulomb14scale="1" lj14scale="1"><Atom class="" charge="0" sigma="1" epsilon="0"/>
        </NonbondedForce><LennardJonesForce lj14scale="1">{atoms}
        <NBFixPair type1="N" type2="O" sigma="0.28" epsilon="1.5"/></LennardJonesForce></ForceField>""")
    topology = app.Topology()
    residue = topology.addResidue("CN", topology.addChain())
    topology.addBond(*(topology.addAtom(name, app.Element.getBySymbol(name), residue) for name in "CN"))
    with open(tmp_path / "a.pdb", "w") as file:
        app.PDBFile.writeFile(topology, [openmm.Vec3(0, 0, 0), openmm.Vec3(1.2, 0, 0)], file)
    found = towards_water(tmp_path / "a.pdb", forcefield=tmp_path / "own.xml")
    assert found == [close((0.35 + TIP3P[0]) / 2, (0.3 * TIP3P[1]) ** 0.5), close(0.28, 1.5)]


@pytest.mark.parametrize(
    ("files", "md", "message"),
    [({"box": 3}, {}, "box would be ignored"), ({}, {"barostat": "membrane", "pressure": 1}, "isotropic")],
)
def test_settings_that_do_not_suit_a_built_box(files, md, message):
    files = SystemFiles.read({"topology": SYSTEMS / "methanol.pdb", "forcefield": SYSTEMS / "methanol.xml"} | files)
    with pytest.raises(InputError, match=message):
        hydrated(files, Md.read(md), None)


def test_a_restrained_solute_is_refused(tmp_path):
    with pytest.raises(InputError, match="position restraints"):
        towards_water(*write_chain(tmp_path, terms="[ position_restraints ]\n1 1 1 1 1"))
