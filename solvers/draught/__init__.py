"""The draught of a flue by EN 13384-1, with that standard's own formulas and tables."""

from solvers.aliases import lazy_names

__all__ = [
    "AIR_SUPPLY_SAFETY",
    "INDOOR_FILM",
    "OUTDOOR_FILM",
    "Draught",
    "Ends",
    "Jacket",
    "Passage",
    "Pipe",
    "Regulator",
    "Run",
    "Segment",
    "flow",
    "fuels",
    "run",
    "solve_draught",
    "tables",
    "wall",
]

__getattr__ = lazy_names(__name__)
