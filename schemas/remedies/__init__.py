"""What an installer can change when a check fails.

Each calculation that has checks has a module of its name here. Its `REMEDIES` gives, for each
check's code, the levers to try or the reason why there are none. The code `infeasible` stands for
a design that has no result. `workers.remedies` does the search.
"""

import importlib
import re
from collections.abc import Mapping

from schemas.calculation import Calculation
from schemas.remedies.levers import Declared

__all__ = ["INFEASIBLE", "listed_as", "remedies_of"]

INFEASIBLE = "infeasible"
_ROOM = re.compile(r"room-(\d+)-")


def remedies_of(calculation: Calculation) -> Mapping[str, Declared]:
    if not calculation.checks:
        return {}
    return importlib.import_module(f"{__name__}.{calculation.module_name}").REMEDIES


def listed_as(code: str) -> tuple[str, str]:
    """A check's code as its calculation lists it, and the path of the room that it is about."""
    if room := _ROOM.match(code):
        return f"room-N-{code[room.end() :]}", f"rooms.{int(room[1]) - 1}"
    return code, ""
