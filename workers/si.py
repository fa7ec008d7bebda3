"""The edge between the API's units, which field names state, and the solvers' SI."""

import math
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.units import split_unit, unit_of


def si(data: Data, name: str) -> Any:
    """A request's field in SI. NaN, which solvers read as not given, if it is absent."""
    unit = unit_of(name)
    return data.get(name, math.nan) * unit.scale + unit.offset


def from_si(name: str, value: Any) -> Any:
    """An SI value in the unit that `name` ends in."""
    unit = unit_of(name)
    if unit.offset:
        # Rounded, or 20 °C would come back from kelvin as 19.99999999999997.
        return np.rint((value - unit.offset) * 1e10) / 1e10
    return value if unit.scale == 1 else value / unit.scale


def converted(**values: Any) -> Data:
    """Fields of a result, from values in SI."""
    return {name: from_si(name, value) for name, value in values.items()}


def figures(result: Any, *names: str) -> Data:
    """Fields of a result, from a solver's fields of the same names without their units."""
    return {name: from_si(name, getattr(result, split_unit(name)[0])) for name in names}
