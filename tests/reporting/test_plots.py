import numpy as np

from openmm_awh.reporting.plots import _high_gaps_closed


def test_only_gaps_in_high_ground_are_closed():
    values = np.tile(np.arange(30.0), (12, 1))
    values[5, [3, 10]] = values[:, 20:] = np.nan
    drawn = _high_gaps_closed(values, top=9.5)
    assert drawn[5, 10] == 10 and drawn[5, 22] > 9.5
    assert np.isnan(drawn[5, 3]) and np.isnan(drawn[:, 24:]).all()
