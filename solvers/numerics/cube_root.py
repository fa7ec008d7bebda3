"""The cube root, of which a march takes dozens. Inline, it is faster than a call to `pow`."""

import math

import numpy as np

from solvers.numerics.kernel import kernel

# A float's bits are nearly its logarithm. This less a third of them is 1 / ∛x, to within 3.5 %.
_BIAS = 0x553EF0FF289DD796


@kernel
def cube_root(value: float) -> float:
    """The cube root of a number that is not negative, to a few units in the last place.

    Below 1e-307 it loses its digits.
    """
    # A choice between two numbers, unlike an early return, costs rows in lanes no branch.
    is_usual = (value > 0) & (value < math.inf)
    cube = value if is_usual else 1.0
    # A third of the upper half of the bits, by a product: vector units divide no whole numbers.
    third = (np.float64(cube).view(np.int64) >> 32) * (2**32 // 3)
    inverse = np.int64(_BIAS - third).view(np.float64)
    # Twice, the series of (1 - miss)^(-1/3). Each leaves the fourth power of the error.
    for _ in range(2):
        miss = 1 - (cube * inverse) * (inverse * inverse)
        inverse += inverse * miss * (1 / 3 + miss * (2 / 9 + miss * (14 / 81)))
    root, unusual = cube * inverse * inverse, math.nan if value < 0 else value
    return root if is_usual else unusual
