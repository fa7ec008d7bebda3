"""`buffer-tank`: request to solver to result."""

from typing import Any

import numpy as np

from schemas.calculations.buffer_tank import RULE_FIELDS, heat_per_kg
from schemas.inputs import Data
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
RULE_SOURCES = {
    "en-303-5": "EN 303-5's formula (unconfirmed)",
    "german": "1. BImSchV § 5(4) (unconfirmed)",
    "swiss": "The Swiss LRV (unconfirmed)",
}


def appliance_of(appliance: Data, fuel: Data) -> Appliance:
    return Appliance(
        appliance["kind"] == "boiler-stove",
        heat_per_kg(appliance, fuel),
        si(appliance, "load_kg"),
        si(appliance, "loads_per_day"),
        si(appliance, "burn_rate_kg_h"),
        si(appliance, "water_output_kw"),
        si(appliance, "min_output_kw"),
        si(appliance, "fuel_chamber_l") if "fuel_chamber_l" in appliance else 0.0,
        appliance["automatic"],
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


def _warnings(request: Data, design: Storage, tank: Tank) -> list[Notice]:
    top, bottom = request["max_temp_c"], request["min_temp_c"]
    warnings = [
        *firing.fuel_slips(request["fuel"]),
        Notice(
            "room-overheats",
            tank.air_output > design.heat_demand,
            "The stove gives its room {air_output_kw:.3g} kW, more than the {heat_demand_kw:.3g} "
            "kW that the house needs. The surplus is counted as lost.",
            converted(air_output_kw=tank.air_output, heat_demand_kw=design.heat_demand),
        ),
        Notice(
            "many-loads",
            (tank.loads_per_day > MANY_LOADS + 1e-9) & (not design.appliance.is_stove),
            "The boiler needs {loads_per_day:.1f} loads a day. More than three means loading it at "
            "night.",
            {"loads_per_day": tank.loads_per_day},
        ),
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


def solve(request: Data, wanted: Wanted) -> Outcome:
    design = Storage(
        appliance_of(request["appliance"], request["fuel"]),
        si(request, "heat_demand_kw"),
        hot_water_of(request),
        si(request, "standing_loss_kwh_day"),
        si(request, "max_temp_c"),
        si(request, "min_temp_c"),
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
    checks = (
        [Check("tank-rule", tanks * size, "min", least, "L", RULE_SOURCES[rule])] if rule else []
    )
    too_small = Notice(
        "infeasible",
        tank.useful_output <= tank.demand,
        "Burning all day, the appliance gives {max_output_kw:.3g} kW of the {demand_kw:.3g} kW "
        "needed, so it has nothing to store.",
        converted(max_output_kw=tank.useful_output, demand_kw=tank.demand),
    )
    return Outcome(values, checks, _warnings(request, design, tank), [too_small])
