"""`buffer-tank`: request to solver to result."""

from typing import Any

import numpy as np

from schemas.calculations.buffer_tank import RULE_FIELDS, TENDED_HOURS, has_hopper, heat_per_kg
from schemas.inputs import Data
from schemas.units import HOUR
from solvers.heating.buffer_tank import (
    Appliance,
    Storage,
    Tank,
    commercial_tanks,
    hot_water_demand,
    solve_buffer_tank,
)
from solvers.properties.water import USUAL_MAX_WATER_TEMP_C
from workers.adapters.parts import firing
from workers.outcome import Check, Maybe, Notice, Outcome, Wanted
from workers.si import converted, figures, from_si, si

MANY_LOADS = 3  # a day, or one every eight hours
NARROW_RANGE = 15  # K
# kg of split logs in a litre of firebox: mixed wood as it is usually stacked, and the densest.
USUAL_FILL, DENSEST_FILL = 0.25, 0.45
LEAST_RATE = 0.3  # of a hopper boiler's output: EN 303-5 asks it to turn down that far
CONDENSING_RETURN_C = 40  # wood's flue gas has its dew point near 45 °C
RULE_SOURCES = {
    "en-303-5": "EN 303-5's formula (unconfirmed)",
    "german": "1. BImSchV § 5(4) (unconfirmed)",
    "swiss": "The Swiss LRV (unconfirmed)",
}


def _load(appliance: Data) -> Any:
    is_unloaded = not {"load_kg", "loads_per_day"} & appliance.keys()
    if is_unloaded and appliance["kind"] == "log-boiler":
        return USUAL_FILL * appliance["fuel_chamber_l"]
    return si(appliance, "load_kg")


def least_output(appliance: Data, fuel: Data) -> Any:
    """The lowest output to the water, W. NaN if it does not modulate."""
    if "min_output_kw" in appliance or not has_hopper(appliance, fuel):
        return si(appliance, "min_output_kw")
    fired = si(appliance, "burn_rate_kg_h") * heat_per_kg(appliance, fuel)
    return LEAST_RATE * (
        si(appliance, "water_output_kw") if "water_output_kw" in appliance else fired
    )


def appliance_of(appliance: Data, fuel: Data) -> Appliance:
    return Appliance(
        appliance["kind"] == "boiler-stove",
        heat_per_kg(appliance, fuel),
        _load(appliance),
        si(appliance, "loads_per_day"),
        si(appliance, "burn_rate_kg_h"),
        si(appliance, "water_output_kw"),
        least_output(appliance, fuel),
        si(appliance, "fuel_chamber_l") if "fuel_chamber_l" in appliance else 0.0,
        appliance["automatic"],
        has_hopper(appliance, fuel),
    )


def hot_water_of(request: Data) -> Any:
    """The mean power that the request's `hot_water` takes, W."""
    if "hot_water" not in request:
        return 0.0
    tap = request["hot_water"]
    if "energy_kwh_day" in tap:
        return si(tap, "energy_kwh_day")
    return hot_water_demand(si(tap, "volume_l_day"), tap["temp_c"], tap["cold_temp_c"])


def _where_known(values: Data) -> Data:
    return {name: Maybe(value, np.isfinite(value)) for name, value in values.items()}


def _appliance_slips(request: Data) -> list[Notice]:
    appliance, fuel = request["appliance"], request["fuel"]
    load_kg, chamber_l = appliance.get("load_kg", np.nan), appliance.get("fuel_chamber_l", np.nan)
    is_batch = appliance["kind"] == "log-boiler" and not has_hopper(appliance, fuel)
    is_pellets = fuel.get("preset") == "pellets"
    return [
        Notice(
            "hopper-as-load",
            is_batch and is_pellets,
            "The pellets are taken to burn a whole load at a time, which makes the tank large. If "
            "the boiler feeds itself, describe it as a pellet boiler, with its output.",
        ),
        Notice(
            "hopper-as-load",
            appliance["kind"] == "boiler-stove" and is_pellets and not appliance["automatic"],
            "The pellets are taken to burn in one long fire a day, which makes the tank large. If "
            "the stove feeds itself, set automatic.",
        ),
        Notice(
            "automatic-logs",
            appliance["automatic"] and fuel.get("preset") == "logs",
            "The appliance burns logs, but is taken to feed itself, which allows a smaller tank. "
            "If it is fed by hand, leave out automatic.",
        ),
        Notice(
            "load-too-large",
            (load_kg > DENSEST_FILL * chamber_l) & is_batch & (fuel.get("preset") == "logs"),
            "A firebox of {chamber_l:g} L holds about {usual_kg:.0f} kg of logs, not the "
            "{load_kg:g} kg given. Check both.",
            {"chamber_l": chamber_l, "usual_kg": USUAL_FILL * chamber_l, "load_kg": load_kg},
        ),
        Notice(
            "no-condensing",
            (appliance["efficiency_pct"] > 100) & (request["min_temp_c"] > CONDENSING_RETURN_C),
            "An efficiency above 100 % needs a return below about 40 °C, but the tank cools only "
            "to {min_temp_c:.0f} °C. The boiler will burn up to a tenth more fuel.",
            {"min_temp_c": request["min_temp_c"]},
        ),
    ]


