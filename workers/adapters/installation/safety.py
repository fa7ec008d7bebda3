"""The expansion vessel, from all the house's water, and the boiler's pump and return mixer."""

from functools import cache

import numpy as np

from schemas.calculations.installation.safety import HouseSafety
from schemas.inputs import Data
from schemas.rows import shared
from solvers.properties.water import USUAL_MAX_WATER_TEMP_C, WATER_HEAT_CAPACITY
from workers.adapters import expansion_vessel
from workers.adapters.installation.steps import carried
from workers.outcome import Notice, Outcome, Wanted
from workers.si import converted, si

# Rules of thumb, on the high side, as too small a vessel makes the safety valve spill.
BOILER_L_KW = 6.0  # of its output to the water
RADIATOR_L_KW = 10.0  # of its output at 75/65/20
PIPES_L_KW = 2.0  # of the design load
FLOOR_L_M = 0.2  # a bore of 16 mm
USUAL_RETURN_C = 60.0  # ETA's manual for its SH log boilers
LEAST_RISE_K, MOST_RISE_K = 10.0, 20.0  # through the boiler


@cache
def _usual_safety() -> Data:
    """For a request that was stored before it had the field."""
    return HouseSafety().load({})


def _circuit_water_l(house: Data) -> float:
    litres = BOILER_L_KW * house["tank"]["water_output_kw"] + PIPES_L_KW * house["design_load_kw"]
    for emitter in (room["emitter"] for room in house["rooms"]):
        if "pipe_length_m" in emitter:
            litres = litres + FLOOR_L_M * emitter["pipe_length_m"]
        else:
            litres = litres + RADIATOR_L_KW * emitter["count"] * emitter["standard_rating_w"] / 1e3
    return litres


def _boiler_loop(tank: Data, min_return_c: float | None) -> Data:
    """flow = output / (ρc · rise), and bypass = (inlet − tank's bottom) / (outlet − that)."""
    outlet, bottom = tank["max_temp_c"], tank["return_temp_c"]
    inlet = outlet - MOST_RISE_K
    if min_return_c is not None:
        outlet = np.maximum(outlet, min_return_c + LEAST_RISE_K)
        inlet = np.maximum(inlet, min_return_c)
    flow = si(tank, "water_output_kw") / (WATER_HEAT_CAPACITY * (outlet - inlet))
    bypass = 100 * np.maximum(inlet - bottom, 0) / (outlet - bottom)
    return converted(pump_flow_m3_h=flow) | {
        "min_return_temp_c": min_return_c,
        "bypass_pct": None if min_return_c is None else bypass,
    }


def size_safety(request: Data, house: Data, wanted: Wanted) -> Outcome:
    safety, tank = request.get("safety") or _usual_safety(), house["tank"]
    circuit = safety["circuit_water_l"] if "circuit_water_l" in safety else _circuit_water_l(house)
    water = {
        "water_volume_l": tank["commercial_volume_l"] + circuit,
        "circuit_water_l": circuit,
        # A wood fire does not stop at its set point, but where the emergency cooling opens.
        "max_temp_c": np.maximum(tank["max_temp_c"], USUAL_MAX_WATER_TEMP_C),
    }
    vessel = carried(expansion_vessel.solve(safety | water, wanted))
    # A log boiler condenses in an exchanger of its own, and its firebox still needs a warm return.
    appliance = request["appliance"]
    condenses = appliance["kind"] == "pellet-boiler" and shared(appliance["efficiency_pct"] > 100)
    min_return_c = safety.get("min_return_temp_c", None if condenses else USUAL_RETURN_C)
    values = {
        "vessel": vessel.values | water,
        "safety_valve_bar": safety["safety_valve_bar"],
        **_boiler_loop(tank, min_return_c),
    }
    too_cool = Notice(
        "cool-boiler",
        min_return_c is not None and tank["max_temp_c"] < min_return_c + LEAST_RISE_K,
        "The boiler's return is kept at {return_c:g} °C, so its flow is hotter than the tank's "
        "maximum of {max_temp_c:g} °C. Raise that maximum.",
        {"return_c": min_return_c, "max_temp_c": tank["max_temp_c"]},
    )
    return Outcome({"safety": values}, vessel.checks, [*vessel.warnings, too_cool])
