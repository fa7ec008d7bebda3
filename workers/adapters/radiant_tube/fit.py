"""The space between radiant tubes and the surfaces of their room, and whether they fit in it."""

from functools import reduce
from typing import Any

import numpy as np

from schemas.calculations.radiant_tube.layout import is_placed, reach_of
from schemas.inputs import Data
from workers.outcome import Check, Notice, Outcome
from workers.si import si


def _inner_leg(request: Data) -> Any:
    """Metres from the side wall to the axis that is farthest from it."""
    return request["layout"]["wall_distance_m"] + request["tube"].get("leg_spacing_mm", 0) / 1e3


def separation(request: Data) -> Any:
    """Metres between the nearest axes of two tubes on opposite walls."""
    return request["building"]["width_m"] - 2 * _inner_leg(request)


def _space_ahead(request: Data) -> tuple[Any, Any]:
    """Metres from the inlet to the near end wall and to the far one."""
    length, layout = request["building"]["length_m"], request["layout"]
    is_central = layout["arrangement"] == "central-firebox"
    centred = length / 2 if is_central else np.maximum(length - reach_of(request["tube"]), 0) / 2
    inlet = layout.get("inlet_position_m", centred)
    return inlet, length - inlet


def gaps(request: Data) -> Data:
    """Metres from the outside of the tubes to each surface whose place is known."""
    building, layout, tube = request["building"], request["layout"], request["tube"]
    radius, reach = si(tube, "outer_diameter_mm") / 2, reach_of(tube)
    found = {"side_wall": layout["wall_distance_m"] - radius}
    if "width_m" in building:
        found["opposite_wall"] = building["width_m"] - _inner_leg(request) - radius
    if "length_m" in building:
        behind, ahead = _space_ahead(request)
        is_central = layout["arrangement"] == "central-firebox"
        found["near_end_wall"] = behind - reach if is_central else behind
        found["far_end_wall"] = ahead - reach
    if "mounting_height_m" in layout:
        found["floor"] = layout["mounting_height_m"] - radius
        if "height_m" in building:
            found["ceiling"] = building["height_m"] - layout["mounting_height_m"] - radius
    return {name: _rounded(gap) for name, gap in found.items()}


def _rounded(length: Any) -> Any:
    """To a nanometre, so that a tube as long as its room fits."""
    return np.round(length, 9) + 0.0


def assess(request: Data) -> Outcome:
    """The check that the tubes fit, with warnings that say where they do not."""
    building, layout, tube = request["building"], request["layout"], request["tube"]
    skipped = Notice(
        "irradiance-skipped",
        not is_placed(request)
        and (
            "tilt_deg" in request["reflector"]
            or any(name in layout for name in ("mounting_height_m", "inlet_position_m"))
        ),
        "The irradiance needs the building's length_m and width_m, and its height_m or "
        "layout.mounting_height_m.",
    )
    spare, notices = gaps(request), [skipped]
    along = [spare.pop(name) for name in ("near_end_wall", "far_end_wall") if name in spare]
    across = list(spare.values())
    if layout["arrangement"] == "opposite-walls" and "width_m" in building:
        across.append(_rounded(separation(request) - si(tube, "outer_diameter_mm")))
    if along:
        behind, ahead = _space_ahead(request)
        space = np.minimum(behind, ahead) if layout["arrangement"] == "central-firebox" else ahead
        message = (
            "The tube runs {reach_m:g} m from its inlet, where the room leaves {space_m:g} m. "
            "What it radiates beyond the room is missing from the irradiance. A U is half as long."
        )
        sizes = {"reach_m": reach_of(tube), "space_m": space}
        notices.append(Notice("tube-does-not-fit", np.minimum(*along) < 0, message, sizes))
    message = "The tube cuts into a side wall, the ceiling or the other tube. Check its layout."
    notices.append(Notice("tube-does-not-fit", reduce(np.minimum, across) < 0, message))
    if not along:
        return Outcome({}, [], notices)
    least = reduce(np.minimum, along + across)
    source = "The least space between a tube and the room's surfaces, or the other tube"
    return Outcome({}, [Check("tube-fits", least, "min", 0.0, "m", source)], notices)


def misfits(request: Data) -> list[Notice]:
    """Warnings on tubes that do not fit their room, and on a layout that has no room."""
    return list(assess(request).warnings)
