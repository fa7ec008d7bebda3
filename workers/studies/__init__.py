"""Sweeps and optimizations: many designs of one calculation, solved as columns."""

__all__ = [
    "evaluate",
    "limits",
    "optimize",
    "outputs",
    "points",
    "samples",
    "summary",
    "sweep",
    "table",
]
