"""Solvents other than water, and the transfer between two."""

import json
import math
from types import SimpleNamespace

import numpy as np
import pytest
from scipy.spatial import KDTree

from openmm_awh import Estimate, InputError, hydration
from openmm_awh.coordinates.base import masses_of
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.hydration import Hydration
from openmm_awh.reporting.summary import protocol_dict
from openmm_awh.results.cycle import CycleAnalysis
from tests.checks import command
from tests.job_files import calculation_of
from tests.molecules import SYSTEMS

METHANOL = {"topology": SYSTEMS / "methanol.pdb", "forcefield": [SYSTEMS / "methanol.xml"], "output": "unused"}


@pytest.mark.parametrize(
    ("keywords", "message"),
    [
        ({"solvent": "octanol"}, '"CCCCCCCCO" for octanol'),
        ({"solvent": ["water", "O"]}, "Both solvents are water"),
        ({"solvent": ["water", "CO", "CCO"]}, "has 3"),
        ({"solvent": "CO.O"}, "mixture"),
        ({"solvent": "CO", "water_model": "opc"}, "water_model would be ignored"),
    ],
)
def test_bad_solvents(keywords, message):
    with pytest.raises(InputError, match=message):
        hydration(**METHANOL, **keywords)


@pytest.mark.parametrize(("solvent", "pressure", "message"), [("[O-]C=O", 1, "neutral"), ("CO", "none", "pressure")])
def test_a_solvent_is_neutral_and_needs_a_barostat(solvent, pressure, message, amber_tools):
    with pytest.raises(InputError, match=message):
        hydration(**METHANOL, solvent=solvent, pressure=pressure)


@pytest.mark.parametrize(("solvent", "density"), [("CO", 0.79), ("ClC(Cl)Cl", 1.48)])
def test_the_box_has_no_overlaps_and_room_for_the_cutoff_at_the_real_density(solvent, density, amber_tools):
    description = Description.of(Hydration, METHANOL | {"solvent": solvent, "cutoff": 0.8})
    box = description.protocol.legs(description)[0].molecules
    final_side = (1.66054e-3 * masses_of(box.system).sum() / density) ** (1 / 3)
    assert 2.1 * 0.8 < final_side < box.box[0, 0] < 1.15 * final_side
    owners = np.array([atom.residue.index for atom in box.topology.atoms()])
    close = KDTree(box.positions % box.box[0, 0], boxsize=box.box[0, 0]).query_pairs(0.139, output_type="ndarray")
    assert (owners[close[:, 0]] == owners[close[:, 1]]).all()


@pytest.mark.parametrize("solvents", [["water", "ClC(Cl)Cl"], ["ClC(Cl)Cl", "water"]])
def test_log_p_is_that_of_the_other_solvent_over_water(solvents, amber_tools):
    """The solute is 3 kT below the gas in water and 5 kT in the other, so it is e² times as concentrated there."""
    legs = {}
    for run in calculation_of(Hydration, **METHANOL, solvent=solvents, cutoff=0.6).legs:
        axis = run.definition.rules.grid.axes[0]
        leg, profile = run.leg.terms(axis), np.linspace(-3 if run.leg.name == "water" else -5, 0, axis.size)
        change = Estimate(sum(profile[term.end] - profile[term.start] for term in leg.terms), 0.1)
        legs[run.leg.name] = SimpleNamespace(leg=leg, delta_g=lambda unit, change=change: change, terms=lambda unit: {})
    data = protocol_dict(CycleAnalysis(legs, []))
    assert [data["log_p"], data["log_p_error"]] == pytest.approx([math.log10(math.e**2), 0.02**0.5 / math.log(10)])


@pytest.mark.slow
def test_a_transfer_runs_resumes_and_reports(amber_tools, tmp_path):
    flags = ["--smiles", "CO", "--cutoff", 0.6, "--equilibration", 50, "--walkers", 1, "--platform", "CPU", "--resume"]
    for steps in (40, 80):
        done = command("hydration", *flags, "--solvent", "water", "ClC(Cl)Cl", "--steps", steps, cwd=tmp_path)
    assert "log P" in done.stdout and "g/cm³ after 0.2 ps" in done.stdout and "too few" in done.stdout
    report = json.loads(command("report", *tmp_path.glob("*-hydration"), "--json").stdout)
    assert "log_p" in report and [leg["steps"] for leg in report["legs"].values()] == [80, 80]
