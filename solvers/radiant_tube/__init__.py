"""The wood-fired radiant tube: its heat, pressure and irradiance, and the published method."""

from solvers.aliases import lazy_names

__all__ = [
    "MAX_VELOCITY",
    "NO_TAPE",
    "PROFILE_POINTS",
    "Point",
    "RadiantTube",
    "Tape",
    "Totals",
    "Tube",
    "fittings",
    "irradiance",
    "pressure",
    "published",
    "solve_radiant_tube",
    "tube",
]

__getattr__ = lazy_names(__name__)
