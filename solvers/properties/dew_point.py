"""The temperature at which water vapour starts to condense."""

import math

from solvers.numerics.kernel import kernel
from solvers.properties.constants import ZERO_CELSIUS

TRIPLE_POINT_PRESSURE = 611.657
# IAPWS-IF97, table 34.
N1, N2, N3 = 0.11670521452767e4, -0.72421316703206e6, -0.17073846940092e2
N4, N5, N6 = 0.12020824702470e5, -0.32325550322333e7, 0.14915108613530e2
N7, N8, N9 = -0.48232657361591e4, 0.40511340542057e6, -0.23855557567849
N10 = 0.65017534844798e3


@kernel
def dew_point(vapour_pressure: float) -> float:
    """Saturation temperature of liquid water in K, at a vapour pressure in Pa.

    IAPWS-IF97, equation 31, from the triple point up; Magnus's formula for supercooled water.
    """
    if vapour_pressure < TRIPLE_POINT_PRESSURE:
        logarithm = math.log(vapour_pressure / 611.2)
        return ZERO_CELSIUS + 243.12 * logarithm / (17.62 - logarithm)
    beta = math.sqrt(math.sqrt(vapour_pressure * 1e-6))
    e = beta**2 + N3 * beta + N6
    f = N1 * beta**2 + N4 * beta + N7
    g = N2 * beta**2 + N5 * beta + N8
    d = 2 * g / (-f - math.sqrt(f**2 - 4 * e * g))
    return (N10 + d - math.sqrt((N10 + d) ** 2 - 4 * (N9 + N10 * d))) / 2
