"""Runners for the samplers that the benchmarks compare against. Nothing here imports the package under test.

`alanine`, `slow_stretch` and `hydration` each hold one problem. Each has `RUNNERS`, whose functions return one
`Snapshot` per mark, and `SETTINGS`, which says under the same keys how each peer was set up.
"""

from .snapshots import Snapshot

__all__ = ["Snapshot"]
