"""Compiling with Numba, through a cache that neither gives old code nor stops a run."""

import contextlib
import inspect
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numba
from numba.core.codegen import get_host_cpu_features

from ...results.identity import digest

_OPTIONS: dict[str, Any] = {"error_model": "numpy", "fastmath": {"reassoc", "contract"}}


def compiled(signature: str) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    def compile_now(function: Callable[..., Any]) -> Callable[..., Any]:
        try:
            function.__qualname__ += f"_{_fingerprint(function)}"
            return numba.njit(signature, cache=True, **_OPTIONS)(function)
        except Exception:  # the cache is damaged or cannot be written; a fault of the function's comes again below
            with contextlib.suppress(Exception):
                numba.njit(cache=True)(function).recompile()  # which empties its cache, for the next run to fill
            return numba.njit(signature, **_OPTIONS)(function)

    return compile_now


def _fingerprint(function: Callable[..., Any]) -> str:
    """Of all that the machine code depends on, for the names of its files.

    Numba writes an index and then the code, and reuses their names. A kill between the two would leave a new index
    to old code, and nodes with different processors that start together would take each other's.
    """
    sources = [Path(file).read_text(encoding="utf-8") for file in (inspect.getfile(function), __file__)]
    return digest([*sources, numba.__version__, get_host_cpu_features()]).lstrip("#")
