"""Where radiant tubes hang in their room, and the irradiance that they give there."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from marshmallow import Schema, fields

from schemas.fields import Choice, Figure, Quantity, described
from schemas.inputs import Data, Fault, Inputs

TUBE_COUNTS = {"single": 1, "opposite-walls": 2, "central-firebox": 2}
LOWEST_MOUNTING_M = 2.0
BELOW_CEILING_M = 0.5
WALL_DISTANCE_M = 0.5
LEAST_HEADROOM_M = 0.3


class TubeLayout(Inputs):
    arrangement = Choice(
        "One tube along a side wall, one along each side wall, or two branches that run both ways "
        "from a firebox at one side wall.",
        TUBE_COUNTS,
        default="single",
    )
    mounting_height_m = Quantity(
        "Height of the tube's axis. By default 0.5 m below the ceiling, and at least 2 m.",
        LOWEST_MOUNTING_M,
        60,
    )
    wall_distance_m = Quantity(
        "From the side wall to the tube's axis; in a U, to the hot leg's.",
        0.05,
        300,
        default=WALL_DISTANCE_M,
    )
    inlet_position_m = Quantity(
        "From the end wall to where the gas enters. By default the tubes are centred.", 0, 300
    )
    head_height_m = Quantity("Height at which comfort is checked.", 0.5, 10, default=1.5)


class Reflector(Inputs):
    tilt_deg = Quantity(
        "Of its axis from the vertical, away from its wall. By default it aims at the middle of "
        "the floor that its tube serves, up to 45°.",
        -80,
        80,
    )
    opening_angle_deg = Quantity("Full width of the beam, across the tube.", 20, 180, default=120)
    reflectivity = Quantity(
        "Share of the radiation that it catches and sends out again.",
        0,
        1,
        default=0.85,
        hint="85 % is 0.85.",
    )


def reach_of(tube: Data) -> Any:
    """How far one tube runs along the room, in metres."""
    return tube["length_m"] / 2 if tube["shape"] == "u" else tube["length_m"]


def has_floor(request: Data) -> bool:
    return "length_m" in request["building"] and "width_m" in request["building"]


def is_placed(request: Data) -> bool:
    """Whether enough is known of the room for the irradiance."""
    return has_floor(request) and "mounting_height_m" in request["layout"]


def place_tubes(request: Data) -> None:
    """Fill in the defaults that follow from the room's size."""
    building, layout = request["building"], request["layout"]
    if not has_floor(request):
        return
    if "height_m" in building:
        height = np.maximum(building["height_m"] - BELOW_CEILING_M, LOWEST_MOUNTING_M)
        layout.setdefault("mounting_height_m", height)
    if not is_placed(request):
        return
    ahead = 0 if layout["arrangement"] == "central-firebox" else reach_of(request["tube"])
    layout.setdefault("inlet_position_m", np.maximum(building["length_m"] - ahead, 0) / 2)
    middle = building["width_m"] / (4 if layout["arrangement"] == "opposite-walls" else 2)
    aim = np.arctan((middle - layout["wall_distance_m"]) / layout["mounting_height_m"])
    request["reflector"].setdefault("tilt_deg", np.clip(np.round(np.degrees(aim), 1), -45, 45))


def misplacements(request: Data) -> Iterator[Fault]:
    building, layout = request["building"], request["layout"]
    for name, size in (("mounting_height_m", "height_m"), ("inlet_position_m", "length_m")):
        if name in layout and size in building:
            message = "Lies outside the room, whose {size} is {room:g}."
            figures = {"size": size, "room": building[size]}
            yield Fault(f"layout.{name}", layout[name] > building[size], message, figures)
    if "width_m" in building:
        farthest = building["width_m"] / (2 if layout["arrangement"] == "opposite-walls" else 1)
        yield Fault(
            "layout.wall_distance_m",
            layout["wall_distance_m"] > farthest,
            "Must be at most {farthest:g} m in this room.",
            {"farthest": farthest},
        )
    if "mounting_height_m" in layout:
        yield Fault(
            "layout.head_height_m",
            layout["head_height_m"] > layout["mounting_height_m"] - LEAST_HEADROOM_M + 1e-9,
            "Must be at least 0.3 m below the tube, which hangs at {height:g} m.",
            {"height": layout["mounting_height_m"]},
        )


class PlaneIrradiance(Schema):
    mean_w_m2 = Figure("Mean over the room's plan.")
    peak_w_m2 = Figure("The highest anywhere on it.")
    min_w_m2 = Figure("The lowest anywhere on it.")
    uniformity = Figure("The lowest over the mean: 1 if even, 0 if some place gets nothing.")
    peak_x_m = Figure("Place of the peak, from the end wall.")
    peak_y_m = Figure("Place of the peak, from the first tube's side wall.")


class Irradiance(Schema):
    floor = fields.Nested(PlaneIrradiance, **described("On the floor."))
    head = fields.Nested(PlaneIrradiance, **described("On a level plane at head height."))


class PlanPoint(Schema):
    x_m = Figure("From the end wall.")
    y_m = Figure("From the first tube's side wall.")


class TubeOnPlan(Schema):
    path = fields.List(fields.Nested(PlanPoint), **described("Its corners, from inlet to exit."))


class IrradianceMap(Schema):
    x_m = fields.List(fields.Float(), **described("The columns' places along the room."))
    y_m = fields.List(fields.Float(), **described("The rows' places across the room."))
    floor_w_m2 = fields.List(
        fields.List(fields.Float()), **described("On the floor: a row for each of `y_m`.")
    )
    head_w_m2 = fields.List(
        fields.List(fields.Float()), **described("At head height: a row for each of `y_m`.")
    )
    tubes = fields.List(fields.Nested(TubeOnPlan), **described("The tubes, seen from above."))
