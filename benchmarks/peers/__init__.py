"""Runners for the samplers that the benchmarks compare against. Nothing here imports the package under test.

`alanine`, `slow_stretch` and `hydration` each hold one problem. Each has `RUNNERS`, whose functions return one
`Snapshot` per mark. docs/benchmarks.md says how each peer is set up.
"""

from .snapshots import Snapshot

__all__ = ["Snapshot"]
