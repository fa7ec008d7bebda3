"""What long, flat strips see of each other, in two dimensions."""

import math
from typing import NamedTuple

from solvers.numerics.kernel import kernel


class Strip(NamedTuple):
    """A strip seen end on, in m. It faces left, going from its start to its end."""

    start_x: float
    start_y: float
    end_x: float
    end_y: float


@kernel
def _apart(x: float, y: float) -> float:
    return math.sqrt(x * x + y * y)


@kernel
def width_of(strip: Strip) -> float:
    """In m."""
    return _apart(strip.end_x - strip.start_x, strip.end_y - strip.start_y)


@kernel
def _in_front(strip: Strip, of: Strip) -> Strip:
    """The part of a strip that lies in front of another. It may have no width."""
    along_x, along_y = of.end_x - of.start_x, of.end_y - of.start_y
    start = along_x * (strip.start_y - of.start_y) - along_y * (strip.start_x - of.start_x)
    end = along_x * (strip.end_y - of.start_y) - along_y * (strip.end_x - of.start_x)
    first, last = 0.0, 1.0
    if start <= 0 and end <= 0:
        last = 0.0
    elif start < 0:
        first = start / (start - end)
    elif end < 0:
        last = start / (start - end)
    x, y = strip.start_x, strip.start_y
    dx, dy = strip.end_x - x, strip.end_y - y
    return Strip(x + first * dx, y + first * dy, x + last * dx, y + last * dy)


@kernel
def crossed_strings(one: Strip, other: Strip) -> float:
    """A strip's width times its view factor to another, in m, with nothing between them.

    A F = (Σ crossed strings − Σ uncrossed strings) / 2, on the parts that face each other. Exact.
    Hottel (1954).
    """
    a, b = _in_front(one, other), _in_front(other, one)
    crossed = _apart(a.start_x - b.start_x, a.start_y - b.start_y)
    crossed += _apart(a.end_x - b.end_x, a.end_y - b.end_y)
    uncrossed = _apart(a.end_x - b.start_x, a.end_y - b.start_y)
    uncrossed += _apart(a.start_x - b.end_x, a.start_y - b.end_y)
    seen = (crossed - uncrossed) / 2
    return seen if seen > 1e-13 * crossed else 0.0
