"""The energy by term of GROMACS files, as read here and as `gmx mdrun -rerun` gives it.

    python -m benchmarks.input_energies DATA

DATA holds trpzip2/trpzip2.pdb, and the octa-acid as octa-acid/g3.* in the files of Amber, GROMACS and CHARMM.
"""

import copy
import re
import shutil
import subprocess
import sys
import tempfile
import warnings
from pathlib import Path

import openmm

from openmm_awh.inputs.files import read_molecules
from openmm_awh.inputs.gromacs.forms import EXTRA_PAIR
from openmm_awh.inputs.lennard_jones import nonbonded_of
from openmm_awh.inputs.selection import select
from openmm_awh.inputs.settings import Md, SystemFiles
from openmm_awh.inputs.summary import energy_terms

from .peers.gromacs import gmx

AMBER = ("amber94", "amber96", "amber99", "amber99sb", "amber99sb-ildn", "amber03", "amberGS")
GROMOS = ("gromos43a1", "gromos43a2", "gromos45a3", "gromos53a5", "gromos53a6", "gromos54a7")
WATERS = dict.fromkeys((*AMBER, "charmm27"), "tip3p") | {"oplsaa": "tip4p"} | dict.fromkeys(GROMOS, "spc")
OCTA_ACID_BOX = [4.30029, 4.32151, 4.33286]
NONBONDED = ("Lennard-Jones", "Coulomb", "1-4 Lennard-Jones", "1-4 Coulomb")
# From a pattern of GROMACS's terms to ours. It counts Urey-Bradley with the angles.
TERMS = {
    "Bond|G96Bond|Morse|Cubic Bonds|FENE Bonds": "bonds",
    "Angle|G96Angle|U-B|Quartic Angles|Restr. Angles|Bond-Cross|BA-Cross": "angles",
    r"Proper Dih.|Per\w*\.? Imp. Dih.|Ryckaert-Bell.|Fourier Dih.": "torsions",
    "Improper Dih.": "impropers",
    "CMAP Dih.": "CMAP",
    "Position Rest.": "position restraints",
    "Flat-b.*": "flat-bottomed position restraints",
    "Dis. Rest.|Harmonic Pot.|Restraint Pot.": "distance restraints",
    "Dih. Rest.": "dihedral restraints",
    "Angle Rest.*": "angle restraints",
    r"LJ \(SR\)": "Lennard-Jones",
    r"Coulomb \(SR\)|Coul. recip.": "Coulomb",
    "LJ-14": "1-4 Lennard-Jones",
    "Coulomb-14": "1-4 Coulomb",
}
OPTIONS = {
    "coulombtype": "PME",
    "coulomb-modifier": "none",
    "vdw-modifier": "none",
    "rcoulomb": 1.0,
    "rvdw": 1.0,
    "ewald-rtol": 1e-6,
    "fourierspacing": 0.08,
    "pme-order": 6,
    "disre": "simple",
    "continuation": "yes",
}


def gromacs_energies(folder, options, reference="conf.gro"):
    """Of topol.top and conf.gro, under GROMACS's own names."""
    (folder / "rerun.mdp").write_text("".join(f"{key} = {value}\n" for key, value in (OPTIONS | options).items()))
    gmx(folder, "grompp", "-f", "rerun.mdp", "-c", "conf.gro", "-r", reference, "-o", "rerun.tpr", "-maxwarn", 9)
    gmx(folder, "mdrun", "-deffnm", "rerun", "-rerun", "conf.gro", "-ntmpi", 1, "-ntomp", 1)
    every = "\n".join(map(str, range(1, 40))) + "\n\n"
    command = ["gmx", "-quiet", "-nobackup", "energy", "-f", "rerun.edr", "-dp"]
    subprocess.run(command, cwd=folder, input=every, text=True, capture_output=True, check=True)
    table = (folder / "energy.xvg").read_text()
    return dict(zip(re.findall(r'legend "(.*)"', table), map(float, table.splitlines()[-1].split()[1:])))


def by_our_names(energies):
    terms = {}
    for theirs, value in energies.items():
        for name in (name for pattern, name in TERMS.items() if re.fullmatch(pattern, theirs)):
            terms[name] = terms.get(name, 0.0) + value
    return terms


def our_energies(molecules):
    """A NonbondedForce is split into GROMACS's four terms by switching parts of it off."""
    terms = energy_terms(molecules)
    terms["angles"] = terms.get("angles", 0.0) + terms.pop("Urey-Bradley", 0.0)
    whole, no_pairs, no_charges, neither = (
        _pair_energy(molecules, charges, pairs) for charges, pairs in ((1, 1), (1, 0), (0, 1), (0, 0))
    )
    parts = (neither, no_pairs - neither, no_charges - neither, whole - no_pairs - no_charges + neither)
    return terms | dict(zip(NONBONDED, parts))


