"""Values on a grid, as users get them."""

from dataclasses import dataclass
from typing import Any

from ..results.estimate import GridValues


@dataclass(frozen=True)
class Profile(GridValues):
    """Values on a grid, with axes in the order of the coordinates, and NaN where nothing was sampled.

    A free energy is shifted to a minimum of zero. Its `errors` are the standard errors of each value minus
    the mean over all sampled points, and are NaN where the run is too short to have them.
    """

    def plot(self, path: Any = None, *, ax: Any = None) -> Any:
        """Draw into `ax`, save to `path`, or else open a pyplot figure. Returns the Matplotlib figure."""
        from .plots import plot_profile

        return plot_profile(self, path, ax)
