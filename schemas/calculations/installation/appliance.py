"""What follows from a house's appliance: its flue's loads, its hours, and a stove's rooms."""

from collections.abc import Iterator

import numpy as np

from schemas.calculations.buffer_tank import STOVES, TENDED_HOURS, heat_per_kg
from schemas.fields import nearest
from schemas.inputs import Data, Fault
from schemas.parts.flue_loads import complete_loads
from schemas.units import HOUR

ROOM_AIR_DENSITY = 1.2  # kg/m³


def heats_water(request: Data) -> bool:
    return request["appliance"]["kind"] != "stove"


def output_kw(appliance: Data, fuel: Data) -> float:
    """To the water and the room, at the full rate."""
    if "burn_rate_kg_h" in appliance:
        return appliance["burn_rate_kg_h"] / HOUR * heat_per_kg(appliance, fuel) / 1e3
    return appliance["output_kw" if appliance["kind"] == "stove" else "water_output_kw"]


def tended_hours(request: Data) -> tuple[int, int]:
    """The hour from which the fire is tended, and for how many."""
    first, last = TENDED_HOURS[request["appliance"]["automatic"]]
    if "season" in request:
        first, last = request["season"]["tended_from_h"], request["season"]["tended_until_h"]
    return first, (last - first) % 24 or 24


def least_share(appliance: Data, fuel: Data) -> float:
    """The appliance's `min_output_kw`, as a share of its full rate."""
    full = appliance.get("water_output_kw", output_kw(appliance, fuel))
    return np.minimum(appliance["min_output_kw"] / full, 1)


def complete_flue_loads(flue: Data, appliance: Data, fuel: Data) -> None:
    loads = flue["loads"]
    fired = np.maximum(np.round(output_kw(appliance, fuel), 6), 0.2)
    loads["nominal"].setdefault("output_kw", fired)
    loads["nominal"].setdefault("efficiency_pct", appliance["efficiency_pct"])
    if "min_output_kw" in appliance and not loads["single_output"]:
        least = np.maximum(least_share(appliance, fuel) * loads["nominal"]["output_kw"], 0.2)
        loads.setdefault("low", {}).setdefault("output_kw", least)
    complete_loads(loads, fuel, flue["pressure"])


def near_stove(request: Data) -> list[bool]:
    """For each room, whether a stove's warm air reaches it. With no `room`, it reaches all."""
    appliance = request["appliance"]
    named = {appliance.get("room"), *appliance.get("also_heats", ())}
    return ["room" not in appliance or room["name"] in named for room in request["rooms"]]


def stove_room_faults(request: Data) -> Iterator[Fault]:
    appliance, names = request["appliance"], [room["name"] for room in request["rooms"]]
    if appliance["kind"] not in STOVES:
        return
    if "room" not in appliance:
        is_needed = "also_heats" in appliance or (not heats_water(request) and len(names) > 1)
        yield Fault(
            "appliance.room", is_needed, "Required: name the room that the stove stands in."
        )
    given = {f"also_heats.{at}": name for at, name in enumerate(appliance.get("also_heats", ()))}
    for field, name in (given | {"room": appliance.get("room")}).items():
        if isinstance(name, str):
            hint = {"hint": nearest(name, filter(lambda known: isinstance(known, str), names))}
            yield Fault(
                f"appliance.{field}", name not in names, "No room has this name.{hint}", hint
            )
            yield Fault(
                f"appliance.{field}", names.count(name) > 1, "Several rooms have this name."
            )


def complete_combustion_air(request: Data) -> None:
    """A stove burns its room's air, unless a duct around the flue brings it its own."""
    appliance, rooms, flue = request["appliance"], request["rooms"], request["flue"]
    is_sealed = any("concentric_duct" in segment for segment in flue["chimney"])
    if appliance["kind"] not in STOVES or is_sealed:
        return
    for room in rooms:
        if "elements" in room and (len(rooms) == 1 or room["name"] == appliance.get("room")):
            flow = flue["loads"]["nominal"]["air_flow_kg_s"] * HOUR / ROOM_AIR_DENSITY
            room.setdefault("combustion_air_m3_h", np.round(flow, 1))
