"""The `emitter-operation` calculation."""

from collections.abc import Iterator

from marshmallow import fields

from schemas.calculation import Calculation
from schemas.fields import Figure, Group, Quantity, described
from schemas.inputs import Data, Fault, Inputs, rule
from schemas.parts import emitters, floors
from schemas.parts.emitters import EmitterKind, FloorSurface, HeatingCurveOptions, HeatingCurvePoint
from schemas.results import Result
from schemas.units import UNITS

QUANTITIES = ("output_w", "supply_temp_c", "return_temp_c", "flow_m3_h", "effectiveness")


def given_quantities(request: Data) -> list[str]:
    return [name for name in QUANTITIES if name in request]


def usual_control(request: Data) -> str:
    held = "effectiveness" in request and "flow_m3_h" not in request
    return "constant-effectiveness" if held else "constant-flow"


def air_temp_of(request: Data) -> float:
    return request["air_temp_c"] if "air_temp_c" in request else request["room"]["air_temp_c"]


class InstalledEmitter(EmitterKind):
    rating_w = emitters.rating("Radiator: its output at `rated_at`.")
    pipe_length_m = Quantity("Floor: the pipe in all its loops.", 1, 100_000)
    loops = Quantity(
        "Floor: the number of equal loops, to check their length.", 1, 2000, whole=True
    )

    @rule
    def is_of_its_kind(self, data: Data) -> Iterator[Fault]:
        yield from self.kind_faults(data, radiator=["rating_w"], floor=["pipe_length_m", "loops"])
        size = {"radiator": "rating_w", "underfloor": "pipe_length_m"}[data["kind"]]
        yield from emitters.needs(data, data["kind"], size)


class RoomBalance(Inputs):
    heat_loss_w_k = emitters.heat_loss(required=True)
    gains_w = emitters.gains()
    air_temp_c = emitters.air_temp("Temperature of the room, in place of the request's own.")


class EmitterOperationRequest(Inputs):
    emitter = Group("The radiator or heated floor.", InstalledEmitter, required=True)
    air_temp_c = emitters.air_temp("Temperature of the room. By default 20 °C.")
    output_w = Quantity(
        "Heat given to the room.",
        1,
        emitters.MAX_POWER_W,
        hint='Kilowatts or BTU/h can be sent as a text: "0.6 kW", "2050 BTU/h".',
    )
    supply_temp_c = emitters.supply_temp()
    return_temp_c = emitters.return_temp()
    flow_m3_h = Quantity(
        "Flow of water.",
        1e-6,
        50,
        hint='Litres can be sent as a text: "120 L/h", "2 L/min".',
        unit=UNITS["m3_h"]._replace(density=1000),
    )
    effectiveness = emitters.effectiveness()
    room = Group(
        "The room's balance. With one of the five quantities, its load is the output. With two, "
        "the output is checked against its load.",
        RoomBalance,
    )
    outdoor_temp_c = emitters.outdoor_temp(
        "Outdoor temperature. Without `room`, the output is taken for the room's losses at it."
    )
    heating_curve = Group(
        "How to draw the heating curve, which needs `outdoor_temp_c`. By default the flow stays "
        "constant, unless the effectiveness is given and the flow is not.",
        HeatingCurveOptions,
    )
    mean = emitters.mean()
    method = emitters.emitter_method()

    def complete(self, data: Data) -> None:
        if "air_temp_c" not in data.get("room", {}):
            data.setdefault("air_temp_c", emitters.DEFAULT_AIR_TEMP_C)
        if "outdoor_temp_c" in data:
            curve = data.setdefault("heating_curve", {})
            curve.setdefault("outdoor_temps_c", list(emitters.CURVE_OUTDOOR_TEMPS_C))
            curve.setdefault("control", usual_control(data))
        floors.complete_surface_limit(data["emitter"], air_temp_of(data))

    @rule
    def two_are_given(self, data: Data) -> Iterator[Fault]:
        given, names = given_quantities(data), {"names": ", ".join(QUANTITIES)}
        from_room = "room" in data and "output_w" not in given
        if len(given) + from_room < 2:
            absent = next(name for name in QUANTITIES[from_room:] if name not in given)
            yield Fault(absent, True, "Give two of: {names}. A room can stand for output_w.", names)
        for name in given[2:]:
            yield Fault(name, True, "Give only two of: {names}. The rest follow from them.", names)

    @rule
    def water_cools(self, data: Data) -> Iterator[Fault]:
        yield from emitters.water_faults(data, air_temp_of(data))

    @rule
    def room_is_described(self, data: Data) -> Iterator[Fault]:
        if "outdoor_temp_c" not in data:
            needed = "room" in data or "heating_curve" in data
            yield Fault("outdoor_temp_c", needed, "Required with a room or a heating curve.")
        elif "room" not in data:
            too_warm = data["outdoor_temp_c"] > air_temp_of(data) - 1
            yield Fault("outdoor_temp_c", too_warm, "Must be at least 1 K colder than the room.")
        if "air_temp_c" in data and "air_temp_c" in data.get("room", {}):
            differs = abs(data["air_temp_c"] - data["room"]["air_temp_c"]) > 0
            yield Fault("room.air_temp_c", differs, "Differs from air_temp_c. Give one of them.")


class EmitterOperationResult(Result, FloorSurface):
    output_w = Figure("Heat given to the room.")
    supply_temp_c = Figure("Water entering the emitter.")
    return_temp_c = Figure("Water leaving it.")
    flow_m3_h = Figure("Flow of water. Null if there is no drop.", optional=True)
    effectiveness = Figure("Drop over the supply's excess. Null with no load.", optional=True)
    drop_k = Figure("Supply less return.")
    mean_excess_k = Figure("Mean temperature of the water above the room.")
    correction_factor = Figure("Output over the rating.")
    standard_rating_w = Figure("The emitter's output at 75/65/20, whatever its own regime.")
    pipe_inner_diameter_mm = Figure("The least bore that keeps the flow quiet.", optional=True)
    pipe_spacing_mm = Figure("Floor: its area over its length of pipe.", optional=True)
    load_w = Figure("The room's losses less its gains, if a room is given.", optional=True)
    heating_curve = fields.List(
        fields.Nested(HeatingCurvePoint),
        **described("The water needed as the weather changes.", optional=True),
    )


CALCULATION = Calculation(
    name="emitter-operation",
    summary="Output, water temperatures, flow and heating curve of a radiator or heated floor",
    request=EmitterOperationRequest,
    result=EmitterOperationResult,
    checks=("floor-supply", "heat-demand", "loop-length", "surface-temperature", "widest-spacing"),
    warnings=(
        "curve-control",
        "emission-spacing",
        "excessive-flow",
        "hot-supply",
        "long-loop",
        "no-drop",
        "no-load",
        "outside-validity",
        "published-method",
        "rating-regime",
        "surface-limit",
        "trickle-flow",
        "two-solutions",
        "unused-input",
        "unusual-exponent",
    ),
    example={
        "emitter": {"rating_w": 2040, "exponent": 1.3},
        "room": {"heat_loss_w_k": 40, "gains_w": 100},
        "outdoor_temp_c": -7,
        "supply_temp_c": 55,
        "flow_m3_h": 0.12,
    },
    more_examples=(
        {
            "emitter": {
                "kind": "underfloor",
                "floor_area_m2": 20,
                "pipe_length_m": 100,
                "build_up": {"covering_m2k_w": 0.1, "screed_mm": 45},
            },
            "supply_temp_c": 35,
            "return_temp_c": 30,
        },
    ),
)
