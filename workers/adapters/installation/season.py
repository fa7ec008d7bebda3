"""The heating season: the weather made into demands, and the solver's hours into totals."""

import math
from itertools import pairwise
from typing import Any

import numpy as np

from schemas.calculations.installation import tended_hours
from schemas.inputs import Data
from solvers.heating.season import TANK_ROOM_TEMP, Demand, Plant, solve_season
from workers.adapters.installation.curve import room_loads, season_curve
from workers.adapters.installation.rooms import Rooms
from workers.adapters.installation.tank import heat_capacity
from workers.outcome import Check, Maybe, Notice, Outcome, Table
from workers.si import converted, from_si, si

WEEK = 7 * 24
SHORT = 0.01  # of an hour's demand: less is not felt
KWH = 3.6e6
_WEEK_FIELDS = ("outdoor_temp_c", "demand_kw", "output_kw", "unmet_kw", "tank_temp_c", "fuel_kg")


def _plant(request: Data, tank: Data) -> Plant:
    appliance, tap = request["appliance"], request.get("hot_water")
    is_stove = appliance["kind"] == "boiler-stove"
    water, air = si(tank, "water_output_kw"), si(tank, "air_output_kw")
    top, bottom = si(tank, "max_temp_c"), si(tank, "min_temp_c")
    mains = si(tap, "cold_temp_c") if tap else 0.0
    return Plant(
        is_stove,
        (water + air) / si(tank, "heat_kj_kg"),
        si(appliance if is_stove else tank, "load_kg"),
        water,
        air,
        heat_capacity(tank),
        top,
        # The stated loss is the tank's in the middle of its range.
        si(request["tank"], "standing_loss_kwh_day") / max((top + bottom) / 2 - TANK_ROOM_TEMP, 1),
        si(tank, "hot_water_kwh_day"),
        # As in sizing: a tank that is spent below the tap's temperature keeps its top for the tap.
        max(min(si(tap, "temp_c"), bottom), mains + 1) if tap else 1.0,
        mains,
    )


def _is_tended(request: Data, times: Any) -> Any:
    first, hours = tended_hours(request)
    return (times.astype(int) - first) % 24 < hours


def _daily_means(days: Any, values: Any) -> Any:
    return np.bincount(days, values) / np.bincount(days)


def _totals(hourly: Data, span: slice) -> Data:
    part = {name: column[span] for name, column in hourly.items()}
    days, tank = part["day"] - part["day"][0], part["tank_temp_c"]
    heated_days = np.sum(np.bincount(days)[np.bincount(days, part["demand_kw"]) > 0]) / 24
    return {
        "duration_h": len(days),
        "mean_outdoor_temp_c": part["outdoor_temp_c"].mean(),
        "demand_kwh": part["demand_kw"].sum(),
        "unmet_kwh": part["unmet_kw"].sum(),
        "unmet_h": np.count_nonzero(part["unmet_kw"] > SHORT * part["demand_kw"]),
        **{name: part[name].sum() for name in ("fuel_kg", "burn_time_h", "fires", "loads")},
        "loads_per_day": part["loads"].sum() / heated_days if heated_days else 0.0,
        "max_loads_per_day": int(np.bincount(days, part["loads"]).max()),
        "min_tank_temp_c": tank.min(),
        "mean_tank_temp_c": tank.mean(),
        "max_tank_temp_c": tank.max(),
    }


def _months(hourly: Data, times: Any) -> list[Data]:
    first, last = times[[0, -1]].astype("datetime64[M]")
    months = np.arange(first, last + 2)
    edges = np.searchsorted(times, months.astype(times.dtype))
    return [
        {"month": int(month) % 12 + 1, **_totals(hourly, slice(*span))}
        for month, span in zip(months[:-1].astype(int), pairwise(edges), strict=True)
    ]


def _coldest_week(hourly: Data, times: Any, supplies: Any) -> Table:
    sums = np.concatenate([[0], np.cumsum(hourly["outdoor_temp_c"])])
    length = min(WEEK, len(times))
    first = int(np.argmin(np.round(sums[length:] - sums[:-length], 6)))
    week = np.newaxis, slice(first, first + length)
    return Table(
        {
            "time": np.datetime_as_string(times[week], "m"),
            **{name: hourly[name][week] for name in (*_WEEK_FIELDS, "loads")},
            "supply_temp_c": Maybe(
                from_si("supply_c", supplies[week]), np.isfinite(supplies[week])
            ),
        }
    )


