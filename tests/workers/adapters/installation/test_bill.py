"""The safety devices, the tax, and prices that no line takes."""

import pytest

from schemas.calculations.installation.prices import BILL_ITEMS, SAFETY_ITEMS
from tests.helpers import faults, warning_codes
from tests.houses import BOILER, NOTE_HOUSE, PLAIN_STOVE, house
from workers.solve import calculate, solve


def safety_items(lines):
    return [line["item"] for line in lines if line["item"] in SAFETY_ITEMS]


def test_the_vessel_is_that_of_expansion_vessel_for_all_the_water():
    result = house(safety={"static_height_m": 9, "circuit_water_l": 250}, tank={"volume_l": 1500})
    separate = calculate("expansion-vessel", {"water_volume_l": 1750, "static_height_m": 9})
    vessel = result["safety"]["vessel"]
    for name in ("volume_l", "commercial_volume_l", "precharge_bar"):
        assert vessel[name] == separate[name]
    assert safety_items(result["bill"]["lines"]) == list(SAFETY_ITEMS)


def test_the_boilers_loop_by_hand():
    """20 kW from 60 to 80 °C take 0.860 m³/h."""
    result = house(appliance=BOILER, tank={"max_temp_c": 80})
    bottom = result["tank"]["return_temp_c"]
    assert result["safety"]["pump_flow_m3_h"] == pytest.approx(0.860, abs=5e-4)
    assert result["safety"]["bypass_pct"] == pytest.approx(100 * (60 - bottom) / (80 - bottom))


def test_a_condensing_boiler_has_no_mixer_and_what_is_built_in_is_not_billed():
    result = house(
        appliance={"kind": "pellet-boiler", "efficiency_pct": 104, "water_output_kw": 12},
        fuel={"preset": "pellets"},
        safety={"built_in": ["boiler-pump", "emergency-cooling"]},
    )
    assert safety_items(result["bill"]["lines"]) == ["expansion-vessel", "safety-valve"]


def test_a_stored_request_with_no_safety_gets_the_usual():
    result = house()
    del result["inputs"]["safety"]
    assert solve("installation", result["inputs"])["bill"] == result["bill"]


def test_a_list_that_prices_all_but_the_safety_devices_keeps_its_total():
    prices = [{"item": item, "price": 10} for item in BILL_ITEMS if item not in SAFETY_ITEMS]
    result = house(prices={"items": prices})
    bill = result["bill"]
    assert bill["total"] == pytest.approx(sum(line["amount"] for line in bill["lines"]))
    assert safety_items(bill["left_out"]) == list(SAFETY_ITEMS)
    assert "safety-left-out" in warning_codes(result)
    partly = house(prices={"items": [*prices, {"item": "safety-valve", "price": 30}]})["bill"]
    assert (partly["total"], partly["left_out"]) == (None, [])


def test_tax_by_hand():
    items = [
        {"item": "appliance", "price": 2345.9},
        {"item": "connector", "price": 40},
        {"item": "chimney", "variant": "150 mm", "price": 150},
        {"item": "chimney", "tax_pct": 10},
    ]
    extras = [{"name": "Hearth", "price": 99.99, "tax_pct": 20}]
    prices = {"items": items, "extras": extras, "tax_pct": 5.5}
    bill = house(appliance=PLAIN_STOVE, prices=prices)["bill"]
    by_rate = [(5.5, 2393.9, 131.66), (10, 900, 90), (20, 99.99, 20)]
    assert [tuple(each.values()) for each in bill["taxes"]] == by_rate
    assert (bill["total"], bill["tax"], bill["total_after_tax"]) == (3393.89, 241.66, 3635.55)
    unpriced = house(appliance=PLAIN_STOVE, prices=prices | {"items": items[1:]})["bill"]
    assert unpriced["total_after_tax"] is None


def test_a_doubtful_rate_is_refused_or_warned_of():
    prices = {"items": [{"item": "tank", "tax_pct": 20}]}
    assert list(faults("installation", NOTE_HOUSE | {"prices": prices})) == ["/prices/tax_pct"]
    assert "tax-fraction" in warning_codes(house(prices={"tax_pct": 0.2}))


@pytest.mark.parametrize(
    ("unused", "level"),
    [({"item": "tank", "variant": "big one"}, "warning"), ({"item": "floor-pipe"}, "info")],
)
def test_an_unused_price_is_a_warning_if_a_line_may_have_been_meant(unused, level):
    warnings = house(prices={"items": [unused | {"price": 9}]})["warnings"]
    assert [each["level"] for each in warnings if each["code"] == "unused-price"] == [level]
