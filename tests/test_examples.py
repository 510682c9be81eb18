"""Every example and all the code of the manual, run briefly."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from openmm_awh import load
from openmm_awh.cli.arguments import parser
from openmm_awh.cli.main import main
from openmm_awh.jobs.reference import with_current_tables
from openmm_awh.jobs.tables import keys_by_table
from tests.checks import ROOT, command

pytestmark = pytest.mark.slow
PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))]
NEED_THEIR_LENGTH = ["answers.md"]  # a short run may be refused a permeability


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE)


def python(*arguments, folder):
    environment = os.environ | {"OPENMM_CPU_THREADS": "1"}
    done = subprocess.run(
        [sys.executable, *arguments], cwd=folder, env=environment, capture_output=True, encoding="utf-8"
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


@pytest.mark.parametrize("script", sorted(ROOT.glob("examples/*.py")), ids=lambda path: path.name)
def test_example_scripts(script, tmp_path):
    assert re.search("onverged|Radius", python(script, "200" if "water" in script.name else "2000", folder=tmp_path))


@pytest.mark.parametrize("job", sorted(ROOT.glob("examples/*.toml")), ids=lambda path: path.name)
def test_example_jobs(job, tmp_path):
    flags = ["hydration", job, "--equilibration", 100] if job.stem == "hydration" else ["run", job]
    command(*flags, "--steps", 200, "--walkers", 1, "--output", tmp_path)
    assert not load(tmp_path).converged and list(tmp_path.glob("**/profile.png"))


@pytest.mark.parametrize(("name", "flags"), [("folding", ["--steps", 200]), ("permeation", ["--check"])])
def test_tutorials(name, flags, tmp_path):
    folder = shutil.copytree(ROOT / "examples" / name, tmp_path / "examples" / name)
    (tmp_path / "systems").symlink_to(ROOT / "systems")
    python(folder / "build.py", folder=tmp_path)
    done = command("run", folder / f"{name}.toml", "--platform", "CPU", *flags)
    assert "Warning" not in done.stdout + done.stderr


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "python")], ids=lambda path: path.name)
def test_python_of_the_manual(page, tmp_path):
    """The blocks of a page are one script. Long counts, which have underscores, are cut a hundredfold."""
    (tmp_path / "systems").symlink_to(ROOT / "systems")
    script = "\n".join(blocks(page, "python"))
    if page.name not in NEED_THEIR_LENGTH:
        script = re.sub(r"\b\d+(_\d{3})+\b", lambda count: str(int(count[0]) // 100), script)
    assert python("-c", script, folder=tmp_path)


@pytest.mark.parametrize("page", [page for page in PAGES if blocks(page, "toml")], ids=lambda path: path.name)
def test_jobs_of_the_manual(page, tmp_path, request):
    (tmp_path / "systems").symlink_to(ROOT / "systems")
    for text in blocks(page, "toml"):
        if re.search(r"\.(sdf|smi)|smiles", text):
            request.getfixturevalue("amber_tools")
        (tmp_path / "job.toml").write_text(text, encoding="utf-8")
        assert main(["run", str(tmp_path / "job.toml"), "--check"]) == 0


def test_commands_of_the_manual_parse():
    lines = [line for page in PAGES for block in blocks(page, "sh") for line in block.splitlines()]
    calls = [shlex.split(line.split("openmm-awh ", 1)[1], comments=True) for line in lines if "openmm-awh " in line]
    assert len(calls) > 10
    for words in calls:
        assert parser().parse_args(words).command


def test_the_manual_names_every_key_and_flag_and_its_links_lead_somewhere():
    keys = (ROOT / "docs" / "job-file.md").read_text(encoding="utf-8")
    assert keys == with_current_tables(keys), "Run: python -m openmm_awh.jobs.reference docs/job-file.md"
    assert [key for key in sum(keys_by_table().values(), []) if f"`{key}`" not in keys] == []
    commands = parser()._subparsers._group_actions[0].choices.values()
    flags = {flag for each in commands for flag in re.findall(r"--[\w-]+", each.format_usage())}
    assert flags <= set(re.findall(r"--[\w-]+", (ROOT / "docs" / "command-line.md").read_text(encoding="utf-8")))
    for page in PAGES:
        for target in re.findall(r"\]\((?!http)([^)#]+)", page.read_text(encoding="utf-8")):
            assert (page.parent / target).exists(), (page, target)
