"""Every pair of quantities, over all that a request admits, against the equations themselves."""

import math
from itertools import combinations

import numpy as np
import pytest
from scipy.special import lambertw

from solvers.heating import emitter_operation as operation
from solvers.heating.emitter import Emitter, excess_for, floor_flux, floor_surface_excess, output_at
from solvers.heating.emitter_operation import Duty, operate, solve_operation
from solvers.heating.transfer_units import log_mean_inverse
from solvers.properties.water import MAX_WATER_TEMP, WATER_HEAT_CAPACITY

ROWS = 20_000
PAIRS = list(combinations(Duty._fields[1:], 2))
every_pair = pytest.mark.parametrize("pair", PAIRS, ids="+".join)
both_means = pytest.mark.parametrize("arithmetic", [False, True], ids=["log", "arithmetic"])


def spread(random, low, high):
    return np.exp(random.uniform(math.log(low), math.log(high), ROWS))


def emitters(random, arithmetic):
    exponent = np.where(random.random(ROWS) < 0.1, 1, 1 + spread(random, 1e-3, 1))
    return Emitter(spread(random, 10, 1e6), exponent, spread(random, 5, 120), arithmetic)


def law(emitter, supply, back):
    """The output, written apart from the solver, from the excess at each end."""
    mean = (supply + back) / 2 if emitter.arithmetic else (supply - back) / np.log(supply / back)
    return emitter.rating * (mean / emitter.rated_excess) ** emitter.exponent


@both_means
@every_pair
def test_any_two_quantities_give_back_the_point_that_they_came_from(pair, arithmetic):
    random = np.random.default_rng(1)
    emitter, air = emitters(random, arithmetic), random.uniform(273.15, 313.15, ROWS)
    supply = spread(random, 0.1, 1e3).clip(max=MAX_WATER_TEMP - air)
    small = spread(random, 1e-3, 0.5)
    effectiveness = np.where(random.random(ROWS) < 0.5, small, 1 - small)
    back = supply * (1 - effectiveness)
    output = law(emitter, supply, back)
    truth = Duty(
        air,
        output,
        air + supply,
        air + back,
        output / (WATER_HEAT_CAPACITY * (supply - back)),
        effectiveness,
    )
    point = solve_operation(emitter, Duty(air, **{name: getattr(truth, name) for name in pair}))

    unique = point.status == operation.MET
    if pair == ("flow", "effectiveness"):
        assert np.array_equal(point.status == operation.UNDETERMINED, emitter.exponent == 1)
        assert np.array_equal(unique, emitter.exponent > 1)
    elif pair == ("return_temp", "flow"):
        assert np.all(point.status <= operation.AMBIGUOUS)
        assert np.all(point.supply_temp <= truth.supply_temp + 1e-3)
        assert unique.mean() > 0.5
    else:
        assert unique.all()
    # 300 K holds a return 1e-4 K above the room to nine digits, and some pairs lose three more.
    for name in ("output", "flow", "effectiveness"):
        found, true = getattr(point, name)[unique], getattr(truth, name)[unique]
        np.testing.assert_allclose(found, true, rtol=1e-5, err_msg=name)
    np.testing.assert_allclose((point.supply_temp - air)[unique], supply[unique], rtol=1e-5)
    np.testing.assert_allclose((point.return_temp - air)[unique], back[unique], rtol=1e-5)


@both_means
@every_pair
def test_any_two_values_give_a_sound_point_or_the_nearest(pair, arithmetic):
    random = np.random.default_rng(2)
    emitter, air = emitters(random, arithmetic), random.uniform(273.15, 313.15, ROWS)
    temps = np.sort([(air + spread(random, 5e-3, 200)).clip(max=422.15) for _ in "ab"], axis=0)
    drawn = Duty(
        air,
        spread(random, 1, 1e6),
        temps[1] + 1e-3,
        temps[0],
        spread(random, 1e-6, 50) / 3600,
        random.uniform(0.001, 0.999, ROWS),
    )
    point = solve_operation(emitter, Duty(air, **{name: getattr(drawn, name) for name in pair}))

    assert np.all(point.status != operation.NOT_CONVERGED)
    assert np.all((air <= point.return_temp) & (point.return_temp <= point.supply_temp))
    assert np.all(point.supply_temp <= MAX_WATER_TEMP + 1e-6)
    met = point.status <= operation.AMBIGUOUS
    assert met.any()
    for name in pair:
        np.testing.assert_allclose(getattr(point, name)[met], getattr(drawn, name)[met], rtol=1e-7)
    # Where the temperatures keep digits enough to tell, the point obeys the emitter's law.
    supply, back = point.supply_temp - air, point.return_temp - air
    telling = (back > 1e-6) & (supply - back > 1e-6)
    with np.errstate(all="ignore"):
        expected = law(emitter, supply, back)
    np.testing.assert_allclose(point.output[telling], expected[telling], rtol=1e-6)


@pytest.mark.parametrize("ratio", [0.01, 0.03, 0.2, 0.9, 1.1, 5, 1e4, 1e12])
def test_the_inverse_of_the_log_mean_is_lamberts_w(ratio):
    w = lambertw(-math.exp(-1 / ratio) / ratio, 0 if ratio < 1 else -1, tol=1e-15).real
    assert log_mean_inverse(ratio) == pytest.approx(-w - 1 / ratio, rel=1e-12)


@pytest.mark.parametrize("x", [-1e-3, -1.9e-4, -1e-8, 0, 1e-8, 1.9e-4, 2.1e-4])
def test_the_inverse_of_the_log_mean_passes_through_equal_ends(x):
    # The ratio itself is only known to 1e-16.
    assert log_mean_inverse(math.expm1(x) / x if x else 1.0) == pytest.approx(x, abs=2e-15)


def test_the_closed_forms_invert():
    random = np.random.default_rng(3)
    emitter, excess = emitters(random, False), spread(random, 0.01, 150)
    np.testing.assert_allclose(excess_for(emitter, output_at(emitter, excess)), excess, rtol=1e-13)
    np.testing.assert_allclose(floor_surface_excess(floor_flux(excess)), excess, rtol=1e-13)


def test_the_memos_fit_stays_near_the_exact_effectiveness_and_never_turns_back():
    outputs = np.geomspace(1525, 1, 2000)
    duty, emitter = Duty(293.15, outputs, 333.15), Emitter(2040.0, 1.3, 50.0)
    exact = solve_operation(emitter, duty).effectiveness
    fitted = solve_operation(emitter._replace(published=True), duty).effectiveness
    assert np.all(np.diff(fitted) >= 0)
    assert np.abs(fitted - exact).max() < 0.004  # the figure in the docs


def test_the_kernel_runs_from_python_too():
    emitter, duty = Emitter(2040.0, 1.3, 50.0), Duty(293.15, supply_temp=333.15, flow=3e-5)
    assert operate(emitter, duty) == pytest.approx(np.ravel(solve_operation(emitter, duty)))
