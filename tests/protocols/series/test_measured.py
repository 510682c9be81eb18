"""Measured values, as people write them."""

import pytest

from openmm_awh import InputError
from openmm_awh.protocols.series.measured import add_measured
from openmm_awh.protocols.series.settings import SeriesSettings
from openmm_awh.results.series import SeriesLigand

NANOMOLAR = -51.6914  # kJ/mol: RT ln 1e-9 at 300 K


def read(properties, **settings):
    ligand = SeriesLigand("a", "a")
    return ligand, add_measured([ligand], [properties], SeriesSettings.read(settings), 300.0)


@pytest.mark.parametrize(
    "properties, settings, value, error",
    [
        ({"exp_dg_kcal": "-10", "exp_dg_err": "0.5"}, {}, -41.84, 2.092),
        ({"dG (kJ/mol)": "−10 ± 1", "calc_dg": "3"}, {}, -10, 1),
        ({"experimental": "-10 kJ/mol", "exp_ref": "10.1000/x"}, {}, -10, None),
        ({"IC50 (nM)": "1 +/- 0.1"}, {}, NANOMOLAR, 0.24943),
        ({"Ki": "0.001 µM"}, {}, NANOMOLAR, None),
        ({"pIC50": "9", "sd": "0.1"}, {}, NANOMOLAR, 0.57434),
        ({"exp_logP": "9", "MW_sd": "1"}, {"measured_unit": "logP"}, NANOMOLAR, None),
        ({"dG (kJ)": "-10", "dG_err (kcal)": "1"}, {}, -10, None),
        ({"activity": "1e-9"}, {"measured": "activity", "measured_unit": "M"}, NANOMOLAR, None),
    ],
)
def test_values_become_free_energies(properties, settings, value, error):
    ligand, notes = read(properties, **settings)
    assert (ligand.measured, ligand.measured_error or 0) == pytest.approx((value, error or 0), rel=1e-4)
    assert f"'{next(iter(properties))}'" in notes[0] and "does not say" not in notes[0]


def test_a_unit_that_is_assumed_is_named():
    ligand, notes = read({"r_exp_dg": "-10"})
    assert ligand.measured == pytest.approx(-41.84) and "kcal/mol, which the file does not say" in notes[0]


@pytest.mark.parametrize(
    "field, text",
    [
        ("Ki (nM)", ">10000"),
        ("Ki (nM)", "0"),
        ("Ki", "5"),
        ("exp_Ka (1/M)", "1e6"),
        ("-log IC50 (M)", "8"),
        ("exp_logP", "1"),
        ("expt", "5 eV"),
    ],
)
def test_what_is_no_value_is_named(field, text):
    ligand, _ = read({field: text})
    assert ligand.measured is None and f"'{text}' cannot be plotted" in ligand.notes[0]


def test_the_field_is_not_guessed():
    ligand, notes = read({"pKi": "8", "pIC50": "7"})
    assert ligand.measured is None and "pKi, pIC50" in notes[0]
    with pytest.raises(InputError, match="Did you mean 'pIC50'"):
        read({"pIC50": "7"}, measured="pic50")
