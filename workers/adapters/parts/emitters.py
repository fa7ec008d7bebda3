"""Emitters, their tables and their checks, for every adapter that heats a room with water."""

import math
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.parts.emitters import EN_442
from schemas.units import UNITS
from solvers.heating import emitter as law
from solvers.heating.emitter import STANDARD_EXCESS, Emitter
from solvers.heating.emitter_operation import IDLE, Duty, Point, solve_part_loads
from solvers.heating.emitter_sizing import WholeUnit
from solvers.numerics.columns import Array
from solvers.properties.water import USUAL_MAX_WATER_TEMP_C
from workers.outcome import Check, Maybe, Notice, Table
from workers.si import converted, from_si, si

# Below this return over supply excess, the arithmetic mean is more than 1 % above the log mean.
ARITHMETIC_MEAN_RATIO = 0.7
LARGEST_USUAL_DROP = 20.0  # K, that of 90/70/20
MAX_FLOOR_EXPONENT = 1.15
MIN_RADIATOR_EXPONENT = 1.1
WATER_FIELDS = {
    "supply_temp_c": "supply_temp",
    "return_temp_c": "return_temp",
    "flow_m3_h": "flow",
    "effectiveness": "effectiveness",
}


def _rates_arithmetically(request: Data) -> bool:
    # The memo divides by 50 K, the arithmetic mean, though it takes the log mean in service.
    return request["mean"] == "arithmetic" or request["method"] == "published"


def rated_excess(regime: Data, arithmetic: bool) -> Any:
    if "delta_t_k" in regime:
        return law.nominal_excess(regime["delta_t_k"], arithmetic)
    supply, back, air = regime["supply_temp_c"], regime["return_temp_c"], regime["air_temp_c"]
    return law.mean_excess(supply, back, air, arithmetic)


def emitter_of(request: Data, rating: Any = math.nan) -> Emitter:
    """From a request's `emitter`, `mean` and `method`."""
    emitter = request["emitter"]
    if emitter["kind"] == "underfloor":
        excess = STANDARD_EXCESS
    else:
        excess = rated_excess(emitter["rated_at"], _rates_arithmetically(request))
    arithmetic, published = request["mean"] == "arithmetic", request["method"] == "published"
    return Emitter(rating, emitter["exponent"], excess, arithmetic, published)


def units_of(request: Data) -> list[WholeUnit]:
    """`emitter.units`. NaN marks an exponent or a regime that is left to the emitter's."""
    arithmetic, metres = _rates_arithmetically(request), UNITS["mm"].scale
    excesses: dict[tuple, float] = {(): math.nan}  # a catalogue's units share a few regimes
    listed = []
    for unit in request["emitter"].get("units", ()):
        regime = tuple(unit["rated_at"].items()) if "rated_at" in unit else ()
        if regime not in excesses:
            excesses[regime] = rated_excess(unit["rated_at"], arithmetic)
        listed.append(
            WholeUnit(
                unit["rating_w"],
                unit.get("exponent", math.nan),
                excesses[regime],
                unit.get("price", math.nan),
                unit.get("length_mm", math.nan) * metres,
                unit.get("height_mm", math.nan) * metres,
            )
        )
    return listed


def standard_rating(request: Data, emitter: Emitter) -> Any:
    excess = law.nominal_excess(STANDARD_EXCESS, _rates_arithmetically(request))
    return law.output_at(emitter, excess)


def pipe_diameter_mm(diameter: Any, emitter: Emitter) -> Any:
    millimetres = from_si("pipe_inner_diameter_mm", diameter)
    return np.round(millimetres, 1) if emitter.published else millimetres


def per_row(value: Any) -> Array:
    """A number or a column, ready to broadcast against the items of a table."""
    return np.reshape(value, (-1, 1))


def water_values(point: Point) -> dict[str, Maybe]:
    """The water at points, null where they are not met."""
    met = point.status <= IDLE
    values = {name: from_si(name, getattr(point, field)) for name, field in WATER_FIELDS.items()}
    return {name: Maybe(value, met & np.isfinite(value)) for name, value in values.items()}


def heating_curve(
    options: Data, emitter: Emitter, stated: Duty, heat_loss: Any, gains: Any
) -> Table:
    """The water against the weather, with the flow or the effectiveness held at `stated`'s."""
    outdoor_temps_c: Array = np.array([options["outdoor_temps_c"]])
    air_temp = stated.air_temp
    air_temps_c = per_row(from_si("air_temp_c", air_temp))
    loads = law.room_load(per_row(heat_loss), air_temps_c, outdoor_temps_c, per_row(gains))
    if options["control"] == "constant-flow":
        held = Duty(air_temp, flow=stated.flow)
    else:
        held = Duty(air_temp, effectiveness=stated.effectiveness)
    points = solve_part_loads(emitter, held, loads)
    return Table({"outdoor_temp_c": outdoor_temps_c, "load_w": loads, **water_values(points)})


