"""Temperatures along a chimney and around it, by our march or by the published method."""

from solvers.aliases import lazy_names

__all__ = [
    "GAUSS_POINTS",
    "HOT_SPOT_FACTOR",
    "PROFILE_POINTS",
    "STOREY",
    "Chimney",
    "Flue",
    "LayerResult",
    "Point",
    "SectionResult",
    "Totals",
    "hot_spot",
    "lumped_section",
    "peaks",
    "published",
    "solve_chimney",
    "temperatures",
]

__getattr__ = lazy_names(__name__)
