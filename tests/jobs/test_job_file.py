"""Job files, tables and units as people write them, and the mistakes that they make."""

import re

import numpy as np
import openmm
import pytest
from hypothesis import given
from hypothesis import strategies as st

from openmm_awh import InputError, load
from openmm_awh.cli.main import main
from openmm_awh.storage.text import read_table
from openmm_awh.units import to_number
from tests import formats
from tests.job_files import JOB, records_of, write_job
from tests.molecules import alanine


def run(*arguments):
    return main([str(argument) for argument in arguments])


@pytest.fixture(scope="module")
def clean(tmp_path_factory):
    folder = tmp_path_factory.mktemp("clean")
    assert run("run", write_job(folder), "--steps", 200) == 0
    assert (folder / "run" / "profile.png").exists() and (folder / "run" / "profile.csv").exists()
    return records_of(load(folder / "run"))["values"]


SPELLED = JOB.replace("-30 deg", "−30°").replace("100 kJ/mol/rad^2", "100 kJ mol⁻¹ rad⁻²").replace("2 fs", "0.002ps")


@pytest.mark.parametrize(
    "content",
    [
        JOB.encode("utf-8-sig"),
        JOB.encode("utf-16"),
        JOB.encode("utf-16-be"),
        JOB.replace(" deg", "°").encode("cp1252"),
        JOB.replace("\n", "\r\n").encode(),
        JOB.upper().replace('"RUN"', '"run"').encode(),
        re.sub('"(.*?)"', r"“\1”", JOB).encode(),
        SPELLED.encode(),
    ],
    ids=["bom", "utf-16", "utf-16-be", "cp1252", "crlf", "capitals", "curly quotes", "units"],
)
def test_every_form_of_a_job_gives_the_same_run(content, clean, tmp_path):
    job = write_job(tmp_path / "mes données")
    job.write_bytes(content)
    assert run("run", job, "--steps", 200) == 0
    np.testing.assert_allclose(records_of(load(job.parent / "run"))["values"], clean, atol=1e-7)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("temperature", "temprature", r"line 12: unknown key 'temprature' in \[md\]. Did you mean 'temperature'"),
        ("[awh]", "[awh]\nsteps = 5", "belongs at the top"),
        ("[[coordinate]]", "[[cordinate]]", "Did you mean 'coordinate'"),
        ("300 K", "300 nm", "wrong dimension"),
        ('"300 K"', "300 K", "needs quotes"),
        ("resname ALA", "resname GLY", "matches no atoms"),
        ("resname ALA and name C", "__import__('os').getcwd()", "cannot read the selection"),
        ("[4,", "[22,", "no atom 22"),
        ('"-180 deg"', "-180", "looks like degrees"),
        ("alanine.pdb", "missing.pdb", "no file"),
        ('"2 fs"', "2", 'Write "2 fs"'),
        ('"300 K"', "25", 'Write "298.15 K"'),
        ("300 K", "25 °C", "in kelvin"),
        ("[md]", "[md]\ncutoff = 10", 'Write "10 A"'),
        ("[[coordinate]]", "[[coordinates]]", "Did you mean 'coordinate'"),
        ('"torsion"', '"dihedral"', "Did you mean 'torsion'"),
        ("100 kJ", "1e9 kJ", "too stiff"),
        ("Reference", "Referense", "Did you mean 'Reference'"),
    ],
)
def test_mistakes_are_explained_before_anything_is_run(old, new, message, tmp_path, capsys):
    assert run("run", write_job(tmp_path, (old, new))) == 2
    error = capsys.readouterr().err
    assert re.search(message, error) and len(error.splitlines()) == 1
    assert not (tmp_path / "run" / "checkpoint.zip").exists()


def test_coordinates_of_another_system(tmp_path, capsys):
    formats.write(tmp_path, "amber")
    assert run("run", write_job(tmp_path, ("[system]", '[system]\ncoordinates = "methanol.rst7"'))) == 2
    assert "has 6 atoms, but alanine.pdb has 22" in capsys.readouterr().err


def test_a_force_field_with_a_script_is_not_run(tmp_path, capsys):
    (tmp_path / "own.xml").write_text(f"<ForceField><Script>open({str(tmp_path / 'ran')!r}, 'w')</Script></ForceField>")
    assert run("run", write_job(tmp_path, ('"amber99sb.xml"', '"amber99sb.xml", "own.xml"'))) == 2
    assert "never runs code" in capsys.readouterr().err and not (tmp_path / "ran").exists()


