"""Planning and reporting for a large series: the time and the memory.

The ligands are an amide scaffold with two varied groups. Their charges are Gasteiger's, from the file, and their GAFF
types are cached beforehand and timed apart. The report is of made-up outcomes on the planned network.

    python -m benchmarks.large_series --ligands 200
"""

import argparse
import contextlib
import io
import itertools
import resource
import tempfile
import time
import zipfile
from pathlib import Path

import numpy as np
from rdkit import Chem
from rdkit.Chem import AllChem

from openmm_awh import Estimate
from openmm_awh.cli.main import main as command
from openmm_awh.inputs.parameters.store import parameters_of
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.dispatch import calculation_of
from openmm_awh.protocols.relative import Relative
from openmm_awh.reporting.series.page import page
from openmm_awh.results.series import Outcome
from openmm_awh.storage.series_file import write_outcome, write_plan

ACYLS = [
    "C",
    "CC",
    "CCC",
    "C(C)C",
    "C(C)(C)C",
    "CO",
    "CCO",
    "OC",
    "OCC",
    "NC",
    "CF",
    "C(F)F",
    "C3CC3",
    "C3CCC3",
    "C3CCCC3",
    "CC#N",
    "COC",
    "c3ccccc3",
    "c3ccco3",
    "CCl",
]
RINGS = ["", "(F)", "(Cl)", "(Br)", "(C)", "(OC)", "(O)", "(N)", "(C#N)", "(CC)"]


def write_ligands(path, count):
    with Chem.SDWriter(str(path)) as writer:
        for number, (acyl, ring) in enumerate(itertools.islice(itertools.product(ACYLS, RINGS), count)):
            molecule = Chem.AddHs(Chem.MolFromSmiles(f"Clc1cc{ring}cc(Cl)c1C(=O)Nc1ccnc(c1)NC(=O){acyl}"))
            AllChem.EmbedMolecule(molecule, randomSeed=1)
            AllChem.ComputeGasteigerCharges(molecule)
            charges = " ".join(atom.GetProp("_GasteigerCharge") for atom in molecule.GetAtoms())
            molecule.SetProp("atom.dprop.PartialCharge", charges)
            molecule.SetProp("_Name", f"ligand {number + 1}")
            molecule.SetProp("exp_kcal", f"{np.sin(number):.2f}")
            writer.write(molecule)


def write_made_up_outcomes(calculation):
    rng, plan = np.random.default_rng(1), calculation.plan
    truth = {ligand.key: ligand.measured / 2.48 + rng.normal() for ligand in plan.ligands}
    for member in plan.members:
        folder = calculation.folder / member.folder
        folder.mkdir(parents=True)
        zipfile.ZipFile(folder / "checkpoint.zip", "w").close()
        value = Estimate(truth[member.ligands[1]] - truth[member.ligands[0]] + rng.normal(0, 0.2), 0.2)
        write_outcome(folder, Outcome(value, True, 10**6, 10**6, "ΔΔG of hydration", "", "Converged.", []))
    write_plan(calculation.folder, plan)


@contextlib.contextmanager
def measured(what):
    def seconds():
        return time.process_time() + sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])

    began = seconds()
    yield
    memory = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6
    print(f"{what}: {seconds() - began:.0f} s of one core; at most {memory:.2f} GB so far", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ligands", type=int, default=200)
    parser.add_argument("--output", type=Path, default=Path(tempfile.mkdtemp()))
    given = parser.parse_args()
    given.output.mkdir(exist_ok=True)
    write_ligands(given.output / "ligands.sdf", given.ligands)
    settings = {"ligands": given.output / "ligands.sdf", "charges": "file", "platform": "CPU", "progress": False}
    description = Description.of(Relative, settings | {"output": given.output / "run"})
    with measured("GAFF types, unless cached"):
        for entry, files in description.protocol.small_molecules(description.system):
            parameters_of(entry, files)
    with measured("planning, and drawing the plan"):
        calculation = calculation_of(description)
        (given.output / "plan.html").write_text(page(calculation.analysis, "plan", calculation.preview()))
    print(f"{sum(not each.fault for each in calculation.plan.ligands)} ligands, {len(calculation.plan.members)} edges")
    write_made_up_outcomes(calculation)
    with measured("reporting"), contextlib.redirect_stdout(io.StringIO()):
        assert command(["report", str(calculation.folder)]) == 0


if __name__ == "__main__":
    main()
