import re
import shutil
import subprocess
import tomllib

import numpy as np
import pytest

from openmm_awh import InputError, load
from openmm_awh.cli.main import main
from openmm_awh.jobs.from_mdp import job_from_mdp
from tests.job_files import records_of

MDP = """\
; An ordinary file
integrator = sd
dt = 0.002
nsteps = 40
tc-grps = System
tau-t = 2
ref-t = 310
coulombtype = PME
constraints = h-bonds
pull = yes
pull-ngroups = 4
pull-group1-name = A
pull-group2-name = B_&_C
pull-group3-name = D
pull-group4-name = E
pull-ncoords = 1
pull-coord1-type = external-potential
pull-coord1-potential-provider = AWH
pull-coord1-geometry = distance
pull-coord1-groups = 1 2
awh = yes
awh-nstout = 100000
awh1-ndim = 1
awh1-dim1-start = 0.2
awh1-dim1-end = 1.2
awh1-dim1-force-constant = 1000 ; per nm²
awh1-dim1-diffusion = 1e-3
"""
POSITIONS = [(1.0, 1.1, 1.2), (1.4, 1.3, 0.9), (1.5, 1.0, 0.7), (1.9, 1.6, 1.1), (1.7, 2.0, 1.6)]
TOPOLOGY = """\
[ defaults ]
1 2
[ atomtypes ]
X 6 12 0 A 0.1 0.1
[ moleculetype ]
Beads 1
[ atoms ]
{}
[ system ]
beads
[ molecules ]
Beads 1
""".format("\n".join(f"{n} X 1 BDS C{n} {n} 0 {10 * n}" for n in range(1, 6)))
SECOND = "pull-ncoords = 2|pull-coord2-groups = 3 4|pull-coord2-k = 500|pull-coord2-init = 0.7"
LAMBDA = (
    "awh1-dim1-coord-provider = fep-lambda|pull = no|free-energy = yes|couple-moltype = LIG|awh1-dim1-start = 0"
    "|awh1-dim1-end = 3|coul-lambdas = 0 0 0.5 1|vdw-lambdas = 0 1 1 1|couple-lambda0 = none|sc-alpha = 0.5"
)


def write_mdp(folder, changes=""):
    """`changes` are options between bars, which take the place of those with the same name."""
    lines = [line for line in changes.split("|") if line]
    names = [line.partition(" ")[0] for line in lines]
    kept = [line for line in MDP.splitlines() if line.partition(" ")[0] not in names]
    (folder / "awh.mdp").write_text("\n".join(kept + lines) + "\n", encoding="utf-8")
    (folder / "groups.ndx").write_text("[ System ]\n1 2 3 4 5\n[ A ]\n1\n[ B_&_C ]\n2 3\n[ D ]\n4\n[ E ]\n5\n")
    (folder / "beads.top").write_text(TOPOLOGY)
    atoms = [f"    1BDS     C{n}{n:5d}{x:8.3f}{y:8.3f}{z:8.3f}" for n, (x, y, z) in enumerate(POSITIONS, start=1)]
    (folder / "beads.gro").write_text("\n".join(["beads", "5", *atoms, "4 4 4", ""]))
    return folder / "awh.mdp"


def imported(folder, changes=""):
    """The job's tables, and the part of its account that lists what may change the answer."""
    job = job_from_mdp(write_mdp(folder, changes), folder / "job.toml")
    first = job.account.split("\n\n")[0]
    return tomllib.loads(job.text), " ".join(first.split()) if "may differ" in first else ""


def test_the_command_writes_a_job_that_runs_from_another_folder(tmp_path, capsys):
    job, run = tmp_path / "jobs" / "job.toml", tmp_path / "run"
    mdp = write_mdp(tmp_path, "nstlist = 20|freezegrps = A|nstxout-compressed = 20|awh-seed = 3")
    assert main(["init", str(job), "--from-mdp", str(mdp)]) == 0
    for account in (capsys.readouterr().out, job.read_text(encoding="utf-8")):
        assert account.index("may differ") < account.index("freezegrps = A") < account.index("no effect on free")
        assert account.index("no effect on free") < account.index("nstlist")
    job.write_text(job.read_text(encoding="utf-8").replace("[md]", "[md]\nequilibration = 0"), encoding="utf-8")
    assert main(["run", str(job), "--platform", "Reference", "--output", str(run)]) == 0
    result = load(run)
    assert result.steps == 40 and (run / "trajectory-0.xtc").exists()
    assert result.free_energy().centers[0] == pytest.approx(np.linspace(0.2, 1.2, 21))  # as GROMACS's grid


