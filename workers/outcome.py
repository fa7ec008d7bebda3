"""What an adapter returns: results, checks, warnings and failures, for one row or a million.

Values nest in dicts and lists. A leaf is a constant, or an array whose first axis is the rows.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

import numpy as np

from schemas.inputs import Data

Wanted = Callable[[str], bool]


class Maybe(NamedTuple):
    """A value that is null where it does not apply."""

    values: Any
    applies: Any


class Table(NamedTuple):
    """A list of objects, held as one array a field, by row and then by item."""

    columns: Data


class ByRow(NamedTuple):
    """Values that were solved one at a time, and may differ in shape. Only studies see them."""

    values: list
    places: Any  # for each row, the index of its value


class Notice(NamedTuple):
    """A warning or a failure, for the rows `when` is true. `message` is filled from `figures`."""

    code: str
    when: Any
    message: str
    figures: Mapping[str, Any] = {}
    level: Literal["info", "warning", "danger"] = "warning"


class Check(NamedTuple):
    code: str
    value: Any
    bound: Literal["max", "min"]
    limit: Any
    unit: str
    source: str
    basis: Literal["calculation", "rule", "declaration"] = "calculation"

    @property
    def passed(self) -> Any:
        return self.value <= self.limit if self.bound == "max" else self.value >= self.limit

    @property
    def margin(self) -> Any:
        """How far the value is inside its limit; negative if it is outside."""
        return self.limit - self.value if self.bound == "max" else self.value - self.limit


@dataclass(frozen=True)
class Outcome:
    values: Data
    checks: Sequence[Check] = ()
    warnings: Sequence[Notice] = ()
    failures: Sequence[Notice] = ()  # the first that applies to a row decides its status


NOT_CONVERGED = Notice("not-converged", True, "The solver did not converge on this design.")


def not_converged(converged: Any) -> Notice:
    return NOT_CONVERGED._replace(when=np.not_equal(converged, 1))
