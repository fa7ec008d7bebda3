"""The clearance that radiant tubes need from surfaces that can burn: figures, checks, warnings."""

import math
from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

import numpy as np

from schemas.calculations.radiant_tube.clearance import COMBUSTIBLE_TEMP_C, SURFACES
from schemas.calculations.radiant_tube.layout import TUBE_COUNTS, WALL_DISTANCE_M
from schemas.inputs import Data
from schemas.remedies.sizes import rounded_up
from solvers.radiant_tube.clearance import Clearances, Heater, solve_clearances
from solvers.radiant_tube.irradiance import cell_fluxes
from solvers.radiant_tube.tube import RadiantTube
from workers.adapters.radiant_tube.fit import gaps, separation
from workers.adapters.radiant_tube.placement import legs_by_tube
from workers.outcome import Check, Notice, Outcome, Wanted
from workers.si import si

SOURCE = (
    "The distance at which it stays at limits.max_combustible_temp_c. The model has met no "
    "measurement"
)
TOO_CLOSE = {
    "ceiling": "The ceiling is {gap_mm:.0f} mm from the tube, and needs {needed_mm:.0f} mm if it "
    "can burn. Hang the tube lower.",
    "side_wall": "The side wall is {gap_mm:.0f} mm from the tube, and needs {needed_mm:.0f} mm if "
    "it can burn. Move the tube out, or tilt its reflector away from the wall.",
    "opposite_wall": "The opposite wall is {gap_mm:.0f} mm from the tube, and needs "
    "{needed_mm:.0f} mm if it can burn. Move the tube, or tilt its reflector less.",
    "floor": "The floor is {gap_mm:.0f} mm from the tube, and needs {needed_mm:.0f} mm if it can "
    "burn. Hang the tube higher.",
    "near_end_wall": "The near end wall is {gap_mm:.0f} mm from the tube, and needs "
    "{needed_mm:.0f} mm if it can burn. Move the tube along the room, or shorten it.",
    "far_end_wall": "The far end wall is {gap_mm:.0f} mm from the tube, and needs "
    "{needed_mm:.0f} mm if it can burn. Move the tube along the room, or shorten it.",
}


def is_needed(request: Data, wanted: Wanted) -> bool:
    is_checked = any(request["building"].get(flag) for flag in SURFACES)
    return wanted("clearances") or wanted("warnings") or (is_checked and wanted("checks"))


def _needs(request: Data, result: RadiantTube) -> Clearances:
    building, reflector = request["building"], request["reflector"]
    arrangement, tubes = request["layout"]["arrangement"], legs_by_tube(request)
    # In a room of unknown width, the other tube may be as near as can be.
    apart = np.maximum(separation(request), 0.0) if "width_m" in building else 0.0
    limits = {"max_combustible_temp_c": COMBUSTIBLE_TEMP_C} | request["limits"]
    heater = Heater(
        si(request["tube"], "outer_diameter_mm") / 2,
        si(reflector, "opening_angle_deg"),
        reflector["reflectivity"],
        si(building, "air_temp_c"),
        si(limits, "max_combustible_temp_c"),
        si(request, "altitude_m"),
        apart if arrangement == "opposite-walls" else math.nan,
    )
    legs = tubes[0] + tubes[1] if arrangement == "central-firebox" else tubes[0]
    (totals, profile), count = result, TUBE_COUNTS[arrangement]
    edges = profile.position
    radiant = cell_fluxes(edges, profile.radiant_flux, totals.radiant_output / count)
    convective = cell_fluxes(edges, profile.convective_flux, totals.convective_output / count)
    return solve_clearances(heater, legs, edges, radiant, convective)


def _tightest(names: Sequence[str], spaces: Data, needs: Data) -> tuple[Any, Any]:
    """The gap and the need of the surface, among these, that has the least to spare."""
    gap, need = spaces[names[0]], needs[names[0]]
    for name in names[1:]:
        is_tighter = spaces[name] - needs[name] < gap - need
        gap, need = np.where(is_tighter, spaces[name], gap), np.where(is_tighter, needs[name], need)
    return gap, need


def _checks(building: Data, spaces: Data, needs: Data) -> Iterator[Check]:
    if building.get("combustible_walls"):
        gap, need = _tightest(SURFACES["combustible_walls"], spaces, needs)
        yield Check("wall-clearance", gap, "min", need, "mm", SOURCE)
    if building.get("combustible_ceiling"):
        yield Check("ceiling-clearance", spaces["ceiling"], "min", needs["ceiling"], "mm", SOURCE)
    if building.get("combustible_floor"):
        yield Check("floor-clearance", spaces["floor"], "min", needs["floor"], "mm", SOURCE)


def _warnings(request: Data, spaces: Data, needs: Data) -> Iterator[Notice]:
    """A surface may burn unless the caller says that it cannot."""
    building = request["building"]
    at_risk = [name for flag in SURFACES if building.get(flag, True) for name in SURFACES[flag]]
    for name in (name for name in at_risk if name in spaces):
        is_close = spaces[name] < needs[name]
        if name == "side_wall" and "width_m" not in building:
            # With no room around it, the default distance describes no wall.
            is_close = is_close & (request["layout"]["wall_distance_m"] != WALL_DISTANCE_M)
        sizes = {"gap_mm": np.maximum(spaces[name], 0.0), "needed_mm": needs[name]}
        yield Notice("tube-clearance", is_close, TOO_CLOSE[name], sizes, level="danger")


def assess(request: Data, results: Sequence[RadiantTube]) -> Outcome:
    """Needs each result's profile. The one that needs the most clearance counts."""
    worst = reduce(np.maximum, (np.array(_needs(request, result)) for result in results))
    # Up to the next millimetre, so that a layout built to these figures passes.
    needs = dict(zip(Clearances._fields, rounded_up(1e3 * worst), strict=True))
    spaces = {name: np.round(1e3 * gap, 6) for name, gap in gaps(request).items()}
    return Outcome(
        {"clearances": {f"{name}_mm": need for name, need in needs.items()}},
        list(_checks(request["building"], spaces, needs)),
        list(_warnings(request, spaces, needs)),
    )
