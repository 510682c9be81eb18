"""Wet and dry methanol in the files of Amber, GROMACS and CHARMM, written when a test asks for them."""

import warnings

import openmm
import parmed
from openmm import app

from tests.molecules import SYSTEMS, forcefield, wet_methanol

BOX = [17, 17, 17, 90, 90, 90]


def structure(wet):
    if wet:
        source, files = wet_methanol()
    else:
        source, files = app.PDBFile(str(SYSTEMS / "methanol.pdb")), forcefield(str(SYSTEMS / "methanol.xml"))
    system = files.createSystem(source.topology, rigidWater=False)
    made = parmed.openmm.load_topology(source.topology, system, source.positions)
    made.box = BOX if wet else None
    for atom in made.atoms:
        atom.type = atom.atom_type.name = "W" + atom.name[0] if atom.residue.name == "HOH" else atom.name[:2]
        atom.type = atom.atom_type.name = "HC" if atom.type in ("H1", "H2", "H3") else atom.type
    return made


def write(folder, program, wet=False, rule=2, nbfix=False):
    """Returns the topology, the coordinates and any parameter files. NBFIX is between carbon and water."""
    made = structure(wet)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        made.save(str(folder / "methanol.rst7"), overwrite=True)
        files = {"amber": _amber, "gromacs": _gromacs, "charmm": _charmm}[program](made, folder, rule, nbfix)
    return files[0], folder / "methanol.rst7", files[1:]


def _amber(made, folder, rule, nbfix):
    parm = parmed.amber.AmberParm.from_structure(made)
    if nbfix:
        parmed.tools.changeLJPair(parm, "@%C", "@%WO", 3.4, 0.3).execute()
    parm.save(str(folder / "methanol.prmtop"))
    return [folder / "methanol.prmtop"]


def _gromacs(made, folder, rule, nbfix):
    path = folder / "methanol.top"
    made.save(str(path))
    lines, section = [], ""
    for line in path.read_text().splitlines():
        cells = line.split()
        section = cells[1] if line.startswith("[") else section
        is_data = cells and line[0] not in "[;#"
        if is_data and section == "defaults":
            cells[1] = str(rule)
        if is_data and rule == 1 and section in ("atomtypes", "pairs") and len(cells) > 3:
            sigma, epsilon = map(float, cells[-2:])
            cells[-2:] = repr(4 * epsilon * sigma**6), repr(4 * epsilon * sigma**12)
        lines.append(" ".join(cells))
    path.write_text("\n".join(lines) + "\n")
    return [path]


def _charmm(made, folder, rule, nbfix):
    made.save(str(folder / "methanol.psf"))
    masses = {atom.type: atom.mass for atom in made.atoms}
    bonds = {f"{b.atom1.type} {b.atom2.type} {b.type.k} {b.type.req}" for b in made.bonds}
    angles = {f"{a.atom1.type} {a.atom2.type} {a.atom3.type} {a.type.k} {a.type.theteq}" for a in made.angles}
    turn = made.dihedrals[0].type
    pairs = {f"{a.type} 0 {-a.epsilon} {a.rmin} 0 {-a.epsilon / 2} {a.rmin}" for a in made.atoms}
    lines = ["* methanol", "*", "ATOMS", *(f"MASS -1 {name} {mass}" for name, mass in masses.items())]
    lines += ["BONDS", *sorted(bonds), "ANGLES", *sorted(angles)]
    lines += ["DIHEDRALS", f"HO O C HC {turn.phi_k} {turn.per} {turn.phase}"]
    lines += ["NONBONDED nbxmod 5 e14fac 0.833333", *sorted(pairs), *["NBFIX", "C WO -0.3 3.4"] * nbfix, "END"]
    (folder / "methanol.prm").write_text("\n".join(lines) + "\n")
    return [folder / "methanol.psf", folder / "methanol.prm"]


def read_with_parmed(topology, _, parameters):
    """ParmEd writes other custom forces than OpenMM's readers do."""
    made = parmed.load_file(str(topology))
    made.box = BOX
    given = [parmed.charmm.CharmmParameterSet(*map(str, parameters))] if parameters else []
    return made.createSystem(*given, nonbondedMethod=app.PME, nonbondedCutoff=0.8 * openmm.unit.nanometer)
