"""The `emitter-sizing` calculation."""

from collections.abc import Iterator

from marshmallow import Schema, fields

from schemas.calculation import Calculation
from schemas.fields import Figure, Group, Items, Quantity, Text, described
from schemas.inputs import Data, Fault, Inputs, one_of, rule
from schemas.parts import emitters, floors
from schemas.parts.emitters import (
    EmitterKind,
    FloorSurface,
    HeatingCurveOptions,
    HeatingCurvePoint,
    ListedRatingRegime,
    WaterPoint,
)
from schemas.results import Result
from schemas.units import UNITS

MAX_UNITS = 10_000
PART_LOADS_PCT = (100.0, 75.0, 50.0, 25.0)
_IN_METRES = 'Metres can be sent as a text: "1.2 m".'
_IN_MILLIMETRES = 'Millimetres can be sent as a text: "1200 mm".'


class ListedUnit(Inputs):
    name = Text("Its name or reference, repeated in the result.")
    rating_w = emitters.rating("Its output at its regime.", required=True, columnar=False)
    exponent = emitters.exponent("By default the emitter's.", columnar=False)
    rated_at = Group("The regime of its rating. By default the emitter's.", ListedRatingRegime)
    price = Quantity("Its price, in any one currency.", 0, 1e9, columnar=False)
    length_mm = Quantity("Its length along the wall.", 20, 20_000, hint=_IN_METRES, columnar=False)
    height_mm = Quantity("Its height.", 20, 10_000, hint=_IN_METRES, columnar=False)


class SoughtEmitter(EmitterKind):
    element_rating_w = emitters.rating("Radiator: the output of one element at `rated_at`.")
    element_length_mm = Quantity("Radiator: the length of one element.", 10, 5000, hint=_IN_METRES)
    units = Items(
        "Radiator: whole units to choose from, in place of elements.", ListedUnit, 1, MAX_UNITS
    )
    rating_w = emitters.rating(
        "Radiator that is already there, in `installation`: its output at `rated_at`. It is "
        "checked, and not billed."
    )
    max_loop_length_m = Quantity("Floor: the longest loop. By default 100 m.", 10, 300)
    min_pipe_spacing_mm = Quantity(
        "Floor: the closest that the pipe can be laid. By default 100 mm.", 10, 500
    )

    def complete(self, data: Data) -> None:
        super().complete(data)
        if data["kind"] == "underfloor":
            data.setdefault("max_loop_length_m", 100.0)
            data.setdefault("min_pipe_spacing_mm", 100.0)

    @rule
    def is_of_its_kind(self, data: Data) -> Iterator[Fault]:
        yield from self.kind_faults(
            data,
            radiator=["element_rating_w", "element_length_mm", "units", "rating_w"],
            floor=["max_loop_length_m", "min_pipe_spacing_mm"],
        )
        yield from one_of(data, "element_rating_w", "units", "rating_w", required=False)
        unrated = "element_length_mm" in data and "element_rating_w" not in data
        yield Fault("element_rating_w", unrated, "Required with element_length_mm.")


class RoomToHeat(Inputs):
    heat_loss_w_k = emitters.heat_loss()
    heat_demand_w = emitters.rating(
        "Heat lost at the design outdoor temperature, before the margin, in place of "
        "`heat_loss_w_k`."
    )
    air_temp_c = emitters.air_temp(default=emitters.DEFAULT_AIR_TEMP_C)
    gains_w = emitters.gains()
    wall_length_m = Quantity("The length free for a radiator.", 0.1, 100, hint=_IN_MILLIMETRES)
    wall_height_m = Quantity("The height free for a listed unit.", 0.1, 20, hint=_IN_MILLIMETRES)

    def complete(self, data: Data) -> None:
        if "emitter" in data:  # a house's room holds its own
            floors.complete_surface_limit(data["emitter"], data["air_temp_c"])

    @rule
    def loses_heat(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "heat_loss_w_k", "heat_demand_w")


