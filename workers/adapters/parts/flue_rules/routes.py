"""The bends, the slopes and the lengths that a country allows a flue."""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import Any

import numpy as np

from schemas.inputs import Data
from schemas.parts.flue import placed_segments
from schemas.parts.flue_parts import turn_deg
from workers.adapters.parts.flue_rules.builds import is_masonry
from workers.adapters.parts.flue_rules.findings import Finding
from workers.outcome import Check

SMOOTH_MM = 1.5  # the roughness of a clay liner
ROUNDING_M = 0.01  # of a rise that was worked out from a length and an angle


def _fittings(segments: Sequence[Data]) -> list[Data]:
    return [fitting for segment in segments for fitting in segment.get("fittings", [])]


def _tees(segments: Sequence[Data]) -> Any:
    return sum(each["count"] for each in _fittings(segments) if each["name"] == "tee")


def _bends(segments: Sequence[Data]) -> Any:
    """How many fittings turn the gas, tees included."""
    return sum(each["count"] * (turn_deg(each) > 0) for each in _fittings(segments))


def _sharpest_deg(fittings: Sequence[Data]) -> Any:
    return reduce(np.maximum, (turn_deg(each) * (each["count"] > 0) for each in fittings), 0.0)


def _lean_deg(segment: Data) -> Any:
    """From the vertical, on average: some part of the segment leans at least as much."""
    upright = np.clip((segment["rise_m"] + ROUNDING_M) / segment["length_m"], -1, 1)
    return np.round(np.degrees(np.arccos(upright)))


def _steepest_deg(segment: Data) -> Any:
    bends = [fitting for fitting in _fittings([segment]) if fitting["name"] != "tee"]
    return np.maximum(_sharpest_deg(bends), _lean_deg(segment))


def _reach_m(segment: Data) -> Any:
    """How far it runs sideways: as a level leg if it has a right angle, or else as a slope."""
    length, rise = segment["length_m"], abs(segment["rise_m"])
    slope = np.sqrt(np.maximum(length**2 - rise**2, 0))
    return np.where(_sharpest_deg(_fittings([segment])) >= 90, length - rise, slope)


def _height_m(segments: Sequence[Data]) -> Any:
    return sum(segment["rise_m"] for segment in segments)


def _french_chimney(chimney: Sequence[Data], inlet: Any) -> Iterator[Finding]:
    # A slope that lists no bends has two all the same.
    leans = reduce(np.maximum, map(_lean_deg, chimney[1:]), 0) > 0
    bends = np.maximum(_bends(chimney) - inlet, np.where(leans, 2, 0))
    source = "Arrêté of 22 October 1969: at most two bends in a chimney"
    yield Finding(Check("rule-bends", bends, "max", 2, "", source, basis="rule"))
    for index, segment in enumerate(chimney):
        most: Any = 45
        source = "NF DTU 24.1: a metal chimney leans by at most 45°"
        if is_masonry(segment):
            is_easy = (segment["roughness_mm"] <= SMOOTH_MM) & (_height_m(chimney) < 5)
            most = np.where(is_easy, 45, 20)
            source = (
                "Arrêté of 22 October 1969: a chimney leans by at most 20°, or 45° if it is smooth "
                "and under 5 m high"
            )
        angle = _steepest_deg(segment)
        check = Check("rule-bend-angle", angle, "max", most, "°", source, basis="rule")
        yield Finding(check, place=("chimney", index))
    # A segment that lists both bends of an offset may be upright for most of its height.
    offset = sum(
        each["rise_m"] * ((_lean_deg(each) > 0) & (_steepest_deg(each) - _lean_deg(each) <= 5))
        for each in chimney
    )
    source = "NF DTU 24.1: at most 5 m of height between a chimney's two bends"
    yield Finding(Check("rule-offset", offset, "max", 5, "m", source, basis="rule"))


def _france(flue: Data) -> Iterator[Finding]:
    connector, inlet = flue.get("connector", []), np.minimum(_tees(flue["chimney"][:1]), 1)
    yield from _french_chimney(flue["chimney"], inlet)
    if connector:
        turns = 90 * inlet + sum(each["count"] * turn_deg(each) for each in _fittings(connector))
        source = "NF DTU 24.1: at most two right angles in a connector, with the tee at its end"
        yield Finding(Check("rule-connector-bends", turns, "max", 180, "°", source, basis="rule"))
        reach = sum(map(_reach_m, connector))
        source = "NF DTU 24.1: a connector runs at most 3 m sideways"
        yield Finding(Check("rule-connector-length", reach, "max", 3, "m", source, basis="rule"))


def _england(flue: Data) -> Iterator[Finding]:
    placed = list(placed_segments(flue))
    segments = [segment for *_, segment in placed]
    height, source = _height_m(segments), "Approved Document J: a flue at least 4.5 m high"
    yield Finding(Check("rule-height", height, "min", 4.5, "m", source, basis="rule"))
    bends = _bends(segments) + _tees(segments)
    source = "Approved Document J: at most four bends, of which a tee counts as two"
    yield Finding(Check("rule-bends", bends, "max", 4, "", source, basis="rule"))
    level: Any = 0.0
    for duct, index, segment in placed:
        angle = _steepest_deg(segment)
        if duct == "connector":  # its level run has a rule of its own
            is_level = (_lean_deg(segment) > 45) | (_tees([segment]) > 0)
            level = level + np.where(is_level, _reach_m(segment), 0)
            angle = _steepest_deg(segment | {"rise_m": segment["length_m"]})
        source = "Approved Document J: a flue bends and leans by at most 45°"
        check = Check("rule-bend-angle", angle, "max", 45, "°", source, basis="rule")
        yield Finding(check, place=(duct, index))
    if flue.get("connector"):
        source = "Approved Document J: a level run of at most 150 mm"
        yield Finding(Check("rule-connector-length", level, "max", 0.15, "m", source, basis="rule"))


def _usa(flue: Data) -> Iterator[Finding]:
    if connector := flue.get("connector"):
        length = sum(segment["length_m"] for segment in connector)
        most = 0.75 * _height_m(flue["chimney"])
        source = "NFPA 211: a connector is at most 75 % as long as its chimney is high"
        yield Finding(
            Check("rule-connector-length", length, "max", most, "m", source, basis="rule")
        )


def rule_routes(flue: Data) -> Iterator[Finding]:
    if country := {"france": _france, "england": _england, "usa": _usa}.get(flue["rules"]):
        yield from country(flue)
