"""The house's heating curve, and the water that it sends back to the tank.

The neediest room, at its design flow, sets its circuit's supply. The others throttle their flow.
Arrays are by a study's row, if they differ between rows, then by room, and then by point.
"""

from typing import Any, NamedTuple

import numpy as np

from schemas.calculations.installation.house import CIRCUITS
from schemas.inputs import Data
from solvers.heating.emitter import Emitter, room_load, water_heat
from solvers.heating.emitter_operation import IDLE, Duty, Point
from solvers.heating.fabric import total
from solvers.heating.layered_season import LEAST_DROP
from solvers.heating.season import Curve
from solvers.properties.constants import ZERO_CELSIUS
from solvers.properties.water import MAX_WATER_TEMP, WATER_HEAT_CAPACITY
from workers.adapters.buffer_tank import hot_water_of
from workers.adapters.installation.losses import demands, design_demand
from workers.adapters.installation.rooms import Rooms, across, operated
from workers.adapters.installation.steps import narrowed
from workers.outcome import Maybe, Outcome, Table
from workers.si import converted, from_si, si

SEASON_POINTS = 64
MILDEST = ZERO_CELSIUS + 40  # K outdoors: an inner room may ask for heat in any weather
TAP_APPROACH = 15.0  # K from the mains to the water that leaves a hot water exchanger


class _Water(NamedTuple):
    """At each of some loads. NaN where nothing is asked for; infinite where no water can do."""

    by_circuit: dict[str, Any]  # K, the supply of each
    supply_temp: Any  # K
    return_temp: Any  # K


def _per_point(value: Any) -> Any:
    return value[..., np.newaxis] if isinstance(value, np.ndarray) else value


def _emitters(rooms: Rooms) -> Emitter:
    return Emitter(*map(_per_point, rooms.emitter))


def _of_all_rooms(values: Any) -> Any:
    return total(np.moveaxis(values, -2, 0))


def room_loads(rooms: Rooms, outdoor_temps: Any) -> Any:
    """By room, and then by temperature."""
    terms = rooms.heat_loss, rooms.air_temp, rooms.gains - rooms.steady
    heat_loss, air_temp, gains = map(_per_point, terms)
    outdoors: Any = np.atleast_1d(outdoor_temps)[..., np.newaxis, :]
    return room_load(heat_loss, air_temp, outdoors, gains)


def house_loads(rooms: Rooms, outdoor_temps: Any) -> Any:
    """What the tank gives at each temperature, W. The wind is not on all the rooms at once."""
    if not rooms.losses:
        return _of_all_rooms(water_heat(_emitters(rooms), room_loads(rooms, outdoor_temps)))
    loads = demands(rooms.losses, np.atleast_2d(outdoor_temps).T).T
    return loads if len(loads) > 1 else loads[0]


def _at_design_flows(rooms: Rooms, loads: Any) -> Point:
    duty = Duty(_per_point(rooms.air_temp), loads, flow=_per_point(rooms.flow))
    return operated(_emitters(rooms), duty)


def _water(rooms: Rooms, loads: Any, points: Any) -> _Water:
    """`points` are those of the loads at the design flows."""
    needs = np.where(points.status <= IDLE, np.where(loads > 0, points.supply_temp, np.nan), np.inf)
    by_circuit = {
        name: np.fmax.reduce(needs[..., rooms.circuit == name, :], axis=-2, initial=np.nan)
        for name in CIRCUITS.values()
    }
    supply = np.fmax.reduce(needs, axis=-2)
    supplies = np.stack([by_circuit[name] for name in rooms.circuit], axis=-2)
    reachable: Any = np.where(np.isinf(supplies), np.nan, supplies)
    duty = Duty(_per_point(rooms.air_temp), loads, reachable)
    drops = supply[..., np.newaxis, :] - operated(_emitters(rooms), duty).return_temp
    heat = water_heat(_emitters(rooms), loads)  # with what heated floors lose downwards
    carried = _of_all_rooms(np.where(loads > 0, heat / drops, 0.0))
    return _Water(by_circuit, supply, supply - _of_all_rooms(heat) / carried)


