"""The ion that keeps the charge of the box constant, in `binding` and in `relative`."""

import numpy as np
import openmm
import pytest
from openmm import Vec3, app

from benchmarks import relative_site
from openmm_awh import InputError, binding
from openmm_awh.building.co_ions import WALL
from openmm_awh.coordinates.frame import Frame
from openmm_awh.coordinates.hybrid.coordinate import Transformation
from openmm_awh.coordinates.hybrid.molecule import Hybrid
from openmm_awh.coordinates.hybrid.path import Path
from openmm_awh.inputs.lennard_jones import charges_of, nonbonded_of
from openmm_awh.protocols.binding import Binding
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.relative import Relative
from openmm_awh.protocols.relative.insertion import with_hybrid
from openmm_awh.protocols.relative.ligands import read_ligands
from systems import build
from tests.job_files import calculation_of
from tests.molecules import energy_and_forces, forcefield
from tests.protocols.relative.ligands import molecule_of, written
from tests.protocols.relative.test_hybrid import Live

RESTRAINT = {"ligand": "resname LIG", "restraint": "distance", "radius": 0.5, "cutoff": 0.6, "platform": "CPU"}


def wet_complex(folder, smiles, water="tip3p", **options):
    host = build.Molecule(
        "REC",
        [build.Atom(f"C{n}", "C", 12.0, 0, 0.3, 0.4) for n in (1, 2)],
        np.array([[0, 0, 0.42], [0.15, 0, 0.42]]),
        {(0, 1): (0.15, 1e5)},
        {},
        {},
    )
    dry = written("", host, molecule_of(smiles))
    pdb, files = app.PDBFile(str(dry["topology"])), [str(dry["forcefield"][0]), f"amber14/{water}.xml"]
    modeller = app.Modeller(pdb.topology, pdb.positions)
    modeller.addSolvent(
        forcefield(*files), "tip4pew" if water == "opc" else water, boxSize=Vec3(2, 2, 2), neutralize=False
    )
    oxygens = [residue for residue in modeller.topology.residues() if residue.name == "HOH"]
    far = sorted(oxygens, key=lambda r: -np.linalg.norm(modeller.positions[next(r.atoms()).index]._value))
    places = [modeller.positions[next(residue.atoms()).index] for residue in far[:40:20]]
    modeller.delete(far[:40:20][: len(options.get("ions", ()))])
    for symbol, place in zip(options.get("ions", ()), places):
        ion = app.Topology()
        ion.addAtom(symbol.upper(), app.Element.getBySymbol(symbol), ion.addResidue(symbol.upper(), ion.addChain()))
        modeller.add(ion, openmm.unit.Quantity([place._value], place.unit))
    with open(folder / "complex.pdb", "w") as file:
        app.PDBFile.writeFile(modeller.topology, modeller.positions, file)
    return {"topology": folder / "complex.pdb", "forcefield": files, "output": folder / "run"}


def decoupled(run):
    """The elements and the whole charge of what the leg decouples."""
    coordinate = run.leg.coordinates[0]
    atoms, every = getattr(coordinate, "_alchemical", coordinate).atoms, list(run.leg.molecules.topology.atoms())
    others = sorted(every[atom].residue.name for atom in atoms if every[atom].residue.name != "LIG")
    return others, round(charges_of(run.leg.molecules.system)[atoms].sum(), 6)


@pytest.mark.parametrize(
    ("smiles", "options", "expected"),
    [
        ("ClC[NH3+]", {"ions": ["Cl"]}, ["CL"]),  # and not the ligand's own chlorine
        ("[O-]C(=O)C(=O)[O-]", {"ions": ["Na", "Na"]}, ["NA", "NA"]),
        ("C[NH3+]", {"water": "opc"}, ["HOH"] * 4),
    ],
)
def test_binding_decouples_the_same_ions_in_both_legs(smiles, options, expected, tmp_path):
    for run in calculation_of(Binding, **wet_complex(tmp_path, smiles, **options), **RESTRAINT).legs:
        assert decoupled(run) == (expected, 0) and "It is held" in run.setup["counter-ion"]
        assert charges_of(run.leg.molecules.system).sum() == pytest.approx(0, abs=1e-6)


