"""Exponentials and logarithms, to a few units in the last place.

The C library's take one number at a time. These are plain arithmetic with no branch, which `lanes`
does for several rows at once. They raise nothing, and hold for numbers from 1e-307 to 1e307.
"""

import math

import numpy as np

from solvers.numerics.kernel import kernel

# ln 2 in two parts. The first ends in zeros, so that its multiples are exact.
_LN2_HEAD, _LN2_TAIL = 0.6931471803691238, 1.9082149292705877e-10
# Adding this rounds a number to a whole one, which then stands in the sum's last bits.
_ROUNDER = 1.5 * 2**52
_LEAST, _MOST = -709.0, 710.0
_FRACTION_BITS, _ONE_BITS, _ROOT_HALF_BITS = 52, 0x3FF0000000000000, 0x3FE6A09E667F3BCD
# The series of (exp(x) − 1 − x) / x² in x, and of (artanh(x) − x) / x³ in x², lowest power first.
_EXP_SERIES = tuple(1 / math.factorial(power + 2) for power in range(12))
_ARTANH_SERIES = tuple(1 / (2 * power + 3) for power in range(10))


@kernel
def _series(terms: tuple[float, ...], x: float) -> float:
    """Two terms at a time, which halves the chain of operations that wait for each other."""
    total, last = terms[-2] + terms[-1] * x, len(terms) - 4
    for power in range(last, -1, -2):
        total = total * (x * x) + (terms[power] + terms[power + 1] * x)
    return total


@kernel
def _split_exp(value: float) -> tuple[float, float]:
    """A power of two and a small excess, such that exp(value) = power · (1 + excess)."""
    # These bounds give a power of 0 and of infinity.
    bounded = _LEAST if value < _LEAST else value
    bounded = _MOST if bounded > _MOST else bounded
    rounded = bounded * (1 / math.log(2)) + _ROUNDER
    twos = rounded - _ROUNDER
    rest = bounded - twos * _LN2_HEAD - twos * _LN2_TAIL
    bits = (np.float64(rounded).view(np.int64) << _FRACTION_BITS) + _ONE_BITS
    return float(np.int64(bits).view(np.float64)), rest + rest * rest * _series(_EXP_SERIES, rest)


@kernel
def exp(value: float) -> float:
    """e to this power."""
    scale, excess = _split_exp(value)
    return scale + scale * excess


@kernel
def expm1(value: float) -> float:
    """exp(value) − 1, with all its digits however small it is."""
    scale, excess = _split_exp(value)
    return scale - 1 + scale * excess


@kernel
def log(value: float) -> float:
    """The natural logarithm."""
    is_usual = (value > 0) & (value < math.inf)
    # value = 2^twos · rest, with the rest between √½ and √2.
    bits = np.float64(value if is_usual else 1.0).view(np.int64)
    twos = (bits - _ROOT_HALF_BITS) >> _FRACTION_BITS
    rest = np.int64(bits - (twos << _FRACTION_BITS)).view(np.float64)
    ratio = (rest - 1) / (rest + 1)
    artanh = ratio + ratio**3 * _series(_ARTANH_SERIES, ratio**2)
    found, unusual = (
        float(np.int32(twos)) * math.log(2) + 2 * artanh,
        math.nan if value < 0 else value,
    )
    unusual = -math.inf if value == 0 else unusual
    return float(found) if is_usual else unusual


@kernel
def log1p(value: float) -> float:
    """log(1 + value) of a finite value above −1, with all its digits however small it is."""
    total = 1 + value
    return log(total) + (value - (total - 1)) / total


@kernel
def power(base: float, exponent: float) -> float:
    """base ** exponent, for an exponent that is not 0. At 1e20 its error has grown to 1e-14."""
    return exp(exponent * log(base))
