"""What an installer can change when a check fails.

Each calculation that has checks has a module of its name here. Its `REMEDIES` gives, for each
check's code, the levers to try or the reason why there are none. The code `infeasible` stands for
a design that has no result. `workers.remedies` does the search.

The search solves every option, as columns. Where that would take too long, the module has a
function `budget`, which says how many designs a request can afford. Its levers are then tried one
design at a time, in the order declared, so the likeliest come first.
"""

import importlib
import re
from collections.abc import Mapping
from types import ModuleType

from schemas.calculation import Calculation
from schemas.inputs import Data
from schemas.remedies.levers import Declared

__all__ = ["INFEASIBLE", "budget_of", "listed_as", "remedies_of"]

INFEASIBLE = "infeasible"
_ROOM = re.compile(r"room-(\d+)-")


def _module(calculation: Calculation) -> ModuleType | None:
    name = f"{__name__}.{calculation.module_name}"
    return importlib.import_module(name) if calculation.checks else None


def remedies_of(calculation: Calculation) -> Mapping[str, Declared]:
    return getattr(_module(calculation), "REMEDIES", {})


def budget_of(calculation: Calculation, request: Data) -> int | None:
    """None if designs are cheap enough to solve them all."""
    budget = getattr(_module(calculation), "budget", None)
    return budget(request) if budget else None


def listed_as(code: str) -> tuple[str, str]:
    """A check's code as its calculation lists it, and the path of the room that it is about."""
    if room := _ROOM.match(code):
        return f"room-N-{code[room.end() :]}", f"rooms.{int(room[1]) - 1}"
    return code, ""
