"""The design heat load of rooms that are described by their elements, and of their building."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from schemas.inputs import Data
from schemas.parts.building import described_rooms
from solvers.heating.fabric import MAX_BOUNDS_RATIO, Ground, total
from solvers.heating.ventilation import AirLoss, RoomAir, air_losses
from workers.adapters.parts.building_elements import Crossing, Site, crossing
from workers.outcome import Notice
from workers.si import converted, si

TALL_ROOM_M = 4
UNMATCHED_SHARE = 0.03  # of the building's load
UNBALANCED_SUPPLY = 1.1  # of the extract
# m² for each m³. Rooms with no outside wall still share the air that their fans draw.
LEAST_ENVELOPE = 1e-9


class Load(NamedTuple):
    """demand = coefficient · (indoors − design outdoors) + steady + reheat, room by room."""

    coefficient: Any  # W/K that follow the outdoor temperature
    steady: Any  # W that do not
    transmission: Any  # W on the design day
    ventilation: Any  # W on the design day
    reheat: Any  # W

    @property
    def demand(self) -> Any:
        return self.transmission + self.ventilation + self.reheat

    def figures(self, floor_area: Any) -> Data:
        return {
            "heat_demand_w": self.demand,
            "heat_demand_w_m2": self.demand / floor_area,
            "transmission_w": self.transmission,
            "ventilation_w": self.ventilation,
            "reheat_w": self.reheat,
            "heat_loss_w_k": self.coefficient,
            "steady_loss_w": self.steady,
        }


class RoomLoad(NamedTuple):
    alone: Load  # for its emitter: the wind is on its side
    shared: Load  # its part of the building's load, without what it gives to other rooms
    crossings: list[Crossing]
    values: Data  # as the schema `RoomLoss`


class BuildingLoad(NamedTuple):
    whole: Load
    rooms: dict[int, RoomLoad]  # those that have elements, by their place among all the rooms
    warnings: list[Notice]


def _ground(building: Data, rooms: Sequence[Data]) -> Ground | None:
    if "ground" not in building:
        return None
    ground = building["ground"]
    floors = (e for room in rooms for e in room["elements"] if e.get("kind") == "floor")
    area = total(floor["area_m2"] for floor in floors if floor["beyond"] == "ground")
    return Ground(
        ground.get("area_m2", area),
        ground["exposed_perimeter_m"],
        si(ground, "wall_thickness_mm"),
        ground["conductivity_w_mk"],
    )


def _si_or_zero(data: Data, name: str) -> Any:
    return si(data, name) if name in data else 0.0


def _volume(room: Data) -> Any:
    return room["floor_area_m2"] * room["height_m"]


def _envelope(room: Data) -> Any:
    outside = total(e["area_m2"] for e in room["elements"] if e["beyond"] == "outdoors")
    return room.get("envelope_area_m2", outside) + LEAST_ENVELOPE * _volume(room)


def _air(building: Data, rooms: Sequence[Data]) -> list[AirLoss]:
    permeability = si(building, "air_permeability_m3_h_m2")
    if "air_changes_at_50_pa_per_h" in building:
        leakage = si(building, "air_changes_at_50_pa_per_h") * total(map(_volume, rooms))
        permeability = leakage / total(map(_envelope, rooms))
    airs = [
        RoomAir(
            si(room, "air_temp_c"),
            permeability * _envelope(room),
            si(room, "min_air_changes_per_h") * _volume(room),
            _si_or_zero(room, "inlet_m3_h"),
            _si_or_zero(room, "supply_m3_h"),
            _si_or_zero(room, "extract_m3_h"),
            _si_or_zero(room, "combustion_air_m3_h"),
            _si_or_zero(room, "transfer_m3_h"),
            si(room, "transfer_temp_c" if "transfer_m3_h" in room else "air_temp_c"),
        )
        for room in rooms
    ]
    return air_losses(airs, _si_or_zero(building, "heat_recovery_pct"))


def _room_load(room: Data, air: AirLoss, site: Site) -> RoomLoad:
    drop = room["air_temp_c"] - site.design_temp_c
    crossings = [crossing(element, room["air_temp_c"], site) for element in room["elements"]]
    fabric = total(each.coefficient for each in crossings) + room.get("thermal_bridges_w_k", 0.0)

    def load(counted: Sequence[Crossing], air_coefficient: Any) -> Load:
        steady = total(each.steady for each in counted)
        return Load(
            fabric + air_coefficient,
            steady + air.steady,
            fabric * drop + steady,
            air_coefficient * drop + air.steady,
            site.building.get("reheat_w_m2", 0.0) * room["floor_area_m2"],
        )

    alone = load(crossings, air.coefficient)
    outward = [
        c for c, e in zip(crossings, room["elements"], strict=True) if e["beyond"] != "heated"
    ]
    elements = [
        {
            "u_w_m2k": each.own.u_value,
            "effective_u_w_m2k": each.effective_u_value,
            "heat_loss_w": each.coefficient * drop + each.steady,
        }
        for each in crossings
    ]
    values = alone.figures(room["floor_area_m2"]) | converted(outdoor_air_m3_h=air.outdoor_air)
    shared = load(outward, air.shared_coefficient)
    return RoomLoad(alone, shared, crossings, values | {"elements": elements})


def _room_warnings(index: int, room: Data, load: RoomLoad) -> Iterator[Notice]:
    yield Notice(
        "outside-validity",
        room["height_m"] >= TALL_ROOM_M,
        "Warm air gathers under a ceiling of 4 m or more, so rooms[{index}] may lose more than "
        "this.",
        {"index": index},
    )
    yield Notice(
        "room-needs-no-heat",
        load.alone.demand <= 0,
        "The warmer rooms around rooms[{index}] give it all the heat that it loses.",
        {"index": index},
        level="info",
    )
    for place, element in enumerate(room["elements"]):
        if any("bridge" in layer for layer in element.get("layers", ())):
            yield Notice(
                "outside-validity",
                load.crossings[place].own.bounds_ratio > MAX_BOUNDS_RATIO,
                "In rooms[{index}], the studs of elements[{place}] conduct too well for ISO "
                "6946's method, as metal does. Give the maker's U-value.",
                {"index": index, "place": place},
            )


def _warnings(
    building: Data, rooms: Sequence[Data], loads: Sequence[RoomLoad], whole: Load
) -> Iterator[Notice]:
    unmatched = total(load.alone.transmission - load.shared.transmission for load in loads)
    yield Notice(
        "unmatched-partitions",
        np.abs(unmatched) > UNMATCHED_SHARE * np.abs(whole.demand),
        "What the rooms give each other does not cancel: {unmatched_w:.0f} W are left out of the "
        "building's load. Describe each partition from both of its rooms.",
        {"unmatched_w": unmatched},
    )
    supply, extract = (
        total(room.get(name, 0.0) for room in rooms) for name in ("supply_m3_h", "extract_m3_h")
    )
    yield Notice(
        "unbalanced-ventilation",
        (supply > UNBALANCED_SUPPLY * extract) & ("heat_recovery_pct" in building),
        "The fans supply {supply_m3_h:.0f} m³/h but extract only {extract_m3_h:.0f} m³/h, so the "
        "exchanger will recover less than its rating.",
        {"supply_m3_h": supply, "extract_m3_h": extract},
    )
    elements = (element for room in rooms for element in room["elements"])
    yield Notice(
        "usual-u-values",
        any(element.keys().isdisjoint(("u_w_m2k", "layers")) for element in elements),
        "Some U-values are the usual ones for an age or a construction. Confirm them on site: "
        "insulation added since can halve the load.",
        level="info",
    )


def building_load(building: Data, all_rooms: Sequence[Data], design_temp_c: Any) -> BuildingLoad:
    """`building` has the fields of `BuildingFabric`. At least one room must have `elements`."""
    rooms = described_rooms(all_rooms)
    site = Site(building, design_temp_c, _ground(building, rooms))
    airs = _air(building, rooms)
    loads = [_room_load(room, air, site) for room, air in zip(rooms, airs, strict=True)]
    whole = Load(*map(total, zip(*(load.shared for load in loads), strict=True)))
    places = (index for index, room in enumerate(all_rooms) if "elements" in room)
    by_place = dict(zip(places, loads, strict=True))
    warnings = list(_warnings(building, rooms, loads, whole))
    for index, load in by_place.items():
        warnings += _room_warnings(index, all_rooms[index], load)
    return BuildingLoad(whole, by_place, warnings)
