"""GROMACS's AWH on two torsions of a molecule in vacuum."""

import tempfile
from pathlib import Path

import numpy as np

from .gromacs import dynamics_options, run_awh
from .profiles import profile_from_grid

BOX_ANGSTROM = 60

# GROMACS has no vacuum mode. A cutoff longer than the molecule, in a box too large for images, gives its forces.
VACUUM = {
    "coulombtype": "cut-off",
    "rcoulomb": 2.0,
    "rvdw": 2.0,
    "rlist": 2.5,
    "verlet-buffer-tolerance": -1,
    "nstlist": 100,
}


def write_inputs(folder, prmtop, inpcrd, torsions):
    import parmed  # here, so that the other peers run without it

    structure = parmed.load_file(str(prmtop), xyz=str(inpcrd))
    structure.box = [BOX_ANGSTROM] * 3 + [90] * 3
    structure.coordinates += BOX_ANGSTROM / 2
    structure.save(str(folder / "topol.top"))
    structure.save(str(folder / "start.gro"))
    groups = {"System": range(len(structure.atoms))} | {f"atom{a}": [a] for a in np.unique(torsions)}
    lines = [f"[ {name} ]\n{' '.join(str(a + 1) for a in atoms)}\n" for name, atoms in groups.items()]
    (folder / "index.ndx").write_text("".join(lines))


def awh_options(torsions, seed):
    atoms = np.unique(torsions).tolist()
    options = {"pull": "yes", "pull-ngroups": len(atoms), "pull-ncoords": len(torsions)}
    options |= {"pull-nstxout": 0, "pull-nstfout": 0}
    options |= {f"pull-group{n}-name": f"atom{atom}" for n, atom in enumerate(atoms, start=1)}
    options |= {"awh": "yes", "awh-seed": seed, "awh1-ndim": len(torsions)}
    options |= {"awh1-target": "cutoff", "awh1-target-cutoff": 35, "awh1-error-init": 10}
    for n, torsion in enumerate(torsions, start=1):
        a, b, c, d = (atoms.index(atom) + 1 for atom in torsion)
        options |= {
            f"pull-coord{n}-type": "external-potential",
            f"pull-coord{n}-potential-provider": "awh",
            f"pull-coord{n}-geometry": "dihedral",
            f"pull-coord{n}-groups": f"{a} {b} {b} {c} {c} {d}",
            f"awh1-dim{n}-coord-index": n,
            f"awh1-dim{n}-start": -180,
            f"awh1-dim{n}-end": 180,
            f"awh1-dim{n}-force-constant": 290,
            f"awh1-dim{n}-diffusion": 0.05,
        }
    return options


def surface_from_table(table, edges):
    axes = [np.radians(np.unique(column)) for column in table[:, :2].T]
    pmf, _, visits, _, target = (column.reshape(len(axes[0]), -1) for column in table[:, 2:7].T)
    pmf = np.where(target > 0, pmf, pmf.max())  # GROMACS prints 0 where it has no target
    # Each value is already an average over a cell of 5.3 degrees, which is about half a bin.
    surface = profile_from_grid(pmf, axes, edges, periodic=True, subdivisions=2)
    visited_points = np.radians(table[visits.ravel() > 0, :2])
    visited, _ = np.histogramdd(np.clip(visited_points, -np.pi, np.pi), edges)
    return np.where(visited > 0, surface, np.nan)


def surface_and_visits(table, edges, steps):
    """The visits are in samples, of which GROMACS takes one every ten steps."""
    places = np.clip(np.radians(table[:, :2]), -np.pi, np.pi)
    totals, points = (np.histogramdd(places, edges, weights=weights)[0] for weights in (table[:, 4], None))
    return surface_from_table(table, edges), totals / points * (steps / 10 / np.sum(totals / points))


def run_torsion_awh(prmtop, inpcrd, torsions, temperature, seed, marks, estimate):
    options = dynamics_options(temperature, seed) | VACUUM | awh_options(torsions, seed)
    with tempfile.TemporaryDirectory() as name:
        write_inputs(Path(name), prmtop, inpcrd, torsions)
        return run_awh(Path(name), "start.gro", options, marks, estimate)
