"""Amber's flags, CHARMM's sections and OpenMM's force fields: each is applied, or refused by name."""

import re

import numpy as np
import openmm
import pytest
from openmm import app

from openmm_awh import AWHWarning, InputError
from openmm_awh.coordinates.geometry import torsion
from openmm_awh.inputs.lennard_jones import pair_coefficients
from openmm_awh.inputs.selection import select
from openmm_awh.inputs.settings import Md
from openmm_awh.inputs.summary import energy_terms, host_context, what_will_run
from tests import formats
from tests.inputs.samples import energy, read
from tests.molecules import SYSTEMS

pytestmark = pytest.mark.filterwarnings("ignore:The water of")


def change(path, old, new):
    text, count = re.subn(old, new, path.read_text(), count=1)
    assert count
    path.write_text(text)


@pytest.fixture
def charmm(tmp_path):
    psf, coordinates, (parameters,) = formats.write(tmp_path, "charmm")
    return psf, coordinates, parameters


def test_three_formats_give_the_same_energy_and_the_same_atoms(tmp_path):
    found = []
    for program in ("amber", "gromacs", "charmm"):
        topology, coordinates, _ = formats.write(tmp_path, program, wet=True)
        molecules = read(topology, coordinates, cutoff=0.8)
        terms = energy_terms(molecules)
        found.append((terms["nonbonded"], select("water and resSeq 3 to 4 and element H", molecules, "atoms")))
    for value, atoms in found:
        assert value == pytest.approx(found[0][0], abs=0.01) and atoms == [10, 11, 13, 14]


@pytest.mark.parametrize(
    ("flag", "value", "message"),
    [
        ("POLARIZABILITY", "0.5", "induced dipoles"),
        ("LES_ID", "1", "locally enhanced"),
        ("AMOEBA_FORCEFIELD", "1", "AMOEBA force field"),
        ("NEW_TERM", "1", "not known here"),
    ],
)
def test_amber_flags_that_are_not_applied(flag, value, message, tmp_path):
    prmtop, coordinates, _ = formats.write(tmp_path, "amber")
    text = prmtop.read_text()
    prmtop.write_text(f"{text}%FLAG {flag}\n%FORMAT(5E16.8)\n{value:>16}\n")
    with pytest.raises(InputError, match=f"line {len(text.splitlines()) + 1}.* {flag}.*{message}"):
        read(prmtop, coordinates)


def test_the_12_6_4_term_of_amber_is_applied(tmp_path):
    prmtop, coordinates, _ = formats.write(tmp_path, "amber", wet=True)
    plain = read(prmtop, coordinates, box="none")
    pairs = len(prmtop.read_text().split("LENNARD_JONES_ACOEF")[1].split("%FLAG")[0].split()) - 1
    with open(prmtop, "a") as file:
        file.write("%FLAG LENNARD_JONES_CCOEF\n%FORMAT(5E16.8)\n" + f"{2.0:16.8E}\n" * pairs)
    residue = np.array([atom.residue.index for atom in plain.topology.atoms()])
    i, j = np.nonzero(residue[:, None] < residue)  # within methanol and water, every pair is excluded
    distances = 10 * np.linalg.norm(plain.positions[i] - plain.positions[j], axis=1)
    added = energy(read(prmtop, coordinates, box="none")) - energy(plain)
    assert added == pytest.approx(-2 * 4.184 * np.sum(distances**-4), rel=1e-6)


def test_an_amber_extra_point_outside_water_would_be_frozen(tmp_path):
    prmtop, coordinates, _ = formats.write(tmp_path, "amber")
    change(prmtop, r"(%FLAG MASS.*\n.*\n).{16}", r"\1  0.00000000E+00")
    with pytest.raises(InputError, match="atom 0 .* extra point"):
        read(prmtop, coordinates)


def test_water_without_a_third_bond_is_flexible_in_amber_and_that_is_said(tmp_path):
    with pytest.warns(AWHWarning, match="The water of methanol.prmtop is not rigid"):
        molecules = read(*formats.write(tmp_path, "amber", wet=True)[:2], cutoff=0.8, constraints="none")
    assert molecules.system.getNumConstraints() == 0


