"""The result of a series, for users."""

import html
from typing import Any

from ...errors import InputError, suggestion
from ...results.estimate import Estimate, independent_sum, scaled
from ...results.series import UNKNOWN, Row, SeriesAnalysis
from .tables import as_dict, as_text


class Series:
    """The free energies of many molecules. You get it from `hydration`, `binding`, `relative` or `load`.

    For `relative`, the differences y along the edges of a network are joined by generalised least squares,

        G = (Bᵀ W B)⁺ Bᵀ W y,

    where B says which ligands each edge joins and W holds the inverse variances. Each G is relative to the mean.

    Parameters
    ----------
    analysis
        The plan and the results of its runs. The functions named above supply it.

    Examples
    --------
    Runs that are far too short, of three guests in water, with the files of the source distribution:

    >>> from openmm_awh import relative
    >>> small = dict(topology="systems/host_guest.pdb", forcefield=["systems/host_guest.xml"], atoms="resname GST")
    >>> large = dict(topology="systems/large_guest.pdb", forcefield=["systems/large_guest.xml"])
    >>> ligands = [small | {"name": "small"}, large | {"name": "large"}, {"name": "bad", "smiles": "C(("}]
    >>> short = dict(steps=100, equilibration=20, cutoff="0.6 nm", progress=False)
    >>> series = relative(ligands, output="run", **short)
    >>> [(row["name"], row["steps"], row["converged"]) for row in series.ligands]
    [('small', 100, False), ('large', 100, False), ('bad', 0, False)]
    """

    def __init__(self, analysis: SeriesAnalysis) -> None:
        self._analysis = analysis

    @property
    def converged(self) -> bool:
        """Whether every molecule has."""
        return self._analysis.converged

    @property
    def ligands(self) -> list[dict[str, Any]]:
        """The table, as `report --json` gives it, in kJ/mol. `pandas.DataFrame` takes it as it is."""
        return as_dict(self._analysis)["ligands"]

    def delta_g(self, name: str, unit: str = "kT") -> Estimate:
        """That of one molecule."""
        return self._analysis.in_unit(self._row(name).delta_g, unit)

    def difference(self, first: str, second: str, unit: str = "kT") -> Estimate:
        """The second minus the first. In a network their errors are correlated, and this accounts for that."""
        analysis, rows = self._analysis, [self._row(first), self._row(second)]
        one, other = (analysis.index[row.ligand.key] for row in rows)
        if not analysis.plan.is_network and one != other:
            change = independent_sum([scaled(rows[0].delta_g, -1, "kT"), rows[1].delta_g])
        elif analysis.plan.is_network:
            is_known = one in analysis.network and other in analysis.network
            change = analysis.network.difference(one, other) if is_known else UNKNOWN
        else:
            change = Estimate(0.0, 0.0)
        return analysis.in_unit(change, unit)

    def _row(self, name: str) -> Row:
        rows = {row.ligand.name: row for row in self._analysis.rows}
        if name not in rows:
            raise InputError(f"The series has no molecule '{name}'. {suggestion(name, rows)}")
        return rows[name]

    def __str__(self) -> str:
        return as_text(self._analysis)

    __repr__ = __str__

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"
