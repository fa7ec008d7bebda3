"""Pellets are measured, not designed."""

from schemas.calculations.pellet_quality import CALCULATION
from schemas.remedies.levers import Declared

REMEDIES: dict[str, Declared] = dict.fromkeys(
    CALCULATION.checks, "This is a property of the pellets. Buy others that meet the limit."
)
