"""GROMACS's table of interactions: for each directive and function type, its parameters and its energy."""

import math
from dataclasses import dataclass

DISTANCE_RESTRAINT_CONSTANT = 1000.0  # kJ/mol/nm², the default of disre-fc
IN_DEGREES = ("theta0", "width")


@dataclass(frozen=True)
class Form:
    name: str
    parameters: str
    energy: str = ""  # empty where OpenMM has a force of its own
    is_chemical_bond: bool = False  # it makes exclusions, and can become a constraint

    @property
    def names(self) -> list[str]:
        return self.parameters.split()


_TURN = f"turn = abs(offset - {2 * math.pi!r} * floor(offset / {2 * math.pi!r} + 0.5)); offset = theta - theta0"
_WELL = "(0.5 * min(0, r - low)^2 + 0.5 * (min(max(r, up1), up2) - up1)^2 + (up2 - up1) * max(0, r - up2))"
_BETWEEN = "k * (1 - cos(n * (pointangle(x2, y2, z2, x1, y1, z1, {}) - theta0)))"
# The flat bottom is a sphere (g = 1), a cylinder (2, and 6 to 8) or a layer (3 to 5). A negative radius inverts it.
_FLAT = (
    "0.5 * k * select(step(radius), max(0, d - radius), max(0, -radius - d))^2;"
    "d = sqrt(along_x * dx^2 + along_y * dy^2 + along_z * dz^2 + 1e-20)"
)
FLAT_BOTTOM_AXES = {1: "xyz", 2: "xy", 3: "x", 4: "y", 5: "z", 6: "yz", 7: "xz", 8: "xy"}

BOND = Form("bonds", "r0 k", is_chemical_bond=True)
UREY_BRADLEY = Form("Urey-Bradley", "r0 k")
ANGLE = Form("angles", "theta0 k")
PERIODIC = Form("torsions", "theta0 k n")
RYCKAERT_BELLEMANS = Form("Ryckaert-Bellemans torsions", "c0 c1 c2 c3 c4 c5")
CMAP = Form("CMAP", "")
EXTRA_PAIR = Form("further 1-4 pairs", "q a b", "138.93545764438198 * q / r + a / r^12 - b / r^6")
FLAT_BOTTOM = Form("flat-bottomed position restraints", "along_x along_y along_z radius k", _FLAT)

FORMS = {
    ("bonds", 1): BOND,
    ("bonds", 2): Form("bonds", "r0 k", "0.25*k*(r^2-r0^2)^2", True),
    ("bonds", 3): Form("bonds", "r0 depth beta", "depth * (1 - exp(-beta * (r - r0)))^2", True),
    ("bonds", 4): Form("bonds", "r0 k cubic", "k * (r - r0)^2 * (1 + cubic * (r - r0))", True),
    ("bonds", 5): Form("connections", "", is_chemical_bond=True),
    ("bonds", 6): Form("distance restraints", "r0 k", "0.5 * k * (r - r0)^2"),
    ("bonds", 7): Form("bonds", "r0 k", "-0.5 * k * r0^2 * log(1 - (r / r0)^2)", True),
    ("bonds", 10): Form("distance restraints", "low up1 up2 k", f"k * {_WELL}"),
    ("pairs", 1): Form("pairs", "v w"),
    ("pairs", 2): Form("pairs", "fudge q1 q2 v w"),
    ("angles", 1): ANGLE,
    ("angles", 2): Form("angles", "theta0 k", "0.5*k*(cos(theta)-cos(theta0))^2"),
    ("angles", 3): Form("angles", "r1 r2 k", "k * (distance(p1, p2) - r1) * (distance(p3, p2) - r2)"),
    ("angles", 4): Form(
        "angles", "r1 r2 r3 k", "k * (distance(p1, p3) - r3) * (distance(p1, p2) - r1 + distance(p3, p2) - r2)"
    ),
    ("angles", 5): Form("angles", "theta0 k r13 k13"),
    ("angles", 6): Form(
        "angles", "theta0 c0 c1 c2 c3 c4", "c0 + d * (c1 + d * (c2 + d * (c3 + d * c4))); d = theta - theta0"
    ),
    ("angles", 10): Form("angles", "theta0 k", "0.5 * k * ((cos(theta) - cos(theta0)) / sin(theta))^2"),
    ("dihedrals", 1): PERIODIC,
    ("dihedrals", 2): Form("impropers", "theta0 k", f"0.5 * k * turn^2; {_TURN}"),
    ("dihedrals", 3): RYCKAERT_BELLEMANS,
    ("dihedrals", 4): PERIODIC,
    ("dihedrals", 5): Form("Fourier torsions", "f1 f2 f3 f4"),
    ("dihedrals", 9): PERIODIC,
    ("cmap", 1): CMAP,
    ("constraints", 1): Form("constraints", "r0", is_chemical_bond=True),
    ("constraints", 2): Form("constraints", "r0"),
    ("settles", 1): Form("constraints", "oh hh"),
    ("virtual_sites1", 1): Form("sites", ""),
    ("virtual_sites2", 1): Form("sites", "a"),
    ("virtual_sites2", 2): Form("sites", "d"),
    ("virtual_sites3", 1): Form("sites", "a b"),
    ("virtual_sites3", 2): Form("sites", "a d"),
    ("virtual_sites3", 3): Form("sites", "theta0 d"),
    ("virtual_sites3", 4): Form("sites", "a b c"),
    ("virtual_sites4", 2): Form("sites", "a b c"),
    ("position_restraints", 1): Form("position restraints", "kx ky kz", "0.5 * (kx * dx^2 + ky * dy^2 + kz * dz^2)"),
    ("position_restraints", 2): Form(FLAT_BOTTOM.name, "g radius k"),
    ("distance_restraints", 1): Form(
        "distance restraints", "label averaging low up1 up2 factor", f"{DISTANCE_RESTRAINT_CONSTANT} * factor * {_WELL}"
    ),
    ("dihedral_restraints", 1): Form(
        "dihedral restraints", "theta0 width k", f"0.5 * k * max(0, turn - width)^2; {_TURN}"
    ),
    ("angle_restraints", 1): Form(
        "angle restraints", "theta0 k n", _BETWEEN.format("x1 + x4 - x3, y1 + y4 - y3, z1 + z4 - z3")
    ),
    ("angle_restraints_z", 1): Form("angle restraints", "theta0 k n", _BETWEEN.format("x1, y1, z1 + 0.1")),
}

UNSUPPORTED = {
    ("bonds", 8): "a tabulated bond",
    ("bonds", 9): "a tabulated bond",
    ("angles", 8): "a tabulated angle",
    ("angles", 9): "a linear angle",
    ("dihedrals", 8): "a tabulated dihedral",
    ("dihedrals", 10): "a restricted dihedral",
    ("dihedrals", 11): "a combined bending and torsion",
}
