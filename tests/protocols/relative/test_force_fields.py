"""Force fields that other programs' hybrids fail on: CMAP terms, and an ion made from a water of four sites."""

import dataclasses

import numpy as np
import pytest
from openmm import app

from openmm_awh import InputError
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.relative import Relative
from tests.molecules import energy_and_forces
from tests.protocols.test_charged_ligands import wet_complex

from .ligands import files, legs_of, molecule_of, written
from .test_hybrid import Live


def with_cmap(table, residue, height):
    """On the first five atoms of a chain of carbons."""
    types = " ".join(f'type{n + 1}="{residue}-C{n}"' for n in range(5))
    values = " ".join(str(height * (1 + n % 5)) for n in range(16))
    path = table["forcefield"][0].with_name(f"cmap-{height}.xml")
    force = f'<CMAPTorsionForce><Map>{values}</Map><Torsion map="0" {types}/></CMAPTorsionForce>'
    path.write_text(table["forcefield"][0].read_text().replace("</ForceField>", f"{force}</ForceField>"))
    return table | {"forcefield": [path]}


def test_a_receptors_cmap_passes_through():
    chain = molecule_of("CCCCC")
    receptor = dataclasses.replace(chain, residue="REC", positions=chain.positions + [0, 0, 0.55])
    complex, energies = written("", receptor, molecule_of("CO")), []
    for height in (0, 3):
        system = with_cmap(complex, "REC", height)
        del system["name"]
        description = Description.of(Relative, system | {"ligands": [files("CO"), files("CN")], "output": "unused"})
        leg = description.protocol.legs(description)[0]
        plain = app.ForceField(str(system["forcefield"][0]))
        plain = plain.createSystem(app.PDBFile(str(system["topology"])).topology)
        pairs = ((leg.molecules.system, None), (plain, plain.getNumParticles()))
        energies.append([energy_and_forces(each, leg.molecules.positions[:count])[0] for each, count in pairs])
    in_hybrid, in_plain = np.diff(energies, axis=0)[0]
    assert in_plain > 1 and in_hybrid == pytest.approx(in_plain)


def test_a_ligands_cmap_is_refused():
    with pytest.raises(InputError, match="CMAP.* acts on the ligand"):
        legs_of(with_cmap(written("A", molecule_of("CCCCC")), "LIG", 3), "CCCC")


def test_a_water_of_four_sites_becomes_an_ion(tmp_path):
    keywords = wet_complex(tmp_path, "C[NH3+]", water="opc") | {"cutoff": 0.6}
    description = Description.of(Relative, keywords | {"ligands": [files("C[NH3+]"), files("CC") | {"posed": False}]})
    for leg in description.protocol.legs(description):
        placement = leg.coordinates[0].placement
        assert placement.ion_charges[1] == pytest.approx([1, 0, 0, 0]) and np.ptp(placement.charges.sum(axis=1)) < 1e-9
    Live(leg.molecules, leg.coordinates[0]).assert_fast_energies_are_right(1e-5, stride=20)
