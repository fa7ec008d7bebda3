"""Figures that are accepted, but are more likely slips or left over from another design."""

import pytest

from tests.helpers import example, warning_codes
from workers.solve import calculate

HEAT_PUMP = {"supply_temp_c": 45, "return_temp_c": 35}


def warned(name, changes):
    return warning_codes(calculate(name, example(name, changes)))


@pytest.mark.parametrize("name", ["emitter-operation", "emitter-sizing"])
@pytest.mark.parametrize(
    ("regime", "doubted"),
    [
        ({"delta_t_k": 5}, True),
        ({"delta_t_k": 20}, True),
        ({"delta_t_k": 30}, False),
        (HEAT_PUMP, False),
    ],
)
def test_a_delta_t_as_small_as_a_water_drop_is_warned_of(name, regime, doubted):
    assert ("rating-regime" in warned(name, {"emitter.rated_at": regime})) == doubted


@pytest.mark.parametrize("slip", [{"delta_t_k": 10}, {"supply_temp_c": 35, "return_temp_c": 25}])
@pytest.mark.parametrize(("price", "chosen"), [(50, True), (500, False)])
def test_in_a_list_it_is_the_chosen_units_regime_that_counts(slip, price, chosen):
    units = [{"rating_w": 3000, "price": 100}, {"rating_w": 500, "price": price, "rated_at": slip}]
    assert ("rating-regime" in warned("emitter-sizing", {"emitter": {"units": units}})) == chosen


def test_an_exponent_of_the_other_kind_is_warned_of():
    floor = {"kind": "underfloor", "floor_area_m2": 40, "pipe_emission_w_mk": 0.8, "exponent": 1.3}
    assert "unusual-exponent" in warned("emitter-sizing", {"emitter": floor})
    assert "unusual-exponent" in warned("emitter-operation", {"emitter.exponent": 1})


def test_a_curve_that_holds_what_is_no_longer_given_is_noted():
    stale = {"flow_m3_h": None, "effectiveness": 0.2, "heating_curve.control": "constant-flow"}
    assert warned("emitter-operation", stale) == {"curve-control"}
