"""GROMACS topologies, against the formulas of its manual and against GROMACS itself."""

import shutil

import numpy as np
import pytest

from benchmarks import input_energies
from openmm_awh import AWHWarning, InputError
from openmm_awh.coordinates import geometry
from openmm_awh.inputs.summary import energy_terms, host_context
from tests.inputs.samples import POSITIONS, energy, lennard_jones, read, write_chain, write_gro
from tests.molecules import energy_and_forces

pytestmark = pytest.mark.filterwarnings("ignore:The box is")
X = POSITIONS
COULOMB = 138.935458
R12, R14, R15, R23, R13 = (np.linalg.norm(X[i - 1] - X[j - 1]) for i, j in ((1, 2), (1, 4), (1, 5), (2, 3), (1, 3)))
THETA = geometry.angle(X[0] - X[1], X[2] - X[1])
PHI = geometry.torsion(*np.diff(X[:4], axis=0))
BETWEEN, TILT = (geometry.angle(X[1] - X[0], other) for other in (X[4] - X[3], np.array([0, 0, 1.0])))
ANGLE = np.radians(100)
CHARGES_14 = 0.8 * COULOMB * 0.3 * -0.5 / R14
TERMS = {
    "[ bonds ]\n1 2 1 0.14 2e5": 1e5 * (R12 - 0.14) ** 2,
    "[ bonds ]\n1 2 2 0.14 7e6": 7e6 / 4 * (R12**2 - 0.14**2) ** 2,
    "[ bonds ]\n1 2 3 0.14 400 20": 400 * (1 - np.exp(-20 * (R12 - 0.14))) ** 2,
    "[ bonds ]\n1 2 4 0.14 1e5 -20": 1e5 * (R12 - 0.14) ** 2 * (1 - 20 * (R12 - 0.14)),
    "[ bonds ]\n1 5 6 0.3 500": 250 * (R15 - 0.3) ** 2,
    "[ bonds ]\n1 2 7 0.3 900": -450 * 0.09 * np.log(1 - R12**2 / 0.09),
    "[ bonds ]\n1 5 10 0.1 0.2 0.3 800": 400 * 0.1 * (2 * R15 - 0.5),
    "[ bonds ]\n1 5 10 0.7 0.8 0.9 800": 400 * (R15 - 0.7) ** 2,
    "[ pairs ]\n1 4 1": CHARGES_14 + 0.5 * lennard_jones(0.32, 0.24**0.5, R14),
    "[ pairs ]\n1 4 1 0.35 0.9\n1 4 1 0.35 0.9": 2 * (CHARGES_14 + lennard_jones(0.35, 0.9, R14)),
    "[ pairs ]\n1 5 1 0.4 0.2": 0.8 * COULOMB * 0.03 / R15 + lennard_jones(0.4, 0.2, R15),
    "[ pairs ]\n1 4 2 0.5 1 0.2 0.3 0.4": 0.1 * COULOMB / R14 + lennard_jones(0.3, 0.4, R14),
    "[ exclusions ]\n1 5": -COULOMB * 0.03 / R15 - lennard_jones(0.3, 0.4, R15),
    "[ angles ]\n1 2 3 1 100 400": 200 * (THETA - ANGLE) ** 2,
    "[ angles ]\n1 2 3 2 100 400": 200 * (np.cos(THETA) - np.cos(ANGLE)) ** 2,
    "[ angles ]\n1 2 3 3 0.1 0.12 9000": 9000 * (R12 - 0.1) * (R23 - 0.12),
    "[ angles ]\n1 2 3 4 0.1 0.12 0.2 900": 900 * (R13 - 0.2) * (R12 + R23 - 0.22),
    "[ angles ]\n1 2 3 5 100 400 0.22 3e4": 200 * (THETA - ANGLE) ** 2 + 1.5e4 * (R13 - 0.22) ** 2,
    "[ angles ]\n1 2 3 6 100 1 2 30 40 50": np.polyval([50, 40, 30, 2, 1], THETA - ANGLE),
    "[ angles ]\n1 2 3 10 100 400": 200 * (np.cos(THETA) - np.cos(ANGLE)) ** 2 / np.sin(THETA) ** 2,
    "[ dihedrals ]\n1 2 3 4 1 100 5 2": 5 * (1 + np.cos(2 * PHI - ANGLE)),
    "[ dihedrals ]\n1 2 3 4 2 -170 50": 25 * (PHI - np.radians(190)) ** 2,
    "[ dihedrals ]\n1 2 3 4 3 1 2 3 4 5 6": np.polyval([6, 5, 4, 3, 2, 1], -np.cos(PHI)),
    "[ dihedrals ]\n1 2 3 4 4 100 5 3": 5 * (1 + np.cos(3 * PHI - ANGLE)),
    "[ dihedrals ]\n1 2 3 4 5 1 2 3 4": sum(n / 2 * (1 - (-1) ** n * np.cos(n * PHI)) for n in (1, 2, 3, 4)),
    "[ dihedral_restraints ]\n1 2 3 4 1 -120 10 90": 45 * (PHI - np.radians(230)) ** 2,
    "[ distance_restraints ]\n1 5 1 0 1 0.1 0.4 0.9 2": 1000 * (R15 - 0.4) ** 2,
    "[ angle_restraints ]\n1 2 4 5 1 100 30 2": 30 * (1 - np.cos(2 * (BETWEEN - ANGLE))),
    "[ angle_restraints_z ]\n1 2 1 100 30 1": 30 * (1 - np.cos(TILT - ANGLE)),
}
NORMAL = np.cross(0.9 * (X[2] - X[0]) - (X[1] - X[0]), 1.1 * (X[3] - X[0]) - (X[1] - X[0]))


