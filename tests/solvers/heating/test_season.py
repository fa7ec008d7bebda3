"""Hand figures for a tank of 1 kWh/K, which a load of 2 kW cools by 2 K an hour."""

import math

import numpy as np
import pytest

from solvers.heating.season import Curve, Demand, Plant, solve_season

KWH = 3.6e6
SPENT, FULL = 313.15, 363.15
# 12 kW from 3 kg/h: a load of 6 kg burns for two hours and gives 24 kWh.
BOILER = Plant(False, 3 / 3600, 6.0, 12e3, 0.0, KWH, FULL, 0.0, 0.0, SPENT, 283.15)
STOVE = BOILER._replace(is_stove=True, load=math.nan, water_output=9e3, air_output=3e3)
CURVE = Curve(np.array([0.0, 2e3]), np.array([293.15, SPENT]))


def run(plant, tended, load=2e3):
    hours = len(tended)
    demand = Demand(np.full(hours, load), np.full(hours, SPENT), np.array(tended, bool))
    return solve_season(plant, demand, CURVE)


def test_the_tank_starts_with_what_the_untended_hours_take():
    start, hours = run(BOILER, [False] * 10)
    assert start == pytest.approx(SPENT + 20)
    assert hours.tank_temp == pytest.approx(start - 2 * np.arange(1, 11))
    assert not hours.fuel.any()


def test_a_boiler_burns_one_load_each_time_the_tank_is_spent():
    _, hours = run(BOILER, [True] * 48)
    assert list(np.flatnonzero(hours.loads)) == [0, 12, 24, 36]  # 24 kWh last 12 h
    assert hours.fuel.sum() == pytest.approx(24)
    assert hours.tank_temp.max() == pytest.approx(SPENT + 20)  # 10 kW for two hours
    assert hours.tank_temp.min() == pytest.approx(SPENT)


def test_a_stove_is_fed_until_the_tank_is_full():
    _, hours = run(STOVE, [True] * 24)
    burn_h = 50 / 9  # the air's 3 kW cover the house, so all 9 kW go into the tank
    # The last step of ten minutes, in which the fire ends, is averaged.
    assert hours.fuel.sum() == pytest.approx(3 * burn_h, abs=3 / 6 * 2 / 9)
    assert hours.fires.sum() == 1
    assert hours.overheating.sum() / KWH == pytest.approx(hours.fuel.sum() / 3)  # 1 kW too much


def test_the_fire_is_lit_in_time_for_the_night():
    _, hours = run(BOILER, [True] * 12 + [False] * 20)
    assert hours.tank_temp[11] >= SPENT + 40 - 1e-6
    assert hours.emitters == pytest.approx(2 * KWH)


def test_a_spent_tank_cools_as_its_emitters_fade():
    """25 h at the full load. Then 100 W/K drain 1 kWh/K, with a time constant of 10 h."""
    start, hours = run(BOILER, [False] * 35)
    assert (start, hours.tank_temp[24]) == pytest.approx((FULL, SPENT))
    # Explicit steps of 1/60 of the time constant lose 1/120 too much.
    assert hours.tank_temp[-1] - 293.15 == pytest.approx(20 / math.e, rel=0.01)


def test_emitters_that_need_more_than_the_tanks_top_give_what_they_can_at_it():
    """They would take 10 kW at 120 °C, and so take 7 kW at 90 °C."""
    curve = Curve(np.array([0.0, 10e3]), np.array([293.15, 393.15]))
    demand = Demand(np.full(24, 10e3), np.full(24, 393.15), np.full(24, True))
    _, hours = solve_season(BOILER._replace(heat_capacity=KWH / 10), demand, curve)
    assert hours.emitters == pytest.approx(7 * KWH)
    assert hours.tank_temp == pytest.approx(FULL)


def test_the_standing_loss_follows_the_tanks_temperature():
    start, hours = run(BOILER._replace(loss_conductance=10.0), [False] * 50, load=0.0)
    excess = hours.tank_temp[-1] - 293.15
    assert excess / (start - 293.15) == pytest.approx(math.exp(-50 / 100), rel=1e-3)


@pytest.mark.parametrize("seed", range(30))
def test_heat_is_conserved_and_the_tank_never_overheats(seed):
    random = np.random.default_rng(seed)
    plant = (STOVE, BOILER, STOVE._replace(load=2.0))[seed % 3]._replace(
        heat_capacity=KWH * 10 ** random.uniform(-1.7, 1),
        loss_conductance=random.uniform(0, 20),
        hot_water=random.uniform(0, 1e3),
    )
    heating = random.uniform(0, 2e3, 200)
    demand = Demand(heating, np.full(200, SPENT), random.random(200) < 0.5)
    start, hours = solve_season(plant, demand, CURVE)
    given = hours.emitters + hours.stove_to_room + hours.overheating + hours.hot_water
    stored = plant.heat_capacity * np.diff(hours.tank_temp, prepend=start)
    assert hours.fuel * 4 * KWH == pytest.approx(given + hours.standing_loss + stored, abs=1e-3)
    assert np.all(hours.emitters + hours.stove_to_room <= heating * 3600 * (1 + 1e-12))
    assert plant.mains_temp <= hours.tank_temp.min() <= hours.tank_temp.max() <= FULL + 1e-9