def test_a_serialized_system(tmp_path):
    (tmp_path / "system.xml").write_text(openmm.XmlSerializer.serialize(alanine(1).system))
    assert run("run", write_job(tmp_path, ('forcefield = ["amber99sb.xml"]', 'system = "system.xml"'))) == 0
    assert load(tmp_path / "run").samples == 200


def test_check_describes_the_run_and_writes_nothing(tmp_path, capsys):
    assert run("run", write_job(tmp_path), "--check") == 0
    text = capsys.readouterr().out
    assert re.search(r"phi: starts at -\d+.* deg; 18 windows", text) and "14 (ALA2 C)" in text and "MB" in text
    assert not (tmp_path / "run").exists()


def test_check_sees_that_a_resume_would_be_refused(tmp_path, capsys):
    assert run("run", write_job(tmp_path), "--steps", 20) == 0
    assert run("run", tmp_path / "job.toml", "--resume", "--check") == 0
    assert run("run", write_job(tmp_path, ("300 K", "310 K")), "--resume", "--check") == 2
    assert "temperature was 300" in capsys.readouterr().err


def test_the_template_is_a_valid_job(tmp_path):
    write_job(tmp_path)
    (tmp_path / "alanine.pdb").rename(tmp_path / "system.pdb")
    assert run("init", tmp_path / "new.toml") == 0
    assert run("run", tmp_path / "new.toml", "--check") == 0
    assert run("init", tmp_path / "new.toml") == 2


def test_a_huge_job_file_is_refused_unread(tmp_path, capsys):
    with open(tmp_path / "job.toml", "wb") as file:
        file.truncate(10**9)
    assert run("run", tmp_path / "job.toml") == 2 and "limit" in capsys.readouterr().err


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        *((f"3 {name}", "nm", 0.3) for name in ("Å", "\u212b", "A", "angstrom", "Angstroms")),
        *((f"90{name}", "rad", np.pi / 2) for name in (" deg", "°", " Degrees")),
        *((f"1 {name}", "kJ/mol/nm^2", 418.4) for name in ("kcal/mol/A^2", "kcal/(mol Å²)", "KCAL/MOL/A**2")),
        ("2 fs", "ps", 0.002),
        ("1.5ns", "ps", 1500),
        ("1 atm", "bar", 1.01325),
        (2 * openmm.unit.kilocalories_per_mole / openmm.unit.angstrom**2, "kJ/mol/nm^2", 836.8),
    ],
)
def test_units(text, unit, value):
    assert to_number(text, unit, "x") == pytest.approx(value)


@given(st.text("0123456789.e-+ /^*()kJmolnÅ°", max_size=12))
def test_any_text_is_a_finite_number_or_is_explained(text):
    try:
        assert np.isfinite(to_number(text, None, "x"))
    except InputError as error:
        assert str(error).startswith("x")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize(
    "text",
    [
        "0.5 1.5\n1 -2\n",
        "My PMF, 2026\r\nr (Å),PMF (kT)\r\n\r\n0.5,1.5\r\n,\r\n1,-2\r\n",
        "# comment\nr;PMF\n0,5;1,5\n1;-2 # last\n",
        '@ title "x"\n0.5\t1.5\n\n1\t-2\n&\n',
    ],
)
def test_every_form_of_a_table(text, encoding, tmp_path):
    (tmp_path / "table").write_bytes(text.encode(encoding))
    np.testing.assert_array_equal(read_table(tmp_path / "table").rows, [[0.5, 1.5], [1, -2]])


def test_a_broken_row_is_named(tmp_path):
    (tmp_path / "table").write_text("0 1\n1 2\n2 x\n")
    with pytest.raises(InputError, match="line 3"):
        read_table(tmp_path / "table")


def test_a_broken_first_row_is_no_title(tmp_path):
    (tmp_path / "table").write_text("x,F,weight\nn/a,1,1\n1,2,1\n2,3,1\n")
    with pytest.raises(InputError, match="line 2"):
        read_table(tmp_path / "table")


def test_a_row_of_units_joins_the_header(tmp_path):
    (tmp_path / "table").write_text("r,F,weight\nÅ,[kcal/mol],-\n1,2,1\n2,3,1\n", encoding="utf-8")
    assert read_table(tmp_path / "table").header == ["r (Å)", "F (kcal/mol)", "weight"]
