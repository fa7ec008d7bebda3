import math

import pytest

from solvers.numerics.roots import newton_step, searching, secant_step, start_search

HARD = {
    "flat then steep": lambda x: math.exp(40 * (x - 3)) - 1,
    "sends Newton away": lambda x: math.atan(50 * (x - 3)),
    "a jump": lambda x: -1.0 if x < 3 else 1.0,
    "vertical at the root": lambda x: math.copysign(abs(x - 3) ** (1 / 3), x - 3),
}


@pytest.mark.parametrize("name", HARD)
def test_the_secant_finds_hard_roots(name):
    search = start_search(0.0, 3.5, 0.5, 1e-10)
    while searching(search):
        search = secant_step(search, HARD[name](search.x))
    assert search.found
    assert search.x == pytest.approx(3, rel=1e-8)


def test_newton_survives_a_slope_of_the_wrong_sign():
    search = start_search(0.0, 10.0, 9.0, 1e-10)
    while searching(search):
        search = newton_step(search, search.x**2 - 2, -1.0)
    assert search.x == pytest.approx(math.sqrt(2))


def test_nan_ends_the_search_unfound():
    search = newton_step(start_search(0.0, 1.0, 0.5, 1e-9), math.nan, 1.0)
    assert not searching(search)
    assert not search.found
