"""Inputs that contradict what they would follow from, or that have no effect in this house."""

from collections.abc import Iterator
from functools import reduce

import numpy as np

from schemas.calculations.installation import tended_hours
from schemas.calculations.installation.appliance import heats_water
from schemas.calculations.installation.house import (
    CIRCUITS,
    USUAL_EFFECTIVENESS,
    USUAL_SUPPLY_TEMP_C,
    circuit_of,
    is_from_catalogue,
)
from schemas.inputs import Data
from schemas.rows import are_equal, shared
from workers.outcome import Notice, Outcome

SAME_ALTITUDE_M = 300  # about 2 K of weather, and 4 % of the air's density
_WATER_SIDE = ("heating", "hot_water", "tank", "safety", "catalogue")
_ROOM_WATER_SIDE = ("emitter", "radiators", "pipe_run_m", "wall_length_m", "wall_height_m")


def _contradictions(request: Data) -> Iterator[Notice]:
    site = request["site"]
    station = request.get("weather", {}).get("altitude_m", site["altitude_m"])
    yield Notice(
        "altitudes-differ",
        abs(station - site["altitude_m"]) > SAME_ALTITUDE_M,
        "The site is at {site_m:g} m, but the weather is that of a station at {weather_m:g} m. The "
        "draught is checked at the site's altitude, and the weather is used as it is.",
        {"site_m": site["altitude_m"], "weather_m": station},
    )
    tended_h, is_automatic = tended_hours(request)[1], request["appliance"]["automatic"]
    yield Notice(
        "tended-hours",
        is_automatic and tended_h < 24,
        "The appliance feeds itself, but is allowed to burn for only {tended_h} h a day.",
        {"tended_h": tended_h},
    )
    yield Notice(
        "tended-hours",
        not is_automatic and tended_h == 24,
        "The appliance is fed by hand, but the checks count on someone feeding it all night.",
    )
    if heats_water(request):
        coldest = reduce(np.minimum, request["heating"]["outdoor_temps_c"])
        design = site["design_outdoor_temp_c"]
        yield Notice(
            "short-curve",
            coldest > design,
            "The heating curve stops at {coldest_c:g} °C, above the design temperature of "
            "{design_c:g} °C.",
            {"coldest_c": coldest, "design_c": design},
            level="info",
        )
        margin = request["heating"]["margin_pct"]
        yield Notice(
            "two-margins",
            (margin > 0) & (request.get("building", {}).get("reheat_w_m2", 0) > 0),
            "The emitters are sized with both reheat_w_m2 and a margin of {margin_pct:g} %. Both "
            "are for warming up, so one may be enough.",
            {"margin_pct": margin},
        )


def _unused_with_water(request: Data) -> Iterator[str]:
    rooms = request["rooms"]
    for name in CIRCUITS.values():
        usual = {"supply_temp_c": USUAL_SUPPLY_TEMP_C[name], "effectiveness": USUAL_EFFECTIVENESS}
        is_used = name in map(circuit_of, rooms)
        if not is_used and not shared(are_equal(request["heating"][name], usual)):
            yield f"heating.{name}"
    if "catalogue" in request and not any(is_from_catalogue(room["emitter"]) for room in rooms):
        yield "catalogue"
    for room in rooms:
        if "rating_w" in room["emitter"]:
            yield from (name for name in ("wall_length_m", "wall_height_m") if name in room)


def _unused_without_water(request: Data) -> Iterator[str]:
    yield from (name for name in _WATER_SIDE if name in request)
    yield from (name for room in request["rooms"] for name in _ROOM_WATER_SIDE if name in room)


def _only_for_a_season(request: Data) -> Notice:
    """A stove with no water is sized without gains, and its loads are counted only by the hour."""
    names = []
    if not heats_water(request) and "weather" not in request:
        gains = reduce(np.maximum, (room["gains_w"] for room in request["rooms"]))
        names = ["gains_w"] * bool(shared(gains > 0)) + [*request["appliance"].keys() & {"load_kg"}]
    return Notice(
        "unused-input",
        bool(names),
        "These inputs are used only for a season, and no weather was given: {names}.",
        {"names": ", ".join(names)},
        level="info",
    )


def doubts_about(request: Data) -> Outcome:
    unused = _unused_with_water if heats_water(request) else _unused_without_water
    names = ", ".join(dict.fromkeys(unused(request)))
    no_effect = Notice(
        "unused-input",
        bool(names),
        "These inputs have no effect in this house: {names}.",
        {"names": names},
    )
    return Outcome({}, warnings=[*_contradictions(request), no_effect, _only_for_a_season(request)])
