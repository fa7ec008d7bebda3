"""The irradiance of radiant tubes in their room: its figures, its map and the comfort check."""

from typing import Any

import numpy as np

from schemas.calculations.radiant_tube.layout import TUBE_COUNTS, has_floor, is_placed, reach_of
from schemas.inputs import Data
from solvers.radiant_tube.irradiance import Exposure, Leg, Plane, cell_fluxes, solve_irradiance
from solvers.radiant_tube.tube import RadiantTube
from workers.outcome import Check, Notice, Outcome, Wanted
from workers.si import figures, si

MAP_POINTS = (21, 41)  # across the room and along it
COMFORT_SOURCE = (
    "limits.max_irradiance_w_m2; 250 W/m² at 1.5 m is a French rule of 1965 for radiant panels "
    "(unconfirmed)"
)


def is_needed(request: Data, wanted: Wanted) -> bool:
    readers = ("irradiance", "irradiance_map", "checks", "warnings")
    return is_placed(request) and any(wanted(name) for name in readers)


def _tubes(request: Data) -> list[list[Leg]]:
    tube, layout = request["tube"], request["layout"]
    x, y = layout["inlet_position_m"], layout["wall_distance_m"]
    reach, tilt = reach_of(tube), si(request["reflector"], "tilt_deg")
    legs = [Leg(x, y, 1.0, 0.0, reach, tilt)]
    if tube["shape"] == "u":
        legs.append(Leg(x + reach, y + si(tube, "leg_spacing_mm"), -1.0, reach, 2 * reach, tilt))
    if layout["arrangement"] == "opposite-walls":
        width = request["building"]["width_m"]
        return [legs, [leg._replace(y=width - leg.y, tilt=-tilt) for leg in legs]]
    if layout["arrangement"] == "central-firebox":
        return [legs, [leg._replace(x=2 * x - leg.x, heading=-leg.heading) for leg in legs]]
    return [legs]


def _path(legs: list[Leg]) -> list[Data]:
    return [
        {"x_m": x, "y_m": leg.y}
        for leg in legs
        for x in (leg.x, leg.x + leg.heading * (leg.end - leg.start))
    ]


def _axis(size: Any, points: int) -> Any:
    return np.reshape(size, (-1, 1)) * (np.arange(points) / (points - 1))


def _figures(exposure: Exposure) -> Data:
    return {
        **figures(exposure, "mean_w_m2", "peak_w_m2", "min_w_m2"),
        "uniformity": np.where(exposure.mean > 0, exposure.min / exposure.mean, 0.0),
        **figures(exposure, "peak_x_m", "peak_y_m"),
    }


def _comfort(request: Data, head: Exposure) -> tuple[Check, Notice]:
    limit = request["limits"]["max_irradiance_w_m2"]
    check = Check("comfort", head.peak, "max", limit, "W/m²", COMFORT_SOURCE)
    return check, Notice(
        "high-irradiance",
        ~check.passed,
        "Heads receive up to {peak_w_m2:.0f} W/m², over the comfort limit of {limit_w_m2:.0f}. "
        "Hang the tube higher, widen or tilt its reflector, or share the load between two tubes.",
        {"peak_w_m2": head.peak, "limit_w_m2": limit},
    )


def assess(request: Data, result: RadiantTube, wanted: Wanted) -> Outcome:
    """Needs the tube's profile. The floor is left out if only the comfort check is wanted."""
    building, layout, reflector = request["building"], request["layout"], request["reflector"]
    tubes, edges = _tubes(request), result.profile.position
    radiated = result.totals.radiant_output / TUBE_COUNTS[layout["arrangement"]]
    fluxes = cell_fluxes(edges, result.profile.radiant_flux, radiated)

    def plane_at(height: Any) -> tuple[Exposure, Any]:
        plane = Plane(
            building["length_m"],
            building["width_m"],
            layout["mounting_height_m"] - height,
            si(reflector, "opening_angle_deg"),
            reflector["reflectivity"],
        )
        grid = MAP_POINTS if wanted("irradiance_map") else (0, 0)
        return solve_irradiance(plane, [leg for legs in tubes for leg in legs], edges, fluxes, grid)

    values: Data = {}
    head, head_map = plane_at(layout["head_height_m"])
    if wanted("irradiance") or wanted("irradiance_map"):
        floor, floor_map = plane_at(0.0)
        values["irradiance"] = {"floor": _figures(floor), "head": _figures(head)}
    if wanted("irradiance_map"):
        values["irradiance_map"] = {
            "x_m": _axis(building["length_m"], MAP_POINTS[1]),
            "y_m": _axis(building["width_m"], MAP_POINTS[0]),
            "floor_w_m2": np.round(floor_map, 2),
            "head_w_m2": np.round(head_map, 2),
            "tubes": [{"path": _path(legs)} for legs in tubes],
        }
    check, warning = _comfort(request, head)
    return Outcome(values, [check], [warning])


def misfits(request: Data) -> list[Notice]:
    """Warnings on tubes that do not fit their room, and on a layout that has no room."""
    building, layout, tube = request["building"], request["layout"], request["tube"]
    central, reach = layout["arrangement"] == "central-firebox", reach_of(tube)
    notices = [
        Notice(
            "irradiance-skipped",
            not is_placed(request)
            and (
                "tilt_deg" in request["reflector"]
                or any(name in layout for name in ("mounting_height_m", "inlet_position_m"))
            ),
            "The irradiance needs the building's length_m and width_m, and its height_m or "
            "layout.mounting_height_m.",
        )
    ]
    if "length_m" in building:
        inlet = layout.get("inlet_position_m", building["length_m"] / 2 if central else 0.0)
        ahead = building["length_m"] - inlet
        space = np.minimum(inlet, ahead) if central else ahead
        message = (
            "The tube runs {reach_m:g} m from its inlet, where the room leaves {space_m:g} m. "
            "What it radiates beyond the room is missing from the irradiance. A U is half as long."
        )
        sizes = {"reach_m": reach, "space_m": space}
        notices.append(Notice("tube-does-not-fit", reach > space + 1e-9, message, sizes))
    if has_floor(request):
        radius, near = si(tube, "outer_diameter_mm") / 2, layout["wall_distance_m"]
        far = near + tube.get("leg_spacing_mm", 0.0) / 1e3 + radius
        space = building["width_m"] / (2 if layout["arrangement"] == "opposite-walls" else 1)
        cuts = (near < radius) | (far > space)
        if "height_m" in building:
            cuts = cuts | (layout["mounting_height_m"] + radius > building["height_m"])
        message = "The tube cuts into a side wall, the ceiling or the other tube. Check its layout."
        notices.append(Notice("tube-does-not-fit", cuts, message))
    return notices
