"""The planned edges of TYK2: at each end, the hybrid against that ligand's ordinary System.

The energy and all forces must agree, once the dummies' own bonded terms are taken off. Every edge is checked in water,
with the map that its poses give. The first few are also checked in both legs as a job builds them, which takes minutes.

    python -m benchmarks.tyk2_edges DATA --in-complex 3
"""

import argparse
import copy
from pathlib import Path

from openmm import app

from openmm_awh.building.assembly import assemble
from openmm_awh.building.complexes import built_complex
from openmm_awh.building.solvation import solvate
from openmm_awh.building.water import beside_water
from openmm_awh.building.water_models import water_molecule
from openmm_awh.inputs.molecules import is_water
from openmm_awh.inputs.parameters.molecule import small_molecule
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.relative import Relative
from openmm_awh.protocols.relative.legs import Pair
from openmm_awh.protocols.relative.ligands import extracted, read_ligands
from openmm_awh.protocols.series.roster import Roster
from tests.protocols.relative.test_hybrid import Live, assert_end_is_plain


def check_ends(leg, surroundings, description):
    live = Live(leg.molecules, leg.coordinates[0])
    others = sorted(set(range(len(leg.molecules.positions))) - set(live.placement.atoms))
    surroundings.setDefaultPeriodicBoxVectors(*leg.molecules.box)
    for index, ligand in enumerate(description.protocol.small_molecules(description.system)):
        plain, molecule = copy.deepcopy(surroundings), small_molecule(*ligand)
        molecule.add_to(plain, description.md)
        own = live.placement.particles(index, range(len(molecule.positions)))
        assert_end_is_plain(live, -index, plain, others + own)
    live.assert_fast_energies_are_right(1e-3, stride=len(live.ladder.states) // 2)


def plain_water(leg, md):
    modeller = app.Modeller(leg.molecules.topology, leg.molecules.positions)
    modeller.delete([residue for residue in modeller.topology.residues() if not is_water(residue)])
    return app.ForceField("amber14/tip3p.xml").createSystem(
        modeller.topology, app.PME, md.cutoff, app.HBonds, switchDistance=md.switch
    )


def check_in_water(description):
    md, ligands = description.md, read_ligands(description.protocol.ligands, description.system, description.md, [])
    pair, atoms = Pair(ligands, description.protocol, "binding", is_posed=True), list(range(len(ligands[0].ligand)))
    both = beside_water(extracted(ligands[0].molecules, atoms), water_molecule("tip3p", ()), md)
    wet = solvate(
        both, atoms, list(range(len(atoms), len(both.positions))), md.cutoff, least_side=pair.side_of_box(md.cutoff)
    )
    leg = pair.leg("solvent", wet, atoms, False, [])
    check_ends(leg, plain_water(leg, md), description)


def check_as_built(description):
    first, second = description.protocol.small_molecules(description.system)
    complex, resident = built_complex(description.system, description.md, first, (second[0],))
    bound, free = description.protocol.legs(description)
    check_ends(bound, assemble(complex.system, [list(range(resident[0]))]), description)
    check_ends(free, plain_water(free, description.md), description)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    parser.add_argument("--in-complex", type=int, default=3, help="the number of edges")
    given = parser.parse_args()
    files = {"topology": given.data / "tyk2/protein.pdb", "ligands": given.data / "tyk2/ligands.sdf"}
    description = Description.of(Relative, files | {"output": "unused"})
    ligands = description.protocol.molecule_list(description)
    roster = Roster(ligands)
    for number, member in enumerate(roster.plan.members):
        indices, in_complex = [roster.index[key] for key in member.ligands], number < given.in_complex
        (check_as_built if in_complex else check_in_water)(ligands.member(indices))
        where = "the complex and in water" if in_complex else "water"
        print(f"{' → '.join(ligands.names[index] for index in indices)}: both ends agree in {where}", flush=True)


if __name__ == "__main__":
    main()