def _fire_warnings(design: Storage, tank: Tank, tended_h: int) -> list[Notice]:
    burn_time_h = from_si("burn_time_h", tank.daily_burn_time)
    return [
        Notice(
            "room-overheats",
            (tank.air_output > design.heat_demand) & np.isnan(design.near_stove),
            "The stove gives its room {air_output_kw:.3g} kW, more than the {heat_demand_kw:.3g} "
            "kW that the house needs. The surplus is counted as lost.",
            converted(air_output_kw=tank.air_output, heat_demand_kw=design.heat_demand),
        ),
        Notice(
            "room-overheats",
            tank.air_output > design.near_stove,
            "The stove gives the air {air_output_kw:.3g} kW, but the rooms that it reaches need "
            "only {room_demand_kw:.3g} kW. They overheat, and the surplus is counted as lost.",
            converted(air_output_kw=tank.air_output, room_demand_kw=design.near_stove),
        ),
        Notice(
            "many-loads",
            (tank.loads_per_day > MANY_LOADS + 1e-9) & (not design.appliance.is_stove),
            "The boiler needs {loads_per_day:.1f} loads a day. More than three means loading it at "
            "night.",
            {"loads_per_day": tank.loads_per_day},
        ),
        long_fire(burn_time_h, tended_h),
    ]


def long_fire(burn_time_h: Any, tended_h: int) -> Notice:
    """A day's balance lets the fire burn at any hour. People sleep."""
    return Notice(
        "long-fire",
        burn_time_h > tended_h + 1e-9,
        "In the design weather the fire must burn {burn_time_h:.1f} h a day, but it is tended for "
        "{tended_h} h. A more powerful appliance would need less.",
        {"burn_time_h": burn_time_h, "tended_h": tended_h},
    )


def _tank_warnings(request: Data) -> list[Notice]:
    top, bottom = request["max_temp_c"], request["min_temp_c"]
    warnings = [
        Notice(
            "narrow-range",
            top - bottom < NARROW_RANGE,
            "The tank works over only {range_k:g} K, which makes it large. Emitters that take "
            "cooler water would shrink it.",
            {"range_k": top - bottom},
        ),
        Notice(
            "hot-tank",
            top > USUAL_MAX_WATER_TEMP_C,
            "Tanks are usually limited to 95 °C. Check this one's rating and its pressure.",
        ),
    ]
    if "hot_water" in request:
        tepid = Notice(
            "tepid-hot-water",
            bottom < request["hot_water"]["temp_c"],
            "Once spent, the tank is colder than the hot water's {temp_c:g} °C. Keep its top for "
            "the hot water, or raise min_temp_c.",
            {"temp_c": request["hot_water"]["temp_c"]},
        )
        warnings.append(tepid)
    return warnings


def size_for(request: Data, tended_h: int) -> Outcome:
    """For a fire that is tended so many hours a day."""
    appliance = appliance_of(request["appliance"], request["fuel"])
    is_backed = request["appliance"].get("supplementary", False)
    design = Storage(
        appliance._replace(longest_day=tended_h * HOUR) if is_backed else appliance,
        si(request, "heat_demand_kw"),
        hot_water_of(request),
        si(request, "standing_loss_kwh_day"),
        si(request, "max_temp_c"),
        si(request, "min_temp_c"),
        si(request, "room_demand_kw"),
    )
    tank = solve_buffer_tank(design)
    rules = {
        name: np.round(value, 9) for name, value in figures(tank, *RULE_FIELDS.values()).items()
    }
    volume, rule = from_si("volume_l", tank.volume), request.get("comply_with")
    least = rules[RULE_FIELDS[rule]] if rule else 0.0
    tanks, size = commercial_tanks(np.maximum(volume, least), request["sizes_l"])
    values = {
        "volume_l": volume,
        "commercial_volume_l": tanks * size,
        "tanks": tanks.astype(np.int64),
        "tank_size_l": size,
        "rules": _where_known(rules),
        **figures(tank, "stored_energy_kwh", "demand_kwh_day", "fuel_kg_day"),
        **converted(heat_kj_kg=design.appliance.heat_per_kg, hot_water_kwh_day=design.hot_water),
        **figures(tank, "load_kg", "loads_per_day", "autonomy_h", "air_output_kw"),
        **_where_known(figures(tank, "water_output_kw", "burn_time_h", "daily_burn_time_h")),
        **_where_known(figures(tank, "charge_time_h")),
    }
    if is_backed:
        values |= figures(tank, "backup_kwh_day")
    checks = []
    if rule:
        source = RULE_SOURCES[rule]
        checks.append(Check("tank-rule", tanks * size, "min", least, "L", source, basis="rule"))
    too_small = Notice(
        "infeasible",
        (tank.useful_output <= tank.demand) & (not is_backed),
        "Burning all day, the appliance gives {max_output_kw:.3g} kW of the {demand_kw:.3g} kW "
        "needed, so it has nothing to store.",
        converted(max_output_kw=tank.useful_output, demand_kw=tank.demand),
    )
    warnings = [
        *firing.fuel_slips(request["fuel"]),
        *_appliance_slips(request),
        *_fire_warnings(design, tank, tended_h),
        *_tank_warnings(request),
    ]
    return Outcome(values, checks, warnings, [too_small])


def solve(request: Data, wanted: Wanted) -> Outcome:
    first, last = TENDED_HOURS[request["appliance"]["automatic"]]
    return size_for(request, last - first)
