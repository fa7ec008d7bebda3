import math

import numpy as np
import pytest

from solvers.numerics.cube_root import cube_root


def test_it_is_numpys_to_a_few_units_in_the_last_place():
    values = 10 ** np.random.default_rng(0).uniform(-299, 299, 5000)
    assert [cube_root(value) for value in values] == pytest.approx(np.cbrt(values), 1e-15, abs=0)


def test_the_ends_of_its_range():
    assert (cube_root(0.0), cube_root(math.inf)) == (0, math.inf)
    assert cube_root(1e-306) == pytest.approx(1e-102, 1e-13, abs=0)
    assert math.isnan(cube_root(math.nan))
