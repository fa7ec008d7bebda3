"""A wood fire and a fully mixed tank through a season, in steps of ten minutes.

This is the worst that a tank can do, for Python callers to compare with. `installation` uses
`layered_season`.

The fire burns at its full rate or not at all. Whoever tends it knows the weather, and lights it as
late as still keeps the house warm, through the hours when nobody does. A boiler then burns one
load, and a stove is fed until the tank is full. No fire is given more fuel than the tank can take.
"""

import math
from typing import NamedTuple

import numpy as np

from solvers.numerics.columns import Array, columns_of, flag, records
from solvers.numerics.kernel import entry_kernel, kernel
from solvers.properties.constants import ZERO_CELSIUS

STEPS = 6  # in an hour
STEP = 3600.0 / STEPS
TANK_ROOM_TEMP = ZERO_CELSIUS + 20
TRACE = 1e-9  # of a step's fuel


class Plant(NamedTuple):
    is_stove: bool  # False for a log boiler
    burn_rate: float  # kg/s
    load: float  # kg; NaN for a stove that is fed little by little
    water_output: float  # W
    air_output: float  # W
    heat_capacity: float  # J/K, of the tank
    max_temp: float  # K, of the full tank
    loss_conductance: float  # W/K, from the tank to its room
    hot_water: float  # W, even over the day
    hot_water_temp: float  # K; a tank at least this warm heats all the hot water
    mains_temp: float  # K


class Demand(NamedTuple):
    """What one hour asks for."""

    heating: float  # W
    spent_temp: float  # K; the tank is not to fall below this
    tended: bool  # whether the fire can be lit or fed


class Curve(NamedTuple):
    """The heating curve, by rising load. Read backwards, it is what a cooler tank still gives."""

    loads: Array  # W
    supply_temps: Array  # K


class Hour(NamedTuple):
    """What happens in one hour."""

    tank_temp: float  # K, at the end
    fuel: float  # kg
    fires: float  # how many are lit
    loads: float  # how many are put on the fire
    emitters: float  # J from the tank to the emitters
    stove_to_room: float  # J from the stove to the air, up to the demand
    overheating: float  # J from the stove to the air, beyond the demand
    hot_water: float  # J
    standing_loss: float  # J


class _Burn(NamedTuple):
    """The fire in one step."""

    share: float  # of the step
    lit: bool  # whether a new fire starts
    loads: float  # how many are put on the fire
    alight: bool  # whether it still burns at the end of the step
    fuel_left: float  # kg


@kernel
def _standing_loss(plant: Plant, temp: float) -> float:
    excess = max(temp - TANK_ROOM_TEMP, 0.0)
    return excess * min(plant.loss_conductance, plant.heat_capacity / STEP)


@kernel
def _fall(plant: Plant, demand: Demand, temp: float) -> float:
    """What the tank loses in a step with the fire out, K."""
    drawn = demand.heating + plant.hot_water + _standing_loss(plant, temp)
    return drawn * STEP / plant.heat_capacity


@kernel
def _lift(plant: Plant, demand: Demand) -> float:
    """What a step of fire adds to that, K. Heat to the air spares the tank."""
    return (plant.water_output + min(plant.air_output, demand.heating)) * STEP / plant.heat_capacity


