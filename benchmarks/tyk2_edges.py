"""The planned edges of TYK2: at each end of each leg, the hybrid against that ligand's ordinary System.

The energy and all forces must agree, once the dummies' own bonded terms are taken off.

    python -m benchmarks.tyk2_edges DATA
"""

import argparse
import copy
from pathlib import Path

from openmm_awh.building.assembly import assemble
from openmm_awh.building.complexes import built_complex
from openmm_awh.inputs.molecules import is_water
from openmm_awh.inputs.parameters.molecule import small_molecule
from openmm_awh.protocols.description import Description
from openmm_awh.protocols.relative import Relative
from openmm_awh.protocols.series.roster import Roster
from tests.protocols.relative.test_hybrid import Live, assert_end_is_plain


def check_edge(description):
    ligands = description.protocol.small_molecules(description.system)
    complex, resident = built_complex(description.system, description.md, ligands[0], (ligands[1][0],))
    water = next([atom.index for atom in each.atoms()] for each in complex.topology.residues() if is_water(each))
    for leg in description.protocol.legs(description):
        live = Live(leg.molecules, leg.coordinates[0])
        others = sorted(set(range(len(leg.molecules.positions))) - set(live.placement.atoms))
        pieces = [list(range(resident[0]))] if leg.name == "complex" else [water] * (len(others) // len(water))
        surroundings = assemble(complex.system, pieces)
        surroundings.setDefaultPeriodicBoxVectors(*leg.molecules.box)
        for index, ligand in enumerate(ligands):
            plain, molecule = copy.deepcopy(surroundings), small_molecule(*ligand)
            molecule.add_to(plain, description.md)
            own = live.placement.particles(index, range(len(molecule.positions)))
            assert_end_is_plain(live, -index, plain, others + own)
        live.assert_fast_energies_are_right(1e-3, stride=len(live.ladder.states) // 2)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path)
    folder = parser.parse_args().data / "tyk2"
    files = {"topology": folder / "protein.pdb", "ligands": folder / "ligands.sdf", "output": "unused"}
    description = Description.of(Relative, files)
    ligands = description.protocol.molecule_list(description)
    roster = Roster(ligands)
    for member in roster.plan.members:
        indices = [roster.index[key] for key in member.ligands]
        check_edge(ligands.member(indices))
        print(f"{' → '.join(ligands.names[index] for index in indices)}: both ends of both legs agree", flush=True)


if __name__ == "__main__":
    main()
