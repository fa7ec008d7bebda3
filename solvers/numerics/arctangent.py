"""The arctangent, of which an irradiance takes thousands. Inline, a loop does several at once."""

import math

from solvers.numerics.kernel import kernel

_TAN_EIGHTH = math.sqrt(2) - 1  # tan(π / 8)
# The series of atan(t) / t in t², from its last term.
_SERIES = tuple((-1) ** term / (2 * term + 1) for term in reversed(range(14)))


@kernel
def arctangent(value: float) -> float:
    """The arctangent in radians, to within 1e-12."""
    size = abs(value)
    # Start from the nearest of 0, π / 4 and π / 2, which leaves at most π / 8 to the series.
    is_small, is_large = size < _TAN_EIGHTH, size > 1 / _TAN_EIGHTH
    start = 0.0 if is_small else math.pi / 2 if is_large else math.pi / 4
    above = size if is_small else -1.0 if is_large else size - 1
    below = 1.0 if is_small else size if is_large else size + 1
    rest, total = above / below, 0.0
    for term in range(len(_SERIES)):
        total = total * (rest * rest) + _SERIES[term]
    return math.copysign(start + rest * total, value)
