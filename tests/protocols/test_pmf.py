"""Jobs with variables of many atoms, restraints, and starts that need help."""

import json
import re
from pathlib import Path

import mdtraj
import numpy as np
import pytest
from openmm import app

from openmm_awh import load
from openmm_awh.building import preparation, stages
from openmm_awh.cli.main import main
from openmm_awh.jobs.describing import describe_job
from openmm_awh.jobs.job_file import read_job
from openmm_awh.protocols.runner import Calculation
from tests.checks import assert_mean_agrees
from tests.job_files import JOB, records_of, write_job

TORSION = JOB[JOB.index("[[coordinate]]") :]
HEAVY = "not element H"
ENDS = '[[coordinate]]\ntype = "distance"\nname = "ends"\natoms = [1, 18]\n'
VILLIN = Path(app.__file__).parent / "data" / "test.pdb"


def run(folder, tables, *flags, changes=(), code=0):
    job = write_job(folder, (TORSION, tables), *changes)
    assert main(["run", str(job), *map(str, flags)]) == code
    return load(folder / "run") if code == 0 and "--check" not in flags else None


def bent(folder):
    """Another structure, as a file of the heavy atoms alone."""
    frame = mdtraj.load(write_job(folder).with_name("alanine.pdb"))
    frame.xyz[0, :6] += [0.0, 0.02, 0.06]
    frame.save(folder / "bent-whole.pdb")
    frame.atom_slice(frame.topology.select(HEAVY)).save(folder / "bent.pdb")
    return mdtraj.load(folder / "bent.pdb")


def test_shapes_expressions_and_restraints_from_a_job(tmp_path):
    reference = bent(tmp_path)
    tables = f"""
        [[coordinate]]
        type = "rmsd"
        atoms = "{HEAVY}"
        reference = "bent.pdb"
        [[coordinate]]
        type = "radius_of_gyration"
        name = "size"
        atoms = "all"
        stop = "3.2 A"
        [[observable]]
        type = "expression"
        name = "ratio"
        expression = "ends / size"
        variables = {{ends = {{type = "distance", atoms = [1, 18]}}}}
        [[restraint]]
        type = "wall"
        variable = "size"
        below = "2 A"
        [[restraint]]
        type = "position"
        atoms = "name CA"
    """
    changes = [("[awh]", '[awh]\ntrajectory = "dcd"\ntrajectory_interval = 20')]
    run(tmp_path, tables, "--steps", 200, changes=changes)
    records = records_of(run(tmp_path, tables, "--steps", 400, "--resume", changes=changes))
    frames = mdtraj.load(tmp_path / "run" / "trajectory-0.dcd", top=tmp_path / "run" / "trajectory-structure.pdb")
    radii, ends = mdtraj.compute_rg(frames), mdtraj.compute_distances(frames, [[1, 18]])[:, 0]
    rmsd = mdtraj.rmsd(frames.atom_slice(frames.topology.select(HEAVY)), reference)
    np.testing.assert_allclose(records["values"], np.column_stack([rmsd, radii]), atol=1e-4)
    np.testing.assert_allclose(records["observed"][:, 0], ends / radii, rtol=1e-4)
    assert np.ptp(frames.xyz[:, 8], axis=0).max() < 0.4
    setup = json.loads((tmp_path / "run" / "run.json").read_text())["setup"]
    assert "pushed back below 0.2 nm" in setup["restraint 1"] and "1 atoms are held" in setup["restraint 2"]
    assert {"box", "constraints", "net charge", "starting energy"} <= setup.keys()


