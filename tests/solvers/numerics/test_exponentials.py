import math

import numpy as np
import pytest

from solvers.numerics.exponentials import exp, expm1, log, log1p, power

RANDOM = np.random.default_rng(0)
SMALL = RANDOM.choice([-1, 1], 1000) * 10 ** RANDOM.uniform(-30, -0.01, 1000)
WIDE = 10 ** RANDOM.uniform(-307, 307, 2000)


@pytest.mark.parametrize(
    ("ours", "theirs", "values"),
    [
        (exp, math.exp, [*RANDOM.uniform(-706, 706, 2000), *SMALL]),
        (expm1, math.expm1, [*RANDOM.uniform(-40, 40, 2000), *SMALL]),
        (log, math.log, [*WIDE, *(1 + SMALL)]),
        (log1p, math.log1p, [*WIDE, *SMALL]),
    ],
)
def test_each_is_the_librarys_to_a_few_units_in_the_last_place(ours, theirs, values):
    assert [*map(ours, values)] == pytest.approx([*map(theirs, values)], 1e-15, abs=0)


def test_powers():
    bases, exponents = 10 ** RANDOM.uniform(-10, 10, 2000), RANDOM.uniform(-2, 2, 2000)
    assert [*map(power, bases, exponents)] == pytest.approx(bases**exponents, 2e-14, abs=0)
    assert power(0.0, 0.2) == 0


def test_the_ends_of_their_ranges():
    assert [exp(value) for value in (-math.inf, -1e4, 0.0)] == [0, 0, 1]
    assert [exp(value) for value in (1e4, math.inf)] == [math.inf, math.inf]
    assert [expm1(value) for value in (-math.inf, 0.0)] == [-1, 0]
    assert [log(value) for value in (0.0, 1.0, math.inf)] == [-math.inf, 0, math.inf]
    assert all(map(math.isnan, [exp(math.nan), expm1(math.nan), log(math.nan), log(-1.0)]))