def unit(vector):
    return vector / np.linalg.norm(vector)


ALONG = unit(X[1] - X[0])
ACROSS = unit((X[2] - X[1]) - (X[2] - X[1]) @ ALONG * ALONG)
SITES = {
    "[ virtual_sites1 ]\n6 2 1": X[1],
    "[ virtual_sites2 ]\n6 1 2 1 0.3": 0.7 * X[0] + 0.3 * X[1],
    "[ virtual_sites2 ]\n6 1 2 2 -0.164": X[0] - 0.164 * ALONG,
    "[ virtual_sites3 ]\n6 1 2 3 1 0.2 0.3": 0.5 * X[0] + 0.2 * X[1] + 0.3 * X[2],
    "[ virtual_sites3 ]\n6 1 2 3 2 0.3 -0.1": X[0] - 0.1 * unit(0.7 * X[1] + 0.3 * X[2] - X[0]),
    "[ virtual_sites3 ]\n6 1 2 3 3 100 0.1": X[0] + 0.1 * (np.cos(ANGLE) * ALONG + np.sin(ANGLE) * ACROSS),
    "[ dummies3 ]\n6 1 2 3 4 0.2 0 5": X[0] + 0.2 * (X[1] - X[0]) + 5 * np.cross(X[1] - X[0], X[2] - X[0]),
    "[ virtual_sites4 ]\n6 1 2 3 4 2 0.9 1.1 0.1": X[0] + 0.1 * unit(NORMAL),
    "[ virtual_sitesn ]\n6 1 1 2 4 5": X[[0, 1, 3, 4]].mean(axis=0),
    "[ virtual_sitesn ]\n6 3 1 1 2 3": (X[0] + 3 * X[1]) / 4,
}


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    return energy(read(*write_chain(tmp_path_factory.mktemp("plain"))))


def test_without_pairs_only_the_ends_of_a_chain_feel_each_other(plain):
    assert plain == pytest.approx(COULOMB * 0.03 / R15 + lennard_jones(0.3, 0.4, R15))


@pytest.mark.filterwarnings("ignore:In topol.top")
@pytest.mark.parametrize("term", TERMS)
def test_each_interaction_has_the_energy_of_the_manual(term, plain, tmp_path):
    assert energy(read(*write_chain(tmp_path, terms=term))) - plain == pytest.approx(TERMS[term], rel=1e-6)


@pytest.mark.parametrize("site", SITES)
def test_each_virtual_site_is_where_the_manual_puts_it(site, tmp_path):
    molecules = read(*write_chain(tmp_path, atoms="6 V 8 GLY C6 1 0", terms=site, positions=[*X, [0, 0, 0]]))
    state = host_context(molecules.system, molecules.positions).getState(positions=True)
    np.testing.assert_allclose(state.getPositions(asNumpy=True)._value[5], SITES[site], atol=1e-9)


