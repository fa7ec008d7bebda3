"""The heating season and the design week: the weather made into demands, and met hour by hour."""

import math
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from schemas.calculations.buffer_tank import has_hopper, heat_per_kg
from schemas.calculations.installation.appliance import heats_water, output_kw, tended_hours
from schemas.inputs import Data
from schemas.rows import shared
from schemas.units import HOUR
from solvers.heating.layered_season import Calls, Hours, solve_layered_season
from solvers.heating.season import TANK_ROOM_TEMP, Curve, Plant
from solvers.properties.constants import ZERO_CELSIUS
from workers.adapters.buffer_tank import least_output
from workers.adapters.installation.curve import SEASON_POINTS, season_water, with_hot_water
from workers.adapters.installation.losses import RoomLosses, demands, losses_of
from workers.adapters.installation.rooms import Rooms
from workers.adapters.installation.rows import by_row, without_files
from workers.adapters.installation.stove import near_demands
from workers.adapters.installation.tank import heat_capacity
from workers.adapters.installation.totals import SHORT, WEEK, hours_short, summed_up
from workers.outcome import Check, Notice, Outcome, Wanted
from workers.si import converted, from_si, si

__all__ = [
    "KWH",
    "SHORT",
    "WEEK",
    "check_design_week",
    "given_weather",
    "run_season",
    "run_stove_season",
]

KWH = 3.6e6
WEEK_POINTS = 16  # of the heating curve: a week that is not short of heat uses only the last
_FLOWS = ("emitters", "stove_to_room", "overheating", "hot_water", "standing_loss")


class Weather(NamedTuple):
    """Columns of hours."""

    times: Any
    days: Any  # from 0
    day_edges: Any  # the hour at which each day starts, and the last one's end
    temps_c: Any
    is_tended: Any
    coldest_day_c: float  # the mean of a whole day, if there is one
    # A year has only some hundreds of kinds of hour, so each is worked out once.
    kinds: Any  # each hour's index in the next two
    kind_temps: Any  # K
    kind_is_heated: Any


class _House(NamedTuple):
    """Each of its arrays has a line for each row of a study, as `by_row` takes them."""

    asked: tuple[Any, Any]  # as `_heating` gives it
    tank: Data
    water: tuple[Any, ...]  # as `season_water` gives it


class _Met(NamedTuple):
    plant: Plant
    start_temp: float  # K
    hours: Hours
    shortfall: Data
    supply_temps: Any  # K that the emitters need, by kind of hour; NaN if they need none


def _house(
    request: Data, rooms: Rooms, tank: Data, weather: Weather, coldest_c: Any, points: int
) -> _House:
    asked = _heating(request, rooms.losses or losses_of(request)[1], weather)
    water = season_water(rooms, coldest_c + ZERO_CELSIUS, si(tank, "max_temp_c"), points)
    return _House(asked, tank, (*map(np.atleast_2d, water),))


def _weather(request: Data, start: Any, temps_c: Any, heating_limit_c: float) -> Weather:
    times = np.datetime64(start, "h") + np.arange(len(temps_c))
    clock, (first, hours) = times.astype(int), tended_hours(request)
    days = clock // 24 - clock[0] // 24
    lengths = np.bincount(days)
    means = np.bincount(days, temps_c) / lengths
    coldest = means[lengths == 24].min() if 24 in lengths else temps_c.mean()
    is_heated, is_tended = means[days] <= heating_limit_c, (clock - first) % 24 < hours
    temps, kinds = np.unique(np.where(is_heated, temps_c + ZERO_CELSIUS, 0), return_inverse=True)
    edges = np.cumsum([0, *lengths])
    return Weather(times, days, edges, temps_c, is_tended, coldest, kinds, temps, temps > 0)


def given_weather(request: Data) -> Weather:
    weather = request["weather"]
    limit_c = shared(request["season"].get("heating_limit_c", math.inf))
    return _weather(request, weather["start"], np.array(weather["temps_c"]), limit_c)


def _heating(request: Data, losses: Sequence[RoomLosses], weather: Weather) -> tuple[Any, Any]:
    """What the house asks for, and the part that a stove's air reaches: W, by row and kind."""
    temps = np.atleast_2d(weather.kind_temps).T
    house = demands(losses, temps) * weather.kind_is_heated[:, np.newaxis]
    return house.T, near_demands(request, losses, temps, house).T


def _plant(request: Data, tank: Data) -> Plant:
    appliance, tap = request["appliance"], request.get("hot_water")
    is_stove = appliance["kind"] == "boiler-stove"
    water, air = si(tank, "water_output_kw"), si(tank, "air_output_kw")
    top, bottom = si(tank, "max_temp_c"), si(tank, "min_temp_c")
    load = si(appliance if is_stove else tank, "load_kg")
    return Plant(
        is_stove,
        (water + air) / si(tank, "heat_kj_kg"),
        math.nan if has_hopper(appliance, request["fuel"]) else load,
        water,
        air,
        heat_capacity(tank),
        top,
        # The stated loss is the tank's in the middle of its range.
        si(request["tank"], "standing_loss_kwh_day") / max((top + bottom) / 2 - TANK_ROOM_TEMP, 1),
        si(tank, "hot_water_kwh_day"),
        si(tap, "temp_c") if tap else 1.0,
        si(tap, "cold_temp_c") if tap else 0.0,
    )


