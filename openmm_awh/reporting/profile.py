"""Values on a grid, as users get them."""

from dataclasses import dataclass
from typing import Any

from ..results.estimate import GridValues


@dataclass(frozen=True)
class Profile(GridValues):
    """Values on a grid, with axes in the order of the coordinates.

    A PMF is −kT ln p(ξ), shifted to a minimum of zero.

    Parameters
    ----------
    centers
        For each axis, the middles of its bins or the indices of its states.
    values
        NaN where nothing was sampled.
    errors
        The standard error of each value; for a free energy, of the value minus the mean over all sampled points.
        They are NaN until the run has covered its range once.
    names, center_units
        Of each axis.
    unit, quantity
        What the values are.
    degrees_of_freedom
        Of the errors, for Student's t.
    kt
        kT in `unit`, if this is a free energy.
    caveat
        Why the samples do not yet support the profile, such as "early estimate". It is empty if they do.
    sampled_up_to
        The height above which the run was told to spend little time. A plot shows higher ground in grey.

    Examples
    --------
    >>> import numpy as np
    >>> from openmm_awh import Bias
    >>> bias = Bias(3, seed=1)
    >>> for _ in range(2000):
    ...     _ = bias.sample([0.0, 2.0, 1.0])
    >>> profile = bias.result().free_energy()
    >>> profile.values.round(2).tolist()
    [0.0, 2.0, 1.0]
    >>> figure = profile.plot("profile.png")
    """

    def plot(self, path: Any = None, *, ax: Any = None) -> Any:
        """Draw into `ax`, save to `path`, or else open a pyplot figure. Returns the Matplotlib figure."""
        from .plots import plot_profile

        return plot_profile(self, path, ax)