def test_amber_keeps_the_numbers_and_chains_of_its_pdb_file(tmp_path):
    prmtop, coordinates, _ = formats.write(tmp_path, "amber")
    flags = {"NUMBER": ("20I4", "  52"), "CHAINID": ("20a4", "B   "), "ICODE": ("20a4", "A   ")}
    with open(prmtop, "a") as file:
        file.writelines(f"%FLAG RESIDUE_{flag}\n%FORMAT({form})\n{cell}\n" for flag, (form, cell) in flags.items())
    assert select("chain B and resSeq 52A", read(prmtop, coordinates), "atoms") == list(range(6))


@pytest.mark.parametrize("name", ["DX", "OM", "LP9"])
def test_a_psf_atom_keeps_its_bonds_whatever_its_name(name, charmm):
    before = energy(read(*charmm[:2], constraints="none"))
    change(charmm[0], r"(MOH +)O ", rf"\1{name} ")
    molecules = read(*charmm[:2], constraints="none")
    assert energy(molecules) == before and len(select(f"segname SYS and name {name}", molecules, "atoms")) == 1


@pytest.mark.parametrize("multiplicity", [0, 2])
def test_a_charmm_improper_with_a_multiplicity_is_a_cosine(multiplicity, charmm):
    before = read(*charmm[:2])
    types = [line.split()[5] for line in charmm[0].read_text().split("!NATOM")[1].splitlines()[1:5]]
    change(charmm[0], r"0 !NIMPHI.*\n", "1 !NIMPHI\n 1 2 3 4\n")
    change(charmm[2], "NONBONDED", f"IMPROPER\n{' '.join(types)} 1.5 {multiplicity} 0\nNONBONDED")
    angle = torsion(*np.diff(before.positions[:4], axis=0))
    expected = 1.5 * 4.184 * (1 + np.cos(2 * angle) if multiplicity else angle**2)
    assert energy(read(*charmm[:2])) - energy(before) == pytest.approx(expected, rel=1e-5)


def test_a_psf_water_without_an_angle_is_held_by_its_third_bond(tmp_path):
    psf, coordinates, (parameters,) = formats.write(tmp_path, "charmm", wet=True)
    count = int(re.search(r"(\d+) !NBOND", psf.read_text())[1])
    change(psf, r"\d+ !NBOND.*\n", f"{count + 1} !NBOND\n 8 9\n")
    change(psf, r"(?s)\d+ !NTHETA.*?\n\n", "0 !NTHETA\n\n\n")
    change(parameters, "BONDS", "BONDS\nWH WH 0 1.5139")
    system = read(psf, coordinates, cutoff=0.8).system
    i, j, length = system.getConstraintParameters(system.getNumConstraints() - 1)
    assert (i, j, length._value) == (7, 8, pytest.approx(0.15139))


def test_a_colinear_lone_pair_of_a_psf(charmm):
    psf, coordinates, parameters = charmm
    before = read(psf, coordinates).positions
    change(psf, r"(?s) 6 !NATOM(.*?)\n\n", r" 7 !NATOM\1\n 7 SYS 1 MOH X1 LPH 0.0 0.0 -1\n\n")
    change(psf, r"0 +0 !NUMLP NUMLPH\n", "1 3 !NUMLP NUMLPH\n 2 1 F 1.64 0.0 0.0\n 7 2 3\n")
    change(parameters, "BONDS", "MASS -1 LPH 0.0 X\nBONDS")
    change(parameters, "END", "LPH 0 0 0\nEND")
    x = np.vstack([before, [0, 0, 0]])
    lines = [f"{value:12.7f}" + "\n" * (i % 6 == 5) for i, value in enumerate(10 * x.ravel())]
    coordinates.write_text("title\n    7\n" + "".join(lines) + "\n")
    molecules = read(psf, coordinates)
    state = host_context(molecules.system, molecules.positions).getState(positions=True)
    expected = x[1] + 0.164 * (x[1] - x[2]) / np.linalg.norm(x[1] - x[2])
    np.testing.assert_allclose(state.getPositions(asNumpy=True)._value[6], expected, atol=1e-7)