def floor_surface(floor: Data, output: Any, air_temp: Any) -> tuple[Data, Check]:
    area = floor["floor_area_m2"]
    values = converted(
        heat_flux_w_m2=output / area,
        surface_temp_c=air_temp + law.floor_surface_excess(output / area),
        max_floor_output_w=area * law.floor_flux(si(floor, "max_surface_temp_c") - air_temp),
    )
    source = (
        "emitter.max_surface_temp_c; in EN 1264, 29 °C, or 9 K above a bathroom's air; 28 °C in "
        "France (unconfirmed)"
    )
    limit = floor["max_surface_temp_c"]
    return values, Check(
        "surface-temperature", values["surface_temp_c"], "max", limit, "°C", source
    )


def floor_hotter_than_water(floor: Data, output: Any, mean_excess: Any) -> Notice:
    """Only an output per metre of pipe can promise so much."""
    most = floor["floor_area_m2"] * law.floor_flux(mean_excess)
    return Notice(
        "infeasible",
        ("build_up" not in floor) & (output > most),
        "This floor would give {output_w:.0f} W only with its surface warmer than its water. At "
        "the water's own temperature it gives {max_output_w:.0f} W.",
        {"output_w": output, "max_output_w": most},
    )


def doubtful_delta_t(regime: Data, listed: bool = False) -> Any:
    """A regime's ΔT in K if it is as small as a water drop, and otherwise NaN.

    Three temperatures are beyond doubt, unless they are `listed`: a catalogue's ΔT arrives as
    temperatures, with EN 442's drop.
    """
    delta_t = regime.get("delta_t_k", np.nan)
    if listed and "supply_temp_c" in regime:
        supply, back = regime["supply_temp_c"], regime["return_temp_c"]
        if math.isclose(supply - back, EN_442["supply_temp_c"] - EN_442["return_temp_c"]):
            delta_t = (supply + back) / 2 - regime["air_temp_c"]
    return np.where(delta_t <= LARGEST_USUAL_DROP, delta_t, np.nan)


def law_warnings(emitter: Data, doubtful: Any, exponent: Any) -> list[Notice]:
    """On the regime, as `doubtful_delta_t` gives it, and the exponent that the result rests on."""
    is_floor = emitter["kind"] == "underfloor"
    return [
        Notice(
            "rating-regime",
            np.isfinite(doubtful),
            "The rating is taken at ΔT {delta_t_k:g}, that is with the water only {delta_t_k:g} K "
            "above the room. If that figure is the drop from supply to return, the radiator is "
            "overstated several times: 75/65/20 is ΔT 50.",
            {"delta_t_k": doubtful},
        ),
        Notice(
            "unusual-exponent",
            is_floor & (exponent > MAX_FLOOR_EXPONENT),
            "An exponent of {exponent:g} is a radiator's. A floor's is 1 to 1.1.",
            {"exponent": exponent},
        ),
        Notice(
            "unusual-exponent",
            (not is_floor) & (exponent < MIN_RADIATOR_EXPONENT),
            "An exponent of {exponent:g} is that of a floor or a fan convector. A radiator's is "
            "near 1.3, and it gives less than is shown with cool water.",
            {"exponent": exponent},
        ),
    ]


def method_warnings(emitter: Emitter, supply_temp_c: Any, effectiveness: Any) -> list[Notice]:
    return [
        Notice(
            "published-method",
            emitter.published,
            "This follows Cardonnel's memo: ratings on the arithmetic mean, elements to the "
            "nearest, and a fit at a given supply. Use the physical method to design.",
        ),
        Notice(
            "outside-validity",
            emitter.arithmetic & (effectiveness > 1 - ARITHMETIC_MEAN_RATIO),
            "At an effectiveness of {effectiveness:.2f} the arithmetic mean overstates the "
            "output. Above 0.3, use the log mean.",
            {"effectiveness": effectiveness},
        ),
        Notice(
            "hot-supply",
            supply_temp_c > USUAL_MAX_WATER_TEMP_C,
            "A supply of {supply_temp_c:.0f} °C is above the 95 °C at which boilers and tanks "
            "usually stop, and it scalds.",
            {"supply_temp_c": supply_temp_c},
        ),
    ]
