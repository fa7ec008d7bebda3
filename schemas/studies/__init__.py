"""Requests and results of sweeps and optimizations, over any calculation."""

__all__ = ["base", "by_path", "columns", "optimization", "paths", "study", "sweep"]
