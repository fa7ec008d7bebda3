import random

import pytest

from tests.helpers import check, example, faults, warning_codes
from workers.single import DesignError
from workers.solve import calculate

NAME = "buffer-tank"
STOVE = {"kind": "boiler-stove", "efficiency_pct": 85, "burn_rate_kg_h": 4, "water_output_kw": 10.3}


def run(changes=None):
    return calculate(NAME, example(NAME, changes))


def test_a_stoves_day_closes_its_energy_balance():
    seeded = random.Random(1)
    for _ in range(40):
        heating, loss = seeded.uniform(0, 8), seeded.uniform(0, 5)
        result = run({"appliance": STOVE, "heat_demand_kw": heating, "standing_loss_kwh_day": loss})
        demand = 24 * heating + loss + 150 * 45 * 1.163e-3
        fire, surplus = result["burn_time_h"], max(result["air_output_kw"] - heating, 0)
        assert result["demand_kwh_day"] == pytest.approx(demand)
        heat = result["fuel_kg_day"] * result["heat_kj_kg"] / 3600
        assert heat == pytest.approx(demand + surplus * fire)
        assert ("room-overheats" in warning_codes(result)) == (surplus > 0)
        # The tank carries the house from the end of one fire to the start of the next.
        assert result["volume_l"] * 45 * 1.163e-3 == pytest.approx(demand * (1 - fire / 24))
        assert result["autonomy_h"] + fire == pytest.approx(24)
        assert result["charge_time_h"] == pytest.approx(fire)


def test_the_load_and_the_loads_a_day_give_each_other():
    seeded = random.Random(2)
    for _ in range(20):
        house = {"heat_demand_kw": seeded.uniform(1, 10)}
        by_load = run(house | {"appliance.load_kg": seeded.uniform(10, 40)})
        wanted = {"appliance.load_kg": None, "appliance.loads_per_day": by_load["loads_per_day"]}
        by_count = run(house | wanted)
        for name in ("load_kg", "volume_l", "burn_time_h"):
            assert by_count[name] == pytest.approx(by_load[name])


def test_the_rules_go_by_the_appliance():
    # A load of 64 kWh at 32 kW burns for 2 h: 15 × 2 × 32 × (1 − 0.3 × 25/32) = 735 L.
    boiler = {"kind": "log-boiler", "efficiency_pct": 80, "load_kg": 20, "water_output_kw": 32}
    design = {"appliance": boiler, "fuel.lhv_kj_kg": 14_400, "heat_demand_kw": 25}
    assert run(design)["rules"] == {"en_303_5_l": 735, "german_l": 1760, "swiss_l": 1760}

    def rules(**more):
        return run(design | {"appliance": boiler | more})["rules"]

    assert rules(fuel_chamber_l=170)["german_l"] == 2040
    assert rules(automatic=True) == {"en_303_5_l": 735, "german_l": 640, "swiss_l": 800}
    assert rules(min_output_kw=7)["en_303_5_l"] == 0
    assert run({"appliance": STOVE})["rules"]["german_l"] == 55 * 10.3


def test_a_pellet_boiler_stores_half_an_hour_whatever_its_hopper():
    boiler = {"kind": "pellet-boiler", "efficiency_pct": 90, "water_output_kw": 12}
    for appliance in (boiler, boiler | {"kind": "log-boiler", "automatic": True, "load_kg": 130}):
        result = run({"appliance": appliance, "fuel.preset": "pellets"})
        assert result["volume_l"] == pytest.approx(6 / (45 * 1.163e-3))
        assert result["rules"]["german_l"] == 240
    assert "hopper-as-load" in warning_codes(run({"fuel.preset": "pellets"}))


def test_a_firebox_gives_the_load():
    assert run({"appliance.load_kg": None, "appliance.fuel_chamber_l": 150})["load_kg"] == 37.5


def test_a_stoves_air_is_of_use_only_up_to_its_rooms_demand():
    result = run({"appliance": STOVE, "room_demand_kw": 1.5, "hot_water": None})
    assert result["daily_burn_time_h"] == pytest.approx(120 / 11.8)
    assert "room-overheats" in warning_codes(result)