@pytest.mark.parametrize(
    ("file", "old", "new", "message"),
    [
        (0, r"0 !NNB\s*\n", "1 !NNB\n 6\n", r"line \d+: the section !NNB holds explicit exclusions"),
        (0, "PSF", "PSF DRUDE", "Drude"),
        (0, r"(12\.0\d+)", r"\1 1", "marked as fixed"),
        (2, "nbxmod", "eps 4 nbxmod", "dielectric constant of 4"),
        (2, "END", "HBOND CUTHB 0.5\nO O -4 2.75\nEND", "explicit hydrogen bonds"),
    ],
)
def test_charmm_sections_that_are_not_applied(file, old, new, message, charmm):
    change(charmm[file], old, new)
    with pytest.raises(InputError, match=message):
        read(*charmm[:2])


@pytest.mark.parametrize(
    "listing",
    [
        "toppar/first.str\n../{folder}/toppar/methanol.prm\n",
        "* CHARMM's own\n*\nstream toppar/first.str\nopen read card unit 20 name toppar/methanol.prm\n"
        "read para card unit 20 flex\nreturn\n",
    ],
)
def test_toppar_lists_are_read_and_nbfix_holds_in_any_order(listing, charmm, tmp_path):
    (tmp_path / "toppar").mkdir()
    charmm[2].write_text(charmm[2].read_text() + "return\n")
    charmm[2].rename(tmp_path / "toppar" / "methanol.prm")
    pair = "set app append\nread para card flex @app\n* title\n*\nNBFIX\nHO C -0.3 3.4 ! Å\nEND\n"
    (tmp_path / "toppar" / "first.str").write_bytes(pair.encode("latin-1"))
    (tmp_path / "toppar.str").write_text(listing.format(folder=tmp_path.name))
    molecules = read(*charmm[:2])
    assert pair_coefficients(molecules.system)[0][0, 2] == pytest.approx(0.3 * 4.184 * 0.34**12)
    change(tmp_path / "toppar.str", "^", "cons harm force 1\n")
    with pytest.raises(InputError, match="toppar.str, line 1: the command cons"):
        read(*charmm[:2])


def test_the_dispersion_correction_follows_the_force_field(tmp_path):
    psf, coordinates, (parameters,) = formats.write(tmp_path, "charmm", wet=True)

    def said(**settings):
        return what_will_run(read(psf, coordinates, cutoff=0.8, **settings), Md())["dispersion correction"]

    assert said().startswith("on (guessed") and said(dispersion_correction=False) == said(force_switch=0.6) == "off"
    change(parameters, "0.833333", "1.0")
    with pytest.warns(AWHWarning, match="force_switch"):
        assert said().startswith("off (guessed")


def test_opls_files_mix_geometrically(tmp_path):
    text = (SYSTEMS / "methanol.xml").read_text().replace("0.833333", "0.5").replace("MOH-", "opls_")
    (tmp_path / "opls.xml").write_text(text)
    with pytest.warns(AWHWarning, match="geometric"):
        molecules = read(SYSTEMS / "methanol.pdb", forcefield=tmp_path / "opls.xml")
    a = pair_coefficients(molecules.system)[0]
    assert a[0, 1] == pytest.approx((a[0, 0] * a[1, 1]) ** 0.5) and a[0, 0] != a[1, 1] > 0


@pytest.mark.parametrize(("forcefield", "model"), [("swm4ndp.xml", "Drude"), ("iamoeba.xml", "AMOEBA")])
def test_polarizable_force_fields_are_refused(forcefield, model):
    with pytest.raises(InputError, match=model):
        read(SYSTEMS / "methanol.pdb", forcefield=forcefield)


@pytest.mark.parametrize(
    "setting",
    [{"hydrogen_mass": 3}, {"cutoff": 1.2}, {"nonbonded_method": "pme"}, {"constraints": "allbonds"}],
    ids=str,
)
def test_a_setting_that_a_serialized_system_would_ignore_is_refused(setting, tmp_path):
    pdb = SYSTEMS / "methanol.pdb"
    system = app.ForceField(str(SYSTEMS / "methanol.xml")).createSystem(
        app.PDBFile(str(pdb)).topology, constraints=app.HBonds
    )
    (tmp_path / "system.xml").write_text(openmm.XmlSerializer.serialize(system))
    assert read(pdb, system=tmp_path / "system.xml", constraints="hbonds").system.getNumConstraints() == 4
    with pytest.raises(InputError, match=f"{next(iter(setting))} in .* would be ignored"):
        read(pdb, system=tmp_path / "system.xml", **setting)
