"""The irradiance of radiant tubes in their room: its figures, its map and the comfort check."""

from typing import Any

import numpy as np

from schemas.calculations.radiant_tube.layout import TUBE_COUNTS, is_placed
from schemas.inputs import Data
from solvers.radiant_tube.irradiance import Exposure, Leg, Plane, cell_fluxes, solve_irradiance
from solvers.radiant_tube.tube import RadiantTube
from workers.adapters.radiant_tube.fit import misfits
from workers.adapters.radiant_tube.placement import legs_by_tube
from workers.outcome import Check, Notice, Outcome, Wanted
from workers.si import figures, si

__all__ = ["COMFORT_SOURCE", "MAP_POINTS", "assess", "is_needed", "misfits"]

MAP_POINTS = (21, 41)  # across the room and along it
COMFORT_SOURCE = (
    "limits.max_irradiance_w_m2; 250 W/m² at 1.5 m is a French rule of 1965 for radiant panels "
    "(unconfirmed)"
)


def is_needed(request: Data, wanted: Wanted) -> bool:
    readers = ("irradiance", "irradiance_map", "checks", "warnings")
    return is_placed(request) and any(wanted(name) for name in readers)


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
    """Needs the tube's profile. The comfort check alone needs only the peak at head height."""
    building, layout, reflector = request["building"], request["layout"], request["reflector"]
    tubes, edges = legs_by_tube(request), result.profile.position
    radiated = result.totals.radiant_output / TUBE_COUNTS[layout["arrangement"]]
    fluxes = cell_fluxes(edges, result.profile.radiant_flux, radiated)
    is_shown = wanted("irradiance") or wanted("irradiance_map")

    def plane_at(height: Any) -> tuple[Exposure, Any]:
        plane = Plane(
            building["length_m"],
            building["width_m"],
            layout["mounting_height_m"] - height,
            si(reflector, "opening_angle_deg"),
            reflector["reflectivity"],
        )
        grid = MAP_POINTS if wanted("irradiance_map") else (0, 0)
        legs = [leg for legs in tubes for leg in legs]
        return solve_irradiance(plane, legs, edges, fluxes, grid, peak_only=not is_shown)

    values: Data = {}
    head, head_map = plane_at(layout["head_height_m"])
    if is_shown:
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
