"""The sentences that a search adds to those of the levers."""

from collections.abc import Mapping
from typing import Any

from schemas.labels import ITEMS

NOTHING_WORKS = "None of the changes that were tried mends this check without doing other harm."
NOTHING_TO_TRY = "This design has no input that an installer could change to mend this check."


def lead_of(figures: Mapping[str, Any]) -> str:
    """What comes before a remedy's sentence, to name its room or its part. People count from 1."""
    if "room" in figures:
        return f"{figures['room']}: "
    if "part" in figures:
        *_, holder, index = figures["part"].split(".")
        return f"{ITEMS[holder]} {int(index) + 1}: "
    return ""
