"""The octa-acid and its anionic guests in salt water: G3 → G6, and the binding of G6 with nothing said about ions.

python -m benchmarks.octa_acid FOLDER OUTPUT --time "20 ps" [--parts relative binding]

The folder holds g3 and g6, each as .prmtop and .rst7. Run it again with a longer time to extend the runs.
"""

import argparse
from pathlib import Path

from openmm_awh import binding, relative

# In kcal/mol, from the reference calculations of the SAMPL6 SAMPLing challenge
REFERENCES = {"relative": -0.46, "binding": -7.18}


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("output", type=Path)
    parser.add_argument("--time", default="20 ps")
    parser.add_argument("--equilibration", default="2 ps")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--parts", nargs="+", choices=list(REFERENCES), default=list(REFERENCES))
    given = parser.parse_args()
    settings = {"steps": given.time, "equilibration": given.equilibration, "seed": given.seed}
    settings |= {"walkers": 1, "resume": True, "progress": False}
    g3, g6 = (
        {"topology": given.folder / f"{name}.prmtop", "coordinates": given.folder / f"{name}.rst7"}
        for name in ("g3", "g6")
    )
    ligands = [files | {"name": name, "atoms": "resname GST"} for name, files in (("G3", g3), ("G6", g6))]
    for part in given.parts:
        if part == "relative":
            cycle = relative(ligands, **g3, output=given.output / part, **settings)
        else:
            cycle = binding(**g6, ligand="resname GST", output=given.output / part, **settings)
        print(f"{cycle}\n{part}: {cycle.delta_g('kcal/mol')}; the reference is {REFERENCES[part]}", flush=True)


if __name__ == "__main__":
    main()
