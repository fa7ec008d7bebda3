"""`emitter-operation`: request to solver to result."""

from typing import Any

import numpy as np

from schemas.calculations.emitter_operation import (
    QUANTITIES,
    air_temp_of,
    given_quantities,
    usual_control,
)
from schemas.inputs import Data
from solvers.heating import emitter as law
from solvers.heating import emitter_operation as operation
from solvers.heating.emitter_operation import Duty, Point, solve_operation
from solvers.heating.floor import solve_laying
from solvers.properties.constants import ZERO_CELSIUS
from workers.adapters.parts import emitters, floors
from workers.outcome import Check, Maybe, Notice, Outcome, Wanted, not_converged
from workers.si import figures, si

# No circuit is designed for so small a drop. A flow in litres read as cubic metres gives one.
FLOOD_EFFECTIVENESS = 0.01
TRICKLE_EFFECTIVENESS = 0.9


def _rating(emitter: Data) -> Any:
    if emitter["kind"] == "radiator":
        return emitter["rating_w"]
    area, length = emitter["floor_area_m2"], emitter["pipe_length_m"]
    if "build_up" in emitter:
        laid = solve_laying(floors.build_up_of(emitter), np.nan, area / length, area / length)
        return law.STANDARD_EXCESS * area * laid.transmittance
    if "emission_spacing_mm" in emitter:
        # Closer pipe adds some output, but the maker's figure does not say how much.
        length = np.minimum(length, area / si(emitter, "emission_spacing_mm"))
    return law.floor_rating(length, emitter["pipe_emission_w_mk"])


def _floor(request: Data, emitter: law.Emitter, point: Point, supply_temp_c: Any) -> Outcome:
    floor = request["emitter"]
    length, longest = floor["pipe_length_m"], floors.longest_loop(floor)
    spacing = floors.spacing_mm(floor, length)
    assessed = floors.assess(floor, point.output, air_temp_of(request), supply_temp_c, spacing)
    loops = [floors.loop_check(floor, length / floor["loops"])] if "loops" in floor else []
    uncounted = Notice(
        "long-loop",
        ("loops" not in floor) & (length > longest),
        "This pipe must be laid in at least {loops:.0f} loops. Give their number to check it.",
        {"loops": np.ceil(length / longest)},
        level="info",
    )
    return Outcome(
        assessed.values | floors.build_up_values(floor, emitter, point.output),
        [*assessed.checks, *loops],
        [*assessed.warnings, uncounted],
        [emitters.floor_hotter_than_water(floor, point.output, point.mean_excess)],
    )


def _other_control(request: Data) -> Notice:
    control = request.get("heating_curve", {}).get("control")
    states_one = ("flow_m3_h" in request) != ("effectiveness" in request)
    return Notice(
        "curve-control",
        states_one and control not in (None, usual_control(request)),
        "The request gives one of the flow and the effectiveness, but heating_curve.control holds "
        "the other constant. Leave it out to hold the one that is given.",
        level="info",
    )


def _quantities(request: Data, point: Point) -> Data:
    """The five quantities. Those that were given come back digit for digit."""
    values = figures(point, *QUANTITIES)
    met = point.status < operation.IDLE
    for name in given_quantities(request):
        values[name] = np.where(met, request[name], values[name])
    return values


def _warnings(point: Point, values: Data) -> list[Notice]:
    unbounded = np.isinf(point.flow)
    return [
        Notice(
            "no-load",
            point.status == operation.IDLE,
            "The room's gains cover its losses, so the emitter is shut and no water flows.",
        ),
        Notice(
            "no-drop",
            unbounded,
            "With the return as warm as the supply the flow is unbounded. The output is the most "
            "that this supply can give.",
        ),
        Notice(
            "excessive-flow",
            (point.effectiveness < FLOOD_EFFECTIVENESS) & ~unbounded,
            "A flow of {flow_m3_h:.3g} m³/h cools by only {drop_k:.2g} K, so it is far more than "
            "this emitter needs. If it was meant in litres an hour, send it with its unit.",
            {"flow_m3_h": values["flow_m3_h"], "drop_k": values["drop_k"]},
        ),
        Notice(
            "trickle-flow",
            point.effectiveness > TRICKLE_EFFECTIVENESS,
            "The water leaves almost at the room's temperature. So small a flow is hard to "
            "control and the emitter's law is rough there: lower the supply.",
        ),
        Notice(
            "two-solutions",
            point.status == operation.AMBIGUOUS,
            "A hotter supply also gives this return at this flow. This is the cooler of the two.",
        ),
    ]