def _shortfall(request: Data, demand_kw: Any, given_kw: Any) -> Data:
    lacking = demand_kw - given_kw
    lacking[lacking <= 1e-9 * demand_kw] = 0.0
    if request["appliance"].get("supplementary"):
        return {"demand_kw": demand_kw, "unmet_kw": 0 * lacking, "backup_kw": lacking}
    return {"demand_kw": demand_kw, "unmet_kw": lacking}


def _meet(request: Data, house: _House, weather: Weather) -> _Met:
    (heating, near), tank, (loads, supplies, returns) = house
    plant = _plant(request, tank)
    needed = np.interp(heating, loads, supplies)
    supply, back = with_hot_water(request, heating, needed, np.interp(heating, loads, returns))
    if "min_temp_c" in request["tank"]:
        supply = np.maximum(supply, si(tank, "min_temp_c"))
    least_rate = np.fmin(
        least_output(request["appliance"], request["fuel"]) / plant.water_output, 1
    )
    by_hour = (column[weather.kinds] for column in (heating, near, supply, back))
    calls = Calls._make((*by_hour, weather.is_tended))
    start_temp, hours = solve_layered_season(plant, calls, Curve(loads, supplies), least_rate)

    given_kw = (hours.emitters + hours.stove_to_room + hours.hot_water) / KWH
    shortfall = _shortfall(request, (calls.heating + plant.hot_water) / 1e3, given_kw)
    return _Met(plant, start_temp, hours, shortfall, np.where(heating > 0, needed, np.nan))


def _follow_water(
    request: Data, house: _House, weather: Weather, wanted: Wanted
) -> tuple[Data, Data]:
    """The hours, and where the fire's heat goes over all of them, J."""
    plant, start_temp, hours, shortfall, supply_temps = _meet(request, house, weather)
    burn_time_h = hours.fuel / (plant.burn_rate * HOUR)
    hourly = {
        **shortfall,
        **converted(tank_temp_c=hours.tank_temp),
        "fuel_kg": hours.fuel,
        "burn_time_h": burn_time_h,
        "fires": hours.fires.astype(int),
        "loads": hours.loads.astype(int),
    }
    if wanted("season.coldest_week"):
        hourly |= converted(tank_top_temp_c=hours.top_temp) | {
            "supply_temp_c": from_si("supply_c", supply_temps).take(weather.kinds),
            "output_kw": burn_time_h * (plant.water_output + plant.air_output) / 1e3,
        }
    if has_hopper(request["appliance"], request["fuel"]):
        hourly["loads"] = _loads_begun(hours.fuel, house.tank["load_kg"])
    flows = {name: getattr(hours, name).sum() for name in _FLOWS}
    return hourly, flows | {"stored": plant.heat_capacity * (hours.tank_temp[-1] - start_temp)}


def _loads_begun(fuel_kg: Any, load_kg: float) -> Any:
    return np.diff(np.ceil(np.cumsum(fuel_kg) / load_kg - 1e-6), prepend=0).astype(int)


def _follow_stove(
    request: Data, losses: Sequence[RoomLosses], weather: Weather, _wanted: Wanted
) -> tuple[Data, Data]:
    """The same with no water. The walls carry its rooms from one fire to the next, within a day."""
    appliance, days = request["appliance"], weather.days
    output = output_kw(appliance, request["fuel"])
    demand_kw = _heating(request, losses, weather)[1][0].take(weather.kinds) / 1e3
    most = output * tended_hours(request)[1] / 24 * np.bincount(days)
    given_kw = demand_kw * np.fmin(most / np.bincount(days, demand_kw), 1)[days]
    fuel_kg = given_kw * KWH / heat_per_kg(appliance, request["fuel"])
    fires, burning = np.zeros(len(days), int), np.flatnonzero(given_kw)
    fires[burning[np.unique(days[burning], return_index=True)[1]]] = 1
    hourly = {
        **_shortfall(request, demand_kw, given_kw),
        "output_kw": given_kw,
        "fuel_kg": fuel_kg,
        "burn_time_h": given_kw / output,
        "fires": fires,
        "loads": _loads_begun(fuel_kg, appliance["load_kg"]) if "load_kg" in appliance else fires,
    }
    return hourly, dict.fromkeys((*_FLOWS, "stored"), 0.0) | {"stove_to_room": given_kw.sum() * KWH}