@pytest.mark.parametrize("box", ["0 0 0", "3 3 2.2 0 0 0 0 1.5 1.5"])
@pytest.mark.parametrize(
    ("restraint", "expected"),
    [
        ("1 1 100 200 FC", 0.5 * (100 * 0.1**2 + 200 * 0.2**2 + 700 * 0.3**2)),
        ("1 2 1 0.1 FC", 350 * (0.14**0.5 - 0.1) ** 2),
        ("1 2 8 0.1 FC", 350 * (0.05**0.5 - 0.1) ** 2),
        ("1 2 5 -0.5 FC", 350 * 0.2**2),
        ("1 2 3 0.5 FC", 0),
    ],
)
def test_position_restraints_hold_the_nearest_image(restraint, expected, box, tmp_path):
    files = write_chain(tmp_path, terms=f"#ifdef POSRES\n[ position_restraints ]\n{restraint}\n#endif", box=box)
    assert not any("restraints" in name for name in energy_terms(read(*files)))
    molecules = read(*files, defines="-DPOSRES -DFC=700")
    molecules.positions += [0.1, -0.2, 0.3] + (box != "0 0 0") * molecules.box[2]
    (found,) = (value for name, value in energy_terms(molecules).items() if "position restraints" in name)
    assert found == pytest.approx(expected, abs=1e-9)


@pytest.mark.filterwarnings("ignore:In topol.top")
def test_every_platform_gives_the_same_forces(platform, tmp_path):
    restraints = "[ position_restraints ]\n1 1 100 200 700\n2 2 8 0.1 500\n3 1 0 0 500\n4 1 9 9 9"
    terms = "\n".join([*TERMS, restraints, "[ virtual_sites2 ]\n6 1 2 2 -0.164\n[ exclusions ]\n6 1 2 3"])
    files = write_chain(tmp_path, atoms="6 V 8 GLY C6 1 0.1", terms=terms, positions=[*X, X[0]], box="3 3 3")
    molecules = read(*files, nonbonded_method="reaction_field")
    for shift in (0, [0.1, -0.2, 3.3]):  # a restraint's force must be finite at its reference too
        state = host_context(molecules.system, molecules.positions + shift).getState(positions=True)
        positions = state.getPositions(asNumpy=True)._value
        exact, found = (energy_and_forces(molecules.system, positions, name) for name in ("Reference", platform))
        assert found[0] == pytest.approx(exact[0], rel=1e-4)
        np.testing.assert_allclose(found[1][:5], exact[1][:5], rtol=1e-3, atol=0.5, equal_nan=False)


def test_intermolecular_restraints_act_across_the_box(tmp_path):
    restraint = "[ intermolecular_interactions ]\n[ bonds ]\n1 6 6 0.2 100"
    files = write_chain(tmp_path, ("M 1", "M 2"), end=restraint, positions=[*X, *X + [0, 0, 3.5]], box="3 3 3")
    assert energy_terms(read(*files))["intermolecular restraints"] == pytest.approx(50 * 0.3**2)


def test_the_dihedral_type_with_fewest_wildcards_wins_with_all_its_terms(plain, tmp_path):
    types = "[ dihedraltypes ]\nCT CT 9 0 50 1\nCT CT CT X 9 0 1 1\nCT CT CT X 9 0 2 3\nX X CT CT 9 0 70 2"
    found = energy(read(*write_chain(tmp_path, types=types, terms="[ dihedrals ]\n1 2 3 4 9"))) - plain
    assert found == pytest.approx(1 + np.cos(PHI) + 2 * (1 + np.cos(3 * PHI)))