def _failures(point: Point, values: Data) -> list[Notice]:
    output = values["output_w"]
    nearest = {name: values[name] for name in QUANTITIES}
    return [
        Notice(
            "infeasible",
            point.status == operation.SUPPLY_TOO_COLD,
            "At this supply the emitter gives less than {max_output_w:.0f} W, however large the "
            "flow. Raise the supply or choose a larger emitter.",
            {"max_output_w": output},
        ),
        Notice(
            "infeasible",
            point.status == operation.RETURN_TOO_WARM,
            "With so warm a return the emitter gives more than {min_output_w:.0f} W. Lower the "
            "return.",
            {"min_output_w": output},
        ),
        Notice(
            "infeasible",
            point.status == operation.OUT_OF_REACH,
            "No supply between the room's temperature and 150 °C gives this. The nearest is "
            "{output_w:.0f} W, with water from {supply_temp_c:.1f} to {return_temp_c:.1f} °C, "
            "{flow_m3_h:.3g} m³/h and an effectiveness of {effectiveness:.3g}.",
            nearest,
        ),
        Notice(
            "infeasible",
            point.status == operation.UNDETERMINED,
            "With an exponent of 1 this flow gives an effectiveness of {effectiveness:.3g} at any "
            "supply, so the two fix nothing. Give a temperature or the output.",
            {"effectiveness": values["effectiveness"]},
        ),
        Notice(
            "infeasible",
            point.status == operation.STARVED,
            "This flow carries less heat than the floor loses downwards, so the room gets none.",
        ),
        not_converged(point.status != operation.NOT_CONVERGED),
    ]


def solve(request: Data, wanted: Wanted) -> Outcome:
    air_temp_c, outdoor_temp_c = air_temp_of(request), request.get("outdoor_temp_c", np.nan)
    given = request["emitter"]
    emitter = emitters.emitter_of(request, _rating(given))
    emitter = emitter._replace(**floors.loss_terms(given, air_temp_c))
    air_temp = air_temp_c + ZERO_CELSIUS
    heat_loss, gains = (si(request.get("room", {}), name) for name in ("heat_loss_w_k", "gains_w"))
    # In °C: kelvin would add noise, enough to fail an output that equals the load.
    load = law.room_load(heat_loss, air_temp_c, outdoor_temp_c, gains)
    follows_room = len(given_quantities(request)) == 1
    output = load if follows_room else si(request, "output_w")
    duty = Duty(air_temp, output, *(si(request, name) for name in emitters.WATER_FIELDS))
    point = solve_operation(emitter, duty)

    values = _quantities(request, point) | {
        "drop_k": np.round(point.supply_temp - point.return_temp, 10),
        "mean_excess_k": point.mean_excess,
        "correction_factor": point.output / emitter.rating,
        "standard_rating_w": emitters.standard_rating(request, emitter),
    }
    checks, failures = [], _failures(point, values)
    doubtful = emitters.doubtful_delta_t(given.get("rated_at", {}))
    warnings = [
        *emitters.law_warnings(given, doubtful, emitter.exponent),
        *_warnings(point, values),
        _other_control(request),
        *emitters.method_warnings(emitter, values["supply_temp_c"], point.effectiveness),
    ]
    bore = emitters.pipe_diameter_mm(law.quiet_pipe_diameter(point.flow), emitter)
    values["pipe_inner_diameter_mm"] = Maybe(bore, np.isfinite(point.flow))
    for name in ("flow_m3_h", "effectiveness"):
        values[name] = Maybe(values[name], np.isfinite(values[name]))

    if "room" in request:
        values["load_w"] = load
        checks.append(Check("heat-demand", values["output_w"], "min", load, "W", "The room's load"))
    else:
        heat_loss, gains = point.output / (air_temp_c - outdoor_temp_c), 0.0
    if given["kind"] == "underfloor":
        floor = _floor(request, emitter, point, values["supply_temp_c"])
        values |= floor.values
        checks += floor.checks
        warnings += floor.warnings
        failures += floor.failures
    if "heating_curve" in request and wanted("heating_curve"):
        # An idle emitter has no flow or effectiveness of its own, but may have been given one.
        flow: Any = np.where(point.flow > 0, point.flow, np.nan)
        stated = duty._replace(
            flow=duty.flow if "flow_m3_h" in request else flow,
            effectiveness=duty.effectiveness if "effectiveness" in request else point.effectiveness,
        )
        options = request["heating_curve"]
        values["heating_curve"] = emitters.heating_curve(options, emitter, stated, heat_loss, gains)
    return Outcome(values, checks, warnings, failures)