def _energy(request: Data, fuel_kg: float, flows: Data) -> Data:
    """The balance, and its error: the fuel's side is by its mass, the tank's by its temperature."""
    heat = fuel_kg * heat_per_kg(request["appliance"], request["fuel"])
    fuel = heat / si(request["appliance"], "efficiency_pct")
    parts = {
        f"{name}_kwh": flow for name, flow in ({"appliance_loss": fuel - heat} | flows).items()
    }
    error = (fuel - sum(parts.values())) / max(fuel, KWH)
    return {"energy": converted(fuel_kwh=fuel, **parts), "energy_balance_error_pct": 100 * error}


def _warnings(request: Data, weather: Weather) -> list[Notice]:
    design, coldest_day_c = request["site"]["design_outdoor_temp_c"], weather.coldest_day_c
    return [
        Notice(
            "colder-than-design",
            coldest_day_c < design - 0.05,
            "The weather's coldest day averages {mean_c:.1f} °C, below the design temperature of "
            "{design_c:g} °C.",
            {"mean_c": coldest_day_c, "design_c": design},
        ),
        Notice(
            "no-gains",
            not any(room["gains_w"] for room in request["rooms"]),
            "No room has gains_w, so the season counts no heat from the sun, people or appliances. "
            "It overstates the fuel.",
        ),
    ]


def _short_of_heat(request: Data, hourly: Data) -> Notice:
    figures = {"unmet_h": hours_short(hourly), "unmet_kwh": hourly["unmet_kw"].sum()}
    message = (
        "The house is short of heat in {unmet_h} hours, by {unmet_kwh:.3g} kWh in all. A larger "
        "tank, larger emitters or a fire tended for longer would help."
        if heats_water(request)
        else "The stove falls short in {unmet_h} hours, by {unmet_kwh:.3g} kWh in all."
    )
    return Notice("unmet-hours", figures["unmet_h"] > 0, message, figures)


def _basis(request: Data) -> Any:
    """That another boiler makes up for this one is the caller's word."""
    return "declaration" if request["appliance"].get("supplementary") else "calculation"


def _season(
    follow: Callable[..., tuple[Data, Data]],
    weather: Weather,
    wanted: Wanted,
    request: Data,
    house: Any,
) -> Outcome:
    hourly, flows = follow(request, house, weather, wanted)
    hourly |= {
        "outdoor_temp_c": weather.temps_c,
        "day": weather.days,
        "day_edges": weather.day_edges,
    }
    season = summed_up(hourly, weather.times, wanted)
    price = request["prices"].get("fuel_per_tonne")
    season["fuel_cost"] = None if price is None else round(price * season["fuel_kg"] / 1e3, 2)
    season |= _energy(request, season["fuel_kg"], flows)
    allowed, source = request["season"]["max_unmet_h"], "season.max_unmet_h"
    unmet = Check(
        "unmet-hours", season["unmet_h"], "max", allowed, "h", source, basis=_basis(request)
    )
    return Outcome(
        {"season": season}, [unmet], [_short_of_heat(request, hourly), *_warnings(request, weather)]
    )


def run_season(
    request: Data,
    rooms: Rooms,
    tank: Data,
    weather: Weather | None = None,
    wanted: Wanted = lambda _: True,
) -> Outcome:
    weather = weather or given_weather(request)
    house = _house(request, rooms, tank, weather, weather.temps_c.min(), SEASON_POINTS)
    return by_row(partial(_season, _follow_water, weather, wanted), without_files(request), house)


def run_stove_season(
    request: Data, losses: Sequence[RoomLosses], weather: Weather, wanted: Wanted
) -> Outcome:
    return by_row(partial(_season, _follow_stove, weather, wanted), without_files(request), losses)


def check_design_week(request: Data, rooms: Rooms, tank: Data) -> Outcome:
    """Seven days at the design temperature, from an empty tank when the fire is first tended.

    With no weather given, they stand for the season in `unmet-hours` too.
    """
    start = np.datetime64("2001-01-01T00", "h") + tended_hours(request)[0]
    design_c = request["site"]["design_outdoor_temp_c"]
    steady = _weather(request, start, np.zeros(WEEK), math.inf)
    steady = steady._replace(kind_temps=np.reshape(design_c + ZERO_CELSIUS, (-1, 1)))
    source, is_alone = "A week at the design outdoor temperature", "weather" not in request

    def check(request: Data, house: _House) -> Outcome:
        hourly = _meet(request, house, steady).shortfall
        short = hours_short(hourly)
        week = Check("design-week", short, "max", 0, "h", source, basis=_basis(request))
        if is_alone:
            return Outcome(
                {}, [week, week._replace(code="unmet-hours")], [_short_of_heat(request, hourly)]
            )
        return Outcome({}, [week])

    house = _house(request, rooms, tank, steady, design_c, WEEK_POINTS)
    return by_row(check, without_files(request), house)
