"""Relative binding on a model whose answer is one integral, in vacuum or in water, with or without a change of charge.

python -m benchmarks.relative_site OUTPUT --charge -1 --sides 1.7 2.2 --time "150 ps"

The host is one atom that water does not feel. A listed pair gives it a deep well for the ligand's middle atom alone.
Water therefore does the same to the bound ligand as to the free one, and cancels.
"""

import argparse
from pathlib import Path
from unittest import mock

import numpy as np
from openmm import Vec3, app, unit
from scipy.integrate import quad

from openmm_awh import relative
from openmm_awh.inputs.lennard_jones import add_tabulated

from .models import KT, TEMPERATURE

SIGMA, DEPTHS, CUTOFF, SWITCH = 0.3, {"A": 40.0, "B": 45.0}, 0.6, 0.54  # nm and kJ/mol
POSITIONS = np.array([[0.06, 0.13, 0], [0, 0, 0], [0.1, -0.07, -0.09], [0.1, -0.22, -0.09]])  # B has the last
_FORCE_FIELD = f"""[ defaults ]
1 2 yes 0.5 0.8333
[ atomtypes ]
HO 18 40.0 0 A 0.01 1e-8
C 6 15.0 0 A 0.35 0.4
A 6 15.0 0 A 0.35 0.5
B 6 15.0 0 A 0.37 0.5
OW 8 15.9994 0 A 0.315075 0.635968
HW 1 1.008 0 A 0 0
[ nonbond_params ]
HO A 1 {SIGMA} {DEPTHS["A"]}
HO B 1 {SIGMA} {DEPTHS["B"]}
[ bondtypes ]
C A 1 0.15 100000
C B 1 0.153 100000
C C 1 0.15 100000
[ moleculetype ]
HST 3
[ atoms ]
1 HO 1 HST AR 1 0
[ moleculetype ]
SOL 2
[ atoms ]
1 OW 1 SOL OW 1 -0.834
2 HW 1 SOL HW1 1 0.417
3 HW 1 SOL HW2 1 0.417
[ settles ]
1 1 0.09572 0.15139
[ exclusions ]
1 2 3
2 1 3
3 1 2
[ moleculetype ]
LIG 3
[ atoms ]
"""
_LIGANDS = {
    "A": "1 C 1 LIG C1 1 0.1\n2 A 1 LIG C2 1 -0.1\n3 C 1 LIG C3 1 0\n"
    "[ bonds ]\n1 2 1\n2 3 1\n[ angles ]\n1 2 3 1 110 400\n",
    "B": "1 C 1 LIG C1 1 0\n2 B 1 LIG C2 1 {charge}\n3 C 1 LIG C3 1 0.1\n4 C 1 LIG C4 1 -0.1\n"
    "[ bonds ]\n1 2 1\n2 3 1\n3 4 1\n[ pairs ]\n1 4 1\n[ angles ]\n1 2 3 1 114 400\n2 3 4 1 112 400\n"
    "[ dihedrals ]\n1 2 3 4 1 0 5 3\n",
}


def exact(is_switched):
    """In kT. The wells are so deep that where the bound region ends does not matter."""

    def shell(r, depth):
        x = np.clip((r - SWITCH) / (CUTOFF - SWITCH), 0, 1) * is_switched
        energy = 4 * depth * ((SIGMA / r) ** 12 - (SIGMA / r) ** 6) * (1 + x**3 * (-10 + x * (15 - 6 * x)))
        return r**2 * np.exp(-energy / KT)

    first, second = (quad(shell, 0.2, CUTOFF, (depth,), points=[0.337])[0] for depth in DEPTHS.values())
    return -np.log(second / first)


def write(folder, charge=0, side=None):
    """The keywords of `relative`. Without a side there is no water."""
    folder.mkdir(parents=True, exist_ok=True)

    def files(name, ligand, molecules, positions):
        text = f"{_FORCE_FIELD}{_LIGANDS[ligand].format(charge=charge)}[ system ]\n{name}\n[ molecules ]\n{molecules}"
        (folder / f"{name}.top").write_text(text)
        rows = [
            "".join(f"{x:12.7f}" for x in row)
            for row in np.array_split(10 * np.ravel(positions), range(6, np.size(positions), 6))
        ]
        (folder / f"{name}.inpcrd").write_text(f"{name}\n{len(positions):6}\n" + "\n".join(rows) + "\n")
        return {"topology": folder / f"{name}.top", "coordinates": folder / f"{name}.inpcrd"}

    ligands = [files("A", "A", "LIG 1\n", POSITIONS[:3]), files("B", "B", "LIG 1\n", POSITIONS + 5)]
    solutes = np.vstack([[-0.337, 0, 0], POSITIONS[:3]])
    if side is None:
        return {"ligands": ligands, "box": "none", **files("complex", "A", "HST 1\nLIG 1\n", solutes)}
    water = app.Modeller(app.Topology(), [])
    water.addSolvent(app.ForceField("tip3p.xml"), boxSize=Vec3(side, side, side))
    waters = np.reshape(water.positions.value_in_unit(unit.nanometer), (-1, 3, 3))
    waters = waters[np.linalg.norm(waters[:, :1] - solutes[1:], axis=2).min(axis=1) > 0.27]
    complex = files("complex", "A", f"HST 1\nLIG 1\nSOL {len(waters)}\n", np.vstack([solutes, *waters]))
    return {"ligands": ligands, "box": side, "cutoff": CUTOFF, **complex}


def written_out(system, types, a, b):
    """The same energy as a formula. The CPU platform takes five times as long to look it up in tables."""
    # Water's hydrogens pass through the host, where 0 / r¹² is NaN in single precision.
    force = add_tabulated(system, types, a, b, "select(a, a / r^12 - b / r^6, 0)")
    energy = force.getEnergyFunction()
    for name, table in (("repulsion", a), ("attraction", b)):
        rows = [" + ".join(f"delta(type2 - {j}) * {x!r}" for j, x in enumerate(row) if x) for row in table.tolist()]
        formula = " + ".join(f"delta(type1 - {i}) * ({row})" for i, row in enumerate(rows) if row)
        energy = energy.replace(f"{name}(type1, type2)", formula or "0")
    force.setEnergyFunction(energy)


@mock.patch("openmm_awh.inputs.gromacs.top_file.add_tabulated", written_out)
def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("output", type=Path)
    parser.add_argument("--charge", type=int, default=0)
    parser.add_argument("--sides", type=float, nargs="+", default=[None])
    parser.add_argument("--time", default="150 ps")
    parser.add_argument("--seed", type=int, default=1)
    given = parser.parse_args()
    settings = {"steps": given.time, "temperature": TEMPERATURE, "equilibration": "4 ps"}
    settings |= {"walkers": 1, "resume": True, "progress": False}
    for number, side in enumerate(given.sides):
        folder = given.output / f"charge {given.charge}, side {side}"
        cycle = relative(
            **write(folder, given.charge, side), output=folder / "run", seed=given.seed + number, **settings
        )
        legs = "; ".join(f"{name} {leg.delta_g()}, {leg.round_trips:g} round trips" for name, leg in cycle.legs.items())
        print(f"{folder.name}: {cycle.delta_g()}; exactly {exact(side is not None):.3f}. {legs}", flush=True)


if __name__ == "__main__":
    main()