@pytest.mark.parametrize(
    ("tables", "message"),
    [
        ('type = "rmsd"\natoms = "name XX"', "matches no atoms"),
        ('type = "rmsd"\natoms = "all"\nreference = "gone.pdb"', "no file"),
        ('type = "rmsd"\natoms = "all"\nreference = "bent.pdb"', r"no match for the atom 0 \(ACE1"),
        ('type = "rmsd"\natoms = "all"\nreference = "job.toml"', "Cannot read"),
        ('type = "rmsd"\natoms = "all"\naxis = "z"', "'axis' does not apply"),
        ('type = "path"\natoms = "all"', "'references' is missing"),
        ('type = "coordination"\natoms = [0, 5]', "'radius' is missing"),
        ('type = "expression"\nexpression = "a"\nstart = 0\nstop = 1', "no variable 'a'"),
        ('type = "expression"\nexpression = "open(1)"\nstart = 0\nstop = 1', "no function 'open'"),
        (
            'type = "expression"\nname = "a"\nexpression = "b"\nstart = 0\nstop = 1\n'
            '[[observable]]\ntype = "expression"\nname = "b"\nexpression = "a"',
            "by way of itself",
        ),
        ('type = "rmsd"\natoms = "all"\n[[restraint]]\ntype = "wall"\nvariable = "x"\nabove = 1', "is named 'x'"),
        ('type = "rmsd"\natoms = "all"\n[[restraint]]\ntype = "positions"', "Did you mean 'position'"),
    ],
    ids=lambda text: text[-20:],
)
def test_mistakes_are_explained_with_their_line(tables, message, tmp_path, capsys):
    bent(tmp_path)
    run(tmp_path, f"[[coordinate]]\n{tables}\n", code=2)
    assert re.search(f"line \\d+: .*{message}", capsys.readouterr().err) and not (tmp_path / "run").exists()


def test_jobs_with_different_seeds_share_no_noise(tmp_path):
    """Under a strong friction, two runs with the same noise would take the same steps."""
    changes = [("[md]", "[md]\nfriction = 100"), ("[awh]", '[awh]\ntrajectory = "dcd"\ntrajectory_interval = 20')]
    steps = []
    for seed in (1, 2):
        run(tmp_path / str(seed), TORSION, "--steps", 1000, "--seed", seed, changes=changes)
        frames = mdtraj.load(tmp_path / str(seed) / "run" / "trajectory-0.dcd", top=tmp_path / "1" / "alanine.pdb")
        steps.append(np.diff(frames.xyz, axis=0))
    assert_mean_agrees((steps[0] * steps[1]).sum(axis=(1, 2)) / (steps[0] ** 2).sum(axis=(1, 2)).mean(), 0, 0.05)


def test_a_start_outside_the_range_is_steered_in(tmp_path, capsys):
    result = run(tmp_path, f"{ENDS}start = 0.42\nstop = 0.5\nforce_constant = 20000", "--steps", 200)
    assert re.search(r"'ends' is steered in over at least \d+", " ".join(capsys.readouterr().err.split()))
    assert records_of(result)["values"].max() < 0.55