def _pair_energy(molecules, charges, pairs):
    system = copy.deepcopy(molecules.system)
    force = nonbonded_of(system)
    force.setEwaldErrorTolerance(1e-6)
    for i in range(force.getNumParticles()):
        charge, sigma, epsilon = force.getParticleParameters(i)
        force.setParticleParameters(i, charges * charge, sigma, epsilon)
    for index in range(force.getNumExceptions()):
        i, j, product, sigma, epsilon = force.getExceptionParameters(index)
        force.setExceptionParameters(index, i, j, charges * pairs * product, sigma, pairs * epsilon)
    for each in system.getForces():
        each.setForceGroup(int(isinstance(each, openmm.NonbondedForce | openmm.CustomNonbondedForce)))
        if each.getName() == EXTRA_PAIR.name:
            each.setForceGroup(pairs)
            for index in range(each.getNumBonds()):
                i, j, (product, a, b) = each.getBondParameters(index)
                each.setBondParameters(index, i, j, (charges * product, a, b))
    # Not on Reference, whose neighbour list misses some pairs near the cutoff in a dodecahedron.
    context = openmm.Context(system, openmm.VerletIntegrator(0.001), openmm.Platform.getPlatformByName("CPU"))
    context.setPositions(molecules.positions)
    context.computeVirtualSites()
    return context.getState(energy=True, groups={1}).getPotentialEnergy()._value


def read(folder, coordinates="conf.gro", defines=(), **settings):
    files = SystemFiles.read(
        {"topology": folder / "topol.top", "coordinates": folder / coordinates, "defines": defines}
    )
    return read_molecules(files, Md.read({"constraints": "none", "dispersion_correction": False} | settings))


def solvated_peptide(folder, structure, forcefield):
    """In a dodecahedron, briefly minimised."""
    water = WATERS[forcefield]
    gmx(folder, "pdb2gmx", "-f", structure, "-ff", forcefield, "-water", water, "-ignh", "-o", "dry.gro")
    gmx(folder, "editconf", "-f", "dry.gro", "-o", "box.gro", "-bt", "dodecahedron", "-d", 0.6)
    solvent = "tip4p.gro" if water == "tip4p" else "spc216.gro"
    gmx(folder, "solvate", "-cp", "box.gro", "-cs", solvent, "-p", "topol.top", "-o", "wet.gro")
    (folder / "steep.mdp").write_text("integrator = steep\nnsteps = 50\ncoulombtype = PME\n")
    gmx(folder, "grompp", "-f", "steep.mdp", "-c", "wet.gro", "-o", "steep.tpr", "-maxwarn", 9)
    gmx(folder, "mdrun", "-deffnm", "steep", "-c", "conf.gro", "-ntmpi", 1, "-ntomp", 1)


def compare(name, folder, options=None, **settings):
    molecules = read(folder, **settings)
    if any(map(molecules.system.isVirtualSite, range(len(molecules.positions)))):
        place_sites(folder, molecules)
    theirs, ours = by_our_names(gromacs_energies(folder, options or {})), our_energies(molecules)
    percent = {term: 100 * abs(ours[term] / value - 1) for term, value in theirs.items() if value}
    cells = []
    for terms in (percent.keys() - set(NONBONDED), percent.keys() & set(NONBONDED)):
        worst = max(terms, key=percent.get)
        cells.append(f"{percent[worst]:.5f} | {worst}")
    print(f"| {name} | {len(molecules.positions)} | {' | '.join(cells)} |", flush=True)


def place_sites(folder, molecules):
    """A rerun takes virtual sites where the file has them, to three decimals. So they are written with more."""
    context = openmm.Context(molecules.system, openmm.VerletIntegrator(1), openmm.Platform.getPlatformByName("CPU"))
    context.setPositions(molecules.positions)
    context.computeVirtualSites()
    positions = context.getState(positions=True).getPositions(asNumpy=True)._value
    title, count, *atoms, box = (folder / "conf.gro").read_text().splitlines()
    atoms = [line[:20] + "".join(f"{x:12.7f}" for x in place) for line, place in zip(atoms, positions)]
    (folder / "conf.gro").write_text("\n".join([title, count, *atoms, box]) + "\n")


def three_formats(data):
    print("\n| Files | Starting energy, kJ/mol | Off Amber's, % | Same atoms selected |\n|---|---|---|---|")
    first = None
    for topology, coordinates, box in (("prmtop", "rst7", None), ("top", "gro", None), ("psf", "crd", OCTA_ACID_BOX)):
        files = {"topology": data / f"g3.{topology}", "coordinates": data / f"g3.{coordinates}", "box": box}
        molecules = read_molecules(SystemFiles.read(files), Md())
        energy = sum(energy_terms(molecules).values())
        atoms = select("(resname GST and not element H) or (resname Na+ and resSeq 3 to 5)", molecules, "atoms")
        first = first or (energy, atoms)
        print(f"| .{topology} | {energy:.1f} | {100 * abs(energy / first[0] - 1):.4f} | {atoms == first[1]} |")


def main(data):
    warnings.simplefilter("ignore")
    print("| System | Atoms | Largest bonded difference, % | In | Largest nonbonded difference, % | In |")
    print("|---|---|---|---|---|---|")
    for forcefield in WATERS:
        with tempfile.TemporaryDirectory() as name:
            solvated_peptide(Path(name), data / "trpzip2" / "trpzip2.pdb", forcefield)
            compare(f"trpzip2, {forcefield}", Path(name))
            if forcefield == "charmm27":
                options = {"vdw-modifier": "force-switch", "rvdw-switch": 1.0, "rvdw": 1.2, "rcoulomb": 1.2}
                compare("trpzip2, charmm27, force switch", Path(name), options, cutoff=1.2, force_switch=1.0)
    with tempfile.TemporaryDirectory() as name:
        shutil.copy(data / "octa-acid" / "g3.top", Path(name, "topol.top"))
        shutil.copy(data / "octa-acid" / "g3.gro", Path(name, "conf.gro"))
        compare("octa-acid with G3", Path(name))
    three_formats(data / "octa-acid")


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve())
