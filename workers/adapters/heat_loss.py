"""`heat-loss`: request to solver to result."""

from typing import Any

from schemas.inputs import Data
from schemas.units import DAY, UNITS
from solvers.heating.building_tables import VOLUME_LOSS_BY_AGE
from solvers.heating.fabric import by_age, total
from solvers.properties.fuels import PRESETS, wet_lhv
from workers.adapters.parts.building import building_load
from workers.outcome import Notice, Outcome, Wanted
from workers.si import converted, si

KWH = UNITS["kwh"].scale
# Each side of an estimate. Published values of G for one age differ by a fifth.
VOLUME_SPREAD, BILLS_SPREAD = 0.2, 0.25


def _heat_of(preset: str) -> float:
    fuel = PRESETS[preset].fuel
    return wet_lhv(fuel.dry_lhv, fuel.moisture)


# J in one unit of each field, on the lower heating value.
HEATING_VALUES = {
    "oil_l": 10 * KWH,
    "gas_m3": 10 * KWH,
    "pellets_kg": _heat_of("pellets"),
    "logs_kg": _heat_of("logs"),
    "energy_kwh": KWH,
}


def _range(demand: Any, spread: float) -> Data:
    return {
        "heat_demand_w": demand,
        "min_heat_demand_w": demand * (1 - spread),
        "max_heat_demand_w": demand * (1 + spread),
    }


def _by_volume(request: Data) -> Data:
    heated = request["by_volume"]
    if "loss_w_m3k" in heated:
        loss = heated["loss_w_m3k"]
    else:
        loss = by_age(VOLUME_LOSS_BY_AGE, request["year_built"])
    drop = heated["air_temp_c"] - request["design_outdoor_temp_c"]
    return _range(loss * heated["volume_m3"] * drop, VOLUME_SPREAD)


def _by_bills(request: Data) -> tuple[Data, Notice]:
    bills = request["by_bills"]
    burnt = total(bills[name] * heat for name, heat in HEATING_VALUES.items() if name in bills)
    heat = burnt * si(bills, "efficiency_pct")
    if "degree_days" in bills:
        drop = bills["air_temp_c"] - request["design_outdoor_temp_c"]
        full_load = bills["degree_days"] * DAY / drop
    else:
        full_load = si(bills, "full_load_h")
    heating = heat - si(bills, "hot_water_kwh")
    nothing_left = Notice(
        "infeasible",
        heating <= 0,
        "The fuel gave {heat_kwh:.0f} kWh, and hot_water_kwh leaves none of it for heating.",
        converted(heat_kwh=heat),
    )
    return _range(heating / full_load, BILLS_SPREAD), nothing_left


def _by_rooms(request: Data) -> tuple[Data, list[Notice]]:
    rooms = request["rooms"]
    load = building_load(request, rooms, request["design_outdoor_temp_c"])
    names = [{"name": room["name"]} if "name" in room else {} for room in rooms]
    values = load.whole.figures(total(room["floor_area_m2"] for room in rooms)) | {
        "rooms_heat_demand_w": total(room.alone.demand for room in load.rooms.values()),
        "rooms": [names[index] | room.values for index, room in load.rooms.items()],
    }
    return values, load.warnings


def _disagreement(demand: Any, estimate: Data) -> Notice:
    low, high = estimate["min_heat_demand_w"], estimate["max_heat_demand_w"]
    return Notice(
        "estimate-disagrees",
        (demand < low) | (demand > high),
        "The load of {demand_kw:.3g} kW is outside a quick estimate of {low_kw:.3g} to "
        "{high_kw:.3g} kW. Check the insulation, and whether the whole house is heated.",
        converted(demand_kw=demand, low_kw=low, high_kw=high),
    )


def _only_estimated(request: Data, estimate: Data) -> list[Notice]:
    low, high = estimate["min_heat_demand_w"], estimate["max_heat_demand_w"]
    needs_no_climate = "by_volume" not in request and "degree_days" not in request["by_bills"]
    return [
        Notice(
            "estimate-only",
            True,
            "This is a quick estimate, of {low_kw:.3g} to {high_kw:.3g} kW. Describe the rooms "
            "before buying an appliance or emitters.",
            converted(low_kw=low, high_kw=high),
        ),
        Notice(
            "unused-input",
            needs_no_climate and "design_outdoor_temp_c" in request,
            "Without degree_days, the estimate does not depend on design_outdoor_temp_c.",
            level="info",
        ),
    ]


def solve(request: Data, wanted: Wanted) -> Outcome:
    estimates, failures = {}, []
    if "by_bills" in request:
        estimates["by_bills"], nothing_left = _by_bills(request)
        failures.append(nothing_left)
    if "by_volume" in request:
        estimates["by_volume"] = _by_volume(request)
    if "rooms" in request:
        values, warnings = _by_rooms(request)
    else:
        best = next(iter(estimates.values()))
        values, warnings = {"heat_demand_w": best["heat_demand_w"]}, _only_estimated(request, best)
    warnings += [_disagreement(values["heat_demand_w"], each) for each in estimates.values()]
    return Outcome(values | estimates, (), warnings, failures)