def test_defaults_of_gromacs_are_written_out(tmp_path):
    job, lost = imported(tmp_path, "dt =|constraints =")
    assert lost == ""
    assert job["system"] == {"topology": "beads.top", "coordinates": "beads.gro", "index": "groups.ndx"}
    assert job["md"] == {
        **{"temperature": "310 K", "friction": "0.5 /ps", "nonbonded_method": "pme", "time_step": "1 fs"},
        **{"cutoff": "1 nm", "dispersion_correction": False, "constraints": "none"},
    }
    assert job["awh"] == {"interval": 10, "potential": "convolved", "target": "uniform", "initial_stage": True}


@pytest.mark.parametrize(
    ("changes", "table", "expected"),
    [
        ("define = -DPOSRES -DFC=10|include = -Iff", "system", {"defines": ["POSRES", "FC=10"], "include": ["ff"]}),
        (
            "pcoupl = C-rescale|pcoupltype = semiisotropic|ref-p = 2 2",
            "md",
            {"barostat": "membrane", "pressure": "2 bar"},
        ),
        ("pcoupl = Parrinello_Rahman|ref_p = 1", "md", {"barostat": "isotropic"}),
        ("VDW_modifier = Force-switch|rvdw-switch = 0.8", "md", {"force_switch": "0.8 nm"}),
        (
            "vdw-type = switch|rvdw-switch = 0.9|DispCorr = EnerPres",
            "md",
            {"switch": "0.9 nm", "dispersion_correction": True},
        ),
        ("mass-repartition-factor = 3", "md", {"hydrogen_mass": "3.024 amu"}),
        ("awh1-target = cutoff|awh1-target-cutoff = 40", "awh", {"target": "cutoff", "target_cutoff": "40 kJ/mol"}),
        ("awh1-target = local-boltzmann|awh1-target-beta-scaling = 0.2", "awh", {"target_scaling": 0.2}),
        (
            "awh1-user-data = yes|awh1-target-metric-scaling = yes",
            "awh",
            {"start_from": "awhinit.xvg", "target_metric": True},
        ),
        # (1 nm)² / (2 × 0.001 nm²/ps) / ((10 / 2.5775)² × 0.02 ps)
        ("awh1-growth = linear", "awh", {"initial_stage": False, "initial_weight": 1661}),
        (LAMBDA, "coordinate", {"atoms": 'segname "LIG"', "states": [[0, 0], [0, 1], [0.5, 1], [1, 1]]}),
        (f"{LAMBDA}|couple-lambda1 = vdw|coul-lambdas =", "coordinate", {"soft_core": 0.5}),
        (f"{SECOND}|pull-coord2-type = umbrella", "restraint", {"below": "0.7 nm", "above": "0.7 nm"}),
        (f"{SECOND}|pull-coord2-type = flat-bottom", "restraint", {"below": None, "above": "0.7 nm"}),
        (f"{SECOND}|pull-coord2-type = flat-bottom-high", "restraint", {"below": "0.7 nm", "above": None}),
        ("pull-ncoords = 2|pull-coord2-groups = 3 4", "observable", {"atoms": ["group D", "group E"]}),
    ],
)
def test_options_are_carried_over(tmp_path, changes, table, expected):
    job, lost = imported(tmp_path, changes)
    values = job[table][0] if isinstance(job[table], list) else job[table]
    assert {key: values.get(key) for key in expected} == expected
    assert lost == ""