def _from_a_tank(rooms: Rooms, loads: Any, hottest: Any) -> tuple[Any, Any]:
    """The supply that the loads need, and the return when it cannot be above `hottest`, K."""
    points: Any = _at_design_flows(rooms, loads)
    needed = points.supply_temp.max(axis=-2)
    if (is_limited := needed.max(axis=-1) > hottest).any():
        at_most = Duty(rooms.air_temp, supply_temp=_per_point(hottest), flow=rooms.flow)
        most = np.where(_per_point(is_limited), operated(rooms.emitter, at_most).output, np.inf)
        loads = np.minimum(loads, _per_point(most))
        points = _at_design_flows(rooms, loads)
    returns = _water(rooms, loads, points).return_temp
    coolest = rooms.air_temp.min(axis=-1, keepdims=True)
    return needed, np.where(np.isfinite(returns), returns, coolest)


def with_hot_water(
    request: Data, heating: Any, supply_temp: Any, return_temp: Any
) -> tuple[Any, Any]:
    """What the top of the tank must have, and what comes back to it, K. `heating` is in W."""
    hottest = si(request["tank"], "max_temp_c") - LEAST_DROP
    if "hot_water" not in request:
        top = np.minimum(supply_temp, hottest)
        return top, np.minimum(return_temp, top - LEAST_DROP)
    tap, tap_load = request["hot_water"], hot_water_of(request)
    top = np.minimum(np.maximum(supply_temp, si(tap, "temp_c")), hottest)
    tap_drop = np.maximum(top - si(tap, "cold_temp_c") - TAP_APPROACH, LEAST_DROP)
    carried = heating / np.maximum(top - return_temp, LEAST_DROP) + tap_load / tap_drop
    return top, top - (heating + tap_load) / carried


def design_water(request: Data, rooms: Rooms) -> tuple[Any, Any]:
    """The same in °C, in the design weather and with no gains."""
    outdoor_temp = _per_point(si(request["site"], "design_outdoor_temp_c"))
    loads = _per_point(rooms.heat_loss * (rooms.air_temp - outdoor_temp) + rooms.steady)
    supply, back = _from_a_tank(rooms, loads, si(request["tank"], "max_temp_c") - LEAST_DROP)
    top, back = with_hot_water(request, design_demand(rooms.losses), supply[..., 0], back[..., 0])
    return narrowed(from_si("top_c", top)), narrowed(from_si("return_c", back))


def heating_curve(request: Data, rooms: Rooms) -> Outcome:
    outdoor = {"outdoor_temp_c": across(request["heating"]["outdoor_temps_c"])}
    temps = si(outdoor, "outdoor_temp_c")
    loads, whole = room_loads(rooms, temps), house_loads(rooms, temps)
    by_circuit, supply, back = _water(rooms, loads, _at_design_flows(rooms, loads))
    carried = whole / (supply - back)
    water = converted(
        supply_temp_c=supply,
        return_temp_c=back,
        flow_m3_h=np.where(np.isfinite(supply), carried / WATER_HEAT_CAPACITY, np.nan),
        **{f"{name}_supply_temp_c": temps for name, temps in by_circuit.items()},
    )
    columns: Data = {
        name: np.atleast_2d(column) for name, column in (outdoor | {"load_w": whole}).items()
    }
    for name, column in water.items():
        columns[name] = Maybe(np.atleast_2d(column), np.isfinite(np.atleast_2d(column)))
    return Outcome({"heating_curve": Table(columns)})


def season_water(
    rooms: Rooms, coldest: Any, hottest: Any, points: int = SEASON_POINTS
) -> tuple[Any, Any, Any]:
    """Loads in W from none to the coldest hour's, with their supplies and returns in K.

    The points crowd at small loads, where the curve bends most.
    """
    balanced = rooms.air_temp - (rooms.gains - rooms.steady) / rooms.heat_loss
    mildest = np.minimum(balanced.max(axis=-1), MILDEST)
    span = np.maximum(mildest - coldest, 1.0)
    temps = _per_point(mildest) - _per_point(span) * np.linspace(0, 1, points) ** 2
    return house_loads(rooms, temps), *_from_a_tank(rooms, room_loads(rooms, temps), hottest)


def season_curve(rooms: Rooms, coldest: float) -> Curve:
    """The loads and the supplies of `season_water`."""
    return Curve(*season_water(rooms, coldest, MAX_WATER_TEMP)[:2])
