"""A stove and its rooms: what it heats, what it overheats, and what it leaves cold."""

from collections.abc import Sequence
from functools import reduce
from itertools import compress
from typing import Any

import numpy as np

from schemas.calculations.buffer_tank import heat_per_kg
from schemas.calculations.installation.appliance import (
    near_stove,
    output_kw,
    tended_hours,
)
from schemas.inputs import Data
from solvers.heating.fabric import total
from workers.adapters.buffer_tank import long_fire
from workers.adapters.installation.losses import RoomLosses, design_demand
from workers.outcome import Check, Notice, Outcome
from workers.si import from_si

# A stove that is out for the night needs 24/17 of its rooms' losses. Beyond this it is too large.
OVERSIZED = 1.5


def _of_near_rooms(request: Data, losses: Sequence[RoomLosses]) -> list[RoomLosses]:
    return list(compress(losses, near_stove(request)))


def room_demand_kw(request: Data, losses: Sequence[RoomLosses]) -> float:
    """The design losses of the rooms that a stove's warm air reaches, and at most the house's."""
    near = total(room.alone.design for room in _of_near_rooms(request, losses))
    return np.minimum(np.maximum(near, 0.0), design_demand(losses)) / 1e3


def near_demands(request: Data, losses: Sequence[RoomLosses], temps: Any, house: Any) -> Any:
    """The same in W at outdoor temperatures in K, with the gains. `house` is the house's."""
    near = _of_near_rooms(request, losses)
    if len(near) == len(losses):
        return house
    return np.minimum(total(room.load(room.alone, temps) for room in near), house)


def _reach(request: Data, losses: Sequence[RoomLosses], air_kw: float, water_kw: float) -> Data:
    house, near = design_demand(losses) / 1e3, room_demand_kw(request, losses)
    unheated = np.maximum(house - np.minimum(air_kw, near) - water_kw, 0.0)
    rooms = zip(request["rooms"], losses, near_stove(request), strict=True)
    return {
        "air_output_kw": air_kw,
        "room_demand_kw": near,
        "unheated_kw": unheated,
        "unheated_house_pct": 100 * unheated / house,
        "rooms": [
            {"name": room["name"], "heat_demand_w": lost.alone.design, "reached": is_reached}
            for room, lost, is_reached in rooms
        ],
    }


def _unheated(request: Data, stove: Data) -> Notice:
    return Notice(
        "unheated-share",
        stove["unheated_house_pct"] > 0.5,
        "The stove cannot heat {share_pct:.0f} % of the house. In the design weather, "
        "{unheated_kw:.3g} kW must come from something else.",
        {"share_pct": stove["unheated_house_pct"], "unheated_kw": stove["unheated_kw"]},
        level="info" if request["appliance"].get("supplementary") else "warning",
    )


def place_boiler_stove(request: Data, losses: Sequence[RoomLosses], tank: Data) -> Outcome:
    """`buffer-tank` has said whether it overheats the rooms that it is known to reach."""
    air = tank["air_output_kw"]
    stove = _reach(request, losses, air, tank["water_output_kw"])
    stove |= {name: tank[name] for name in ("fuel_kg_day", "daily_burn_time_h")}
    is_placed = "room" in request["appliance"] or len(request["rooms"]) == 1
    unplaced = Notice(
        "stove-room-unknown",
        not is_placed and 1e3 * air > reduce(np.minimum, (room.alone.design for room in losses)),
        "The stove gives the air {air_output_kw:.3g} kW, which is taken to reach the whole house. "
        "Name its room, to see whether that room overheats.",
        {"air_output_kw": air},
    )
    return Outcome({"stove": stove}, warnings=[unplaced, _unheated(request, stove)])


def size_stove(request: Data, losses: Sequence[RoomLosses]) -> Outcome:
    """A house that a stove heats with no water."""
    appliance, tended_h = request["appliance"], tended_hours(request)[1]
    output = output_kw(appliance, request["fuel"])
    stove = _reach(request, losses, output, 0.0)
    near, least = stove["room_demand_kw"], appliance.get("min_output_kw", output)
    is_backed = appliance.get("supplementary", False)
    burn_time_h = 24 * near / output
    stove["daily_burn_time_h"] = np.minimum(burn_time_h, tended_h if is_backed else 24)
    mean_output = 1e3 * output * stove["daily_burn_time_h"] / 24
    stove["fuel_kg_day"] = from_si(
        "fuel_kg_day", mean_output / heat_per_kg(appliance, request["fuel"])
    )
    too_large = Notice(
        "room-overheats",
        least > OVERSIZED * near,
        "At its lowest the stove gives {air_output_kw:.3g} kW, but the rooms that it reaches need "
        "only {room_demand_kw:.3g} kW in the design weather. Choose a smaller stove.",
        {"air_output_kw": least, "room_demand_kw": near},
    )
    checks, warnings = [], [too_large, _unheated(request, stove)]
    if not is_backed:
        source = "The losses of the rooms that it reaches"
        needed = near + total(room.reheat for room in _of_near_rooms(request, losses)) / 1e3
        checks.append(Check("stove-output", output, "min", needed, "kW", source))
        warnings.append(long_fire(burn_time_h, tended_h))
    demand, reheat = design_demand(losses) / 1e3, total(room.reheat for room in losses) / 1e3
    no_water: Data = {"rooms": [], "circuits": [], "heating_curve": [], "tank": None}
    values = {
        "heat_demand_kw": demand,
        "design_load_kw": demand + reheat,
        "stove": stove,
        **no_water,
    }
    return Outcome(values, checks, warnings)
