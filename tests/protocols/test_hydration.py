"""The hydration protocol, from each kind of input."""

import json

import numpy as np
import openmm
import pytest
from openmm import app

from benchmarks.models import KT
from openmm_awh import InputError, hydration, load
from openmm_awh.building.preparation import make_context
from openmm_awh.building.water_models import WATER_MODELS
from openmm_awh.protocols.hydration import Hydration
from tests import formats
from tests.checks import command
from tests.job_files import calculation_of
from tests.molecules import SYSTEMS, energy_and_forces

METHANOL = SYSTEMS / "methanol.pdb", None, [SYSTEMS / "methanol.xml"]
SMALL = {"cutoff": 0.6, "output": "unused"}


def hydration_leg(*files, **settings):
    return calculation_of(Hydration, *files, **settings).legs[0]


def test_every_format_gives_the_same_energies(tmp_path):
    reference = hydration_leg(*METHANOL, constraints="none", **SMALL).leg.molecules
    energy, forces = energy_and_forces(reference.system, reference.positions)
    for program in ("amber", "gromacs", "charmm"):
        (tmp_path / program).mkdir()
        system = hydration_leg(
            *formats.write(tmp_path / program, program), constraints="none", **SMALL
        ).leg.molecules.system
        found = energy_and_forces(system, reference.positions)
        assert found[0] / KT == pytest.approx(energy / KT, abs=0.02)
        np.testing.assert_allclose(found[1][:6], forces[:6], atol=1.0)


@pytest.mark.parametrize("model", WATER_MODELS)
def test_every_water_model_fills_a_safe_box_and_is_light(model):
    run = hydration_leg(*METHANOL, water_model=model, **SMALL)
    molecules, waters = run.leg.molecules, run.leg.molecules.topology.getNumResidues() - 1
    assert 1.25 < molecules.box[0, 0] < 1.5 and 31 < waters / np.linalg.det(molecules.box) < 34
    context = make_context(molecules, run.md, "Reference", {}, 1)
    system = context.getSystem()
    masses = [system.getParticleMass(i) / openmm.unit.dalton for i in range(system.getNumParticles())]
    assert sum(masses[:6]) == pytest.approx(32.042) and sum(masses[6:]) == pytest.approx(7 * waters)


def test_one_command_and_the_same_in_python(tmp_path):
    flags = ["--cutoff", "6 A", "--equilibration", 100, "--steps", 200, "--walkers", 1, "--output", tmp_path]
    text = command("hydration", METHANOL[0], "--forcefield", *METHANOL[2], *flags).stdout
    assert all(word in text for word in ("gas → water", "charging", "Lennard-Jones", "Not converged"))
    result = hydration(
        METHANOL[0], forcefield=METHANOL[2], cutoff=0.6, steps=400, walkers=1, output=tmp_path, resume=True
    )
    data = json.loads(command("report", tmp_path, "--json").stdout)
    assert result.steps == load(tmp_path).steps == data["steps"] == 400 and "delta_g" in data


@pytest.mark.slow
def test_sign_and_parts(seed, tmp_path):
    """Water favours the charges of a polar solute."""
    settings = {"cutoff": 0.6, "nonbonded_method": "reaction_field", "equilibration": "4 ps", "platform": "CPU"}
    result = hydration(
        METHANOL[0], forcefield=METHANOL[2], output=tmp_path, steps=20_000, seed=seed, walkers=1, **settings
    )
    terms, total = result.terms("kcal/mol"), result.delta_g("kcal/mol")
    assert terms["charging"].value < 0
    assert total.value == pytest.approx(sum(term.value for term in terms.values()))
    assert total.value == pytest.approx(-result.delta_f(unit="kcal/mol").value)


def test_the_terms_lead_from_gas_to_water():
    run = hydration_leg(*METHANOL, states=[(1, 1), (0.5, 1), (0, 1), (0, 0.5), (0, 0)], **SMALL)
    terms = run.leg.terms(run.definition.rules.grid.axes[0]).terms
    assert [(term.name, term.start, term.end) for term in terms] == [("Lennard-Jones", 4, 2), ("charging", 2, 0)]


def test_a_solvated_input_is_refused(tmp_path):
    with pytest.raises(InputError, match="without solvent"):
        hydration_leg(*formats.write(tmp_path, "amber", wet=True), **SMALL)


def test_two_molecules_are_refused(tmp_path):
    pdb = app.PDBFile(str(METHANOL[0]))
    modeller = app.Modeller(pdb.topology, pdb.positions)
    modeller.add(pdb.topology, [place + openmm.Vec3(0.6, 0, 0) * openmm.unit.nanometer for place in pdb.positions])
    with open(tmp_path / "two.pdb", "w") as file:
        app.PDBFile.writeFile(modeller.topology, modeller.positions, file)
    with pytest.raises(InputError, match="one molecule"):
        hydration_leg(tmp_path / "two.pdb", *METHANOL[1:], **SMALL)
