"""What each room loses, from its watts or from its fabric, and what the whole house does."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from schemas.inputs import Data
from solvers.heating.emitter import Emitter, room_load, water_heat
from solvers.heating.fabric import total
from workers.adapters.installation.steps import about, applying, narrowed, stop_at
from workers.adapters.parts.building import BuildingLoad, RoomLoad, building_load
from workers.adapters.parts.floors import loss_terms
from workers.outcome import Notice, Outcome
from workers.si import si

# Two figures for one floor's loss disagree if they differ by both of these.
FLOORS_DIFFER, FLOORS_DIFFER_W = 2.0, 50.0


class Loss(NamedTuple):
    """coefficient · (air − outdoors) + steady."""

    design: float  # W in the design weather
    coefficient: float  # W/K
    steady: float = 0.0  # W to the ground, to neighbours and to other rooms

    def less(self, coefficient: float, steady: float, drop: float) -> "Loss":
        design = self.design - coefficient * drop - steady
        return Loss(design, self.coefficient - coefficient, self.steady - steady)


class RoomLosses(NamedTuple):
    alone: Loss  # for its emitter: the wind is on its side, and it heats its cooler neighbours
    shared: Loss  # its part of the house's
    air_temp: float  # K
    gains: float  # W
    floor: Emitter  # only its terms for the downward loss count
    reheat: float = 0.0  # W

    def load(self, loss: Loss, outdoor_temps: Any) -> Any:
        """W that the room asks for, with its gains."""
        return room_load(loss.coefficient, self.air_temp, outdoor_temps, self.gains - loss.steady)


def _loses_heat(floor: Emitter) -> bool:
    return isinstance(floor.loss_share, np.ndarray) or floor.loss_share > 0


def design_demand(losses: Sequence[RoomLosses]) -> float:
    """What the appliance gives in the design weather, W, with no gains and no margin."""
    return total(water_heat(room.floor, room.shared.design) for room in losses)


def demands(losses: Sequence[RoomLosses], outdoor_temps: Any) -> Any:
    """What it gives at these temperatures in K, with the gains. Rows are their last axis."""
    loads = ((room.floor, room.load(room.shared, outdoor_temps)) for room in losses)
    return total(water_heat(floor, load) if _loses_heat(floor) else load for floor, load in loads)


def _given(room: Data, drop: float) -> Loss:
    if "heat_demand_w" in room:
        return Loss(room["heat_demand_w"], room["heat_demand_w"] / drop)
    return Loss(room["heat_loss_w_k"] * drop, room["heat_loss_w_k"])


def _described(room: Data, load: RoomLoad, drop: float) -> tuple[Loss, Loss]:
    """Alone and shared. A floor with a build-up has its own downward loss, so it is left out."""
    alone, shared = (
        Loss(*narrowed([each.transmission + each.ventilation, each.coefficient, each.steady]))
        for each in (load.alone, load.shared)
    )
    if "build_up" not in room.get("emitter", ()):
        return alone, shared
    crossed = zip(room["elements"], load.crossings, strict=True)
    floors = [(element, loss) for element, loss in crossed if element.get("kind") == "floor"]
    area = total(element["area_m2"] for element, _ in floors)
    for element, loss in floors:
        heated = np.minimum(room["emitter"]["floor_area_m2"] / area, 1.0)
        covered = narrowed([heated * loss.coefficient, heated * loss.steady, drop])
        alone = alone.less(*covered)
        if element["beyond"] != "heated":
            shared = shared.less(*covered)
    return alone, shared


def _room_losses(room: Data, load: RoomLoad | None, outdoor_temp_c: float) -> RoomLosses:
    drop = room["air_temp_c"] - outdoor_temp_c
    alone, shared = _described(room, load, drop) if load else [_given(room, drop)] * 2
    terms = loss_terms(room.get("emitter", {}), room["air_temp_c"])
    floor = Emitter(1.0, 1.0, 1.0, **narrowed(terms))
    reheat = narrowed(load.alone.reheat) if load else 0.0
    return RoomLosses(alone, shared, si(room, "air_temp_c"), room["gains_w"], floor, reheat)


def _warnings(
    rooms: Sequence[Data], building: BuildingLoad, losses: Sequence[RoomLosses]
) -> Iterator[Notice]:
    yield from building.warnings
    for at, load in building.rooms.items():
        room = losses[at]
        replaced = load.alone.demand - room.reheat - room.alone.design
        low, high = (end(replaced, room.floor.base_loss) for end in (np.minimum, np.maximum))
        differ = high > np.maximum(FLOORS_DIFFER * low, low + FLOORS_DIFFER_W)
        disagree = Notice(
            "floors-differ",
            (room.floor.loss_share > 0) & differ,
            "At the room's temperature, the heated floor would lose {build_up_w:.0f} W by its "
            "build-up, but {elements_w:.0f} W by the room's elements. The build-up is used: check "
            "its insulation_m2k_w and below_temp_c.",
            {"build_up_w": room.floor.base_loss, "elements_w": replaced},
        )
        yield about(rooms[at]["name"], disagree)


def losses_of(request: Data) -> tuple[Outcome, list[RoomLosses]]:
    """The outcome has `building`, if some rooms are described by their elements."""
    rooms, outdoors = request["rooms"], request["site"]["design_outdoor_temp_c"]
    if not any("elements" in room for room in rooms):
        return Outcome({}), [_room_losses(room, None, outdoors) for room in rooms]
    building = building_load(request["building"], rooms, outdoors)
    losses = [_room_losses(room, building.rooms.get(at), outdoors) for at, room in enumerate(rooms)]
    coldest = reduce(np.maximum, (room.alone.design for room in losses))
    no_loss = np.minimum(design_demand(losses), coldest) <= 0
    message = "The rooms gain as much heat as they lose, so there is nothing to size."
    stop_at([Notice("infeasible", no_loss, message)])
    values = building.whole.figures(total(rooms[at]["floor_area_m2"] for at in building.rooms))
    values["rooms"] = [
        {"name": rooms[at]["name"], **load.values} for at, load in building.rooms.items()
    ]
    warnings = applying(_warnings(rooms, building, losses))
    return Outcome({"building": narrowed(values)}, warnings=warnings), losses
