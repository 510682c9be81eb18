"""The result of a protocol with several legs."""

import html

from ..results.cycle import CycleAnalysis
from ..results.estimate import Estimate
from .result import Result
from .summary import as_text


class Cycle:
    """The result of a calculation with several runs, or legs, such as binding.

    ΔG is the sum of the legs' terms, and its variance the sum of theirs. `legs` maps the name of each leg, such as
    "complex" and "solvent", to its `Result`. You get a Cycle from `binding`, `load` or `merge`.

    Parameters
    ----------
    analysis
        The legs' data and estimators. The functions named above supply it.

    Examples
    --------
    A run that is far too short, which its verdict says:

    >>> from openmm_awh import binding
    >>> files = dict(topology="systems/host_guest.pdb", forcefield=["systems/host_guest.xml"])
    >>> short = dict(steps=200, equilibration=200, walkers=1, progress=False)
    >>> cycle = binding(**files, ligand="resname GST", output="run", **short)
    >>> cycle.legs["complex"].steps, cycle.converged
    (200, False)
    """

    def __init__(self, analysis: CycleAnalysis) -> None:
        self._analysis = analysis
        self.legs = {name: Result(leg) for name, leg in analysis.legs.items()}

    @property
    def converged(self) -> bool:
        return self._analysis.converged

    @property
    def warnings(self) -> list[str]:
        return self._analysis.warnings

    def delta_g(self, unit: str = "kT") -> Estimate:
        """The standard free energy of binding; negative for a ligand that binds."""
        return self._analysis.delta_g(unit)

    def terms(self, unit: str = "kT") -> dict[str, Estimate]:
        """Every step from the free ligand at 1 M to the complex."""
        return self._analysis.terms(unit)

    def __str__(self) -> str:
        return as_text(self._analysis)

    __repr__ = __str__

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(str(self))}</pre>"
