"""How a series agrees with the measured values of its file."""

import math
import warnings
from dataclasses import dataclass

import numpy as np

from ...core.logspace import Array
from ...results.series import Row, SeriesAnalysis

_KCAL = 4.184  # kJ
_FEWEST_TO_RANK = 3


@dataclass(frozen=True)
class Agreement:
    """In kcal/mol."""

    rows: list[Row]
    measured: Array
    measured_errors: Array
    calculated: Array  # for a network, shifted to the measured mean
    errors: Array
    is_shifted: bool
    tau: float
    rho: float

    @property
    def root_mean_square(self) -> float:
        return float(np.sqrt(np.mean((self.calculated - self.measured) ** 2)))

    def in_words(self) -> str:
        unsettled = sum(not row.converged for row in self.rows)
        text = f"Against {len(self.rows)} measured values" + (
            f" ({unsettled} of ours not converged)" if unsettled else ""
        )
        text += f": a root-mean-square difference of {self.root_mean_square:.2f} kcal/mol"
        text += ", once the means are made equal" if self.is_shifted else ""
        ranks = f"; rank correlation {self.tau:.2f} (Kendall's τ) and {self.rho:.2f} (Spearman's ρ)"
        return f"{text}{ranks if math.isfinite(self.tau) else ''}."


def agreement_of(analysis: SeriesAnalysis) -> Agreement | None:
    rows = [row for row in analysis.rows if row.ligand.measured is not None and math.isfinite(row.delta_g.value)]
    is_shifted = analysis.plan.is_network
    if len(rows) < 2:
        return None
    from scipy import stats

    measured, measured_errors = np.array([(r.ligand.measured, r.ligand.measured_error or 0) for r in rows]).T / _KCAL
    ours = [analysis.in_unit(row.delta_g, "kcal/mol") for row in rows]
    values, errors = np.array([(each.value, each.error) for each in ours]).T
    values = values + (measured.mean() - values.mean() if is_shifted else 0.0)
    tau = rho = math.nan
    if len(rows) >= _FEWEST_TO_RANK:
        with warnings.catch_warnings(action="ignore"):  # that equal values have no ranks
            tau, rho = stats.kendalltau(measured, values).statistic, stats.spearmanr(measured, values).statistic
    return Agreement(rows, measured, measured_errors, values, errors, is_shifted, float(tau), float(rho))