@pytest.mark.parametrize(("rule", "sigma"), [(2, 0.32), (3, (0.3 * 0.34) ** 0.5)])
def test_mixing_rules_and_listed_pairs(rule, sigma, tmp_path):
    def of_a_and_b(**additions):
        changes = ("1 2 yes", f"1 {rule} yes"), ("5 A 8 GLY C5 1  0.1", "5 B 8 GLY C5 1 0")
        return energy(read(*write_chain(tmp_path, *changes, **additions)))

    assert of_a_and_b() == pytest.approx(lennard_jones(sigma, 0.24**0.5, R15))
    listed = of_a_and_b(types="[ nonbond_params ]\nB A 1 0.4 2", terms="[ pairs ]\n1 4 1")
    assert listed == pytest.approx(lennard_jones(0.4, 2, R15) + CHARGES_14 + lennard_jones(0.4, 1, R14))


@pytest.mark.parametrize(
    ("place", "text", "message"),
    [
        ("terms", "[ bonds ]\n1 2 8 0 1", r"line 27: \[ bonds \] of function type 8 \(a tabulated bond\)"),
        ("terms", "[ orientation_restraints ]\n1 2 1 1 1 3 6 2 1", r"line 27: \[ orientation_restraints \]"),
        ("terms", "[ pairs_nb ]\n1 5 1 0 0 0 0", "pairs_nb"),
        ("terms", "[ polarization ]\n1 2 1 0.001", "Drude"),
        ("terms", "[ angels ]", "line 26: there is no directive .* Did you mean 'angles'"),
        ("terms", "[ angles ]\n1 2 3 1", "has none for the types CT CT CT"),
        ("terms", "[ angles ]\n1 2 9 1 100 400", "'9' is no atom"),
        ("terms", "[ angles ]\n1 2 3 1 100", "takes 2 parameters"),
        ("terms", "[ position_restraints ]\n1 1 FC FC FC", "'FC' is not a number.* defines"),
        ("terms", "[ distance_restraints ]\n1 5 1 0 1 0 1 2 1\n1 4 1 0 1 0 1 2 1", "several pairs"),
        ("terms", "[ virtual_sites3 ]\n5 1 2 3 1", "grompp"),
        ("terms", "[ virtual_sites2 ]\n5 1 2 1 0.5", "no mass"),
        ("terms", "#ifdef X", "no #endif"),
        ("terms", '#include "topol.top"', "includes itself"),
        ("terms", '#include "lost.itp"', "line 26: cannot find .* GMXLIB"),
        ("types", "A CT 0 72 0 A 0 0\nB CT 0 72 0 A 0 0", "Martini"),
        ("end", "[ intermolecular_interactions ]\n[ bonds ]\n1 5 1 0.1 1", "intermolecular"),
    ],
)
def test_what_is_not_applied_is_refused_by_name(place, text, message, tmp_path):
    with pytest.raises(InputError, match=message):
        read(*write_chain(tmp_path, **{place: text}))


def test_a_molecule_that_is_not_used_may_hold_anything(plain, tmp_path):
    other = "[ moleculetype ]\nN 1\n[ atoms ]\n1 A 1 N N 1\n2 A 1 N N 1\n[ polarization ]\n1 2 1 0.1"
    assert energy(read(*write_chain(tmp_path, terms=other))) == plain


def test_state_b_and_unused_defines_do_not_pass_in_silence(tmp_path):
    with pytest.warns(AWHWarning, match="line 27: .* state B"):
        read(*write_chain(tmp_path, terms="[ bonds ]\n1 2 1 0.14 2e5 0.15 2e5"))
    with pytest.raises(InputError, match="POSRE, which topol.top never uses"):
        read(*write_chain(tmp_path), defines=["POSRE"])


def test_includes_are_found_beside_the_file_then_in_include_then_in_gmxlib(plain, tmp_path, monkeypatch):
    files = write_chain(tmp_path, terms='#include "own.ff/bond.itp"')
    monkeypatch.setenv("GMXLIB", f"{tmp_path / 'nowhere'}:{tmp_path / 'library'}")
    (tmp_path / "given").mkdir()
    for k, folder in enumerate(("library", "given", "."), start=1):
        (tmp_path / folder / "own.ff").mkdir(parents=True)
        (tmp_path / folder / "own.ff" / "bond.itp").write_text(f"#define own 0 \\\n {2 * k}\n[bonds]\n1 5 6 own ; k")
        assert energy(read(*files, include=tmp_path / "given")) - plain == pytest.approx(k * R15**2)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_files_saved_on_windows(encoding, plain, tmp_path):
    files = write_chain(tmp_path, ("A chain", "A chain of 5 Å"))
    for path in files:
        path.write_bytes(path.read_text().replace("\n", "\r\n").encode(encoding))
    assert energy(read(*files)) == plain


