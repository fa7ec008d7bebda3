"""The tank, by `buffer-tank`, down to what its layers leave when the house can take no more."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from schemas.calculations.installation.appliance import tended_hours
from schemas.inputs import Data
from solvers.heating.layered_tank import spent_mean_temp
from solvers.properties.water import WATER_HEAT_CAPACITY
from workers.adapters import buffer_tank
from workers.adapters.installation.curve import design_water
from workers.adapters.installation.rooms import Rooms, across, size_rooms, with_emitters
from workers.adapters.installation.steps import carried, narrowed
from workers.adapters.installation.stove import room_demand_kw
from workers.outcome import Check, Notice, Outcome, Wanted
from workers.si import from_si, si


def heat_capacity(tank: Data) -> float:
    """Of a result's tank, J/K."""
    return WATER_HEAT_CAPACITY * si(tank, "commercial_volume_l")


def _tank_request(request: Data, house: Data, rooms: Rooms) -> Data:
    tank = request["tank"]
    shared: Data = {
        name: request[name] for name in ("appliance", "fuel", "hot_water") if name in request
    }
    if "room" in request["appliance"]:
        shared["room_demand_kw"] = room_demand_kw(request, rooms.losses)
    sizes = tank.get("sizes_l", [1.0])  # `_of_one_size` answers for a tank already chosen
    return tank | shared | {"sizes_l": sizes, "heat_demand_kw": house["heat_demand_kw"]}


def _servable_rating(room: Data, max_temp_c: float) -> Any:
    """A radiator that no tank can serve fails its check. The tank is for the one to replace it."""
    rating = room["emitter"]["count"] * room["emitter"]["standard_rating_w"]
    is_served = room["needed_supply_temp_c"] <= max_temp_c - 1
    return np.where(is_served, rating, rating * room["design_load_w"] / room["output_w"])


def _of_one_size(volume_l: Any) -> Data:
    return {"tanks": 1, "tank_size_l": volume_l, "commercial_volume_l": volume_l}


def _neediest(rooms: Sequence[Data]) -> Data:
    needs = across([room["needed_supply_temp_c"] for room in rooms])
    names = np.array([room["name"] for room in rooms], object)
    return narrowed(
        {"needed_supply_temp_c": needs.max(axis=-1), "neediest_room": names[needs.argmax(axis=-1)]}
    )


def size_tank(request: Data, house: Data, wanted: Wanted, rooms: Rooms | None = None) -> Outcome:
    """`house` and `rooms` are what `size_rooms` gives."""
    tank, top = request["tank"], request["tank"]["max_temp_c"]
    heated, rooms = with_emitters(house["rooms"]), rooms or size_rooms(request)[1]
    ratings = across([_servable_rating(room, top) for room in heated])
    rooms = rooms._replace(emitter=rooms.emitter._replace(rating=ratings))
    supply, back = design_water(request, rooms)
    spent = spent_mean_temp(top, supply, back)
    temps = {"max_temp_c": top, "min_temp_c": tank.get("min_temp_c", spent)}
    sized = buffer_tank.size_for(
        _tank_request(request, house, rooms) | temps, tended_hours(request)[1]
    )
    outcome = carried(sized)

    values = outcome.values | temps
    if "volume_l" in tank:
        values |= _of_one_size(tank["volume_l"])
    usable = heat_capacity(values) * (top - temps["min_temp_c"])
    neediest = _neediest(heated)
    values |= {
        **neediest,
        "return_temp_c": back,
        "usable_energy_kwh": from_si("usable_energy_kwh", usable),
    }
    volume, least = values["commercial_volume_l"], np.round(values["volume_l"], 6)
    checks = [
        Check("tank-volume", volume, "min", least, "L", "The water that holds one fire's heat"),
        *(check._replace(value=volume) for check in outcome.checks),
    ]
    too_cool = Notice(
        "tank-too-cool",
        temps["min_temp_c"] < spent - 0.05,
        "The tank is sized down to {min_temp_c:g} °C, but its layers average {spent_c:.1f} °C when "
        "its top is too cool for the house. It holds less than it seems to. The room that needs "
        "the hottest water is {room}.",
        {
            "min_temp_c": temps["min_temp_c"],
            "spent_c": spent,
            "room": neediest["neediest_room"],
            "supply_temp_c": neediest["needed_supply_temp_c"],
        },
    )
    # The layers' own limit keeps the top hot enough for the taps.
    is_layered = "min_temp_c" not in tank
    kept = [
        each for each in outcome.warnings if not (is_layered and each.code == "tepid-hot-water")
    ]
    return Outcome({"tank": values}, checks, [*kept, too_cool])
