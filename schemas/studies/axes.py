"""The values that one varied input takes: a list, a range, or a distribution."""

import math
from typing import Any

from schemas.inputs import Data

DISTRIBUTIONS = ("normal", "triangular")
NORMAL_SPAN = 3  # standard deviations on each side, where a normal distribution needs ends


def distribution_of(axis: Any) -> str | None:
    return next((name for name in DISTRIBUTIONS if isinstance(axis, dict) and name in axis), None)


def ends_of(axis: Data) -> tuple[float, float]:
    """Of a range, or of nearly all of a distribution."""
    if normal := axis.get("normal"):
        low, high = (normal["mean"] + side * NORMAL_SPAN * normal["sd"] for side in (-1, 1))
        return max(low, normal.get("from", low)), min(high, normal.get("to", high))
    ends = axis.get("triangular", axis)
    return ends["from"], ends["to"]


def count_of(axis: Any) -> int | None:
    """How many values there are. None if they are continuous."""
    if isinstance(axis, list):
        return len(axis)
    if "step" in axis:
        # Without the allowance, 0.3 / 0.1 would fall just short of three steps.
        return math.floor(abs(axis["to"] - axis["from"]) / axis["step"] * (1 + 1e-12) + 1e-9) + 1
    return axis.get("count")


def spread_over(axis: Data, most: int) -> list[float]:
    """Evenly spaced values of a range or a distribution, on its steps if it has any."""
    start, end = ends_of(axis)
    shares = [at / (most - 1) for at in range(most)]
    if "step" not in axis:
        return [start + (end - start) * share for share in shares]
    last, step = (count_of(axis) or 1) - 1, math.copysign(axis["step"], end - start)
    return [start + step * at for at in sorted({round(last * share) for share in shares})]