@kernel
def _plan(plant: Plant, demands: Array, reserves: Array) -> float:
    """Fill in the least temperature at the end of each step that gets through all later ones.

    Returns the same for the start.
    """
    reserve = 0.0
    for step in range(len(reserves) - 1, -1, -1):
        demand = demands[step // STEPS]
        reserve = reserves[step] = min(max(reserve, demand.spent_temp), plant.max_temp)
        # The loss is taken at the warmer end of the step, so the plan never falls short.
        warmer = reserve + _fall(plant, demand, plant.max_temp)
        reserve += _fall(plant, demand, warmer) - (_lift(plant, demand) if demand.tended else 0.0)
        reserve = min(max(reserve, demand.spent_temp), plant.max_temp)
    return reserve


@kernel
def emitters_give(curve: Curve, temp: float) -> float:
    """What the emitters give in W at a supply in K, by the heating curve."""
    temps, loads = curve.supply_temps, curve.loads
    low, high = 0, len(temps) - 1
    if temp >= temps[high]:
        return loads[high]
    if temp <= temps[low]:
        return 0.0
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if temps[middle] <= temp else (low, middle)
    return loads[low] + (loads[high] - loads[low]) * (temp - temps[low]) / (
        temps[high] - temps[low]
    )


@kernel
def _tend(plant: Plant, demand: Demand, before: _Burn, temp: float, reserve: float) -> _Burn:
    unfired, lift = temp - _fall(plant, demand, temp), _lift(plant, demand)
    # The shares of a step of fire that would reach the reserve, and fill the tank.
    needed, headroom = (reserve - unfired) / lift, (plant.max_temp - unfired) / lift
    wanted = 1.0 if plant.is_stove and (before.alight or needed > TRACE) else min(needed, 1.0)
    full_step, fuel, loads = plant.burn_rate * STEP, before.fuel_left, 0.0
    lacking = min(wanted, headroom) * full_step - fuel
    if demand.tended and lacking > TRACE * full_step:
        if math.isnan(plant.load):
            fuel, loads = full_step, flag(not before.alight)
        else:
            loads = np.ceil(lacking / plant.load)
            fuel += loads * plant.load
    share = max(min(fuel / full_step, 1.0, headroom), 0.0)
    alight = 1 - TRACE < share < headroom
    fuel_left = fuel - share * full_step if alight else 0.0
    return _Burn(share, loads > 0 and not before.alight, loads, alight, fuel_left)


@kernel
def _serve(plant: Plant, demand: Demand, curve: Curve, temp: float, burn: _Burn) -> Hour:
    """One step's part of an hour."""
    share, per_kelvin = burn.share, plant.heat_capacity / STEP
    to_room, loss = min(plant.air_output, demand.heating), _standing_loss(plant, temp)
    fired = temp + share * plant.water_output / per_kelvin
    emitters, hot_water = demand.heating - share * to_room, plant.hot_water
    if fired - (emitters + hot_water + loss) / per_kelvin < demand.spent_temp - 1e-6:
        emitters = min(emitters, emitters_give(curve, min(fired, plant.max_temp)))
        warmth = (fired - plant.mains_temp) / (plant.hot_water_temp - plant.mains_temp)
        hot_water *= min(max(warmth, 0.0), 1.0)
        # A small tank must not be drawn, in one step, below what it heats.
        emitters = min(emitters, max((fired - curve.supply_temps[0]) * per_kelvin - loss, 0.0))
        hot_water = min(
            hot_water, max((fired - plant.mains_temp) * per_kelvin - loss - emitters, 0.0)
        )
    drawn = emitters + hot_water + loss
    # Emitters that cannot take the whole demand leave less room for the fire than it counted on.
    share = min(share, max((plant.max_temp - temp) * per_kelvin + drawn, 0.0) / plant.water_output)
    return Hour(
        tank_temp=temp + (share * plant.water_output - drawn) / per_kelvin,
        fuel=share * plant.burn_rate * STEP,
        fires=flag(burn.lit),
        loads=burn.loads,
        emitters=emitters * STEP,
        stove_to_room=share * to_room * STEP,
        overheating=share * (plant.air_output - to_room) * STEP,
        hot_water=hot_water * STEP,
        standing_loss=loss * STEP,
    )


@entry_kernel
def _run(plants: Array, demands: Array, curve: Curve, reserves: Array, hours: Array) -> float:
    plant = plants[0]
    start = temp = max(_plan(plant, demands, reserves), TANK_ROOM_TEMP)
    burn = _Burn(0.0, False, 0.0, False, 0.0)
    for step in range(len(reserves)):
        hour = step // STEPS
        burn = _tend(plant, demands[hour], burn, temp, reserves[step])
        part = _serve(plant, demands[hour], curve, temp, burn)
        temp = hours[hour, 0] = part.tank_temp
        for field in range(1, len(part)):
            hours[hour, field] += part[field]
    return start


def solve_season(plant: Plant, demand: Demand, curve: Curve) -> tuple[float, Hour]:
    """The tank's temperature in K at the start, and what happens in each hour.

    C dT/dt = output to the water − emitters − hot water − standing loss, in W, with C the tank's
    heat capacity. For a fully mixed tank in a room at 20 °C, and a house that stores no heat. This
    is our own model, and has not been checked against a metered house. `demand` holds a column of
    hours.
    """
    hours = np.zeros((np.size(demand.heating), len(Hour._fields)))
    demands, reserves = records(demand, len(hours)), np.empty(STEPS * len(hours))
    curve = Curve(*(np.array(column, float) for column in curve))
    start = _run(records(plant, 1), demands, curve, reserves, hours)
    return start, columns_of(Hour, hours)
