"""Job files, and runs of the command line in the background."""

import shutil
import subprocess
import time

import numpy as np

from openmm_awh import InputError, load
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.runner import Calculation
from tests.checks import COMMAND
from tests.molecules import SYSTEMS

JOB = """# One torsion
output = "run"
steps = 4000
seed = 1
platform = "Reference"

[system]
topology = "alanine.pdb"
forcefield = ["amber99sb.xml"]

[md]
temperature = "300 K"
time_step = "2 fs"
equilibration = 10

[awh]
samples_per_update = 7

[[coordinate]]
type = "torsion"
name = "phi"
atoms = [4, 6, 8, "resname ALA and name C"]
start = "-180 deg"
stop = "-30 deg"
force_constant = "100 kJ/mol/rad^2"
"""


def write_job(folder, *changes):
    """Each change is a pair of old and new text."""
    folder.mkdir(parents=True, exist_ok=True)
    shutil.copy(SYSTEMS / "alanine_dipeptide.pdb", folder / "alanine.pdb")
    text = JOB
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    (folder / "job.toml").write_text(text, encoding="utf-8")
    return folder / "job.toml"


def calculation_of(protocol, topology, coordinates=None, forcefield=(), **keywords):
    files = {"topology": topology, "coordinates": coordinates, "forcefield": forcefield}
    return Calculation(Description.of(protocol, files | keywords))


def start(*arguments, launcher=()):
    command = [*launcher, *COMMAND, *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8")


def wait_for_steps(folder, steps, process):
    while process.poll() is None:
        try:
            if load(folder).steps >= steps:
                return
        except InputError:
            pass  # it has not begun
        time.sleep(0.05)
    raise AssertionError(process.stderr.read())


def records_of(result, walker=0):
    return np.concatenate(list(result._analysis.run_data.histories[walker].read()))
