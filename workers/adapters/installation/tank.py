"""The tank, by `buffer-tank`, down to the supply that the rooms' emitters need."""

from schemas.calculations.installation import tended_hours
from schemas.inputs import Data
from solvers.properties.water import WATER_HEAT_CAPACITY
from workers.adapters import buffer_tank
from workers.adapters.installation.steps import settled
from workers.outcome import Check, Notice, Outcome, Wanted
from workers.si import from_si, si


def heat_capacity(tank: Data) -> float:
    """Of a result's tank, J/K."""
    return WATER_HEAT_CAPACITY * si(tank, "commercial_volume_l")


def _long_fire(request: Data, burn_time_h: float) -> Notice:
    """The tank's balance lets the fire burn at any hour. People sleep."""
    tended_h = tended_hours(request)[1]
    return Notice(
        "long-fire",
        burn_time_h > tended_h,
        "In the design weather the fire must burn {burn_time_h:.1f} h a day, but it is tended for "
        "{tended_h} h. A more powerful appliance would need less.",
        {"burn_time_h": burn_time_h, "tended_h": tended_h},
    )


def size_tank(request: Data, house: Data, wanted: Wanted) -> Outcome:
    tank = request["tank"]
    neediest = max(house["rooms"], key=lambda room: room["needed_supply_temp_c"])
    needed = neediest["needed_supply_temp_c"]
    temps = {"max_temp_c": tank["max_temp_c"], "min_temp_c": tank.get("min_temp_c", needed)}
    shared = {name: request[name] for name in ("appliance", "fuel", "hot_water") if name in request}
    sizes = {"sizes_l": tank.get("sizes_l") or [tank["volume_l"]]}
    demand = {"heat_demand_kw": house["heat_demand_kw"]}
    outcome = settled(buffer_tank.solve(tank | temps | shared | sizes | demand, wanted))

    values = outcome.values | temps
    if "volume_l" in tank:
        values |= {"tanks": 1, "commercial_volume_l": tank["volume_l"]}
    usable = heat_capacity(values) * (temps["max_temp_c"] - temps["min_temp_c"])
    values |= {
        "needed_supply_temp_c": needed,
        "neediest_room": neediest["name"],
        "usable_energy_kwh": from_si("usable_energy_kwh", usable),
    }
    volume, least = values["commercial_volume_l"], round(values["volume_l"], 6)
    checks = [
        Check("tank-volume", volume, "min", least, "L", "The water that holds one fire's heat"),
        *(check._replace(value=volume) for check in outcome.checks),
    ]
    too_cool = Notice(
        "tank-too-cool",
        temps["min_temp_c"] < needed - 0.05,
        "The tank is sized down to {min_temp_c:g} °C, but {room} needs a supply of "
        "{supply_temp_c:.1f} °C in the design weather. That takes a well stratified tank.",
        {"min_temp_c": temps["min_temp_c"], "room": neediest["name"], "supply_temp_c": needed},
    )
    long_fire = _long_fire(request, values["daily_burn_time_h"])
    return Outcome({"tank": values}, checks, [*outcome.warnings, too_cool, long_fire])
