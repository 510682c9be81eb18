"""Sums of numbers that are held as logarithms. Minus infinity is a plain zero."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]

_LOWEST = -1e300


def log(values: Any) -> Array:
    with np.errstate(divide="ignore"):
        return np.log(values)


def log_sum(logs: Array, axis: int | None = None) -> Array:
    """Like SciPy's logsumexp, whose overhead would be most of the cost of a sample."""
    top = np.maximum(logs.max(axis=axis, keepdims=True), _LOWEST)
    return log(np.exp(logs - top).sum(axis=axis)) + top.squeeze(axis)


def normalised(logs: Array) -> Array:
    return logs - log_sum(logs)


def draw(logs: Array, uniform: float) -> int:
    """An index with probability proportional to exp(logs)."""
    cumulative = np.exp(logs - logs.max()).cumsum()
    return int(cumulative.searchsorted(uniform * cumulative[-1], side="right"))
