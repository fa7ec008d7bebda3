"""`emitter-sizing`: request to solver to result."""

from typing import Any

import numpy as np

from schemas.inputs import Data
from solvers.heating.emitter import STANDARD_EXCESS, Emitter, effectiveness_of, floor_rating
from solvers.heating.emitter_operation import Duty, solve_operation, solve_part_loads
from solvers.heating.emitter_sizing import Need, Sizing, floor_loops, installed, solve_sizing
from solvers.heating.floor import solve_laying
from workers.adapters.parts import emitters, floors
from workers.outcome import Check, Maybe, Notice, Outcome, Wanted, not_converged
from workers.si import figures, si

OVERSIZED = 1.5  # output over load


def _whole(count: Any) -> Any:
    return np.nan_to_num(count).astype(np.int64)


def _elements(request: Data, sizing: Sizing) -> Outcome:
    values = {"element_output_w": sizing.element_output, "elements": _whole(sizing.elements)}
    room, checks = request["room"], []
    if "element_length_mm" in request["emitter"]:
        length = values["length_m"] = (
            sizing.elements * request["emitter"]["element_length_mm"] / 1e3
        )
        if "wall_length_m" in room:
            limit = room["wall_length_m"]
            checks.append(Check("wall-length", length, "max", limit, "m", "room.wall_length_m"))
    return Outcome(values, checks, [_fit_unknown(room, "length_m" in values, False)])


def _fit_unknown(room: Data, has_length: Any, has_height: Any) -> Notice:
    return Notice(
        "fit-unknown",
        (("wall_length_m" in room) & np.logical_not(has_length))
        | (("wall_height_m" in room) & np.logical_not(has_height)),
        "The radiator's length or height is not given, so it may not fit the wall.",
    )


def _whole_unit(request: Data, need: Need, sizing: Sizing) -> Outcome:
    units, index = request["emitter"]["units"], _whole(sizing.unit)
    unit = {"index": index, "name": np.array([one.get("name") for one in units], object)[index]}
    for name in ("price", "length_mm", "height_mm"):
        chosen = np.array([one.get(name, np.nan) for one in units])[index]
        unit[name] = Maybe(chosen, np.isfinite(chosen))
    length, height = unit["length_mm"], unit["height_mm"]
    none_fits = Notice("infeasible", np.isnan(sizing.unit), "No listed unit fits the wall.")
    too_small = Notice(
        "infeasible",
        sizing.output < need.load,
        "The largest listed unit that fits gives {max_output_w:.0f} W of the {design_load_w:.0f} W "
        "needed. Raise the supply, or share the load between radiators.",
        {"max_output_w": sizing.output, "design_load_w": need.load},
    )
    return Outcome(
        {"unit": unit, "length_m": Maybe(length.values / 1e3, length.applies)},
        warnings=[_fit_unknown(request["room"], length.applies, height.applies)],
        failures=[none_fits, too_small],
    )


def _floor_pipe(floor: Data, needed: Any) -> tuple[Any, Any]:
    """The rating in W of a floor that needs this one, once it is laid, and its pipe's emission."""
    area, widest = floor["floor_area_m2"], floors.limit_of(floor, "max_pipe_spacing_mm") / 1e3
    if "build_up" in floor:
        asked, closest = needed / (STANDARD_EXCESS * area), si(floor, "min_pipe_spacing_mm")
        laid = solve_laying(floors.build_up_of(floor), asked, closest, widest)
        return needed * (laid.transmittance / asked), laid.transmittance * laid.spacing
    emission = floor["pipe_emission_w_mk"]
    if "emission_spacing_mm" in floor:
        return floor_rating(area / si(floor, "emission_spacing_mm"), emission), emission
    return np.maximum(needed, floor_rating(area / widest, emission)), emission


def _floor(request: Data, need: Need, element: Emitter, exact: Sizing) -> tuple[Sizing, Outcome]:
    """`exact` just meets the load. At a limit of its spacing, the floor gives more or less."""
    floor, room = request["emitter"], request["room"]
    rating, emission = _floor_pipe(floor, exact.rating)
    ratio = rating / exact.rating
    sizing = exact._replace(rating=rating, output=need.load * np.round(ratio, 12))
    longest = floor["max_loop_length_m"]
    if "build_up" in floor:
        longest = np.minimum(longest, floors.longest_loop(floor))
    loops = floor_loops(rating, sizing.flow, emission, floor["floor_area_m2"], longest)
    spacing, closest = floors.spacing_mm(floor, loops.pipe_length), floor["min_pipe_spacing_mm"]
    assessed = floors.assess(
        floor, sizing.output, room["air_temp_c"], request["supply_temp_c"], spacing
    )
    values = {
        **assessed.values,
        **floors.build_up_values(floor, installed(sizing, element), need.load),
        **figures(loops, "pipe_length_m", "loop_length_m", "loop_flow_m3_h"),
        "loops": _whole(loops.loops),
    }
    source = "emitter.min_pipe_spacing_mm; 100 mm is usual (unconfirmed)"
    checks = [
        *assessed.checks,
        Check("pipe-spacing", spacing, "min", closest, "mm", source, basis="rule"),
        floors.loop_check(floor, loops.loop_length),
    ]
    no_wall = Notice(
        "unused-input",
        "wall_length_m" in room or "wall_height_m" in room,
        "The wall's length and height have no effect on a heated floor.",
        level="info",
    )
    failures = [
        not_converged(np.isfinite(spacing)),
        emitters.floor_hotter_than_water(
            floor, np.minimum(need.load, sizing.output), sizing.mean_excess
        ),
    ]
    return sizing, Outcome(values, checks, [*assessed.warnings, no_wall], failures)


