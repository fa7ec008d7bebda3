"""The layers against the exact solution and measured draws, and their season by hand."""

import math

import numpy as np
import pytest
from scipy.special import gammaincc

from solvers.heating import layered_tank as tank
from solvers.heating.layered_season import Calls, solve_layered_season
from solvers.heating.season import Curve, Plant

KWH = 3.6e6
RETURN, SUPPLY, FULL = 303.15, 313.15, 363.15
# A tank of 1 kWh/K. 12 kW from 3 kg/h: a load of 6 kg burns for two hours and gives 24 kWh.
BOILER = Plant(False, 3 / 3600, 6.0, 12e3, 0.0, KWH, FULL, 0.0, 0.0, SUPPLY, 283.15)
PELLETS = BOILER._replace(load=math.nan)
STOVE = PELLETS._replace(is_stove=True, water_output=9e3, air_output=3e3)
CURVE = Curve(np.array([0.0, 20e3]), np.array([293.15, SUPPLY]))


def drawn_off(start, inlet, share):
    """The layers after this share of the tank's volume has left the top."""
    layers, amount = np.full(tank.LAYERS, float(start)), share * tank.LAYERS
    steps = math.ceil(amount / tank.LONGEST_SHIFT)
    for _ in range(steps):
        tank.shift(layers, amount / steps, inlet, True)
    return layers


@pytest.mark.parametrize(("share", "outlet_c"), [(0.5, 83.73), (1.0, 63.32), (1.5, 47.79)])
def test_the_outlet_is_that_of_ten_mixed_volumes_in_series(share, outlet_c):
    assert 45 + 40 * gammaincc(10, 10 * share) == pytest.approx(outlet_c, abs=0.005)
    # The longest step's error, of the third order, is under 0.5 % of the 40 K.
    assert drawn_off(85, 45, share)[0] == pytest.approx(outlet_c, abs=0.2)


def test_sizing_and_the_season_find_the_same_usable_heat():
    """Exactly, 1000 L at 85 °C with a return of 45 °C give 43.80 kWh before the top is at 55 °C."""
    assert 1.163 * (85 - tank.spent_mean_temp(85, 55, 45)) == pytest.approx(43.80, abs=0.005)
    layers = np.full(tank.LAYERS, 85.0)
    lacking = tank.draw(layers, 1000.0, 45, 55)
    assert 0.1163 * (1000 - lacking) == pytest.approx(43.80, abs=0.1)
    assert layers[0] == pytest.approx(55, abs=0.1)


@pytest.mark.parametrize(
    ("litres", "start_c", "drawn_l", "inlet_c", "outlet_c", "sensors_c"),
    [
        (170.3, 52.3, 61.2, 14.4, 51.4, [51.2, 51.1, 50.9, 50.2, 23.6, 19.1]),
        (242.3, 51.8, 109.9, 13.9, 50.6, [50.3, 49.6, 48.7, 28.7, 21.8, 21.4]),
        (283.9, 51.8, 109.5, 14.4, 51.1, [50.8, 50.4, 50.1, 34.3, 23.9, 22.7]),
    ],
)
def test_measured_draws(litres, start_c, drawn_l, inlet_c, outlet_c, sensors_c):
    """Three water heaters, from the test data of bigladder/HPWHsim, commit f25aa180."""
    layers = drawn_off(start_c, inlet_c, drawn_l / litres)
    assert layers[0] == pytest.approx(outlet_c, abs=1.5)
    at_sensors = np.interp((np.arange(6) + 0.5) / 6, (np.arange(10) + 0.5) / 10, layers)
    assert np.sqrt(np.mean((at_sensors - sensors_c) ** 2)) < 5.5  # real fronts are sharper


def test_a_warm_return_rises_through_colder_water():
    layers = np.array([80.0] * 5 + [20.0] * 5)
    assert tank.draw(layers, 30.0, 40, 60) == 0
    assert layers.sum() == pytest.approx(470)
    assert np.all(np.diff(layers) <= 0)


def run(plant, tended, load=2e3, least_rate=1.0):
    heating, ones = np.broadcast_to(load, len(tended)), np.ones(len(tended))
    calls = Calls(heating, heating, SUPPLY * ones, RETURN * ones, tended)
    return solve_layered_season(plant, calls, CURVE, least_rate)


def test_a_boiler_burns_a_load_each_time_the_top_is_spent():
    _, hours = run(BOILER, [True] * 240)
    assert set(np.diff(np.flatnonzero(hours.fires))[3:]) <= {11, 12, 13}  # 24 kWh last 12 h
    assert hours.loads.sum() == math.ceil(hours.fuel.sum() / 6 - 1e-6)
    assert hours.emitters == pytest.approx(2 * KWH)


def test_the_fire_is_lit_in_time_for_the_night():
    _, hours = run(BOILER, [True] * 12 + [False] * 20)
    assert hours.emitters == pytest.approx(2 * KWH)


def test_a_pellet_boiler_follows_a_load_above_its_least_output_and_cycles_below():
    _, steady = run(PELLETS, [True] * 200, 5e3, least_rate=0.3)
    assert (steady.fires.sum(), steady.fuel[-1]) == pytest.approx((1, 5 / 4))
    _, cycling = run(PELLETS, [True] * 200, 2e3, least_rate=0.3)
    assert cycling.fires.sum() > 2
    assert cycling.fuel.max() == pytest.approx(0.3 * 3)


def test_the_standing_loss_follows_the_tanks_temperature():
    start, hours = run(BOILER._replace(loss_conductance=10.0), [False] * 50, load=0.0)
    assert (hours.tank_temp[-1] - 293.15) / (start - 293.15) == pytest.approx(math.exp(-0.5))


@pytest.mark.parametrize("seed", range(30))
def test_heat_is_conserved_and_the_tank_never_overheats(seed):
    random = np.random.default_rng(seed)
    plant = (STOVE, BOILER, PELLETS, STOVE._replace(load=2.0))[seed % 4]._replace(
        heat_capacity=KWH * 10 ** random.uniform(-1.7, 1),
        loss_conductance=random.uniform(0, 20),
        hot_water=random.uniform(0, 1e3),
    )
    heating = random.uniform(0, random.choice([2e3, 15e3]), 200)
    start, hours = run(plant, random.random(200) < 0.6, heating, random.choice([0.3, 1]))
    given = hours.emitters + hours.stove_to_room + hours.overheating + hours.hot_water
    stored = plant.heat_capacity * np.diff(hours.tank_temp, prepend=start)
    assert hours.fuel * 4 * KWH == pytest.approx(given + hours.standing_loss + stored, abs=1e-2)
    assert np.all(hours.emitters + hours.stove_to_room <= heating * 3600 * (1 + 1e-12))
    assert np.all(hours.fuel <= 3 + 1e-9)
    assert np.all(hours.tank_temp <= hours.top_temp + 1e-9)
    assert plant.mains_temp <= hours.tank_temp.min() <= hours.top_temp.max() <= FULL + 1e-9