def test_a_boiler_beside_another_burns_while_it_is_tended():
    result = run({"appliance.supplementary": True, "heat_demand_kw": 25, "hot_water": None})
    assert result["backup_kwh_day"] == pytest.approx(24 * 25 - 17 * 20)
    assert (result["volume_l"], result["charge_time_h"]) == (run()["volume_l"], None)


def test_a_boiler_of_unknown_output_has_a_volume_but_no_times():
    result = run({"appliance.water_output_kw": None})
    assert result["volume_l"] == run()["volume_l"]
    assert {result["burn_time_h"], result["charge_time_h"], *result["rules"].values()} == {None}


@pytest.mark.parametrize(
    ("changes", "tanks", "size"),
    [
        ({}, 1, 1250),  # 1181 L are needed
        ({"sizes_l": [500, 300, 400]}, 3, 400),
        ({"comply_with": "swiss", "appliance.water_output_kw": 30}, 1, 2000),
        ({"comply_with": "swiss", "appliance.water_output_kw": 30, "sizes_l": [1650]}, 1, 1650),
    ],
)
def test_the_next_size_on_sale_is_chosen(changes, tanks, size):
    result = run(changes)
    assert (result["tanks"], result["tank_size_l"]) == (tanks, size)
    if "comply_with" in changes:
        assert check(result, "tank-rule")["passed"]


def test_a_boiler_that_cannot_keep_up_says_what_it_gives():
    with pytest.raises(DesignError) as failure:
        run({"heat_demand_kw": 25})
    assert failure.value.error["code"] == "infeasible"
    assert failure.value.error["figures"]["max_output_kw"] == 20


def test_moisture_is_read_on_either_basis_and_a_fraction_is_warned_of():
    dry = run({"fuel.moisture_pct": 25, "fuel.moisture_basis": "dry"})
    assert dry["volume_l"] == pytest.approx(run({"fuel.moisture_pct": 20})["volume_l"])
    assert "moisture-fraction" in warning_codes(run({"fuel.moisture_pct": 0.2}))


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"heat_demand_kw": 10}, "many-loads"),
        ({"min_temp_c": 80}, "narrow-range"),
        ({"max_temp_c": 105}, "hot-tank"),
        ({"min_temp_c": 25}, "tepid-hot-water"),
    ],
)
def test_awkward_designs_are_warned_of(changes, code):
    assert warning_codes(run({"min_temp_c": 55} | changes)) == {code}


@pytest.mark.parametrize(
    ("changes", "pointer", "words"),
    [
        ({"max_temp_c": 60, "min_temp_c": 90}, "/max_temp_c", "swapped"),
        ({"max_temp_c": 60, "min_temp_c": 60}, "/max_temp_c", "above min_temp_c"),
        ({"max_temp_c": 368.15}, "/max_temp_c", "kelvin"),
        ({"heat_demand_kw": 5000}, "/heat_demand_kw", "5000 W"),
        ({"heat_demand_kw": 0, "hot_water": None}, "/heat_demand_kw", "at least"),
        ({"appliance.efficiency_pct": 0.85}, "/appliance/efficiency_pct", "percentage"),
        ({"appliance": STOVE | {"water_output_kw": 20}}, "/appliance/water_output_kw", "13.7 kW"),
        ({"appliance.min_output_kw": 25}, "/appliance/min_output_kw", "above"),
        ({"appliance.load_kg": None}, "/appliance/load_kg", "one of"),
        ({"appliance.kind": "boiler-stove"}, "/appliance/burn_rate_kg_h", "Required"),
        ({"room_demand_kw": 2}, "/room_demand_kw", "Does not apply"),
        ({"appliance": STOVE | {"room": "Hall"}}, "/appliance/room", "room_demand_kw"),
        (
            {"appliance": {"kind": "stove", "efficiency_pct": 80, "output_kw": 6}},
            "/appliance/kind",
            "no water",
        ),
        ({"fuel.preset": "propane"}, "/fuel/preset", "solid"),
    ],
)
def test_mistakes_are_refused_at_their_field(changes, pointer, words):
    found = faults(NAME, example(NAME, changes))
    assert list(found) == [pointer]
    assert words in found[pointer]


def test_logs_that_feed_themselves_are_doubted():
    assert "automatic-logs" in warning_codes(run({"appliance.automatic": True}))
    assert "automatic-logs" not in warning_codes(run())