def test_constraints_and_heavier_hydrogens(tmp_path):
    changes = ("5 A 8 GLY C5 1  0.1", "5 H 8 GLY C5 1 0.1"), ("4 5 5", "4 5 1 0.1 1e5"), ("1 2 5", "1 2 1 0.15 1e5")
    files = write_chain(tmp_path, *changes, types="H 1 1.0 0 A 0 0", terms="[ constraints ]\n2 3 1 0.16")
    for constraints, lengths in (("none", [0.16]), ("hbonds", [0.1, 0.16]), ("allbonds", [0.1, 0.15, 0.16])):
        system = read(*files, constraints=constraints, hydrogen_mass=3).system
        assert sorted(system.getConstraintParameters(i)[2]._value for i in range(system.getNumConstraints())) == lengths
    assert [system.getParticleMass(i)._value for i in range(5)] == [12, 12, 12, 10, 3]
    with pytest.raises(InputError, match="leaves 0.50 amu"):
        read(*files, hydrogen_mass=12.5)


def test_force_switch_keeps_the_force_inside_and_ends_smoothly(tmp_path):
    ions = ("M 3", "M 0"), ("1 2 5\n2 3 5\n3 4 5\n4 5 5", "")
    far = [[0, 0, 0], [3, 0, 0], [0, 3, 0], [0, 0, 3], [0.5, 0, 0]]
    files = write_chain(tmp_path, *ions, positions=far, box="7 7 7")
    molecules = read(*files, cutoff=1.2, force_switch=True)

    def at(r):
        molecules.positions[4, 0] = r
        return energy_terms(molecules)["force-switched Lennard-Jones"]

    assert at(0.4) - at(0.99) == pytest.approx(lennard_jones(0.3, 0.4, 0.4) - lennard_jones(0.3, 0.4, 0.99))
    assert at(1.18) / at(1.19) == pytest.approx(8, rel=0.05) and at(1.21) == 0  # it vanishes as a cube
    with pytest.raises(InputError, match="cannot go with force_switch"):  # whose integral would abort the process
        read(*files, force_switch=0.8, dispersion_correction=True)


@pytest.mark.slow
@pytest.mark.filterwarnings("ignore:In topol.top")
def test_all_interactions_together_agree_with_gromacs(missing, tmp_path):
    if shutil.which("gmx") is None:
        missing("GROMACS")
    restraints = "[ position_restraints ]\n1 1 100 200 700\n2 2 8 0.1 500\n3 2 5 -0.5 500"
    values = np.random.default_rng(1).normal(size=(3, 3))
    grid = np.linspace(-np.pi, np.pi, 24, endpoint=False)
    waves = np.array([np.cos(grid), np.sin(grid), np.sin(2 * grid)])
    cmap = "[ cmaptypes ]\nCT CT CT CT CT 1 24 24\\\n" + "\\\n".join(
        " ".join(f"{value:.5f}" for value in row) for row in waves.T @ values @ waves
    )
    terms = [term for term in TERMS if "exclusions" not in term and "1 4 2" not in term]
    text = "\n".join([*terms, restraints, "[ cmap ]\n1 2 3 4 5 1"])
    write_chain(tmp_path, types=f"CT 6 12 0 A 0 0\n[ nonbond_params ]\nB A 1 0.4 2\n{cmap}", terms=text, box="3 3 3")
    write_gro(tmp_path / "start.gro", X + [0.1, -0.2, 0.3], "3 3 3")
    molecules = input_energies.read(tmp_path, "start.gro")
    molecules.positions = X
    theirs = input_energies.by_our_names(input_energies.gromacs_energies(tmp_path, {}, "start.gro"))
    ours = input_energies.our_energies(molecules)
    assert set(theirs) == set(input_energies.TERMS.values())
    assert {name: ours[name] for name in theirs} == pytest.approx(theirs, rel=1e-4, abs=2e-3)
