"""The cube root, of which a march takes dozens. Inline, it is faster than a call to `pow`."""

import numpy as np

from solvers.numerics.kernel import kernel

# A float's bits are nearly its logarithm. This less a third of them is 1 / ∛x, to within 3.5 %.
_BIAS = 0x553EF0FF289DD796


@kernel
def cube_root(value: float) -> float:
    """The cube root of a number that is not negative, to a few units in the last place."""
    if not 1e-300 < value < 1e300:
        return value ** (1 / 3)
    inverse = np.int64(_BIAS - np.float64(value).view(np.int64) // 3).view(np.float64)
    # Twice, the series of (1 - miss)^(-1/3). Each leaves the fourth power of the error.
    for _ in range(2):
        miss = 1 - (value * inverse) * (inverse * inverse)
        inverse += inverse * miss * (1 / 3 + miss * (2 / 9 + miss * (14 / 81)))
    return value * inverse * inverse