def test_a_given_solvent_leg_gets_the_same_ion_or_is_refused(tmp_path):
    (tmp_path / "plain").mkdir()
    keywords, plain = wet_complex(tmp_path, "C[NH3+]", ions=["Cl"]), wet_complex(tmp_path / "plain", "C[NH3+]")
    runs = calculation_of(Binding, **keywords, **RESTRAINT, solvent_topology=keywords["topology"]).legs
    assert decoupled(runs[1]) == (["CL"], 0)
    with pytest.raises(InputError, match="no ion in its bulk"):
        calculation_of(Binding, **keywords, **RESTRAINT, solvent_topology=plain["topology"])


def test_allow_net_charge_leaves_the_ions_alone(tmp_path):
    with pytest.warns(match="decoupled alone"):
        runs = calculation_of(
            Binding, **wet_complex(tmp_path, "C[NH3+]", ions=["Cl"]), **RESTRAINT, allow_net_charge=True
        ).legs
    assert [decoupled(run) for run in runs] == [([], 1)] * 2


@pytest.mark.slow
def test_binding_with_an_ion_runs_resumes_and_names_it(tmp_path):
    """Nothing binds this ligand, so a longer equilibration would let it drift away."""
    keywords = wet_complex(tmp_path, "C[NH3+]") | RESTRAINT | {"equilibration": 20, "walkers": 1, "progress": False}
    binding(**keywords, steps=40)
    cycle = binding(**keywords, steps=80, resume=True)
    assert cycle.legs["complex"].steps == 80 and "given a charge of -1" in " ".join(str(cycle).split())


@pytest.mark.parametrize("charge", [-1, 2])
def test_a_relative_box_has_one_charge_in_all_states_and_its_ions_stay_away(charge, tmp_path):
    description = Description.of(Relative, relative_site.write(tmp_path, charge, 1.8) | {"output": "unused"})
    for leg in description.protocol.legs(description):
        molecules, coordinate = leg.molecules, leg.coordinates[0]
        placement = coordinate.placement
        assert len(placement.ions) == abs(charge) and f"charge {-np.sign(charge):+d}" in leg.setup["co-alchemical ion"]
        assert np.abs(coordinate.path.weights @ placement.charges.sum(axis=1)).max() < 1e-9
        live = Live(molecules, coordinate)
        assert max(map(len, live.context.getMolecules())) == 4  # so the barostat moves the ion by itself
        wall = only_the_wall(molecules.system)
        near = molecules.positions.copy()
        near[placement.ions[0][0]] = near[placement.atoms[0]] + [0.35, 0, 0] + molecules.box[1]
        assert energy_and_forces(wall, molecules.positions)[0] == 0 and energy_and_forces(wall, near)[0] > 10
    live.assert_fast_energies_are_right(1e-5, stride=12)


def only_the_wall(system):
    system = openmm.XmlSerializer.clone(system)
    for index in reversed(range(system.getNumForces())):
        if system.getForce(index).getName() != WALL:
            system.removeForce(index)
    return system


def test_a_charge_that_is_no_whole_number_is_refused(tmp_path):
    description = Description.of(Relative, relative_site.write(tmp_path, 0.4, 1.8) | {"output": "unused"})
    with pytest.raises(InputError, match="no whole number"):
        description.protocol.legs(description)


@pytest.mark.parametrize("side", [2.1, 4.0])
def test_charging_one_ion_in_an_empty_cube(side, tmp_path):
    """It gives ξ k / 2L, the ion's energy with its images and their neutralising background."""
    atoms = {name: [build.Atom("C", "C", 12.0, charge, 0.3, 0.4)] for name, charge in (("A", 0.0), ("B", 1.0))}
    tables = [written(name, build.Molecule("LIG", own, np.zeros((1, 3)), {}, {}, {})) for name, own in atoms.items()]
    description = Description.of(Relative, {"ligands": tables, "output": "unused"})
    ligands = read_ligands(description.protocol.ligands, description.system, description.md, [])
    force, hybrid = nonbonded_of(ligands[0].molecules.system), Hybrid([read.ligand for read in ligands], [[0], [0]])
    force.setNonbondedMethod(force.PME)
    force.setEwaldErrorTolerance(1e-5)
    force.setUseDispersionCorrection(False)
    ligands[0].molecules.system.setDefaultPeriodicBoxVectors(*side * np.eye(3))
    molecules, placement = with_hybrid(ligands[0].molecules, [0], hybrid, ligands, [])
    live = Live(molecules, Transformation(placement, Path.along(hybrid, [(0, 1)])))
    energies = live.ladder.energies(Frame(live.context))
    assert energies[-1] - energies[0] == pytest.approx(-2.837297 * 138.935458 / (2 * side), abs=0.01)
