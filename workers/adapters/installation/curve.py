"""The house's heating curve.

The neediest room, at its design flow, sets its circuit's supply. The others throttle their flow.
"""

from typing import Any

import numpy as np

from schemas.calculations.installation.house import CIRCUITS
from schemas.inputs import Data
from solvers.heating.emitter import Emitter, room_load
from solvers.heating.emitter_operation import IDLE, Duty, Point, solve_operation, solve_part_loads
from solvers.heating.season import Curve
from solvers.properties.water import WATER_HEAT_CAPACITY
from workers.adapters.installation.rooms import Rooms
from workers.adapters.parts.emitters import per_row
from workers.outcome import Maybe, Outcome, Table
from workers.si import converted, si

SEASON_POINTS = 64


def room_loads(rooms: Rooms, outdoor_temps: Any) -> Any:
    """By room, and then by temperature."""
    heat_loss, air_temp, gains = map(per_row, (rooms.heat_loss, rooms.air_temp, rooms.gains))
    return room_load(heat_loss, air_temp, outdoor_temps, gains)


def _at_design_flows(rooms: Rooms, loads: Any) -> Point:
    return solve_part_loads(rooms.emitter, Duty(rooms.air_temp, flow=rooms.flow), loads)


def _returns(rooms: Rooms, loads: Any, supplies: Any) -> Any:
    def spread(column: Any) -> Any:
        return np.broadcast_to(per_row(column), loads.shape).ravel()

    emitter = Emitter(*map(spread, rooms.emitter))
    duty = Duty(spread(rooms.air_temp), loads.ravel(), supplies.ravel())
    return np.reshape(solve_operation(emitter, duty).return_temp, loads.shape)


def heating_curve(request: Data, rooms: Rooms) -> Outcome:
    outdoor = {"outdoor_temp_c": np.array(request["heating"]["outdoor_temps_c"])}
    loads = room_loads(rooms, si(outdoor, "outdoor_temp_c"))
    points: Any = _at_design_flows(rooms, loads)
    # NaN is a room that asks for nothing; infinity, one that no water can heat.
    needs = np.where(points.status <= IDLE, np.where(loads > 0, points.supply_temp, np.nan), np.inf)
    by_circuit = {
        name: np.fmax.reduce(needs[rooms.circuit == name], initial=np.nan)
        for name in CIRCUITS.values()
    }
    supply = np.fmax.reduce(needs)
    supplies = np.array([by_circuit[name] for name in rooms.circuit])
    drops = supply - _returns(rooms, loads, np.where(np.isfinite(supplies), supplies, np.nan))
    carried = np.where(loads > 0, loads / drops, 0.0).sum(axis=0)  # W/K
    load = loads.sum(axis=0)
    water = converted(
        supply_temp_c=supply,
        return_temp_c=supply - load / carried,
        flow_m3_h=np.where(np.isfinite(supply), carried / WATER_HEAT_CAPACITY, np.nan),
        **{f"{name}_supply_temp_c": temps for name, temps in by_circuit.items()},
    )
    columns: Data = {
        name: column[np.newaxis] for name, column in (outdoor | {"load_w": load}).items()
    }
    for name, column in water.items():
        columns[name] = Maybe(column[np.newaxis], np.isfinite(column)[np.newaxis])
    return Outcome({"heating_curve": Table(columns)})


def season_curve(rooms: Rooms, coldest: float) -> Curve:
    """From no load to the coldest hour's. The points crowd at small loads, where it bends most."""
    mildest = np.max(rooms.air_temp - rooms.gains / rooms.heat_loss)
    span = max(mildest - coldest, 1.0)
    loads = room_loads(rooms, mildest - span * np.linspace(0, 1, SEASON_POINTS) ** 2)
    supplies: Any = _at_design_flows(rooms, loads).supply_temp
    return Curve(loads.sum(axis=0), supplies.max(axis=0))
