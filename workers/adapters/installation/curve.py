"""The house's heating curve, and the water that it sends back to the tank.

The neediest room, at its design flow, sets its circuit's supply. The others throttle their flow.
"""

from typing import Any, NamedTuple

import numpy as np

from schemas.calculations.installation.house import CIRCUITS
from schemas.inputs import Data
from solvers.heating.emitter import Emitter, room_load, water_heat
from solvers.heating.emitter_operation import IDLE, Duty, Point, solve_operation, solve_part_loads
from solvers.heating.layered_season import LEAST_DROP
from solvers.heating.season import Curve
from solvers.properties.constants import ZERO_CELSIUS
from solvers.properties.water import MAX_WATER_TEMP, WATER_HEAT_CAPACITY
from workers.adapters.buffer_tank import hot_water_of
from workers.adapters.installation.losses import demands, design_demand
from workers.adapters.installation.rooms import Rooms
from workers.adapters.parts.emitters import per_row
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


def room_loads(rooms: Rooms, outdoor_temps: Any) -> Any:
    """By room, and then by temperature."""
    heat_loss, air_temp, gains = map(per_row, (rooms.heat_loss, rooms.air_temp, rooms.gains))
    return room_load(heat_loss, air_temp, outdoor_temps, gains - per_row(rooms.steady))


def _from_the_water(rooms: Rooms, loads: Any) -> Any:
    """The loads, with what heated floors lose downwards."""
    return water_heat(rooms.emitter, loads.T).T


def house_loads(rooms: Rooms, outdoor_temps: Any) -> Any:
    """What the tank gives at each temperature, W. The wind is not on all the rooms at once."""
    if rooms.losses:
        return demands(rooms.losses, outdoor_temps)
    return _from_the_water(rooms, room_loads(rooms, outdoor_temps)).sum(axis=0)


def _at_design_flows(rooms: Rooms, loads: Any) -> Point:
    return solve_part_loads(rooms.emitter, Duty(rooms.air_temp, flow=rooms.flow), loads)


def _returns(rooms: Rooms, loads: Any, supplies: Any) -> Any:
    def spread(column: Any) -> Any:
        return np.repeat(column, loads.shape[1]) if isinstance(column, np.ndarray) else column

    emitter = Emitter(*map(spread, rooms.emitter))
    duty = Duty(spread(rooms.air_temp), loads.ravel(), supplies.ravel())
    return np.reshape(solve_operation(emitter, duty).return_temp, loads.shape)


def _water(rooms: Rooms, loads: Any, points: Any) -> _Water:
    """`points` are those of the loads at the design flows."""
    needs = np.where(points.status <= IDLE, np.where(loads > 0, points.supply_temp, np.nan), np.inf)
    by_circuit = {
        name: np.fmax.reduce(needs[rooms.circuit == name], initial=np.nan)
        for name in CIRCUITS.values()
    }
    supply = np.fmax.reduce(needs)
    supplies = np.array([by_circuit[name] for name in rooms.circuit])
    drops = supply - _returns(rooms, loads, np.where(np.isfinite(supplies), supplies, np.nan))
    heat = _from_the_water(rooms, loads)
    carried = np.where(loads > 0, heat / drops, 0.0).sum(axis=0)
    return _Water(by_circuit, supply, supply - heat.sum(axis=0) / carried)


def _from_a_tank(rooms: Rooms, loads: Any, hottest: float) -> tuple[Any, Any]:
    """The supply that the loads need, and the return when it cannot be above `hottest`, K."""
    points: Any = _at_design_flows(rooms, loads)
    needed = points.supply_temp.max(axis=0)
    if needed.max() > hottest:
        at_most = Duty(rooms.air_temp, supply_temp=hottest, flow=rooms.flow)
        loads = np.minimum(loads, per_row(solve_operation(rooms.emitter, at_most).output))
        points = _at_design_flows(rooms, loads)
    returns = _water(rooms, loads, points).return_temp
    return needed, np.where(np.isfinite(returns), returns, rooms.air_temp.min())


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


def design_water(request: Data, rooms: Rooms) -> tuple[float, float]:
    """The same in °C, in the design weather and with no gains."""
    outdoor_temp = si(request["site"], "design_outdoor_temp_c")
    loads = per_row(rooms.heat_loss * (rooms.air_temp - outdoor_temp) + rooms.steady)
    water = _from_a_tank(rooms, loads, si(request["tank"], "max_temp_c") - LEAST_DROP)
    top, back = with_hot_water(request, design_demand(rooms.losses), *water)
    return from_si("top_c", top).item(), from_si("return_c", back).item()


def heating_curve(request: Data, rooms: Rooms) -> Outcome:
    outdoor = {"outdoor_temp_c": np.array(request["heating"]["outdoor_temps_c"])}
    temps = si(outdoor, "outdoor_temp_c")
    loads, total = room_loads(rooms, temps), house_loads(rooms, temps)
    by_circuit, supply, back = _water(rooms, loads, _at_design_flows(rooms, loads))
    carried = total / (supply - back)
    water = converted(
        supply_temp_c=supply,
        return_temp_c=back,
        flow_m3_h=np.where(np.isfinite(supply), carried / WATER_HEAT_CAPACITY, np.nan),
        **{f"{name}_supply_temp_c": temps for name, temps in by_circuit.items()},
    )
    columns: Data = {
        name: column[np.newaxis] for name, column in (outdoor | {"load_w": total}).items()
    }
    for name, column in water.items():
        columns[name] = Maybe(column[np.newaxis], np.isfinite(column)[np.newaxis])
    return Outcome({"heating_curve": Table(columns)})


def season_water(rooms: Rooms, coldest: float, hottest: float) -> tuple[Any, Any, Any]:
    """Loads in W from none to the coldest hour's, with their supplies and returns in K.

    The points crowd at small loads, where the curve bends most.
    """
    mildest = min(np.max(rooms.air_temp - (rooms.gains - rooms.steady) / rooms.heat_loss), MILDEST)
    span = max(mildest - coldest, 1.0)
    temps = mildest - span * np.linspace(0, 1, SEASON_POINTS) ** 2
    return house_loads(rooms, temps), *_from_a_tank(rooms, room_loads(rooms, temps), hottest)


def season_curve(rooms: Rooms, coldest: float) -> Curve:
    """The loads and the supplies of `season_water`."""
    return Curve(*season_water(rooms, coldest, MAX_WATER_TEMP)[:2])