def test_steering_gives_up_where_no_gentle_force_will_do(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr("openmm_awh.building.steering._LEAST_TIME_PER_WIDTH", 0.01)
    run(tmp_path, f"{ENDS}start = 2\nstop = 3\nforce_constant = 1000", code=1)
    assert "could not be steered" in capsys.readouterr().err


def test_walkers_are_spread_along_the_range(tmp_path):
    tables = '[[coordinate]]\ntype = "torsion"\natoms = [6, 8, 14, 16]\nstart = -1\nstop = 3\nforce_constant = 400'
    result = run(tmp_path, tables, "--steps", 20, changes=[("seed = 1", "seed = 1\nwalkers = 2\nspread = true")])
    assert [records_of(result, walker)["values"][0, 0] for walker in (0, 1)] == pytest.approx([0, 2], abs=0.6)


def test_walkers_start_from_their_own_structures(tmp_path, capsys):
    frame = mdtraj.load(write_job(tmp_path).with_name("alanine.pdb"))
    frame.xyz += 5
    frame.save(tmp_path / "far.pdb")
    changes = [("seed = 1", 'seed = 1\nstarts = ["alanine.pdb", "far.pdb"]'), ("[awh]", '[awh]\ntrajectory = "dcd"')]
    run(tmp_path, TORSION, changes=changes, code=2)
    assert "starts would be ignored" in capsys.readouterr().err
    run(tmp_path, TORSION, "--walkers", 2, "--steps", 1000, changes=changes)
    first, second = (mdtraj.load(tmp_path / "run" / f"trajectory-{n}.dcd", top=frame) for n in (0, 1))
    assert (second.xyz - first.xyz).mean() == pytest.approx(5, abs=0.2)


def watch_equilibration(monkeypatch, kill_at=None):
    """Returns a list that gets the restraint, the time step and the positions before each chunk."""
    seen, stepping = [], preparation.stepping

    def spy(context, steps, chunk):
        if len(seen) == kill_at:
            raise KeyboardInterrupt
        state = context.getState(positions=True, parameters=True)
        step = context.getIntegrator().getStepSize()._value
        seen.append((state.getParameters()["awh_stage_constant"], step, state.getPositions(asNumpy=True)._value))
        return stepping(context, steps, chunk)

    monkeypatch.setattr(preparation, "stepping", spy)
    return seen


def test_stages_release_their_restraints_and_survive_a_kill(tmp_path, monkeypatch):
    changes = [
        ("equilibration = 10", "equilibration = 600\nstaged = true"),
        ("[awh]", "[awh]\ncheckpoint_interval = 1e-9"),
    ]
    with monkeypatch.context() as patch:
        before = watch_equilibration(patch, kill_at=4)
        run(tmp_path, TORSION, changes=changes, code=130)
    after = watch_equilibration(monkeypatch)
    assert run(tmp_path, TORSION, "--resume", "--steps", 40, changes=changes).steps == 40
    constants, time_steps, positions = zip(*before, *after)
    assert constants == (*stages.FORCE_CONSTANTS, *[0.0] * 6) and time_steps == (0.001, *[0.002] * 11)
    assert np.abs(positions[4] - positions[0]).max() > 0.02  # it went on, and did not begin again
    assert not list((tmp_path / "run").glob("equilibration*"))


def test_an_equilibration_of_other_settings_is_not_used(tmp_path, monkeypatch):
    changes = [
        ("equilibration = 10", "equilibration = 600\nstaged = true"),
        ("[awh]", "[awh]\ncheckpoint_interval = 1e-9"),
    ]
    with monkeypatch.context() as patch:
        watch_equilibration(patch, kill_at=4)
        run(tmp_path, TORSION, changes=changes, code=130)
    after = watch_equilibration(monkeypatch)
    run(tmp_path, TORSION, "--resume", "--steps", 40, changes=[*changes, ("300 K", "310 K")])
    assert len(after) == 12


def test_a_protein_in_water_is_staged_and_its_risks_are_named(tmp_path):
    (tmp_path / "job.toml").write_text(
        f'steps = 100\nplatform = "CPU"\n[system]\ntopology = "{VILLIN}"\n'
        'forcefield = ["amber14/protein.ff14SB.xml", "amber14/tip3p.xml"]\n[md]\npressure = 1\n'
        '[[coordinate]]\ntype = "radius_of_gyration"\nname = "size"\natoms = "name CA"\n'
        '[[coordinate]]\ntype = "distance"\nname = "ends"\natoms = [4, 560]\nstart = 0.5\nstop = 1.9\n'
        '[[coordinate]]\ntype = "contacts"\natoms = "protein"\nforce_constant = 50\n'
    )
    text = " ".join(Calculation(describe_job(read_job(tmp_path / "job.toml"), {})).preview().split())
    assert "restraints on 289 atoms are released" in text and "is short for a fresh protein" in text
    assert re.search("'size' its atoms stretch.*'ends' ends near half the box.*'contacts' is soft", text)
