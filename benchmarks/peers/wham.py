"""MBAR on finely binned samples, which is WHAM. Hundreds of windows make the unbinned problem too large."""

import numpy as np
from scipy.optimize import minimize

CELLS_PER_BIN = 5


def merge_close_samples(values, edges):
    """The mean and the number of the samples in each occupied cell. Cells extend beyond the edges."""
    origin = np.array([axis[0] for axis in edges])
    width = np.array([axis[1] - axis[0] for axis in edges]) / CELLS_PER_BIN
    cells = np.floor((values - origin) / width).astype(int)
    _, members, counts = np.unique(cells, axis=0, return_inverse=True, return_counts=True)
    sums = np.column_stack([np.bincount(members.ravel(), column) for column in values.T])
    return sums / counts[:, None], counts


def unbiased_log_weights(reduced_energies, cell_counts, window_counts):
    """The log of each cell's unbiased probability, up to a constant. Energies are [window, cell], in kT."""
    sampled = window_counts > 0
    factors = np.exp(-reduced_energies[sampled])
    cell_shares = cell_counts / cell_counts.sum()
    window_shares = window_counts[sampled] / window_counts.sum()

    def negative_log_likelihood(free_energies):
        scales = window_shares * np.exp(free_energies)
        mixture = scales @ factors
        gradient = scales * (factors @ (cell_shares / mixture)) - window_shares
        return cell_shares @ np.log(mixture) - window_shares @ free_energies, gradient

    # The bounds keep exp() finite when a short run leaves windows without overlap.
    solution = minimize(
        negative_log_likelihood,
        np.zeros(len(factors)),
        jac=True,
        method="L-BFGS-B",
        bounds=[(-200, 200)] * len(factors),
        options={"ftol": 1e-14, "gtol": 1e-9, "maxiter": 5000},
    )
    return np.log(cell_shares) - np.log((window_shares * np.exp(solution.x)) @ factors)
