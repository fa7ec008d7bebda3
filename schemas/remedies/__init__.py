"""What an installer can change when a check fails.

Each calculation that has checks has a module of its name here. Its `REMEDIES` gives, for each
check's code, the levers to try or the reason why there are none. The code `infeasible` stands for
a design that has no result. `workers.remedies` does the search.

The search solves every option, as columns. A module whose designs are too costly for that has
these functions too, or the first alone:

- `budget(request)` says how many designs it can afford. Its levers are then tried one design at a
  time, in the order declared, so the likeliest come first.
- `part_of(design)` gives a `Part` that is cheap to solve, and tells which options deserve a trial.
- `follows_from_error(design, code)` says whether a remedy for `infeasible` must pass a check. By
  default it must pass them all.
"""

import importlib
import re
from collections.abc import Mapping
from typing import Any

from schemas.calculation import Calculation
from schemas.remedies.levers import Declared

__all__ = ["INFEASIBLE", "declared_for", "listed_as", "remedies_of"]

INFEASIBLE = "infeasible"
_ROOM = re.compile(r"room-(\d+)-")


def declared_for(calculation: Calculation, name: str) -> Any:
    """A member of the calculation's module. None if it has no such member."""
    if not calculation.checks:
        return None
    return getattr(importlib.import_module(f"{__name__}.{calculation.module_name}"), name, None)


def remedies_of(calculation: Calculation) -> Mapping[str, Declared]:
    return declared_for(calculation, "REMEDIES") or {}


def listed_as(code: str) -> tuple[str, str]:
    """A check's code as its calculation lists it, and the path of the room that it is about."""
    if room := _ROOM.match(code):
        return f"room-N-{code[room.end() :]}", f"rooms.{int(room[1]) - 1}"
    return code, ""
