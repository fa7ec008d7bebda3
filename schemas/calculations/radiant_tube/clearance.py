"""The surfaces around radiant tubes that can burn, and the clearance that they need."""

from collections.abc import Iterator

from marshmallow import Schema

from schemas.fields import Figure
from schemas.inputs import Data, Fault
from schemas.parts.fire_limits import DEFAULT_LIMIT, LIMITS

COMBUSTIBLE_TEMP_C = LIMITS[DEFAULT_LIMIT].value
# The surfaces that each flag of the building describes.
SURFACES = {
    "combustible_walls": ("side_wall", "opposite_wall", "near_end_wall", "far_end_wall"),
    "combustible_ceiling": ("ceiling",),
    "combustible_floor": ("floor",),
}
# The sizes without which a flag's surfaces have no place.
_SIZES = {
    "combustible_walls": ("building.length_m", "building.width_m"),
    "combustible_ceiling": ("building.height_m", "layout.mounting_height_m"),
    "combustible_floor": ("layout.mounting_height_m",),
}


def unchecked_surfaces(request: Data) -> Iterator[Fault]:
    """Refuses what is said of combustibles wherever it could not be checked."""
    building = request["building"]
    if request["method"] == "published":
        message = "The published method gives no clearances. Use the default method."
        for flag in SURFACES:
            yield Fault(f"building.{flag}", flag in building, message)
        is_limited = "max_combustible_temp_c" in request["limits"]
        yield Fault("limits.max_combustible_temp_c", is_limited, message)
        return
    for flag, paths in _SIZES.items():
        for path in paths if building.get(flag) is True else ():
            group, name = path.split(".")
            yield Fault(path, name not in request[group], "Needed with {field}.", {"field": flag})


class TubeClearances(Schema):
    ceiling_mm = Figure("Above the tube.")
    side_wall_mm = Figure("To the wall along which it hangs.")
    opposite_wall_mm = Figure("To the wall across the room, or anything upright on that side.")
    floor_mm = Figure("To the floor, or anything that is stored under the tube.")
    near_end_wall_mm = Figure("To the end wall from which the inlet's position is measured.")
    far_end_wall_mm = Figure("To the other end wall.")