def _energy(request: Data, tank: Data, start_temp: float, hours: Any) -> tuple[Data, float]:
    """The balance, and its error: the fuel's side is by its mass, the tank's by its temperature."""
    heat = hours.fuel.sum() * si(tank, "heat_kj_kg")
    fuel = heat / si(request["appliance"], "efficiency_pct")
    flows = ("emitters", "stove_to_room", "overheating", "hot_water", "standing_loss")
    parts = {
        "appliance_loss_kwh": fuel - heat,
        **{f"{name}_kwh": getattr(hours, name).sum() for name in flows},
        "stored_kwh": heat_capacity(tank) * (hours.tank_temp[-1] - start_temp),
    }
    error = (fuel - sum(parts.values())) / max(fuel, KWH)
    return converted(fuel_kwh=fuel, **parts), 100 * error


def _hourly(plant: Plant, heating: Any, hours: Any) -> Data:
    """A mean power in kW is also the hour's energy in kWh."""
    demand = (heating + plant.hot_water) / 1e3
    unmet = demand - (hours.emitters + hours.stove_to_room + hours.hot_water) / KWH
    burn_time_h = from_si("burn_time_h", hours.fuel / plant.burn_rate)
    return {
        "demand_kw": demand,
        "output_kw": burn_time_h * (plant.water_output + plant.air_output) / 1e3,
        "unmet_kw": np.where(unmet > 1e-9 * demand, unmet, 0.0),
        "tank_temp_c": from_si("tank_temp_c", hours.tank_temp),
        "fuel_kg": hours.fuel,
        "burn_time_h": burn_time_h,
        "fires": hours.fires.astype(int),
        "loads": hours.loads.astype(int),
    }


def _warnings(request: Data, season: Data, coldest_day_c: float) -> list[Notice]:
    design = request["site"]["design_outdoor_temp_c"]
    return [
        Notice(
            "unmet-hours",
            season["unmet_h"] > 0,
            "The house is short of heat in {unmet_h} hours, by {unmet_kwh:.3g} kWh in all. A "
            "larger tank, larger emitters or a fire tended for longer would help.",
            {name: season[name] for name in ("unmet_h", "unmet_kwh")},
        ),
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


def run_season(request: Data, rooms: Rooms, tank: Data) -> Outcome:
    weather, habits = request["weather"], request["season"]
    temps_c = np.array(weather["temps_c"])
    temps = si({"temps_c": temps_c}, "temps_c")
    times = np.datetime64(weather["start"], "h") + np.arange(len(temps))
    days = times.astype(int) // 24 - times[0].astype(int) // 24
    daily_means_c = _daily_means(days, temps_c)
    is_heated = daily_means_c[days] <= habits.get("heating_limit_c", math.inf)
    heating: Any = room_loads(rooms, temps).sum(axis=0) * is_heated

    plant, curve = _plant(request, tank), season_curve(rooms, temps.min())
    supplies = np.where(heating > 0, np.interp(heating, *curve), np.nan)
    least: Any = plant.hot_water_temp if plant.hot_water else 0.0
    if "min_temp_c" in request["tank"]:
        least = np.where(heating + plant.hot_water > 0, max(least, si(tank, "min_temp_c")), 0.0)
    demand = Demand(heating, np.fmax(supplies, least), _is_tended(request, times))
    start_temp, hours = solve_season(plant, demand, curve)

    hourly = _hourly(plant, heating, hours) | {"outdoor_temp_c": temps_c, "day": days}
    season = _totals(hourly, slice(None))
    price = request["prices"].get("fuel_per_tonne")
    season["fuel_cost"] = None if price is None else round(price * season["fuel_kg"] / 1e3, 2)
    season["energy"], season["energy_balance_error_pct"] = _energy(request, tank, start_temp, hours)
    season["months"] = _months(hourly, times)
    season["coldest_week"] = _coldest_week(hourly, times, supplies)
    unmet = Check(
        "unmet-hours", season["unmet_h"], "max", habits["max_unmet_h"], "h", "season.max_unmet_h"
    )
    whole_days = daily_means_c[np.bincount(days) == 24]
    coldest_day_c = whole_days.min() if len(whole_days) else temps_c.mean()
    return Outcome({"season": season}, [unmet], _warnings(request, season, coldest_day_c))


def check_design_week(request: Data, rooms: Rooms, tank: Data) -> Outcome:
    """With no weather given: whether the tank lasts the hours when nobody tends the fire."""
    first, hours = tended_hours(request)
    temps_c = [request["site"]["design_outdoor_temp_c"]] * WEEK
    week = {
        "weather": {"start": "2001-01-01T00:00", "temps_c": temps_c},
        "season": {"tended_from_h": first, "tended_until_h": first + hours, "max_unmet_h": 0},
    }
    outcome = run_season(request | week, rooms, tank)
    unmet_h = outcome.values["season"]["unmet_h"]
    check = Check("unmet-hours", unmet_h, "max", 0, "h", "A week at the design outdoor temperature")
    return Outcome({}, [check], [each for each in outcome.warnings if each.code == "unmet-hours"])
