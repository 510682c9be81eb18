"""A resumed script ends where it would have ended, however it counts its steps."""

import mdtraj
import numpy as np
import openmm
import pytest

from benchmarks.models import DOUBLE_WELL
from openmm_awh import AWHReporter, AWHSampler, InputError, load
from tests.job_files import records_of
from tests.molecules import alanine, phi_psi, positions_of


def in_a_for_loop(simulation, total):
    for _ in range(total // 70):
        simulation.step(70)


def printing_its_count(simulation, total):
    for chunk in range(1, total // 70 + 1):
        simulation.step(70)
        assert simulation.currentStep == 30 + 70 * chunk


def in_a_while_loop(simulation, total):
    while simulation.currentStep < 30 + total:
        simulation.step(70)


def in_two_unequal_parts(simulation, total):
    simulation.step(1)
    simulation.step(30 + total - simulation.currentStep)


@pytest.mark.parametrize("stop", [35, 70, 350, 385, 700])
@pytest.mark.parametrize("stepping", [in_a_for_loop, printing_its_count, in_a_while_loop, in_two_unequal_parts])
def test_a_script_that_steps_in_chunks_resumes_to_its_total(stepping, stop, tmp_path):
    def script(folder, take_steps, total):
        simulation = DOUBLE_WELL.simulation(1)
        simulation.step(30)
        awh = AWHReporter(DOUBLE_WELL.umbrellas(), output=folder, resume=True, seed=1, samples_per_update=3)
        simulation.reporters.append(awh)
        take_steps(simulation, total)
        awh.close()
        return positions_of(simulation), simulation.currentStep, records_of(load(folder)).tobytes()

    whole = script(tmp_path / "whole", stepping, 700)
    script(tmp_path / "split", lambda simulation, total: simulation.step(total), stop)
    np.testing.assert_equal(script(tmp_path / "split", stepping, 700), whole)
    assert whole[1] == 730


def test_after_attach_every_step_adds_to_the_checkpoint(tmp_path):
    for expected in (100, 200):
        simulation, awh = DOUBLE_WELL.simulation(1), AWHReporter(DOUBLE_WELL.umbrellas(), output=tmp_path, resume=True)
        simulation.reporters.append(awh)
        awh.attach(simulation)
        simulation.step(100)
        assert awh.result().steps == expected


def test_intervals_and_lengths_as_times(tmp_path):
    times = {
        "interval": "0.02 ps",
        "trajectory_interval": 100 * openmm.unit.femtosecond,
        "checkpoint_interval": "5 min",
    }
    simulation, awh = alanine(1), AWHReporter(phi_psi(), output=tmp_path, trajectory="xtc", **times)
    result = awh.attach(simulation).run("0.4 ps")
    frames = mdtraj.load(tmp_path / "trajectory-0.xtc", top=tmp_path / "trajectory-structure.pdb")
    assert (result.steps, result.samples, len(frames)) == (200, 20, 4)
    assert {atom.element.symbol for atom in frames.topology.atoms} == {"Ar"}  # as the Simulation's topology has it
    assert awh._options.checkpoint_interval == 300


def test_a_bare_context_gets_a_structure_too(tmp_path):
    AWHSampler(alanine(1).context, phi_psi(), output=tmp_path, trajectory="dcd", trajectory_interval=20).run(40)
    assert mdtraj.load(tmp_path / "trajectory-0.dcd", top=tmp_path / "trajectory-structure.pdb").xyz.shape == (2, 22, 3)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"interval": "5 fs"}, 'not a whole number of steps of 2 fs. Write "0.004 ps"'),
        ({"interval": "0 ps"}, "at least 1 step"),
        ({"interval": "1 nm"}, "wrong dimension"),
        ({"trajectory": "xtc", "trajectory_interval": "0.05 ps"}, "multiple of interval"),
        ({"checkpoint_interval": "5 ps"}, "time on the clock"),
    ],
)
def test_a_time_that_does_not_fit_is_refused(options, message, tmp_path):
    with pytest.raises(InputError, match=message):
        AWHSampler(alanine(1).context, phi_psi(), output=tmp_path, **options)