def _doubtful_delta_t(emitter: Data, sizing: Sizing) -> Any:
    """`doubtful_delta_t` of the regime that the chosen emitter is rated at."""
    doubtful = emitters.doubtful_delta_t(emitter.get("rated_at", {}))
    chosen = _whole(sizing.unit)
    for index in np.unique(chosen) if "units" in emitter else ():
        if regime := emitter["units"][index].get("rated_at"):
            own = emitters.doubtful_delta_t(regime, listed=True)
            doubtful = np.where(chosen == index, own, doubtful)
    return doubtful


def _radiator(request: Data, need: Need, sizing: Sizing) -> Outcome:
    emitter = request["emitter"]
    if "units" in emitter:
        return _whole_unit(request, need, sizing)
    if "element_rating_w" in emitter:
        return _elements(request, sizing)
    return Outcome({}, warnings=[_fit_unknown(request["room"], False, False)])


def _part_load(request: Data, emitter: Emitter, need: Need, sizing: Sizing) -> list[Data]:
    design_load = emitters.per_row(need.load)
    if "part_loads_w" in request:
        loads = np.array([request["part_loads_w"]])
        percents = 100 * loads / design_load
    else:
        percents = np.array([request["part_loads_pct"]])
        loads = percents / 100 * design_load
    controls = {
        "constant_effectiveness": Duty(need.air_temp, effectiveness=need.effectiveness),
        "constant_flow": Duty(need.air_temp, flow=sizing.flow),
        "constant_supply": Duty(need.air_temp, supply_temp=need.supply_temp),
    }
    table = [
        {"load_w": load, "load_pct": percent}
        for load, percent in zip(loads.T, percents.T, strict=True)
    ]
    for control, held in controls.items():
        water = emitters.water_values(solve_part_loads(emitter, held, loads))
        for item, line in enumerate(table):
            line[control] = {
                name: Maybe(values[:, item], met[:, item]) for name, (values, met) in water.items()
            }
    return table


def _warnings(request: Data, need: Need, sizing: Sizing) -> list[Notice]:
    margin = request["margin_pct"]
    return [
        Notice(
            "margin-fraction",
            (margin > 0) & (margin < 1),
            "A margin of {margin_pct:g} % is next to none. If it is a fraction, send {percent:g}.",
            {"margin_pct": margin, "percent": 100 * margin},
        ),
        Notice(
            "oversized",
            sizing.output > OVERSIZED * need.load,
            "The emitter chosen gives {output_w:.0f} W for a load of {design_load_w:.0f} W. It "
            "needs a lower supply or a smaller flow than the design's.",
            {"output_w": sizing.output, "design_load_w": need.load},
        ),
    ]


def solve(request: Data, wanted: Wanted) -> Outcome:
    room, sought = request["room"], request["emitter"]
    air_temp, supply_temp = si(room, "air_temp_c"), si(request, "supply_temp_c")
    difference = room["air_temp_c"] - request["design_outdoor_temp_c"]
    losses = (
        room["heat_demand_w"] if "heat_demand_w" in room else room["heat_loss_w_k"] * difference
    )
    if "effectiveness" in request:
        effectiveness = request["effectiveness"]
    else:
        effectiveness = effectiveness_of(supply_temp, si(request, "return_temp_c"), air_temp)
    load = losses * (100 + request["margin_pct"]) / 100
    wall = si(room, "wall_length_m"), si(room, "wall_height_m")
    need = Need(load, air_temp, supply_temp, effectiveness, *wall)
    element = emitters.emitter_of(request, si(sought, "element_rating_w"))
    element = element._replace(**floors.loss_terms(sought, room["air_temp_c"]))
    sizing = solve_sizing(need, element, emitters.units_of(request))
    if sought["kind"] == "underfloor":
        sizing, kind = _floor(request, need, element, sizing)
    else:
        kind = _radiator(request, need, sizing)
    emitter = installed(sizing, element)

    values = {
        "design_load_w": load,
        **figures(sizing, "mean_excess_k", "return_temp_c", "flow_m3_h"),
        "effectiveness": effectiveness,
        "pipe_inner_diameter_mm": emitters.pipe_diameter_mm(sizing.pipe_inner_diameter, emitter),
        **figures(sizing, "required_rating_w", "rating_w", "output_w"),
        "standard_rating_w": emitters.standard_rating(request, emitter),
        **kind.values,
    }
    if wanted("min_supply_temp_c"):
        needed = solve_operation(emitter, Duty(air_temp, load, flow=sizing.flow))
        values["min_supply_temp_c"] = emitters.water_values(needed)["supply_temp_c"]
    if wanted("part_load"):
        values["part_load"] = _part_load(request, emitter, need, sizing)
    if wanted("heating_curve"):
        stated = Duty(air_temp, flow=sizing.flow, effectiveness=effectiveness)
        values["heating_curve"] = emitters.heating_curve(
            request["heating_curve"], emitter, stated, losses / difference, room["gains_w"]
        )
    covered = Check("heat-demand", sizing.output, "min", load, "W", "The design load")
    warnings = [
        *emitters.law_warnings(sought, _doubtful_delta_t(sought, sizing), sizing.exponent),
        *kind.warnings,
        *_warnings(request, need, sizing),
        *emitters.method_warnings(emitter, request["supply_temp_c"], effectiveness),
    ]
    return Outcome(values, [covered, *kind.checks], warnings, kind.failures)