@pytest.mark.parametrize(
    "changes",
    [
        *("electric-field-z = 0.1 0 0 0", "nwall = 2", "epsilon-r = 15", "pbc = xy", "annealing = single"),
        *("free-energy = yes", "vdwtype = PME", "coulombtype = cut-off", "constraints = all-angles", "new-option = 1"),
        *("awh-nsamples-updat = 5", "awh1-dim2-start = 1", "pull-coord2-groups = 3 4", "awh-nbias = 2|awh2-ndim = 1"),
        "pcoupl = berendsen|pcoupltype = semiisotropic|ref-p = 1 1|compressibility = 0 4.5e-5",
        "pcoupl = berendsen|pcoupltype = semiisotropic|ref-p = 1 5",
        "pcoupl = berendsen|ref-p = 200 1|pcoupltype = surface-tension",
        *(f"{SECOND}|pull-coord2-{lack}" for lack in ("rate = 0.01", "start = yes", "type = constraint", "kB = 0")),
        f"{SECOND}|pull-group3-weights = 1 2|pull-coord2-type = umbrella",
        f"{LAMBDA}|couple-intramol = yes",
    ],
)
def test_what_may_change_the_answer_is_listed(tmp_path, changes):
    assert changes.split("|")[-1] in imported(tmp_path, changes)[1]


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ("awh = no", r"line 27: awh = no\. Only a run with awh = yes"),
        ("pull = no", "need pull = yes"),
        ("integrator = steep", "no molecular dynamics"),
        ("ref-t = 300 310", "one temperature"),
        ("dt = 0,002", "a point for decimals"),
        ("dt = nan", "one number"),
        ("dt = 2", "time_step .* too long"),
        ("awh1_dim1_end = 1", "line 28: line 25 gives awh1_dim1_end too"),
        ("awh1-dim1-end 1", "line 27: .* is not an option"),
        ("awh1-dim1-end =", "lacks the option awh1-dim1-end"),
        ("awh1-dim1-end = 0.1", "above the start"),
        ("awh1-dim1-force-constant = 0", "greater than zero"),
        ("awh1-dim1-coord-index = 2", "from 1 to 1"),
        ("awh1-ndim = 2|awh1-dim2-end = 1", "Two dimensions"),
        ("awh1-target = cutof", "Did you mean 'cutoff'"),
        ("pull-coord1-type = umbrella", "external-potential"),
        ("pull-coord1-groups = 1 5", "pull-ngroups is 4"),
        ("pull-coord1-groups = 1", "2 numbers"),
        ("pull-coord1-groups = 0 1", "fixed point"),
        ("pull-coord1-geometry = direction-relative", "cannot be carried over"),
        ("pull-coord1-geometry = direction|pull-coord1-vec = 0 0 0", "must be a direction"),
        ("pull-coord1-geometry = dihedral|pull-coord1-groups = 1 2 3 4 1 4", "chain of groups"),
        ("pull-group2-weights = 1 2", "masses alone"),
        ("pull-group2-name = B_&_X", "groups.ndx has no atoms in a group .* Did you mean 'B_&_C'"),
        ("define = POSRES", "-D and a name"),
    ],
)
def test_a_bad_file_is_refused_and_no_job_is_written(tmp_path, capsys, changes, message):
    assert main(["init", str(tmp_path / "job.toml"), "--from-mdp", str(write_mdp(tmp_path, changes))]) == 2
    assert re.search(message, capsys.readouterr().err)
    assert not (tmp_path / "job.toml").exists()


def test_missing_files_are_named(tmp_path):
    with pytest.raises(InputError, match="there is no file"):
        job_from_mdp(tmp_path / "awh.mdp", tmp_path / "job.toml")
    mdp = write_mdp(tmp_path)
    (tmp_path / "groups.ndx").unlink()
    (tmp_path / "awh.gro").touch()
    account = job_from_mdp(mdp, tmp_path / "job.toml").account
    assert "Name your .ndx file" in account and "There are awh.gro, beads.gro" in account


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows_gives_the_same_job(tmp_path, encoding):
    mdp = write_mdp(tmp_path)
    expected = job_from_mdp(mdp, tmp_path / "job.toml")
    mdp.write_bytes(MDP.replace("\n", "\r\n").replace(" = ", "\t=\t").encode(encoding))
    assert job_from_mdp(mdp, tmp_path / "job.toml") == expected


@pytest.mark.skipif(not shutil.which("gmx"), reason="needs GROMACS")
def test_variables_have_the_values_that_gromacs_gives_them(tmp_path):
    geometries = [
        "distance|groups = 2 4",
        "direction|groups = 1 2|vec = 0 0 1|dim = N N Y",
        "direction|groups = 1 3|vec = 0 -2 0",
        "direction|groups = 2 3|vec = 1 2 -1",
        "angle|groups = 2 1 2 3",
        "angle|groups = 1 3 4 3",
        "dihedral|groups = 1 2 2 3 3 4",
    ]
    changes = [f"pull-ncoords = {len(geometries) + 1}", "awh-nstsample = 1", "nsteps = 1", "dt = 1e-7"]
    for number, geometry in enumerate(geometries, start=2):
        changes += [f"pull-coord{number}-{option}" for option in f"geometry = {geometry}".split("|")]
    mdp, job = write_mdp(tmp_path, "|".join(changes)), tmp_path / "job.toml"
    text = job_from_mdp(mdp, job).text
    for command in ("grompp -f awh.mdp -c beads.gro -p beads.top -n groups.ndx -maxwarn 9", "mdrun -nt 1 -px pullx"):
        subprocess.run(["gmx", *command.split()], cwd=tmp_path, check=True, capture_output=True)
    expected = np.loadtxt(tmp_path / "pullx.xvg", comments=("#", "@"), ndmin=2)[0, 2:]
    job.write_text(text.replace("[md]", "[md]\nequilibration = 0\nminimize = false"), encoding="utf-8")
    assert main(["run", str(job), "--platform", "Reference", "--output", str(tmp_path / "run")]) == 0
    values = records_of(load(tmp_path / "run"))["observed"][0]
    in_degrees = [geometry.startswith(("angle", "dihedral")) for geometry in geometries]
    assert np.where(in_degrees, np.degrees(values), values) == pytest.approx(expected, rel=1e-4, abs=1e-4)