class EmitterSizingRequest(Inputs):
    room = Group("The room to heat.", RoomToHeat, required=True)
    design_outdoor_temp_c = emitters.outdoor_temp("The site's design temperature.", required=True)
    margin_pct = Quantity("Added to the room's losses, to warm it up again.", 0, 200, default=20)
    supply_temp_c = emitters.supply_temp("Supply at the design load.", required=True)
    effectiveness = emitters.effectiveness("By default 0.25.")
    return_temp_c = emitters.return_temp("Return at the design load, in place of `effectiveness`.")
    emitter = Group(
        "What to size. A radiator with neither elements nor units gets the exact rating needed.",
        SoughtEmitter,
        defaulted=True,
    )
    part_loads_pct = Items(
        "The part-load table's loads, as shares of the design load. By default 100, 75, 50 and 25.",
        Quantity("A share of the design load.", 1, 200, unit=UNITS["pct"], columnar=False),
        1,
        20,
    )
    part_loads_w = Items(
        "The same loads as powers, in place of `part_loads_pct`.",
        Quantity("A load.", 1, emitters.MAX_POWER_W, unit=UNITS["w"], columnar=False),
        1,
        20,
    )
    heating_curve = Group(
        "How to draw the heating curve. By default at the design flow.",
        HeatingCurveOptions,
        defaulted=True,
    )
    mean = emitters.mean()
    method = emitters.emitter_method()

    def complete(self, data: Data) -> None:
        if "return_temp_c" not in data:
            data.setdefault("effectiveness", 0.25)
        if "part_loads_w" not in data:
            data.setdefault("part_loads_pct", list(PART_LOADS_PCT))
        data["heating_curve"].setdefault("control", "constant-flow")
        floors.complete_surface_limit(data["emitter"], data["room"]["air_temp_c"])

    @rule
    def alternatives_are_given_once(self, data: Data) -> Iterator[Fault]:
        yield from one_of(data, "effectiveness", "return_temp_c")
        yield from one_of(data, "part_loads_pct", "part_loads_w")

    @rule
    def size_is_sought(self, data: Data) -> Iterator[Fault]:
        message = "Applies only in installation. To check a radiator, use emitter-operation."
        yield Fault("emitter.rating_w", "rating_w" in data["emitter"], message)

    @rule
    def water_cools(self, data: Data) -> Iterator[Fault]:
        yield from emitters.water_faults(data, data["room"]["air_temp_c"])
        if "return_temp_c" in data:
            equal = abs(data["return_temp_c"] - data["supply_temp_c"]) < 1e-9
            message = "Must be below supply_temp_c: with no drop, no flow carries the load."
            yield Fault("return_temp_c", equal, message)

    @rule
    def outdoors_is_colder(self, data: Data) -> Iterator[Fault]:
        too_warm = data["design_outdoor_temp_c"] > data["room"]["air_temp_c"] - 1
        yield Fault("design_outdoor_temp_c", too_warm, "Must be at least 1 K colder than the room.")


class ChosenUnit(Schema):
    index = fields.Integer(**described("Its place in `emitter.units`, from 0."))
    name = fields.String(allow_none=True, **described("Its name, if it has one."))
    price = Figure("Its price.", optional=True)
    length_mm = Figure("Its length.", optional=True)
    height_mm = Figure("Its height.", optional=True)


class PartLoad(Schema):
    load_w = Figure("The load.")
    load_pct = Figure("The same, as a share of the design load.")
    constant_effectiveness = fields.Nested(WaterPoint, **described("At the design effectiveness."))
    constant_flow = fields.Nested(WaterPoint, **described("At the design flow."))
    constant_supply = fields.Nested(WaterPoint, **described("At the design supply."))


class EmitterSizingResult(Result, FloorSurface):
    design_load_w = Figure("The room's losses at the design temperature, with the margin.")
    mean_excess_k = Figure("Mean temperature of the water above the room.")
    return_temp_c = Figure("Return at the design load.")
    effectiveness = Figure("Drop over the supply's excess.")
    flow_m3_h = Figure("The flow that carries the design load, and any downward loss.")
    pipe_inner_diameter_mm = Figure("The least bore that keeps that flow quiet.")
    required_rating_w = Figure("The rating that just meets the load, at the emitter's own regime.")
    rating_w = Figure("The chosen emitter's rating, at its own regime; a floor's is at 50 K.")
    standard_rating_w = Figure("Its output at 75/65/20.")
    output_w = Figure("Its output at the design supply and return.")
    min_supply_temp_c = Figure(
        "The supply at which it just meets the design load, at the design flow.", optional=True
    )
    element_output_w = Figure("One element's output at the design temperatures.", optional=True)
    elements = fields.Integer(**described("Number of elements.", optional=True))
    length_m = Figure("The radiator's length, if it is known.", optional=True)
    unit = fields.Nested(ChosenUnit, **described("The unit chosen from the list.", optional=True))
    pipe_length_m = Figure("Floor: the pipe in all its loops, without their tails.", optional=True)
    pipe_spacing_mm = Figure("Floor: the spacing at which it is laid.", optional=True)
    loops = fields.Integer(**described("Floor: number of equal loops.", optional=True))
    loop_length_m = Figure("Floor: the length of each.", optional=True)
    loop_flow_m3_h = Figure("Floor: the flow in each.", optional=True)
    part_load = fields.List(
        fields.Nested(PartLoad),
        **described("The water at each load, under three kinds of control."),
    )
    heating_curve = fields.List(
        fields.Nested(HeatingCurvePoint), **described("The water needed as the weather changes.")
    )


CALCULATION = Calculation(
    name="emitter-sizing",
    summary="The radiator or underfloor loops that heat a room, with their flow and part loads",
    request=EmitterSizingRequest,
    result=EmitterSizingResult,
    checks=(
        "floor-supply",
        "heat-demand",
        "loop-length",
        "pipe-spacing",
        "surface-temperature",
        "wall-length",
        "widest-spacing",
    ),
    warnings=(
        "emission-spacing",
        "fit-unknown",
        "hot-supply",
        "margin-fraction",
        "outside-validity",
        "oversized",
        "published-method",
        "rating-regime",
        "surface-limit",
        "unused-input",
        "unusual-exponent",
    ),
    example={
        "room": {"heat_loss_w_k": 40, "air_temp_c": 20},
        "design_outdoor_temp_c": -7,
        "supply_temp_c": 60,
        "emitter": {"kind": "radiator", "element_rating_w": 120, "element_length_mm": 100},
    },
    more_examples=(
        {
            "room": {"heat_demand_w": 900},
            "design_outdoor_temp_c": -7,
            "supply_temp_c": 38,
            "emitter": {
                "kind": "underfloor",
                "floor_area_m2": 20,
                "build_up": {"covering_m2k_w": 0.1, "screed_mm": 45},
            },
        },
    ),
)
